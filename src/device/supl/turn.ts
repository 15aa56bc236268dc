import { sessionStore } from '../../db/supl.js';
import type { Pdu } from '../../domain/supl/asn1/ulp.js';
import { SessionID } from '../../domain/supl/asn1/ulp-common.js';
import type { Exchange, SessionRow } from '../../domain/supl/rows.js';
import { decode } from '../../formats/uper/decode.js';
import { encode } from '../../formats/uper/encode.js';
import type { Phone } from '../engine/phone.js';

/** One step of a session that has a ULP exchange under way. */
export interface Turn {
  phone: Phone;
  session: SessionRow;
  exchange: Exchange;
}

/** A session's timers. The service says what each does. */
export const TIMERS = {
  inbox: { kind: 'supl.inbox' },
  timeout: { kind: 'supl.timeout' },
  fix: { kind: 'supl.fix' },
  consent: { kind: 'supl.consent' },
};

/** Acts on a session's exchange, if it has one, and stores the outcome. */
export function takeTurn(
  phone: Phone,
  session: SessionRow | undefined,
  act: (turn: Turn) => void,
): void {
  if (session?.exchange) {
    act({ phone, session, exchange: session.exchange });
    sessionStore.put(phone, session);
  }
}

/** Events of a session are for its app, or with none for the tester alone. */
export function toOwner({ appId }: SessionRow) {
  return { appId, audience: 'owner' } as const;
}

export function holderOfSession(id: number): string {
  return `supl ${id}`;
}

export function encodeIds(ids: Pdu['sessionID']): string {
  return encode(SessionID, ids).toString('hex');
}

export function decodeIds(hex: string): Pdu['sessionID'] {
  return decode(SessionID, Buffer.from(hex, 'hex'));
}
