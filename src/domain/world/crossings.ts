// When a moving phone next enters or leaves a zone. The borders say which instants are worth a
// look, and the phone's true position decides, so a crossing always agrees with `GET D/world`.
import type { Motion, Place, Waypoint } from './track.js';
import type { ZoneMap } from './zone-map.js';
import { nearestTurn } from './zone-shapes.js';

/** In degrees, about 200 m. A geodesic this short is within millimetres of a straight line. */
const STRAIGHT = 0.002;
/** Bounds the work of one search. A longer quiet stretch is searched on when the phone gets there. */
const MOST_STEPS = 512;
/** Looking at this many borders costs as much as a step. */
const BORDERS_PER_STEP = 100;

/** The way ahead of a phone. Times are those of its clock. */
export interface Course {
  /** From the one that it is on. One that takes no time is a jump. */
  segments: Iterable<[Waypoint, Waypoint]>;
  placeAt(time: number): Motion;
}

/** The first millisecond after `now` at which the zones may differ from `inside`, if there is one. */
export function nextLook(
  map: ZoneMap,
  inside: number[],
  { segments, placeAt }: Course,
  now: number,
): number | undefined {
  const expected = inside.join();
  const hasChanged = (time: number) => map.zonesAt(placeAt(time)).join() !== expected;
  let steps = 0;
  let lastJump = now;

  for (const [start, end] of segments) {
    if (start.at === end.at && end.at > lastJump) {
      lastJump = end.at;
      if (hasChanged(end.at)) {
        return end.at;
      }
    }

    const pointAt = (at: number) => (at === end.at ? end : { ...placeAt(at), at });
    let from = start.at >= now ? start : pointAt(now);
    let stride = Math.ceil((end.at - start.at) * Math.min(1, STRAIGHT / 2 / spanOf(start, end)));

    // Strides grow in open country, and shrink near a border until they are straight.
    while (from.at < end.at) {
      if (++steps > MOST_STEPS && from.at > now) {
        return from.at;
      }
      const to = pointAt(Math.min(end.at, from.at + stride));
      const { cuts, near, searched } = map.cutsBetween(from, to);
      steps += searched / BORDERS_PER_STEP;
      if (near > 0 && to.at - from.at > 1 && spanOf(from, to) > STRAIGHT) {
        stride = Math.ceil((to.at - from.at) / 2);
        continue;
      }

      const change = near > 0 ? firstChange(from.at, to.at, cuts, hasChanged) : undefined;
      if (change !== undefined) {
        return change;
      }
      stride *= near > 0 ? 1 : 2;
      from = to;
    }
  }
  return undefined;
}

function spanOf(from: Place, to: Place): number {
  const width = nearestTurn(to.longitude, from.longitude) - from.longitude;
  return Math.max(Math.abs(width), Math.abs(to.latitude - from.latitude));
}

/** Looks on both sides of each cut and between them, then narrows down to the millisecond. */
function firstChange(
  start: number,
  end: number,
  cuts: number[],
  hasChanged: (time: number) => boolean,
): number | undefined {
  const times = cuts.map((share) => Math.floor(start + share * (end - start)));
  let same = start;

  for (const time of [...times.sort((a, b) => a - b), end]) {
    for (const look of [Math.floor((same + time) / 2), time, time + 1]) {
      if (look > same && look <= end) {
        if (hasChanged(look)) {
          return bisect(same, look, hasChanged);
        }
        same = look;
      }
    }
  }
  return undefined;
}

function bisect(same: number, changed: number, hasChanged: (time: number) => boolean): number {
  let [low, high] = [same, changed];
  while (high - low > 1) {
    const middle = Math.floor((low + high) / 2);
    [low, high] = hasChanged(middle) ? [low, middle] : [middle, high];
  }
  return high;
}
