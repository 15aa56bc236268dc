import { connectionStore } from '../../db/connectivity.js';
import {
  assistanceStore,
  builtInSlpStore,
  devicesOnLines,
  lastFixStore,
  sessionStore,
  smsPartsStore,
  traceStore,
} from '../../db/supl.js';
import { fixQueueStore } from '../../db/supl-fixes.js';
import { suplEvents } from '../../domain/supl/events.js';
import { MAX_SESSIONS } from '../../domain/supl/messages.js';
import type { SessionRow } from '../../domain/supl/rows.js';
import type { BuiltInSlp } from '../../domain/supl/schema.js';
import { canCarryData } from '../connectivity/traffic.js';
import type { Phone } from '../engine/phone.js';
import type { Service, TimerType } from '../engine/service.js';
import { verifyCounts, verifyIds, withRowLimit } from '../snapshots/checks.js';
import { decideConsent } from './consent.js';
import { takeOverTriggers } from './copies.js';
import { abort, finish } from './outcomes.js';
import { readInbox } from './replies.js';
import { SUPL, SuplRuntime } from './runtime.js';
import { discardSession } from './session-rows.js';
import { fixFallsDue } from './terminal.js';
import { TRACE_LENGTH } from './transport.js';
import { decodeIds, TIMERS, type Turn, takeTurn } from './turn.js';

/** The terminal's and the network's. */
const MOST_SESSIONS = 2 * MAX_SESSIONS;

function timer({ kind }: { kind: string }, act: (turn: Turn) => void): TimerType {
  return { kind, fire: (phone, id) => takeTurn(phone, sessionStore.get(phone, id), act) };
}

function hasSocket({ exchange }: SessionRow): boolean {
  return exchange?.line !== undefined;
}

function awaitsRealServer({ exchange }: SessionRow): boolean {
  return exchange?.line !== undefined && exchange.awaiting !== 'nextFix' && !exchange.isLate;
}

export const suplService: Service = {
  stores: [
    withRowLimit(sessionStore, MOST_SESSIONS),
    withRowLimit(traceStore, MOST_SESSIONS * TRACE_LENGTH),
    withRowLimit(fixQueueStore, MOST_SESSIONS),
    lastFixStore,
    assistanceStore,
    builtInSlpStore,
    smsPartsStore,
  ],
  events: Object.values(suplEvents),
  runtime: SUPL.openedBy((engine) => new SuplRuntime(engine)),
  timers: [
    timer(TIMERS.inbox, readInbox),
    timer(TIMERS.timeout, (turn) => abort(turn, 'unspecified', 'KErrTimedOut')),
    timer(TIMERS.fix, fixFallsDue),
    timer(TIMERS.consent, (turn) => decideConsent(turn)),
  ],

  network: {
    isWaiting: (phone) => sessionStore.peek(phone).some(awaitsRealServer),
    devicesWithSockets: devicesOnLines,
    socketsLost(phone) {
      for (const session of sessionStore.all(phone).filter(hasSocket)) {
        takeTurn(phone, session, (turn) => finish(turn, 'KErrDisconnected'));
      }
    },
  },

  copied: takeOverTriggers,

  reboot(phone) {
    for (const session of sessionStore.all(phone)) {
      discardSession(phone, session);
    }
  },

  appRemoved(phone, appId) {
    for (const session of sessionStore.all(phone).filter((owned) => owned.appId === appId)) {
      discardSession(phone, session);
    }
  },

  connectivityChanged(phone) {
    for (const session of sessionStore.all(phone)) {
      const { connectionId, isLate } = session.exchange ?? {};
      if (connectionId !== undefined && !connectionStore.get(phone, connectionId)) {
        takeTurn(phone, session, (turn) => finish(turn, 'KErrDisconnected'));
      } else if (isLate && canCarryData(phone, connectionId)) {
        phone.setTimer(TIMERS.inbox, session.id, phone.now);
      }
    }
  },

  dateSet(phone, shift) {
    const last = lastFixStore.get(phone);
    if (last) {
      lastFixStore.set(phone, { ...last, at: last.at + shift });
    }
    for (const { exchange, setback, ...session } of sessionStore.all(phone)) {
      sessionStore.put(phone, {
        ...session,
        exchange: exchange && { ...exchange, startedAt: exchange.startedAt + shift },
        setback: setback && { ...setback, at: setback.at + shift },
      });
    }
  },

  verify(phone) {
    const sessions = sessionStore.all(phone);
    const ids = sessions.map(({ id }) => id);
    verifyIds(phone, 'suplSession', ids);
    for (const { id, exchange, traced } of sessions) {
      const { owed, rounds, requestId } = exchange ?? {};
      verifyCounts(`SUPL session ${id}`, [traced, owed, rounds, requestId]);
      if (exchange) {
        decodeIds(exchange.ids);
      }
    }
  },
};

export function getBuiltInSlp(phone: Phone): BuiltInSlp {
  return builtInSlpStore.get(phone);
}

export function changeBuiltInSlp(phone: Phone, patch: Partial<BuiltInSlp>): BuiltInSlp {
  builtInSlpStore.set(phone, { ...getBuiltInSlp(phone), ...patch });
  return getBuiltInSlp(phone);
}
