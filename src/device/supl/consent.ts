// What the phone's user is asked or told before a session connects.
import { HandsetError } from '../../domain/common/errors.js';
import { SECOND } from '../../domain/common/time.js';
import { suplEvents } from '../../domain/supl/events.js';
import { type Prompt, type SuplSession, USAGE_PROMPT } from '../../domain/supl/schema.js';
import type { Phone } from '../engine/phone.js';
import { getSuplSettings } from '../slp/service.js';
import { getWorld } from '../world/service.js';
import { finish } from './outcomes.js';
import { findSession, present } from './session-rows.js';
import { connect } from './terminal.js';
import { TIMERS, type Turn, takeTurn, toOwner } from './turn.js';

const CONSENT_TIMEOUT = 10 * SECOND;

/** Connects for the first time, once the phone's settings and any INIT have had their say. */
export function connectWithConsent(turn: Turn): void {
  const { phone, exchange } = turn;
  const { usage } = getSuplSettings(phone);
  const { power, cellular } = getWorld(phone);
  const mustAsk =
    usage === 'ask' || (usage === 'automaticAtHome' && cellular.registration === 'roaming');

  if (mustAsk && power === 'on' && exchange.candidates.length > 0) {
    ask(turn, { notificationType: USAGE_PROMPT });
  } else {
    notify(turn);
  }
}

function ask({ phone, session, exchange }: Turn, prompt: Prompt): void {
  session.prompt = prompt;
  exchange.awaiting = 'consent';
  phone.setTimer(TIMERS.consent, session.id, phone.now + CONSENT_TIMEOUT);
  phone.emit(suplEvents.consentRequested, { sessionId: session.id, ...prompt }, toOwner(session));
}

function notify(turn: Turn): void {
  const { phone, session, exchange } = turn;
  const { notice } = exchange;
  exchange.notice = undefined;

  if (getWorld(phone).power !== 'on') {
    finish(turn, 'KErrGeneral');
  } else if (notice?.notificationType.startsWith('notificationAndVerfication')) {
    ask(turn, notice);
  } else {
    if (notice?.notificationType === 'notificationOnly') {
      phone.emit(suplEvents.userNotified, { sessionId: session.id, ...notice }, toOwner(session));
    }
    connect(turn);
  }
}

/** Silence is a refusal, unless an INIT says otherwise. */
export function decideConsent(
  turn: Turn,
  isAllowed = turn.session.prompt?.notificationType.endsWith('AllowedNA'),
): void {
  const { phone, session, exchange } = turn;
  const isAboutUsage = session.prompt?.notificationType === USAGE_PROMPT;
  phone.clearTimer(TIMERS.consent, session.id);
  session.prompt = undefined;

  if (isAboutUsage && isAllowed) {
    notify(turn);
  } else if (isAboutUsage) {
    finish(turn, 'KErrAccessDenied');
  } else {
    if (!isAllowed || exchange.opening === 'end') {
      exchange.opening = 'end';
      exchange.farewell = isAllowed ? 'consentGrantedByUser' : 'consentDeniedByUser';
    }
    connect(turn);
  }
}

export function answerConsent(phone: Phone, id: number, isAllowed: boolean): SuplSession {
  const session = findSession(phone, id);
  if (!session.prompt) {
    throw new HandsetError('KErrNotReady', `Session ${id} is not asking for consent.`);
  }
  takeTurn(phone, session, (turn) => decideConsent(turn, isAllowed));
  phone.settle();
  return present(findSession(phone, id));
}
