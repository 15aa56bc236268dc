/** Rows drawn beyond each edge, so that a quick scroll shows no gap. */
const SPARE_ROWS = 8;

/** Which rows of a long list, all of one height, are worth drawing. `end` is exclusive. */
export function visibleRows(count: number, rowHeight: number, scrollTop: number, height: number) {
  const end = Math.min(count, Math.ceil((scrollTop + height) / rowHeight) + SPARE_ROWS);
  const onScreen = Math.ceil(height / rowHeight);
  // A list that has just shrunk is still scrolled past its end.
  const first = Math.min(Math.floor(scrollTop / rowHeight), count - onScreen);
  return { start: Math.max(0, first - SPARE_ROWS), end };
}

/** By how many places the row at `index` has moved, or if it is gone, the next one that is not. */
export function shiftAt<T extends { key: number }>(
  index: number,
  before: readonly T[],
  after: readonly T[],
): number {
  const places = new Map(after.map(({ key }, place) => [key, place]));
  for (const [offset, { key }] of before.slice(index).entries()) {
    const place = places.get(key);
    if (place !== undefined) {
      return place - (index + offset);
    }
  }
  return 0;
}
