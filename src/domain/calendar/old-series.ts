// A series that starts before the first possible date, such as Apple's birthdays in 1604.
import { civilDate, DAY, dayOf } from '../common/time.js';
import { fromWall, toWall, zoneNamed } from '../common/zones.js';
import type { Draft } from './draft.js';
import { Expansion } from './expansion.js';
import { ruleOfPattern, YEARLY } from './patterns.js';
import { parseRule, type Rule, tidyRule, withUntil } from './rrule.js';
import { FIRST_TIME, invalid, isPossible, LAST_TIME, resolveUntil } from './times.js';

/** The same series, from its first instance in range. */
export function fromFirstPossible(draft: Draft, start: number, startWall: number): Draft {
  const zone = zoneNamed(draft.details.timeZone);
  const rule = ruleOf(draft);
  const expansion = rule && new Expansion(rule, startWall);
  const count = draft.repeat?.count ?? rule?.count;
  const lastCounted = count === undefined ? undefined : expansion?.nth(count);
  const until = Math.min(
    draft.repeat?.until ?? (rule?.until ? resolveUntil(zone, rule.until) : LAST_TIME),
    lastCounted === undefined ? LAST_TIME : fromWall(zone, lastCounted),
  );

  let wall = expansion?.next(toWall(zone, FIRST_TIME));
  // 1900 had no leap day, and a series that began on the 28th would stay there.
  if (rule?.clamps && rule.frequency === 'YEARLY' && !rule.byDay && isLeapDay(startWall)) {
    wall = expansion?.next(Date.UTC(1904, 0, 1));
  }
  const isRuled = wall !== undefined && fromWall(zone, wall) <= until;
  const [firstListed] = draft.repeatDates.filter(isPossible).sort((a, b) => a - b);
  const newWall = isRuled ? wall : firstListed && toWall(zone, firstListed);
  if (newWall === undefined) {
    throw invalid('DTSTART', 'It is not between the years 1900 and 2100.');
  }

  const newStart = fromWall(zone, newWall);
  const { end, alarm } = draft;
  return {
    ...draft,
    start: newStart,
    startWall: newWall,
    end: end && fromWall(zone, toWall(zone, end) + newWall - startWall),
    alarm: alarm && 'at' in alarm ? { at: alarm.at + newStart - start } : alarm,
    repeat: isRuled && draft.repeat ? { pattern: draft.repeat.pattern, until } : undefined,
    rrule: isRuled ? uncounted(draft.rrule, until) : undefined,
  };
}

function ruleOf({ repeat, rrule, details }: Draft): Rule | undefined {
  if (rrule !== undefined) {
    return parseRule(rrule);
  }
  const implied = details.type === 'Anniversary' ? { type: YEARLY, interval: 1 } : undefined;
  const pattern = repeat?.pattern ?? implied;
  return pattern && ruleOfPattern(pattern);
}

function isLeapDay(wall: number): boolean {
  const { month, day } = civilDate(dayOf(wall));
  return month === 2 && day === 29;
}

function uncounted(text: string | undefined, until: number): string | undefined {
  if (text === undefined || !text.includes('COUNT=')) {
    return text;
  }
  const end = { wall: Math.min(until, LAST_TIME + DAY), offset: 0, isDate: false };
  return withUntil(tidyRule(text.replace(/COUNT=\d+/g, '')), end);
}
