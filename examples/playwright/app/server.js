// The courier app's back end. It serves the page, takes proofs of delivery, and sends messages.
import { EventEmitter, once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { WebSocketServer } from 'ws';

const FILES = { '/': ['index.html', 'text/html'], '/app.js': ['app.js', 'text/javascript'] };

export async function startDepot() {
  const depot = new EventEmitter();
  // By URL, since an upload that the app has given up on may still arrive beside its repeat.
  const proofs = new Map();
  const messages = [];

  async function serve(request, response) {
    if (request.method === 'PUT' && request.url.startsWith('/proofs/')) {
      depot.emit('uploadBegun');
      const photo = await buffer(request);
      proofs.set(request.url, { bytes: photo.length });
      response.writeHead(204).end();
    } else if (Object.hasOwn(FILES, request.url)) {
      const [name, type] = FILES[request.url];
      const content = await readFile(new URL(name, import.meta.url));
      response.writeHead(200, { 'content-type': type }).end(content);
    } else {
      response.writeHead(404).end();
    }
  }

  const server = createServer((request, response) =>
    serve(request, response).catch(() => depot.emit('uploadBroken')),
  );
  const sockets = new WebSocketServer({ server, path: '/dispatch' });
  sockets.on('connection', (socket, request) => {
    const after = Number(new URL(request.url, 'http://depot').searchParams.get('after'));
    socket.on('error', () => socket.terminate());
    for (const message of messages.slice(after)) {
      socket.send(message);
    }
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  return Object.assign(depot, {
    url: `http://127.0.0.1:${server.address().port}`,
    proofs: () => [...proofs.values()],
    dispatch(message) {
      messages.push(message);
      for (const socket of sockets.clients) {
        socket.send(message);
      }
    },
    close() {
      server.close();
      server.closeAllConnections();
    },
  });
}
