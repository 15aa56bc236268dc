import { addAbortSignal } from 'node:stream';
import { rootCertificates } from 'node:tls';
import { jetstream } from '@nats-io/jetstream';
import { connect } from '@nats-io/transport-node';
import { quote } from '../../domain/common/errors.js';
import { Undeliverable } from '../../domain/sinks/schema.js';
import { overOneConnection } from './broker.js';
import { ANSWER_TIMEOUT, type Line, type Transport } from './transport.js';

/** What a message takes beside its body, with room to spare. */
const HEADER_BYTES = 200;
const LONGEST_GREETING = 65_536;

export function openNats(line: Line): Transport {
  const { receiver, authorities } = line;
  const { address, user, password } = receiver;

  return overOneConnection(async (signal, lose) => {
    const { server, needsTls } = await probe(line, signal);
    const ca = authorities && [...rootCertificates, authorities].join('\n');
    // The certificate must match the name in the URL, and not the address that is dialled.
    const tls = { ca, host: address.replace(/^\[|\]$/g, '') };
    const connection = await connect({
      servers: server,
      name: 'handset',
      ...(password ? { user, pass: password } : { token: user || undefined }),
      tls: needsTls ? tls : null,
      resolve: false,
      reconnect: false,
      ignoreClusterUpdates: true,
      noAsyncTraces: true,
      timeout: ANSWER_TIMEOUT,
    });
    if (signal.aborted) {
      await connection.close();
    }
    signal.addEventListener('abort', () => void connection.close());
    void connection.closed().then((error) => lose(error ?? new Error('NATS hung up.')));

    const streams = jetstream(connection, { timeout: ANSWER_TIMEOUT });
    return {
      async send({ id, address: subject, body }) {
        const most = connection.info?.max_payload ?? Infinity;
        if (Buffer.byteLength(body) + HEADER_BYTES > most) {
          throw new Undeliverable(`The event is over this NATS server's ${most} bytes.`);
        }
        await streams.publish(subject, body, { msgID: id }).catch((error: Error) => {
          throw error.name === 'JetStreamNotEnabled'
            ? new Error(`No JetStream stream takes the subject ${quote(subject)}. Create one.`)
            : error;
        });
      },
    };
  }, line.signal);
}

/**
 * The client cannot be handed a socket. So one is dialled under the outbound policy first, and the
 * client is given the very address that passed.
 */
async function probe({ receiver, dialler }: Line, signal: AbortSignal) {
  const socket = addAbortSignal(signal, await dialler.connect(receiver, signal));
  const { remoteAddress, remoteFamily } = socket;
  const host = remoteFamily === 'IPv6' ? `[${remoteAddress}]` : remoteAddress;

  let greeting = '';
  for await (const chunk of socket) {
    greeting += chunk;
    if (greeting.includes('\n') || greeting.length > LONGEST_GREETING) {
      break;
    }
  }
  if (!greeting.startsWith('INFO ')) {
    throw new Error('The receiver did not greet as a NATS server does.');
  }
  return { server: `${host}:${receiver.port}`, needsTls: /"tls_required": ?true/.test(greeting) };
}
