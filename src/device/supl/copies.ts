import { sessionStore } from '../../db/supl.js';
import { SECOND } from '../../domain/common/time.js';
import type { Phone } from '../engine/phone.js';
import { spreadTimer } from '../fleets/stagger.js';
import { newExchange } from './session-rows.js';
import { hangUp } from './transport.js';
import { TIMERS } from './turn.js';

/**
 * A copy cannot go on in its template's ULP session, which the server knows by the template's IMSI.
 * So each trigger gets a session of its own, which it opens when its next fix falls due.
 */
export function takeOverTriggers(phone: Phone, phase: number): void {
  for (const session of sessionStore.all(phone)) {
    const { id, trigger, exchange, state } = session;
    if (!trigger || !exchange || state !== 'done') {
      continue;
    }

    hangUp({ phone, session, exchange });
    const { hostId, address, caps, qop, requestId } = exchange;
    const kept = { hostId, address, caps, qop, requestId };
    sessionStore.put(phone, {
      ...session,
      trigger: { ...trigger, numberOfFixes: trigger.fixesLeft, start: 0 },
      exchange: newExchange(phone, {
        ...kept,
        opening: 'triggeredStart',
        awaiting: 'nextFix',
        candidates: [],
        isUnopened: true,
      }),
    });
    spreadTimer(phone, { ...TIMERS.fix, key: id }, trigger.interval * SECOND, phase);
  }
}
