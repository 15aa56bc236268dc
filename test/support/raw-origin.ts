import { once } from 'node:events';
import { createServer } from 'node:net';
import { onTestFinished } from 'vitest';

/** A server that answers each request's head with these exact pieces, and then closes. */
export async function startRawOrigin(...pieces) {
  const origin = { heads: [] };
  const sockets = [];
  const server = createServer((socket) => {
    let head = '';
    sockets.push(socket.on('error', () => {}));
    socket.on('data', async function take(chunk) {
      head += chunk.toString('latin1');
      if (head.includes('\r\n\r\n')) {
        socket.off('data', take);
        origin.heads.push(head);
        for (const piece of pieces) {
          await new Promise((written) => socket.write(piece, () => setImmediate(written)));
        }
        socket.end();
      }
    });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    server.close();
    for (const socket of sockets) {
      socket.destroy();
    }
  });
  return Object.assign(origin, { url: `http://127.0.0.1:${server.address().port}/` });
}

const PAGE = 'Content-Type: text/html\r\nContent-Length: 20\r\n\r\n<title>Hello</title>';

export const replyWith = (...lines) => `${['HTTP/1.1 200 OK', ...lines].join('\r\n')}\r\n${PAGE}`;

/** Replies that curl and browsers read. Each has the header `X-Note: a b` and the title Hello. */
export const LOOSE_REPLIES = [
  ['bare line feeds', [replyWith('X-Note: a b').replaceAll('\r', '')]],
  ['mixed line ends, byte by byte', [...replyWith('X-Note: a b\nX-Other: c')]],
  ['a space before a colon', [replyWith('X-Note \t: a b')]],
  ['a folded header', [replyWith('X-Note: a', '\t b')]],
  ['a head of 60 kB', [replyWith(`X-Large: ${'x'.repeat(60_000)}`, 'X-Note: a b')]],
  ['two thousand headers', [replyWith(...Array(2100).fill('A: b'), 'X-Note: a b')]],
  ['a 100 that nobody asked for', [`HTTP/1.1 100 Continue\n\n${replyWith('X-Note: a b')}`]],
];
