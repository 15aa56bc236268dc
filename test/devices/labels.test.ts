import { describe, expect, test } from 'vitest';
import { ownServer, SteppedClock, sharedServer, temporaryDatabase } from '../support/server.js';

const server = sharedServer();

async function idsOf(on, query = '') {
  const devices = await on.all(`v1/devices?${query}`);
  return devices.map(({ id }) => id);
}

describe('a world given at creation', () => {
  const world = { sim: { imsi: '244051234567890' }, cellular: { mode: 'gsm' }, wlans: [] };

  test('is where the phone starts, with no event, and what a reset returns to', async () => {
    const phone = await server.phone({ world });
    expect(await phone.get('world')).toMatchObject(world);
    expect(await phone.events()).toEqual([]);
    const hosts = await phone.all('slp-hosts');
    expect(hosts.map(({ address }) => address)).toEqual([expect.stringContaining('mnc005.mcc244')]);

    await phone.world({ cellular: { mode: 'wcdma' } });
    await phone.post('reset');
    expect(await phone.get('world')).toMatchObject(world);
  });

  test('adjusts a snapshot', async () => {
    const snapshot = await (await server.phone()).get('snapshot');
    const phone = await server.phone({ snapshot, world, labels: { a: 'b' } });
    expect(await phone.get('world')).toMatchObject(world);
    expect(await phone.get()).toMatchObject({ seq: 0, labels: { a: 'b' } });
  });

  test('makes no device if it is refused', async () => {
    const reply = await server.send('POST', 'v1/devices', {
      id: 'short',
      world: { sim: { imsi: '1' } },
    });
    expect(reply.body.code).toBe('KErrUnderflow');
    expect(await idsOf(server, 'prefix=short')).toEqual([]);
  });
});

describe('labels', () => {
  test('are merged by a patch, which causes no event, and outlive a reset', async () => {
    const phone = await server.phone({ labels: { team: 'maps', run: '7' } });
    const { labels } = await phone.patch('', { labels: { run: null, url: 'http://a:1' } });
    expect(labels).toEqual({ team: 'maps', url: 'http://a:1' });
    expect(await phone.events()).toEqual([]);
    expect((await phone.post('reset')).labels).toEqual(labels);
    expect(await idsOf(server, 'label=url:http://a:1')).toEqual([phone.id]);
    expect(await idsOf(server, 'label=run:7')).toEqual([]);
  });

  test('are refused with a bad key, or past their number', async () => {
    const many = Object.fromEntries(Array.from({ length: 32 }, (_item, n) => [`k${n}`, '']));
    const phone = await server.phone({ labels: many });
    for (const labels of [{ 'a:b': 'c' }, { '': 'c' }, { k0: 1 }, { more: 'x' }]) {
      await phone.refuses('KErrArgument', 'PATCH', '', { labels });
    }
  });

  test('and prefixes find devices, page by page, and delete them', async () => {
    const own = await ownServer();
    for (const id of ['a', 'a-1', 'a_2', 'ab', 'b']) {
      await own.phone({ id, labels: { odd: String(id.length % 2) } });
    }
    expect(await idsOf(own, 'prefix=a&limit=1')).toEqual(['a', 'a-1', 'a_2', 'ab']);
    expect(await idsOf(own, 'prefix=a_')).toEqual(['a_2']);
    expect(await idsOf(own, 'label=odd:1&limit=2')).toEqual(['a', 'a-1', 'a_2', 'b']);
    expect(await idsOf(own, 'label=odd:1&prefix=b')).toEqual(['b']);

    for (const query of ['', '?prefix=', '?label=odd', '?label=']) {
      expect((await own.send('DELETE', `v1/devices${query}`)).status).toBe(400);
    }
    const socket = await own.device('b').subscribe();
    expect(await own.delete('v1/devices?label=odd:1')).toEqual({ deleted: 4 });
    expect(await socket.closed).toBe(4404);
    expect(await idsOf(own)).toEqual(['ab', 'default']);
    expect((await (await own.phone({ id: 'b' })).get()).labels).toEqual({});
    expect(await idsOf(own, 'label=odd:1')).toEqual([]);
  });
});

describe('a ttl', () => {
  test('deletes the device in real time, unless it is renewed or lifted', async () => {
    const clock = new SteppedClock();
    const own = await ownServer({ heartbeat: 3600 }, clock);
    const [brief, renewed, lifted] = await Promise.all(
      ['brief', 'renewed', 'lifted'].map((id) => own.phone({ id, ttl: 60 })),
    );
    expect(await brief.get()).toMatchObject({
      createdAt: '2030-01-01T00:00:00Z',
      expiresAt: '2030-01-01T00:01:00Z',
    });
    await brief.advance(3600);

    clock.pass(30);
    expect((await renewed.patch('', { ttl: 60 })).expiresAt).toBe('2030-01-01T00:01:30Z');
    expect((await lifted.patch('', { ttl: null })).expiresAt).toBe(null);
    const socket = await brief.subscribe();
    clock.pass(30);
    expect(await socket.closed).toBe(4404);
    expect(await idsOf(own)).toEqual(['default', 'lifted', 'renewed']);
    clock.pass(30);
    await expect.poll(() => idsOf(own)).toEqual(['default', 'lifted']);
  });

  test('runs on across a restart', async () => {
    const [clock, db] = [new SteppedClock(), temporaryDatabase()];
    const first = await ownServer({ db }, clock);
    await first.phone({ id: 'sooner', ttl: 10 });
    await first.phone({ id: 'later', ttl: 20 });
    await first.close();

    clock.pass(15);
    const second = await ownServer({ db }, clock);
    expect(await idsOf(second)).toEqual(['default', 'later']);
    clock.pass(5);
    await expect.poll(() => idsOf(second)).toEqual(['default']);
  });
});

test('with a node name, every id begins with it', async () => {
  const own = await ownServer({ node: 'east' });
  const { id: generated } = await own.phone();
  await own.phone({ id: 'van' });
  await own.phone({ id: 'east.bus' });
  expect(generated).toMatch(/^east\.phone-/);
  expect(await idsOf(own)).toEqual(['east.bus', 'east.default', generated, 'east.van']);

  const { body } = await own.send('POST', 'v1/devices', { id: 'x'.repeat(60) });
  expect(body.errors).toMatchObject([{ pointer: '/id' }]);
});
