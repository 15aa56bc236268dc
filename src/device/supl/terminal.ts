// What the terminal does on its own initiative: connecting, opening a flow, and pacing a trigger.
import { hostStore } from '../../db/slp.js';
import { HandsetError } from '../../domain/common/errors.js';
import { SECOND } from '../../domain/common/time.js';
import { suplEvents } from '../../domain/supl/events.js';
import { assistanceRequestOf, capabilitiesOf, locationIdOf } from '../../domain/supl/messages.js';
import { encodeQop } from '../../domain/supl/positions.js';
import type { Exchange } from '../../domain/supl/rows.js';
import type { Attempt, Fix } from '../../domain/supl/schema.js';
import { strike } from '../faults/service.js';
import { ensureHomeSlp, noteUse } from '../slp/service.js';
import { getWorld } from '../world/service.js';
import { openLpp } from './lpp.js';
import { abort, complete, endTrigger, finish, keepTriggerFix } from './outcomes.js';
import { reachHost, triesOf } from './servers.js';
import { hangUp, isConnected, send } from './transport.js';
import { TIMERS, type Turn, toOwner } from './turn.js';

/** With more seconds than this between fixes, the terminal disconnects between them. */
const LONGEST_IDLE = 10;
/** No server is tried later than this after the first, in real time. */
const LAST_TRY = 20 * SECOND;

/** Tries the exchange's candidates in turn, and sends its opening message to the first that answers. */
export function connect(turn: Turn): void {
  const { phone, session, exchange } = turn;
  const candidate = exchange.candidates.shift();
  const host = hostStore.peek(phone).find(({ id }) => id === candidate?.hostId);
  if (!candidate) {
    giveUp(turn, 'KErrNotFound');
    return;
  }
  if (!host) {
    connect(turn);
    return;
  }

  Object.assign(exchange, { awaiting: 'connection', hostId: host.id, address: host.address });
  if (session.state === 'running') {
    session.attempts.push({ server: host.address });
  }
  try {
    reachHost(turn, host, candidate.iapName);
  } catch (error) {
    if (!(error instanceof HandsetError)) {
      throw error;
    }
    failToConnect(turn, 'noConnection', error.message);
    return;
  }

  if (exchange.line !== undefined) {
    exchange.firstDialAt ??= phone.systemNow;
  } else if (strike(phone, ({ slp }) => slp === 'refuse')) {
    failToConnect(turn, 'refused', `${host.address} refused the connection.`);
  } else {
    sendOpening(turn);
  }
}

export function failToConnect(turn: Turn, reason: Attempt['reason'], detail: string): void {
  const { phone, session, exchange } = turn;
  hangUp(turn);
  exchange.failure = detail;
  if (session.state === 'running') {
    session.attempts.splice(-1, 1, { server: exchange.address, reason, detail });
    noteUse(phone, exchange.hostId, 'lastTried');
  }

  if (reason === 'tls') {
    const home = exchange.mayFallBack ? ensureHomeSlp(phone) : undefined;
    exchange.candidates = home && home.id !== exchange.hostId ? triesOf(home).slice(0, 1) : [];
    exchange.mayFallBack = false;
  }
  const isTooLate = phone.systemNow - (exchange.firstDialAt ?? phone.systemNow) > LAST_TRY;
  if (exchange.candidates.length > 0 && isTooLate) {
    giveUp(turn, 'KErrTimedOut');
  } else {
    connect(turn);
  }
}

function giveUp(turn: Turn, result: 'KErrNotFound' | 'KErrTimedOut'): void {
  const { session, exchange } = turn;
  if (session.state === 'done' && session.trigger) {
    endFix(turn, exchange.failure ?? 'Its SLP host was deleted.');
  } else {
    finish(turn, result);
  }
}

export function sendOpening(turn: Turn): void {
  const { phone, session, exchange } = turn;
  const { opening, ver, qop, farewell: statusCode } = exchange;
  const introduction = {
    sETCapabilities: capabilitiesOf(exchange.caps, session.service, exchange.protocol),
    locationId: locationIdOf(getWorld(phone), session.service),
  };
  Object.assign(exchange, {
    candidates: [],
    mayFallBack: false,
    firstDialAt: undefined,
    failure: undefined,
  });

  if (opening === 'start') {
    send(turn, { msSUPLSTART: { ...introduction, qoP: qop && encodeQop(qop) } }, 'response');
  } else if (opening === 'triggeredStart') {
    const { trigger } = session;
    const periodicParams = trigger && {
      numberOfFixes: trigger.numberOfFixes,
      intervalBetweenFixes: trigger.interval,
      startTime: trigger.start,
    };
    const asked =
      periodicParams && ({ triggerType: 'periodic', triggerParams: { periodicParams } } as const);
    send(turn, { msSUPLTRIGGEREDSTART: { ...introduction, ...asked, ver } }, 'triggeredResponse');
  } else if (opening === 'posInit') {
    const requests =
      exchange.protocol === 'lpp'
        ? { suplpos: openLpp(turn) }
        : { requestedAssistData: assistanceRequestOf(exchange.caps, exchange.method) };
    Object.assign(exchange, { ownFix: undefined, hasAssistance: undefined });
    send(
      turn,
      { msSUPLPOSINIT: { ...introduction, ...requests, ver } },
      session.trigger ? 'report' : 'end',
    );
  } else if (opening === 'stop') {
    send(turn, { msSUPLTRIGGEREDSTOP: {} }, 'stopped');
  } else {
    send(turn, { msSUPLEND: { statusCode, ver } });
    const isSuccess = statusCode === undefined || statusCode === 'consentGrantedByUser';
    finish(turn, isSuccess ? 'KErrNone' : 'KErrCompletion', statusCode);
  }
}

/** Sends a message to the session's server, connecting again first if it had hung up. */
export function sendAgain(turn: Turn, opening: Exchange['opening']): void {
  const { phone, exchange } = turn;
  exchange.opening = opening;
  if (isConnected(turn)) {
    sendOpening(turn);
  } else if (exchange.line === undefined) {
    const host = hostStore.peek(phone).find(({ id }) => id === exchange.hostId);
    exchange.candidates = host ? triesOf(host) : [];
    connect(turn);
  }
}

export function acceptTrigger(turn: Turn): void {
  const { phone, session, exchange } = turn;
  if (exchange.isUnopened) {
    exchange.isUnopened = undefined;
    sendAgain(turn, 'posInit');
    return;
  }
  const start = session.trigger?.start ?? 0;
  complete(turn, 'KErrNone');
  phone.setTimer(TIMERS.fix, session.id, phone.now + start * SECOND);
  idleFor(turn, start);
}

function idleFor(turn: Turn, seconds: number): void {
  turn.exchange.awaiting = 'nextFix';
  if (seconds > LONGEST_IDLE) {
    hangUp(turn);
  }
}

export function fixFallsDue(turn: Turn): void {
  const { phone, session, exchange } = turn;
  if (!session.trigger) {
    return;
  }
  exchange.owed++;
  if (exchange.owed < session.trigger.fixesLeft) {
    phone.setTimer(TIMERS.fix, session.id, phone.now + session.trigger.interval * SECOND);
  }
  if (exchange.awaiting === 'nextFix') {
    sendAgain(turn, exchange.isUnopened ? 'triggeredStart' : 'posInit');
  }
}

/** Takes a fix, or the reason for having none. */
export function endFix(turn: Turn, outcome: Fix | string): void {
  const { phone, session, exchange } = turn;
  const { id: sessionId, trigger } = session;
  if (!trigger) {
    return;
  }
  // Fixes that fell due meanwhile are made up for after a slow one, but are missed with a failed one.
  const isMissed = typeof outcome === 'string';
  const ended = isMissed ? Math.min(Math.max(1, exchange.owed), trigger.fixesLeft) : 1;
  exchange.owed = Math.max(0, exchange.owed - ended);
  exchange.firstDialAt = undefined;
  trigger.fixesLeft = Math.max(0, trigger.fixesLeft - ended);
  const { fixesLeft } = trigger;
  if (isMissed) {
    phone.emit(
      suplEvents.triggerMissed,
      { sessionId, fixesLeft, detail: outcome },
      toOwner(session),
    );
  } else {
    keepTriggerFix(turn, outcome, fixesLeft);
  }

  if (fixesLeft === 0) {
    if (isConnected(turn)) {
      send(turn, { msSUPLEND: {} });
    }
    finish(turn, 'KErrNone');
  } else if (exchange.owed > 0) {
    sendAgain(turn, 'posInit');
  } else {
    idleFor(turn, trigger.interval);
  }
}

export function stopTriggering(turn: Turn): void {
  if (turn.session.state === 'running') {
    abort(turn, 'unspecified', 'KErrCancel');
  } else {
    endTrigger(turn, 'KErrCancel');
    sendAgain(turn, 'stop');
  }
}
