// Entries as JSON, in S60's spelling (`StartTime`, `RepeatRule.DaysInWeek`) or in this API's.
import { completeEntry } from '../../domain/calendar/draft.js';
import { checkRequired, editDraft, emptyDraft } from '../../domain/calendar/editing.js';
import type { Imported } from '../../domain/calendar/importing.js';
import { suitsType } from '../../domain/calendar/properties.js';
import { NewEntry } from '../../domain/calendar/schema.js';
import { invalid, readWrittenTime } from '../../domain/calendar/times.js';
import { HandsetError, quote } from '../../domain/common/errors.js';
import { readJson, sourceOf } from '../../domain/common/json.js';
import { formatTime } from '../../domain/common/time.js';
import { validator } from '../../domain/common/validation.js';
import type { Warnings } from '../../domain/common/warnings.js';
import { resolveTime, zoneNamed } from '../../domain/common/zones.js';

type Fields = Record<string, unknown>;

interface Shape {
  properties?: Record<string, Shape>;
  items?: Shape;
}

const checkEntry = validator(NewEntry);

/** What a listing adds to an entry. */
const EXTRAS = ['id', 'localId', 'calendarName', 'originalStartTime', 'localStartTime', 'allDay']
  .concat(['instanceStartTime', 'instanceEndTime', 'startDate', 'endDate'])
  .map((name) => [name, {}]);
const ITEM: Shape = { properties: { ...NewEntry.properties, ...Object.fromEntries(EXTRAS) } };

/** Where S60's calls and this API's pages keep their entries. */
const WRAPPERS = ['items', 'item', 'returnvalue', 'entries'];

export function* readJsonEntries(
  text: string,
  phoneZone: string,
  warnings: Warnings,
): Generator<unknown, Imported[]> {
  const document = yield* readJson(sourceOf(Buffer.from(text)), {
    subject: 'This file is no calendar, and',
  });
  const items: Fields[] = [];
  for (const [index, item] of itemsOf(document).entries()) {
    const ignore = (name: string) =>
      warnings.once({
        pointer: `/${index}`,
        detail: `The unknown property ${quote(name)} was ignored.`,
      });
    items.push(isObject(item) ? (respell(item, ITEM, '', ignore) as Fields) : {});
    yield;
  }
  if (items.length > 0 && items.every(({ type }) => type === undefined)) {
    throw new HandsetError(
      'KErrArgument',
      'This JSON holds no calendar entries: none has a "Type".',
    );
  }

  const seriesIds = new Set(items.filter(repeats).map(({ id }) => id));
  const entries: Imported[] = [];
  for (const [index, item] of items.entries()) {
    try {
      const isChild = item.id !== undefined && seriesIds.has(item.id) && !repeats(item);
      const where = { pointer: `/${index}` };
      entries.push({ ...readItem(item, isChild, phoneZone), where, isCopy: true });
    } catch (error) {
      if (!(error instanceof HandsetError)) {
        throw error;
      }
      warnings.add({ pointer: `/${index}`, detail: `Item ${index} was skipped. ${error.message}` });
    }
    yield;
  }
  return entries;
}

function itemsOf(document: unknown): unknown[] {
  const wrapped = Object.entries(isObject(document) ? document : {}).find(([name]) =>
    WRAPPERS.includes(name.toLowerCase()),
  );
  return [wrapped ? wrapped[1] : document].flat();
}

function isObject(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function repeats({ repeatRule, rrule, repeatDates }: Fields): boolean {
  return Boolean(repeatRule || rrule || (Array.isArray(repeatDates) && repeatDates.length > 0));
}

/** Gives each known property this API's name, and each time a form that it reads. */
function respell(
  value: unknown,
  shape: Shape,
  name: string,
  ignore: (name: string) => void,
): unknown {
  const { items, properties } = shape;
  if (Array.isArray(value) && items) {
    return value.map((item) => respell(item, items, name, ignore));
  }
  if (!isObject(value) || !properties) {
    return /(Time|Dates?)$/.test(name) ? isoTimeOf(value) : value;
  }

  const fields: Fields = {};
  for (const [given, field] of Object.entries(value)) {
    const known = Object.keys(properties).find((key) => key.toLowerCase() === given.toLowerCase());
    if (known === undefined) {
      ignore(given);
    } else if (field !== null && field !== '') {
      fields[known] = respell(field, properties[known] ?? {}, known, ignore);
    }
  }
  return fields;
}

const MONTHS = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec'];
const SPELLED_PARTS = [
  /^(?:[a-z]+,? )?/, // The weekday.
  /(?:(?<day>\d\d?) (?<month>[a-z]+)|(?<monthFirst>[a-z]+) (?<dayLast>\d\d?)),? (?<year>\d{4}),? /,
  /(?<hour>\d\d?)(?<rest>:\d\d(?::\d\d)?)(?: (?<half>[ap]m))?/,
  /(?: (?<utc>GMT|UTC)(?<offset>[+-]\d{4})?)?/,
  /(?: \(.*\))?$/, // The zone's name.
];
const SPELLED_TIME = new RegExp(SPELLED_PARTS.map(({ source }) => source).join(''), 'i');

/** Widgets hold times as Date objects, which get saved as a number or spelled out in English. */
function isoTimeOf(value: unknown): unknown {
  if (typeof value === 'number' && Math.abs(value) < 1e14) {
    return formatTime(Math.round(value));
  }
  const parts = typeof value === 'string' ? SPELLED_TIME.exec(value)?.groups : undefined;
  if (!parts) {
    return value;
  }

  const pad = (number: number) => String(number).padStart(2, '0');
  const month =
    MONTHS.indexOf((parts.month ?? parts.monthFirst ?? '').slice(0, 3).toLowerCase()) + 1;
  const afternoon = parts.half?.toLowerCase() === 'pm' ? 12 : 0;
  const hour = parts.half ? (Number(parts.hour) % 12) + afternoon : Number(parts.hour);
  const date = `${parts.year}-${pad(month)}-${pad(Number(parts.day ?? parts.dayLast))}`;
  return `${date}T${pad(hour)}${parts.rest}${parts.offset ?? (parts.utc ? 'Z' : '')}`;
}

function readItem(item: Fields, isChild: boolean, phoneZone: string) {
  const editable = Object.entries(item).filter(([name]) => name in NewEntry.properties);
  const { type, ...edits } = checkEntry(Object.fromEntries(editable));
  if (edits.status && !suitsType(edits.status, type)) {
    edits.status = 'NullStatus';
  }
  if (typeof item.localStartTime === 'string' && edits.startTime) {
    edits.startTime = item.localStartTime;
  }
  const draft = editDraft(emptyDraft(type, phoneZone), edits, phoneZone);
  checkRequired(draft);

  const original = item.originalStartTime ?? (isChild ? item.instanceStartTime : undefined);
  if (original !== undefined) {
    if (typeof original !== 'string' || repeats(item)) {
      throw invalid('originalStartTime', 'A child needs the time of its instance, and no rule.');
    }
    const written = readWrittenTime(original, 'instanceStartTime');
    draft.originalStart = resolveTime(zoneNamed(draft.details.timeZone), written);
  }

  const hasId = typeof item.id === 'string' || typeof item.id === 'number';
  return { id: hasId ? String(item.id) : undefined, body: completeEntry(draft) };
}
