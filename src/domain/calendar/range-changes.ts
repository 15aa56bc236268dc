// RANGE=THISANDFUTURE: a child whose change also holds for all later instances (RFC 5545, 3.8.4.4).
import { dayOf, formatTime, instant, modulo } from '../common/time.js';
import { fromWall, toWall } from '../common/zones.js';
import { completeEntry, type Draft, draftOf } from './draft.js';
import { endBefore, type Family, parentOf, startsIn, withBody } from './family.js';
import { DAILY, WEEKLY } from './patterns.js';
import { parseRule, tidyRule, withUntil } from './rrule.js';
import { isWithinDay } from './rule-periods.js';
import type { Entry, Pattern } from './schema.js';
import { Series } from './series.js';
import { invalid, isPossible, LAST_TIME, NEVER } from './times.js';

/** Up to this many instances each get a child, which keeps them under their UID. More become a series. */
const MOST_CHILDREN = 200;
/** For a rule that cannot be moved, and so is listed date by date. */
const MOST_LISTED = 20_000;

export interface Splitter {
  newLocalId(): string;
  /** How many more dates this import may list, so that a small file cannot fill the disk. */
  datesLeft: number;
}

interface Move {
  parent: Entry;
  series: Series;
  change: Entry;
  /** The first instance that moves. */
  from: number;
  timeZone: string;
  /** By how many local dates. */
  days: number;
  to(start: number): number;
}

/**
 * Gives the family, and after it any series that was split off. `change` is in the family already.
 * `before` is where a later range begins, and `arrived` are the children that came with this one.
 */
export function changeFromInstance(
  family: Family,
  change: Entry,
  { before, arrived }: { before: number; arrived: Set<Entry> },
  splitter: Splitter,
): Family[] {
  const move = moveOf(family, change);
  const isOutdated = (child: Entry) =>
    isBetween(child, move.from, before) && !arrived.has(child) && child.seqNum < change.seqNum;
  const kept = family.filter((entry) => !isOutdated(entry));

  const later = startsIn(move.series, { first: move.from + 1, last: before - 1 }, MOST_CHILDREN);
  if (later.length <= MOST_CHILDREN) {
    const taken = new Set(kept.map(({ originalStartTime }) => originalStartTime));
    const free = later.filter(
      (start) => !taken.has(formatTime(start)) && isPossible(move.to(start)),
    );
    return [[...kept, ...free.map((start) => childAt(start, move, splitter))]];
  }

  const children = kept
    .filter((child) => isBetween(child, move.from, NEVER))
    .map((child) => ({
      ...child,
      localId: splitter.newLocalId(),
      originalStartTime: formatTime(move.to(instant(child.originalStartTime ?? ''))),
    }));
  const tail = [movedSeries(move, splitter), ...children];
  const head = endBefore(kept, move.from);
  return head.length > 0 ? [head, tail] : [tail];
}

function isBetween({ originalStartTime }: Entry, from: number, to: number): boolean {
  return (
    originalStartTime !== undefined &&
    instant(originalStartTime) > from &&
    instant(originalStartTime) < to
  );
}

function moveOf(family: Family, change: Entry): Move {
  const parent = parentOf(family);
  const series = parent && new Series(parent);
  const from = instant(change.originalStartTime ?? '');
  const changed = new Series(change);
  if (!parent || !series?.plans(from) || changed.start === NEVER) {
    throw invalid('RECURRENCE-ID', 'The calendar has no series with that instance.');
  }

  const { zone, entry } = changed.allDay ? changed : series;
  const oldWall = toWall(series.zone, from);
  const newWall = toWall(zone, changed.start);
  return {
    parent,
    series,
    change,
    from,
    timeZone: entry.timeZone,
    days: dayOf(newWall) - dayOf(oldWall),
    to: (start) => fromWall(zone, toWall(series.zone, start) + newWall - oldWall),
  };
}

function childAt(originalStart: number, { change, to }: Move, splitter: Splitter): Entry {
  const draft = draftOf(change);
  const start = to(originalStart);
  const body = completeEntry({
    ...draft,
    start: draft.start === undefined ? undefined : start,
    end: draft.end === undefined ? undefined : new Series(change).endOf(start),
    originalStart,
  });
  return withBody({ ...change, localId: splitter.newLocalId() }, body);
}

function movedSeries(move: Move, splitter: Splitter): Entry {
  const { change, parent, from, to, timeZone } = move;
  const draft = draftOf(change);
  const old = draftOf(parent);
  const moved = (starts: number[]) => starts.filter((start) => start > from).map(to);
  const rule = old.repeatDates.includes(from) ? undefined : movedRule(old, move);
  const body = completeEntry({
    ...draft,
    details: { ...draft.details, timeZone },
    originalStart: undefined,
    ...rule,
    repeatDates: moved(rule ? old.repeatDates : listed(move, splitter)),
    exDates: rule ? moved(old.exDates) : [],
  });
  return withBody({ ...change, localId: splitter.newLocalId() }, body);
}

/** Nothing if no rule gives the moved instances. */
function movedRule({ repeat, rrule }: Draft, { series, days, to }: Move) {
  const until = series.ruleEnd >= LAST_TIME ? undefined : to(series.ruleEnd);
  if (repeat) {
    const pattern = days === 0 ? repeat.pattern : movedPattern(repeat.pattern, days);
    return pattern && { repeat: { pattern, until } };
  }
  const rule = rrule === undefined ? undefined : parseRule(rrule);
  if (!rule || days !== 0 || isWithinDay(rule) || rule.byHour || rule.byMinute || rule.bySecond) {
    return undefined;
  }
  const endless = tidyRule(rrule?.replace(/(COUNT|UNTIL)=\w+/g, '') ?? '');
  return {
    rrule:
      until === undefined ? endless : withUntil(endless, { wall: until, offset: 0, isDate: false }),
  };
}

function movedPattern(pattern: Pattern, days: number): Pattern | undefined {
  const { type, interval, daysInWeek } = pattern;
  // Days that move past the end of a week would land in the weeks that are skipped.
  const keepsItsWeeks = interval === 1 || (daysInWeek?.length ?? 1) === 1;
  if (type !== DAILY && !(type === WEEKLY && keepsItsWeeks)) {
    return undefined;
  }
  return { ...pattern, daysInWeek: daysInWeek?.map((day) => modulo(day + days, 7)) };
}

function listed({ series, from }: Move, splitter: Splitter): number[] {
  const most = Math.min(MOST_LISTED, splitter.datesLeft);
  const starts = startsIn(series, { first: from + 1, last: LAST_TIME }, most);
  if (starts.length > most) {
    throw invalid('RECURRENCE-ID', 'Its rule cannot be moved, and has too many instances to list.');
  }
  splitter.datesLeft -= starts.length;
  return starts;
}
