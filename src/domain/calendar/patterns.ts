// The handset's own repeat rules, and how they relate to RFC 5545 rules.
import { civilDate, dayOf } from '../common/time.js';
import { Expansion } from './expansion.js';
import type { Frequency, Rule } from './rrule.js';
import type { NewRepeatRule, Pattern } from './schema.js';
import { invalid } from './times.js';

export const DAILY = 1;
export const WEEKLY = 2;
export const MONTHLY = 3;
export const YEARLY = 4;

/** The 0-based month day that is always the last. */
export const LAST_MONTH_DAY = 30;

const FREQUENCIES: Frequency[] = ['DAILY', 'WEEKLY', 'MONTHLY', 'YEARLY'];
const FIELDS_BY_TYPE = [[], ['daysInWeek'], ['monthDays', 'daysOfMonth'], ['month', 'daysOfMonth']];

/** Checks a caller's rule, and drops its dates, empty lists and repeated items. */
export function readPattern(input: NewRepeatRule): Pattern {
  const { type, interval = 1, month } = input;
  const daysInWeek = distinct(input.daysInWeek);
  const monthDays = distinct(input.monthDays);
  const daysOfMonth = distinct(input.daysOfMonth?.map(({ day, weekNum }) => ({ day, weekNum })));

  const allowed: string[] = FIELDS_BY_TYPE[type - 1] ?? [];
  for (const [field, value] of Object.entries({ daysInWeek, monthDays, daysOfMonth, month })) {
    if (value !== undefined && !allowed.includes(field)) {
      const kind = FREQUENCIES[type - 1]?.toLowerCase();
      throw invalid(`repeatRule/${field}`, `A ${kind} rule (type ${type}) takes no "${field}".`);
    }
  }
  if (monthDays && daysOfMonth) {
    throw invalid('repeatRule/daysOfMonth', 'Give "monthDays" or "daysOfMonth", not both.');
  }
  if (type === YEARLY && (month === undefined) !== (daysOfMonth === undefined)) {
    throw invalid(
      'repeatRule/month',
      'A yearly rule takes both "month" and "daysOfMonth", or neither.',
    );
  }

  const counted = type === YEARLY ? daysOfMonth?.slice(0, 1) : daysOfMonth;
  return { type, interval, daysInWeek, monthDays, daysOfMonth: counted, month };
}

function distinct<T>(items: T[] | undefined): T[] | undefined {
  const byValue = new Map(items?.map((item) => [JSON.stringify(item), item]));
  return byValue.size > 0 ? [...byValue.values()] : undefined;
}

export function ruleOfPattern(pattern: Pattern): Rule {
  const weekdays = pattern.daysInWeek?.map((weekday) => ({ weekday, nth: 0 }));
  const nthWeekdays = pattern.daysOfMonth?.map(({ day, weekNum }) => ({
    weekday: day,
    nth: weekNum,
  }));
  return {
    frequency: FREQUENCIES[pattern.type - 1] ?? 'DAILY',
    interval: pattern.interval,
    weekStart: 0,
    byDay: weekdays ?? nthWeekdays,
    byMonth: pattern.month === undefined ? undefined : [pattern.month + 1],
    byMonthDay: pattern.monthDays?.map((day) => day + 1),
    clamps: true,
  };
}

/** The nearest RFC 5545 rule. It lacks only the days that fall back to a month's last. */
export function standardRuleOf(pattern: Pattern, startWall: number): Rule {
  const rule = { ...ruleOfPattern(pattern), clamps: false };
  const { month, day } = civilDate(dayOf(startWall));

  // Readers disagree on a start day that some periods lack, unless the rule spells it out.
  if (!rule.byDay && !rule.byMonthDay && pattern.type === MONTHLY && day > 28) {
    rule.byMonthDay = [day];
  }
  if (!rule.byDay && pattern.type === YEARLY && month === 2 && day === 29) {
    return { ...rule, byMonth: [month], byMonthDay: [day] };
  }
  return {
    ...rule,
    byMonthDay: rule.byMonthDay?.map((monthDay) => (monthDay === 31 ? -1 : monthDay)),
  };
}

/** The pattern with exactly the instances of an RFC 5545 rule, if there is one. */
export function patternOfRule(rule: Rule, startWall: number): Pattern | undefined {
  const type = FREQUENCIES.indexOf(rule.frequency) + 1;
  const { bySetPos, byHour, byMinute, bySecond, byYearDay, byWeekNo } = rule;
  const goesBeyond = bySetPos || byHour || byMinute || bySecond || byYearDay || byWeekNo;
  if (type === 0 || goesBeyond || rule.interval > 255) {
    return undefined;
  }

  const lists = listsOf(rule, startWall);
  const startsOnRule = new Expansion(rule, startWall).next(startWall, startWall) !== undefined;
  return lists && startsOnRule
    ? readPattern({ type, interval: rule.interval, ...lists })
    : undefined;
}

type Lists = Omit<Pattern, 'type' | 'interval'>;

function listsOf(rule: Rule, startWall: number): Lists | undefined {
  const { frequency, byDay, byMonth, byMonthDay } = rule;
  if (frequency === 'YEARLY') {
    return yearlyLists(rule, startWall);
  }
  if (byMonth) {
    return undefined;
  }
  if (frequency === 'MONTHLY') {
    return monthlyLists(rule, startWall);
  }
  if (byMonthDay || (frequency === 'DAILY' && byDay)) {
    return undefined;
  }

  const days = byDay?.map(({ weekday }) => weekday) ?? [];
  const straddlesWeekStart =
    days.some((day) => day < rule.weekStart) && days.some((day) => day >= rule.weekStart);
  return rule.interval > 1 && straddlesWeekStart ? undefined : { daysInWeek: days };
}

function monthlyLists({ byDay, byMonthDay }: Rule, startWall: number): Lists | undefined {
  if (byDay) {
    return byMonthDay ? undefined : nthWeekdayLists(byDay);
  }
  const days = byMonthDay ?? [civilDate(dayOf(startWall)).day];
  if (!days.every((day) => day === -1 || (day >= 1 && day <= 28))) {
    return undefined;
  }
  return { monthDays: byMonthDay?.map((day) => (day === -1 ? LAST_MONTH_DAY : day - 1)) };
}

function yearlyLists({ byDay, byMonth, byMonthDay }: Rule, startWall: number): Lists | undefined {
  const { month, day } = civilDate(dayOf(startWall));
  const isStartMonth = byMonth?.length === 1 && byMonth[0] === month;
  if (byDay) {
    const lists = isStartMonth && byDay.length === 1 && !byMonthDay && nthWeekdayLists(byDay);
    return lists ? { ...lists, month: month - 1 } : undefined;
  }

  const isStartDay = !byMonthDay || (byMonthDay.length === 1 && byMonthDay[0] === day);
  const isStartDate = isStartMonth ? isStartDay : !byMonth && !byMonthDay;
  return isStartDate && !(month === 2 && day === 29) ? {} : undefined;
}

export function nthWeekdayLists(byDay: NonNullable<Rule['byDay']>): Lists | undefined {
  if (!byDay.every(({ nth }) => nth === -1 || (nth >= 1 && nth <= 4))) {
    return undefined;
  }
  return { daysOfMonth: byDay.map(({ weekday, nth }) => ({ day: weekday, weekNum: nth })) };
}
