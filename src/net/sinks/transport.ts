import type { Receiver } from '../../domain/sinks/receiver.js';
import type { Message } from '../../domain/sinks/schema.js';
import type { Dialler } from '../dialler.js';

/** How long a receiver has to acknowledge a message, in milliseconds. */
export const ANSWER_TIMEOUT = 15_000;

export function unanswered(): Error {
  return new Error(`The receiver did not answer in ${ANSWER_TIMEOUT / 1000} seconds.`);
}

export interface Transport {
  /** Resolves once the receiver has acknowledged it. */
  send(message: Message): Promise<void>;
}

/** How a transport reaches its receiver. Aborting the signal closes it. */
export interface Line {
  receiver: Receiver;
  dialler: Dialler;
  /** Certificate authorities to trust beside Node's own, as PEM. */
  authorities?: string;
  signal: AbortSignal;
}
