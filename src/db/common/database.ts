import { mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import Sqlite from 'better-sqlite3';
import { type BetterSQLite3Database, drizzle } from 'drizzle-orm/better-sqlite3';
import { migrate } from 'drizzle-orm/better-sqlite3/migrator';
import { readMigrationFiles } from 'drizzle-orm/migrator';
import { StartError } from '../../domain/common/errors.js';
import { MEGABYTE } from '../../domain/common/sizes.js';
import { packagePath } from '../../package.js';

export type Database = BetterSQLite3Database & { $client: Sqlite.Database };

/** One phone's rows. */
export interface Scope {
  db: Database;
  space: number;
}

const migrationsFolder = packagePath('migrations');

/** "HSET", in the file's header, so that another program's database is never written to. */
const APPLICATION_ID = 0x48534554;

/** One large commit would otherwise leave the write-ahead log large for good. */
const LOG_BYTES_KEPT = 32 * MEGABYTE;

/**
 * A page that was written many times is copied from the log once, so a longer log means less work.
 * But nothing else runs during the copy.
 */
const PAGES_PER_CHECKPOINT = 4000;
const CACHE_KILOBYTES = 32_000;

/** Opens or creates the database, and brings it up to date. */
export function openDatabase(path: string): Database {
  let client: Sqlite.Database | undefined;
  try {
    mkdirSync(dirname(path), { recursive: true });
    // The wait covers a previous server that is still closing the file.
    client = new Sqlite(path, { timeout: 1000 });
    // One scheduler must own the timers, so the file is locked for as long as the server runs.
    client.pragma('locking_mode = EXCLUSIVE');
    checkOwnership(client);
    // This takes effect only in a new file. `handset compact` converts an older one.
    client.pragma('auto_vacuum = INCREMENTAL');
    client.pragma('journal_mode = WAL');
    client.pragma(`journal_size_limit = ${LOG_BYTES_KEPT}`);
    client.pragma(`wal_autocheckpoint = ${PAGES_PER_CHECKPOINT}`);
    client.pragma(`cache_size = -${CACHE_KILOBYTES}`);
    client.pragma('synchronous = FULL');
    // On macOS a plain fsync leaves the data in the drive's cache. Other systems ignore this.
    client.pragma('fullfsync = ON');
    client.pragma('temp_store = MEMORY');
    client.pragma(`application_id = ${APPLICATION_ID}`);

    const db = drizzle(client);
    migrate(db, { migrationsFolder });
    return db;
  } catch (error) {
    client?.close();
    throw new StartError(`Cannot open the database ${path}: ${explain(error)}`);
  }
}

function checkOwnership(client: Sqlite.Database): void {
  const tables = client.prepare('select name from sqlite_master').pluck().all();
  if (tables.length > 0 && client.pragma('application_id', { simple: true }) !== APPLICATION_ID) {
    throw new Error('it belongs to another program. Choose another file with --db.');
  }

  if (tables.includes('__drizzle_migrations')) {
    const applied = client.prepare('select count(*) from __drizzle_migrations').pluck().get();
    if (Number(applied) > readMigrationFiles({ migrationsFolder }).length) {
      throw new Error('a newer version of Handset wrote it. Upgrade, or choose another --db.');
    }
  }
}

function explain(error: unknown): string {
  const code = error instanceof Sqlite.SqliteError ? error.code : '';
  if (code.startsWith('SQLITE_BUSY')) {
    return 'another server is using it. Stop that one, or choose another file with --db.';
  }
  if (code === 'SQLITE_NOTADB' || code.startsWith('SQLITE_CORRUPT')) {
    return 'it is corrupt, or not a database. Restore a backup, or choose another file with --db.';
  }
  return error instanceof Error ? error.message : String(error);
}

/** Makes something once per database, on first use. Mostly that is a module's queries. */
export function prepared<T>(prepare: (db: Database) => T): (db: Database) => T {
  const byDatabase = new WeakMap<Database, T>();

  return (db) => {
    let queries = byDatabase.get(db);
    if (queries === undefined) {
      queries = prepare(db);
      byDatabase.set(db, queries);
    }
    return queries;
  };
}
