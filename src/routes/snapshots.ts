import { restoreDevice } from '../device/devices/service.js';
import { takeSnapshot } from '../device/snapshots/snapshots.js';
import { MEGABYTE } from '../domain/common/sizes.js';
import { Device, SNAPSHOT_VERSION, Snapshot } from '../domain/devices.js';
import { DISCONNECTING, INTERRUPTION } from './emissions.js';
import { D, Download, JSON_TYPE, operation, type RouteGroup } from './operation.js';

/** For a body that is or holds a snapshot. */
export const withSnapshot = {
  bodyLimit: 256 * MEGABYTE,
  isLazy: (path: string[]) => path.at(-2) === 'state' && path.length <= 3,
};

export const snapshotRoutes: RouteGroup = {
  name: 'Snapshots',
  description: 'The whole state of a phone as one document, which you can save and restore.',
  operations: [
    operation({
      id: 'getSnapshot',
      method: 'GET',
      path: `${D}/snapshot`,
      summary: 'Export a snapshot',
      description:
        'Gives the whole state of the phone as one JSON document, including its clock and whatever is waiting to happen. Tokens and past events are left out. You can restore it later, or create new phones from it.',
      access: 'tester',
      reply: Snapshot,
      handle: async ({ device }) => new Download(JSON_TYPE, await takeSnapshot(device)),
    }),
    operation({
      id: 'restoreSnapshot',
      method: 'PUT',
      path: `${D}/snapshot`,
      summary: 'Replace all state with a snapshot',
      description:
        "Replaces the whole state of the phone with a snapshot. Apps' tokens stop working, and work that was waiting on a real server fails. The event log goes on from where it was. The example is an empty phone, so trying it clears this phone's settings.",
      emits: ['device.restored', ...INTERRUPTION, ...DISCONNECTING],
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
