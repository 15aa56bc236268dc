import { type Clock, type ClockSettings, checkReading, startClock } from '../domain/clock.js';
import { deviceEvents } from '../domain/devices.js';
import { formatTime, milliseconds } from '../domain/time.js';
import type { DeviceHandle } from './handle.js';
import type { Phone } from './phone.js';
import { startSlice } from './real-time.js';

export function getClock(phone: Phone): Clock {
  const { mode, rate } = phone.row.clock;
  return { mode, now: formatTime(phone.now), rate };
}

/** Setting the date fires nothing: waits keep their remaining time, and alarms are planned anew. */
export function changeClock(phone: Phone, settings: ClockSettings): Clock {
  const before = phone.now;
  phone.jumpClock(startClock({ ...getClock(phone), ...settings }, phone.realNow));
  if (settings.now !== undefined) {
    for (const service of phone.platform.services) {
      service.dateSet?.(phone, phone.now - before);
    }
  }

  const clock = getClock(phone);
  phone.emit(deviceEvents.clockChanged, clock);
  return clock;
}

function isWaitingOnNetwork(phone: Phone): boolean {
  return phone.platform.services.some(({ network }) => network?.isWaiting(phone));
}

/**
 * Resolves once every timer on the way has fired. Each slice leaves the clock where it got to, and
 * the clock stands still while an exchange with a real server is live.
 */
export function advanceClock(device: DeviceHandle, seconds: number): Promise<{ now: string }> {
  let target: number | undefined;

  function step(phone: Phone): number | undefined {
    target ??= checkReading(phone.clockReading + milliseconds(seconds), 'seconds');
    const isTimeUp = startSlice();
    const shouldStop = () => phone.effects.length > 0 || isTimeUp();
    const hasArrived = !isWaitingOnNetwork(phone) && phone.runUntil(target, shouldStop);
    if (phone.now > phone.clockReading) {
      phone.row.clock = { ...phone.row.clock, reading: phone.now, readAt: phone.realNow };
    }
    return hasArrived ? phone.now : undefined;
  }

  return device.bulk(async (runSlice) => {
    let now = await runSlice(step);
    while (now === undefined) {
      await device.waitFor(isWaitingOnNetwork, (isWaiting) => !isWaiting, { seconds: 60 });
      now = await runSlice(step);
    }
    return { now: formatTime(now) };
  });
}
