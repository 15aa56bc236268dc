import { isDeepStrictEqual } from 'node:util';
import { legStore, trackStore, worldStore } from '../../db/world.js';
import { patchWorld, type World, type WorldPatch, worldEvents } from '../../domain/world/schema.js';
import type { Phone } from '../engine/phone.js';
import type { Service } from '../engine/service.js';
import { currentPosition, shiftTrack, stopTrack } from './track.js';

declare module '../engine/service.js' {
  interface Service {
    worldChanged?(phone: Phone, before: World, after: World): void;
  }
}

export const worldService: Service = {
  stores: [worldStore, trackStore, legStore],
  dateSet: shiftTrack,
  events: Object.values(worldEvents),
  setUp(phone) {
    // Written out, so that a later default cannot move a phone that exists.
    worldStore.set(phone, patchWorld(getWorld(phone), phone.row.origin.world ?? {}));
  },
};

/** As it is stored. On a track its position is stale, so services ask `currentPosition` for that. */
export function getWorld(phone: Phone): World {
  return worldStore.get(phone);
}

export function worldNow(phone: Phone): World {
  return { ...getWorld(phone), position: currentPosition(phone) };
}

/** Giving a position takes the phone off its track. */
export function changeWorld(phone: Phone, patch: WorldPatch): World {
  if (patch.position) {
    stopTrack(phone);
  }
  const before = getWorld(phone);
  const after = patchWorld(before, patch);
  if (isDeepStrictEqual(before, after)) {
    return worldNow(phone);
  }

  worldStore.set(phone, after);
  phone.emit(worldEvents.changed, worldNow(phone), { audience: 'owner' });
  for (const service of phone.platform.services) {
    service.worldChanged?.(phone, before, after);
  }
  return worldNow(phone);
}
