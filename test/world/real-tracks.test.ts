// Tracks as receivers, apps and spreadsheets write them.
import { gzipSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { needCorpus } from '../support/outside.js';
import { sharedServer } from '../support/server.js';

const server = sharedServer();
const ROUTE = 'world/route';

/** Four points northwards, ten seconds apart: their number, the seconds, and the latitude after 15. */
const USUAL = [4, 30, 60.1715];
const UNTIMED = [4, 33.4, 60.17135];

const LATITUDES = [60.17, 60.171, 60.172, 60.173];
const at = (seconds, day = '2026-06-01') => `${day}T10:00:${String(seconds).padStart(2, '0')}Z`;
const TIMES = [0, 10, 20, 30].map((seconds) => at(seconds));
const each = (write) => LATITUDES.map((latitude, index) => write(latitude, TIMES[index], index));

function gpx(times = TIMES, places = LATITUDES.map((latitude) => [latitude, 24.94])) {
  const points = places.map(
    ([lat, lon], index) =>
      `<trkpt lat="${lat}" lon="${lon}">${times[index] ? `<time>${times[index]}</time>` : ''}</trkpt>`,
  );
  return `<gpx><wpt lat="1" lon="1"/><trk><trkseg>${points.join('')}</trkseg></trk></gpx>`;
}
const KML = `<kml>${each((lat, time) => `<Placemark><TimeStamp><when>${time}</when></TimeStamp><Point><coordinates>24.94, ${lat}</coordinates></Point></Placemark>`).join('')}</kml>`;
const nmea = (write) =>
  each((_lat, _time, index) =>
    write(`1000${index}0`, `6010.${200 + 60 * index},N,02456.400,E`, index),
  ).join('\n');
const csv = (header, write) => [header, ...each(write)].join('\r\n');
const comma = (number) => String(number).replace('.', ',');
const zip = (files) =>
  Buffer.from(
    zipSync(
      Object.fromEntries(Object.entries(files).map(([name, text]) => [name, Buffer.from(text)])),
    ),
  );

async function played(file, seconds = 15) {
  const phone = await server.phone();
  const { points, playSeconds } = await phone.put(ROUTE, file);
  await phone.advance(seconds);
  const { latitude } = (await phone.get('world')).position;
  return [points, Number(playSeconds.toFixed(1)), Number(latitude.toFixed(5))];
}

test.each([
  [
    'GPX waypoints',
    gpx()
      .replace(/<wpt.*?>|<\/?trk(seg)?>/g, '')
      .replaceAll('trkpt', 'wpt'),
    USUAL,
  ],
  ['a single waypoint', '<gpx><wpt lat="60.17" lon="24.94"/></gpx>', [1, 0, 60.17]],
  ['KML markers', KML, USUAL],
  [
    'a GeoJSON MultiPoint',
    JSON.stringify({ type: 'MultiPoint', coordinates: each((lat) => [24.94, lat]) }),
    UNTIMED,
  ],
  ['1970 on the first point', gpx(TIMES.with(0, '1970-01-01T00:00:00Z')), USUAL],
  ['1980 on the first two', gpx([at(0, '1980-01-06'), at(0, '1980-01-06'), at(20), at(30)]), USUAL],
  ['year 0 on the last', gpx(TIMES.with(3, '0000-01-01T00:00:00Z')), USUAL],
  ['a rollover midway', gpx([at(0), at(10, '2006-10-16'), at(20, '2006-10-16'), at(30)]), USUAL],
  [
    'a wild date in NMEA',
    nmea((time, place, index) => `$GPRMC,${time},A,${place},0,0,${index ? '010626' : '060180'},,`),
    USUAL,
  ],
  [
    'logs years apart',
    gpx([at(0, '2020-01-01'), at(10, '2020-01-01'), at(20), at(30)]),
    [4, 31.1, 60.17145],
  ],
  [
    '0, 0 at the start',
    gpx([at(0), ...TIMES], [[0, 0], ...LATITUDES.map((lat) => [lat, 24.94])]),
    USUAL,
  ],
  [
    'a track through 0, 0',
    gpx(TIMES, [
      [-0.001, 0],
      [0, 0],
      [0.001, 0],
    ]),
    [3, 20, 0.0005],
  ],
  ['one time in NMEA', nmea((_time, place) => `$GPGGA,100000,${place},1,08,1,10,M,,M,,`), UNTIMED],
  ['reversed times', gpx(TIMES.toReversed()), UNTIMED],
  ['untimed points at both ends', gpx([undefined, at(10), at(20)]), USUAL],
  [
    'GNS',
    nmea(
      (time, place) =>
        `$GNGNS,${time},${place},NA,08,1,10,18,,\n$GNGNS,${time}.5,0100.0,N,00100.0,E,NN,0,,,,,`,
    ),
    USUAL,
  ],
  ['gzip', gzipSync(KML), USUAL],
  ['KMZ', zip({ 'files/icon.png': 'x', 'files/other.kml': '<kml/>', 'doc.kml': KML }), USUAL],
  ['a zip of one log', zip({ 'LOG0001.TXT': gpx() }), USUAL],
  [
    'CSV with commas',
    csv('name,Time,"Longitude (°)",Latitude', (lat, time) => `"a,\nb",${time},24.94,${lat}`),
    USUAL,
  ],
  [
    'CSV from a European Excel',
    Buffer.from(
      `\ufeff${csv('sep=;\r\nDate;Time;LAT;LNG', (lat, time) => `1.6.2026;${time.slice(11, 19)};${comma(lat)};24,94`)}`,
      'utf16le',
    ),
    USUAL,
  ],
  [
    'CSV with a title and notes above its header',
    csv('Morning ride\r\nDevice,Logger 3\r\n\r\nlat,lon', (lat) => `${lat},24.94`),
    UNTIMED,
  ],
  [
    'CSV with a row of units, and exponents',
    csv('lat,lon\r\ndeg,deg', (lat) => `${lat},2.494E+01`),
    UNTIMED,
  ],
  ['CSV with quoted decimal commas', csv('lat,lon', (lat) => `"${comma(lat)}","24,94"`), UNTIMED],
  [
    'CSV with tabs and Unix times',
    csv('timestamp\tlat\tlon', (lat, time) => `${Date.parse(time)}\t${lat}\t24.94`),
    USUAL,
  ],
  [
    'CSV with hemispheres',
    csv('LATITUDE,N/S,LONGITUDE,E/W', (lat) => `${lat},S,24.94,W`),
    [4, 33.4, -60.17135],
  ],
])('%s', async (_name, file, expected) => {
  expect(await played(file)).toEqual(expected);
});

test("a receiver's altitude becomes a height above the ellipsoid, as ULP wants it", async () => {
  const phone = await server.phone();
  const { position } = await phone.put(
    ROUTE,
    '$GPGGA,100000,6010.2,N,02456.4,E,1,08,1,10.5,M,17.5,M,,',
  );
  expect(position.altitude).toBe(28);
});

test.each([
  ['FIT', Buffer.from('\x0e\x10\x43\x08\xff\0\0\0.FIT\0\0', 'latin1'), 'FIT'],
  [
    'tar in gzip',
    gzipSync(Buffer.concat([Buffer.alloc(257, 'a'), Buffer.from('ustar')])),
    'tar archive',
  ],
  ['a zip of two tracks', zip({ 'a.gpx': gpx(), 'b.gpx': gpx() }), '2 tracks'],
  ['CSV without positions', 'a,b\n1,2\n', 'CSV'],
  ['CSV without its line ends', 'lat,lon,ele60.17,24.94,1', '--data-binary'],
  ['CSV with bare decimal commas', 'lat,lon\n60,17,24,94\n', 'Row 2'],
  ['CSV with an ambiguous date', 'lat,lon,time\n60,24,1/6/2026 10:00\n', '?speed='],
])('%s is refused by name', async (_name, file, cause) => {
  const phone = await server.phone();
  expect((await phone.refuses('KErrArgument', 'PUT', ROUTE, file)).detail).toContain(cause);
});

test('a long route replaces another whole, and its snapshot plays the same', async () => {
  const phone = await server.phone();
  const long = (longitude) =>
    [
      'lat,lon',
      ...Array.from({ length: 10_000 }, (_item, index) => `${60 + index / 1e4},${longitude}`),
    ].join('\n');
  for (const longitude of [24, 25, 26]) {
    await phone.put(ROUTE, long(longitude));
    const snapshot = await phone.get('snapshot');
    expect(snapshot.state.route_legs).toHaveLength(157);

    const copy = await server.phone({ snapshot });
    await copy.advance(10_000);
    expect((await copy.get(ROUTE)).position).toMatchObject({
      latitude: expect.closeTo(60.8975, 3),
      longitude,
    });
    expect((await copy.get(`${ROUTE}/points?limit=2`)).items[1]).toMatchObject({
      latitude: 60.9999,
      longitude,
    });
  }
});

describe('the samples', () => {
  const usual = [
    'waypoints-only.gpx',
    'markers-only.kml',
    'points-only.geojson',
    'stray-date.gpx',
    'last-points-untimed.gpx',
    'line-ends-lost.nmea',
    'gll-only.nmea',
    'run.tcx',
    'ride.gpx.gz',
  ];
  test.for([
    ...usual.map((file) => [file, 15, USUAL]),
    ['no-fix-as-zero.gpx', 10, [3, 30, 60.171]],
    ['one-time-for-all.gpx', 15, UNTIMED],
    ['older-track-second.gpx', 45, [8, 60, 60.1745]],
    ['garmin-route.gpx', 60, [4, 333.4, 60.17]],
    ['positions.csv', 15, UNTIMED],
  ])('%s', async ([file, seconds, expected], context) => {
    expect(await played(needCorpus(context, 'reports').bytes(file), seconds)).toEqual(expected);
  });
});
