import { DAY, instant, MINUTE, SECOND } from '../common/time.js';
import { fromWall, localDay, startOfDay, toWall, type Zone, zoneNamed } from '../common/zones.js';
import { Expansion, nextInstant } from './expansion.js';
import { ruleOfPattern } from './patterns.js';
import { parseRule, type Rule } from './rrule.js';
import { countBelow, type Run, runOf } from './runs.js';
import type { EntryBody, EntryType } from './schema.js';
import { FIRST_TIME, LAST_TIME, NEVER, type Range, resolveUntil } from './times.js';

/** What is costly to work out about a series, and so is stored beside it. */
export interface Plan {
  /** The rule gives nothing after this. */
  ruleEnd: number;
  /** The starts of the instances that children replace. */
  replaced: number[];
}

export function isAllDay(type: EntryType): boolean {
  return type === 'DayEvent' || type === 'Anniversary';
}

export function isUndated(entry: EntryBody): boolean {
  return entry.type === 'ToDo' && entry.endTime === undefined;
}

export function isRecurring(entry: EntryBody): boolean {
  return Boolean(entry.repeatRule || entry.rrule || entry.repeatDates);
}

/** The local start, from which a rule takes its time of day. */
function startWallOf(entry: EntryBody, zone: Zone, start: number): number {
  if (isAllDay(entry.type)) {
    return localDay(zone, start) * DAY;
  }
  return entry.localStartTime ? instant(`${entry.localStartTime}Z`) : toWall(zone, start);
}

/**
 * When an entry happens. Instances are named by their start as rules and exDates count it.
 * That is also when they show, except that a to-do with a start shows when it is due.
 */
export class Series {
  readonly zone: Zone;
  readonly allDay: boolean;
  readonly isUndated: boolean;
  readonly start: number;
  readonly startWall: number;
  readonly ruleEnd: number;
  /** From an instance's start to when it shows. */
  readonly lead: number;
  /** In days when all-day. */
  private readonly length: number;
  private readonly expansion?: Expansion;
  private readonly replaced: number[];
  /** The entry's lists of dates, which may be long and are often not needed. */
  private listed?: { added: Run; removed: Set<number> };

  constructor(
    readonly entry: EntryBody,
    plan: Partial<Plan> = {},
  ) {
    const first = entry.startTime ?? entry.endTime;
    this.zone = zoneNamed(entry.timeZone);
    this.allDay = isAllDay(entry.type);
    this.isUndated = isUndated(entry);
    this.start = first === undefined ? NEVER : instant(first);
    this.startWall = first === undefined ? NEVER : startWallOf(entry, this.zone, this.start);

    const end = entry.endTime === undefined ? this.start : instant(entry.endTime);
    this.lead = entry.type === 'ToDo' ? end - this.start : 0;
    this.length = this.allDay
      ? Math.max(1, localDay(this.zone, end) - this.startWall / DAY)
      : end - this.start - this.lead;

    const rule = ruleOf(entry);
    this.expansion = rule && new Expansion(rule, this.startWall);
    this.ruleEnd = plan.ruleEnd ?? this.findRuleEnd(rule);
    this.replaced = plan.replaced ?? [];
  }

  /** From the first instance's showing to the last one's end, or a little wider. */
  get span(): Range {
    if (this.isUndated) {
      return { from: NEVER, to: NEVER };
    }
    const { start } = this;
    const dates = this.entry.repeatDates ?? [];
    const edges =
      dates.length > 0 ? [dates[0], dates.at(-1)].map((date) => instant(date as string)) : [];
    const first = Math.min(start, ...edges);
    const last = Math.max(start, this.ruleEnd, ...edges);
    return { from: first + this.lead, to: this.endOf(last) };
  }

  /** The first start from `time` through `limit`, or NEVER. */
  next(time: number, limit = LAST_TIME): number {
    let start = this.nextPlanned(time, limit);
    const { removed } = this.lists();
    while (removed.size > 0 && removed.has(start)) {
      start = this.nextPlanned(start + 1, limit);
    }
    return start;
  }

  /** Whether an instance would start then, were none removed or replaced. */
  plans(start: number): boolean {
    return this.nextPlanned(start, start) === start;
  }

  endOf(start: number): number {
    if (this.allDay) {
      return startOfDay(this.zone, localDay(this.zone, start) + this.length);
    }
    return start + this.lead + this.length;
  }

  /** The starts, both ends included, of the instances that overlap a range. */
  startsWithin(range: Range): { first: number; last: number } {
    const from = Math.min(Math.max(range.from, FIRST_TIME - DAY), 2 * LAST_TIME);
    const last = range.to - this.lead - 1;
    if (this.allDay) {
      return { first: startOfDay(this.zone, localDay(this.zone, from) - this.length + 1), last };
    }
    // An instance of no length matches by its instant, which the range's start includes.
    return { first: from - this.lead - Math.max(0, this.length - 1), last };
  }

  /** The first alarm at or after `time`, with the start of its instance. */
  nextAlarm(time: number): { at: number; start?: number } | undefined {
    const { alarmTime, status } = this.entry;
    if (alarmTime === undefined || status === 'Cancelled' || status === 'TodoCompleted') {
      return undefined;
    }
    if (this.isUndated) {
      return instant(alarmTime) >= time ? { at: instant(alarmTime) } : undefined;
    }

    const before = this.start - instant(alarmTime);
    const start = this.next(time + before);
    return start === NEVER ? undefined : { at: start - before, start };
  }

  /** How long before an instance shows its alarm goes off, in whole minutes. */
  get alarmMinutes(): number | undefined {
    const { alarmTime } = this.entry;
    if (alarmTime === undefined || this.isUndated) {
      return undefined;
    }
    return Math.trunc((this.start + this.lead - instant(alarmTime)) / MINUTE);
  }

  private lists() {
    const { entry } = this;
    this.listed ??= {
      added: runOf(entry.repeatDates?.map(instant) ?? []),
      removed: new Set([...(entry.exDates?.map(instant) ?? []), ...this.replaced]),
    };
    return this.listed;
  }

  private nextPlanned(time: number, limit: number): number {
    if (time > limit || this.isUndated) {
      return NEVER;
    }

    let best = time <= this.start ? this.start : NEVER;
    const { added } = this.lists();
    const skipped = countBelow(added, time);
    if (skipped < added.size) {
      best = Math.min(best, added.at(skipped));
    }
    if (this.expansion && time > this.start && time <= this.ruleEnd) {
      const last = Math.min(limit, this.ruleEnd, best);
      best = Math.min(best, nextInstant(this.expansion, this.zone, time, last));
    }
    return best <= limit ? best : NEVER;
  }

  private findRuleEnd(rule: Rule | undefined): number {
    const { expansion, zone } = this;
    if (this.entry.repeatRule) {
      return instant(this.entry.repeatRule.untilDate);
    }
    // A rule that never matches is found out once, here, and not by every listing.
    if (!rule || !expansion || expansion.next(this.startWall + SECOND) === undefined) {
      return this.start;
    }

    const lastCounted = rule.count === undefined ? undefined : expansion.nth(rule.count);
    return Math.min(
      LAST_TIME,
      lastCounted === undefined ? NEVER : fromWall(zone, lastCounted),
      rule.until ? resolveUntil(zone, rule.until) : NEVER,
    );
  }
}

function ruleOf({ repeatRule, rrule, type }: EntryBody): Rule | undefined {
  if (rrule === undefined) {
    return repeatRule && ruleOfPattern(repeatRule);
  }
  const rule = parseRule(rrule);
  return isAllDay(type)
    ? { ...rule, byHour: undefined, byMinute: undefined, bySecond: undefined }
    : rule;
}
