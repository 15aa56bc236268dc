import { expect, test } from 'vitest';
import { sharedServer } from '../support/server.js';
import { collection, EASTWARD, NO_COVERAGE, stretch } from '../support/zones.js';

const server = sharedServer();

async function fixes(phone) {
  return (await phone.events('channels=tracker')).map(({ data }) => data.position);
}

async function secondsOfFixes(phone) {
  return (await fixes(phone)).map(({ time }) => new Date(time).getUTCSeconds());
}

test('reports each interval, with speed and heading, and needs no coverage', async () => {
  const phone = await server.phone();
  await phone.world(NO_COVERAGE);
  await phone.put('world/route', EASTWARD);
  expect(await phone.put('tracker', { interval: 5 })).toEqual({ interval: 5, noise: 0 });
  expect(await phone.get('tracker')).toEqual({ interval: 5, noise: 0 });
  await phone.skipEvents();

  await phone.advance(12);
  expect(await phone.events()).toMatchObject(
    ['05', '10'].map((second) => ({
      channel: 'tracker',
      type: 'fix',
      data: {
        position: {
          time: `2027-01-04T09:00:${second}Z`,
          latitude: 0,
          longitude: expect.closeTo(10 + Number(second) / 1000, 8),
          altitude: 20,
          horizontalSpeed: expect.closeTo(111.32, 2),
          heading: 90,
        },
      },
    })),
  );

  await phone.delete('tracker');
  await phone.advance(60);
  expect(await phone.events()).toEqual([]);
  await phone.refuses('KErrNotFound', 'GET', 'tracker');
});

test('is silent without satellites and while the phone is off, and keeps its pace', async () => {
  const phone = await server.phone();
  await phone.put(
    'world/zones',
    collection(
      stretch('Tunnel', 7, 17, { gps: { seesSatellites: false } }),
      stretch('Flat battery', 22, 27, { power: 'off' }),
      stretch('Flight', 28, 50, { power: 'offline' }),
    ),
  );
  await phone.put('world/route', EASTWARD);
  await phone.put('tracker', { interval: 5 });
  await phone.advance(35);
  expect(await secondsOfFixes(phone)).toEqual([5, 20, 30, 35]);
});

test('only apps with Location hear it', async () => {
  const phone = await server.phone();
  const [allowed, other] = [await phone.app('Location'), await phone.app()];
  await phone.put('tracker', { interval: 1 });
  await phone.advance(1);
  expect(await secondsOfFixes(allowed)).toEqual([1]);
  expect(await secondsOfFixes(other)).toEqual([]);
});

test('noise has its standard deviation, drifts, and follows the seed', async () => {
  async function northErrors(seed, count) {
    const phone = await server.phone({ seed });
    await phone.put('tracker', { interval: 1, noise: 10 });
    await phone.advance(count);
    return (await fixes(phone)).map(({ latitude }) => (latitude - 60.1699) * 111_415);
  }
  const spreadOf = (values) => Math.hypot(...values) / Math.sqrt(values.length);

  const errors = await northErrors(1, 2000);
  expect(spreadOf(errors)).toBeGreaterThan(9);
  expect(spreadOf(errors)).toBeLessThan(11);
  // Independent errors would differ by 14 m.
  expect(spreadOf(errors.slice(1).map((error, index) => error - errors[index]))).toBeLessThan(4);
  expect(await northErrors(1, 20)).toEqual(errors.slice(0, 20));
  expect(await northErrors(2, 20)).not.toEqual(errors.slice(0, 20));
});

test('goes on from a snapshot with the same fixes', async () => {
  const phone = await server.phone();
  await phone.put('tracker', { interval: 5, noise: 3 });
  await phone.advance(7);
  await phone.skipEvents();
  const copy = await server.phone({ snapshot: await phone.get('snapshot') });
  await Promise.all([phone.advance(10), copy.advance(10)]);

  const later = await fixes(phone);
  expect(later).toHaveLength(2);
  expect(await fixes(copy)).toEqual(later);
});

test.each([{}, { interval: 0 }, { interval: 5, noise: -1 }, { interval: 5, nois: 1 }])(
  'refuses %j',
  async (body) => {
    const phone = await server.phone();
    await phone.refuses('KErrArgument', 'PUT', 'tracker', body);
  },
);
