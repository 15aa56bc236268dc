import { Type } from 'typebox';
import {
  connectAccessory,
  disconnectAccessory,
  getAccessory,
  getCapabilityValue,
  listAccessories,
} from '../device/accessories/service.js';
import {
  Accessory,
  AccessoryPreset,
  accessoryFilterQuery,
  CapabilityValue,
  listPresets,
  NewAccessory,
} from '../domain/accessories.js';
import { Page, pageByPosition, pageQuery } from '../domain/common/paging.js';
import { ANY_APP, D, operation, type RouteGroup } from './operation.js';

const params = { id: Type.String() };
const HEADSET = { id: '1-17-81-83-84-0' };

export const accessoryRoutes: RouteGroup = {
  name: 'Accessories',
  description: 'Headsets, car kits and cables. The tester plugs them in, and apps see them.',
  operations: [
    operation({
      id: 'connectAccessory',
      method: 'POST',
      path: `${D}/accessories`,
      summary: 'Connect an accessory',
      description:
        'Plugs in or pairs an accessory. Name a `preset`, or describe the accessory yourself. Its id follows from what it is, so it gets the same id each time that it connects.',
      emits: ['accessories.connected'],
      access: 'tester',
      body: NewAccessory,
      status: 201,
      reply: Accessory,
      example: { body: { preset: 'wired-stereo-headset' } },
      handle: ({ device, body }) => device.run((phone) => connectAccessory(phone, body)),
    }),
    operation({
      id: 'listAccessories',
      method: 'GET',
      path: `${D}/accessories`,
      summary: 'List connected accessories, the latest first',
      description:
        'Lists what is connected to the phone now. Give `capabilities` to list only the accessories with certain features. A phone that is off answers `KErrNotReady`.',
      access: ANY_APP,
      query: { capabilities: accessoryFilterQuery.capabilities, ...pageQuery },
      reply: Page(Accessory),
      handle: ({ device, query }) => device.read((phone) => listAccessories(phone, query)),
    }),
    operation({
      id: 'getAccessoryCapability',
      method: 'GET',
      path: `${D}/accessories/{id}/capabilities/{capability}`,
      summary: 'Read one feature of an accessory',
      description:
        "Checks that a connected accessory has a feature, such as `stereoAudio`. If it does, the reply is Symbian's value for the feature, which is always 0. If not, the answer is `KErrNotFound`.",
      access: ANY_APP,
      params: {
        ...params,
        capability: Type.String({ description: 'The name of the feature, or its Symbian number.' }),
      },
      reply: CapabilityValue,
      example: { params: { ...HEADSET, capability: 'stereoAudio' } },
      handle: ({ device, params }) =>
        device.read((phone) => getCapabilityValue(phone, params.id, params.capability)),
    }),
    operation({
      id: 'getAccessory',
      method: 'GET',
      path: `${D}/accessories/{id}`,
      summary: 'Read a connected accessory',
      description:
        'Gives the type of a connected accessory, how it is connected, and its features. A phone that is off answers `KErrNotReady`.',
      access: ANY_APP,
      params,
      reply: Accessory,
      example: { params: HEADSET },
      handle: ({ device, params }) => device.read((phone) => getAccessory(phone, params.id)),
    }),
    operation({
      id: 'disconnectAccessory',
      method: 'DELETE',
      path: `${D}/accessories/{id}`,
      summary: 'Disconnect an accessory',
      description: 'Unplugs an accessory, which takes it off the list of connected ones.',
      emits: ['accessories.disconnected'],
      access: 'tester',
      params,
      example: { params: HEADSET },
      handle: ({ device, params }) => device.run((phone) => disconnectAccessory(phone, params.id)),
    }),
    operation({
      id: 'listAccessoryPresets',
      method: 'GET',
      path: `${D}/accessory-presets`,
      summary: 'List the ready-made accessories',
      description:
        'Lists the accessories that you can connect just by naming them as the `preset`.',
      access: ANY_APP,
      query: pageQuery,
      reply: Page(AccessoryPreset),
      handle: ({ device, query }) => device.read(() => pageByPosition(listPresets(), query)),
    }),
  ],
};
