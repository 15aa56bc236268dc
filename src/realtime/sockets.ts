import type { Writable } from 'node:stream';
import type { WebSocket } from '@fastify/websocket';
import { checkCursor } from '../device/engine/event-log.js';
import type { DeviceHandle } from '../device/engine/handle.js';
import { type EventQuery, selectEvents } from '../device/events/subscriptions.js';
import { HandsetError, problemOf } from '../domain/common/errors.js';
import type { SystemClock } from '../domain/common/system-clock.js';
import { milliseconds } from '../domain/common/time.js';
import { Outbox } from './outbox.js';
import { Subscription } from './subscription.js';

export interface SocketOptions {
  /** Real seconds between pings. */
  heartbeat: number;
  systemClock: SystemClock;
  report(error: unknown): void;
}

const MAX_SOCKETS = 20_000;

/** Every open WebSocket, and one heartbeat for them all. */
export class Sockets {
  /** Whether each socket has shown life since the last ping. */
  private readonly open = new Map<WebSocket, boolean>();
  private readonly outbox = new Outbox();
  private cancelBeat?: () => void;

  constructor(private readonly options: SocketOptions) {}

  get count(): number {
    return this.open.size;
  }

  /** A bad query is told on the socket, because a browser cannot read a refused upgrade. */
  subscribe(
    socket: WebSocket,
    connection: Writable,
    device: DeviceHandle,
    readQuery: () => EventQuery,
  ): void {
    this.track(socket);
    const fail = (error: unknown) => this.fail(socket, error);

    try {
      if (this.count > MAX_SOCKETS) {
        throw new HandsetError('KErrServerBusy', `At most ${MAX_SOCKETS} sockets can be open.`);
      }
      const query = readQuery();
      const { selection, cursor } = device.read((phone) => {
        const selection = selectEvents(phone, query);
        const cursor = query.after ?? phone.lastSeq;
        checkCursor(phone, selection.channels, cursor);
        return { selection, cursor };
      });

      const { systemClock } = this.options;
      const sending = () => this.outbox.hold(connection);
      const drained = () => this.noteLife(socket);
      const hooks = { systemClock, sending, drained, fail };
      new Subscription(socket, device, selection, cursor, hooks).start();
    } catch (error) {
      fail(error);
    }
  }

  /** For sockets that have not answered a shutdown's close frame. */
  terminateAll(): void {
    for (const socket of this.open.keys()) {
      socket.terminate();
    }
  }

  private track(socket: WebSocket): void {
    this.open.set(socket, true);
    this.scheduleBeat();

    socket.on('pong', () => this.noteLife(socket));
    socket.on('message', () => {
      // Answering a client that writes but never reads would grow the buffer without bound.
      if (socket.bufferedAmount === 0) {
        const detail = 'This socket only sends events. Send commands over REST.';
        sendProblem(socket, new HandsetError('KErrNotSupported', detail));
      }
    });
    socket.once('close', () => {
      this.open.delete(socket);
      if (this.open.size === 0) {
        this.cancelBeat?.();
        this.cancelBeat = undefined;
      }
    });
  }

  private noteLife(socket: WebSocket): void {
    if (this.open.has(socket)) {
      this.open.set(socket, true);
    }
  }

  private scheduleBeat(): void {
    const { systemClock, heartbeat } = this.options;
    this.cancelBeat ??= systemClock.after(milliseconds(heartbeat), () => this.beat());
  }

  private beat(): void {
    for (const [socket, isAlive] of this.open) {
      if (isAlive) {
        this.open.set(socket, false);
        socket.ping();
      } else {
        socket.terminate();
      }
    }
    this.cancelBeat = undefined;
    this.scheduleBeat();
  }

  private fail(socket: WebSocket, error: unknown): void {
    if (!(error instanceof HandsetError)) {
      this.options.report(error);
    }
    const { status, title } = sendProblem(socket, error);
    socket.close(4000 + status, title);
  }
}

function sendProblem(socket: WebSocket, error: unknown) {
  const problem = problemOf(error);
  socket.send(JSON.stringify({ type: 'problem', ...problem }));
  return problem;
}
