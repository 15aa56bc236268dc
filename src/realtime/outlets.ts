// The two ways that events reach a reader: a WebSocket, and server-sent events.
import type { OutgoingHttpHeaders, ServerResponse } from 'node:http';
import type { Writable } from 'node:stream';
import type { WebSocket } from '@fastify/websocket';
import { HandsetError, type Problem, problemOf } from '../domain/common/errors.js';
import type { Outbox } from './outbox.js';

export const EVENT_STREAM = 'text/event-stream';

export interface Closing {
  code: number;
  reason: string;
}

export interface Outlet {
  readonly isOpen: boolean;
  /** The bytes that wait to be written. */
  readonly buffered: number;
  /** Whether the reader has shown life since the last ping. */
  isAlive: boolean;
  /** `seq` is where a reader can resume, in a stream that has such a place. */
  greet(seq?: number): void;
  send(message: Buffer, seq?: number, written?: () => void): void;
  ping(): void;
  close(closing: Closing): void;
  /** Says what is wrong, and closes. */
  fail(problem: Problem): void;
  terminate(): void;
  onClose(listener: () => void): void;
}

export class SocketOutlet implements Outlet {
  isAlive = true;

  constructor(
    private readonly socket: WebSocket,
    private readonly connection: Writable,
    private readonly outbox: Outbox,
  ) {
    socket.on('pong', () => {
      this.isAlive = true;
    });
    socket.on('message', () => {
      // Answering a client that writes but never reads would grow the buffer without bound.
      if (socket.bufferedAmount === 0) {
        const detail = 'This socket only sends events. Send commands over REST.';
        this.tell({ type: 'problem', ...problemOf(new HandsetError('KErrNotSupported', detail)) });
      }
    });
  }

  get isOpen(): boolean {
    return this.socket.readyState === this.socket.OPEN;
  }

  get buffered(): number {
    return this.socket.bufferedAmount;
  }

  greet(seq?: number): void {
    this.tell({ type: 'subscribed', seq });
  }

  send(message: Buffer, _seq?: number, written?: () => void): void {
    this.outbox.hold(this.connection);
    this.socket.send(message, { binary: false }, written);
  }

  ping(): void {
    this.socket.ping();
  }

  close({ code, reason }: Closing): void {
    this.socket.close(code, reason);
  }

  fail(problem: Problem): void {
    this.tell({ type: 'problem', ...problem });
    this.close({ code: 4000 + problem.status, reason: problem.title });
  }

  terminate(): void {
    this.socket.terminate();
  }

  onClose(listener: () => void): void {
    this.socket.once('close', listener);
  }

  private tell(message: object): void {
    this.socket.send(JSON.stringify(message));
  }
}

/** Events have no name, so that `onmessage` hears them all and nothing else. */
export class EventStreamOutlet implements Outlet {
  isAlive = true;

  constructor(
    private readonly response: ServerResponse,
    headers: OutgoingHttpHeaders,
  ) {
    response.writeHead(200, {
      ...headers,
      'content-type': EVENT_STREAM,
      'cache-control': 'no-store',
      // Without this, nginx holds events back until it has a buffer full.
      'x-accel-buffering': 'no',
      connection: 'close',
    });
    response.flushHeaders();
  }

  get isOpen(): boolean {
    return !this.response.writableEnded && !this.response.destroyed;
  }

  get buffered(): number {
    return this.response.writableLength;
  }

  greet(seq?: number): void {
    this.tell({ type: 'subscribed', seq }, seq);
  }

  send(message: Buffer, seq?: number, written?: () => void): void {
    this.write(`${idLine(seq)}data: ${message}\n\n`, written);
  }

  /** A reader cannot answer, so it shows life by taking what is written. */
  ping(): void {
    this.write(':\n\n', () => {
      this.isAlive = true;
    });
  }

  close(closing: Closing): void {
    this.tell({ type: 'closed', ...closing });
    this.response.end();
  }

  fail(problem: Problem): void {
    this.tell({ type: 'problem', ...problem });
    this.response.end();
  }

  terminate(): void {
    this.response.destroy();
  }

  onClose(listener: () => void): void {
    this.response.once('close', listener);
  }

  private tell(message: { type: string } & Record<string, unknown>, seq?: number): void {
    this.write(`event: ${message.type}\n${idLine(seq)}data: ${JSON.stringify(message)}\n\n`);
  }

  private write(text: string, written?: () => void): void {
    if (this.isOpen) {
      this.response.write(text, written);
    }
  }
}

function idLine(seq: number | undefined): string {
  return seq === undefined ? '' : `id: ${seq}\n`;
}
