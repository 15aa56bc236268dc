import { deleteDevice, getDevice, rebootDevice, resetDevice } from '../device/devices/service.js';
import { Page, pageQuery } from '../domain/common/paging.js';
import { Device, NewDevice } from '../domain/devices.js';
import { ANY_APP, D, operation, type RouteGroup } from './operation.js';
import { withSnapshot } from './snapshots.js';

export const deviceRoutes: RouteGroup = {
  name: 'Devices',
  description: 'Phones. Each is separate from all others, so make one per test.',
  operations: [
    operation({
      id: 'createDevice',
      method: 'POST',
      path: '/v1/devices',
      summary: 'Create a device',
      description: 'With `snapshot` it is a copy of that phone, and `clock` may then adjust it.',
      access: 'tester',
      body: NewDevice,
      ...withSnapshot,
      status: 201,
      reply: Device,
      example: { body: { id: 'demo', clock: { mode: 'manual', now: '2027-01-04T09:00:00Z' } } },
      handle: ({ simulator, body, upload }) => simulator.createDevice(body, upload.file.size),
    }),
    operation({
      id: 'listDevices',
      method: 'GET',
      path: '/v1/devices',
      summary: 'List devices, by id',
      access: 'tester',
      query: pageQuery,
      reply: Page(Device),
      handle: ({ simulator, query }) => simulator.listDevices(query),
    }),
    operation({
      id: 'getDevice',
      method: 'GET',
      path: D,
      summary: 'Read a device',
      access: ANY_APP,
      reply: Device,
      handle: ({ device }) => device.read(getDevice),
    }),
    operation({
      id: 'deleteDevice',
      method: 'DELETE',
      path: D,
      summary: 'Delete a device and its events',
      access: 'tester',
      example: { params: { device: 'demo' } },
      handle: ({ device }) => deleteDevice(device),
    }),
    operation({
      id: 'rebootDevice',
      method: 'POST',
      path: `${D}/reboot`,
      summary: 'Restart the phone',
      description:
        "Stored data and tokens stay. Connections, SUPL sessions, Bluetooth accessories and apps' sockets go.",
      access: 'tester',
      reply: Device,
      handle: ({ device }) => device.run(rebootDevice),
    }),
    operation({
      id: 'resetDevice',
      method: 'POST',
      path: `${D}/reset`,
      summary: 'Return the phone to its profile, seed and first clock',
      description: 'Apps and their tokens go. The event log stays and goes on counting.',
      access: 'tester',
      reply: Device,
      handle: ({ device }) => resetDevice(device),
    }),
  ],
};
