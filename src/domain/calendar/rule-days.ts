import {
  type CivilDate,
  civilDate,
  dayNumber,
  daysInMonth,
  modulo,
  weekdayOf,
} from '../common/time.js';
import type { Rule } from './rrule.js';

/** Fills in, from the start, what a rule leaves unsaid about its days. */
export function withImpliedDays(rule: Rule, startDay: number): Rule {
  if (rule.byDay || rule.byMonthDay || rule.byYearDay) {
    return rule;
  }
  if (rule.frequency === 'WEEKLY' || rule.byWeekNo) {
    return { ...rule, byDay: [{ weekday: weekdayOf(startDay), nth: 0 }] };
  }

  const { month, day } = civilDate(startDay);
  if (rule.frequency === 'MONTHLY') {
    return { ...rule, byMonthDay: [day] };
  }
  if (rule.frequency === 'YEARLY') {
    return { ...rule, byMonth: rule.byMonth ?? [month], byMonthDay: [day] };
  }
  return rule;
}

const EVERY_WEEKDAY = 0b111_1111;

/** The days that pass every BY part of a rule that is about days. */
export class RuleDays {
  /** A bit for each weekday that can pass. */
  private readonly weekdays: number;
  private readonly isByWeekdayAlone: boolean;
  /** With every part present, if undefined, because objects of one shape are read faster. */
  private readonly rule: DayParts;

  constructor(rule: Rule) {
    const { frequency, weekStart, clamps, byDay, byMonth, byMonthDay, byYearDay, byWeekNo } = rule;
    this.rule = { frequency, weekStart, clamps, byDay, byMonth, byMonthDay, byYearDay, byWeekNo };
    this.weekdays = byDay?.reduce((bits, { weekday }) => bits | (1 << weekday), 0) ?? EVERY_WEEKDAY;

    const countsWeekdays = isCounted(this.rule) && byDay?.some(({ nth }) => nth !== 0);
    this.isByWeekdayAlone = !(countsWeekdays || byMonth || byMonthDay || byYearDay || byWeekNo);
  }

  has(day: number): boolean {
    const isOnWeekday = (this.weekdays & (1 << weekdayOf(day))) !== 0;
    return isOnWeekday && (this.isByWeekdayAlone || isOnDate(this.rule, day));
  }

  /** The first day from `day` on that is worth asking about. It skips a month that is not listed. */
  skipTo(day: number): number {
    const { byMonth } = this.rule;
    if (!byMonth) {
      return day;
    }
    const date = civilDate(day);
    return byMonth.includes(date.month) ? day : day + placeInMonth(date).of - date.day + 1;
  }
}

type DayParts = Omit<Rule, 'interval'>;

function isCounted({ frequency }: DayParts): boolean {
  return frequency === 'MONTHLY' || frequency === 'YEARLY';
}

function isOnDate(rule: DayParts, day: number): boolean {
  const { byDay, byMonth, byMonthDay, byYearDay, byWeekNo } = rule;
  const date = civilDate(day);
  if (byMonth && !byMonth.includes(date.month)) {
    return false;
  }
  if (byMonthDay && !isMonthDay(byMonthDay, date, rule.clamps ?? false)) {
    return false;
  }
  if (byYearDay && !isListed(byYearDay, placeInYear(day, date))) {
    return false;
  }
  if (byWeekNo && !isListed(byWeekNo, weekInYear(day, rule.weekStart))) {
    return false;
  }
  const weekday = weekdayOf(day);
  return (
    !byDay ||
    byDay.some((wanted) => wanted.weekday === weekday && isNth(rule, wanted.nth, day, date))
  );
}

/** A position from 1, among `of` things. */
interface Place {
  position: number;
  of: number;
}

function isListed(list: number[], { position, of }: Place): boolean {
  return list.includes(position) || list.includes(position - of - 1);
}

function placeInMonth(date: CivilDate): Place {
  return { position: date.day, of: daysInMonth(date.year, date.month) };
}

function placeInYear(day: number, { year }: CivilDate): Place {
  const first = dayNumber(year, 1, 1);
  return { position: day - first + 1, of: dayNumber(year + 1, 1, 1) - first };
}

function isMonthDay(list: number[], date: CivilDate, clamps: boolean): boolean {
  const place = placeInMonth(date);
  const standsIn = clamps && place.position === place.of && list.some((day) => day > place.of);
  return standsIn || isListed(list, place);
}

function isNth(rule: DayParts, nth: number, day: number, date: CivilDate): boolean {
  if (nth === 0 || !isCounted(rule)) {
    return true;
  }
  const isByYear = rule.frequency === 'YEARLY' && !rule.byMonth;
  const { position, of } = isByYear ? placeInYear(day, date) : placeInMonth(date);
  return nth === Math.ceil(position / 7) || nth === -Math.ceil((of - position + 1) / 7);
}

export function startOfWeek(day: number, weekStart: number): number {
  return day - modulo(weekdayOf(day) - weekStart, 7);
}

/** A week belongs to the year that holds most of it, so week 1 is the one with 4 January. */
function weekInYear(day: number, weekStart: number): Place {
  const week = startOfWeek(day, weekStart);
  const { year } = civilDate(week + 3);
  const first = startOfWeek(dayNumber(year, 1, 4), weekStart);
  const next = startOfWeek(dayNumber(year + 1, 1, 4), weekStart);
  return { position: (week - first) / 7 + 1, of: (next - first) / 7 };
}
