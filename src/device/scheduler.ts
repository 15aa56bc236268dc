import type { Database } from '../db/database.js';
import { devicesToWake, nextWake, postponeWake } from '../db/devices.js';
import { HandsetError } from '../domain/errors.js';
import type { RealTime } from '../domain/real-time.js';
import { MINUTE, SECOND } from '../domain/time.js';
import type { Phone } from './phone.js';
import { startSlice } from './real-time.js';

type RunOnPhone = (deviceId: string, work: (phone: Phone) => void) => Promise<void>;

const DEVICES_PER_ROUND = 200;

/** Fires the timers of every clock that runs in real time, from one real timer. */
export class Scheduler {
  private armed?: { at: number; cancel(): void };
  private isBusy = false;
  private isClosed = false;

  constructor(
    private readonly db: Database,
    private readonly options: { realTime: RealTime; report(error: unknown): void },
    private readonly runOnPhone: RunOnPhone,
  ) {}

  start(): void {
    this.wakeBy(nextWake(this.db));
  }

  wakeBy(at: number | null): void {
    // A round that is under way looks for the next wake-up itself when it ends.
    if (at === null || this.isBusy || this.isClosed || (this.armed && this.armed.at <= at)) {
      return;
    }
    const { realTime } = this.options;
    this.armed?.cancel();
    this.armed = { at, cancel: realTime.after(at - realTime.now(), () => void this.round()) };
  }

  close(): void {
    this.isClosed = true;
    this.armed?.cancel();
  }

  private async round(): Promise<void> {
    const { realTime } = this.options;
    this.armed = undefined;
    this.isBusy = true;
    try {
      const deviceIds = devicesToWake(this.db, realTime.now(), DEVICES_PER_ROUND);
      await Promise.all(deviceIds.map((deviceId) => this.wake(deviceId)));
      this.isBusy = false;
      if (!this.isClosed) {
        this.start();
      }
    } catch {
      // The database cannot commit, which the runner has reported. Do not spin on it.
      this.isBusy = false;
      this.wakeBy(realTime.now() + SECOND);
    }
  }

  private async wake(deviceId: string): Promise<void> {
    try {
      await this.runOnPhone(deviceId, (phone) => phone.runUntil(phone.clockReading, startSlice()));
    } catch (error) {
      if (error instanceof HandsetError && error.status === 503) {
        throw error;
      }
      // One phone whose timer fails must not stay at the head of the queue.
      if (postponeWake(this.db, deviceId, this.options.realTime.now() + MINUTE)) {
        this.options.report(error);
      }
    }
  }
}
