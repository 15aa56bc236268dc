import { revisionStore, tidyRevisions } from '../../db/calendar/revisions.js';
import type { RunSlice } from '../engine/handle.js';
import { runInSlices } from '../engine/slices.js';
import { awaitFirstAlarm } from './alarms.js';
import { Book } from './book.js';

/**
 * Changes a calendar in slices that nobody sees, and shows it all in the commit of the last one.
 * Whatever `change` does after its last yield is part of that commit.
 */
export async function changeInBulk<T>(
  runSlice: RunSlice,
  calendarName: string,
  change: (book: Book) => Generator<unknown, T>,
): Promise<T> {
  const book = await runSlice((phone) => new Book(phone, calendarName, true));
  const { db, space, revision } = book.scope;

  async function tidy(): Promise<void> {
    await runInSlices(tidyRevisions({ db, space }), runSlice);
    if (book.touchedAlarms) {
      await runSlice(awaitFirstAlarm);
    }
  }

  function* settle() {
    while (!book.phone.settleUntil(() => true)) {
      yield;
    }
  }

  function* work() {
    yield* settle();
    yield* tidyRevisions({ db, space });
    revisionStore.set(book.phone, { revision: revision - 1, isStaging: true });
    const result = yield* change(book);

    revisionStore.set(book.phone, { revision, isStaging: false });
    book.announce();
    yield* settle();
    return result;
  }

  try {
    return await runInSlices(work(), (slice) =>
      runSlice((phone) => {
        book.phone = phone;
        return slice();
      }),
    );
  } finally {
    // The outcome stands either way, and the next bulk change tidies whatever this leaves.
    await tidy().catch(() => {});
  }
}
