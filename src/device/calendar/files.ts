import { entryTextsAfter, sizeOfEntries } from '../../db/calendar/entries.js';
import type { Family } from '../../domain/calendar/family.js';
import { type Imported, mergeImported } from '../../domain/calendar/importing.js';
import { DOCUMENT_BYTES, tooLargeForDocument } from '../../domain/calendar/limits.js';
import type { Entry, ImportResult } from '../../domain/calendar/schema.js';
import { fieldError, quote } from '../../domain/errors.js';
import { splitList } from '../../domain/events.js';
import type { DeviceHandle } from '../handle.js';
import { runInSlices } from '../slices.js';
import { Book } from './book.js';
import { changeInBulk } from './bulk.js';
import { checkOneList } from './deletion.js';

const EXPORT_FORMATS = ['ICal', 'VCal'] as const;

export interface CalendarUpload {
  bytes: Uint8Array;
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
  readFormat(upload.format, [...EXPORT_FORMATS, 'Json']);
  // The readers bring code page and time zone tables, which most servers never need.
  const { readCalendarFile } = await import('../../formats/calendar/read.js');

  return device.bulk(async (runSlice) => {
    const phoneZone = device.read((phone) => new Book(phone, calendarName).phoneZone);
    const { entries, warnings } = await runInSlices(readCalendarFile(upload, phoneZone));
    const stored = await changeInBulk(runSlice, calendarName, (book) =>
      storeImported(book, entries),
    );

    const localIds = stored.map(({ localId }) => localId);
    const ids = [...new Set(stored.map(({ id }) => id))];
    return { imported: stored.length, localIds, ids, warnings };
  });
}

/** Returns the entries that were kept, in file order. */
function* storeImported(book: Book, imported: Imported[]): Generator<void, Entry[]> {
  const idsInFile = new Set(imported.map(({ id }) => id));
  const families = new Map<string, Parameters<typeof mergeImported>[1]>();

  for (const { body, recurrenceId, id = book.newId((uid) => idsInFile.has(uid)) } of imported) {
    const entry = { calendarName: book.name, id, localId: book.newLocalId(), ...body };
    const arrivals = families.get(id) ?? [];
    arrivals.push({ entry, recurrenceId });
    families.set(id, arrivals);
    yield;
  }

  const stored: Entry[] = [];
  for (const [id, arrivals] of families) {
    const before = book.family(id);
    const after = mergeImported(before, arrivals);
    book.save(before, after);

    const earlier = new Set(before);
    for (const entry of after.filter((member) => !earlier.has(member))) {
      stored.push(entry);
    }
    yield;
  }
  return stored.sort((a, b) => Number(a.localId) - Number(b.localId));
}

export async function exportFile(
  device: DeviceHandle,
  calendarName: string,
  query: { format?: string; idList?: string; localIdList?: string },
): Promise<{ format: 'ICal' | 'VCal'; text: string }> {
  const format = readFormat(query.format, EXPORT_FORMATS) ?? 'ICal';
  checkOneList(query.idList, query.localIdList);
  const { writeCalendarFile } = await import('../../formats/calendar/write.js');

  // Read in one turn, so that the file shows one state; only the writing is sliced.
  const { entries, now } = device.read((phone) => ({
    entries: chosenEntries(new Book(phone, calendarName), query),
    now: phone.now,
  }));
  return { format, text: await runInSlices(writeCalendarFile(entries, format, now)) };
}

function chosenEntries(
  book: Book,
  query: { idList?: string; localIdList?: string },
): Iterable<Entry> {
  if (query.idList !== undefined) {
    // A UID may itself hold a comma.
    const ids = new Set([query.idList, ...splitList(query.idList)]);
    return gather(ids, (id) => book.family(id));
  }
  if (query.localIdList !== undefined) {
    return gather(new Set(splitList(query.localIdList)), (localId) => book.find(localId) ?? []);
  }
  checkExportSize(sizeOfEntries(book.scope, book.scope.calendar).bytes);
  return parseEach(entryTextsAfter(book.scope, 0, Number.MAX_SAFE_INTEGER));
}

function gather(ids: Set<string>, find: (id: string) => Entry | Family): Entry[] {
  let bytes = 0;
  return [...ids].flatMap((id) => {
    const found = find(id);
    bytes += Buffer.byteLength(JSON.stringify(found));
    checkExportSize(bytes);
    return found;
  });
}

function checkExportSize(bytes: number): void {
  if (bytes > DOCUMENT_BYTES) {
    throw tooLargeForDocument('Export them in parts, by "localIdList".');
  }
}

function* parseEach(texts: string[]): Generator<Entry> {
  for (const text of texts) {
    yield JSON.parse(text);
  }
}

function readFormat<T extends string>(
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
