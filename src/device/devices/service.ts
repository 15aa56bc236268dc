import { randomBytes, randomInt } from 'node:crypto';
import { letGo } from '../../db/common/held.js';
import { openSpace, revealSpace } from '../../db/common/spaces.js';
import { addDetails, changeDetails, detailsOf, findDeviceIds } from '../../db/device-details.js';
import { findDevice } from '../../db/devices.js';
import { startClock } from '../../domain/clock.js';
import { fieldError, quote } from '../../domain/common/errors.js';
import {
  limitOf,
  mapPage,
  type Page,
  type PageQuery,
  takePage,
} from '../../domain/common/paging.js';
import { formatTime, SECOND } from '../../domain/common/time.js';
import { zoneNamed } from '../../domain/common/zones.js';
import {
  type Device,
  type DeviceFilter,
  type DevicePatch,
  deviceEvents,
  idOnNode,
  type NewDevice,
  type Origin,
  type Snapshot,
} from '../../domain/devices.js';
import { hasLabel, patchLabels } from '../../domain/labels.js';
import { changeClock, getClock, stopAdvances } from '../clock/service.js';
import type { Engine } from '../engine/engine.js';
import type { DeviceHandle } from '../engine/handle.js';
import type { Phone } from '../engine/phone.js';
import type { Service } from '../engine/service.js';
import { type StagedState, withStagedSnapshot } from '../snapshots/snapshots.js';
import { changeWorld } from '../world/service.js';
import { EXPIRY, Expiry } from './expiry.js';

declare module '../engine/runtime.js' {
  interface Settings {
    /** This server's name among several, with which its ids begin. */
    node?: string;
  }
}

declare module '../engine/watchers.js' {
  interface Listener {
    /** Inside the command that has changed a device's labels. */
    relabelled?(phone: Phone): void;
  }
}

export const deviceService: Service = {
  stores: [],
  events: Object.values(deviceEvents),
  runtime: EXPIRY.openedBy((engine) => new Expiry(engine)),
};

export function getDevice(phone: Phone): Device {
  const { profile, seed, timeZone } = phone.row.origin;
  const { labels, createdAt, expiresAt } = detailsOf(phone.db, phone.row.id);
  return {
    id: phone.row.id,
    profile,
    seed,
    timeZone,
    clock: getClock(phone),
    seq: phone.lastSeq,
    labels,
    createdAt: createdAt === null ? null : formatTime(createdAt),
    expiresAt: expiresAt === null ? null : formatTime(expiresAt),
  };
}

export function wearsLabel(phone: Phone, label: string): boolean {
  return hasLabel(detailsOf(phone.db, phone.row.id).labels, label);
}

export function listDevices(engine: Engine, query: PageQuery & DeviceFilter): Page<Device> {
  const ids = findDeviceIds(engine.db, query, query.cursor ?? '', limitOf(query) + 1);
  const page = takePage(ids, query, (id) => id);
  return mapPage(page, (deviceId) => getDevice(engine.open({ deviceId })));
}

/** `size` is that of the body, which a snapshot can make large. */
export async function createDevice(engine: Engine, input: NewDevice, size = 0): Promise<Device> {
  const { snapshot } = input;
  const id = chooseId(engine, 'phone', input.id);
  const labels = patchLabels({}, input.labels);

  function register(phone: Phone): Device {
    const expiresAt = planExpiry(phone, input.ttl ?? null);
    addDetails(phone.db, id, { createdAt: phone.systemNow, expiresAt, labels });
    phone.afterCommit(() => letGo(phone));
    return getDevice(phone);
  }

  if (!snapshot) {
    const systemNow = engine.options.systemClock.now();
    const origin = originOf(input, systemNow);
    const open = () => newPhone(engine, id, freshState(engine, origin, systemNow));
    return engine.execute({ lane: 'command' }, open, (phone) => {
      setUp(phone);
      return register(phone);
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
      if (input.world) {
        changeWorld(phone, input.world);
      }
      phone.events.length = 0;
      return register(phone);
    });
  });
}

/** The id that the caller chose, or a random one, as this server spells it. */
export function chooseId(engine: Engine, kind: string, chosen: string | undefined): string {
  const id = chosen ?? `${kind}-${randomBytes(6).toString('hex')}`;
  return idOnNode(engine.options.settings.node, id);
}

/** It is not held up by a long advance, during which the ttl could run out. */
export function changeDevice(device: DeviceHandle, patch: DevicePatch): Promise<Device> {
  return device.runWithoutTimers((phone) => {
    patchDetails(phone, patch);
    for (const listener of patch.labels ? device.engine.watchers.listeners : []) {
      listener.relabelled?.(phone);
    }
    return getDevice(phone);
  });
}

function patchDetails(phone: Phone, patch: DevicePatch): void {
  const before = detailsOf(phone.db, phone.row.id);
  changeDetails(phone.db, phone.row.id, {
    createdAt: before.createdAt,
    expiresAt: patch.ttl === undefined ? before.expiresAt : planExpiry(phone, patch.ttl),
    labels: patchLabels(before.labels, patch.labels),
  });
}

function planExpiry(phone: Phone, ttl: number | null): number | null {
  if (ttl === null) {
    return null;
  }
  const at = phone.systemNow + Math.ceil(ttl * SECOND);
  phone.afterCommit((engine) => engine.runtimeOf(EXPIRY).wakeBy(at));
  return at;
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
  return {
    profile,
    seed,
    timeZone: zoneNamed(timeZone).spell(timeZone),
    clock: { ...clock, now },
    world: input.world,
  };
}

function freshState({ db }: Engine, origin: Origin, systemNow: number): StagedState {
  const space = openSpace(db);
  revealSpace(db, space);
  return { space, origin, clock: startClock(origin.clock, systemNow), counters: {} };
}

export function newPhone(engine: Engine, id: string, state: StagedState): Phone {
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
