// Finds the yearly rules behind a zone's changes, since Intl tells only the changes.
import { formatBasicTime, WEEKDAYS } from '../../domain/calendar/rrule.js';
import {
  civilDate,
  DAY,
  dayNumber,
  dayOf,
  daysInMonth,
  modulo,
  weekdayOf,
} from '../../domain/common/time.js';
import type { Transition } from '../../domain/common/zones.js';

export interface Observance {
  changes: [Transition, ...Transition[]];
  /** Without one, the changes are listed by date. */
  rule?: string;
}

/** A way to name one day of each year. */
interface DayRule {
  parts: string;
  dayIn(year: number): number;
}

/** Sorts changes between the same two offsets into runs. `end` is as far as they were looked for. */
export function yearlyRuns(changes: Transition[], end: number): Observance[] {
  const observances: Observance[] = [];
  const irregular: Transition[] = [];

  for (let index = 0; index < changes.length; ) {
    const first = changes[index] as Transition;
    const { year } = civilDate(dayOf(first.at + first.before));
    const timeOf = (rule: DayRule, later: number) =>
      rule.dayIn(year + later) * DAY + modulo(first.at + first.before, DAY) - first.before;

    let best = { length: 1, rule: undefined as DayRule | undefined };
    for (const rule of rulesFor(dayOf(first.at + first.before))) {
      let length = 1;
      while (changes[index + length]?.at === timeOf(rule, length)) {
        length++;
      }
      best = length > best.length ? { length, rule } : best;
    }

    const run = changes.slice(index, index + best.length) as Observance['changes'];
    index += best.length;
    if (!best.rule) {
      irregular.push(first);
      continue;
    }
    const until = formatBasicTime({
      wall: timeOf(best.rule, best.length - 1),
      offset: 0,
      isDate: false,
    });
    const hasEnded = timeOf(best.rule, best.length) < end;
    const rule = `FREQ=YEARLY;${best.rule.parts}${hasEnded ? `;UNTIL=${until}` : ''}`;
    observances.push({ changes: run, rule });
  }
  return irregular.length > 0
    ? [...observances, { changes: irregular as Observance['changes'] }]
    : observances;
}

/** The rules that give this day, the most widely understood first. */
function rulesFor(dayOfChange: number): DayRule[] {
  const { year, month, day } = civilDate(dayOfChange);
  const weekday = weekdayOf(dayOfChange);
  const onOrAfter = (from: number) => from + modulo(weekday - weekdayOf(from), 7);
  const inMonth = (parts: string, dayIn: DayRule['dayIn']) => ({
    parts: `BYMONTH=${month};${parts}`,
    dayIn,
  });
  const weekFrom = (first: number) => (later: number) => onOrAfter(dayNumber(later, month, first));

  const week = Math.ceil(day / 7);
  const rules = [
    inMonth(`BYDAY=-1${WEEKDAYS[weekday]}`, (later) => onOrAfter(dayNumber(later, month + 1, -6))),
    ...(week < 5 ? [inMonth(`BYDAY=${week}${WEEKDAYS[weekday]}`, weekFrom(7 * week - 6))] : []),
    inMonth(`BYMONTHDAY=${day}`, (later) => dayNumber(later, month, day)),
  ];
  // Such as "the Friday before the last Sunday", which is the one from the 23rd to the 29th.
  const lastFirst = Math.min(day, daysInMonth(1, month) - 6);
  for (let first = Math.max(1, day - 6); first <= lastFirst; first++) {
    const days = Array.from({ length: 7 }, (_item, index) => first + index);
    rules.push(inMonth(`BYDAY=${WEEKDAYS[weekday]};BYMONTHDAY=${days}`, weekFrom(first)));
  }
  return rules.filter((rule) => rule.dayIn(year) === dayOfChange);
}
