import { connectionStore } from '../../db/connectivity.js';
import { fieldError, HandsetError, quote } from '../../domain/common/errors.js';
import { suggest } from '../../domain/common/validation.js';
import { type BearerId, readTarget } from '../../domain/connectivity/bearers.js';
import type { ConnectionRow } from '../../domain/connectivity/connections.js';
import type { Reading } from '../../domain/connectivity/monitor.js';
import type { DeviceHandle, Wait } from '../engine/handle.js';
import type { Phone } from '../engine/phone.js';
import { getWorld } from '../world/service.js';
import { ATTRIBUTES, type Attribute, type Question } from './attributes.js';
import { connectionRow } from './connections.js';
import { getRequest } from './requests.js';

export const ATTRIBUTE_NAMES = Object.keys(ATTRIBUTES);

interface Address {
  target: string;
  attribute: string;
}

function findAttribute(text: string): [string, Attribute] {
  const found = Object.entries(ATTRIBUTES).find(
    ([name, { number }]) => name === text || (number !== undefined && String(number) === text),
  );
  if (!found) {
    const detail = `The monitor has no attribute ${quote(text)}.${suggest(text, ATTRIBUTE_NAMES)}`;
    throw new HandsetError('KErrArgument', detail);
  }
  return found;
}

/** What an id means for one attribute. */
function resolveTarget(
  phone: Phone,
  name: string,
  attribute: Attribute,
  text: string,
): ConnectionRow | BearerId {
  const { ids = [] } = attribute;
  const target = readTarget(text);
  if (ids === 'any') {
    return 'all';
  }
  if (ids === 'wlan') {
    if (
      target === 'wlan' ||
      (typeof target === 'number' && connectionStore.get(phone, target)?.type === 'wlan')
    ) {
      return 'wlan';
    }
    throw new HandsetError(
      'KErrArgument',
      `"${name}" is for the bearer id wlan, or a WLAN connection.`,
    );
  }

  const takesConnection = Boolean(attribute.readConnection ?? attribute.writeConnection);
  if (typeof target === 'number' && takesConnection) {
    return connectionRow(phone, target);
  }
  if (typeof target === 'number' || !ids.includes(target)) {
    const valid = [...(takesConnection ? ['a connection id'] : []), ...ids];
    throw new HandsetError('KErrArgument', `"${name}" is for: ${valid.join(', ')}.`);
  }
  return target;
}

function read(phone: Phone, address: Address, query: Question['query']): Reading {
  const [name, attribute] = findAttribute(address.attribute);
  const target = resolveTarget(phone, name, attribute, address.target);
  const question = { phone, world: getWorld(phone), name, query };

  const reading =
    typeof target === 'string'
      ? attribute.read?.(question, target)
      : attribute.readConnection?.(question, target);
  if (!reading) {
    throw new HandsetError('KErrNotSupported', `"${name}" cannot be read.`);
  }
  return reading;
}

export async function readAttribute(
  device: DeviceHandle,
  address: Address,
  { maxCount, bufferSize, index }: Question['query'],
  wait: Wait,
): Promise<Reading> {
  if (bufferSize !== undefined && bufferSize < 2) {
    throw fieldError(
      'KErrArgument',
      'bufferSize',
      'A buffer needs 2 units for its total and count.',
    );
  }
  const [name, { isCommand }] = findAttribute(address.attribute);
  const query = name === 'connectionInfo' ? { index } : { maxCount, bufferSize };
  const view = (phone: Phone) => read(phone, address, query);

  const reading = isCommand ? await device.run(view) : device.read(view);
  return reading.requestId === undefined ? reading : awaitRequest(device, reading.requestId, wait);
}

export function awaitRequest(device: DeviceHandle, id: number, wait: Wait): Promise<Reading> {
  return device.waitFor(
    (phone) => getRequest(phone, id),
    ({ state }) => state === 'done',
    wait,
  );
}

/** Answers with the value now in force, which may have been raised or capped. */
export function writeAttribute(phone: Phone, address: Address, value: unknown): Reading {
  const [name, attribute] = findAttribute(address.attribute);
  const target = resolveTarget(phone, name, attribute, address.target);
  const question = { phone, world: getWorld(phone), name, query: {} };
  if (!attribute.write && !attribute.writeConnection) {
    throw new HandsetError('KErrNotSupported', `"${name}" is read-only.`);
  }
  checkType(name, attribute.number ?? 0, value);

  if (typeof target === 'string') {
    attribute.write?.(question, value);
  } else {
    attribute.writeConnection?.(question, target, value);
  }
  return attribute.read || attribute.readConnection ? read(phone, address, {}) : { value };
}

function checkType(name: string, number: number, value: unknown): void {
  const lowest = number < 100 ? -(2 ** 31) : 0;
  const isInteger = Number.isInteger(value) && Number(value) >= lowest && Number(value) < 2 ** 32;
  const types = [
    { isRight: isInteger, wanted: 'a whole number' },
    { isRight: isInteger, wanted: 'a whole number, 0 or more' },
    { isRight: typeof value === 'boolean', wanted: 'true or false' },
    { isRight: typeof value === 'string', wanted: 'text' },
  ];
  const type = types[Math.floor(number / 100)];
  if (!type?.isRight) {
    throw fieldError('KErrArgument', 'value', `"${name}" must be ${type?.wanted}.`);
  }
}
