import { eq } from 'drizzle-orm';
import { Fault } from '../domain/faults.js';
import { type Database, prepared } from './database.js';
import { collection, param } from './store.js';
import { devices, faults } from './tables.js';

export const faultStore = collection(faults, Fault);

const ofDevice = prepared((db) =>
  db
    .select({ data: faults.data })
    .from(devices)
    .innerJoin(faults, eq(faults.space, devices.space))
    .where(eq(devices.id, param('deviceId')))
    .prepare(),
);

/** Every request asks this, so it does not open the phone. */
export function faultsOfDevice(db: Database, deviceId: string): Fault[] {
  const rows = ofDevice(db).all({ deviceId });
  return rows.map((row) => JSON.parse(row.data));
}
