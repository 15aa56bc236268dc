export const NO_COVERAGE = { cellular: { registration: 'noService' }, wlans: [] };

export const collection = (...features) => ({ type: 'FeatureCollection', features });
export const line = (...coordinates) => ({ type: 'LineString', coordinates });

export function zone(name, type, coordinates, world = {}, more = {}) {
  return { type: 'Feature', geometry: { type, coordinates }, properties: { name, world, ...more } };
}

export function ring(west, south, east, north) {
  return [
    [west, south],
    [east, south],
    [east, north],
    [west, north],
    [west, south],
  ];
}

export const box = (name, bounds, world) => zone(name, 'Polygon', [ring(...bounds)], world);
export const circle = (name, centre, radius, world) =>
  zone(name, 'Point', centre, world, { radius });

/** A track whose points are `[longitude, latitude, seconds]`. */
export function timedTrack(...points) {
  return {
    type: 'Feature',
    geometry: line(...points.map((point) => point.slice(0, 2))),
    properties: { times: points.map((point) => new Date(1e12 + point[2] * 1000).toISOString()) },
  };
}

/** East along the equator, a thousandth of a degree each second, for 100 seconds. */
export const EASTWARD = timedTrack([10, 0, 0], [10.1, 0, 100]);

/** The stretch of that track between two of its seconds. */
export function stretch(name, from, to, world) {
  return box(name, [10 + from / 1000, -0.01, 10 + to / 1000, 0.01], world);
}
