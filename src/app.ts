import websocket from '@fastify/websocket';
import Fastify, { type FastifyInstance, LogController } from 'fastify';
import type { Config } from './config.js';
import { Simulator } from './device/simulator.js';
import type { SystemClock } from './domain/common/system-clock.js';
import { MINUTE, SECOND } from './domain/common/time.js';
import { LogStream } from './log.js';
import type { OutboundPolicy } from './net/outbound-policy.js';
import { Sockets } from './realtime/sockets.js';
import { contracts } from './routes/contracts/index.js';
import { checkBrowserHeaders, isAllowed } from './routes/http/access.js';
import { refuseConnection, sendProblem } from './routes/http/errors.js';
import { Incoming, routeHeadAsGet } from './routes/http/incoming.js';
import { registerOperations } from './routes/http/register.js';
import { routeGroups } from './routes/index.js';
import { Metrics } from './routes/metrics/index.js';
import { servePages } from './routes/pages.js';

declare module 'fastify' {
  interface FastifyContextConfig {
    operationId?: string;
  }
}

/** This also bounds waits, and commands that queue behind bulk work. */
const MAX_CONNECTIONS = 50_000;

/** How long a shutdown waits for slow clients. */
const SHUTDOWN_GRACE = 3 * SECOND;

/** Assembles the whole server without listening. Closing the app closes the simulator. */
export async function buildApp(config: Config, systemClock: SystemClock, policy: OutboundPolicy) {
  const log = new LogStream();
  const app = Fastify({
    logger: { level: config.logLevel, stream: log },
    logController: new LogController({ disableRequestLogging: true }),
    // Nothing is logged that needs a request's id, and a logger for each would slow every read.
    childLoggerFactory: (logger) => logger,
    http: { IncomingMessage: Incoming },
    exposeHeadRoutes: false,
    rewriteUrl: routeHeadAsGet,
    frameworkErrors: sendProblem,
    clientErrorHandler: refuseConnection,
    // Operations validate for themselves, and Fastify's own compilers are slow to load.
    schemaController: {
      compilersFactory: { buildValidator: noCompiler, buildSerializer: noCompiler },
    },
    return503OnClosing: false,
    requestTimeout: 5 * MINUTE,
    routerOptions: { ignoreTrailingSlash: true, maxParamLength: 4096 },
  });
  app.server.maxConnections = MAX_CONNECTIONS;
  const report = (err: unknown) => app.log.error({ err }, 'Background work failed.');

  const { eventRetention, heartbeat } = config;
  const simulator = await Simulator.open(config.db, {
    eventRetention,
    settings: { ...config, policy },
    systemClock,
    report,
    warn: (message) => app.log.warn(message),
  });
  const sockets = new Sockets({ heartbeat, systemClock, report });
  const context = {
    simulator,
    metrics: new Metrics({ simulator, sockets, log }),
    contracts,
  };

  closeInOrder(app, simulator, sockets);
  app.setErrorHandler(sendProblem);
  await app.register(websocket, {
    options: {
      maxPayload: 4096,
      handleProtocols: (offered: Set<string>) => offered.has('handset') && 'handset',
    },
  });
  await guardAgainstBrowsers(app, config);
  observeRequests(app, context.metrics);

  const operations = routeGroups.flatMap((group) => group.operations);
  registerOperations(app, operations, { context, sockets, access: config, heartbeat });
  servePages(app);
  return { app, simulator };
}

function noCompiler(): never {
  throw new Error('Give this schema to an operation, and not to Fastify.');
}

function closeInOrder(app: FastifyInstance, simulator: Simulator, sockets: Sockets): void {
  app.addHook('preClose', async () => {
    simulator.engine.drain();

    // A keep-alive connection that falls idle after the server began to close would hold it open.
    const idle = setInterval(() => app.server.closeIdleConnections(), 10);
    const grace = setTimeout(() => {
      sockets.terminateAll();
      app.server.closeAllConnections();
    }, SHUTDOWN_GRACE);
    app.server.once('close', () => {
      clearInterval(idle);
      clearTimeout(grace);
    });
    idle.unref();
    grace.unref();
  });
  app.addHook('onClose', () => simulator.engine.close());
}

async function guardAgainstBrowsers(app: FastifyInstance, config: Config): Promise<void> {
  app.addHook('onRequest', (request, _reply, done) => {
    checkBrowserHeaders(request.headers, config);
    done();
  });

  if (config.allowOrigin.length > 0) {
    await app.register(import('@fastify/cors'), {
      origin: (origin, done) => done(null, origin !== undefined && isAllowed(origin, config)),
      methods: ['GET', 'HEAD', 'POST', 'PUT', 'PATCH', 'DELETE'],
    });
  }
}

function observeRequests(app: FastifyInstance, metrics: Metrics): void {
  app.addHook('onResponse', (request, { statusCode, elapsedTime }, done) => {
    const operation = request.routeOptions.config.operationId ?? 'other';
    metrics.observeRequest(operation, statusCode, elapsedTime);
    // Neither URL nor headers are logged, because a token could be in them.
    request.log.debug(
      { operation, device: request.device?.id, statusCode, elapsedTime },
      'Answered.',
    );
    done();
  });
}
