// What a caller can do with a connection.
import { connectionStore } from '../../db/connectivity.js';
import { TESTER_UID } from '../../domain/apps.js';
import { HandsetError } from '../../domain/common/errors.js';
import { mapPage, type Page, type PageQuery } from '../../domain/common/paging.js';
import type {
  Connection,
  ConnectionRow,
  NewConnection,
  Traffic,
} from '../../domain/connectivity/connections.js';
import type { Phone } from '../engine/phone.js';
import { announceToAll } from './announcements.js';
import {
  connectionRow,
  describeConnection,
  holderOfApp,
  joinConnection,
  leave,
  openExternal,
  stopConnections,
} from './connections.js';
import { isSilent } from './silence.js';
import { canCarryData, countTraffic } from './traffic.js';

export function getConnection(phone: Phone, id: number): Connection {
  return describeConnection(phone, connectionRow(phone, id));
}

export function listConnections(phone: Phone, query: PageQuery): Page<Connection> {
  return mapPage(connectionStore.page(phone, query), (row) => describeConnection(phone, row));
}

export function startConnection(phone: Phone, input: NewConnection): Connection {
  const { app } = phone.caller;
  if (Object.keys(input).length > 1) {
    throw new HandsetError(
      'KErrArgument',
      'Give one of "destinationId", "methodId" and "external".',
    );
  }
  if (input.external && app) {
    throw new HandsetError('KErrPermissionDenied', 'Only the tester can use the phone as a modem.');
  }

  const user = { holder: holderOfApp(app?.id), uid: app?.uid ?? TESTER_UID };
  const row = input.external
    ? openExternal(phone, input.external, user)
    : joinConnection(phone, input, user);
  return describeConnection(phone, row);
}

/** The caller's names among a connection's users: its own, and its handles'. An app must have one. */
function ownHolders(phone: Phone, row: ConnectionRow): string[] {
  const { app } = phone.caller;
  const own = holderOfApp(app?.id);
  const holders = row.users
    .map(({ holder }) => holder)
    .filter((holder) => holder === own || holder.startsWith(`${own} `));
  if (app && holders.length === 0) {
    throw new HandsetError('KErrPermissionDenied', `This app does not use connection ${row.id}.`);
  }
  return holders;
}

/** The caller leaves. The tester stops a connection that it is not a user of. */
export function endConnection(phone: Phone, id: number): void {
  const row = connectionRow(phone, id);
  const holders = ownHolders(phone, row);
  if (holders.length === 0) {
    stopConnections(phone, [id]);
    return;
  }
  for (const holder of holders) {
    leave(phone, row, holder);
  }
  // It was left on purpose, so no handle is to replace it.
  announceToAll(phone, true);
}

export function sendTraffic(phone: Phone, id: number, traffic: Traffic): Connection {
  ownHolders(phone, connectionRow(phone, id));
  if (!canCarryData(phone, id)) {
    const cause = isSilent(phone)
      ? 'The internet is silent'
      : `A voice call holds connection ${id}`;
    throw new HandsetError('KErrNotReady', `${cause}, so no data can pass.`);
  }
  countTraffic(phone, id, traffic);
  return getConnection(phone, id);
}
