import { shuttingDown } from '../../domain/common/errors.js';
import { milliseconds } from '../../domain/common/time.js';
import { type Engine, noSuchDevice, type Target } from './engine.js';
import { type Phone, RUNAWAY_TIMERS, runaway } from './phone.js';
import { inOwnTurn, runForSlice, runInSlices, startSlice } from './slices.js';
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

  /**
   * A read that may be long, and yields wherever it may pause. Writes to this device wait until it
   * ends, so that it sees one state. Other devices go on.
   */
  async readInSlices<T>(view: (phone: Phone) => Iterator<unknown, T>): Promise<T> {
    const { runner } = this.engine;
    // Behind the writes that wait for earlier reads, or reads that overlap could starve them.
    if (runner.hasWaiting(this.id)) {
      await runner.submit({ lane: 'command', deviceId: this.id }, () => {});
    }

    const steps = this.read(view);
    const first = runForSlice(steps);
    if (first.done) {
      return first.value;
    }

    const resume = runner.pause(this.id);
    try {
      return await runInSlices(steps, (slice) =>
        inOwnTurn(() => {
          if (runner.isDraining) {
            throw shuttingDown();
          }
          return slice();
        }),
      );
    } finally {
      resume();
    }
  }

  /** Runs a command, once any bulk work on this device has ended. */
  run<T>(command: (phone: Phone) => T): Promise<T> {
    return this.engine.gates.pass(this.id, () => this.interrupt(command));
  }

  /**
   * Runs a command even during bulk work. For cancels and answers, which that work may need.
   * The timers that are due fire before and after it, over as many turns as they take.
   */
  interrupt<T>(command: (phone: Phone) => T): Promise<T> {
    const { engine, id: deviceId } = this;
    let outcome: { value: T } | undefined;
    let fired: number | undefined;

    // The command may have revoked its own token.
    const open = () => engine.open(outcome ? { deviceId } : this.target);
    return engine.execute({ lane: 'command', deviceId }, open, (phone, turn) => {
      const isTimeUp = startSlice();
      if (fired === undefined) {
        phone.catchUp(isTimeUp);
      }
      let isSettled = phone.settleUntil(isTimeUp);
      if (isSettled && !outcome) {
        outcome = { value: command(phone) };
        isSettled = phone.settleUntil(startSlice());
      }

      fired = (fired ?? 0) + phone.timersFired;
      if (!isSettled && fired > RUNAWAY_TIMERS) {
        throw runaway();
      }
      if (!isSettled) {
        turn.runAgain();
      }
      return outcome?.value as T;
    });
  }

  /** For deletion, which must work whatever the phone's timers are doing. */
  runWithoutTimers<T>(command: (phone: Phone) => T): Promise<T> {
    const open = () => this.engine.open(this.target);
    return this.engine.execute({ lane: 'command', deviceId: this.id }, open, command);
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
    const place = { lane: 'slice', deviceId: this.id } as const;
    const runSlice: RunSlice = (slice) => this.engine.execute(place, open, slice);
    return this.engine.gates.hold(this.id, () => work(runSlice));
  }

  watch(watcher: Watcher): () => void {
    const log = this.read((phone) => phone.row.log);
    return this.engine.watchers.add(log, watcher);
  }

  /** Reads after each commit until `isDone` or the wait is over, and gives the last reading. */
  async waitFor<T>(view: (phone: Phone) => T, isDone: (value: T) => boolean, wait: Wait) {
    const { systemClock } = this.engine.options;
    const deadline = systemClock.now() + milliseconds(wait.seconds ?? 0);
    let isOver = !wait.seconds;
    let value = this.read(view);

    while (!isDone(value) && !isOver) {
      isOver = !(await this.nextCommit(deadline - systemClock.now(), wait.signal));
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
      const cancelTimeout = this.engine.options.systemClock.after(timeout, giveUp);
      signal?.addEventListener('abort', giveUp);
      if (signal?.aborted || timeout <= 0) {
        giveUp();
      }
    });
  }
}
