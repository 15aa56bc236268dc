import { randomBytes, randomInt } from 'node:crypto';
import { openSpace, revealSpace } from '../../db/common/spaces.js';
import { deviceIdsAfter, findDevice } from '../../db/devices.js';
import { startClock } from '../../domain/clock.js';
import { fieldError, quote } from '../../domain/common/errors.js';
import {
  limitOf,
  mapPage,
  type Page,
  type PageQuery,
  takePage,
} from '../../domain/common/paging.js';
import { formatTime } from '../../domain/common/time.js';
import { zoneNamed } from '../../domain/common/zones.js';
import {
  type Device,
  deviceEvents,
  type NewDevice,
  type Origin,
  type Snapshot,
} from '../../domain/devices.js';
import { changeClock, getClock, stopAdvances } from '../clock/service.js';
import type { Engine } from '../engine/engine.js';
import type { DeviceHandle } from '../engine/handle.js';
import type { Phone } from '../engine/phone.js';
import type { Service } from '../engine/service.js';
import { type StagedState, withStagedSnapshot } from '../snapshots/snapshots.js';

export const deviceService: Service = { stores: [], events: Object.values(deviceEvents) };

export function getDevice(phone: Phone): Device {
  const { profile, seed, timeZone } = phone.row.origin;
  return { id: phone.row.id, profile, seed, timeZone, clock: getClock(phone), seq: phone.lastSeq };
}

export function listDevices(engine: Engine, query: PageQuery): Page<Device> {
  const ids = deviceIdsAfter(engine.db, query.cursor ?? '', limitOf(query) + 1);
  const page = takePage(ids, query, (id) => id);
  return mapPage(page, (deviceId) => getDevice(engine.open({ deviceId })));
}

/** `size` is that of the body, which a snapshot can make large. */
export async function createDevice(engine: Engine, input: NewDevice, size = 0): Promise<Device> {
  const { id = `phone-${randomBytes(6).toString('hex')}`, snapshot } = input;

  if (!snapshot) {
    const systemNow = engine.options.systemClock.now();
    const origin = originOf(input, systemNow);
    const open = () => newPhone(engine, id, freshState(engine, origin, systemNow));
    return engine.execute({ lane: 'command' }, open, (phone) => {
      setUp(phone);
      return getDevice(phone);
    });
  }

  for (const field of ['profile', 'seed', 'timeZone'] as const) {
    if (input[field] !== undefined) {
      throw fieldError('KErrArgument', field, `A snapshot has its own ${field}. Leave it out.`);
    }
  }
  return withStagedSnapshot(engine, { snapshot, size, pointer: '/snapshot' }, (reveal) => {
    const open = () => newPhone(engine, id, reveal());
    return engine.execute({ lane: 'command' }, open, (phone) => {
      dropSockets(phone);
      if (input.clock) {
        changeClock(phone, input.clock);
      }
      phone.events.length = 0;
      return getDevice(phone);
    });
  });
}

export function deleteDevice(device: DeviceHandle): Promise<void> {
  return device.runWithoutTimers((phone) => {
    phone.dismissal = { ending: 'deleted' };
  });
}

export function rebootDevice(phone: Phone): Device {
  phone.emit(deviceEvents.rebooted, {});
  for (const service of phone.platform.services) {
    service.reboot?.(phone);
  }
  phone.dismissal = { ending: 'rebooted' };
  return getDevice(phone);
}

export function resetDevice(device: DeviceHandle): Promise<Device> {
  function reset(phone: Phone): Device {
    phone.adopt(freshState(device.engine, phone.row.origin, phone.systemNow));
    setUp(phone);
    phone.emit(deviceEvents.reset, {});
    phone.dismissal = { ending: 'revoked' };
    return getDevice(phone);
  }
  stopAdvances(device);
  return device.engine.gates.pass(device.id, () => device.runWithoutTimers(reset));
}

export function restoreDevice(device: DeviceHandle, snapshot: Snapshot, size: number) {
  return device.bulk(async (runSlice) => {
    // Fails at once for an unknown device, before any rows are written.
    device.read(getDevice);

    return withStagedSnapshot(device.engine, { snapshot, size, pointer: '' }, (reveal) =>
      runSlice((phone) => {
        phone.adopt(reveal());
        phone.emit(deviceEvents.restored, {});
        dropSockets(phone);
        phone.dismissal = { ending: 'revoked' };
        return getDevice(phone);
      }),
    );
  });
}

export function dropSockets(phone: Phone): void {
  for (const { network } of phone.platform.services) {
    network?.socketsLost(phone);
  }
}

function originOf(input: NewDevice, systemNow: number): Origin {
  const { profile = 'default', seed = randomInt(2 ** 31), timeZone = 'UTC', clock = {} } = input;
  // A reset must bring a manual clock back to the same instant.
  const now = clock.now ?? (clock.mode === 'manual' ? formatTime(systemNow) : undefined);
  return { profile, seed, timeZone: zoneNamed(timeZone).spell(timeZone), clock: { ...clock, now } };
}

function freshState({ db }: Engine, origin: Origin, systemNow: number): StagedState {
  const space = openSpace(db);
  revealSpace(db, space);
  return { space, origin, clock: startClock(origin.clock, systemNow), counters: {} };
}

function newPhone(engine: Engine, id: string, state: StagedState): Phone {
  if (findDevice(engine.db, id)) {
    throw fieldError('KErrAlreadyExists', 'id', `There is a device ${quote(id)} already.`);
  }
  const log = openSpace(engine.db);
  revealSpace(engine.db, log);

  const row = { id, log, wakeAt: null, nextDue: null, lastSeq: 0, channels: {}, ...state };
  const phone = engine.phoneOf(row);
  phone.adopt(state);
  return phone;
}

function setUp(phone: Phone): void {
  for (const service of phone.platform.services) {
    service.setUp?.(phone);
  }
  phone.events.length = 0;
}
