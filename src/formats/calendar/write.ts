import { isChild } from '../../domain/calendar/family.js';
import type { Entry } from '../../domain/calendar/schema.js';
import { Series } from '../../domain/calendar/series.js';
import { NEVER, type Range } from '../../domain/calendar/times.js';
import { LineWriter } from './line-writer.js';
import { type Format, METHOD_WORDS } from './vocabulary.js';
import { writeDetails } from './write-details.js';
import { formatUtc, ScheduleWriter } from './write-schedule.js';
import { writeVCalZone, writeVTimezone } from './write-zones.js';

/** The entries that one VCALENDAR will hold, and the span for which it must describe each zone. */
interface Part {
  body: LineWriter;
  zones: Map<string, Range>;
}

/** What writing an entry needs to know of the others with its id. */
interface Relatives {
  parent?: Entry;
  replaced: Set<string>;
}

/** Writes a whole file, yielding wherever it may pause. `now` is the time that it is stamped with. */
export function* writeCalendarFile(
  source: Iterable<Entry>,
  format: Format,
  now: number,
): Generator<void, string> {
  const entries: Entry[] = [];
  const families = new Map<string, Relatives>();
  for (const entry of source) {
    const family = families.get(entry.id) ?? { replaced: new Set() };
    if (entry.originalStartTime === undefined) {
      family.parent = entry;
    } else {
      family.replaced.add(entry.originalStartTime);
    }
    families.set(entry.id, family);
    entries.push(entry);
    yield;
  }

  // iCalendar has one METHOD for a whole calendar, and vCalendar one TZ.
  const methods = new Set(entries.map(({ method }) => method));
  const [sharedMethod = 'None'] = format === 'ICal' && methods.size === 1 ? methods : [];
  const parts = new Map<string, Part>();
  for (const entry of entries) {
    const family = families.get(entry.id) ?? { replaced: new Set() };
    const key = format === 'VCal' ? (family.parent ?? entry).timeZone : '';
    const part = parts.get(key) ?? { body: new LineWriter(format), zones: new Map() };
    parts.set(key, part);
    writeEntry(part, entry, family, { now, sharedMethod });
    yield;
  }

  const file = new LineWriter(format);
  for (const [zone, part] of parts.size > 0 ? parts : [['', undefined] as const]) {
    file.raw('BEGIN', 'VCALENDAR');
    file.raw('VERSION', format === 'VCal' ? '1.0' : '2.0');
    file.raw('PRODID', '-//Handset//Calendar//EN');
    file.raw('METHOD', sharedMethod === 'None' ? undefined : METHOD_WORDS[sharedMethod]);

    for (const [name, span] of part?.zones ?? []) {
      if (format === 'ICal' && name !== 'UTC') {
        writeVTimezone(file, name, span);
      } else if (name === zone) {
        writeVCalZone(file, name, span);
      }
      yield;
    }
    file.append(part?.body ?? new LineWriter(format));
    file.raw('END', 'VCALENDAR');
  }
  return file.toString();
}

function writeEntry(
  { body, zones }: Part,
  entry: Entry,
  family: Relatives,
  file: { now: number; sharedMethod: Entry['method'] },
): void {
  const name = entry.type === 'ToDo' ? 'VTODO' : 'VEVENT';
  const series = new Series(entry);
  const parent =
    isChild(entry) && family.parent ? new Series(family.parent, { ruleEnd: 0 }) : undefined;

  body.raw('BEGIN', name);
  writeDetails(body, entry);
  body.raw('DTSTAMP', body.format === 'ICal' ? formatUtc(file.now) : undefined);
  body.raw('X-METHOD', entry.method === file.sharedMethod ? undefined : METHOD_WORDS[entry.method]);
  new ScheduleWriter(body, entry, series).write(parent, family.replaced);
  body.raw('END', name);

  if (series.start !== NEVER) {
    const { from, to } = series.span;
    const span = zones.get(entry.timeZone) ?? { from: series.start, to: series.start };
    zones.set(entry.timeZone, {
      from: Math.min(span.from, series.start, from),
      to: Math.max(span.to, to === NEVER ? series.start : to),
    });
  }
}
