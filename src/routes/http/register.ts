import type { FastifyInstance, FastifyReply, FastifyRequest, RouteOptions } from 'fastify';
import { Type } from 'typebox';
import { failAsPlanned, hasFault } from '../../device/faults.js';
import type { DeviceHandle } from '../../device/handle.js';
import { HandsetError, quote } from '../../domain/errors.js';
import { Strict } from '../../domain/schema.js';
import { MEGABYTE } from '../../domain/sizes.js';
import { suggest, validator } from '../../domain/validation.js';
import type { Sockets } from '../../realtime/sockets.js';
import { type Context, Download, type Operation, successStatus } from '../operation.js';
import { type AccessSettings, authorizer, tokenOf } from './access.js';
import { sendProblem } from './errors.js';
import { parseJsonBody } from './json-body.js';

declare module 'fastify' {
  interface FastifyRequest {
    device: DeviceHandle;
    charset: string | undefined;
  }
}

export interface Wiring {
  context: Context;
  sockets: Sockets;
  access: AccessSettings;
}

const NO_BYTES = new Uint8Array();

/** Serves each operation: access, then validation, then its handler. */
export function registerOperations(app: FastifyInstance, operations: Operation[], wiring: Wiring) {
  const { simulator } = wiring.context;
  const authorize = authorizer(simulator, wiring.access);

  app.decorateRequest('device');
  app.decorateRequest('charset');
  app.removeAllContentTypeParsers();
  app.addContentTypeParser('*', { parseAs: 'buffer' }, (_request, body, done) => done(null, body));

  for (const operation of operations) {
    app.route({
      method: operation.method,
      url: operation.path.replace(/\{(\w+)\}/g, ':$1'),
      bodyLimit: operation.bodyLimit ?? MEGABYTE,
      // Health checkers ask with HEAD. For all routes it would only slow the start.
      exposeHeadRoute: operation.access === 'public',
      config: { operationId: operation.id },

      // Before the body is read, so that a stranger cannot make the server buffer one.
      onRequest(request, _reply, done) {
        const { device: deviceId = '' } = request.params as { device?: string };
        const tokenHash = authorize(tokenOf(request.headers), operation, deviceId);
        request.device = simulator.device({ deviceId, tokenHash });
        if (request.ws) {
          checkUpgrade(operation, request.device);
        }
        ignoreContentType(request);
        done();
      },
      ...handlersOf(operation, wiring),
    });
  }

  app.setNotFoundHandler((request) => {
    throw noSuchRoute(request, operations);
  });
}

/** A refusal before the upgrade is a problem that any client can show. */
function checkUpgrade(operation: Operation, device: DeviceHandle): void {
  if (!operation.subscribes) {
    const detail = 'This route is no WebSocket. Only /v1/devices/{device}/events is.';
    throw new HandsetError('KErrArgument', detail);
  }
  device.read(() => {});
}

function handlersOf(operation: Operation, wiring: Wiring) {
  const checkParams = validator(Type.Object(operation.params ?? {}), { fromText: true });
  const checkQuery = validator(Strict(operation.query ?? {}), { fromText: true });
  const checkBody = validator(operation.body ?? Strict({}));
  const status = successStatus(operation);
  const isJson = operation.method !== 'GET' && !operation.uploads;
  const { simulator, metrics, contracts } = wiring.context;

  const handlers: Pick<RouteOptions, 'handler' | 'wsHandler'> = {
    // Not async, because a read can be answered without the cost of a promise.
    handler(request, reply) {
      const bytes = (request.body as Uint8Array | undefined) ?? NO_BYTES;
      const call = {
        simulator,
        metrics,
        contracts,
        device: request.device,
        params: checkParams(request.params),
        query: checkQuery(request.query),
        body: isJson ? checkBody(parseJsonBody(bytes)) : undefined,
        upload: { bytes, charset: request.charset },
        hangUp: () => signalOf(reply),
      };
      const result = hasFault(call.device, operation.id)
        ? failAsPlanned(call.device, operation.id).then(() => operation.handle(call))
        : operation.handle(call);

      const fail = (error: unknown) => sendProblem(error, request, reply);
      function answer(value: unknown): void {
        try {
          send(reply.code(status), value);
        } catch (error) {
          fail(error);
        }
      }

      if (result instanceof Promise) {
        result.then(answer, fail);
      } else {
        // The reads of one turn are answered together, which wakes a client once and not for each.
        setImmediate(answer, result);
      }
    },
  };

  if (operation.subscribes) {
    handlers.wsHandler = (socket, request) => {
      wiring.sockets.subscribe(socket, request.socket, request.device, () =>
        checkQuery(request.query),
      );
    };
  }
  return handlers;
}

function send(reply: FastifyReply, result: unknown): void {
  if (!(result instanceof Download)) {
    reply.send(result);
    return;
  }
  if (result.fileName) {
    reply.header('content-disposition', dispositionOf(result.fileName));
  }
  reply.type(result.mediaType).header('x-content-type-options', 'nosniff').send(result.content);
}

/** RFC 6266: a name that any client can read, then the true one if that differs. */
function dispositionOf(fileName: string): string {
  const plain = fileName.replace(/[^\w .,()+=@~-]/gu, '_');
  const percent = (mark: string) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`;
  const exact = encodeURIComponent(fileName).replace(/['()*]/g, percent);
  return `attachment; filename="${plain}"${plain === fileName ? '' : `; filename*=UTF-8''${exact}`}`;
}

/** A body is read by its route and its content, so that plain `curl -d` works. */
function ignoreContentType(request: FastifyRequest): void {
  const { headers } = request.raw;
  if (headers['content-type'] !== undefined) {
    request.charset = /;\s*charset="?([\w.:-]+)/i.exec(headers['content-type'])?.[1];
    headers['content-type'] = 'application/octet-stream';
  }
}

function signalOf(reply: FastifyReply): AbortSignal {
  const controller = new AbortController();
  reply.raw.once('close', () => controller.abort());
  return controller.signal;
}

function noSuchRoute(request: FastifyRequest, operations: Operation[]): HandsetError {
  const [path = ''] = request.url.split('?');
  const asked = `${request.method} ${path}`;
  const routes = operations.map((operation) => `${operation.method} ${operation.path}`);
  const hint = suggest(asked.replace(/(\/v1\/devices\/)[^/]+/, '$1{device}'), routes);
  return new HandsetError('KErrNotFound', `There is no route ${quote(asked)}. ${hint}`);
}
