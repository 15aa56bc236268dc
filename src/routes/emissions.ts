// The events that several operations cause, for their `emits`.
import { CHANNELS, type Channel } from '../domain/events.js';

/** A channel and a type, as in asyncapi.yaml. The type `*` stands for all of that channel. */
export type EventName = `${Channel}.${string}`;

export const ANY_EVENT = CHANNELS.map((channel): EventName => `${channel}.*`);

export const CONNECTING: EventName[] = [
  'connmon.createConnection',
  'connmon.connectionStatusChange',
  'connmon.networkStatusChange',
];

export const DISCONNECTING: EventName[] = [
  'connmon.deleteConnection',
  'connmon.connectionStatusChange',
  'connmon.networkStatusChange',
];

export const TRAFFIC: EventName[] = [
  'connmon.downlinkDataThreshold',
  'connmon.uplinkDataThreshold',
  'connmon.connectionActivityChange',
];

/** Work that opens a connection, uses it and leaves it. */
export const NETWORK_USE = [...CONNECTING, ...DISCONNECTING, ...TRAFFIC];

/** Handles and mail accounts move to another connection when their best method changes. */
export const ROAMING: EventName[] = [...CONNECTING, ...DISCONNECTING, 'mobility.*'];

export const SETTINGS_CHANGE: EventName[] = [
  'connmon.iapAvailabilityChange',
  'connmon.snapsAvailabilityChange',
  ...ROAMING,
];

/** What the users of a connection say when they lose it. */
export const INTERRUPTION: EventName[] = ['mobility.*', 'supl.*', 'browser.*'];

export const BROWSING: EventName[] = ['browser.*', ...NETWORK_USE];

export const SCANNING: EventName[] = [
  'connmon.newWlanNetworkDetected',
  'connmon.oldWlanNetworkLost',
  'connmon.bearerAvailabilityChange',
  ...SETTINGS_CHANGE,
];

export const WORLD_CHANGE: EventName[] = [
  'device.worldChanged',
  'device.zoneEntered',
  'device.zoneLeft',
  'connmon.*',
  ...INTERRUPTION,
];

/** A location session from the point at which it is allowed to begin. */
export const LOCATING: EventName[] = ['supl.*', ...NETWORK_USE];
