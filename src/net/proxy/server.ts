// An HTTP forward proxy whose every stream runs over a link that the caller's credentials pick.
import { createServer, type IncomingMessage, type Server, ServerResponse } from 'node:http';
import type { Socket } from 'node:net';
import { HandsetError, problemOf } from '../../domain/common/errors.js';
import type { SystemClock } from '../../domain/common/system-clock.js';
import { SECOND } from '../../domain/common/time.js';
import { DialError } from '../dial.js';
import { LARGEST_HEAD } from '../http-client.js';
import type { OutboundPolicy } from '../outbound-policy.js';
import { exchange } from './exchange.js';
import { credentialsOf, headText } from './headers.js';
import { type Lease, type Passage, Reset, reset, splice, withPassage } from './passage.js';

export interface ProxyOptions {
  policy: OutboundPolicy;
  lease(credentials: { user: string; password: string } | undefined): Promise<Lease>;
  systemClock: SystemClock;
  report(error: unknown): void;
}

const MAX_CLIENTS = 10_000;
/** A client that half-closed looks like one that left, until something is sent to it. */
const HALF_CLOSED_PATIENCE = 30 * SECOND;

export class ProxyServer {
  readonly server: Server;
  private readonly clients = new Set<Socket>();

  constructor(private readonly options: ProxyOptions) {
    // An upload over a slow bearer may rightly take any time.
    this.server = createServer({
      requestTimeout: 0,
      headersTimeout: 60_000,
      maxHeaderSize: LARGEST_HEAD,
    });
    Object.assign(this.server, {
      maxConnections: MAX_CLIENTS,
      maxHeadersCount: 0,
      httpAllowHalfOpen: true,
    });
    // Whether a client that expects 100 Continue gets it is for the origin to say.
    for (const event of ['request', 'checkContinue']) {
      this.server.on(event, (request, response) =>
        this.forward(request, response).catch(options.report),
      );
    }
    this.server.on('connect', (request, _client, head) =>
      this.tunnel(request, head).catch(options.report),
    );
    this.server.on('upgrade', (request, _client, head) =>
      this.upgrade(request, head).catch(options.report),
    );
    this.server.on('connection', (client) => {
      if (this.clients.has(client)) {
        return;
      }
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

  /** Drops a client that has closed its side, once nothing has been sent to it for a while. */
  private watchHalfClosed(client: Socket): () => void {
    let cancel: (() => void) | undefined;
    const wait = () => {
      const { bytesWritten } = client;
      cancel = this.options.systemClock.after(HALF_CLOSED_PATIENCE, () =>
        client.bytesWritten === bytesWritten ? reset(client) : wait(),
      );
    };
    if (client.readableEnded) {
      wait();
    }
    client.once('end', wait);
    return () => {
      client.off('end', wait);
      cancel?.();
    };
  }

  private async forward(
    request: IncomingMessage,
    response: ServerResponse,
    mayUpgrade = false,
  ): Promise<void> {
    const stopWatching = this.watchHalfClosed(request.socket);
    try {
      const [, authority, path = ''] =
        /^(?:http|ws):\/\/([^/?#]+)(.*)$/i.exec(request.url ?? '') ?? [];
      const url = targetOf(
        authority,
        'This is a forward proxy. Send it http:// URLs, or CONNECT for HTTPS.',
      );
      await this.withPassage(request, url, mayUpgrade, (passage) =>
        exchange(passage, request, response, { host: url.host, path, mayUpgrade }),
      );
    } catch (error) {
      if (response.headersSent || error instanceof Reset) {
        reset(request.socket);
      } else {
        const { status, title, headers, body } = this.refusalOf(error);
        response.writeHead(status, title, headers).end(body);
      }
    } finally {
      stopWatching();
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
      await this.withPassage(request, url, true, (passage) => {
        isEstablished = true;
        client.write('HTTP/1.1 200 Connection Established\r\n\r\n');
        client.unshift(head);
        return splice(client, passage);
      });
    } catch (error) {
      if (isEstablished || error instanceof Reset) {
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

  /** Node hands over the bare socket of a request that asks for another protocol. */
  private async upgrade(request: IncomingMessage, head: Buffer): Promise<void> {
    const client = request.socket;
    const { 'content-length': length = '0', 'transfer-encoding': coding } = request.headers;
    client.unshift(head);

    // Only Node's parser can tell where a body ends, so such a request is read anew as a plain one.
    if (length !== '0' || coding !== undefined) {
      const { method, url, httpVersion, rawHeaders } = request;
      const headers = rawHeaders.filter(
        (_text, index) => rawHeaders[index - (index % 2)]?.toLowerCase() !== 'upgrade',
      );
      const text = headText(`${method} ${url} HTTP/${httpVersion}`, headers);
      client.unshift(Buffer.from(text, 'latin1'));
      this.server.emit('connection', client);
      return;
    }

    const response = new ServerResponse(request);
    response.shouldKeepAlive = false;
    try {
      response.assignSocket(client);
    } catch {
      // It was sent behind a request that has not been answered yet.
      reset(client);
      return;
    }
    const passOnDrain = () => response.emit('drain');
    client.on('drain', passOnDrain);
    response.once('finish', () => client.resume().destroySoon());
    await this.forward(request, response, true);
  }

  private async withPassage(
    request: IncomingMessage,
    url: URL,
    isTunnel: boolean,
    use: (passage: Passage) => Promise<void>,
  ): Promise<void> {
    const { policy, lease } = this.options;
    const to = { policy, host: url.hostname, port: Number(url.port || 80), isTunnel };
    const client = request.socket;
    const leased = await lease(credentialsOf(request));

    // A client that gives up before a held link has let it connect must never reach the origin.
    const giveUp = () => leased.link.isHeld && reset(client);
    if (client.readableEnded) {
      giveUp();
    }
    client.once('end', giveUp);
    try {
      await withPassage(leased, client, to, (passage) => {
        client.off('end', giveUp);
        return use(passage);
      });
    } finally {
      client.off('end', giveUp);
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
