import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CALENDAR, ENTRIES, instances, manyEvents, meeting } from '../support/calendar.js';
import { sharedServer } from '../support/server.js';

const server = sharedServer();

/** A phone with something in every store, and with timers of every kind pending. */
async function busyPhone() {
  const phone = await server.phone({ timeZone: 'Europe/Helsinki' });
  await phone.app('ReadUserData');
  await phone.post('accessories', { preset: 'bt-car-kit' });
  await phone.post('calendars', { name: 'E:Work' });
  await phone.post('calendars/E:Work/entries', { type: 'ToDo', summary: 'Sometime' });
  const series = await phone.post(
    ENTRIES,
    meeting({ repeatRule: { type: 1 }, alarmTime: '2027-01-04T09:45:00Z' }),
  );
  await phone.patch(`${ENTRIES}/${series.localId}`, {
    instanceStartTime: '2027-01-05T10:00:00Z',
    summary: 'Moved',
  });
  await phone.post('connection-methods', {
    bearerType: 'vpn',
    attributes: { nextLayerSnapId: 4097 },
  });
  await phone.post('connections', { methodId: 3 });
  await phone.put('connmon/1/activityTimeThreshold', { value: 5 });
  await phone.post('connections/1/traffic', { uplinkBytes: 10 });
  await phone.put('connmon/wlan/wlanScanMaxDelay', { value: 30 });
  await phone.get('connmon/wlan/wlanNetworks');
  await phone.post('slp-hosts', { address: 'slp.example.net' });
  await phone.patch('world/slp', { delay: 2 });
  await phone.post('supl/sessions', { service: '2.0' });
  await phone.post('supl/sessions/1/trigger', { numberOfFixes: 3, interval: 600 });
  await phone.post('mail-accounts', { protocol: 'smtp', bearerMobility: true });
  await phone.post('mail-accounts/1/transfer', { messages: [5_000_000, 5_000_000] });
  await phone.advance(3);
  return phone;
}

async function future(phone) {
  await phone.skipEvents();
  await phone.advance(3 * 86_400);
  await phone.post(ENTRIES, meeting());
  const events = (await phone.events()).map(({ time, type, data }) => ({ time, type, data }));
  return {
    events,
    state: await phone.get('snapshot'),
    week: await instances(phone, '2027-01-04', '2027-01-11'),
  };
}

test('a copy and a restored phone have the future of the original', async () => {
  const original = await busyPhone();
  const snapshot = await original.get('snapshot');
  const copy = await server.phone({ snapshot });
  const restored = await server.phone({ seed: 99, profile: 'blank' });
  await restored.post(ENTRIES, meeting({ alarmTime: '2027-01-04T09:10:00Z' }));
  await restored.put('snapshot', snapshot);

  expect(await copy.get('snapshot')).toEqual(snapshot);
  const expected = await future(original);
  expect(expected.events.map(({ type }) => type)).toEqual(
    expect.arrayContaining([
      'alarm',
      'triggerFired',
      'transferCompleted',
      'connectionActivityChange',
    ]),
  );
  expect(await future(copy)).toEqual(expected);
  expect(await future(restored)).toEqual(expected);
});

test('tokens and events stay out, and a restore ends tokens but not the count of events', async () => {
  const phone = await server.phone();
  const app = await phone.app();
  await phone.post('accessories', { preset: 'tty' });
  const snapshot = await phone.get('snapshot');
  const copy = await server.phone({ snapshot });

  expect(JSON.stringify(snapshot)).not.toContain(app.token);
  expect(Object.keys(snapshot.state)).not.toContain('tokens');
  expect(await copy.events()).toEqual([]);

  expect(await phone.put('snapshot', snapshot)).toMatchObject({ seq: 2 });
  expect((await app.send('GET', '')).status).toBe(401);
  app.token = (await phone.post(`apps/${app.appId}/token`)).token;
  expect(await app.all('accessories')).toHaveLength(1);
});

test('a copy may have another clock, but keeps its profile, seed and zone', async () => {
  const snapshot = await (await server.phone()).get('snapshot');
  const copy = await server.phone({ snapshot, clock: { now: '2031-05-05T00:00:00Z' } });

  expect(await copy.get()).toMatchObject({
    seed: 1,
    seq: 0,
    clock: { mode: 'manual', now: '2031-05-05T00:00:00Z' },
  });
  expect((await server.send('POST', 'v1/devices', { snapshot, seed: 2 })).status).toBe(400);
});

test('a large restore shows all of its rows or none', async () => {
  const source = await server.phone();
  await source.post(`${CALENDAR}/import`, manyEvents(5000));
  const phone = await server.phone();

  let isRestored = false;
  const restoring = phone.put('snapshot', await source.get('snapshot')).then(() => {
    isRestored = true;
  });
  const seen = new Set();
  while (!isRestored) {
    seen.add((await phone.get('snapshot')).state.calendar_entries.length);
  }
  await restoring;

  seen.add((await phone.get('snapshot')).state.calendar_entries.length);
  expect([...seen].filter((count) => count !== 0)).toEqual([5000]);
});

test.each([
  ['a newer version', 'KErrNotSupported', (snapshot) => Object.assign(snapshot, { version: 99 })],
  ['another format', 'KErrArgument', (snapshot) => Object.assign(snapshot, { format: 'zip' })],
  ['an unknown section', 'KErrArgument', ({ state }) => Object.assign(state, { fridge: [] })],
  ['an unknown zone', 'KErrArgument', ({ origin }) => Object.assign(origin, { timeZone: 'Mars' })],
  [
    'an unknown timer',
    'KErrArgument',
    ({ state }) => Object.assign(state.timers[0], { kind: 'egg' }),
  ],
  ['a row twice', 'KErrArgument', ({ state }) => state.destinations.push(state.destinations[0])],
  ['a dangling link', 'KErrArgument', ({ state }) => state.destinations[0].methodIds.push(77)],
  [
    'a connection over itself',
    'KErrArgument',
    ({ state }) => Object.assign(state.connections[0], { carrierId: 1 }),
  ],
  [
    'ids past their counter',
    'KErrArgument',
    ({ counters }) => Object.assign(counters, { entry: 1 }),
  ],
  ['an entry in no calendar', 'KErrArgument', ({ state }) => state.calendars.pop()],
  [
    'an entry with a broken rule',
    'KErrArgument',
    ({ state }) => Object.assign(state.calendar_entries[0][1].entry, { rrule: 'FREQ=NEVER' }),
  ],
])('a snapshot with %s is refused and changes nothing', async (_name, code, damage) => {
  const phone = await busyPhone();
  const snapshot = await phone.get('snapshot');
  damage(snapshot);

  await phone.refuses(code, 'PUT', 'snapshot', snapshot);
  expect((await server.send('POST', 'v1/devices', { id: 'broken', snapshot })).body.code).toBe(
    code,
  );
  expect((await server.device('broken').send('GET', '')).status).toBe(404);
});

test('a snapshot with any one value changed is refused, or gives a phone that works', async () => {
  const text = JSON.stringify(await (await busyPhone()).get('snapshot'));
  const phone = await server.phone();
  const values = [...text.matchAll(/(?<=":)("[^"]*"|-?[\d.]+|true|false)/g)];
  const replacement = fc.constantFrom(
    '0',
    '1',
    '2',
    '-1',
    '4097',
    '1e15',
    '""',
    '"x"',
    '"00"',
    'null',
    'true',
  );

  const property = fc.asyncProperty(
    fc.constantFrom(...values),
    replacement,
    async (match, value) => {
      const changed =
        text.slice(0, match.index) + value + text.slice(match.index + match[0].length);
      const { status } = await phone.send('PUT', 'snapshot', changed);
      expect([200, 400, 422]).toContain(status);
      if (status === 200) {
        await phone.advance(3600);
        await phone.all('connections');
        await phone.get(`${CALENDAR}/export`);
      }
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 400, endOnFailure: true });
});
