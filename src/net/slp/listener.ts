// The built-in SLP on real sockets, for clients outside this server.

import { randomBytes } from 'node:crypto';
import { createServer, type Server, type Socket } from 'node:net';
import { createServer as createTlsServer } from 'node:tls';
import { LRUCache } from 'lru-cache';
import { MEGABYTE } from '../../domain/common/sizes.js';
import type { SystemClock } from '../../domain/common/system-clock.js';
import { instant, MINUTE } from '../../domain/common/time.js';
import type { Pdu } from '../../domain/supl/asn1/ulp.js';
import { findCell, type SlpSettings } from '../../domain/supl/cell-table.js';
import { acceptedVers, buildInit, type InitRequest } from '../../domain/supl/initiation.js';
import { encodePlace } from '../../domain/supl/positions.js';
import type { SlpState } from '../../domain/supl/rows.js';
import { decodeHeader, decodeUlp, encodeUlp } from '../../formats/supl/ulp.js';
import { CodecError } from '../../formats/uper/bits.js';
import type { KeyPair } from './certificate.js';
import { REPLY_TIMEOUT, readPdus } from './framing.js';
import { pauseOf } from './lpp.js';
import { end, type SlpContext } from './positioning.js';
import {
  answerAsSlp,
  resumeAsSlp,
  type SlpSession,
  type SlpStep,
  stateAfterInit,
} from './responder.js';

const MAX_CLIENTS = 10_000;
const MAX_SESSIONS = 100_000;
/** How long a connection may rest between the fixes of a trigger. */
const LONGEST_REST = 10 * MINUTE;
/** A client that sends without reading is dropped with this many bytes unsent. */
const MOST_UNSENT = MEGABYTE;

export class SlpServer {
  /** They outlive connections, because a trigger reconnects for each fix and an INIT comes before any. */
  private readonly sessions = new LRUCache<string, SlpState>({
    maxSize: MAX_SESSIONS,
    sizeCalculation: () => 1,
  });
  private readonly servers: Server[] = [];
  private readonly clients = new Set<Socket>();

  constructor(
    private readonly sources: { settings(): SlpSettings; skyAt: SlpContext['skyAt'] },
    private readonly options: { systemClock: SystemClock; report(error: unknown): void },
  ) {}

  /** A server that is not listening yet. With a key pair it speaks TLS. */
  createServer(keyPair?: KeyPair): Server {
    const serve = (socket: Socket) => this.serve(socket);
    const server = keyPair
      ? createTlsServer({ ...keyPair, handshakeTimeout: REPLY_TIMEOUT }, serve).on(
          'tlsClientError',
          (_error, socket) => socket.destroy(),
        )
      : createServer(serve);
    server.maxConnections = MAX_CLIENTS;
    server.on('connection', (socket: Socket) => {
      this.clients.add(socket.setNoDelay());
      socket.once('close', () => this.clients.delete(socket));
    });
    this.servers.push(server);
    return server;
  }

  /** An INIT for the caller to deliver. The client that answers it must key `ver` with this address. */
  makeInit(request: InitRequest): Buffer {
    const { address } = this.sources.settings();
    const pdu = buildInit(request, {
      sessionID: randomBytes(4).toString('hex'),
      slpId: { fqdn: address },
    });
    const bytes = encodeUlp(pdu);
    const state = stateAfterInit(
      pdu,
      acceptedVers(bytes, address),
      request.trigger && { start: 0, ...request.trigger },
    );
    this.sessions.set(state.sessionId, state);
    return bytes;
  }

  async close(): Promise<void> {
    const closed = this.servers.map((server) => new Promise((resolve) => server.close(resolve)));
    for (const socket of this.clients) {
      socket.destroy();
    }
    await Promise.all(closed);
  }

  private serve(socket: Socket): void {
    const { systemClock, report } = this.options;
    let cancelWait = systemClock.after(REPLY_TIMEOUT, () => socket.destroy());

    /** Sends what the server has to say, and plans what it will do if the client stays silent. */
    const act = (think: () => SlpStep) => {
      cancelWait();
      try {
        const { session, replies } = think();
        const bytes = Buffer.concat(replies.map(encodeUlp));
        if (!session || socket.writableLength > MOST_UNSENT) {
          socket.end(bytes);
          cancelWait = systemClock.after(REPLY_TIMEOUT, () => socket.destroy());
          return;
        }
        socket.write(bytes);
        cancelWait = systemClock.after(patienceOf(session.state), () =>
          act(() => this.afterSilence(session)),
        );
      } catch (error) {
        report(error);
        socket.destroy();
      }
    };

    socket.on('error', () => {}).once('close', () => cancelWait());
    readPdus(socket, systemClock, (bytes) => act(() => this.answer(bytes)));
  }

  private answer(bytes: Buffer): SlpStep {
    let request: Pdu;
    try {
      request = decodeUlp(bytes);
    } catch (error) {
      const header = decodeHeader(bytes);
      const message = end(error instanceof CodecError ? error.reason : 'systemFailure');
      return { replies: header ? [{ ...header, message }] : [] };
    }

    const id = request.sessionID.slpSessionID?.sessionID ?? '';
    return this.remember(id, answerAsSlp(this.sessions.get(id), request, this.context()));
  }

  private afterSilence(session: SlpSession): SlpStep {
    const step =
      pauseOf(session.state) === undefined
        ? { replies: [{ ...session.header, message: end('unspecified') }] }
        : resumeAsSlp(session, this.context());
    return this.remember(session.state.sessionId, step);
  }

  private remember(id: string, step: SlpStep): SlpStep {
    if (step.session) {
      this.sessions.set(step.session.state.sessionId, step.session.state);
    } else if (step.replies[0]?.message.msSUPLEND?.statusCode !== 'invalidSessionId') {
      this.sessions.delete(id);
    }
    return step;
  }

  private context(): SlpContext {
    const settings = this.sources.settings();
    const { address, time, defaultPosition } = settings;
    const now = time ? instant(time) : this.options.systemClock.now();
    return {
      now,
      address,
      newSessionId: () => randomBytes(4).toString('hex'),
      findCell: (locationId) => findCell(settings, locationId),
      guess: ({ position }) =>
        position ?? (defaultPosition ? encodePlace(defaultPosition, now) : undefined),
      skyAt: this.sources.skyAt,
    };
  }
}

/** How long a client may stay silent. */
function patienceOf(state: SlpState): number {
  const isResting = state.isTriggered && state.awaiting === 'posInit';
  return pauseOf(state) ?? (isResting ? LONGEST_REST : REPLY_TIMEOUT);
}
