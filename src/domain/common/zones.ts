import { type ErrorCode, fieldError, quote } from './errors.js';
import { DAY, dayOf, parseOffset, SECOND, type WrittenTime } from './time.js';

/** Anything that knows its UTC offset at every instant. */
export interface Offsets {
  offsetAt(time: number): number;
}

export interface Transition {
  at: number;
  before: number;
  after: number;
}

// No offset in the time zone database has lasted less than a week, so these probes miss none.
const PROBE_STEP = 6 * DAY;
const BLOCK = 30 * PROBE_STEP;

/** An IANA zone. Intl is slow, so it is asked once per block of time and the answers are kept. */
export class Zone implements Offsets {
  private readonly blocks = new Map<number, { offset: number; transitions: Transition[] }>();

  /** The span of one offset that was last asked about. Questions tend to come close together. */
  private stretch = { from: 0, to: 0, offset: 0 };

  constructor(
    /** What Intl calls it, which for an alias is another name. */
    private readonly name: string,
    /** The offset straight from Intl: cheaper than `offsetAt` for a zone that is asked only once. */
    readonly probe: (time: number) => number,
  ) {}

  /** Corrects the letter case of its name, which matters to other programs. An alias stays as it is. */
  spell(written: string): string {
    return written.toLowerCase() === this.name.toLowerCase() ? this.name : written;
  }

  offsetAt(time: number): number {
    if (!(time >= this.stretch.from && time < this.stretch.to)) {
      this.stretch = this.stretchAt(time);
    }
    return this.stretch.offset;
  }

  transitionsBetween(from: number, to: number): Transition[] {
    const found: Transition[] = [];
    for (let index = Math.floor(from / BLOCK) - 1; index * BLOCK < to; index++) {
      found.push(...this.block(index).transitions);
    }
    return found.filter(({ at }) => at >= from && at < to);
  }

  /** The change of offset in the day up to `time`, if there was one. */
  recentChange(time: number): Transition | undefined {
    if (this.offsetAt(time - DAY) === this.offsetAt(time)) {
      return undefined;
    }
    return this.transitionsBetween(time - DAY + 1, time + 1)[0];
  }

  private stretchAt(time: number) {
    const index = Math.floor(time / BLOCK);
    const { offset, transitions } = this.block(index);
    const last = transitions.findLast(({ at }) => at <= time);
    const next = transitions.find(({ at }) => at > time);
    return {
      from: last?.at ?? index * BLOCK,
      to: next?.at ?? (index + 1) * BLOCK,
      offset: last?.after ?? offset,
    };
  }

  private block(index: number) {
    let block = this.blocks.get(index);
    if (!block) {
      const start = index * BLOCK;
      block = { offset: this.probe(start), transitions: [] };

      let before = block.offset;
      for (let time = start + PROBE_STEP; time <= start + BLOCK; time += PROBE_STEP) {
        const after = this.probe(time);
        if (after !== before) {
          block.transitions.push({ at: this.changeBefore(time, before), before, after });
        }
        before = after;
      }
      this.blocks.set(index, block);
    }
    return block;
  }

  private changeBefore(time: number, oldOffset: number): number {
    let low = (time - PROBE_STEP) / SECOND;
    let high = time / SECOND;
    while (high - low > 1) {
      const middle = Math.floor((low + high) / 2);
      if (this.probe(middle * SECOND) === oldOffset) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return high * SECOND;
  }
}

function zoneFromIntl(timeZone: string): Zone {
  const options = { timeZone, timeZoneName: 'longOffset', day: 'numeric' } as const;
  const format = new Intl.DateTimeFormat('en-US', options);

  return new Zone(format.resolvedOptions().timeZone, (time) => {
    const [, offset] = format.format(time).split('GMT');
    return parseOffset((offset ?? '').replace('−', '-')) ?? 0;
  });
}

// Keyed in lower case, so that the database's own size bounds it whatever callers send.
// UTC is there from the outset, because Intl takes long to start.
const zones = new Map([['utc', new Zone('UTC', () => 0)]]);

export function findZone(name: string): Zone | undefined {
  const key = name.toLowerCase();
  let zone = zones.get(key);
  // Newer Node versions also take offsets such as +02:00 for zones; those are not IANA names.
  if (!zone && /^[a-z]/.test(key)) {
    try {
      zone = zoneFromIntl(name);
      zones.set(key, zone);
    } catch {
      return undefined;
    }
  }
  return zone;
}

export function zoneNamed(name: string, code: ErrorCode = 'KErrArgument'): Zone {
  const zone = findZone(name);
  if (!zone) {
    const detail = `Unknown time zone ${quote(name)}. Use an IANA name such as Europe/Helsinki.`;
    throw fieldError(code, 'timeZone', detail);
  }
  return zone;
}

export function toWall(zone: Offsets, time: number): number {
  return time + zone.offsetAt(time);
}

/** A skipped wall time takes the offset before the gap, a repeated one its first occurrence. */
export function fromWall(zone: Offsets, wall: number): number {
  const before = zone.offsetAt(wall - DAY);
  const after = zone.offsetAt(wall + DAY);
  if (before === after || zone.offsetAt(wall - before) === before) {
    return wall - before;
  }
  return zone.offsetAt(wall - after) === after ? wall - after : wall - before;
}

export function localDay(zone: Offsets, time: number): number {
  return dayOf(toWall(zone, time));
}

export function startOfDay(zone: Offsets, day: number): number {
  return fromWall(zone, day * DAY);
}

export function resolveTime(zone: Offsets, written: WrittenTime): number {
  return written.offset === undefined
    ? fromWall(zone, written.wall)
    : written.wall - written.offset;
}
