import { AllEventsQuery, EventQuery, listEvents } from '../device/events/subscriptions.js';
import { HandsetError } from '../domain/common/errors.js';
import { Page } from '../domain/common/paging.js';
import { Count, Strict } from '../domain/common/schema.js';
import { Event } from '../domain/events.js';
import { ANY_APP, D, operation, type RouteGroup } from './operation.js';

export const eventRoutes: RouteGroup = {
  name: 'Events',
  description: "A phone's event log as a list, a long poll or a stream, and all phones' events.",
  operations: [
    operation({
      id: 'listEvents',
      method: 'GET',
      path: `${D}/events`,
      summary: 'List, await or subscribe to events',
      description:
        '`wait` makes it a long poll, and an upgrade a WebSocket with the same filters. `Accept: text/event-stream` gives server-sent events, which resume from `Last-Event-ID`.',
      access: ANY_APP,
      subscribes: 'device',
      query: EventQuery.properties,
      reply: Strict({
        ...Page(Event).properties,
        seq: Count('Pass it as `after` to hear what follows this page.'),
      }),
      handle: ({ device, query, hangUp }) => listEvents(device, query, hangUp()),
    }),
    operation({
      id: 'streamAllEvents',
      method: 'GET',
      path: '/v1/events',
      summary: "Hear every device's events, from now on",
      description:
        "Upgrade to a WebSocket, or send `Accept: text/event-stream`. Each device's events keep their order. A reader that falls 8 MB behind is sent a problem, and closed.",
      access: 'tester',
      subscribes: 'all',
      query: AllEventsQuery.properties,
      handle() {
        const detail =
          'This is a stream, not a list. Upgrade to a WebSocket, or send "Accept: text/event-stream".';
        throw new HandsetError('KErrArgument', detail);
      },
    }),
  ],
};
