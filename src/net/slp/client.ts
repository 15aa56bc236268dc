import { once } from 'node:events';
import { isIP, type Socket } from 'node:net';
import { connect, createSecureContext, rootCertificates, type SecureContext } from 'node:tls';
import { DialError, dial } from '../dial.js';
import type { OutboundPolicy } from '../outbound-policy.js';
import { REPLY_TIMEOUT } from './framing.js';

export interface SlpAddress {
  address: string;
  port: number;
  isSecure: boolean;
}

/** How phones reach location servers other than the built-in one. */
export class SlpDialler {
  private secureContext?: SecureContext;

  constructor(
    private readonly policy: OutboundPolicy,
    /** The operator's certificate authorities, as PEM. */
    private readonly authorities?: string,
  ) {}

  /** Fails with a DialError. There is no way down from TLS, and the certificate must match the address. */
  async connect({ address, port, isSecure }: SlpAddress, signal: AbortSignal): Promise<Socket> {
    const plain = await dial(this.policy, address, port, signal);
    if (!isSecure) {
      return plain;
    }

    this.secureContext ??= createSecureContext({
      ca: this.authorities && [...rootCertificates, this.authorities],
    });
    const servername = isIP(address) ? undefined : address;
    const socket = connect({
      socket: plain,
      host: address,
      servername,
      secureContext: this.secureContext,
    });
    const timedOut = new DialError(
      'timeout',
      `${address} did not finish the TLS handshake in time.`,
    );
    const timeout = setTimeout(() => socket.destroy(timedOut), REPLY_TIMEOUT);
    try {
      await once(socket, 'secureConnect', { signal });
      return socket;
    } catch (error) {
      socket.on('error', () => {}).destroy();
      const { reason, message } = error as Error & { reason?: string };
      throw error === timedOut
        ? timedOut
        : new DialError('tls', `TLS with ${address} failed: ${reason ?? message}`);
    } finally {
      clearTimeout(timeout);
    }
  }
}
