import { and, eq, gt, lte } from 'drizzle-orm';
import { InstanceSource, type StoredEntry } from '../../domain/calendar/instances.js';
import { NEVER } from '../../domain/calendar/times.js';
import { prepared } from '../common/database.js';
import { LIMIT, param, type Scope } from '../common/store.js';
import { calendarEntries as entries } from '../tables.js';
import { type CalendarScope, isVisible, type Revision } from './entries.js';

const queries = prepared((db) => {
  const { key, localId, nextAlarm } = entries;
  const isDue = and(isVisible, lte(nextAlarm, param('time')));
  const byKey = eq(key, param('key'));
  return {
    due: db
      .select({ key, at: nextAlarm })
      .from(entries)
      .where(isDue)
      .orderBy(nextAlarm, localId)
      .limit(LIMIT)
      .prepare(),
    first: db
      .select({ at: nextAlarm })
      .from(entries)
      .where(and(eq(entries.space, param('space')), lte(nextAlarm, param('time'))))
      .orderBy(nextAlarm)
      .prepare(),
    after: db
      .select({ key, localId, nextAlarm })
      .from(entries)
      .where(and(isVisible, eq(entries.calendar, param('calendar')), gt(localId, param('localId'))))
      .orderBy(localId)
      .limit(LIMIT)
      .prepare(),
    read: db
      .select({ localId, data: entries.data, plan: entries.plan })
      .from(entries)
      .where(byKey)
      .prepare(),
    plan: db
      .update(entries)
      .set({ nextAlarm: param('at') })
      .where(byKey)
      .prepare(),
  };
});

/** The rows whose next alarm is at or before `time`, in order. NEVER gives all that have one. */
export function keysWithAlarm({ db, space, revision }: Revision, time: number, limit: number) {
  const rows = queries(db).due.all({ space, revision, time, limit });
  return rows.map((row) => row.key);
}

/** A calendar's next rows by local id, with or without an alarm. */
export function alarmsAfter(
  scope: Omit<CalendarScope, 'isStaged'>,
  localId: number,
  limit: number,
) {
  const { db, space, revision, calendar } = scope;
  return queries(db).after.all({ space, revision, calendar, localId, limit });
}

export function entryAt({ db }: Revision, key: number) {
  return new InstanceSource(queries(db).read.get({ key }) as StoredEntry);
}

export function firstAlarm({ db, space, revision }: Revision): number | undefined {
  return queries(db).due.get({ space, revision, time: NEVER - 1, limit: 1 })?.at ?? undefined;
}

/** The same among the rows of all revisions, so it need not pass those that are hidden. */
export function firstAlarmOfAnyRow({ db, space }: Scope): number | undefined {
  return queries(db).first.get({ space, time: NEVER - 1 })?.at ?? undefined;
}

export function setNextAlarm({ db }: Revision, key: number, at: number): void {
  queries(db).plan.run({ key, at });
}
