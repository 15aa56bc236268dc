import { escapeText, type Format } from './vocabulary.js';

export type Params = Record<string, string | undefined>;

const LONGEST_LINE = 75;

/** Writes content lines: CRLF, at most 75 octets, and never a break inside a character. */
export class LineWriter {
  private readonly lines: string[] = [];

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

  append(other: LineWriter): void {
    if (other.lines.length > 0) {
      this.lines.push(other.lines.join('\r\n'));
    }
  }

  toString(): string {
    return `${this.lines.join('\r\n')}\r\n`;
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

  let folded = '';
  let octets = 0;
  for (const character of line) {
    const size = Buffer.byteLength(character);
    if (octets + size > LONGEST_LINE) {
      folded += '\r\n ';
      octets = 1;
    }
    folded += character;
    octets += size;
  }
  return folded;
}

function quotedPrintable(head: string, value: string): string {
  // The head's last line must have room for a soft break.
  const isFull = Buffer.byteLength(head.slice(head.lastIndexOf('\n') + 1)) === LONGEST_LINE;
  let text = isFull ? `${head.slice(0, -1)}\r\n :` : head;
  let octets = Buffer.byteLength(text.slice(text.lastIndexOf('\n') + 1));

  const characters = [...value];
  for (const [index, character] of characters.entries()) {
    // A colon could make a line look like a property, and a space at an edge could be trimmed.
    const isInnerSpace =
      character === ' ' && index < characters.length - 1 && octets < LONGEST_LINE - 3;
    const isSafe = /[!-9;<>-~]/.test(character) || isInnerSpace;
    const encoded = isSafe
      ? character
      : Buffer.from(character).toString('hex').replace(/../g, '=$&').toUpperCase();

    if (octets + encoded.length >= LONGEST_LINE) {
      text += '=\r\n';
      octets = 0;
    }
    text += encoded;
    octets += encoded.length;
  }
  return text;
}
