// How requests, fixes and triggers end, and what is remembered of them.
import { lastFixStore } from '../../db/supl.js';
import { dropQueuedFixes, queueFix } from '../../db/supl-fixes.js';
import { SECOND } from '../../domain/common/time.js';
import type { Message } from '../../domain/supl/asn1/ulp.js';
import { suplEvents } from '../../domain/supl/events.js';
import { meetsQop } from '../../domain/supl/positions.js';
import type { SessionRow } from '../../domain/supl/rows.js';
import type { Fix, SuplResult } from '../../domain/supl/schema.js';
import type { Phone } from '../engine/phone.js';
import { noteUse } from '../slp/service.js';
import { getWorld } from '../world/service.js';
import { circumstancesOf } from './servers.js';
import { hangUp, isConnected, send } from './transport.js';
import { TIMERS, type Turn, toOwner } from './turn.js';

export type Status = NonNullable<NonNullable<Message['msSUPLEND']>['statusCode']>;

export function cellOf(phone: Phone): string {
  const { mcc, mnc, lac, cellId } = getWorld(phone).cellular;
  return [mcc, mnc, lac, cellId].join('-');
}

/** Ends a run or a trigger start. */
export function completeRequest(phone: Phone, session: SessionRow, result: SuplResult): void {
  session.state = 'done';
  session.result = result;
  phone.emit(suplEvents.requestCompleted, { sessionId: session.id, result }, toOwner(session));
}

export function complete({ phone, session, exchange }: Turn, result: SuplResult): void {
  session.server = result === 'KErrNone' ? exchange.address : undefined;
  if (!['KErrCancel', 'KErrNotFound', 'KErrAccessDenied'].includes(result)) {
    noteUse(phone, exchange.hostId, result === 'KErrNone' ? 'lastUse' : 'lastTried');
  }

  const isMismatch = session.statusCode === 'posMethodMismatch';
  const isShutOut = ['dns', 'tls', 'refused'].includes(session.attempts.at(-1)?.reason ?? '');
  session.setback =
    isMismatch || isShutOut
      ? {
          at: phone.now,
          circumstances: circumstancesOf(phone),
          caps: isMismatch ? exchange.caps : undefined,
        }
      : undefined;
  completeRequest(phone, session, result);
}

export function finish(turn: Turn, result: SuplResult, statusCode?: string): void {
  const { phone, session } = turn;
  phone.clearTimer(TIMERS.consent, session.id);
  hangUp(turn);
  session.exchange = undefined;
  session.prompt = undefined;

  if (session.state === 'running') {
    session.trigger = undefined;
    session.statusCode = statusCode;
    complete(turn, result);
  } else if (session.trigger) {
    session.statusCode = statusCode;
    endTrigger(turn, result);
  }
}

/** Ends the session from this side, telling the server if there is one to tell. */
export function abort(turn: Turn, statusCode: Status, result: SuplResult = 'KErrCompletion'): void {
  if (isConnected(turn)) {
    send(turn, { msSUPLEND: { statusCode, ver: turn.exchange.ver } });
  }
  finish(turn, result, result === 'KErrCompletion' ? statusCode : undefined);
}

export function endTrigger({ phone, session }: Turn, result: SuplResult): void {
  phone.clearTimer(TIMERS.fix, session.id);
  session.trigger = undefined;
  if (result === 'KErrCancel') {
    dropQueuedFixes(phone, session.id);
  }
  phone.emit(suplEvents.triggerEnded, { sessionId: session.id, result }, toOwner(session));
}

export function keepRunFix({ phone, session, exchange }: Turn, fix: Fix): void {
  const isGood = meetsQop(fix, (phone.now - exchange.startedAt) / SECOND, exchange.qop);
  session.position = { ...fix, result: isGood ? 'KErrNone' : 'KSuplPositionQualityLoss' };
  lastFixStore.set(phone, { fix, cell: cellOf(phone), at: phone.now });
}

export function keepTriggerFix({ phone, session }: Turn, fix: Fix, fixesLeft: number): void {
  const { id } = session;
  queueFix(phone, id, fix);
  lastFixStore.set(phone, { fix, cell: cellOf(phone), at: phone.now });
  phone.emit(
    suplEvents.triggerFired,
    { sessionId: id, fixesLeft, position: fix },
    toOwner(session),
  );
}
