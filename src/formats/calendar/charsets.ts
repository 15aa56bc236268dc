import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { fieldError, quote } from '../../domain/common/errors.js';
import { unicodeEncodingOf } from '../../domain/common/text.js';
import type { Warnings } from '../../domain/common/warnings.js';

type Decode = (bytes: Buffer) => string;

/** Latin-1 and ASCII labels are read as Windows-1252, as browsers do, because so many files lie. */
const WESTERN = /^(iso[-_]?8859[-_]?1|latin-?1|(us-)?ascii|ansi)$/i;

function decoderOf(label: string): Decode | undefined {
  const name: string = WESTERN.test(label) ? 'windows-1252' : label;
  // iconv-lite also answers to Node's names for ways of writing bytes as text.
  if (/^(base64|hex|binary)$/i.test(name)) {
    return undefined;
  }
  if (iconv.encodingExists(name)) {
    return (bytes) => iconv.decode(bytes, name);
  }
  try {
    const decoder = new TextDecoder(name);
    return (bytes) => decoder.decode(bytes);
  } catch {
    return undefined;
  }
}

export interface CharsetOptions {
  /** Overrides the guess for text that names no charset. */
  charset?: string;
  /** Used only for text that is not UTF-8, since many clients send one without looking. */
  charsetHint?: string;
}

/**
 * A file as bytes, one per character, and the way to turn its parts into text. Lines are unfolded
 * and each may name its own charset, so the file cannot be decoded as a whole.
 */
export class FileText {
  readonly bytes: string;
  /** Whether the file as a whole was saved as Unicode, whatever its lines say. */
  private readonly isUnicode: boolean;
  private readonly given?: Decode;
  private readonly hinted?: Decode;

  constructor(
    content: Uint8Array,
    { charset, charsetHint }: CharsetOptions,
    private readonly warnings: Warnings,
  ) {
    const encoding = unicodeEncodingOf(content);
    let buffer = Buffer.from(content.buffer, content.byteOffset, content.length);
    if (encoding) {
      buffer =
        encoding === 'utf-8' ? buffer.subarray(3) : Buffer.from(iconv.decode(buffer, encoding));
    }
    this.bytes = buffer.toString('latin1');
    this.isUnicode = encoding !== undefined;

    this.given = charset === undefined ? undefined : decoderOf(charset);
    if (charset !== undefined && !this.given) {
      throw fieldError('KErrArgument', 'charset', `Unknown charset ${quote(charset)}.`);
    }
    const isUseful = charsetHint !== undefined && !/^utf/i.test(charsetHint);
    this.hinted = isUseful ? decoderOf(charsetHint) : undefined;
  }

  /** `isEscaped` says that the bytes were quoted-printable, which saving the file did not touch. */
  decode(bytes: string, line: number, label?: string, isEscaped = false): string {
    if (label === undefined && !/[\x80-\xff]/.test(bytes)) {
      return bytes;
    }
    const buffer = Buffer.from(bytes, 'latin1');
    const isResaved = this.isUnicode && !isEscaped;
    const decode = this.labelled(label, line) ?? this.given;
    if (decode && !isResaved) {
      return decode(buffer);
    }
    return isUtf8(buffer) ? buffer.toString() : this.guess(buffer, line);
  }

  private labelled(label: string | undefined, line: number): Decode | undefined {
    if (label === undefined || /^utf-?8$/i.test(label)) {
      return undefined;
    }
    const decode = decoderOf(label);
    if (!decode) {
      this.warnings.once({ line, detail: `The unknown charset ${quote(label)} was ignored.` });
    }
    return decode;
  }

  private guess(buffer: Buffer, line: number): string {
    if (this.hinted) {
      return this.hinted(buffer);
    }
    const detail =
      'Some text is not UTF-8, and was read as Windows-1252. If it looks wrong, import the file again with ?charset=.';
    this.warnings.once({ line, detail });
    return iconv.decode(buffer, 'windows-1252');
  }
}
