import { and, count, eq, gt, gte, isNull, lt, lte, or, type SQL, sql } from 'drizzle-orm';
import { type Family, isChild, replacedStarts } from '../../domain/calendar/family.js';
import { InstanceSource, type Position } from '../../domain/calendar/instances.js';
import type { Entry } from '../../domain/calendar/schema.js';
import { isRecurring, type Plan, Series } from '../../domain/calendar/series.js';
import type { Range } from '../../domain/calendar/times.js';
import { DAY } from '../../domain/time.js';
import { prepared } from '../database.js';
import { LIMIT, param, type Scope } from '../store.js';
import { calendarEntries as entries } from '../tables.js';

/** A phone's entries as they are at one revision. */
export interface Revision extends Scope {
  revision: number;
}

export interface CalendarScope extends Revision {
  calendar: number;
  /** Whether writes go to a revision that is not shown yet. */
  isStaged: boolean;
}

/** No entry that happens once and is shorter than this needs to be looked for further back. */
const LONGEST_SINGLE = 3 * DAY;

export const isVisible = and(
  eq(entries.space, param('space')),
  lte(entries.added, param('revision')),
  or(isNull(entries.removed), gt(entries.removed, param('revision'))),
);

const queries = prepared((db) => {
  const inCalendar = (...terms: SQL[]) =>
    and(isVisible, eq(entries.calendar, param('calendar')), ...terms);
  const byLocalId = inCalendar(eq(entries.localId, param('localId')));
  const overlaps = [lt(entries.first, param('to')), gte(entries.last, param('from'))];
  const data = () => db.select({ data: entries.data }).from(entries);
  const { plan, first, localId } = entries;
  const planned = () => db.select({ data: entries.data, plan, first, localId }).from(entries);

  const size = () =>
    db
      .select({ entries: count(), bytes: sql<number>`total(octet_length(${entries.data}))` })
      .from(entries);

  return {
    sizeOfAll: size().where(isVisible).prepare(),
    sizeOfCalendar: size().where(inCalendar()).prepare(),
    byLocalId: data().where(byLocalId).prepare(),
    byUid: data()
      .where(inCalendar(eq(entries.uid, param('uid'))))
      .prepare(),
    after: data()
      .where(inCalendar(gt(entries.localId, param('localId'))))
      .orderBy(entries.localId)
      .limit(LIMIT)
      .prepare(),
    uids: db
      .select({ uid: entries.uid })
      .from(entries)
      .where(inCalendar(...overlaps))
      .orderBy(entries.localId)
      .prepare(),
    spanning: planned()
      .where(inCalendar(eq(entries.spans, 1), ...overlaps))
      .prepare(),
    singles: planned()
      .where(
        inCalendar(
          eq(entries.spans, 0),
          sql`(${first}, ${localId}) > (${param('time')}, ${param('localId')})`,
          ...overlaps,
        ),
      )
      .orderBy(first, localId)
      .limit(LIMIT)
      .prepare(),
    insert: db
      .insert(entries)
      .values({
        space: param('space'),
        calendar: param('calendar'),
        localId: param('localId'),
        uid: param('uid'),
        added: param('added'),
        spans: param('spans'),
        first: param('first'),
        last: param('last'),
        nextAlarm: param('nextAlarm'),
        plan: param('plan'),
        data: param('data'),
      })
      .prepare(),
    remove: db.delete(entries).where(byLocalId).prepare(),
    stageRemoval: db
      .update(entries)
      .set({ removed: param('revision') })
      .where(byLocalId)
      .prepare(),
  };
});

function keysOf({ space, revision, calendar }: CalendarScope) {
  return { space, revision, calendar };
}

/** As JSON text. */
export function findEntryText(scope: CalendarScope, localId: number): string | undefined {
  const { db, space, revision, calendar } = scope;
  return queries(db).byLocalId.get({ space, revision, calendar, localId })?.data;
}

export function findEntry(scope: CalendarScope, localId: number): Entry | undefined {
  const text = findEntryText(scope, localId);
  return text === undefined ? undefined : JSON.parse(text);
}

/** Of all calendars together, or of one. It takes as long as there are entries. */
export function sizeOfEntries({ db, space, revision }: Revision, calendar?: number) {
  const { sizeOfAll, sizeOfCalendar } = queries(db);
  const query = calendar === undefined ? sizeOfAll : sizeOfCalendar;
  return query.get({ space, revision, calendar }) ?? { entries: 0, bytes: 0 };
}

/** The parent first, then its children by local id. */
export function findFamily(scope: CalendarScope, uid: string): Family {
  const { db, space, revision, calendar } = scope;
  const rows = queries(db).byUid.all({ space, revision, calendar, uid });
  const rank = (entry: Entry) => (isChild(entry) ? Number(entry.localId) : 0);
  return rows.map((row): Entry => JSON.parse(row.data)).sort((a, b) => rank(a) - rank(b));
}

/** As JSON text, so that a caller can take a whole calendar at once and parse it in slices. */
export function entryTextsAfter(scope: CalendarScope, localId: number, limit: number): string[] {
  const rows = queries(scope.db).after.all({ ...keysOf(scope), localId, limit });
  return rows.map((row) => row.data);
}

/** The families that may have an instance in a range. */
export function uidsIn(scope: CalendarScope, range: Range): string[] {
  const rows = queries(scope.db).uids.all({ ...keysOf(scope), ...range });
  return [...new Set(rows.map((row) => row.uid))];
}

export function sourceOf(row: { data: string; plan: string | null }): InstanceSource {
  return new InstanceSource(row.data, row.plan === null ? {} : JSON.parse(row.plan));
}

export function spanningEntries(scope: CalendarScope, range: Range): InstanceSource[] {
  const rows = queries(scope.db).spanning.all({ ...keysOf(scope), ...range });
  return rows.map(sourceOf);
}

/** The entries that happen once, in order, read as they are needed. */
export function* singleEntries(scope: CalendarScope, range: Range, after: Position) {
  const limit = 128;
  const earliest = range.from - LONGEST_SINGLE;
  let position = after.time < earliest ? { time: earliest, localId: 0 } : after;

  while (true) {
    const rows = queries(scope.db).singles.all({ ...keysOf(scope), ...range, ...position, limit });
    for (const row of rows) {
      yield sourceOf(row);
      position = { time: row.first, localId: row.localId };
    }
    if (rows.length < limit) {
      return;
    }
  }
}

/** Stores an entry with all that is derived from it and from its family. */
export function insertEntry(
  scope: CalendarScope,
  entry: Entry,
  family: Family,
  nextAlarmOf: (series: Series) => number,
): void {
  const replaced = isChild(entry) ? [] : replacedStarts(family);
  const series = new Series(entry, { replaced });
  const { from, to } = series.span;
  const hasPlan = isRecurring(entry) || replaced.length > 0;
  const plan: Plan = { ruleEnd: series.ruleEnd, replaced };

  queries(scope.db).insert.run({
    space: scope.space,
    calendar: scope.calendar,
    localId: Number(entry.localId),
    uid: entry.id,
    added: scope.revision,
    spans: isRecurring(entry) || to - from > LONGEST_SINGLE ? 1 : 0,
    first: from,
    last: to,
    nextAlarm: entry.alarmTime === undefined ? null : nextAlarmOf(series),
    plan: hasPlan ? JSON.stringify(plan) : null,
    data: JSON.stringify(entry),
  });
}

export function removeEntry(scope: CalendarScope, entry: Entry): void {
  const { remove, stageRemoval } = queries(scope.db);
  const query = scope.isStaged ? stageRemoval : remove;
  query.run({ ...keysOf(scope), localId: Number(entry.localId) });
}
