import { Type } from 'typebox';
import { completeEntry, draftOf } from '../../domain/calendar/draft.js';
import { checkRequired } from '../../domain/calendar/editing.js';
import { sameCalendar } from '../../domain/calendar/events.js';
import { isChild } from '../../domain/calendar/family.js';
import { DOCUMENT_BYTES, tooLargeForDocument } from '../../domain/calendar/limits.js';
import { CalendarName, DEFAULT_CALENDAR, Entry } from '../../domain/calendar/schema.js';
import { NEVER } from '../../domain/calendar/times.js';
import { HandsetError } from '../../domain/errors.js';
import { Id, Strict, Time } from '../../domain/schema.js';
import { formatTime, instant } from '../../domain/time.js';
import { validator } from '../../domain/validation.js';
import { prepared } from '../database.js';
import { collection, repeatedRow, type Scope, type Store } from '../store.js';
import { calendars, calendarEntries as entries } from '../tables.js';
import { findEntry, findFamily, insertEntry, isVisible, sizeOfEntries } from './entries.js';
import { shownRevision } from './revisions.js';

export interface CalendarRow {
  id: number;
  name: string;
}

/** Calendars other than the default one, which is always there. */
export const calendarStore = collection(calendars, Strict({ id: Id, name: CalendarName }));

const DEFAULT_ROW: CalendarRow = { id: 0, name: DEFAULT_CALENDAR };

export function allCalendars(scope: Scope): CalendarRow[] {
  return [DEFAULT_ROW, ...calendarStore.all(scope)];
}

export function findCalendar(scope: Scope, name: string): CalendarRow | undefined {
  if (name === DEFAULT_CALENDAR) {
    return DEFAULT_ROW;
  }
  return allCalendars(scope).find((calendar) => sameCalendar(calendar.name, name));
}

const queries = prepared((db) => ({
  all: db
    .select({ calendar: entries.calendar, data: entries.data, nextAlarm: entries.nextAlarm })
    .from(entries)
    .where(isVisible)
    .orderBy(entries.calendar, entries.localId)
    .prepare(),
  localIds: db.select({ localId: entries.localId }).from(entries).where(isVisible).prepare(),
}));

export function allLocalIds(scope: Scope): number[] {
  const { db, space, revision } = shownRevision(scope);
  const rows = queries(db).localIds.all({ space, revision });
  return rows.map((row) => row.localId);
}

const checkFamily = validator(
  Type.Array(Strict({ entry: Entry, nextAlarm: Type.Optional(Time()) }), { minItems: 1 }),
);

/** A row of a snapshot is one family, because what is stored of a parent depends on its children. */
export const entryStore: Store = {
  name: 'calendar_entries',

  dump(scope) {
    const { db, space, revision } = shownRevision(scope);
    if (sizeOfEntries({ db, space, revision }).bytes > DOCUMENT_BYTES) {
      throw tooLargeForDocument('Delete some, or back up the database instead.');
    }

    const families = new Map<string, object[]>();
    for (const { calendar, data, nextAlarm } of queries(db).all.all({ space, revision })) {
      const entry: Entry = JSON.parse(data);
      const key = `${calendar}/${entry.id}`;
      const family = families.get(key) ?? [];
      const isPending = nextAlarm !== null && nextAlarm !== NEVER;
      family.push({ entry, nextAlarm: isPending ? formatTime(nextAlarm) : undefined });
      families.set(key, family);
    }
    return [...families.values()];
  },

  load({ db, space }, row, pointer) {
    const members = checkFamily(row, pointer);
    const family = members.map(({ entry }) => entry);
    const { id = '', calendarName } = family[0] ?? {};
    const calendar = allCalendars({ db, space }).find(({ name }) => name === calendarName);

    const isOneFamily = family.every(
      (entry) => entry.id === id && entry.calendarName === calendarName,
    );
    if (!calendar || !isOneFamily || family.filter((entry) => !isChild(entry)).length > 1) {
      const detail = `The entries at ${pointer} are not one family in a calendar of the snapshot.`;
      throw new HandsetError('KErrArgument', detail);
    }

    const scope = { db, space, revision: 0, calendar: calendar.id, isStaged: false };
    if (findFamily(scope, id).length > 0) {
      throw repeatedRow(pointer);
    }
    for (const { entry, nextAlarm } of members) {
      if (findEntry(scope, Number(entry.localId))) {
        throw repeatedRow(pointer);
      }
      checkSound(entry, pointer);
      // It is looked up from that time on, so that only a real alarm is waited for.
      insertEntry(scope, entry, family, (series) => {
        return nextAlarm ? (series.nextAlarm(instant(nextAlarm))?.at ?? NEVER) : NEVER;
      });
    }
  },
};

function checkSound(entry: Entry, pointer: string): void {
  try {
    const draft = draftOf(entry);
    checkRequired(draft);
    completeEntry(draft);
  } catch (error) {
    const reason = error instanceof Error ? error.message : '';
    throw new HandsetError('KErrArgument', `An entry at ${pointer} is not valid. ${reason}`);
  }
}
