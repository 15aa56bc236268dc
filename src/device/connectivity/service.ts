import { isDeepStrictEqual } from 'node:util';
import {
  announcedStore,
  clientStore,
  connectionStore,
  destinationStore,
  methodStore,
  priorityStore,
  requestStore,
  scanSettingsStore,
  scanStore,
  speedStore,
} from '../../db/connectivity.js';
import { THRESHOLDS } from '../../domain/connectivity/connections.js';
import { wlansInRange } from '../../domain/connectivity/coverage.js';
import { createDestination } from '../../domain/connectivity/destinations.js';
import { monitorEvents } from '../../domain/connectivity/events.js';
import { checkValue } from '../../domain/connectivity/method-attributes.js';
import { checkNoVpnLoop, createMethod } from '../../domain/connectivity/methods.js';
import type { Settings } from '../../domain/connectivity/settings.js';
import { HOME_SSID } from '../../domain/world/schema.js';
import type { Phone } from '../engine/phone.js';
import type { Service } from '../engine/service.js';
import { brokenSnapshot, verifyIds, withRowLimit } from '../snapshots/checks.js';
import { announceRadio, announceToAll } from './announcements.js';
import {
  followWorld,
  holderOfApp,
  leaveConnections,
  MAX_CONNECTIONS,
  stopConnections,
} from './connections.js';
import { activityWatchTimer, endRequests, MOST_REQUESTS } from './requests.js';
import {
  backgroundScanTimer,
  changeScanSettings,
  delayedScanTimer,
  getScanSettings,
  scan,
} from './scans.js';
import { changeSettings } from './settings.js';
import { loadSettings } from './state.js';
import { activityTimer, setThreshold } from './traffic.js';

declare module '../engine/service.js' {
  interface Service {
    /** Connections were lost, held or stopped, or the methods that are available changed. */
    connectivityChanged?(phone: Phone, wasStopped: boolean): void;
    /** The answer of `canReachInternet` changed. */
    reachChanged?(phone: Phone, canReach: boolean, couldReach: boolean | undefined): void;
  }
}

export const connectivityService: Service = {
  stores: [
    destinationStore,
    methodStore,
    priorityStore,
    withRowLimit(connectionStore, MAX_CONNECTIONS),
    clientStore,
    withRowLimit(requestStore, MOST_REQUESTS),
    announcedStore,
    scanStore,
    scanSettingsStore,
    speedStore,
  ],
  events: Object.values(monitorEvents),
  timers: [activityTimer, activityWatchTimer, delayedScanTimer, backgroundScanTimer],

  setUp(phone) {
    if (phone.row.origin.profile === 'default') {
      changeSettings(phone, addInternet);
      changeScanSettings(phone, { scanOnChange: true });
      scan(phone);
    }
  },

  reboot(phone) {
    const ids = connectionStore.all(phone).map(({ id }) => id);
    stopConnections(phone, ids, false);
    endRequests(phone, 'KErrDisconnected', () => true);
    clientStore.set(phone, []);
  },

  worldChanged(phone, before, after) {
    announceRadio(phone, before, after);
    followWorld(phone, after);
    if (
      getScanSettings(phone).scanOnChange &&
      !isDeepStrictEqual(wlansInRange(before), wlansInRange(after))
    ) {
      scan(phone);
    } else {
      announceToAll(phone);
    }
  },

  dateSet(phone, shift) {
    const { at, networks } = scanStore.get(phone);
    scanStore.set(phone, { at: at === undefined ? undefined : at + shift, networks });
    for (const row of connectionStore.all(phone)) {
      row.activity.periodsFrom += shift;
      connectionStore.put(phone, row);
    }
  },

  appRemoved(phone, appId) {
    leaveConnections(phone, holderOfApp(appId));
    endRequests(phone, 'KErrCancel', ({ client }) => client === appId);
    const others = clientStore.get(phone).filter(({ client }) => client !== appId);
    clientStore.set(phone, others);
    for (const row of connectionStore.all(phone)) {
      for (const threshold of THRESHOLDS) {
        setThreshold(phone, row, appId, threshold, 0);
      }
    }
  },

  verify(phone) {
    const settings = loadSettings(phone);
    verifySettings(settings);
    verifyConnections(phone, settings);
    const ids = requestStore.all(phone).map(({ id }) => id);
    verifyIds(phone, 'request', ids);
  },
};

function addInternet(settings: Settings): void {
  const { id: destinationId } = createDestination(settings, {
    name: 'Internet',
    purpose: 'internet',
  });
  createMethod(settings, {
    bearerType: 'wlan',
    name: 'WLAN',
    destinationId,
    attributes: { ssid: HOME_SSID },
  });
  createMethod(settings, {
    bearerType: 'packetData',
    name: 'Packet data',
    destinationId,
    attributes: { apName: 'internet' },
  });
}

function verifySettings(settings: Settings): void {
  for (const { id, methodIds, embeddedId } of settings.destinations) {
    const embedded = settings.findDestination(embeddedId);
    const embedsSoundly =
      embeddedId === undefined || (embedded && embedded.embeddedId === undefined);
    if (!embedsSoundly || !methodIds.every((methodId) => settings.findMethod(methodId))) {
      throw brokenSnapshot(`destination ${id} has an entry that is missing or embeds too deep.`);
    }
  }

  for (const { id, bearerType, values } of settings.methods) {
    if (!Object.entries(values).every(([name, value]) => isStorable(bearerType, name, value))) {
      throw brokenSnapshot(`method ${id} has an attribute that it cannot hold.`);
    }
  }
  checkNoVpnLoop(settings);
}

function isStorable(...[type, name, value]: Parameters<typeof checkValue>): boolean {
  try {
    return checkValue(type, name, value) === value;
  } catch {
    return false;
  }
}

function verifyConnections(phone: Phone, settings: Settings): void {
  const rows = connectionStore.all(phone);
  for (const row of rows) {
    // A walk that is longer than the list has gone round in a circle.
    let layer: typeof row | undefined = row;
    for (let depth = 0; layer?.carrierId !== undefined && depth <= rows.length; depth++) {
      const { carrierId }: typeof row = layer;
      layer = rows.find(({ id }) => id === carrierId);
    }
    const hasMethod =
      row.methodId === undefined || settings.findMethod(row.methodId)?.bearerType === row.type;
    if (!hasMethod || !layer || layer.carrierId !== undefined) {
      throw brokenSnapshot(
        `connection ${row.id} runs on a method or a connection that is missing.`,
      );
    }
  }
}
