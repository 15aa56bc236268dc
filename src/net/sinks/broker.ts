import type { Message } from '../../domain/sinks/schema.js';
import { ANSWER_TIMEOUT, type Transport, unanswered } from './transport.js';

/** One connection to a broker. It calls `lose` when it breaks, and closes when `signal` aborts. */
export type Connect = (signal: AbortSignal, lose: (error: Error) => void) => Promise<Transport>;

/**
 * Keeps one connection, and makes another when a message finds it broken. The clients' own
 * reconnection stays off, because it would dial past the outbound policy and resend out of order.
 */
export function overOneConnection(connect: Connect, closed: AbortSignal): Transport {
  let current: Connection | undefined;
  closed.addEventListener('abort', () => current?.lose(closed.reason));

  return {
    send(message) {
      if (!current || current.isLost) {
        current = new Connection(connect);
      }
      return current.send(message);
    },
  };
}

class Connection {
  private readonly ending = new AbortController();
  private readonly waiting = new Set<(error: Error) => void>();
  private readonly opening: Promise<Transport>;

  constructor(connect: Connect) {
    this.opening = connect(this.ending.signal, (error) => this.lose(error));
    this.opening.catch((error) => this.lose(error));
  }

  get isLost(): boolean {
    return this.ending.signal.aborted;
  }

  send(message: Message): Promise<void> {
    const timeout = setTimeout(() => this.lose(unanswered()), ANSWER_TIMEOUT);
    const sending = new Promise<void>((resolve, reject) => {
      this.waiting.add(reject);
      this.opening
        .then((transport) => transport.send(message))
        .then(resolve, reject)
        .finally(() => this.waiting.delete(reject));
    });
    return sending.finally(() => clearTimeout(timeout));
  }

  lose(error: Error): void {
    for (const reject of this.waiting) {
      reject(error);
    }
    this.waiting.clear();
    this.ending.abort(error);
  }
}
