import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import geodesic from 'geographiclib-geodesic';
import { expect, test } from 'vitest';
import { curlOf } from '../../web/src/lib/curl.js';
import { kindOf } from '../../web/src/lib/file-kind.js';
import { formatBytes } from '../../web/src/lib/format.js';
import { LABEL, placeLabels } from '../../web/src/lib/labels.js';
import { rungOf } from '../../web/src/lib/ladder.js';
import { fitMap } from '../../web/src/lib/projection.js';
import { roundDown, roundUp } from '../../web/src/lib/scale.js';
import { addSample, closeSeries, openSeries } from '../../web/src/lib/traffic-history.js';
import { Turns } from '../../web/src/lib/turns.js';
import { visibleRows } from '../../web/src/lib/window.js';
import { needProgram } from '../support/outside.js';

const SEEDED = { seed: 1, numRuns: 200 };
const URL = 'http://127.0.0.1:6060/v1/devices/a/files?path=x&y=1';

function argumentsOf(context, request) {
  const script = `curl() { printf '%s\\0' "$@"; }\n${curlOf({ url: URL, ...request })}`;
  return String(execFileSync(needProgram(context, 'sh'), ['-c', script]))
    .split('\0')
    .slice(0, -1);
}

test('a shell hands curl the very text that was sent', (context) => {
  const text = fc.string({ unit: fc.constantFrom(...`'"\\$\`!*; \n(é😀a`) });
  fc.assert(
    fc.property(text, (name) => {
      const json = JSON.stringify({ name });
      expect(argumentsOf(context, { method: 'PATCH', json })).toEqual([
        '-s',
        '-X',
        'PATCH',
        URL,
        '-d',
        json,
      ]);
    }),
    { ...SEEDED, numRuns: 25 },
  );
});

test.for([
  [{ method: 'POST' }, ['-X', 'POST', URL]],
  [{ method: 'POST', bodyFile: "Ann's; day.ics" }, [URL, '--data-binary', "@Ann's; day.ics"]],
  [{ method: 'PUT', bodyFile: '-' }, ['-X', 'PUT', URL, '--data-binary', '@./-']],
  [{ method: 'GET', replyFile: 'a.pcap' }, [URL, '-o', 'a.pcap']],
])('the command for %j', ([request, expected], context) => {
  expect(argumentsOf(context, request)).toEqual(['-s', ...expected]);
});

test('a map holds every place, at its true distance, also across 180°', () => {
  const near = fc.double({ min: -0.05, max: 0.05, noNaN: true });
  const origin = fc.tuple(
    fc.integer({ min: -75, max: 75 }),
    fc.constantFrom(-179.99, 0, 25, 179.99),
  );

  fc.assert(
    fc.property(origin, near, near, ([latitude, longitude], north, east) => {
      const other = {
        latitude: latitude + north,
        longitude: ((longitude + east + 540) % 360) - 180,
      };
      const places = [{ latitude, longitude }, other];
      const { toPoint, metresPerPixel } = fitMap(places, 500, 250);
      const [a, b] = places.map(toPoint);

      for (const { x, y } of [a, b]) {
        expect([x > 0 && x < 500, y > 0 && y < 250]).toEqual([true, true]);
      }
      const { s12 } = geodesic.Geodesic.WGS84.Inverse(
        latitude,
        longitude,
        other.latitude,
        other.longitude,
      );
      const drawn = Math.hypot(a.x - b.x, a.y - b.y) * metresPerPixel;
      expect(Math.abs(drawn - s12)).toBeLessThan(1 + s12 / 100);
    }),
    SEEDED,
  );
});

test('the drawn rows cover the view, and are few', () => {
  fc.assert(
    fc.property(fc.nat(20_000), fc.nat(1_000_000), (count, scrollTop) => {
      const { start, end } = visibleRows(count, 48, scrollTop, 600);
      const top = Math.min(scrollTop, Math.max(0, count * 48 - 600));
      expect(start * 48).toBeLessThanOrEqual(top);
      expect(end * 48).toBeGreaterThanOrEqual(Math.min(count * 48, top + 600));
      expect(end - start).toBeLessThan(32);
    }),
    SEEDED,
  );
});

test('a traffic history stays small, ordered, and closed once closed', () => {
  const at = (time, downlink) => ({ time, downlink, uplink: 0 });
  let history = openSeries([], { id: 1, bearer: 'wlan', startTime: 0 });
  for (let time = 1; time <= 5000; time++) {
    history = addSample(history, 1, at(time, time));
  }
  const [{ samples }] = history;
  expect(samples.length).toBeLessThanOrEqual(600);
  expect([samples[0], samples.at(-1)]).toEqual([at(0, 0), at(5000, 5000)]);

  // The clock is set back.
  history = closeSeries(history, 1, at(0.5, 6000));
  expect(addSample(history, 1, at(9, 5999))[0].samples).toEqual([at(0, 0), at(0.5, 6000)]);

  for (const id of [2, 3, 4]) {
    history = closeSeries(openSeries(history, { id, bearer: 'wlan', startTime: 0 }), id, at(1, 1));
  }
  expect(history.map(({ id }) => id)).toEqual([2, 3, 4]);
});

test.each([
  ['begin:vcalendar\r\n', 'calendar'],
  ['BEGIN:VCALENDAR\nSUMMARY:<gpx "coordinates"', 'calendar'],
  ['[{"StartTime": "2027-01-04"}]', 'calendar'],
  ['<?xml version="1.0"?>\n<gpx>', 'track'],
  ['<k:kml xmlns:k="x">', 'track'],
  ['$GNRMC,090000,A', 'track'],
  ['{"type": "Feature", "properties": {"startTime": 1}}', 'track'],
  ['Buy milk.', undefined],
])('%j is recognised as %s, in any encoding', (text, kind) => {
  const utf16 = Buffer.from(`\uFEFF${text}`, 'utf16le');
  const saved = [
    Buffer.from(text),
    Buffer.from(`\uFEFF${text}`),
    utf16,
    Buffer.from(utf16).swap16(),
  ];
  expect(saved.map(kindOf)).toEqual([kind, kind, kind, kind]);
});

test('rungs, sizes and scales read well', () => {
  const end = { hex: '0000', message: { message: { msSUPLEND: { statusCode: 'unspecified' } } } };
  expect(rungOf(end)).toEqual({ title: 'SUPL END', note: 'unspecified · 2 bytes' });
  expect(rungOf({ hex: 'ffff' }).title).toBe('Not decodable');
  expect([0, 999, 999_900, 1_250_000].map(formatBytes)).toEqual([
    '0 B',
    '999 B',
    '1 MB',
    '1.25 MB',
  ]);
  expect([1000, 1001, 7000].map(roundUp)).toEqual([1000, 2000, 10_000]);
  expect([1000, 4999, 9999].map(roundDown)).toEqual([1000, 2000, 5000]);
});

test('an action waits for the reads before it, and a read for every action, even one that fails', async () => {
  const turns = new Turns();
  const steps = [];
  const work = (name) => async () => {
    steps.push(`${name} begins`);
    await new Promise(setImmediate);
    steps.push(`${name} ends`);
  };

  const outcomes = await Promise.allSettled([
    turns.read(work('first read')),
    turns.act(work('action')),
    turns.read(work('second read')),
    turns.act(() => Promise.reject(new Error('Refused.'))),
  ]);

  expect(steps).toEqual([
    'first read begins',
    'first read ends',
    'action begins',
    'action ends',
    'second read begins',
    'second read ends',
  ]);
  expect(outcomes.map(({ status }) => status)).toEqual([
    'fulfilled',
    'fulfilled',
    'fulfilled',
    'rejected',
  ]);
});

test('labels never overlap, and two dots in one place both get theirs', () => {
  const coordinate = fc.integer({ min: 0, max: 100 });
  fc.assert(
    fc.property(fc.array(fc.record({ x: coordinate, y: coordinate })), (dots) => {
      const labels = placeLabels(dots).filter(Boolean);
      for (const a of labels) {
        const overlapping = labels.filter(
          (b) => Math.abs(a.x - b.x) < LABEL.width && Math.abs(a.y - b.y) < LABEL.height,
        );
        expect(overlapping).toEqual([a]);
      }
    }),
    SEEDED,
  );
  const twins = [0, 0].map((x) => ({ x, y: 0 }));
  expect(placeLabels(twins).map(({ y }) => Math.sign(y))).toEqual([1, -1]);
});
