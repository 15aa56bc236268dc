// The one tolerant reader of content lines, for iCalendar and vCalendar 1.0 alike.
import type { FileText } from './charsets.js';

export interface ContentLine {
  /** In upper case. Empty for a line that is not `NAME:value`. */
  name: string;
  /** By upper-case name. */
  params: Map<string, string>;
  /** Decoded, with its backslash escapes still in. */
  value: string;
  line: number;
}

const NO_PARAMS = new Map<string, string>();

/** A line this long was cut because it was full, and not at a space. */
const FULL_LINE = 72;

/** How many lines a name and its parameters are searched for the encoding. */
const LONGEST_HEAD = 100;

/** vCalendar may give these without the `ENCODING=`. */
const ENCODINGS = ['QUOTED-PRINTABLE', 'BASE64', '8BIT', '7BIT'];

export function* readContentLines(file: FileText): Generator<ContentLine> {
  const lines = new Lines(file.bytes);
  let isVCal = false;

  while (lines.hasMore) {
    const line = lines.number;
    const parsed = parseLine(unfold(lines, isVCal), line, file);
    if (parsed.name === 'VERSION') {
      isVCal = parsed.value.trim().startsWith('1');
    }
    yield parsed;
  }
}

/** The lines that are not blank, with one line of lookahead. */
class Lines {
  /** The line that `take` will give, and its number. */
  next = '';
  number = 0;
  hasMore = true;
  followsBlank = false;
  private position = 0;
  // A file converted to CRLF twice ends its lines with CR CR LF.
  private readonly lineEnd = /\r{0,2}\n|\r/g;

  constructor(private readonly text: string) {
    this.take();
  }

  take(): string {
    const taken = this.next;
    const takenNumber = this.number;
    this.next = '';

    while (this.next === '' && this.position < this.text.length) {
      const match = this.lineEnd.exec(this.text);
      this.next = this.text.slice(this.position, match?.index);
      this.position = match ? this.lineEnd.lastIndex : this.text.length;
      this.number++;
    }
    this.hasMore = this.next !== '';
    this.followsBlank = this.number > takenNumber + 1;
    return taken;
  }
}

function unfold(lines: Lines, isVCal: boolean): string {
  let last = lines.take();
  const parts = [last];
  let isQuotedPrintable: boolean | undefined;

  while (lines.hasMore) {
    const { next } = lines;
    const isIndented = next[0] === ' ' || next[0] === '\t';
    if (last.endsWith('=') && isQuotedPrintable === undefined && parts.length < LONGEST_HEAD) {
      isQuotedPrintable = saysQuotedPrintable(parts.join(''));
    }

    if (isQuotedPrintable && isSoftBreak(last, lines, isVCal)) {
      parts.push((parts.pop() ?? '').slice(0, -1), isIndented && !isVCal ? next.slice(1) : next);
    } else if (isIndented) {
      parts.push(isVCal && isFoldedAtSpace(last, next) ? next : next.slice(1));
    } else {
      break;
    }
    last = lines.take();
  }
  return parts.length === 1 ? last : parts.join('');
}

/** Undefined while the line has not reached its value. */
function saysQuotedPrintable(text: string): boolean | undefined {
  const [head = '', value] = text.replace(/"[^"]*"?/g, '').split(':', 2);
  return value === undefined ? undefined : /QUOTED-PRINTABLE/i.test(head);
}

function isSoftBreak(last: string, { next, followsBlank }: Lines, isVCal: boolean): boolean {
  // Some phones end a value with a soft break that nothing follows.
  const isNewLine =
    /^END:V(EVENT|TODO|ALARM|CALENDAR)\s*$/i.test(next) ||
    (followsBlank && /^[A-Z][A-Z-]+[:;]/.test(next));
  const isCutEscape = !isVCal && /^[ \t][0-9A-F]{2}/.test(next);
  return last.endsWith('=') && !isNewLine && !isCutEscape;
}

/** vCalendar folds before a space that is part of the text, but many writers fold as iCalendar does. */
function isFoldedAtSpace(last: string, next: string): boolean {
  const cutsCharacter = /^.[\x80-\xbf]/.test(next);
  return last.length < FULL_LINE && !cutsCharacter;
}

const NAME = /\s*(?:[\w-]+\.)?([\w-]+)\s*(?=[:;])/y;
/** The colon of an offset, as in TZID=GMT+09:30, is often left without its quotes. */
const PARAM =
  /;\s*([^=;:]*)(?:=((?:"[^"]*"|\\[;:,]|[^;:]|(?<=(?:UTC|GMT|=) ?[+-]\d\d?):(?=\d\d[:;)]))*))?/iy;

function parseLine(text: string, line: number, file: FileText): ContentLine {
  // Files that were joined together keep a byte order mark in the middle.
  NAME.lastIndex = text.startsWith('\xef\xbb\xbf') ? 3 : 0;
  const name = NAME.exec(text)?.[1]?.toUpperCase();
  let position = NAME.lastIndex;
  const params = text[position] === ';' ? new Map<string, string>() : NO_PARAMS;

  while (name !== undefined && text[position] === ';') {
    PARAM.lastIndex = position;
    const [whole = ';', key = '', value] = PARAM.exec(text) ?? [];
    const upperKey = key.trim().toUpperCase();
    if (value === undefined && ENCODINGS.includes(upperKey)) {
      params.set('ENCODING', upperKey);
    } else {
      params.set(upperKey, readParam(file.decode(value ?? '', line)));
    }
    position += whole.length;
  }

  if (name === undefined || text[position] !== ':') {
    return { name: '', params: NO_PARAMS, value: text, line };
  }
  return { name, params, value: decodeValue(text.slice(position + 1), params, line, file), line };
}

/** Drops quotes, and undoes the escapes of RFC 6868. */
function readParam(text: string): string {
  const bare = text.includes('"')
    ? text.trim().replaceAll('"', '')
    : text.trim().replace(/\\([;:,])/g, '$1');
  const escapes: Record<string, string> = { n: '\n', "'": '"', '^': '^' };
  return bare.replace(/\^([n'^])/g, (_escape, letter) => escapes[letter] ?? '');
}

function decodeValue(
  raw: string,
  params: Map<string, string>,
  line: number,
  file: FileText,
): string {
  const encoding = params.get('ENCODING')?.toUpperCase();
  const charset = params.get('CHARSET');

  if (encoding === 'QUOTED-PRINTABLE') {
    const bytes = raw.replace(/=([0-9a-f]{2})|=$/gi, (_escape, hex) =>
      hex ? String.fromCharCode(Number.parseInt(hex, 16)) : '',
    );
    return file.decode(bytes, line, charset, true);
  }
  if (encoding === 'BASE64' || encoding === 'B') {
    // Attachments are never read, and decoding one as text would only raise a warning.
    const isText = params.get('VALUE')?.toUpperCase() !== 'BINARY';
    return isText
      ? file.decode(Buffer.from(raw, 'base64').toString('latin1'), line, charset, true)
      : '';
  }
  return file.decode(raw, line, charset);
}
