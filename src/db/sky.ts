// The RINEX file that the server was given. Its records have a space of their own, so that a new
// file is written unseen, and replaces the old one in one commit.
import { and, between, eq } from 'drizzle-orm';
import type { Static } from 'typebox';
import { Count, Nullable, Strict } from '../domain/common/schema.js';
import { type Ephemeris, idOf } from '../domain/sky/ephemeris.js';
import type { GpsTime } from '../domain/sky/gps-time.js';
import { Ephemerides, Ionosphere } from '../domain/sky/schema.js';
import { prepared } from './common/database.js';
import { param, type Scope, singleton } from './common/store.js';
import { ephemerides } from './tables.js';

const SkyFile = Strict({ space: Count(), summary: Ephemerides, ionosphere: Ionosphere });
export type SkyFile = Static<typeof SkyFile>;

/** It belongs to the server, and is in no snapshot. */
export const skyFileStore = singleton('sky_file', Nullable(SkyFile), null);

const queries = prepared((db) => {
  const { space, toe, satellite, data } = ephemerides;
  return {
    add: db
      .insert(ephemerides)
      .values({
        space: param('space'),
        toe: param('toe'),
        satellite: param('satellite'),
        data: param('data'),
      })
      .prepare(),
    between: db
      .select({ data })
      .from(ephemerides)
      .where(and(eq(space, param('space')), between(toe, param('from'), param('to'))))
      .orderBy(satellite, toe)
      .prepare(),
  };
});

export function addEphemeris({ db, space }: Scope, record: Ephemeris): void {
  const data = JSON.stringify(record);
  queries(db).add.run({ space, toe: record.toe, satellite: idOf(record), data });
}

/** By satellite, and then by time. */
export function ephemeridesBetween({ db, space }: Scope, from: GpsTime, to: GpsTime): Ephemeris[] {
  const rows = queries(db).between.all({ space, from, to });
  return rows.map(({ data }) => JSON.parse(data));
}
