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
