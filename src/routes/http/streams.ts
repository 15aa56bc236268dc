// Turns a request for events into a WebSocket or into server-sent events.
import type { OutgoingHttpHeaders } from 'node:http';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { HandsetError, quote } from '../../domain/common/errors.js';
import { EVENT_STREAM } from '../../realtime/outlets.js';
import type { Feed, Sockets } from '../../realtime/sockets.js';
import type { Operation } from '../operation.js';

/** A refusal before the upgrade is a problem that any client can show. */
export function checkUpgrade({ subscribes }: Operation, request: FastifyRequest): void {
  if (!subscribes) {
    const detail =
      'This route is no WebSocket. Only /v1/devices/{device}/events and /v1/events are.';
    throw new HandsetError('KErrArgument', detail);
  }
  if (subscribes === 'device') {
    request.device.read(() => {});
  }
}

export function feedOf(
  { subscribes }: Operation,
  { device }: FastifyRequest,
  query: object,
  sockets: Sockets,
): Feed {
  return subscribes === 'device'
    ? sockets.feedOfDevice(device, query)
    : sockets.feedOfAll(device.engine, query);
}

export function wantsEventStream({ headers }: FastifyRequest): boolean {
  return headers.accept?.toLowerCase().includes(EVENT_STREAM) ?? false;
}

/** An EventSource reconnects to the URL that it began with, so its header must win over `after`. */
export function resumedQuery({ subscribes }: Operation, request: FastifyRequest, query: object) {
  const last = String(request.headers['last-event-id'] ?? '');
  if (last === '') {
    return query;
  }
  if (subscribes === 'all') {
    const detail = 'The stream of all devices is live, and cannot resume. Use a sink for that.';
    throw new HandsetError('KErrArgument', detail);
  }
  if (!/^\d{1,15}$/.test(last)) {
    const detail = `Last-Event-ID must be the seq of an event, and not ${quote(last)}.`;
    throw new HandsetError('KErrArgument', detail);
  }
  return { ...query, after: Number(last) };
}

export function serveEventStream(reply: FastifyReply, feed: Feed, sockets: Sockets): void {
  reply.hijack();
  sockets.serveEventStream(reply.raw, reply.getHeaders() as OutgoingHttpHeaders, feed);
}
