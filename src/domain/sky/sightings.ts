// What a receiver sees of the satellites. There is no atmosphere, multipath or noise.
import { SECOND } from '../common/time.js';
import { type Ephemeris, isHealthy } from './ephemeris.js';
import {
  added,
  azimuthOf,
  DEGREE,
  dot,
  EARTH_ROTATION,
  lengthOf,
  type Observer,
  SPEED_OF_LIGHT,
  scaled,
  type Vector,
} from './geometry.js';
import type { GpsTime } from './gps-time.js';
import { type SatelliteState, stateAt } from './orbits.js';

export interface Sighting<E extends Ephemeris = Ephemeris> {
  ephemeris: E;
  /** Degrees. */
  azimuth: number;
  elevation: number;
  /** A unit vector from the observer. */
  direction: Vector;
  /** Metres that the signal travelled, and how fast that grows. */
  range: number;
  rangeRate: number;
  /** The range by the satellite's clock and a perfect one of the receiver. */
  pseudorange: number;
}

/** Metres that light goes in a millisecond, which is also the length of the GPS code. */
export const LIGHT_MILLISECOND = SPEED_OF_LIGHT / SECOND;

/** Milliseconds. The true time is so near to this that a straight line makes up the difference. */
const USUAL_TRAVEL = 80;

/** About where the satellite was when it sent what arrives at this time. */
export function senderOf(ephemeris: Ephemeris, arrival: GpsTime): SatelliteState {
  return stateAt(ephemeris, arrival - USUAL_TRAVEL);
}

/** The Earth turns on while a signal is on its way. */
function afterTurning([x, y, z]: Vector, seconds: number): Vector {
  const angle = EARTH_ROTATION * seconds;
  const cosine = 1 - (angle * angle) / 2;
  return [x * cosine + y * angle, y * cosine - x * angle, z];
}

export function sight<E extends Ephemeris>(
  ephemeris: E,
  sender: SatelliteState,
  observer: Observer,
): Sighting<E> {
  let line = added(sender.position, observer.position, -1);
  let travel = 0;
  for (let round = 0; round < 2; round++) {
    travel = lengthOf(line) / SPEED_OF_LIGHT;
    const sentFrom = added(sender.position, sender.velocity, USUAL_TRAVEL / SECOND - travel);
    line = added(afterTurning(sentFrom, travel), observer.position, -1);
  }

  const range = lengthOf(line);
  const direction = scaled(line, 1 / range);
  const groupDelay = ephemeris.system === 'glonass' ? 0 : ephemeris.groupDelay;
  return {
    ephemeris,
    azimuth: azimuthOf(direction, observer),
    elevation: Math.asin(Math.max(-1, Math.min(1, dot(direction, observer.up)))) / DEGREE,
    direction,
    range,
    rangeRate: dot(added(afterTurning(sender.velocity, travel), observer.velocity, -1), direction),
    pseudorange: range - SPEED_OF_LIGHT * (sender.clockBias - groupDelay),
  };
}

export function sightAt<E extends Ephemeris>(
  ephemeris: E,
  time: GpsTime,
  observer: Observer,
): Sighting<E> {
  return sight(ephemeris, senderOf(ephemeris, time), observer);
}

/** Those at or above an elevation, healthy or not, with the highest first. */
export function sightingsAbove<E extends Ephemeris>(
  mask: number,
  satellites: E[],
  time: GpsTime,
  observer: Observer,
): Sighting<E>[] {
  return satellites
    .map((ephemeris) => sightAt(ephemeris, time, observer))
    .filter(({ elevation }) => elevation >= mask)
    .sort((a, b) => b.elevation - a.elevation);
}

/** The carrier-to-noise density in dB-Hz, as under an open sky. */
export function strengthOf({ elevation }: Sighting): number {
  return Math.round(30 + 18 * Math.sin(elevation * DEGREE));
}

/** Degrees. A cell's place is rough, so a satellite lower than this may be below the client's horizon. */
export const ASSISTANCE_MASK = 1;

export interface Prediction extends Sighting {
  /** Metres per second squared. */
  rangeAcceleration: number;
}

/** What a receiver at rest should search for. */
export function predictionsOf(
  satellites: Ephemeris[],
  time: GpsTime,
  observer: Observer,
): Prediction[] {
  const sightings = sightingsAbove(ASSISTANCE_MASK, satellites.filter(isHealthy), time, observer);
  return sightings.map((sighting) => {
    const later = sightAt(sighting.ephemeris, time + SECOND, observer);
    return { ...sighting, rangeAcceleration: later.rangeRate - sighting.rangeRate };
  });
}
