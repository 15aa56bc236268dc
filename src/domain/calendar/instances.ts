import TinyQueue from 'tinyqueue';
import { badCursor, limitOf, type Page, type PageQuery } from '../paging.js';
import { formatDate, formatTime } from '../time.js';
import { localDay } from '../zones.js';
import type { Entry, Instance } from './schema.js';
import { isUndated, type Plan, Series } from './series.js';
import { NEVER, type Range } from './times.js';

/** An entry as it is read for expansion. */
export interface Planned {
  entry: Entry;
  plan: Partial<Plan>;
  /** The length of its JSON. */
  size: number;
}

/** A place in the order of instances: by when they show, then by local id. */
export interface Position {
  time: number;
  localId: number;
}

/** A long description repeats with every instance, so a page also ends at this many characters. */
const PAGE_SIZE = 8 * 1024 * 1024;

const ALL_TIME = { from: -NEVER, to: NEVER };

/** One entry's next instance. */
interface Head extends Position {
  source: Planned;
  series: Series;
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
 */
export function pageOfInstances(
  sources: { spanning: Iterable<Planned>; singles: Iterator<Planned> },
  range: Range | undefined,
  query: PageQuery,
): Page<Instance> {
  const after = readPosition(query);
  const queue = new TinyQueue<Head>([], compare);
  for (const source of sources.spanning) {
    const head = firstHead(source, range, after);
    if (head) {
      queue.push(head);
    }
  }

  function queueSingle(): Head | undefined {
    for (let step = sources.singles.next(); !step.done; step = sources.singles.next()) {
      const head = firstHead(step.value, range, after);
      if (head) {
        queue.push(head);
        return head;
      }
    }
    return undefined;
  }

  const items: Instance[] = [];
  let single = queueSingle();
  let size = 0;

  for (let head = queue.pop(); head; head = queue.pop()) {
    const { time, localId, series } = head;
    items.push(instanceOf(head));
    size += head.source.size;

    if (head === single) {
      single = queueSingle();
    } else if (moveTo(head, series.next(time - series.lead + 1, head.last))) {
      queue.push(head);
    }
    if (queue.length > 0 && (items.length === limitOf(query) || size > PAGE_SIZE)) {
      return { items, next: `${time}.${localId}` };
    }
  }
  return { items, next: null };
}

function firstHead(source: Planned, range: Range | undefined, after: Position): Head | undefined {
  const series = new Series(source.entry, source.plan);
  const localId = Number(source.entry.localId);
  if (isUndated(source.entry)) {
    const head = { time: NEVER, localId, source, series, last: -NEVER };
    return !range && compare(head, after) > 0 ? head : undefined;
  }

  const { first, last } = series.startsWithin(range ?? ALL_TIME);
  const resume = after.time - series.lead + (localId > after.localId ? 0 : 1);
  const head = { time: NEVER, localId, source, series, last };
  return moveTo(head, series.next(Math.max(first, resume), last)) ? head : undefined;
}

function moveTo(head: Head, start: number): boolean {
  head.time = start + head.series.lead;
  return start !== NEVER;
}

function instanceOf({ source, series, time }: Head): Instance {
  const { repeatDates: _added, exDates: _removed, ...entry } = source.entry;
  const instance: Instance = { ...entry, allDay: series.allDay };
  if (time === NEVER) {
    return instance;
  }

  const end = series.endOf(time - series.lead);
  instance.instanceStartTime = formatTime(time);
  instance.instanceEndTime = formatTime(end);
  if (series.allDay) {
    instance.startDate = formatDate(localDay(series.zone, time));
    instance.endDate = formatDate(localDay(series.zone, end));
  }
  return instance;
}
