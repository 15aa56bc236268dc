import { formatBasicTime } from '../../domain/calendar/rrule.js';
import type { Range } from '../../domain/calendar/times.js';
import { DAY, HOUR, MINUTE, SECOND } from '../../domain/common/time.js';
import { type Transition, zoneNamed } from '../../domain/common/zones.js';
import type { LineWriter } from './line-writer.js';
import { yearlyRuns } from './zone-rules.js';

const YEAR = 366 * DAY;

export function formatOffset(offset: number): string {
  const size = Math.abs(offset);
  const parts = [size / HOUR, (size % HOUR) / MINUTE, (size % MINUTE) / SECOND];
  const digits = parts.map((part) => String(Math.floor(part)).padStart(2, '0')).join('');
  return `${offset < 0 ? '-' : '+'}${digits.replace(/00$/, '')}`;
}

export function formatWall(wall: number): string {
  return formatBasicTime({ wall, isDate: false });
}

/** From a year before the span, so that readers meet a change before the first entry. */
function* transitionsAround(name: string, span: Range) {
  const zone = zoneNamed(name);
  const from = Math.floor((span.from - YEAR) / DAY) * DAY;
  const to = span.to + YEAR;
  const transitions: Transition[] = [];
  // A year at a time, because a zone's first use is slow.
  for (let time = from; time < to; time += YEAR) {
    transitions.push(...zone.transitionsBetween(time, Math.min(time + YEAR, to)));
    yield;
  }
  return { from, to, initial: zone.offsetAt(from), transitions };
}

/** Outlook ignores dates here, so changes that follow a yearly rule are written as that rule. */
export function* writeVTimezone(writer: LineWriter, name: string, span: Range) {
  const { from, to, initial, transitions } = yield* transitionsAround(name, span);
  const byOffsets = new Map<string, Transition[]>();
  for (const transition of [{ at: from, before: initial, after: initial }, ...transitions]) {
    const key = `${transition.before}/${transition.after}`;
    byOffsets.set(key, [...(byOffsets.get(key) ?? []), transition]);
  }

  const observances = [...byOffsets.values()].flatMap((alike) => yearlyRuns(alike, to));
  writer.raw('BEGIN', 'VTIMEZONE');
  writer.raw('TZID', name);
  for (const { changes, rule } of observances.sort((a, b) => a.changes[0].at - b.changes[0].at)) {
    const [first] = changes;
    const kind = first.after > first.before ? 'DAYLIGHT' : 'STANDARD';
    writer.raw('BEGIN', kind);
    writer.raw('DTSTART', formatWall(first.at + first.before));
    writer.raw('TZOFFSETFROM', formatOffset(first.before));
    writer.raw('TZOFFSETTO', formatOffset(first.after));
    writer.raw('RRULE', rule);
    // Some readers take RDATEs instead of DTSTART, so the first is given as both.
    for (const { at, before } of !rule && changes.length > 1 ? changes : []) {
      writer.raw('RDATE', formatWall(at + before));
    }
    writer.raw('END', kind);
  }
  writer.raw('END', 'VTIMEZONE');
}

export function* writeVCalZone(writer: LineWriter, name: string, span: Range) {
  const { initial, transitions } = yield* transitionsAround(name, span);
  const standard = Math.min(initial, ...transitions.map(({ after }) => after));
  writer.raw('TZ', formatOffset(standard));

  for (const [index, { at, after }] of transitions.entries()) {
    if (after !== standard) {
      const end = transitions[index + 1]?.at ?? span.to + YEAR;
      const period = [formatWall(at + standard), formatWall(end + after)];
      writer.raw('DAYLIGHT', ['TRUE', formatOffset(after), ...period, '', ''].join(';'));
    }
  }
}
