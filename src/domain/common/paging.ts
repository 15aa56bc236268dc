import { type TSchema, Type } from 'typebox';
import { fieldError, type HandsetError } from './errors.js';
import { Int, Nullable, optional, Strict, Text } from './schema.js';

const DEFAULT_LIMIT = 100;

export const pageQuery = optional({
  limit: Int(1, 1000, `How many items at most. Default ${DEFAULT_LIMIT}.`),
  cursor: Text(200, 'The `next` of the previous page.'),
});

export const waitQuery = optional({
  wait: Type.Number({ minimum: 0, maximum: 300, description: 'Real seconds to wait at most.' }),
});

export interface PageQuery {
  limit?: number;
  cursor?: string;
}

export interface Page<T> {
  items: T[];
  next: string | null;
}

export function Page<T extends TSchema>(item: T) {
  return Strict({
    items: Type.Array(item),
    next: Nullable(Type.String({ description: 'The cursor of the next page; null on the last.' })),
  });
}

export function limitOf(query: PageQuery): number {
  return query.limit ?? DEFAULT_LIMIT;
}

export function badCursor(): HandsetError {
  return fieldError('KErrArgument', 'cursor', 'Use the "next" of the previous page as the cursor.');
}

export function numericCursor(query: PageQuery): number | undefined {
  if (query.cursor !== undefined && !/^-?\d{1,15}$/.test(query.cursor)) {
    throw badCursor();
  }
  return query.cursor === undefined ? undefined : Number(query.cursor);
}

/** Takes one page from items that start after the cursor, reading one more than it returns. */
export function takePage<T>(
  items: Iterable<T>,
  query: PageQuery,
  cursorOf: (item: T) => string | number,
): Page<T> {
  const limit = limitOf(query);
  const taken: T[] = [];
  for (const item of items) {
    const last = taken[limit - 1];
    if (last !== undefined) {
      return { items: taken, next: String(cursorOf(last)) };
    }
    taken.push(item);
  }
  return { items: taken, next: null };
}

/** One page of a whole list that ascends by `rank`. */
export function pageOf<T>(items: T[], query: PageQuery, rank: (item: T) => number): Page<T> {
  const after = numericCursor(query) ?? -Infinity;
  const remaining = items.filter((item) => rank(item) > after);
  return takePage(remaining, query, rank);
}

/** One page of a short list whose items have no rank but their place. */
export function pageByPosition<T>(items: T[], query: PageQuery): Page<T> {
  const page = pageOf([...items.entries()], query, ([position]) => position);
  return mapPage(page, ([, item]) => item);
}

export function mapPage<T, U>(page: Page<T>, present: (item: T) => U): Page<U> {
  return { items: page.items.map((item) => present(item)), next: page.next };
}
