// The built-in location server, as a pure function from one PDU to its answer.
import type { ValueOf } from './asn1/types.js';
import type { Message, Pdu } from './asn1/ulp.js';
import type { Position } from './asn1/ulp-common.js';
import type { SlpState } from './schema.js';

export interface SlpContext {
  /** The name that the terminal reached it by. */
  address: string;
  newSessionId(): string;
  locate(): ValueOf<typeof Position>;
}

/** The state to keep, which is gone once the session has ended, and the reply to send. */
export interface SlpStep {
  state?: SlpState;
  reply?: Pdu;
}

export function answerAsSlp(
  state: SlpState | undefined,
  request: Pdu,
  context: SlpContext,
): SlpStep {
  const { message, sessionID, version } = request;
  if (message.msSUPLEND) {
    return {};
  }

  const isOpening = !state && Boolean(message.msSUPLSTART ?? message.msSUPLTRIGGEREDSTART);
  const session = isOpening
    ? { sessionId: context.newSessionId(), isTriggered: message.msSUPLTRIGGEREDSTART !== undefined }
    : state;
  const isOurs = sessionID.slpSessionID?.sessionID === (isOpening ? undefined : session?.sessionId);
  if (!session || !isOurs || !sessionID.setSessionID) {
    return {
      reply: { version, sessionID, message: { msSUPLEND: { statusCode: 'invalidSessionId' } } },
    };
  }

  const answer = isOpening ? accept(message) : carryOn(session, message, context);
  const slpSessionID = { sessionID: session.sessionId, slpId: { fqdn: context.address } };
  return {
    state: answer.msSUPLEND ? undefined : session,
    reply: { version, sessionID: { ...sessionID, slpSessionID }, message: answer },
  };
}

function accept({ msSUPLTRIGGEREDSTART: triggered }: Message): Message {
  if (!triggered) {
    return { msSUPLRESPONSE: { posMethod: 'eCID' } };
  }
  return triggered.triggerParams?.periodicParams
    ? { msSUPLTRIGGEREDRESPONSE: { posMethod: 'eCID' } }
    : { msSUPLEND: { statusCode: 'ver2-serviceNotSupported' } };
}

function carryOn({ isTriggered }: SlpState, message: Message, context: SlpContext): Message {
  if (message.msSUPLPOSINIT) {
    const position = context.locate();
    const report = { reportDataList: [{ positionData: { position, posMethod: 'eCID' as const } }] };
    return isTriggered ? { msSUPLREPORT: report } : { msSUPLEND: { position } };
  }
  const isStop = isTriggered && message.msSUPLTRIGGEREDSTOP;
  return { msSUPLEND: isStop ? {} : { statusCode: 'unexpectedMessage' } };
}
