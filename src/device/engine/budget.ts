import { serverBusy, shuttingDown } from '../../domain/common/errors.js';
import { MEGABYTE } from '../../domain/common/sizes.js';
import type { SystemClock } from '../../domain/common/system-clock.js';
import { MINUTE } from '../../domain/common/time.js';

/** In bytes of input. Reading a file takes up to twenty times its size in memory. */
const CAPACITY = 24 * MEGABYTE;
/** No one job takes more, so that small ones always have room beside it. */
const LARGEST_SHARE = 20 * MEGABYTE;
const LONGEST_WAIT = 2 * MINUTE;

interface Claim {
  size: number;
  grant(): void;
  refuse(error: unknown): void;
}

/** Bounds how much bulk input is in memory at once, for all phones together. */
export class Budget {
  private used = 0;
  private readonly waiting = new Set<Claim>();

  constructor(private readonly systemClock: SystemClock) {}

  /** Runs `work` once there is room. It must not wait for a device, or it would keep the room idle. */
  async spend<T>(bytes: number, work: () => Promise<T>): Promise<T> {
    const size = Math.min(bytes, LARGEST_SHARE);
    if (!this.take(size)) {
      await this.waitFor(size);
    }
    try {
      return await work();
    } finally {
      this.used -= size;
      for (const claim of this.waiting) {
        if (this.take(claim.size)) {
          claim.grant();
        }
      }
    }
  }

  close(): void {
    for (const claim of this.waiting) {
      claim.refuse(shuttingDown());
    }
  }

  private take(size: number): boolean {
    const fits = this.used + size <= CAPACITY;
    this.used += fits ? size : 0;
    return fits;
  }

  private waitFor(size: number): Promise<void> {
    return new Promise((resolve, reject) => {
      const leave = () => {
        this.waiting.delete(claim);
        cancelTimeout();
      };
      const claim: Claim = {
        size,
        grant: () => resolve(leave()),
        refuse(error) {
          leave();
          reject(error);
        },
      };
      const cancelTimeout = this.systemClock.after(LONGEST_WAIT, () =>
        claim.refuse(serverBusy('Other large files have kept the server busy for two minutes.')),
      );
      this.waiting.add(claim);
    });
  }
}
