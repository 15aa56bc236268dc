// Documents and resources with their bytes, each under a name on a shelf.
import { and, eq, ne, sql } from 'drizzle-orm';
import { Type } from 'typebox';
import { Base64 } from '../../domain/browser/loads.js';
import { Head, type Resource } from '../../domain/browser/rows.js';
import { Strict } from '../../domain/common/schema.js';
import { validator } from '../../domain/common/validation.js';
import { prepared } from '../common/database.js';
import { param, repeatedRow, type Scope, type Store } from '../common/store.js';
import { browserContents as contents } from '../tables.js';

export const CACHE = 'cache';

const queries = prepared((db) => {
  const { key, shelf, name, size, head, bytes } = contents;
  const inSpace = eq(contents.space, param('space'));
  const onShelf = and(inSpace, eq(shelf, param('shelf')));
  const named = and(onShelf, eq(name, param('name')));
  return {
    all: db.select({ shelf, name }).from(contents).where(inSpace).orderBy(key).prepare(),
    list: db.select({ name, size }).from(contents).where(onShelf).orderBy(key).prepare(),
    get: db.select({ head, bytes }).from(contents).where(named).prepare(),
    held: db
      .select({ size: sql<number>`total(${size})` })
      .from(contents)
      .where(and(inSpace, ne(shelf, CACHE)))
      .prepare(),
    add: db
      .insert(contents)
      .values({
        space: param('space'),
        shelf: param('shelf'),
        name: param('name'),
        size: param('size'),
        head: param('head'),
        bytes: param('bytes'),
      })
      .prepare(),
    remove: db.delete(contents).where(named).prepare(),
    clear: db.delete(contents).where(onShelf).prepare(),
  };
});

export class Shelf {
  private readonly queries: ReturnType<typeof queries>;
  private readonly place: { space: number; shelf: string };

  constructor({ db, space }: Scope, shelf: string) {
    this.queries = queries(db);
    this.place = { space, shelf };
  }

  /** Oldest first. */
  list(): { name: string; size: number }[] {
    return this.queries.list.all(this.place);
  }

  size(): number {
    return this.list().reduce((sum, { size }) => sum + size, 0);
  }

  get(name: string): Resource | undefined {
    const row = this.queries.get.get({ ...this.place, name });
    return row && { ...JSON.parse(row.head), bytes: row.bytes };
  }

  put(name: string, { bytes, ...head }: Resource): void {
    this.remove(name);
    const row = { name, size: bytes.length, head: JSON.stringify(head), bytes };
    this.queries.add.run({ ...this.place, ...row });
  }

  /** False if there was none. */
  remove(name: string): boolean {
    return this.queries.remove.run({ ...this.place, name }).changes > 0;
  }

  clear(): void {
    this.queries.clear.run(this.place);
  }
}

/** The bytes on all shelves but the cache. */
export function bytesHeld({ db, space }: Scope): number {
  return queries(db).held.get({ space })?.size ?? 0;
}

const checkRow = validator(
  Strict({ shelf: Type.String(), name: Type.String(), head: Head, content: Base64 }),
);

export const contentStore: Store = {
  name: 'browser_contents',
  *dump(scope) {
    for (const { shelf, name } of queries(scope.db).all.all({ space: scope.space })) {
      const { bytes, ...head } = new Shelf(scope, shelf).get(name) as Resource;
      yield { shelf, name, head, content: bytes.toString('base64') };
    }
  },
  load(scope, value, pointer) {
    const row = checkRow(value, pointer);
    const shelf = new Shelf(scope, row.shelf);
    if (shelf.get(row.name)) {
      throw repeatedRow(pointer);
    }
    shelf.put(row.name, { ...row.head, bytes: Buffer.from(row.content, 'base64') });
  },
};
