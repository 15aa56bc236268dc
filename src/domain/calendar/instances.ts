import TinyQueue from 'tinyqueue';
import { badCursor, limitOf, type Page, type PageQuery } from '../common/paging.js';
import { PAGE_BYTES } from './limits.js';
import type { Entry } from './schema.js';
import { type Plan, Series } from './series.js';
import { NEVER, type Range } from './times.js';

/** A place in the order of instances: by when they show, then by local id. */
export interface Position {
  time: number;
  localId: number;
}

const ALL_TIME = { from: -NEVER, to: NEVER };

/** Asking the time after each instance would cost more than finding it. */
const STEP = 16;
const LONG_ENTRY = 10_000;

/** An entry and its plan, as JSON. */
export interface StoredEntry {
  localId: number;
  data: string;
  plan: string | null;
}

/** A stored entry, ready to give its instances. It never changes, so it can be kept. */
export class InstanceSource {
  readonly entry: Entry;
  readonly localId: number;
  readonly series: Series;
  /** What all its instances share: the entry's JSON, left open for more fields. */
  readonly opening: Buffer;
  /** Each page asks every series where it has got to, and for most that has not changed. */
  private readonly latest = { from: NEVER, limit: 0, start: NEVER };

  constructor(readonly stored: StoredEntry) {
    const { localId, data, plan } = stored;
    this.entry = JSON.parse(data);
    this.localId = localId;
    this.series = new Series(this.entry, plan === null ? {} : (JSON.parse(plan) as Plan));

    const { repeatDates, exDates } = this.entry;
    const withoutLists = () => ({ ...this.entry, repeatDates: undefined, exDates: undefined });
    const shown = repeatDates || exDates ? JSON.stringify(withoutLists()) : data;
    this.opening = Buffer.from(`${shown.slice(0, -1)},"allDay":${this.series.allDay}`);
  }

  isOf({ data, plan }: StoredEntry): boolean {
    return data === this.stored.data && plan === this.stored.plan;
  }

  next(from: number, limit: number): number {
    const { latest } = this;
    if (from < latest.from || from > latest.start || limit !== latest.limit) {
      latest.start = this.series.next(from, limit);
      latest.from = from;
      latest.limit = limit;
    }
    return latest.start;
  }
}

/** An entry, and when one of its instances shows. That is NEVER for an undated to-do. */
export interface Occurrence {
  source: InstanceSource;
  time: number;
}

/** One entry's next instance. */
interface Head extends Position {
  source: InstanceSource;
  /** The last start that is in range. */
  last: number;
}

export function readPosition({ cursor }: PageQuery): Position {
  const match = /^(-?\d{1,15})\.(\d{1,10})$/.exec(cursor ?? `${-NEVER}.0`);
  if (!match) {
    throw badCursor();
  }
  return { time: Number(match[1]), localId: Number(match[2]) };
}

function compare(a: Position, b: Position): number {
  return a.time - b.time || a.localId - b.localId;
}

/**
 * Merges instances lazily, so that cost follows the page. `singles` happen once each and come in
 * order, so only as many are read as are used. Undated to-dos come last, and only without a range.
 * It yields wherever it may pause.
 */
export function* pageOfInstances(
  sources: {
    spanning: Iterable<InstanceSource>;
    singles: Iterator<InstanceSource>;
    matches(source: InstanceSource): boolean;
  },
  range: Range | undefined,
  query: PageQuery,
): Generator<void, Page<Occurrence>> {
  const after = readPosition(query);
  const headOf = (source: InstanceSource) =>
    sources.matches(source) ? firstHead(source, range, after) : undefined;
  const heads = yield* earliestHeads(sources.spanning, headOf, limitOf(query));
  const queue = new TinyQueue(heads, compare);

  function* queueSingle(): Generator<void, Head | undefined> {
    for (let step = sources.singles.next(); !step.done; step = sources.singles.next()) {
      const head = headOf(step.value);
      if (head) {
        queue.push(head);
        return head;
      }
      yield;
    }
    return undefined;
  }

  const items: Occurrence[] = [];
  let single = yield* queueSingle();
  let size = 0;

  for (let head = queue.pop(); head; head = queue.pop()) {
    const { time, localId, source } = head;
    items.push({ source, time });
    size += source.opening.length;

    if (head === single) {
      single = yield* queueSingle();
    } else if (moveOn(head, time - source.series.lead + 1)) {
      queue.push(head);
    }
    if (queue.length > 0 && (items.length === limitOf(query) || size > PAGE_BYTES)) {
      return { items, next: `${time}.${localId}` };
    }
    if (items.length % STEP === 0) {
      yield;
    }
  }
  return { items, next: null };
}

/** Those that can reach one page, and one more. So memory follows the page, and not the calendar. */
function* earliestHeads(
  sources: Iterable<InstanceSource>,
  headOf: (source: InstanceSource) => Head | undefined,
  limit: number,
): Generator<void, Head[]> {
  const heads: Head[] = [];
  let bytes = 0;
  let seen = 0;

  for (const source of sources) {
    const head = headOf(source);
    if (head) {
      heads.push(head);
      bytes += source.opening.length;
    }
    if (heads.length > 2 * limit + 1000 || bytes > 4 * PAGE_BYTES) {
      heads.sort(compare);
      bytes = 0;
      let kept = 0;
      while (kept < Math.min(limit, heads.length) && bytes <= PAGE_BYTES) {
        bytes += heads[kept++]?.source.opening.length ?? 0;
      }
      heads.splice(kept + 1);
    }
    if (++seen % STEP === 0 || source.stored.data.length > LONG_ENTRY) {
      yield;
    }
  }
  return heads;
}

function firstHead(
  source: InstanceSource,
  range: Range | undefined,
  after: Position,
): Head | undefined {
  const { series, localId } = source;
  const { first, last } = series.startsWithin(range ?? ALL_TIME);
  const head = { time: NEVER, localId, source, last };
  if (series.isUndated) {
    return !range && compare(head, after) > 0 ? head : undefined;
  }

  const resume = after.time - series.lead + (localId > after.localId ? 0 : 1);
  return moveOn(head, Math.max(first, resume)) ? head : undefined;
}

/** To its first instance that starts at or after `from`. False if it has none in range. */
function moveOn(head: Head, from: number): boolean {
  const start = head.source.next(from, head.last);
  head.time = start + head.source.series.lead;
  return start !== NEVER;
}
