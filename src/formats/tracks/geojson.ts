import { readJson, sourceOf } from '../../domain/common/json.js';
import type { TrackPoint } from '../../domain/world/track.js';
import { add, firstWithPoints, pointOf, type Reading } from './points.js';

const DEEPEST_FEATURE = 10;

interface Found {
  lines: TrackPoint[];
  markers: TrackPoint[];
}

export function* readGeoJson(text: string): Reading {
  const document = yield* readJson(sourceOf(Buffer.from(text)), { subject: 'This' });
  const found: Found = { lines: [], markers: [] };
  yield* gather(found, document, undefined, 0);
  return firstWithPoints(found.lines, found.markers);
}

function listOf(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [];
}

function* gather(
  found: Found,
  value: unknown,
  inheritedTimes: unknown,
  depth: number,
): Generator<void> {
  const { type, coordinates, features, geometries, geometry, properties } = Object(value);
  // GeoJSON has no times of its own. These are the properties in which converters keep them.
  const times =
    properties?.coordinateProperties?.times ??
    properties?.coordTimes ??
    properties?.times ??
    inheritedTimes;

  switch (typeof type === 'string' ? type.toLowerCase() : '') {
    case 'linestring':
      return yield* addAll(found.lines, [coordinates], times);
    case 'multilinestring':
      return yield* addAll(found.lines, listOf(coordinates), times);
    case 'multipoint':
      return yield* addAll(found.markers, [coordinates], times);
    case 'point':
      return yield* addAll(found.markers, [[coordinates]], [times]);
  }

  if (depth <= DEEPEST_FEATURE) {
    const own = times ?? properties?.time ?? properties?.timestamp;
    for (const parts of [listOf(features), listOf(geometries), geometry ? [geometry] : []]) {
      for (const part of parts) {
        yield* gather(found, part, part === geometry ? own : times, depth + 1);
        yield;
      }
    }
  }
}

function* addAll(points: TrackPoint[], lines: unknown[], times: unknown): Generator<void> {
  const flatTimes = listOf(times).flat().values();
  for (const line of lines) {
    for (const position of listOf(line)) {
      yield add(points, pointOf(listOf(position), flatTimes.next().value));
    }
  }
}
