import fc from 'fast-check';
import { expect, test } from 'vitest';
import { observerAt } from '../../src/domain/sky/geometry.js';
import { gpsTimeOf } from '../../src/domain/sky/gps-time.js';
import { nominalSky } from '../../src/domain/sky/nominal.js';
import { stateAt } from '../../src/domain/sky/orbits.js';
import { receive } from '../../src/domain/sky/reception.js';
import { satellitesOf } from '../../src/domain/sky/sky.js';
import { START } from '../support/client.js';
import { ownServer, SteppedClock, sharedServer } from '../support/server.js';
import { distance, ecefOf, LIGHT, places, skyOf, times } from '../support/sky.js';

const server = sharedServer();

test('lists three constellations, and with a place also where each satellite is seen', async () => {
  const { source, items } = await server.get(`v1/sky?time=${START}`);
  const countOf = (letter) => items.filter(({ id }) => id[0] === letter).length;
  expect([source, ...['G', 'R', 'E'].map(countOf)]).toEqual(['nominal', 32, 24, 24]);
  expect(items.every(({ healthy, azimuth }) => healthy && azimuth === undefined)).toBe(true);

  // From where the equator meets Greenwich, x is up, y is east and z is north.
  const place = { latitude: 0, longitude: 0 };
  const seen = await skyOf(server, START, place);
  expect(seen).toMatchObject(items);
  for (const { position, azimuth, elevation } of seen) {
    const [up, east, north] = position.map((value, axis) => value - ecefOf(place)[axis]);
    const degrees = (y, x) => ((Math.atan2(y, x) * 180) / Math.PI + 360) % 360;
    expect(azimuth).toBeCloseTo(degrees(east, north), 1);
    expect((elevation + 360) % 360).toBeCloseTo(degrees(up, Math.hypot(east, north)), 2);
  }
  expect(seen.filter(({ elevation }) => elevation < 0).length).toBeGreaterThan(40);
});

test("without a time it is the server's own", async () => {
  const own = await ownServer({}, new SteppedClock());
  expect(await own.get('v1/sky')).toEqual(await server.get('v1/sky?time=2030-01-01T00:00:00Z'));
});

test.each([
  ['latitude=60', '/longitude'],
  ['altitude=5', '/latitude'],
  ['latitude=91&longitude=0', '/latitude'],
  ['time=noon', '/time'],
])('refuses %s', async (query, pointer) => {
  const { body } = await server.send('GET', `v1/sky?${query}`);
  expect(body).toMatchObject({ code: 'KErrArgument', errors: [{ pointer }] });
});

test('at any date, each record leads to the next, so no satellite or clock jumps', () => {
  const property = fc.property(times, (text) => {
    const time = gpsTimeOf(Date.parse(text));
    for (const [systems, life] of [
      [['gps', 'galileo'], 7_200_000],
      [['glonass'], 1_800_000],
    ]) {
      const later = satellitesOf(nominalSky(time + life), systems);
      for (const [index, record] of satellitesOf(nominalSky(time), systems).entries()) {
        const between = (record.toe + later[index].toe) / 2;
        const [before, after] = [stateAt(record, between), stateAt(later[index], between)];
        expect(later[index].toe).toBeGreaterThan(record.toe);
        // GLONASS's speeds are broadcast in steps of a millimetre per second.
        expect(distance(before.position, after.position)).toBeLessThan(3);
        expect(Math.abs(before.clockBias - after.clockBias) * LIGHT).toBeLessThan(1);
      }
    }
  });
  fc.assert(property, { seed: 1, numRuns: 100 });
});

test('GPS alone gives a good fix anywhere and at any time', () => {
  const property = fc.property(times, places, (time, place) => {
    const sky = nominalSky(gpsTimeOf(Date.parse(time)));
    const { used, dilution } = receive(sky, { seesSatellites: true }, place, { systems: ['gps'] });
    expect(distance(observerAt(place).position, ecefOf(place))).toBeLessThan(0.001);
    expect(used.length).toBeGreaterThanOrEqual(6);
    expect(dilution.position).toBeLessThan(6);
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});
