// Content that comes without a type, or from somewhere other than a server.
import { percentDecode, WML, withoutFragment } from '../../domain/browser/http.js';
import type { Resource } from '../../domain/browser/rows.js';
import { fieldError, HandsetError, quote } from '../../domain/common/errors.js';
import { unicodeEncodingOf } from '../../domain/common/text.js';
import { encodingNamed } from './charsets.js';

const BY_EXTENSION = new Map(
  Object.entries({
    htm: 'text/html',
    html: 'text/html',
    xhtml: 'application/xhtml+xml',
    wml: WML,
    xml: 'text/xml',
    txt: 'text/plain',
    css: 'text/css',
    js: 'text/javascript',
    svg: 'image/svg+xml',
    ico: 'image/x-icon',
    bmp: 'image/bmp',
    gif: 'image/gif',
    jpeg: 'image/jpeg',
    jpg: 'image/jpeg',
    png: 'image/png',
  }),
);

const BY_CONTENT: [RegExp, string][] = [
  [/^\x89PNG/, 'image/png'],
  [/^GIF8[79]a/, 'image/gif'],
  [/^\xff\xd8\xff/, 'image/jpeg'],
  [/^%PDF-/, 'application/pdf'],
  [/^\s*(?=<).*<wml[\s>]/is, WML],
  [
    /^\s*(<\?xml[^>]*>\s*)?<(!doctype html|!--|(html|head|body|title|meta|link|style|script|iframe|h[1-6]|p|div|table|form|font|br|b|a)\b)/i,
    'text/html',
  ],
  [/^\s*<\?xml/, 'text/xml'],
  [/^(?:\P{Cc}|[\t\n\f\r\x80-\x9f])*$/u, 'text/plain'],
];

export function detectType(bytes: Buffer, name = ''): string {
  const start = bytes.subarray(0, 1024);
  const text = new TextDecoder(unicodeEncodingOf(start) ?? 'latin1').decode(start);
  const raw = start.toString('latin1');
  const [, byContent] = BY_CONTENT.find(([sign]) => sign.test(text) || sign.test(raw)) ?? [];
  const extension = /\.(\w+)$/.exec(name)?.[1]?.toLowerCase() ?? '';
  return BY_EXTENSION.get(extension) ?? byContent ?? 'application/octet-stream';
}

export function resourceOf(url: string, contentType: string, bytes: Buffer): Resource {
  return { url, headers: { 'content-type': contentType }, bytes };
}

/** A type with the charset that its host named, which must be one that can be read. */
export function typeWithCharset(contentType: string, charset: string | undefined): string {
  if (charset === undefined) {
    return contentType;
  }
  const encoding = encodingNamed(charset);
  if (encoding === undefined) {
    const detail = `The charset ${quote(charset)} is unknown. Use a name such as utf-8.`;
    throw fieldError('KErrArgument', 'charset', detail);
  }
  return `${contentType.replace(/;.*/, '')}; charset=${encoding}`;
}

export function bytesOf({ text, base64 }: { text?: string; base64?: string }): Buffer {
  if (text !== undefined && base64 !== undefined) {
    throw new HandsetError('KErrArgument', 'Give "text" or "base64", not both.');
  }
  return base64 === undefined ? Buffer.from(text ?? '') : Buffer.from(base64, 'base64');
}

export function readDataUrl(url: string): Resource {
  const [, type, base64, payload] =
    /^data:([^,]*?)(; *base64)?,(.*)$/is.exec(withoutFragment(url)) ?? [];
  if (type === undefined || payload === undefined) {
    throw new HandsetError('KErrArgument', 'A data URL needs a comma before its content.');
  }
  const bytes = percentDecode(payload);
  const contentType = type.includes('/') ? type : `text/plain${type}`;
  return resourceOf(url, contentType, base64 ? Buffer.from(bytes.toString(), 'base64') : bytes);
}
