import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { START } from '../support/client.js';
import { ownServer, sharedServer, temporaryDatabase } from '../support/server.js';
import {
  box,
  circle,
  collection,
  EASTWARD,
  line,
  NO_COVERAGE,
  ring,
  stretch,
  timedTrack,
  zone,
} from '../support/zones.js';

const server = sharedServer();
const ZONES = 'world/zones';

/** Each as "+name second" or "-name second", to a tenth of a second. */
async function crossings(phone) {
  const events = await phone.events('channels=device&types=zoneEntered,zoneLeft');
  return events.map(({ type, time, data }) => {
    const seconds = Math.round((Date.parse(time) - Date.parse(START)) / 100) / 10;
    return `${type === 'zoneEntered' ? '+' : '-'}${data.name} ${seconds}`;
  });
}

async function driving(features, { route = EASTWARD, query = '', on = server } = {}) {
  const phone = await on.phone();
  await phone.put(ZONES, collection(...features));
  await phone.put(`world/route${query}`, route);
  return phone;
}

describe('crossings', () => {
  test('come before the reaction, and leaving restores what was covered', async () => {
    const phone = await driving([stretch('Tunnel', 20, 30, NO_COVERAGE)]);
    const outside = await phone.get('world');
    await phone.post('connections', { methodId: 2 });
    await phone.skipEvents();

    await phone.advance(25);
    const types = (await phone.events()).map(({ type }) => type);
    expect(types.slice(0, 2)).toEqual(['zoneEntered', 'worldChanged']);
    expect(types).toContain('deleteConnection');
    expect(await phone.get('world')).toMatchObject(NO_COVERAGE);

    await phone.advance(10);
    expect(await crossings(phone)).toEqual(['-Tunnel 30']);
    expect(await phone.get('world')).toEqual({ ...outside, position: expect.anything() });
  });

  test('later zones cover earlier ones, and a patch changes the base under them', async () => {
    const phone = await driving([
      stretch('Town', 10, 50, { cellular: { mode: 'lte', signalStrength: 60 } }),
      stretch('Centre', 20, 30, { cellular: { mode: 'nr' } }),
    ]);
    await phone.advance(25);
    await phone.skipEvents();
    const covered = await phone.world({ cellular: { mode: 'gsm' } });
    expect(covered.cellular).toMatchObject({ mode: 'nr', signalStrength: 60 });
    expect(await phone.events()).toEqual([]);
    await phone.world({ cellular: { lac: 7 }, sim: { imsi: '001010000000001' } });

    await phone.advance(10);
    expect((await phone.get('world')).cellular.mode).toBe('lte');
    await phone.advance(20);
    expect(await phone.get('world')).toMatchObject({
      cellular: { mode: 'gsm', signalStrength: 70, lac: 7 },
      sim: { imsi: '001010000000001' },
    });
  });

  test('follow holes, multi-polygons, circles and a zone a metre wide', async () => {
    const phone = await driving([
      zone('Ring', 'Polygon', [ring(10.01, -1, 10.04, 1), ring(10.02, -0.5, 10.03, 0.5)]),
      zone('Pair', 'MultiPolygon', [[ring(10.05, -1, 10.055, 1)], [ring(10.06, -1, 10.065, 1)]]),
      circle('Depot', [10.08, 0], 556.6),
      stretch('Gate', 95, 95.01),
    ]);
    await phone.advance(1000);
    expect((await crossings(phone)).join(', ')).toBe(
      '+Ring 10, -Ring 20, +Ring 30, -Ring 40, +Pair 50, -Pair 55, +Pair 60, -Pair 65, ' +
        '+Depot 75, -Depot 85, +Gate 95, -Gate 95',
    );
  });

  test('repeat on a loop, which jumps back to its start', async () => {
    const phone = await driving([stretch('End', 90, 110)], { query: '?loop=true' });
    await phone.advance(250);
    expect(await crossings(phone)).toEqual(['+End 90', '-End 100', '+End 190', '-End 200']);
  });

  test('are found far along a track of many points', async () => {
    const points = Array.from({ length: 2001 }, (_, second) => [10 + second / 1000, 0, second]);
    const route = timedTrack(...points);
    const phone = await driving([stretch('Far', 1900.5, 1901)], { route, query: '?loop=true' });
    await phone.advance(4000);
    expect(await crossings(phone)).toEqual([
      '+Far 1900.5',
      '-Far 1901',
      '+Far 3900.5',
      '-Far 3901',
    ]);
  });

  test('follow the geodesic, which bows far from a straight line on the map', async () => {
    const route = timedTrack([0, 60, 0], [40, 60, 1000]);
    const zones = [box('Straight', [15, 59.9, 25, 60.1]), box('Bow', [19, 61.4, 21, 61.6])];
    const phone = await driving(zones, { route });
    await phone.advance(1000);
    expect((await crossings(phone)).map((text) => text.split(' ')[0])).toEqual(['+Bow', '-Bow']);
  });

  test.each([
    ['with its longitudes wrapped', box('Z', [179.98, -1, -179.98, 1])],
    ['with longitudes past 180', box('Z', [179.98, -1, 180.02, 1])],
    [
      'cut in two',
      zone('Z', 'MultiPolygon', [[ring(179.98, -1, 180, 1)], [ring(-180, -1, -179.98, 1)]]),
    ],
    ['as a circle', circle('Z', [-180, 0], 2226.4)],
  ])('work across 180°, for a zone %s', async (_name, feature) => {
    const route = timedTrack([179.95, 0, 0], [-179.95, 0, 100], [179.95, 0, 200]);
    const phone = await driving([feature], { route });
    await phone.advance(200);
    expect(await crossings(phone)).toEqual(['+Z 30', '-Z 70', '+Z 130', '-Z 170']);
  });

  test('follow a set position, which ends the route', async () => {
    const phone = await driving([stretch('A', 20, 30, { power: 'offline' }), stretch('B', 40, 50)]);
    await phone.skipEvents();
    await phone.world({ position: { longitude: 10.025 } });
    expect(await phone.heard('channels=device')).toMatchObject([
      { event: 'zoneEntered', name: 'A' },
      { event: 'worldChanged', power: 'offline', position: { longitude: 10.025 } },
    ]);
    await phone.advance(100);
    expect(await crossings(phone)).toEqual([]);
  });

  test('keep their place on the route when the date is set', async () => {
    const phone = await driving([stretch('A', 20, 30)]);
    await phone.patch('clock', { now: '2027-01-04T09:10:00Z' });
    await phone.advance(100);
    expect(await crossings(phone)).toEqual(['+A 620', '-A 630']);
  });

  test('go on from a snapshot and after a restart', async () => {
    const db = temporaryDatabase();
    const first = await ownServer({ db });
    const zones = [stretch('A', 20, 30, NO_COVERAGE), stretch('B', 40, 50)];
    const phone = await driving(zones, { on: first });
    await phone.advance(25);
    const snapshot = await phone.get('snapshot');
    await first.close();

    const restarted = (await ownServer({ db })).device(phone.id);
    for (const copy of [await server.phone({ snapshot }), restarted]) {
      expect(await copy.get('snapshot')).toEqual(snapshot);
      await copy.skipEvents();
      await copy.advance(100);
      expect(await crossings(copy)).toEqual(['-A 30', '+B 40', '-B 50']);
      expect((await copy.get('world')).cellular.registration).toBe('homeNetwork');
    }
  });

  test('are not told to apps, which may not touch zones', async () => {
    const phone = await driving([stretch('A', 20, 30)]);
    const app = await phone.app('Location');
    await phone.advance(100);
    expect(await app.events()).toEqual([]);
    await app.refuses('KErrPermissionDenied', 'DELETE', ZONES);
  });
});

describe('the file', () => {
  const HERE = [24.9384, 60.1699];

  test('comes back as it was given, and replacing or clearing it tells what changed', async () => {
    const phone = await server.phone();
    const home = zone('Koti ä', 'Point', HERE, { power: 'offline' }, { radius: 9, fill: '#f00' });
    const file = { ...collection({ ...home, id: 4 }), name: 'Drawn' };
    expect(await phone.put(ZONES, file)).toEqual({
      zones: 1,
      vertices: 1,
      digest: expect.any(String),
      inside: ['Koti ä'],
      warnings: [],
    });
    expect(await phone.get(ZONES)).toEqual(file);
    expect(await phone.get(`${ZONES}/summary`)).toMatchObject({ zones: 1, inside: ['Koti ä'] });

    await phone.put(ZONES, collection(circle('City', HERE, 5000), home));
    await phone.delete(ZONES);
    expect(await crossings(phone)).toEqual(['+Koti ä 0', '+City 0', '-City 0', '-Koti ä 0']);
    expect(await phone.get(ZONES)).toEqual(collection());
    expect((await phone.get('world')).power).toBe('on');
  });

  test('may be gzipped, UTF-16, one feature, or have its properties as text', async () => {
    const phone = await server.phone();
    const feature = circle('Töölö', HERE, 50, { power: 'offline' });
    const text = JSON.stringify(collection(feature));
    const fromTable = circle('Töölö', HERE, '50', '{"power": "offline"}');
    for (const body of [gzipSync(text), Buffer.from(`\ufeff${text}`, 'utf16le'), fromTable]) {
      await phone.put(ZONES, body);
      expect(await phone.get(ZONES)).toEqual(collection(feature));
    }
  });

  test('gets a warning when its coordinates look swapped', async () => {
    const phone = await server.phone();
    const { warnings } = await phone.put(ZONES, circle('Home', HERE.toReversed(), 50));
    expect(warnings).toEqual([expect.stringContaining('swapped')]);
  });

  test.each([
    [circle('Bad', [35.7, 139.7], 5), 'geometry/coordinates', 'swapped'],
    [circle('Bad', [385_000, 6_672_000], 5), 'geometry/coordinates', 'EPSG:4326'],
    [circle('Bad', ['1', '2'], 5), 'geometry/coordinates', 'numbers'],
    [circle('Bad', HERE, undefined), 'properties/radius', 'radius'],
    [circle('Bad', HERE, -1), 'properties/radius', 'radius'],
    [circle('Bad', HERE, 5, { position: {} }), 'properties/world/position', 'cannot change'],
    [circle('Bad', HERE, 5, { sim: {} }), 'properties/world/sim', 'cannot change'],
    [circle('Bad', HERE, 5, { celular: {} }), 'properties/world/celular', '"cellular"'],
    [circle('Bad', HERE, 5, { wlans: [{ ssid: 'ä'.repeat(17) }] }), 'properties/world/wlans', '32'],
    [{ ...circle('', HERE, 5), properties: { name: 'Bad' } }, 'properties/world', '"world"'],
    [zone('Bad', 'LineString', [HERE, HERE]), 'geometry/type', 'world/route'],
    [zone('Bad', 'Polygon', ring(0, 0, 1, 1)), 'geometry/coordinates', 'list of rings'],
    [zone('Bad', 'Polygon', [ring(0, 0, 1, 1).slice(1)]), 'geometry/coordinates/0', 'must end'],
    [zone('Bad', 'MultiPolygon', []), 'geometry/coordinates', 'at least one'],
  ])('is refused for a bad feature (%#)', async (feature, field, words) => {
    const phone = await driving([stretch('Kept', 0, 5)]);
    const body = collection(stretch('Good', 1, 2), feature);
    const { detail, errors } = await phone.refuses('KErrArgument', 'PUT', ZONES, body);
    expect(detail).toMatch(/^Feature 1 \("Bad"\): /);
    expect(detail).toContain(words);
    expect(errors[0].pointer).toBe(`/features/1/${field}`);
  });

  test('is refused when it is not zones', async () => {
    const phone = await server.phone();
    for (const body of ['', '<kml/>', '{"type":', line(HERE, HERE), collection(null)]) {
      await phone.refuses('KErrArgument', 'PUT', ZONES, body);
    }
  });

  test('may have 1,000 zones of 100 vertices, but has limits', async () => {
    const corners = Array.from({ length: 101 }, (_, index) => ((index % 100) * Math.PI) / 50);
    const round = (_, index) =>
      zone(`Z${index}`, 'Polygon', [
        corners.map((angle) => [10 + index / 50 + Math.cos(angle) / 200, Math.sin(angle) / 200]),
      ]);
    const many = (length, make) => collection(...Array.from({ length }, make));
    const phone = await server.phone();
    await phone.refuses('KErrTooBig', 'PUT', ZONES, many(1500, round));
    const dots = many(5001, () => circle('Dot', HERE, 1));
    await phone.refuses('KErrTooBig', 'PUT', ZONES, dots);

    await phone.put('world/route', EASTWARD);
    expect(await phone.put(ZONES, many(1000, round))).toMatchObject({ vertices: 101_000 });
    await phone.advance(30);
    expect(await crossings(phone)).toEqual(['+Z0 0', '-Z0 5', '+Z1 15', '-Z1 25']);
  });

  test('is checked in a snapshot too', async () => {
    const phone = await driving([stretch('A', 20, 30)]);
    const snapshot = await phone.get('snapshot');
    snapshot.state.zone_sheets[0].features[0].geometry.coordinates = [[]];
    await phone.refuses('KErrArgument', 'PUT', 'snapshot', snapshot);
  });
});
