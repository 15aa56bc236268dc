// vCalendar 1.0 rules: `<kind><interval> [list] [#n] [end]`.
import {
  DAILY,
  LAST_MONTH_DAY,
  MONTHLY,
  nthWeekdayLists,
  readPattern,
  WEEKLY,
  YEARLY,
} from '../../domain/calendar/patterns.js';
import {
  type Frequency,
  type NthWeekday,
  type Rule,
  WEEKDAYS,
} from '../../domain/calendar/rrule.js';
import type { Pattern } from '../../domain/calendar/schema.js';
import { invalid } from '../../domain/calendar/times.js';
import { quote } from '../../domain/common/errors.js';
import {
  civilDate,
  dayOf,
  parseWrittenTime,
  type WrittenTime,
  weekdayOf,
} from '../../domain/common/time.js';

export interface VCalRule {
  rule: Rule;
  /** The same rule in the handset's terms, if they can say it. */
  pattern?: Pattern;
  count?: number;
  /** Its local date is the last. */
  end?: WrittenTime;
}

const KINDS: Record<string, Frequency> = {
  D: 'DAILY',
  W: 'WEEKLY',
  M: 'MONTHLY',
  MD: 'MONTHLY',
  MP: 'MONTHLY',
  Y: 'YEARLY',
  YM: 'YEARLY',
  YD: 'YEARLY',
};

export function parseVCalRule(text: string, startWall: number): VCalRule {
  const unreadable = () => invalid('rrule', `The rule ${quote(text)} is not one that can be read.`);
  const [head = '', ...tokens] = text
    .toUpperCase()
    .replaceAll('$', '')
    .trim()
    .split(/\s+|(?=#)/);
  const [, kind = '', interval = '0'] = /^([A-Z]+)(\d{1,6})$/.exec(head) ?? [];
  const frequency = KINDS[kind];
  if (!frequency || Number(interval) === 0) {
    throw unreadable();
  }

  let repeats: number | undefined;
  let end: WrittenTime | undefined;
  const list: string[] = [];
  for (const token of tokens) {
    if (/^#\d{1,9}$/.test(token)) {
      repeats = Number(token.slice(1));
    } else if (parseWrittenTime(token)) {
      end = parseWrittenTime(token);
    } else {
      list.push(token);
    }
  }

  const lists = readList(kind, list, dayOf(startWall));
  if (!lists) {
    throw unreadable();
  }
  const rule: Rule = { frequency, interval: Number(interval), weekStart: 0, ...lists };
  const size = Object.values(lists).reduce((product, items) => product * (items?.length ?? 1), 1);
  const count = (repeats ?? (end ? 0 : 2)) * size;
  return { rule, pattern: patternOf(rule, dayOf(startWall)), count: count || undefined, end };
}

type Lists = Pick<Rule, 'byDay' | 'byMonthDay' | 'byMonth' | 'byYearDay' | 'byHour' | 'byMinute'>;

function readList(kind: string, tokens: string[], startDay: number): Lists | undefined {
  if (kind === 'MP') {
    const byDay = readOccurrences(tokens, startDay);
    return byDay && { byDay };
  }
  if (tokens.length === 0) {
    return {};
  }

  switch (KINDS[kind]) {
    case 'DAILY':
      return readTimes(tokens);
    case 'WEEKLY':
      return readWeekdays(tokens);
    case 'MONTHLY': {
      const byMonthDay = readNumbers(tokens, 31);
      return byMonthDay && { byMonthDay };
    }
    default: {
      const numbers = readNumbers(tokens, kind === 'YD' ? 366 : 12);
      if (kind === 'YD') {
        return numbers && { byYearDay: numbers };
      }
      return numbers?.every((month) => month > 0) ? { byMonth: numbers } : undefined;
    }
  }
}

/** `3` and `3+` count from the start, `3-` from the end, and `LD` is the last day. */
function readNumber(token: string): number {
  const [, digits, sign] = /^(\d{1,3})([+-]?)$/.exec(token === 'LD' ? '1-' : token) ?? [];
  return Number(digits) * (sign === '-' ? -1 : 1);
}

function readNumbers(tokens: string[], highest: number): number[] | undefined {
  const numbers = [...new Set(tokens.map(readNumber))];
  return numbers.every((number) => number !== 0 && Math.abs(number) <= highest)
    ? numbers
    : undefined;
}

function readWeekdays(tokens: string[]): Lists | undefined {
  const weekdays = [...new Set(tokens)].filter((token) => WEEKDAYS.includes(token));
  const times = readTimes(tokens.filter((token) => !WEEKDAYS.includes(token)));
  const byDay = weekdays.map((name) => ({ weekday: WEEKDAYS.indexOf(name), nth: 0 }));
  return times && { ...times, byDay: byDay.length > 0 ? byDay : undefined };
}

/** Times such as `0800 1200`, where every listed hour has every listed minute. */
function readTimes(tokens: string[]): Lists | undefined {
  if (tokens.length === 0) {
    return {};
  }
  const byHour = [...new Set(tokens.map((token) => Number(token.slice(0, 2))))];
  const byMinute = [...new Set(tokens.map((token) => Number(token.slice(2))))];
  const areTimes = tokens.every((token) => /^([01]\d|2[0-3])[0-5]\d$/.test(token));
  return areTimes && byHour.length * byMinute.length === new Set(tokens).size
    ? { byHour, byMinute }
    : undefined;
}

/** Groups such as `1+ 3+ MO FR`. A missing half comes from the start. */
function readOccurrences(tokens: string[], startDay: number): NthWeekday[] | undefined {
  const groups = [{ nths: [] as number[], weekdays: [] as number[] }];
  for (const token of tokens) {
    const group = groups.at(-1);
    const nth = readNumber(token);
    if (WEEKDAYS.includes(token)) {
      group?.weekdays.push(WEEKDAYS.indexOf(token));
    } else if (!(Math.abs(nth) >= 1 && Math.abs(nth) <= 5) || tokens.length > 200) {
      return undefined;
    } else if (group?.weekdays.length === 0) {
      group.nths.push(nth);
    } else {
      groups.push({ nths: [nth], weekdays: [] });
    }
  }

  const startNth = Math.ceil(civilDate(startDay).day / 7);
  return groups.flatMap(({ nths, weekdays }) =>
    (nths.length > 0 ? nths : [startNth]).flatMap((nth) =>
      (weekdays.length > 0 ? weekdays : [weekdayOf(startDay)]).map((weekday) => ({ weekday, nth })),
    ),
  );
}

function patternOf(rule: Rule, startDay: number): Pattern | undefined {
  const pattern = rule.byHour || rule.byYearDay ? undefined : uncheckedPattern(rule, startDay);
  return pattern && pattern.interval <= 255 ? readPattern(pattern) : undefined;
}

function uncheckedPattern(rule: Rule, startDay: number): Pattern | undefined {
  const { frequency, interval, byDay, byMonthDay, byMonth } = rule;
  const { month } = civilDate(startDay);

  if (frequency === 'DAILY') {
    return { type: DAILY, interval };
  }
  if (frequency === 'WEEKLY') {
    return { type: WEEKLY, interval, daysInWeek: byDay?.map(({ weekday }) => weekday) };
  }
  if (frequency === 'YEARLY') {
    return (byMonth ?? []).every((listed) => listed === month)
      ? { type: YEARLY, interval }
      : undefined;
  }
  if (!byDay) {
    const monthDays = byMonthDay?.map((day) => (day === -1 ? LAST_MONTH_DAY : day - 1));
    return monthDays?.some((day) => day < 0) ? undefined : { type: MONTHLY, interval, monthDays };
  }

  const lists = nthWeekdayLists(byDay);
  if (lists && byDay.length === 1 && interval % 12 === 0) {
    return { type: YEARLY, interval: interval / 12, month: month - 1, ...lists };
  }
  return lists && { type: MONTHLY, interval, ...lists };
}

/** The rule without its end. */
export function formatVCalRule(pattern: Pattern, startWall: number): string {
  const { type, interval, daysInWeek = [], monthDays = [], daysOfMonth } = pattern;
  if (daysOfMonth) {
    const days = daysOfMonth.map(
      ({ day, weekNum }) => `${Math.abs(weekNum)}${weekNum < 0 ? '-' : '+'} ${WEEKDAYS[day]}`,
    );
    return [`MP${type === YEARLY ? interval * 12 : interval}`, ...days].join(' ');
  }

  switch (type) {
    case DAILY:
      return `D${interval}`;
    case WEEKLY:
      return [`W${interval}`, ...daysInWeek.map((day) => WEEKDAYS[day])].join(' ');
    case MONTHLY:
      return [
        `MD${interval}`,
        ...monthDays.map((day) => (day === LAST_MONTH_DAY ? 'LD' : day + 1)),
      ].join(' ');
    default:
      return `YM${interval} ${civilDate(dayOf(startWall)).month}`;
  }
}
