// Which servers a request tries, in what order, and over which connection.
import { hostStore } from '../../db/slp.js';
import { attributeOf } from '../../domain/connectivity/method-attributes.js';
import { fieldError, HandsetError, quote } from '../../domain/errors.js';
import {
  DEFAULT_CONNECTION,
  type HostRow,
  hasAddress,
  isHomeSlpAddress,
} from '../../domain/slp.js';
import type { RunRequest } from '../../domain/supl/schema.js';
import { joinConnection } from '../connectivity/connections.js';
import { loadSettings } from '../connectivity/state.js';
import type { Phone } from '../phone.js';
import { ensureHomeSlp, getSuplSettings } from '../slp.js';
import { getWorld } from '../world.js';

/** The phone's SUPL terminal, as the user of a connection. */
const TERMINAL_UID = 0x102073ca;

export interface Candidate {
  host: HostRow;
  iapName: string;
}

export function holderOfSession(id: number): string {
  return `supl ${id}`;
}

export function candidatesFor(phone: Phone, { server, fallback }: RunRequest): Candidate[] {
  const hosts = hostStore.get(phone);
  const isRoaming = getWorld(phone).cellular.registration === 'roaming';
  const usable = hosts.filter(
    ({ enabled, usageInHomeNw }) => enabled && !(usageInHomeNw && isRoaming),
  );
  const named = server ? findNamed(hosts, server) : undefined;
  const mayFallBack = getSuplSettings(phone).fallback && (!named || fallback === true);

  if (named && !usable.includes(named) && !mayFallBack) {
    return [];
  }
  const ordered = [
    ...usable.filter((host) => host === named),
    ...usable.filter((host) => host !== named),
  ];
  const tries = (ordered.length > 0 ? ordered : [ensureHomeSlp(phone)]).flatMap(triesOf);
  return mayFallBack ? tries : tries.slice(0, 1);
}

export function triesOf(host: HostRow): Candidate[] {
  const iapNames = host.secondIapName === '' ? [host.iapName] : [host.iapName, host.secondIapName];
  return iapNames.map((iapName) => ({ host, iapName }));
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

/** The connection to a server, or why there can be none. */
export function connectTo(
  phone: Phone,
  sessionId: number,
  candidate: Candidate,
): { connectionId: number } | { failure: string } {
  if (!isHomeSlpAddress(candidate.host.address)) {
    return { failure: 'Unreachable: only the built-in SLP answers, under a home SLP name.' };
  }
  try {
    const user = { holder: holderOfSession(sessionId), uid: TERMINAL_UID };
    return { connectionId: joinConnection(phone, accessPointOf(phone, candidate), user).id };
  } catch (error) {
    if (!(error instanceof HandsetError)) {
      throw error;
    }
    return { failure: error.message };
  }
}

function accessPointOf(
  phone: Phone,
  { host, iapName }: Candidate,
): { methodId?: number; destinationId?: number } {
  if (iapName !== '') {
    const method = loadSettings(phone).methods.find(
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

  const id = host.connectionId;
  if (id === DEFAULT_CONNECTION) {
    return {};
  }
  return loadSettings(phone).findDestination(id) ? { destinationId: id } : { methodId: id };
}
