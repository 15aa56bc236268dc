// GPX, TCX and KML.
import type { TrackPoint } from '../../domain/world/track.js';
import { childrenNamed, type Element, textOf, walk } from '../common/xml.js';
import { add, altitudeOf, firstWithPoints, pointOf, type Reading } from './points.js';

export function readXmlTrack(root: Element): Reading {
  switch (root.name) {
    case 'gpx':
      return readGpx(root);
    case 'trainingcenterdatabase':
      return readTcx(root);
    default:
      return readKml(root);
  }
}

/** Garmin keeps the shape of a route in `rpt` elements, inside the point that they follow. */
function* readGpx(root: Element): Reading {
  const track = yield* gpxPoints(root, ['trkpt']);
  if (track.length > 0) {
    return track;
  }
  const route = yield* gpxPoints(root, ['rtept', 'rpt']);
  return route.length > 0 ? route : yield* gpxPoints(root, ['wpt']);
}

function* gpxPoints(root: Element, names: string[]): Reading {
  const points: TrackPoint[] = [];
  for (const element of walk(root)) {
    if (names.includes(element.name)) {
      const { lon, lat } = element.attributes;
      const altitude = altitudeOf(textOf(element, 'ele'), textOf(element, 'geoidheight'));
      yield add(points, pointOf([lon, lat, altitude], textOf(element, 'time')));
    }
  }
  return points;
}

function* readTcx(root: Element): Reading {
  const points: TrackPoint[] = [];
  for (const element of walk(root)) {
    const [position] = element.name === 'trackpoint' ? childrenNamed(element, 'position') : [];
    if (position) {
      const place = [textOf(position, 'longitudedegrees'), textOf(position, 'latitudedegrees')];
      add(points, pointOf([...place, textOf(element, 'altitudemeters')], textOf(element, 'time')));
    }
    yield;
  }
  return points;
}

function* readKml(root: Element): Reading {
  const tracks: TrackPoint[] = [];
  const lines: TrackPoint[] = [];
  const markers: TrackPoint[] = [];
  let time: string | undefined;

  for (const element of walk(root)) {
    if (element.name === 'track') {
      yield* addTrack(tracks, element);
    } else if (element.name === 'linestring') {
      yield* addTuples(lines, element);
    } else if (element.name === 'placemark') {
      time =
        textOf(childrenNamed(element, 'timestamp')[0], 'when') ??
        textOf(childrenNamed(element, 'timespan')[0], 'begin');
    } else if (element.name === 'point') {
      yield* addTuples(markers, element, time);
    }
    yield;
  }
  return firstWithPoints(tracks, lines, markers);
}

function* addTrack(points: TrackPoint[], track: Element): Generator<void> {
  const times = childrenNamed(track, 'when');
  for (const [index, { text }] of childrenNamed(track, 'coord').entries()) {
    if (text.trim() !== '') {
      yield add(points, pointOf(text.trim().split(/[\s,]+/, 3), times[index]?.text));
    }
  }
}

/** Spaces part the tuples, except beside a comma. */
const TUPLE = /[^\s,]+(?:\s*,\s*[^\s,]*){0,3}/g;

function* addTuples(points: TrackPoint[], geometry: Element, time?: string): Generator<void> {
  for (const { text } of childrenNamed(geometry, 'coordinates')) {
    for (const [tuple] of text.matchAll(TUPLE)) {
      yield add(points, pointOf(tuple.split(','), time));
    }
  }
}
