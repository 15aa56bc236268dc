// Earth-fixed vectors in metres, and places on the WGS 84 ellipsoid.
import { modulo } from '../common/time.js';
import type { Position } from '../world/schema.js';
import type { Motion } from '../world/track.js';

export type Vector = [x: number, y: number, z: number];

export const DEGREE = Math.PI / 180;
export const SPEED_OF_LIGHT = 299_792_458;
/** Radians per second. */
export const EARTH_ROTATION = 7.292_115_146_7e-5;

const EQUATOR_RADIUS = 6_378_137;
const FLATTENING = 1 / 298.257_223_563;
const ECCENTRICITY_SQUARED = FLATTENING * (2 - FLATTENING);

export function dot(a: Vector, b: Vector): number {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

export function cross(a: Vector, b: Vector): Vector {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

export function lengthOf(vector: Vector): number {
  return Math.sqrt(dot(vector, vector));
}

export function scaled([x, y, z]: Vector, factor: number): Vector {
  return [x * factor, y * factor, z * factor];
}

/** `a` plus `b` times a factor. */
export function added(a: Vector, b: Vector, factor = 1): Vector {
  return [a[0] + b[0] * factor, a[1] + b[1] * factor, a[2] + b[2] * factor];
}

/** Someone on or near the Earth, with the directions of the local horizon. */
export interface Observer {
  position: Vector;
  velocity: Vector;
  east: Vector;
  north: Vector;
  up: Vector;
}

function normalRadius(sinLatitude: number): number {
  return EQUATOR_RADIUS / Math.sqrt(1 - ECCENTRICITY_SQUARED * sinLatitude ** 2);
}

export function observerAt(place: Motion): Observer {
  const { altitude, speed = 0, heading = 0, verticalSpeed = 0 } = place;
  const sinLat = Math.sin(place.latitude * DEGREE);
  const cosLat = Math.cos(place.latitude * DEGREE);
  const sinLon = Math.sin(place.longitude * DEGREE);
  const cosLon = Math.cos(place.longitude * DEGREE);
  const east: Vector = [-sinLon, cosLon, 0];
  const north: Vector = [-sinLat * cosLon, -sinLat * sinLon, cosLat];
  const up: Vector = [cosLat * cosLon, cosLat * sinLon, sinLat];

  const radius = normalRadius(sinLat);
  const position = scaled(up, radius + altitude);
  position[2] -= radius * ECCENTRICITY_SQUARED * sinLat;
  const ahead = added(scaled(east, Math.sin(heading * DEGREE)), north, Math.cos(heading * DEGREE));
  return { position, velocity: added(scaled(ahead, speed), up, verticalSpeed), east, north, up };
}

/** The height is found along the normal, so the poles need no special care. */
export function placeOf([x, y, z]: Vector): Position {
  const fromAxis = Math.hypot(x, y);
  let alongNormal = z;
  let radius = EQUATOR_RADIUS;
  for (let round = 0; round < 6; round++) {
    const sinLat = alongNormal / Math.hypot(fromAxis, alongNormal);
    radius = normalRadius(sinLat);
    alongNormal = z + radius * ECCENTRICITY_SQUARED * sinLat;
  }
  return {
    latitude: Math.atan2(alongNormal, fromAxis) / DEGREE,
    longitude: Math.atan2(y, x) / DEGREE,
    altitude: Math.hypot(fromAxis, alongNormal) - radius,
  };
}

/** Degrees clockwise from north. */
export function azimuthOf(direction: Vector, { east, north }: Observer): number {
  return modulo(Math.atan2(dot(direction, east), dot(direction, north)) / DEGREE, 360);
}
