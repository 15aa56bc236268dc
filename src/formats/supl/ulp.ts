import { RRLPPDU } from '../../domain/supl/asn1/rrlp.js';
import type { ValueOf } from '../../domain/supl/asn1/types.js';
import {
  type Message,
  type Pdu,
  ULP_HEADER,
  ULP_PDU,
  ULP_PDU_V1,
} from '../../domain/supl/asn1/ulp.js';
import { CodecError } from '../uper/bits.js';
import { decode } from '../uper/decode.js';
import { encode } from '../uper/encode.js';

const LONGEST_PDU = 65_535;

/** Any `length` in the value is replaced by the true one. */
export function encodeUlp(pdu: object): Buffer {
  const { version } = pdu as Partial<Pdu>;
  const bytes = encode(version?.maj === 1 ? ULP_PDU_V1 : ULP_PDU, { ...pdu, length: 0 });
  if (bytes.length > LONGEST_PDU) {
    throw new CodecError(
      'protocolError',
      [],
      `is ${bytes.length} octets, over the ${LONGEST_PDU} allowed`,
    );
  }
  bytes.writeUInt16BE(bytes.length);
  return bytes;
}

export function decodeUlp(bytes: Buffer): Pdu & { length: number } {
  const pdu = decode(bytes[2] === 1 ? ULP_PDU_V1 : ULP_PDU, bytes);
  if (pdu.length !== bytes.length) {
    throw new CodecError(
      'protocolError',
      ['length'],
      `is ${pdu.length}, but the PDU has ${bytes.length} octets`,
    );
  }
  return pdu;
}

/** As much as is needed to answer a PDU whose message is faulty. Nothing if even that is. */
export function decodeHeader(bytes: Buffer): Omit<Pdu, 'message'> | undefined {
  try {
    const { version, sessionID } = decode(ULP_HEADER, bytes);
    return { version, sessionID };
  } catch {
    return undefined;
  }
}

export type Rrlp = ValueOf<typeof RRLPPDU>;

export function encodeRrlp(pdu: object): Buffer {
  return encode(RRLPPDU, pdu);
}

export function decodeRrlp(bytes: Buffer): Rrlp {
  return decode(RRLPPDU, bytes);
}

export function rrlpMessage(pdu: Rrlp): Message {
  return { msSUPLPOS: { posPayLoad: { rrlpPayload: encodeRrlp(pdu).toString('hex') } } };
}
