import { RRLPPDU } from '../domain/supl/asn1/rrlp.js';
import { type Pdu, ULP_PDU, ULP_PDU_V1 } from '../domain/supl/asn1/ulp.js';
import { CodecError } from './uper/bits.js';
import { decode } from './uper/decode.js';
import { encode } from './uper/encode.js';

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
  if (bytes.length >= 2 && bytes.readUInt16BE() !== bytes.length) {
    const predicate = `is ${bytes.readUInt16BE()}, but the PDU has ${bytes.length} octets`;
    throw new CodecError('protocolError', ['length'], predicate);
  }
  return decode(bytes[2] === 1 ? ULP_PDU_V1 : ULP_PDU, bytes);
}

export function encodeRrlp(pdu: object): Buffer {
  return encode(RRLPPDU, pdu);
}

export function decodeRrlp(bytes: Buffer): object {
  return decode(RRLPPDU, bytes);
}
