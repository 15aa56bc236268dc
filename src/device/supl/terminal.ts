// The terminal's side of a ULP session: what it sends, and what it does with each reply.
import { isDeepStrictEqual } from 'node:util';
import { hostStore } from '../../db/slp.js';
import { sessionStore } from '../../db/supl.js';
import type { Message, Pdu } from '../../domain/supl/asn1/ulp.js';
import { SessionID } from '../../domain/supl/asn1/ulp-common.js';
import { capabilitiesOf, locationIdOf, versionOf } from '../../domain/supl/messages.js';
import { decodePosition, meetsQop } from '../../domain/supl/positions.js';
import {
  type Exchange,
  type Fix,
  type SessionRow,
  type SuplResult,
  suplEvents,
} from '../../domain/supl/schema.js';
import { SECOND } from '../../domain/time.js';
import { decodeUlp, encodeUlp } from '../../formats/ulp.js';
import { CodecError } from '../../formats/uper/bits.js';
import { decode } from '../../formats/uper/decode.js';
import { encode } from '../../formats/uper/encode.js';
import { leaveConnections } from '../connectivity/connections.js';
import { canCarryData } from '../connectivity/traffic.js';
import type { Phone } from '../phone.js';
import type { TimerType } from '../service.js';
import { noteUse } from '../slp.js';
import { getWorld } from '../world.js';
import { connectTo, holderOfSession, triesOf } from './servers.js';
import { askBuiltInSlp, record } from './wire.js';

type End = NonNullable<Message['msSUPLEND']>;
type Status = NonNullable<End['statusCode']>;

const REPLY_TIMEOUT = 10 * SECOND;
/** With more seconds than this between fixes, the terminal disconnects between them. */
const LONGEST_IDLE = 10;

function timer(kind: string, act: (terminal: Terminal) => void): TimerType {
  return { kind, fire: (phone, id) => withTerminal(phone, sessionStore.get(phone, id), act) };
}

const replyTimer = timer('supl.reply', (terminal) => terminal.receiveReply());
const timeoutTimer = timer('supl.timeout', (terminal) =>
  terminal.abort('unspecified', 'KErrTimedOut'),
);
const fixTimer = timer('supl.fix', (terminal) => terminal.fixFallsDue());
export const terminalTimers = [replyTimer, timeoutTimer, fixTimer];

/** Acts on a session's exchange, if it has one, and stores the outcome. */
export function withTerminal(
  phone: Phone,
  session: SessionRow | undefined,
  act: (terminal: Terminal) => void,
): void {
  if (session?.exchange) {
    act(new Terminal(phone, session, session.exchange));
    sessionStore.put(phone, session);
  }
}

export function encodeIds(ids: Pdu['sessionID']): string {
  return encode(SessionID, ids).toString('hex');
}

export function decodeIds(hex: string): Pdu['sessionID'] {
  return decode(SessionID, Buffer.from(hex, 'hex'));
}

/** Ends a run or a trigger start. */
export function completeRequest(phone: Phone, session: SessionRow, result: SuplResult): void {
  session.state = 'done';
  session.result = result;
  phone.emit(suplEvents.requestCompleted, { sessionId: session.id, result }, toOwner(session));
}

function toOwner({ appId }: SessionRow) {
  return { appId, audience: 'owner' } as const;
}

export class Terminal {
  constructor(
    private readonly phone: Phone,
    private readonly session: SessionRow,
    private readonly exchange: Exchange,
  ) {}

  /** What START, TRIGGERED START and POS INIT all begin with. */
  introduction() {
    return {
      sETCapabilities: capabilitiesOf(this.exchange.caps, this.session.service),
      locationId: locationIdOf(getWorld(this.phone)),
    };
  }

  /** Sends a message, and waits for the reply to it. */
  ask(message: Message, awaiting: Exchange['awaiting']): void {
    const { phone, session } = this;
    this.exchange.awaiting = awaiting;
    const arrival = this.send(message);
    if (arrival !== undefined) {
      phone.setTimer(replyTimer, session.id, arrival);
    }
    phone.setTimer(timeoutTimer, session.id, phone.now + REPLY_TIMEOUT);
  }

  /** Ends the session from this side. */
  abort(statusCode: Status, result: SuplResult = 'KErrCompletion'): void {
    if (this.exchange.connectionId !== undefined) {
      this.send({ msSUPLEND: { statusCode } });
    }
    this.finish(result, result === 'KErrCompletion' ? statusCode : undefined);
  }

  stopTrigger(): void {
    if (this.session.state === 'running') {
      this.abort('unspecified', 'KErrCancel');
      return;
    }
    this.endTrigger('KErrCancel');
    if (this.reconnect() === undefined) {
      this.ask({ msSUPLTRIGGEREDSTOP: {} }, 'stopped');
    } else {
      this.finish('KErrCancel');
    }
  }

  finish(result: SuplResult, statusCode?: string): void {
    const { phone, session } = this;
    phone.clearTimer(replyTimer, session.id);
    phone.clearTimer(timeoutTimer, session.id);
    session.exchange = undefined;
    leaveConnections(phone, holderOfSession(session.id));

    if (session.state === 'running') {
      session.trigger = undefined;
      session.statusCode = statusCode;
      this.complete(result);
    } else if (session.trigger) {
      this.endTrigger(result);
    }
  }

  receiveReply(): void {
    const { phone, session, exchange } = this;
    if (!exchange.reply) {
      return;
    }
    if (!canCarryData(phone, exchange.connectionId)) {
      exchange.reply.isLate = true;
      return;
    }

    const bytes = Buffer.from(exchange.reply.hex, 'hex');
    exchange.reply = undefined;
    phone.clearTimer(timeoutTimer, session.id);
    record(phone, session, 'received', bytes);
    try {
      this.receive(decodeUlp(bytes));
    } catch (error) {
      if (!(error instanceof CodecError)) {
        throw error;
      }
      this.abort(error.reason);
    }
  }

  /** A late reply is received by its timer, so that it never runs inside another service's change. */
  resume(): void {
    this.phone.setTimer(replyTimer, this.session.id, this.phone.now);
  }

  fixFallsDue(): void {
    const { phone, session, exchange } = this;
    if (!session.trigger) {
      return;
    }
    exchange.owed++;
    if (exchange.owed < session.trigger.fixesLeft) {
      phone.setTimer(fixTimer, session.id, phone.now + session.trigger.interval * SECOND);
    }
    if (exchange.awaiting === 'nextFix') {
      this.beginFix();
    }
  }

  private send(message: Message): number | undefined {
    const { phone, session, exchange } = this;
    const bytes = encodeUlp({
      version: versionOf(session.service),
      sessionID: decodeIds(exchange.ids),
      message,
    });
    record(phone, session, 'sent', bytes);
    return askBuiltInSlp(phone, exchange, bytes);
  }

  private receive({ version, sessionID, message }: Pdu): void {
    const { session, exchange } = this;
    if (message.msSUPLEND) {
      this.receiveEnd(message.msSUPLEND);
      return;
    }
    if (version.maj !== versionOf(session.service).maj) {
      this.abort('versionNotSupported');
      return;
    }

    // The first reply brings the server's id, and a refusal echoes whatever ids came.
    const ours = { slpSessionID: sessionID.slpSessionID, ...decodeIds(exchange.ids) };
    exchange.ids = encodeIds(sessionID);
    if (!ours.slpSessionID || !isDeepStrictEqual(sessionID, ours)) {
      this.abort('invalidSessionId');
    } else if (exchange.awaiting === 'response' && message.msSUPLRESPONSE) {
      this.ask({ msSUPLPOSINIT: this.introduction() }, 'end');
    } else if (exchange.awaiting === 'triggeredResponse' && message.msSUPLTRIGGEREDRESPONSE) {
      this.acceptTrigger();
    } else if (exchange.awaiting === 'report' && message.msSUPLREPORT) {
      const position = message.msSUPLREPORT.reportDataList?.[0]?.positionData?.position;
      this.endFix(
        position ? decodePosition(position, this.phone.now) : 'The report held no position.',
      );
    } else {
      this.abort('unexpectedMessage');
    }
  }

  private receiveEnd({ position, statusCode }: End): void {
    const { phone, session, exchange } = this;
    if (position && !session.trigger && session.state === 'running') {
      const fix = decodePosition(position, phone.now);
      const isGood = meetsQop(fix, (phone.now - exchange.startedAt) / SECOND, exchange.qop);
      session.position = { ...fix, result: isGood ? 'KErrNone' : 'KSuplPositionQualityLoss' };
    }
    const failure = position ? 'KSuplPositionPresent' : 'KErrCompletion';
    this.finish(statusCode ? failure : 'KErrNone', statusCode);
  }

  private complete(result: SuplResult): void {
    const { phone, session, exchange } = this;
    session.server = result === 'KErrNone' ? exchange.address : undefined;
    if (result !== 'KErrCancel') {
      noteUse(phone, exchange.hostId, result === 'KErrNone' ? 'lastUse' : 'lastTried');
    }
    completeRequest(phone, session, result);
  }

  private acceptTrigger(): void {
    const { phone, session } = this;
    const start = session.trigger?.start ?? 0;
    this.complete('KErrNone');
    phone.setTimer(fixTimer, session.id, phone.now + start * SECOND);
    this.idleFor(start);
  }

  private idleFor(seconds: number): void {
    this.exchange.awaiting = 'nextFix';
    if (seconds > LONGEST_IDLE) {
      this.exchange.connectionId = undefined;
      leaveConnections(this.phone, holderOfSession(this.session.id));
    }
  }

  /** Returns why it could not, if it could not. */
  private reconnect(): string | undefined {
    const { phone, session, exchange } = this;
    if (exchange.connectionId !== undefined) {
      return undefined;
    }
    const host = hostStore.get(phone).find(({ id }) => id === exchange.hostId);
    let failure = 'Its SLP host was deleted.';
    for (const candidate of host ? triesOf(host) : []) {
      const outcome = connectTo(phone, session.id, candidate);
      if ('connectionId' in outcome) {
        exchange.connectionId = outcome.connectionId;
        return undefined;
      }
      failure = outcome.failure;
    }
    return failure;
  }

  private beginFix(): void {
    const failure = this.reconnect();
    if (failure === undefined) {
      this.ask({ msSUPLPOSINIT: this.introduction() }, 'report');
    } else {
      this.endFix(failure);
    }
  }

  /** Takes a fix, or the reason for having none. */
  private endFix(outcome: Fix | string): void {
    const { phone, session, exchange } = this;
    const { id: sessionId, trigger } = session;
    if (!trigger) {
      return;
    }
    exchange.owed = Math.max(0, exchange.owed - 1);
    const fixesLeft = --trigger.fixesLeft;
    if (typeof outcome === 'string') {
      phone.emit(
        suplEvents.triggerMissed,
        { sessionId, fixesLeft, reason: outcome },
        toOwner(session),
      );
    } else {
      phone.emit(
        suplEvents.triggerFired,
        { sessionId, fixesLeft, position: outcome },
        toOwner(session),
      );
    }

    if (fixesLeft <= 0) {
      if (exchange.connectionId !== undefined) {
        this.send({ msSUPLEND: {} });
      }
      this.finish('KErrNone');
    } else if (exchange.owed > 0) {
      this.beginFix();
    } else {
      this.idleFor(trigger.interval);
    }
  }

  private endTrigger(result: SuplResult): void {
    const { phone, session } = this;
    phone.clearTimer(fixTimer, session.id);
    session.trigger = undefined;
    phone.emit(suplEvents.triggerEnded, { sessionId: session.id, result }, toOwner(session));
  }
}
