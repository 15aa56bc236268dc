import { peekDevice } from '../../db/devices.js';
import { faultStore } from '../../db/faults.js';
import { checkRoom, HandsetError } from '../../domain/common/errors.js';
import type { Page, PageQuery } from '../../domain/common/paging.js';
import {
  completeFault,
  type Fault,
  faultEvents,
  MAX_FAULTS,
  type NewFault,
} from '../../domain/faults.js';
import type { DeviceHandle } from '../engine/handle.js';
import type { Phone } from '../engine/phone.js';
import type { Service } from '../engine/service.js';
import { verifyIds, withRowLimit } from '../snapshots/checks.js';

export const faultService: Service = {
  stores: [withRowLimit(faultStore, MAX_FAULTS)],
  events: Object.values(faultEvents),

  verify(phone) {
    const ids = faultStore.all(phone).map(({ id }) => id);
    verifyIds(phone, 'fault', ids);
  },
};

export function addFault(phone: Phone, input: NewFault): Fault {
  const fields = completeFault(input);
  checkRoom(faultStore.count(phone), MAX_FAULTS, 'faults');
  const fault = { id: phone.nextId('fault'), ...fields };
  faultStore.put(phone, fault);
  return fault;
}

export function listFaults(phone: Phone, query: PageQuery): Page<Fault> {
  return faultStore.page(phone, query);
}

export function getFault(phone: Phone, id: number): Fault {
  const fault = faultStore.get(phone, id);
  if (!fault) {
    throw new HandsetError('KErrNotFound', `There is no fault ${id}. It may have been used up.`);
  }
  return fault;
}

export function clearFault(phone: Phone, id: number): void {
  getFault(phone, id);
  faultStore.remove(phone, id);
}

export function clearFaults(phone: Phone): void {
  for (const { id } of faultStore.all(phone)) {
    faultStore.remove(phone, id);
  }
}

/** Uses the oldest fault that matches, if there is one. */
export function strike(phone: Phone, matches: (fault: Fault) => boolean): Fault | undefined {
  const fault = faultStore.all(phone).find(matches);
  if (!fault) {
    return undefined;
  }

  const { count, ...struck } = fault;
  if (count === 1) {
    faultStore.remove(phone, fault.id);
  } else if (count !== undefined) {
    faultStore.put(phone, { ...fault, count: count - 1 });
  }
  // The app must not be able to tell a planned failure from a real one.
  phone.emit(faultEvents.faultStruck, struck, { appId: undefined, audience: 'owner' });
  return fault;
}

/** Every request asks this, so the faults are read only on a phone that has ever had one. */
export function hasFault({ engine: { db }, id }: DeviceHandle, operationId: string): boolean {
  const row = peekDevice(db, id);
  if (!row?.counters.fault) {
    return false;
  }
  return faultStore
    .all({ db, space: row.space })
    .some(({ operation }) => operation === operationId);
}

/** Throws the planned error, unless another call has used the fault up meanwhile. */
export async function failAsPlanned(device: DeviceHandle, operationId: string): Promise<void> {
  const fault = await device.interrupt((phone) =>
    strike(phone, ({ operation }) => operation === operationId),
  );
  if (fault) {
    const detail = `${operationId} failed, as planned by fault ${fault.id}.`;
    throw new HandsetError(fault.code ?? 'KErrGeneral', detail);
  }
}
