// One HTTP request and its reply. Redirects, cookies and the cache are the caller's.
import type { Socket } from 'node:net';
import { TLSSocket } from 'node:tls';
import { dictionaryOf, isSecure } from '../../domain/browser/http.js';
import type { Certificate } from '../../domain/browser/loads.js';
import type { Head } from '../../domain/browser/rows.js';
import { type ErrorCode, HandsetError } from '../../domain/errors.js';
import { formatTime } from '../../domain/time.js';
import { DialError } from '../dial.js';
import type { Dialler } from '../dialler.js';
import { encodingsOf, readerOf } from './body.js';

export interface HttpRequest {
  url: string;
  method: string;
  headers: Record<string, string>;
  body?: Buffer;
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
export interface Meter {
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
  meter: Meter,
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
    const reply = await exchange(dialler, request, meter, signal);
    return { ...reply, read: (size) => reply.read(size).catch(fail) };
  } catch (error) {
    return fail(error);
  }
}

async function exchange(
  dialler: Dialler,
  { url, method, headers, body }: HttpRequest,
  meter: Meter,
  signal: AbortSignal,
): Promise<HttpReply> {
  const { Client } = await import('undici');
  const { origin, hostname, port, pathname, search } = new URL(url);
  const socket = await dialler.connect(
    {
      address: hostname,
      port: Number(port || (isSecure(url) ? 443 : 80)),
      isSecure: isSecure(url),
    },
    signal,
  );
  const certificate = certificateOf(socket.on('error', () => {}));
  const client = new Client(origin, {
    connect: (_options, connected) =>
      queueMicrotask(() =>
        socket.destroyed
          ? connected(new Error('the server hung up.'), null)
          : connected(null, socket),
      ),
    // The caller keeps time: a download may rightly stand still for as long as its phone's clock.
    headersTimeout: 0,
    bodyTimeout: 0,
    maxHeaderSize: 64 * 1024,
  });
  const hangUp = () => {
    client.destroy(() => {});
    socket.destroy();
  };
  signal.addEventListener('abort', hangUp);
  if (signal.aborted) {
    hangUp();
  }

  const path = pathname + search;
  meter.uplinkBytes += headSize(`${method} ${path} HTTP/1.1`, headers) + (body?.length ?? 0);
  const response = await client.request({ path, method, headers, body, reset: true });
  response.body.on('error', () => {});

  const { 'set-cookie': setCookie = [], ...others } = response.headers;
  const joined = Object.entries(others).map(([name, value]) => [name, join(name, value)] as const);
  const head: Head = {
    url,
    status: response.statusCode,
    headers: dictionaryOf(joined),
    certificate,
  };
  const setCookies = [setCookie].flat();
  meter.downlinkBytes += headSize('HTTP/1.1 200 OK', head.headers) + setCookies.join().length;

  const encodings = encodingsOf(head.headers['content-encoding']);
  const declared = head.headers['content-length'] ?? '';
  const length =
    encodings.length === 0 && /^\d{1,15}$/.test(declared) ? Number(declared) : undefined;
  const count = (bytes: number) => {
    meter.downlinkBytes += bytes;
  };
  return { head, length, setCookies, read: readerOf(response.body, encodings, count) };
}

function join(name: string, value: string | string[] = ''): string {
  const values = [value].flat();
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
