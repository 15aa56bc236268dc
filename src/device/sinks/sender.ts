import { MEGABYTE } from '../../domain/common/sizes.js';
import { SECOND } from '../../domain/common/time.js';
import type { LoggedEvent } from '../../domain/events.js';
import type { Composer } from '../../domain/sinks/composer.js';
import {
  DEFAULT_CONCURRENCY,
  type SinkSettings,
  Undeliverable,
} from '../../domain/sinks/schema.js';
import type { Transport } from '../../net/sinks/transport.js';
import type { Engine } from '../engine/engine.js';
import { startSlice } from '../engine/slices.js';
import type { Backlog } from './backlog.js';
import type { Cursor } from './cursor.js';
import type { Ledger } from './ledger.js';
import { countOnConnection, isOnline } from './over-phone.js';
import { Parcel } from './parcel.js';
import { Retries } from './retries.js';
import { Turns } from './turns.js';

/** While parcels of this size in all are on their way or await a retry, no new one is packed. */
const MOST_HELD = 16 * MEGABYTE;
const LAST_ANSWERS = SECOND;

const DELETED_OFFLINE = 'Their phone was deleted while it could not reach the internet.';

interface Parts {
  engine: Engine;
  settings: SinkSettings;
  composer: Composer;
  ledger: Ledger;
  backlog: Backlog;
  transport: Transport;
}

/** Delivers one sink's events: many devices at once, and one message at a time for each. */
export class Sender {
  readonly retries: Retries<Parcel>;
  private readonly ready = new Turns<Cursor>();
  private readonly due = new Turns<Parcel>();
  /** The retries that wait for their phone to reach the internet. */
  private readonly parked = new Map<Cursor, Parcel>();
  private readonly sending = new Set<Promise<void>>();
  private heldSize = 0;
  private scheduled?: NodeJS.Immediate;
  private isStopped = false;

  constructor(private readonly parts: Parts) {
    this.retries = new Retries(parts.engine.options, parts.settings.id, (parcel) => {
      if (parcel) {
        this.due.add(parcel);
      }
      this.schedule();
    });
  }

  /** Call when a cursor may have something to send. */
  wake(cursor: Cursor): void {
    const parcel = this.parked.get(cursor);
    if (parcel) {
      this.parked.delete(cursor);
      this.due.add(parcel);
      this.schedule();
    } else if (cursor.waiting > 0 && cursor.onTheirWay === 0) {
      this.ready.add(cursor);
      this.schedule();
    }
  }

  /** Waits a moment for the answers that are on their way, so that a restart repeats nothing. */
  async stop(): Promise<void> {
    this.isStopped = true;
    this.retries.stop();
    clearImmediate(this.scheduled);
    let timeout: NodeJS.Timeout | undefined;
    await new Promise((resolve) => {
      timeout = setTimeout(resolve, LAST_ANSWERS);
      void Promise.all(this.sending).then(resolve);
    });
    clearTimeout(timeout);
  }

  private schedule(): void {
    if (!this.isStopped) {
      this.scheduled ??= setImmediate(() => {
        this.scheduled = undefined;
        try {
          this.sendSome();
        } catch (error) {
          this.parts.engine.options.report(error);
        }
      });
    }
  }

  private sendSome(): void {
    const isTimeUp = startSlice();
    const most = this.retries.allows(this.parts.settings.concurrency ?? DEFAULT_CONCURRENCY);

    while (this.sending.size < most && (this.due.size > 0 || this.canPack())) {
      if (isTimeUp()) {
        this.schedule();
        return;
      }
      // A receiver that seems down is tried with new events, since the old ones may be the cause.
      const prefersNew = this.due.size === 0 || (this.retries.isDown && this.canPack());
      const parcel = prefersNew ? this.pack(isTimeUp) : this.nextRetry();
      if (parcel) {
        const sending = this.send(parcel).finally(() => {
          this.sending.delete(sending);
          this.schedule();
        });
        this.sending.add(sending);
      }
    }
  }

  private canPack(): boolean {
    return this.ready.size > 0 && this.heldSize < MOST_HELD;
  }

  private pack(isTimeUp: () => boolean): Parcel | undefined {
    const { settings, composer } = this.parts;
    const parcel = new Parcel(settings, composer);
    for (let cursor = this.ready.take(); cursor; cursor = this.ready.take()) {
      this.fill(parcel, cursor);
      // A phone sends only its own events.
      if (parcel.room === 0 || settings.overPhone || isTimeUp()) {
        break;
      }
    }
    this.heldSize += parcel.size;
    return parcel.cursors.size > 0 ? parcel : undefined;
  }

  private fill(parcel: Parcel, cursor: Cursor): void {
    const { backlog, ledger } = this.parts;
    const through = this.sendableThrough(cursor);
    const hasSendable = () => (cursor.fresh[0]?.seq ?? cursor.taken + 1) <= through;
    if (cursor.waiting === 0) {
      return;
    }
    if (!hasSendable()) {
      if (cursor.remains) {
        backlog.loseAll(cursor, DELETED_OFFLINE);
      }
      return;
    }

    const accept = (event: LoggedEvent) => {
      try {
        parcel.add(cursor, event);
      } catch (error) {
        cursor.onTheirWay--;
        ledger.noteEnded(cursor, 'dropped', 1);
        ledger.warnOfLoss(1, (error as Error).message);
      }
      return parcel.room > 0;
    };
    backlog.take(cursor, through, parcel.room, accept);
    this.wake(cursor);
  }

  private sendableThrough(cursor: Cursor): number {
    if (!this.parts.settings.overPhone || isOnline(this.parts.engine, cursor)) {
      return cursor.counted;
    }
    // What happened in coverage would have left then, had the receiver been there to take it.
    return this.retries.isDown ? 0 : cursor.onlineThrough;
  }

  private nextRetry(): Parcel | undefined {
    const parcel = this.due.take();
    const [cursor] = parcel?.cursors ?? [];
    if (!parcel || !cursor) {
      return undefined;
    }
    if (!this.parts.settings.overPhone || isOnline(this.parts.engine, cursor)) {
      return parcel;
    }

    if (cursor.remains) {
      this.drop(parcel, DELETED_OFFLINE);
    } else {
      this.parked.set(cursor, parcel);
    }
    return undefined;
  }

  private async send(parcel: Parcel): Promise<void> {
    const { engine, settings, transport } = this.parts;
    const message = parcel.message();
    try {
      await transport.send(message);
    } catch (error) {
      if (error instanceof Undeliverable) {
        this.drop(parcel, error.message);
      } else if (!this.isStopped) {
        this.retries.failed(parcel, error as Error);
      }
      return;
    }

    this.retries.succeeded();
    // Counting the bytes of an event that tells of counted bytes could go on without end.
    for (const cursor of settings.overPhone && !parcel.isOnlyOfTraffic ? parcel.cursors : []) {
      await countOnConnection(engine, cursor, message);
    }
    this.end(parcel, 'delivered');
  }

  private drop(parcel: Parcel, reason: string): void {
    const count = [...parcel.cursors].reduce((sum, { onTheirWay }) => sum + onTheirWay, 0);
    this.end(parcel, 'dropped');
    this.parts.ledger.warnOfLoss(count, reason);
  }

  private end(parcel: Parcel, outcome: 'delivered' | 'dropped'): void {
    this.heldSize -= parcel.size;
    this.retries.forget(parcel);
    for (const cursor of parcel.cursors) {
      const count = cursor.onTheirWay;
      cursor.onTheirWay = 0;
      this.parts.ledger.noteEnded(cursor, outcome, count);
      this.wake(cursor);
    }
  }
}
