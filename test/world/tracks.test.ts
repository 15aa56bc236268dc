import { describe, expect, test } from 'vitest';
import { needCorpus } from '../support/outside.js';
import { sharedServer } from '../support/server.js';
import { SESSION, withSession } from '../support/supl.js';

const server = sharedServer();
const ROUTE = 'world/route';

const near = (latitude, longitude, digits = 5) => ({
  latitude: expect.closeTo(latitude, digits),
  longitude: expect.closeTo(longitude, digits),
});
const line = (...coordinates) => JSON.stringify({ type: 'LineString', coordinates });
const positionOf = async (phone) => (await phone.get('world')).position;

/** North by a hundredth of a degree in 100 s, then east by as much in 50 s. */
const GPX = `<?xml version="1.0" encoding="UTF-8"?>
<gpx xmlns="http://www.topografix.com/GPX/1/1"><trk><name>Töölö</name><trkseg>
  <trkpt lat="60.00" lon="24.00"><ele>10</ele><time>2020-05-01T10:00:00Z</time></trkpt>
  <trkpt lat="60.01" lon="24.00"><ele>30</ele><time>2020-05-01T12:01:40+02:00</time></trkpt>
</trkseg><trkseg>
  <trkpt lat="60.01" lon="24.01"><time>2020-05-01T10:02:30Z</time></trkpt>
</trkseg></trk></gpx>
`;

const KML = `<kml xmlns="http://www.opengis.net/kml/2.2" xmlns:gx="http://www.google.com/kml/ext/2.2">
<Placemark><gx:Track>
  <when>2020-05-01T10:00:00Z</when><when>2020-05-01T10:01:40Z</when><when>2020-05-01T10:02:30Z</when>
  <gx:coord>24 60 10</gx:coord><gx:coord>24 60.01 30</gx:coord><gx:coord>24.01 60.01 30</gx:coord>
</gx:Track></Placemark></kml>
`;

function nmea(...bodies) {
  const checksum = (body) => Buffer.from(body).reduce((xor, byte) => xor ^ byte);
  const hex = (body) => checksum(body).toString(16).toUpperCase().padStart(2, '0');
  return bodies.map((body) => `$${body}*${hex(body)}\n`).join('');
}

/** Across midnight, with a void fix between. */
const GGA = nmea(
  'GPGGA,235900,6000.000,N,02400.000,E,1,08,0.9,10,M,,M,,',
  'GPGGA,235930,0000.000,N,00000.000,E,0,00,,,M,,M,,',
  'GNGGA,000040,6000.600,N,02400.000,E,1,08,0.9,30,M,,M,,',
  'GNGGA,000130,6000.600,N,02400.600,E,1,08,0.9,30,M,,M,,',
);
const RMC_AND_GGA = nmea(
  'GPRMC,100000,A,6000.000,N,02400.000,E,0,0,010520,,',
  'GPGGA,100000,6000.000,N,02400.000,E,1,08,0.9,10,M,,M,,',
  'GPGGA,100140,6000.600,N,02400.000,E,1,08,0.9,30,M,,M,,',
  'GPRMC,100140,A,6000.600,N,02400.000,E,0,0,010520,,',
  'GPRMC,100200,V,,,,,,,010520,,',
  'GPRMC,100230,A,6000.600,N,02400.600,E,0,0,010520,,',
).concat('$GPRMC,100300,A,1000.000,N,02400.600,E,0,0,010520,,*00\n');

const GEOJSON = JSON.stringify({
  type: 'Feature',
  properties: {
    coordTimes: ['2020-05-01T10:00:00Z', '2020-05-01T10:01:40Z', '2020-05-01T10:02:30Z'],
  },
  geometry: JSON.parse(line([24, 60, 10], [24, 60.01, 30], [24.01, 60.01])),
});

const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');

test('every track of the corpus has its expected points, ends and duration', async (context) => {
  const corpus = needCorpus(context, 'tracks');
  const cases = corpus.json('expected.json');
  const phone = await server.phone();
  expect(cases).toHaveLength(11);

  for (const { file, points, first, last, durationSeconds } of cases) {
    expect(await phone.put(ROUTE, corpus.bytes(file)), file).toMatchObject({
      points,
      first: near(first.latitude, first.longitude, 8),
      last: near(last.latitude, last.longitude, 8),
      durationSeconds,
    });
  }
});

test.each([
  ['GPX', GPX],
  ['GPX in UTF-16 with CRLF', utf16(GPX.replaceAll('\n', '\r\n'))],
  ['GPX in Latin-1', Buffer.from(GPX.replace('UTF-8', 'ISO-8859-1'), 'latin1')],
  ['a GPX route', GPX.replace(/<\/?trkseg>/g, '').replaceAll('trk', 'rte')],
  ['a KML track', `\ufeff${KML}`],
  ['NMEA with only GGA', GGA],
  ['NMEA with RMC and GGA', RMC_AND_GGA],
  ['NMEA in lower case with CR', RMC_AND_GGA.toLowerCase().replaceAll('\n', '\r')],
  ['GeoJSON', GEOJSON],
  ['GeoJSON in UTF-16', utf16(GEOJSON)],
])('%s plays at its own times', async (_name, file) => {
  const phone = await server.phone();
  expect(await phone.put(ROUTE, file)).toMatchObject({
    points: 3,
    first: near(60, 24),
    last: near(60.01, 24.01),
    durationSeconds: 150,
  });

  await phone.advance(50);
  expect(await positionOf(phone)).toEqual({
    ...near(60.005, 24),
    altitude: 20,
    speed: expect.closeTo(11.14, 1),
    heading: expect.closeTo(0),
  });
  await phone.advance(75);
  expect(await positionOf(phone)).toMatchObject({
    ...near(60.01, 24.005),
    heading: expect.closeTo(90, 1),
  });
  await phone.advance(1e6);
  expect(await positionOf(phone)).toEqual({ ...near(60.01, 24.01), altitude: 30, speed: 0 });
});

describe('playing', () => {
  test('a speed replaces the times, and nothing ticks', async () => {
    const phone = await server.phone();
    const { playSeconds } = await phone.put(`${ROUTE}?speed=2`, GPX);
    expect(playSeconds).toBeCloseTo((1114.1 + 557.8) / 2, 0);
    await phone.advance(100);
    expect(await positionOf(phone)).toMatchObject({ speed: expect.closeTo(2, 3) });
    expect((await phone.get('snapshot')).state.timers).toEqual([]);
  });

  test('a KML line has no times, and is taken at 10 m/s', async () => {
    const phone = await server.phone();
    const kml = '<kml><LineString><coordinates>24,60\n 24, 60.01</coordinates></LineString></kml>';
    expect(await phone.put(ROUTE, kml)).toMatchObject({
      durationSeconds: null,
      playSeconds: expect.closeTo(111.4, 1),
    });
  });

  test('a loop starts again', async () => {
    const phone = await server.phone();
    await phone.put(`${ROUTE}?loop=true`, GPX);
    await phone.advance(150 * 1000 + 50);
    expect(await positionOf(phone)).toMatchObject(near(60.005, 24));
  });

  test('crossing 180° takes the short way', async () => {
    const phone = await server.phone();
    const { playSeconds } = await phone.put(ROUTE, line([179.99, 0], [-179.97, 0]));
    expect(playSeconds).toBeCloseTo(445.3, 1);
    await phone.advance(playSeconds / 2);
    expect(await positionOf(phone)).toMatchObject({ ...near(0, -179.99), heading: 90 });
  });

  test('a long route is followed from end to end, and listed thinned', async () => {
    const phone = await server.phone();
    const points = Array.from({ length: 257 }, (_, index) => [index / 1000, 0]);
    const { playSeconds } = await phone.put(ROUTE, line(...points));
    for (const share of [0.25, 0.5, 0.75, 1]) {
      await phone.advance(playSeconds / 4);
      expect(await positionOf(phone)).toMatchObject(near(0, 0.256 * share));
    }

    expect(await phone.all(`${ROUTE}/points?limit=3`)).toEqual([
      { latitude: 0, longitude: 0, seconds: 0 },
      { latitude: 0, longitude: 0.128, seconds: expect.closeTo(playSeconds / 2) },
      { latitude: 0, longitude: 0.256, seconds: playSeconds },
    ]);
    expect(await phone.all(`${ROUTE}/points?limit=1000`)).toHaveLength(257);
  });

  test('it goes on through a change of date and in a copy of the phone', async () => {
    const phone = await server.phone();
    await phone.put(ROUTE, GPX);
    await phone.advance(25);
    await phone.patch('clock', { now: '2020-01-01T00:00:00Z' });
    const copy = await server.phone({ snapshot: await phone.get('snapshot') });
    await copy.advance(25);
    expect(await positionOf(copy)).toMatchObject(near(60.005, 24));
  });

  test('stopping it, or setting the position, leaves the phone standing', async () => {
    const phone = await server.phone();
    await phone.put(ROUTE, GPX);
    await phone.advance(50);
    await phone.delete(ROUTE);
    await phone.advance(50);
    expect(await positionOf(phone)).toEqual({ ...near(60.005, 24), altitude: 20 });

    await phone.put(ROUTE, GPX);
    await phone.world({ position: { latitude: 1, longitude: 2 } });
    await phone.advance(50);
    expect(await positionOf(phone)).toMatchObject({ latitude: 1, longitude: 2 });
    await phone.refuses('KErrNotFound', 'GET', ROUTE);
  });

  test('periodic fixes follow it, with speed and heading', async () => {
    const phone = await withSession(server);
    await phone.world({ gps: { receiver: true } });
    await phone.put(ROUTE, GPX);
    await phone.post(`${SESSION}/trigger`, { numberOfFixes: 2, interval: 75, start: 50 });
    await phone.advance(125);
    const fixes = await phone.heard('types=triggerFired');
    expect(fixes.map(({ position }) => position)).toMatchObject([
      { ...near(60.005, 24, 4), heading: 0, horizontalSpeed: expect.closeTo(11.1, 1) },
      { ...near(60.01, 24.005, 4), heading: 90 },
    ]);
  });
});

test.each([
  ['', 'has no track'],
  ['PK\u0003\u0004', 'zip file is damaged'],
  ['<gpx><trk/></gpx>', 'has no track'],
  ['<gpx><trk><trkpt lat="1" lon="2">', 'XML'],
  ['{"type": "LineString"', 'not valid JSON'],
  [line([24, 60], [24, 91]), 'Point 2'],
  ['<gpx><trkpt lat="60,1" lon="24"/></gpx>', 'Point 1'],
])('the file %j is refused, and the route stays', async (file, cause) => {
  const phone = await server.phone();
  await phone.put(ROUTE, GPX);
  expect((await phone.refuses('KErrArgument', 'PUT', ROUTE, file)).detail).toContain(cause);
});

test('more than 200,000 points are refused', async () => {
  const phone = await server.phone();
  const coordinates = Array(200_001).fill([1, 2]);
  await phone.refuses('KErrTooBig', 'PUT', ROUTE, { type: 'LineString', coordinates });
});

test('an NMEA altitude that is not a number counts as missing', async () => {
  const phone = await server.phone();
  await phone.put(
    ROUTE,
    nmea(
      'GPGGA,100000,6000.000,N,02400.000,E,1,08,0.9,M,M,,M,,',
      'GPGGA,100140,6000.600,N,02400.000,E,1,08,0.9,30,M,,M,,',
    ),
  );
  expect(await positionOf(phone)).toMatchObject({ altitude: 30 });
  await phone.put('snapshot', await phone.get('snapshot'));
});
