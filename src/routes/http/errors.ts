import type { IncomingMessage } from 'node:http';
import type { Socket } from 'node:net';
import { Readable } from 'node:stream';
import { finished } from 'node:stream/promises';
import type { ConnectionError, FastifyError, FastifyReply, FastifyRequest } from 'fastify';
import { HandsetError, problemOf } from '../../domain/common/errors.js';

const RETRY_SECONDS = 5;

export function sendProblem(error: unknown, request: FastifyRequest, reply: FastifyReply): void {
  const problem = problemOf(translate(error));
  if (problem.status === 500) {
    request.log.error({ err: error }, 'A request failed.');
  }
  if (problem.status === 401) {
    reply.header('www-authenticate', 'Bearer');
  }
  if (problem.status === 503) {
    reply.header('retry-after', RETRY_SECONDS);
  }

  const text = JSON.stringify(problem);
  reply.code(problem.status).type('application/problem+json');
  if (reply.raw.shouldKeepAlive || request.raw.complete || request.ws) {
    reply.send(text);
  } else {
    reply.header('content-length', Buffer.byteLength(text));
    reply.send(Readable.from(untilReceived(text, request.raw)));
  }
}

/**
 * Closing while the client still sends would reset the connection, and Python's urllib reads nothing
 * until it has sent all. So the refusal goes at once, but ends only when the request has.
 */
async function* untilReceived(text: string, request: IncomingMessage): AsyncGenerator<string> {
  yield text;
  await finished(request.resume()).catch(() => {});
}

/** Gives Fastify's own refusals our shape. */
function translate(error: unknown): unknown {
  const { statusCode = 500, message } = error as Partial<FastifyError>;
  return statusCode < 500 ? new HandsetError('KErrArgument', `${message}.`) : error;
}

/** Answers what Node refuses before it has become a request, so there is only a socket to write to. */
export function refuseConnection(error: ConnectionError, socket: Socket): void {
  if (!socket.writable || error.code === 'ECONNRESET') {
    socket.destroy();
    return;
  }
  const problem = problemOf(translateConnectionError(error));
  const body = JSON.stringify(problem);
  const head = [
    `HTTP/1.1 ${problem.status} ${problem.title}`,
    'Connection: close',
    'Content-Type: application/problem+json',
    `Content-Length: ${Buffer.byteLength(body)}`,
  ];
  socket.end(`${head.join('\r\n')}\r\n\r\n${body}`, () => socket.destroy());
}

function translateConnectionError({ code }: ConnectionError): HandsetError {
  switch (code) {
    case 'HPE_HEADER_OVERFLOW':
      return new HandsetError('KErrTooBig', 'The URL and the headers take at most 16 kB together.');
    case 'ERR_HTTP_REQUEST_TIMEOUT':
      return new HandsetError('KErrTimedOut', 'The request took too long to arrive.');
    default:
      return new HandsetError('KErrArgument', 'This is not a plain HTTP request.');
  }
}
