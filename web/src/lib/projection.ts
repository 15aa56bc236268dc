// A flat map around one place: true to scale near it, which is all that a route needs.
import { clamp } from './scale.js';

export interface Place {
  latitude: number;
  longitude: number;
}

/** A place that must be in view, with this many metres around it. */
export interface Extent extends Place {
  radius?: number;
}

const METRES_PER_DEGREE = 111_320;
/** So that a phone that stands still is not shown at an absurd zoom. */
const SMALLEST_SPAN = 400;
const MARGIN = 28;

function wrapped(degrees: number): number {
  return ((((degrees + 180) % 360) + 360) % 360) - 180;
}

function rangeOf(values: number[]) {
  const lowest = values.reduce((a, b) => Math.min(a, b));
  const highest = values.reduce((a, b) => Math.max(a, b));
  return { middle: (lowest + highest) / 2, span: Math.max(SMALLEST_SPAN, highest - lowest) };
}

/** Fits the extents into a picture of this size, with north up. */
export function fitMap(extents: [Extent, ...Extent[]], width: number, height: number) {
  const [origin] = extents;
  const eastScale = METRES_PER_DEGREE * Math.max(0.01, Math.cos((origin.latitude * Math.PI) / 180));
  // Measured from the origin, a route across 180° takes the short way.
  const eastOf = (place: Place) => wrapped(place.longitude - origin.longitude) * eastScale;
  const northOf = (place: Place) => (place.latitude - origin.latitude) * METRES_PER_DEGREE;

  const edges = (metresOf: (place: Place) => number) =>
    extents.flatMap(({ radius = 0, ...at }) => [metresOf(at) - radius, metresOf(at) + radius]);
  const east = rangeOf(edges(eastOf));
  const north = rangeOf(edges(northOf));
  const metresPerPixel = Math.max(
    east.span / (width - 2 * MARGIN),
    north.span / (height - 2 * MARGIN),
  );

  return {
    metresPerPixel,
    toPoint: (place: Place) => ({
      x: width / 2 + (eastOf(place) - east.middle) / metresPerPixel,
      y: height / 2 - (northOf(place) - north.middle) / metresPerPixel,
    }),
  };
}

/** The place that lies this many metres east and north of another. */
export function offset(from: Place, east: number, north: number): Place {
  const eastScale = METRES_PER_DEGREE * Math.max(0.01, Math.cos((from.latitude * Math.PI) / 180));
  return {
    latitude: clamp(from.latitude + north / METRES_PER_DEGREE, -90, 90),
    longitude: wrapped(from.longitude + east / eastScale),
  };
}
