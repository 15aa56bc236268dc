import { isUtf8 } from 'node:buffer';
import { HandsetError } from '../../domain/common/errors.js';
import { unicodeEncodingOf } from '../../domain/common/text.js';

/** A text file in Unicode, in the encoding that its XML declaration names, or else in Latin-1. */
export function decodeText(bytes: Uint8Array): string {
  const encoding = unicodeEncodingOf(bytes) ?? (isUtf8(bytes) ? 'utf-8' : undefined);
  const start = Buffer.from(bytes.subarray(0, 200)).toString('latin1');
  const declared = /<\?xml[^>]*encoding=["'](?!utf)([\w-]+)/i.exec(start)?.[1];
  try {
    return new TextDecoder(encoding ?? declared ?? 'latin1').decode(bytes);
  } catch {
    throw new HandsetError('KErrArgument', `The encoding ${declared} is not supported.`);
  }
}
