import { fieldError, type HandsetError, quote } from '../common/errors.js';
import { DAY, dayOf, modulo, parseWrittenTime, SECOND, type WrittenTime } from '../common/time.js';
import { fromWall, type Offsets, resolveTime, startOfDay } from '../common/zones.js';

export const FIRST_TIME = Date.UTC(1900, 0, 1);
export const LAST_TIME = Date.UTC(2100, 11, 31);
/** Later than any time, and still a number that SQL and JSON can hold. */
export const NEVER = 999_999_999_999_999;

/** Undated to-dos are at NEVER, so this reaches past it. */
export const ALL_TIME: Range = { from: -NEVER, to: NEVER + 1 };

/** From `from`, up to but not including `to`. */
export interface Range {
  from: number;
  to: number;
}

export function invalid(field: string, detail: string): HandsetError {
  return fieldError('SErrInvalidServiceArgument', field, detail);
}

/** Calendar files hold whole seconds, so the calendar does too. */
export function readWrittenTime(text: string, field: string): WrittenTime {
  const written = parseWrittenTime(text);
  if (!written) {
    const examples = '2027-01-04T09:00:00Z, 2027-01-04T09:00 or 2027-01-04';
    throw invalid(field, `"${field}" must be a time such as ${examples}, not ${quote(text)}.`);
  }
  return { ...written, wall: written.wall - modulo(written.wall, SECOND) };
}

export function isPossible(time: number): boolean {
  return time >= FIRST_TIME && time <= LAST_TIME;
}

export function checkPossible(time: number, field: string): number {
  if (!isPossible(time)) {
    throw invalid(field, `"${field}" must lie from 1900-01-01 to 2100-12-31T00:00:00Z.`);
  }
  return time;
}

export function endOfDay(zone: Offsets, day: number): number {
  return startOfDay(zone, day + 1) - SECOND;
}

/** The end of a rule. A date means all of that day. */
export function resolveUntil(zone: Offsets, written: WrittenTime): number {
  return written.isDate ? endOfDay(zone, dayOf(written.wall)) : resolveTime(zone, written);
}

/** Names an instance of a series. A date means that day, at the series' time of day. */
export function resolveInstance(zone: Offsets, written: WrittenTime, startWall: number): number {
  return written.isDate
    ? fromWall(zone, written.wall + modulo(startWall, DAY))
    : resolveTime(zone, written);
}

/** Nothing when neither end is given. */
export function readRange(
  query: { startRange?: string; endRange?: string },
  zone: Offsets,
): Range | undefined {
  if (query.startRange === undefined && query.endRange === undefined) {
    return undefined;
  }

  function read(field: 'startRange' | 'endRange', otherwise: number): number {
    // In a URL, the plus of an offset that nobody escaped arrives as a space.
    const text = query[field]?.replace(/(T[\d:.]+) (\d\d:?\d\d)$/i, '$1+$2');
    if (text === undefined) {
      return otherwise;
    }
    return resolveTime(zone, parseWrittenTime(text) ?? readWrittenTime(text, field));
  }

  const range = { from: read('startRange', -NEVER), to: read('endRange', NEVER) };
  if (range.to < range.from) {
    throw invalid('endRange', '"endRange" must not be before "startRange".');
  }
  return range;
}
