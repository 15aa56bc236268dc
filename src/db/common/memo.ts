// The small rows that nearly every request reads, kept for the phones that were used last.
//
// This process alone has the file, so a memo stays true as long as every write of its rows goes
// through it, and all memos are dropped when anything is rolled back.
import { LRUCache } from 'lru-cache';
import { type Database, prepared } from './database.js';
import { SpaceCache } from './space-cache.js';

const ENTRY_OVERHEAD = 100;

const memosOf = prepared(() => new Set<{ clear(): void }>());

/** Both sizes are rough numbers of bytes. */
export function memo<Key extends string | number, Value extends object | string>(
  sizeOf: (value: Value) => number,
  maxSize = 2_000_000,
) {
  const sizeCalculation = (value: Value) => ENTRY_OVERHEAD + sizeOf(value);
  return prepared((db) => enlist(db, new LRUCache<Key, Value>({ maxSize, sizeCalculation })));
}

/** The same for rows that lie in a space. */
export function spaceMemo<Value>(sizeOf: (value: Value) => number, maxSize: number) {
  return prepared((db) => enlist(db, new SpaceCache(db, sizeOf, maxSize)));
}

function enlist<Cache extends { clear(): void }>(db: Database, cache: Cache): Cache {
  memosOf(db).add(cache);
  return cache;
}

export function forgetMemos(db: Database): void {
  for (const cache of memosOf(db)) {
    cache.clear();
  }
}
