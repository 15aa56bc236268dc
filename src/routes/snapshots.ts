import { restoreDevice } from '../device/devices/service.js';
import { takeSnapshot } from '../device/snapshots/snapshots.js';
import { MEGABYTE } from '../domain/common/sizes.js';
import { Device, SNAPSHOT_VERSION, Snapshot } from '../domain/devices.js';
import { D, Download, JSON_TYPE, operation, type RouteGroup } from './operation.js';

/** For a body that is or holds a snapshot. */
export const withSnapshot = {
  bodyLimit: 256 * MEGABYTE,
  isLazy: (path: string[]) => path.at(-2) === 'state' && path.length <= 3,
};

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
      handle: async ({ device }) => new Download(JSON_TYPE, await takeSnapshot(device)),
    }),
    operation({
      id: 'restoreSnapshot',
      method: 'PUT',
      path: `${D}/snapshot`,
      summary: 'Replace all state with a snapshot',
      description: "The example is an empty phone, so it clears the device's settings.",
      access: 'tester',
      body: Snapshot,
      ...withSnapshot,
      isFile: true,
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
      handle: ({ device, body, upload }) => restoreDevice(device, body, upload.file.size),
    }),
  ],
};
