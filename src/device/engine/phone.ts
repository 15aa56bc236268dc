import type { Static, TSchema } from 'typebox';
import type { Database } from '../../db/common/database.js';
import type { Scope } from '../../db/common/store.js';
import { firstTimer, putTimer, removeTimer, shiftTimers } from '../../db/common/timers.js';
import type { DeviceRow } from '../../db/devices.js';
import { type Caller, TESTER } from '../../domain/apps.js';
import { type ClockState, readClock, systemTimeOf } from '../../domain/clock.js';
import { HandsetError } from '../../domain/common/errors.js';
import { seededUuid } from '../../domain/common/random.js';
import { MAX_ID } from '../../domain/common/schema.js';
import type { Audience, EventType, LoggedEvent } from '../../domain/events.js';
import type { Engine } from './engine.js';
import type { Settings } from './runtime.js';
import type { Service, TimerType } from './service.js';
import type { Dismissal } from './watchers.js';

/** What all phones of a server share. */
export interface Platform {
  db: Database;
  services: Service[];
  timerTypes: Map<string, TimerType>;
  options: { settings: Settings };
}

/** Timers that keep setting each other for the same instant are a bug, not work to finish. */
export const RUNAWAY_TIMERS = 100_000;

export function runaway(): Error {
  return new Error(`More than ${RUNAWAY_TIMERS} timers fired at one instant.`);
}

/** One phone for the length of one command or read. Nothing of it outlives that but rows. */
export class Phone implements Scope {
  readonly db: Database;
  readonly events: LoggedEvent[] = [];
  /** Set to close subscriptions once the command has committed. */
  dismissal?: Dismissal;
  /** Network I/O that begins once the command has committed. */
  readonly effects: ((engine: Engine) => void)[] = [];
  timersFired = 0;
  /** Virtual time. It stands still during a command, and never passes a timer that is unfired. */
  now = 0;
  private timersChanged = false;

  constructor(
    readonly platform: Platform,
    readonly row: DeviceRow,
    public caller: Caller,
    readonly systemNow: number,
  ) {
    this.db = platform.db;
    this.readNow();
  }

  get space(): number {
    return this.row.space;
  }

  get lastSeq(): number {
    return this.events.at(-1)?.seq ?? this.row.lastSeq;
  }

  /** Where the clock would be if no timers were waiting to fire. */
  get clockReading(): number {
    return readClock(this.row.clock, this.systemNow);
  }

  nextId(kind: string): number {
    const id = (this.row.counters[kind] ?? 0) + 1;
    if (id > MAX_ID) {
      throw new HandsetError('KErrOverflow', `This phone has used all its ${kind} ids. Reset it.`);
    }
    this.row.counters[kind] = id;
    return id;
  }

  nextUuid(): string {
    return seededUuid(this.row.origin.seed, this.nextId('uuid'));
  }

  emit<Data extends TSchema>(
    { channel, type, needs }: EventType<Data>,
    data: Static<Data>,
    options: { appId?: number; audience?: Audience; subject?: object } = {},
  ): void {
    this.events.push({
      seq: this.lastSeq + 1,
      time: this.now,
      channel,
      type,
      appId: ('appId' in options ? options.appId : this.caller.app?.id) ?? null,
      audience: options.audience ?? 'all',
      needs: needs ?? null,
      data: JSON.stringify(data),
      subject: options.subject ? JSON.stringify(options.subject) : null,
    });
  }

  afterCommit(effect: (engine: Engine) => void): void {
    this.effects.push(effect);
  }

  /** Replaces any timer of this type and key. */
  setTimer(type: Pick<TimerType, 'kind'>, key: number, time: number): void {
    const due = Math.max(time, this.now);
    putTimer(this, { kind: type.kind, key, due });
    this.row.nextDue = Math.min(due, this.row.nextDue ?? due);
    this.timersChanged = true;
  }

  clearTimer(type: Pick<TimerType, 'kind'>, key: number): void {
    removeTimer(this, type.kind, key);
    this.timersChanged = true;
  }

  /** Moves on to `time`, firing timers in order. False if `shouldStop` ended it early. */
  runUntil(time: number, shouldStop: () => boolean): boolean {
    while (this.row.nextDue !== null && this.row.nextDue <= time) {
      const timer = firstTimer(this);
      this.row.nextDue = timer?.due ?? null;
      if (!timer || timer.due > time) {
        break;
      }
      this.now = Math.max(this.now, timer.due);
      this.fire(timer.kind, timer.key);
      if (shouldStop()) {
        return false;
      }
    }
    this.now = Math.max(this.now, time);
    return true;
  }

  /** Moves on towards where the clock has got to. True if no timer is left due. */
  catchUp(shouldStop: () => boolean): boolean {
    this.runUntil(this.clockReading, shouldStop);
    return !this.hasTimerBy(this.clockReading);
  }

  /** Fires the timers that are due now, as far as `shouldStop` allows. True if none is left. */
  settleUntil(shouldStop: () => boolean): boolean {
    this.runUntil(this.now, shouldStop);
    return !this.hasTimerBy(this.now);
  }

  /** Fires every timer that is due now, and those that they set for now. */
  settle(): void {
    const limit = this.timersFired + RUNAWAY_TIMERS;
    if (!this.settleUntil(() => this.timersFired >= limit)) {
      throw runaway();
    }
  }

  /** Changes the clock without firing anything: each timer keeps its remaining time. */
  jumpClock(clock: ClockState): void {
    shiftTimers(this, clock.reading - this.now);
    this.row.clock = clock;
    this.now = clock.reading;
    this.row.nextDue = firstTimer(this)?.due ?? null;
  }

  /** Points this phone at other rows, for a reset or a restore. */
  adopt(state: Pick<DeviceRow, 'space' | 'origin' | 'clock' | 'counters'>): void {
    Object.assign(this.row, state);
    this.row.nextDue = firstTimer(this)?.due ?? null;
    this.readNow();
  }

  /** Brings the row's view of the timers up to date, before it is saved. */
  planWake(): void {
    if (this.timersChanged) {
      this.row.nextDue = firstTimer(this)?.due ?? null;
    }
    const { clock, nextDue } = this.row;
    this.row.wakeAt = nextDue === null ? null : systemTimeOf(clock, nextDue);
  }

  private hasTimerBy(time: number): boolean {
    const { nextDue } = this.row;
    return nextDue !== null && nextDue <= time && (firstTimer(this)?.due ?? Infinity) <= time;
  }

  private readNow(): void {
    const firstUnfired = Math.max(this.row.nextDue ?? Infinity, this.row.clock.reading);
    this.now = Math.min(this.clockReading, firstUnfired);
  }

  private fire(kind: string, key: number): void {
    const type = this.platform.timerTypes.get(kind);
    if (!type) {
      throw new Error(`No service registered the timer ${kind}.`);
    }
    this.clearTimer(type, key);
    this.timersFired++;

    // A timer acts for the phone itself, not for whoever happened to move the clock.
    const caller = this.caller;
    this.caller = TESTER;
    type.fire(this, key);
    this.caller = caller;
  }
}
