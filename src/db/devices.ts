import { count, eq, gt, isNotNull, lte, sql } from 'drizzle-orm';
import type { ClockState } from '../domain/clock.js';
import type { Origin } from '../domain/devices.js';
import type { Channel, ChannelState } from '../domain/events.js';
import { type Database, prepared } from './database.js';
import { param } from './store.js';
import { devices } from './tables.js';

/** What nearly every command needs, kept in one row so that it costs one read and one write. */
export interface DeviceRow {
  id: string;
  log: number;
  space: number;
  wakeAt: number | null;
  origin: Origin;
  clock: ClockState;
  counters: Record<string, number>;
  /** The due time of its first timer. */
  nextDue: number | null;
  lastSeq: number;
  channels: Partial<Record<Channel, ChannelState>>;
}

const queries = prepared((db) => {
  const byId = eq(devices.id, param('id'));
  return {
    find: db.select().from(devices).where(byId).prepare(),
    after: db
      .select({ id: devices.id })
      .from(devices)
      .where(gt(devices.id, param('id')))
      .orderBy(devices.id)
      .limit(param('limit'))
      .prepare(),
    count: db.select({ rows: count() }).from(devices).prepare(),
    save: db
      .insert(devices)
      .values({
        id: param('id'),
        log: param('log'),
        space: param('space'),
        wakeAt: param('wakeAt'),
        core: param('core'),
      })
      .onConflictDoUpdate({
        target: devices.id,
        set: {
          space: sql`excluded.space`,
          wakeAt: sql`excluded.wake_at`,
          core: sql`excluded.core`,
        },
      })
      .prepare(),
    remove: db.delete(devices).where(byId).prepare(),
    awake: db
      .select({ id: devices.id })
      .from(devices)
      .where(lte(devices.wakeAt, param('realNow')))
      .orderBy(devices.wakeAt)
      .limit(param('limit'))
      .prepare(),
    nextWake: db
      .select({ wakeAt: devices.wakeAt })
      .from(devices)
      .where(isNotNull(devices.wakeAt))
      .orderBy(devices.wakeAt)
      .limit(1)
      .prepare(),
  };
});

export function findDevice(db: Database, id: string): DeviceRow | undefined {
  const row = queries(db).find.get({ id });
  return row && { id, log: row.log, space: row.space, wakeAt: row.wakeAt, ...JSON.parse(row.core) };
}

export function saveDevice(db: Database, device: DeviceRow): void {
  const { id, log, space, wakeAt, ...core } = device;
  queries(db).save.run({ id, log, space, wakeAt, core: JSON.stringify(core) });
}

export function removeDevice(db: Database, id: string): void {
  queries(db).remove.run({ id });
}

export function deviceIdsAfter(db: Database, id: string, limit: number): string[] {
  const rows = queries(db).after.all({ id, limit });
  return rows.map((row) => row.id);
}

export function countDevices(db: Database): number {
  return queries(db).count.get()?.rows ?? 0;
}

export function devicesToWake(db: Database, realNow: number, limit: number): string[] {
  const rows = queries(db).awake.all({ realNow, limit });
  return rows.map((row) => row.id);
}

/** False if the device has gone. */
export function postponeWake(db: Database, id: string, wakeAt: number): boolean {
  return db.update(devices).set({ wakeAt }).where(eq(devices.id, id)).run().changes > 0;
}

export function nextWake(db: Database): number | null {
  return queries(db).nextWake.get()?.wakeAt ?? null;
}
