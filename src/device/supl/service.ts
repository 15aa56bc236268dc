import { connectionStore } from '../../db/connectivity.js';
import { builtInSlpStore, sessionStore, traceStore } from '../../db/supl.js';
import { type BuiltInSlp, suplEvents } from '../../domain/supl/schema.js';
import { canCarryData } from '../connectivity/traffic.js';
import type { Phone } from '../phone.js';
import type { Service } from '../service.js';
import { verifyIds } from '../snapshots.js';
import { discardSession } from './sessions.js';
import { decodeIds, terminalTimers, withTerminal } from './terminal.js';

export const suplService: Service = {
  stores: [sessionStore, traceStore, builtInSlpStore],
  events: Object.values(suplEvents),
  timers: terminalTimers,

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
      const { connectionId, reply } = session.exchange ?? {};
      if (connectionId !== undefined && !connectionStore.get(phone, connectionId)) {
        withTerminal(phone, session, (terminal) => terminal.finish('KErrDisconnected'));
      } else if (reply?.isLate && canCarryData(phone, connectionId)) {
        withTerminal(phone, session, (terminal) => terminal.resume());
      }
    }
  },

  dateSet(phone, shift) {
    for (const session of sessionStore.all(phone)) {
      if (session.exchange) {
        session.exchange.startedAt += shift;
        sessionStore.put(phone, session);
      }
    }
  },

  verify(phone) {
    const sessions = sessionStore.all(phone);
    const ids = sessions.map(({ id }) => id);
    verifyIds(phone, 'suplSession', ids);
    for (const { exchange } of sessions) {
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
