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
import { SETTINGS_CHANGE } from '../emissions.js';
import { ANY_APP, D, operation, type RouteGroup } from '../operation.js';

const WRITE: Capability[] = ['WriteDeviceData'];
const ONE = `${D}/destinations/{id}`;
const params = { id: Type.Integer() };
const linkParams = { ...params, methodId: Type.Integer() };

const INTERNET = { id: 4097 };
const OFFICE = { id: 4098 };

export const destinationRoutes: RouteGroup = {
  name: 'Destinations',
  description:
    'Ranked lists of connection methods. An app connects to one, and gets the best method that is available.',
  operations: [
    operation({
      id: 'createDestination',
      method: 'POST',
      path: `${D}/destinations`,
      summary: 'Create a destination',
      description:
        'Adds an empty destination, to which you can then add connection methods. Its name must be new on this phone, and each `purpose` can belong to only one destination.',
      emits: [],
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
      summary: 'List destinations',
      description:
        "Lists all the phone's destinations, including hidden ones. Each comes with its methods, best first.",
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
      summary: 'Add a method or another destination to a destination',
      description:
        "With `methodId`, adds an existing method to the list, at a place that follows from its kind of network. With `destinationId`, embeds another destination, whose methods are tried after this one's own. A destination can embed one other, and only one level deep.",
      emits: SETTINGS_CHANGE,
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
      description:
        "Lists the destination's methods, and any destination that it embeds, in the order in which the phone tries them.",
      access: ANY_APP,
      params,
      query: {
        index: Type.Optional(
          Type.Integer({ description: 'Lists only the entry at this place, counting from 0.' }),
        ),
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
      description: 'Takes a method out of this destination and adds it to another, in one step.',
      emits: SETTINGS_CHANGE,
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
      summary: 'Read one entry of a destination',
      description:
        'Gives one method of a destination, with its place and its priority in that list.',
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
      description:
        'Moves a method up or down the list, which changes the order in which the phone tries them. Index 0 is tried first. An embedded destination always stays at the end.',
      emits: SETTINGS_CHANGE,
      access: WRITE,
      params: linkParams,
      body: Strict({
        index: Type.Integer({ description: 'The new place in the list, counting from 0.' }),
      }),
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
      description:
        'Takes an entry out of the destination. The method itself is kept, unless you give `deleteMethod=true`. This is refused while a connection runs on the method.',
      emits: SETTINGS_CHANGE,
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
      description:
        'An embedded destination is listed among the methods of the one that holds it. Given the id of such an entry, this gives the destination itself. An ordinary method answers `KErrNotSupported`.',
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
      description:
        'Gives a destination with its methods, in the order in which the phone tries them.',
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
      summary: 'Change a destination',
      description:
        'Changes the name, purpose, flags or protection level that you send. The Internet destination cannot be renamed or hidden. To change a protected destination, an app also needs `NetworkControl`.',
      emits: [],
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
      summary: 'Delete a destination',
      description:
        'Deletes the destination and its methods, except those that another destination or a VPN uses. Connection handles that roam within it are closed.',
      emits: SETTINGS_CHANGE,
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
      summary: 'Read the default connection',
      description:
        'Names the destination that is used when a caller asks for no particular one. It is always the one whose `purpose` is `internet`.',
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
