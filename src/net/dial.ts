import { lookup } from 'node:dns/promises';
import { once } from 'node:events';
import { connect, type Socket } from 'node:net';
import { quote } from '../domain/common/errors.js';
import { type OutboundPolicy, refusalOf } from './outbound-policy.js';

export const CONNECT_TIMEOUT = 10_000;

export class DialError extends Error {
  constructor(
    readonly reason: 'dns' | 'policy' | 'refused' | 'timeout' | 'unreachable' | 'tls',
    message: string,
  ) {
    super(message);
  }
}

/** Connects to the very address that the policy passed, so a name cannot change in between. */
export async function dial(
  policy: OutboundPolicy,
  host: string,
  port: number,
  signal: AbortSignal,
): Promise<Socket> {
  const name = host.replace(/^\[(.*)\]$/, '$1');
  const resolved = await lookup(name, { all: true }).catch(() => []);
  let failure = new DialError('dns', `The name ${quote(name)} cannot be resolved.`);

  for (const { address } of resolved) {
    signal.throwIfAborted();
    const refusal = refusalOf(policy, address, port);
    const outcome =
      refusal === undefined
        ? await attempt(address, port, signal)
        : new DialError('policy', refusal);
    if (!(outcome instanceof DialError)) {
      return outcome;
    }
    // That an allowed address failed says more than that another was not allowed.
    failure = outcome.reason === 'policy' && failure.reason !== 'dns' ? failure : outcome;
  }
  throw failure;
}

async function attempt(
  address: string,
  port: number,
  signal: AbortSignal,
): Promise<Socket | DialError> {
  const socket = connect({ host: address, port, allowHalfOpen: true, noDelay: true });
  const timedOut = new DialError('timeout', `${address} port ${port} did not answer in time.`);
  const timeout = setTimeout(() => socket.destroy(timedOut), CONNECT_TIMEOUT);

  try {
    await once(socket, 'connect', { signal });
    return socket;
  } catch (error) {
    socket.destroy();
    signal.throwIfAborted();
    if (error === timedOut) {
      return timedOut;
    }
    const { code } = error as NodeJS.ErrnoException;
    return code === 'ECONNREFUSED'
      ? new DialError('refused', `${address} port ${port} refused the connection.`)
      : new DialError('unreachable', `${address} port ${port} cannot be reached (${code}).`);
  } finally {
    clearTimeout(timeout);
  }
}
