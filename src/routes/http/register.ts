import type { FastifyInstance, FastifyReply, FastifyRequest, RouteOptions } from 'fastify';
import { Type } from 'typebox';
import { authorizer } from '../../device/apps/authorize.js';
import type { DeviceHandle } from '../../device/engine/handle.js';
import { Spool } from '../../device/engine/spool.js';
import { failAsPlanned, hasFault } from '../../device/faults/service.js';
import { parseJson } from '../../domain/common/json.js';
import { Strict } from '../../domain/common/schema.js';
import { MEGABYTE } from '../../domain/common/sizes.js';
import { SECOND } from '../../domain/common/time.js';
import { validator } from '../../domain/common/validation.js';
import type { Sockets } from '../../realtime/sockets.js';
import { type Context, type Operation, successStatus, Upload } from '../operation.js';
import { type AccessSettings, tokenOf } from './access.js';
import { readBody } from './body.js';
import { sendProblem } from './errors.js';
import { readLargeJson } from './json-body.js';
import { refuseRoute } from './no-route.js';
import { hangUpSignalOf, reportProgress, send } from './replies.js';
import {
  checkUpgrade,
  feedOf,
  resumedQuery,
  serveEventStream,
  wantsEventStream,
} from './streams.js';

declare module 'fastify' {
  interface FastifyRequest {
    device: DeviceHandle;
    /** As the client sent it. */
    contentType: string | undefined;
  }
}

export interface Wiring {
  context: Context;
  sockets: Sockets;
  access: AccessSettings;
  /** Seconds between signs of life. */
  heartbeat: number;
}

const NO_UPLOAD = new Upload(Spool.of(Buffer.alloc(0)));

/** Serves each operation: access, then validation, then its handler. */
export function registerOperations(app: FastifyInstance, operations: Operation[], wiring: Wiring) {
  const { simulator } = wiring.context;
  const authorize = authorizer(simulator.engine.db, wiring.access.token);

  app.decorateRequest('device');
  app.decorateRequest('contentType');
  // Handlers read their own bodies.
  app.removeAllContentTypeParsers();
  app.addContentTypeParser('*', (_request, _body, done) => done(null));

  for (const operation of operations) {
    app.route({
      method: operation.method,
      url: operation.path.replace(/\{(\w+)\}/g, ':$1'),
      config: { operationId: operation.id },

      // Before the body is read, so that a stranger cannot make the server buffer one.
      onRequest(request, _reply, done) {
        const { device: deviceId = '' } = request.params as { device?: string };
        const tokenHash = authorize(tokenOf(request.headers), operation, deviceId);
        request.device = simulator.device({ deviceId, tokenHash });
        if (request.ws) {
          checkUpgrade(operation, request);
        }
        hideContentType(request);
        done();
      },
      ...handlersOf(operation, wiring),
    });
  }

  app.setNotFoundHandler((request, reply) => refuseRoute(request, reply, operations));
}

function handlersOf(operation: Operation, wiring: Wiring) {
  const checkParams = validator(Type.Object(operation.params ?? {}), { fromText: true });
  const checkQuery = validator(Strict(operation.query ?? {}), { fromText: true });
  const checkBody = validator(operation.body ?? Strict({}));
  const status = successStatus(operation);
  const { simulator, metrics, contracts } = wiring.context;
  const { budget, options } = simulator.engine;

  function handle(request: FastifyRequest, reply: FastifyReply, upload: Upload, json?: unknown) {
    const call = {
      simulator,
      metrics,
      contracts,
      device: request.device,
      params: checkParams(request.params),
      query: checkQuery(request.query),
      body: json === undefined ? undefined : checkBody(json),
      upload,
      hangUp: () => hangUpSignalOf(reply),
    };
    return hasFault(call.device, operation.id)
      ? failAsPlanned(call.device, operation.id).then(() => operation.handle(call))
      : operation.handle(call);
  }

  async function handleWithBody(request: FastifyRequest, reply: FastifyReply) {
    const upload = await readBody(
      request.raw,
      request.contentType,
      operation.bodyLimit ?? MEGABYTE,
    );
    try {
      if (operation.uploads) {
        return await handle(request, reply, upload);
      }
      const json =
        upload.file.size > MEGABYTE
          ? await readLargeJson(upload, budget, operation.isLazy)
          : parseJson(upload.bytes);
      return await handle(request, reply, upload, json);
    } finally {
      upload.file.close();
    }
  }

  const handlers: Pick<RouteOptions, 'handler' | 'wsHandler'> = {
    // Not async, because a read can be answered without the cost of a promise.
    handler(request, reply) {
      if (operation.subscribes && wantsEventStream(request)) {
        const query = resumedQuery(operation, request, checkQuery(request.query));
        serveEventStream(reply, feedOf(operation, request, query, wiring.sockets), wiring.sockets);
        return;
      }

      const fail = (error: unknown) => sendProblem(error, request, reply);
      function answer(value: unknown): void {
        try {
          send(reply.code(status), value);
        } catch (error) {
          fail(error);
        }
      }

      const result =
        operation.method === 'GET'
          ? handle(request, reply, NO_UPLOAD)
          : handleWithBody(request, reply);
      if (!(result instanceof Promise)) {
        // The reads of one turn are answered together, which wakes a client once and not for each.
        setImmediate(answer, result);
      } else if (request.headers.prefer?.includes('processing')) {
        const stop = reportProgress(reply, options.systemClock, wiring.heartbeat * SECOND);
        result.finally(stop).then(answer, fail);
      } else {
        result.then(answer, fail);
      }
    },
  };

  if (operation.subscribes) {
    handlers.wsHandler = (socket, request) => {
      wiring.sockets.serveSocket(socket, request.socket, () =>
        feedOf(operation, request, checkQuery(request.query), wiring.sockets),
      );
    };
  }
  return handlers;
}

/** A body is read by its route and its content, so Fastify must not refuse a type that it dislikes. */
function hideContentType(request: FastifyRequest): void {
  const { headers } = request.raw;
  request.contentType = headers['content-type'];
  if (request.contentType !== undefined) {
    headers['content-type'] = 'application/octet-stream';
  }
}
