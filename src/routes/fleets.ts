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
        'The copies are `ID-1` to `ID-count`, with the label `fleet:ID`, and each has its own seed and IMSI. Making them causes no event, and goes on after a restart.',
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
      description: '`GET /v1/devices?label=fleet:ID` lists the devices of one.',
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
      description: 'The result is KErrCancel, and the copies made so far stay. It causes no event.',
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
      description: "Each has a `clockChanged` event. The reply has the first device's clock.",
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
      description: 'Answers once each has done all the work that fell due, and has its events.',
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
        'Each has a `worldChanged` event, and reacts. The same share has the same devices each time, so an outage can be ended as it was begun.',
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
      description: 'A fleet that is larger than `limit` is thinned evenly.',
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
      description: '`wait` holds the reply until the copying has ended.',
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
        'It causes no event, and the template stays. Sinks still deliver what is pending.',
      access: 'tester',
      params,
      example,
      handle: (call) => fleetsOf(call).delete(call.params.id),
    }),
  ],
};
