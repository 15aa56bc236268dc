// The monitor's events about the phone as a whole. Each follows from a difference in state.
import { isDeepStrictEqual } from 'node:util';
import { announcedStore, connectionStore } from '../../db/connectivity.js';
import { bearerOf, NEW_BEARERS } from '../../domain/connectivity/bearers.js';
import { groupInfoOf } from '../../domain/connectivity/connection-view.js';
import {
  bearerInfoOf,
  hasBearer,
  isBearerAvailable,
  isCellular,
  isPacketDataAvailable,
  modeId,
  packetStatus,
  registrationOf,
} from '../../domain/connectivity/coverage.js';
import { monitorEvents as events, MOST_LISTED_IDS } from '../../domain/connectivity/events.js';
import type { World } from '../../domain/world/schema.js';
import type { Phone } from '../engine/phone.js';
import { getWorld } from '../world/service.js';
import { allClients, tellAll, tellClient, tellIfOn } from './clients.js';
import { believedAvailability, canReachInternet, peekSettings } from './state.js';

const PACKET_BEARERS = ['gprs', 'wcdma'] as const;

/** Call after any change to connections, settings or coverage. */
export function announceState(phone: Phone, settings = peekSettings(phone)): void {
  const world = getWorld(phone);
  const availability = believedAvailability(phone, settings);
  const before = announcedStore.peek(phone);
  const status = packetStatus(world, connectionStore.peek(phone));
  const methodIds = availability.methodIds();
  const destinationIds = availability.destinationIds();

  const hasNewMethods = String(methodIds) !== String(before.methodIds);
  const hasNewDestinations = String(destinationIds) !== String(before.destinationIds);

  if (status !== before.status) {
    tellAll(phone, events.networkStatusChange, { bearerId: modeId(world), status });
  }
  if (hasNewMethods) {
    tellAll(phone, events.iapAvailabilityChange, {
      bearerId: 'all',
      ids: methodIds.slice(0, MOST_LISTED_IDS),
    });
  }
  if (hasNewDestinations) {
    const ids = destinationIds.slice(0, MOST_LISTED_IDS);
    tellAll(phone, events.snapsAvailabilityChange, {
      bearerId: 'all',
      ids,
      total: destinationIds.length,
    });
  }

  if (status !== before.status || hasNewMethods || hasNewDestinations) {
    announcedStore.set(phone, { ...before, status, methodIds, destinationIds });
  }
}

/** Announces the state, then lets the services that use connections react to it. */
export function announceToAll(phone: Phone, wasStopped = false): void {
  const settings = peekSettings(phone);
  announceState(phone, settings);
  const announced = announcedStore.get(phone);
  const reachesInternet = canReachInternet(phone, settings);
  if (reachesInternet !== announced.reachesInternet) {
    announcedStore.set(phone, { ...announced, reachesInternet });
    for (const service of phone.platform.services) {
      service.reachChanged?.(phone, reachesInternet, announced.reachesInternet);
    }
  }

  for (const service of phone.platform.services) {
    service.connectivityChanged?.(phone, wasStopped);
  }
}

export function announceRadio(phone: Phone, before: World, after: World): void {
  const bearerId = modeId(after);
  const registration = registrationOf(after);
  const { signalStrength } = after.cellular;

  if (registration !== registrationOf(before)) {
    const registeredTo = bearerId === 'gprs' ? 'gsm' : bearerId;
    tellAll(phone, events.networkRegistrationChange, { bearerId: registeredTo, registration });
  }
  announceBearer(phone, before, after);
  if (signalStrength !== before.cellular.signalStrength && after.power === 'on') {
    tellIfOn(phone, 'signalStrengthThreshold', events.signalStrengthChange, {
      bearerId,
      signalStrength,
    });
  }
  if (after.wlanTransmitPower !== before.wlanTransmitPower) {
    tellAll(phone, events.transmitPowerChange, {
      bearerId: 'wlan',
      transmitPower: after.wlanTransmitPower,
    });
  }
  announceAvailability(phone, before, after);
}

function announceBearer(phone: Phone, before: World, after: World): void {
  const was = bearerInfoOf('packetData', before);
  const bearerInfo = bearerInfoOf('packetData', after);
  if (bearerInfo === was) {
    return;
  }
  if (bearerOf(bearerInfo) !== bearerOf(was)) {
    tellOlderClients(phone, { bearerId: modeId(after), bearer: bearerOf(bearerInfo) });
  }

  const gate = 'bearerGroupThreshold';
  tellIfOn(phone, gate, events.bearerInfoChange, { bearerId: 'all', bearerInfo });
  for (const row of connectionStore.all(phone)) {
    if (isCellular(row.type) && hasBearer(after, row)) {
      const groups = groupInfoOf(row, after);
      const change = { connectionId: row.id, bearerInfo: bearerInfoOf(row.type, after) };
      tellIfOn(phone, gate, events.bearerInfoChange, change);
      if (!isDeepStrictEqual(groups, groupInfoOf(row, before))) {
        tellIfOn(phone, gate, events.bearerGroupChange, { connectionId: row.id, ...groups });
      }
    }
  }
}

/** `bearerChange` is for clients that did not ask for bearer groups, which is usually all of them. */
function tellOlderClients(
  phone: Phone,
  change: { bearerId: ReturnType<typeof modeId>; bearer: string },
): void {
  const clients = allClients(phone);
  const older = clients.filter(({ bearerGroupThreshold }) => bearerGroupThreshold === 0);
  if (older.length === clients.length) {
    tellAll(phone, events.bearerChange, change);
    return;
  }
  for (const { client } of older) {
    tellClient(phone, client, events.bearerChange, change);
  }
}

function announceAvailability(phone: Phone, before: World, after: World): void {
  // A phone that stays on the older networks is told nothing of the new ones.
  const modes = [before.cellular.mode, after.cellular.mode];
  const packetBearers = [...PACKET_BEARERS, ...NEW_BEARERS.filter((id) => modes.includes(id))];
  const flipped = ([...packetBearers, 'csd', 'lan', 'wcdmaCsd'] as const).filter(
    (bearerId) => isBearerAvailable(before, bearerId) !== isBearerAvailable(after, bearerId),
  );
  for (const bearerId of flipped) {
    const change = { bearerId, available: isBearerAvailable(after, bearerId) };
    tellIfOn(phone, 'bearerAvailabilityThreshold', events.bearerAvailabilityChange, change);
  }

  const packetChanged = packetBearers.some(
    (bearerId) =>
      flipped.includes(bearerId) ||
      isPacketDataAvailable(before, bearerId) !== isPacketDataAvailable(after, bearerId),
  );
  if (packetChanged || before.cellular.callActive !== after.cellular.callActive) {
    for (const bearerId of packetBearers) {
      const isAvailable = isPacketDataAvailable(after, bearerId);
      tellAll(phone, isAvailable ? events.packetDataAvailable : events.packetDataUnavailable, {
        bearerId,
      });
    }
  }
}
