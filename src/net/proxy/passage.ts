// A client's socket and an origin's, joined over a phone's link. The proxy and forwards both use it.
import { once } from 'node:events';
import type { Socket } from 'node:net';
import { HandsetError } from '../../domain/common/errors.js';
import { dial } from '../dial.js';
import type { OutboundPolicy } from '../outbound-policy.js';
import { Flow, type Tripwire } from './flow.js';
import type { Link } from './link.js';

/** One stream's use of a link. */
export interface Lease {
  link: Link;
  /** Its jitter and loss follow from this. */
  streamName: string;
  tripwire?: Tripwire;
  /** What the client is to meet when the connection is gone. */
  lost(): Error;
  release(): void;
}

/** An open socket to an origin, and what its traffic must pass through. */
export interface Passage {
  origin: Socket;
  uplink: Flow;
  downlink: Flow;
}

/** A failure that the client meets as a reset socket, never as a reply. */
export class Reset extends HandsetError {
  constructor(detail: string) {
    super('KErrDisconnected', detail);
  }
}

/** A reset, because an orderly close could pass for the end of a reply. */
export function reset(client: Socket): void {
  if (!client.destroyed) {
    client.resetAndDestroy();
  }
}

/** Dials an origin over a lease, and ends it all when the client or the link goes. */
export async function withPassage(
  { link, streamName, tripwire, lost, release }: Lease,
  client: Socket,
  to: { policy: OutboundPolicy; host: string; port: number; isTunnel: boolean },
  use: (passage: Passage) => Promise<void>,
): Promise<void> {
  const stream = new AbortController();
  const { signal } = stream;
  // A tunnel that both sides closed in good order may still have bytes on their way.
  const leave = () => (to.isTunnel && client.writableFinished) || stream.abort();
  const cut = () => stream.abort(lost());
  const trip = async () => {
    await tripwire?.trip().catch((error) => stream.abort(error));
    signal.throwIfAborted();
  };
  client.on('close', leave);
  link.signal.addEventListener('abort', cut);

  const uplink = new Flow(link, 'uplink', signal, streamName);
  const downlink = new Flow(
    link,
    'downlink',
    signal,
    streamName,
    tripwire && { ...tripwire, trip },
  );
  let origin: Socket | undefined;
  try {
    if (link.signal.aborted) {
      cut();
    }
    if (client.destroyed) {
      leave();
    }
    await uplink.handshake();
    origin = await dial(to.policy, to.host, to.port, signal);
    origin.on('error', () => {});
    signal.throwIfAborted();
    const aborted = once(signal, 'abort').then(() => signal.throwIfAborted());
    await Promise.race([use({ origin, uplink, downlink }), aborted]);
  } catch (error) {
    // A link that lets nothing pass does not bring bad news either.
    await link.whileHeld(signal).catch(() => {});
    throw signal.aborted ? signal.reason : error;
  } finally {
    link.signal.removeEventListener('abort', cut);
    client.off('close', leave);
    stream.abort();
    origin?.destroy();
    release();
  }
}

/** Carries each way until that way is closed. */
export async function splice(client: Socket, { origin, uplink, downlink }: Passage): Promise<void> {
  await Promise.all([uplink.relay(client, origin), downlink.relay(origin, client)]);
}
