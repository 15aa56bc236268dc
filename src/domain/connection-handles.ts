// Connections that roam. Each carrier is a connection of its own, and a handle is what stays the same.
import { type Static, type TProperties, Type } from 'typebox';
import { Uid } from './apps.js';
import { Enum, Id, optional, Strict } from './common/schema.js';
import { ConnectionBearer } from './connectivity/bearers.js';
import { Connection, NewConnection } from './connectivity/connections.js';
import { defineEvent } from './events.js';
import { Roamer } from './mobility.js';

export const MAX_HANDLES = 32;

const Mobility = Enum(['automatic', 'ask'], {
  description:
    '`automatic` moves to the best method of the destination as methods come and go. `ask` offers each move first.',
});

export const ConnectionRequest = Strict(
  { ...NewConnection.properties, mobility: Type.Optional(Mobility) },
  {
    title: 'NewConnection',
    description:
      'One of `destinationId`, `methodId` and `external`, or none for the Internet destination. `mobility` needs a destination.',
  },
);
export type ConnectionRequest = Static<typeof ConnectionRequest>;

export const StartedConnection = Strict(
  {
    ...Connection.properties,
    handleId: Type.Optional({ ...Id, description: 'With `mobility`: the handle that follows it.' }),
  },
  { title: 'StartedConnection' },
);
export type StartedConnection = Static<typeof StartedConnection>;

export const HandleAnswer = Enum(['accept', 'ignore']);
export type HandleAnswer = Static<typeof HandleAnswer>;

const offer = {
  oldMethodId: Type.Optional(Id),
  newMethodId: Id,
  isUpgrade: Type.Boolean({ description: 'False when it replaces a carrier that was just lost.' }),
};

export const ConnectionHandle = Strict(
  {
    id: Id,
    appId: Type.Optional(Id),
    destinationId: Id,
    mobility: Mobility,
    state: Enum(['connected', 'waiting'], {
      description: 'It is waiting while it has no carrier.',
    }),
    ...optional({
      methodId: Id,
      connectionId: Id,
      offer: Strict(offer, { description: 'The offer to which an answer is owed.' }),
    }),
  },
  { title: 'ConnectionHandle' },
);
export type ConnectionHandle = Static<typeof ConnectionHandle>;

export const HandleRow = Strict({
  ...Roamer.properties,
  appId: Type.Optional(Id),
  uid: Uid,
  mobility: Mobility,
  /** The carrier that it has, or had last. */
  latest: Type.Optional(Strict({ methodId: Id, connectionId: Id, bearer: ConnectionBearer })),
});
export type HandleRow = Static<typeof HandleRow>;

const ClosingReason = Enum(['closed', 'stopped', 'destinationDeleted']);
export type ClosingReason = Static<typeof ClosingReason>;

function handleEvent<P extends TProperties>(type: string, summary: string, payload: P) {
  return defineEvent('mobility', type, summary, Strict({ handleId: Id, ...payload }));
}

export const handleEvents = {
  offered: handleEvent('carrierOffered', 'A handle is offered another carrier.', offer),
  cancelled: handleEvent('carrierOfferCancelled', "A handle's offer no longer stands.", {}),
  changed: handleEvent('carrierChanged', 'A handle has moved to another connection.', {
    ...optional({ oldMethodId: Id, oldConnectionId: Id, oldBearer: ConnectionBearer }),
    newMethodId: Id,
    newConnectionId: Id,
    newBearer: ConnectionBearer,
  }),
  lost: handleEvent('carrierLost', 'A handle has no carrier left, and waits for one.', {
    oldMethodId: Type.Optional(Id),
  }),
  closed: handleEvent('handleClosed', 'A handle has ended.', { reason: ClosingReason }),
};
