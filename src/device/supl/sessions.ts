import { lastFixStore, sessionStore } from '../../db/supl.js';
import { dropQueuedFixes, hasQueuedFix, takeQueuedFix } from '../../db/supl-fixes.js';
import { mayUse } from '../../domain/apps.js';
import { checkRoom, fieldError, HandsetError } from '../../domain/common/errors.js';
import { mapPage, type Page, type PageQuery, pageOf } from '../../domain/common/paging.js';
import { HOUR, SECOND } from '../../domain/common/time.js';
import { MAX_SESSIONS, offeredCaps, RUN_CAPS } from '../../domain/supl/messages.js';
import { meetsQop, setPartsOf } from '../../domain/supl/positions.js';
import type { SessionRow } from '../../domain/supl/rows.js';
import type {
  Cap,
  Fix,
  NextFix,
  Qop,
  RunPosition,
  RunRequest,
  SuplSession,
  TriggerRequest,
} from '../../domain/supl/schema.js';
import type { DeviceHandle, Wait } from '../engine/handle.js';
import type { Phone } from '../engine/phone.js';
import { getWorld } from '../world/service.js';
import { connectWithConsent } from './consent.js';
import { abort, cellOf, completeRequest, finish } from './outcomes.js';
import { SUPL } from './runtime.js';
import { candidatesFor, circumstancesOf } from './servers.js';
import {
  checkFeature,
  discardSession,
  findOpenSession,
  findSession,
  newExchange,
  newSessionRow,
  present,
} from './session-rows.js';
import { stopTriggering } from './terminal.js';
import { takeTurn } from './turn.js';

export function openSession(phone: Phone, service: SuplSession['service'] = '1.0'): SuplSession {
  checkFeature(phone);
  const opened = sessionStore.all(phone).filter(({ origin }) => origin === 'terminal');
  checkRoom(opened.length, MAX_SESSIONS, 'SUPL sessions');
  const session = newSessionRow(phone, {
    service,
    origin: 'terminal',
    appId: phone.caller.app?.id,
  });
  sessionStore.put(phone, session);
  return present(session);
}

export function getSession(phone: Phone, id: number): SuplSession {
  return present(findSession(phone, id));
}

export function listSessions(phone: Phone, query: PageQuery): Page<SuplSession> {
  const own = sessionStore.all(phone).filter((session) => mayUse(phone.caller, session));
  const page = pageOf(own, query, ({ id }) => id);
  return mapPage(page, present);
}

export function closeSession(phone: Phone, id: number): void {
  const session = findSession(phone, id);
  if (session.state === 'running') {
    throw new HandsetError(
      'ESuplRequestsNotCancelled',
      `Session ${id} has a request pending. Cancel it first.`,
    );
  }
  takeTurn(phone, session, (turn) => abort(turn, 'ver2-sessionStopped', 'KErrCancel'));
  discardSession(phone, session);
}

export function runSession(phone: Phone, id: number, request: RunRequest): SuplSession {
  const qop = request.qop && setPartsOf(request.qop);
  if (qop && Object.values(qop).every((value) => value === undefined)) {
    throw fieldError('KErrArgument', 'qop', 'A "qop" must set at least one value.');
  }
  return begin(phone, idleSession(phone, id), { ...request, qop });
}

export function startTrigger(phone: Phone, id: number, request: TriggerRequest): SuplSession {
  const session = idleSession(phone, id);
  if (session.service !== '2.0') {
    throw new HandsetError(
      'KErrNotSupported',
      'Triggers need a session opened with "service": "2.0".',
    );
  }
  const { numberOfFixes, interval, start = 0 } = request;
  return begin(phone, session, request, {
    numberOfFixes,
    interval,
    start,
    fixesLeft: numberOfFixes,
  });
}

function idleSession(phone: Phone, id: number): SessionRow {
  const session = findOpenSession(phone, id);
  checkFeature(phone);
  if (session.origin === 'network') {
    throw new HandsetError(
      'KErrNotSupported',
      `The network started session ${id}. Open one of your own.`,
    );
  }
  if (session.state === 'running' || session.trigger) {
    const detail = `Session ${id} is busy. Cancel its request or stop its trigger, or open another.`;
    throw new HandsetError('ESuplDuplicateRequest', detail);
  }
  // A stopped trigger may still be waiting for the server to say goodbye.
  takeTurn(phone, session, (turn) => finish(turn, 'KErrNone'));
  return session;
}

function begin(
  phone: Phone,
  session: SessionRow,
  request: RunRequest,
  trigger?: SessionRow['trigger'],
): SuplSession {
  const { qop, requestId = 0, firstReq = true } = request;
  const protocol = request.protocol === 'lpp' ? 'lpp' : undefined;
  if (protocol && session.service !== '2.0') {
    const detail = 'LPP needs a session opened with "service": "2.0".';
    throw fieldError('KErrNotSupported', 'protocol', detail);
  }
  const caps = offeredCaps(
    request.caps,
    getWorld(phone).gps.receiver,
    trigger ? undefined : RUN_CAPS,
  );
  const route = candidatesFor(phone, request);
  const cached = freshFix(phone, qop);
  const cleared = {
    result: undefined,
    statusCode: undefined,
    server: undefined,
    position: undefined,
  };
  Object.assign(session, cleared, { state: 'running', attempts: [] });
  dropQueuedFixes(phone, session.id);

  if (getWorld(phone).power !== 'on' || (!firstReq && wouldFailAgain(phone, session, caps))) {
    completeRequest(phone, session, 'KErrGeneral');
  } else if (cached) {
    session.position = { ...cached, result: 'KErrNone' };
    completeRequest(phone, session, 'KErrNone');
  } else {
    session.trigger = trigger;
    session.exchange = newExchange(phone, {
      opening: trigger ? 'triggeredStart' : 'start',
      caps,
      qop,
      protocol,
      requestId,
      ...route,
    });
  }
  sessionStore.put(phone, session);
  takeTurn(phone, session, connectWithConsent);

  phone.settle();
  return getSession(phone, session.id);
}

function wouldFailAgain(phone: Phone, { setback }: SessionRow, caps: Cap[]): boolean {
  const isRecent = setback !== undefined && phone.now - setback.at < HOUR;
  return (
    isRecent &&
    setback.circumstances === circumstancesOf(phone) &&
    String(setback.caps ?? caps) === String(caps)
  );
}

/** The phone's last fix, if it is young and good enough and from this cell. */
function freshFix(phone: Phone, qop: Qop = {}): Fix | undefined {
  const last = lastFixStore.get(phone);
  const isYoung = last && qop.maxLocationAge && phone.now - last.at <= qop.maxLocationAge * SECOND;
  return isYoung && last.cell === cellOf(phone) && meetsQop(last.fix, 0, qop)
    ? last.fix
    : undefined;
}

export async function awaitSession(
  device: DeviceHandle,
  session: SuplSession,
  wait: Wait,
): Promise<SuplSession> {
  const isSettled = ({ state }: SuplSession) => state !== 'running';
  return isSettled(session)
    ? session
    : device.waitFor((phone) => getSession(phone, session.id), isSettled, wait);
}

export function cancelRequest(phone: Phone, id: number): SuplSession {
  const session = findOpenSession(phone, id);
  if (session.state === 'running') {
    takeTurn(phone, session, (turn) => abort(turn, 'unspecified', 'KErrCancel'));
  }
  return present(session);
}

export function stopTrigger(phone: Phone, id: number): void {
  const session = findOpenSession(phone, id);
  if (!session.trigger) {
    throw new HandsetError('KErrNotFound', `Session ${id} has no trigger to stop.`);
  }
  takeTurn(phone, session, stopTriggering);
}

/** Takes the oldest fix that has not been taken, waiting for one if asked to. */
export async function takeNextFix(device: DeviceHandle, id: number, wait: Wait): Promise<NextFix> {
  function take(phone: Phone): NextFix | undefined {
    const { trigger } = findOpenSession(phone, id);
    const position = takeQueuedFix(phone, id);
    if (position) {
      return { state: 'done', result: 'KErrNone', position };
    }
    return trigger && { state: 'running' };
  }
  const hasNews = (phone: Phone) => !findSession(phone, id).trigger || hasQueuedFix(phone, id);

  const { awaitedFixes } = device.engine.runtimeOf(SUPL);
  const key = device.read((phone) => `${phone.space}/${findOpenSession(phone, id).id}`);
  function checkNotAwaited(): void {
    if (awaitedFixes.has(key)) {
      const detail = `Another request is already waiting for the next fix of session ${id}.`;
      throw new HandsetError('ESuplDuplicateRequest', detail);
    }
  }

  checkNotAwaited();
  const first = await device.interrupt(take);
  if (!first) {
    throw new HandsetError('KErrNotFound', `Session ${id} has no trigger, and no fix is left.`);
  }
  if (first.state === 'done' || !wait.seconds) {
    return first;
  }

  // Two requests may have shared one commit.
  checkNotAwaited();
  awaitedFixes.add(key);
  try {
    if (!(await device.waitFor(hasNews, Boolean, wait))) {
      return first;
    }
    return (await device.interrupt(take)) ?? { state: 'done', result: 'KErrCancel' };
  } finally {
    awaitedFixes.delete(key);
  }
}

export function getPosition(phone: Phone, id: number): RunPosition {
  const { trigger, position } = findOpenSession(phone, id);
  if (trigger) {
    throw new HandsetError(
      'KErrNotSupported',
      'During a trigger, fixes arrive as triggerFired events.',
    );
  }
  if (!position) {
    throw new HandsetError('KErrNotFound', `Session ${id} has no fix. Run it first.`);
  }
  return position;
}
