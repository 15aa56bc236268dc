import { legStore, routeStore, worldStore } from '../db/world.js';
import { HandsetError } from '../domain/errors.js';
import { limitOf, type Page } from '../domain/paging.js';
import { planRoute, positionAt, progressOf, type Route, type RoutePoint } from '../domain/route.js';
import { SECOND } from '../domain/time.js';
import type { Position } from '../domain/world.js';
import type { DeviceHandle } from './handle.js';
import type { Phone } from './phone.js';
import { runInSlices } from './slices.js';

/** A route is stored in legs of this many points, so that a position costs one small read. */
const LEG_LENGTH = 64;

/** Where the phone truly is now. */
export function currentPosition(phone: Phone): Position {
  const route = routeStore.get(phone);
  if (route) {
    const progress = progressOf(route, phone.now);
    const leg = legStore.get(phone, route.legStarts.findLastIndex((at) => at <= progress) + 1);
    const position = leg && positionAt(leg.points, progress);
    if (position) {
      return position;
    }
  }
  return worldStore.get(phone).position;
}

export function getRoute(phone: Phone): Route {
  const route = routeStore.get(phone);
  if (!route) {
    throw new HandsetError('KErrNotFound', 'This phone follows no route.');
  }
  const { startedAt: _startedAt, legStarts: _legStarts, ...summary } = route;
  return { ...summary, position: currentPosition(phone) };
}

/** The whole route in one page, thinned evenly. It keeps both ends. */
export function listRoutePoints(phone: Phone, query: { limit?: number }): Page<RoutePoint> {
  const { points } = getRoute(phone);
  const count = Math.min(points, limitOf(query));
  const items: RoutePoint[] = [];

  for (let number = 0; number < count; number++) {
    const index = Math.round((number * (points - 1)) / Math.max(1, count - 1));
    const leg = legStore.get(phone, Math.floor(index / LEG_LENGTH) + 1);
    const point = leg?.points[index % LEG_LENGTH];
    if (point) {
      const { latitude, longitude, at } = point;
      items.push({ latitude, longitude, seconds: at / SECOND });
    }
  }
  return { items, next: null };
}

/** Leaves the phone standing where it has got to. */
export function stopRoute(phone: Phone): void {
  const route = routeStore.get(phone);
  if (route) {
    const { latitude, longitude, altitude } = currentPosition(phone);
    worldStore.set(phone, {
      ...worldStore.get(phone),
      position: { latitude, longitude, altitude },
    });
    routeStore.set(phone, null);
    for (const index of route.legStarts.keys()) {
      legStore.remove(phone, index + 1);
    }
  }
}

export async function playRoute(
  device: DeviceHandle,
  bytes: Uint8Array,
  options: { speed?: number; loop?: boolean },
) {
  const { altitude } = device.read(currentPosition);
  const { readTrack } = await import('../formats/tracks/read.js');
  const track = await runInSlices(readTrack(bytes));
  const { waypoints, durationSeconds } = await runInSlices(
    planRoute(track, options.speed, altitude),
  );
  const placeOf = (point = { latitude: 0, longitude: 0 }) => ({
    latitude: point.latitude,
    longitude: point.longitude,
  });

  return device.run((phone) => {
    stopRoute(phone);
    const legStarts: number[] = [];
    for (let index = 0; index < waypoints.length; index += LEG_LENGTH) {
      const points = waypoints.slice(index, index + LEG_LENGTH + 1);
      legStarts.push(points[0]?.at ?? 0);
      legStore.put(phone, { id: legStarts.length, points });
    }

    routeStore.set(phone, {
      points: waypoints.length,
      first: placeOf(waypoints[0]),
      last: placeOf(waypoints.at(-1)),
      durationSeconds,
      playSeconds: (waypoints.at(-1)?.at ?? 0) / SECOND,
      loop: options.loop ?? false,
      startedAt: phone.now,
      legStarts,
    });
    return getRoute(phone);
  });
}

export function shiftRoute(phone: Phone, shift: number): void {
  const route = routeStore.get(phone);
  if (route) {
    routeStore.set(phone, { ...route, startedAt: route.startedAt + shift });
  }
}
