import { trackerStore } from '../../db/tracker.js';
import { HandsetError } from '../../domain/common/errors.js';
import { milliseconds } from '../../domain/common/time.js';
import { gpsTimeOf } from '../../domain/sky/gps-time.js';
import { type Accuracy, accuracyOf } from '../../domain/sky/least-squares.js';
import { receive } from '../../domain/sky/reception.js';
import { GPS_ACCURACY } from '../../domain/supl/positions.js';
import { type NewTracker, type Tracker, trackerEvents, trackerFix } from '../../domain/tracker.js';
import { hasGpsFix } from '../../domain/world/schema.js';
import type { Phone } from '../engine/phone.js';
import type { Service, TimerType } from '../engine/service.js';
import { spreadTimer } from '../fleets/stagger.js';
import { skyAt } from '../sky/sky.js';
import { getWorld } from '../world/service.js';
import { currentPosition } from '../world/track.js';

export const fixTimer: TimerType = {
  kind: 'tracker.fix',
  fire(phone) {
    const tracker = trackerStore.peek(phone);
    if (!tracker) {
      return;
    }
    planFix(phone, tracker);
    const accuracy = hasGpsFix(getWorld(phone)) && accuracyUnderSky(phone);
    if (accuracy) {
      const { counters, origin } = phone.row;
      counters.trackerFix = (counters.trackerFix ?? 0) + 1;
      const error = { noise: tracker.noise, seed: origin.seed, number: counters.trackerFix };
      const position = trackerFix(currentPosition(phone), phone.now, error, accuracy);
      phone.emit(trackerEvents.fix, { position });
    }
  },
};

/** Nothing with too few satellites. Without a mask the sky is open, and is not worked out. */
export function accuracyUnderSky(phone: Phone): Accuracy | undefined {
  const { gps } = getWorld(phone);
  if (gps.elevationMask === undefined) {
    return { horizontal: GPS_ACCURACY, vertical: GPS_ACCURACY };
  }
  const sky = skyAt(phone.db, gpsTimeOf(phone.now));
  const { dilution } = receive(sky, gps, currentPosition(phone), { systems: ['gps'] });
  return dilution && accuracyOf(dilution);
}

export const trackerService: Service = {
  stores: [trackerStore],
  events: Object.values(trackerEvents),
  timers: [fixTimer],
  copied(phone, phase) {
    const tracker = trackerStore.get(phone);
    if (tracker) {
      spreadTimer(phone, { ...fixTimer, key: 0 }, milliseconds(tracker.interval), phase);
    }
  },
};

export function getTracker(phone: Phone): Tracker {
  const tracker = trackerStore.peek(phone);
  if (!tracker) {
    throw new HandsetError('KErrNotFound', 'This phone has no tracker. PUT one with an interval.');
  }
  return tracker;
}

export function startTracker(phone: Phone, { interval, noise = 0 }: NewTracker): Tracker {
  const tracker = { interval, noise };
  trackerStore.set(phone, tracker);
  planFix(phone, tracker);
  return tracker;
}

export function stopTracker(phone: Phone): void {
  trackerStore.set(phone, null);
  phone.clearTimer(fixTimer, 0);
}

function planFix(phone: Phone, { interval }: Tracker): void {
  phone.setTimer(fixTimer, 0, phone.now + milliseconds(interval));
}
