import { once } from 'node:events';
import http from 'node:http';
import { connect } from 'node:net';
import { onTestFinished } from 'vitest';

/**
 * An HTTP proxy for the current test. It records each request line, and leads every name to loopback,
 * so a host that exists nowhere can be reached only through it.
 */
export async function startHttpProxy({ login } = {}) {
  const proxy = { asked: [] };
  const wanted = login && `Basic ${Buffer.from(login).toString('base64')}`;
  const sockets = [];

  const server = http.createServer((request, response) => {
    const { method, url, headers } = request;
    const { 'proxy-authorization': given, ...passed } = headers;
    proxy.asked.push(`${method} ${url}`);
    if (given !== wanted) {
      response.writeHead(407, { 'proxy-authenticate': 'Basic realm="Gate"' }).end();
      return;
    }
    const { port, pathname, search } = new URL(url);
    const to = { host: '127.0.0.1', port, method, path: pathname + search, headers: passed };
    const onward = http.request(to, (reply) => {
      reply.pipe(response.writeHead(reply.statusCode, reply.headers));
    });
    request.pipe(onward.on('error', () => response.destroy()));
  });

  server.on('connect', ({ url, headers }, socket) => {
    proxy.asked.push(`CONNECT ${url}`);
    sockets.push(socket.on('error', () => {}));
    if (headers['proxy-authorization'] !== wanted) {
      socket.end('HTTP/1.1 407 Proxy Authentication Required\r\n\r\n');
      return;
    }
    const onward = connect(Number(url.split(':').at(-1)), '127.0.0.1', () => {
      socket.write('HTTP/1.1 200 OK\r\n\r\n');
      socket.pipe(onward).pipe(socket);
    });
    sockets.push(onward.on('error', () => socket.destroy()));
  });

  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    server.close().closeAllConnections();
    for (const socket of sockets) {
      socket.destroy();
    }
  });
  const attributes = { proxyServerName: '127.0.0.1', proxyPortNumber: server.address().port };
  return Object.assign(proxy, { attributes });
}
