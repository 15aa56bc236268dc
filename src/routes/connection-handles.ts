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
import { DISCONNECTING, ROAMING, TRAFFIC } from './emissions.js';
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
      description:
        'Lists the handles that are open. A handle stands for a connection that moves from network to network. An app sees its own, and the tester sees all.',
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
        'Answers a `carrierOffered` event, which proposes a move to another network. Accepting opens the new connection, leaves the old one and raises `carrierChanged`. An ignored method is offered again only after it has gone and returned. To get an offer, start a connection with `"mobility": "ask"`, and then bring a better method into reach.',
      emits: ROAMING,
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
        'Adds simulated bytes to the counts of whichever connection carries the handle now. A handle that is waiting for a network answers `KErrNotReady`.',
      emits: TRAFFIC,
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
      description:
        "Gives the handle's state, the connection that carries it now, and any offer that awaits an answer.",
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
        'Ends the handle and leaves its connection. The connection closes if nobody else uses it.',
      emits: ['mobility.handleClosed', 'mobility.carrierOfferCancelled', ...DISCONNECTING],
      access,
      params,
      example,
      handle: ({ device, params }) => device.run((phone) => closeHandle(phone, params.id)),
    }),
  ],
};
