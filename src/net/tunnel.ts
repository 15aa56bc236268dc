// Going through an HTTP proxy.
import { once } from 'node:events';
import { type IncomingMessage, request } from 'node:http';
import { isIPv6, type Socket } from 'node:net';
import type { HttpProxy } from '../domain/connectivity/method-proxy.js';
import { CONNECT_TIMEOUT, DialError } from './dial.js';

export function proxyHeaders({ authorization }: HttpProxy): Record<string, string> {
  return authorization ? { 'proxy-authorization': authorization } : {};
}

/** Asks the proxy at the far end of a socket to join it to a host. Fails with a DialError. */
export async function tunnel(
  socket: Socket,
  proxy: HttpProxy,
  to: { host: string; port: number },
  signal: AbortSignal,
): Promise<void> {
  const path = `${isIPv6(to.host) ? `[${to.host}]` : to.host}:${to.port}`;
  const name = `The proxy ${proxy.address} port ${proxy.port}`;
  const timedOut = new DialError('timeout', `${name} did not answer in time.`);
  const timeout = setTimeout(() => socket.destroy(timedOut), CONNECT_TIMEOUT);

  try {
    const asking = request({
      method: 'CONNECT',
      path,
      headers: { host: path, connection: 'keep-alive', ...proxyHeaders(proxy) },
      createConnection: () => socket,
    });
    asking.on('error', () => {}).end();
    const [{ statusCode = 0 }, , early] = (await once(asking, 'connect', { signal })) as [
      IncomingMessage,
      Socket,
      Buffer,
    ];
    if (statusCode < 200 || statusCode > 299) {
      throw new DialError('refused', `${name} answered ${statusCode} when asked for ${path}.`);
    }
    socket.unshift(early);
  } catch (error) {
    socket.on('error', () => {}).destroy();
    signal.throwIfAborted();
    throw error instanceof DialError
      ? error
      : new DialError('unreachable', `${name} gave no HTTP reply: ${(error as Error).message}`);
  } finally {
    clearTimeout(timeout);
  }
}
