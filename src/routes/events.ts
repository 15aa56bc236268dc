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
        'Lists what has happened on the phone, oldest first. To hear only what is new, pass the `seq` of the last reply as `after`, and add `wait` to hold the reply until there is an event. The same URL is also a WebSocket. With `Accept: text/event-stream` it gives server-sent events, which resume from `Last-Event-ID`. An app gets only the events that are meant for it.',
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
        'Streams the events of all phones as they happen, in order for each phone. Upgrade to a WebSocket, or send `Accept: text/event-stream`. The reply never ends, so this page cannot show it. A reader that falls 8 MB behind is sent an error, and its stream is closed.',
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
