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

/** Whether a day passes every BY part of a rule that is about days. */
export function isRuleDay(rule: Rule, day: number): boolean {
  const { byDay, byMonth, byMonthDay, byYearDay, byWeekNo } = rule;
  const weekday = weekdayOf(day);
  if (byDay && !byDay.some((wanted) => wanted.weekday === weekday)) {
    return false;
  }
  const isByWeekdayAlone = rule.frequency === 'DAILY' || rule.frequency === 'WEEKLY';
  if (isByWeekdayAlone && !byMonth && !byMonthDay && !byYearDay && !byWeekNo) {
    return true;
  }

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

function isNth({ frequency, byMonth }: Rule, nth: number, day: number, date: CivilDate): boolean {
  if (nth === 0 || (frequency !== 'MONTHLY' && frequency !== 'YEARLY')) {
    return true;
  }
  const isByYear = frequency === 'YEARLY' && !byMonth;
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
