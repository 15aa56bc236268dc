import { expect, test } from 'vitest';
import { busyPhone } from '../support/busy-phone.js';
import { CALENDAR, ENTRIES, instances, manyEvents, meeting } from '../support/calendar.js';
import { sharedServer } from '../support/server.js';

const server = sharedServer();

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
  const original = await busyPhone(server);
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
  [
    'a timer that is centuries away',
    'KErrArgument',
    ({ state }) => Object.assign(state.timers[0], { due: '8000-01-01T00:00:00Z' }),
  ],
  [
    'a time that is in the year 10000 in UTC',
    'KErrArgument',
    ({ state }) => Object.assign(state.connections[0], { startTime: '9999-12-31T23:00:00-05:00' }),
  ],
  [
    'a period longer than the calendar',
    'KErrArgument',
    ({ state }) => Object.assign(state.connections[0].watches[0], { activityTimeThreshold: 1e15 }),
  ],
  [
    'more bytes moved than can be counted on from',
    'KErrArgument',
    ({ state }) => Object.assign(state.mail_accounts[0].transfer, { totalBytes: 2 ** 53 - 1 }),
  ],
  [
    'more PDUs traced than can be counted on from',
    'KErrArgument',
    ({ state }) => Object.assign(state.supl_sessions[0], { traced: 2 ** 53 - 1 }),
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
  const phone = await busyPhone(server);
  const snapshot = await phone.get('snapshot');
  damage(snapshot);

  await phone.refuses(code, 'PUT', 'snapshot', snapshot);
  expect((await server.send('POST', 'v1/devices', { id: 'broken', snapshot })).body.code).toBe(
    code,
  );
  expect((await server.device('broken').send('GET', '')).status).toBe(404);
});

test('a next alarm that its entry does not have gives way to the one that follows', async () => {
  const phone = await busyPhone(server);
  const snapshot = await phone.get('snapshot');
  const nextAlarmIn = ({ state }) => state.calendar_entries[0][0].nextAlarm;
  expect(nextAlarmIn(snapshot)).toBe('2027-01-04T09:45:00Z');

  snapshot.state.calendar_entries[0][0].nextAlarm = '2027-01-06T00:00:00Z';
  await phone.put('snapshot', snapshot);
  expect(nextAlarmIn(await phone.get('snapshot'))).toBe('2027-01-06T09:45:00Z');
});
