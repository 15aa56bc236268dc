import { civilDate, DAY, dayNumber, dayOf, HOUR, MINUTE, modulo, SECOND } from '../common/time.js';
import type { Rule } from './rrule.js';
import { RuleDays, startOfWeek, withImpliedDays } from './rule-days.js';
import { ascending, picker, product, type Run, runOf, steps } from './runs.js';

/** A rule's wall times, cut into numbered periods so that any of them can be reached directly. */
export interface Periods {
  /** The last period that begins at or before a wall time. The start is in period 0. */
  indexAt(wall: number): number;
  startOf(index: number): number;
  timesOf(index: number): Run;
}

const UNITS = { SECONDLY: SECOND, MINUTELY: MINUTE, HOURLY: HOUR };
const NONE = runOf([]);

export function isWithinDay({ frequency }: Rule): boolean {
  return frequency in UNITS;
}

export function periodsOf(given: Rule, startWall: number): Periods {
  const rule = withImpliedDays(given, dayOf(startWall));
  const { frequency } = rule;
  if (frequency === 'SECONDLY' || frequency === 'MINUTELY' || frequency === 'HOURLY') {
    return dailyPeriods(rule, startWall, UNITS[frequency]);
  }
  return calendarPeriods(rule, startWall);
}

/** Numbers the days, weeks, months or years of all time. */
function scaleOf(rule: Rule): { numberOf(day: number): number; firstDay(number: number): number } {
  switch (rule.frequency) {
    case 'YEARLY':
      return { numberOf: (day) => civilDate(day).year, firstDay: (year) => dayNumber(year, 1, 1) };
    case 'MONTHLY':
      return {
        numberOf(day) {
          const { year, month } = civilDate(day);
          return year * 12 + month - 1;
        },
        firstDay: (number) => dayNumber(Math.floor(number / 12), (number % 12) + 1, 1),
      };
    case 'WEEKLY': {
      const origin = startOfWeek(0, rule.weekStart);
      return {
        numberOf: (day) => Math.floor((day - origin) / 7),
        firstDay: (week) => origin + week * 7,
      };
    }
    default:
      return { numberOf: (day) => day, firstDay: (day) => day };
  }
}

function calendarPeriods(rule: Rule, startWall: number): Periods {
  const { numberOf, firstDay } = scaleOf(rule);
  const first = numberOf(dayOf(startWall));
  const timesOfDay = timesWithin(DAY, rule, startWall);
  const pick = picker(rule.bySetPos);
  const onlyTime = timesOfDay.size === 1 ? timesOfDay.at(0) : 0;
  const ruleDays = new RuleDays(rule);
  const { interval } = rule;

  return {
    indexAt: (wall) => Math.floor((numberOf(dayOf(wall)) - first) / interval),
    startOf: (index) => firstDay(first + index * interval) * DAY,
    timesOf(index) {
      const number = first + index * interval;
      const end = firstDay(number + 1);
      const matches: number[] = [];
      for (let day = firstDay(number); day < end; day = ruleDays.skipTo(day + 1)) {
        if (ruleDays.has(day)) {
          matches.push(day * DAY + onlyTime);
        }
      }
      const days = runOf(matches);
      return pick(timesOfDay.size === 1 ? days : product(days, timesOfDay));
    },
  };
}

/** A rule that steps by hours or less still takes a day as its period, to skip days quickly. */
function dailyPeriods(rule: Rule, startWall: number, unit: number): Periods {
  const startDay = dayOf(startWall);
  const origin = startWall - modulo(startWall, unit);
  const step = unit * rule.interval;
  const ruleDays = new RuleDays(rule);
  const withinStep = picker(rule.bySetPos)(timesWithin(unit, rule, startWall));

  // Days whose first step falls at the same time are alike, and all phases together cost one day.
  const byPhase = new Map<number, Run>();
  function stepsOfDay(phase: number): Run {
    let run = byPhase.get(phase);
    if (!run) {
      run = keepAllowed(steps(phase, step, Math.ceil((DAY - phase) / step)), rule, unit);
      byPhase.set(phase, run);
    }
    return run;
  }

  return {
    indexAt: (wall) => dayOf(wall) - startDay,
    startOf: (index) => (startDay + index) * DAY,
    timesOf(index) {
      const day = startDay + index;
      const phase = modulo(origin - day * DAY, step);
      if (phase >= DAY || !ruleDays.has(day)) {
        return NONE;
      }
      return product(runOf([day * DAY]), product(stepsOfDay(phase), withinStep));
    },
  };
}

function timeParts(rule: Rule) {
  return [
    { size: HOUR, of: 24, listed: rule.byHour },
    { size: MINUTE, of: 60, listed: rule.byMinute },
    { size: SECOND, of: 60, listed: rule.bySecond },
  ];
}

/** Parts of the time that are smaller than the unit multiply it. Unlisted ones are the start's. */
function timesWithin(unit: number, rule: Rule, startWall: number): Run {
  if (!rule.byHour && !rule.byMinute && !rule.bySecond) {
    return runOf([modulo(startWall, unit)]);
  }

  let times = runOf([0]);
  for (const { size, of, listed } of timeParts(rule).filter((part) => part.size < unit)) {
    const values = listed ?? [modulo(Math.floor(startWall / size), of)];
    const real = ascending(values).filter((value) => value < of);
    times = product(times, runOf(real.map((value) => value * size)));
  }
  return times;
}

/** Parts of the time that are as large as the unit, or larger, filter the steps. */
function keepAllowed(times: Run, rule: Rule, unit: number): Run {
  const limits = timeParts(rule).filter((part) => part.size >= unit && part.listed);
  if (limits.length === 0) {
    return times;
  }

  const allowed: number[] = [];
  for (let index = 0; index < times.size; index++) {
    const time = times.at(index);
    if (limits.every(({ size, of, listed }) => listed?.includes(Math.floor(time / size) % of))) {
      allowed.push(time);
    }
  }
  return runOf(allowed);
}
