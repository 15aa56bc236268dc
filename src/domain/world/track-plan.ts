// From the points of a file, with the faults that receivers leave in them, to a track that can be played.
import { HandsetError } from '../common/errors.js';
import { DAY, SECOND } from '../common/time.js';
import { DEFAULT_SPEED, metresBetween, type TrackPoint, type Waypoint } from './track.js';

const YEAR = 366 * DAY;
/** A track that comes this close to 0, 0 may really pass through it. */
const NEAR_ORIGIN = 200_000;
/** Metres per second. */
const SLOWEST = 0.01;
const ORIGIN = { latitude: 0, longitude: 0 };

export interface Plan {
  waypoints: Waypoint[];
  durationSeconds: number | null;
}

/** A point that has a time. */
interface Stamp {
  index: number;
  time: number;
}

/** Works out when the phone is at each point, yielding wherever it may pause. */
export function* planTrack(
  track: TrackPoint[],
  speed: number | undefined,
  fallbackAltitude: number,
): Generator<unknown, Plan> {
  checkPoints(track);
  const points = yield* withoutLostFixes(track);
  const distances = yield* distancesAlong(points);
  const stamps = yield* soundStamps(points);
  yield;
  const own = stamps && timesOf(stamps, distances);
  yield;
  const times = speed || !own ? distances.map((metres) => lasts(metres, speed)) : own.times;

  const waypoints: Waypoint[] = [];
  let altitude = points.find((point) => point.altitude !== undefined)?.altitude ?? fallbackAltitude;
  for (const [index, { latitude, longitude, altitude: given }] of points.entries()) {
    altitude = Math.max(-32_767, Math.min(32_767, given ?? altitude));
    yield waypoints.push({ latitude, longitude, altitude, at: Math.round(times[index] ?? 0) });
  }
  return { waypoints, durationSeconds: own ? Math.round(own.duration) / SECOND : null };
}

function lasts(metres: number, speed = DEFAULT_SPEED): number {
  return (metres / speed) * SECOND;
}

function checkPoints(points: TrackPoint[]): void {
  const bad = points.findIndex(
    (point) => !(Math.abs(point.latitude) <= 90 && Math.abs(point.longitude) <= 180),
  );
  if (bad >= 0) {
    throw new HandsetError('KErrArgument', `Point ${bad + 1} has no valid latitude and longitude.`);
  }
}

function* distancesAlong(points: TrackPoint[]): Generator<unknown, number[]> {
  const distances: number[] = [];
  let total = 0;
  for (const [index, point] of points.entries()) {
    total += metresBetween(points[index - 1] ?? point, point);
    yield distances.push(total);
  }
  return distances;
}

/** Receivers write 0, 0 when they have no fix. A line that was drawn by hand may well start there. */
function* withoutLostFixes(points: TrackPoint[]): Generator<unknown, TrackPoint[]> {
  const others = points.filter(({ latitude, longitude }) => latitude !== 0 || longitude !== 0);
  const isDrawn = others.length === 1 && others[0]?.time === undefined;
  if (others.length === points.length || others.length === 0 || isDrawn) {
    return points;
  }

  let nearest = Infinity;
  let longestStep = 0;
  for (const [index, point] of others.entries()) {
    nearest = Math.min(nearest, metresBetween(point, ORIGIN));
    longestStep = Math.max(longestStep, metresBetween(others[index - 1] ?? point, point));
    yield;
  }
  return nearest <= Math.max(NEAR_ORIGIN, 2 * longestStep) ? points : others;
}

/** The times that can be believed. Nothing if they say nothing of how fast the phone goes. */
function* soundStamps(points: TrackPoint[]): Generator<unknown, Stamp[] | undefined> {
  const eras = yield* erasOf(points);
  yield;
  if (points.length === 1) {
    return eras[0];
  }
  // A clock that was never set stands still, and one that rolled over for a while returns.
  const ticking = eras.filter((era) => era.some(({ time }) => time !== era[0]?.time));
  const startOf = (era: Stamp[]) => era[0]?.index ?? 0;
  const endOf = (era: Stamp[]) => era.at(-1)?.index ?? 0;
  const [widest = []] = ticking.toSorted((a, b) => endOf(b) - startOf(b) - (endOf(a) - startOf(a)));
  const isInside = (era: Stamp[]) => startOf(era) > startOf(widest) && endOf(era) < endOf(widest);
  const stamps = ticking.filter((era) => !isInside(era)).flat();
  return stamps.length > 0 ? stamps.sort((a, b) => a.index - b.index) : undefined;
}

/** Sorts the times into groups that are more than a year apart. Nearly always there is one. */
function* erasOf(points: TrackPoint[]): Generator<unknown, Stamp[][]> {
  const stamps: Stamp[] = [];
  for (const [index, { time }] of points.entries()) {
    if (time !== undefined) {
      yield stamps.push({ index, time });
    }
  }
  stamps.sort((a, b) => a.time - b.time);

  const eras: Stamp[][] = [];
  for (const [place, stamp] of stamps.entries()) {
    if (stamp.time - (stamps[place - 1]?.time ?? -Infinity) > YEAR) {
      eras.push([]);
    }
    yield eras.at(-1)?.push(stamp);
  }
  return eras.map((era) => era.sort((a, b) => a.index - b.index));
}

/**
 * Milliseconds from the first point. A step back in time or across years goes at the default speed.
 * Points without a time get one by their distance, at either end by the mean speed of the rest.
 */
function timesOf(stamps: Stamp[], distances: number[]): { times: number[]; duration: number } {
  const distanceAt = (stamp?: Stamp) => distances[stamp?.index ?? 0] ?? 0;
  const times = distances.map(() => 0);
  let duration = 0;

  for (const [place, to] of stamps.entries()) {
    const from = stamps[place - 1] ?? to;
    const length = distanceAt(to) - distanceAt(from);
    const written = to.time - from.time;
    const step = written < 0 || written > YEAR ? lasts(length) : written;
    for (let index = from.index + 1; index < to.index; index++) {
      times[index] =
        duration + (step * ((distances[index] ?? 0) - distanceAt(from))) / (length || 1);
    }
    duration += step;
    times[to.index] = duration;
  }

  const [first, last] = [stamps[0], stamps.at(-1)];
  const meanSpeed = ((distanceAt(last) - distanceAt(first)) * SECOND) / duration;
  // Standing still would make the rest take for ever.
  const speed = meanSpeed >= SLOWEST && Number.isFinite(meanSpeed) ? meanSpeed : DEFAULT_SPEED;
  const lead = lasts(distanceAt(first), speed);
  const timeAt = (metres: number, index: number) => {
    if (index < (first?.index ?? 0)) {
      return lasts(metres, speed);
    }
    return (
      lead +
      (index > (last?.index ?? 0)
        ? duration + lasts(metres - distanceAt(last), speed)
        : (times[index] ?? 0))
    );
  };
  return { times: distances.map(timeAt), duration };
}
