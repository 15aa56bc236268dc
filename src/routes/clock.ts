import { advanceClock, cancelAdvances, changeClock, getClock } from '../device/clock/service.js';
import { Advance, Clock, ClockSettings, secondsToAdvance } from '../domain/clock.js';
import { Count, Strict, Time } from '../domain/common/schema.js';
import { D, operation, type RouteGroup } from './operation.js';

export const clockRoutes: RouteGroup = {
  name: 'Clock',
  description: "The phone's own time.",
  operations: [
    operation({
      id: 'getClock',
      method: 'GET',
      path: `${D}/clock`,
      summary: 'Read the clock',
      access: 'tester',
      reply: Clock,
      handle: ({ device }) => device.read(getClock),
    }),
    operation({
      id: 'changeClock',
      method: 'PATCH',
      path: `${D}/clock`,
      summary: 'Set the mode, rate or date',
      description: 'This fires nothing: waits keep their remaining time, and alarms are replanned.',
      access: 'tester',
      body: ClockSettings,
      reply: Clock,
      example: { body: { mode: 'manual', now: '2027-01-04T09:00:00Z' } },
      handle: ({ device, body }) => device.run((phone) => changeClock(phone, body)),
    }),
    operation({
      id: 'advanceClock',
      method: 'POST',
      path: `${D}/clock/advance`,
      summary: 'Let time pass',
      description: 'Answers once all work that fell due is done. It works in both modes.',
      access: 'tester',
      body: Advance,
      reply: Strict({ now: Time() }),
      example: { body: { seconds: 60 } },
      handle: ({ device, body }) => advanceClock(device, secondsToAdvance(body)),
    }),
    operation({
      id: 'cancelAdvance',
      method: 'DELETE',
      path: `${D}/clock/advance`,
      summary: 'Stop an advance where it has got to',
      description:
        'Each advance that is running or waiting answers KErrCancel. What it has fired stays fired.',
      access: 'tester',
      reply: Strict({ cancelled: Count('How many advances were stopped.'), now: Time() }),
      handle: ({ device }) => cancelAdvances(device),
    }),
  ],
};
