import { Type } from 'typebox';
import { Dictionary } from '../domain/common/schema.js';
import { BearerPriorities } from '../domain/connectivity/bearers.js';
import { ConnectionRow } from '../domain/connectivity/connections.js';
import {
  Announced,
  Client,
  RequestRow,
  Scan,
  ScanSettings,
} from '../domain/connectivity/monitor.js';
import { DestinationRow, MethodRow } from '../domain/connectivity/settings-schema.js';
import { patchSpeeds, SpeedsPatch } from '../domain/connectivity/speeds.js';
import { heldCollection } from './common/held-collection.js';
import { singleton } from './common/store.js';
import { connectionMethods, connections, destinations, monitorRequests } from './tables.js';

export const destinationStore = heldCollection(destinations, DestinationRow);
export const methodStore = heldCollection(connectionMethods, MethodRow);
export const priorityStore = singleton('bearer_priorities', Dictionary(BearerPriorities), {});

export const connectionStore = heldCollection(connections, ConnectionRow);

/** Only the clients that have set something. */
export const clientStore = singleton('monitor_clients', Type.Array(Client), []);
export const requestStore = heldCollection(monitorRequests, RequestRow);
export const announcedStore = singleton('monitor_announced', Announced, {
  status: 'attached',
  isWlanAvailable: false,
  methodIds: [],
  destinationIds: [],
});

export const scanStore = singleton('wlan_scan', Scan, { networks: [] });
export const scanSettingsStore = singleton('wlan_scan_settings', ScanSettings, {
  scanOnChange: false,
  backgroundScanInterval: 0,
});

export const speedStore = singleton('bearer_speeds', SpeedsPatch, patchSpeeds({}));
