import {
  announcedStore,
  connectionStore,
  requestStore,
  scanSettingsStore,
  scanStore,
} from '../../db/connectivity.js';
import { HandsetError } from '../../domain/common/errors.js';
import { SECOND } from '../../domain/common/time.js';
import { networkOf } from '../../domain/connectivity/connection-view.js';
import { wlansInRange } from '../../domain/connectivity/coverage.js';
import { monitorEvents as events } from '../../domain/connectivity/events.js';
import {
  type Answer,
  fit,
  type Limits,
  type Reading,
  type RequestRow,
  type ScanSettings,
} from '../../domain/connectivity/monitor.js';
import type { Wlan } from '../../domain/world/schema.js';
import { encodeBeacon } from '../../formats/connectivity/beacon.js';
import type { Phone } from '../engine/phone.js';
import type { TimerType } from '../engine/service.js';
import { getWorld } from '../world/service.js';
import { announceState, announceToAll } from './announcements.js';
import { callingClient, tellAll, tellIfOn } from './clients.js';
import { addRequest, finishRequest, pendingRequests, SCAN_TIMER } from './requests.js';

const DEFAULT_CACHE_SECONDS = 7;
const MOST_NETWORK_NAMES = 10;
/** The units that a network takes in a buffer: its name, its address and four numbers. */
const NETWORK_SIZE = 32 + 6 + 4;
const NO_SIGNAL = 2 ** 31 - 1;

export const delayedScanTimer: TimerType = {
  ...SCAN_TIMER,
  fire(phone, id) {
    if (requestStore.get(phone, id)?.state === 'pending') {
      scan(phone);
    }
  },
};

export const backgroundScanTimer: TimerType = {
  kind: 'connmon.backgroundScan',
  fire(phone) {
    scan(phone);
    planBackgroundScan(phone);
  },
};

function planBackgroundScan(phone: Phone): void {
  const interval = scanSettingsStore.get(phone).backgroundScanInterval * SECOND;
  if (interval > 0) {
    phone.setTimer(backgroundScanTimer, 0, phone.now + interval);
  } else {
    phone.clearTimer(backgroundScanTimer, 0);
  }
}

export function getScanSettings(phone: Phone): ScanSettings {
  return scanSettingsStore.get(phone);
}

export function changeScanSettings(phone: Phone, patch: Partial<ScanSettings>): ScanSettings {
  scanSettingsStore.set(phone, { ...getScanSettings(phone), ...patch });
  if (patch.backgroundScanInterval !== undefined) {
    planBackgroundScan(phone);
  }
  return getScanSettings(phone);
}

function visible(networks: Wlan[]): Wlan[] {
  return networks.filter(({ hidden }) => !hidden);
}

export function isWlanAvailable(phone: Phone): boolean {
  const isConnected = connectionStore.all(phone).some(({ type }) => type === 'wlan');
  return isConnected || visible(scanStore.get(phone).networks).length > 0;
}

/** A real scan. It takes no time, and answers every scan that was waiting. */
export function scan(phone: Phone): void {
  const before = visible(scanStore.get(phone).networks);
  const networks = wlansInRange(getWorld(phone));
  scanStore.set(phone, { at: phone.now, networks });

  const announced = announcedStore.get(phone);
  const available = isWlanAvailable(phone);
  if (available !== announced.isWlanAvailable) {
    announcedStore.set(phone, { ...announced, isWlanAvailable: available });
    tellIfOn(phone, 'bearerAvailabilityThreshold', events.bearerAvailabilityChange, {
      bearerId: 'wlan',
      available,
    });
  }
  announceState(phone);

  if (hasMore(visible(networks), before)) {
    tellAll(phone, events.newWlanNetworkDetected, { bearerId: 'wlan' });
  }
  if (hasMore(before, visible(networks))) {
    tellAll(phone, events.oldWlanNetworkLost, { bearerId: 'wlan' });
  }
  const waiting = pendingRequests(phone).filter(({ connectionId }) => connectionId === undefined);
  for (const request of waiting) {
    finishRequest(phone, request, 'KErrNone', answerFrom(networks, request));
  }
  announceToAll(phone);
}

/** A network is a name: walking from one of its access points to another gains and loses none. */
function hasMore(networks: Wlan[], than: Wlan[]): boolean {
  return networks.some(
    ({ ssid, mode }) => !than.some((other) => other.ssid === ssid && other.mode === mode),
  );
}

/** Answers from the cache, from a scan now, or with a request that waits for one. */
export function requestScan(phone: Phone, attribute: string, limits: Limits): Reading {
  const { client, wlanScanMaxDelay, wlanScanCacheLifetime, wlanSsid } = callingClient(phone);
  const isBySsid = attribute === 'wlanSsidNetworks';
  const request = { attribute, limits, ssid: isBySsid && wlanSsid !== '' ? wlanSsid : undefined };

  if (
    isBySsid &&
    pendingRequests(phone).some((row) => row.client === client && row.attribute === attribute)
  ) {
    throw new HandsetError(
      'KErrInUse',
      'This client has a scan by SSID pending. Wait for it, or cancel it.',
    );
  }
  if (wlanScanMaxDelay > 0) {
    const kind = attribute === 'signalStrength' ? 'intAttribute' : 'pckgAttribute';
    return addRequest(phone, { ...request, kind }, delayedScanTimer, wlanScanMaxDelay * SECOND);
  }

  const lifetime =
    (wlanScanCacheLifetime < 0 ? DEFAULT_CACHE_SECONDS : wlanScanCacheLifetime) * SECOND;
  const { at = -Infinity } = scanStore.get(phone);
  if (lifetime === 0 || phone.now - at > lifetime) {
    scan(phone);
  }
  return answerFrom(scanStore.get(phone).networks, request);
}

function answerFrom(
  networks: Wlan[],
  { attribute, limits, ssid }: Pick<RequestRow, 'attribute' | 'limits' | 'ssid'>,
): Answer {
  const found =
    ssid === undefined ? visible(networks) : networks.filter((wlan) => wlan.ssid === ssid);
  switch (attribute) {
    case 'signalStrength':
      return { value: found[0]?.signalStrength ?? NO_SIGNAL };
    case 'networkNames':
      return { value: namesOf(found) };
    case 'wlanProbeRawBuffers': {
      const frames = found.map((wlan) => encodeBeacon(wlan).toString('hex'));
      return fit(frames, limits, (hex) => 2 + hex.length / 2);
    }
    default:
      return fit(found.map(networkOf), limits, () => NETWORK_SIZE);
  }
}

/** Each name and mode once, at its strongest. */
function namesOf(networks: Wlan[]) {
  const names = networks
    .map(networkOf)
    .map(({ ssid, signalStrength, mode }) => ({ ssid, signalStrength, mode }));
  return names
    .filter(
      (name) => name === names.find(({ ssid, mode }) => ssid === name.ssid && mode === name.mode),
    )
    .slice(0, MOST_NETWORK_NAMES);
}
