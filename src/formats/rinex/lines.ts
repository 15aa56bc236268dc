import type { ByteSource } from '../../domain/common/json.js';
import { unicodeEncodingOf } from '../../domain/common/text.js';

const CHUNK = 16_384;
/** RINEX has 80 columns. Cutting a line here keeps a file without line ends cheap. */
const LONGEST_LINE = 1024;

/** The lines of a file, in batches that each take little time to read. */
export function* linesOf(source: ByteSource): Generator<string[]> {
  const decoder = new TextDecoder(unicodeEncodingOf(source.read(0, 4)) ?? 'utf-8');
  let unfinished = '';
  for (let from = 0; from < source.size; from += CHUNK) {
    const text = unfinished + decoder.decode(source.read(from, from + CHUNK), { stream: true });
    // The line feed that belongs to a carriage return may be in the next chunk.
    const returns = /\r*$/.exec(text.slice(-2))?.[0] ?? '';
    const lines = text.slice(0, text.length - returns.length).split(/\r{0,2}\n|\r/);
    unfinished = (lines.pop() ?? '').slice(0, LONGEST_LINE) + returns;
    yield lines;
  }
  yield [unfinished.trimEnd()];
}

const FORTRAN_NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)([DE][+-]?\d+)?$/i;

/** Not a number if the text is none. */
export function numberOf(text: string): number {
  return FORTRAN_NUMBER.test(text) ? Number(text.replace(/d/i, 'e')) : Number.NaN;
}
