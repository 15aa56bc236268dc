import { type Clock, type ClockSettings, checkReading, startClock } from '../../domain/clock.js';
import { HandsetError } from '../../domain/common/errors.js';
import { formatTime, milliseconds } from '../../domain/common/time.js';
import { deviceEvents } from '../../domain/devices.js';
import type { DeviceHandle, RunSlice } from '../engine/handle.js';
import type { Phone } from '../engine/phone.js';
import { type Runtime, RuntimeKey } from '../engine/runtime.js';
import type { Service } from '../engine/service.js';
import { startSlice } from '../engine/slices.js';

/** An abort signal is slow to make, so only an advance that waits for the network has one. */
interface Advance {
  isCancelled: boolean;
  wait?: AbortController;
}

interface ClockRuntime extends Runtime {
  /** By device: the advances that are running or waiting to. */
  advances: Map<string, Set<Advance>>;
  /** By device: where the advance that is running will end. */
  targets: Map<string, number>;
}

const CLOCKS = new RuntimeKey<ClockRuntime>();

/** A clock is part of the device's own row, and its event is one of the device's. */
export const clockService: Service = {
  stores: [],
  events: [],
  runtime: CLOCKS.openedBy(() => ({ advances: new Map(), targets: new Map() })),
};

export function getClock(phone: Phone): Clock {
  const { mode, rate } = phone.row.clock;
  return { mode, now: formatTime(phone.now), rate };
}

/** Setting the date fires nothing: waits keep their remaining time, and alarms are planned anew. */
export function changeClock(phone: Phone, settings: ClockSettings): Clock {
  const before = phone.now;
  phone.jumpClock(startClock({ ...getClock(phone), ...settings }, phone.systemNow));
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
export async function advanceClock(device: DeviceHandle, seconds: number) {
  const { advances, targets } = device.engine.runtimeOf(CLOCKS);
  const own: Advance = { isCancelled: false };
  const others = advances.get(device.id) ?? new Set();
  advances.set(device.id, others.add(own));
  try {
    return await device.bulk((runSlice) =>
      advance(device, runSlice, seconds, own).finally(() => targets.delete(device.id)),
    );
  } finally {
    others.delete(own);
    if (others.size === 0) {
      advances.delete(device.id);
    }
  }
}

export function advanceTarget({ engine, id }: DeviceHandle): number | undefined {
  return engine.runtimeOf(CLOCKS).targets.get(id);
}

/** Ends the advances that are running or waiting to, and gives their number. */
export function stopAdvances({ engine, id }: DeviceHandle): number {
  const running = [...(engine.runtimeOf(CLOCKS).advances.get(id) ?? [])].filter(
    ({ isCancelled }) => !isCancelled,
  );
  for (const advance of running) {
    advance.isCancelled = true;
    advance.wait?.abort();
  }
  return running.length;
}

export function cancelAdvances(device: DeviceHandle): Promise<{ cancelled: number; now: string }> {
  const cancelled = stopAdvances(device);
  return device.interrupt((phone) => ({ cancelled, now: formatTime(phone.now) }));
}

async function advance(
  device: DeviceHandle,
  runSlice: RunSlice,
  seconds: number,
  own: Advance,
): Promise<{ now: string }> {
  let target: number | undefined;

  function step(phone: Phone): number | undefined {
    if (own.isCancelled) {
      const detail = `The advance was cancelled. The clock had got to ${formatTime(phone.now)}.`;
      throw new HandsetError('KErrCancel', detail);
    }
    target ??= checkReading(phone.clockReading + milliseconds(seconds), 'seconds');
    device.engine.runtimeOf(CLOCKS).targets.set(device.id, target);
    const isTimeUp = startSlice();
    const shouldStop = () => phone.effects.length > 0 || isTimeUp();
    const hasArrived = !isWaitingOnNetwork(phone) && phone.runUntil(target, shouldStop);
    if (phone.now > phone.clockReading) {
      phone.row.clock = { ...phone.row.clock, reading: phone.now, readAt: phone.systemNow };
    }
    return hasArrived ? phone.now : undefined;
  }

  let now = await runSlice(step);
  while (now === undefined) {
    if (!own.isCancelled) {
      own.wait ??= new AbortController();
      const wait = { seconds: 60, signal: own.wait.signal };
      await device.waitFor(isWaitingOnNetwork, (isWaiting) => !isWaiting, wait);
    }
    now = await runSlice(step);
  }
  return { now: formatTime(now) };
}
