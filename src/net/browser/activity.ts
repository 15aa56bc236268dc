// Whether a page in Chromium has come to rest, and whether it has hung.
import { HandsetError } from '../../domain/common/errors.js';
import type { SystemClock } from '../../domain/common/system-clock.js';
import { SECOND } from '../../domain/common/time.js';

/** Real time that a page may spend by itself, not counting its waits for the phone. */
const LONGEST_RUN = 30 * SECOND;
/** Each call to the phone earns a page that time again, up to this many in one action. */
const MOST_CALLS = 1000;
/** Chromium never reports the end of some requests, such as one whose body nobody reads. */
const GRACE = 2 * SECOND;
/** For a request whose body the phone cannot do without. */
export const LONG_GRACE = 10 * SECOND;

export class Activity {
  /** Counts everything that happens, so that a reader can tell that nothing did meanwhile. */
  changes = 0;
  isLoading = false;
  private readonly expected = new Map<string, number>();
  private calls = 0;
  private onChange?: () => void;
  private rearm?: () => void;

  constructor(private readonly systemClock: SystemClock) {}

  get isAtRest(): boolean {
    return !this.isLoading && this.calls === 0 && this.expected.size === 0;
  }

  touch(): void {
    this.changes++;
    this.onChange?.();
  }

  expect(key: string, grace = GRACE): void {
    this.expected.set(key, grace);
    this.touch();
  }

  arrive(key: string): void {
    this.expected.delete(key);
    this.touch();
  }

  async call<T>(work: () => Promise<T>): Promise<T> {
    this.calls++;
    this.touch();
    try {
      return await work();
    } finally {
      this.calls--;
      this.rearm?.();
      this.touch();
    }
  }

  async rest(signal: AbortSignal): Promise<void> {
    while (!this.isAtRest) {
      signal.throwIfAborted();
      const hasChanged = await new Promise<boolean>((resolve) => {
        const grace = [...this.expected.values()].includes(LONG_GRACE) ? LONG_GRACE : GRACE;
        const timeout = setTimeout(resolve, grace, false).unref();
        this.onChange = () => {
          clearTimeout(timeout);
          resolve(true);
        };
      });
      if (!hasChanged && this.calls === 0) {
        this.expected.clear();
      }
    }
  }

  /** Calls back if the page hangs. Returns the way to stop watching. */
  watch(onHang: (error: HandsetError) => void): () => void {
    let cancel = () => {};
    let earned = 0;
    const arm = () => {
      cancel();
      cancel = this.systemClock.after(LONGEST_RUN, () => {
        const detail = `The page's scripts ran for more than ${LONGEST_RUN / SECOND} seconds.`;
        const isExcused = this.calls > 0 && earned < MOST_CALLS;
        return isExcused ? arm() : onHang(new HandsetError('KErrTimedOut', detail));
      });
    };
    this.rearm = () => ++earned < MOST_CALLS && arm();
    arm();
    return () => {
      this.rearm = undefined;
      cancel();
    };
  }
}
