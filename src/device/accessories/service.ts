import { isDeepStrictEqual } from 'node:util';
import { accessoryStore } from '../../db/accessories.js';
import {
  type Accessory,
  accessoryEvents,
  buildAccessory,
  capabilityFilter,
  capabilityValue,
  MAX_CONNECTED,
  type NewAccessory,
} from '../../domain/accessories.js';
import {
  checkRoom,
  type ErrorCode,
  errnoOf,
  HandsetError,
  quote,
} from '../../domain/common/errors.js';
import { type Page, type PageQuery, pageByPosition } from '../../domain/common/paging.js';
import { splitList } from '../../domain/events.js';
import type { Phone } from '../engine/phone.js';
import type { Service } from '../engine/service.js';
import { brokenSnapshot } from '../snapshots/checks.js';
import { getWorld } from '../world/service.js';

export const accessoryService: Service = {
  stores: [accessoryStore],
  events: Object.values(accessoryEvents),

  reboot(phone) {
    for (const accessory of accessoryStore.get(phone)) {
      if (accessory.physicalConnection === 'bluetooth') {
        disconnectAccessory(phone, accessory.id);
      }
    }
  },

  verify(phone) {
    const connected = accessoryStore.get(phone);
    const isSound = connected.every((record) => isDeepStrictEqual(record, buildAccessory(record)));
    if (!isSound || new Set(connected.map(({ id }) => id)).size < connected.length) {
      throw brokenSnapshot('an accessory is repeated, or its id does not follow from its record.');
    }
  },
};

export function listAccessories(
  phone: Phone,
  query: PageQuery & { capabilities?: string },
): Page<Accessory> {
  const { capabilities } = query;
  const matches =
    capabilities === undefined ? () => true : capabilityFilter(splitList(capabilities));
  return pageByPosition(connectedWhenReady(phone).filter(matches), query);
}

export function getAccessory(phone: Phone, id: string): Accessory {
  return find(connectedWhenReady(phone), id, 'KErrNotFound');
}

export function getCapabilityValue(phone: Phone, id: string, capability: string) {
  const accessory = find(accessoryStore.get(phone), id, 'KErrArgument');
  return { value: capabilityValue(accessory, capability) };
}

export function connectAccessory(phone: Phone, input: NewAccessory): Accessory {
  const accessory = buildAccessory(input);
  const connected = accessoryStore.get(phone);
  if (connected.some(({ id }) => id === accessory.id)) {
    const detail = `Accessory ${accessory.id} is connected already. Give a second one another address.`;
    throw new HandsetError('KErrAlreadyExists', detail);
  }
  checkRoom(connected.length, MAX_CONNECTED, 'connected accessories');

  accessoryStore.set(phone, [accessory, ...connected]);
  phone.emit(accessoryEvents.connected, accessory);
  return accessory;
}

export function disconnectAccessory(phone: Phone, id: string): void {
  const connected = accessoryStore.get(phone);
  const accessory = find(connected, id, 'KErrNotFound');
  accessoryStore.set(phone, connected.toSpliced(connected.indexOf(accessory), 1));
  phone.emit(accessoryEvents.disconnected, accessory);
}

export function raiseObserverError(phone: Phone, code: ErrorCode): void {
  phone.emit(accessoryEvents.observerError, { code, errno: errnoOf(code) });
}

function connectedWhenReady(phone: Phone): Accessory[] {
  if (getWorld(phone).power === 'off') {
    throw new HandsetError('KErrNotReady', 'The phone is off. Set "power" in its world to "on".');
  }
  return accessoryStore.get(phone);
}

function find(connected: Accessory[], id: string, code: ErrorCode): Accessory {
  const accessory = connected.find((candidate) => candidate.id === id);
  if (!accessory) {
    throw new HandsetError(code, `Accessory ${quote(id)} is not connected.`);
  }
  return accessory;
}
