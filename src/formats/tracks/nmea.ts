import { DAY, dayNumber, HOUR, MINUTE, SECOND } from '../../domain/common/time.js';
import { checkPointCount, type TrackPoint } from '../../domain/world/track.js';
import { checksumOf } from '../nmea/sentences.js';
import { altitudeOf, type Reading } from './points.js';

interface Sentence extends TrackPoint {
  /** With its talker, such as GPRMC. */
  kind: string;
  timeOfDay: number;
  day?: number;
}

/** Every `$` starts a sentence, because line ends get lost. A comment takes the rest of its line. */
const SENTENCE = /^#.*|\$([A-Z]{2}(RMC|GGA|GLL|GNS),[^*$\r\n]{0,400})(?:\*([0-9A-F]{2}))?/gim;

/** One point per fix time. Void fixes, comments and sentences that fail their checksum are passed over. */
export function* readNmea(text: string): Reading {
  const fixes = yield* readFixes(text, ['RMC', 'GGA']);
  return yield* withTimes(fixes.length > 0 ? fixes : yield* readFixes(text, ['GLL', 'GNS']));
}

function* readFixes(text: string, kinds: string[]): Generator<void, Sentence[]> {
  const fixes: Sentence[] = [];
  for (const [, body = '', kind = '', checksum] of text.matchAll(SENTENCE)) {
    const sentence = kinds.includes(kind.toUpperCase()) ? readSentence(body, checksum) : undefined;
    const previous = fixes.at(-1);
    if (sentence && previous && isSameFix(previous, sentence)) {
      previous.altitude ??= sentence.altitude;
      previous.day ??= sentence.day;
    } else if (sentence) {
      checkPointCount(fixes.push(sentence));
    }
    yield;
  }
  return fixes;
}

/** A second sentence of one kind at another place is another fix, from a logger whose clock stands still. */
function isSameFix(a: Sentence, b: Sentence): boolean {
  const hasMoved = a.latitude !== b.latitude || a.longitude !== b.longitude;
  return a.timeOfDay === b.timeOfDay && !(a.kind === b.kind && hasMoved);
}

/** Only RMC has a date, so days are counted from the first fix, going by midnights where it is missing. */
function* withTimes(fixes: Sentence[]): Reading {
  const points: TrackPoint[] = [];
  let day = 0;
  let firstDay: number | undefined;
  for (const [
    index,
    { latitude, longitude, altitude, timeOfDay, day: written },
  ] of fixes.entries()) {
    day += timeOfDay < (fixes[index - 1]?.timeOfDay ?? 0) - DAY / 2 ? 1 : 0;
    if (written !== undefined) {
      firstDay ??= written - day;
      day = written - firstDay;
    }
    yield points.push({ latitude, longitude, altitude, time: day * DAY + timeOfDay });
  }
  return points;
}

function readSentence(body: string, checksum: string | undefined): Sentence | undefined {
  // A file that was changed to lower case still has the checksums of upper case.
  const upper = body.toUpperCase();
  if (checksum !== undefined && Number.parseInt(checksum, 16) !== checksumOf(upper)) {
    return undefined;
  }

  const [kind = '', ...fields] = upper.trim().split(',');
  const { isValid, time = '', place, altitude, day } = fieldsOf(kind.slice(2), fields);
  const clock = /^(\d\d)(\d\d)(\d\d(?:\.\d*)?)$/.exec(time);
  const latitude = degreesOf(place[0], place[1], 'NS');
  const longitude = degreesOf(place[2], place[3], 'EW');
  if (!isValid || !clock || Number.isNaN(latitude + longitude)) {
    return undefined;
  }
  const timeOfDay =
    Number(clock[1]) * HOUR + Number(clock[2]) * MINUTE + Math.round(Number(clock[3]) * SECOND);
  return { kind, latitude, longitude, timeOfDay, altitude, day };
}

function fieldsOf(kind: string, fields: string[]) {
  const [time, ...place] = fields;
  switch (kind) {
    case 'RMC':
      return { isValid: fields[1] === 'A', time, place: fields.slice(2), day: dayOf(fields[8]) };
    case 'GGA':
      return {
        isValid: Number(fields[5]) > 0,
        time,
        place,
        altitude: altitudeOf(fields[8], fields[10]),
      };
    case 'GNS':
      // The mode has a letter for each satellite system.
      return {
        isValid: /[^N]/.test(fields[5] ?? ''),
        time,
        place,
        altitude: altitudeOf(fields[8], fields[9]),
      };
    default:
      return { isValid: fields[5] === 'A', time: fields[4], place: fields };
  }
}

function dayOf(text = ''): number | undefined {
  const [day = 0, month = 0, year] = /^(\d\d)(\d\d)(\d\d)$/.exec(text)?.slice(1).map(Number) ?? [];
  return year === undefined ? undefined : dayNumber((year < 80 ? 2000 : 1900) + year, month, day);
}

/** From degrees and minutes written together, as in `6010.194,N`. */
function degreesOf(text = '', hemisphere = '', letters: string): number {
  const value = text === '' || !letters.split('').includes(hemisphere) ? Number.NaN : Number(text);
  const degrees = Math.floor(value / 100) + (value % 100) / 60;
  return hemisphere === letters[1] ? -degrees : degrees;
}
