// A URL to a reply: from the phone's files, its cache or the network, through redirects and logins.
import { requireCapability } from '../../../domain/apps.js';
import { parseHeaderLines } from '../../../domain/browser/control.js';
import { loadEvents } from '../../../domain/browser/events.js';
import {
  BLANK,
  headerText,
  isHttp,
  loginOf,
  parameterOf,
  pathOfFileUrl,
  refererFor,
  resolveUrl,
  withoutFragment,
} from '../../../domain/browser/http.js';
import { LIMITS } from '../../../domain/browser/limits.js';
import type { CacheMode } from '../../../domain/browser/loads.js';
import { type Answer, questions } from '../../../domain/browser/questions.js';
import type { Resource } from '../../../domain/browser/rows.js';
import { HandsetError, quote } from '../../../domain/common/errors.js';
import { basicLogin } from '../../../domain/connectivity/method-proxy.js';
import { cookieHeader } from '../../../formats/browser/cookies.js';
import {
  bytesOf,
  detectType,
  readDataUrl,
  resourceOf,
  typeWithCharset,
} from '../../../formats/browser/media.js';
import type { HttpRequest } from '../../../net/browser/http.js';
import { readFile } from '../../files/service.js';
import { type Control, can, settingsOf } from '../controls/control.js';
import type { Job } from '../jobs/job.js';
import { cookiesOf, expireInCache, readCache } from './cache.js';
import { overNetwork } from './over-network.js';
import { type Reporter, replyOf } from './read-reply.js';
import type { Reply } from './reply.js';

export interface Fetch extends HttpRequest {
  cacheMode: CacheMode;
  /** The page that asks. None when the host does. */
  initiator?: string;
  /** Cookies and logins go only to the initiator's own origin. */
  isAnonymous?: boolean;
  report?: Reporter;
  /** Is called before each hop, and throws to stop there. */
  admit?(url: string): Promise<void>;
}

const STANDARD_HEADERS = {
  'user-agent': 'Mozilla/5.0 (SymbianOS/9.4; Series60/5.0) Handset',
  accept: 'text/html,application/xhtml+xml,text/vnd.wap.wml,*/*;q=0.8',
  'accept-encoding': 'gzip, br',
};
const REDIRECTS = [301, 302, 303, 307, 308];
const SAFE_METHODS = ['GET', 'HEAD', 'OPTIONS'];
const MOST_LOGINS_KEPT = 20;

/** Gives a URL instead of a reply when it has come to a scheme that the browser does not load. */
export async function fetchUrl(job: Job, first: Fetch): Promise<Reply | string> {
  let fetch = first;
  for (let hops = 0; hops <= LIMITS.redirects; hops++) {
    await fetch.admit?.(fetch.url);
    if (!isHttp(fetch.url)) {
      const local = job.read((control) => readLocal(control, fetch, hops > 0));
      return local ? replyOf(local) : fetch.url;
    }

    const cached = job.read((control) => lookInCache(control, fetch));
    const reply = cached ? replyOf(cached) : await sendWithLogin(job, fetch);
    if (!SAFE_METHODS.includes(fetch.method)) {
      await job.run(({ phone }) => expireInCache(phone, fetch.url));
    }
    const { status = 0, headers } = reply.head;
    if (!REDIRECTS.includes(status) || headers.location === undefined) {
      return reply;
    }
    reply.close();
    fetch = redirected(fetch, status, headers.location);
  }
  throw new HandsetError('KErrOverflow', `There were more than ${LIMITS.redirects} redirects.`);
}

function readLocal({ phone }: Control, { url, initiator }: Fetch, isRedirected: boolean) {
  const isFile = url.startsWith('file:');
  if (!isFile && !url.startsWith('data:')) {
    return withoutFragment(url) === BLANK ? resourceOf(url, 'text/html', Buffer.of()) : undefined;
  }
  if (isRedirected || (isFile && initiator !== undefined && !initiator.startsWith('file:'))) {
    throw new HandsetError('KErrAccessDenied', `${quote(url)} is closed to pages from elsewhere.`);
  }
  if (!isFile) {
    return readDataUrl(url);
  }
  const path = pathOfFileUrl(url);
  const bytes = readFile(phone, path);
  return resourceOf(url, detectType(bytes, path), bytes);
}

function lookInCache(control: Control, fetch: Fetch): Resource | undefined {
  const { url, method, cacheMode } = fetch;
  if (!can(control, 'loadHttpFw')) {
    const detail = 'This browser was created without the loadHttpFw capability.';
    throw new HandsetError('KErrNotSupported', detail);
  }
  requireCapability(control.phone.caller, 'NetworkServices', 'Loading over HTTP');

  // What is in the cache may have been sent in answer to a cookie.
  const isUsable = method === 'GET' && hasCredentials(fetch);
  const cached = isUsable ? readCache(control.phone, url, cacheMode) : undefined;
  if (!cached && cacheMode === 'onlyCache') {
    throw new HandsetError('KErrNotFound', `${quote(url)} is not in the cache.`);
  }
  return cached;
}

function redirected(fetch: Fetch, status: number, location: string): Fetch {
  const target = resolveUrl(headerText(location), fetch.url);
  if (target === undefined) {
    throw new HandsetError(
      'KErrArgument',
      `A redirect led to ${quote(location)}, which is no URL.`,
    );
  }
  const url = target.includes('#') ? target : target + new URL(fetch.url).hash;
  const headers = { ...fetch.headers };
  if (new URL(url).origin !== new URL(fetch.url).origin) {
    delete headers.authorization;
  }
  if (status !== 303 && (status >= 307 || fetch.method !== 'POST')) {
    return { ...fetch, url, headers };
  }
  delete headers['content-type'];
  return { ...fetch, url, headers, method: 'GET', body: undefined };
}

function hasCredentials({ url, initiator, isAnonymous }: Fetch): boolean {
  return !isAnonymous || new URL(url).origin === URL.parse(initiator ?? '')?.origin;
}

function headersOf(control: Control, fetch: Fetch): Record<string, string> {
  const { url, headers, initiator } = fetch;
  const { params, logins } = control.row;
  const { origin } = new URL(url);
  const cookie = hasCredentials(fetch) && cookieHeader(cookiesOf(control, url));
  const referer = initiator && settingsOf(control).sendRefererHeader && refererFor(initiator, url);
  const known = logins.filter((login) => login.origin === origin && hasCredentials(fetch));
  return {
    ...STANDARD_HEADERS,
    ...(cookie && { cookie }),
    ...(referer && { referer }),
    ...parseHeaderLines(params.requestHeaders),
    ...Object.fromEntries(known.map(({ header, value }) => [header, value])),
    ...headers,
  };
}

async function sendWithLogin(job: Job, fetch: Fetch): Promise<Reply> {
  const { url } = fetch;
  for (let attempts = 0; ; attempts++) {
    const headers = job.read((control) => headersOf(control, fetch));
    const reply = await overNetwork(job, { ...fetch, headers });
    const proxy = reply.head.status === 407;
    if ((reply.head.status !== 401 && !proxy) || !hasCredentials(fetch)) {
      return reply;
    }

    const challenge = reply.head.headers[proxy ? 'proxy-authenticate' : 'www-authenticate'];
    const realm = parameterOf(challenge, 'realm') ?? '';
    const mayAsk = attempts < LIMITS.logins && /(^|,)\s*basic\b/i.test(challenge ?? 'basic');
    const inUrl = attempts === 0 && !proxy ? loginOf(url) : undefined;
    const login =
      mayAsk && (inUrl ?? (await job.ask(questions.userAuthentication, { url, realm, proxy })));
    if (!login) {
      await fetch.report?.(loadEvents.authenticationFailed);
      return reply;
    }
    reply.close();
    const header = proxy ? 'proxy-authorization' : 'authorization';
    const asker = (proxy && reply.proxyName) || new URL(url).origin;
    await job.run((control) => keepLogin(control, asker, header, login));
  }
}

function keepLogin({ row }: Control, origin: string, header: string, login: Answer): void {
  const value = basicLogin(login.user, login.password);
  const others = row.logins.filter((kept) => kept.origin !== origin || kept.header !== header);
  row.logins = [...others, { origin, header, value }].slice(-MOST_LOGINS_KEPT);
}

/** What the host's resolver gave for a URL. Undefined if it left it to the browser. */
export function resolved(url: string, answer: Answer | undefined): Reply | undefined {
  if (answer?.error) {
    throw new HandsetError(answer.error, `The host could not resolve ${quote(url)}.`);
  }
  if (!answer?.content) {
    return undefined;
  }
  const { contentType, charset, text } = answer.content;
  // Text becomes UTF-8, whatever it declares.
  const type = typeWithCharset(contentType, text === undefined ? charset : 'utf-8');
  return replyOf(resourceOf(url, type, bytesOf(answer.content)));
}
