// The rules of URLs and HTTP that need no socket.
import { fieldError, quote } from '../common/errors.js';
import { SECOND } from '../common/time.js';
import { LIMITS } from './limits.js';
import type { Head } from './rows.js';

export const BLANK = 'about:blank';
export const WML = 'text/vnd.wap.wml';

/** What a page or its host wants loaded. */
export interface Request {
  url: string;
  post?: { contentType: string; bytes: Buffer };
}

/** Undefined for text that is no URL, or too long a one. */
export function resolveUrl(href: string, base?: string): string | undefined {
  const url = URL.parse(href, base)?.href;
  return url !== undefined && url.length <= LIMITS.url ? url : undefined;
}

export function checkUrl(text: string): string {
  const url = resolveUrl(text);
  if (url === undefined) {
    const detail = `${quote(text)} is not a URL such as http://localhost:8080/page.html.`;
    throw fieldError('KErrArgument', 'url', detail);
  }
  return url;
}

export function isHttp(url: string): boolean {
  return /^https?:/.test(url);
}

export function isSecure(url: string): boolean {
  return url.startsWith('https:');
}

export function withoutFragment(url: string): string {
  return url.replace(/#.*/s, '');
}

export function decodeFragment(url: string): string {
  const fragment = url.slice(withoutFragment(url).length + 1);
  return percentDecode(fragment).toString();
}

export function percentDecode(text: string): Buffer {
  const bytes = Buffer.from(text).toString('latin1');
  const decode = (_escape: string, hex: string) => String.fromCharCode(Number.parseInt(hex, 16));
  return Buffer.from(bytes.replace(/%([\da-f]{2})/gi, decode), 'latin1');
}

/** A header's value comes as one character to a byte. Servers that go beyond ASCII mean UTF-8. */
export function headerText(value: string): string {
  const text = Buffer.from(value, 'latin1').toString();
  return text.includes('\ufffd') ? value : text;
}

/** For names that a page or a server chose. No JSON with this one is taken back, as a snapshot must be. */
export function dictionaryOf(entries: (readonly [string, string])[]): Record<string, string> {
  return Object.fromEntries(entries.filter(([name]) => name !== '__proto__'));
}

export function fileUrlOf(path: string): string {
  const [drive, ...names] = path.split(/[\\/]/);
  return `file:///${[drive, ...names.map(encodeURIComponent)].join('/')}`;
}

/** With no drive, it is on C:. What looks like a host in `file://data/a.html` is then a folder. */
export function pathOfFileUrl(url: string): string {
  const { host, pathname } = new URL(url);
  const decode = (text: string) => percentDecode(text).toString().replaceAll('/', '\\');
  const path = decode(pathname.slice(1));
  const names = ['C:', decode(host), path].filter((name) => name !== '');
  return /^[a-z]:/i.test(path) ? path : names.join('\\');
}

export function endpointOf(url: string): { address: string; port: number; isSecure: boolean } {
  const { hostname, port } = new URL(url);
  const usualPort = isSecure(url) ? 443 : 80;
  return { address: hostname, port: Number(port || usualPort), isSecure: isSecure(url) };
}

/** The Referer of a request from a page: never a local address, and never from https to http. */
export function refererFor(pageUrl: string, url: string): string | undefined {
  const referer = URL.parse(withoutFragment(pageUrl));
  if (!referer || !isHttp(pageUrl) || (isSecure(pageUrl) && !isSecure(url))) {
    return undefined;
  }
  return Object.assign(referer, { username: '', password: '' }).href;
}

/** The user and password that a URL has before its host. */
export function loginOf(url: string): { user: string; password: string } | undefined {
  const { username, password } = new URL(url);
  const decode = (text: string) => percentDecode(text).toString();
  return username === '' ? undefined : { user: decode(username), password: decode(password) };
}

export function mediaTypeOf({ headers }: Pick<Head, 'headers'>): string {
  return (headers['content-type'] ?? '')
    .replace(/[;,].*/s, '')
    .trim()
    .toLowerCase();
}

/** One parameter of a header such as Content-Type. */
export function parameterOf(header: string | undefined, name: string): string | undefined {
  const pattern = new RegExp(`(?:^|[;,\\s])${name}\\s*=\\s*(?:"([^"]*)"|([^;,\\s]+))`, 'i');
  const [, quoted, plain] = pattern.exec(header ?? '') ?? [];
  return quoted ?? plain;
}

export type DocumentKind = 'html' | 'xhtml' | 'wml' | 'xml' | 'text' | 'image';

const KINDS = new Map<string, DocumentKind>([
  ['text/html', 'html'],
  ['application/xhtml+xml', 'xhtml'],
  ['application/vnd.wap.xhtml+xml', 'xhtml'],
  [WML, 'wml'],
  ['text/xml', 'xml'],
  ['text/plain', 'text'],
]);

/** Undefined for a type that is downloaded and not shown. */
export function kindOf(head: Pick<Head, 'headers'>): DocumentKind | undefined {
  const type = mediaTypeOf(head);
  return type.startsWith('image/') ? 'image' : KINDS.get(type);
}

export function isAttachment({ headers }: Head): boolean {
  return /^\s*attachment/i.test(headers['content-disposition'] ?? '');
}

/** Which part of a file a 206 holds. */
export function rangeOf({ status, headers }: Head): { first: number; total?: number } | undefined {
  const pattern = /^bytes (\d{1,15})-\d+\/(?:(\d{1,15})|\*)$/i;
  const [, first, total] = pattern.exec(headers['content-range'] ?? '') ?? [];
  if (status !== 206 || first === undefined) {
    return undefined;
  }
  return { first: Number(first), total: total === undefined ? undefined : Number(total) };
}

/** Until when a reply may be used without asking again, or undefined if it must not be kept. */
export function freshUntil({ status, headers }: Head, now: number): number | undefined {
  const control = headers['cache-control'] ?? '';
  if (status !== 200 || /\bno-store\b/i.test(control)) {
    return undefined;
  }
  if (/\bno-cache\b/i.test(control)) {
    return now;
  }
  const maxAge = parameterOf(control, 'max-age');
  // The origin's clock is not the phone's, so Expires counts from the origin's own date.
  const lifetime =
    maxAge === undefined
      ? Date.parse(headers.expires ?? '') - (Date.parse(headers.date ?? '') || now)
      : Math.min(Number(maxAge), 2 ** 31) * SECOND;
  const age = Math.max(Number.parseInt(headers.age ?? '', 10) || 0, 0) * SECOND;
  return now + Math.max(Math.round(lifetime - age) || 0, 0);
}

/** A name for a download that is safe as the last part of a Symbian path. */
export function fileNameOf({ url, headers }: Head): string {
  const disposition = headerText(headers['content-disposition'] ?? '');
  const encoded = parameterOf(disposition, 'filename\\*')?.replace(/^[^']*'[^']*'/, '');
  const inUrl = url.startsWith('data:') ? '' : new URL(url).pathname;
  const offered = encoded ?? parameterOf(disposition, 'filename') ?? inUrl;
  const name = percentDecode(offered)
    .toString()
    .replace(/^.*[\\/]/s, '')
    .slice(-100)
    .replace(/[<>:"|?*\p{Cc}\p{Cs}]/gu, '_')
    .replace(/^[. ]+|[. ]+$/g, '');
  return name === '' ? 'download' : name;
}
