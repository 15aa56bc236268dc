import { once } from 'node:events';
import { isIP, type Socket } from 'node:net';
import tls from 'node:tls';
import { CONNECT_TIMEOUT, DialError, dial } from './dial.js';
import type { OutboundPolicy } from './outbound-policy.js';

export interface Endpoint {
  address: string;
  port: number;
  isSecure: boolean;
}

/** Dials under one policy, with TLS where it is asked for. */
export class Dialler {
  private secureContext?: tls.SecureContext;

  constructor(
    private readonly policy: OutboundPolicy,
    /** Certificate authorities to trust beside Node's own, as PEM. */
    private readonly authorities?: string,
  ) {}

  /** Fails with a DialError. There is no way down from TLS, and the certificate must match the address. */
  async connect(to: Endpoint, signal: AbortSignal) {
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
