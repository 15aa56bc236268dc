import type { FastifyReply, FastifyRequest } from 'fastify';
import { HandsetError, quote } from '../../domain/common/errors.js';
import { closeMatch } from '../../domain/common/validation.js';
import type { Operation } from '../operation.js';

/** Tells a wrong method from a wrong path. */
export function refuseRoute(request: FastifyRequest, reply: FastifyReply, all: Operation[]): never {
  const operations = all.filter(({ unlisted }) => !unlisted);
  const [path = ''] = request.url.split('?');
  const asked = path.replace(/(?<=.)\/$/, '').split('/');

  const methods = operations
    .filter((operation) => mismatchesOf(operation, asked)?.length === 0)
    .flatMap(({ method }) => (method === 'GET' ? ['GET', 'HEAD'] : [method]));
  if (methods.length > 0) {
    const allowed = [...new Set(methods)].sort().join(', ');
    reply.header('allow', allowed);
    const detail = `${quote(path)} takes ${allowed}, and not ${request.method}.`;
    throw new HandsetError('KErrNotSupported', detail, { status: 405 });
  }

  const preferred = operations.filter(({ method }) => method === request.method);
  const meant = nearest(preferred, asked) ?? nearest(operations, asked);
  const hint = meant ? `Did you mean "${meant.method} ${meant.path}"?` : '/docs lists them all.';
  const detail = `There is no route ${quote(`${request.method} ${path}`)}. ${hint}`;
  throw new HandsetError('KErrNotFound', detail);
}

/** The words of a route that a path has otherwise. Nothing if their lengths differ. */
function mismatchesOf({ path }: Operation, asked: string[]) {
  const words = path.split('/');
  if (words.length !== asked.length) {
    return undefined;
  }
  return words
    .map((word, index) => ({ word, given: asked[index] ?? '' }))
    .filter(({ word, given }) => word !== given && !word.startsWith('{'));
}

/** A route whose words are each right or nearly so, or that lacks only its version. */
function nearest(operations: Operation[], asked: string[]): Operation | undefined {
  const versioned = asked.toSpliced(1, 0, 'v1');
  return operations.find(
    (operation) =>
      mismatchesOf(operation, versioned)?.length === 0 ||
      mismatchesOf(operation, asked)?.every(({ word, given }) => closeMatch(given, [word])),
  );
}
