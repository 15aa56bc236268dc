import type { Static, TSchema } from 'typebox';
import { mapPage, numericCursor, takePage } from '../../domain/common/paging.js';
import { copyJson } from '../../domain/common/plain-data.js';
import { validator } from '../../domain/common/validation.js';
import type { CollectionTable } from '../tables.js';
import { held } from './held.js';
import { type Collection, collection, loadRow, type Scope } from './store.js';

export interface HeldCollection<T> extends Collection<T> {
  /** The rows as they are shared, which must not be changed. For code that runs all the time. */
  peek(scope: Scope): readonly T[];
}

/** A collection that is held in memory whole. It is for a few hundred small rows at most. */
export function heldCollection<Schema extends TSchema>(table: CollectionTable, schema: Schema) {
  type Row = Static<Schema> & { id: number };
  const check = validator(schema);
  const inTable = collection(table, schema);

  const rows = held<readonly Row[]>({
    read: inTable.all,
    write(scope, stored, current) {
      const unseen = new Map(stored.map((row) => [row.id, row]));
      for (const row of current) {
        if (unseen.get(row.id) !== row) {
          inTable.put(scope, row);
        }
        unseen.delete(row.id);
      }
      for (const id of unseen.keys()) {
        inTable.remove(scope, id);
      }
    },
  });

  const store: HeldCollection<Row> = {
    name: inTable.name,
    peek: rows.get,
    get: (scope, id) => copyJson(rows.get(scope).find((row) => row.id === id)),
    all: (scope) => rows.get(scope).map(copyJson),
    page(scope, query) {
      const after = numericCursor(query) ?? 0;
      const later = rows.get(scope).filter(({ id }) => id > after);
      const page = takePage(later, query, ({ id }) => id);
      return mapPage(page, copyJson);
    },
    count: (scope) => rows.get(scope).length,
    put(scope, row) {
      const others = rows.get(scope).filter(({ id }) => id !== row.id);
      const place = others.findLastIndex(({ id }) => id < row.id) + 1;
      rows.set(scope, others.toSpliced(place, 0, copyJson(row)));
    },
    remove: (scope, id) => store.removeRange(scope, id, id),
    removeRange(scope, first, last) {
      const kept = rows.get(scope).filter(({ id }) => id < first || id > last);
      rows.set(scope, kept);
    },
    dump: (scope) => store.all(scope),
    load: (scope, value, pointer) => loadRow(store, scope, check(value, pointer) as Row, pointer),
  };
  return store;
}
