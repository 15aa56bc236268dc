import { dropTraceThrough, sessionStore } from '../../db/supl.js';
import { dropQueuedFixes } from '../../db/supl-fixes.js';
import { mayUse } from '../../domain/apps.js';
import { HandsetError } from '../../domain/common/errors.js';
import type { Pdu } from '../../domain/supl/asn1/ulp.js';
import { encodeImsi } from '../../domain/supl/messages.js';
import type { Exchange, SessionRow } from '../../domain/supl/rows.js';
import type { SuplSession } from '../../domain/supl/schema.js';
import type { Phone } from '../engine/phone.js';
import { getSuplSettings } from '../slp/service.js';
import { getWorld } from '../world/service.js';
import { finish } from './outcomes.js';
import { encodeIds, takeTurn } from './turn.js';

const LAST_ULP_SESSION = 65_535;

export function present(row: SessionRow): SuplSession {
  const {
    exchange: _exchange,
    position: _position,
    traced: _traced,
    setback: _setback,
    ...shown
  } = row;
  return shown;
}

export function findSession(phone: Phone, id: number): SessionRow {
  const session = sessionStore.get(phone, id);
  if (!session || !mayUse(phone.caller, session)) {
    throw new HandsetError('KErrNotFound', `There is no SUPL session ${id}.`);
  }
  return session;
}

/** Using a session after it was closed is the panic that the handset raises. */
export function findOpenSession(phone: Phone, id: number): SessionRow {
  if (!sessionStore.get(phone, id) && id <= (phone.row.counters.suplSession ?? 0)) {
    throw new HandsetError('ESuplServerBadHandle', `SUPL session ${id} is closed. Open a new one.`);
  }
  return findSession(phone, id);
}

export function checkFeature(phone: Phone): void {
  const { enabled, usage } = getSuplSettings(phone);
  if (!enabled || usage === 'disabled') {
    throw new HandsetError('KErrNotSupported', "SUPL is turned off in this phone's SUPL settings.");
  }
}

export function newSessionRow(
  phone: Phone,
  fields: Pick<SessionRow, 'service' | 'origin' | 'appId'>,
): SessionRow {
  return { id: phone.nextId('suplSession'), ...fields, state: 'idle', attempts: [], traced: 0 };
}

/** An exchange with the phone's next ULP session id, and the server's if it has given one. */
export function newExchange(
  phone: Phone,
  fields: Pick<Exchange, 'opening' | 'caps' | 'candidates'> & Partial<Exchange>,
  slpSessionID?: Pdu['sessionID']['slpSessionID'],
): Exchange {
  const { counters } = phone.row;
  counters.ulpSession = ((counters.ulpSession ?? 0) % LAST_ULP_SESSION) + 1;
  const setSessionID = {
    sessionId: counters.ulpSession,
    setId: { imsi: encodeImsi(getWorld(phone).sim.imsi) },
  };
  const ids = encodeIds({ setSessionID, slpSessionID });
  const blank = { hostId: 0, address: '', mayFallBack: false, requestId: 0, owed: 0, inbox: [] };
  return { awaiting: 'connection', ids, startedAt: phone.now, ...blank, ...fields };
}

export function discardSession(phone: Phone, session: SessionRow): void {
  takeTurn(phone, session, (turn) => finish(turn, 'KErrDisconnected'));
  sessionStore.remove(phone, session.id);
  dropQueuedFixes(phone, session.id);
  dropTraceThrough(phone, session.id, Number.MAX_SAFE_INTEGER);
}
