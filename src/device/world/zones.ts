// Giving a phone its zones, and reading them back.
import {
  catalogueStore,
  catalogueWith,
  presenceStore,
  sheetLoan,
  sheetStore,
} from '../../db/world.js';
import type { ByteSource } from '../../domain/common/json.js';
import { MAX_ID } from '../../domain/common/schema.js';
import { ZoneMap } from '../../domain/world/zone-map.js';
import {
  type Catalogue,
  emptyCatalogue,
  type Sheet,
  type ZonesSummary,
} from '../../domain/world/zones.js';
import type { DeviceHandle } from '../engine/handle.js';
import type { Phone } from '../engine/phone.js';
import { runInSlices } from '../engine/slices.js';
import { Spool } from '../engine/spool.js';
import { withFiles } from '../engine/uploads.js';
import { baseWorld, crossingTimer, feelWorld, keepMap, mapOf } from './surroundings.js';
import { currentPosition } from './track.js';

const ZONE_FILES = { names: /\.(geo)?json$/i, description: 'zones (.geojson)' };
/** In degrees, for the guess that coordinates are swapped. */
const NEARBY = 1;

export async function putZones(device: DeviceHandle, upload: ByteSource): Promise<ZonesSummary> {
  const { readZones } = await import('../../formats/zones/geojson.js');

  return device.bulk((runSlice) => {
    const old = device.read(catalogueStore.get);
    return withFiles(device.engine.budget, upload, ZONE_FILES, async (files) => {
      const sheets = await runInSlices(readZones(files));
      const catalogue = await runInSlices(catalogueOf(sheets, old));
      const map = await runInSlices(ZoneMap.compile(sheets.flatMap(({ features }) => features)));

      // They are written beside the sheets that are in force, and shown in one commit.
      for (const [index, sheet] of sheets.entries()) {
        await runSlice((phone) =>
          sheetStore.put(phone, { id: catalogue.firstSheet + index, ...sheet }),
        );
      }
      keepMap(catalogue, map);
      return device.interrupt((phone) => {
        replaceZones(phone, catalogue);
        return summariseZones(phone);
      });
    });
  });
}

function* catalogueOf(
  sheets: Omit<Sheet, 'id'>[],
  old: Catalogue | null,
): Generator<void, Catalogue> {
  const firstSheet = old && old.firstSheet <= sheets.length ? old.firstSheet + old.sheetCount : 1;
  let catalogue = { ...emptyCatalogue(), firstSheet };
  for (const sheet of sheets) {
    catalogue = catalogueWith(catalogue, sheet);
    yield;
  }
  return catalogue;
}

export function summariseZones(phone: Phone): ZonesSummary {
  const catalogue = catalogueStore.get(phone);
  const { zones, vertices, digest } = catalogue ?? emptyCatalogue();
  const inside = presenceStore.get(phone)?.inside.map(({ name }) => name) ?? [];
  const warnings = catalogue ? warningsOn(phone, mapOf(phone, catalogue)) : [];
  return { zones, vertices, digest, inside, warnings };
}

export function clearZones(phone: Phone): void {
  if (catalogueStore.get(phone)) {
    replaceZones(phone, null);
  }
}

function replaceZones(phone: Phone, catalogue: Catalogue | null): void {
  const { firstSheet, sheetCount } = catalogue ?? emptyCatalogue();
  catalogueStore.set(phone, catalogue);
  sheetLoan.end(phone);
  sheetStore.removeRange(phone, 0, firstSheet - 1);
  sheetStore.removeRange(phone, firstSheet + sheetCount, MAX_ID);
  phone.clearTimer(crossingTimer, 0);
  feelWorld(phone, baseWorld(phone), 'name');
}

/** Swapped coordinates are often still on the globe, so they cannot be refused. */
function warningsOn(phone: Phone, map: ZoneMap): string[] {
  const here = currentPosition(phone);
  const swapped = { latitude: here.longitude, longitude: here.latitude };
  if (map.hasZoneWithin(here, NEARBY) || !map.hasZoneWithin(swapped, NEARBY)) {
    return [];
  }
  return [
    'No zone is near the phone, but one would be with its coordinates swapped. GeoJSON has the longitude first, then the latitude.',
  ];
}

/** As JSON. The caller closes the spool. */
export function getZones(device: DeviceHandle): Promise<Spool> {
  return Spool.fill((spool) => device.readInSlices((phone) => writeZones(phone, spool)));
}

function* writeZones(phone: Phone, spool: Spool): Generator<void> {
  let members: Sheet['members'];
  let separator = '';
  spool.write('{"features":[');
  for (const sheet of sheetStore.dump(phone)) {
    members ??= sheet.members;
    for (const feature of sheet.features) {
      spool.write(separator + JSON.stringify(feature));
      separator = ',';
      yield;
    }
  }
  const rest = { ...members, type: 'FeatureCollection', features: undefined };
  spool.write(`],${JSON.stringify(rest).slice(1)}`);
}
