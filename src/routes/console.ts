import type { FastifyInstance } from 'fastify';

export async function serveConsole(app: FastifyInstance): Promise<void> {
  app.get('/', (_request, reply) => reply.redirect('/docs'));
}
