import {
  type Ephemeris,
  type GlonassEphemeris,
  type KeplerEphemeris,
  SYSTEMS,
  type System,
  VALIDITY,
} from './ephemeris.js';
import type { GpsTime } from './gps-time.js';
import type { Ionosphere } from './schema.js';

/** The record that each satellite has at one time, by ascending number. */
export interface Satellites {
  gps: KeplerEphemeris[];
  glonass: GlonassEphemeris[];
  galileo: KeplerEphemeris[];
}

/** All that the satellites broadcast at one time. Every satellite number that is sent comes from it. */
export interface Sky extends Satellites {
  source: 'nominal' | 'file';
  time: GpsTime;
  ionosphere: Required<Ionosphere>;
}

export function satellitesOf(sky: Satellites, systems: readonly System[] = SYSTEMS): Ephemeris[] {
  return systems.flatMap((system): Ephemeris[] => sky[system]);
}

/** Takes each satellite's nearest record, if it is valid. Records come by satellite, then by `toe`. */
export function nearestRecords(records: Ephemeris[], time: GpsTime): Satellites {
  const satellites: Satellites = { gps: [], glonass: [], galileo: [] };
  const distanceOf = ({ toe }: Ephemeris) => Math.abs(toe - time);
  for (const record of records) {
    const chosen: Ephemeris[] = satellites[record.system];
    const last = chosen.at(-1);
    if (distanceOf(record) > VALIDITY[record.system]) {
      continue;
    }
    if (last?.number !== record.number) {
      chosen.push(record);
    } else if (distanceOf(record) <= distanceOf(last)) {
      chosen[chosen.length - 1] = record;
    }
  }
  return satellites;
}
