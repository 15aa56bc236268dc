// One request and its reply, on a socket of their own, so that the link shapes and counts heads too.
import { once } from 'node:events';
import type { IncomingMessage, InformationEvent, ServerResponse } from 'node:http';
import { type Duplex, PassThrough } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { requestOver } from '../http-client.js';
import { endToEndHeaders, headText, requestFraming, upgradeHeaders } from './headers.js';
import type { Passage } from './passage.js';

/** With `mayUpgrade`, Node has let go of the client's socket, and the origin may take it over. */
export async function exchange(
  { origin, uplink, downlink }: Passage,
  request: IncomingMessage,
  response: ServerResponse,
  { host, path, mayUpgrade }: { host: string; path: string; mayUpgrade: boolean },
): Promise<void> {
  const sent = new PassThrough().on('error', () => {});
  // An origin may answer and close before it has taken all of an upload.
  const sending = pipeline(uplink.carry(sent), origin, { end: false }).catch(() => {});

  const outgoing = requestOver(downlink.carry(origin), sent, {
    method: request.method,
    path: path.startsWith('/') ? path : `/${path}`,
    headers: [
      'Host',
      host,
      ...endToEndHeaders(request, 'host'),
      ...requestFraming(request),
      ...(mayUpgrade ? upgradeHeaders(request) : ['Connection', 'close']),
    ],
  });
  outgoing.on('information', (interim) => relayInterim(interim, request, response));
  request.pipe(outgoing);

  const replies = [once(outgoing, 'response'), ...(mayUpgrade ? [once(outgoing, 'upgrade')] : [])];
  const [incoming, switched, rest] = (await Promise.race(replies)) as Reply;
  if (switched) {
    const client = request.socket;
    const headers = [...endToEndHeaders(incoming), ...upgradeHeaders(incoming)];
    // Nothing more is HTTP, so a failure from here on must not be answered as such.
    response.writeHead(101);
    client.write(headText(`HTTP/1.1 101 ${reasonOf(incoming)}`, headers), 'latin1');
    client.write(rest);
    client.pipe(sent);
    await Promise.all([
      pipeline(switched.iterator({ destroyOnReturn: false }), client),
      sending.then(() => origin.end()),
    ]);
    return;
  }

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

type Reply = [IncomingMessage, Duplex | undefined, Buffer];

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
  const status = `HTTP/1.1 ${interim.statusCode} ${reasonOf(interim)}`;
  response.socket?.write(headText(status, endToEndHeaders(interim)), 'latin1');
}
