import { and, eq, gt, isNotNull, lte } from 'drizzle-orm';
import { Type } from 'typebox';
import { Count, Strict } from '../../domain/common/schema.js';
import { prepared } from '../common/database.js';
import { param, type Scope, singleton } from '../common/store.js';
import { calendarEntries as entries } from '../tables.js';
import type { Revision } from './entries.js';

/** Not part of snapshots, which hold only what is visible. */
export const revisionStore = singleton(
  'calendar_revision',
  Strict({ revision: Count(), isStaging: Type.Boolean() }),
  { revision: 0, isStaging: false },
);

const ROWS_PER_STEP = 200;

const queries = prepared((db) => {
  const inSpace = eq(entries.space, param('space'));
  const isMarked = and(inSpace, isNotNull(entries.removed));
  return {
    purge: db
      .delete(entries)
      .where(and(isMarked, lte(entries.removed, param('revision'))))
      .limit(ROWS_PER_STEP)
      .prepare(),
    dropStaged: db
      .delete(entries)
      .where(and(inSpace, gt(entries.added, param('revision'))))
      .limit(ROWS_PER_STEP)
      .prepare(),
    unmark: db
      .update(entries)
      .set({ removed: null })
      .where(and(isMarked, gt(entries.removed, param('revision'))))
      .limit(ROWS_PER_STEP)
      .prepare(),
  };
});

export function shownRevision({ db, space }: Scope): Revision {
  return { db, space, revision: revisionStore.peek({ db, space }).revision };
}

/** Steps that undo bulk work that did not finish, and delete the rows that finished work replaced. */
export function* tidyRevisions({ db, space }: Scope): Generator<void> {
  const { revision, isStaging } = revisionStore.get({ db, space });
  const { dropStaged, unmark, purge } = queries(db);

  for (const query of isStaging ? [dropStaged, unmark, purge] : [purge]) {
    while (query.run({ space, revision }).changes === ROWS_PER_STEP) {
      yield;
    }
  }
  if (isStaging) {
    revisionStore.set({ db, space }, { revision, isStaging: false });
  }
}
