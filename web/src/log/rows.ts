// Each fix or page opens a connection, whose ten or so events would bury all others.
import type { HandsetEvent } from '../api.js';
import { replacesState } from '../state/feed.js';

export interface Fold {
  /** The `seq` of its oldest event, since a connection's id is used again after a reset. */
  id: number;
  connectionId: number;
  /** Newest first. */
  events: HandsetEvent[];
}

/** A fold's row stands where its newest event would. */
export interface Row {
  key: number;
  event: HandsetEvent;
  fold?: Fold;
  isInside?: boolean;
}

export function plainRow(event: HandsetEvent): Row {
  return { key: event.seq, event };
}

function connectionOf({ channel, data }: HandsetEvent): number | undefined {
  return channel === 'connmon' && 'connectionId' in data ? data.connectionId : undefined;
}

/** Events are newest first. `open` has the ids of the folds whose events get rows too. */
export function foldRows(events: HandsetEvent[], open: ReadonlySet<number>): Row[] {
  const rows: Row[] = [];
  const folds = new Map<number, Fold>();

  for (const event of events) {
    const connectionId = connectionOf(event);
    if (connectionId === undefined) {
      rows.push(plainRow(event));
      if (replacesState(event)) {
        folds.clear();
      }
      continue;
    }

    const fold = folds.get(connectionId) ?? { id: 0, connectionId, events: [] };
    fold.id = event.seq;
    if (fold.events.push(event) === 1) {
      folds.set(connectionId, fold);
      rows.push({ key: -event.seq, event, fold });
    }
    if (event.type === 'createConnection') {
      folds.delete(connectionId);
    }
  }
  return rows.flatMap((row) => unfold(row, open));
}

function unfold(row: Row, open: ReadonlySet<number>): Row[] {
  const { fold, event } = row;
  if (!fold || fold.events.length === 1) {
    return [plainRow(event)];
  }
  const inside = open.has(fold.id) ? fold.events : [];
  return [row, ...inside.map((each) => ({ ...plainRow(each), isInside: true }))];
}
