// The cache and the cookies, which all controls of a phone share.
import { CACHE, Shelf } from '../../../db/browser/contents.js';
import { cookieStore } from '../../../db/browser/stores.js';
import { checkUrl, freshUntil, withoutFragment } from '../../../domain/browser/http.js';
import { LIMITS } from '../../../domain/browser/limits.js';
import type { CacheMode, Cookie } from '../../../domain/browser/loads.js';
import type { Resource } from '../../../domain/browser/rows.js';
import { HandsetError, quote } from '../../../domain/common/errors.js';
import { type Page, type PageQuery, pageByPosition } from '../../../domain/common/paging.js';
import {
  cookiesFor,
  type Setter,
  unexpired,
  withCookie,
} from '../../../formats/browser/cookies.js';
import type { Phone } from '../../engine/phone.js';
import { type Control, settingsOf } from '../controls/control.js';

function cacheOf(phone: Phone): Shelf {
  return new Shelf(phone, CACHE);
}

export function readCache(phone: Phone, url: string, mode: CacheMode): Resource | undefined {
  const entry = mode === 'noCache' ? undefined : cacheOf(phone).get(withoutFragment(url));
  const isUsable = entry && (mode !== 'normal' || (entry.freshUntil ?? 0) > phone.now);
  return isUsable ? { ...entry, url } : undefined;
}

/** A reply that may not be kept still displaces the one that was. The oldest entries make room. */
export function putInCache(phone: Phone, resource: Resource): void {
  const cache = cacheOf(phone);
  const name = withoutFragment(resource.url);
  const until = freshUntil(resource, phone.now);
  cache.remove(name);
  if (until === undefined) {
    return;
  }
  cache.put(name, { ...resource, freshUntil: until });

  let size = 0;
  for (const [newer, entry] of cache.list().reverse().entries()) {
    size += entry.size;
    if (size > LIMITS.cache || newer >= LIMITS.cacheEntries) {
      cache.remove(entry.name);
    }
  }
}

/** For a URL that was posted to, and so may have changed. History can still use its entry. */
export function expireInCache(phone: Phone, url: string): void {
  const fresh = readCache(phone, url, 'normal');
  if (fresh) {
    cacheOf(phone).put(withoutFragment(url), { ...fresh, freshUntil: undefined });
  }
}

export function isInCache(phone: Phone, url: string): { inCache: boolean } {
  return { inCache: readCache(phone, checkUrl(url), 'history') !== undefined };
}

/** Clears one URL, or with none everything. */
export function clearCache(phone: Phone, url?: string): { bytesFreed: number } {
  const cache = cacheOf(phone);
  const before = cache.size();
  if (url === undefined) {
    cache.clear();
  } else if (!cache.remove(withoutFragment(checkUrl(url)))) {
    throw new HandsetError('KErrNotFound', `${quote(url)} is not in the cache.`);
  }
  return { bytesFreed: before - cache.size() };
}

export function cookiesOf(control: Control, url: string): Cookie[] {
  const { phone } = control;
  const jar = settingsOf(control).cookiesEnabled ? cookieStore.get(phone) : [];
  return cookiesFor(jar, url, phone.now);
}

export function keepCookies(control: Control, url: string, lines: string[], setter: Setter): void {
  const { phone } = control;
  if (settingsOf(control).cookiesEnabled) {
    let jar = cookieStore.get(phone);
    for (const line of lines.slice(0, LIMITS.cookies)) {
      jar = withCookie(jar, line, url, phone.now, setter);
    }
    cookieStore.set(phone, jar);
  }
}

export function listCookies(phone: Phone, query: PageQuery): Page<Cookie> {
  return pageByPosition(unexpired(cookieStore.get(phone), phone.now), query);
}

export function clearCookies(phone: Phone): void {
  cookieStore.set(phone, []);
}

export function endSessionCookies(phone: Phone): void {
  const lasting = cookieStore.get(phone).filter(({ expires }) => expires !== null);
  cookieStore.set(phone, lasting);
}
