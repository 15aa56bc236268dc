import { type Static, Type } from 'typebox';
import { Enum, optional, Strict, Text, Time } from '../common/schema.js';
import type { Offsets } from '../common/zones.js';
import { defineEvent, type EventTest, splitList } from '../events.js';
import { CalendarName, Entry, LocalId, rangeFields } from './schema.js';
import { NEVER, type Range, readRange } from './times.js';

/** A change to more entries than this is one event. */
export const MOST_LISTED_CHANGES = 100;

const Change = Strict({
  changeType: Enum(['Add', 'Modify', 'Delete', 'Unknown'], {
    description: `Unknown stands for a change to more than ${MOST_LISTED_CHANGES} entries.`,
  }),
  calendarName: CalendarName,
  localId: Type.Optional(LocalId),
});
export type Change = Static<typeof Change>;

const { id, type, summary } = Entry.properties;
const Alarm = Strict({
  calendarName: CalendarName,
  id,
  localId: LocalId,
  type,
  summary,
  alarmTime: Time(),
  ...optional({ instanceStartTime: Time(), instanceEndTime: Time() }),
});

export const calendarEvents = {
  changed: defineEvent('calendar', 'changed', 'An entry changed.', Change, 'ReadUserData'),
  alarm: defineEvent(
    'calendar',
    'alarm',
    'The alarm of an instance is due.',
    Alarm,
    'ReadUserData',
  ),
};

/** When the entry of an event happens: before a change, after it, or both. NEVER if undated. */
export interface Subject {
  spans: Range[];
}

const CalendarFilter = Strict({
  ...optional({
    calendarName: Text(255, 'Only events of this calendar.'),
    localIdList: Text(4000, 'Only events of these entries, comma-separated.'),
    includeUndatedTodos: Type.Boolean({
      description: 'Default: false once `channels` or a calendar filter is given.',
    }),
  }),
  ...rangeFields,
});
export const calendarFilterQuery = CalendarFilter.properties;

export function calendarFilter(
  query: Static<typeof CalendarFilter> & { channels?: string },
  zone: Offsets,
): EventTest | undefined {
  const { calendarName, localIdList, includeUndatedTodos, channels } = query;
  const range = readRange(query, zone);
  // Whoever asks for the whole log gets it without gaps.
  if ((channels ?? calendarName ?? localIdList ?? includeUndatedTodos ?? range) === undefined) {
    return undefined;
  }
  const localIds = localIdList === undefined ? undefined : new Set(splitList(localIdList));

  function isWanted({ from, to }: Range): boolean {
    if (from === NEVER) {
      return includeUndatedTodos ?? false;
    }
    return !range || (from < range.to && (to > range.from || from === range.from));
  }

  return (event) => {
    const data: Pick<Change, 'calendarName' | 'localId'> = JSON.parse(event.data);
    const subject: Subject | null = JSON.parse(event.subject ?? 'null');
    return (
      (calendarName === undefined || sameCalendar(calendarName, data.calendarName)) &&
      (data.localId === undefined || (localIds?.has(data.localId) ?? true)) &&
      (subject?.spans.some(isWanted) ?? true)
    );
  };
}

/** Calendars are files on the phone, whose names ignore letter case. */
export function sameCalendar(a: string, b: string): boolean {
  return a.toLowerCase() === b.toLowerCase();
}
