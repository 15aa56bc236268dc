import type { TrackPoint } from '../../domain/route.js';
import { DAY, dayNumber, HOUR, MINUTE, SECOND } from '../../domain/time.js';

interface Sentence extends TrackPoint {
  timeOfDay: number;
  day?: number;
}

const SENTENCE = /\$([A-Z]{2}(?:RMC|GGA),[^*$]*)(?:\*([0-9A-F]{2}))?/i;

/** One point per fix time. Void fixes, comments and sentences that fail their checksum are passed over. */
export function* readNmea(text: string): Generator<void, TrackPoint[]> {
  const fixes: Sentence[] = [];
  for (const line of text.split(/[\r\n]+/)) {
    const sentence = line.startsWith('#') ? undefined : readSentence(line);
    const previous = fixes.at(-1);
    if (sentence && previous?.timeOfDay === sentence.timeOfDay) {
      previous.altitude ??= sentence.altitude;
      previous.day ??= sentence.day;
    } else if (sentence) {
      fixes.push(sentence);
    }
    yield;
  }
  return withTimes(fixes);
}

/** Only RMC has a date, so days are counted from the first fix, going by midnights where it is missing. */
function withTimes(fixes: Sentence[]): TrackPoint[] {
  let day = 0;
  let firstDay: number | undefined;
  return fixes.map(({ timeOfDay, day: written, ...point }, index) => {
    day += timeOfDay < (fixes[index - 1]?.timeOfDay ?? 0) - DAY / 2 ? 1 : 0;
    if (written !== undefined) {
      firstDay ??= written - day;
      day = written - firstDay;
    }
    return { ...point, time: day * DAY + timeOfDay };
  });
}

function readSentence(line: string): Sentence | undefined {
  const [, body = '', checksum] = SENTENCE.exec(line) ?? [];
  // A file that was changed to lower case still has the checksums of upper case.
  const upper = body.toUpperCase();
  const sum = Buffer.from(upper, 'latin1').reduce((xor, byte) => xor ^ byte, 0);
  if (checksum !== undefined && Number.parseInt(checksum, 16) !== sum) {
    return undefined;
  }

  const [kind = '', time = '', ...fields] = upper.trim().split(',');
  const isRmc = kind.endsWith('RMC');
  const isValid = isRmc ? fields.shift() === 'A' : Number(fields[4]) > 0;
  const clock = /^(\d\d)(\d\d)(\d\d(?:\.\d*)?)$/.exec(time);
  const latitude = degreesOf(fields[0], fields[1], 'NS');
  const longitude = degreesOf(fields[2], fields[3], 'EW');
  if (!isValid || !clock || Number.isNaN(latitude + longitude)) {
    return undefined;
  }

  const timeOfDay =
    Number(clock[1]) * HOUR + Number(clock[2]) * MINUTE + Math.round(Number(clock[3]) * SECOND);
  if (!isRmc) {
    const height = fields[7] ? Number(fields[7]) : Number.NaN;
    const altitude = Number.isFinite(height) ? height : undefined;
    return { latitude, longitude, timeOfDay, altitude };
  }
  const date = /^(\d\d)(\d\d)(\d\d)$/.exec(fields[6] ?? '');
  const year = Number(date?.[3]);
  const century = year < 80 ? 2000 : 1900;
  const day = date ? dayNumber(century + year, Number(date[2]), Number(date[1])) : undefined;
  return { latitude, longitude, timeOfDay, day };
}

/** From degrees and minutes written together, as in `6010.194,N`. */
function degreesOf(text = '', hemisphere = '', letters: string): number {
  const value = text === '' || !letters.split('').includes(hemisphere) ? Number.NaN : Number(text);
  const degrees = Math.floor(value / 100) + (value % 100) / 60;
  return hemisphere === letters[1] ? -degrees : degrees;
}
