import { copyDatabase, removeUnfinishedBackup } from '../../db/common/backup.js';
import { HandsetError, serverBusy, shuttingDown } from '../../domain/common/errors.js';
import type { Engine } from '../engine/engine.js';
import { type Runtime, RuntimeKey } from '../engine/runtime.js';
import type { Service } from '../engine/service.js';
import { Spool } from '../engine/spool.js';

interface BackupRuntime extends Runtime {
  isCopying: boolean;
}

const BACKUPS = new RuntimeKey<BackupRuntime>();

export const backupService: Service = {
  stores: [],
  events: [],
  runtime: BACKUPS.openedBy(({ db }) => {
    removeUnfinishedBackup(db);
    return { isCopying: false };
  }),
};

/** The whole database, as a file that `--db` opens. The caller closes the spool. */
export async function takeBackup(engine: Engine, hangUp: AbortSignal): Promise<Spool> {
  const runtime = engine.runtimeOf(BACKUPS);
  if (runtime.isCopying) {
    throw serverBusy('Another backup is being made.');
  }

  function checkWanted(): void {
    if (engine.runner.isDraining) {
      throw shuttingDown();
    }
    if (hangUp.aborted) {
      throw new HandsetError('KErrCancel', 'The caller has hung up.');
    }
  }

  runtime.isCopying = true;
  try {
    const copy = await copyDatabase(engine.db, checkWanted);
    return Buffer.isBuffer(copy) ? Spool.of(copy) : Spool.ofFile(copy.file, copy.size);
  } catch (cause) {
    const { code = '' } = cause as { code?: string };
    if (/FULL|ENOSPC/.test(code)) {
      const detail = 'A backup needs as much free room beside the database as the database takes.';
      throw new HandsetError('KErrDiskFull', detail, { cause });
    }
    throw cause;
  } finally {
    runtime.isCopying = false;
  }
}
