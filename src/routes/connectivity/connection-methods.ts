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
import { SETTINGS_CHANGE } from '../emissions.js';
import { ANY_APP, D, operation, type RouteGroup } from '../operation.js';

const WRITE: Capability[] = ['WriteDeviceData'];
const ONE = `${D}/connection-methods/{id}`;
const params = { id: Type.Integer() };
const attribute = Type.String();

const PACKET_DATA = { id: 2 };
const GUEST = { id: 3 };

export const connectionMethodRoutes: RouteGroup = {
  name: 'Connection methods',
  description:
    'The ways in which a phone can get online, such as one WLAN or one mobile data access point.',
  operations: [
    operation({
      id: 'createMethod',
      method: 'POST',
      path: `${D}/connection-methods`,
      summary: 'Create a connection method',
      description:
        "Adds one way to get online. Its `bearerType` says what kind of network it uses, and its `attributes` hold the settings for that kind, such as a WLAN's `ssid`. Give a `destinationId` to put it into a destination at once. If its name is taken, it gets a number, as in `Guest(01)`.",
      emits: SETTINGS_CHANGE,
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
      summary: 'List connection methods',
      description:
        "Lists all the phone's methods with their attributes, including hidden ones. Passwords and keys are left out for an app without `ReadDeviceData`.",
      access: ANY_APP,
      query: {
        uncategorized: Type.Optional(
          Type.Boolean({ description: 'Lists only the methods that are in no destination.' }),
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
      description:
        "Gives one setting of a method by its name, such as `ssid` or `apName`. The attributes of the method's bearer type can be read here too. To read a password or a key, an app needs `ReadDeviceData`.",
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
      summary: 'Duplicate a connection method',
      description: 'Makes a new method with the same settings. The copy is in no destination.',
      emits: SETTINGS_CHANGE,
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
      description:
        'Takes the method out of every destination that lists it, and keeps the method itself. This is refused while a connection runs on it.',
      emits: SETTINGS_CHANGE,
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
      description:
        'Gives a method with its attributes. Passwords and keys are left out for an app without `ReadDeviceData`.',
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
      summary: 'Change a connection method',
      description:
        'Changes the name or the attributes that you send, and leaves the others as they are. To change a protected method, an app also needs `NetworkControl`.',
      emits: SETTINGS_CHANGE,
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
      description:
        'Deletes the method, and takes it out of its destinations. This is refused while a connection runs on it, or while a VPN is set to run over it.',
      emits: SETTINGS_CHANGE,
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
      summary: 'List the kinds of network',
      description:
        'Lists the bearer types, which are the kinds of network that a method can use, such as WLAN or packet data (mobile data). Each says whether the phone has coverage for it now.',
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
      description:
        'Gives the priorities of one kind of network, and whether the phone has coverage for it now.',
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
      description:
        'Changes the priorities of one kind of network. They decide where a method goes when it is next added to a destination. Methods that are already listed do not move.',
      emits: [],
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
      description:
        'Gives one property of a kind of network by its name, such as `coverage` or `defaultPriority`.',
      access: ANY_APP,
      params: { bearerType: BearerType, attribute },
      reply: Strict({ value: Value }),
      example: { params: { bearerType: 'wlan', attribute: 'coverage' } },
      handle: ({ device, params }) =>
        device.read((phone) => attributeIn(getBearer(phone, params.bearerType), params.attribute)),
    }),
  ],
};
