// The envelopes in which a SUPL INIT reaches a phone: none, an SMS to its port, or a WAP push.
import { unicodeEncodingOf } from '../../domain/common/text.js';

const SUPL_PORT = 7275;
const PUSH_PORT = 2948;
const PUSH = 0x06;
const APPLICATION_ID_HEADER = 0xaf;
const CONTENT_TYPES: unknown[] = [0x312, 'application/vnd.omaloc-supl-init'];
const APPLICATION_IDS: unknown[] = [0x10, 'x-oma-application:ulp.ua'];

const PORTS_ELEMENT = 0x05;
const PARTS_ELEMENT = 0x00;
/** The same, with a reference of two bytes. */
const WIDE_PARTS_ELEMENT = 0x08;

/** What was delivered, without any SMS header. */
export interface Delivery {
  data: Buffer;
  /** The port that an SMS was sent to. */
  port?: number;
  /** For one SMS of several: 3GPP TS 23.040, 9.2.3.24.1. */
  part?: { reference: number; count: number; number: number };
}

/** The bytes that were sent, as such or in hex. Nothing for text that is not hex. */
export function bytesOf(content: Uint8Array): Buffer | undefined {
  const text = new TextDecoder(unicodeEncodingOf(content) ?? 'utf-8').decode(content);
  if (text.length < 10 || /[^\s!-~]/.test(text)) {
    return Buffer.from(content);
  }
  // Spaces may fall anywhere in a dump, but only a byte of its own drops its leading zero.
  const digits = text
    .replace(/(?:0x|\\x)([\da-f])(?![\da-f])|(?<=^|[:,] ?)([\da-f])(?=[:,]|\s*$)/gi, ' 0$1$2')
    .replace(/0x|\\x|[\s:,;{}[\]-]/gi, '');
  const isHex = digits.length > 0 && digits.length % 2 === 0 && !/[^\da-f]/i.test(digits);
  return isHex ? Buffer.from(digits, 'hex') : undefined;
}

export function readDelivery(bytes: Buffer): Delivery {
  const elements = isPdu(bytes) ? undefined : headerElementsOf(bytes);
  const ports = elements?.get(PORTS_ELEMENT);
  const port = ports?.length === 4 ? ports.readUInt16BE() : undefined;
  const part =
    partOf(elements?.get(PARTS_ELEMENT), 1) ?? partOf(elements?.get(WIDE_PARTS_ELEMENT), 2);
  const hasHeader = port !== undefined || part !== undefined;
  return { data: hasHeader ? bytes.subarray(1 + bytes.readUInt8(0)) : bytes, port, part };
}

export function isForAnotherPort({ port }: Delivery): boolean {
  return port !== undefined && port !== SUPL_PORT && port !== PUSH_PORT;
}

/** The PDU in a whole message, or nothing if that is for another application. */
export function unwrapInit(delivery: Delivery): Buffer | undefined {
  const { data, port } = delivery;
  if (port === undefined ? !isPdu(data) && isPush(data) : port === PUSH_PORT) {
    return unwrapPush(data);
  }
  return isForAnotherPort(delivery) ? undefined : data;
}

/** A PDU begins with its own length. */
function isPdu(bytes: Buffer): boolean {
  return bytes.length < 4 || bytes.readUInt16BE() === bytes.length;
}

/** The elements of a user data header, if the bytes start with a sound one. */
function headerElementsOf(bytes: Buffer): Map<number, Buffer> | undefined {
  const end = 1 + bytes.readUInt8(0);
  const elements = new Map<number, Buffer>();
  let at = 1;
  while (at + 1 < end && end <= bytes.length) {
    const next = at + 2 + bytes.readUInt8(at + 1);
    elements.set(bytes.readUInt8(at), bytes.subarray(at + 2, next));
    at = next;
  }
  return at === end ? elements : undefined;
}

/** The standard has an element with impossible numbers ignored. */
function partOf(element: Buffer | undefined, referenceSize: number): Delivery['part'] {
  if (element?.length !== referenceSize + 2) {
    return undefined;
  }
  const [count = 0, number = 0] = element.subarray(referenceSize);
  const reference = element.readUIntBE(0, referenceSize);
  return number >= 1 && number <= count ? { reference, count, number } : undefined;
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
