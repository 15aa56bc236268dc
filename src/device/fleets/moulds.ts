// Freezes templates, so that a fleet's copies are alike whatever happens to them afterwards.
import type { LendableStore } from '../../db/common/loans.js';
import { copySpace, measureSpace } from '../../db/common/space-copies.js';
import { openSpace, revealSpace } from '../../db/common/spaces.js';
import type { Mould } from '../../db/fleets.js';
import { fieldError, quote } from '../../domain/common/errors.js';
import { MEGABYTE } from '../../domain/common/sizes.js';
import { LARGEST_TEMPLATE } from '../../domain/fleets.js';
import { getClock } from '../clock/service.js';
import type { DeviceHandle, RunSlice } from '../engine/handle.js';
import type { Phone } from '../engine/phone.js';
import { runInSlices } from '../engine/slices.js';

/** Its space is hidden, so the caller must reveal it or discard it. */
export function makeMould(template: DeviceHandle): Promise<Mould> {
  return template.bulk(async (runSlice) => {
    await lendLargeRows(template, runSlice);
    return runSlice((phone) => {
      const space = copySpace(phone.db, phone.space, tablesOf(phone));
      const { origin, counters } = phone.row;
      return { space, origin, counters: { ...counters }, clock: getClock(phone) };
    });
  });
}

/** Moves them to a lender. The template then borrows them, and so does each copy of its rows. */
async function lendLargeRows(template: DeviceHandle, runSlice: RunSlice): Promise<void> {
  const { db, services, sweeper } = template.engine;
  const own = template.read((phone) => ({ db, space: phone.space }));
  const stores: LendableStore[] = services.flatMap((service) => service.stores);

  for (const lending of stores.flatMap((store) => store.lending ?? [])) {
    if (!lending.hasOwnRows(own)) {
      continue;
    }
    const lender = await runSlice(() => openSpace(db));
    try {
      const steps = lending.copyOut(own, { db, space: lender })[Symbol.iterator]();
      await runInSlices(steps, runSlice);
      await runSlice((phone) => {
        lending.borrow(phone, lender);
        revealSpace(db, lender);
      });
    } catch (error) {
      sweeper.discard(lender);
      throw error;
    }
  }
}

function tablesOf(phone: Phone): string[] {
  const { rows, bytes } = LARGEST_TEMPLATE;
  const size = measureSpace(phone, rows + 1);
  if (size.rows > rows || size.bytes > bytes) {
    const detail = `The device ${quote(phone.row.id)} is too large to copy. Beside its route and zones, a template has at most ${rows} rows and ${bytes / MEGABYTE} MB.`;
    throw fieldError('KErrTooBig', 'from', detail);
  }
  return size.tables;
}
