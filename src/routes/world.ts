import { changeWorld, getWorld } from '../device/world.js';
import { World, WorldPatch } from '../domain/world.js';
import { D, operation, type RouteGroup } from './operation.js';

export const worldRoutes: RouteGroup = {
  name: 'World',
  description: 'Position, coverage, access points, SIM and power. The phone reacts to changes.',
  operations: [
    operation({
      id: 'getWorld',
      method: 'GET',
      path: `${D}/world`,
      summary: 'Read the world',
      access: 'tester',
      reply: World,
      handle: ({ device }) => device.read(getWorld),
    }),
    operation({
      id: 'changeWorld',
      method: 'PATCH',
      path: `${D}/world`,
      summary: 'Change the world',
      access: 'tester',
      body: WorldPatch,
      reply: World,
      example: { body: { position: { latitude: 61.4978, longitude: 23.761 } } },
      handle: ({ device, body }) => device.run((phone) => changeWorld(phone, body)),
    }),
  ],
};
