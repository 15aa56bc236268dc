import { trackerStore } from '../../db/tracker.js';
import { HandsetError } from '../../domain/common/errors.js';
import { milliseconds } from '../../domain/common/time.js';
import { type NewTracker, type Tracker, trackerEvents, trackerFix } from '../../domain/tracker.js';
import { hasGpsFix } from '../../domain/world/schema.js';
import type { Phone } from '../engine/phone.js';
import type { Service, TimerType } from '../engine/service.js';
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
    if (hasGpsFix(getWorld(phone))) {
      const { counters, origin } = phone.row;
      counters.trackerFix = (counters.trackerFix ?? 0) + 1;
      const error = { noise: tracker.noise, seed: origin.seed, number: counters.trackerFix };
      const position = trackerFix(currentPosition(phone), phone.now, error);
      phone.emit(trackerEvents.fix, { position });
    }
  },
};

export const trackerService: Service = {
  stores: [trackerStore],
  events: Object.values(trackerEvents),
  timers: [fixTimer],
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
