// Each session's queue of fixes. A fix is a row, so adding one does not rewrite the others.
import { and, desc, eq, lte } from 'drizzle-orm';
import { Type } from 'typebox';
import { Id, Strict } from '../domain/common/schema.js';
import { validator } from '../domain/common/validation.js';
import { Fix } from '../domain/supl/schema.js';
import { prepared } from './common/database.js';
import { column, statement } from './common/statement.js';
import { param, repeatedRow, type Scope, type Store } from './common/store.js';
import { suplQueuedFixes as queued } from './tables.js';

const MOST_QUEUED_FIXES = 100;

const queries = prepared((db) => {
  const { session, number, data } = queued;
  const inSpace = eq(queued.space, param('space'));
  const inSession = and(inSpace, eq(session, param('session')));
  return {
    sessions: db.selectDistinct({ session }).from(queued).where(inSpace).orderBy(session).prepare(),
    inOrder: db.select({ number, data }).from(queued).where(inSession).orderBy(number).prepare(),
    last: column(db, db.select({ number }).from(queued).where(inSession).orderBy(desc(number))),
    append: statement(
      db,
      db.insert(queued).values({
        space: param('space'),
        session: param('session'),
        number: param('number'),
        data: param('data'),
      }),
    ),
    drop: statement(db, db.delete(queued).where(and(inSession, lte(number, param('number'))))),
  };
});

/** A full queue loses its oldest fix. */
export function queueFix({ db, space }: Scope, session: number, fix: Fix): void {
  const { last, append, drop } = queries(db);
  const number = (last.first({ space, session }) ?? 0) + 1;
  append({ space, session, number, data: JSON.stringify(fix) });
  if (number > MOST_QUEUED_FIXES) {
    drop({ space, session, number: number - MOST_QUEUED_FIXES });
  }
}

export function hasQueuedFix({ db, space }: Scope, session: number): boolean {
  return queries(db).last.first({ space, session }) !== undefined;
}

export function takeQueuedFix({ db, space }: Scope, session: number): Fix | undefined {
  const oldest = queries(db).inOrder.get({ space, session });
  if (!oldest) {
    return undefined;
  }
  queries(db).drop({ space, session, number: oldest.number });
  return JSON.parse(oldest.data);
}

export function dropQueuedFixes({ db, space }: Scope, session: number): void {
  queries(db).drop({ space, session, number: Number.MAX_SAFE_INTEGER });
}

const checkQueue = validator(
  Strict({ id: Id, fixes: Type.Array(Fix, { maxItems: MOST_QUEUED_FIXES }) }),
);

/** In a snapshot, a session's whole queue is one row. */
export const fixQueueStore: Store = {
  name: 'supl_fixes',
  *dump({ db, space }) {
    for (const { session } of queries(db).sessions.all({ space })) {
      const rows = queries(db).inOrder.all({ space, session });
      yield { id: session, fixes: rows.map(({ data }) => JSON.parse(data)) };
    }
  },
  load(scope, row, pointer) {
    const { id, fixes } = checkQueue(row, pointer);
    if (hasQueuedFix(scope, id)) {
      throw repeatedRow(pointer);
    }
    for (const fix of fixes) {
      queueFix(scope, id, fix);
    }
  },
};
