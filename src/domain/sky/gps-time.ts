import { DAY, modulo, SECOND } from '../common/time.js';

/** Milliseconds since 6 January 1980, with no leap seconds. All of the sky is kept in this scale. */
export type GpsTime = number;

export const WEEK = 7 * DAY;
export const GPS_EPOCH = Date.UTC(1980, 0, 6);

/** The days that followed a leap second, since GPS time began. */
const AFTER_LEAPS = [
  ...[1981, 1982, 1983, 1985, 1992, 1993, 1994, 1997, 2012, 2015].map((year) => Date.UTC(year, 6)),
  ...[1988, 1990, 1991, 1996, 1999, 2006, 2009, 2017].map((year) => Date.UTC(year, 0)),
].sort((a, b) => a - b);

export function gpsTimeOf(instant: number): GpsTime {
  const leaps = AFTER_LEAPS.findLastIndex((day) => day <= instant) + 1;
  return instant - GPS_EPOCH + leaps * SECOND;
}

/** By how many seconds GPS time is ahead of UTC. */
export function leapSecondsAt(time: GpsTime): number {
  const hasPassed = (day: number, index: number) => day - GPS_EPOCH + (index + 1) * SECOND <= time;
  return AFTER_LEAPS.findLastIndex(hasPassed) + 1;
}

export function utcOf(time: GpsTime): number {
  return time + GPS_EPOCH - leapSecondsAt(time) * SECOND;
}

/** The day at whose end the latest leap second came. In the week, 1 is Sunday. */
export function lastLeapAt(time: GpsTime): { week: number; day: number } {
  const after = AFTER_LEAPS[leapSecondsAt(time) - 1];
  const lastDay = after === undefined ? 0 : after - GPS_EPOCH - DAY;
  return { week: weekOf(lastDay), day: modulo(lastDay, WEEK) / DAY + 1 };
}

export function weekOf(time: GpsTime): number {
  return Math.floor(time / WEEK);
}

export function secondsOfWeek(time: GpsTime): number {
  return modulo(time, WEEK) / SECOND;
}

/** The value nearest to `near` that leaves this remainder. It undoes a counter's roll-over. */
export function unroll(remainder: number, period: number, near: number): number {
  return remainder + Math.round((near - remainder) / period) * period;
}
