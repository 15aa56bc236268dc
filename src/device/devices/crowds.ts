// Work on many devices at once.
import { peekDevice } from '../../db/devices.js';
import { HandsetError } from '../../domain/common/errors.js';
import type { Engine, Target } from '../engine/engine.js';
import { DeviceHandle } from '../engine/handle.js';

/** Enough to share a commit well, and few enough that a request behind them is not held long. */
export const DEVICES_AT_ONCE = 256;

/**
 * Does `work` to each device, and gives how many that was. One that has been deleted meanwhile is
 * passed over. The first goes alone, so that input which every device refuses changes none.
 */
export async function forEachDevice(
  engine: Engine,
  targets: Iterable<Target>,
  work: (device: DeviceHandle) => Promise<unknown>,
): Promise<number> {
  const remaining = targets[Symbol.iterator]();
  let count = 0;
  let failure: { error: unknown } | undefined;

  /** False when there is no more to do. */
  async function doNext(): Promise<boolean> {
    const next = failure ? undefined : remaining.next();
    if (!next || next.done) {
      return false;
    }
    try {
      await work(new DeviceHandle(engine, next.value));
      count++;
    } catch (error) {
      const isNotFound = error instanceof HandsetError && error.status === 404;
      if (!isNotFound || peekDevice(engine.db, next.value.deviceId)) {
        failure ??= { error };
      }
    }
    return true;
  }

  async function doRest(): Promise<void> {
    while (await doNext()) {}
  }

  if (await doNext()) {
    await Promise.all(Array.from({ length: DEVICES_AT_ONCE }, doRest));
  }
  if (failure) {
    throw failure.error;
  }
  return count;
}
