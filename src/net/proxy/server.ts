// An HTTP forward proxy whose every stream runs over a link that the caller's credentials pick.
import { once } from 'node:events';
import {
  createServer,
  type IncomingMessage,
  request as requestOver,
  type Server,
  type ServerResponse,
} from 'node:http';
import type { Socket } from 'node:net';
import { Duplex, PassThrough, Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { HandsetError, problemOf } from '../../domain/errors.js';
import { DialError, dial } from '../dial.js';
import type { OutboundPolicy } from '../outbound-policy.js';
import { credentialsOf, endToEndHeaders, requestFraming } from './headers.js';
import type { Link } from './link.js';

/** One stream's use of a link. */
export interface Lease {
  link: Link;
  release(): void;
}

export interface ProxyOptions {
  policy: OutboundPolicy;
  lease(credentials: { user: string; password: string } | undefined): Promise<Lease>;
  report(error: unknown): void;
}

/** An open socket to an origin, and what its traffic must pass through. */
interface Route {
  origin: Socket;
  link: Link;
  signal: AbortSignal;
}

const MAX_CLIENTS = 10_000;

export class ProxyServer {
  readonly server: Server;
  private readonly clients = new Set<Socket>();

  constructor(private readonly options: ProxyOptions) {
    // An upload over a slow bearer may rightly take any time.
    this.server = createServer({ requestTimeout: 0, headersTimeout: 60_000 });
    this.server.maxConnections = MAX_CLIENTS;
    this.server.on('request', (request, response) =>
      this.forward(request, response).catch(options.report),
    );
    this.server.on('connect', (request, _client, head) =>
      this.tunnel(request, head).catch(options.report),
    );
    this.server.on('connection', (client) => {
      this.clients.add(client.setMaxListeners(0));
      client.on('error', () => {}).once('close', () => this.clients.delete(client));
    });
  }

  async close(): Promise<void> {
    const closed = new Promise((resolve) => this.server.close(resolve));
    for (const client of this.clients) {
      client.destroy();
    }
    await closed;
  }

  private async forward(request: IncomingMessage, response: ServerResponse): Promise<void> {
    try {
      const [, authority, path = ''] = /^http:\/\/([^/?#]+)(.*)$/i.exec(request.url ?? '') ?? [];
      const url = targetOf(
        authority,
        'This is a forward proxy. Send it http:// URLs, or CONNECT for HTTPS.',
      );
      await this.withRoute(request, url, (route) =>
        exchange(route, request, response, url.host, path),
      );
    } catch (error) {
      if (response.headersSent) {
        reset(request.socket);
      } else {
        const { status, title, headers, body } = this.refusalOf(error);
        response.writeHead(status, title, headers).end(body);
      }
    } finally {
      // A client may not read an early reply until it has sent all of its upload.
      request.unpipe().resume();
    }
  }

  private async tunnel(request: IncomingMessage, head: Buffer): Promise<void> {
    const client = request.socket;
    let isEstablished = false;
    try {
      const url = targetOf(
        /^[^/?#]+:\d+$/.exec(request.url ?? '')?.[0],
        'CONNECT needs a host and a port.',
      );
      await this.withRoute(request, url, async ({ origin, link, signal }) => {
        isEstablished = true;
        client.write('HTTP/1.1 200 Connection Established\r\n\r\n');
        client.unshift(head);
        await Promise.all([
          pipeline(link.carry(client, 'uplink', signal), origin),
          pipeline(link.carry(origin, 'downlink', signal), client),
        ]);
      });
    } catch (error) {
      if (isEstablished) {
        reset(client);
      } else {
        const { status, title, headers, body } = this.refusalOf(error);
        const lines = Object.entries({ ...headers, connection: 'close' }).map(
          ([name, value]) => `${name}: ${value}\r\n`,
        );
        client.resume().end(`HTTP/1.1 ${status} ${title}\r\n${lines.join('')}\r\n${body}`);
      }
    }
  }

  /** Dials an origin over the caller's link, and ends it all when the caller or the link goes. */
  private async withRoute(
    request: IncomingMessage,
    url: URL,
    use: (route: Route) => Promise<void>,
  ): Promise<void> {
    const stream = new AbortController();
    const { signal } = stream;
    const { link, release } = await this.options.lease(credentialsOf(request));
    const client = request.socket;
    // A tunnel that both sides closed in good order may still have bytes on their way.
    const leave = () => (request.method === 'CONNECT' && client.writableFinished) || stream.abort();
    client.on('close', leave);
    const cut = () =>
      stream.abort(
        new HandsetError('KErrDisconnected', "The phone's connection was lost.", { status: 503 }),
      );
    link.signal.addEventListener('abort', cut);

    let origin: Socket | undefined;
    try {
      if (link.signal.aborted) {
        cut();
      }
      if (client.destroyed) {
        leave();
      }
      await link.handshake(signal);
      origin = await dial(this.options.policy, url.hostname, Number(url.port || 80), signal);
      origin.on('error', () => {});
      signal.throwIfAborted();
      const aborted = once(signal, 'abort').then(() => signal.throwIfAborted());
      await Promise.race([use({ origin, link, signal }), aborted]);
    } catch (error) {
      throw signal.aborted ? signal.reason : error;
    } finally {
      link.signal.removeEventListener('abort', cut);
      client.off('close', leave);
      stream.abort();
      origin?.destroy();
      release();
    }
  }

  private refusalOf(error: unknown) {
    const problem = problemOf(translate(error));
    if (problem.status === 500) {
      this.options.report(error);
    }
    const body = JSON.stringify(problem);
    const headers = {
      'content-type': 'application/problem+json',
      'content-length': Buffer.byteLength(body),
      ...(problem.status === 407 && { 'proxy-authenticate': 'Basic realm="Handset"' }),
    };
    return { ...problem, headers, body };
  }
}

function targetOf(authority: string | undefined, otherwise: string): URL {
  const url = authority === undefined ? null : URL.parse(`http://${authority}`);
  if (!url) {
    throw new HandsetError('KErrArgument', otherwise);
  }
  return url;
}

/** One request on a socket of its own, so that the link shapes and counts the headers too. */
async function exchange(
  { origin, link, signal }: Route,
  request: IncomingMessage,
  response: ServerResponse,
  host: string,
  path: string,
): Promise<void> {
  const writable = new PassThrough();
  const readable = Readable.from(link.carry(origin, 'downlink', signal), { objectMode: false });
  // An origin may answer and close before it has taken all of an upload.
  pipeline(link.carry(writable, 'uplink', signal), origin, { end: false }).catch(() => {});

  const outgoing = requestOver({
    createConnection: () => Duplex.from({ readable, writable }),
    method: request.method,
    path: path.startsWith('/') ? path : `/${path}`,
    headers: [
      'Host',
      host,
      ...endToEndHeaders(request, 'host'),
      ...requestFraming(request),
      'Connection',
      'close',
    ],
  });
  writable.on('error', () => {});
  outgoing.on('error', () => {});
  request.pipe(outgoing);

  const [incoming] = (await once(outgoing, 'response')) as [IncomingMessage];
  const reason = incoming.statusMessage?.replace(/[^\t\x20-\x7e\x80-\xff]/g, '');
  const coding = incoming.headers['transfer-encoding'] ?? '';
  const framing = /,\s*chunked$/i.test(coding) ? ['Transfer-Encoding', coding] : [];
  response.writeHead(incoming.statusCode ?? 502, reason, [
    ...framing,
    ...endToEndHeaders(incoming),
  ]);
  // This sends the headers as the bytes that they were, which flushHeaders would turn into UTF-8.
  response.write('', 'latin1');
  await pipeline(incoming, response, { end: false });

  // A reply that ends with its connection is whole only if that was closed in good order.
  if (origin.errored && coding === '' && incoming.headers['content-length'] === undefined) {
    throw origin.errored;
  }
  response.addTrailers(incoming.trailers);
  response.end();
}

/** A reset, because an orderly close could pass for the end of a reply. */
function reset(client: Socket): void {
  if (!client.destroyed) {
    client.resetAndDestroy();
  }
}

function translate(error: unknown): unknown {
  if (error instanceof HandsetError) {
    return error;
  }
  if (error instanceof DialError) {
    if (error.reason === 'policy') {
      return new HandsetError('KErrAccessDenied', error.message);
    }
    return error.reason === 'timeout'
      ? new HandsetError('KErrTimedOut', error.message, { status: 504 })
      : new HandsetError('KErrDisconnected', error.message, { status: 502 });
  }
  // Failures of sockets and of HTTP parsing have a code, and our own bugs have none.
  const { code, message } = error as NodeJS.ErrnoException;
  return code
    ? new HandsetError('KErrDisconnected', `The origin failed: ${message}`, { status: 502 })
    : error;
}
