import { on, once } from 'node:events';
import { onTestFinished } from 'vitest';
import WebSocket from 'ws';
import { checkMessage } from './contract.js';

/** A real WebSocket whose messages are awaited one by one, and checked against the contract. */
export async function openSocket(url, token, { protocols, ...options } = {}) {
  const headers = { ...(token && { authorization: `Bearer ${token}` }), ...options.headers };
  const socket = new WebSocket(url.replace('http', 'ws'), protocols, { ...options, headers });
  const messages = on(socket, 'message', { close: ['close'] });
  const closed = new Promise((resolve) => socket.once('close', resolve));
  onTestFinished(() => socket.terminate());
  await once(socket, 'open');

  /** Undefined once the socket has closed. */
  async function next() {
    const { value, done } = await messages.next();
    if (done) {
      return undefined;
    }
    const message = JSON.parse(value[0]);
    checkMessage(message);
    return message;
  }

  async function take(count) {
    const taken = [];
    while (taken.length < count) {
      const message = await next();
      if (!message) {
        break;
      }
      taken.push(message);
    }
    return taken;
  }

  return { socket, closed, next, take, rest: () => take(Infinity), greeting: await next() };
}
