import { entryRowsAfter } from '../../db/calendar/entries.js';
import { documentLimit } from '../../domain/calendar/document-limit.js';
import type { Entry } from '../../domain/calendar/schema.js';
import { splitList } from '../../domain/events.js';
import type { DeviceHandle } from '../engine/handle.js';
import type { Phone } from '../engine/phone.js';
import { Spool } from '../engine/spool.js';
import { Book } from './book.js';
import { checkOneList } from './deletion.js';
import { readFormat } from './importing.js';

interface Choice {
  idList?: string;
  localIdList?: string;
}

/** The caller closes the spool. */
export async function exportFile(
  device: DeviceHandle,
  calendarName: string,
  query: Choice & { format?: string },
): Promise<{ format: 'ICal' | 'VCal'; file: Spool }> {
  const format = readFormat(query.format, ['ICal', 'VCal'] as const) ?? 'ICal';
  checkOneList(query.idList, query.localIdList);
  const { writeCalendarFile } = await import('../../formats/calendar/write.js');

  function* write(phone: Phone, spool: Spool) {
    const book = new Book(phone, calendarName);
    const source = { all: () => chosenEntries(book, query), get: (id: string) => book.get(id) };
    for (const text of writeCalendarFile(source, format, phone.now)) {
      yield text && spool.write(text);
    }
  }
  const file = await Spool.fill((spool) => device.readInSlices((phone) => write(phone, spool)));
  return { format, file };
}

function* chosenEntries(book: Book, choice: Choice): Generator<Entry> {
  const countBytes = documentLimit('Export them in parts, by "localIdList".');
  for (const text of chosenTexts(book, choice)) {
    countBytes(text);
    yield JSON.parse(text);
  }
}

function* chosenTexts(book: Book, { idList, localIdList }: Choice): Generator<string> {
  if (idList !== undefined) {
    // A UID may itself hold a comma.
    for (const id of new Set([idList, ...splitList(idList)])) {
      yield* book.family(id).map((entry) => JSON.stringify(entry));
    }
  } else if (localIdList !== undefined) {
    for (const localId of new Set(splitList(localIdList))) {
      const entry = book.find(localId);
      yield* entry ? [JSON.stringify(entry)] : [];
    }
  } else {
    for (const { data } of entryRowsAfter(book.scope, 0)) {
      yield data;
    }
  }
}
