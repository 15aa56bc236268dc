// The two ends of a ULP socket, for tests that play the other side.
import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { onTestFinished } from 'vitest';
import { decodeUlp, encodeUlp } from '../../src/formats/supl/ulp.js';

async function* pdusOf(socket) {
  let pending = Buffer.alloc(0);
  try {
    for await (const chunk of socket) {
      pending = Buffer.concat([pending, chunk]);
      while (pending.length >= 2 && pending.length >= pending.readUInt16BE()) {
        yield pending.subarray(0, pending.readUInt16BE());
        pending = pending.subarray(pending.readUInt16BE());
      }
    }
  } catch {
    // A reset is a hang-up like any other.
  }
}

function peerOn(socket) {
  const pdus = pdusOf(socket.setNoDelay().on('error', () => {}));
  onTestFinished(() => socket.destroy());

  const peer = {
    socket,
    /** Everything that came, as hex. */
    received: [],
    /** The next PDU, or nothing once the other side has hung up. */
    async next() {
      const { value } = await pdus.next();
      if (value) {
        peer.received.push(value.toString('hex'));
        peer.last = decodeUlp(value);
      }
      return value && peer.last;
    },
    write: (bytes) => new Promise((resolve) => socket.write(bytes, resolve)),
    /** Answers the last PDU, under its version and session ids. */
    reply(message, changes = {}) {
      const slpSessionID = { sessionID: '00000001', slpId: { fqdn: 'localhost' } };
      const sessionID = { slpSessionID, ...peer.last.sessionID };
      return peer.write(encodeUlp({ version: peer.last.version, sessionID, message, ...changes }));
    },
  };
  return peer;
}

export async function dialSlp(port) {
  const socket = connect(port, '127.0.0.1');
  await once(socket, 'connect');
  return peerOn(socket);
}

/** A location server whose every move is made by the test. */
export async function scriptedSlp() {
  const server = createServer();
  const waiting = [];
  server.on('connection', (socket) => waiting.push(socket.on('error', () => {})));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());

  async function accept() {
    if (waiting.length === 0) {
      await once(server, 'connection');
    }
    return peerOn(waiting.shift());
  }
  return { port: server.address().port, accept };
}

/** A port that this test has just listened on and closed. */
export async function closedPort() {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}
