import { Type } from 'typebox';
import { applyProvisioning, runDmSession } from '../device/slp/provisioning.js';
import {
  changeHost,
  changeSuplSettings,
  createHost,
  deleteHost,
  getDefaultHost,
  getHost,
  getSuplSettings,
  listHosts,
  moveHost,
} from '../device/slp/service.js';
import { type Capability, Uid } from '../domain/apps.js';
import { Page, pageQuery } from '../domain/common/paging.js';
import { Enum, Int, optional, Strict } from '../domain/common/schema.js';
import {
  DmCommand,
  DmResult,
  HostPatch,
  MAX_HOSTS,
  NewHost,
  SlpHost,
  SuplSettings,
} from '../domain/slp.js';
import { ANY_APP, D, operation, type RouteGroup } from './operation.js';

const WRITE: Capability[] = ['WriteDeviceData'];
const HOSTS = `${D}/slp-hosts`;
const params = { id: Type.Integer() };
const ADDED = { id: 2 };

const EXAMPLE_DOCUMENT = `<wap-provisioningdoc>
  <characteristic type="APPLICATION">
    <parm name="APPID" value="ap0004"/>
    <parm name="NAME" value="Home"/>
    <parm name="ADDR" value="h-slp.mnc001.mcc001.pub.3gppnetwork.org"/>
  </characteristic>
</wap-provisioningdoc>
`;

export const slpRoutes: RouteGroup = {
  name: 'SLP hosts',
  description: "The phone's list of location servers, and its SUPL settings.",
  operations: [
    operation({
      id: 'createSlpHost',
      method: 'POST',
      path: HOSTS,
      summary: 'Add a host, last unless given a priority',
      access: WRITE,
      body: NewHost,
      status: 201,
      reply: SlpHost,
      example: { body: { address: 'slp.example.net', authMoLr: ['tls'] } },
      handle: ({ device, body }) => device.run((phone) => createHost(phone, body)),
    }),
    operation({
      id: 'listSlpHosts',
      method: 'GET',
      path: HOSTS,
      summary: 'List hosts by priority',
      access: ANY_APP,
      query: { creatorId: Type.Optional(Uid), ...pageQuery },
      reply: Page(SlpHost),
      handle: ({ device, query }) => device.read((phone) => listHosts(phone, query)),
    }),
    operation({
      id: 'getDefaultSlpHost',
      method: 'GET',
      path: `${HOSTS}/default`,
      summary: 'Read the default host, which is the first',
      access: ANY_APP,
      reply: SlpHost,
      handle: ({ device }) => device.read(getDefaultHost),
    }),
    operation({
      id: 'setDefaultSlpHost',
      method: 'PUT',
      path: `${HOSTS}/default`,
      summary: 'Make a host the default, by moving it to the top',
      access: WRITE,
      body: Strict(params),
      reply: SlpHost,
      example: { body: ADDED },
      handle: ({ device, body }) =>
        device.run((phone) => changeHost(phone, body.id, { priority: 1 })),
    }),
    operation({
      id: 'moveSlpHost',
      method: 'POST',
      path: `${HOSTS}/{id}/move`,
      summary: 'Move a host up or down the list',
      access: WRITE,
      params,
      body: Strict({ direction: Enum(['up', 'down']), steps: Type.Optional(Int(1, MAX_HOSTS)) }),
      reply: SlpHost,
      example: { params: ADDED, body: { direction: 'down' } },
      handle: ({ device, params, body }) =>
        device.run((phone) => moveHost(phone, params.id, body.direction, body.steps ?? 1)),
    }),
    operation({
      id: 'getSlpHost',
      method: 'GET',
      path: `${HOSTS}/{id}`,
      summary: 'Read a host',
      access: ANY_APP,
      params,
      reply: SlpHost,
      example: { params: { id: 1 } },
      handle: ({ device, params }) => device.read((phone) => getHost(phone, params.id)),
    }),
    operation({
      id: 'changeSlpHost',
      method: 'PATCH',
      path: `${HOSTS}/{id}`,
      summary: 'Change a host',
      access: WRITE,
      params,
      body: HostPatch,
      reply: SlpHost,
      example: { params: ADDED, body: { name: 'Lab', enabled: false } },
      handle: ({ device, params, body }) =>
        device.run((phone) => changeHost(phone, params.id, body)),
    }),
    operation({
      id: 'deleteSlpHost',
      method: 'DELETE',
      path: `${HOSTS}/{id}`,
      summary: 'Delete a host',
      access: WRITE,
      params,
      example: { params: ADDED },
      handle: ({ device, params }) => device.run((phone) => deleteHost(phone, params.id)),
    }),
    operation({
      id: 'provisionSlpHosts',
      method: 'POST',
      path: `${D}/supl/provisioning`,
      summary: 'Apply an OMA Client Provisioning document',
      access: WRITE,
      uploads: ['text/vnd.wap.connectivity-xml'],
      reply: Strict({ hosts: Type.Array(SlpHost) }),
      example: { body: EXAMPLE_DOCUMENT },
      handle: ({ device, upload }) => applyProvisioning(device, upload.bytes),
    }),
    operation({
      id: 'runDmSession',
      method: 'POST',
      path: `${D}/supl/dm`,
      summary: 'Run one OMA DM session on the node ./Supl',
      access: WRITE,
      body: Strict({ commands: Type.Array(DmCommand, { maxItems: 100 }) }),
      reply: Strict({ results: Type.Array(DmResult) }),
      example: { body: { commands: [{ command: 'Get', uri: './Supl/Name' }] } },
      handle: ({ device, body }) => device.run((phone) => runDmSession(phone, body.commands)),
    }),
    operation({
      id: 'getSuplSettings',
      method: 'GET',
      path: `${D}/supl/settings`,
      summary: "Read the phone's SUPL settings",
      access: ANY_APP,
      reply: SuplSettings,
      handle: ({ device }) => device.read(getSuplSettings),
    }),
    operation({
      id: 'changeSuplSettings',
      method: 'PATCH',
      path: `${D}/supl/settings`,
      summary: "Change the phone's SUPL settings",
      access: WRITE,
      body: Strict(optional(SuplSettings.properties)),
      reply: SuplSettings,
      example: { body: { fallback: false } },
      handle: ({ device, body }) => device.run((phone) => changeSuplSettings(phone, body)),
    }),
  ],
};
