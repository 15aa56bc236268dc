// Time zones as a file spells them out: a VTIMEZONE, or vCalendar's TZ and DAYLIGHT.
import { Expansion } from '../../domain/calendar/expansion.js';
import { parseRule } from '../../domain/calendar/rrule.js';
import { HandsetError } from '../../domain/common/errors.js';
import { parseOffset, parseWrittenTime, type WrittenTime } from '../../domain/common/time.js';
import type { Offsets } from '../../domain/common/zones.js';
import type { Component } from './components.js';

export interface DescribedZone extends Offsets {
  /** The instants in a span at which the offset may change. */
  changesBetween(from: number, to: number): number[];
  /** The span that the description is good for, if it has no rule that goes on. */
  covers?: { from: number; to: number };
}

interface Observance {
  before: number;
  after: number;
  /** Local times, by the offset before. */
  onsets: number[];
  rule?: { expansion: Expansion; lastWall: number };
}

export function readVTimezone(component: Component): DescribedZone | undefined {
  const observances = component.children.flatMap((child) => readObservance(child) ?? []);
  const [earliest] = observances.toSorted((a, b) => (a.onsets[0] ?? 0) - (b.onsets[0] ?? 0));
  if (!earliest) {
    return undefined;
  }

  return {
    offsetAt(time) {
      let latest = { at: -Infinity, offset: earliest.before };
      for (const observance of observances) {
        const at = lastOnset(observance, time);
        if (at > latest.at) {
          latest = { at, offset: observance.after };
        }
      }
      return latest.offset;
    },

    changesBetween(from, to) {
      const changes: number[] = [];
      for (const observance of observances) {
        // A real zone changes a few times a year, so a rule that gives more is not followed up.
        let at = lastOnset(observance, to);
        for (let count = 0; at >= from && count < 10; count++) {
          changes.push(at);
          at = lastOnset(observance, at - 1);
        }
      }
      return changes;
    },
  };
}

function lastOnset({ before, onsets, rule }: Observance, time: number): number {
  const wall = time + before;
  const listed = onsets.findLast((onset) => onset <= wall) ?? -Infinity;
  const ruled = rule?.expansion.previous(Math.min(wall, rule.lastWall)) ?? -Infinity;
  return Math.max(listed, ruled) - before;
}

function readObservance(component: Component): Observance | undefined {
  const after = parseOffset(component.keyword('TZOFFSETTO') ?? '');
  const start = parseWrittenTime(component.keyword('DTSTART') ?? '');
  if (after === undefined || !start) {
    return undefined;
  }

  const before = parseOffset(component.keyword('TZOFFSETFROM') ?? '') ?? after;
  const localOf = ({ wall, offset }: WrittenTime) =>
    offset === undefined ? wall : wall - offset + before;
  const dates = component.all('RDATE').flatMap(({ value }) => value.split(','));
  const written = [start, ...dates.flatMap((text) => parseWrittenTime(text.trim()) ?? [])];
  const onsets = written.map(localOf).sort((a, b) => a - b);

  try {
    const rule = parseRule(component.keyword('RRULE') ?? '');
    const expansion = new Expansion(rule, localOf(start));
    const lastCounted = rule.count === undefined ? undefined : expansion.nth(rule.count);
    const lastWall = rule.until ? localOf(rule.until) : (lastCounted ?? Infinity);
    const isUsable = rule.frequency === 'YEARLY' && expansion.next(localOf(start)) !== undefined;
    return { before, after, onsets, rule: isUsable ? { expansion, lastWall } : undefined };
  } catch (error) {
    if (!(error instanceof HandsetError)) {
      throw error;
    }
    return { before, after, onsets };
  }
}

/** A name that is only an offset, such as UTC-03 or GMT+05:30, with plus for east. */
export function readOffsetZone(tzid: string): DescribedZone | undefined {
  const written = /^\(?(?:UTC|GMT)? ?([+-][\d:]+)\)?$/i.exec(tzid.trim())?.[1];
  const offset = written === undefined ? undefined : parseOffset(written);
  return offset === undefined ? undefined : { offsetAt: () => offset, changesBetween: () => [] };
}

export function readVCalZone(calendar: Component): DescribedZone | undefined {
  const standard = parseOffset(calendar.keyword('TZ') ?? '');
  if (standard === undefined) {
    return undefined;
  }

  const periods = calendar.all('DAYLIGHT').flatMap(({ value }) => {
    const [flag, offsetText = '', startText = '', endText = ''] = value
      .split(';')
      .map((part) => part.trim());
    const offset = parseOffset(offsetText);
    const start = parseWrittenTime(startText);
    const end = parseWrittenTime(endText);
    if (flag?.toUpperCase() !== 'TRUE' || offset === undefined || !start || !end) {
      return [];
    }
    return {
      offset,
      from: start.wall - (start.offset ?? standard),
      to: end.wall - (end.offset ?? offset),
    };
  });
  const changes = periods.flatMap(({ from, to }) => [from, to]).sort((a, b) => a - b);
  const [from, to] = [changes[0], changes.at(-1)];

  return {
    offsetAt: (time) =>
      periods.find((period) => time >= period.from && time < period.to)?.offset ?? standard,
    changesBetween: (first, last) => changes.filter((at) => at >= first && at < last),
    covers: from === undefined || to === undefined ? undefined : { from, to },
  };
}
