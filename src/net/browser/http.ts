// One HTTP request and its reply. Redirects, cookies and the cache are the caller's.
import { once } from 'node:events';
import type { IncomingMessage } from 'node:http';
import type { Socket } from 'node:net';
import { PassThrough } from 'node:stream';
import { TLSSocket } from 'node:tls';
import { dictionaryOf, endpointOf } from '../../domain/browser/http.js';
import type { Certificate } from '../../domain/browser/loads.js';
import type { Head } from '../../domain/browser/rows.js';
import { type ErrorCode, HandsetError } from '../../domain/common/errors.js';
import { formatTime } from '../../domain/common/time.js';
import type { HttpProxy } from '../../domain/connectivity/method-proxy.js';
import { DialError } from '../dial.js';
import type { Dialler } from '../dialler.js';
import { requestOver } from '../http-client.js';
import { proxyHeaders } from '../tunnel.js';
import { encodingsOf, readerOf } from './body.js';

export interface HttpRequest {
  url: string;
  method: string;
  headers: Record<string, string>;
  body?: Buffer;
  proxy?: HttpProxy;
}

export interface HttpReply {
  head: Head;
  /** Of the decoded body, if the server has said. */
  length?: number;
  setCookies: string[];
  /** Exactly this many decoded bytes, or fewer at the end. Only what is asked for is inflated. */
  read(size: number): Promise<Buffer>;
}

/** Bytes of HTTP, headers included, that have passed and are not yet counted. */
export interface ByteCount {
  downlinkBytes: number;
  uplinkBytes: number;
}

const DIAL_CODES: Record<DialError['reason'], ErrorCode> = {
  dns: 'KErrNotFound',
  policy: 'KErrPermissionDenied',
  refused: 'KErrDisconnected',
  unreachable: 'KErrDisconnected',
  timeout: 'KErrTimedOut',
  tls: 'KErrAccessDenied',
};

/** The socket lives until `signal` aborts, whose reason is then what every call fails with. */
export async function sendRequest(
  dialler: Dialler,
  request: HttpRequest,
  byteCount: ByteCount,
  signal: AbortSignal,
): Promise<HttpReply> {
  function fail(error: unknown): never {
    signal.throwIfAborted();
    if (error instanceof DialError) {
      throw new HandsetError(DIAL_CODES[error.reason], error.message);
    }
    if (error instanceof HandsetError) {
      throw error;
    }
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw /^(Z_|ERR__ERROR|ERR_BROTLI)/.test(code)
      ? new HandsetError('KErrGeneral', `The reply cannot be decompressed: ${message}.`)
      : new HandsetError('KErrDisconnected', `The reply broke off or is not HTTP: ${message}`);
  }

  try {
    const reply = await exchange(dialler, request, byteCount, signal);
    return { ...reply, read: (size) => reply.read(size).catch(fail) };
  } catch (error) {
    return fail(error);
  }
}

async function exchange(
  dialler: Dialler,
  { url, method, headers: given, body, proxy }: HttpRequest,
  byteCount: ByteCount,
  signal: AbortSignal,
): Promise<HttpReply> {
  const { host, origin, pathname, search } = new URL(url);
  const to = { ...endpointOf(url), proxy };
  // A proxy is sent plain HTTP to pass on, and is asked for a tunnel only for TLS.
  const isRelayed = proxy !== undefined && !to.isSecure;
  const socket = await (isRelayed ? dialler.firstHop(to, signal) : dialler.connect(to, signal));
  const headers = isRelayed ? { ...proxyHeaders(proxy), ...given } : given;
  const certificate = certificateOf(socket.on('error', () => {}));
  const path = (isRelayed ? origin : '') + pathname + search;
  const sent = new PassThrough().on('error', () => {});
  sent.pipe(socket, { end: false });
  const framing = body || method === 'POST' ? { 'content-length': body?.length ?? 0 } : {};
  const hangUp = () => socket.destroy();
  signal.addEventListener('abort', hangUp);
  if (signal.aborted) {
    hangUp();
  }

  byteCount.uplinkBytes += headSize(`${method} ${path} HTTP/1.1`, headers) + (body?.length ?? 0);
  const outgoing = requestOver(socket, sent, {
    method,
    path,
    headers: { host, connection: 'close', ...headers, ...framing },
  });
  const [response] = (await once(outgoing.end(body ?? Buffer.alloc(0)), 'response', {
    signal,
  })) as [IncomingMessage];
  response.on('error', () => {});

  const { 'set-cookie': setCookies = [], ...others } = response.headersDistinct;
  const joined = Object.entries(others).map(([name, value]) => [name, join(name, value)] as const);
  const head: Head = {
    url,
    status: response.statusCode ?? 0,
    headers: dictionaryOf(joined),
    certificate,
  };
  byteCount.downlinkBytes += headSize('HTTP/1.1 200 OK', head.headers) + setCookies.join().length;

  const encodings = encodingsOf(head.headers['content-encoding']);
  const declared = head.headers['content-length'] ?? '';
  const length =
    encodings.length === 0 && /^\d{1,15}$/.test(declared) ? Number(declared) : undefined;
  const count = (bytes: number) => {
    byteCount.downlinkBytes += bytes;
  };
  return { head, length, setCookies, read: readerOf(bodyOf(response, signal), encodings, count) };
}

/** A body that ends with its connection would seem whole if we were the ones who hung up. */
async function* bodyOf(response: IncomingMessage, signal: AbortSignal): AsyncGenerator<Buffer> {
  yield* response;
  signal.throwIfAborted();
}

function join(name: string, values: string[] = []): string {
  return /^(location|content-length)$/.test(name) ? (values[0] ?? '') : values.join(', ');
}

function headSize(firstLine: string, headers: Record<string, string>): number {
  const lines = Object.entries(headers).map(([name, value]) => `${name}: ${value}`);
  return [firstLine, ...lines, '\r\n'].join('\r\n').length;
}

function certificateOf(socket: Socket): Certificate | undefined {
  const peer = socket instanceof TLSSocket ? socket.getPeerX509Certificate() : undefined;
  return (
    peer && {
      subject: peer.subject ?? '',
      issuer: peer.issuer ?? '',
      serialNumber: peer.serialNumber,
      validFrom: formatTime(Date.parse(peer.validFrom)),
      validTo: formatTime(Date.parse(peer.validTo)),
      fingerprint: peer.fingerprint256,
    }
  );
}
