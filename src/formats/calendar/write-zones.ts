import { formatBasicTime } from '../../domain/calendar/rrule.js';
import type { Range } from '../../domain/calendar/times.js';
import { DAY, HOUR, MINUTE, SECOND } from '../../domain/time.js';
import { type Transition, zoneNamed } from '../../domain/zones.js';
import type { LineWriter } from './line-writer.js';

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
function transitionsAround(name: string, span: Range) {
  const zone = zoneNamed(name);
  const from = Math.floor(span.from / DAY - 366) * DAY;
  return {
    from,
    initial: zone.offsetAt(from),
    transitions: zone.transitionsBetween(from, span.to + 366 * DAY),
  };
}

/** Every change in the span is listed by date, which is exact where rules would be a guess. */
export function writeVTimezone(writer: LineWriter, name: string, span: Range): void {
  const { from, initial, transitions } = transitionsAround(name, span);
  const observances = new Map<string, Transition[]>();
  for (const transition of [{ at: from, before: initial, after: initial }, ...transitions]) {
    const key = `${transition.before}/${transition.after}`;
    observances.set(key, [...(observances.get(key) ?? []), transition]);
  }

  writer.raw('BEGIN', 'VTIMEZONE');
  writer.raw('TZID', name);
  for (const [first, ...later] of observances.values()) {
    if (first) {
      const kind = first.after > first.before ? 'DAYLIGHT' : 'STANDARD';
      writer.raw('BEGIN', kind);
      writer.raw('DTSTART', formatWall(first.at + first.before));
      writer.raw('TZOFFSETFROM', formatOffset(first.before));
      writer.raw('TZOFFSETTO', formatOffset(first.after));
      // Some readers take RDATEs instead of DTSTART, so the first is given as both.
      for (const { at, before } of later.length > 0 ? [first, ...later] : []) {
        writer.raw('RDATE', formatWall(at + before));
      }
      writer.raw('END', kind);
    }
  }
  writer.raw('END', 'VTIMEZONE');
}

export function writeVCalZone(writer: LineWriter, name: string, span: Range): void {
  const { initial, transitions } = transitionsAround(name, span);
  const standard = Math.min(initial, ...transitions.map(({ after }) => after));
  writer.raw('TZ', formatOffset(standard));

  for (const [index, { at, after }] of transitions.entries()) {
    if (after !== standard) {
      const end = transitions[index + 1]?.at ?? span.to + 366 * DAY;
      const period = [formatWall(at + standard), formatWall(end + after)];
      writer.raw('DAYLIGHT', ['TRUE', formatOffset(after), ...period, '', ''].join(';'));
    }
  }
}
