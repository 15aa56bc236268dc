import { once } from 'node:events';
import { isIP, type Socket } from 'node:net';
import tls from 'node:tls';
import type { HttpProxy } from '../domain/connectivity/method-proxy.js';
import { CONNECT_TIMEOUT, DialError, dial } from './dial.js';
import { type OutboundPolicy, refusalThroughProxy } from './outbound-policy.js';
import { tunnel } from './tunnel.js';

export interface Endpoint {
  address: string;
  port: number;
  isSecure: boolean;
  proxy?: HttpProxy;
}

/** Without the brackets that an IPv6 address has in a URL. */
function bare(address: string): string {
  return address.replace(/^\[|\]$/g, '');
}

/** Dials under one policy, with TLS where it is asked for. */
export class Dialler {
  private secureContext?: tls.SecureContext;

  constructor(
    private readonly policy: OutboundPolicy,
    /** Certificate authorities to trust beside Node's own, as PEM. */
    private readonly authorities?: string,
  ) {}

  /** Fails with a DialError. It never falls back from TLS to plain TCP, and the certificate must match the address. */
  async connect(to: Endpoint, signal: AbortSignal) {
    const { port, proxy } = to;
    const host = bare(to.address);
    const plain = await this.firstHop(to, signal);
    if (proxy) {
      await tunnel(plain, proxy, { host, port }, signal);
    }
    return to.isSecure ? this.secure(plain, host, signal) : plain;
  }

  /** A plain socket to the endpoint's proxy if it has one, and else to the endpoint itself. */
  async firstHop({ address, port, proxy }: Endpoint, signal: AbortSignal): Promise<Socket> {
    if (!proxy) {
      return dial(this.policy, address, port, signal);
    }
    const refusal = refusalThroughProxy(this.policy, bare(address), port);
    if (refusal !== undefined) {
      throw new DialError('policy', refusal);
    }
    try {
      return await dial(this.policy, proxy.address, proxy.port, signal);
    } catch (error) {
      throw error instanceof DialError
        ? new DialError(error.reason, `The proxy cannot be reached: ${error.message}`)
        : error;
    }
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
