import { invalid } from '../../domain/calendar/times.js';
import { quote } from '../../domain/common/errors.js';
import {
  DAY,
  HOUR,
  MINUTE,
  modulo,
  parseOffset,
  parseWrittenTime,
  SECOND,
  type WrittenTime,
} from '../../domain/common/time.js';
import { fromWall, type Offsets, resolveTime, toWall } from '../../domain/common/zones.js';
import type { ContentLine } from './content-lines.js';
import type { FileZone, FileZones } from './file-zones.js';

/** A time of a file, with the zone that its TZID names. */
export interface FileTime extends WrittenTime {
  zone?: FileZone;
}

export function readTime(line: ContentLine, zones: FileZones, text = line.value): FileTime {
  // A period is read by its start, and some writers mark even a date as UTC.
  const bare = text.replace(/\/.*|\s/g, '').replace(/^(\d{8})Z$/i, '$1');
  const written = parseWrittenTime(bare);
  if (!written) {
    throw invalid(line.name, `${line.name} on line ${line.line} is not a time: ${quote(text)}.`);
  }

  const { offset } = written;
  const wall = written.wall - modulo(written.wall, SECOND);
  const saysDate = line.params.get('VALUE')?.toUpperCase() === 'DATE' && modulo(wall, DAY) === 0;
  if (written.isDate || saysDate) {
    return { wall, isDate: true };
  }

  const tzid = line.params.get('TZID');
  if (!tzid || offset !== undefined) {
    return { wall, offset, isDate: false };
  }
  const repeatedHourOffset = line.params.get('X-OFFSET');
  return {
    wall,
    offset: repeatedHourOffset === undefined ? undefined : parseOffset(repeatedHourOffset),
    isDate: false,
    zone: zones.named(tzid, wall, line.line),
  };
}

export function readTimeList(line: ContentLine, zones: FileZones): FileTime[] {
  const texts = line.value.split(/[,;]/).filter((text) => text.trim() !== '');
  return texts.map((text) => readTime(line, zones, text));
}

/** A time with neither zone nor offset of its own is read in `local`. */
export function instantOf(time: FileTime, local: Offsets): number {
  return resolveTime(time.zone?.offsets ?? local, time);
}

/** Days go by the wall clock, and the rest by elapsed time. */
export interface Duration {
  days: number;
  elapsed: number;
}

const DURATION = /^([+-]?)P(?:(\d+)W)?(?:(\d+)D)?T?(?:(\d+)H)?(?:(\d+)M)?(?:(\d+)S)?$/i;
const LONGEST = 201 * 366 * DAY;

export function parseDuration(text: string): Duration | undefined {
  const match = DURATION.exec(text.trim());
  if (!match) {
    return undefined;
  }
  const [weeks = 0, days = 0, hours = 0, minutes = 0, seconds = 0] = match
    .slice(2)
    .map((digits) => Number(digits ?? 0));
  const sign = match[1] === '-' ? -1 : 1;
  const duration = {
    days: sign * (weeks * 7 + days),
    elapsed: sign * (hours * HOUR + minutes * MINUTE + seconds * SECOND),
  };
  return Math.abs(duration.days * DAY + duration.elapsed) <= LONGEST ? duration : undefined;
}

export function addDuration(time: number, { days, elapsed }: Duration, zone: Offsets): number {
  return (days === 0 ? time : fromWall(zone, toWall(zone, time) + days * DAY)) + elapsed;
}
