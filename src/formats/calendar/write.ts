import { isChild } from '../../domain/calendar/family.js';
import { DETAIL_DEFAULTS, type Entry } from '../../domain/calendar/schema.js';
import { Series } from '../../domain/calendar/series.js';
import { NEVER, type Range } from '../../domain/calendar/times.js';
import { LineWriter } from './line-writer.js';
import { type Format, METHOD_WORDS, PRODUCT } from './vocabulary.js';
import { writeDetails } from './write-details.js';
import { formatUtc, ScheduleWriter } from './write-schedule.js';
import { writeVCalZone, writeVTimezone } from './write-zones.js';

/** The entries to write. They are read several times over, so that none need be kept. */
export interface EntrySet {
  all(): Iterable<Entry>;
  get(localId: string): Entry;
}

/** The entries that one VCALENDAR will hold, and the span for which it must describe each zone. */
interface Part {
  localIds: number[];
  zones: Map<string, Range>;
}

/** What writing an entry needs to know of the others with its id. */
interface Relatives {
  /** Without its text and lists: a child needs only to know how its parent counts time. */
  parent?: Series;
  replaced: Set<string>;
}

interface Survey {
  /** Only those that have children. */
  families: Map<string, Relatives>;
  sharedMethod: Entry['method'];
}

const NO_RELATIVES: Relatives = { replaced: new Set() };

/** Gives a file piece by piece, and nothing where it only offers a pause. `now` is its time stamp. */
export function* writeCalendarFile(
  entries: EntrySet,
  format: Format,
  now: number,
): Generator<string | undefined> {
  const { families, sharedMethod } = yield* survey(entries, format);
  const writer = new LineWriter(format);

  for (const [zone, part] of yield* partsOf(entries, format, families)) {
    writer.raw('BEGIN', 'VCALENDAR');
    writer.raw('VERSION', format === 'VCal' ? '1.0' : '2.0');
    writer.raw('PRODID', PRODUCT);
    writer.raw('METHOD', sharedMethod === 'None' ? undefined : METHOD_WORDS[sharedMethod]);

    for (const [name, span] of part.zones) {
      if (format === 'ICal' && name !== 'UTC') {
        yield* writeVTimezone(writer, name, span);
      } else if (name === zone) {
        yield* writeVCalZone(writer, name, span);
      }
      yield writer.take();
    }
    for (const localId of part.localIds) {
      const entry = entries.get(String(localId));
      yield* writeEntry(writer, entry, families.get(entry.id) ?? NO_RELATIVES, {
        now,
        sharedMethod,
      });
      yield writer.take();
    }
    writer.raw('END', 'VCALENDAR');
    yield writer.take();
  }
}

function* survey(entries: EntrySet, format: Format): Generator<undefined, Survey> {
  const families = new Map<string, Relatives>();
  const methods = new Set<Entry['method']>();
  let firstId: string | undefined;
  let isMessage = true;

  for (const { id, method, organizer, originalStartTime } of entries.all()) {
    if (originalStartTime !== undefined) {
      const family = families.get(id) ?? { replaced: new Set() };
      families.set(id, family);
      family.replaced.add(originalStartTime);
    }
    methods.add(method);
    firstId ??= id;
    isMessage &&= id === firstId && organizer !== undefined;
    yield;
  }

  for (const entry of families.size > 0 ? entries.all() : []) {
    const { type, timeZone, startTime, endTime } = entry;
    const family = families.get(entry.id);
    if (family && !isChild(entry)) {
      family.parent = new Series({ ...DETAIL_DEFAULTS, type, timeZone, startTime, endTime });
    }
    yield;
  }

  // Any METHOD but PUBLISH makes the file a message about one event, from or to its organizer.
  const [method = 'None'] = format === 'ICal' && methods.size === 1 ? methods : [];
  return { families, sharedMethod: isMessage || method === 'Publish' ? method : 'None' };
}

/** vCalendar has one TZ for a whole calendar, so it needs one for each zone. */
function* partsOf(entries: EntrySet, format: Format, families: Survey['families']) {
  const parts = new Map<string, Part>();
  for (const entry of entries.all()) {
    const { timeZone } = families.get(entry.id)?.parent?.entry ?? entry;
    const key = format === 'VCal' ? timeZone : '';
    const part: Part = parts.get(key) ?? { localIds: [], zones: new Map() };
    parts.set(key, part);
    part.localIds.push(Number(entry.localId));
    widenSpan(part.zones, entry);
    yield;
  }
  return parts.size > 0 ? parts : new Map<string, Part>([['', { localIds: [], zones: new Map() }]]);
}

function widenSpan(zones: Part['zones'], entry: Entry): void {
  const series = new Series({ ...entry, exDates: undefined });
  if (series.start !== NEVER) {
    const { from, to } = series.span;
    const span = zones.get(entry.timeZone) ?? { from: series.start, to: series.start };
    zones.set(entry.timeZone, {
      from: Math.min(span.from, series.start, from),
      to: Math.max(span.to, to === NEVER ? series.start : to),
    });
  }
}

function* writeEntry(
  writer: LineWriter,
  entry: Entry,
  family: Relatives,
  file: { now: number; sharedMethod: Entry['method'] },
): Generator<undefined> {
  const name = entry.type === 'ToDo' ? 'VTODO' : 'VEVENT';
  const isImplied = entry.method === file.sharedMethod;

  writer.raw('BEGIN', name);
  writeDetails(writer, entry);
  writer.raw('DTSTAMP', writer.format === 'ICal' ? formatUtc(file.now) : undefined);
  writer.raw('X-METHOD', isImplied ? undefined : METHOD_WORDS[entry.method]);
  const series = new Series({ ...entry, exDates: undefined, repeatDates: undefined });
  const parent = isChild(entry) ? family.parent : undefined;
  yield* new ScheduleWriter(writer, entry, series).write(parent, family.replaced);
  writer.raw('END', name);
}
