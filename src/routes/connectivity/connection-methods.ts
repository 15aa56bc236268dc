import { Type } from 'typebox';
import {
  attributeIn,
  changeBearer,
  editSettings,
  getBearer,
  getMethodAttribute,
  readSettings,
} from '../../device/connectivity/settings.js';
import type { Capability } from '../../domain/apps.js';
import { mapPage, Page, pageByPosition, pageOf, pageQuery } from '../../domain/common/paging.js';
import { keysOf, Strict } from '../../domain/common/schema.js';
import {
  BEARER_TYPES,
  Bearer,
  BearerPriorities,
  BearerType,
} from '../../domain/connectivity/bearers.js';
import { removeAllLinks } from '../../domain/connectivity/links.js';
import { Value } from '../../domain/connectivity/method-attributes.js';
import {
  changeMethod,
  copyMethod,
  createMethod,
  deleteMethod,
  presentMethod,
} from '../../domain/connectivity/methods.js';
import {
  ConnectionMethod,
  MethodPatch,
  NewMethod,
} from '../../domain/connectivity/settings-schema.js';
import { ANY_APP, D, operation, type RouteGroup } from '../operation.js';

const WRITE: Capability[] = ['WriteDeviceData'];
const ONE = `${D}/connection-methods/{id}`;
const params = { id: Type.Integer() };
const attribute = Type.String();

const PACKET_DATA = { id: 2 };
const GUEST = { id: 3 };

export const connectionMethodRoutes: RouteGroup = {
  name: 'Connection methods',
  description: 'The ways to connect, and their bearers.',
  operations: [
    operation({
      id: 'createMethod',
      method: 'POST',
      path: `${D}/connection-methods`,
      summary: 'Create a connection method',
      access: WRITE,
      body: NewMethod,
      status: 201,
      reply: ConnectionMethod,
      example: { body: { bearerType: 'wlan', name: 'Guest', attributes: { ssid: 'Guest' } } },
      handle: ({ device, body }) =>
        editSettings(device, (settings) => createMethod(settings, body)),
    }),
    operation({
      id: 'listMethods',
      method: 'GET',
      path: `${D}/connection-methods`,
      summary: 'List connection methods, hidden ones too',
      access: ANY_APP,
      query: {
        uncategorized: Type.Optional(
          Type.Boolean({ description: 'Only those in no destination.' }),
        ),
        ...pageQuery,
      },
      reply: Page(ConnectionMethod),
      handle: ({ device, query }) =>
        readSettings(device, (settings) => {
          const rows = settings.methods.filter(
            ({ id }) => !query.uncategorized || settings.holdersOf(id).length === 0,
          );
          const page = pageOf(rows, query, ({ id }) => id);
          return mapPage(page, ({ id }) => presentMethod(settings, id));
        }),
    }),
    operation({
      id: 'getMethodAttribute',
      method: 'GET',
      path: `${ONE}/attributes/{attribute}`,
      summary: 'Read one attribute of a method or of its bearer',
      access: ANY_APP,
      params: { ...params, attribute },
      reply: Strict({ value: Value }),
      example: { params: { ...PACKET_DATA, attribute: 'apName' } },
      handle: ({ device, params }) =>
        device.read((phone) => getMethodAttribute(phone, params.id, params.attribute)),
    }),
    operation({
      id: 'copyMethod',
      method: 'POST',
      path: `${ONE}/copy`,
      summary: 'Duplicate a method, as an uncategorized one',
      access: WRITE,
      params,
      status: 201,
      reply: ConnectionMethod,
      example: { params: PACKET_DATA },
      handle: ({ device, params }) =>
        editSettings(device, (settings) => copyMethod(settings, params.id)),
    }),
    operation({
      id: 'removeAllLinks',
      method: 'DELETE',
      path: `${ONE}/links`,
      summary: 'Unlink a method from every destination',
      access: WRITE,
      params,
      example: { params: GUEST },
      handle: ({ device, params }) =>
        editSettings(device, (settings) => removeAllLinks(settings, params.id)),
    }),
    operation({
      id: 'getMethod',
      method: 'GET',
      path: ONE,
      summary: 'Read a connection method',
      description: 'Secrets are left out for an app without ReadDeviceData.',
      access: ANY_APP,
      params,
      reply: ConnectionMethod,
      example: { params: PACKET_DATA },
      handle: ({ device, params }) =>
        readSettings(device, (settings) => presentMethod(settings, params.id)),
    }),
    operation({
      id: 'changeMethod',
      method: 'PATCH',
      path: ONE,
      summary: 'Change attributes',
      access: WRITE,
      params,
      body: MethodPatch,
      reply: ConnectionMethod,
      example: { params: PACKET_DATA, body: { attributes: { pdpType: 'ipv6' } } },
      handle: ({ device, params, body }) =>
        editSettings(device, (settings) => changeMethod(settings, params.id, body)),
    }),
    operation({
      id: 'deleteMethod',
      method: 'DELETE',
      path: ONE,
      summary: 'Delete a connection method',
      access: WRITE,
      params,
      example: { params: GUEST },
      handle: ({ device, params }) =>
        editSettings(device, (settings) => deleteMethod(settings, params.id)),
    }),
    operation({
      id: 'listBearers',
      method: 'GET',
      path: `${D}/bearers`,
      summary: 'List the bearer types',
      access: ANY_APP,
      query: pageQuery,
      reply: Page(Bearer),
      handle: ({ device, query }) =>
        device.read((phone) =>
          mapPage(pageByPosition(keysOf(BEARER_TYPES), query), (type) => getBearer(phone, type)),
        ),
    }),
    operation({
      id: 'getBearer',
      method: 'GET',
      path: `${D}/bearers/{bearerType}`,
      summary: 'Read a bearer type',
      access: ANY_APP,
      params: { bearerType: BearerType },
      reply: Bearer,
      example: { params: { bearerType: 'wlan' } },
      handle: ({ device, params }) => device.read((phone) => getBearer(phone, params.bearerType)),
    }),
    operation({
      id: 'changeBearer',
      method: 'PATCH',
      path: `${D}/bearers/{bearerType}`,
      summary: 'Change the priorities of a bearer type',
      access: WRITE,
      params: { bearerType: BearerType },
      body: BearerPriorities,
      reply: Bearer,
      example: { params: { bearerType: 'lan' }, body: { defaultUiPriority: 5 } },
      handle: ({ device, params, body }) =>
        device.run((phone) => changeBearer(phone, params.bearerType, body)),
    }),
    operation({
      id: 'getBearerAttribute',
      method: 'GET',
      path: `${D}/bearers/{bearerType}/attributes/{attribute}`,
      summary: 'Read one attribute of a bearer type',
      access: ANY_APP,
      params: { bearerType: BearerType, attribute },
      reply: Strict({ value: Value }),
      example: { params: { bearerType: 'wlan', attribute: 'coverage' } },
      handle: ({ device, params }) =>
        device.read((phone) => attributeIn(getBearer(phone, params.bearerType), params.attribute)),
    }),
  ],
};
