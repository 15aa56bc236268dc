import { and, count, eq, gt, gte, isNull, lt, lte, max, or, type SQL, sql } from 'drizzle-orm';
import type { SQLiteColumn } from 'drizzle-orm/sqlite-core';
import { type Family, isChild, replacedStarts } from '../../domain/calendar/family.js';
import type { Position, StoredEntry } from '../../domain/calendar/instances.js';
import type { Entry } from '../../domain/calendar/schema.js';
import { isRecurring, type Plan, Series } from '../../domain/calendar/series.js';
import { NEVER, type Range } from '../../domain/calendar/times.js';
import { DAY } from '../../domain/common/time.js';
import { prepared } from '../common/database.js';
import { scan } from '../common/scan.js';
import { column, statement } from '../common/statement.js';
import { param, type Scope } from '../common/store.js';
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
  const { uid, plan, first, last, localId, nextAlarm } = entries;
  const inOrder = <Fields extends Record<string, SQLiteColumn>>(fields: Fields) =>
    db
      .select({ ...fields, localId })
      .from(entries)
      .where(inCalendar(gt(localId, param('localId'))))
      .orderBy(localId);
  const after = (row: { localId: number }) => ({ localId: row.localId });

  return {
    // This needs only an index, because it counts the rows of every revision.
    tally: db
      .select({ rows: count(), lastId: max(localId) })
      .from(entries)
      .where(eq(entries.space, param('space')))
      .prepare(),
    count: db.select({ rows: count() }).from(entries).where(isVisible).prepare(),
    byLocalId: column(db, data().where(byLocalId)),
    row: db.select({ data: entries.data, nextAlarm }).from(entries).where(byLocalId).prepare(),
    byUid: column(db, data().where(inCalendar(eq(uid, param('uid'))))),
    rows: scan(db, inOrder({ uid, nextAlarm, data: entries.data }), after),
    spans: scan(db, inOrder({ uid, first, last }), after),
    members: scan(
      db,
      db
        .select({ key: entries.key, localId })
        .from(entries)
        .where(inCalendar(eq(uid, param('uid')), gt(entries.key, param('key'))))
        .orderBy(entries.key),
      ({ key }) => ({ key }),
    ),
    byTime: scan(
      db,
      db
        .select({ data: entries.data, plan, first, localId })
        .from(entries)
        .where(
          inCalendar(
            eq(entries.spans, param('spans')),
            sql`(${first}, ${localId}) > (${param('time')}, ${param('localId')})`,
            ...overlaps,
          ),
        )
        .orderBy(first, localId),
      (row) => ({ time: row.first, localId: row.localId }),
    ),
    insert: statement(
      db,
      db.insert(entries).values({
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
      }),
    ),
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
  return queries(db).byLocalId.first({ space, revision, calendar, localId });
}

export function findEntry(scope: CalendarScope, localId: number): Entry | undefined {
  const text = findEntryText(scope, localId);
  return text === undefined ? undefined : JSON.parse(text);
}

/** For an entry that is known to be there. */
export function findEntryRow(scope: CalendarScope, localId: number) {
  const row = queries(scope.db).row.get({ ...keysOf(scope), localId });
  return row as NonNullable<typeof row>;
}

/** Of all calendars together, with the rows that bulk work has hidden. */
export function tallyEntries({ db, space }: Scope): { rows: number; lastId: number } {
  const { rows = 0, lastId } = queries(db).tally.get({ space }) ?? {};
  return { rows, lastId: lastId ?? 0 };
}

/** Of all calendars together. It reads every row. */
export function countEntries({ db, space, revision }: Revision): number {
  return queries(db).count.get({ space, revision })?.rows ?? 0;
}

/** The parent first, then its children by local id. */
export function findFamily(scope: CalendarScope, uid: string): Family {
  const { db, space, revision, calendar } = scope;
  const texts = queries(db).byUid.all({ space, revision, calendar, uid });
  const rank = (entry: Entry) => (isChild(entry) ? Number(entry.localId) : 0);
  return texts.map((text): Entry => JSON.parse(text)).sort((a, b) => rank(a) - rank(b));
}

/** By local id, read as they are needed. `data` is the entry as JSON. */
export function entryRowsAfter(scope: CalendarScope, localId: number) {
  return queries(scope.db).rows({ ...keysOf(scope), localId });
}

/** Each entry's id, and the span outside which it has no instance. By local id. */
export function entrySpans(scope: CalendarScope) {
  return queries(scope.db).spans({ ...keysOf(scope), localId: 0 });
}

/** The local ids of a family, ascending. */
export function membersOf(scope: CalendarScope, uid: string): number[] {
  const rows = queries(scope.db).members({ ...keysOf(scope), uid, key: 0 });
  return Array.from(rows, (row) => row.localId).sort((a, b) => a - b);
}

function entriesByTime(scope: CalendarScope, range: Range, spans: 0 | 1, after: Position) {
  return queries(scope.db).byTime({ ...keysOf(scope), ...range, ...after, spans });
}

/** The entries that recur or are long, read as they are needed. */
export function spanningEntries(scope: CalendarScope, range: Range): Generator<StoredEntry> {
  return entriesByTime(scope, range, 1, { time: -NEVER, localId: 0 });
}

/** The entries that happen once, in order, read as they are needed. */
export function singleEntries(scope: CalendarScope, range: Range, after: Position) {
  const earliest = range.from - LONGEST_SINGLE;
  const position = after.time < earliest ? { time: earliest, localId: 0 } : after;
  return entriesByTime(scope, range, 0, position);
}

/** Stores an entry with all that is derived from it and from its family. */
export function insertEntry(
  scope: CalendarScope,
  entry: Entry,
  family: Family,
  nextAlarmOf: (series: Series) => number,
): { data: string; span: Range } {
  const replaced = isChild(entry) ? [] : replacedStarts(family);
  const series = new Series(entry, { replaced });
  const { span } = series;
  const { from, to } = span;
  const data = JSON.stringify(entry);
  const hasPlan = isRecurring(entry) || replaced.length > 0;
  const plan: Plan = { ruleEnd: series.ruleEnd, replaced };

  queries(scope.db).insert({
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
    data,
  });
  return { data, span };
}

export function removeEntry(scope: CalendarScope, entry: Entry): void {
  const { remove, stageRemoval } = queries(scope.db);
  const query = scope.isStaged ? stageRemoval : remove;
  query.run({ ...keysOf(scope), localId: Number(entry.localId) });
}
