import { detailsOf, findDeviceIds, removeDetails } from '../../db/device-details.js';
import { HandsetError } from '../../domain/common/errors.js';
import type { DeviceFilter } from '../../domain/devices.js';
import { hasLabel } from '../../domain/labels.js';
import type { Engine, Target } from '../engine/engine.js';
import type { DeviceHandle } from '../engine/handle.js';
import type { Phone } from '../engine/phone.js';
import { DEVICES_AT_ONCE, forEachDevice } from './crowds.js';

export function removePhone(phone: Phone): void {
  removeDetails(phone.db, phone.row.id);
  phone.dismissal = { ending: 'deleted' };
}

export function deleteDevice(device: DeviceHandle): Promise<void> {
  return device.runWithoutTimers(removePhone);
}

export async function deleteDevices(engine: Engine, filter: DeviceFilter) {
  const { label, prefix } = filter;
  if (label === undefined && !prefix) {
    const detail = 'Say which devices to delete, with "label=key:value" or "prefix".';
    throw new HandsetError('KErrArgument', detail);
  }

  let deleted = 0;
  await forEachDevice(engine, matching(engine, filter), (device) =>
    device.runWithoutTimers((phone) => {
      // It may have lost the label while this waited.
      if (label === undefined || hasLabel(detailsOf(phone.db, device.id).labels, label)) {
        removePhone(phone);
        deleted++;
      }
    }),
  );
  return { deleted };
}

function* matching({ db }: Engine, filter: DeviceFilter): Generator<Target> {
  let ids = findDeviceIds(db, filter, '', DEVICES_AT_ONCE);
  while (ids.length > 0) {
    yield* ids.map((deviceId) => ({ deviceId }));
    ids = findDeviceIds(db, filter, ids.at(-1) as string, DEVICES_AT_ONCE);
  }
}
