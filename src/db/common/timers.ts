import { and, eq, sql } from 'drizzle-orm';
import { HandsetError, quote } from '../../domain/common/errors.js';
import { Count, Strict, Text, Time } from '../../domain/common/schema.js';
import { formatTime, instant } from '../../domain/common/time.js';
import { validator } from '../../domain/common/validation.js';
import { timers } from '../tables.js';
import { prepared } from './database.js';
import { param, type Scope, type Store } from './store.js';

export interface TimerRow {
  kind: string;
  /** Tells timers of one kind apart: the id of whatever is waiting. */
  key: number;
  due: number;
}

const queries = prepared((db) => {
  const inSpace = eq(timers.space, param('space'));
  const nextRank = sql`(select coalesce(max(${timers.rank}), 0) + 1 from ${timers}
    where ${inSpace} and ${timers.due} = ${param('due')})`;
  return {
    inOrder: db
      .select({ kind: timers.kind, key: timers.key, due: timers.due })
      .from(timers)
      .where(inSpace)
      .orderBy(timers.due, timers.rank)
      .prepare(),
    put: db
      .insert(timers)
      .values({
        space: param('space'),
        kind: param('kind'),
        key: param('key'),
        due: param('due'),
        rank: nextRank,
      })
      .onConflictDoUpdate({
        target: [timers.space, timers.kind, timers.key],
        set: { due: sql`excluded.due`, rank: sql`excluded.rank` },
      })
      .prepare(),
    remove: db
      .delete(timers)
      .where(and(inSpace, eq(timers.kind, param('kind')), eq(timers.key, param('key'))))
      .prepare(),
    shift: db
      .update(timers)
      .set({ due: sql`${timers.due} + ${param('by')}` })
      .where(inSpace)
      .prepare(),
  };
});

export function firstTimer({ db, space }: Scope): TimerRow | undefined {
  return queries(db).inOrder.get({ space });
}

export function allTimers({ db, space }: Scope): TimerRow[] {
  return queries(db).inOrder.all({ space });
}

/** Replaces any timer with the same kind and key. */
export function putTimer({ db, space }: Scope, timer: TimerRow): void {
  queries(db).put.run({ space, ...timer });
}

export function removeTimer({ db, space }: Scope, kind: string, key: number): void {
  queries(db).remove.run({ space, kind, key });
}

export function shiftTimers({ db, space }: Scope, by: number): void {
  queries(db).shift.run({ space, by });
}

const checkTimer = validator(Strict({ kind: Text(100), key: Count(), due: Time() }));

/** Timers in a snapshot are in firing order, which loading them in turn keeps. */
export function timerStore(kinds: string[]): Store {
  return {
    name: 'timers',
    dump: (scope) => allTimers(scope).map((timer) => ({ ...timer, due: formatTime(timer.due) })),
    load(scope, row, pointer) {
      const timer = checkTimer(row, pointer);
      if (!kinds.includes(timer.kind)) {
        throw new HandsetError('KErrArgument', `Unknown timer ${quote(timer.kind)} at ${pointer}.`);
      }
      putTimer(scope, { ...timer, due: instant(timer.due) });
    },
  };
}
