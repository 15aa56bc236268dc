import fc from 'fast-check';
import geodesic from 'geographiclib-geodesic';
import { expect, test } from 'vitest';
import { START } from '../support/client.js';
import { sharedServer } from '../support/server.js';
import { circle, collection, timedTrack, zone } from '../support/zones.js';

const { WGS84 } = geodesic.Geodesic;
const server = sharedServer();

/** Milliseconds between samples. */
const STEP = 40;
const wrapped = (longitude) => ((longitude + 540) % 360) - 180;

/** All is drawn within 1,000 units of a centre. */
const unit = fc.integer({ min: -1000, max: 1000 });
const spot = fc.tuple(unit, unit);
const corners = fc.array(spot, { minLength: 3, maxLength: 7 });
const cases = fc.record({
  centre: fc.constantFrom([24.9, 60.2], [180, -17], [0.5, 0.01], [-120, 84]),
  degreesPerUnit: fc.constantFrom(1e-6, 2e-5, 1e-3),
  route: fc.array(fc.tuple(spot, fc.integer({ min: 1, max: 20 })), { minLength: 2, maxLength: 6 }),
  loop: fc.boolean(),
  shapes: fc.array(
    fc.oneof(
      fc.record({ rings: fc.array(corners, { minLength: 1, maxLength: 2 }) }),
      fc.record({ middle: spot, size: fc.integer({ min: 5, max: 700 }) }),
    ),
    { minLength: 1, maxLength: 5 },
  ),
  splits: fc.array(fc.integer({ min: 1, max: 999 }), { maxLength: 6 }),
});

function positionOn(points, milliseconds) {
  const index = points.findLastIndex(([, , second]) => second * 1000 <= milliseconds);
  const [[x1, y1, start], [x2, y2, end] = []] = points.slice(index);
  if (end === undefined) {
    return [x1, y1];
  }
  const way = WGS84.InverseLine(y1, x1, y2, x2);
  const { lon2, lat2 } = way.Position((way.s13 * (milliseconds / 1000 - start)) / (end - start));
  return [lon2, lat2];
}

/** The slow and plain way, with no index, and with longitudes measured from the centre. */
function holds({ geometry, properties }, [longitude, y], centre) {
  if (geometry.type === 'Point') {
    const [x0, y0] = geometry.coordinates;
    return WGS84.Inverse(y0, x0, y, longitude).s12 <= properties.radius;
  }
  const x = wrapped(longitude - centre);
  let isInside = false;
  for (const ring of geometry.coordinates) {
    const vertices = ring.map(([east, north]) => [wrapped(east - centre), north]);
    for (const [index, [x2, y2]] of vertices.slice(1).entries()) {
      const [x1, y1] = vertices[index];
      if (y1 > y !== y2 > y && x < x1 + ((y - y1) * (x2 - x1)) / (y2 - y1)) {
        isInside = !isInside;
      }
    }
  }
  return isInside;
}

function build({ centre, degreesPerUnit, route, shapes }) {
  const place = ([x, y]) => [
    wrapped(centre[0] + x * degreesPerUnit),
    centre[1] + y * degreesPerUnit,
  ];
  let seconds = 0;
  // Off the grid, because whether a border itself is inside is a matter of rounding.
  const points = route.map(([[x, y], duration], index) => {
    seconds += index > 0 ? duration : 0;
    return [...place([x + 0.31 + index / 17, y + 0.73 + index / 29]), seconds];
  });
  const features = shapes.map(({ rings, middle, size }, index) => {
    const world = { cellular: { cellId: index + 2 } };
    const closed = rings?.map((ring) => [...ring, ring[0]].map(place));
    return closed
      ? zone(`${index}`, 'Polygon', closed, world)
      : circle(`${index}`, place(middle), size * degreesPerUnit * 100_000, world);
  });
  return { points, features, lap: seconds * 1000 };
}

async function eventsOf({ points, features }, loop, stops) {
  const phone = await server.phone();
  await phone.put(`world/route?loop=${loop}`, timedTrack(...points));
  await phone.put('world/zones', collection(...features));
  for (const [index, stop] of stops.entries()) {
    await phone.advance((stop - (stops[index - 1] ?? 0)) / 1000);
  }
  return (await phone.events()).map(({ deviceId: _deviceId, ...event }) => event);
}

test('crossings agree with dense sampling, however an advance is split', async () => {
  let crossingCount = 0;
  async function agrees(input) {
    const drive = build(input);
    const total = Math.round(drive.lap * (input.loop ? 2.3 : 1.1));
    const events = await eventsOf(drive, input.loop, [total]);
    const stops = input.splits.map((share) => Math.round((total * share) / 1000));
    const split = await eventsOf(drive, input.loop, [...stops.sort((a, b) => a - b), total]);
    expect(split).toEqual(events);

    for (const feature of drive.features) {
      const times = events
        .filter(
          ({ type, data }) => type.startsWith('zone') && data.name === feature.properties.name,
        )
        .map(({ time }) => Date.parse(time) - Date.parse(START));
      const isInsideAt = (time) =>
        holds(
          feature,
          positionOn(drive.points, input.loop ? time % drive.lap : time),
          input.centre[0],
        );
      // Only the two milliseconds beside a crossing are excused.
      const probes = times
        .flatMap((time) => [time - 3, time + 3])
        .filter((time) => time >= 0 && time <= total);
      const samples = Array.from({ length: total / STEP }, (_, index) => index * STEP);
      const wrong = [...samples, ...probes].filter(
        (time) =>
          isInsideAt(time) !== (times.filter((at) => at <= time).length % 2 === 1) &&
          !times.some((at) => Math.abs(at - time) <= 2),
      );
      expect(wrong).toEqual([]);
      crossingCount += times.length;
    }
  }

  const numRuns = Number(process.env.HANDSET_REPEATS ?? 1) * 40;
  await fc.assert(fc.asyncProperty(cases, agrees), { seed: 14, numRuns });
  expect(crossingCount).toBeGreaterThan(200);
});
