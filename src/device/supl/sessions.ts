import { dropTraceThrough, sessionStore, traceAfter } from '../../db/supl.js';
import { mayUse } from '../../domain/apps.js';
import { checkRoom, fieldError, HandsetError } from '../../domain/errors.js';
import {
  mapPage,
  numericCursor,
  type Page,
  type PageQuery,
  pageOf,
  takePage,
} from '../../domain/paging.js';
import { encodeImsi, MAX_SESSIONS, offeredCaps } from '../../domain/supl/messages.js';
import { encodeQop, setPartsOf } from '../../domain/supl/positions.js';
import type {
  Qop,
  RunPosition,
  RunRequest,
  SessionRow,
  SuplSession,
  TraceItem,
  TriggerRequest,
} from '../../domain/supl/schema.js';
import { decodeUlp } from '../../formats/ulp.js';
import type { DeviceHandle, Wait } from '../handle.js';
import type { Phone } from '../phone.js';
import { getSuplSettings, noteUse } from '../slp.js';
import { getWorld } from '../world.js';
import { candidatesFor, connectTo } from './servers.js';
import { completeRequest, encodeIds, type Terminal, withTerminal } from './terminal.js';

const LAST_ULP_SESSION = 65_535;

function present({
  exchange: _exchange,
  position: _position,
  traced: _traced,
  ...shown
}: SessionRow): SuplSession {
  return shown;
}

function findSession(phone: Phone, id: number): SessionRow {
  const session = sessionStore.get(phone, id);
  if (!session || !mayUse(phone.caller, session)) {
    throw new HandsetError('KErrNotFound', `There is no SUPL session ${id}.`);
  }
  return session;
}

/** Using a session after it was closed is the panic that the handset raises. */
function openSessionRow(phone: Phone, id: number): SessionRow {
  if (!sessionStore.get(phone, id) && id <= (phone.row.counters.suplSession ?? 0)) {
    throw new HandsetError('ESuplServerBadHandle', `SUPL session ${id} is closed. Open a new one.`);
  }
  return findSession(phone, id);
}

function checkFeature(phone: Phone): void {
  const { enabled, usage } = getSuplSettings(phone);
  if (!enabled || usage === 'disabled') {
    throw new HandsetError('KErrNotSupported', "SUPL is turned off in this phone's SUPL settings.");
  }
}

export function openSession(phone: Phone, service: SuplSession['service'] = '1.0'): SuplSession {
  checkFeature(phone);
  checkRoom(sessionStore.count(phone), MAX_SESSIONS, 'SUPL sessions');
  const id = phone.nextId('suplSession');
  const session: SessionRow = {
    id,
    appId: phone.caller.app?.id,
    service,
    state: 'idle',
    attempts: [],
    traced: 0,
  };
  sessionStore.put(phone, session);
  return present(session);
}

export function getSession(phone: Phone, id: number): SuplSession {
  return present(findSession(phone, id));
}

export function listSessions(phone: Phone, query: PageQuery): Page<SuplSession> {
  const own = sessionStore.all(phone).filter((session) => mayUse(phone.caller, session));
  return mapPage(
    pageOf(own, query, ({ id }) => id),
    present,
  );
}

export function closeSession(phone: Phone, id: number): void {
  const session = findSession(phone, id);
  if (session.state === 'running') {
    throw new HandsetError(
      'ESuplRequestsNotCancelled',
      `Session ${id} has a request pending. Cancel it first.`,
    );
  }
  withTerminal(phone, session, (terminal) => terminal.abort('ver2-sessionStopped', 'KErrCancel'));
  discardSession(phone, session);
}

export function discardSession(phone: Phone, session: SessionRow): void {
  withTerminal(phone, session, (terminal) => terminal.finish('KErrDisconnected'));
  sessionStore.remove(phone, session.id);
  dropTraceThrough(phone, session.id, Number.MAX_SAFE_INTEGER);
}

export function runSession(phone: Phone, id: number, request: RunRequest): SuplSession {
  const qop = request.qop && setPartsOf(request.qop);
  if (qop && Object.values(qop).every((value) => value === undefined)) {
    throw fieldError('KErrArgument', 'qop', 'A "qop" must set at least one value.');
  }
  const session = idleSession(phone, id);
  return begin(phone, session, { ...request, qop }, (terminal) => {
    terminal.ask(
      { msSUPLSTART: { ...terminal.introduction(), qoP: qop && encodeQop(qop) } },
      'response',
    );
  });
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
  const periodicParams = { numberOfFixes, intervalBetweenFixes: interval, startTime: start };
  return begin(phone, session, request, (terminal) => {
    session.trigger = { numberOfFixes, interval, start, fixesLeft: numberOfFixes };
    const triggered = { triggerType: 'periodic', triggerParams: { periodicParams } } as const;
    terminal.ask(
      { msSUPLTRIGGEREDSTART: { ...terminal.introduction(), ...triggered } },
      'triggeredResponse',
    );
  });
}

function idleSession(phone: Phone, id: number): SessionRow {
  const session = openSessionRow(phone, id);
  checkFeature(phone);
  if (session.state === 'running' || session.trigger) {
    const detail = `Session ${id} is busy. Cancel its request or stop its trigger, or open another.`;
    throw new HandsetError('ESuplDuplicateRequest', detail);
  }
  // A stopped trigger may still be waiting for the server to say goodbye.
  withTerminal(phone, session, (terminal) => terminal.finish('KErrNone'));
  return session;
}

function begin(
  phone: Phone,
  session: SessionRow,
  request: RunRequest,
  greet: (terminal: Terminal) => void,
): SuplSession {
  const cleared = {
    result: undefined,
    statusCode: undefined,
    server: undefined,
    position: undefined,
  };
  Object.assign(session, cleared, { state: 'running', attempts: [] });

  const candidates = candidatesFor(phone, request);
  if (getWorld(phone).power !== 'on') {
    completeRequest(phone, session, 'KErrGeneral');
  } else if (!connect(phone, session, candidates, request)) {
    completeRequest(phone, session, 'KErrNotFound');
  }
  sessionStore.put(phone, session);
  withTerminal(phone, session, greet);

  phone.settle();
  return getSession(phone, session.id);
}

/** Tries the servers in turn, and opens an exchange with the first that can be reached. */
function connect(
  phone: Phone,
  session: SessionRow,
  candidates: ReturnType<typeof candidatesFor>,
  { caps, qop }: { caps?: RunRequest['caps']; qop?: Qop },
): boolean {
  for (const candidate of candidates) {
    const { id: hostId, address } = candidate.host;
    const outcome = connectTo(phone, session.id, candidate);
    if ('failure' in outcome) {
      session.attempts.push({ server: address, failure: outcome.failure });
      noteUse(phone, hostId, 'lastTried');
      continue;
    }

    const { counters } = phone.row;
    counters.ulpSession = ((counters.ulpSession ?? 0) % LAST_ULP_SESSION) + 1;
    const setId = { imsi: encodeImsi(getWorld(phone).sim.imsi) };
    session.attempts.push({ server: address });
    session.exchange = {
      awaiting: 'response',
      hostId,
      address,
      connectionId: outcome.connectionId,
      caps: offeredCaps(caps),
      qop,
      ids: encodeIds({ setSessionID: { sessionId: counters.ulpSession, setId } }),
      startedAt: phone.now,
      owed: 0,
    };
    return true;
  }
  return false;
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
  const session = openSessionRow(phone, id);
  if (session.state === 'running') {
    withTerminal(phone, session, (terminal) => terminal.abort('unspecified', 'KErrCancel'));
  }
  return present(session);
}

export function stopTrigger(phone: Phone, id: number): void {
  const session = openSessionRow(phone, id);
  if (!session.trigger) {
    throw new HandsetError('KErrNotFound', `Session ${id} has no trigger to stop.`);
  }
  withTerminal(phone, session, (terminal) => terminal.stopTrigger());
}

export function getPosition(phone: Phone, id: number): RunPosition {
  const { trigger, position } = openSessionRow(phone, id);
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

export function listTrace(phone: Phone, id: number, query: PageQuery): Page<TraceItem> {
  const rows = traceAfter(phone, openSessionRow(phone, id).id, numericCursor(query) ?? 0);
  const page = takePage(rows, query, ({ number }) => number);
  return mapPage(page, ({ time, direction, hex }) => ({
    time,
    direction,
    hex,
    message: decodedIfSound(hex),
  }));
}

function decodedIfSound(hex: string): object | undefined {
  try {
    return decodeUlp(Buffer.from(hex, 'hex'));
  } catch {
    return undefined;
  }
}
