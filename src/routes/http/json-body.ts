import secureJson from 'secure-json-parse';
import { HandsetError } from '../../domain/errors.js';
import { unicodeEncodingOf } from '../../domain/text.js';

const MAX_DEPTH = 100;

const utf8 = new TextDecoder('utf-8', { fatal: true });

/** Reads a body as JSON, as editors and shells save it. An empty one is `{}`. */
export function parseJsonBody(bytes: Uint8Array): unknown {
  const encoding = unicodeEncodingOf(bytes) ?? 'utf-8';
  let text: string;
  try {
    text = (encoding === 'utf-8' ? utf8 : new TextDecoder(encoding, { fatal: true })).decode(bytes);
  } catch {
    throw new HandsetError('KErrArgument', 'The body is not valid UTF-8 or UTF-16 text.');
  }

  const value = parse(text);
  if (isDeeperThan(value, MAX_DEPTH)) {
    throw new HandsetError('KErrArgument', `The body is nested more than ${MAX_DEPTH} deep.`);
  }
  return value;
}

function parse(text: string): unknown {
  try {
    return text.trim() === '' ? {} : secureJson.parse(text);
  } catch (error) {
    const reason = error instanceof Error ? error.message : '';
    throw new HandsetError('KErrArgument', `The body is not valid JSON: ${reason}`);
  }
}

function isDeeperThan(value: unknown, depth: number): boolean {
  if (typeof value !== 'object' || value === null) {
    return false;
  }
  return depth === 0 || Object.values(value).some((part) => isDeeperThan(part, depth - 1));
}
