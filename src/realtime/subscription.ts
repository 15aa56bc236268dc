import { checkCursor, EVENTS_PER_READ, readLog } from '../device/engine/event-log.js';
import type { DeviceHandle } from '../device/engine/handle.js';
import type { Ending, Watcher } from '../device/engine/watchers.js';
import { type Selection, spellEvent } from '../device/events/subscriptions.js';
import type { Caller } from '../domain/apps.js';
import type { SystemClock } from '../domain/common/system-clock.js';
import { SECOND } from '../domain/common/time.js';
import type { Channel, LoggedEvent } from '../domain/events.js';
import type { Closing, Outlet } from './outlets.js';

/** A socket is sent nothing more while this many bytes wait to be written to it. */
const HIGH_WATER = 256 * 1024;
/** A subscriber that takes nothing for this long is not keeping up, and pruning stops waiting. */
const PATIENCE = 5 * SECOND;

export const CLOSINGS: Record<Ending, Closing> = {
  shutdown: { code: 1001, reason: 'The server is shutting down.' },
  rebooted: { code: 1012, reason: 'The phone restarted.' },
  revoked: { code: 4401, reason: 'The token is no longer valid.' },
  deleted: { code: 4404, reason: 'The device was deleted.' },
};

interface Hooks {
  systemClock: SystemClock;
  fail(error: unknown): void;
}

const messages = new WeakMap<LoggedEvent, Buffer>();

/** Each event is serialised once, however many sockets it goes to. */
export function messageOf(deviceId: string, event: LoggedEvent): Buffer {
  let message = messages.get(event);
  if (!message) {
    message = Buffer.from(spellEvent(deviceId, event));
    messages.set(event, message);
  }
  return message;
}

/**
 * Feeds one socket. While it is live, events come straight from their commit. Once it is behind,
 * nothing is queued for it: it is a cursor into the log, read on as the socket drains.
 */
export class Subscription implements Watcher {
  readonly caller: Caller;
  private isLive = false;
  private progressAt: number;

  constructor(
    private readonly outlet: Outlet,
    private readonly device: DeviceHandle,
    private readonly selection: Selection,
    private cursor: number,
    private readonly hooks: Hooks,
  ) {
    this.caller = selection.caller;
    this.progressAt = hooks.systemClock.now();
  }

  start(): void {
    this.outlet.onClose(this.device.watch(this));
    this.outlet.greet(this.cursor);
    this.catchUp();
  }

  changed(events: LoggedEvent[]): void {
    if (this.isLive) {
      this.isLive = this.sendAll(events);
    }
  }

  ended(ending: Ending): void {
    this.outlet.close(CLOSINGS[ending]);
  }

  needsAfter(channel: Channel): number | undefined {
    const isKeepingUp = this.isLive || this.hooks.systemClock.now() - this.progressAt < PATIENCE;
    return isKeepingUp && this.selection.channels.includes(channel) ? this.cursor : undefined;
  }

  private catchUp(): void {
    if (!this.outlet.isOpen) {
      return;
    }
    try {
      this.device.read((phone) => {
        const { channels } = this.selection;
        checkCursor(phone, channels, this.cursor);
        const events = readLog(phone, channels, this.cursor, EVENTS_PER_READ);
        this.progressAt = this.hooks.systemClock.now();

        if (!this.sendAll(events)) {
          return;
        }
        if (events.length === EVENTS_PER_READ) {
          setImmediate(() => this.catchUp());
        } else {
          this.cursor = phone.lastSeq;
          this.isLive = true;
        }
      });
    } catch (error) {
      this.hooks.fail(error);
    }
  }

  /** False if the socket filled up. It then catches up by itself once it has drained. */
  private sendAll(events: LoggedEvent[]): boolean {
    for (const event of events) {
      if (event.seq <= this.cursor) {
        continue;
      }
      this.cursor = event.seq;
      if (this.selection.matches(event) && !this.send(event)) {
        return false;
      }
    }
    return true;
  }

  private send(event: LoggedEvent): boolean {
    const message = messageOf(this.device.id, event);
    if (this.outlet.buffered + message.length < HIGH_WATER) {
      this.outlet.send(message, event.seq);
      return true;
    }

    this.progressAt = this.hooks.systemClock.now();
    this.outlet.send(message, event.seq, () => {
      this.outlet.isAlive = true;
      this.catchUp();
    });
    return false;
  }
}
