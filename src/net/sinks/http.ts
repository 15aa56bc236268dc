import { errors, Pool } from 'undici';
import { Declined, type Message } from '../../domain/sinks/schema.js';
import { ANSWER_TIMEOUT, type Line, type Transport, unanswered } from './transport.js';

/** These say that the receiver as a whole is in trouble, although they are below 500. */
const OVERLOADED = [408, 429];

/** Redirects are not followed: they would send signed events somewhere that nobody chose. */
export function openHttp(
  { receiver, dialler, signal }: Line,
  connections: number,
  headersOf: (message: Message) => Record<string, string>,
): Transport {
  const { address, port, isSecure } = receiver;
  const pool = new Pool(`${isSecure ? 'https' : 'http'}://${address}:${port}`, {
    connections,
    headersTimeout: ANSWER_TIMEOUT,
    bodyTimeout: ANSWER_TIMEOUT,
    connect(_options, done) {
      dialler.connect(receiver, signal).then(
        (socket) => done(null, socket),
        (error) => done(error, null),
      );
    },
  });
  signal.addEventListener('abort', () => void pool.destroy());

  async function send(message: Message): Promise<void> {
    const { address: path, body } = message;
    const reply = await pool
      .request({ method: 'POST', path, headers: headersOf(message), body })
      .catch(explain);
    await reply.body.dump();

    const status = reply.statusCode;
    if (status >= 300) {
      const Failure = status >= 500 || OVERLOADED.includes(status) ? Error : Declined;
      throw new Failure(`The receiver answered ${status}.`);
    }
  }
  return { send };
}

function explain(error: unknown): never {
  if (error instanceof errors.SocketError) {
    throw new Error('The receiver closed the connection without an answer.');
  }
  throw error instanceof errors.HeadersTimeoutError ? unanswered() : error;
}
