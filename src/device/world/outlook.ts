import { allTimers } from '../../db/common/timers.js';
import { checkReading } from '../../domain/clock.js';
import { formatTime, milliseconds, SECOND } from '../../domain/common/time.js';
import { bearerInfoOf } from '../../domain/connectivity/coverage.js';
import { DEFAULT_ACCURACY } from '../../domain/supl/cell-table.js';
import type { Fix } from '../../domain/supl/schema.js';
import { exactFix } from '../../domain/tracker.js';
import type { Outlook } from '../../domain/world/outlook.js';
import { hasGpsFix, isRegistered } from '../../domain/world/schema.js';
import type { Motion } from '../../domain/world/track.js';
import { getClock } from '../clock/service.js';
import { speedOver } from '../connectivity/speeds.js';
import { actualAvailability, loadSettings } from '../connectivity/state.js';
import type { Phone } from '../engine/phone.js';
import { accuracyUnderSky, fixTimer } from '../tracker/service.js';
import { getWorld } from './service.js';
import { courseOf, currentMotion } from './track.js';

/** How far ahead a moving phone's positions are given. */
const LONGEST_DRIVE = 1000 * SECOND;

export function getOutlook(phone: Phone, { seconds = 0 }: { seconds?: number }): Outlook {
  const world = getWorld(phone);
  const settings = loadSettings(phone);
  const availability = actualAvailability(phone, settings);
  const type = availability.internetCarrier()?.bearerType;
  const speed = type && speedOver(phone, type);
  const passesData = availability.reachesInternet() && speed?.loss !== 1;
  const network = speed ? { bearer: bearerInfoOf(type, world), speed, passesData } : null;

  // Any timer may change what is felt, but for the tracker's, which only looks.
  const nextChange = allTimers(phone).find(({ kind }) => kind !== fixTimer.kind)?.due ?? Infinity;
  const end = checkReading(phone.now + milliseconds(seconds), 'seconds');
  const course = courseOf(phone);
  const isMoving = course?.segments[Symbol.iterator]().next().done === false;
  const until = Math.min(end, nextChange, isMoving ? phone.now + LONGEST_DRIVE : Infinity);

  const accuracy = hasGpsFix(world) && accuracyUnderSky(phone);
  const fixOf = (place: Motion, time: number) =>
    accuracy
      ? {
          ...exactFix(place, time),
          horizontalAccuracy: accuracy.horizontal,
          verticalAccuracy: accuracy.vertical,
        }
      : cellFix(place, time);
  const fixes: Fix[] = [];
  if (accuracy || isRegistered(world) || network) {
    fixes.push(fixOf(currentMotion(phone), phone.now));
    const nextSecond = (Math.floor(phone.now / SECOND) + 1) * SECOND;
    for (let time = nextSecond; isMoving && time < until; time += SECOND) {
      fixes.push(fixOf(course.placeAt(time), time));
    }
  }

  return {
    clock: getClock(phone),
    timeZone: phone.row.origin.timeZone,
    destinationId: settings.internet?.id,
    network,
    fixes,
    until: formatTime(Math.max(until, phone.now)),
  };
}

/** A cell says nothing of height or motion. */
function cellFix({ latitude, longitude }: Motion, time: number): Fix {
  return { time: formatTime(time), latitude, longitude, horizontalAccuracy: DEFAULT_ACCURACY };
}
