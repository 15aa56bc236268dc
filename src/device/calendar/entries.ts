import { entryRowsAfter } from '../../db/calendar/entries.js';
import { newEntry } from '../../domain/calendar/editing.js';
import { parentOf, patchFamily } from '../../domain/calendar/family.js';
import { PAGE_BYTES } from '../../domain/calendar/limits.js';
import type { Entry, EntryPatch, NewEntry } from '../../domain/calendar/schema.js';
import { invalid } from '../../domain/calendar/times.js';
import { HandsetError, quote } from '../../domain/common/errors.js';
import {
  limitOf,
  numericCursor,
  type Page,
  type PageQuery,
  pageByPosition,
} from '../../domain/common/paging.js';
import type { Phone } from '../engine/phone.js';
import { Book } from './book.js';

interface ByIdQuery extends PageQuery {
  id?: string;
  localId?: string;
}

/** Gives the entry as JSON. */
export function createEntry(phone: Phone, calendarName: string, input: NewEntry): string {
  const book = new Book(phone, calendarName);
  const body = newEntry(input, book.phoneZone);
  const ids = { calendarName: book.name, id: book.newId(), localId: book.newLocalId() };
  const text = book.add(Object.assign(ids, body));
  book.announce();
  return text;
}

/** As JSON. */
export function getEntry(phone: Phone, calendarName: string, localId: string): string {
  return new Book(phone, calendarName).getText(localId);
}

/** The entry is named by `localId`, or else by the patch's own `localId` or `id`. */
export function changeEntry(
  phone: Phone,
  calendarName: string,
  patch: EntryPatch,
  localId = patch.localId,
): Entry {
  const book = new Book(phone, calendarName);
  const named = localId === undefined ? parentNamed(book, patch.id) : book.get(localId);
  const before = book.family(named.id);
  const { family, entry } = patchFamily(before, named, patch, book);
  book.save(before, family);
  book.announce();
  return entry;
}

function parentNamed(book: Book, id: string | undefined): Entry {
  if (id === undefined) {
    throw invalid('localId', 'Name the entry to change by "localId" or "id".');
  }
  const family = book.family(id);
  const entry = parentOf(family) ?? family[0];
  if (!entry) {
    throw new HandsetError('SErrNotFound', `${book.name} has no entry with id ${quote(id)}.`);
  }
  return entry;
}

export function listEntries(phone: Phone, calendarName: string, query: ByIdQuery): Page<Entry> {
  const book = new Book(phone, calendarName);
  if (query.localId !== undefined) {
    const entry = book.find(query.localId);
    return { items: entry ? [entry] : [], next: null };
  }
  if (query.id !== undefined) {
    return pageByPosition(book.family(query.id), query);
  }

  return pageOfEntries(book, query);
}

function pageOfEntries(book: Book, query: PageQuery): Page<Entry> {
  const items: Entry[] = [];
  let after = numericCursor(query) ?? 0;
  let size = 0;

  for (const { localId, data } of entryRowsAfter(book.scope, after)) {
    if (items.length === limitOf(query) || size > PAGE_BYTES) {
      return { items, next: String(after) };
    }
    items.push(JSON.parse(data));
    after = localId;
    size += data.length;
  }
  return { items, next: null };
}
