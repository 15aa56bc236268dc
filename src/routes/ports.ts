import { closePort, getPort, listPorts, openPort } from '../device/ports/service.js';
import { Page, pageQuery } from '../domain/common/paging.js';
import { Id } from '../domain/common/schema.js';
import { NewPort, PhonePort } from '../domain/ports.js';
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
        "A client of a forward opens or joins the phone's default connection, with the `connmon` events of that. An NMEA port gives sentences for each second of the phone's clock. Ports ask for no login, so beyond loopback they open only within `--port-range`. They open again after a restart, and are not in snapshots.",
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
      description: 'A port that could not be opened again after a restart has an `error`.',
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
      description: '`lastError` says why a client of a forward was last reset.',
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
      description: 'Its clients are reset. It emits no event.',
      access: 'tester',
      params: { id: Id },
      example: { params: { id: 1 } },
      handle: ({ device, params }) => closePort(device, params.id),
    }),
  ],
};
