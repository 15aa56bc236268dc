import type { Draft } from '../../domain/calendar/draft.js';
import { Expansion } from '../../domain/calendar/expansion.js';
import { patternOfRule, ruleOfPattern } from '../../domain/calendar/patterns.js';
import {
  formatRule,
  parseRule,
  type Rule,
  tidyRule,
  withUntil,
} from '../../domain/calendar/rrule.js';
import { endOfDay, LAST_TIME, resolveUntil } from '../../domain/calendar/times.js';
import { DAY, dayOf, modulo, type WrittenTime } from '../../domain/common/time.js';
import { fromWall, localDay, type Offsets, startOfDay, toWall } from '../../domain/common/zones.js';
import type { ContentLine } from './content-lines.js';
import type { EntrySource } from './entry-source.js';
import { type FileTime, instantOf, readTimeList } from './read-times.js';
import { readHint } from './rule-hint.js';
import { formatVCalRule, parseVCalRule } from './vcal-rule.js';

type Recurrence = Pick<Draft, 'repeat' | 'rrule' | 'repeatDates' | 'exDates'>;

/** The first instance, and its local time as the file counts it. */
export interface Anchor {
  start: number;
  startWall: number;
}

/** A series that no zone can carry is listed date by date, if it has no more instances than this. */
const MOST_LISTED = 1000;

export function readRecurrence(source: EntrySource, anchor: Anchor): Recurrence {
  const { component } = source;
  const lines = [...component.all('X-RRULE'), ...component.all('RRULE')];
  const [line] = lines;
  if (component.all('RRULE').length > 1 || component.first('EXRULE')) {
    source.warn('has more than one rule, or an EXRULE. Only its first RRULE was read.');
  }
  if (component.all('RDATE').some(({ value }) => value.includes('/'))) {
    source.warn("has an RDATE period. Its instance was given the entry's own length.");
  }

  const written = line ? readRule(line, source, anchor) : {};
  const differsFromZone = line && !source.allDay && source.local !== source.zone;
  const listed = differsFromZone ? instantsToList(written, source, anchor) : undefined;
  const rule = listed ? {} : written;

  // A date names an instance of the rule, which repeats in the entry's zone and not by the file's offsets.
  const shift = toWall(source.zone, anchor.start) - anchor.startWall;
  const repeatsIn = { offsetAt: (time: number) => source.zone.offsetAt(time) - shift };
  const local = differsFromZone && !listed ? repeatsIn : source.local;
  const datesOf = (dateLines: ContentLine[]) =>
    dateLines
      .flatMap((dateLine) => readTimeList(dateLine, source.zones))
      .map((time) => instanceAt(time, source, anchor, local));

  // These stand in for what a repeat rule does by itself.
  const isImplied = ({ params }: ContentLine) =>
    rule.repeat !== undefined && params.has('X-LAST-DAY');
  const added = datesOf(component.all('RDATE').filter((dateLine) => !isImplied(dateLine)));
  return {
    ...rule,
    repeatDates: listed ? [...listed, ...added] : added,
    exDates: datesOf([...component.all('EXDATE'), ...component.all('X-EXDATE')]),
  };
}

function instanceAt(time: FileTime, source: EntrySource, anchor: Anchor, local: Offsets): number {
  if (source.allDay) {
    return startOfDay(
      source.zone,
      source.format === 'VCal' ? source.dayOf(time) : dayOf(time.wall),
    );
  }
  // Phones name an instance by its date, written as midnight.
  const isMidnight =
    source.format === 'VCal' && time.offset === undefined && modulo(time.wall, DAY) === 0;
  return time.isDate || isMidnight
    ? fromWall(local, time.wall + modulo(anchor.startWall, DAY))
    : instantOf(time.zone?.offsets === source.local ? { ...time, zone: undefined } : time, local);
}

function readRule(line: ContentLine, source: EntrySource, anchor: Anchor): Partial<Recurrence> {
  if (!/FREQ\s*=/i.test(line.value)) {
    return readVCalRule(line.value, source, anchor);
  }

  // X-RRULE only says that the rule was kept as text. An RRULE beside it may have been edited since.
  const standard = source.component.first('RRULE')?.value;
  const text = tidyRule(standard && /FREQ\s*=/i.test(standard) ? standard : line.value);
  const rule = parseRule(text);
  const until = rule.until && untilOf(rule.until, source);

  const endless = formatRule({ ...rule, until: undefined });
  const pattern =
    readHint(source.component, 'ICal', anchor.startWall, endless) ??
    patternOfRule(rule, anchor.startWall);
  if (pattern && line.name === 'RRULE') {
    return {
      repeat: { pattern, count: rule.count, until: until && Math.max(until, anchor.start) },
    };
  }
  return { rrule: until === undefined ? text : withUntil(text, utc(until)) };
}

function untilOf(written: WrittenTime, source: EntrySource): number {
  if (!source.allDay) {
    return resolveUntil(source.local, written);
  }
  const defined = source.zones.firstDefined;
  const isShifted = defined && written.offset !== undefined;
  const day = isShifted
    ? localDay(defined, written.wall - (written.offset ?? 0))
    : dayOf(written.wall);
  return endOfDay(source.zone, day);
}

function readVCalRule(text: string, source: EntrySource, anchor: Anchor): Partial<Recurrence> {
  const { rule, pattern, count, end } = parseVCalRule(text, anchor.startWall);
  const lastDay = end && source.dayOf(end);
  const until =
    lastDay === undefined
      ? undefined
      : endOfDay(source.allDay ? source.zone : source.local, lastDay);

  if (!pattern) {
    return { rrule: formatRule(boundRule(rule, anchor, count, until, source)) };
  }
  const hinted = readHint(
    source.component,
    'VCal',
    anchor.startWall,
    formatVCalRule(pattern, anchor.startWall),
  );
  return {
    repeat: { pattern: hinted ?? pattern, count, until: until && Math.max(until, anchor.start) },
  };
}

/** RFC 5545 allows COUNT or UNTIL, so of a vCalendar rule's two ends only the earlier is kept. */
function boundRule(
  rule: Rule,
  anchor: Anchor,
  count: number | undefined,
  until: number | undefined,
  source: EntrySource,
): Rule {
  const lastCounted =
    count === undefined ? undefined : new Expansion(rule, anchor.startWall).nth(count);
  const endsByCount =
    lastCounted !== undefined && fromWall(source.local, lastCounted) <= (until ?? LAST_TIME);
  return endsByCount || until === undefined ? { ...rule, count } : { ...rule, until: utc(until) };
}

function utc(time: number): WrittenTime {
  return { wall: Math.min(time, LAST_TIME + DAY), offset: 0, isDate: false };
}

/** The later instances of a finite rule, if it would give other instants in the entry's zone. */
function instantsToList(
  { repeat, rrule }: Partial<Recurrence>,
  source: EntrySource,
  anchor: Anchor,
) {
  const rule = repeat ? ruleOfPattern(repeat.pattern) : parseRule(rrule ?? '');
  const until = repeat?.until ?? (rule.until ? resolveUntil(source.local, rule.until) : LAST_TIME);
  const count = repeat?.count ?? rule.count ?? Infinity;
  const expansion = new Expansion(rule, anchor.startWall);

  const starts: number[] = [];
  let differs = toWall(source.zone, anchor.start) !== anchor.startWall;
  let wall = expansion.next(anchor.startWall + 1);
  while (wall !== undefined && starts.length + 1 < count && fromWall(source.local, wall) <= until) {
    if (starts.length === MOST_LISTED || (count === Infinity && until >= LAST_TIME)) {
      return undefined;
    }
    starts.push(fromWall(source.local, wall));
    differs ||= fromWall(source.zone, wall) !== starts.at(-1);
    wall = expansion.next(wall + 1);
  }

  return differs ? starts : undefined;
}
