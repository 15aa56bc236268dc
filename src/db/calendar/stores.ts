import { Type } from 'typebox';
import { documentLimit } from '../../domain/calendar/document-limit.js';
import { completeEntry, draftOf } from '../../domain/calendar/draft.js';
import { checkRequired } from '../../domain/calendar/editing.js';
import { sameCalendar } from '../../domain/calendar/events.js';
import { isChild } from '../../domain/calendar/family.js';
import { CalendarName, DEFAULT_CALENDAR, Entry } from '../../domain/calendar/schema.js';
import { NEVER } from '../../domain/calendar/times.js';
import { HandsetError } from '../../domain/common/errors.js';
import { Id, Strict, Time } from '../../domain/common/schema.js';
import { formatTime, instant } from '../../domain/common/time.js';
import { validator } from '../../domain/common/validation.js';
import { collection, repeatedRow, type Scope, type Store } from '../common/store.js';
import { calendars } from '../tables.js';
import {
  type CalendarScope,
  entryRowsAfter,
  findEntry,
  findEntryRow,
  findFamily,
  insertEntry,
  membersOf,
} from './entries.js';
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

const checkList = validator(Type.Array(Type.Unknown(), { minItems: 1 }));
const checkMember = validator(Strict({ entry: Entry, nextAlarm: Type.Optional(Time()) }));

function memberOf({ data, nextAlarm }: { data: string; nextAlarm: number | null }) {
  const isPending = nextAlarm !== null && nextAlarm !== NEVER;
  return { entry: JSON.parse(data), nextAlarm: isPending ? formatTime(nextAlarm) : undefined };
}

/** In the order of each one's first entry. */
function* familiesIn(scope: CalendarScope, countBytes: (text: string) => void) {
  const written = new Set<string>();
  function* members(localIds: number[]) {
    for (const localId of localIds) {
      yield memberOf(findEntryRow(scope, localId));
    }
  }

  for (const row of entryRowsAfter(scope, 0)) {
    countBytes(row.data);
    const localIds = written.has(row.uid) ? [] : membersOf(scope, row.uid);
    if (localIds.length === 1) {
      yield [memberOf(row)];
    } else if (localIds.length > 1) {
      written.add(row.uid);
      yield members(localIds);
    } else {
      yield undefined;
    }
  }
}

/** A row of a snapshot is one family, because what is stored of a parent depends on its children. */
export const entryStore: Store = {
  name: 'calendar_entries',

  *dump(scope) {
    const countBytes = documentLimit('Delete some, or back up the database instead.');
    for (const { id: calendar } of allCalendars(scope)) {
      yield* familiesIn({ ...shownRevision(scope), calendar, isStaged: false }, countBytes);
    }
  },

  *load({ db, space }, row, pointer) {
    const members: ReturnType<typeof checkMember>[] = [];
    for (const member of checkList(row, pointer)) {
      members.push(checkMember(member, `${pointer}/${members.length}`));
      yield;
    }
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
      yield;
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
