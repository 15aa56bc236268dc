// Chromium's requests as the phone's, and the phone's replies as Chromium's.
import type { Request as ChromiumRequest } from 'playwright-core';
import { isHttp, kindOf, resolveUrl, withoutFragment } from '../../domain/browser/http.js';
import type { Outline, ResourceKind } from '../../domain/browser/outline.js';
import type { Resource } from '../../domain/browser/rows.js';
import { decodeDocument } from '../../formats/browser/charsets.js';
import { parseXml } from '../../formats/browser/tree.js';
import type { ResourceRequest } from './view.js';

/** Pages that are not http are shown under this origin, so that file: never means the server's disk. */
const STAND_IN = 'http://page.handset.invalid';

export function shownUrlOf(pageUrl: string): string {
  const { pathname, search, hash } = new URL(pageUrl);
  const path = pathname.startsWith('/') ? pathname + search : '/';
  return isHttp(pageUrl) ? pageUrl : STAND_IN + path + hash;
}

/** The phone's URL for one that Chromium names. */
export function realUrlOf(shown: string, pageUrl: string): string | undefined {
  if (!shown.startsWith(`${STAND_IN}/`)) {
    return resolveUrl(shown);
  }
  if (withoutFragment(shown) === withoutFragment(shownUrlOf(pageUrl))) {
    return resolveUrl(withoutFragment(pageUrl) + new URL(shown).hash);
  }
  return resolveUrl(shown.slice(STAND_IN.length), pageUrl);
}

const KINDS: Record<string, ResourceKind> = { image: 'image', stylesheet: 'css', script: 'script' };
const SCRIPTED = ['xhr', 'fetch', 'eventsource', 'ping'];
/** The phone sets these itself. */
const NOT_SENT =
  /^(sec-.*|cookie|user-agent|referer|host|connection|content-length|accept-encoding)$/;

export function resourceRequestOf(request: ChromiumRequest, url: string): ResourceRequest {
  const type = request.resourceType();
  const method = request.method();
  const kind = KINDS[type] ?? 'any';
  if (method === 'GET' && !SCRIPTED.includes(type)) {
    return { url, kind };
  }
  const headers = Object.entries(request.headers()).filter(([name]) => !NOT_SENT.test(name));
  const body = request.postDataBuffer() ?? undefined;
  return { url, kind, script: { method, headers: Object.fromEntries(headers), body } };
}

/** The phone has acted on these already. */
const NOT_PASSED =
  /^(content-(encoding|length|disposition)|transfer-encoding|refresh|location|link|.*-authenticate)$/;
const ALLOW_ORIGIN = 'access-control-allow-origin';

export function fulfilmentOf({ status = 200, headers, bytes }: Resource) {
  const passed = Object.entries(headers).filter(([name]) => !NOT_PASSED.test(name));
  // Without this header, Playwright would add one that lets any page read the reply.
  const closed = { [ALLOW_ORIGIN]: 'http://nobody.handset.invalid' };
  return { status, headers: { ...closed, ...Object.fromEntries(passed) }, body: bytes };
}

/** Chromium does not see redirects, so it cannot know that one led a script to another origin. */
export function mayRead(request: ResourceRequest, reply: Resource, pageUrl: string): boolean {
  const { origin } = new URL(reply.url);
  const allowed = ['*', new URL(pageUrl).origin].includes(reply.headers[ALLOW_ORIGIN] ?? '');
  return request.kind !== 'any' || origin === new URL(request.url).origin || allowed;
}

/** The document in the type and the encoding that the phone has settled on. */
export async function fulfilmentOfDocument(document: Resource, { content, charset }: Outline) {
  const kind = kindOf(document);
  const as = (type: string, bytes = document.bytes) =>
    fulfilmentOf({
      ...document,
      status: 200,
      headers: { ...document.headers, 'content-type': type },
      bytes,
    });

  if (kind === 'image') {
    return fulfilmentOf({ ...document, status: 200 });
  }
  if (kind !== 'html' && kind !== 'xhtml') {
    return as('text/plain; charset=utf-8', Buffer.from(content));
  }
  const isXml = kind === 'xhtml' && (await parseXml(decodeDocument(document).text)).isWellFormed;
  return as(`${isXml ? 'application/xhtml+xml' : 'text/html'}; charset=${charset}`);
}
