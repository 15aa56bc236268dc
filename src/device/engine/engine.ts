import { findTokenHolder } from '../../db/apps.js';
import type { Database } from '../../db/common/database.js';
import { abandonSpace } from '../../db/common/spaces.js';
import { type DeviceRow, findDevice, removeDevice, saveDevice } from '../../db/devices.js';
import { type Caller, invalidToken, TESTER } from '../../domain/apps.js';
import { HandsetError, quote } from '../../domain/common/errors.js';
import type { SystemClock } from '../../domain/common/system-clock.js';
import { Budget } from './budget.js';
import { writeEvents } from './event-log.js';
import { Gates } from './gates.js';
import { Phone, type Platform } from './phone.js';
import { type Place, Runner, type Turn } from './runner.js';
import type { Runtime, RuntimeKey, Settings } from './runtime.js';
import { Scheduler } from './scheduler.js';
import type { Service, TimerType } from './service.js';
import { Sweeper } from './sweeper.js';
import { Watchers } from './watchers.js';

export interface EngineOptions {
  /** How many events are kept per device and channel. */
  eventRetention: number;
  systemClock: SystemClock;
  settings: Settings;
  /** Is told of failures that no caller is waiting to hear. */
  report(error: unknown): void;
  /** Logs trouble that lies outside the server, such as a receiver that is down. */
  warn(message: string): void;
}

/** A device, and who is asking. Without a token's hash that is the tester. */
export interface Target {
  deviceId: string;
  tokenHash?: string;
  /** The real time as of which it is opened, so that work on many devices meets one instant. */
  asOf?: number;
}

/** Turns rows into a `Phone`, runs work on it, and turns it back into rows and notices. */
export class Engine implements Platform {
  readonly timerTypes = new Map<string, TimerType>();
  readonly counts = { events: 0, timers: 0 };
  readonly gates = new Gates();
  readonly watchers = new Watchers();
  readonly runtimes = new Map<RuntimeKey<Runtime>, Runtime>();
  readonly budget: Budget;
  readonly runner: Runner;
  readonly scheduler: Scheduler;
  readonly sweeper: Sweeper;

  constructor(
    readonly db: Database,
    readonly services: Service[],
    readonly options: EngineOptions,
  ) {
    for (const timer of services.flatMap((service) => service.timers ?? [])) {
      this.timerTypes.set(timer.kind, timer);
    }
    this.budget = new Budget(options.systemClock);
    this.runner = new Runner(db, { committed: () => this.sweeper.check(), report: options.report });
    this.sweeper = new Sweeper(db, this.runner);
    this.scheduler = new Scheduler(db, options, (deviceId, rank, startTurn) =>
      this.execute(
        { lane: 'timer', deviceId, rank },
        () => this.open({ deviceId }),
        (phone) => phone.catchUp(startTurn()),
      ),
    );
  }

  /** In the order of the services, so a runtime may use those of the services before it. */
  openRuntimes(): void {
    for (const { key, open } of this.services.flatMap(({ runtime }) => runtime ?? [])) {
      this.runtimes.set(key, open(this));
    }
  }

  runtimeOf<R extends Runtime>(key: RuntimeKey<R>): R {
    const runtime = this.runtimes.get(key);
    if (!runtime) {
      throw new Error('No service has registered this runtime.');
    }
    return runtime as R;
  }

  /** Ends waits, subscriptions and bulk work, so that requests in flight can finish at once. */
  drain(): void {
    this.scheduler.close();
    this.runner.drain();
    this.budget.close();
    this.watchers.close();
  }

  async stopRuntimes(): Promise<void> {
    await Promise.all([...this.runtimes.values()].map((runtime) => runtime.stop?.()));
  }

  async close(): Promise<void> {
    this.drain();
    this.runner.close();
    this.db.$client.close();
    await Promise.all([...this.runtimes.values()].map((runtime) => runtime.close?.()));
  }

  /** The token is looked up each time, because a command may wait past its revocation. */
  open({ deviceId, tokenHash, asOf }: Target): Phone {
    let caller = TESTER;
    if (tokenHash !== undefined) {
      const holder = findTokenHolder(this.db, tokenHash);
      if (holder?.deviceId !== deviceId) {
        throw invalidToken();
      }
      caller = { app: holder.app };
    }

    const row = findDevice(this.db, deviceId);
    if (!row) {
      throw noSuchDevice(deviceId);
    }
    return this.phoneOf(row, caller, asOf);
  }

  phoneOf(row: DeviceRow, caller: Caller = TESTER, asOf = this.options.systemClock.now()): Phone {
    return new Phone(this, row, caller, asOf);
  }

  /** Runs `work` as one command. State, events and timers commit together or not at all. */
  execute<T>(place: Place, open: () => Phone, work: (phone: Phone, turn: Turn) => T): Promise<T> {
    return this.runner.submit(place, (turn) => {
      const phone = open();
      const { space } = phone;
      const result = work(phone, turn);

      const leftSpaces = this.save(phone, space);
      for (const effect of phone.effects) {
        turn.afterCommit(() => effect(this));
      }
      turn.afterCommit(() => this.announce(phone, leftSpaces));
      return result;
    });
  }

  /** Returns whether the command left rows for the sweeper. */
  private save(phone: Phone, spaceBefore: number): boolean {
    const { row } = phone;
    if (phone.dismissal?.ending === 'deleted') {
      removeDevice(this.db, row.id);
      abandonSpace(this.db, row.space);
      const heirs = [...this.watchers.listeners].filter((listener) => listener.inherits?.(phone));
      if (heirs.length === 0) {
        abandonSpace(this.db, row.log);
      }
      return true;
    }

    if (phone.events.length > 0) {
      for (const listener of this.watchers.listeners) {
        listener.logging?.(phone);
      }
    }
    writeEvents(phone, this.options.eventRetention, this.watchers);
    phone.planWake();
    saveDevice(this.db, row);
    if (row.space !== spaceBefore) {
      abandonSpace(this.db, spaceBefore);
    }
    return row.space !== spaceBefore;
  }

  private announce(phone: Phone, leftSpaces: boolean): void {
    this.counts.events += phone.events.length;
    this.counts.timers += phone.timersFired;
    if (leftSpaces) {
      this.sweeper.start();
    }
    this.scheduler.wake(phone.row.id, phone.row.wakeAt);
    for (const listener of this.watchers.listeners) {
      listener.committed(phone);
    }
    this.watchers.publish(phone.row.log, phone.events, phone.dismissal);
  }
}

export function noSuchDevice(deviceId: string): HandsetError {
  const detail = `There is no device ${quote(deviceId)}. GET /v1/devices lists them.`;
  return new HandsetError('KErrNotFound', detail);
}
