import { Type } from 'typebox';
import {
  endConnection,
  getConnection,
  listConnections,
  sendTraffic,
} from '../../device/connectivity/connection-commands.js';
import { connect } from '../../device/mobility/handles.js';
import { Page, pageQuery } from '../../domain/common/paging.js';
import { ConnectionRequest, StartedConnection } from '../../domain/connection-handles.js';
import { Connection, Traffic } from '../../domain/connectivity/connections.js';
import { CONNECTING, DISCONNECTING, INTERRUPTION, TRAFFIC } from '../emissions.js';
import { ANY_APP, D, operation, type RouteGroup } from '../operation.js';

const params = { id: Type.Integer() };
const FIRST = { id: 1 };

export const connectionRoutes: RouteGroup = {
  name: 'Connections',
  description:
    'The connections that are open now. There is one for each method, however many apps share it.',
  operations: [
    operation({
      id: 'startConnection',
      method: 'POST',
      path: `${D}/connections`,
      summary: 'Start or join a connection',
      description:
        'Connects on a method, or on the first available method of a destination. With neither, it uses the Internet destination. If that method is already connected, the caller shares its connection. With `mobility`, the reply also has a `handleId`, which stays the same while the caller moves from network to network.',
      emits: CONNECTING,
      access: ['NetworkServices'],
      body: ConnectionRequest,
      status: 201,
      reply: StartedConnection,
      example: { body: { destinationId: 4097 } },
      handle: ({ device, body }) => device.run((phone) => connect(phone, body)),
    }),
    operation({
      id: 'listConnections',
      method: 'GET',
      path: `${D}/connections`,
      summary: 'List connections with their attributes',
      description:
        'Lists every open connection on the phone, whoever started it, with its network, its users and its byte counts.',
      access: ANY_APP,
      query: pageQuery,
      reply: Page(Connection),
      handle: ({ device, query }) => device.read((phone) => listConnections(phone, query)),
    }),
    operation({
      id: 'sendTraffic',
      method: 'POST',
      path: `${D}/connections/{id}/traffic`,
      summary: 'Pass data over a connection',
      description:
        "Adds simulated bytes to the connection's counts. No real data is sent. An app must be one of the connection's users. While no data can pass, as during a voice call, the answer is `KErrNotReady`.",
      emits: TRAFFIC,
      access: ['NetworkServices'],
      params,
      body: Traffic,
      reply: Connection,
      example: { params: FIRST, body: { downlinkBytes: 200_000, uplinkBytes: 1500 } },
      handle: ({ device, params, body }) =>
        device.run((phone) => sendTraffic(phone, params.id, body)),
    }),
    operation({
      id: 'getConnection',
      method: 'GET',
      path: `${D}/connections/{id}`,
      summary: 'Read a connection',
      description: 'Gives one open connection, with its network, its users and its byte counts.',
      access: ANY_APP,
      params,
      reply: Connection,
      example: { params: FIRST },
      handle: ({ device, params }) => device.read((phone) => getConnection(phone, params.id)),
    }),
    operation({
      id: 'endConnection',
      method: 'DELETE',
      path: `${D}/connections/{id}`,
      summary: 'Leave a connection, which closes with its last user',
      description:
        'Takes the caller off the connection, which closes if nobody else uses it. If the tester calls this on a connection that it does not use, the connection is stopped for all its users. Either way, the handles that lose it are closed.',
      emits: [...DISCONNECTING, ...INTERRUPTION],
      access: ['NetworkServices'],
      params,
      example: { params: FIRST },
      handle: ({ device, params }) => device.run((phone) => endConnection(phone, params.id)),
    }),
  ],
};
