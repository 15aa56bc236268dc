// The built-in location server, as a function from one PDU to its answer. It has no sockets or clock.
import type { Message, Pdu } from '../../domain/supl/asn1/ulp.js';
import { assistanceFor } from '../../domain/supl/gps.js';
import { timestampOf, type WirePosition } from '../../domain/supl/positions.js';
import type { SlpState } from '../../domain/supl/rows.js';
import { decodeShape, encodeShape } from '../../formats/supl/shapes.js';
import { decodeRrlp, type Rrlp, rrlpMessage } from '../../formats/supl/ulp.js';
import { CodecError } from '../../formats/uper/bits.js';

type PosInit = NonNullable<Message['msSUPLPOSINIT']>;
type Status = NonNullable<Message['msSUPLEND']>['statusCode'];

export interface SlpContext {
  now: number;
  /** The name in its session ids. */
  address: string;
  newSessionId(): string;
  /** Where a terminal roughly is, if that can be told. */
  locate(posInit: PosInit): WirePosition | undefined;
  /** What its measurements would solve to. Only a hosted phone has an answer. */
  solve?(): WirePosition;
}

/** The state to keep, which is gone once the session has ended, and the reply to send. */
export interface SlpStep {
  state?: SlpState;
  reply?: Pdu;
}

/** An LPP ProvideAssistanceData with nothing in it. LPP is not implemented beyond this. */
const EMPTY_LPP = '92091800';

const end = (statusCode?: Status): Message => ({ msSUPLEND: { statusCode } });

export function answerAsSlp(
  known: SlpState | undefined,
  request: Pdu,
  context: SlpContext,
): SlpStep {
  const { message, sessionID } = request;
  const version = { maj: request.version.maj === 1 ? 1 : 2, min: 0, servind: 0 };
  const refuse = (status: Status): SlpStep => ({
    reply: { version, sessionID, message: end(status) },
  });
  if (message.msSUPLEND) {
    return {};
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

  const answer = answerTo(state, message, context);
  const slpSessionID = sessionID.slpSessionID ?? {
    sessionID: state.sessionId,
    slpId: { fqdn: context.address },
  };
  const reply = { version, sessionID: { ...sessionID, slpSessionID }, message: answer };
  return { state: answer.msSUPLEND ? undefined : state, reply };
}

function answerTo(state: SlpState, message: Message, context: SlpContext): Message {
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

  if (state.awaiting === 'lpp' || (state.isTriggered && message.msSUPLTRIGGEREDSTOP)) {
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
    return beginPositioning(state, posInit, context);
  }
  if ((state.awaiting === 'ack' || state.awaiting === 'measurement') && pos) {
    return continuePositioning(state, pos.posPayLoad.rrlpPayload, context);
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
    autonomousGPS: posTechnology.autonomousGPS && posProtocol.rrlp,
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

function beginPositioning(state: SlpState, posInit: PosInit, context: SlpContext): Message {
  const method = chooseMethod(state, posInit.sETCapabilities);
  const sendsLpp = posInit.suplpos?.posPayLoad['ver2-PosPayLoad-extension']?.lPPPayload;
  if (sendsLpp || (method !== 'eCID' && !posInit.sETCapabilities.posProtocol.rrlp)) {
    state.awaiting = 'lpp';
    return {
      msSUPLPOS: { posPayLoad: { 'ver2-PosPayLoad-extension': { lPPPayload: [EMPTY_LPP] } } },
    };
  }

  const reference = context.locate(posInit);
  if (!reference) {
    return end('posMethodFailure');
  }
  if (method === 'eCID') {
    return conclude(state, reference);
  }

  state.reference = encodeShape(reference.positionEstimate);
  const controlHeader = assistanceFor(
    posInit.requestedAssistData ?? {},
    context.now,
    state.reference,
  );
  if (
    method !== 'agpsSETbased' ||
    Object.values(controlHeader).every((part) => part === undefined)
  ) {
    return askForMeasurement(state, context);
  }
  state.awaiting = 'ack';
  const assistanceData = {
    'gps-AssistData': { controlHeader },
    moreAssDataToBeSent: 'noMoreMessages',
  } as const;
  return rrlpMessage({ referenceNumber: 1, component: { assistanceData } });
}

function askForMeasurement(state: SlpState, { now }: SlpContext): Message {
  const isAssisted = state.method === 'agpsSETassisted';
  const wanted = { referenceTimeRequested: true, acquisitionAssistanceRequested: true };
  state.awaiting = 'measurement';
  const msrPositionReq: Rrlp['component']['msrPositionReq'] = {
    positionInstruct: {
      methodType: isAssisted ? { msAssisted: {} } : { msBased: 19 },
      positionMethod: 'gps',
      measureResponseTime: 3,
      useMultipleSets: 'oneSet',
    },
    'gps-AssistData': isAssisted ? { controlHeader: assistanceFor(wanted, now, '') } : undefined,
  };
  return rrlpMessage({ referenceNumber: 2, component: { msrPositionReq } });
}

function continuePositioning(
  state: SlpState,
  payload: string | undefined,
  context: SlpContext,
): Message {
  if (payload === undefined) {
    return end('posProtocolMismatch');
  }
  let component: Rrlp['component'];
  try {
    ({ component } = decodeRrlp(Buffer.from(payload, 'hex')));
  } catch (error) {
    return end(error instanceof CodecError ? error.reason : 'systemFailure');
  }

  if (state.awaiting === 'ack') {
    return component.assistanceDataAck === null
      ? askForMeasurement(state, context)
      : end('unexpectedMessage');
  }
  const { locationInfo, 'gps-MeasureInfo': measurements } = component.msrPositionRsp ?? {};
  if (measurements) {
    // Nothing here can solve real measurements, so an outside client gets its reference position.
    const positionEstimate = decodeShape(state.reference ?? '');
    const reference = positionEstimate && { timestamp: timestampOf(context.now), positionEstimate };
    return conclude(state, context.solve?.() ?? reference);
  }
  if (locationInfo || (state.isTriggered && component.msrPositionRsp)) {
    return conclude(state, undefined);
  }
  return end(component.msrPositionRsp ? 'posMethodFailure' : 'unexpectedMessage');
}

function conclude(state: SlpState, position: WirePosition | undefined): Message {
  if (!state.isTriggered) {
    return { msSUPLEND: { position } };
  }
  state.awaiting = 'posInit';
  return {
    msSUPLREPORT: {
      reportDataList: position && [{ positionData: { position, posMethod: state.method } }],
    },
  };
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
