// A scenario's text as a value, and the way back from a part of that value to its line.
import { readFileSync, statSync } from 'node:fs';
import { type Document, isMap, isNode, isScalar, isSeq, LineCounter, parseDocument } from 'yaml';
import { unicodeEncodingOf } from '../../domain/common/text.js';
import { isObject } from '../match.js';

const MAX_BYTES = 2 * 1024 * 1024;
const MAX_DEPTH = 64;

/** Common causes that the parser's own message does not name, by what the faulty line has. */
const HINTS: [RegExp, string][] = [
  [/[{[].*\s\$\{/, 'Inside { } or [ ], a reference needs quotes.'],
  [/^\s*```/, 'Remove the Markdown fence.'],
  [/^\s*\/[/*]/, 'A comment starts with #.'],
  [/\u00a0/, 'This line has a no-break space. Use an ordinary one.'],
];

/** A file that cannot be run as it is written. */
export class BadScenario extends Error {
  constructor(file: string, line: number | undefined, cause: string) {
    super(`${file}${line === undefined ? '' : `:${line}`}: ${cause}`);
  }
}

export type Path = (string | number)[];

export class Source {
  readonly value: unknown;
  private readonly lines = new LineCounter();
  private readonly document: Document;

  constructor(readonly file: string) {
    const text = decode(file, read(file)).replace(/\r\n?/g, '\n');
    // JSON is YAML too. The schema is fixed so that a time or `off` is always text.
    this.document = parseDocument(text, {
      lineCounter: this.lines,
      prettyErrors: false,
      schema: 'core',
      resolveKnownTags: false,
      merge: true,
      logLevel: 'error',
    });

    const [fault] = [...this.document.errors, ...this.document.warnings];
    if (fault) {
      const { line } = this.lines.linePos(fault.pos[0]);
      const cause = fault.code === 'MULTIPLE_DOCS' ? 'A file holds one scenario' : fault.message;
      const written = text.split('\n', line).at(-1)?.slice(0, 500) ?? '';
      const hint = HINTS.find(([pattern]) => pattern.test(written))?.[1] ?? '';
      throw new BadScenario(file, line, `${cause}. ${hint}`.trimEnd());
    }

    this.value = this.resolveAliases(text);
    this.checkIsJson(this.value, []);
  }

  /** The line of a part, or of the nearest part around it that is written out. */
  lineOf(path: Path): number {
    let node: unknown = this.document.contents;
    let start = node;
    for (const key of path) {
      if (isMap(node)) {
        const pair = node.items.find((item) => isScalar(item.key) && String(item.key) === `${key}`);
        start = pair?.key ?? start;
        node = pair?.value;
      } else if (isSeq(node)) {
        node = node.items[Number(key)];
        start = node ?? start;
      }
    }
    return this.lines.linePos((isNode(start) && start.range?.[0]) || 0).line;
  }

  faultAt(path: Path, cause: string): BadScenario {
    return new BadScenario(this.file, this.lineOf(path), cause);
  }

  private resolveAliases(text: string): unknown {
    try {
      return this.document.toJS({ maxAliasCount: 10_000 });
    } catch (error) {
      const { message } = error as Error;
      const offset = text.indexOf(`*${message.split(': ')[1] ?? ''}`);
      throw new BadScenario(this.file, this.lines.linePos(Math.max(0, offset)).line, `${message}.`);
    }
  }

  private checkIsJson(value: unknown, path: Path): void {
    if (path.length > MAX_DEPTH) {
      throw this.faultAt(path, `This is nested more than ${MAX_DEPTH} deep.`);
    }
    if (typeof value === 'number' && !Number.isFinite(value)) {
      throw this.faultAt(path, `JSON has no number ${value}. If it is text, put it in quotes.`);
    }
    for (const [key, part] of isObject(value) ? Object.entries(value) : []) {
      this.checkIsJson(part, [...path, key]);
    }
  }
}

/** Why a file cannot be used, if it cannot. */
export function whyUnreadable(path: string, maxBytes: number): string | undefined {
  try {
    const stats = statSync(path);
    if (stats.isDirectory()) {
      return 'It is a folder, not a file.';
    }
    return stats.size > maxBytes ? `It is over the limit of ${maxBytes / 2 ** 20} MB.` : undefined;
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    return code === 'ENOENT' ? 'There is no such file.' : message;
  }
}

function read(file: string): Buffer {
  const reason = whyUnreadable(file, MAX_BYTES);
  if (reason) {
    throw new BadScenario(file, undefined, reason);
  }
  try {
    return readFileSync(file);
  } catch (error) {
    throw new BadScenario(file, undefined, (error as Error).message);
  }
}

/** A code page cannot be told from the bytes, so it is refused and not guessed. */
function decode(file: string, bytes: Buffer): string {
  const encoding = unicodeEncodingOf(bytes) ?? 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const [before = ''] = new TextDecoder(encoding).decode(bytes).split('\ufffd', 1);
    const cause = `This is not valid ${encoding.toUpperCase()}. Save the file as UTF-8.`;
    throw new BadScenario(file, before.split(/\r\n?|\n/).length, cause);
  }
}
