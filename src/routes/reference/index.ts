import swagger from '@fastify/swagger';
import swaggerUi from '@fastify/swagger-ui';
import type { FastifyInstance } from 'fastify';
import { contracts } from '../contracts/index.js';
import { filterOperations, resolveLocally } from './plugins.js';

/** Tighter than Swagger UI's own, so that the first screen shows the main groups. */
const STYLE = `
.swagger-ui .info { margin: 20px 0 0; }
.swagger-ui .info .main { margin: 0; }
.swagger-ui .scheme-container { margin: 0; padding: 0; background: none; box-shadow: none; }
.swagger-ui .scheme-container .schemes > .schemes-server-container { display: none; }
.swagger-ui .scheme-container .schemes .auth-wrapper { margin-left: auto; }
.swagger-ui input.operation-filter { display: block; width: min(100% - 40px, 1420px); margin: 8px auto; }
.swagger-ui .opblock-tag { margin: 0; padding: 6px 10px; font-size: 18px; }
.swagger-ui .opblock-tag > a { flex: 0 0 min(230px, 35%); }
.swagger-ui .opblock-tag small p { margin: 4px 0; }
.swagger-ui .operation-tag-content { padding-top: 12px; }
.swagger-ui .renderedMarkdown code { padding: 1px 4px; }
`;

/** Serves Swagger UI at /docs. */
export async function serveReference(app: FastifyInstance): Promise<void> {
  // The plugin asks for the document when it is first read, so the console does not wait for it.
  await app.register(swagger, { openapi: {}, transformObject: () => contracts.openapi });
  await app.register(swaggerUi, {
    routePrefix: '/docs',
    theme: { title: 'Handset API', css: [{ filename: 'handset.css', content: STYLE }] },
    uiConfig: {
      layout: 'BaseLayout',
      docExpansion: 'none',
      defaultModelsExpandDepth: 0,
      filter: true,
      tryItOutEnabled: true,
      plugins: [resolveLocally, filterOperations],
    },
  });
}
