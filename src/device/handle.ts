import { milliseconds } from '../domain/time.js';
import { type Engine, noSuchDevice, type Target } from './engine.js';
import type { Phone } from './phone.js';
import { startSlice } from './real-time.js';
import type { Watcher } from './watchers.js';

/** Runs one step of bulk work as a command of its own. */
export type RunSlice = <T>(work: (phone: Phone) => T) => Promise<T>;

export interface Wait {
  /** Real seconds. */
  seconds?: number;
  /** Ends the wait early, when the caller has gone. */
  signal?: AbortSignal;
}

/** One caller's way to one device. */
export class DeviceHandle {
  constructor(
    readonly engine: Engine,
    private readonly target: Target,
  ) {}

  get id(): string {
    return this.target.deviceId;
  }

  /** Sees only committed state, because no transaction stays open between turns. */
  read<T>(view: (phone: Phone) => T): T {
    return view(this.engine.open(this.target));
  }

  /** Runs a command, once any bulk work on this device has ended. */
  run<T>(command: (phone: Phone) => T): Promise<T> {
    return this.engine.gates.pass(this.id, () => this.interrupt(command));
  }

  /** Runs a command even during bulk work. For cancels and answers, which that work may need. */
  interrupt<T>(command: (phone: Phone) => T): Promise<T> {
    return this.runWithoutTimers((phone) => {
      phone.runUntil(phone.clockReading, startSlice());
      phone.settle();
      const result = command(phone);
      phone.settle();
      return result;
    });
  }

  /** For deletion, which must work whatever the phone's timers are doing. */
  runWithoutTimers<T>(command: (phone: Phone) => T): Promise<T> {
    return this.engine.execute('command', () => this.engine.open(this.target), command);
  }

  /** Holds this device for work in slices. Other devices, reads and interrupts go on between them. */
  bulk<T>(work: (runSlice: RunSlice) => Promise<T>): Promise<T> {
    let log: number | undefined;
    const open = () => {
      const phone = this.engine.open(this.target);
      log ??= phone.row.log;
      // A device deleted and created again under the same id is another device.
      if (phone.row.log !== log) {
        throw noSuchDevice(this.id);
      }
      return phone;
    };
    const runSlice: RunSlice = (slice) => this.engine.execute('slice', open, slice);
    return this.engine.gates.hold(this.id, () => work(runSlice));
  }

  watch(watcher: Watcher): () => void {
    const log = this.read((phone) => phone.row.log);
    return this.engine.watchers.add(log, watcher);
  }

  /** Reads after each commit until `isDone` or the wait is over, and gives the last reading. */
  async waitFor<T>(view: (phone: Phone) => T, isDone: (value: T) => boolean, wait: Wait) {
    const { realTime } = this.engine.options;
    const deadline = realTime.now() + milliseconds(wait.seconds ?? 0);
    let isOver = !wait.seconds;
    let value = this.read(view);

    while (!isDone(value) && !isOver) {
      isOver = !(await this.nextCommit(deadline - realTime.now(), wait.signal));
      value = this.read(view);
    }
    return value;
  }

  private nextCommit(timeout: number, signal?: AbortSignal): Promise<boolean> {
    return new Promise((resolve) => {
      const finish = (hasCommitted: boolean) => {
        stopWatching();
        cancelTimeout();
        signal?.removeEventListener('abort', giveUp);
        resolve(hasCommitted);
      };
      const giveUp = () => finish(false);

      const stopWatching = this.watch({
        caller: this.read((phone) => phone.caller),
        changed: () => finish(true),
        ended: giveUp,
      });
      const cancelTimeout = this.engine.options.realTime.after(timeout, giveUp);
      signal?.addEventListener('abort', giveUp);
      if (signal?.aborted || timeout <= 0) {
        giveUp();
      }
    });
  }
}
