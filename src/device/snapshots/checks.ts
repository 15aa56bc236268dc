// What services use to refuse a snapshot that no phone could have written.
import type { Store } from '../../db/common/store.js';
import { HandsetError } from '../../domain/common/errors.js';
import type { Phone } from '../engine/phone.js';

/** Holds a restore to the limit that commands keep. */
export function withRowLimit(store: Store, mostRows: number): LimitedStore {
  return { ...store, mostRows };
}

export interface LimitedStore extends Store {
  mostRows?: number;
}

export function brokenSnapshot(reason: string): HandsetError {
  return new HandsetError('KErrArgument', `This snapshot cannot be restored: ${reason}`);
}

/** Refuses ids that the phone has not counted, since it would hand them out again. */
export function verifyIds(phone: Phone, kind: string, ids: number[]): void {
  const uncounted = ids.find((id) => id > (phone.row.counters[kind] ?? 0));
  if (uncounted !== undefined) {
    throw brokenSnapshot(`${kind} ${uncounted} is past "counters.${kind}".`);
  }
}

/** Refuses counts that no phone reaches, since counting on from them would lose precision. */
export function verifyCounts(owner: string, counts: (number | undefined)[]): void {
  if (counts.some((count = 0) => count > 2 ** 52)) {
    throw brokenSnapshot(`${owner} has a count that is impossibly high.`);
  }
}
