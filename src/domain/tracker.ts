// The phone's own receiver, reporting where it is at a steady pace.
import { type Static, Type } from 'typebox';
import { seededNormal } from './common/random.js';
import { Strict } from './common/schema.js';
import { formatTime, modulo } from './common/time.js';
import { defineEvent } from './events.js';
import type { Accuracy } from './sky/least-squares.js';
import { GPS_ACCURACY } from './supl/positions.js';
import { Fix } from './supl/schema.js';
import type { Position } from './world/schema.js';
import { movedBy } from './world/track.js';

/** The error wanders from one independent draw to the next over this many fixes. */
const FIXES_PER_DRAW = 6;

const interval = Type.Number({ minimum: 0.1, maximum: 86_400, description: 'Seconds.' });
const noise = Type.Number({
  minimum: 0,
  maximum: 10_000,
  description: 'The standard deviation of the error to the east and to the north, in metres.',
});

export const Tracker = Strict({ interval, noise }, { title: 'Tracker' });
export type Tracker = Static<typeof Tracker>;

export const NewTracker = Strict({ interval, noise: Type.Optional(noise) });
export type NewTracker = Static<typeof NewTracker>;

export const trackerEvents = {
  fix: defineEvent(
    'tracker',
    'fix',
    'The tracker has a position.',
    Strict({ position: Fix }),
    'Location',
  ),
};

/** What the receiver reports as its fix `number`. The error follows from that, so it needs no row. */
export function trackerFix(
  truth: Position,
  time: number,
  { noise, seed, number }: { noise: number; seed: number | string; number: number },
  accuracy: Accuracy,
): Fix {
  const errorTo = (direction: string) => noise * drift(`${seed}/tracker/${direction}`, number);
  const fix = exactFix(truth, time);
  fix.horizontalAccuracy = Math.max(accuracy.horizontal, noise);
  fix.verticalAccuracy = accuracy.vertical;
  if (noise > 0) {
    Object.assign(fix, movedBy(truth, errorTo('east'), errorTo('north')));
  }
  return fix;
}

export function exactFix(truth: Position, time: number): Fix {
  return {
    time: formatTime(time),
    latitude: truth.latitude,
    longitude: truth.longitude,
    altitude: truth.altitude,
    horizontalAccuracy: GPS_ACCURACY,
    verticalAccuracy: GPS_ACCURACY,
    heading: modulo(truth.heading ?? 0, 360),
    horizontalSpeed: truth.speed ?? 0,
  };
}

/** The weights are a cosine and a sine, which keeps the standard deviation at 1 all the way. */
function drift(stream: string, number: number): number {
  const draw = Math.floor(number / FIXES_PER_DRAW);
  const angle = ((number % FIXES_PER_DRAW) / FIXES_PER_DRAW) * (Math.PI / 2);
  return (
    Math.cos(angle) * seededNormal(stream, draw) + Math.sin(angle) * seededNormal(stream, draw + 1)
  );
}
