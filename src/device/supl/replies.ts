// What the terminal does with each thing that comes back from a server.
import { isDeepStrictEqual } from 'node:util';
import type { Message, Pdu } from '../../domain/supl/asn1/ulp.js';
import { isOffered, versionOf } from '../../domain/supl/messages.js';
import { decodePosition } from '../../domain/supl/positions.js';
import type { Report } from '../../domain/supl/rows.js';
import { lppPayloadsOf } from '../../formats/supl/lpp.js';
import { decodeRrlp, decodeUlp } from '../../formats/supl/ulp.js';
import { CodecError } from '../../formats/uper/bits.js';
import { REPLY_TIMEOUT } from '../../net/slp/framing.js';
import { canCarryData } from '../connectivity/traffic.js';
import { answerLpp } from './lpp.js';
import { abort, finish, keepRunFix } from './outcomes.js';
import { answerRrlp } from './rrlp.js';
import { acceptTrigger, endFix, failToConnect, sendAgain, sendOpening } from './terminal.js';
import { keepWaiting, record, send } from './transport.js';
import { decodeIds, encodeIds, TIMERS, type Turn } from './turn.js';

type Response = NonNullable<Message['msSUPLRESPONSE'] | Message['msSUPLTRIGGEREDRESPONSE']>;

/** A server that goes on past this many POS messages would hold up a clock advance for ever. */
const MOST_ROUNDS = 100;

/** Handles the next report. A PDU waits while a voice call holds the connection. */
export function readInbox(turn: Turn): void {
  const { phone, session, exchange } = turn;
  const [report, ...rest] = exchange.inbox;
  if (report?.kind === 'pdu' && !canCarryData(phone, exchange.connectionId)) {
    if (!exchange.isLate && exchange.line !== undefined) {
      phone.setTimer(TIMERS.timeout, session.id, phone.now + REPLY_TIMEOUT);
    }
    exchange.isLate = true;
  } else if (report) {
    Object.assign(exchange, { inbox: rest, isLate: undefined });
    if (rest.length > 0) {
      phone.setTimer(TIMERS.inbox, session.id, phone.now);
    }
    handle(turn, report);
  }
}

function handle(turn: Turn, { kind, hex = '', reason = 'unreachable', detail = '' }: Report): void {
  if (kind === 'connected') {
    sendOpening(turn);
  } else if (kind === 'failed') {
    failToConnect(turn, reason, detail);
  } else if (kind === 'timeout') {
    // A server that sends without waiting may have ended the fix before the wait began.
    if (turn.exchange.awaiting !== 'nextFix') {
      abort(turn, 'unspecified', 'KErrTimedOut');
    }
  } else if (kind === 'closed') {
    finish(turn, 'KErrDisconnected');
  } else {
    receiveBytes(turn, Buffer.from(hex, 'hex'));
  }
}

function receiveBytes(turn: Turn, bytes: Buffer): void {
  turn.phone.clearTimer(TIMERS.timeout, turn.session.id);
  record(turn, 'received', bytes);
  try {
    receive(turn, decodeUlp(bytes));
  } catch (error) {
    if (!(error instanceof CodecError)) {
      throw error;
    }
    // On a stream a PDU is as long as it says, so one that is cut short has a wrong length.
    abort(turn, error.reason === 'dataMissing' ? 'protocolError' : error.reason);
  }
}

function receive(turn: Turn, { version, sessionID, message }: Pdu): void {
  const { phone, session, exchange } = turn;
  const { awaiting } = exchange;
  if (message.msSUPLEND) {
    receiveEnd(turn, message.msSUPLEND);
    return;
  }
  if (version.maj !== versionOf(session.service).maj) {
    abort(turn, 'versionNotSupported');
    return;
  }

  // The first reply brings the server's id, and a refusal echoes whatever ids came.
  const earlier = exchange.ids;
  exchange.ids = encodeIds(sessionID);
  const isOurs =
    exchange.ids === earlier ||
    isDeepStrictEqual(sessionID, { slpSessionID: sessionID.slpSessionID, ...decodeIds(earlier) });
  if (!sessionID.slpSessionID || !isOurs) {
    abort(turn, 'invalidSessionId');
  } else if (awaiting === 'response' && message.msSUPLRESPONSE) {
    receiveResponse(turn, message.msSUPLRESPONSE, () => sendAgain(turn, 'posInit'));
  } else if (awaiting === 'triggeredResponse' && message.msSUPLTRIGGEREDRESPONSE) {
    receiveTriggeredResponse(turn, message.msSUPLTRIGGEREDRESPONSE);
  } else if ((awaiting === 'end' || awaiting === 'report') && message.msSUPLPOS) {
    receivePos(turn, message);
  } else if (awaiting === 'report' && message.msSUPLREPORT) {
    const position = message.msSUPLREPORT.reportDataList?.[0]?.positionData?.position;
    exchange.rounds = undefined;
    endFix(
      turn,
      (position ? decodePosition(position, phone.now) : exchange.ownFix) ??
        'No position could be had.',
    );
  } else if (session.trigger && message.msSUPLTRIGGEREDSTOP) {
    abort(turn, 'ver2-sessionStopped');
  } else {
    abort(turn, 'unexpectedMessage');
  }
}

function receiveResponse(
  turn: Turn,
  { sLPAddress, posMethod }: Response,
  proceed: () => void,
): void {
  // LPP brings more systems than GPS, and ULP 2.0 has other names for the same methods with those.
  const method =
    turn.exchange.protocol === 'lpp'
      ? posMethod.replace('ver2-agnss', 'agps').replace('ver2-autonomousGNSS', 'autonomousGPS')
      : posMethod;
  if (sLPAddress) {
    abort(turn, 'nonProxyModeNotSupported');
  } else if (!isOffered(method, turn.exchange.caps)) {
    abort(turn, 'posMethodMismatch');
  } else {
    turn.exchange.method = method;
    proceed();
  }
}

/** For a trigger that the network started, this is where its period comes from. */
function receiveTriggeredResponse(
  turn: Turn,
  response: NonNullable<Message['msSUPLTRIGGEREDRESPONSE']>,
): void {
  const period = response.triggerParams?.periodicParams;
  if (period) {
    const { numberOfFixes, intervalBetweenFixes: interval, startTime: start = 0 } = period;
    turn.session.trigger ??= { numberOfFixes, interval, start, fixesLeft: numberOfFixes };
  }
  if (turn.session.trigger) {
    receiveResponse(turn, response, () => acceptTrigger(turn));
  } else {
    abort(turn, 'dataMissing');
  }
}

function receivePos(turn: Turn, message: Message): void {
  const { exchange } = turn;
  exchange.rounds = (exchange.rounds ?? 0) + 1;
  const answers = exchange.rounds <= MOST_ROUNDS ? answersTo(turn, message) : 'unexpectedMessage';
  if (typeof answers === 'string') {
    abort(turn, answers);
    return;
  }
  for (const answer of answers) {
    send(turn, answer, exchange.awaiting);
  }
  if (answers.length === 0) {
    keepWaiting(turn);
  }
}

function answersTo(
  turn: Turn,
  message: Message,
): Message[] | 'posProtocolMismatch' | 'unexpectedMessage' {
  if (turn.exchange.protocol === 'lpp') {
    const payloads = lppPayloadsOf(message);
    return payloads ? answerLpp(turn, payloads) : 'posProtocolMismatch';
  }
  const payload = message.msSUPLPOS?.posPayLoad.rrlpPayload;
  if (payload === undefined) {
    return 'posProtocolMismatch';
  }
  const answer = answerRrlp(turn, decodeRrlp(Buffer.from(payload, 'hex')));
  return answer ? [answer] : 'unexpectedMessage';
}

function receiveEnd(turn: Turn, { position, statusCode }: NonNullable<Message['msSUPLEND']>): void {
  const { phone, session, exchange } = turn;
  const ownFix = statusCode ? undefined : exchange.ownFix;
  const fix = position ? decodePosition(position, phone.now) : ownFix;
  if (fix && !session.trigger && session.state === 'running') {
    keepRunFix(turn, fix);
  }
  const failure = position ? 'KSuplPositionPresent' : 'KErrCompletion';
  finish(turn, statusCode ? failure : 'KErrNone', statusCode);
}
