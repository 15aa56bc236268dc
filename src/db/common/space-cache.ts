// Caches of what is worked out from a phone's rows. Tests make and delete phones all the time, so a
// space's entries go when its rows do, and do not wait to be pushed out.
import { LRUCache } from 'lru-cache';
import { type Database, prepared } from './database.js';

interface Entry<Value> {
  space: number;
  value: Value;
}

const ENTRY_OVERHEAD = 200;

const cachesOf = prepared(() => new Set<{ forget(space: number): void }>());

/** Both sizes are rough numbers of bytes. */
export class SpaceCache<Value> {
  private readonly entries: LRUCache<string, Entry<Value>>;
  private readonly keysBySpace = new Map<number, Set<string>>();

  constructor(db: Database, sizeOf: (value: Value) => number, maxSize: number) {
    this.entries = new LRUCache<string, Entry<Value>>({
      maxSize,
      sizeCalculation: ({ value }) => ENTRY_OVERHEAD + sizeOf(value),
      dispose: ({ space }, key) => this.unlist(space, key),
    });
    cachesOf(db).add(this);
  }

  get(space: number, name: string | number): Value | undefined {
    return this.entries.get(`${space} ${name}`)?.value;
  }

  /** Setting `undefined` removes the entry. */
  set(space: number, name: string | number, value: Value | undefined): void {
    const key = `${space} ${name}`;
    this.entries.set(key, value === undefined ? undefined : { space, value });
    // A value that is larger than the whole cache is not kept.
    if (this.entries.has(key)) {
      this.keysBySpace.set(space, (this.keysBySpace.get(space) ?? new Set<string>()).add(key));
    }
  }

  forget(space: number): void {
    for (const key of this.keysBySpace.get(space) ?? []) {
      this.entries.delete(key);
    }
  }

  clear(): void {
    this.entries.clear();
  }

  private unlist(space: number, key: string): void {
    const keys = this.keysBySpace.get(space);
    keys?.delete(key);
    if (keys?.size === 0) {
      this.keysBySpace.delete(space);
    }
  }
}

export function forgetCached(db: Database, space: number): void {
  for (const cache of cachesOf(db)) {
    cache.forget(space);
  }
}
