import { describe, expect, test } from 'vitest';
import { ENTRIES, meeting } from '../support/calendar.js';
import { START } from '../support/client.js';
import { ownServer, sharedServer } from '../support/server.js';

const server = sharedServer();

describe('creating', () => {
  test('a new server has the device "default", in real time and UTC', async () => {
    expect(await server.device('default').get()).toMatchObject({
      profile: 'default',
      timeZone: 'UTC',
      clock: { mode: 'realtime', rate: 1 },
      seq: 0,
    });
  });

  test.each([
    ['europe/HELSINKI', 'Europe/Helsinki'],
    ['utc', 'UTC'],
    ['Europe/Kyiv', 'Europe/Kyiv'],
    ['US/Eastern', 'US/Eastern'],
  ])('keeps the time zone %s as %s, as its entries do', async (written, timeZone) => {
    const phone = await server.phone({ timeZone: written });
    const dated = await phone.post(ENTRIES, meeting({ timeZone: written }));
    const undated = await phone.post(ENTRIES, { type: 'ToDo', timeZone: written });
    expect([await phone.get(), dated, undated]).toMatchObject(Array(3).fill({ timeZone }));
  });

  test('answers 201 with the device as asked for', async () => {
    const wanted = { id: 'pixel', profile: 'blank', seed: 'abc', timeZone: 'Asia/Tokyo' };
    const clock = { mode: 'manual', now: '2027-01-04T11:00:00+02:00' };
    const reply = await server.send('POST', 'v1/devices', { ...wanted, clock });

    expect(reply.status).toBe(201);
    expect(reply.body).toEqual({
      ...wanted,
      clock: { mode: 'manual', now: START, rate: 1 },
      labels: {},
      createdAt: expect.any(String),
      expiresAt: null,
      seq: 0,
    });
  });

  test('without a body it gets its own id and seed', async () => {
    const [first, second] = await Promise.all([
      server.post('v1/devices'),
      server.post('v1/devices'),
    ]);
    expect(first.id).not.toBe(second.id);
    expect(first.seed).not.toBe(second.seed);
  });

  test.each([
    [{ id: 'default' }, 409, '/id'],
    [{ id: 'a/b' }, 400, '/id'],
    [{ timeZone: 'Mars/Olympus' }, 400, '/timeZone'],
    [{ profile: 'fancy' }, 400, '/profile'],
    [{ clock: { rate: 0 } }, 400, '/clock/rate'],
    [{ clock: { now: '2027-02-30T00:00:00Z' } }, 400, '/clock/now'],
  ])('refuses %j', async (body, status, pointer) => {
    const reply = await server.send('POST', 'v1/devices', body);
    expect(reply.body).toMatchObject({ status, errors: [{ pointer }] });
  });

  test('the default profile is ready to use, and a blank one has the same world', async () => {
    const ready = await server.phone();
    const blank = await server.phone({ profile: 'blank' });

    expect(await ready.all('destinations')).toMatchObject([
      {
        name: 'Internet',
        purpose: 'internet',
        methods: [{ bearerType: 'wlan' }, { bearerType: 'packetData' }],
      },
    ]);
    expect(await ready.all('slp-hosts')).toMatchObject([
      { address: 'h-slp.mnc001.mcc001.pub.3gppnetwork.org' },
    ]);
    expect(await ready.get('world')).toMatchObject({ cellular: { mode: 'wcdma', mcc: 1, mnc: 1 } });

    expect(await blank.get('world')).toEqual(await ready.get('world'));
    for (const list of ['destinations', 'connection-methods', 'slp-hosts']) {
      expect(await blank.all(list)).toEqual([]);
    }
  });
});

test('devices are listed by id, in pages', async () => {
  const own = await ownServer();
  await Promise.all(['c', 'a', 'b'].map((id) => own.phone({ id })));

  expect(await own.get('v1/devices?limit=2')).toMatchObject({
    items: [{ id: 'a' }, { id: 'b' }],
    next: 'b',
  });
  expect((await own.all('v1/devices?limit=1')).map(({ id }) => id)).toEqual([
    'a',
    'b',
    'c',
    'default',
  ]);
});

test('no state is shared between devices', async () => {
  const [busy, idle] = [await server.phone(), await server.phone()];
  const before = await idle.get('snapshot');
  await busy.post(ENTRIES, meeting());
  await busy.post('connections');
  await busy.advance(60);

  expect(await idle.get('snapshot')).toEqual(before);
  expect(await idle.events()).toEqual([]);
});

test('deleting closes its sockets, and frees the id for a device that starts afresh', async () => {
  const phone = await server.phone({ id: 'short-lived' });
  await phone.post(ENTRIES, meeting());
  const subscription = await phone.subscribe();

  await phone.delete();
  expect(await subscription.closed).toBe(4404);
  expect((await phone.send('GET', '')).status).toBe(404);
  expect((await phone.send('DELETE', '')).status).toBe(404);

  const again = await server.phone({ id: 'short-lived' });
  expect(await again.all(ENTRIES)).toEqual([]);
  expect(await again.events()).toEqual([]);
});

test('the rows of deleted and reset devices are swept away', async () => {
  const own = await ownServer();
  const { $client: db } = own.running.simulator.engine.db;
  const tables = db.prepare("select name from sqlite_master where type = 'table'").pluck().all();
  const countRows = () =>
    tables.map((table) => [table, db.prepare(`select count(*) from ${table}`).pluck().get()]);
  const before = countRows();

  const phone = await own.phone();
  for (const end of [() => phone.post('reset'), () => phone.delete()]) {
    await phone.app();
    await phone.post(ENTRIES, meeting({ alarmTime: '2027-01-04T09:30:00Z' }));
    await phone.post('connections');
    await phone.post('supl/sessions');
    await phone.post('supl/sessions/1/run');
    await end();
  }
  await expect.poll(countRows).toEqual(before);
});

test('a reboot keeps stored data and tokens, and ends what was running', async () => {
  const phone = await server.phone();
  const app = await phone.app('ReadUserData');
  const entry = await phone.post(ENTRIES, meeting());
  await phone.post('connections');
  await phone.post('supl/sessions');
  await phone.skipEvents();

  await phone.post('reboot');

  expect(await app.all(ENTRIES)).toEqual([entry]);
  expect(await phone.all('connections')).toEqual([]);
  expect(await phone.all('supl/sessions')).toEqual([]);
  expect(await phone.heard('types=rebooted,deleteConnection')).toMatchObject([
    { event: 'rebooted' },
    { event: 'deleteConnection', authoritative: false },
  ]);
});

test('a reset returns to the first state and clock, while events count on', async () => {
  const phone = await server.phone({ timeZone: 'Europe/Helsinki' });
  const fresh = await phone.get('snapshot');
  const first = await phone.post(ENTRIES, meeting());
  await phone.advance(3600);

  expect(await phone.post('reset')).toMatchObject({ seq: 2, clock: { now: START } });
  expect(await phone.get('snapshot')).toEqual(fresh);
  expect(await phone.post(ENTRIES, meeting())).toEqual(first);
  expect(await phone.events()).toMatchObject([
    { seq: 1, type: 'changed' },
    { seq: 2, type: 'reset' },
    { seq: 3, type: 'changed' },
  ]);
});

test('the same seed and commands give the same events and ids', async () => {
  async function play(seed) {
    const phone = await server.phone({ seed });
    await phone.post(ENTRIES, meeting({ alarmTime: '2027-01-04T09:01:00Z' }));
    await phone.post('supl/sessions', { service: '2.0' });
    await phone.post('supl/sessions/1/trigger', { numberOfFixes: 3, interval: 60 });
    await phone.advance(300);
    const events = (await phone.events()).map((event) => ({ ...event, deviceId: '' }));
    return { events, state: (await phone.get('snapshot')).state };
  }

  const [first, same, other] = await Promise.all([play(7), play(7), play(8)]);
  expect(same).toEqual(first);
  expect(other.events).not.toEqual(first.events);
});

describe('the world', () => {
  test('a patch merges, and tells only the tester', async () => {
    const phone = await server.phone();
    const app = await phone.app();
    const before = await phone.get('world');

    const after = await phone.world({ position: { latitude: -33.9 } });
    expect(after).toEqual({ ...before, position: { ...before.position, latitude: -33.9 } });
    // The event names `internet` only on a phone that has been without it.
    const { internet: _internet, ...data } = after;
    expect(await phone.events()).toMatchObject([{ type: 'worldChanged', data }]);
    expect(await app.events()).toEqual([]);
  });

  test('a patch that changes nothing says nothing', async () => {
    const phone = await server.phone();
    await phone.world(await phone.get('world'));
    expect(await phone.events()).toEqual([]);
  });

  test.each([
    ['KErrArgument', { position: { latitude: 91 } }],
    ['KErrArgument', { position: { latitude: null } }],
    ['KErrArgument', { wlans: [{ ssid: 'ä'.repeat(17) }] }],
    ['KErrUnderflow', { sim: { imsi: '24405' } }],
  ])('%s for %j', async (code, patch) => {
    await (await server.phone()).refuses(code, 'PATCH', 'world', patch);
  });
});
