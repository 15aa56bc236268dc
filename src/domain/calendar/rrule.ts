// The text of an RFC 5545 recurrence rule, read and written.
import { quote } from '../common/errors.js';
import { formatTime, parseWrittenTime, type WrittenTime } from '../common/time.js';
import { invalid } from './times.js';

const FREQUENCIES = [
  'SECONDLY',
  'MINUTELY',
  'HOURLY',
  'DAILY',
  'WEEKLY',
  'MONTHLY',
  'YEARLY',
] as const;
export type Frequency = (typeof FREQUENCIES)[number];

export const LONGEST_RULE = 4000;
export const WEEKDAYS = ['MO', 'TU', 'WE', 'TH', 'FR', 'SA', 'SU'];

export interface NthWeekday {
  /** 0 is Monday. */
  weekday: number;
  /** Counts from the end when negative. 0 means every one. */
  nth: number;
}

/** Each list of numbers, with its lowest and highest value. Those that go negative have no 0. */
const NUMBER_LISTS = {
  byMonth: [1, 12],
  byWeekNo: [-53, 53],
  byYearDay: [-366, 366],
  byMonthDay: [-31, 31],
  byHour: [0, 23],
  byMinute: [0, 59],
  bySecond: [0, 60],
  bySetPos: [-366, 366],
} as const;
type NumberList = keyof typeof NUMBER_LISTS;
const NUMBER_LIST_NAMES = Object.keys(NUMBER_LISTS) as NumberList[];

export interface Rule extends Partial<Record<NumberList, number[]>> {
  frequency: Frequency;
  interval: number;
  weekStart: number;
  byDay?: NthWeekday[];
  count?: number;
  until?: WrittenTime;
  /** The handset's way: a day that a month lacks falls on its last day, and is not skipped. */
  clamps?: boolean;
}

/** Upper case, with no `RRULE:`, spaces, empty parts or vendor parts. */
export function tidyRule(text: string): string {
  return text
    .toUpperCase()
    .replace(/\s+/g, '')
    .replace(/^RRULE:/, '')
    .split(';')
    .filter((part) => !/^(|X-.*|\w+=|RSCALE=GREGORIAN)$/.test(part))
    .join(';');
}

export function parseRule(text: string): Rule {
  if (text.length > LONGEST_RULE) {
    throw invalid('rrule', `A rule has at most ${LONGEST_RULE} characters.`);
  }
  const rule: Partial<Rule> = {};
  for (const part of tidyRule(text).split(';')) {
    const [name = '', value = ''] = part.split('=');
    if (!readPart(rule, name, value)) {
      throw invalid('rrule', `The rule part ${quote(part)} is not valid in RFC 5545.`);
    }
  }

  if (!rule.frequency) {
    throw invalid('rrule', 'A rule needs FREQ, as in FREQ=WEEKLY;BYDAY=MO.');
  }
  return { interval: 1, weekStart: 0, ...rule, frequency: rule.frequency };
}

/** False for a part that is unknown or out of range. */
function readPart(rule: Partial<Rule>, name: string, value: string): boolean {
  switch (name) {
    case 'FREQ':
      rule.frequency = FREQUENCIES.find((frequency) => frequency === value);
      return rule.frequency !== undefined;
    case 'INTERVAL':
      rule.interval = Number(value);
      return /^\d{1,10}$/.test(value) && rule.interval > 0;
    case 'COUNT':
      rule.count = Number(value);
      return /^\d{1,15}$/.test(value) && rule.count > 0;
    case 'UNTIL':
      // Some writers mark even a date as UTC.
      rule.until = parseWrittenTime(value.replace(/^(\d{8})Z$/, '$1'));
      return rule.until !== undefined;
    case 'WKST':
      rule.weekStart = WEEKDAYS.indexOf(value);
      return rule.weekStart >= 0;
    case 'BYDAY':
      rule.byDay = [...new Set(value.split(','))].map(readNthWeekday);
      return rule.byDay.every(({ weekday, nth }) => weekday >= 0 && Math.abs(nth) <= 53);
    default:
      return readNumberList(rule, name, value);
  }
}

function readNthWeekday(text: string): NthWeekday {
  const match = /^([+-]?\d+)?([A-Z]{2})$/.exec(text);
  return { weekday: WEEKDAYS.indexOf(match?.[2] ?? ''), nth: Number(match?.[1] ?? 0) };
}

function readNumberList(rule: Partial<Rule>, name: string, value: string): boolean {
  const list = NUMBER_LIST_NAMES.find((candidate) => candidate.toUpperCase() === name);
  if (!list || !/^[+-]?\d+(,[+-]?\d+)*$/.test(value)) {
    return false;
  }
  const [lowest, highest] = NUMBER_LISTS[list];
  const numbers = [...new Set(value.split(',').map(Number))];
  rule[list] = numbers;
  return numbers.every((n) => n >= lowest && n <= highest && (n !== 0 || lowest === 0));
}

export function formatRule(rule: Rule): string {
  const days = rule.byDay?.map(({ weekday, nth }) => `${nth || ''}${WEEKDAYS[weekday]}`);
  const parts = [
    ['FREQ', rule.frequency],
    ['INTERVAL', rule.interval === 1 ? undefined : rule.interval],
    ['COUNT', rule.count],
    ['UNTIL', rule.until && formatBasicTime(rule.until)],
    ['BYDAY', days],
    ...NUMBER_LIST_NAMES.map((list) => [list.toUpperCase(), rule[list]]),
    ['WKST', rule.weekStart === 0 ? undefined : WEEKDAYS[rule.weekStart]],
  ];
  return parts
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `${name}=${value}`)
    .join(';');
}

/** Replaces how a rule ends, leaving the rest as its author wrote it. */
export function withUntil(text: string, until: WrittenTime): string {
  const part = `UNTIL=${formatBasicTime(until)}`;
  return /UNTIL=/.test(text) ? text.replace(/UNTIL=[^;]*/g, part) : `${text};${part}`;
}

/** `20270104`, `20270104T090000`, or with an offset the same in UTC with a `Z`. */
export function formatBasicTime({ wall, offset, isDate }: WrittenTime): string {
  const text = formatTime(wall - (offset ?? 0)).replace(/[-:Z]/g, '');
  if (isDate) {
    return text.slice(0, 8);
  }
  return offset === undefined ? text : `${text}Z`;
}
