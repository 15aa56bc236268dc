// Ports belong to the device and not to its state, so they are kept in the space of its log. That
// outlives resets and restores, is in no snapshot, and goes when the device does.
import { PortRow } from '../domain/ports.js';
import type { Database } from './common/database.js';
import { collection, type Scope } from './common/store.js';
import { peekDevice } from './devices.js';
import { ports } from './tables.js';

export const portStore = collection(ports, PortRow);

export function portScope({ db, row }: { db: Database; row: { log: number } }): Scope {
  return { db, space: row.log };
}

/** Without those of deleted devices, which wait for the sweeper. */
export function allPorts(db: Database): PortRow[] {
  const stored = db.select().from(ports).all();
  return stored.flatMap(({ space, data }) => {
    const row: PortRow = JSON.parse(data);
    return peekDevice(db, row.deviceId)?.log === space ? row : [];
  });
}
