import { isDeepStrictEqual } from 'node:util';
import { worldStore } from '../db/world.js';
import { patchWorld, type World, type WorldPatch, worldEvents } from '../domain/world.js';
import type { Phone } from './phone.js';
import type { Service } from './service.js';

export const worldService: Service = {
  stores: [worldStore],
  events: Object.values(worldEvents),
  setUp(phone) {
    // Written out, so that a later default cannot move a phone that exists.
    worldStore.set(phone, getWorld(phone));
  },
};

export function getWorld(phone: Phone): World {
  return worldStore.get(phone);
}

export function changeWorld(phone: Phone, patch: WorldPatch): World {
  const before = getWorld(phone);
  const after = patchWorld(before, patch);
  if (isDeepStrictEqual(before, after)) {
    return after;
  }

  worldStore.set(phone, after);
  phone.emit(worldEvents.changed, after, { audience: 'owner' });
  for (const service of phone.platform.services) {
    service.worldChanged?.(phone, before, after);
  }
  return after;
}
