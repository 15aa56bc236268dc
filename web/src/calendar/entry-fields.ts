// An entry as the texts of the editor's fields, and those texts as a request.
import type { Schemas } from '../api.js';
import { addDays, dayOf, daysBetween, instantOf, wallOf } from '../lib/days.js';
import type { Instance } from './instances.js';

export type Entry = Schemas['Entry'];
export type EntryType = Entry['type'];
type Edits = Omit<Schemas['NewEntry'], 'type'>;

const MINUTE = 60_000;
/** How the server says that a rule has no end. */
const NO_END = '2100-12-31T00:00:00Z';

export const REPEATS = {
  '': 'Never',
  daily: 'Daily',
  weekly: 'Weekly',
  monthly: 'Monthly',
  yearly: 'Yearly',
};
/** The `type` of a repeat rule is its place in this list. */
const RULE_TYPES = Object.keys(REPEATS);
/** A rule that the editor cannot show, and so leaves alone. */
export const OWN_RULE = 'own';

export const BLANK = {
  summary: '',
  location: '',
  description: '',
  /** Days for an all-day entry, whose end is its last day. Wall times for any other. */
  start: '',
  end: '',
  /** Minutes before the start, or before a to-do is due. */
  alarm: '',
  repeat: '',
  until: '',
  done: '',
};
export type EntryFields = typeof BLANK;

export function isAllDay(type: EntryType): boolean {
  return type === 'DayEvent' || type === 'Anniversary';
}

export function isSeries({ repeatRule, rrule, repeatDates = [] }: Entry): boolean {
  return repeatRule !== undefined || rrule !== undefined || repeatDates.length > 0;
}

/** An hour from nine on that day, or as much of it as the type has. */
export function newFields(type: EntryType, day: string): EntryFields {
  const [start, end] = isAllDay(type) ? [day, day] : [`${day}T09:00`, `${day}T10:00`];
  return { ...BLANK, start, end };
}

function repeatOf(entry: Entry): Pick<EntryFields, 'repeat' | 'until'> {
  const { repeatRule: rule, repeatDates = [], timeZone } = entry;
  if (!rule) {
    return { repeat: isSeries(entry) ? OWN_RULE : '', until: '' };
  }
  const { interval, daysInWeek = [], monthDays = [], daysOfMonth = [], untilDate } = rule;
  const extras = daysOfMonth.length + repeatDates.length;
  if (interval > 1 || daysInWeek.length > 1 || monthDays.length > 1 || extras > 0) {
    return { repeat: OWN_RULE, until: '' };
  }
  const until = untilDate === NO_END ? '' : dayOf(wallOf(untilDate, timeZone));
  return { repeat: RULE_TYPES[rule.type] ?? OWN_RULE, until };
}

function timesOf(entry: Entry, instance: Instance, isOne: boolean) {
  const wall = (time?: string) => (time === undefined ? '' : wallOf(time, entry.timeZone));
  if (isOne) {
    return { start: wall(instance.instanceStartTime), end: wall(instance.instanceEndTime) };
  }
  if (instance.startDate === undefined || instance.endDate === undefined) {
    return { start: wall(entry.startTime), end: wall(entry.endTime) };
  }
  const start = dayOf(wall(entry.startTime));
  return { start, end: addDays(start, daysBetween(instance.startDate, instance.endDate) - 1) };
}

/** With `isOne`, the times are those of this instance, and otherwise those of the entry's first. */
export function fieldsOf(entry: Entry, instance: Instance, isOne: boolean): EntryFields {
  const { summary = '', location = '', description = '', alarmTime } = entry;
  const anchor = entry.type === 'ToDo' ? entry.endTime : entry.startTime;
  const lead = anchor && alarmTime ? Date.parse(anchor) - Date.parse(alarmTime) : undefined;
  // Line ends are put as the inputs will hold them, or untouched text would count as changed.
  return {
    summary: summary.replace(/[\r\n]+/g, ' '),
    location: location.replace(/[\r\n]+/g, ' '),
    description: description.replace(/\r\n?/g, '\n'),
    ...timesOf(entry, instance, isOne),
    alarm: lead === undefined ? '' : String(Math.round(lead / MINUTE)),
    ...repeatOf(entry),
    done: entry.status === 'TodoCompleted' ? 'on' : '',
  };
}

function alarmOf(type: EntryType, { start, end, alarm }: EntryFields, timeZone: string) {
  if (alarm === '') {
    return null;
  }
  const anchor = type === 'ToDo' ? end : start;
  if (anchor === '') {
    throw new Error('A to-do needs a due time to have an alarm.');
  }
  const time = instantOf(isAllDay(type) ? `${anchor}T00:00` : anchor, timeZone);
  return new Date(time - Number(alarm) * MINUTE).toISOString();
}

function ruleOf({ repeat, until }: EntryFields, before: EntryFields): Edits {
  const type = RULE_TYPES.indexOf(repeat);
  const repeatRule = repeat ? { type, untilDate: until || undefined } : null;
  return before.repeat === OWN_RULE
    ? { repeatRule, rrule: null, repeatDates: null }
    : { repeatRule };
}

/**
 * Only what differs from `before`, so that an entry keeps what the editor cannot show, such as
 * seconds and attendees. `given` has just the fields that the form had.
 */
export function editsOf(
  type: EntryType,
  timeZone: string,
  given: Partial<EntryFields>,
  before: EntryFields,
): Edits {
  const fields = { ...before, ...given };
  const differs = (name: keyof EntryFields) => fields[name] !== before[name];
  const edits: Edits = {};

  for (const name of ['summary', 'location', 'description'] as const) {
    if (differs(name)) {
      edits[name] = fields[name] || null;
    }
  }
  if (differs('start')) {
    edits.startTime = fields.start;
  }
  if (type === 'DayEvent' && (differs('start') || differs('end'))) {
    edits.endTime = addDays(fields.end, 1);
  } else if (differs('end')) {
    edits.endTime = fields.end || null;
  }
  if (differs('alarm')) {
    edits.alarmTime = alarmOf(type, fields, timeZone);
  }
  if (differs('done')) {
    edits.status = fields.done ? 'TodoCompleted' : 'TodoNeedsAction';
  }

  // A stored rule names its day, so it is made anew for a series that moves to another.
  const hasMoved = Boolean(given.repeat) && dayOf(fields.start) !== dayOf(before.start);
  const isNewRule = differs('repeat') || differs('until') || hasMoved;
  return isNewRule && fields.repeat !== OWN_RULE ? { ...edits, ...ruleOf(fields, before) } : edits;
}
