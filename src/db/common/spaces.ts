import { eq, is, sql } from 'drizzle-orm';
import { getTableConfig, SQLiteTable } from 'drizzle-orm/sqlite-core';
import * as tables from '../tables.js';
import { type Database, prepared } from './database.js';
import { letGo } from './held.js';
import { forgetCached } from './space-cache.js';
import { param } from './store.js';

const { devices, hiddenSpaces, loans } = tables;

/** No phone has this space, so it holds what belongs to the server. */
export const SERVER_SPACE = 0;

const queries = prepared((db) => ({
  open: db.insert(hiddenSpaces).values({ abandoned: false }).prepare(),
  forget: db
    .delete(hiddenSpaces)
    .where(eq(hiddenSpaces.id, param('space')))
    .prepare(),
  abandon: db
    .insert(hiddenSpaces)
    .values({ id: param('space'), abandoned: true })
    .onConflictDoUpdate({ target: hiddenSpaces.id, set: { abandoned: true } })
    .prepare(),
  nextAbandoned: db
    .select({ id: hiddenSpaces.id })
    .from(hiddenSpaces)
    .where(eq(hiddenSpaces.abandoned, true))
    .limit(1)
    .prepare(),
  endLoans: db
    .delete(loans)
    .where(eq(loans.space, param('space')))
    .returning({ lender: loans.lender })
    .prepare(),
  anyBorrower: db
    .select({ space: loans.space })
    .from(loans)
    .where(eq(loans.lender, param('lender')))
    .limit(1)
    .prepare(),
}));

/** The tables whose rows lie in spaces. Found from the schema, so that a new one cannot be forgotten. */
export function tablesInSpaces() {
  return Object.values(tables).flatMap((table) =>
    is(table, SQLiteTable) && table !== devices && 'space' in table ? [getTableConfig(table)] : [],
  );
}

const sweeps = prepared(({ $client }) =>
  tablesInSpaces().map(({ name }) =>
    $client.prepare(`delete from "${name}" where space = ? limit ?`),
  ),
);

/** A new, hidden space. Numbers are never used twice. */
export function openSpace(db: Database): number {
  return Number(queries(db).open.run().lastInsertRowid);
}

/** Call in the command that points a device at the space. */
export function revealSpace(db: Database, space: number): void {
  queries(db).forget.run({ space });
}

export function abandonSpace(db: Database, space: number): void {
  queries(db).abandon.run({ space });
}

export function abandonIfUnborrowed(db: Database, lender: number): void {
  if (!queries(db).anyBorrower.get({ lender })) {
    abandonSpace(db, lender);
  }
}

/** At start, whatever is hidden was left by work that did not finish. */
export function abandonHiddenSpaces(db: Database): void {
  db.update(hiddenSpaces).set({ abandoned: true }).run();
}

/** Whether this database has ever held a device. */
export function hasOpenedSpaces(db: Database): boolean {
  return db.get(sql`select 1 from sqlite_sequence where name = 'hidden_spaces'`) !== undefined;
}

/** Deletes up to `limit` rows of one abandoned space. False when there was none. */
export function sweepSpace(db: Database, limit: number): boolean {
  const space = queries(db).nextAbandoned.get()?.id;
  if (space === undefined) {
    return false;
  }

  for (const { lender } of queries(db).endLoans.all({ space })) {
    abandonIfUnborrowed(db, lender);
  }
  let left = limit;
  for (const sweep of sweeps(db)) {
    left -= sweep.run(space, left).changes;
    if (left === 0) {
      return true;
    }
  }
  queries(db).forget.run({ space });
  letGo({ db, space });
  forgetCached(db, space);
  return true;
}
