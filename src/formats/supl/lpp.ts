import {
  type LppContent,
  type LppHeader,
  type LppKind,
  lppHeaderType,
  lppMessageType,
} from '../../domain/supl/asn1/lpp/message.js';
import type { Message } from '../../domain/supl/asn1/ulp.js';
import { CodecError } from '../uper/bits.js';
import { decode } from '../uper/decode.js';
import { encode } from '../uper/encode.js';

/** One of these, without the choices that the standard wraps it in. */
export type LppBody = { [Kind in LppKind]?: LppContent<Kind> };

/** A message as the two sides deal with it. A bare acknowledgement has no body. */
export interface Lpp extends Omit<LppHeader, 'lpp-MessageBody'> {
  body?: LppBody;
}

export interface ReceivedLpp extends Lpp {
  /** Set if it cannot be read. The fields before the fault are there. */
  fault?: 'lppMessageHeaderError' | 'lppMessageBodyError';
}

const MOST_PER_POS = 3;
/** Octets. Google's client takes no PDU over 16,384. */
const ROOM_IN_POS = 16_000;

export function encodeLpp(value: object): Buffer {
  return encode(lppMessageType(), value);
}

export function decodeLpp(bytes: Buffer) {
  return decode(lppMessageType(), bytes);
}

/** The LPP messages of a POS or a POS INIT, in hex. */
export function lppPayloadsOf({ msSUPLPOS, msSUPLPOSINIT }: Message): string[] | undefined {
  return (msSUPLPOS ?? msSUPLPOSINIT?.suplpos)?.posPayLoad['ver2-PosPayLoad-extension']?.lPPPayload;
}

function unlessFaulty<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof CodecError) {
      return undefined;
    }
    throw error;
  }
}

export function readLpp(hex: string): ReceivedLpp {
  const bytes = Buffer.from(hex, 'hex');
  const header = unlessFaulty(() => decode(lppHeaderType(), bytes));
  if (!header) {
    return { endTransaction: true, fault: 'lppMessageHeaderError' };
  }
  const { 'lpp-MessageBody': named, ...envelope } = header;
  if (!named) {
    return envelope;
  }

  const kind = named.c1 ?? '';
  const wrapped = Object(unlessFaulty(() => decodeLpp(bytes)['lpp-MessageBody']?.c1?.[kind]));
  const content = (kind === 'error' ? wrapped : wrapped.criticalExtensions?.c1)?.[`${kind}-r9`];
  // These two are never answered with an error, so it is enough to know their kind.
  if (content || kind === 'error' || kind === 'abort') {
    return { ...envelope, body: { [kind]: content ?? {} } };
  }
  return { ...envelope, fault: 'lppMessageBodyError' };
}

function writeLpp({ body = {}, ...envelope }: Lpp): string {
  const [kind, content] = Object.entries(body)[0] ?? [];
  const c1 = { [`${kind}-r9`]: content };
  const wrapped = kind && {
    c1: { [kind]: kind === 'error' ? c1 : { criticalExtensions: { c1 } } },
  };
  return encodeLpp({ ...envelope, 'lpp-MessageBody': wrapped }).toString('hex');
}

/** In as few POS messages as hold them. */
export function lppMessages(messages: Lpp[]): Message[] {
  const groups: string[][] = [];
  let room = 0;
  for (const hex of messages.map(writeLpp)) {
    const last = groups.at(-1);
    if (last && last.length < MOST_PER_POS && hex.length / 2 <= room) {
      last.push(hex);
    } else {
      groups.push([hex]);
      room = ROOM_IN_POS;
    }
    room -= hex.length / 2;
  }
  return groups.map((lPPPayload) => ({
    msSUPLPOS: { posPayLoad: { 'ver2-PosPayLoad-extension': { lPPPayload } } },
  }));
}
