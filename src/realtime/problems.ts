import { STATUS_CODES } from 'node:http';
import { errnoOf, HandsetError, type Problem } from '../domain/errors.js';

/** What a caller is told, over HTTP and on a socket alike. A bug's own message stays in the log. */
export function problemOf(error: unknown): Problem {
  const { status, code, message, errors } =
    error instanceof HandsetError
      ? error
      : new HandsetError('KErrGeneral', 'The server failed. Its log says why.', { status: 500 });
  const title = STATUS_CODES[status] ?? 'Error';
  return { title, status, code, errno: errnoOf(code), detail: message, errors };
}
