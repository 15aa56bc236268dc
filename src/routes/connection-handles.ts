import {
  answerHandle,
  closeHandle,
  getHandle,
  listHandles,
  sendHandleTraffic,
} from '../device/mobility/handles.js';
import type { Capability } from '../domain/apps.js';
import { Page, pageQuery } from '../domain/common/paging.js';
import { Id, Strict } from '../domain/common/schema.js';
import { ConnectionHandle, HandleAnswer } from '../domain/connection-handles.js';
import { Connection, Traffic } from '../domain/connectivity/connections.js';
import { D, operation, type RouteGroup } from './operation.js';

const access: Capability[] = ['NetworkServices'];
const ONE = `${D}/connection-handles/{id}`;
const params = { id: Id };
const example = { params: { id: 1 } };

export const connectionHandleRoutes: RouteGroup = {
  name: 'Connection handles',
  description:
    'Connections that roam between the methods of a destination. Starting a connection with `mobility` gives a handle.',
  operations: [
    operation({
      id: 'listConnectionHandles',
      method: 'GET',
      path: `${D}/connection-handles`,
      summary: "List the caller's handles",
      description: 'An app sees its own, and the tester sees all.',
      access,
      query: pageQuery,
      reply: Page(ConnectionHandle),
      handle: ({ device, query }) => device.read((phone) => listHandles(phone, query)),
    }),
    operation({
      id: 'answerCarrierOffer',
      method: 'POST',
      path: `${ONE}/answer`,
      summary: 'Accept or ignore the carrier that a handle was offered',
      description:
        'Accepting opens the new connection, leaves the old one and raises `carrierChanged`. An ignored method is offered again only after it has gone and returned. To get an offer, start a connection with `"mobility": "ask"`, and then bring a better method into reach.',
      access,
      params,
      body: Strict({ action: HandleAnswer }),
      reply: ConnectionHandle,
      example: { ...example, body: { action: 'accept' } },
      handle: ({ device, params, body }) =>
        device.interrupt((phone) => answerHandle(phone, params.id, body.action)),
    }),
    operation({
      id: 'sendHandleTraffic',
      method: 'POST',
      path: `${ONE}/traffic`,
      summary: 'Pass data over the connection that carries a handle',
      description:
        "The bytes count on that connection, and can raise the monitor's threshold events. A handle that is waiting gives KErrNotReady.",
      access,
      params,
      body: Traffic,
      reply: Connection,
      example: { ...example, body: { downlinkBytes: 200_000 } },
      handle: ({ device, params, body }) =>
        device.run((phone) => sendHandleTraffic(phone, params.id, body)),
    }),
    operation({
      id: 'getConnectionHandle',
      method: 'GET',
      path: ONE,
      summary: 'Read a handle',
      description: 'It names the connection that carries it now, and any offer.',
      access,
      params,
      reply: ConnectionHandle,
      example,
      handle: ({ device, params }) => device.read((phone) => getHandle(phone, params.id)),
    }),
    operation({
      id: 'closeConnectionHandle',
      method: 'DELETE',
      path: ONE,
      summary: 'Close a handle',
      description:
        'It leaves its connection, which closes with its last user, and raises `handleClosed`.',
      access,
      params,
      example,
      handle: ({ device, params }) => device.run((phone) => closeHandle(phone, params.id)),
    }),
  ],
};
