// Queries that Drizzle has built, run on SQLite directly. On each call Drizzle works out anew what
// its parameters are, which takes as long as a small query does. For the few that run all the time.
import { is, Placeholder, type Query } from 'drizzle-orm';
import type { Database } from './database.js';

interface Built {
  toSQL(): Query;
}

interface Select<Row> extends Built {
  _: { result: Row[] };
}

function compile(db: Database, query: Built) {
  const { sql, params } = query.toSQL();
  const names = params.map((param) => {
    if (!is(param, Placeholder)) {
      throw new Error(`Every value must be a named parameter: ${sql}`);
    }
    return param.name;
  });

  return {
    prepared: db.$client.prepare(sql),
    inOrder: (values: object) => names.map((name) => (values as Record<string, unknown>)[name]),
  };
}

/** A write, which gives the number of rows that it changed. */
export function statement(db: Database, query: Built): (values: object) => number {
  const { prepared, inOrder } = compile(db, query);
  return (values) => prepared.run(...inOrder(values)).changes;
}

/** A read of one text or number column, which gives its values without rows around them. */
export function column<Row>(db: Database, query: Select<Row>) {
  type Value = Row[keyof Row];
  const { prepared, inOrder } = compile(db, query);
  prepared.pluck();

  return {
    first: (values: object) => prepared.get(...inOrder(values)) as Value | undefined,
    all: (values: object) => prepared.all(...inOrder(values)) as Value[],
  };
}
