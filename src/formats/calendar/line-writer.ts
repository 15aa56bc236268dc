import { escapeText, type Format } from './vocabulary.js';

export type Params = Record<string, string | undefined>;

const LONGEST_LINE = 75;
const SPACE = 0x20;
const COLON = 0x3a;
const EQUALS = 0x3d;
const HEX_DIGITS = '0123456789ABCDEF';

/** Writes content lines: CRLF, at most 75 octets, and never a break inside a character. */
export class LineWriter {
  private lines: string[] = [];

  constructor(readonly format: Format) {}

  /** For values that hold no user's text. An absent value writes nothing. */
  raw(name: string, value: string | number | undefined, params: Params = {}): void {
    if (value !== undefined) {
      this.lines.push(fold(`${name}${formatParams(params)}:${value}`));
    }
  }

  text(name: string, text: string | undefined): void {
    if (text !== undefined) {
      this.value(name, escapeText(text, this.format));
    }
  }

  /** vCalendar carries anything but a short line of ASCII as quoted-printable UTF-8. */
  value(name: string, value: string, params: Params = {}): void {
    const head = `${name}${formatParams(params)}`;
    const isPlain = /^[\x20-\x7e]*$/.test(value) && head.length + value.length < LONGEST_LINE;
    if (this.format === 'ICal' || isPlain) {
      this.lines.push(fold(`${head}:${value}`));
      return;
    }
    this.lines.push(
      quotedPrintable(fold(`${head};ENCODING=QUOTED-PRINTABLE;CHARSET=UTF-8:`), value),
    );
  }

  /** What has been written since the last call. */
  take(): string {
    const text = [...this.lines, ''].join('\r\n');
    this.lines = [];
    return text;
  }
}

function formatParams(params: Params): string {
  let text = '';
  for (const [name, value] of Object.entries(params)) {
    if (value !== undefined) {
      // The escapes of RFC 6868, since a parameter cannot hold a quote or a line break.
      const escaped = value
        .replaceAll('^', '^^')
        .replaceAll('"', "^'")
        .replace(/\r\n?|\n/g, '^n')
        .replace(/\p{Cc}/gu, '');
      text += /[;:,\\]|^\s|\s$/.test(escaped) ? `;${name}="${escaped}"` : `;${name}=${escaped}`;
    }
  }
  return text;
}

function fold(line: string): string {
  if (Buffer.byteLength(line) <= LONGEST_LINE) {
    return line;
  }

  const bytes = Buffer.from(line);
  const pieces: string[] = [];
  for (let from = 0; from < bytes.length; ) {
    // A later line begins with a space.
    let to = from + LONGEST_LINE - (from === 0 ? 0 : 1);
    while (isInsideCharacter(bytes[to])) {
      to--;
    }
    pieces.push(bytes.toString('utf8', from, to));
    from = to;
  }
  return pieces.join('\r\n ');
}

function isInsideCharacter(byte = 0): boolean {
  return (byte & 0xc0) === 0x80;
}

function quotedPrintable(head: string, value: string): string {
  // The head's last line must have room for a soft break.
  const isFull = Buffer.byteLength(head.slice(head.lastIndexOf('\n') + 1)) === LONGEST_LINE;
  const start = isFull ? `${head.slice(0, -1)}\r\n :` : head;
  let octets = Buffer.byteLength(start.slice(start.lastIndexOf('\n') + 1));

  const bytes = Buffer.from(value);
  // Three octets for each byte, and a soft break for each line of those.
  const output = Buffer.allocUnsafe(4 * bytes.length + 3);
  let length = 0;

  for (let index = 0; index < bytes.length; index++) {
    const byte = bytes[index] as number;
    // A colon could make a line look like a property, and a space at an edge could be trimmed.
    const isInnerSpace = byte === SPACE && index < bytes.length - 1 && octets < LONGEST_LINE - 3;
    const isSafe =
      isInnerSpace || (byte > SPACE && byte < 0x7f && byte !== COLON && byte !== EQUALS);

    const width = isSafe ? 1 : 3 * characterLength(byte);
    if (!isInsideCharacter(byte) && octets + width >= LONGEST_LINE) {
      length += output.write('=\r\n', length);
      octets = 0;
    }
    if (isSafe) {
      output[length++] = byte;
    } else {
      output[length++] = EQUALS;
      output[length++] = HEX_DIGITS.charCodeAt(byte >> 4);
      output[length++] = HEX_DIGITS.charCodeAt(byte & 15);
    }
    octets += isSafe ? 1 : 3;
  }
  return start + output.toString('latin1', 0, length);
}

/** In UTF-8, the first byte of a longer character begins with as many ones as it has bytes. */
function characterLength(firstByte: number): number {
  return Math.max(1, Math.clz32(~firstByte << 24));
}
