// A path that the phone follows. Nothing ticks: where it is follows from the clock.
import geodesic from 'geographiclib-geodesic';
import { type Static, Type } from 'typebox';
import { HandsetError } from './errors.js';
import { Count, Id, Nullable, optional, Strict } from './schema.js';
import { modulo, SECOND } from './time.js';
import { Position } from './world.js';

const { WGS84 } = geodesic.Geodesic;

const MAX_POINTS = 200_000;
/** Metres per second, for a file without times. */
const DEFAULT_SPEED = 10;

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

/** A stretch of a route, which ends with the point that the next begins with. */
export const Leg = Strict({ id: Id, points: Type.Array(Waypoint, { minItems: 1 }) });

const Place = Strict({ latitude, longitude });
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

export const RouteRow = Strict({
  ...summary,
  startedAt: Type.Integer(),
  legStarts: Type.Array(Count()),
});
export type RouteRow = Static<typeof RouteRow>;

export const Route = Strict({ ...summary, position: Position }, { title: 'Route' });
export type Route = Static<typeof Route>;

export const RoutePoint = Strict({
  latitude,
  longitude,
  seconds: Type.Number({ description: 'When the phone is there, from the start of the route.' }),
});
export type RoutePoint = Static<typeof RoutePoint>;

export const routeQuery = optional({
  speed: Type.Number({
    minimum: 0.01,
    maximum: 10_000,
    description: `Metres per second. Default: the file's own times, or else ${DEFAULT_SPEED}.`,
  }),
  loop: Type.Boolean({
    description: 'Starts again from the first point. Otherwise it stays at the end.',
  }),
});

/** Works out when the phone is at each point, yielding wherever it may pause. */
export function* planRoute(
  points: TrackPoint[],
  speed: number | undefined,
  fallbackAltitude: number,
) {
  checkPoints(points);
  const distances = [0];
  for (const [index, point] of points.slice(1).entries()) {
    yield distances.push(
      (distances[index] ?? 0) + (between(points[index] ?? point, point).s12 ?? 0),
    );
  }

  const ownTimes = timesOf(points, distances);
  const times =
    speed || !ownTimes
      ? distances.map((metres) => (metres / (speed ?? DEFAULT_SPEED)) * SECOND)
      : ownTimes;
  let height = points.find((point) => point.altitude !== undefined)?.altitude ?? fallbackAltitude;
  const waypoints = points.map((point, index): Waypoint => {
    height = Math.max(-32_767, Math.min(32_767, point.altitude ?? height));
    return {
      latitude: point.latitude,
      longitude: point.longitude,
      altitude: height,
      at: Math.round(times[index] ?? 0),
    };
  });
  return { waypoints, durationSeconds: ownTimes ? (ownTimes.at(-1) ?? 0) / SECOND : null };
}

/** Readers call this before they build the points, so that too many are refused quickly. */
export function withinPointLimit<T>(points: T[]): T[] {
  if (points.length > MAX_POINTS) {
    throw new HandsetError(
      'KErrTooBig',
      `A route has at most ${MAX_POINTS} points, and this has more.`,
    );
  }
  return points;
}

function checkPoints(points: TrackPoint[]): void {
  withinPointLimit(points);
  const bad = points.findIndex(
    (point) => !(Math.abs(point.latitude) <= 90 && Math.abs(point.longitude) <= 180),
  );
  if (bad >= 0) {
    throw new HandsetError('KErrArgument', `Point ${bad + 1} has no valid latitude and longitude.`);
  }
}

/** From the first point, and never backwards. A point without a time gets one by its distance. */
function timesOf(points: TrackPoint[], distances: number[]): number[] | undefined {
  const timed = [...points.keys()].filter((index) => points[index]?.time !== undefined);
  const start = points[timed[0] ?? 0]?.time;
  if (start === undefined || (timed.length < 2 && points.length > 1)) {
    return undefined;
  }

  const times: number[] = [];
  for (const index of timed) {
    const from = { time: times.at(-1) ?? 0, distance: distances[times.length - 1] ?? 0 };
    const duration = Math.max(0, (points[index]?.time ?? 0) - start - from.time);
    const length = (distances[index] ?? 0) - from.distance;
    while (times.length < index) {
      times.push(
        from.time + (duration * ((distances[times.length] ?? 0) - from.distance)) / (length || 1),
      );
    }
    times.push(from.time + duration);
  }
  return points.map((_point, index) => times[index] ?? times.at(-1) ?? 0);
}

function between(from: TrackPoint, to: TrackPoint) {
  return WGS84.Inverse(from.latitude, from.longitude, to.latitude, to.longitude);
}

/** How far into a route the phone is, in milliseconds. */
export function progressOf({ startedAt, playSeconds, loop }: RouteRow, now: number): number {
  const length = Math.round(playSeconds * SECOND);
  return loop && length > 0 ? modulo(now - startedAt, length) : Math.max(0, now - startedAt);
}

/** Along the geodesic between two points, which across 180° is the short way. */
export function positionAt(points: Waypoint[], progress: number): Position | undefined {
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
    altitude: from.altitude + (to.altitude - from.altitude) * share,
    speed: (metres * SECOND) / (to.at - from.at),
    heading: metres > 0 ? modulo(azi2, 360) : undefined,
  };
}
