import { fieldError } from '../../domain/common/errors.js';
import { decodeRrlp, decodeUlp, encodeRrlp, encodeUlp } from '../../formats/supl/ulp.js';

type Protocol = 'ulp' | 'rrlp';

/** Takes hex as tools print it: in any case, with spaces or colons. */
export function decodePdu(text: string, protocol: Protocol = 'ulp'): { value: object } {
  const hex = text.replace(/^\s*0x|[\s:]/gi, '');
  if (hex.length % 2 !== 0 || /[^0-9a-f]/i.test(hex)) {
    throw fieldError('KErrArgument', 'hex', '"hex" must be whole octets in hex.');
  }
  const bytes = Buffer.from(hex, 'hex');
  return { value: protocol === 'ulp' ? decodeUlp(bytes) : decodeRrlp(bytes) };
}

export function encodePdu(value: object, protocol: Protocol = 'ulp'): { hex: string } {
  const bytes = protocol === 'ulp' ? encodeUlp(value) : encodeRrlp(value);
  return { hex: bytes.toString('hex') };
}
