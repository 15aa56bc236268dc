import { changeSpeeds, getSpeeds } from '../device/connectivity/speeds.js';
import { changeWorld, getWorld } from '../device/world.js';
import { Speeds, SpeedsPatch } from '../domain/connectivity/speeds.js';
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
    operation({
      id: 'getBearerSpeeds',
      method: 'GET',
      path: `${D}/world/bearers`,
      summary: 'Read the bandwidth and latency of each bearer',
      access: 'tester',
      reply: Speeds,
      handle: ({ device }) => device.read(getSpeeds),
    }),
    operation({
      id: 'changeBearerSpeeds',
      method: 'PATCH',
      path: `${D}/world/bearers`,
      summary: 'Change bandwidths and latencies',
      description: 'Mail transfers and proxied traffic feel it at once.',
      access: 'tester',
      body: SpeedsPatch,
      reply: Speeds,
      example: { body: { wlan: { downlink: 1_000_000, latency: 0.05 } } },
      handle: ({ device, body }) => device.run((phone) => changeSpeeds(phone, body)),
    }),
  ],
};
