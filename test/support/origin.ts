import { once } from 'node:events';
import http from 'node:http';
import https from 'node:https';
import { onTestFinished } from 'vitest';

/**
 * A web server on loopback, for the current test. A page is HTML text, `{status, type, headers, body}`,
 * or a handler. Every request is recorded.
 */
export async function startOrigin(pages = {}, certificate = undefined) {
  const origin = { pages, requests: [], connections: 0, open: 0 };
  async function serve(request, response) {
    const bytes = Buffer.concat(await request.toArray());
    const { method, url, headers } = request;
    origin.requests.push({ method, url, headers, body: bytes.toString('latin1') });

    const page = pages[url.replace(/\?.*/, '')] ?? { status: 404 };
    const made = typeof page === 'function' ? await page(request, response) : page;
    if (made !== undefined) {
      const reply = typeof made === 'string' ? { body: made } : made;
      const { status = 200, type = 'text/html', body = '' } = reply;
      response.writeHead(status, {
        ...(type && { 'content-type': type }),
        'content-length': Buffer.byteLength(body),
        ...reply.headers,
      });
      response.end(body);
    }
  }

  const server = certificate ? https.createServer(certificate, serve) : http.createServer(serve);
  server.on('connection', (socket) => {
    origin.connections++;
    origin.open++;
    socket.once('close', () => origin.open--);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const close = () => new Promise((done) => server.close(done).closeAllConnections());
  onTestFinished(close);

  const base = `${certificate ? 'https' : 'http'}://127.0.0.1:${server.address().port}`;
  return Object.assign(origin, {
    close,
    url: (path = '/') => base + path,
    paths: () => origin.requests.map(({ url }) => url),
    last: () => origin.requests.at(-1),
  });
}

export const redirect = (location, status = 302) => ({ status, headers: { location } });

/** A page that is never answered. `reached` resolves when it is asked for. */
export function stall() {
  let arrive;
  const reached = new Promise((resolve) => {
    arrive = resolve;
  });
  return Object.assign((_request, response) => void arrive(response), { reached });
}

const PIXEL = 'R0lGODlhAQABAIAAAAAAAP///yH5BAEAAAAALAAAAAABAAEAAAIBRAA7';
export const GIF = { type: 'image/gif', body: Buffer.from(PIXEL, 'base64') };
