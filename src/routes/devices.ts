import { deleteDevice, deleteDevices } from '../device/devices/deletion.js';
import { changeDevice, getDevice, rebootDevice, resetDevice } from '../device/devices/service.js';
import { Page, pageQuery } from '../domain/common/paging.js';
import { Count, Strict } from '../domain/common/schema.js';
import { Device, DeviceFilter, DevicePatch, NewDevice } from '../domain/devices.js';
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
      description:
        '`world` is a patch of the world that it starts in. With `snapshot` it is a copy of that phone, which `clock` and `world` may then adjust.',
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
      query: { ...DeviceFilter.properties, ...pageQuery },
      reply: Page(Device),
      handle: ({ simulator, query }) => simulator.listDevices(query),
    }),
    operation({
      id: 'deleteDevices',
      method: 'DELETE',
      path: '/v1/devices',
      summary: 'Delete the devices that have a label or a prefix',
      description: 'It is refused without a filter. It causes no event, and closes their sockets.',
      access: 'tester',
      query: DeviceFilter.properties,
      reply: Strict({ deleted: Count() }),
      example: { query: { label: 'suite:nightly' } },
      handle: ({ simulator, query }) => deleteDevices(simulator.engine, query),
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
      id: 'changeDevice',
      method: 'PATCH',
      path: D,
      summary: 'Change its labels, or renew its ttl',
      description:
        'A `ttl` counts from now, and null keeps the device for good. It causes no event.',
      access: 'tester',
      body: DevicePatch,
      reply: Device,
      example: { body: { labels: { team: 'maps' } } },
      handle: ({ device, body }) => changeDevice(device, body),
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
