// JSON of any size. JSON.parse cannot pause, so a large document is cut up at its own commas, and
// each piece is parsed by itself.
import secureJson from 'secure-json-parse';
import { HandsetError } from './errors.js';
import { KILOBYTE, MEGABYTE } from './sizes.js';
import { unicodeEncodingOf } from './text.js';

/** Bytes that need not all be in memory. */
export interface ByteSource {
  readonly size: number;
  read(from?: number, to?: number): Buffer;
}

export function sourceOf(bytes: Buffer): ByteSource {
  return { size: bytes.length, read: (from, to) => bytes.subarray(from, to) };
}

const MAX_DEPTH = 100;
/** Held in memory at once. Each takes up to about 100 bytes. */
const MAX_VALUES = 3_000_000;
const PIECE = 128 * KILOBYTE;
/** Past the longest text that any request can store, with every character escaped. */
const LONGEST_STRING = 128 * MEGABYTE;

const [QUOTE, BACKSLASH, COMMA, COLON] = Buffer.from('"\\,:');
const [OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = Buffer.from('[]{}');

const utf8 = new TextDecoder('utf-8', { fatal: true });

/** Reads a small body as JSON, as editors and shells save it. An empty one is `{}`. */
export function parseJson(bytes: Uint8Array): unknown {
  const text = decode(bytes, unicodeEncodingOf(bytes));
  const value = text.trim() === '' ? {} : parse(text, 'The body');
  countValues(value, 0, 'The body');
  return value;
}

export function notUnicode(): HandsetError {
  return new HandsetError('KErrArgument', 'The body is not valid UTF-8 or UTF-16 text.');
}

function decode(bytes: Uint8Array, encoding = 'utf-8'): string {
  try {
    return (encoding === 'utf-8' ? utf8 : new TextDecoder(encoding, { fatal: true })).decode(bytes);
  } catch {
    throw notUnicode();
  }
}

function parse(text: string, subject: string, offset = 0): unknown {
  try {
    return secureJson.parse(text);
  } catch (error) {
    const where = offset > 0 ? ` in the part from byte ${offset}` : '';
    throw invalid(subject, `is not valid JSON${where}: ${(error as Error).message}`);
  }
}

function invalid(subject: string, predicate: string): HandsetError {
  return new HandsetError('KErrArgument', `${subject} ${predicate}`);
}

function countValues(value: unknown, depth: number, subject: string): number {
  if (typeof value !== 'object' || value === null) {
    return 1;
  }
  if (depth >= MAX_DEPTH) {
    throw invalid(subject, `is nested more than ${MAX_DEPTH} deep.`);
  }
  let count = 1;
  for (const part of Object.values(value)) {
    count += countValues(part, depth + 1, subject);
  }
  return count;
}

/** Some items of a list, or none where the reader only offers a pause. */
type Batches = Generator<unknown[]>;

/** Stands, empty, for a list whose items are read only when `batchesOf` asks. */
class UnreadList extends Array {
  declare batches: () => Batches;
}

export function batchesOf(list: unknown[]): Iterable<unknown[]> {
  return list instanceof UnreadList ? list.batches() : [list];
}

interface Span {
  from: number;
  to: number;
}

/** Neighbours in a list or an object. One that is too long for a piece is always alone. */
interface Run extends Span {
  /** Where the key of a long member ends. */
  colon?: number;
}

export interface JsonOptions {
  /** What errors call the document. */
  subject: string;
  /** Whether the list at this path may be left unread, for `batchesOf`. */
  isLazy?(path: string[]): boolean;
}

/** Reads UTF-8 JSON, yielding wherever it may pause. */
export function readJson(source: ByteSource, options: JsonOptions): Generator<unknown, unknown> {
  const from = unicodeEncodingOf(source.read(0, 3)) === 'utf-8' ? 3 : 0;
  return new JsonReader(source, options).value({ from, to: source.size }, []);
}

class JsonReader {
  private values = 0;

  constructor(
    private readonly source: ByteSource,
    private readonly options: JsonOptions,
  ) {}

  *value(whole: Span, path: string[]): Generator<never[], unknown> {
    const span = whole.to - whole.from > PIECE ? yield* this.trim(whole) : whole;
    const [opening] = this.source.read(span.from, span.from + 1);
    if (span.to - span.from <= PIECE || (opening !== OPEN_LIST && opening !== OPEN_OBJECT)) {
      return this.piece(span, path.length);
    }
    if (path.length >= MAX_DEPTH) {
      throw invalid(this.options.subject, `is nested more than ${MAX_DEPTH} deep.`);
    }
    if (opening === OPEN_OBJECT) {
      return yield* this.object(span, path);
    }
    if (this.options.isLazy?.(path)) {
      const batches = () => new JsonReader(this.source, this.options).items(span, path, true);
      return Object.defineProperty(new UnreadList(), 'batches', { value: batches });
    }

    const list: unknown[] = [];
    for (const batch of this.items(span, path)) {
      for (const item of batch) {
        list.push(item);
      }
      yield [];
    }
    return list;
  }

  private *items(span: Span, path: string[], isEachDropped = false): Batches {
    for (const run of this.runs(span, CLOSE_LIST)) {
      this.values = isEachDropped ? 0 : this.values;
      if (!run) {
        yield [];
      } else if (run.to - run.from > PIECE) {
        yield [yield* this.value(run, [...path, '*'])];
      } else {
        yield this.neighbours(run, path.length, '[]') as unknown[];
      }
    }
  }

  private *object(span: Span, path: string[]): Generator<never[], object> {
    const object: Record<string, unknown> = {};
    for (const run of this.runs(span, CLOSE_OBJECT)) {
      if (run?.colon !== undefined) {
        // As an object, so that the key is checked as any other is.
        const member = this.piece({ from: run.from, to: run.colon }, path.length, '{', ':0}');
        const [key = ''] = Object.keys(member as object);
        object[key] = yield* this.value({ from: run.colon + 1, to: run.to }, [...path, key]);
      } else if (run) {
        Object.assign(object, this.neighbours(run, path.length, '{}'));
      }
      yield [];
    }
    return object;
  }

  private neighbours(run: Span, depth: number, [before, after]: string): object {
    const parts = this.piece(run, depth, before, after) as object;
    if (Object.keys(parts).length === 0) {
      throw invalid(this.options.subject, `is not valid JSON: byte ${run.to} follows a comma.`);
    }
    return parts;
  }

  private piece({ from, to }: Span, depth: number, before = '', after = ''): unknown {
    const { subject } = this.options;
    if (to - from > LONGEST_STRING) {
      const detail = `${subject} has a string of more than ${LONGEST_STRING / MEGABYTE} MB.`;
      throw new HandsetError('KErrTooBig', detail);
    }
    const value = parse(before + decode(this.source.read(from, to)) + after, subject, from);
    this.values += countValues(value, depth, subject);
    if (this.values > MAX_VALUES) {
      throw new HandsetError('KErrTooBig', `${subject} has more than ${MAX_VALUES} values.`);
    }
    return value;
  }

  /** Cuts up what is between a span's brackets. It gives nothing where it only offers a pause. */
  private *runs(span: Span, closing: number | undefined): Generator<Run | undefined> {
    const end = span.to - 1;
    if (this.source.read(end, span.to)[0] !== closing) {
      throw invalid(this.options.subject, 'is not valid JSON: it is cut short, or has a tail.');
    }

    const scanner = new Scanner();
    let runStart = span.from + 1;
    let partStart = runStart;
    let colon: number | undefined;

    function* endPart(at: number): Generator<Run> {
      if (at - runStart > PIECE && partStart > runStart) {
        yield { from: runStart, to: partStart - 1 };
        runStart = partStart;
      }
      if (at - runStart > PIECE || at === end) {
        yield { from: runStart, to: at, colon: at - runStart > PIECE ? colon : undefined };
        runStart = at + 1;
      }
      partStart = at + 1;
      colon = undefined;
    }

    for (let from = span.from + 1; from < end; from += PIECE) {
      const bytes = this.source.read(from, Math.min(from + PIECE, end));
      for (const index of scanner.separatorsIn(bytes)) {
        if (bytes[index] === COLON) {
          colon ??= from + index;
        } else {
          yield* endPart(from + index);
        }
      }
      yield undefined;
    }
    yield* endPart(end);
  }

  private *trim({ from, to }: Span): Generator<never[], Span> {
    const isSolid = (byte: number) => byte !== 32 && byte !== 10 && byte !== 13 && byte !== 9;
    const span = { from, to };
    for (let index = -1; index < 0 && span.from < to; yield []) {
      const bytes = this.source.read(span.from, Math.min(span.from + PIECE, to));
      index = bytes.findIndex(isSolid);
      span.from += index < 0 ? bytes.length : index;
    }
    for (let index = -1; index < 0 && span.to > span.from; yield []) {
      const bytes = this.source.read(Math.max(span.from, span.to - PIECE), span.to);
      index = bytes.findLastIndex(isSolid);
      span.to -= bytes.length - 1 - index;
    }
    return span;
  }
}

/** Follows strings and brackets across chunks. Whether they are well formed is for the parser. */
class Scanner {
  private depth = 0;
  private isInString = false;
  private isEscaped = false;

  /** Where the commas and colons are that no string or inner bracket holds. */
  separatorsIn(bytes: Buffer): number[] {
    const found: number[] = [];
    let { depth, isInString, isEscaped } = this;
    for (let index = 0; index < bytes.length; index++) {
      const byte = bytes[index];
      if (isInString) {
        isInString = isEscaped || byte !== QUOTE;
        isEscaped = !isEscaped && byte === BACKSLASH;
      } else if (byte === QUOTE) {
        isInString = true;
      } else if (byte === OPEN_LIST || byte === OPEN_OBJECT) {
        depth++;
      } else if (byte === CLOSE_LIST || byte === CLOSE_OBJECT) {
        depth--;
      } else if (depth === 0 && (byte === COMMA || byte === COLON)) {
        found.push(index);
      }
    }
    Object.assign(this, { depth, isInString, isEscaped });
    return found;
  }
}
