// The rules of LPP that are the same for a terminal and a server.
import { type Lpp, type LppBody, readLpp } from '../../formats/supl/lpp.js';

/** For a kind of message that this side is never sent. */
export const OUT_OF_TURN: LppBody = { error: { commonIEsError: { errorCause: 'undefined' } } };

/** A reply ends the transaction of its request, and carries any acknowledgement that was asked for. */
export function answerEach(
  payloads: string[],
  answer: (body: LppBody) => LppBody | undefined,
): Lpp[] {
  const replies: Lpp[] = [];
  const bareAcknowledgements: Lpp[] = [];
  for (const payload of payloads) {
    const { transactionID, sequenceNumber, acknowledgement: asked, fault, body } = readLpp(payload);
    const reply = fault
      ? { error: { commonIEsError: { errorCause: fault } } }
      : body && answer(body);
    const acknowledgement =
      asked?.ackRequested && sequenceNumber !== undefined
        ? { ackRequested: false, ackIndicator: sequenceNumber }
        : undefined;

    if (reply) {
      replies.push({ transactionID, endTransaction: true, acknowledgement, body: reply });
    } else if (acknowledgement) {
      bareAcknowledgements.push({ endTransaction: false, acknowledgement });
    }
  }
  // Some clients read only the first message of a POS.
  return [...replies, ...bareAcknowledgements];
}

/** A message that opens a transaction. Unless it is a request, it also ends it. */
export function opening(
  initiator: 'locationServer' | 'targetDevice',
  transactionNumber: number,
  body: LppBody,
): Lpp {
  const isRequest = Object.keys(body).some((kind) => kind.startsWith('request'));
  return { transactionID: { initiator, transactionNumber }, endTransaction: !isRequest, body };
}
