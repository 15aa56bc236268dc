import { deleteDevice, deleteDevices } from '../device/devices/deletion.js';
import { changeDevice, getDevice, rebootDevice, resetDevice } from '../device/devices/service.js';
import { Page, pageQuery } from '../domain/common/paging.js';
import { Count, Strict } from '../domain/common/schema.js';
import { Device, DeviceFilter, DevicePatch, NewDevice } from '../domain/devices.js';
import { INTERRUPTION } from './emissions.js';
import { ANY_APP, D, operation, type RouteGroup } from './operation.js';
import { withSnapshot } from './snapshots.js';

export const deviceRoutes: RouteGroup = {
  name: 'Devices',
  description:
    'The phones themselves. Each is separate from all others, so make one for each test.',
  operations: [
    operation({
      id: 'createDevice',
      method: 'POST',
      path: '/v1/devices',
      summary: 'Create a phone',
      description:
        'Makes a new phone, which by default is ready to use: it has coverage, a position, a way to connect and a location server. Give a `seed` and a manual `clock` with its `now` to make its runs repeat exactly. `world` changes the surroundings that it starts in. With `snapshot`, it is a copy of a saved phone, which `clock` and `world` may then adjust.',
      emits: [],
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
      summary: 'List phones',
      description:
        'Lists the phones on this server in order of id. You can narrow the list by a label, or by how the id begins.',
      access: 'tester',
      query: { ...DeviceFilter.properties, ...pageQuery },
      reply: Page(Device),
      handle: ({ simulator, query }) => simulator.listDevices(query),
    }),
    operation({
      id: 'deleteDevices',
      method: 'DELETE',
      path: '/v1/devices',
      summary: 'Delete the phones that have a label or a prefix',
      description:
        'Deletes every phone that matches, and closes their event streams. A request with no filter is refused, so that you cannot delete them all by mistake.',
      emits: [],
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
      summary: 'Read a phone',
      description:
        "Gives the phone's seed, time zone and clock, and the number of its latest event as `seq`.",
      access: ANY_APP,
      reply: Device,
      handle: ({ device }) => device.read(getDevice),
    }),
    operation({
      id: 'changeDevice',
      method: 'PATCH',
      path: D,
      summary: "Change a phone's labels or lifetime",
      description:
        "Changes the phone's labels, or its `ttl`, which is the time after which it is deleted. A `ttl` counts from now, and `null` keeps the phone for good.",
      emits: [],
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
      summary: 'Delete a phone',
      description: 'Deletes the phone with all its data and events, and closes its event streams.',
      emits: [],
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
        "Switches the phone off and on again. Stored data and apps' tokens stay. Connections, location sessions, browsers, widgets and Bluetooth accessories go, and apps' event streams are closed.",
      emits: [
        'device.rebooted',
        'accessories.disconnected',
        'homeScreen.screenChanged',
        'connmon.*',
        ...INTERRUPTION,
      ],
      access: 'tester',
      reply: Device,
      handle: ({ device }) => device.run(rebootDevice),
    }),
    operation({
      id: 'resetDevice',
      method: 'POST',
      path: `${D}/reset`,
      summary: 'Return the phone to how it was created',
      description:
        'Erases everything that has happened on the phone, and starts it again from its first profile, seed and clock. Apps and their tokens go. The event log stays, and goes on counting.',
      emits: ['device.reset', 'connmon.*', 'slp.added'],
      access: 'tester',
      reply: Device,
      handle: ({ device }) => resetDevice(device),
    }),
  ],
};
