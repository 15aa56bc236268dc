import { and, count, eq, gt, lte, sql } from 'drizzle-orm';
import type { ClockState } from '../domain/clock.js';
import type { Origin } from '../domain/devices.js';
import type { Channel, ChannelState } from '../domain/events.js';
import { type Database, prepared } from './common/database.js';
import { memo } from './common/memo.js';
import { statement } from './common/statement.js';
import { param } from './common/store.js';
import { devices } from './tables.js';

/** What nearly every command needs, kept in one row so that it costs one read and one write. */
export interface DeviceRow {
  id: string;
  log: number;
  space: number;
  wakeAt: number | null;
  origin: Readonly<Origin>;
  clock: Readonly<ClockState>;
  counters: Record<string, number>;
  /** The due time of its first timer. */
  nextDue: number | null;
  lastSeq: number;
  channels: Partial<Record<Channel, Readonly<ChannelState>>>;
}

const queries = prepared((db) => {
  const byId = eq(devices.id, param('id'));
  return {
    find: db.select().from(devices).where(byId).prepare(),
    count: db.select({ rows: count() }).from(devices).prepare(),
    save: statement(
      db,
      db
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
        }),
    ),
    saveCore: statement(
      db,
      db
        .update(devices)
        .set({ core: param('core') })
        .where(byId),
    ),
    remove: db.delete(devices).where(byId).prepare(),
    awake: db
      .select({ id: devices.id })
      .from(devices)
      .where(and(gt(devices.wakeAt, param('after')), lte(devices.wakeAt, param('through'))))
      .orderBy(devices.wakeAt)
      .prepare(),
    nextWake: db
      .select({ wakeAt: devices.wakeAt })
      .from(devices)
      .where(gt(devices.wakeAt, param('after')))
      .orderBy(devices.wakeAt)
      .limit(1)
      .prepare(),
  };
});

/** Roughly what a row takes. */
const ROW_SIZE = 1000;
const RECENT_ROWS = 12_000;
const recentRows = memo<string, DeviceRow>(() => ROW_SIZE, RECENT_ROWS * ROW_SIZE);

/** The row as it is shared, which must not be changed. */
export function peekDevice(db: Database, id: string): Readonly<DeviceRow> | undefined {
  let row = recentRows(db).get(id);
  if (!row) {
    const stored = queries(db).find.get({ id });
    row = stored && copyOf({ ...stored, ...JSON.parse(stored.core) });
    recentRows(db).set(id, row);
  }
  return row;
}

export function findDevice(db: Database, id: string): DeviceRow | undefined {
  const row = peekDevice(db, id);
  return row && copyOf(row);
}

/** Commands change counters in place, but only ever replace a clock, an origin or a channel's state. */
function copyOf(row: DeviceRow): DeviceRow {
  const { id, log, space, wakeAt, origin, clock, nextDue, lastSeq } = row;
  const counters = { ...row.counters };
  const channels = { ...row.channels };
  return { id, log, space, wakeAt, origin, clock, counters, nextDue, lastSeq, channels };
}

export function saveDevice(db: Database, row: DeviceRow): void {
  const { id, log, space, wakeAt, origin, clock, counters, nextDue, lastSeq, channels } = row;
  const core = JSON.stringify({ origin, clock, counters, nextDue, lastSeq, channels });
  const stored = recentRows(db).peek(id);
  if (stored?.space === space && stored.wakeAt === wakeAt) {
    // Setting an indexed column rewrites its index, even when the value is the same.
    queries(db).saveCore({ id, core });
  } else {
    queries(db).save({ id, log, space, wakeAt, core });
  }
  recentRows(db).set(id, copyOf(row));
}

export function removeDevice(db: Database, id: string): void {
  queries(db).remove.run({ id });
  recentRows(db).delete(id);
}

export function countDevices(db: Database): number {
  return queries(db).count.get()?.rows ?? 0;
}

export function devicesWakingIn(db: Database, after: number, through: number): string[] {
  const rows = queries(db).awake.all({ after, through });
  return rows.map((row) => row.id);
}

/** False if the device has gone. */
export function postponeWake(db: Database, id: string, wakeAt: number): boolean {
  recentRows(db).delete(id);
  return db.update(devices).set({ wakeAt }).where(eq(devices.id, id)).run().changes > 0;
}

export function nextWakeAfter(db: Database, after: number): number | null {
  return queries(db).nextWake.get({ after })?.wakeAt ?? null;
}
