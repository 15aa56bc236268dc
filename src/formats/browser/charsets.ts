import { isUtf8 } from 'node:buffer';
import { createRequire } from 'node:module';
import { kindOf, parameterOf } from '../../domain/browser/http.js';
import type { Resource } from '../../domain/browser/rows.js';
import { unicodeEncodingOf } from '../../domain/common/text.js';

/** Loaded on first use, because few pages need it and the server's start should not wait for it. */
function iconv(): typeof import('iconv-lite') {
  return createRequire(import.meta.url)('iconv-lite');
}

/** The standard asks for 1024, but real pages put long comments and scripts first. */
const DECLARATION_WITHIN = 8192;

/** The web's name for an encoding, by which Latin-1 is windows-1252. Undefined if unknown. */
export function encodingNamed(label: string | undefined): string | undefined {
  try {
    return label === undefined ? undefined : new TextDecoder(label.replaceAll("'", '')).encoding;
  } catch {
    return undefined;
  }
}

/** A description that merely speaks of a charset declares none. */
function charsetOfMeta(tag: string): string | undefined {
  const attributes = new Map<string, string>();
  for (const [, name = '', value = ''] of tag.matchAll(/\s([\w-]+)\s*=\s*("[^"]*"|'[^']*'|\S*)/g)) {
    attributes.set(name.toLowerCase(), value);
  }
  const isType = /content-type/i.test(attributes.get('http-equiv') ?? '');
  const inType = isType ? /charset\s*=(.*)/is.exec(tag)?.[1] : undefined;
  return /[\w:.-]+/.exec(attributes.get('charset') ?? inType ?? '')?.[0];
}

function declaredIn(bytes: Buffer, isXml: boolean): string | undefined {
  const start = bytes.toString('latin1', 0, DECLARATION_WITHIN).replace(/<!--.*?-->/gs, '');
  const inMeta = (start.match(/<meta\s[^>]*/gi) ?? []).map(charsetOfMeta);
  const inXml = /<\?xml[^>]*encoding\s*=\s*["']([\w:.-]+)/i.exec(start)?.[1];
  const encoding = (isXml ? [inXml, ...inMeta] : [...inMeta, inXml])
    .map(encodingNamed)
    .find(Boolean);
  // A declaration that could be read as ASCII is not in UTF-16, whatever it says.
  return encoding?.startsWith('utf-16') ? undefined : encoding;
}

/** By its byte order mark, else its header, else its own declaration, else what its bytes allow. */
export function decodeDocument(document: Resource): { text: string; charset: string } {
  const { bytes, headers } = document;
  const kind = kindOf(document);
  const charset =
    unicodeEncodingOf(bytes) ??
    encodingNamed(parameterOf(headers['content-type'], 'charset')) ??
    (kind === 'text' ? undefined : declaredIn(bytes, kind !== 'html')) ??
    (isUtf8(bytes) ? 'utf-8' : 'windows-1252');
  // Some versions of Node read windows-1252 as Latin-1, and so lose the euro sign and the quotes.
  const text =
    charset === 'windows-1252'
      ? iconv().decode(bytes, charset)
      : new TextDecoder(charset).decode(bytes);
  return { text, charset };
}

/** UTF-8 that stops in the middle of a character would be taken for another encoding. */
export function withoutCutCharacter(bytes: Buffer): Buffer {
  const tail = bytes.toString('latin1', Math.max(bytes.length - 3, 0));
  const [cut = ''] =
    /([\xc2-\xf4]|[\xe0-\xf4][\x80-\xbf]|[\xf0-\xf4][\x80-\xbf]{2})$/.exec(tail) ?? [];
  const whole = bytes.subarray(0, bytes.length - cut.length);
  return cut !== '' && isUtf8(whole) ? whole : bytes;
}

/** What `encodeText` writes when it is asked for this charset. */
export function writableEncoding(charset: string): string {
  return charset.startsWith('utf') || !iconv().encodingExists(charset) ? 'utf-8' : charset;
}

/** As a form sends text: what the page's encoding lacks becomes a character reference. */
export function encodeText(text: string, charset: string): Buffer {
  if (writableEncoding(charset) === 'utf-8') {
    return Buffer.from(text);
  }
  const { encode, decode } = iconv();
  const isLacking = (character: string) =>
    decode(encode(character, charset), charset) !== character;
  const escaped = text.replace(/\P{ASCII}/gu, (character) =>
    isLacking(character) ? `&#${character.codePointAt(0)};` : character,
  );
  return encode(escaped, charset);
}
