import { EventQuery, listEvents } from '../device/events/subscriptions.js';
import { Page } from '../domain/common/paging.js';
import { Count, Strict } from '../domain/common/schema.js';
import { Event } from '../domain/events.js';
import { ANY_APP, D, operation, type RouteGroup } from './operation.js';

export const eventRoutes: RouteGroup = {
  name: 'Events',
  description: "The phone's event log, as a list, a long poll or a WebSocket.",
  operations: [
    operation({
      id: 'listEvents',
      method: 'GET',
      path: `${D}/events`,
      summary: 'List, await or subscribe to events',
      description: '`wait` makes it a long poll, and an upgrade a WebSocket with the same filters.',
      access: ANY_APP,
      subscribes: true,
      query: EventQuery.properties,
      reply: Strict({
        ...Page(Event).properties,
        seq: Count('Pass it as `after` to hear what follows this page.'),
      }),
      handle: ({ device, query, hangUp }) => listEvents(device, query, hangUp()),
    }),
  ],
};
