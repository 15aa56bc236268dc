// A path that the phone follows. Nothing ticks: where it is follows from the clock.
import geodesic from 'geographiclib-geodesic';
import { type Static, Type } from 'typebox';
import { HandsetError } from '../common/errors.js';
import { Count, Id, Nullable, optional, Strict } from '../common/schema.js';
import { modulo, SECOND } from '../common/time.js';
import { Position } from './schema.js';

const { WGS84 } = geodesic.Geodesic;

const MAX_POINTS = 200_000;
/** Metres per second, for a file without times. */
export const DEFAULT_SPEED = 10;

export interface TrackPoint {
  latitude: number;
  longitude: number;
  altitude?: number;
  time?: number;
}

const { latitude, longitude, altitude } = Position.properties;

/** A point, and the milliseconds from the start at which the phone is there. */
const Waypoint = Strict({ latitude, longitude, altitude, at: Count() });
export type Waypoint = Static<typeof Waypoint>;

/** A stretch of a track, which ends with the point that the next begins with. */
export const Leg = Strict({ id: Id, points: Type.Array(Waypoint, { minItems: 1 }) });

export type Leg = Static<typeof Leg>;

const Place = Strict({ latitude, longitude });
export type Place = Static<typeof Place>;

const summary = {
  points: Count(),
  first: Place,
  last: Place,
  durationSeconds: Nullable(
    Type.Number({ description: "By the file's own times, if it has any." }),
  ),
  playSeconds: Type.Number({ minimum: 0, description: 'How long the phone takes over it.' }),
  loop: Type.Boolean(),
};

export const TrackRow = Strict({
  ...summary,
  startedAt: Type.Integer(),
  legStarts: Type.Array(Count()),
  /** The id of its first leg, if that is not 1. A long track is written beside the one that it replaces. */
  firstLeg: Type.Optional(Id),
});
export type TrackRow = Static<typeof TrackRow>;

export const Track = Strict({ ...summary, position: Position }, { title: 'Route' });
export type Track = Static<typeof Track>;

export const PlayedPoint = Strict({
  latitude,
  longitude,
  seconds: Type.Number({ description: 'When the phone is there, from the start of the route.' }),
});
export type PlayedPoint = Static<typeof PlayedPoint>;

export const trackQuery = optional({
  speed: Type.Number({
    minimum: 0.01,
    maximum: 10_000,
    description: `Metres per second. Default: the file's own times, or else ${DEFAULT_SPEED}.`,
  }),
  loop: Type.Boolean({
    description: 'Starts again from the first point. Otherwise it stays at the end.',
  }),
});

export function checkPointCount(count: number): void {
  if (count > MAX_POINTS) {
    const detail = `A track has at most ${MAX_POINTS} points, and this has more.`;
    throw new HandsetError('KErrTooBig', detail);
  }
}

export function legIdsOf({ firstLeg = 1, legStarts }: TrackRow): { first: number; last: number } {
  return { first: firstLeg, last: firstLeg + legStarts.length - 1 };
}

export function metresBetween(from: TrackPoint, to: TrackPoint): number {
  return between(from, to).s12 ?? 0;
}

function between(from: TrackPoint, to: TrackPoint) {
  return WGS84.Inverse(from.latitude, from.longitude, to.latitude, to.longitude);
}

/** How far into a track the phone is, in milliseconds. */
export function progressOf({ startedAt, playSeconds, loop }: TrackRow, now: number): number {
  const length = Math.round(playSeconds * SECOND);
  return loop && length > 0 ? modulo(now - startedAt, length) : Math.max(0, now - startedAt);
}

/** A position with all that a receiver can tell. `verticalSpeed` is metres per second, upwards. */
export type Motion = Position & { verticalSpeed?: number };

/** Along the geodesic between two points, which across 180° is the short way. */
export function positionAt(points: Waypoint[], progress: number): Motion | undefined {
  const index = points.findLastIndex(({ at }) => at <= progress);
  const [from, to] = [points[index], points[index + 1]];
  if (!from || !to) {
    return (
      from && {
        latitude: from.latitude,
        longitude: from.longitude,
        altitude: from.altitude,
        speed: 0,
      }
    );
  }

  const climb = to.altitude - from.altitude;
  const share = (progress - from.at) / (to.at - from.at);
  const { s12: metres = 0, azi1 = 0 } = between(from, to);
  const {
    lat2 = 0,
    lon2 = 0,
    azi2 = 0,
  } = WGS84.Direct(from.latitude, from.longitude, azi1, metres * share);
  return {
    latitude: share === 0 ? from.latitude : lat2,
    longitude: share === 0 ? from.longitude : lon2,
    altitude: from.altitude + climb * share,
    speed: (metres * SECOND) / (to.at - from.at),
    verticalSpeed: climb === 0 ? undefined : (climb * SECOND) / (to.at - from.at),
    heading: metres > 0 ? modulo(azi2, 360) : undefined,
  };
}

/** The place that is so many metres to the east and to the north. */
export function movedBy({ latitude, longitude }: Place, east: number, north: number): Place {
  const azimuth = (Math.atan2(east, north) * 180) / Math.PI;
  const { lat2 = 0, lon2 = 0 } = WGS84.Direct(
    latitude,
    longitude,
    azimuth,
    Math.hypot(east, north),
  );
  return { latitude: lat2, longitude: lon2 };
}
