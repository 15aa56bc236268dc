import { detailsOf, expiredDeviceIds, nextExpiry } from '../../db/device-details.js';
import { SECOND } from '../../domain/common/time.js';
import type { Engine } from '../engine/engine.js';
import type { Phone } from '../engine/phone.js';
import { type Runtime, RuntimeKey } from '../engine/runtime.js';
import { DEVICES_AT_ONCE, forEachDevice } from './crowds.js';
import { removePhone } from './deletion.js';

export const EXPIRY = new RuntimeKey<Expiry>();

/** Deletes each device whose ttl has run out, from one real timer. */
export class Expiry implements Runtime {
  private armed?: { at: number; cancel(): void };
  private isStopped = false;

  constructor(private readonly engine: Engine) {}

  /** Those that expired while the server was down are gone before it answers. */
  resume(): Promise<void> {
    return this.deleteExpired();
  }

  async stop(): Promise<void> {
    this.isStopped = true;
    this.armed?.cancel();
  }

  /** Call when an expiry has been committed. */
  wakeBy(at: number | null): void {
    if (at === null || this.isStopped || (this.armed && this.armed.at <= at)) {
      return;
    }
    const { systemClock } = this.engine.options;
    this.armed?.cancel();
    const cancel = systemClock.after(at - systemClock.now(), () => {
      this.armed = undefined;
      // The runner has reported why it could not commit.
      this.deleteExpired().catch(() => this.wakeBy(systemClock.now() + SECOND));
    });
    this.armed = { at, cancel };
  }

  private async deleteExpired(): Promise<void> {
    const { db, options } = this.engine;
    const findExpired = () => expiredDeviceIds(db, options.systemClock.now(), DEVICES_AT_ONCE);

    for (let ids = findExpired(); ids.length > 0; ids = findExpired()) {
      const targets = ids.map((deviceId) => ({ deviceId }));
      await forEachDevice(this.engine, targets, (device) => device.runWithoutTimers(expire));
    }
    this.wakeBy(nextExpiry(db));
  }
}

/** Its ttl may have been renewed while this waited. */
function expire(phone: Phone): void {
  if ((detailsOf(phone.db, phone.row.id).expiresAt ?? Infinity) <= phone.systemNow) {
    removePhone(phone);
  }
}
