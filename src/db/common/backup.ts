import { openSync, rmSync, statSync } from 'node:fs';
import { open, writeFile } from 'node:fs/promises';
import type { Database } from './database.js';

/** A step keeps the event loop for a few milliseconds. */
const PAGES_PER_STEP = 512;

/** Beside the database, where there is likely to be room. A later backup replaces one that a kill left. */
function scratchPathOf({ $client }: Database): string {
  return `${$client.name}-backup`;
}

export function removeUnfinishedBackup(db: Database): void {
  for (const suffix of db.$client.memory ? [] : ['', '-journal']) {
    rmSync(scratchPathOf(db) + suffix, { force: true });
  }
}

/**
 * Copies the database as it is when the copy ends: SQLite carries over the writes that this
 * connection makes between steps. Gives an open file with no name, or the bytes of a database that
 * has no file. `checkWanted` ends the work by throwing.
 */
export async function copyDatabase(
  db: Database,
  checkWanted: () => void,
): Promise<Buffer | { file: number; size: number }> {
  // Each write to a database in memory would start a stepwise copy again.
  if (db.$client.memory) {
    return db.$client.serialize();
  }

  const path = scratchPathOf(db);
  removeUnfinishedBackup(db);
  await writeFile(path, '', { mode: 0o600 });
  const handle = await open(path, 'r+');
  let isSyncing = false;

  // SQLite syncs the copy in its last step, which would hold every phone if all were left till then.
  async function sync(): Promise<void> {
    isSyncing = true;
    await handle.datasync().catch(() => {});
    isSyncing = false;
  }

  function progress(): number {
    checkWanted();
    if (!isSyncing) {
      void sync();
    }
    return PAGES_PER_STEP;
  }

  try {
    await db.$client.backup(path, { progress });
    return { file: openSync(path, 'r'), size: statSync(path).size };
  } finally {
    await handle.close();
    removeUnfinishedBackup(db);
  }
}
