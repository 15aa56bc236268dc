// The world that a phone feels: its base world, under the zones that hold it.
import { isDeepStrictEqual } from 'node:util';
import { LRUCache } from 'lru-cache';
import { catalogueStore, presenceStore, sheetStore, worldStore } from '../../db/world.js';
import { nextLook } from '../../domain/world/crossings.js';
import { type World, worldEvents } from '../../domain/world/schema.js';
import { ZoneMap } from '../../domain/world/zone-map.js';
import { type Catalogue, overlay, type Presence, zoneEvents } from '../../domain/world/zones.js';
import type { Phone } from '../engine/phone.js';
import type { TimerType } from '../engine/service.js';
import { courseOf, currentPosition } from './track.js';

/** About what a vertex of a compiled map takes, in bytes. */
const VERTEX_SIZE = 180;

/** By digest, so phones with the same zones share a map, and no entry can be stale. */
const maps = new LRUCache<string, ZoneMap>({ maxSize: 128_000_000 });

export const crossingTimer: TimerType = {
  kind: 'world.crossing',
  fire: (phone) => followZones(phone),
};

export function keepMap({ digest, vertices, textLength }: Catalogue, map: ZoneMap): void {
  maps.set(digest, map, { size: 2000 + vertices * VERTEX_SIZE + textLength });
}

export function mapOf(phone: Phone, catalogue: Catalogue): ZoneMap {
  const known = maps.get(catalogue.digest);
  if (known) {
    return known;
  }
  const steps = ZoneMap.compile([...sheetStore.dump(phone)].flatMap(({ features }) => features));
  let step = steps.next();
  while (!step.done) {
    step = steps.next();
  }
  keepMap(catalogue, step.value);
  return step.value;
}

/** The world without any zone. */
export function baseWorld(phone: Phone): World {
  const felt = worldStore.get(phone);
  const { position, sim } = felt;
  return { ...felt, ...presenceStore.get(phone)?.base, position, sim };
}

/** Call when the phone is somewhere new, or its track has changed. It also plans the next crossing. */
export function followZones(phone: Phone): void {
  if (catalogueStore.get(phone)) {
    feelWorld(phone, baseWorld(phone));
  }
}

/**
 * Lays the zones that hold the phone over `base`, and lets the phone react to what that changes.
 * When the zones themselves have just been replaced, one with the same name is the same zone.
 */
export function feelWorld(phone: Phone, base: World, identity: 'index' | 'name' = 'index'): void {
  const before = worldStore.get(phone);
  const after = enterZones(phone, base, identity);
  if (isDeepStrictEqual(before, after)) {
    return;
  }

  worldStore.set(phone, after);
  const position = currentPosition(phone);
  // Only a phone that uses `internet` tells of it, so that others' events stay as they were released.
  const internet = [before, after].some((world) => world.internet === 'silent')
    ? after.internet
    : undefined;
  phone.emit(worldEvents.changed, { ...after, internet, position }, { audience: 'owner' });
  for (const service of phone.platform.services) {
    service.worldChanged?.(phone, before, after);
  }
}

function enterZones(phone: Phone, base: World, identity: 'index' | 'name'): World {
  const catalogue = catalogueStore.get(phone);
  const map = catalogue && mapOf(phone, catalogue);
  const course = map && courseOf(phone);
  const indexes = map?.zonesAt(course?.placeAt(phone.now) ?? base.position) ?? [];
  const zones = indexes.flatMap((index) => {
    const zone = map?.zones[index];
    return zone ? { index, ...zone } : [];
  });

  const was = presenceStore.get(phone);
  const inside = zones.map(({ index, name }) => ({ index, name }));
  const presence = inside.length > 0 ? { inside, base } : null;
  if (!isDeepStrictEqual(was, presence)) {
    presenceStore.set(phone, presence);
    announceCrossings(phone, was?.inside ?? [], inside, identity);
  }

  const next = map && course ? nextLook(map, indexes, course, phone.now) : undefined;
  if (next !== undefined) {
    phone.setTimer(crossingTimer, 0, next);
  } else if (map) {
    phone.clearTimer(crossingTimer, 0);
  }
  return overlay(base, zones);
}

function announceCrossings(
  phone: Phone,
  before: Presence['inside'],
  after: Presence['inside'],
  identity: 'index' | 'name',
): void {
  const without = (zones: Presence['inside'], others: Presence['inside']) => {
    const known = new Set(others.map((zone) => zone[identity]));
    return zones.filter((zone) => !known.has(zone[identity]));
  };
  for (const { name } of without(before, after)) {
    phone.emit(zoneEvents.left, { name }, { audience: 'owner' });
  }
  for (const { name } of without(after, before)) {
    phone.emit(zoneEvents.entered, { name }, { audience: 'owner' });
  }
}
