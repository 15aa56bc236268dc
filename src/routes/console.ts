import staticFiles from '@fastify/static';
import type { FastifyInstance } from 'fastify';
import { packagePath } from '../package.js';

const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "connect-src 'self'",
  // A widget's picture needs the token, so it is fetched first and shown from memory.
  "img-src 'self' blob:",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
  // With no policy to make trusted HTML, no string can become markup.
  "require-trusted-types-for 'script'",
  "trusted-types 'none'",
].join('; ');

/** Serves the built console. Its files hold no data, so they need no token. */
export async function serveConsole(app: FastifyInstance): Promise<void> {
  await app.register(async (scope) => {
    await scope.register(staticFiles, { root: packagePath('dist/console'), serve: false });

    scope.addHook('onRequest', (_request, reply, done) => {
      reply.header('content-security-policy', POLICY);
      reply.header('x-content-type-options', 'nosniff');
      done();
    });

    scope.get('/', (_request, reply) => reply.sendFile('index.html'));

    // An asset's name has a hash of its content, so it never changes.
    scope.get<{ Params: { name: string } }>('/assets/:name(^[\\w-]+\\.\\w+$)', (request, reply) =>
      reply.sendFile(`assets/${request.params.name}`, { maxAge: '1y', immutable: true }),
    );
  });
}
