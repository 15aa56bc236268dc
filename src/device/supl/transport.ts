// The path of a PDU to a server, built in or remote. Both sides see only its bytes.
import { appendTrace, builtInSlpStore, dropTraceThrough } from '../../db/supl.js';
import { formatTime, milliseconds } from '../../domain/common/time.js';
import type { Message, Pdu } from '../../domain/supl/asn1/ulp.js';
import { findCell } from '../../domain/supl/cell-table.js';
import { versionOf } from '../../domain/supl/messages.js';
import { encodePlace } from '../../domain/supl/positions.js';
import type { Exchange, TraceRow } from '../../domain/supl/rows.js';
import { decodeUlp, encodeUlp } from '../../formats/supl/ulp.js';
import { REPLY_TIMEOUT } from '../../net/slp/framing.js';
import { answerAsSlp, type SlpStep } from '../../net/slp/responder.js';
import { leaveConnections } from '../connectivity/connections.js';
import { countTraffic } from '../connectivity/traffic.js';
import { strike } from '../faults/service.js';
import { skyAt } from '../sky/sky.js';
import { currentPosition } from '../world/track.js';
import { slpSettingsOf } from './ports.js';
import { writeToLine } from './remote.js';
import { decodeIds, holderOfSession, TIMERS, type Turn } from './turn.js';

/** A session's trace keeps its latest PDUs, this many. */
export const TRACE_LENGTH = 200;

/** Traces a PDU and counts its bytes on the session's connection. */
export function record(
  { phone, session, exchange }: Turn,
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
  countTraffic(phone, exchange.connectionId ?? 0, traffic);
}

export function isConnected({ exchange }: Turn): boolean {
  return exchange.connectionId !== undefined && exchange.awaiting !== 'connection';
}

/** Sends a message. With `awaiting`, it also waits for the reply. */
export function send(turn: Turn, message: Message, awaiting?: Exchange['awaiting']): void {
  const { phone, session, exchange } = turn;
  const bytes = encodeUlp({
    version: versionOf(session.service),
    sessionID: decodeIds(exchange.ids),
    message,
  });
  record(turn, 'sent', bytes);
  exchange.awaiting = awaiting ?? exchange.awaiting;
  // Only the first answer to an INIT proves that it was received.
  exchange.ver = undefined;

  if (exchange.line !== undefined) {
    writeToLine(turn, bytes, awaiting !== undefined);
  } else if (awaiting) {
    askBuiltInSlp(turn, bytes);
    phone.setTimer(TIMERS.timeout, session.id, phone.now + REPLY_TIMEOUT);
  }
}

/** Waits anew after a message that needed no answer. */
export function keepWaiting(turn: Turn): void {
  const { phone, session, exchange } = turn;
  if (exchange.line === undefined) {
    phone.setTimer(TIMERS.timeout, session.id, phone.now + REPLY_TIMEOUT);
  } else {
    writeToLine(turn, Buffer.alloc(0), true);
  }
}

function askBuiltInSlp(turn: Turn, bytes: Buffer): void {
  const { phone, session, exchange } = turn;
  const { delay, accuracy } = builtInSlpStore.peek(phone);
  const { session: slp, replies } = builtInAnswer(turn, decodeUlp(bytes), accuracy);

  exchange.slp = slp?.state;
  exchange.inbox = replies.map((reply) => ({ kind: 'pdu', hex: encodeUlp(reply).toString('hex') }));
  phone.setTimer(TIMERS.inbox, session.id, phone.now + milliseconds(delay));
}

function builtInAnswer({ phone, exchange }: Turn, request: Pdu, accuracy: number): SlpStep {
  const fault = strike(phone, ({ slp }) => slp === 'silent' || slp === 'end');
  if (fault) {
    const { version, sessionID } = request;
    const message = { msSUPLEND: { statusCode: fault.statusCode } };
    return { replies: fault.slp === 'end' ? [{ version, sessionID, message }] : [] };
  }

  const { now } = phone;
  return answerAsSlp(exchange.slp, request, {
    now,
    address: exchange.address,
    newSessionId: () => phone.nextUuid().slice(0, 8),
    findCell: (locationId) => findCell(slpSettingsOf(phone.db), locationId),
    // A cell that is not in the table is wherever its phone is.
    guess: () => encodePlace({ ...currentPosition(phone), accuracy }, now),
    skyAt: (time) => skyAt(phone.db, time),
  });
}

/** Lets go of the socket and the connection. The exchange and its session ids may live on. */
export function hangUp({ phone, session, exchange }: Turn): void {
  phone.clearTimer(TIMERS.inbox, session.id);
  phone.clearTimer(TIMERS.timeout, session.id);
  Object.assign(exchange, {
    connectionId: undefined,
    line: undefined,
    inbox: [],
    isLate: undefined,
  });
  leaveConnections(phone, holderOfSession(session.id));
}
