import type { Socket } from 'node:net';
import type { ConnectionError, FastifyError, FastifyReply, FastifyRequest } from 'fastify';
import { HandsetError, problemOf } from '../../domain/errors.js';
import { MEGABYTE } from '../../domain/sizes.js';

export function sendProblem(error: unknown, request: FastifyRequest, reply: FastifyReply): void {
  const problem = problemOf(translate(error, request));
  if (problem.status === 500) {
    request.log.error({ err: error }, 'A request failed.');
  }
  if (problem.status === 401) {
    reply.header('www-authenticate', 'Bearer');
  }
  if (problem.status === 413) {
    // Closing while the client still sends would reset the connection before it reads this.
    reply.removeHeader('connection');
  }
  reply.code(problem.status).type('application/problem+json').send(JSON.stringify(problem));
}

/** Gives Fastify's own refusals our shape. */
function translate(error: unknown, request: FastifyRequest): unknown {
  const { code, statusCode = 500, message } = error as Partial<FastifyError>;
  if (code === 'FST_ERR_CTP_BODY_TOO_LARGE') {
    const detail = `The body is over this route's limit of ${request.routeOptions.bodyLimit / MEGABYTE} MB.`;
    return new HandsetError('KErrTooBig', detail, { status: 413 });
  }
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
