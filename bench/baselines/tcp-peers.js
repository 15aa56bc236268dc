// An origin that sends as many bytes as it is asked for, or with a port, a bare TCP pipe to it.
import { connect, createServer } from 'node:net';
import { pipeline } from 'node:stream';

const BLOCK = Buffer.alloc(64 * 1024);
const target = Number(process.argv[2]);

function* blocks(size) {
  for (let left = size; left > 0; left -= BLOCK.length) {
    yield BLOCK.subarray(0, left);
  }
}

const server = createServer((socket) => {
  if (target) {
    pipeline(socket, connect(target, '127.0.0.1'), socket, () => {});
  } else {
    socket.once('data', (size) => pipeline(blocks(Number(size)), socket, () => {}));
  }
});
server.listen(0, '127.0.0.1', () => console.log(`http://127.0.0.1:${server.address().port}`));
