import { Type } from 'typebox';
import { AllEventsQuery, EventQuery } from '../../device/events/subscriptions.js';
import { eventTypes } from '../../device/services.js';
import { Problem } from '../../domain/common/errors.js';
import { Strict } from '../../domain/common/schema.js';
import { Event, type EventType, Subscribed } from '../../domain/events.js';
import { CLOSINGS } from '../../realtime/subscription.js';
import { D } from '../operation.js';
import { Components } from './components.js';

const DESCRIPTION = [
  'One socket is one subscription, to the events of one device or of all. Commands go over REST.',
  'A token travels as `Authorization: Bearer`, or as the subprotocols `handset, bearer.TOKEN`.',
  '',
  'After a `problem` that ends it, a socket closes with 4000 plus the status. Other close codes:',
  '',
  ...Object.values(CLOSINGS).map(({ code, reason }) => `- ${code}: ${reason}`),
].join('\n');

export function buildAsyncApi(version: string): object {
  const components = new Components();
  const messages: Record<string, object> = {
    subscribed: { summary: 'Always the first message.', payload: components.refer(Subscribed) },
    problem: {
      summary: 'The subscription was refused or has fallen off the log, or the client spoke.',
      payload: components.refer(Strict({ type: Type.Literal('problem'), ...Problem.properties })),
    },
  };
  for (const event of eventTypes) {
    messages[`${event.channel}.${event.type}`] = messageOf(event, components);
  }

  const names = Object.keys(messages);
  const inChannel = names.map((name) => [name, { $ref: `#/components/messages/${name}` }]);
  const { wait: _wait, limit: _limit, cursor: _cursor, ...query } = EventQuery.properties;

  return {
    asyncapi: '3.0.0',
    info: { title: 'Handset events', version, description: DESCRIPTION, license: { name: 'MIT' } },
    defaultContentType: 'application/json',
    servers: { local: { host: '127.0.0.1:6060', protocol: 'ws' } },
    channels: {
      events: {
        address: `${D}/events`,
        parameters: { device: { description: 'The id of a device.', examples: ['default'] } },
        bindings: { ws: { method: 'GET', query: components.refer(Strict(query)) } },
        messages: Object.fromEntries(inChannel),
      },
      allEvents: {
        address: '/v1/events',
        bindings: { ws: { method: 'GET', query: components.refer(AllEventsQuery) } },
        messages: Object.fromEntries(inChannel),
      },
    },
    operations: {
      sendEvents: {
        action: 'send',
        summary: 'The server sends each event once, in order.',
        channel: { $ref: '#/channels/events' },
      },
      sendAllEvents: {
        action: 'send',
        summary: "The server sends every device's events as they happen, in order for each device.",
        channel: { $ref: '#/channels/allEvents' },
      },
    },
    components: { messages, schemas: components.schemas },
  };
}

function messageOf({ channel, type, summary, data, needs }: EventType, components: Components) {
  const names = { channel: Type.Literal(channel), type: Type.Literal(type) };
  return {
    summary,
    ...(needs && { description: `An app hears it only with ${needs}.` }),
    payload: components.refer(Strict({ ...Event.properties, ...names, data })),
  };
}
