import { and, eq, gt, gte, isNotNull, lt, lte, sql } from 'drizzle-orm';
import type { DeviceFilter } from '../domain/devices.js';
import { type Labels, spellLabels } from '../domain/labels.js';
import { type Database, prepared } from './common/database.js';
import { memo } from './common/memo.js';
import { LIMIT, param } from './common/store.js';
import { deviceDetails as details, deviceLabels, devices } from './tables.js';

export interface Details {
  createdAt: number | null;
  expiresAt: number | null;
  labels: Labels;
}

/** A copy's place in the fleet that made it. */
export interface Membership {
  fleet: string;
  number: number;
}

/** Of a device that is older than this table. */
const UNKNOWN: Details = { createdAt: null, expiresAt: null, labels: {} };

/** Sorts after every character that an id may have. */
const PAST_IDS = '~';

const queries = prepared((db) => {
  const byId = eq(details.id, param('id'));
  const inRange = (id: typeof devices.id | typeof deviceLabels.id) =>
    and(gte(id, param('from')), lt(id, param('to')));
  return {
    find: db
      .select({
        createdAt: details.createdAt,
        expiresAt: details.expiresAt,
        labels: details.labels,
      })
      .from(details)
      .where(byId)
      .prepare(),
    put: db
      .insert(details)
      .values({
        id: param('id'),
        createdAt: param('createdAt'),
        expiresAt: param('expiresAt'),
        labels: param('labels'),
        fleet: param('fleet'),
        number: param('number'),
      })
      .onConflictDoUpdate({
        target: details.id,
        set: { expiresAt: sql`excluded.expires_at`, labels: sql`excluded.labels` },
      })
      .prepare(),
    remove: db.delete(details).where(byId).prepare(),
    addLabel: db
      .insert(deviceLabels)
      .values({ label: param('label'), id: param('id') })
      .prepare(),
    removeLabel: db
      .delete(deviceLabels)
      .where(and(eq(deviceLabels.label, param('label')), eq(deviceLabels.id, param('id'))))
      .prepare(),
    ids: db
      .select({ id: devices.id })
      .from(devices)
      .where(inRange(devices.id))
      .orderBy(devices.id)
      .limit(LIMIT)
      .prepare(),
    labelledIds: db
      .select({ id: deviceLabels.id })
      .from(deviceLabels)
      .where(and(eq(deviceLabels.label, param('label')), inRange(deviceLabels.id)))
      .orderBy(deviceLabels.id)
      .limit(LIMIT)
      .prepare(),
    expired: db
      .select({ id: details.id })
      .from(details)
      .where(and(gt(details.expiresAt, 0), lte(details.expiresAt, param('now'))))
      .limit(LIMIT)
      .prepare(),
    nextExpiry: db
      .select({ at: details.expiresAt })
      .from(details)
      .where(isNotNull(details.expiresAt))
      .orderBy(details.expiresAt)
      .limit(1)
      .prepare(),
  };
});

const recent = memo<string, Details>(({ labels }) => JSON.stringify(labels).length);

/** As it is shared, so it must not be changed. */
export function detailsOf(db: Database, id: string): Readonly<Details> {
  let found = recent(db).get(id);
  if (!found) {
    const row = queries(db).find.get({ id });
    found = row ? { ...row, labels: JSON.parse(row.labels) } : UNKNOWN;
    recent(db).set(id, found);
  }
  return found;
}

export function addDetails(db: Database, id: string, row: Details, member?: Membership): void {
  const { fleet = null, number = null } = member ?? {};
  queries(db).put.run({ id, ...row, labels: JSON.stringify(row.labels), fleet, number });
  for (const label of spellLabels(row.labels)) {
    queries(db).addLabel.run({ label, id });
  }
  recent(db).delete(id);
}

export function changeDetails(db: Database, id: string, row: Details): void {
  removeLabels(db, id);
  addDetails(db, id, row);
}

export function removeDetails(db: Database, id: string): void {
  removeLabels(db, id);
  queries(db).remove.run({ id });
  recent(db).delete(id);
}

function removeLabels(db: Database, id: string): void {
  for (const label of spellLabels(detailsOf(db, id).labels)) {
    queries(db).removeLabel.run({ label, id });
  }
}

/** In order, from the first after `after`. */
export function findDeviceIds(db: Database, filter: DeviceFilter, after: string, limit: number) {
  const { label, prefix = '' } = filter;
  // A space sorts before every character that an id may have.
  const from = after < prefix ? prefix : `${after} `;
  const query = label === undefined ? queries(db).ids : queries(db).labelledIds;
  return query.all({ label, from, to: prefix + PAST_IDS, limit }).map((row) => row.id);
}

export function expiredDeviceIds(db: Database, now: number, limit: number): string[] {
  const rows = queries(db).expired.all({ now, limit });
  return rows.map((row) => row.id);
}

export function nextExpiry(db: Database): number | null {
  return queries(db).nextExpiry.get()?.at ?? null;
}
