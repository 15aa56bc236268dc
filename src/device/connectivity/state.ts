import {
  connectionStore,
  destinationStore,
  methodStore,
  priorityStore,
  scanStore,
} from '../../db/connectivity.js';
import { Availability } from '../../domain/connectivity/coverage.js';
import { Settings } from '../../domain/connectivity/settings.js';
import type { Phone } from '../engine/phone.js';
import { getWorld } from '../world/service.js';

/** A copy, which the caller may change. */
export function loadSettings(phone: Phone): Settings {
  return new Settings(
    destinationStore.all(phone),
    methodStore.all(phone),
    priorityStore.get(phone),
    methodsInUse(phone),
    phone.caller,
  );
}

/** Over the rows as they are shared, which must not be changed. */
export function peekSettings(phone: Phone): Settings {
  return new Settings(
    [...destinationStore.peek(phone)],
    [...methodStore.peek(phone)],
    priorityStore.peek(phone),
    methodsInUse(phone),
    phone.caller,
  );
}

function methodsInUse(phone: Phone): Set<number | undefined> {
  return new Set(connectionStore.peek(phone).map(({ methodId }) => methodId));
}

/** What the phone believes, going by its latest scan. */
export function believedAvailability(phone: Phone, settings: Settings): Availability {
  return new Availability(settings, getWorld(phone), scanStore.peek(phone).networks);
}

/** What would work if tried: a network that was scanned and has since gone does not. */
export function actualAvailability(phone: Phone, settings: Settings): Availability {
  const world = getWorld(phone);
  const { networks } = scanStore.peek(phone);
  const stillThere = networks.filter(({ ssid }) => world.wlans.some((wlan) => wlan.ssid === ssid));
  return new Availability(settings, world, stillThere);
}

/** Whether data sent now would get through. The hook `reachChanged` tells when that changes. */
export function canReachInternet(phone: Phone, settings = peekSettings(phone)): boolean {
  return actualAvailability(phone, settings).reachesInternet();
}
