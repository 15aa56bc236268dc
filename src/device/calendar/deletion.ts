import { entrySpans } from '../../db/calendar/entries.js';
import { removeEntries, removeInstances } from '../../domain/calendar/family.js';
import type { Deletion } from '../../domain/calendar/schema.js';
import { ALL_TIME, invalid, type Range, readRange } from '../../domain/calendar/times.js';
import { zoneNamed } from '../../domain/common/zones.js';
import type { DeviceHandle } from '../engine/handle.js';
import type { Phone } from '../engine/phone.js';
import { Book } from './book.js';
import { changeInBulk } from './bulk.js';

export function deleteEntry(phone: Phone, calendarName: string, localId: string): void {
  const book = new Book(phone, calendarName);
  const family = book.family(book.get(localId).id);
  const doomed = family.filter((entry) => entry.localId === localId);
  book.save(family, removeEntries(family, doomed));
  book.announce();
}

export function deleteEntries(device: DeviceHandle, calendarName: string, deletion: Deletion) {
  return device.bulk((runSlice) =>
    changeInBulk(runSlice, calendarName, function* (book) {
      yield* deletionSteps(book, deletion);
      return { deleted: book.counts.Delete, modified: book.counts.Modify };
    }),
  );
}

export function* deletionSteps(book: Book, deletion: Deletion): Generator<void> {
  const range = readRange(deletion, zoneNamed(book.phoneZone));
  checkDeletion(deletion, range);
  const localIds = deletion.localIdList && new Set(deletion.localIdList);

  const ids = new Set(deletion.idList);
  const { from, to } = range ?? ALL_TIME;
  for (const { uid, first, last } of deletion.idList || localIds ? [] : entrySpans(book.scope)) {
    if (first < to && last >= from) {
      ids.add(uid);
    }
    yield;
  }
  for (const localId of localIds ?? []) {
    const entry = book.find(localId);
    if (entry) {
      ids.add(entry.id);
    }
    yield;
  }

  for (const id of ids) {
    const family = book.family(id);
    const chosen = family.filter(({ localId }) => localIds?.has(localId) ?? true);
    yield* book.saveInSteps(
      family,
      range ? removeInstances(family, chosen, range) : removeEntries(family, chosen),
    );
    yield;
  }
}

function checkDeletion(
  { deleteAll, idList, localIdList }: Deletion,
  range: Range | undefined,
): void {
  checkOneList(idList, localIdList);
  if (deleteAll && (idList || localIdList)) {
    throw invalid('deleteAll', 'Give "deleteAll" or a list, not both.');
  }
  if (!deleteAll && !idList && !localIdList && !range) {
    throw invalid(
      'deleteAll',
      'Say what to delete: "deleteAll", "idList", "localIdList" or a range.',
    );
  }
}

export function checkOneList(idList: unknown, localIdList: unknown): void {
  if (idList !== undefined && localIdList !== undefined) {
    throw invalid('localIdList', 'Give "idList" or "localIdList", not both.');
  }
}
