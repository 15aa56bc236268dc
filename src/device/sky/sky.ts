// The server's one sky: that of its RINEX file where the file has records, and else the nominal one.
import { LRUCache } from 'lru-cache';
import { type Database, prepared } from '../../db/common/database.js';
import { SERVER_SPACE } from '../../db/common/spaces.js';
import { ephemeridesBetween, type SkyFile, skyFileStore } from '../../db/sky.js';
import { fieldError } from '../../domain/common/errors.js';
import { HOUR, instant } from '../../domain/common/time.js';
import { type Ephemeris, idOf, isHealthy, VALIDITY } from '../../domain/sky/ephemeris.js';
import { observerAt } from '../../domain/sky/geometry.js';
import { type GpsTime, gpsTimeOf } from '../../domain/sky/gps-time.js';
import { NOMINAL_IONOSPHERE, nominalSky } from '../../domain/sky/nominal.js';
import { stateAt } from '../../domain/sky/orbits.js';
import type { SkyQuery, SkyView } from '../../domain/sky/schema.js';
import { sightAt } from '../../domain/sky/sightings.js';
import { nearestRecords, type Sky, satellitesOf } from '../../domain/sky/sky.js';
import type { Engine } from '../engine/engine.js';

/** About 30 MB. */
const MOST_RECORDS_HELD = 40_000;

/** The file in use, and the records that are valid within each hour that was lately asked about. */
const held = prepared((db) => ({
  file: skyFileStore.get({ db, space: SERVER_SPACE }),
  hours: new LRUCache<number, Ephemeris[]>({
    maxSize: MOST_RECORDS_HELD,
    sizeCalculation: (records) => records.length + 1,
  }),
}));

export function skyFileOf(db: Database): SkyFile | null {
  return held(db).file;
}

/** Call once the change has committed. */
export function useSkyFile(db: Database, file: SkyFile | null): void {
  held(db).file = file;
  held(db).hours.clear();
}

export function skyAt(db: Database, time: GpsTime): Sky {
  const { file, hours } = held(db);
  if (!file) {
    return nominalSky(time);
  }

  const start = Math.floor(time / HOUR) * HOUR;
  let records = hours.get(start);
  if (!records) {
    const scope = { db, space: file.space };
    records = ephemeridesBetween(scope, start - VALIDITY.gps, start + HOUR + VALIDITY.gps);
    hours.set(start, records);
  }

  const satellites = nearestRecords(records, time);
  const ionosphere = { ...NOMINAL_IONOSPHERE, ...file.ionosphere };
  return satellitesOf(satellites).length > 0
    ? { source: 'file', time, ...satellites, ionosphere }
    : nominalSky(time);
}

export function viewSky({ db, options }: Engine, query: SkyQuery): SkyView {
  const now = query.time === undefined ? options.systemClock.now() : instant(query.time);
  const sky = skyAt(db, gpsTimeOf(now));
  const observer = observerOf(query);

  const items = satellitesOf(sky).map((ephemeris) => {
    const item = {
      id: idOf(ephemeris),
      healthy: isHealthy(ephemeris),
      ...stateAt(ephemeris, sky.time),
    };
    if (!observer) {
      return item;
    }
    const { azimuth, elevation, range, rangeRate, pseudorange } = sightAt(
      ephemeris,
      sky.time,
      observer,
    );
    return { ...item, azimuth, elevation, range, rangeRate, pseudorange };
  });
  return { source: sky.source, items };
}

function observerOf({ latitude, longitude, altitude }: SkyQuery) {
  if (latitude !== undefined && longitude !== undefined) {
    return observerAt({ latitude, longitude, altitude: altitude ?? 0 });
  }
  if ((latitude ?? longitude ?? altitude) !== undefined) {
    const missing = latitude === undefined ? 'latitude' : 'longitude';
    throw fieldError('KErrArgument', missing, 'A place needs both "latitude" and "longitude".');
  }
  return undefined;
}
