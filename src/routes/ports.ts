import { closePort, getPort, listPorts, openPort } from '../device/ports/service.js';
import { Page, pageQuery } from '../domain/common/paging.js';
import { Id } from '../domain/common/schema.js';
import { NewPort, PhonePort } from '../domain/ports.js';
import { NETWORK_USE } from './emissions.js';
import { D, operation, type RouteGroup } from './operation.js';

export const portRoutes: RouteGroup = {
  name: 'Ports',
  description: 'TCP ports that lead to one phone, for programs that know no proxy.',
  operations: [
    operation({
      id: 'openPort',
      method: 'POST',
      path: `${D}/ports`,
      summary: "Open a TCP forward or an NMEA port on the server's host",
      description:
        "Opens a TCP port that leads to this phone. A forward carries its clients' traffic over the phone's default connection, and events come only when a client uses it. An NMEA port acts as the phone's GPS receiver, and gives sentences for each second of its clock. Ports ask for no login, so beyond loopback they open only within `--port-range`. They open again after a restart, and are not in snapshots.",
      emits: NETWORK_USE,
      access: 'tester',
      body: NewPort,
      status: 201,
      reply: PhonePort,
      example: { body: { type: 'nmea' } },
      handle: ({ device, body }) => openPort(device, body),
    }),
    operation({
      id: 'listPorts',
      method: 'GET',
      path: `${D}/ports`,
      summary: "List the phone's ports",
      description:
        'Lists the TCP ports that lead to this phone. One that could not be opened again after a restart has an `error`.',
      access: 'tester',
      query: pageQuery,
      reply: Page(PhonePort),
      handle: ({ device, query }) => listPorts(device, query),
    }),
    operation({
      id: 'getPort',
      method: 'GET',
      path: `${D}/ports/{id}`,
      summary: 'Read a port',
      description:
        "Gives one port's number and settings. For a forward, `lastError` says why a client was last reset.",
      access: 'tester',
      params: { id: Id },
      reply: PhonePort,
      example: { params: { id: 1 } },
      handle: ({ device, params }) => getPort(device, params.id),
    }),
    operation({
      id: 'closePort',
      method: 'DELETE',
      path: `${D}/ports/{id}`,
      summary: 'Close a port',
      description: 'Stops listening on the port, and resets the connections of its clients.',
      emits: [],
      access: 'tester',
      params: { id: Id },
      example: { params: { id: 1 } },
      handle: ({ device, params }) => closePort(device, params.id),
    }),
  ],
};
