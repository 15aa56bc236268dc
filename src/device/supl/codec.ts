import { fieldError } from '../../domain/common/errors.js';
import { decodeLpp, encodeLpp } from '../../formats/supl/lpp.js';
import { decodeRrlp, decodeUlp, encodeRrlp, encodeUlp } from '../../formats/supl/ulp.js';

const CODECS = {
  ulp: { decode: decodeUlp, encode: encodeUlp },
  rrlp: { decode: decodeRrlp, encode: encodeRrlp },
  lpp: { decode: decodeLpp, encode: encodeLpp },
};

type Protocol = keyof typeof CODECS;

/** Takes hex as tools print it: in any case, with spaces or colons. */
export function decodePdu(text: string, protocol: Protocol = 'ulp'): { value: object } {
  const hex = text.replace(/^\s*0x|[\s:]/gi, '');
  if (hex.length % 2 !== 0 || /[^0-9a-f]/i.test(hex)) {
    throw fieldError('KErrArgument', 'hex', '"hex" must be whole octets in hex.');
  }
  return { value: CODECS[protocol].decode(Buffer.from(hex, 'hex')) };
}

export function encodePdu(value: object, protocol: Protocol = 'ulp'): { hex: string } {
  return { hex: CODECS[protocol].encode(value).toString('hex') };
}
