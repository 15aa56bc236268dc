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
import { ANY_APP, D, operation, type RouteGroup } from '../operation.js';

const params = { id: Type.Integer() };
const FIRST = { id: 1 };

export const connectionRoutes: RouteGroup = {
  name: 'Connections',
  description: 'Live connections. There is one per method, however many apps share it.',
  operations: [
    operation({
      id: 'startConnection',
      method: 'POST',
      path: `${D}/connections`,
      summary: 'Start or join a connection',
      description:
        'A new one raises `createConnection`. With `mobility`, the reply also has a `handleId`, which stays the same while the caller moves from connection to connection.',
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
        'When the tester is not one of its users, this stops it. Either way, the handles that lose it are closed.',
      access: ['NetworkServices'],
      params,
      example: { params: FIRST },
      handle: ({ device, params }) => device.run((phone) => endConnection(phone, params.id)),
    }),
  ],
};
