import type { IncomingHttpHeaders } from 'node:http';
import { unescape as unescapeQuery } from 'node:querystring';
import { isLoopbackHost } from '../../domain/common/addresses.js';
import { HandsetError, quote } from '../../domain/common/errors.js';
import { splitList } from '../../domain/events.js';

export interface AccessSettings {
  /** The tester's token. Without one, a request that carries no token is the tester. */
  token?: string;
  allowOrigin: string[];
}

/** Keeps web pages from driving a server that trusts whoever can reach it. */
export function checkBrowserHeaders(headers: IncomingHttpHeaders, settings: AccessSettings): void {
  const { host = '', origin } = headers;

  // A page can point its own name at 127.0.0.1, and then only the Host gives it away.
  const isAnonymous = settings.token === undefined && tokenOf(headers) === undefined;
  if (isAnonymous && !namesLoopback(host)) {
    const detail = `The Host ${quote(host)} is not loopback. Start the server with --token to use it.`;
    throw new HandsetError('KErrAccessDenied', detail);
  }

  if (origin !== undefined && !isSameOrigin(origin, host) && !isAllowed(origin, settings)) {
    const detail = `The Origin ${quote(origin)} is not this server's. Allow it with --allow-origin.`;
    throw new HandsetError('KErrAccessDenied', detail);
  }
}

/** Nearly every request has the same Host as the one before, and parsing it is slow. */
let lastLoopbackHost: string | undefined;

function namesLoopback(host: string): boolean {
  if (host !== lastLoopbackHost && isLoopbackHost(URL.parse(`http://${host}`)?.hostname ?? '')) {
    lastLoopbackHost = host;
  }
  return host === lastLoopbackHost;
}

export function isAllowed(origin: string, { allowOrigin }: AccessSettings): boolean {
  return allowOrigin.includes('*') || allowOrigin.includes(origin);
}

function isSameOrigin(origin: string, host: string): boolean {
  const url = URL.parse(origin);
  if (url?.origin !== origin || !['http:', 'https:'].includes(url.protocol)) {
    return false;
  }
  return URL.parse(`${url.protocol}//${host}`)?.origin === origin;
}

export function tokenOf(headers: IncomingHttpHeaders): string | undefined {
  if (headers.authorization !== undefined) {
    // Another scheme is a wrong token, never the same as no token.
    return /^Bearer +(\S+)$/i.exec(headers.authorization)?.[1] ?? '';
  }
  const offered = headers['sec-websocket-protocol'];
  const protocols = offered === undefined ? [] : splitList(offered);
  const bearer = protocols.find((protocol) => protocol.startsWith('bearer.'));
  return bearer && unescapeQuery(bearer.slice('bearer.'.length));
}
