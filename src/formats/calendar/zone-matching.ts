// Finds the IANA zone that a file means, by its name for it or by the offsets that it describes.
import { WINDOWS_TO_IANA_MAP } from 'windows-iana';
import { DAY, dayNumber, HOUR, SECOND } from '../../domain/common/time.js';
import { findZone } from '../../domain/common/zones.js';
import type { DescribedZone } from './described-zones.js';

/** Of the many zones that share their offsets, these are the likeliest to be meant. */
const POPULOUS_ZONES = [
  'Europe/Berlin',
  'Europe/London',
  'Europe/Helsinki',
  'America/New_York',
  'America/Chicago',
  'America/Denver',
  'America/Los_Angeles',
  'Australia/Sydney',
];

/** The main zone of each Windows name, by the name in lower case. */
const WINDOWS_ZONES = new Map<string, string>(
  WINDOWS_TO_IANA_MAP.filter(({ territory }) => territory === '001').map(
    ({ windowsName, iana }) => [windowsName.toLowerCase(), iana[0]],
  ),
);

/** Stands for "today's rules". It is fixed, so that an import does not depend on the date. */
const RECENT_YEAR = 2025;

export function zoneByName(tzid: string): string | undefined {
  const windows = WINDOWS_ZONES.get(tzid.toLowerCase());
  if (tzid.toUpperCase() === 'UTC' || tzid.toUpperCase() === 'Z') {
    return 'UTC';
  }
  if (windows) {
    return windows;
  }

  // Mozilla and Evolution put a path before the name: /mozilla.org/20050126_1/Europe/Berlin.
  const segments = tzid.split('/');
  const tails = [tzid, segments.slice(-3).join('/'), segments.slice(-2).join('/')];
  return tails.find((name) => findZone(name));
}

/**
 * A zone with the described offsets around a year. Outlook describes only today's rules, even for
 * old events, so a zone that matches today will do when none matches then.
 */
export function zoneByOffsets(
  described: DescribedZone,
  year: number,
  hints: { phoneZone: string; tzid: string },
): string | undefined {
  const then = described.covers ?? twoYearsFrom(year);
  const today = described.covers ?? twoYearsFrom(Math.max(year, RECENT_YEAR));
  const names = candidates(described.offsetAt(then.from), hints);

  // Writers disagree on whether a change is given in local time or UTC, hence the day's slack.
  for (const slack of [SECOND, DAY]) {
    for (const spans of [[then, today], [then], [today]]) {
      const samples = spans.flatMap((span) => samplesOf(described, span, slack));
      const match = names.find((name) => {
        const zone = findZone(name);
        return samples.every(({ time, offset }) => zone?.probe(time) === offset);
      });
      if (match) {
        return match;
      }
    }
  }
  return undefined;
}

function twoYearsFrom(year: number) {
  return { from: dayNumber(year, 1, 1) * DAY, to: dayNumber(year + 2, 1, 1) * DAY };
}

function samplesOf(described: DescribedZone, span: { from: number; to: number }, slack: number) {
  const changes = described.changesBetween(span.from, span.to + 1).slice(0, 40);
  const times = changes.flatMap((at) => [at - slack, at + slack]);
  for (let part = 1; part < 12; part++) {
    const time = Math.round(span.from + ((span.to - span.from) * part) / 12);
    if (changes.every((at) => Math.abs(time - at) > slack)) {
      times.push(time);
    }
  }
  return times.map((time) => ({ time, offset: described.offsetAt(time) }));
}

/** The phone's own zone, cities that the name mentions, a fixed offset, main zones, then all. */
function candidates(
  offset: number,
  { phoneZone, tzid }: { phoneZone: string; tzid: string },
): string[] {
  const all = Intl.supportedValuesOf('timeZone');
  const words = tzid.toLowerCase();
  const placeOf = (name: string) => words.indexOf(cityOf(name));
  const mentioned = all
    .filter((name) => placeOf(name) >= 0)
    .sort((a, b) => placeOf(a) - placeOf(b));

  // The Etc names count west as positive.
  const sign = offset > 0 ? '-' : '+';
  const fixed = offset === 0 ? 'UTC' : `Etc/GMT${sign}${Math.abs(offset) / HOUR}`;
  return [
    ...new Set([
      phoneZone,
      ...mentioned,
      fixed,
      ...POPULOUS_ZONES,
      ...WINDOWS_ZONES.values(),
      ...all,
    ]),
  ];
}

function cityOf(zoneName: string): string {
  return zoneName.replace(/.*\//, '').replaceAll('_', ' ').toLowerCase();
}
