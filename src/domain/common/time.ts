// Instants are milliseconds since 1970 in UTC. A wall time is a local date and time, counted the
// same way as if its zone were UTC. A day number is a wall time divided by DAY.

export const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;
const DAYS_IN_400_YEARS = 146_097;
/** From 1 March of the year 0. */
const DAYS_TO_1970 = 719_468;

const FIRST_WRITABLE = Date.parse('0000-01-01T00:00:00Z');
const LAST_WRITABLE = Date.parse('9999-12-31T23:59:59.999Z');

/** A time as someone wrote it. Without an offset it needs a zone to become an instant. */
export interface WrittenTime {
  wall: number;
  offset?: number;
  isDate: boolean;
}

export interface CivilDate {
  year: number;
  /** 1 to 12. */
  month: number;
  day: number;
}

export function modulo(value: number, divisor: number): number {
  return value - Math.floor(value / divisor) * divisor;
}

export function dayOf(wall: number): number {
  return Math.floor(wall / DAY);
}

/** 0 is Monday. */
export function weekdayOf(day: number): number {
  return modulo(day + 3, 7);
}

/** The day number of a date. Months and days past their end roll over. */
export function dayNumber(year: number, month: number, day: number): number {
  // Years are counted from March here, which puts the leap day last.
  const months = year * 12 + month - 3;
  const years = Math.floor(months / 12);
  const leapDays = Math.floor(years / 4) - Math.floor(years / 100) + Math.floor(years / 400);
  const sinceMarch = Math.floor((153 * (months - years * 12) + 2) / 5);
  return years * 365 + leapDays + sinceMarch + day - 1 - DAYS_TO_1970;
}

export function civilDate(day: number): CivilDate {
  // Rules ask this of every day that they pass, and a Date costs several times as much.
  // Years are counted from March here, which puts the leap day last.
  const sinceYearZero = day + DAYS_TO_1970;
  const era = Math.floor(sinceYearZero / DAYS_IN_400_YEARS);
  const dayOfEra = sinceYearZero - era * DAYS_IN_400_YEARS;
  const century = Math.min(3, Math.floor(dayOfEra / 36_524));
  const dayOfCentury = dayOfEra - century * 36_524;
  const yearOfCentury = Math.floor((4 * dayOfCentury + 3) / 1461);
  const dayOfYear = dayOfCentury - Math.floor((1461 * yearOfCentury) / 4);
  const sinceMarch = Math.floor((5 * dayOfYear + 2) / 153);

  return {
    year: era * 400 + century * 100 + yearOfCentury + (sinceMarch >= 10 ? 1 : 0),
    month: ((sinceMarch + 2) % 12) + 1,
    day: dayOfYear - Math.floor((153 * sinceMarch + 2) / 5) + 1,
  };
}

const MONTH_LENGTHS = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

export function daysInMonth(year: number, month: number): number {
  const isLeap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  return month === 2 && isLeap ? 29 : (MONTH_LENGTHS[month - 1] ?? 0);
}

const ISO_TIME =
  /^(\d{4})-?(\d\d)-?(\d\d)(?:[T ](\d\d):?(\d\d)(?::?(\d\d)(?:\.(\d+))?)?(Z|[+-]\d\d(?::?\d\d)?)?)?$/i;

/** Reads an ISO 8601 date or time, with or without separators and offset. */
export function parseWrittenTime(text: string): WrittenTime | undefined {
  const match = ISO_TIME.exec(text);
  if (!match) {
    return undefined;
  }

  const year = Number(match[1]);
  const month = Number(match[2]);
  const day = Number(match[3]);
  const hour = Number(match[4] ?? 0);
  const minute = Number(match[5] ?? 0);
  const second = Number(match[6] ?? 0);
  const millisecond = match[7] ? Number(match[7].slice(0, 3).padEnd(3, '0')) : 0;
  const offset = match[8] === undefined ? undefined : parseOffset(match[8]);

  // ISO 8601 also has 24:00:00, for the end of a day.
  const isOfDay = hour < 24 || (hour === 24 && minute + second + millisecond === 0);
  const isReal = day >= 1 && day <= daysInMonth(year, month) && isOfDay && minute < 60;
  if (!isReal || second > 60 || (match[8] !== undefined && offset === undefined)) {
    return undefined;
  }

  const timeOfDay = hour * HOUR + minute * MINUTE + second * SECOND + millisecond;
  const wall = dayNumber(year, month, day) * DAY + timeOfDay;
  return { wall, offset, isDate: match[4] === undefined };
}

/** Reads `Z`, `+2`, `-0330`, `+05:30` or `+005328`. */
export function parseOffset(text: string): number | undefined {
  if (text === 'Z' || text === 'z') {
    return 0;
  }
  const match = /^([+-]?)(\d\d?)(?::?([0-5]\d)(?::?([0-5]\d))?)?$/.exec(text);
  if (!match || Number(match[2]) > 23) {
    return undefined;
  }
  const size =
    Number(match[2]) * HOUR + Number(match[3] ?? 0) * MINUTE + Number(match[4] ?? 0) * SECOND;
  return match[1] === '-' ? 0 - size : size;
}

/** Reads a time that carries its own offset. */
export function parseTime(text: string): number | undefined {
  const written = parseWrittenTime(text);
  const time = written?.offset === undefined ? Number.NaN : written.wall - written.offset;
  // An offset can carry a time out of the years that can be written back with four digits.
  return time >= FIRST_WRITABLE && time <= LAST_WRITABLE ? time : undefined;
}

const OUR_FORM = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\dZ$/;

/** An entry may list 100,000 of these, and this is several times faster than `Date.parse`. */
function readOurForm(text: string): number {
  const pair = (at: number) => (text.charCodeAt(at) - 48) * 10 + text.charCodeAt(at + 1) - 48;
  const day = dayNumber(pair(0) * 100 + pair(2), pair(5), pair(8));
  return day * DAY + pair(11) * HOUR + pair(14) * MINUTE + pair(17) * SECOND;
}

/** Reads a time that a schema has checked, or that `formatTime` wrote. */
export function instant(text: string): number {
  const time = OUR_FORM.test(text) ? readOurForm(text) : parseTime(text);
  if (time === undefined) {
    throw new Error(`Not a time: ${text}`);
  }
  return time;
}

const TWO_DIGITS = Array.from({ length: 60 }, (_item, number) => String(number).padStart(2, '0'));

/** RFC 3339 in UTC, without a fraction when it is zero. */
export function formatTime(time: number): string {
  if (!Number.isInteger(time)) {
    return new Date(time).toISOString();
  }
  // A page of instances holds thousands of times, and this is several times faster than a Date.
  const day = dayOf(time);
  const ofDay = time - day * DAY;
  const hour = TWO_DIGITS[Math.floor(ofDay / HOUR)];
  const minute = TWO_DIGITS[Math.floor(ofDay / MINUTE) % 60];
  const second = TWO_DIGITS[Math.floor(ofDay / SECOND) % 60];
  const fraction = ofDay % SECOND === 0 ? '' : `.${String(ofDay % SECOND).padStart(3, '0')}`;
  return `${formatDate(day)}T${hour}:${minute}:${second}${fraction}Z`;
}

export function formatDate(dayNumber: number): string {
  const { year, month, day } = civilDate(dayNumber);
  return `${String(year).padStart(4, '0')}-${TWO_DIGITS[month]}-${TWO_DIGITS[day]}`;
}

export function milliseconds(seconds: number): number {
  return Math.round(seconds * SECOND);
}
