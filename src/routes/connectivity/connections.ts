import { Type } from 'typebox';
import {
  endConnection,
  getConnection,
  listConnections,
  sendTraffic,
  startConnection,
} from '../../device/connectivity/connection-commands.js';
import { Page, pageQuery } from '../../domain/common/paging.js';
import { Connection, NewConnection, Traffic } from '../../domain/connectivity/connections.js';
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
      access: ['NetworkServices'],
      body: NewConnection,
      status: 201,
      reply: Connection,
      example: { body: { destinationId: 4097 } },
      handle: ({ device, body }) => device.run((phone) => startConnection(phone, body)),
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
      description: 'When the tester is not one of its users, this stops it.',
      access: ['NetworkServices'],
      params,
      example: { params: FIRST },
      handle: ({ device, params }) => device.run((phone) => endConnection(phone, params.id)),
    }),
  ],
};
