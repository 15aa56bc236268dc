import { getTracker, startTracker, stopTracker } from '../device/tracker/service.js';
import { NewTracker, Tracker } from '../domain/tracker.js';
import { D, operation, type RouteGroup } from './operation.js';

export const trackerRoutes: RouteGroup = {
  name: 'Tracker',
  description: "Regular positions from the phone's own receiver, which needs no network.",
  operations: [
    operation({
      id: 'startTracker',
      method: 'PUT',
      path: `${D}/tracker`,
      summary: 'Have the phone report its position at an interval',
      description:
        'Has the phone report its position every `interval` seconds of its clock, starting one interval from now. There is no report while the phone is off or sees too few satellites.',
      emits: ['tracker.fix'],
      access: 'tester',
      body: NewTracker,
      reply: Tracker,
      example: { body: { interval: 60, noise: 3 } },
      handle: ({ device, body }) => device.run((phone) => startTracker(phone, body)),
    }),
    operation({
      id: 'getTracker',
      method: 'GET',
      path: `${D}/tracker`,
      summary: "Read the tracker's settings",
      description:
        "Gives the interval and the noise of the phone's tracker. A phone without a tracker answers `KErrNotFound`.",
      access: 'tester',
      reply: Tracker,
      handle: ({ device }) => device.read(getTracker),
    }),
    operation({
      id: 'stopTracker',
      method: 'DELETE',
      path: `${D}/tracker`,
      summary: 'Stop the tracker',
      description: "Ends the phone's position reports. If it has no tracker, nothing changes.",
      emits: [],
      access: 'tester',
      handle: ({ device }) => device.run(stopTracker),
    }),
  ],
};
