// Which servers a request tries, in what order, and over which connection.
import { createHash } from 'node:crypto';
import { methodStore } from '../../db/connectivity.js';
import { hostStore } from '../../db/slp.js';
import { fieldError, HandsetError, quote } from '../../domain/common/errors.js';
import { attributeOf } from '../../domain/connectivity/method-attributes.js';
import { proxyFor } from '../../domain/connectivity/method-proxy.js';
import {
  DEFAULT_CONNECTION,
  type HostRow,
  hasAddress,
  isHomeSlpAddress,
} from '../../domain/slp.js';
import type { Candidate } from '../../domain/supl/rows.js';
import type { RunRequest } from '../../domain/supl/schema.js';
import { joinConnection } from '../connectivity/connections.js';
import { peekSettings } from '../connectivity/state.js';
import type { Phone } from '../engine/phone.js';
import { ensureHomeSlp, getSuplSettings } from '../slp/service.js';
import { getWorld } from '../world/service.js';
import { openLine } from './remote.js';
import { holderOfSession, type Turn } from './turn.js';

/** The phone's SUPL terminal, as the user of a connection. */
const TERMINAL_UID = 0x102073ca;

export function candidatesFor(phone: Phone, { server, fallback }: RunRequest) {
  const hosts = hostStore.get(phone);
  const isRoaming = getWorld(phone).cellular.registration === 'roaming';
  const usable = hosts.filter(
    ({ enabled, usageInHomeNw }) => enabled && !(usageInHomeNw && isRoaming),
  );
  const named = server ? findNamed(hosts, server) : undefined;
  const mayFallBack = getSuplSettings(phone).fallback && (!named || fallback === true);

  if (named && !usable.includes(named) && !mayFallBack) {
    return { candidates: [], mayFallBack };
  }
  const ordered = [
    ...usable.filter((host) => host === named),
    ...usable.filter((host) => host !== named),
  ];
  const tries = (ordered.length > 0 ? ordered : [ensureHomeSlp(phone)]).flatMap(triesOf);
  return { candidates: mayFallBack ? tries : tries.slice(0, 1), mayFallBack };
}

export function triesOf({ id: hostId, iapName, secondIapName }: HostRow): Candidate[] {
  return [iapName, ...(secondIapName === '' ? [] : [secondIapName])].map((name) => ({
    hostId,
    iapName: name,
  }));
}

function findNamed(hosts: HostRow[], server: string): HostRow {
  const named = hosts.find(
    (host) =>
      hasAddress(host, server) ||
      `${host.address}:${host.port}`.toLowerCase() === server.toLowerCase(),
  );
  if (!named) {
    throw fieldError(
      'KErrNotFound',
      'server',
      `No SLP host has the address ${quote(server)}. Add it first.`,
    );
  }
  return named;
}

/** Brings up the phone's connection, and begins to dial unless the host is built in. Throws if it cannot. */
export function reachHost(turn: Turn, host: HostRow, iapName: string): void {
  const { phone, session, exchange } = turn;
  const user = { holder: holderOfSession(session.id), uid: TERMINAL_UID };
  const { id, methodId = 0 } = joinConnection(phone, accessPointOf(phone, host, iapName), user);
  exchange.connectionId = id;

  if (!isHomeSlpAddress(host.address) || phone.platform.options.settings.resolveHomeSlp) {
    const modes = session.origin === 'network' ? host.authMtLr : host.authMoLr;
    openLine(turn, {
      address: host.address,
      port: host.port,
      isSecure: modes.some((mode) => mode !== 'none'),
      proxy:
        host.connectionType === 'proxy'
          ? proxyFor(methodStore.get(phone, methodId), host)
          : undefined,
    });
  }
}

function accessPointOf(phone: Phone, { connectionId: id }: HostRow, iapName: string) {
  if (iapName !== '') {
    const method = peekSettings(phone).methods.find(
      (candidate) => attributeOf(candidate, 'name') === iapName,
    );
    if (!method) {
      throw new HandsetError(
        'KErrNotFound',
        `There is no connection method named ${quote(iapName)}.`,
      );
    }
    return { methodId: method.id };
  }
  if (id === DEFAULT_CONNECTION) {
    return {};
  }
  return peekSettings(phone).findDestination(id) ? { destinationId: id } : { methodId: id };
}

/** Changes whenever the settings or the network do, after which a failed server is worth another try. */
export function circumstancesOf(phone: Phone): string {
  const hosts = hostStore
    .get(phone)
    .map((host) => ({ ...host, lastUse: undefined, lastTried: undefined }));
  const { cellular, wlans, lan, power } = getWorld(phone);
  const network = [{ ...cellular, signalStrength: 0 }, wlans.map(({ ssid }) => ssid), lan, power];
  return createHash('sha256')
    .update(JSON.stringify([hosts, getSuplSettings(phone), network]))
    .digest('hex');
}
