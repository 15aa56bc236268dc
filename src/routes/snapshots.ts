import { restoreDevice } from '../device/devices.js';
import { takeSnapshot } from '../device/snapshots.js';
import { Device, SNAPSHOT_VERSION, Snapshot } from '../domain/devices.js';
import { MEGABYTE } from '../domain/sizes.js';
import { D, operation, type RouteGroup } from './operation.js';

export const SNAPSHOT_LIMIT = 256 * MEGABYTE;

export const snapshotRoutes: RouteGroup = {
  name: 'Snapshots',
  description: 'All state of a phone as one document, pending timers included.',
  operations: [
    operation({
      id: 'getSnapshot',
      method: 'GET',
      path: `${D}/snapshot`,
      summary: 'Export a snapshot',
      access: 'tester',
      reply: Snapshot,
      handle: ({ device }) => device.read(takeSnapshot),
    }),
    operation({
      id: 'restoreSnapshot',
      method: 'PUT',
      path: `${D}/snapshot`,
      summary: 'Replace all state with a snapshot',
      description: "The example is an empty phone, so it clears the device's settings.",
      access: 'tester',
      body: Snapshot,
      bodyLimit: SNAPSHOT_LIMIT,
      reply: Device,
      example: {
        body: {
          format: 'handset-snapshot',
          version: SNAPSHOT_VERSION,
          origin: { profile: 'default', seed: 1, timeZone: 'UTC', clock: {} },
          clock: { mode: 'manual', now: '2027-01-04T09:00:00Z', rate: 1 },
          counters: {},
          state: {},
        },
      },
      handle: ({ device, body }) => restoreDevice(device, body),
    }),
  ],
};
