import Sqlite from 'better-sqlite3';
import { HandsetError } from '../../domain/common/errors.js';
import { type Database, prepared } from './database.js';
import { forgetHeld, holdingWrites } from './held.js';
import { forgetMemos } from './memo.js';

const statements = prepared(({ $client }) => ({
  begin: $client.prepare('begin immediate'),
  commit: $client.prepare('commit'),
  rollback: $client.prepare('rollback'),
  savepoint: $client.prepare('savepoint command'),
  release: $client.prepare('release command'),
  undo: $client.prepare('rollback to command'),
}));

/** Commits all of `work` or none of it. A failure becomes a 503, since a retry may succeed. */
export function inTransaction(db: Database, work: () => void): void {
  const { begin, commit, rollback } = statements(db);
  try {
    begin.run();
    work();
    commit.run();
  } catch (cause) {
    forgetHeld(db);
    forgetMemos(db);
    if (db.$client.inTransaction) {
      rollback.run();
    }
    if (cause instanceof Sqlite.SqliteError && cause.code === 'SQLITE_FULL') {
      throw new HandsetError('KErrDiskFull', 'The disk is full. Nothing was changed.', { cause });
    }
    const detail = 'The database could not commit. Nothing was changed; retry.';
    throw new HandsetError('KErrServerBusy', detail, { cause });
  }
}

export type Outcome<T> = { value: T } | { error: unknown };

/** Runs `work` inside a transaction, undoing only its own writes if it throws. */
export function inSavepoint<T>(db: Database, work: () => T): Outcome<T> {
  const { savepoint, release, undo } = statements(db);
  savepoint.run();
  try {
    const value = holdingWrites(db, work);
    release.run();
    return { value };
  } catch (error) {
    // After a storage failure SQLite may have dropped the whole transaction.
    const isStorage = error instanceof Sqlite.SqliteError && /FULL|IOERR|NOMEM/.test(error.code);
    if (isStorage || !db.$client.inTransaction) {
      throw error;
    }
    forgetMemos(db);
    undo.run();
    release.run();
    return { error };
  }
}
