// The built-in location server, as a function from one PDU to its answer. It has no sockets or clock.
import type { Message, Pdu } from '../../domain/supl/asn1/ulp.js';
import { encodePlace } from '../../domain/supl/positions.js';
import type { SlpState } from '../../domain/supl/rows.js';
import { lppPayloadsOf } from '../../formats/supl/lpp.js';
import { encodeShape } from '../../formats/supl/shapes.js';
import { beginLpp, continueLpp, resumeLpp } from './lpp.js';
import { conclude, end, type PosInit, type SlpContext, type Status } from './positioning.js';
import { beginRrlp, continueRrlp } from './rrlp.js';

/** A session that goes on, and what its PDUs begin with. */
export interface SlpSession {
  state: SlpState;
  header: Omit<Pdu, 'message'>;
}

/** RRLP has one reply to each message. LPP may have none, or several. */
export interface SlpStep {
  session?: SlpSession;
  replies: Pdu[];
}

export function answerAsSlp(
  known: SlpState | undefined,
  request: Pdu,
  context: SlpContext,
): SlpStep {
  const { message, sessionID } = request;
  const version = { maj: request.version.maj === 1 ? 1 : 2, min: 0, servind: 0 };
  const refuse = (status: Status): SlpStep => ({
    replies: [{ version, sessionID, message: end(status) }],
  });
  if (message.msSUPLEND) {
    return { replies: [] };
  }
  if (version.maj !== request.version.maj) {
    return refuse('versionNotSupported');
  }

  const isOpening =
    !sessionID.slpSessionID && Boolean(message.msSUPLSTART ?? message.msSUPLTRIGGEREDSTART);
  const state: SlpState | undefined = isOpening
    ? { sessionId: context.newSessionId(), awaiting: 'start', isTriggered: !message.msSUPLSTART }
    : known && { ...known };
  const terminal = JSON.stringify(sessionID.setSessionID);
  const isOurs = isOpening || sessionID.slpSessionID?.sessionID === state?.sessionId;
  if (!state || !isOurs || terminal === undefined || terminal !== (state.terminal ?? terminal)) {
    return refuse('invalidSessionId');
  }
  state.terminal = terminal;

  const slpSessionID = sessionID.slpSessionID ?? {
    sessionID: state.sessionId,
    slpId: { fqdn: context.address },
  };
  const header = { version, sessionID: { ...sessionID, slpSessionID } };
  return stepOf({ state, header }, [answerTo(state, message, context)].flat());
}

/** What the server says by itself, once a pause of its own has passed. */
export function resumeAsSlp({ state: known, header }: SlpSession, context: SlpContext): SlpStep {
  const state = { ...known };
  return stepOf({ state, header }, resumeLpp(state, context));
}

function stepOf(session: SlpSession, messages: Message[]): SlpStep {
  const replies = messages.map((message) => ({ ...session.header, message }));
  return { session: messages.at(-1)?.msSUPLEND ? undefined : session, replies };
}

function answerTo(state: SlpState, message: Message, context: SlpContext): Message | Message[] {
  const {
    msSUPLSTART: start,
    msSUPLTRIGGEREDSTART: triggered,
    msSUPLPOSINIT: posInit,
    msSUPLPOS: pos,
  } = message;
  if (state.vers && (triggered ?? posInit)) {
    if (!state.vers.includes((triggered ?? posInit)?.ver ?? '')) {
      return end('authSuplinitFailure');
    }
    state.vers = undefined;
  }

  if (state.isTriggered && message.msSUPLTRIGGEREDSTOP) {
    return end();
  }
  if (state.awaiting === 'start' && start && !state.isTriggered) {
    state.awaiting = 'posInit';
    return { msSUPLRESPONSE: { posMethod: chooseMethod(state, start.sETCapabilities) } };
  }
  if (state.awaiting === 'start' && triggered) {
    if (!state.period && !triggered.triggerParams?.periodicParams) {
      return end('ver2-serviceNotSupported');
    }
    state.awaiting = 'posInit';
    const { numberOfFixes = 1, interval = 1, start: startTime } = state.period ?? {};
    const triggerParams = state.period && {
      periodicParams: { numberOfFixes, intervalBetweenFixes: interval, startTime },
    };
    return {
      msSUPLTRIGGEREDRESPONSE: {
        posMethod: chooseMethod(state, triggered.sETCapabilities),
        triggerParams,
      },
    };
  }
  if (state.awaiting === 'posInit' && posInit) {
    return beginPositioning(state, posInit, lppPayloadsOf(message), context);
  }
  if (['ack', 'measurement', 'lpp'].includes(state.awaiting) && pos) {
    return continuePositioning(state, message, context);
  }
  return end('unexpectedMessage');
}

/** The first that the terminal offers, after what an INIT asked for or the terminal prefers. */
function chooseMethod(
  state: SlpState,
  { posTechnology, prefMethod, posProtocol }: PosInit['sETCapabilities'],
) {
  const canTalk = posProtocol.rrlp || posProtocol['ver2-PosProtocol-extension']?.lpp;
  const offers = {
    agpsSETbased: posTechnology.agpsSETBased,
    agpsSETassisted: posTechnology.agpsSETassisted,
    autonomousGPS: posTechnology.autonomousGPS,
  };
  const wanted =
    state.method ??
    (prefMethod === 'agpsSETassistedPreferred' ? 'agpsSETassisted' : 'agpsSETbased');
  const order =
    wanted === 'eCID' || !canTalk
      ? []
      : ([wanted, 'agpsSETbased', 'agpsSETassisted', 'autonomousGPS'] as const);
  state.method = order.find((method) => offers[method]) ?? 'eCID';
  return state.method;
}

function beginPositioning(
  state: SlpState,
  posInit: PosInit,
  lpp: string[] | undefined,
  context: SlpContext,
): Message | Message[] {
  const method = chooseMethod(state, posInit.sETCapabilities);
  const cell = context.findCell(posInit.locationId);
  const reference = cell ? encodePlace(cell, context.now) : context.guess(posInit);
  if (!reference) {
    return end('posMethodFailure');
  }

  const { rrlp: offersRrlp, 'ver2-PosProtocol-extension': more } =
    posInit.sETCapabilities.posProtocol;
  const speaksLpp = Boolean(lpp ?? state.lpp ?? (more?.lpp && !offersRrlp));
  if (method === 'eCID' && !speaksLpp) {
    return conclude(state, reference);
  }
  state.reference = encodeShape(reference.positionEstimate);
  if (speaksLpp) {
    return beginLpp(state, lpp ?? [], context);
  }
  state.offersBoth = more?.lpp || undefined;
  return beginRrlp(state, posInit.requestedAssistData, context);
}

/** A terminal that offers both protocols is spoken to in RRLP, but keeps the one that it first uses. */
function continuePositioning(
  state: SlpState,
  message: Message,
  context: SlpContext,
): Message | Message[] {
  const lpp = lppPayloadsOf(message);
  const rrlp = message.msSUPLPOS?.posPayLoad.rrlpPayload;
  const { awaiting, offersBoth } = state;
  state.offersBoth = undefined;

  if (lpp && awaiting === 'lpp') {
    return continueLpp(state, lpp, context);
  }
  if (lpp && offersBoth) {
    return beginLpp(state, lpp, context);
  }
  return rrlp !== undefined && awaiting !== 'lpp'
    ? continueRrlp(state, rrlp, context)
    : end('posProtocolMismatch');
}

/** What the server knows of a session once it has sent this INIT. */
export function stateAfterInit(
  { sessionID, message }: Pdu,
  vers: string[],
  period?: SlpState['period'],
): SlpState {
  const { posMethod = '', 'ver2-SUPL-INIT-extension': extension } = message.msSUPLINIT ?? {};
  const isTriggered = extension?.triggerType === 'periodic';
  const aided = posMethod.includes('SETassisted') ? 'agpsSETassisted' : 'agpsSETbased';
  const gpsMethod = posMethod.includes('autonomous') ? 'autonomousGPS' : aided;
  return {
    sessionId: sessionID.slpSessionID?.sessionID ?? '00000000',
    awaiting: isTriggered ? 'start' : 'posInit',
    isTriggered,
    method: /SET|autonomous/.test(posMethod) ? gpsMethod : 'eCID',
    vers,
    period,
  };
}
