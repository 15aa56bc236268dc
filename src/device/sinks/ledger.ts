import {
  type CursorKey,
  type Progress,
  removeCursor,
  type SinkRow,
  saveProgress,
} from '../../db/sinks.js';
import { SECOND } from '../../domain/common/time.js';
import type { Engine } from '../engine/engine.js';
import type { Cursor } from './cursor.js';

/** After a kill, what was delivered in this last stretch is delivered again. */
const SAVE_INTERVAL = SECOND / 2;
const CURSORS_PER_COMMAND = 1000;
const WARNING_INTERVAL = 10 * SECOND;

/** A sink's cursors and counts. They move in memory, and are saved many at a time. */
export class Ledger {
  /** By log. A device gets one with its first event for this sink. */
  readonly cursors = new Map<number, Cursor>();
  readonly counts: { delivered: number; pending: number; dropped: number };
  private readonly moved = new Set<Cursor>();
  private saving: Promise<void> = Promise.resolve();
  private cancelSave?: () => void;
  private untold = { count: 0, reason: '' };
  private cancelWarning?: () => void;
  private isClosed = false;

  constructor(
    private readonly engine: Engine,
    private readonly sink: SinkRow,
  ) {
    this.counts = { delivered: sink.delivered, pending: 0, dropped: sink.dropped };
  }

  add(cursor: Cursor): void {
    this.cursors.set(cursor.log, cursor);
    this.counts.pending += cursor.pending;
  }

  noteWaiting(cursor: Cursor, count: number): void {
    cursor.waiting += count;
    this.counts.pending += count;
    this.noteMove(cursor);
  }

  /** Call once they are no longer among the cursor's pending. */
  noteEnded(cursor: Cursor, outcome: 'delivered' | 'dropped', count: number): void {
    cursor.unsaved[outcome] += count;
    this.counts[outcome] += count;
    this.counts.pending -= count;
    this.noteMove(cursor);
  }

  /** Logs a loss at once, and those that follow it together. */
  warnOfLoss(count: number, reason: string): void {
    this.untold = { count: this.untold.count + count, reason };
    if (!this.cancelWarning) {
      this.warn();
    }
  }

  noteMove(cursor: Cursor): void {
    cursor.settle();
    this.moved.add(cursor);
    if (!this.isClosed) {
      this.cancelSave ??= this.engine.options.systemClock.after(SAVE_INTERVAL, () => this.save());
    }
  }

  async close(): Promise<void> {
    this.isClosed = true;
    this.cancelSave?.();
    this.cancelWarning?.();
    this.warn();
    await this.save();
  }

  private warn(): void {
    const { count, reason } = this.untold;
    const { warn, systemClock } = this.engine.options;
    this.untold = { count: 0, reason };
    this.cancelWarning = undefined;
    if (count > 0) {
      warn(`The sink ${this.sink.settings.id} dropped ${count} events. ${reason}`);
    }
    if (count > 0 && !this.isClosed) {
      this.cancelWarning = systemClock.after(WARNING_INTERVAL, () => this.warn());
    }
  }

  private save(): Promise<void> {
    this.cancelSave = undefined;
    this.saving = this.saving.then(async () => {
      const moved = [...this.moved];
      this.moved.clear();
      for (const cursors of inChunks(moved)) {
        // The runner has reported why it could not commit.
        await this.write(cursors).catch(() => cursors.map((cursor) => this.noteMove(cursor)));
      }
    });
    return this.saving;
  }

  private write(cursors: Cursor[]): Promise<void> {
    const { db, runner, sweeper } = this.engine;
    const sink = this.sink.key;

    return runner.submit({ lane: 'command' }, ({ afterCommit }) => {
      const progress = cursors.map((at): Progress => [at.log, at.done, at.pending, at.counted]);
      const sum = (outcome: 'delivered' | 'dropped') =>
        cursors.reduce((total, { unsaved }) => total + unsaved[outcome], 0);
      saveProgress(db, sink, progress, { delivered: sum('delivered'), dropped: sum('dropped') });

      const finished = cursors.filter(isFinished);
      for (const { log } of finished) {
        removeCursor(db, { log, sink });
      }

      // Commands before this one in its commit may move a cursor on before this effect runs.
      const written = cursors.map((cursor) => ({ cursor, done: cursor.done, ...cursor.unsaved }));
      afterCommit(() => {
        for (const { cursor, done, delivered, dropped } of written) {
          cursor.saved = done;
          cursor.unsaved.delivered -= delivered;
          cursor.unsaved.dropped -= dropped;
        }
        for (const { log } of finished) {
          this.cursors.delete(log);
          sweeper.start();
        }
      });
    });
  }
}

function isFinished({ remains, done }: Cursor): boolean {
  return remains !== undefined && done >= remains.lastSeq;
}

function* inChunks<T>(items: T[]): Generator<T[]> {
  for (let from = 0; from < items.length; from += CURSORS_PER_COMMAND) {
    yield items.slice(from, from + CURSORS_PER_COMMAND);
  }
}

/** For those of a sink that has been deleted. What a shutdown leaves, the next start removes. */
export async function removeCursors({ db, runner, sweeper }: Engine, keys: CursorKey[]) {
  for (const chunk of inChunks(keys)) {
    await runner.submit({ lane: 'slice' }, () => {
      for (const { log, sink } of chunk) {
        removeCursor(db, { log, sink });
      }
    });
    sweeper.start();
  }
}
