import type { Collection } from '../../db/common/store.js';
import { destinationStore, methodStore, priorityStore } from '../../db/connectivity.js';
import { requireCapability } from '../../domain/apps.js';
import {
  type Bearer,
  type BearerPriorities,
  type BearerType,
  describeBearer,
} from '../../domain/connectivity/bearers.js';
import { hasCoverage } from '../../domain/connectivity/coverage.js';
import {
  attributesOf,
  isSecret,
  unsupportedAttribute,
  type Value,
} from '../../domain/connectivity/method-attributes.js';
import { checkNoVpnLoop, presentMethod } from '../../domain/connectivity/methods.js';
import type { Settings } from '../../domain/connectivity/settings.js';
import type { DeviceHandle } from '../engine/handle.js';
import type { Phone } from '../engine/phone.js';
import { getWorld } from '../world/service.js';
import { announceToAll } from './announcements.js';
import { loadSettings } from './state.js';

export function readSettings<T>(device: DeviceHandle, view: (settings: Settings) => T): T {
  return device.read((phone) => view(loadSettings(phone)));
}

export function editSettings<T>(device: DeviceHandle, edit: (settings: Settings) => T): Promise<T> {
  return device.run((phone) => changeSettings(phone, edit));
}

/** Applies a rule to the settings, and stores the rows that it changed. */
export function changeSettings<T>(phone: Phone, edit: (settings: Settings) => T): T {
  const settings = loadSettings(phone);
  const saveDestinations = trackChanges(phone, destinationStore, settings.destinations);
  const saveMethods = trackChanges(phone, methodStore, settings.methods);

  const result = edit(settings);
  checkNoVpnLoop(settings);
  saveDestinations();
  saveMethods();
  announceToAll(phone);
  return result;
}

function trackChanges<T extends { id: number }>(phone: Phone, store: Collection<T>, rows: T[]) {
  const before = new Map(rows.map((row) => [row.id, JSON.stringify(row)]));
  return () => {
    for (const row of rows) {
      if (before.get(row.id) !== JSON.stringify(row)) {
        store.put(phone, row);
      }
      before.delete(row.id);
    }
    for (const id of before.keys()) {
      store.remove(phone, id);
    }
  };
}

export function getBearer(phone: Phone, type: BearerType): Bearer {
  return describeBearer(
    type,
    priorityStore.get(phone)[type] ?? {},
    hasCoverage(getWorld(phone), type),
  );
}

export function changeBearer(phone: Phone, type: BearerType, patch: BearerPriorities): Bearer {
  const priorities = priorityStore.get(phone);
  priorityStore.set(phone, { ...priorities, [type]: { ...priorities[type], ...patch } });
  return getBearer(phone, type);
}

/** A method also answers for its bearer's attributes. */
export function getMethodAttribute(phone: Phone, id: number, name: string): { value: Value } {
  const { bearerType, attributes } = presentMethod(loadSettings(phone), id);
  if (
    bearerType !== 'embeddedDestination' &&
    isSecret(name) &&
    attributesOf(bearerType).includes(name)
  ) {
    requireCapability(phone.caller, 'ReadDeviceData', `Reading "${name}"`);
  }
  return attributeIn({ ...getBearer(phone, bearerType), ...attributes }, name);
}

export function attributeIn(
  attributes: Record<string, Value | undefined>,
  name: string,
): { value: Value } {
  const value = Object.hasOwn(attributes, name) ? attributes[name] : undefined;
  if (value === undefined) {
    throw unsupportedAttribute(name, Object.keys(attributes));
  }
  return { value };
}
