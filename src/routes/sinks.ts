import { SINKS } from '../device/sinks/runtime.js';
import { Page, pageQuery } from '../domain/common/paging.js';
import { DeviceId } from '../domain/devices.js';
import { NewSink, Sink } from '../domain/sinks/schema.js';
import { NETWORK_USE } from './emissions.js';
import { type Context, operation, type RouteGroup } from './operation.js';

const sinksOf = ({ simulator }: Context) => simulator.engine.runtimeOf(SINKS);

const ONE = { path: '/v1/sinks/{id}', params: { id: DeviceId } };
const example = { params: { id: 'back-end' } };

export const sinkRoutes: RouteGroup = {
  name: 'Sinks',
  description: 'Deliver events to your back end, over HTTP, MQTT or NATS JetStream.',
  operations: [
    operation({
      id: 'createSink',
      method: 'POST',
      path: '/v1/sinks',
      summary: 'Send events to your back end',
      description:
        'Delivers matching events to a URL, from now on. Each arrives at least once, and in order for its phone, even across failures of the receiver and restarts of the server. A sink itself causes events only with `overPhone`, where each phone opens a connection and counts the bytes on it.',
      emits: NETWORK_USE,
      access: 'tester',
      body: NewSink,
      status: 201,
      reply: Sink,
      example: {
        body: {
          id: 'back-end',
          url: 'http://127.0.0.1:8080/events',
          label: 'team:delivery',
          template: { vehicle: '{deviceId}', at: '{time}', what: '{type}' },
        },
      },
      handle: (call) => sinksOf(call).create(call.body),
    }),
    operation({
      id: 'listSinks',
      method: 'GET',
      path: '/v1/sinks',
      summary: 'List sinks, oldest first',
      description:
        'Lists the sinks on this server, each with its counts and its latest error. Their secrets are left out.',
      access: 'tester',
      query: pageQuery,
      reply: Page(Sink),
      handle: (call) => sinksOf(call).list(call.query),
    }),
    operation({
      id: 'getSink',
      method: 'GET',
      ...ONE,
      summary: 'Read how far a sink has got',
      description:
        "Gives the sink's counts and its latest error. When `pending` is 0, every event so far has been delivered or dropped.",
      access: 'tester',
      reply: Sink,
      example,
      handle: (call) => sinksOf(call).get(call.params.id),
    }),
    operation({
      id: 'deleteSink',
      method: 'DELETE',
      ...ONE,
      summary: 'Delete a sink',
      description:
        'Stops the sink and deletes it. Events that are still pending are not delivered.',
      emits: [],
      access: 'tester',
      example,
      handle: (call) => sinksOf(call).delete(call.params.id),
    }),
  ],
};
