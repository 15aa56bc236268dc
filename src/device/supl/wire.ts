// The path of a PDU between the terminal and the built-in SLP. Both sides see only its bytes.
import { appendTrace, builtInSlpStore, dropTraceThrough } from '../../db/supl.js';
import { answerAsSlp } from '../../domain/supl/built-in-slp.js';
import { encodePosition } from '../../domain/supl/positions.js';
import type { Exchange, SessionRow, TraceRow } from '../../domain/supl/schema.js';
import { formatTime, milliseconds } from '../../domain/time.js';
import { decodeUlp, encodeUlp } from '../../formats/ulp.js';
import { countTraffic } from '../connectivity/traffic.js';
import type { Phone } from '../phone.js';
import { getWorld } from '../world.js';

/** A session's trace keeps its latest PDUs, this many. */
const TRACE_LENGTH = 200;

/** Traces a PDU and counts its bytes on the session's connection. */
export function record(
  phone: Phone,
  session: SessionRow,
  direction: TraceRow['direction'],
  bytes: Buffer,
): void {
  const number = ++session.traced;
  const time = formatTime(phone.now);
  appendTrace(phone, { session: session.id, number, time, direction, hex: bytes.toString('hex') });
  if (number > TRACE_LENGTH) {
    dropTraceThrough(phone, session.id, number - TRACE_LENGTH);
  }

  const traffic =
    direction === 'sent' ? { uplinkBytes: bytes.length } : { downlinkBytes: bytes.length };
  countTraffic(phone, session.exchange?.connectionId ?? 0, traffic);
}

/** Gives the built-in SLP a PDU. Returns when its reply, left in the exchange, will arrive. */
export function askBuiltInSlp(phone: Phone, exchange: Exchange, bytes: Buffer): number | undefined {
  const { delay, accuracy } = builtInSlpStore.get(phone);
  const { state, reply } = answerAsSlp(exchange.slp, decodeUlp(bytes), {
    address: exchange.address,
    newSessionId: () => phone.nextUuid().slice(0, 8),
    locate: () => encodePosition(getWorld(phone).position, phone.now, accuracy),
  });

  exchange.slp = state;
  exchange.reply = reply && { hex: encodeUlp(reply).toString('hex'), isLate: false };
  return reply && phone.now + milliseconds(delay);
}
