import { is, Placeholder, type Query } from 'drizzle-orm';
import type { Database } from './database.js';

/**
 * A write that Drizzle has built, run on SQLite directly. On each call Drizzle works out anew what
 * its parameters are, which takes as long as a small write does. For the few that run all the time.
 */
export function statement(db: Database, query: { toSQL(): Query }): (values: object) => number {
  const { sql, params } = query.toSQL();
  const prepared = db.$client.prepare(sql);
  const names = params.map((param) => {
    if (!is(param, Placeholder)) {
      throw new Error(`Every value must be a named parameter: ${sql}`);
    }
    return param.name;
  });

  return (values) => {
    const named = values as Record<string, unknown>;
    return prepared.run(...names.map((name) => named[name])).changes;
  };
}
