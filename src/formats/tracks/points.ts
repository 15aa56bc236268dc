// What the readers of every track format share.

import { parseWrittenTime } from '../../domain/common/time.js';
import { checkPointCount, type TrackPoint } from '../../domain/world/track.js';

/** A reader. It yields wherever it may pause. */
export type Reading = Generator<unknown, TrackPoint[]>;

/** Refuses too many as soon as there are. */
export function add(points: TrackPoint[], point: TrackPoint): void {
  checkPointCount(points.push(point));
}

/** Files often hold the same journey in several forms. These are given with the best one first. */
export function firstWithPoints(...forms: TrackPoint[][]): TrackPoint[] {
  return forms.find((points) => points.length > 0) ?? [];
}

/** NaN for whatever is not a number, blank text included. */
export function numberOf(value: unknown): number {
  const isNumeric = typeof value === 'number' || (typeof value === 'string' && value.trim() !== '');
  return isNumeric ? Number(value) : Number.NaN;
}

/** The phone's altitude is above the ellipsoid, as in ULP. Receivers give it above the sea, and the difference. */
export function altitudeOf(height: unknown, geoidSeparation?: unknown): number | undefined {
  const altitude = numberOf(height) + (numberOf(geoidSeparation) || 0);
  return Number.isFinite(altitude) ? altitude : undefined;
}

/** A time without an offset is UTC. A number counts seconds since 1970, or milliseconds if it is large. */
export function timeOf(value: unknown): number | undefined {
  if (typeof value === 'number') {
    const time = Math.round(Math.abs(value) < 1e11 ? value * 1000 : value);
    return Math.abs(time) < 1e14 ? time : undefined;
  }
  const written = typeof value === 'string' ? parseWrittenTime(value.trim()) : undefined;
  return written && written.wall - (written.offset ?? 0);
}

/** From longitude, latitude and altitude, in that order. */
export function pointOf([longitude, latitude, altitude]: unknown[], time?: unknown): TrackPoint {
  return {
    latitude: numberOf(latitude),
    longitude: numberOf(longitude),
    altitude: altitudeOf(altitude),
    time: timeOf(time),
  };
}
