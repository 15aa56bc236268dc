import { lookup } from 'node:dns/promises';
import { once } from 'node:events';
import { connect, isIP, type Socket } from 'node:net';
import tls from 'node:tls';
import { quote } from '../domain/errors.js';
import { type OutboundPolicy, refusalOf } from './outbound-policy.js';

const CONNECT_TIMEOUT = 10_000;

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

/** Dials under one policy, with TLS where it is asked for. */
export class Dialler {
  private secureContext?: tls.SecureContext;

  constructor(
    private readonly policy: OutboundPolicy,
    /** Certificate authorities to trust beside Node's own, as PEM. */
    private readonly authorities?: string,
  ) {}

  /** Fails with a DialError. The certificate must match the address. */
  async connect(to: { address: string; port: number; isSecure: boolean }, signal: AbortSignal) {
    const plain = await dial(this.policy, to.address, to.port, signal);
    return to.isSecure ? this.secure(plain, to.address.replace(/^\[|\]$/g, ''), signal) : plain;
  }

  private async secure(plain: Socket, host: string, signal: AbortSignal): Promise<tls.TLSSocket> {
    this.secureContext ??= tls.createSecureContext({
      ca: this.authorities && [...tls.rootCertificates, this.authorities],
    });
    const { secureContext } = this;
    const servername = isIP(host) ? undefined : host;
    const socket = tls.connect({ socket: plain, host, servername, secureContext });
    const timedOut = new DialError('timeout', `${host} did not finish the TLS handshake in time.`);
    const timeout = setTimeout(() => socket.destroy(timedOut), CONNECT_TIMEOUT);

    try {
      await once(socket, 'secureConnect', { signal });
      return socket;
    } catch (error) {
      socket.on('error', () => {}).destroy();
      const { reason, message } = error as Error & { reason?: string };
      const failed = new DialError('tls', `TLS with ${host} failed: ${reason ?? message}`);
      throw error === timedOut ? timedOut : failed;
    } finally {
      clearTimeout(timeout);
    }
  }
}
