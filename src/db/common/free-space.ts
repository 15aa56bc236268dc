// Deleted rows leave free pages in the file. These give them back to the file system.
import { MEGABYTE } from '../../domain/common/sizes.js';
import { type Database, prepared } from './database.js';

/** This much is left free, or a steady load would shrink and grow the file without end. */
const SPARE_BYTES = 4 * MEGABYTE;
const PAGES_PER_STEP = 128;
const INCREMENTAL = 2;

const file = prepared(({ $client }) => ({
  canShrink: $client.pragma('auto_vacuum', { simple: true }) === INCREMENTAL,
  sparePages: SPARE_BYTES / Number($client.pragma('page_size', { simple: true })),
  freePages: $client.prepare<[], number>('pragma freelist_count').pluck(),
}));

export function isWorthShrinking(db: Database): boolean {
  const { canShrink, sparePages, freePages } = file(db);
  return canShrink && (freePages.get() ?? 0) > 2 * sparePages;
}

/** Cuts some free pages off the end, moving others as need be. False when there were none to cut. */
export function shrinkStep(db: Database): boolean {
  const { canShrink, sparePages, freePages } = file(db);
  const pages = Math.min(PAGES_PER_STEP, (freePages.get() ?? 0) - sparePages);
  if (canShrink && pages > 0) {
    db.$client.exec(`pragma incremental_vacuum(${pages})`);
  }
  return canShrink && pages > 0;
}

/** The file gets shorter only when the log is copied into it. Call it outside a transaction. */
export function finishShrinking(db: Database): void {
  db.$client.pragma('wal_checkpoint(TRUNCATE)');
}

/** Rewrites the whole file, as small as it can be and in the format that can shrink by itself. */
export function compact(db: Database): void {
  // The copy that this makes may be as large as the file.
  db.$client.exec('pragma temp_store = FILE; pragma auto_vacuum = INCREMENTAL; vacuum');
}
