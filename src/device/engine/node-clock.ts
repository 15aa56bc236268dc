// The simulator's only view of real time. Simulated behaviour reads its phone's clock instead.

import type { SystemClock } from '../../domain/common/system-clock.js';

/** Node fires a longer timeout at once. */
const LONGEST_TIMEOUT = 2 ** 31 - 1;

export const nodeClock: SystemClock = {
  now: () => Date.now(),
  after(delay, callback) {
    const timeout = setTimeout(callback, Math.min(Math.max(delay, 0), LONGEST_TIMEOUT));
    return () => clearTimeout(timeout);
  },
};

/** How long bulk work may keep the event loop before others get a turn. */
export const SLICE_MILLISECONDS = 15;

/** Starts a slice of work. The function returned tells when its time is up. */
export function startSlice(length = SLICE_MILLISECONDS): () => boolean {
  const end = performance.now() + length;
  return () => performance.now() >= end;
}
