// Chromium's requests as the phone's, and the phone's replies as Chromium's.
import type { Request as ChromiumRequest } from 'playwright-core';
import { isHttp, kindOf, resolveUrl, withoutFragment } from '../../domain/browser/http.js';
import type { Outline, ResourceKind } from '../../domain/browser/outline.js';
import type { Resource } from '../../domain/browser/rows.js';
import { decodeDocument, encodeText, writableEncoding } from '../../formats/browser/charsets.js';
import { parseXhtml, xhtmlAsHtml } from '../../formats/browser/tree.js';
import { WITH_CREDENTIALS } from './page-scripts.js';
import type { ResourceRequest } from './view.js';

/**
 * A page that is not http is shown under such an origin, so that file: never means the server's disk.
 * Each scheme has its own, so that a data URL from the web shares no storage with files.
 */
function standInFor(pageUrl: string): string {
  const scheme = new URL(pageUrl).protocol.replace(/[^a-z\d]/g, '');
  return `http://${scheme}.handset.invalid`;
}

export function shownUrlOf(pageUrl: string): string {
  const { pathname, search, hash } = new URL(pageUrl);
  const path = pathname.startsWith('/') ? pathname + search : '/';
  return isHttp(pageUrl) ? pageUrl : standInFor(pageUrl) + path + hash;
}

/** The phone's URL for one that Chromium names. */
export function realUrlOf(shown: string, pageUrl: string): string | undefined {
  const standIn = standInFor(pageUrl);
  if (!shown.startsWith(`${standIn}/`)) {
    return resolveUrl(shown);
  }
  if (withoutFragment(shown) === withoutFragment(shownUrlOf(pageUrl))) {
    return resolveUrl(withoutFragment(pageUrl) + new URL(shown).hash);
  }
  return resolveUrl(shown.slice(standIn.length), pageUrl);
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
  const { [WITH_CREDENTIALS]: mark, ...given } = request.headers();
  const headers = Object.fromEntries(
    Object.entries(given).filter(([name]) => !NOT_SENT.test(name)),
  );
  const body = request.postDataBuffer() ?? undefined;
  const isAnonymous = SCRIPTED.includes(type) && mark === undefined;
  return { url, kind, script: { method, headers, body, isAnonymous } };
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

/** Chromium sees neither redirects nor the phone's cookies, so it cannot judge this alone. */
export function mayRead({ url, kind, script }: ResourceRequest, reply: Resource, pageUrl: string) {
  const { origin } = new URL(reply.url);
  const own = new URL(shownUrlOf(pageUrl)).origin;
  const allowed = reply.headers[ALLOW_ORIGIN];
  if (kind !== 'any' || origin === own) {
    return true;
  }
  if (script && !script.isAnonymous && allowed !== undefined) {
    return allowed === own && reply.headers['access-control-allow-credentials'] === 'true';
  }
  return origin === new URL(url).origin || allowed === '*' || allowed === own;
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
  if (kind === 'html') {
    return as(`text/html; charset=${charset}`);
  }
  const { text } = decodeDocument(document);
  if (await parseXhtml(text)) {
    return as(`application/xhtml+xml; charset=${charset}`);
  }
  const name = writableEncoding(charset);
  return as(`text/html; charset=${name}`, encodeText(xhtmlAsHtml(text), name));
}
