// A file of zones, as geojson.io and GIS programs save it.
import { fieldError, HandsetError, quote } from '../../domain/common/errors.js';
import { readJson, sourceOf } from '../../domain/common/json.js';
import {
  checkFeature,
  checkZoneCount,
  type Feature,
  type Sheet,
  vertexCountOf,
} from '../../domain/world/zones.js';
import type { NamedFile } from '../common/archives.js';
import { describeFile } from '../common/recognise.js';
import { decodeText } from '../common/text-file.js';

/** A sheet ends once it has this many features or vertices, so that each is quick to write. */
const SHEET = { features: 200, vertices: 5000 };

/** Yields wherever it may pause. */
export function* readZones(files: NamedFile[]): Generator<unknown, Omit<Sheet, 'id'>[]> {
  const { features, members } = collectionOf(yield* documentOf(files));
  checkZoneCount(features.length);

  let sheet: Feature[] = [];
  let vertices = 0;
  const sheets: Omit<Sheet, 'id'>[] = [{ features: sheet, members }];
  for (const [index, value] of features.entries()) {
    if (sheet.length >= SHEET.features || vertices >= SHEET.vertices) {
      [sheet, vertices] = [[], 0];
      sheets.push({ features: sheet });
    }
    readTextProperties(value);
    const feature = checkFeature(value, index, `/features/${index}`);
    vertices += vertexCountOf(feature);
    yield sheet.push(feature);
  }
  return sheets;
}

function* documentOf([file, other]: NamedFile[]): Generator<unknown, unknown> {
  if (!file || other) {
    const names = [file, other].map((named) => quote(named?.name ?? ''));
    const detail = `This zip holds several files, such as ${names.join(' and ')}. Send one of them.`;
    throw new HandsetError('KErrArgument', detail);
  }

  const text = decodeText(file.bytes).trim();
  if (!text.startsWith('{')) {
    const kind = /<kml\b/.test(text.slice(0, 1000))
      ? 'It is KML. Convert it to GeoJSON.'
      : describeFile(file.bytes);
    const detail = `Zones are a GeoJSON FeatureCollection, and this is not one. ${kind ?? ''}`;
    throw new HandsetError('KErrArgument', detail.trimEnd());
  }
  yield;
  return yield* readJson(sourceOf(Buffer.from(text)), { subject: 'This' });
}

function collectionOf(document: unknown): { features: unknown[]; members: Sheet['members'] } {
  const { type, features, ...members } = Object(document);
  if (type === 'Feature') {
    return { features: [document], members: {} };
  }
  if (type !== 'FeatureCollection') {
    const detail =
      '"type" must be "FeatureCollection", with a feature for each zone that has the properties "name" and "world".';
    throw fieldError('KErrArgument', 'type', detail);
  }
  if (!Array.isArray(features)) {
    throw fieldError('KErrArgument', 'features', '"features" must be an array.');
  }
  return { features, members };
}

/** The table of an editor saves every cell as text, and an empty one as null or "". */
function readTextProperties(feature: unknown): void {
  const properties: Record<string, unknown> = Object(Object(feature).properties);
  if (properties.radius === null || properties.radius === '') {
    delete properties.radius;
  }
  for (const name of ['world', 'radius']) {
    const value = properties[name];
    if (typeof value === 'string') {
      try {
        properties[name] = JSON.parse(value);
      } catch {
        // The check of the feature says what the property must be.
      }
    }
  }
}
