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
  description: "The phone's list of location servers. SLP is short for SUPL Location Platform.",
  operations: [
    operation({
      id: 'createSlpHost',
      method: 'POST',
      path: HOSTS,
      summary: 'Add a location server',
      description:
        'Adds a server that the phone can ask for its position. It goes last in the list unless you give a `priority`. No two hosts may have both the same address and the same port. The app that makes a change to this list is not sent its event.',
      emits: ['slp.added'],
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
      summary: 'List the location servers',
      description:
        "Lists the hosts in the order in which the phone tries them. A default phone starts with one, its operator's, which leads to the location server that is built into Handset.",
      access: ANY_APP,
      query: { creatorId: Type.Optional(Uid), ...pageQuery },
      reply: Page(SlpHost),
      handle: ({ device, query }) => device.read((phone) => listHosts(phone, query)),
    }),
    operation({
      id: 'getDefaultSlpHost',
      method: 'GET',
      path: `${HOSTS}/default`,
      summary: 'Read the default location server',
      description:
        'Gives the first host in the list. If the list is empty, the answer is `KErrNotFound`.',
      access: ANY_APP,
      reply: SlpHost,
      handle: ({ device }) => device.read(getDefaultHost),
    }),
    operation({
      id: 'setDefaultSlpHost',
      method: 'PUT',
      path: `${HOSTS}/default`,
      summary: 'Make a location server the default',
      description: 'Moves the host to the top of the list, so that the phone tries it first.',
      emits: ['slp.updated'],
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
      description:
        'Moves the host by one place, or by `steps` places. A move past either end of the list is refused.',
      emits: ['slp.updated'],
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
      summary: 'Read a location server',
      description: "Gives the host's settings and its priority, and when the phone last used it.",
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
      summary: 'Change a location server',
      description:
        'Changes the fields that you send. Of a read-only host, only `enabled` and `priority` can change.',
      emits: ['slp.updated'],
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
      summary: 'Delete a location server',
      description:
        'Takes the host off the list. A read-only host can be disabled, but not deleted.',
      emits: ['slp.deleted'],
      access: WRITE,
      params,
      example: { params: ADDED },
      handle: ({ device, params }) => device.run((phone) => deleteHost(phone, params.id)),
    }),
    operation({
      id: 'provisionSlpHosts',
      method: 'POST',
      path: `${D}/supl/provisioning`,
      summary: "Set location servers from an operator's settings message",
      description:
        'Applies an OMA Client Provisioning document, which is the XML that an operator sends to set up a phone. Each application `ap0004` in it adds or updates a host, and puts it first.',
      emits: ['slp.added', 'slp.updated'],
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
      summary: 'Manage the location server as an operator would',
      description:
        "Runs commands of OMA Device Management, which operators use to read and change a phone's settings from afar. They act on the node `./Supl`, where `Name` is the host's address. Each command gets a status of its own.",
      emits: ['slp.added', 'slp.updated'],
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
      description:
        'Gives the settings that apply to all location sessions, such as whether the user is asked first, and whether the phone tries another server when one fails.',
      access: ANY_APP,
      reply: SuplSettings,
      handle: ({ device }) => device.read(getSuplSettings),
    }),
    operation({
      id: 'changeSuplSettings',
      method: 'PATCH',
      path: `${D}/supl/settings`,
      summary: "Change the phone's SUPL settings",
      description:
        'Changes the settings that you send. For example, `"usage": "ask"` makes each location session ask the user before it connects.',
      emits: [],
      access: WRITE,
      body: Strict(optional(SuplSettings.properties)),
      reply: SuplSettings,
      example: { body: { fallback: false } },
      handle: ({ device, body }) => device.run((phone) => changeSuplSettings(phone, body)),
    }),
  ],
};
