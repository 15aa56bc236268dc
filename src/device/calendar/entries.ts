import { entryTextsAfter } from '../../db/calendar/entries.js';
import { newEntry } from '../../domain/calendar/editing.js';
import { parentOf, patchFamily } from '../../domain/calendar/family.js';
import type { Entry, EntryPatch, NewEntry } from '../../domain/calendar/schema.js';
import { invalid } from '../../domain/calendar/times.js';
import { HandsetError, quote } from '../../domain/errors.js';
import {
  limitOf,
  numericCursor,
  type Page,
  type PageQuery,
  pageByPosition,
  takePage,
} from '../../domain/paging.js';
import type { Phone } from '../phone.js';
import { Book } from './book.js';

interface ByIdQuery extends PageQuery {
  id?: string;
  localId?: string;
}

export function createEntry(phone: Phone, calendarName: string, input: NewEntry): Entry {
  const book = new Book(phone, calendarName);
  const body = newEntry(input, book.phoneZone);
  const ids = { calendarName: book.name, id: book.newId(), localId: book.newLocalId() };
  const entry = Object.assign(ids, body);
  book.save([], [entry]);
  book.announce();
  return entry;
}

/** As JSON. */
export function getEntry(phone: Phone, calendarName: string, localId: string): string {
  return new Book(phone, calendarName).getText(localId);
}

/** The entry is named by `localId`, or else by the patch's own `localId` or `id`. */
export function updateEntry(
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

  const texts = entryTextsAfter(book.scope, numericCursor(query) ?? 0, limitOf(query) + 1);
  const entries = texts.map((text): Entry => JSON.parse(text));
  return takePage(entries, query, (entry) => entry.localId);
}
