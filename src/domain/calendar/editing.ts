// Applies a caller's properties to a draft, and holds them to the rules that imports are spared.
import { fieldError } from '../common/errors.js';
import {
  civilDate,
  DAY,
  dayNumber,
  dayOf,
  daysInMonth,
  instant,
  MINUTE,
  modulo,
} from '../common/time.js';
import { fromWall, localDay, resolveTime, toWall, type Zone, zoneNamed } from '../common/zones.js';
import { completeEntry, type Draft, draftOf, type Repeat } from './draft.js';
import { DAILY, MONTHLY, readPattern, WEEKLY } from './patterns.js';
import { checkTaken, editDetails, edited } from './properties.js';
import {
  DETAIL_DEFAULTS,
  type Edits,
  type EntryBody,
  type EntryType,
  type NewEntry,
  type NewRepeatRule,
} from './schema.js';
import { isAllDay } from './series.js';
import {
  checkPossible,
  endOfDay,
  invalid,
  LAST_TIME,
  readWrittenTime,
  resolveInstance,
  resolveUntil,
} from './times.js';

export function emptyDraft(type: EntryType, timeZone: string): Draft {
  return { details: { type, ...DETAIL_DEFAULTS, timeZone }, repeatDates: [], exDates: [] };
}

export function newEntry({ type, ...edits }: NewEntry, phoneZone: string): EntryBody {
  checkTaken(type, edits);
  return checkedEntry(emptyDraft(type, phoneZone), edits, phoneZone);
}

export function editEntry(existing: EntryBody, given: Edits, phoneZone: string): EntryBody {
  const edits = withoutEchoes(given, existing);
  checkTaken(existing.type, edits, existing);
  if (existing.originalStartTime !== undefined) {
    for (const field of ['repeatRule', 'rrule', 'repeatDates', 'exDates'] as const) {
      if (edits[field]) {
        throw invalid(field, `A child is one instance, so it takes no "${field}".`);
      }
    }
  }
  return checkedEntry(draftOf(existing), edits, phoneZone, existing);
}

/** These follow the start when it moves, also when a caller sends them back as they were read. */
function withoutEchoes(edits: Edits, existing: EntryBody): Edits {
  const kept = { ...edits };
  for (const field of ['repeatRule', 'exDates', 'alarmTime'] as const) {
    if (canonical(edits[field]) === canonical(existing[field])) {
      delete kept[field];
    }
  }
  return kept;
}

function canonical(value: unknown): string | undefined {
  const keys = JSON.stringify(value)?.match(/(?<=")\w+(?=":)/g) ?? [];
  return JSON.stringify(value, keys.toSorted());
}

function checkedEntry(
  base: Draft,
  edits: Edits,
  phoneZone: string,
  existing?: EntryBody,
): EntryBody {
  const draft = editDraft(base, edits, phoneZone);
  checkRequired(draft);

  if (edits.alarmTime) {
    checkAlarm(draft);
  }
  const untilDate = edits.repeatRule?.untilDate;
  const isNewUntil = untilDate !== undefined && untilDate !== existing?.repeatRule?.untilDate;
  if (isNewUntil && draft.repeat?.startDay === undefined && draft.repeat?.until === draft.start) {
    throw invalid('repeatRule/untilDate', '"untilDate" must follow the start.');
  }

  const entry = completeEntry(draft);
  if (
    !existing ||
    lengthOf(entry) > lengthOf(existing) ||
    entry.repeatRule?.type !== existing.repeatRule?.type
  ) {
    checkFitsRule(entry);
  }
  return entry;
}

/** Reads each given property into the draft. It checks their form, not how they go together. */
export function editDraft(base: Draft, edits: Edits, phoneZone: string): Draft {
  const details = editDetails(base.details, edits, phoneZone);
  const zone = zoneNamed(details.timeZone, 'SErrInvalidServiceArgument');
  // Fields that are added to a spread copy cost more than all the rest of this function.
  const draft: Draft = Object.assign({}, inZone(base, zone), { details });

  function timeOf(field: 'startTime' | 'endTime' | 'alarmTime') {
    const text = edits[field];
    return typeof text === 'string'
      ? checkPossible(resolveTime(zone, readWrittenTime(text, field)), field)
      : text;
  }

  const start = edited(timeOf('startTime'), draft.start);
  const endFollows = details.type === 'DayEvent' && draft.end === draft.start;
  draft.end = edited(timeOf('endTime'), endFollows ? undefined : draft.end);
  if (typeof edits.startTime === 'string') {
    const written = readWrittenTime(edits.startTime, 'startTime');
    const keptWall = start === draft.start ? draft.startWall : undefined;
    draft.startWall = written.offset === undefined ? written.wall : keptWall;
  }
  draft.start = start;

  const alarmAt = timeOf('alarmTime');
  draft.alarm = edited(typeof alarmAt === 'number' ? { at: alarmAt } : alarmAt, draft.alarm);
  draft.rrule = edited(edits.rrule, draft.rrule);
  draft.repeat = edited(
    edits.repeatRule && repeatOf(edits.repeatRule, zone),
    keptRepeat(base, zone),
  );

  const startWall = draft.startWall ?? toWall(zone, draft.start ?? draft.end ?? 0);
  draft.exDates = followTimeOfDay(base, draft.exDates, zone, startWall);
  for (const field of ['repeatDates', 'exDates'] as const) {
    const times = edits[field]?.map((text, index) => {
      const written = readWrittenTime(text, `${field}/${index}`);
      return checkPossible(resolveInstance(zone, written, startWall), `${field}/${index}`);
    });
    draft[field] = edits[field] === undefined ? draft[field] : (times ?? []);
  }
  return draft;
}

/** An instance that was removed stays removed when its series moves to another time of day. */
function followTimeOfDay(
  before: Draft,
  exDates: number[],
  zone: Zone,
  startWall: number,
): number[] {
  if (
    before.start === undefined ||
    isAllDay(before.details.type) ||
    !(before.repeat ?? before.rrule)
  ) {
    return exDates;
  }
  const oldZone = zoneNamed(before.details.timeZone);
  const oldWall = before.startWall ?? toWall(oldZone, before.start);
  const shift = modulo(startWall, DAY) - modulo(oldWall, DAY);
  const added = new Set(before.repeatDates);
  const hasMoved = shift !== 0 || oldZone !== zone;
  return exDates.map((time) =>
    hasMoved && !added.has(time) ? fromWall(zone, toWall(oldZone, time) + shift) : time,
  );
}

/** An all-day entry keeps its dates when its zone changes. Any other keeps its instants. */
function inZone(draft: Draft, zone: Zone): Draft {
  const before = zoneNamed(draft.details.timeZone);
  if (before === zone || !isAllDay(draft.details.type)) {
    return draft;
  }
  const move = (time: number) => fromWall(zone, localDay(before, time) * DAY);
  return {
    ...draft,
    start: draft.start === undefined ? undefined : move(draft.start),
    end: draft.end === undefined ? undefined : move(draft.end),
    repeatDates: draft.repeatDates.map(move),
    exDates: draft.exDates.map(move),
  };
}

/** A snapped end stands for its whole day, or a later time of day would lose the last instance. */
function keptRepeat({ repeat, details }: Draft, zone: Zone): Repeat | undefined {
  if (repeat?.until === undefined || repeat.until === LAST_TIME) {
    return repeat;
  }
  const dayZone = isAllDay(details.type) ? zoneNamed(details.timeZone) : zone;
  return { ...repeat, until: endOfDay(zone, localDay(dayZone, repeat.until)) };
}

function repeatOf(rule: NewRepeatRule, zone: Zone): Repeat {
  const repeat: Repeat = { pattern: readPattern(rule) };
  if (rule.startDate !== undefined) {
    const field = 'repeatRule/startDate';
    const time = resolveTime(zone, readWrittenTime(rule.startDate, field));
    repeat.startDay = localDay(zone, checkPossible(time, field));
  }
  if (rule.untilDate !== undefined) {
    const field = 'repeatRule/untilDate';
    const written = readWrittenTime(rule.untilDate, field);
    checkPossible(written.isDate ? written.wall : resolveTime(zone, written), field);
    repeat.until = resolveUntil(zone, written);
  }
  return repeat;
}

export function checkRequired({ details: { type }, start, end }: Draft): void {
  if (type !== 'ToDo' && start === undefined) {
    throw invalid('startTime', `An entry of type ${type} needs "startTime".`);
  }
  if (type === 'Meeting' && end === undefined) {
    throw invalid('endTime', 'An entry of type Meeting needs "endTime".');
  }
}

/** Refuses a late alarm. An undated to-do keeps none. */
function checkAlarm(draft: Draft): void {
  const field = draft.details.type === 'ToDo' ? 'endTime' : 'startTime';
  const anchor = field === 'endTime' ? draft.end : draft.start;
  if (anchor === undefined) {
    draft.alarm = undefined;
  } else if (draft.alarm && 'at' in draft.alarm && draft.alarm.at >= anchor) {
    throw fieldError(
      'SErrServiceNotSupported',
      'alarmTime',
      `"alarmTime" must be before "${field}".`,
    );
  }
}

function lengthOf({ startTime, endTime }: EntryBody): number {
  return startTime && endTime ? instant(endTime) - instant(startTime) : 0;
}

/** An instance may not be longer than its rule's unit, whatever the interval. */
function checkFitsRule(entry: EntryBody): void {
  const { repeatRule, startTime, endTime } = entry;
  if (!repeatRule || !startTime || !endTime) {
    return;
  }
  const zone = zoneNamed(entry.timeZone);
  const startWall = toWall(zone, instant(startTime));
  const { name, days } = unitOf(repeatRule.type, dayOf(startWall));

  // Across a clock change, a day by the wall and a day of 24 hours are both one day.
  const length = Math.min(lengthOf(entry), toWall(zone, instant(endTime)) - startWall);
  if (length > days * DAY) {
    const minutes = Math.ceil(length / MINUTE);
    const detail = `An entry that repeats by the ${name} cannot last longer than one. This lasts ${minutes} minutes.`;
    throw fieldError('SErrBadArgumentType', 'endTime', detail);
  }
}

function unitOf(type: number, startDay: number): { name: string; days: number } {
  if (type === DAILY || type === WEEKLY) {
    return type === DAILY ? { name: 'day', days: 1 } : { name: 'week', days: 7 };
  }
  const { year, month } = civilDate(startDay);
  if (type === MONTHLY) {
    return { name: 'month', days: daysInMonth(year, month) };
  }
  return { name: 'year', days: dayNumber(year + 1, month, 1) - dayNumber(year, month, 1) };
}
