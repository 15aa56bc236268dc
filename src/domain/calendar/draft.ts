// An entry on its way in, from a request or a file, and the rules that give it its stored form.
import { DAY, dayOf, formatTime, instant, MINUTE, modulo } from '../common/time.js';
import { fromWall, localDay, startOfDay, toWall, type Zone, zoneNamed } from '../common/zones.js';
import { Expansion, previousInstant } from './expansion.js';
import { ruleOfPattern, YEARLY } from './patterns.js';
import { parseRule, tidyRule, withUntil } from './rrule.js';
import { isWithinDay } from './rule-periods.js';
import { ascending } from './runs.js';
import { type Details, type EntryBody, MAX_DATES, type Pattern } from './schema.js';
import { isAllDay, Series } from './series.js';
import { checkPossible, invalid, isPossible, LAST_TIME, resolveUntil } from './times.js';

export interface Repeat {
  pattern: Pattern;
  /** Moves the entry to this local day. */
  startDay?: number;
  until?: number;
  count?: number;
}

export interface Draft {
  details: Details;
  start?: number;
  /** The local start as it was written, which differs from `start` if a clock change skipped it. */
  startWall?: number;
  end?: number;
  alarm?: { at: number } | { minutesBefore: number };
  repeat?: Repeat;
  rrule?: string;
  repeatDates: number[];
  exDates: number[];
  originalStart?: number;
}

export function draftOf(entry: EntryBody): Draft {
  const { startTime, endTime, alarmTime, repeatRule, originalStartTime } = entry;
  const { startWall, alarmMinutes } = new Series(entry, { ruleEnd: LAST_TIME });
  const fixedAlarm = alarmTime === undefined ? undefined : { at: instant(alarmTime) };
  return {
    details: detailsOf(entry),
    start: startTime === undefined ? undefined : instant(startTime),
    startWall: entry.localStartTime === undefined ? undefined : startWall,
    end: endTime === undefined ? undefined : instant(endTime),
    alarm: alarmMinutes === undefined ? fixedAlarm : { minutesBefore: alarmMinutes },
    repeat: repeatRule && { pattern: patternOf(repeatRule), until: instant(repeatRule.untilDate) },
    rrule: entry.rrule,
    repeatDates: entry.repeatDates?.map(instant) ?? [],
    exDates: entry.exDates?.map(instant) ?? [],
    originalStart: originalStartTime === undefined ? undefined : instant(originalStartTime),
  };
}

export function patternOf(rule: Pattern): Pattern {
  const { type, interval, daysInWeek, monthDays, daysOfMonth, month } = rule;
  return { type, interval, daysInWeek, monthDays, daysOfMonth, month };
}

/** In one fixed order, so that equal entries are equal as text. Empty text counts as absent. */
function detailsOf(source: Details): Details {
  return {
    type: source.type,
    summary: source.summary || undefined,
    description: source.description || undefined,
    location: source.location || undefined,
    seqNum: source.seqNum,
    priority: source.priority,
    replication: source.replication,
    status: source.status,
    method: source.method,
    timeZone: source.timeZone,
    organizer: source.organizer,
    attendees: source.attendees?.length ? source.attendees : undefined,
    phoneOwner: source.phoneOwner,
  };
}

/** The times of an entry's first instance. A to-do may have an end alone. */
interface Timing {
  start: number;
  startWall: number;
  end?: number;
}

export function completeEntry(draft: Draft): EntryBody {
  const { type } = draft.details;
  const zone = zoneNamed(draft.details.timeZone, 'SErrInvalidServiceArgument');
  const timeZone = zone.spell(draft.details.timeZone);
  const first = draft.start ?? draft.end;
  if (first === undefined) {
    return { ...undatedEntry(draft), timeZone };
  }
  if (draft.end !== undefined && draft.end < first) {
    throw invalid('endTime', '"endTime" must not be before "startTime".');
  }

  const given = timingOf(draft, first, zone);
  const repeat = draft.repeat ?? impliedRepeat(draft);
  const timing = repeat ? moveOntoRule(given, repeat, zone, isAllDay(type)) : given;
  const rrule = draft.rrule === undefined ? undefined : completeRule(draft.rrule, draft, zone);
  const keepsWall =
    (repeat || rrule) && !isAllDay(type) && toWall(zone, timing.start) !== timing.startWall;

  // A spread before so many fields would cost more than all the rest of this function.
  return Object.assign(detailsOf(draft.details), {
    timeZone,
    startTime: draft.start === undefined ? undefined : possibleTime(timing.start, 'startTime'),
    endTime: timing.end === undefined ? undefined : possibleTime(timing.end, 'endTime'),
    alarmTime: alarmTimeOf(draft, given, timing),
    repeatRule: repeat && {
      ...patternOf(repeat.pattern),
      startDate: formatTime(timing.start),
      untilDate: formatTime(snapUntil(repeat, timing, zone)),
    },
    rrule,
    repeatDates: dateList(draft, 'repeatDates', zone),
    exDates: dateList(draft, 'exDates', zone),
    originalStartTime: originalTime(draft.originalStart),
    localStartTime: keepsWall ? formatTime(timing.startWall).slice(0, -1) : undefined,
  });
}

function undatedEntry({
  details,
  alarm,
  repeat,
  rrule,
  repeatDates,
  originalStart,
}: Draft): EntryBody {
  if (repeat || rrule !== undefined || repeatDates.length > 0) {
    throw invalid('endTime', 'A to-do that repeats needs a date.');
  }
  return {
    ...detailsOf(details),
    alarmTime: alarm && 'at' in alarm ? formatTime(alarm.at) : undefined,
    originalStartTime: originalTime(originalStart),
  };
}

function timingOf({ details, startWall, end }: Draft, start: number, zone: Zone): Timing {
  if (!isAllDay(details.type)) {
    const isSkipped = startWall !== undefined && fromWall(zone, startWall) === start;
    const keptEnd = details.type === 'Reminder' ? undefined : end;
    return { start, startWall: isSkipped ? startWall : toWall(zone, start), end: keptEnd };
  }

  const day = localDay(zone, start);
  // An end at midnight is exclusive, and any later one takes in its whole day.
  const endDay = end === undefined || end === start ? day : localDay(zone, end - 1) + 1;
  const isImplied = details.type === 'Anniversary' && endDay <= day + 1;
  return {
    start: startOfDay(zone, day),
    startWall: day * DAY,
    end: isImplied ? undefined : startOfDay(zone, endDay),
  };
}

function impliedRepeat({ details, rrule, originalStart }: Draft): Repeat | undefined {
  const isYearly =
    details.type === 'Anniversary' && rrule === undefined && originalStart === undefined;
  return isYearly ? { pattern: { type: YEARLY, interval: 1 } } : undefined;
}

/** To the rule's start date, then on to its first match, keeping time of day and duration. */
function moveOntoRule(timing: Timing, repeat: Repeat, zone: Zone, allDay: boolean): Timing {
  const day = repeat.startDay ?? dayOf(timing.startWall);
  const from = day * DAY + modulo(timing.startWall, DAY);
  const startWall = new Expansion(ruleOfPattern(repeat.pattern), from).next(from);
  if (startWall === undefined) {
    throw invalid('repeatRule', 'The rule has no instance before the last possible date.');
  }
  if (startWall === timing.startWall) {
    return timing;
  }

  const start = fromWall(zone, startWall);
  if (timing.end === undefined) {
    return { start, startWall };
  }
  const end = allDay
    ? startOfDay(zone, localDay(zone, timing.end) + (startWall - timing.startWall) / DAY)
    : start + (timing.end - timing.start);
  return { start, startWall, end };
}

/** The start of the rule's last instance. A rule with no end keeps the last possible date. */
function snapUntil(
  { pattern, until = LAST_TIME, count }: Repeat,
  timing: Timing,
  zone: Zone,
): number {
  if (until < timing.start) {
    throw invalid('repeatRule/untilDate', '"untilDate" must follow the first instance.');
  }
  const expansion = new Expansion(ruleOfPattern(pattern), timing.startWall);
  const lastCounted = count === undefined ? undefined : expansion.nth(count);
  const end = Math.min(until, lastCounted === undefined ? LAST_TIME : fromWall(zone, lastCounted));
  if (end >= LAST_TIME) {
    return LAST_TIME;
  }
  return Math.max(timing.start, previousInstant(expansion, zone, end) ?? timing.start);
}

/** Gives UNTIL the form that RFC 5545 asks for: a date on an all-day series, else UTC. */
function completeRule(text: string, { details, repeat }: Draft, zone: Zone): string {
  if (repeat) {
    throw invalid('rrule', 'An entry has "repeatRule" or "rrule", not both. Set one to null.');
  }
  const rule = parseRule(text);
  const allDay = isAllDay(details.type);
  if (allDay && isWithinDay(rule)) {
    throw invalid('rrule', 'An all-day entry cannot repeat more often than daily.');
  }
  if (!rule.until) {
    return tidyRule(text);
  }

  const time = Math.min(resolveUntil(zone, rule.until), LAST_TIME + DAY);
  const until = allDay
    ? { wall: localDay(zone, time) * DAY, isDate: true }
    : { wall: time, offset: 0, isDate: false };
  return withUntil(tidyRule(text), until);
}

/** The alarm keeps its distance, in whole minutes, from the start or a to-do's due time. */
function alarmTimeOf({ alarm, details }: Draft, given: Timing, moved: Timing): string | undefined {
  const anchorOf = (timing: Timing) => (details.type === 'ToDo' ? timing.end : timing.start);
  const from = anchorOf(given);
  const to = anchorOf(moved);
  if (!alarm || from === undefined || to === undefined) {
    return alarm && 'at' in alarm ? formatTime(alarm.at) : undefined;
  }
  const minutes = 'at' in alarm ? Math.trunc((from - alarm.at) / MINUTE) : alarm.minutesBefore;
  return formatTime(to - minutes * MINUTE);
}

function dateList(
  draft: Draft,
  field: 'repeatDates' | 'exDates',
  zone: Zone,
): string[] | undefined {
  const times = draft[field];
  if (times.length === 0) {
    return undefined;
  }
  if (times.length > MAX_DATES) {
    throw invalid(field, `An entry holds at most ${MAX_DATES} ${field}.`);
  }
  const starts = isAllDay(draft.details.type)
    ? times.map((time) => startOfDay(zone, localDay(zone, time)))
    : times;
  const possible = ascending(starts).filter(isPossible);
  return possible.length > 0 ? possible.map(formatTime) : undefined;
}

function possibleTime(time: number, field: string): string {
  return formatTime(checkPossible(time, field));
}

function originalTime(time: number | undefined): string | undefined {
  return time === undefined ? undefined : possibleTime(time, 'originalStartTime');
}
