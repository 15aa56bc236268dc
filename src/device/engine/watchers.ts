import type { Caller } from '../../domain/apps.js';
import type { Channel, LoggedEvent } from '../../domain/events.js';
import type { Phone } from './phone.js';

export type Ending = 'deleted' | 'revoked' | 'rebooted' | 'shutdown';

/** `revoked` and `rebooted` end only the watchers of apps: one app's, or all without `appId`. */
export interface Dismissal {
  ending: Ending;
  appId?: number;
}

/** A socket or a waiting request. Watchers are the only memory that a device takes. */
export interface Watcher {
  caller: Caller;
  /** A command committed, with these events or with none. */
  changed(events: LoggedEvent[]): void;
  ended(ending: Ending): void;
  /** The seq after which pruning should spare a channel, while this watcher is keeping up. */
  needsAfter?(channel: Channel): number | undefined;
}

/** Hears the commands of every device. While there is none, commands pay nothing for it. */
export interface Listener {
  /** Inside a command that has events, before they are logged. It may write. */
  logging?(phone: Phone): void;
  /** Inside the command that deletes a device. True takes over its log, which is then not swept. */
  inherits?(phone: Phone): boolean;
  committed(phone: Phone): void;
  /** The seq after which pruning should spare a channel of a log. */
  needsAfter?(log: number, channel: Channel): number | undefined;
  shuttingDown?(): void;
}

export class Watchers {
  readonly listeners = new Set<Listener>();
  private readonly byLog = new Map<number, Set<Watcher>>();
  private isClosed = false;

  /** Returns the way to stop watching. */
  add(log: number, watcher: Watcher): () => void {
    if (this.isClosed) {
      queueMicrotask(() => watcher.ended('shutdown'));
      return () => {};
    }
    const watchers = this.byLog.get(log) ?? new Set();
    this.byLog.set(log, watchers.add(watcher));
    return () => this.remove(log, watcher);
  }

  /** Returns the way to stop listening. */
  listen(listener: Listener): () => void {
    if (this.isClosed) {
      queueMicrotask(() => listener.shuttingDown?.());
    }
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  publish(log: number, events: LoggedEvent[], dismissal?: Dismissal): void {
    for (const watcher of this.byLog.get(log) ?? []) {
      watcher.changed(events);
      if (dismissal && isDismissed(watcher, dismissal)) {
        this.remove(log, watcher);
        watcher.ended(dismissal.ending);
      }
    }
  }

  /** The last seq of a channel that no watcher is still on its way to. */
  drainedThrough(log: number, channel: Channel): number {
    let through = Number.MAX_SAFE_INTEGER;
    for (const watcher of this.byLog.get(log) ?? []) {
      through = Math.min(through, watcher.needsAfter?.(channel) ?? through);
    }
    for (const listener of this.listeners) {
      through = Math.min(through, listener.needsAfter?.(log, channel) ?? through);
    }
    return through;
  }

  close(): void {
    this.isClosed = true;
    for (const log of this.byLog.keys()) {
      this.publish(log, [], { ending: 'shutdown' });
    }
    for (const listener of this.listeners) {
      listener.shuttingDown?.();
    }
  }

  private remove(log: number, watcher: Watcher): void {
    const watchers = this.byLog.get(log);
    watchers?.delete(watcher);
    if (watchers?.size === 0) {
      this.byLog.delete(log);
    }
  }
}

function isDismissed({ caller }: Watcher, { ending, appId }: Dismissal): boolean {
  if (ending === 'deleted' || ending === 'shutdown') {
    return true;
  }
  return caller.app !== undefined && (appId === undefined || appId === caller.app.id);
}
