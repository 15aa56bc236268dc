import { DAY } from '../common/time.js';
import { fromWall, toWall, type Zone } from '../common/zones.js';
import type { Rule } from './rrule.js';
import { type Periods, periodsOf } from './rule-periods.js';
import { countBelow, type Run } from './runs.js';
import { LAST_TIME, NEVER } from './times.js';

const LAST_WALL = LAST_TIME + DAY;

/**
 * The wall times that a rule gives from its start on, ignoring COUNT and UNTIL.
 * Each question jumps to its own period, so cost does not grow with the age of a series.
 */
export class Expansion {
  private readonly periods: Periods;
  private latest?: { index: number; times: Run };

  constructor(
    rule: Rule,
    readonly startWall: number,
  ) {
    this.periods = periodsOf(rule, startWall);
  }

  /** The first from `wall` through `limit`. */
  next(wall: number, limit = LAST_WALL): number | undefined {
    const from = Math.max(wall, this.startWall);
    const last = Math.min(limit, LAST_WALL);
    if (from > last) {
      return undefined;
    }

    for (let index = this.periods.indexAt(from); this.periods.startOf(index) <= last; index++) {
      const times = this.timesOf(index);
      const skipped = countBelow(times, from);
      if (skipped < times.size) {
        const found = times.at(skipped);
        return found <= last ? found : undefined;
      }
    }
    return undefined;
  }

  /** The last at or before `wall`. */
  previous(wall: number): number | undefined {
    for (let index = this.periods.indexAt(wall); index >= 0; index--) {
      const times = this.timesOf(index);
      const passed = countBelow(times, wall + 1);
      if (passed > 0) {
        const found = times.at(passed - 1);
        return found >= this.startWall ? found : undefined;
      }
    }
    return undefined;
  }

  /** Instance number `count`, where the start is the first whether or not the rule gives it. */
  nth(count: number): number | undefined {
    let left = count - 1;
    if (left === 0) {
      return this.startWall;
    }

    for (let index = 0; this.periods.startOf(index) <= LAST_WALL; index++) {
      const times = this.timesOf(index);
      const skipped = index === 0 ? countBelow(times, this.startWall + 1) : 0;
      if (left <= times.size - skipped) {
        return times.at(skipped + left - 1);
      }
      left -= times.size - skipped;
    }
    return undefined;
  }

  private timesOf(index: number): Run {
    if (this.latest?.index !== index) {
      this.latest = { index, times: this.periods.timesOf(index) };
    }
    return this.latest.times;
  }
}

/**
 * The first instant after the start that a rule gives in a zone, from `time` through `limit`.
 * A skipped wall time lands among later ones, so near a clock change both sides of it are asked.
 */
export function nextInstant(expansion: Expansion, zone: Zone, time: number, limit: number): number {
  const afterStart = expansion.startWall + 1;
  let wall = toWall(zone, time);
  let best = NEVER;

  const change = zone.recentChange(time);
  if (change) {
    const split = change.at + Math.max(change.before, change.after);
    const early = expansion.next(Math.max(afterStart, time + change.before), split - 1);
    best = early === undefined ? NEVER : early - change.before;
    wall = Math.max(wall, split);
  }

  const found = expansion.next(Math.max(afterStart, wall), limit + DAY);
  if (found !== undefined) {
    const instant = fromWall(zone, found);
    const gap = toWall(zone, instant) === found ? undefined : zone.recentChange(instant);
    const isAhead = gap !== undefined && gap.at > time;
    best = Math.min(best, isAhead ? nextInstant(expansion, zone, gap.at, limit) : instant);
  }
  return best <= limit ? best : NEVER;
}

/** The last instant at or before `time` that a rule with one time a day gives in a zone. */
export function previousInstant(
  expansion: Expansion,
  zone: Zone,
  time: number,
): number | undefined {
  let wall = expansion.previous(time + DAY);
  while (wall !== undefined && fromWall(zone, wall) > time) {
    wall = expansion.previous(wall - 1);
  }
  return wall === undefined ? undefined : fromWall(zone, wall);
}
