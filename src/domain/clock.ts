import { type Static, Type } from 'typebox';
import { Duration, secondsOf } from './common/duration.js';
import { fieldError } from './common/errors.js';
import { Enum, optional, Strict, Time } from './common/schema.js';
import { DAY, instant, SECOND } from './common/time.js';

const EARLIEST = Date.UTC(1900, 0, 1);
const LATEST = Date.UTC(9000, 0, 1);
const MAX_ADVANCE_SECONDS = (100 * 366 * DAY) / SECOND;

export const Clock = Strict(
  {
    mode: Enum(['realtime', 'manual'], {
      description: 'A manual clock moves only when it is advanced or set.',
    }),
    now: Time(),
    rate: Type.Number({
      minimum: 1e-6,
      maximum: 1e9,
      description: 'Virtual seconds per real second, in realtime mode.',
    }),
  },
  { title: 'Clock' },
);
export type Clock = Static<typeof Clock>;

export const ClockSettings = Strict(optional(Clock.properties), { title: 'ClockSettings' });
export type ClockSettings = Static<typeof ClockSettings>;

export const Advance = Strict({
  seconds: Type.Unsafe<number | string>({ ...Duration, maximum: MAX_ADVANCE_SECONDS }),
});

export function secondsToAdvance({ seconds }: Static<typeof Advance>): number {
  const total = secondsOf(seconds);
  if (total > MAX_ADVANCE_SECONDS) {
    throw fieldError('KErrArgument', 'seconds', 'One advance is at most 100 years.');
  }
  return total;
}

/** A clock is a reading and the real time at which it was taken, so it needs no ticking. */
export interface ClockState {
  mode: Clock['mode'];
  rate: number;
  reading: number;
  readAt: number;
}

export function startClock(settings: ClockSettings, systemNow: number): ClockState {
  return {
    mode: settings.mode ?? 'realtime',
    rate: settings.rate ?? 1,
    reading: settings.now === undefined ? systemNow : checkReading(instant(settings.now), 'now'),
    readAt: systemNow,
  };
}

export function readClock(clock: ClockState, systemNow: number): number {
  if (clock.mode === 'manual') {
    return clock.reading;
  }
  const elapsed = Math.max(0, systemNow - clock.readAt);
  return Math.min(LATEST, clock.reading + Math.floor(elapsed * clock.rate));
}

/** The real time at which the clock will show `due`, or null if it never will by itself. */
export function systemTimeOf(clock: ClockState, due: number): number | null {
  if (clock.mode === 'manual' || due > LATEST) {
    return null;
  }
  const wait = Math.ceil((due - clock.reading) / clock.rate);
  return Math.min(Number.MAX_SAFE_INTEGER, clock.readAt + wait);
}

export function checkReading(time: number, field: string): number {
  if (time < EARLIEST || time > LATEST) {
    throw fieldError('KErrArgument', field, 'A clock must stay between the years 1900 and 9000.');
  }
  return time;
}
