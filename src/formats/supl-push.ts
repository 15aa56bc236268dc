// The envelopes in which a SUPL INIT reaches a phone: none, an SMS to its port, or a WAP push.
import { unicodeEncodingOf } from '../domain/text.js';

const SUPL_PORT = 7275;
const PUSH_PORT = 2948;
const PUSH = 0x06;
const APPLICATION_ID_HEADER = 0xaf;
const CONTENT_TYPES: unknown[] = [0x312, 'application/vnd.omaloc-supl-init'];
const APPLICATION_IDS: unknown[] = [0x10, 'x-oma-application:ulp.ua'];

/** The PDU inside, or nothing for an SMS or a push that is for another application. Hex text is read too. */
export function unwrapInit(content: Uint8Array): Buffer | undefined {
  const text = new TextDecoder(unicodeEncodingOf(content) ?? 'utf-8')
    .decode(content)
    .replace(/\s/g, '');
  const isHex = text.length >= 10 && text.length % 2 === 0 && !/[^0-9a-f]/i.test(text);
  const bytes = isHex ? Buffer.from(text, 'hex') : Buffer.from(content);
  if (bytes.length < 4 || bytes.readUInt16BE() === bytes.length) {
    return bytes;
  }

  const port = smsPortOf(bytes);
  const userData = port === undefined ? bytes : bytes.subarray(1 + bytes.readUInt8(0));
  if (port === undefined ? isPush(userData) : port === PUSH_PORT) {
    return unwrapPush(userData);
  }
  return port === undefined || port === SUPL_PORT ? userData : undefined;
}

/** The destination port in a user data header, if the bytes start with a sound one. */
function smsPortOf(bytes: Buffer): number | undefined {
  const end = 1 + bytes.readUInt8(0);
  let port: number | undefined;
  let at = 1;
  while (at + 1 < end && end <= bytes.length) {
    const length = bytes.readUInt8(at + 1);
    port = bytes[at] === 0x05 && length === 4 && at + 6 <= end ? bytes.readUInt16BE(at + 2) : port;
    at += 2 + length;
  }
  return at === end ? port : undefined;
}

function isPush(bytes: Buffer): boolean {
  return bytes[1] === PUSH && bytes.length > 3;
}

function unwrapPush(bytes: Buffer): Buffer | undefined {
  const outer = new WspReader(bytes.subarray(2));
  const headers = new WspReader(outer.take(outer.uintvar()));
  const isInit = isPush(bytes) && CONTENT_TYPES.includes(headers.contentType());

  let applicationId: unknown;
  while (headers.rest.length > 0) {
    const name = headers.value();
    const value = headers.value();
    if (name === APPLICATION_ID_HEADER - 0x80 || name === 'x-wap-application-id') {
      applicationId = value;
    }
  }
  return isInit && APPLICATION_IDS.includes(applicationId) ? outer.rest : undefined;
}

/** The value encodings of WSP. Past the end it reads zeros, which match nothing. */
class WspReader {
  constructor(public rest: Buffer) {}

  take(length: number): Buffer {
    const taken = this.rest.subarray(0, length);
    this.rest = this.rest.subarray(length);
    return taken;
  }

  uintvar(): number {
    let value = 0;
    for (let count = 0; count < 5; count++) {
      const [byte = 0] = this.take(1);
      value = value * 128 + (byte & 0x7f);
      if (byte < 0x80) {
        break;
      }
    }
    return value;
  }

  /** A number, short or long, or text in lower case. */
  value(): number | string {
    const [first = 0] = this.rest;
    if (first >= 0x20 && first < 0x80) {
      const end = this.rest.includes(0) ? this.rest.indexOf(0) : this.rest.length;
      return this.take(end + 1)
        .toString('latin1', 0, end)
        .toLowerCase();
    }
    return first >= 0x80
      ? (this.take(1)[0] ?? 0) - 0x80
      : this.sized().reduce((sum, byte) => sum * 256 + byte, 0);
  }

  /** In its general form, a length comes before the type and its parameters. */
  contentType(): number | string {
    return (this.rest[0] ?? 0) < 0x20 ? new WspReader(this.sized()).value() : this.value();
  }

  private sized(): Buffer {
    const [length = 0] = this.take(1);
    return this.take(length === 0x1f ? this.uintvar() : length);
  }
}
