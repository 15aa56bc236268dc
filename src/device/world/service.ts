import { legStore, presenceStore, sheetStore, trackStore, worldStore } from '../../db/world.js';
import { patchWorld, type World, type WorldPatch, worldEvents } from '../../domain/world/schema.js';
import { zoneEvents } from '../../domain/world/zones.js';
import type { Phone } from '../engine/phone.js';
import type { Service } from '../engine/service.js';
import { baseWorld, crossingTimer, feelWorld, followZones } from './surroundings.js';
import { currentPosition, shiftTrack, stopTrack } from './track.js';

declare module '../engine/service.js' {
  interface Service {
    worldChanged?(phone: Phone, before: World, after: World): void;
    /** The phone has just been put on a track. */
    trackStarted?(phone: Phone): void;
  }
}

export const worldService: Service = {
  stores: [worldStore, trackStore, legStore, sheetStore, presenceStore],
  events: [...Object.values(worldEvents), ...Object.values(zoneEvents)],
  timers: [crossingTimer],
  dateSet: shiftTrack,
  trackStarted: followZones,
  setUp(phone) {
    // Written out, so that a later default cannot move a phone that exists.
    worldStore.set(phone, patchWorld(getWorld(phone), phone.row.origin.world ?? {}));
  },
};

/** As the phone feels it. On a track its position is stale, so services ask `currentPosition` for that. */
export function getWorld(phone: Phone): Readonly<World> {
  return worldStore.peek(phone);
}

export function worldNow(phone: Phone): World {
  return { ...getWorld(phone), position: currentPosition(phone) };
}

/** Changes the base, which zones may cover. Giving a position takes the phone off its track. */
export function changeWorld(phone: Phone, patch: WorldPatch): World {
  if (patch.position) {
    stopTrack(phone);
  }
  feelWorld(phone, patchWorld(baseWorld(phone), patch));
  return worldNow(phone);
}
