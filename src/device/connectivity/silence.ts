// For the phone's own real sockets, which must not be heard while the internet is silent.
import type { DeviceHandle } from '../engine/handle.js';
import type { Phone } from '../engine/phone.js';
import { getWorld } from '../world/service.js';

export function isSilent(phone: Phone): boolean {
  return getWorld(phone).internet === 'silent';
}

/** Waits until the silence ends or the signal aborts. False if that took over `seconds` of real time. */
export async function outwaitSilence(
  device: DeviceHandle,
  signal: AbortSignal,
  seconds = 3600,
): Promise<boolean> {
  try {
    return !(await device.waitFor(isSilent, (silent) => !silent, { seconds, signal }));
  } catch {
    // The device was deleted, which ends its sockets in another way.
    return false;
  }
}
