import { and, eq, lte } from 'drizzle-orm';
import { NEVER } from '../../domain/calendar/times.js';
import { prepared } from '../database.js';
import { LIMIT, param } from '../store.js';
import { calendarEntries as entries } from '../tables.js';
import { isVisible, type Revision, sourceOf } from './entries.js';

const queries = prepared((db) => {
  const isDue = and(isVisible, lte(entries.nextAlarm, param('time')));
  return {
    due: db
      .select({ key: entries.key, data: entries.data, plan: entries.plan })
      .from(entries)
      .where(isDue)
      .orderBy(entries.nextAlarm, entries.localId)
      .limit(LIMIT)
      .prepare(),
    first: db
      .select({ at: entries.nextAlarm })
      .from(entries)
      .where(isDue)
      .orderBy(entries.nextAlarm)
      .limit(1)
      .prepare(),
    plan: db
      .update(entries)
      .set({ nextAlarm: param('at') })
      .where(eq(entries.key, param('key')))
      .prepare(),
  };
});

/** Entries whose next alarm is at or before `time`, in order. NEVER gives all that have one. */
export function entriesWithAlarm({ db, space, revision }: Revision, time: number, limit: number) {
  const rows = queries(db).due.all({ space, revision, time, limit });
  return rows.map((row) => ({ key: row.key, source: sourceOf(row) }));
}

export function firstAlarm({ db, space, revision }: Revision): number | undefined {
  return queries(db).first.get({ space, revision, time: NEVER - 1 })?.at ?? undefined;
}

export function setNextAlarm({ db }: Revision, key: number, at: number): void {
  queries(db).plan.run({ key, at });
}
