// What a caller can do with a connection handle.
import { handleStore } from '../../db/mobility.js';
import { mayUse, TESTER_UID } from '../../domain/apps.js';
import { checkRoom, fieldError, HandsetError } from '../../domain/common/errors.js';
import { mapPage, type Page, type PageQuery, pageOf } from '../../domain/common/paging.js';
import {
  type ConnectionHandle,
  type ConnectionRequest,
  type HandleAnswer,
  type HandleRow,
  MAX_HANDLES,
  type StartedConnection,
} from '../../domain/connection-handles.js';
import type { Connection, Traffic } from '../../domain/connectivity/connections.js';
import {
  getConnection,
  sendTraffic,
  startConnection,
} from '../connectivity/connection-commands.js';
import { loadSettings } from '../connectivity/state.js';
import type { Phone } from '../engine/phone.js';
import { withHandle } from './handle-machine.js';

function present(row: HandleRow): ConnectionHandle {
  const { id, appId, destinationId, mobility, methodId, connectionId, latest } = row;
  const offer = row.offer && {
    oldMethodId: latest?.methodId,
    newMethodId: row.offer.newMethodId,
    isUpgrade: row.offer.isUpgrade,
  };
  const state = connectionId === undefined ? 'waiting' : 'connected';
  return { id, appId, destinationId, mobility, state, methodId, connectionId, offer };
}

function ownHandles(phone: Phone): HandleRow[] {
  return handleStore.get(phone).filter((handle) => mayUse(phone.caller, handle));
}

function findHandle(phone: Phone, id: number): HandleRow {
  const handle = ownHandles(phone).find((row) => row.id === id);
  if (!handle) {
    const detail = `There is no connection handle ${id}. It may have closed.`;
    throw new HandsetError('KErrNotFound', detail);
  }
  return handle;
}

/** With `mobility`, the caller gets a handle that follows the connection from method to method. */
export function connect(phone: Phone, request: ConnectionRequest): StartedConnection {
  const { mobility, ...target } = request;
  if (mobility === undefined) {
    return startConnection(phone, target);
  }
  if (target.methodId !== undefined || target.external !== undefined) {
    const detail = 'Only a connection on a destination has other methods to move to.';
    throw fieldError('KErrArgument', 'mobility', detail);
  }
  checkRoom(handleStore.get(phone).length, MAX_HANDLES, 'connection handles');

  const { app } = phone.caller;
  const handle: HandleRow = {
    id: phone.nextId('connectionHandle'),
    appId: app?.id,
    uid: app?.uid ?? TESTER_UID,
    destinationId: target.destinationId ?? loadSettings(phone).defaultDestination().id,
    mobility,
    state: 'uninitialised',
    declined: [],
  };
  withHandle(phone, handle, (machine) => machine.connect());
  return { ...getConnection(phone, handle.connectionId ?? 0), handleId: handle.id };
}

export function getHandle(phone: Phone, id: number): ConnectionHandle {
  return present(findHandle(phone, id));
}

export function listHandles(phone: Phone, query: PageQuery): Page<ConnectionHandle> {
  return mapPage(
    pageOf(ownHandles(phone), query, ({ id }) => id),
    present,
  );
}

export function answerHandle(phone: Phone, id: number, action: HandleAnswer): ConnectionHandle {
  const answer = action === 'accept' ? 'acceptImmediately' : 'ignore';
  withHandle(phone, findHandle(phone, id), (machine) => machine.answer(answer));
  phone.settle();
  return getHandle(phone, id);
}

export function sendHandleTraffic(phone: Phone, id: number, traffic: Traffic): Connection {
  const { connectionId } = findHandle(phone, id);
  if (connectionId === undefined) {
    const detail = `Connection handle ${id} has no carrier now, so no data can pass.`;
    throw new HandsetError('KErrNotReady', detail);
  }
  return sendTraffic(phone, connectionId, traffic);
}

export function closeHandle(phone: Phone, id: number): void {
  withHandle(phone, findHandle(phone, id), (machine) => machine.close('closed'));
}
