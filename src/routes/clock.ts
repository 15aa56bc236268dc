import { advanceClock, cancelAdvances, changeClock, getClock } from '../device/clock/service.js';
import { Advance, Clock, ClockSettings, secondsToAdvance } from '../domain/clock.js';
import { Count, Strict, Time } from '../domain/common/schema.js';
import { ANY_EVENT } from './emissions.js';
import { D, operation, type RouteGroup } from './operation.js';

export const clockRoutes: RouteGroup = {
  name: 'Clock',
  description: "The phone's own time, which you can stop, set, speed up or step forward.",
  operations: [
    operation({
      id: 'getClock',
      method: 'GET',
      path: `${D}/clock`,
      summary: 'Read the clock',
      description:
        'Gives the time on this phone, and whether its clock runs by itself (`realtime`) or only when you advance it (`manual`).',
      access: 'tester',
      reply: Clock,
      handle: ({ device }) => device.read(getClock),
    }),
    operation({
      id: 'changeClock',
      method: 'PATCH',
      path: `${D}/clock`,
      summary: 'Set the mode, rate or date',
      description:
        "Stops or starts the phone's clock, changes its speed, or sets its date. Setting the date does not run the time in between. Anything that was waiting keeps its remaining time, and calendar alarms are planned again from the new date.",
      emits: ['device.clockChanged'],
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
      description:
        "Moves the phone's clock forward, and runs everything that falls due on the way, such as alarms, location fixes and transfers. The reply comes once all of that is done. It works in both clock modes.",
      emits: ANY_EVENT,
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
        'Stops every advance that is running or waiting on this phone, and each of those requests answers `KErrCancel`. The time that has already passed is not undone.',
      emits: [],
      access: 'tester',
      reply: Strict({ cancelled: Count('How many advances were stopped.'), now: Time() }),
      handle: ({ device }) => cancelAdvances(device),
    }),
  ],
};
