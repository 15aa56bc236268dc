import { and, eq, sql } from 'drizzle-orm';
import { HandsetError, quote } from '../../domain/common/errors.js';
import { Count, Strict, Text, Time } from '../../domain/common/schema.js';
import { formatTime, instant } from '../../domain/common/time.js';
import { validator } from '../../domain/common/validation.js';
import { timers } from '../tables.js';
import { prepared } from './database.js';
import { held } from './held.js';
import { statement } from './statement.js';
import { param, type Scope, type Store } from './store.js';

export interface TimerRow {
  kind: string;
  /** Tells timers of one kind apart: the id of whatever is waiting. */
  key: number;
  due: number;
}

interface RankedTimer extends TimerRow {
  rank: number;
}

const queries = prepared((db) => {
  const { space, kind, key, due, rank } = timers;
  const inSpace = eq(space, param('space'));
  return {
    inOrder: db
      .select({ kind, key, due, rank })
      .from(timers)
      .where(inSpace)
      .orderBy(due, rank)
      .prepare(),
    put: statement(
      db,
      db
        .insert(timers)
        .values({
          space: param('space'),
          kind: param('kind'),
          key: param('key'),
          due: param('due'),
          rank: param('rank'),
        })
        .onConflictDoUpdate({
          target: [space, kind, key],
          set: { due: sql`excluded.due`, rank: sql`excluded.rank` },
        }),
    ),
    remove: db
      .delete(timers)
      .where(and(inSpace, eq(kind, param('kind')), eq(key, param('key'))))
      .prepare(),
  };
});

const nameOf = ({ kind, key }: TimerRow) => `${kind} ${key}`;

const inOrder = held<readonly RankedTimer[]>({
  read: ({ db, space }) => queries(db).inOrder.all({ space }),
  write({ db, space }, stored, current) {
    const unseen = new Map(stored.map((timer) => [nameOf(timer), timer]));
    for (const timer of current) {
      const name = nameOf(timer);
      if (unseen.get(name) !== timer) {
        queries(db).put({ space, ...timer });
      }
      unseen.delete(name);
    }
    for (const { kind, key } of unseen.values()) {
      queries(db).remove.run({ space, kind, key });
    }
  },
});

export function firstTimer(scope: Scope): Readonly<TimerRow> | undefined {
  return inOrder.get(scope)[0];
}

/** In firing order. */
export function allTimers(scope: Scope): TimerRow[] {
  return inOrder.get(scope).map(({ kind, key, due }) => ({ kind, key, due }));
}

/** Replaces any timer with the same kind and key. It fires after others that are due with it. */
export function putTimer(scope: Scope, { kind, key, due }: TimerRow): void {
  const others = without(scope, kind, key);
  const place = others.findLastIndex((timer) => timer.due <= due) + 1;
  const before = others[place - 1];
  const rank = before?.due === due ? before.rank + 1 : 1;
  inOrder.set(scope, others.toSpliced(place, 0, { kind, key, due, rank }));
}

export function removeTimer(scope: Scope, kind: string, key: number): void {
  inOrder.set(scope, without(scope, kind, key));
}

export function shiftTimers(scope: Scope, by: number): void {
  const shifted = inOrder.get(scope).map((timer) => ({ ...timer, due: timer.due + by }));
  inOrder.set(scope, shifted);
}

function without(scope: Scope, kind: string, key: number): readonly RankedTimer[] {
  const all = inOrder.get(scope);
  const index = all.findIndex((timer) => timer.key === key && timer.kind === kind);
  return index < 0 ? all : all.toSpliced(index, 1);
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
