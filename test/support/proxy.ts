import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { connect, createServer as createTcpServer } from 'node:net';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished } from 'vitest';
import { needProgram } from './outside.js';
import { ownServer } from './server.js';

export const UNSHAPED = { downlink: 0, uplink: 0, latency: 0 };

export async function listening(origin) {
  const sockets = [];
  origin.on('connection', (socket) => sockets.push(socket.on('error', () => {})));
  await once(origin.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    origin.close();
    for (const socket of sockets) {
      socket.destroy();
    }
  });
  return `127.0.0.1:${origin.address().port}`;
}

/** Answers with what it was asked, or with as many bytes as the path says. */
export async function echo(request, response) {
  const body = await text(request);
  const size = Number(request.url.slice(1));
  response.setHeader('Set-Cookie', ['a=1', 'b=2']);
  response.end(
    size
      ? 'x'.repeat(size)
      : JSON.stringify({
          method: request.method,
          url: request.url,
          headers: request.headers,
          body,
        }),
  );
}

/** A server with its proxy, and a phone whose bearers are not shaped unless a test says so. */
export async function withProxy(config = {}, time = undefined) {
  const server = await ownServer({ proxyPort: 0, ...config }, time);
  const phone = await server.phone();
  await phone.patch('world/bearers', { wlan: UNSHAPED, wcdma: UNSHAPED });
  return { server, phone, proxy: new URL(server.running.proxyUrl) };
}

export function curlThrough(context, proxy, credentials) {
  const program = needProgram(context, 'curl');
  const common = [
    '--disable',
    '--silent',
    '--noproxy',
    '',
    '--proxy',
    proxy.origin,
    ...(credentials ? ['--proxy-user', credentials] : []),
  ];
  const outcome = ['--write-out', '%{stderr}%{http_code} %{http_connect}'];

  return (...args) =>
    new Promise((resolve) => {
      execFile(
        program,
        [...common, ...outcome, ...args],
        { maxBuffer: 1e8 },
        (error, body, codes) => {
          const [status, connectStatus] = codes.split(' ').map(Number);
          resolve({ exitCode: error?.code ?? 0, status: status || connectStatus, body });
        },
      );
    });
}

/** Asks for a tunnel to a new origin, and gives both ends of it once it stands. */
export async function tunnel(proxy, phone) {
  const origin = createTcpServer({ allowHalfOpen: true });
  const address = await listening(origin);
  const client = connect({ port: proxy.port, host: '127.0.0.1', allowHalfOpen: true }).on(
    'error',
    () => {},
  );
  onTestFinished(() => client.destroy());
  client.write(
    `CONNECT ${address} HTTP/1.1\r\nProxy-Authorization: Basic ${btoa(`${phone.id}:`)}\r\n\r\n`,
  );

  const [[far], [greeting]] = await Promise.all([once(origin, 'connection'), once(client, 'data')]);
  expect(String(greeting)).toContain('200');
  return { client: client.pause(), far };
}

export function counter(socket) {
  const seen = { bytes: 0 };
  socket.on('data', (chunk) => {
    seen.bytes += chunk.length;
  });
  socket.resume();
  return seen;
}

/** Each is a full turn of the server, in which it would have passed on whatever it could. */
export async function someTurns(phone) {
  for (let turn = 0; turn < 5; turn++) {
    await phone.get();
  }
}

export function clientOf(port, options = {}) {
  const client = connect({ port, host: '127.0.0.1', ...options }).on('error', () => {});
  onTestFinished(() => client.destroy());
  return client;
}

/** Resolves with the code of the error that a socket closes with, if any. */
export function closing(socket) {
  return new Promise((resolve) => socket.once('close', () => resolve(socket.errored?.code)));
}

/** For a program that cannot pick one itself. */
export async function freePort() {
  const probe = createTcpServer();
  const port = Number((await listening(probe)).split(':')[1]);
  await once(probe.close(), 'close');
  return port;
}
