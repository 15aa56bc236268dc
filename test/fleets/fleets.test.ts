import { describe, expect, test } from 'vitest';
import { busyPhone } from '../support/busy-phone.js';
import { CALENDAR, event, iCal } from '../support/calendar.js';
import { START } from '../support/client.js';
import { ownServer, SteppedClock, sharedServer, temporaryDatabase } from '../support/server.js';
import { useServer } from '../support/supl.js';

const server = sharedServer();

/** Due north from 60° N, for 1,114 seconds at the default speed. */
function road(points = 2) {
  const coordinates = Array.from({ length: points }, (_item, n) => [
    25,
    60 + (0.1 * n) / (points - 1),
  ]);
  return { type: 'LineString', coordinates };
}

/** Covers the road from about 500 to 610 seconds. */
function tunnel(corners = 4) {
  const east = Array.from({ length: corners - 2 }, (_item, n) => [
    25.01,
    60.045 + (0.01 * n) / (corners - 3),
  ]);
  const ring = [[24.99, 60.045], ...east, [24.99, 60.055], [24.99, 60.045]];
  const properties = { name: 'Tunnel', world: { cellular: { registration: 'noService' } } };
  const feature = {
    type: 'Feature',
    geometry: { type: 'Polygon', coordinates: [ring] },
    properties,
  };
  return { type: 'FeatureCollection', features: [feature] };
}

async function courier(on, { points, corners, ...options } = {}) {
  const phone = await on.phone({ world: { wlans: [] }, ...options });
  await phone.put('world/zones', tunnel(corners));
  await phone.put('world/route', road(points));
  await phone.put('tracker', { interval: 10, noise: 5 });
  return phone;
}

async function fleetOf(on, template, count, fields = {}) {
  const from = Array.isArray(template) ? template.map(({ id }) => id) : template.id;
  const fleet = await on.post('v1/fleets?wait=60', { from, count, ...fields });
  const copies = Array.from({ length: count }, (_item, n) => on.device(`${fleet.id}-${n + 1}`));
  const readAll = (path) => Promise.all(copies.map((copy) => copy.get(path)));
  return { ...fleet, copies, readAll, path: `v1/fleets/${fleet.id}` };
}

const sqlOf = (on, text) => on.running.simulator.engine.db.$client.prepare(text).pluck().get();

describe('copies', () => {
  test('are ordinary devices, numbered and labelled, that start with no event', async () => {
    const [first, second] = [await server.phone(), await server.phone({ timeZone: 'Asia/Tokyo' })];
    await second.advance(60);
    const fleet = await fleetOf(server, [first, second], 3, { id: 'mixed', labels: { run: '7' } });
    expect(fleet).toMatchObject({
      state: 'done',
      result: 'KErrNone',
      count: 3,
      created: 3,
      lag: 0,
    });

    const same = {
      seq: 0,
      labels: { fleet: 'mixed', run: '7' },
      clock: { mode: 'manual', now: START },
    };
    expect(await server.all('v1/devices?label=fleet:mixed')).toMatchObject([
      { id: 'mixed-1', timeZone: 'UTC', ...same },
      { id: 'mixed-2', timeZone: 'Asia/Tokyo', ...same },
      { id: 'mixed-3', timeZone: 'UTC', ...same },
    ]);
    await fleet.copies[1].delete();
    expect(await server.get(fleet.path)).toMatchObject({ created: 3, devices: 2 });
  });

  test("have all of the template's state and future, but not its tokens", async () => {
    const template = await busyPhone(server);
    const app = await template.app('ReadUserData');
    const [copy] = (await fleetOf(server, template, 1)).copies;
    const { state } = await template.get('snapshot');
    const own = ['world', 'supl_sessions', 'timers', 'connections'];
    const copied = (await copy.get('snapshot')).state;
    for (const section of Object.keys(state).filter((name) => !own.includes(name))) {
      expect(copied[section], section).toEqual(state[section]);
    }
    expect(
      (
        await server.send('GET', `v1/devices/${copy.id}`, undefined, {
          authorization: `Bearer ${app.token}`,
        })
      ).status,
    ).toBe(403);

    const futureOf = async (phone) => {
      await phone.skipEvents();
      await phone.advance(86_400);
      return (await phone.events('types=alarm,triggerFired')).map(
        ({ time, type }) => `${time} ${type}`,
      );
    };
    const future = await futureOf(template);
    expect(future).not.toEqual([]);
    // The fix that the template was in the middle of is the copy's last.
    const ownFuture = await futureOf(copy);
    expect(ownFuture).toHaveLength(future.length);
    expect(ownFuture).toEqual(expect.arrayContaining(future.slice(2)));
  });

  test("have their own seeds and IMSIs, which follow from the template's and their numbers", async () => {
    const world = { sim: { imsi: '310410123456789' } };
    const identitiesOf = async (seed, count, fields) => {
      const fleet = await fleetOf(server, await server.phone({ seed, world }), count, fields);
      const worlds = await fleet.readAll('world');
      return (await fleet.readAll()).map(({ seed }, n) => ({ seed, imsi: worlds[n].sim.imsi }));
    };
    const five = await identitiesOf(7, 5);
    expect(new Set(five.flatMap(Object.values)).size).toBe(10);
    expect(five.filter(({ imsi }) => !/^310410\d{9}$/.test(imsi))).toEqual([]);
    expect(await identitiesOf(7, 2, { offset: 3 })).toEqual(five.slice(3));
    expect((await identitiesOf(8, 1))[0].imsi).not.toBe(five[0].imsi);
  });

  test('have had no change of SIM, and keep their IMSI through a reset', async () => {
    const template = await server.phone();
    await template.post('slp-hosts', { address: 'localhost', simChangeRemove: true });
    const [copy] = (await fleetOf(server, template, 1)).copies;
    expect(await copy.all('slp-hosts')).toEqual(await template.all('slp-hosts'));
    const { sim } = await copy.get('world');
    await copy.post('reset');
    expect((await copy.get('world')).sim).toEqual(sim);
  });
});

describe('stagger', () => {
  test('spreads copies over the route and their trackers over the interval, in their zones', async () => {
    const template = await courier(server);
    const fleet = await fleetOf(server, template, 10, { stagger: 1100 });
    const { features } = await server.get(`${fleet.path}/positions`);
    for (const { geometry, properties } of features) {
      const world = await template.get('world');
      expect(geometry.coordinates).toEqual([world.position.longitude, world.position.latitude]);
      expect(properties.bearer).toBe(
        world.cellular.registration === 'noService' ? 'none' : 'wcdma',
      );
      await template.advance(110);
    }
    expect(features.filter(({ properties }) => properties.bearer === 'none')).toMatchObject([
      { id: `${fleet.id}-6` },
    ]);

    expect(await server.post(`${fleet.path}/clock/advance`, { seconds: 10 })).toEqual({
      count: 10,
      now: '2027-01-04T09:00:10Z',
    });
    const logs = await fleet.readAll('events');
    const seconds = logs.map(({ items }) =>
      items.map(({ time }) => new Date(time).getUTCSeconds()),
    );
    expect(seconds).toEqual([[10], [9], [8], [7], [6], [5], [4], [3], [2], [1]]);
    await server.post(`${fleet.path}/clock/advance`, { seconds: 60 });
    expect(await fleet.copies[4].heard('types=zoneEntered,zoneLeft')).toEqual([
      { event: 'zoneEntered', name: 'Tunnel' },
    ]);
    expect(await fleet.copies[5].heard('types=zoneEntered,zoneLeft')).toEqual([
      { event: 'zoneLeft', name: 'Tunnel' },
    ]);
    expect((await server.get(fleet.path)).events).toBe(
      (await fleet.readAll()).reduce((sum, { seq }) => sum + seq, 0),
    );
  });

  test.for(['the built-in SLP', 'a real SLP'])(
    'spreads triggers, each in a session of its own with %s',
    async (kind) => {
      const template = await server.phone();
      await template.post('supl/sessions', { service: '2.0' });
      if (kind === 'a real SLP') {
        const slp = await ownServer({ slpPort: 0 });
        await useServer(template, Number(new URL(slp.running.slpUrls[0]).port));
      }
      await template.post('supl/sessions/1/trigger?wait=60', {
        numberOfFixes: 9,
        interval: 8,
        start: 8,
      });
      const fleet = await fleetOf(server, template, 4, { stagger: 1 });
      await server.post(`${fleet.path}/clock/advance`, { seconds: 16 });

      const seconds = [];
      for (const copy of fleet.copies) {
        const fired = await copy.events('channels=supl');
        seconds.push(fired.map(({ type, time }) => `${type} ${new Date(time).getUTCSeconds()}`));
        const imsi = `${(await copy.get('world')).sim.imsi}f`.replace(/(.)(.)/g, '$2$1');
        const last = (await copy.all('supl/sessions/1/trace')).at(-1);
        expect(JSON.stringify(last).toLowerCase()).toContain(imsi);
      }
      expect(seconds).toEqual(
        [8, 6, 4, 2].map((first) => [`triggerFired ${first}`, `triggerFired ${first + 8}`]),
      );
    },
  );
});

describe('a route and zones', () => {
  const LARGE = { points: 20_000, corners: 5000 };
  const bytesIn = (on) =>
    ['route_legs', 'zone_sheets', 'singletons']
      .map((table) => sqlOf(on, `select total(length(data)) from ${table}`))
      .reduce((sum, bytes) => sum + bytes);

  test('are stored once, however long, and go with the last phone that has them', async () => {
    const own = await ownServer();
    const growthOf = async (options) => {
      const template = await courier(own, options);
      const before = bytesIn(own);
      const fleet = await fleetOf(own, template, 50);
      await expect.poll(() => sqlOf(own, 'select count(*) from hidden_spaces')).toBe(0);
      const growth = bytesIn(own) - before;
      await template.delete();
      await own.delete(fleet.path);
      await expect.poll(() => sqlOf(own, 'select count(*) from hidden_spaces')).toBe(0);
      return growth;
    };
    const empty = bytesIn(own);
    expect(await growthOf(LARGE)).toBeLessThan(1.05 * (await growthOf({})));
    expect([bytesIn(own), sqlOf(own, 'select count(*) from loans')]).toEqual([empty, 0]);
  });

  test("are whole in a copy's snapshot, outlive the template, and are each copy's own to change", async () => {
    const template = await courier(server, { points: 200 });
    const { state } = await template.get('snapshot');
    const large = {
      route: state.route,
      route_legs: state.route_legs,
      zone_sheets: state.zone_sheets,
    };
    const [changed, stopped, kept] = (await fleetOf(server, template, 3)).copies;
    expect((await template.get('snapshot')).state).toEqual(state);
    await template.delete();

    await changed.put('world/route', {
      type: 'LineString',
      coordinates: [
        [10, 50],
        [10, 51],
      ],
    });
    await changed.put('world/zones', tunnel(5));
    await stopped.delete('world/route');
    await stopped.delete('world/zones');
    expect(await changed.get('world/route')).toMatchObject({
      points: 2,
      position: { longitude: 10 },
    });
    expect(await changed.get('world/zones')).toEqual(tunnel(5));
    expect((await stopped.get('snapshot')).state).toMatchObject({
      route: [null],
      route_legs: [],
      zone_sheets: [],
    });

    const [grandchild] = (await fleetOf(server, kept, 1)).copies;
    const snapshot = await grandchild.get('snapshot');
    expect(snapshot.state).toMatchObject(large);
    const restored = await server.phone({ snapshot });
    await restored.advance(550);
    expect(await restored.heard('types=zoneEntered')).toHaveLength(1);
  });
});

describe('a whole fleet', () => {
  test('has a seeded share of its worlds changed, the same each time', async () => {
    const fleet = await fleetOf(server, await server.phone(), 40);
    const offline = async () =>
      (await fleet.readAll('world')).flatMap(({ power }, n) => (power === 'on' ? [] : n));
    const change = (query, power) => server.patch(`${fleet.path}/world?${query}`, { power });

    expect(await change('share=0.3', 'offline')).toEqual({ count: 12 });
    const struck = await offline();
    expect(struck).toHaveLength(12);
    expect(struck.at(-1) - struck[0]).toBeGreaterThan(12);
    expect(await fleet.copies[struck[0]].heard('types=worldChanged')).toMatchObject([
      { power: 'offline' },
    ]);
    await change('share=0.3&seed=other', 'on');
    expect(await offline()).not.toEqual([]);
    await change('share=0.5', 'on');
    expect(await offline()).toEqual([]);
    expect([await change('share=0', 'off'), await change('', 'off')]).toEqual([
      { count: 0 },
      { count: 40 },
    ]);

    const { features } = await server.get(`${fleet.path}/positions?limit=4`);
    expect(features.map(({ id }) => id)).toEqual([1, 11, 21, 31].map((n) => `${fleet.id}-${n}`));
  });

  test('keeps one time while real time passes during the work, and shows its lag', async () => {
    const clock = new SteppedClock();
    const own = await ownServer({}, clock);
    clock.now = () => ++clock.time;
    const fleet = await fleetOf(own, await courier(own), 300, { clock: { mode: 'realtime' } });
    await own.post(`${fleet.path}/clock/advance`, { seconds: 1 });
    const { now } = await own.patch(`${fleet.path}/clock`, { mode: 'manual' });
    const devices = await own.all(`v1/devices?label=fleet:${fleet.id}&limit=1000`);
    expect(new Set(devices.map(({ clock }) => clock.now))).toEqual(new Set([now]));
    expect((await fleet.copies[299].events('types=clockChanged')).at(-1).data).toMatchObject({
      now,
    });

    await own.patch(`${fleet.path}/clock`, { mode: 'realtime' });
    // The scheduler is not told, as if the server were too busy.
    clock.time += 60_000;
    expect((await own.get(fleet.path)).lag).toBeGreaterThan(49);
    clock.pass(0);
    await expect.poll(() => own.get(fleet.path)).toMatchObject({ lag: 0 });
  });

  test('is deleted with its devices, and with no others', async () => {
    const template = await server.phone();
    const fleet = await fleetOf(server, template, 3, { id: 'gone' });
    await server.phone({ id: 'gone-4', labels: { fleet: 'gone' } });
    const socket = await fleet.copies[0].subscribe();
    await server.delete(fleet.path);
    expect(await socket.closed).toBe(4404);
    expect(await server.all('v1/devices?prefix=gone')).toMatchObject([{ id: 'gone-4' }]);
    expect((await server.send('GET', fleet.path)).status).toBe(404);
    await template.get();
  });
});

describe('the copying', () => {
  test('can be cancelled, and what was made stays', async () => {
    const own = await ownServer();
    const started = await own.post('v1/fleets', { id: 'big', from: 'default', count: 100_000 });
    expect(started.state).toBe('running');
    const { state, result, created } = await own.post('v1/fleets/big/cancel');
    expect([state, result]).toEqual(['done', 'KErrCancel']);
    expect(created).toBeLessThan(100_000);
    expect(sqlOf(own, 'select count(*) from devices')).toBe(created + 1);
  });

  test('goes on after a restart, from the template as it was', async () => {
    const db = temporaryDatabase();
    const first = await ownServer({ db, node: 'a' });
    const template = await courier(first, { id: 'van' });
    await first.post('v1/fleets', { id: 'vans', from: 'van', count: 3000, stagger: 1000 });
    await template.delete();
    expect((await first.get('v1/fleets/a.vans')).state).toBe('running');
    await first.close();

    const second = await ownServer({ db, node: 'a' });
    expect(await second.get('v1/fleets/a.vans?wait=100')).toMatchObject({
      result: 'KErrNone',
      devices: 3000,
    });
    expect(await second.device('a.vans-3000').get('world/route')).toMatchObject({ points: 2 });
  });

  test('is refused whole when it cannot be done', async () => {
    const own = await ownServer();
    const large = await own.phone();
    const entries = Array.from({ length: 5001 }, (_item, n) =>
      event(`UID:${n}`, 'DTSTART:20270105T180000Z'),
    );
    await large.post(`${CALENDAR}/import`, iCal(...entries));
    await own.phone({ id: 'taken-2' });
    await fleetOf(own, own.device('default'), 1, { id: 'old' });

    for (const [code, pointer, fields] of [
      ['KErrArgument', '/count', { count: 200_001 }],
      ['KErrArgument', '/from', { from: [] }],
      ['KErrNotFound', '/from', { from: ['default', 'nobody'] }],
      ['KErrTooBig', '/from', { from: ['default', large.id] }],
      ['KErrArgument', '/id', { id: 'x'.repeat(63) }],
      ['KErrAlreadyExists', '/id', { id: 'taken' }],
      ['KErrAlreadyExists', '/id', { id: 'old' }],
      ['KErrArgument', '/now', { clock: { now: '1800-01-01T00:00:00Z' } }],
      ['KErrArgument', '/total', { offset: 5, total: 6 }],
      ['KErrArgument', '/labels', { labels: { fleet: 'other' } }],
    ]) {
      const { body } = await own.send('POST', 'v1/fleets', {
        from: 'default',
        count: 2,
        ...fields,
      });
      expect(body).toMatchObject({ code, errors: [{ pointer }] });
    }
    expect(await own.all('v1/fleets')).toMatchObject([{ id: 'old' }]);
    expect(await own.all('v1/devices')).toHaveLength(4);
    await expect.poll(() => sqlOf(own, 'select count(*) from hidden_spaces')).toBe(0);
  });
});
