import type { CursorRow, Remains } from '../../db/sinks.js';
import type { LoggedEvent } from '../../domain/events.js';

/**
 * One sink's place in one device's log. Its marks are seqs, each at or past the one before:
 *
 *     saved ≤ done ≤ taken ≤ counted
 *                  └ on their way ┘└ waiting ┘
 */
export class Cursor {
  readonly log: number;
  readonly deviceId: string;
  /** As the database has `done`. After a kill, delivery goes on from here. */
  saved: number;
  done: number;
  taken: number;
  counted: number;
  /** How many of the sink's events are on their way, and how many wait behind those. */
  onTheirWay = 0;
  waiting: number;
  /** The first of those that wait, kept from their commit so that they need not be read back. */
  fresh: LoggedEvent[] = [];
  /** The seqs after which the device lost the sink's label, got it again, and so on. */
  edges: number[];
  remains?: Remains;
  /** The events up to here happened while the phone could still reach the internet. */
  onlineThrough = 0;
  /** Counts that the database does not have yet. They are saved with `done`, and so stay exact. */
  unsaved = { delivered: 0, dropped: 0 };

  constructor(row: Omit<CursorRow, 'sink'>) {
    this.log = row.log;
    this.deviceId = row.device;
    this.saved = row.done;
    this.done = row.done;
    this.taken = row.done;
    this.counted = row.counted;
    this.waiting = row.pending;
    this.edges = row.edges;
    this.remains = row.remains;
  }

  get pending(): number {
    return this.onTheirWay + this.waiting;
  }

  hadLabelAt(seq: number): boolean {
    return this.edges.findLastIndex((edge) => edge < seq) % 2 !== 0;
  }

  /** Moves past the events that are not the sink's, when none that is stands before them. */
  settle(): void {
    if (this.waiting === 0) {
      this.taken = this.counted;
    }
    if (this.onTheirWay === 0) {
      this.done = this.taken;
    }
  }
}
