import {
  type Arrival,
  type Imported,
  type Importer,
  idOfPart,
  mergeImported,
  type Parts,
} from '../../domain/calendar/importing.js';
import { MAX_ENTRIES } from '../../domain/calendar/limits.js';
import { applyMessage, type Message } from '../../domain/calendar/messages.js';
import type { ImportResult } from '../../domain/calendar/schema.js';
import { checkRoom, fieldError, quote } from '../../domain/common/errors.js';
import type { ByteSource } from '../../domain/common/json.js';
import { Warnings } from '../../domain/common/warnings.js';
import type { DeviceHandle } from '../engine/handle.js';
import { runInSlices } from '../engine/slices.js';
import { withFiles } from '../engine/uploads.js';
import { Book } from './book.js';
import { changeInBulk } from './bulk.js';

const CALENDAR_FILES = {
  names: /\.(ics|ical|icalendar|vcs)$/i,
  description: 'calendar (.ics or .vcs)',
};

const MOST_LISTED_DATES = 1_000_000;

export interface CalendarUpload {
  file: ByteSource;
  /** What the caller says the encoding is, and what the Content-Type said. */
  charset?: string;
  charsetHint?: string;
  format?: string;
}

/** The format that a file claims is only checked: its content decides how it is read. */
export async function importFile(
  device: DeviceHandle,
  calendarName: string,
  upload: CalendarUpload,
): Promise<ImportResult> {
  readFormat(upload.format, ['ICal', 'VCal', 'Json']);
  // The readers bring code page and time zone tables, which most servers never need.
  const { readCalendarFiles } = await import('../../formats/calendar/read.js');

  return device.bulk((runSlice) => {
    const phoneZone = device.read((phone) => new Book(phone, calendarName).phoneZone);
    return withFiles(device.engine.budget, upload.file, CALENDAR_FILES, async (files) => {
      const warnings = new Warnings();
      const items = await runInSlices(readCalendarFiles(files, upload, phoneZone, warnings));
      return changeInBulk(runSlice, calendarName, (book) => storeImported(book, items, warnings));
    });
  });
}

/** All that a file has under one UID. */
interface Group {
  arrivals: Arrival[];
  messages?: Message[];
}

function* storeImported(
  book: Book,
  items: (Imported | Message)[],
  warnings: Warnings,
): Generator<void, ImportResult> {
  const groups = yield* groupsOf(book, items);
  const importer: Importer = {
    warnings,
    newLocalId: () => book.newLocalId(),
    datesLeft: MOST_LISTED_DATES,
  };
  const stored: { id: string; localId: string }[] = [];

  for (const [uid, group] of groups) {
    // A phone writes each part under its own id, and may have been asked for only one.
    const isOnePart = group.arrivals[0]?.isCopy ?? false;
    const before = yield* storedParts(book, uid, (id) => isOnePart || groups.has(id));
    let after = mergeImported(before, group.arrivals, importer);
    for (const message of group.messages ?? []) {
      after = applyMessage(after, message, warnings);
      yield;
    }
    group.arrivals = [];

    for (let index = 0; index < Math.max(before.length, after.length); index++) {
      const id = idOfPart(uid, index);
      const old = before[index] ?? book.family(id);
      const family = (after[index] ?? []).map((entry) =>
        entry.id === id ? entry : { ...entry, id },
      );
      yield* book.saveInSteps(old, family);

      const earlier = new Set(old);
      for (const { localId } of family.filter((member) => !earlier.has(member))) {
        stored.push({ id, localId });
      }
    }
    checkRoom(stored.length - 1, MAX_ENTRIES, 'calendar entries');
  }
  return yield* resultOf(stored, warnings);
}

/** Empties `items`, so that a large file's entries are in memory only once. */
function* groupsOf(book: Book, items: (Imported | Message)[]): Generator<void, Map<string, Group>> {
  const idsInFile = new Set<string | undefined>();
  for (const { id } of items) {
    yield void idsInFile.add(id);
  }

  const groups = new Map<string, Group>();
  items.reverse();
  for (let item = items.pop(); item; item = items.pop()) {
    const id = item.id ?? book.newId((uid) => idsInFile.has(uid));
    const group = groups.get(id) ?? { arrivals: [] };
    groups.set(id, group);
    if ('body' in item) {
      const body = { calendarName: book.name, id, localId: book.newLocalId(), ...item.body };
      group.arrivals.push(Object.assign(item, { body }));
    } else {
      group.messages ??= [];
      group.messages.push(item);
    }
    yield;
  }
  return groups;
}

function* storedParts(
  book: Book,
  uid: string,
  isSeparate: (id: string) => boolean,
): Generator<void, Parts> {
  const parts = [book.family(uid)];
  while (parts[0]?.length && !isSeparate(idOfPart(uid, parts.length))) {
    const family = book.family(idOfPart(uid, parts.length));
    if (family.length === 0) {
      break;
    }
    yield void parts.push(family);
  }
  return parts;
}

/** Local ids were handed out in file order. */
function* resultOf(
  stored: { id: string; localId: string }[],
  warnings: Warnings,
): Generator<void, ImportResult> {
  stored.sort((a, b) => Number(a.localId) - Number(b.localId));
  const localIds: string[] = [];
  const ids = new Set<string>();
  for (const { id, localId } of stored) {
    yield;
    localIds.push(localId);
    ids.add(id);
  }
  return { imported: stored.length, localIds, ids: [...ids], warnings: warnings.toList() };
}

export function readFormat<T extends string>(
  text: string | undefined,
  formats: readonly T[],
): T | undefined {
  const format = formats.find((name) => name.toLowerCase() === text?.toLowerCase());
  if (text !== undefined && !format) {
    const detail = `The format ${quote(text)} is not supported. Use ${formats.join(' or ')}.`;
    throw fieldError('SErrServiceNotSupported', 'format', detail);
  }
  return format;
}
