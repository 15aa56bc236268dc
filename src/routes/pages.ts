// The console and the API reference. Their plugins take a sixth of the time to start, and most
// servers never show a page, so they are in an app of their own that is made on first use.
import Fastify, { type FastifyInstance } from 'fastify';
import { HandsetError, quote } from '../domain/common/errors.js';
import { sendProblem } from './http/errors.js';

const PATHS = ['/', '/assets/:name', '/docs', '/docs/*'];

/** The main app's hooks still run first, so its checks and headers apply to the pages too. */
export function servePages(app: FastifyInstance): void {
  let pages: Promise<FastifyInstance> | undefined;

  for (const path of PATHS) {
    app.get(path, async (request, reply) => {
      pages ??= buildPages(app);
      const { routing } = await pages;
      for (const [name, value] of Object.entries(reply.getHeaders())) {
        reply.raw.setHeader(name, value ?? '');
      }
      reply.hijack();
      routing(request.raw, reply.raw);
    });
  }
}

async function buildPages(app: FastifyInstance): Promise<FastifyInstance> {
  const { serveConsole } = await import('./console.js');
  const { serveReference } = await import('./reference/index.js');

  const pages = Fastify({
    exposeHeadRoutes: false,
    childLoggerFactory: () => app.log,
    routerOptions: { ignoreTrailingSlash: true },
  });
  pages.setErrorHandler(sendProblem);
  pages.setNotFoundHandler(({ url }) => {
    throw new HandsetError('KErrNotFound', `There is no page ${quote(url)}.`);
  });
  await serveReference(pages);
  await serveConsole(pages);
  await pages.ready();
  return pages;
}
