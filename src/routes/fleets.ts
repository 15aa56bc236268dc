import { Type } from 'typebox';
import {
  advanceFleet,
  changeFleetClock,
  changeFleetWorld,
  getPositions,
} from '../device/fleets/commands.js';
import { FLEETS } from '../device/fleets/runtime.js';
import { Advance, Clock, ClockSettings, secondsToAdvance } from '../domain/clock.js';
import { Page, pageQuery, waitQuery } from '../domain/common/paging.js';
import { Count, Int, optional, Strict, Text, Time } from '../domain/common/schema.js';
import { DeviceId } from '../domain/devices.js';
import { DEFAULT_POSITIONS, Fleet, NewFleet, Positions } from '../domain/fleets.js';
import { WorldPatch } from '../domain/world/schema.js';
import { ANY_EVENT, WORLD_CHANGE } from './emissions.js';
import { type Context, operation, type RouteGroup } from './operation.js';

const fleetsOf = ({ simulator }: Context) => simulator.engine.runtimeOf(FLEETS);

const F = '/v1/fleets/{id}';
const params = { id: DeviceId };
const example = { params: { id: 'vans' } };
const count = Count('How many devices it was done to.');

export const fleetRoutes: RouteGroup = {
  name: 'Fleets',
  description: 'Many copies of a phone, made and driven with one request.',
  operations: [
    operation({
      id: 'createFleet',
      method: 'POST',
      path: '/v1/fleets',
      summary: 'Copy a device many times',
      description:
        'Makes `count` copies of a phone, named `ID-1`, `ID-2` and so on, with the label `fleet:ID`. Each has its own seed and SIM number (IMSI). Copying runs in the background and goes on after a restart. Use `wait` to hold the reply until it is done.',
      emits: [],
      access: 'tester',
      query: waitQuery,
      body: NewFleet,
      status: 201,
      reply: Fleet,
      example: { query: { wait: 60 }, body: { id: 'vans', from: 'default', count: 10 } },
      handle: (call) =>
        fleetsOf(call).create(call.body, { seconds: call.query.wait, signal: call.hangUp() }),
    }),
    operation({
      id: 'listFleets',
      method: 'GET',
      path: '/v1/fleets',
      summary: 'List fleets, by id',
      description:
        'Lists the fleets on this server with their progress. To list the phones of one, use `GET /v1/devices?label=fleet:ID`.',
      access: 'tester',
      query: pageQuery,
      reply: Page(Fleet),
      handle: (call) => fleetsOf(call).list(call.query),
    }),
    operation({
      id: 'cancelFleet',
      method: 'POST',
      path: `${F}/cancel`,
      summary: 'Stop making copies',
      description:
        "Stops the copying, and the fleet's `result` becomes `KErrCancel`. The copies that were made so far stay.",
      emits: [],
      access: 'tester',
      params,
      reply: Fleet,
      example,
      handle: (call) => fleetsOf(call).cancel(call.params.id),
    }),
    operation({
      id: 'changeFleetClock',
      method: 'PATCH',
      path: `${F}/clock`,
      summary: 'Set the mode, rate or date of every device',
      description:
        "Makes the same change to the clock of every phone in the fleet. The reply shows the first phone's clock.",
      emits: ['device.clockChanged'],
      access: 'tester',
      params,
      body: ClockSettings,
      reply: Strict({ count, ...optional(Clock.properties) }),
      example: { ...example, body: { mode: 'manual' } },
      handle: (call) => changeFleetClock(fleetsOf(call), call.params.id, call.body),
    }),
    operation({
      id: 'advanceFleet',
      method: 'POST',
      path: `${F}/clock/advance`,
      summary: 'Let time pass for every device',
      description:
        'Moves the clock of every phone in the fleet forward. The reply comes once each has done all the work that fell due.',
      emits: ANY_EVENT,
      access: 'tester',
      params,
      body: Advance,
      reply: Strict({ count, now: Type.Optional(Time("By the first device's clock.")) }),
      example: { ...example, body: { seconds: 60 } },
      handle: (call) => advanceFleet(fleetsOf(call), call.params.id, secondsToAdvance(call.body)),
    }),
    operation({
      id: 'changeFleetWorld',
      method: 'PATCH',
      path: `${F}/world`,
      summary: 'Change the world of all devices, or of a share of them',
      description:
        "Makes the same change to the surroundings of the fleet's phones, and each reacts. The same `share` picks the same phones each time, so you can end an outage for exactly those that had it.",
      emits: [...WORLD_CHANGE, 'slp.added', 'slp.deleted'],
      access: 'tester',
      params,
      query: optional({
        share: Type.Number({ minimum: 0, maximum: 1, description: 'Default 1.' }),
        seed: Text(255, 'Another seed picks other devices.'),
      }),
      body: WorldPatch,
      reply: Strict({ count }),
      example: { ...example, query: { share: 0.3 }, body: { power: 'offline' } },
      handle: (call) => changeFleetWorld(fleetsOf(call), call.params.id, call.body, call.query),
    }),
    operation({
      id: 'getFleetPositions',
      method: 'GET',
      path: `${F}/positions`,
      summary: 'Read where the devices are, as GeoJSON',
      description:
        'Gives a point for each phone of the fleet, for drawing on a map. A fleet that is larger than `limit` is thinned evenly.',
      access: 'tester',
      params,
      query: optional({ limit: Int(1, 20_000, `Default ${DEFAULT_POSITIONS}.`) }),
      reply: Positions,
      example,
      handle: (call) =>
        getPositions(fleetsOf(call), call.params.id, call.query.limit ?? DEFAULT_POSITIONS),
    }),
    operation({
      id: 'getFleet',
      method: 'GET',
      path: F,
      summary: "Read a fleet's progress and lag",
      description:
        'Gives how many copies have been made, and how far their work lags behind real time. Use `wait` to hold the reply until the copying has ended.',
      access: 'tester',
      params,
      query: waitQuery,
      reply: Fleet,
      example,
      handle: (call) =>
        fleetsOf(call).get(call.params.id, { seconds: call.query.wait, signal: call.hangUp() }),
    }),
    operation({
      id: 'deleteFleet',
      method: 'DELETE',
      path: F,
      summary: 'Delete a fleet and its devices',
      description:
        'Deletes the fleet and all its copies. The phone that they were copied from stays, and sinks still deliver what is pending.',
      emits: [],
      access: 'tester',
      params,
      example,
      handle: (call) => fleetsOf(call).delete(call.params.id),
    }),
  ],
};
