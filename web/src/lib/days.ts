// Days as `2027-01-04`, and wall times as `2027-01-04T09:00`: what date inputs and the API both take.

const MINUTE = 60_000;
const DAY = 24 * 60 * MINUTE;
const WEEK_LENGTH = 7;

/** A wall time has no zone, so its arithmetic is done as if it were UTC. */
const asUtc = (wall: string) => Date.parse(`${wall}Z`);
const asWall = (time: number) => new Date(time).toISOString().slice(0, 16);

export const dayOf = (wall: string) => wall.slice(0, 10);
export const monthOf = (day: string) => day.slice(0, 7);

export function addDays(day: string, count: number): string {
  return dayOf(asWall(Date.parse(day) + count * DAY));
}

export function daysBetween(first: string, last: string): number {
  return (Date.parse(last) - Date.parse(first)) / DAY;
}

/** The same day of another month, or that month's last if it is shorter. */
export function addMonths(day: string, count: number): string {
  const date = new Date(day);
  const [year, month] = [date.getUTCFullYear(), date.getUTCMonth() + count];
  const same = Date.UTC(year, month, date.getUTCDate());
  return dayOf(asWall(Math.min(same, Date.UTC(year, month + 1, 0))));
}

/** The whole weeks, from Monday, that cover the month of this day. */
export function weeksAround(day: string): string[][] {
  const first = `${monthOf(day)}-01`;
  const weekday = (new Date(first).getUTCDay() + 6) % WEEK_LENGTH;
  const length = Math.ceil((weekday + daysBetween(first, addMonths(first, 1))) / WEEK_LENGTH);
  return Array.from({ length }, (_week, row) =>
    Array.from({ length: WEEK_LENGTH }, (_day, column) =>
      addDays(first, row * WEEK_LENGTH + column - weekday),
    ),
  );
}

/** Moves `end` as far as the start has moved. All three are days, or all are wall times. */
export function follow(end: string, oldStart: string, newStart: string): string {
  const read = (text: string) => asUtc(text.includes('T') ? text : `${text}T00:00`);
  const moved = read(end) + read(newStart) - read(oldStart);
  return Number.isNaN(moved) ? end : asWall(moved).slice(0, end.length);
}

const formats = new Map<string, Intl.DateTimeFormat>();

export function wallOf(time: string | number, timeZone: string): string {
  // Swedish dates are written as ISO 8601 has them.
  const format =
    formats.get(timeZone) ??
    new Intl.DateTimeFormat('sv', { dateStyle: 'short', timeStyle: 'short', timeZone });
  formats.set(timeZone, format);
  return format.format(new Date(time)).replace(' ', 'T');
}

/** As the server reads it: a repeated time is its first round, and a skipped one has the old offset. */
export function instantOf(wall: string, timeZone: string): number {
  const time = asUtc(wall);
  const withOffsetAt = (near: number) => time - (asUtc(wallOf(near, timeZone)) - near);
  const [before, after] = [withOffsetAt(time - DAY), withOffsetAt(time + DAY)];
  return [before, after].find((instant) => wallOf(instant, timeZone) === wall) ?? before;
}
