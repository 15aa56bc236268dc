import { and, count, eq, gt, max, sql } from 'drizzle-orm';
import type { Clock, ClockState } from '../domain/clock.js';
import type { Result } from '../domain/common/errors.js';
import type { Origin } from '../domain/devices.js';
import type { Fleet } from '../domain/fleets.js';
import type { Labels } from '../domain/labels.js';
import { type Database, prepared } from './common/database.js';
import { LIMIT, param } from './common/store.js';
import { deviceDetails as details, fleets } from './tables.js';

/** A template as it was when the fleet was asked for, in a space that no device points at. */
export interface Mould {
  space: number;
  origin: Origin;
  counters: Record<string, number>;
  clock: Clock;
}

export interface FleetRow extends Pick<Fleet, 'id' | 'from' | 'count' | 'stagger' | 'state'> {
  offset: number;
  total: number;
  labels: Labels;
  /** Of the first template. It decides which devices a share has. */
  seed: number | string;
  /** What every copy starts with. */
  clock: ClockState;
  /** Empty once the copying has ended. */
  moulds: Mould[];
  /** While the copying runs, it may be behind `lastNumber`. */
  created: number;
  result?: Result;
  detail?: string;
}

export interface Member {
  id: string;
  number: number;
}

const queries = prepared((db) => {
  const byId = eq(fleets.id, param('id'));
  const inFleet = eq(details.fleet, param('id'));
  return {
    find: db.select({ data: fleets.data }).from(fleets).where(byId).prepare(),
    ids: db.select({ id: fleets.id }).from(fleets).orderBy(fleets.id).prepare(),
    put: db
      .insert(fleets)
      .values({ id: param('id'), data: param('data') })
      .onConflictDoUpdate({ target: fleets.id, set: { data: sql`excluded.data` } })
      .prepare(),
    remove: db.delete(fleets).where(byId).prepare(),
    members: db
      .select({ id: details.id, number: details.number })
      .from(details)
      .where(and(inFleet, gt(details.number, param('after'))))
      .orderBy(details.number)
      .limit(LIMIT)
      .prepare(),
    count: db.select({ rows: count() }).from(details).where(inFleet).prepare(),
    last: db
      .select({ number: max(details.number) })
      .from(details)
      .where(inFleet)
      .prepare(),
    // The cross join makes SQLite walk the devices that are due, which are few, and not the fleet.
    firstDue: db.$client
      .prepare<[number, string], number>(
        `select wake_at from devices cross join device_details using (id)
         where wake_at <= ? and fleet = ? order by wake_at limit 1`,
      )
      .pluck(),
  };
});

export function findFleet(db: Database, id: string): FleetRow | undefined {
  const row = queries(db).find.get({ id });
  return row && JSON.parse(row.data);
}

/** In order. */
export function fleetIds(db: Database): string[] {
  const rows = queries(db).ids.all();
  return rows.map(({ id }) => id);
}

export function putFleet(db: Database, fleet: FleetRow): void {
  queries(db).put.run({ id: fleet.id, data: JSON.stringify(fleet) });
}

export function removeFleet(db: Database, id: string): void {
  queries(db).remove.run({ id });
}

const MEMBERS_PER_READ = 1000;

/** The copies that still exist, by number, read as they are needed. */
export function* membersOf(db: Database, id: string): Generator<Member> {
  const read = (after: number) =>
    queries(db).members.all({ id, after, limit: MEMBERS_PER_READ }) as Member[];
  for (let page = read(0); page.length > 0; page = read((page.at(-1) as Member).number)) {
    yield* page;
  }
}

export function countMembers(db: Database, id: string): number {
  return queries(db).count.get({ id })?.rows ?? 0;
}

export function lastNumber(db: Database, id: string): number {
  return queries(db).last.get({ id })?.number ?? 0;
}

/** The real time at which its longest-waiting timer fell due, if any has by `now`. */
export function firstOverdue(db: Database, id: string, now: number): number | undefined {
  return queries(db).firstDue.get(now, id);
}
