// A position and a velocity from code phases and Dopplers.
import type { Position } from '../world/schema.js';
import type { Motion } from '../world/track.js';
import { type Ephemeris, isHealthy, type System } from './ephemeris.js';
import { added, azimuthOf, dot, lengthOf, observerAt, placeOf } from './geometry.js';
import { type GpsTime, unroll } from './gps-time.js';
import {
  type Accuracy,
  accuracyOf,
  dilutionOf,
  FEWEST_SATELLITES,
  fit,
  RANGE_ERROR,
} from './least-squares.js';
import type { SatelliteState } from './orbits.js';
import { LIGHT_MILLISECOND, type Sighting, senderOf, sight } from './sightings.js';
import { type Satellites, satellitesOf } from './sky.js';

export interface Measurement {
  system: System;
  number: number;
  /** The pseudorange in milliseconds, modulo `period`. All share an unknown offset. */
  phase: number;
  period: number;
  /** Metres per second. */
  rangeRate?: number;
}

export interface Measurements {
  time: GpsTime;
  items: Measurement[];
}

export interface Solution {
  position: Motion;
  accuracy: Accuracy;
}

interface Signal extends Measurement {
  ephemeris: Ephemeris;
  sender: SatelliteState;
}

const MOST_ROUNDS = 10;
/** Metres. */
const SETTLED = 0.001;
/** Metres. Ranges that disagree by more were given the wrong whole milliseconds, or the wrong time. */
const MOST_SCATTER = 500;
/** Metres per second. Slower than this is the rounding of the Dopplers, and is taken as none. */
const STILL = 0.14;
/** Metres. Rounded down, it is the highest altitude that ULP can carry. */
const HIGHEST = 32_767.5;

/**
 * Code phases repeat every 300 km, so `start` must be within about 75 km of the receiver.
 * Satellites that are unknown or unhealthy do not count.
 */
export function solve(
  { time, items }: Measurements,
  satellites: Satellites,
  start: Position,
): Solution | 'tooFewSatellites' | 'noFit' {
  const signals: Signal[] = [];
  for (const ephemeris of satellitesOf(satellites).filter(isHealthy)) {
    const { system, number } = ephemeris;
    const item = items.find((each) => each.system === system && each.number === number);
    if (item) {
      signals.push({ ...item, ephemeris, sender: senderOf(ephemeris, time) });
    }
  }

  if (signals.length < FEWEST_SATELLITES) {
    return 'tooFewSatellites';
  }

  let place = start;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const observer = observerAt(place);
    const seen = signals.map((signal) => ({
      signal,
      sighting: sight(signal.ephemeris, signal.sender, observer),
    }));
    const step = fit(rangeExcesses(seen));
    if (!step) {
      return 'noFit';
    }
    place = placeOf(added(observer.position, step.shift));
    if (lengthOf(step.shift) < SETTLED) {
      return solutionAt(place, seen, step.scatter) ?? 'noFit';
    }
  }
  return 'noFit';
}

type Seen = { signal: Signal; sighting: Sighting }[];

/** Each phase gets the whole periods that bring its excess nearest to that of the highest satellite. */
function rangeExcesses(seen: Seen) {
  const periods = new Set(seen.map(({ signal }) => signal.period));
  const [period = 1] = periods.size === 1 ? periods : [];
  const excesses = seen
    .toSorted((a, b) => b.sighting.elevation - a.sighting.elevation)
    .map(({ signal, sighting: { direction, pseudorange } }) => ({
      direction,
      excess: signal.phase * LIGHT_MILLISECOND - pseudorange,
    }));
  const first = excesses[0]?.excess ?? 0;
  return excesses.map(({ direction, excess }) => ({
    direction,
    excess: unroll(excess - first, period * LIGHT_MILLISECOND, 0),
  }));
}

function solutionAt(place: Position, seen: Seen, scatter: number): Solution | undefined {
  const dilution = dilutionOf(seen.map(({ sighting }) => sighting));
  // Four ranges always agree, but with wrong milliseconds on a point far off the ground.
  const isNearGround = Math.abs(place.altitude) < HIGHEST;
  if (!dilution || !isNearGround || scatter > MOST_SCATTER) {
    return undefined;
  }
  return {
    position: { ...place, ...motionAt(place, seen) },
    accuracy: accuracyOf(dilution, Math.max(RANGE_ERROR, scatter)),
  };
}

function motionAt(place: Position, seen: Seen): Partial<Motion> {
  const excesses = seen.flatMap(({ signal, sighting: { direction, rangeRate } }) =>
    signal.rangeRate === undefined ? [] : { direction, excess: signal.rangeRate - rangeRate },
  );
  const velocity = fit(excesses)?.shift;
  if (!velocity) {
    return {};
  }

  const observer = observerAt(place);
  const climb = dot(velocity, observer.up);
  const speed = lengthOf(added(velocity, observer.up, -climb));
  return {
    ...(speed < STILL ? { speed: 0 } : { speed, heading: azimuthOf(velocity, observer) }),
    verticalSpeed: Math.abs(climb) < STILL ? undefined : climb,
  };
}
