import { entryTextsAfter, singleEntries, spanningEntries } from '../../db/calendar/entries.js';
import { newEntry } from '../../domain/calendar/editing.js';
import { parentOf, patchFamily } from '../../domain/calendar/family.js';
import { type Planned, pageOfInstances, readPosition } from '../../domain/calendar/instances.js';
import type { Entry, EntryPatch, Instance, NewEntry } from '../../domain/calendar/schema.js';
import { invalid, NEVER, readRange } from '../../domain/calendar/times.js';
import { HandsetError, quote } from '../../domain/errors.js';
import {
  limitOf,
  numericCursor,
  type Page,
  type PageQuery,
  pageByPosition,
  takePage,
} from '../../domain/paging.js';
import { zoneNamed } from '../../domain/zones.js';
import type { Phone } from '../phone.js';
import { Book } from './book.js';

interface ByIdQuery extends PageQuery {
  id?: string;
  localId?: string;
}

interface InstanceQuery extends PageQuery {
  startRange?: string;
  endRange?: string;
  type?: string;
  searchText?: string;
}

export function createEntry(phone: Phone, calendarName: string, input: NewEntry): Entry {
  const book = new Book(phone, calendarName);
  const body = newEntry(input, book.phoneZone);
  const entry = { calendarName: book.name, id: book.newId(), localId: book.newLocalId(), ...body };
  book.save([], [entry]);
  book.announce();
  return entry;
}

export function getEntry(phone: Phone, calendarName: string, localId: string): Entry {
  return new Book(phone, calendarName).get(localId);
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

export function listInstances(
  phone: Phone,
  calendarName: string,
  query: InstanceQuery,
): Page<Instance> {
  const book = new Book(phone, calendarName);
  const range = readRange(query, zoneNamed(book.phoneZone));
  const after = readPosition(query);
  const searched = query.searchText && foldCase(query.searchText);

  function* matching(sources: Iterable<Planned>) {
    for (const source of sources) {
      const { type, summary = '' } = source.entry;
      const isOfType = [undefined, 'IncludeAll', type].includes(query.type);
      if (isOfType && (!searched || foldCase(summary).includes(searched))) {
        yield source;
      }
    }
  }

  const bounds = range ?? { from: -NEVER, to: NEVER + 1 };
  const remaining = { from: Math.max(bounds.from, after.time), to: bounds.to };
  const sources = {
    spanning: matching(spanningEntries(book.scope, remaining)),
    singles: matching(singleEntries(book.scope, bounds, after)),
  };
  return pageOfInstances(sources, range, query);
}

/** Upper case, because it also equates "ß" with "ss" and the two forms of sigma. */
function foldCase(text: string): string {
  return text.normalize().toUpperCase();
}
