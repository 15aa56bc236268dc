// One request and its reply, on a socket of their own, so that the link shapes and counts heads too.
import { once } from 'node:events';
import type { IncomingMessage, InformationEvent, ServerResponse } from 'node:http';
import type { Socket } from 'node:net';
import { PassThrough } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { requestOver } from '../http-client.js';
import { endToEndHeaders, requestFraming } from './headers.js';
import type { Link } from './link.js';

/** An open socket to an origin, and what its traffic must pass through. */
export interface Passage {
  origin: Socket;
  link: Link;
  signal: AbortSignal;
}

export async function exchange(
  { origin, link, signal }: Passage,
  request: IncomingMessage,
  response: ServerResponse,
  { host, path }: { host: string; path: string },
): Promise<void> {
  const sent = new PassThrough().on('error', () => {});
  // An origin may answer and close before it has taken all of an upload.
  pipeline(link.carry(sent, 'uplink', signal), origin, { end: false }).catch(() => {});

  const outgoing = requestOver(link.carry(origin, 'downlink', signal), sent, {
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
  outgoing.on('information', (interim) => relayInterim(interim, request, response));
  request.pipe(outgoing);

  const [incoming] = (await once(outgoing, 'response')) as [IncomingMessage];
  const coding = incoming.headers['transfer-encoding'] ?? '';
  const framing = /,\s*chunked$/i.test(coding) ? ['Transfer-Encoding', coding] : [];
  response.writeHead(incoming.statusCode ?? 502, reasonOf(incoming), [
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

function reasonOf({ statusMessage }: { statusMessage?: string }): string | undefined {
  return statusMessage?.replace(/[^\t\x20-\x7e\x80-\xff]/g, '');
}

/** HTTP/1.0 has no 1xx. One that a client is too slow for is left out, as it is only a hint. */
function relayInterim(
  interim: InformationEvent,
  request: IncomingMessage,
  response: ServerResponse,
): void {
  if (request.httpVersion === '1.0' || request.socket.writableNeedDrain) {
    return;
  }
  if (interim.statusCode === 100) {
    if (request.headers.expect !== undefined) {
      response.writeContinue();
    }
    return;
  }
  // Node's own writeEarlyHints takes only Link headers of one spelling.
  const fields = endToEndHeaders(interim).map((text, index) => text + (index % 2 ? '\r\n' : ': '));
  const head = `HTTP/1.1 ${interim.statusCode} ${reasonOf(interim)}\r\n${fields.join('')}\r\n`;
  response.socket?.write(head, 'latin1');
}
