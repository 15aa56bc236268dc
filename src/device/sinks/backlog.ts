import { MEGABYTE } from '../../domain/common/sizes.js';
import type { Channel, EventTest, LoggedEvent } from '../../domain/events.js';
import type { Engine } from '../engine/engine.js';
import { EVENTS_PER_READ, readLog } from '../engine/event-log.js';
import type { Phone } from '../engine/phone.js';
import type { Cursor } from './cursor.js';
import type { Ledger } from './ledger.js';

/** Of events kept in memory for one sink. Those that do not fit are read from the log in their turn. */
const MOST_FRESH = 8 * MEGABYTE;
const EVENT_OVERHEAD = 200;

export const PRUNED = 'They were pruned before its receiver took them.';

export interface Kinds {
  channels: readonly Channel[];
  matches: EventTest;
}

/** The events that wait for one sink: counting them in, and taking them out in order. */
export class Backlog {
  private freshSize = 0;

  constructor(
    private readonly engine: Engine,
    private readonly ledger: Ledger,
    readonly kinds: Kinds,
  ) {}

  isWanted(cursor: Cursor, event: LoggedEvent): boolean {
    return this.kinds.matches(event) && cursor.hadLabelAt(event.seq);
  }

  /** Counts in the events of a commit. After a start, `countFromLog` first brings the cursor to them. */
  add(cursor: Cursor, events: LoggedEvent[]): void {
    if (events[0]?.seq !== cursor.counted + 1) {
      return;
    }
    let count = 0;
    for (const event of events.filter((candidate) => this.isWanted(cursor, candidate))) {
      if (cursor.fresh.length === cursor.waiting + count++ && this.freshSize < MOST_FRESH) {
        cursor.fresh.push(event);
        this.freshSize += sizeOf(event);
      }
    }

    cursor.counted += events.length;
    if (events.some(({ channel }) => this.kinds.channels.includes(channel))) {
      this.ledger.noteWaiting(cursor, count);
    }
  }

  /** Counts in what was logged after the cursor was last saved. */
  *countFromLog(cursor: Cursor): Generator<void> {
    for (let phone = this.phoneOf(cursor); cursor.counted < phone.lastSeq; ) {
      const events = readLog(phone, this.kinds.channels, cursor.counted, EVENTS_PER_READ);
      cursor.counted = events[EVENTS_PER_READ - 1]?.seq ?? phone.lastSeq;
      const wanted = events.filter((event) => this.isWanted(cursor, event));
      this.ledger.noteWaiting(cursor, wanted.length);
      if (events.length === EVENTS_PER_READ) {
        yield;
        phone = this.phoneOf(cursor);
      }
    }
  }

  /**
   * Hands the next events to `accept`, up to `through` and until it has had enough. One call reads a
   * bounded part of the log, so it may hand over none although some wait.
   */
  take(cursor: Cursor, through: number, wanted: number, accept: (event: LoggedEvent) => boolean) {
    const isFresh = cursor.fresh.length > 0;
    const { events, readThrough } = isFresh
      ? { events: cursor.fresh, readThrough: cursor.taken }
      : this.read(cursor, wanted);

    let count = 0;
    let hasRoom = true;
    for (const event of events) {
      if (!hasRoom || event.seq > through) {
        break;
      }
      count++;
      cursor.waiting--;
      cursor.onTheirWay++;
      cursor.taken = event.seq;
      hasRoom = accept(event);
    }

    if (isFresh) {
      this.forgetFresh(cursor, count);
    } else if (count === events.length) {
      cursor.taken = Math.max(cursor.taken, readThrough);
    } else if (hasRoom) {
      cursor.taken = Math.max(cursor.taken, through);
    }
    if (cursor.taken === cursor.counted && cursor.waiting > 0) {
      this.lose(cursor, cursor.waiting, PRUNED);
    }
  }

  /** Counts some of those that wait, and are not in memory, as lost. */
  lose(cursor: Cursor, count: number, reason: string): void {
    cursor.waiting -= count;
    this.ledger.noteEnded(cursor, 'dropped', count);
    this.ledger.warnOfLoss(count, reason);
  }

  loseAll(cursor: Cursor, reason: string): void {
    this.forgetFresh(cursor, cursor.fresh.length);
    this.lose(cursor, cursor.waiting, reason);
  }

  private read(cursor: Cursor, wanted: number) {
    const phone = this.phoneOf(cursor);
    const readSome = (limit: number) => {
      const read = readLog(phone, this.kinds.channels, cursor.taken, limit);
      const readThrough = Math.min(read[limit - 1]?.seq ?? Infinity, cursor.counted);
      const events = read.filter((one) => one.seq <= readThrough && this.isWanted(cursor, one));
      return { events, readThrough };
    };
    // Mostly every event of a channel is wanted, and then reading more would be wasted.
    const first = readSome(wanted);
    return first.events.length > 0 ? first : readSome(EVENTS_PER_READ);
  }

  private forgetFresh(cursor: Cursor, count: number): void {
    for (const event of cursor.fresh.splice(0, count)) {
      this.freshSize -= sizeOf(event);
    }
  }

  private phoneOf({ deviceId, log, remains }: Cursor): Phone {
    if (!remains) {
      return this.engine.open({ deviceId });
    }
    const { lastSeq, channels } = remains;
    return this.engine.phoneOf({ ...DELETED, id: deviceId, log, lastSeq, channels });
  }
}

/** The rest of a deleted device's row, which reading its log does not look at. */
const DELETED = {
  space: 0,
  wakeAt: null,
  nextDue: null,
  counters: {},
  origin: { profile: 'blank', seed: 0, timeZone: 'UTC', clock: {} },
  clock: { mode: 'manual', rate: 1, reading: 0, readAt: 0 },
} as const;

function sizeOf({ data }: LoggedEvent): number {
  return EVENT_OVERHEAD + data.length;
}
