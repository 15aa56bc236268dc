import { Type } from 'typebox';
import { editSettings, readSettings } from '../../device/connectivity/settings.js';
import type { Capability } from '../../domain/apps.js';
import { HandsetError } from '../../domain/common/errors.js';
import { mapPage, Page, pageOf, pageQuery } from '../../domain/common/paging.js';
import { optional, Strict } from '../../domain/common/schema.js';
import {
  changeDestination,
  createDestination,
  deleteDestination,
  presentDestination,
} from '../../domain/connectivity/destinations.js';
import {
  addLink,
  deleteLink,
  embed,
  linkAt,
  linkOf,
  linksOf,
  moveLink,
  removeLink,
  reorderLink,
} from '../../domain/connectivity/links.js';
import {
  Destination,
  DestinationPatch,
  Link,
  NewDestination,
} from '../../domain/connectivity/settings-schema.js';
import { ANY_APP, D, operation, type RouteGroup } from '../operation.js';

const WRITE: Capability[] = ['WriteDeviceData'];
const ONE = `${D}/destinations/{id}`;
const params = { id: Type.Integer() };
const linkParams = { ...params, methodId: Type.Integer() };

const INTERNET = { id: 4097 };
const OFFICE = { id: 4098 };

export const destinationRoutes: RouteGroup = {
  name: 'Destinations',
  description: 'Ordered lists of connection methods, best first.',
  operations: [
    operation({
      id: 'createDestination',
      method: 'POST',
      path: `${D}/destinations`,
      summary: 'Create a destination',
      access: WRITE,
      body: NewDestination,
      status: 201,
      reply: Destination,
      example: { body: { name: 'Office' } },
      handle: ({ device, body }) =>
        editSettings(device, (settings) => createDestination(settings, body)),
    }),
    operation({
      id: 'listDestinations',
      method: 'GET',
      path: `${D}/destinations`,
      summary: 'List destinations, hidden ones too',
      access: ANY_APP,
      query: pageQuery,
      reply: Page(Destination),
      handle: ({ device, query }) =>
        readSettings(device, (settings) => {
          const page = pageOf(settings.destinations, query, ({ id }) => id);
          return mapPage(page, (row) => presentDestination(settings, row));
        }),
    }),
    operation({
      id: 'addLink',
      method: 'POST',
      path: `${ONE}/methods`,
      summary: 'Link a method, or embed a destination',
      access: WRITE,
      params,
      body: Strict(optional({ methodId: Type.Integer(), destinationId: Type.Integer() })),
      status: 201,
      reply: Link,
      example: { params: OFFICE, body: { destinationId: INTERNET.id } },
      handle: ({ device, params: { id }, body: { methodId, destinationId } }) =>
        editSettings(device, (settings) => {
          if (methodId !== undefined && destinationId === undefined) {
            return addLink(settings, id, methodId);
          }
          if (destinationId !== undefined && methodId === undefined) {
            return embed(settings, id, destinationId);
          }
          throw new HandsetError('KErrArgument', 'Give either "methodId" or "destinationId".');
        }),
    }),
    operation({
      id: 'listLinks',
      method: 'GET',
      path: `${ONE}/methods`,
      summary: "List a destination's entries, best first",
      access: ANY_APP,
      params,
      query: {
        index: Type.Optional(Type.Integer({ description: 'Only this one, from 0.' })),
        ...pageQuery,
      },
      reply: Page(Link),
      example: { params: INTERNET },
      handle: ({ device, params, query }) =>
        readSettings(device, (settings) => {
          const row = settings.destination(params.id);
          const links =
            query.index === undefined
              ? linksOf(settings, row)
              : [linkAt(settings, row, query.index)];
          return pageOf(links, query, ({ index }) => index);
        }),
    }),
    operation({
      id: 'moveLink',
      method: 'POST',
      path: `${ONE}/methods/{methodId}/move`,
      summary: 'Move a method to another destination',
      access: WRITE,
      params: linkParams,
      body: Strict({ destinationId: Type.Integer() }),
      reply: Link,
      example: { params: { ...INTERNET, methodId: 1 }, body: { destinationId: OFFICE.id } },
      handle: ({ device, params, body }) =>
        editSettings(device, (settings) =>
          moveLink(settings, params.id, params.methodId, body.destinationId),
        ),
    }),
    operation({
      id: 'getLink',
      method: 'GET',
      path: `${ONE}/methods/{methodId}`,
      summary: 'Read an entry',
      access: ANY_APP,
      params: linkParams,
      reply: Link,
      example: { params: { ...INTERNET, methodId: 2 } },
      handle: ({ device, params }) =>
        readSettings(device, (settings) =>
          linkOf(settings, settings.destination(params.id), params.methodId),
        ),
    }),
    operation({
      id: 'reorderLink',
      method: 'PATCH',
      path: `${ONE}/methods/{methodId}`,
      summary: 'Move an entry to another place in its destination',
      access: WRITE,
      params: linkParams,
      body: Strict({ index: Type.Integer({ description: 'From 0.' }) }),
      reply: Link,
      example: { params: { ...INTERNET, methodId: 2 }, body: { index: 0 } },
      handle: ({ device, params, body }) =>
        editSettings(device, (settings) =>
          reorderLink(settings, params.id, params.methodId, body.index),
        ),
    }),
    operation({
      id: 'removeLink',
      method: 'DELETE',
      path: `${ONE}/methods/{methodId}`,
      summary: 'Unlink a method or an embedded destination',
      access: WRITE,
      params: linkParams,
      query: optional({
        deleteMethod: Type.Boolean({ description: 'Deletes the method too, unless it is shared.' }),
      }),
      example: { params: { ...OFFICE, methodId: 1 } },
      handle({ device, params, query }) {
        const remove = query.deleteMethod ? deleteLink : removeLink;
        return editSettings(device, (settings) => remove(settings, params.id, params.methodId));
      },
    }),
    operation({
      id: 'resolveEmbeddedDestination',
      method: 'GET',
      path: `${D}/connection-methods/{id}/destination`,
      summary: 'Read the destination that an embedded entry stands for',
      access: ANY_APP,
      params,
      reply: Destination,
      example: { params: INTERNET },
      handle: ({ device, params: { id } }) =>
        readSettings(device, (settings) => {
          if (!settings.isEmbedded(id)) {
            const detail = `Method ${settings.method(id).id} is not an embedded destination.`;
            throw new HandsetError('KErrNotSupported', detail);
          }
          return presentDestination(settings, settings.destination(id));
        }),
    }),
    operation({
      id: 'getDestination',
      method: 'GET',
      path: ONE,
      summary: 'Read a destination',
      access: ANY_APP,
      params,
      reply: Destination,
      example: { params: INTERNET },
      handle: ({ device, params }) =>
        readSettings(device, (settings) =>
          presentDestination(settings, settings.destination(params.id)),
        ),
    }),
    operation({
      id: 'changeDestination',
      method: 'PATCH',
      path: ONE,
      summary: 'Change its name, purpose, flags or protection',
      access: WRITE,
      params,
      body: DestinationPatch,
      reply: Destination,
      example: { params: OFFICE, body: { purpose: 'intranet' } },
      handle: ({ device, params, body }) =>
        editSettings(device, (settings) => changeDestination(settings, params.id, body)),
    }),
    operation({
      id: 'deleteDestination',
      method: 'DELETE',
      path: ONE,
      summary: 'Delete a destination, and the methods that only it has',
      access: WRITE,
      params,
      example: { params: OFFICE },
      handle: ({ device, params }) =>
        editSettings(device, (settings) => deleteDestination(settings, params.id)),
    }),
    operation({
      id: 'getDefaultConnection',
      method: 'GET',
      path: `${D}/default-connection`,
      summary: 'Read the default connection, which is the Internet destination',
      access: ANY_APP,
      reply: Strict({ type: Type.Literal('destination'), id: Type.Integer() }),
      handle: ({ device }) =>
        readSettings(device, (settings) => ({
          type: 'destination' as const,
          id: settings.defaultDestination().id,
        })),
    }),
    operation({
      id: 'setDefaultConnection',
      method: 'PUT',
      path: `${D}/default-connection`,
      summary: 'Always refused',
      access: WRITE,
      unlisted: true,
      body: Type.Unknown(),
      handle() {
        const detail =
          'The default connection cannot be set. Give a destination the purpose "internet".';
        throw new HandsetError('KErrNotSupported', detail);
      },
    }),
  ],
};
