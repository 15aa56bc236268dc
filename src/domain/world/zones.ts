// Places where the world is different, as GeoJSON features.
import { type Static, Type } from 'typebox';
import { type ErrorCode, HandsetError, quote } from '../common/errors.js';
import { Count, Dictionary, Id, Strict } from '../common/schema.js';
import { MEGABYTE } from '../common/sizes.js';
import { validator } from '../common/validation.js';
import { defineEvent } from '../events.js';
import { DEFAULT_WORLD, patchWorld, type World, WorldPatch, WorldRow } from './schema.js';

const MAX_ZONES = 5000;
const MAX_VERTICES = 150_000;
/** All that is not a coordinate, as JSON. */
const MAX_TEXT = 4 * MEGABYTE;
/** Metres. */
const MAX_RADIUS = 1_000_000;
const LONGEST_NAME = 200;

const { position: _position, sim: _sim, ...surroundings } = WorldPatch.properties;

const ZoneWorld = Strict(surroundings, {
  title: 'ZoneWorld',
  description: 'What is different inside the zone. `{}` makes a zone that only tells of crossings.',
});
type ZoneWorld = Static<typeof ZoneWorld>;

/** Longitude, latitude, and an altitude that zones take no notice of. */
export type Vertex = [number, number, ...number[]];
export type Ring = Vertex[];

export type Geometry =
  | { type: 'Point'; coordinates: Vertex }
  | { type: 'Polygon'; coordinates: Ring[] }
  | { type: 'MultiPolygon'; coordinates: Ring[][] };

const GEOMETRY_TYPES = ['Polygon', 'MultiPolygon', 'Point'];

const Properties = Type.Object({
  name: Type.String({ minLength: 1, maxLength: LONGEST_NAME }),
  world: ZoneWorld,
  radius: Type.Optional(
    Type.Number({ exclusiveMinimum: 0, maximum: MAX_RADIUS, description: "A point's, in metres." }),
  ),
});

const Feature = Type.Object(
  {
    type: Type.Literal('Feature'),
    properties: Properties,
    geometry: Type.Unsafe<Geometry>({
      type: 'object',
      required: ['type', 'coordinates'],
      properties: {
        type: { type: 'string', enum: GEOMETRY_TYPES },
        coordinates: { type: 'array', items: {} },
      },
    }),
  },
  { title: 'Zone', description: 'A GeoJSON feature. Other members, such as colours, are kept.' },
);
export type Feature = Static<typeof Feature>;

export const Zones = Type.Object(
  { type: Type.Literal('FeatureCollection'), features: Type.Array(Feature) },
  { title: 'Zones' },
);

export const ZonesSummary = Strict(
  {
    zones: Count(),
    vertices: Count(),
    digest: Type.String({ description: 'It changes when the zones do.' }),
    inside: Type.Array(Type.String(), { description: 'The zones that hold the phone now.' }),
    warnings: Type.Array(Type.String()),
  },
  { title: 'ZonesSummary' },
);
export type ZonesSummary = Static<typeof ZonesSummary>;

/** Some neighbours in the file. The first sheet also has the file's own members, such as its name. */
export const Sheet = Strict({
  id: Id,
  features: Type.Array(Type.Unsafe<Feature>({}), { maxItems: MAX_ZONES }),
  members: Type.Optional(Dictionary(Type.Unknown())),
});
export type Sheet = Static<typeof Sheet>;

export const Catalogue = Strict({
  /** Of the features. Phones with the same digest share one compiled map. */
  digest: Type.String(),
  firstSheet: Id,
  sheetCount: Count(),
  zones: Count(),
  vertices: Count(),
  textLength: Count(),
});
export type Catalogue = Static<typeof Catalogue>;

/** Kept only while some zone holds the phone. */
export const Presence = Strict({
  inside: Type.Array(Strict({ index: Count(), name: Type.String() }), { maxItems: MAX_ZONES }),
  /** The world under the zones. Its position and SIM are not used, as no zone covers those. */
  base: WorldRow,
});
export type Presence = Static<typeof Presence>;

const Crossing = Strict({ name: Type.String() });

export const zoneEvents = {
  entered: defineEvent('device', 'zoneEntered', 'The phone entered a zone. Tester only.', Crossing),
  left: defineEvent('device', 'zoneLeft', 'The phone left a zone. Tester only.', Crossing),
};

export function overlay(base: World, zones: { world: ZoneWorld }[]): World {
  return zones.reduce((world, zone) => patchWorld(world, zone.world), base);
}

export function polygonsOf(geometry: Geometry): Ring[][] {
  if (geometry.type === 'Point') {
    return [];
  }
  return geometry.type === 'Polygon' ? [geometry.coordinates] : geometry.coordinates;
}

export function vertexCountOf({ geometry }: Feature): number {
  const rings = polygonsOf(geometry).flat();
  return rings.reduce((count, ring) => count + ring.length, 0) || 1;
}

export function emptyCatalogue(): Catalogue {
  return { digest: '', firstSheet: 1, sheetCount: 0, zones: 0, vertices: 0, textLength: 0 };
}

/** Counts a sheet in, and refuses one that passes a limit. */
export function addToCatalogue(before: Catalogue, sheet: Omit<Sheet, 'id'>): Catalogue {
  const after = { ...before, sheetCount: before.sheetCount + 1 };
  after.textLength += JSON.stringify(sheet.members ?? {}).length;
  for (const feature of sheet.features) {
    const withoutCoordinates = { ...feature, geometry: { ...feature.geometry, coordinates: [] } };
    after.zones++;
    after.vertices += vertexCountOf(feature);
    after.textLength += JSON.stringify(withoutCoordinates).length;
  }

  checkZoneCount(Math.max(after.zones, after.sheetCount));
  if (after.vertices > MAX_VERTICES) {
    const detail = `Zones have at most ${MAX_VERTICES} vertices in all, and these have more. Simplify them.`;
    throw new HandsetError('KErrTooBig', detail);
  }
  if (after.textLength > MAX_TEXT) {
    const detail = `The properties of zones take at most ${MAX_TEXT / MEGABYTE} MB in all, and these take more.`;
    throw new HandsetError('KErrTooBig', detail);
  }
  return after;
}

export function checkZoneCount(count: number): void {
  if (count > MAX_ZONES) {
    throw new HandsetError('KErrTooBig', `A phone has at most ${MAX_ZONES} zones, not ${count}.`);
  }
}

const checkSheetShape = validator(Sheet);
const checkFeatureShape = validator(Feature);

/** For a sheet of a snapshot, which must be number `id`. */
export function* checkSheet(value: unknown, id: number, pointer: string): Generator<void, Sheet> {
  const sheet = checkSheetShape(value, pointer);
  if (sheet.id !== id) {
    throw refusal(
      `${pointer}/id`,
      `The sheet at ${pointer} is out of order: its id must be ${id}.`,
    );
  }
  for (const [index, feature] of sheet.features.entries()) {
    checkFeature(feature, index, `${pointer}/features/${index}`);
    yield;
  }
  return sheet;
}

/** Every refusal names the feature, by its place in the file and its name. */
export function checkFeature(value: unknown, index: number, pointer: string): Feature {
  try {
    checkCommonMistakes(value, pointer);
    const feature = checkFeatureShape(value, pointer);
    checkWorld(feature.properties.world, `${pointer}/properties/world`);
    checkGeometry(feature, pointer);
    return feature;
  } catch (error) {
    if (!(error instanceof HandsetError)) {
      throw error;
    }
    const name: unknown = Object(Object(value).properties).name;
    const subject = `Feature ${index}${typeof name === 'string' ? ` (${quote(name)})` : ''}`;
    throw new HandsetError(error.code, `${subject}: ${error.message}`, { errors: error.errors });
  }
}

function refusal(pointer: string, detail: string, code: ErrorCode = 'KErrArgument'): HandsetError {
  return new HandsetError(code, detail, { errors: [{ pointer, detail }] });
}

/** These get a better explanation than the schema could give. */
function checkCommonMistakes(value: unknown, pointer: string): void {
  const { geometry, properties } = Object(value);
  const type: unknown = Object(geometry).type;
  if (typeof type === 'string' && !GEOMETRY_TYPES.includes(type)) {
    const route = type.includes('LineString') ? ' A route goes to PUT world/route.' : '';
    const detail = `A ${quote(type)} is no zone. Draw a Polygon, a MultiPolygon, or a Point with a "radius".${route}`;
    throw refusal(`${pointer}/geometry/type`, detail);
  }

  const { name, world } = Object(properties);
  if (name !== undefined && world === undefined) {
    const detail =
      'It needs the property "world", such as {"cellular": {"registration": "noService"}}, or {} to change nothing.';
    throw refusal(`${pointer}/properties/world`, detail);
  }
  const fixed = ['position', 'sim'].find((field) => Object.hasOwn(Object(world), field));
  if (fixed) {
    throw refusal(`${pointer}/properties/world/${fixed}`, `A zone cannot change "${fixed}".`);
  }
}

function checkWorld(world: ZoneWorld, pointer: string): void {
  try {
    patchWorld(DEFAULT_WORLD, world);
  } catch (error) {
    if (error instanceof HandsetError) {
      throw refusal(pointer + (error.errors?.[0]?.pointer ?? ''), error.message, error.code);
    }
    throw error;
  }
}

function checkGeometry({ geometry, properties }: Feature, feature: string): void {
  const pointer = `${feature}/geometry/coordinates`;
  if ((geometry.type === 'Point') !== (properties.radius !== undefined)) {
    const detail =
      geometry.type === 'Point'
        ? 'A point needs the property "radius", in metres.'
        : 'Only a point has a "radius".';
    throw refusal(`${feature}/properties/radius`, detail);
  }

  if (geometry.type === 'Point') {
    checkVertex(geometry.coordinates, pointer);
  } else if (geometry.type === 'Polygon') {
    checkPolygon(geometry.coordinates, pointer);
  } else if (geometry.coordinates.length === 0) {
    throw refusal(pointer, 'A MultiPolygon needs at least one polygon.');
  } else {
    for (const [index, polygon] of geometry.coordinates.entries()) {
      checkPolygon(polygon, `${pointer}/${index}`);
    }
  }
}

function checkPolygon(rings: unknown, pointer: string): void {
  if (!Array.isArray(rings) || !Array.isArray(rings[0]) || !Array.isArray(rings[0][0])) {
    const detail = 'A polygon is a list of rings, each a list of [longitude, latitude].';
    throw refusal(pointer, detail);
  }
  for (const [index, ring] of rings.entries()) {
    checkRing(ring, `${pointer}/${index}`);
  }
}

function checkRing(ring: unknown, pointer: string): void {
  if (!Array.isArray(ring) || ring.length < 4) {
    throw refusal(pointer, 'A ring needs at least three corners, and then its first one again.');
  }
  const bad = ring.findIndex((vertex) => faultOf(vertex) !== undefined);
  if (bad >= 0) {
    checkVertex(ring[bad], `${pointer}/${bad}`);
  }
  const [first, last] = [ring[0], ring.at(-1)];
  if (first[0] !== last[0] || first[1] !== last[1]) {
    throw refusal(pointer, 'A ring must end with the position that it begins with.');
  }
}

function checkVertex(vertex: unknown, pointer: string): void {
  const fault = faultOf(vertex);
  if (fault) {
    throw refusal(pointer, fault);
  }
}

/** A map that is dragged across 180° gives longitudes past it, so those are allowed. */
function faultOf(vertex: unknown): string | undefined {
  const isList = Array.isArray(vertex) && vertex.length >= 2 && vertex.length <= 4;
  if (!isList || !vertex.every(Number.isFinite)) {
    return 'A position must be [longitude, latitude], as numbers.';
  }
  const [longitude, latitude] = vertex as Vertex;
  if (Math.abs(longitude) <= 360 && Math.abs(latitude) <= 90) {
    return undefined;
  }
  const mayBeSwapped = Math.abs(longitude) <= 90 && Math.abs(latitude) <= 360;
  const hint = mayBeSwapped
    ? 'Are they swapped? GeoJSON has the longitude first, then the latitude.'
    : 'GeoJSON has WGS 84 degrees (EPSG:4326), not the metres of a projection.';
  return `[${longitude}, ${latitude}] is not on the globe. ${hint}`;
}
