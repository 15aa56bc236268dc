import { legStore, trackStore, worldStore } from '../../db/world.js';
import { HandsetError } from '../../domain/common/errors.js';
import type { ByteSource } from '../../domain/common/json.js';
import { limitOf, type Page } from '../../domain/common/paging.js';
import { MAX_ID } from '../../domain/common/schema.js';
import { milliseconds, SECOND } from '../../domain/common/time.js';
import type { Course } from '../../domain/world/crossings.js';
import type { Position } from '../../domain/world/schema.js';
import {
  legIdsOf,
  type Motion,
  type PlayedPoint,
  positionAt,
  progressOf,
  type Track,
  type TrackRow,
  type Waypoint,
} from '../../domain/world/track.js';
import { type Plan, planTrack } from '../../domain/world/track-plan.js';
import type { DeviceHandle } from '../engine/handle.js';
import type { Phone } from '../engine/phone.js';
import { runInSlices } from '../engine/slices.js';
import { withFiles } from '../engine/uploads.js';

/** A track is stored in legs of this many points, so that a position costs one small read. */
const LEG_LENGTH = 64;
const LEGS_PER_COMMAND = 128;

const TRACK_FILES = {
  names: /\.(gpx|kml|tcx|nmea|nma|geojson|csv)$/i,
  description: 'track (.gpx, .kml, .tcx, .nmea, .geojson or .csv)',
};

/** Where the phone truly is now. */
export function currentPosition(phone: Phone): Position {
  const { verticalSpeed: _verticalSpeed, ...position } = currentMotion(phone);
  return position;
}

/** The same, with how fast it climbs. */
export function currentMotion(phone: Phone): Motion {
  const track = trackStore.peek(phone);
  return (track && motionOn(phone, track, phone.now)) ?? { ...worldStore.peek(phone).position };
}

function motionOn(phone: Phone, track: TrackRow, time: number): Motion | undefined {
  const progress = progressOf(track, Math.max(time, track.startedAt));
  const index = track.legStarts.findLastIndex((at) => at <= progress);
  const leg = legStore.get(phone, legIdsOf(track).first + index);
  return leg && positionAt(leg.points, progress);
}

/** The way that lies ahead, if the phone is on a track. */
export function courseOf(phone: Phone): Course | undefined {
  const track = trackStore.get(phone);
  if (!track) {
    return undefined;
  }
  return {
    segments: segmentsAhead(phone, track),
    placeAt: (time) => motionOn(phone, track, time) ?? worldStore.get(phone).position,
  };
}

/** To the end of the track, or once round a loop, since each further lap is the same. */
function* segmentsAhead(phone: Phone, track: TrackRow): Generator<[Waypoint, Waypoint]> {
  const progress = progressOf(track, phone.now);
  const lap = track.loop ? milliseconds(track.playSeconds) : 0;
  const { first, last } = legIdsOf(track);
  const current = first + track.legStarts.findLastIndex((at) => at <= progress);
  const laps = [{ start: phone.now - progress, from: current, to: last }];
  if (lap > 0) {
    laps.push({ start: phone.now - progress + lap, from: first, to: current });
  }

  let previous: Waypoint | undefined;
  for (const { start, from, to } of laps) {
    for (let id = from; id <= to; id++) {
      for (const [index, point] of legStore.get(phone, id)?.points.entries() ?? []) {
        const next = { ...point, at: start + point.at };
        // A leg begins with the point that the one before it ends with, unless a new lap begins.
        if (previous && next.at > phone.now && (index > 0 || id === first)) {
          yield [previous, next];
        }
        previous = next;
      }
    }
  }
}

export function getTrack(phone: Phone): Track {
  const track = trackStore.get(phone);
  if (!track) {
    throw new HandsetError('KErrNotFound', 'This phone follows no route.');
  }
  const { startedAt: _startedAt, legStarts: _legStarts, firstLeg: _firstLeg, ...summary } = track;
  return { ...summary, position: currentPosition(phone) };
}

/** The whole track in one page, thinned evenly. It keeps both ends. */
export function listTrackPoints(phone: Phone, query: { limit?: number }): Page<PlayedPoint> {
  const { points } = getTrack(phone);
  const firstLeg = trackStore.get(phone)?.firstLeg ?? 1;
  const count = Math.min(points, limitOf(query));
  const items: PlayedPoint[] = [];

  for (let number = 0; number < count; number++) {
    const index = Math.round((number * (points - 1)) / Math.max(1, count - 1));
    const leg = legStore.get(phone, Math.floor(index / LEG_LENGTH) + firstLeg);
    const point = leg?.points[index % LEG_LENGTH];
    if (point) {
      const { latitude, longitude, at } = point;
      items.push({ latitude, longitude, seconds: at / SECOND });
    }
  }
  return { items, next: null };
}

/** Leaves the phone standing where it has got to. */
export function stopTrack(phone: Phone): void {
  const track = trackStore.get(phone);
  if (track) {
    const { latitude, longitude, altitude } = currentPosition(phone);
    worldStore.set(phone, {
      ...worldStore.get(phone),
      position: { latitude, longitude, altitude },
    });
    trackStore.set(phone, null);
    const { first, last } = legIdsOf(track);
    legStore.removeRange(phone, first, last);
  }
}

export async function playTrack(
  device: DeviceHandle,
  upload: ByteSource,
  { speed, loop = false }: { speed?: number; loop?: boolean },
): Promise<Track> {
  const { readTrack } = await import('../../formats/tracks/read.js');

  return device.bulk((runSlice) => {
    const { altitude } = device.read(currentPosition);
    return withFiles(device.engine.budget, upload, TRACK_FILES, async (files) => {
      const track = await runInSlices(readTrack(files, speed === undefined));
      const plan = await runInSlices(planTrack(track, speed, altitude));
      const legCount = Math.ceil(plan.waypoints.length / LEG_LENGTH);
      if (legCount <= LEGS_PER_COMMAND) {
        return device.interrupt((phone) => {
          stopTrack(phone);
          putLegs(phone, plan, 1, 0);
          return startTrack(phone, plan, { loop });
        });
      }

      const firstLeg = device.read((phone) => freeLegId(phone, legCount));
      for (let from = 0; from < legCount; from += LEGS_PER_COMMAND) {
        await runSlice((phone) => putLegs(phone, plan, firstLeg, from));
      }
      return device.interrupt((phone) => {
        stopTrack(phone);
        return startTrack(phone, plan, { loop, firstLeg });
      });
    });
  });
}

/** Where a track's legs fit without touching those of the one that is playing. */
function freeLegId(phone: Phone, legCount: number): number {
  const track = trackStore.get(phone);
  return track && legIdsOf(track).first <= legCount ? legIdsOf(track).last + 1 : 1;
}

function putLegs(phone: Phone, { waypoints }: Plan, firstLeg: number, from: number): void {
  for (
    let leg = from;
    leg < from + LEGS_PER_COMMAND && leg * LEG_LENGTH < waypoints.length;
    leg++
  ) {
    const points = waypoints.slice(leg * LEG_LENGTH, (leg + 1) * LEG_LENGTH + 1);
    legStore.put(phone, { id: firstLeg + leg, points });
  }
}

function startTrack(
  phone: Phone,
  { waypoints, durationSeconds }: Plan,
  options: { loop: boolean; firstLeg?: number },
): Track {
  const placeOf = ({ latitude, longitude } = { latitude: 0, longitude: 0 }) => ({
    latitude,
    longitude,
  });
  const track = {
    points: waypoints.length,
    first: placeOf(waypoints[0]),
    last: placeOf(waypoints.at(-1)),
    durationSeconds,
    playSeconds: (waypoints.at(-1)?.at ?? 0) / SECOND,
    ...options,
    startedAt: phone.now,
    legStarts: waypoints.filter((_point, index) => index % LEG_LENGTH === 0).map(({ at }) => at),
  };
  trackStore.set(phone, track);

  // A long track that failed midway may have left legs behind.
  const { first, last } = legIdsOf(track);
  legStore.removeRange(phone, 0, first - 1);
  legStore.removeRange(phone, last + 1, MAX_ID);
  for (const service of phone.platform.services) {
    service.trackStarted?.(phone);
  }
  return getTrack(phone);
}

export function shiftTrack(phone: Phone, shift: number): void {
  const track = trackStore.get(phone);
  if (track) {
    trackStore.set(phone, { ...track, startedAt: track.startedAt + shift });
  }
}
