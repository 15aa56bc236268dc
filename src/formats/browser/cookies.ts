// A cookie jar as a plain list, aged by the time that it is given.
import { createRequire } from 'node:module';
import { isIP } from 'node:net';
import { isSecure } from '../../domain/browser/http.js';
import { LIMITS } from '../../domain/browser/limits.js';
import type { Cookie } from '../../domain/browser/loads.js';
import { isLoopbackHost } from '../../domain/common/addresses.js';
import { DAY, formatTime, instant, SECOND } from '../../domain/common/time.js';

const LONGEST_LIFE = 400 * DAY;

/** Loaded on first use, because it carries the list of public suffixes. */
function library(): typeof import('tough-cookie') {
  return createRequire(import.meta.url)('tough-cookie');
}

export function unexpired(jar: Cookie[], now: number): Cookie[] {
  return jar.filter(({ expires }) => expires === null || instant(expires) > now);
}

/** Those that a request sends, the most specific path first. */
export function cookiesFor(jar: Cookie[], url: string, now: number): Cookie[] {
  const { hostname, pathname } = new URL(url);
  return unexpired(jar, now)
    .filter(
      ({ domain, hostOnly }) => hostname === domain || (!hostOnly && isUnder(hostname, domain)),
    )
    .filter(
      ({ path, secure }) => library().pathMatch(pathname, path) && (!secure || isTrusted(url)),
    )
    .sort((a, b) => b.path.length - a.path.length);
}

export function cookieHeader(cookies: Cookie[]): string {
  return cookies.map(({ name, value }) => (name === '' ? value : `${name}=${value}`)).join('; ');
}

/** As in Chrome and Firefox, loopback counts as secure. Logins on development servers rely on it. */
function isTrusted(url: string): boolean {
  return isSecure(url) || isLoopbackHost(new URL(url).hostname);
}

function isUnder(host: string, domain: string): boolean {
  return !isIP(host) && host.endsWith(`.${domain}`);
}

function isSameCookie(a: Cookie, b: Cookie): boolean {
  return a.name === b.name && a.domain === b.domain && a.path === b.path;
}

/** Who sets a cookie: a script, or a server with the Date of its reply. */
export type Setter = 'script' | { date?: string };

/** The jar after a Set-Cookie line. A line that this URL, or a script, may not set changes nothing. */
export function withCookie(
  jar: Cookie[],
  line: string,
  url: string,
  now: number,
  setter: Setter,
): Cookie[] {
  const isScript = setter === 'script';
  // The origin's clock is not the phone's, so Expires counts from the origin's own date.
  const setAt = isScript ? now : Date.parse(setter.date ?? '') || now;
  const cookie = parseCookie(line, url, now, setAt);
  if (!cookie) {
    return jar;
  }
  const index = jar.findIndex((old) => isSameCookie(old, cookie));
  if (isScript && (cookie.httpOnly || jar[index]?.httpOnly)) {
    return jar;
  }
  const updated = index < 0 ? [...jar, cookie] : jar.with(index, cookie);
  return unexpired(updated, now).slice(-LIMITS.cookies);
}

function parseCookie(line: string, url: string, now: number, setAt: number): Cookie | undefined {
  const { Cookie: Parser, defaultPath, getPublicSuffix } = library();
  const { hostname, pathname } = new URL(url);
  // No header could carry any other character back.
  const fits = line.length <= LIMITS.cookie && /^[\t -~\x80-\xff]*$/.test(line);
  const parsed = fits ? Parser.parse(line, { loose: true }) : undefined;
  if (!parsed || (parsed.secure && !isTrusted(url))) {
    return undefined;
  }

  const domain = parsed.domain ?? hostname;
  const isShared =
    parsed.domain !== null &&
    getPublicSuffix(domain, { allowSpecialUseDomain: true, ignoreError: true }) !== undefined;
  if (domain !== hostname && !(isShared && isUnder(hostname, domain))) {
    return undefined;
  }

  const { key: name, value, secure, httpOnly, maxAge } = parsed;
  const date = parsed.expires instanceof Date ? now + parsed.expires.getTime() - setAt : undefined;
  const end = maxAge === null ? date : now + Number(maxAge) * SECOND;
  const expires =
    end === undefined ? null : formatTime(Math.min(Math.max(end, now), now + LONGEST_LIFE));
  const path = parsed.path ?? defaultPath(pathname);
  return { name, value, domain, path, expires, hostOnly: !isShared, secure, httpOnly };
}
