// Copies a phone's rows inside SQLite, without decoding them. The rows must have been written, so the
// command that copies a space must not have changed it.
import { getTableName } from 'drizzle-orm';
import { events, tokens } from '../tables.js';
import { type Database, prepared, type Scope } from './database.js';
import { openSpace, tablesInSpaces } from './spaces.js';

/** As in a snapshot, a copy has neither. */
const NOT_COPIED: string[] = [getTableName(events), getTableName(tokens)];

const statements = prepared(({ $client }) => {
  const copied = tablesInSpaces().filter(({ name }) => !NOT_COPIED.includes(name));
  return copied.map(({ name: table, columns }) => {
    // A row id is unique across spaces. New ones are handed out in the order of the old.
    const rowId = columns.find(({ primary }) => primary);
    const names = columns
      .filter((column) => column !== rowId && column.name !== 'space')
      .map(({ name }) => `"${name}"`);
    const bytes = names.map((name) => `total(octet_length(${name}))`).join(' + ');
    const order = rowId ? `order by "${rowId.name}"` : '';
    return {
      table,
      measure: $client.prepare<[number, number], { rows: number; bytes: number }>(
        `select count(*) as rows, ${bytes} as bytes
         from (select * from "${table}" where space = ? limit ?)`,
      ),
      copy: $client.prepare(
        `insert into "${table}" (space, ${names})
         select ?, ${names} from "${table}" where space = ? ${order}`,
      ),
    };
  });
});

/** How much a space holds, and in which tables. No table is counted past `mostRows`. */
export function measureSpace({ db, space }: Scope, mostRows: number) {
  const size = { tables: [] as string[], rows: 0, bytes: 0 };
  for (const { table, measure } of statements(db)) {
    const { rows = 0, bytes = 0 } = measure.get(space, mostRows) ?? {};
    size.rows += rows;
    size.bytes += bytes;
    if (rows > 0) {
      size.tables.push(table);
    }
  }
  return size;
}

/** Gives the new space, which is hidden. `tables` are those that have rows in the old. */
export function copySpace(db: Database, from: number, tables: string[]): number {
  const space = openSpace(db);
  for (const { table, copy } of statements(db)) {
    if (tables.includes(table)) {
      copy.run(space, from);
    }
  }
  return space;
}
