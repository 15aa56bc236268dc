import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { HandsetError } from '../../src/domain/common/errors.js';
import { sourceOf } from '../../src/domain/common/json.js';
import { observerAt } from '../../src/domain/sky/geometry.js';
import { sightAt } from '../../src/domain/sky/sightings.js';
import { readNavigation } from '../../src/formats/rinex/read.js';
import { needCorpus } from '../support/outside.js';
import { gpsRecord, HEADER, rinexOf } from '../support/rinex.js';
import { ownServer, sharedServer, temporaryDatabase } from '../support/server.js';
import { distance } from '../support/sky.js';

const server = sharedServer();
const FILE = 'v1/sky/ephemerides';
const NOON = '2021-03-07T12:00:00Z';
const CORPUS_FILES = [
  'v2-gps-2022-01-01.22n',
  'v304-mixed-2023-03-14.rnx',
  'v305-mixed-2020-06-25.rnx',
  'v400-mixed-2023-03-12.rnx',
];

const skyAt = (time, place = {}, on = server) =>
  on.get(`v1/sky?${new URLSearchParams({ time, ...place })}`);

test.for(CORPUS_FILES)('%s gives the satellites that RTKLIB finds in it', async (file, context) => {
  const corpus = needCorpus(context, 'rinex');
  const expected = corpus.json('expected.json').find((each) => each.file === file);
  const summary = await server.put(FILE, corpus.bytes(file));
  expect(summary).toMatchObject({ version: expected.version, warnings: [] });
  expect(summary.counts).toEqual(expected.counts);
  const toleranceOf = (id) => (id[0] === 'R' ? 0.1 : 0.01);

  for (const { sat, utc, position, velocity, clockBias } of expected.states) {
    const { source, items } = await skyAt(utc);
    const item = items.find(({ id }) => id === sat);
    expect(source).toBe('file');
    expect(distance(item.position, position), `${sat} ${utc}`).toBeLessThan(toleranceOf(sat));
    expect(distance(item.velocity, velocity), `${sat} ${utc}`).toBeLessThan(0.01);
    expect(Math.abs(item.clockBias - clockBias), `${sat} ${utc}`).toBeLessThan(1e-11);
  }

  const { utc, latitude, longitude, height, satellites } = expected.sky;
  const { items } = await skyAt(utc, { latitude, longitude, altitude: height });
  const idsOf = (list) => list.map(({ id, sat }) => id ?? sat).sort();
  const inView = items.filter(({ healthy, elevation }) => healthy && elevation >= 5);
  expect(idsOf(items.filter(({ healthy }) => !healthy))).toEqual(expected.unhealthy.toSorted());
  expect(idsOf(inView)).toEqual(idsOf(satellites));
  for (const { sat, record: _record, ...numbers } of satellites) {
    const item = items.find(({ id }) => id === sat);
    for (const [name, value] of Object.entries(numbers)) {
      const tolerance = /^(pseudo)?range$/.test(name) ? toleranceOf(sat) : 0.01;
      expect(Math.abs(item[name] - value), `${sat} ${name}`).toBeLessThan(tolerance);
    }
  }
});

test('a file serves the times of its records, and the nominal sky all others', async () => {
  const text = rinexOf(gpsRecord(5), gpsRecord(6, '2021-03-07T20:00:00', { health: 63 }));
  expect(await server.put(FILE, text)).toEqual({
    version: 3.04,
    counts: { gps: { records: 2, satellites: 2 } },
    otherRecords: 0,
    from: '2021-03-07T09:59:42Z',
    to: '2021-03-07T21:59:42Z',
    warnings: [],
  });

  const sources = [];
  for (const time of ['09:59:41', '09:59:42', '16:00:00', '21:59:42', '21:59:43']) {
    sources.push((await skyAt(`2021-03-07T${time}Z`)).source);
  }
  expect(sources).toEqual(['nominal', 'file', 'nominal', 'file', 'nominal']);
  expect((await skyAt(NOON)).items).toMatchObject([{ id: 'G05', healthy: true }]);
  expect((await skyAt('2021-03-07T20:00:00Z')).items).toMatchObject([
    { id: 'G06', healthy: false },
  ]);
});

test('a file outlives a restart, until it is replaced or deleted', async () => {
  const config = { db: temporaryDatabase() };
  const first = await ownServer(config);
  expect((await first.send('GET', FILE)).body.code).toBe('KErrNotFound');
  await first.put(FILE, rinexOf(gpsRecord(1)));
  await skyAt(NOON, {}, first);
  const summary = await first.put(FILE, rinexOf(gpsRecord(2)));
  const sky = await skyAt(NOON, {}, first);
  expect(sky.items).toMatchObject([{ id: 'G02' }]);
  await first.close();

  const second = await ownServer(config);
  expect([await second.get(FILE), await skyAt(NOON, {}, second)]).toEqual([summary, sky]);
  await second.delete(FILE);
  expect((await second.send('GET', FILE)).status).toBe(404);
  expect((await skyAt(NOON, {}, second)).source).toBe('nominal');
});

describe('a file reads like a clean one', () => {
  // Long enough for a line end to fall across two chunks.
  const records = Array.from({ length: 300 }, (_item, index) => gpsRecord((index % 30) + 1));
  const clean = rinexOf(...records);
  const asVersion2 = (line) =>
    line.replace(/^ {4}/, '   ').replace(/^G(\d\d) 20(.{17})/, '$1 $2.0');

  test.each(
    Object.entries({
      'with CRLF': clean.replaceAll('\n', '\r\n'),
      'with CR': clean.replaceAll('\n', '\r'),
      'with D exponents': clean.replace(/e(?=[+-]\d)/g, 'D'),
      'with padded lines and no last line end': clean
        .replace(/^.+$/gm, (line) => line.padEnd(80))
        .trimEnd(),
      'with zeros left blank': clean
        .replace(/ 0\.0{12}e\+00/g, ' '.repeat(19))
        .replace(/ +$/gm, ''),
      'in lower case': clean.toLowerCase(),
      'with a byte order mark and blank lines': `\ufeff\n${clean.replaceAll('\nG0', '\n\nG0')}`,
      'in UTF-16': Buffer.from(`\ufeff${clean}`, 'utf16le'),
      'as gzip': gzipSync(clean),
      'as a zip of two': zipSync({
        'a.21n': Buffer.from(rinexOf(...records.slice(0, 7))),
        'b.21n': Buffer.from(rinexOf(...records.slice(7))),
        'a.21o': Buffer.from('observations'),
      }),
      'as two files joined': rinexOf(...records.slice(0, 7)) + rinexOf(...records.slice(7)),
      "among other systems' records": rinexOf(
        gpsRecord(1, undefined, { letter: 'C' }),
        ...records,
        gpsRecord(20, undefined, { letter: 'S' }).slice(0, 4),
      ),
      'in version 2': rinexOf(records.flat().map(asVersion2)).replace('3.04', '2.11'),
      'in version 4': clean.replace(/^(G\d\d) /gm, '> EPH $1 LNAV\n$1 ').replace('3.04', '4.00'),
    }),
  )('%s', async (_form, body) => {
    const { counts } = await server.put(FILE, clean);
    const sky = await skyAt(NOON);
    await server.delete(FILE);
    expect(await server.put(FILE, body)).toMatchObject({ counts, warnings: [] });
    expect(await skyAt(NOON)).toEqual(sky);
  });
});

test("Galileo's F/NAV records are used only if the file has none of I/NAV", async (context) => {
  const text = String(needCorpus(context, 'rinex').bytes(CORPUS_FILES[3]));
  const positionOf = async (file) => {
    await server.put(FILE, file);
    return (await skyAt('2023-03-12T12:00:00Z')).items.find(({ id }) => id === 'E01');
  };
  const both = await positionOf(text);
  const fnav = await positionOf(text.replace(/^> EPH E.. INAV\n[^>]+/gm, ''));
  expect(distance(both.position, fnav.position)).toBeLessThan(2);
  expect(fnav.clockBias).not.toBe(both.clockBias);
});

describe('a broken record is skipped, with a warning that gives its line', () => {
  const changed = (index, change) => gpsRecord(2).with(index, change(gpsRecord(2)[index]));

  test.each([
    ['it must have 8 lines', gpsRecord(2).toSpliced(3, 1)],
    [
      'field 2 of its line 3 is no complete number',
      changed(2, (line) => line.replace('5.0', '5.O')),
    ],
    ['field 4 of its line 3 is no complete number', changed(2, (line) => line.slice(0, -6))],
    ['field 4 of its line 2 is missing', changed(1, (line) => line.slice(0, 61))],
    ['field 1 of its line 6 is no complete', changed(5, (line) => `   -${line.slice(5)}`)],
    ['its epoch "2021 02 30 12 00 00"', changed(0, (line) => line.replace('03 07', '02 30'))],
    ['it begins with no satellite', changed(0, (line) => line.replace('G', 'X'))],
    ['its satellite must have a number', gpsRecord(0)],
    ['its term e is outside', gpsRecord(2, undefined, { e: 1.5 })],
    ['its orbit has a radius of 0 km', gpsRecord(2, undefined, { sqrtA: 0 })],
    ['its health is 64', gpsRecord(2, undefined, { health: 64 })],
    ['its time of ephemeris must be a multiple of 16', gpsRecord(2, undefined, { toe: 43_201 })],
  ])('%s', async (reason, record) => {
    const text = rinexOf(gpsRecord(1), record, gpsRecord(3)).replaceAll('\n', '\r\n');
    expect((await server.put(FILE, text)).warnings).toEqual([
      { line: 13, detail: expect.stringContaining(`line 13 is skipped: ${reason}`) },
    ]);
    expect((await skyAt(NOON)).items.map(({ id }) => id)).toEqual(['G01', 'G03']);
  });

  test('and so is one too many in an hour', async () => {
    const records = Array.from({ length: 13 }, (_item, index) =>
      gpsRecord(1, undefined, { toe: 43_200 + 16 * index }),
    );
    const { warnings } = await server.put(FILE, rinexOf(...records));
    expect(warnings).toEqual([{ line: 101, detail: expect.stringContaining('has 12 records') }]);
  });
});

test('leap seconds that Handset does not know of are a warning', async () => {
  const line = `${'    19'.padEnd(60)}LEAP SECONDS\nGPSA`;
  const { warnings } = await server.put(FILE, rinexOf(gpsRecord(1)).replace('GPSA', line));
  expect(warnings).toMatchObject([{ detail: expect.stringContaining('19 leap seconds') }]);
});

test.each([
  ['RINEX observation file', rinexOf().replace('N: GNSS NAV DATA', 'OBSERVATION DATA')],
  ['observation file, with Hatanaka', `${'3.0'.padEnd(60)}CRINEX VERS   / TYPE\n`],
  ['SP3 file', '#dP2023  3 12  0  0  0.00000000\n'],
  ['Unix compress', Buffer.from('1f9d9020', 'hex')],
  ['an HTML page', '<!DOCTYPE html><title>Log in</title>'],
  ['It is empty', ''],
  ['no line END OF HEADER', HEADER[0]],
  ['Versions 2, 3 and 4', rinexOf(gpsRecord(1)).replace('3.04', '5.00')],
  ['It has 1 of other systems', rinexOf(gpsRecord(1, undefined, { letter: 'C' }))],
  ['line 5 is skipped', rinexOf(gpsRecord(1).slice(0, 5))],
  ['gzip file is damaged', gzipSync(rinexOf(gpsRecord(1))).subarray(0, 100)],
  ['over the limit of 64 MB', Buffer.concat(Array(65).fill(gzipSync(Buffer.alloc(2 ** 20))))],
])('a refusal that says "%s" changes nothing', async (detail, body) => {
  const before = [await server.put(FILE, rinexOf(gpsRecord(9))), await skyAt(NOON)];
  const reply = await server.send('PUT', FILE, body);
  expect(reply.body.detail).toContain(detail);
  expect(reply.status).toBeLessThan(500);
  expect([await server.get(FILE), await skyAt(NOON)]).toEqual(before);
});

test.for(CORPUS_FILES)('damaged, %s gives a refusal or orbits that are finite', (file, context) => {
  const lines = String(needCorpus(context, 'rinex').bytes(file)).split('\n');
  const headerLength = lines.findIndex((line) => line.includes('END OF HEADER')) + 1;
  const insert = fc.constantFrom('', ' ', '\n', '-', '9', '0', 'D+99', 'e999', '>', 'R', '\0', '.');
  const damage = fc.array(fc.tuple(fc.nat(), fc.nat(3), insert), { minLength: 1, maxLength: 12 });
  const observer = observerAt({ latitude: 0, longitude: 0, altitude: 0 });
  let usable = 0;

  const property = fc.property(fc.nat(lines.length - 40), damage, (start, changes) => {
    const part = [...lines.slice(0, headerLength), ...lines.slice(start, start + 40)];
    let text = part.join('\n');
    for (const [position, cut, added] of changes) {
      const at = text.length - 1 - (position % text.length);
      text = text.slice(0, at) + added + text.slice(at + cut);
    }

    let step;
    try {
      const reading = readNavigation([{ source: sourceOf(Buffer.from(text)) }]);
      do {
        step = reading.next();
      } while (!step.done);
    } catch (error) {
      expect(error).toBeInstanceOf(HandsetError);
      return;
    }
    for (const record of step.value.records) {
      expect(sightAt(record, record.toe + 900_000, observer).range).toBeLessThan(1e8);
      usable++;
    }
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
  expect(usable).toBeGreaterThan(100);
});
