import { fillPlaceholders, type Query } from 'drizzle-orm';
import { MEGABYTE } from '../../domain/common/sizes.js';
import type { Database } from './database.js';

/** Many callers want only a few rows, so each read takes twice as many as the last. */
const ROWS_IN_FIRST_READ = 16;
const ROWS_PER_READ = 128;
const BYTES_PER_READ = MEGABYTE;

type Values = Record<string, unknown>;

interface Select<Row> {
  _: { selectedFields: object; result: Row[] };
  toSQL(): Query;
}

/**
 * Reads the rows of an ordered query as they are needed, a few at a time however large each is. No
 * statement stays open between reads, so the caller may pause or write. `resume` gives the values
 * that make the query go on after a row.
 */
export function scan<Row extends object>(
  db: Database,
  select: Select<Row>,
  resume: (last: Row) => Values,
): (values: Values) => Generator<Row> {
  const { sql, params } = select.toSQL();
  const statement = db.$client.prepare<unknown[], unknown[]>(sql).raw();
  const names = Object.keys(select._.selectedFields);

  function read(values: Values, most: number): { rows: Row[]; hasMore: boolean } {
    const rows: Row[] = [];
    let bytes = 0;
    for (const columns of statement.iterate(...fillPlaceholders(params, values))) {
      const row: Values = {};
      for (const [index, name] of names.entries()) {
        row[name] = columns[index];
        bytes += (columns[index] as { length?: number } | null)?.length ?? 0;
      }
      if (rows.push(row as Row) === most || bytes > BYTES_PER_READ) {
        return { rows, hasMore: true };
      }
    }
    return { rows, hasMore: false };
  }

  return function* (values) {
    let most = ROWS_IN_FIRST_READ;
    let batch = read(values, most);
    yield* batch.rows;
    while (batch.hasMore) {
      most = Math.min(2 * most, ROWS_PER_READ);
      batch = read({ ...values, ...resume(batch.rows.at(-1) as Row) }, most);
      yield* batch.rows;
    }
  };
}
