import type { Database } from '../../db/common/database.js';
import { devicesWakingIn, nextWakeAfter, peekDevice, postponeWake } from '../../db/devices.js';
import { HandsetError } from '../../domain/common/errors.js';
import type { SystemClock } from '../../domain/common/system-clock.js';
import { MINUTE, SECOND } from '../../domain/common/time.js';
import { SLICE_MILLISECONDS, startSlice } from './slices.js';

/** Queues one turn of a device's due timers. It gives whether that left none due. */
type FireTimers = (
  deviceId: string,
  rank: number,
  startTurn: typeof startSlice,
) => Promise<boolean>;

const BEFORE_ALL = Number.MIN_SAFE_INTEGER;

/** In milliseconds. A shorter turn would go mostly on opening and saving the phone. */
const SHORTEST_TURN = 2;

/**
 * A phone queues this much later for each turn in a row that has left it behind. So one with little
 * to do passes all that cannot keep up, and the cap still gives each of those its turn.
 */
const SETBACK = SECOND;
const LONGEST_SETBACK = MINUTE;

/** Fires the timers of every clock that runs in real time, from one real timer. */
export class Scheduler {
  /** The devices that are due, each of which has one job with the runner. */
  private readonly due = new Set<string>();
  /** Every device that wakes by this time has been found. */
  private foundThrough = BEFORE_ALL;
  private armed?: { at: number; cancel(): void };
  private isClosed = false;

  constructor(
    private readonly db: Database,
    private readonly options: { systemClock: SystemClock; report(error: unknown): void },
    private readonly fireTimers: FireTimers,
  ) {}

  start(): void {
    this.arm(nextWakeAfter(this.db, this.foundThrough));
  }

  /** Call when a device's wake-up time has been committed. */
  wake(deviceId: string, at: number | null, turnsBehind = 0): void {
    // A device that is due already is looked at again when its turn ends.
    if (at === null || this.isClosed || this.due.has(deviceId)) {
      return;
    }
    if (at <= this.options.systemClock.now()) {
      void this.giveTurn(deviceId, turnsBehind);
      return;
    }
    // The real clock may have been set back.
    this.foundThrough = Math.min(this.foundThrough, at - 1);
    this.arm(at);
  }

  close(): void {
    this.isClosed = true;
    this.armed?.cancel();
  }

  private arm(at: number | null): void {
    if (at === null || this.isClosed || (this.armed && this.armed.at <= at)) {
      return;
    }
    const { systemClock } = this.options;
    this.armed?.cancel();
    this.armed = { at, cancel: systemClock.after(at - systemClock.now(), () => this.findDue()) };
  }

  private findDue(): void {
    const now = this.options.systemClock.now();
    this.armed = undefined;
    try {
      for (const deviceId of devicesWakingIn(this.db, this.foundThrough, now)) {
        this.wake(deviceId, now);
      }
      this.foundThrough = now;
      this.start();
    } catch (error) {
      this.options.report(error);
      this.retryLater();
    }
  }

  private async giveTurn(deviceId: string, turnsBehind: number): Promise<void> {
    const setback = Math.min(turnsBehind * SETBACK, LONGEST_SETBACK);
    const rank = this.options.systemClock.now() + setback;
    const startTurn = () => startSlice(Math.max(SHORTEST_TURN, SLICE_MILLISECONDS / this.due.size));

    this.due.add(deviceId);
    try {
      const hasCaughtUp = await this.fireTimers(deviceId, rank, startTurn).catch((error) =>
        this.setAside(deviceId, error),
      );
      this.due.delete(deviceId);
      const next = peekDevice(this.db, deviceId)?.wakeAt ?? null;
      this.wake(deviceId, next, hasCaughtUp ? 0 : turnsBehind + 1);
    } catch {
      // The database cannot commit, which the runner has reported. Do not spin on it.
      this.due.delete(deviceId);
      this.retryLater();
    }
  }

  /** A phone whose timer fails must not be tried again at once. */
  private setAside(deviceId: string, error: unknown): true {
    if (error instanceof HandsetError && error.status === 503) {
      throw error;
    }
    if (postponeWake(this.db, deviceId, this.options.systemClock.now() + MINUTE)) {
      this.options.report(error);
    }
    return true;
  }

  private retryLater(): void {
    this.foundThrough = BEFORE_ALL;
    this.arm(this.options.systemClock.now() + SECOND);
  }
}
