import { HandsetError } from '../../domain/errors.js';
import { type TrackPoint, withinPointLimit } from '../../domain/route.js';
import { parseWrittenTime } from '../../domain/time.js';
import { childrenNamed, decodeText, descendants, type Element, readXml } from '../xml.js';
import { readNmea } from './nmea.js';

/** Reads GPX, KML, NMEA or GeoJSON, whichever the content is. It yields wherever it may pause. */
export function* readTrack(bytes: Uint8Array): Generator<void, TrackPoint[]> {
  const text = decodeText(bytes).trimStart();
  let points: TrackPoint[];
  if (text.startsWith('<')) {
    const root = yield* readXml(text);
    points = root.name === 'gpx' ? gpxPoints(root) : kmlPoints(root);
  } else {
    points = text.startsWith('{') ? geoJsonPoints(parseJson(text)) : yield* readNmea(text);
  }

  if (points.length === 0) {
    const detail = text.startsWith('PK')
      ? 'This is a zip file. Unpack a KMZ, and send the KML in it.'
      : 'This file has no track: no GPX track or route, KML line, NMEA fix or GeoJSON line. With curl, use --data-binary.';
    throw new HandsetError('KErrArgument', detail);
  }
  return points;
}

/** NaN for whatever is not a number, blank text included. */
function numberOf(value: unknown): number {
  const isNumeric = typeof value === 'number' || (typeof value === 'string' && value.trim() !== '');
  return isNumeric ? Number(value) : Number.NaN;
}

/** From longitude, latitude and altitude, in that order. A time without an offset is UTC. */
function pointOf([longitude, latitude, altitude]: unknown[], time?: unknown): TrackPoint {
  const written = typeof time === 'string' ? parseWrittenTime(time.trim()) : undefined;
  return {
    latitude: numberOf(latitude),
    longitude: numberOf(longitude),
    altitude: Number.isFinite(numberOf(altitude)) ? numberOf(altitude) : undefined,
    time: written ? written.wall - (written.offset ?? 0) : undefined,
  };
}

function gpxPoints(root: Element): TrackPoint[] {
  const named = (wanted: string) => descendants(root, ({ name }) => name === wanted);
  const track = named('trkpt');
  return withinPointLimit(track.length > 0 ? track : named('rtept')).map((point) => {
    const textOf = (name: string) => childrenNamed(point, name)[0]?.text;
    return pointOf([point.attributes.lon, point.attributes.lat, textOf('ele')], textOf('time'));
  });
}

/** A file with a timed track often draws the same path as a line too, so tracks go first. */
function kmlPoints(root: Element): TrackPoint[] {
  const tracked = descendants(root, ({ name }) => name === 'track').flatMap((track) => {
    const times = childrenNamed(track, 'when');
    return childrenNamed(track, 'coord').flatMap(({ text }, index) =>
      text.trim() === '' ? [] : pointOf(text.trim().split(/[\s,]+/), times[index]?.text),
    );
  });
  if (tracked.length > 0) {
    return tracked;
  }

  const tuples = descendants(root, ({ name }) => name === 'linestring')
    .flatMap((line) => childrenNamed(line, 'coordinates'))
    .flatMap(({ text }) => text.replace(/\s+/g, ' ').replace(/ ?, ?/g, ',').match(/\S+/g) ?? []);
  return withinPointLimit(tuples).map((tuple) => pointOf(tuple.split(',')));
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new HandsetError('KErrArgument', `This is not valid JSON: ${(error as Error).message}`);
  }
}

function listOf(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [];
}

const DEEPEST_FEATURE = 10;

/** GeoJSON has no times of its own. These are the properties in which converters keep them. */
function geoJsonPoints(value: unknown, inheritedTimes?: unknown, depth = 0): TrackPoint[] {
  const { type, coordinates, features, geometries, geometry, properties } = Object(value);
  const times =
    properties?.coordinateProperties?.times ??
    properties?.coordTimes ??
    properties?.times ??
    inheritedTimes;
  const kind = typeof type === 'string' ? type.toLowerCase() : '';

  if (kind === 'linestring' || kind === 'multilinestring') {
    const positions =
      kind === 'linestring' ? listOf(coordinates) : listOf(coordinates).flatMap(listOf);
    const flatTimes = listOf(times).flat();
    return withinPointLimit(positions).map((position, index) =>
      pointOf(listOf(position), flatTimes[index]),
    );
  }
  if (depth > DEEPEST_FEATURE) {
    return [];
  }
  const parts = [...listOf(features), ...listOf(geometries), ...(geometry ? [geometry] : [])];
  return parts.flatMap((part) => geoJsonPoints(part, times, depth + 1));
}
