// Sessions that the network starts, with a SUPL INIT.
import ipaddr from 'ipaddr.js';
import { hostStore } from '../../db/slp.js';
import { sessionStore } from '../../db/supl.js';
import { checkRoom } from '../../domain/common/errors.js';
import { type HostRow, hasAddress } from '../../domain/slp.js';
import type { Pdu } from '../../domain/supl/asn1/ulp.js';
import {
  acceptedVers,
  buildInit,
  type Init,
  type InitRequest,
  isUnsupported,
  promptOf,
  verOf,
} from '../../domain/supl/initiation.js';
import { MAX_SESSIONS, offeredCaps } from '../../domain/supl/messages.js';
import type { SlpState } from '../../domain/supl/rows.js';
import type { InitOutcome } from '../../domain/supl/schema.js';
import { decodeHeader, decodeUlp, encodeUlp } from '../../formats/supl/ulp.js';
import { CodecError } from '../../formats/uper/bits.js';
import { stateAfterInit } from '../../net/slp/responder.js';
import type { Phone } from '../engine/phone.js';
import { ensureHomeSlp, getSuplSettings } from '../slp/service.js';
import { getWorld } from '../world/service.js';
import { connectWithConsent } from './consent.js';
import type { Status } from './outcomes.js';
import { triesOf } from './servers.js';
import { checkFeature, discardSession, newExchange, newSessionRow } from './session-rows.js';
import { record } from './transport.js';
import { encodeIds, takeTurn } from './turn.js';

/** Has the built-in SLP send an INIT, as the SIM's home server. */
export function sendInit(phone: Phone, request: InitRequest): InitOutcome {
  checkFeature(phone);
  const host = ensureHomeSlp(phone);
  const pdu = buildInit(request, {
    sessionID: phone.nextUuid().slice(0, 8),
    slpId: { fqdn: host.address },
  });
  const sLPAddress = { fqdn: host.address };
  const message = { msSUPLINIT: { ...pdu.message.msSUPLINIT, sLPAddress } };
  return acceptInit(
    phone,
    encodeUlp({ ...pdu, message }),
    request.trigger && { start: 0, ...request.trigger },
  );
}

export function dropped(detail: string): InitOutcome {
  return { outcome: 'dropped', result: 'KErrGeneral', detail };
}

export function acceptInit(phone: Phone, bytes: Buffer, period?: SlpState['period']): InitOutcome {
  const header = decodeHeader(bytes);
  const { pdu, fault } = inspect(bytes);
  const init = pdu?.message.msSUPLINIT;
  const host = hostFor(phone, init?.sLPAddress);
  if (!header || pdu?.message.msSUPLEND) {
    return dropped(header ? 'An END is never answered.' : 'Its session id cannot be decoded.');
  }
  if (!host) {
    return dropped('Its sLPAddress is not an enabled host of this phone.');
  }

  makeRoom(phone);
  const service = header.version.maj === 1 ? '1.0' : '2.0';
  const ver = verOf(
    bytes,
    host.address,
    service === '1.0' ? 'sha1' : getSuplSettings(phone).verHash,
  );
  const isPeriodic = init?.['ver2-SUPL-INIT-extension']?.triggerType === 'periodic';
  const answer = isPeriodic ? 'triggeredStart' : 'posInit';
  const exchange = newExchange(
    phone,
    {
      opening: fault || init?.posMethod === 'noPosition' ? 'end' : answer,
      farewell: fault,
      notice: init?.notification && !fault ? promptOf(init.notification) : undefined,
      caps: offeredCaps(0, getWorld(phone).gps.receiver),
      candidates: triesOf(host),
      hostId: host.id,
      method: init?.posMethod,
      ver,
      // Whoever made the bytes, the built-in SLP answers for them if the host leads to it.
      slp: pdu && stateAfterInit(pdu, acceptedVers(bytes, host.address), period),
    },
    header.sessionID.slpSessionID,
  );
  if (fault === 'invalidSessionId') {
    exchange.ids = encodeIds(header.sessionID);
  }

  const session = {
    ...newSessionRow(phone, { service, origin: 'network' }),
    state: 'running' as const,
    exchange,
  };
  takeTurn(phone, session, (turn) => {
    record(turn, 'received', bytes);
    connectWithConsent(turn);
  });
  phone.settle();
  const { state, result } = sessionStore.get(phone, session.id) ?? session;
  return { outcome: 'accepted', sessionId: session.id, state, result };
}

/** Finds what is wrong with an INIT, if anything is. */
function inspect(bytes: Buffer): { pdu?: Pdu; fault?: Status } {
  let pdu: Pdu;
  try {
    pdu = decodeUlp(bytes);
  } catch (error) {
    return { fault: error instanceof CodecError ? error.reason : 'systemFailure' };
  }

  const { version, sessionID, message } = pdu;
  const init = message.msSUPLINIT;
  const lowest =
    version.maj > 2
      ? (init?.['ver2-SUPL-INIT-extension']?.minimumMajorVersion ?? version.maj)
      : version.maj;
  const faults: [boolean, Status][] = [
    [version.maj < 1 || lowest > 2, 'versionNotSupported'],
    [!init, 'unexpectedMessage'],
    [sessionID.setSessionID !== undefined || !sessionID.slpSessionID, 'invalidSessionId'],
    [init?.sLPMode === 'nonProxy', 'nonProxyModeNotSupported'],
    [init !== undefined && isUnsupported(init), 'ver2-serviceNotSupported'],
  ];
  return { pdu, fault: faults.find(([isFound]) => isFound)?.[1] };
}

function hostFor(phone: Phone, address: Init['sLPAddress']): HostRow | undefined {
  const enabled = hostStore.get(phone).filter((host) => host.enabled);
  if (!address) {
    return enabled[0] ?? (hostStore.get(phone).length === 0 ? ensureHomeSlp(phone) : undefined);
  }
  const octets = address.iPAddress?.ipv4Address ?? address.iPAddress?.ipv6Address;
  const name = octets
    ? ipaddr.fromByteArray([...Buffer.from(octets, 'hex')]).toString()
    : address.fqdn;
  return enabled.find((host) => hasAddress(host, name ?? ''));
}

/** Nobody closes the network's sessions, so the oldest that has ended gives way. */
function makeRoom(phone: Phone): void {
  const started = sessionStore.all(phone).filter(({ origin }) => origin === 'network');
  const oldest = started.find(({ exchange }) => !exchange);
  if (started.length >= MAX_SESSIONS && oldest) {
    discardSession(phone, oldest);
  } else {
    checkRoom(started.length, MAX_SESSIONS, 'sessions that the network started');
  }
}
