import { and, between, count, eq, gt, type Placeholder, type SQL, sql } from 'drizzle-orm';
import { getTableConfig } from 'drizzle-orm/sqlite-core';
import type { Static, TSchema } from 'typebox';
import { HandsetError } from '../../domain/common/errors.js';
import {
  limitOf,
  numericCursor,
  type Page,
  type PageQuery,
  takePage,
} from '../../domain/common/paging.js';
import { copyJson } from '../../domain/common/plain-data.js';
import { validator } from '../../domain/common/validation.js';
import { type CollectionTable, singletons } from '../tables.js';
import { prepared, type Scope } from './database.js';
import { held } from './held.js';
import { scan } from './scan.js';
import { column, statement } from './statement.js';

/** As SQL, because Drizzle takes several times longer to fill in a bare placeholder of an insert. */
export function param(name: string): SQL {
  return sql`${sql.placeholder(name)}`;
}

/** The parameter `limit`. Were it bare, SQLite would plan the query anew each time that it is bound. */
export const LIMIT = sql`${param('limit')} + 0` as unknown as Placeholder;

export type { Scope };

/** A part of a phone's state, as snapshots see it. */
export interface Store {
  /** Its section in a snapshot. */
  name: string;
  /**
   * Its rows, read as they are needed. A generator among them is a row that is a long list itself,
   * and `undefined` only offers a pause.
   */
  dump(scope: Scope): Iterable<unknown>;
  /** Checks and writes one row of a snapshot, found there at `pointer`. A long one may be loaded in steps. */
  load(scope: Scope, row: unknown, pointer: string): Generator<void> | void;
}

export function repeatedRow(pointer: string): HandsetError {
  const detail = `The row at ${pointer} repeats an earlier one.`;
  return new HandsetError('KErrArgument', detail, { errors: [{ pointer, detail }] });
}

export interface Collection<T> extends Store {
  get(scope: Scope, id: number): T | undefined;
  /** By ascending id. */
  all(scope: Scope): T[];
  page(scope: Scope, query: PageQuery): Page<T>;
  count(scope: Scope): number;
  put(scope: Scope, row: T): void;
  remove(scope: Scope, id: number): void;
  removeRange(scope: Scope, first: number, last: number): void;
  dump(scope: Scope): Iterable<T>;
}

export function collection<Schema extends TSchema>(table: CollectionTable, schema: Schema) {
  type Row = Static<Schema> & { id: number };
  const check = validator(schema);

  const queries = prepared((db) => {
    const inSpace = eq(table.space, param('space'));
    const byId = and(inSpace, eq(table.id, param('id')));
    const isLater = and(inSpace, gt(table.id, param('id')));
    const select = () => db.select({ data: table.data }).from(table);
    return {
      get: column(db, select().where(byId)),
      after: column(db, select().where(isLater).orderBy(table.id).limit(LIMIT)),
      each: scan(
        db,
        db.select({ id: table.id, data: table.data }).from(table).where(isLater).orderBy(table.id),
        ({ id }) => ({ id }),
      ),
      removeRange: db
        .delete(table)
        .where(and(inSpace, between(table.id, param('first'), param('last'))))
        .prepare(),
      count: db.select({ rows: count() }).from(table).where(inSpace).prepare(),
      put: statement(
        db,
        db
          .insert(table)
          .values({ space: param('space'), id: param('id'), data: param('data') })
          .onConflictDoUpdate({
            target: [table.space, table.id],
            set: { data: sql`excluded.data` },
          }),
      ),
      remove: db.delete(table).where(byId).prepare(),
    };
  });

  function after({ db, space }: Scope, id: number, limit: number): Row[] {
    const texts = queries(db).after.all({ space, id, limit });
    return texts.map((text) => JSON.parse(text));
  }

  const store: Collection<Row> = {
    name: getTableConfig(table).name,
    get({ db, space }, id) {
      const text = queries(db).get.first({ space, id });
      return text && JSON.parse(text);
    },
    all: (scope) => after(scope, 0, Number.MAX_SAFE_INTEGER),
    page(scope, query) {
      const rows = after(scope, numericCursor(query) ?? 0, limitOf(query) + 1);
      return takePage(rows, query, (row) => row.id);
    },
    count: ({ db, space }) => queries(db).count.get({ space })?.rows ?? 0,
    put({ db, space }, row) {
      queries(db).put({ space, id: row.id, data: JSON.stringify(row) });
    },
    remove({ db, space }, id) {
      queries(db).remove.run({ space, id });
    },
    removeRange({ db, space }, first, last) {
      queries(db).removeRange.run({ space, first, last });
    },
    *dump({ db, space }) {
      for (const { data } of queries(db).each({ space, id: 0 })) {
        yield JSON.parse(data);
      }
    },
    load: (scope, value, pointer) => loadRow(store, scope, check(value, pointer) as Row, pointer),
  };
  return store;
}

export function loadRow<Row extends { id: number }>(
  store: Pick<Collection<Row>, 'get' | 'put'>,
  scope: Scope,
  row: Row,
  pointer: string,
): void {
  if (store.get(scope, row.id)) {
    throw repeatedRow(pointer);
  }
  store.put(scope, row);
}

export interface Singleton<T> extends Store {
  /** A copy, which the caller may change. */
  get(scope: Scope): T;
  /** The value as it is shared, which must not be changed. For code that runs all the time. */
  peek(scope: Scope): Readonly<T>;
  set(scope: Scope, value: T): void;
}

const singletonQueries = prepared((db) => ({
  get: column(
    db,
    db
      .select({ data: singletons.data })
      .from(singletons)
      .where(and(eq(singletons.space, param('space')), eq(singletons.name, param('name')))),
  ),
  set: statement(
    db,
    db
      .insert(singletons)
      .values({ space: param('space'), name: param('name'), data: param('data') })
      .onConflictDoUpdate({
        target: [singletons.space, singletons.name],
        set: { data: sql`excluded.data` },
      }),
  ),
}));

/** A phone that never set the value reads `initial`, so a released `initial` must not change. */
export function singleton<Schema extends TSchema>(
  name: string,
  schema: Schema,
  initial: Static<Schema>,
) {
  type Value = Static<Schema>;
  const check = validator(schema);
  const unset = copyJson(initial);

  const row = held<Value | undefined>({
    read({ db, space }) {
      const text = singletonQueries(db).get.first({ space, name });
      return text && JSON.parse(text);
    },
    write({ db, space }, _stored, value) {
      singletonQueries(db).set({ space, name, data: JSON.stringify(value) });
    },
  });

  const store: Singleton<Value> = {
    name,
    get: (scope) => copyJson(store.peek(scope) as Value),
    peek(scope) {
      const value = row.get(scope);
      return (value === undefined ? unset : value) as Readonly<Value>;
    },
    set: (scope, value) => row.set(scope, copyJson(value)),
    dump: (scope) => [store.get(scope)],
    load(scope, value, pointer) {
      if (row.get(scope) !== undefined) {
        throw repeatedRow(pointer);
      }
      store.set(scope, check(value, pointer));
    },
  };
  return store;
}
