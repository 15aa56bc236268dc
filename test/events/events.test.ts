import { once } from 'node:events';
import { describe, expect, test } from 'vitest';
import { ENTRIES, meeting, TICKER } from '../support/calendar.js';
import { START } from '../support/client.js';
import { ownServer, SteppedClock, sharedServer } from '../support/server.js';
import { openSocket } from '../support/socket.js';

const server = sharedServer();

const seqs = (events) => events.map(({ seq }) => seq);
const range = (first, last) =>
  Array.from({ length: last - first + 1 }, (_item, index) => first + index);

async function addEntries(phone, count) {
  await Promise.all(range(1, count).map(() => phone.post(ENTRIES, meeting())));
}

describe('a socket', () => {
  test('greets with its cursor, then sends what happens from now on', async () => {
    const phone = await server.phone();
    await addEntries(phone, 2);
    const subscription = await phone.subscribe();
    const accessory = await phone.post('accessories', { preset: 'tty' });

    expect(subscription.greeting).toEqual({ type: 'subscribed', seq: 2 });
    expect(await subscription.next()).toEqual({
      seq: 3,
      deviceId: phone.id,
      time: START,
      channel: 'accessories',
      type: 'connected',
      data: accessory,
    });
  });

  test('resumes with no gap and no repeat while events keep coming', async () => {
    const phone = await server.phone();
    await addEntries(phone, 300);
    const writing = addEntries(phone, 200);
    const subscription = await phone.subscribe('after=10');
    await writing;

    expect(subscription.greeting.seq).toBe(10);
    expect(seqs(await subscription.take(490))).toEqual(range(11, 500));
  });

  test('takes only the channels and types asked for', async () => {
    const phone = await server.phone();
    const subscription = await phone.subscribe(
      'channels=accessories,connmon&types=disconnected,createConnection',
    );
    await addEntries(phone, 1);
    const { id } = await phone.post('accessories', { preset: 'tty' });
    await phone.post('connections');
    await phone.delete(`accessories/${id}`);

    expect(await subscription.take(2)).toMatchObject([
      { type: 'createConnection' },
      { type: 'disconnected' },
    ]);
  });

  test("the tester's stays open through a reboot, a reset and a restore", async () => {
    const phone = await server.phone();
    const subscription = await phone.subscribe();
    await phone.post('reboot');
    await phone.post('reset');
    await phone.put('snapshot', await phone.get('snapshot'));

    expect(await subscription.take(3)).toMatchObject([
      { seq: 1, type: 'rebooted' },
      { seq: 2, type: 'reset' },
      { seq: 3, type: 'restored' },
    ]);
  });

  test.each([
    ['after=1', 'has not happened'],
    ['channels=calender', 'Did you mean "calendar"?'],
    ['types=conected', 'Did you mean "connected"?'],
    ['chanels=supl', 'Did you mean "channels"?'],
  ])('with %s gets a problem and 4400, as a list gets 400', async (query, detail) => {
    const phone = await server.phone();
    const subscription = await phone.subscribe(query);

    expect(subscription.greeting).toMatchObject({ type: 'problem', status: 400 });
    expect(subscription.greeting.detail).toContain(detail);
    expect(await subscription.closed).toBe(4400);
    await phone.refuses('KErrArgument', 'GET', `events?${query}`);
  });

  test('to an unknown device is refused before the upgrade', async () => {
    await expect(server.device('nobody').subscribe()).rejects.toThrow('404');
  });

  test('in a crowd gets every event in order, and then its closing', async () => {
    const phone = await server.phone();
    const crowd = await Promise.all(range(1, 250).map(() => phone.subscribe()));
    for (const _ of range(1, 5)) {
      await phone.post(ENTRIES, meeting());
    }
    await phone.delete();

    for (const subscription of crowd) {
      expect(seqs(await subscription.rest())).toEqual(range(1, 5));
      expect(await subscription.closed).toBe(4404);
    }
  });

  test('on another route is refused before the upgrade too', async () => {
    await expect(openSocket(server.device('default').url('clock'))).rejects.toThrow('400');
  });

  test('that is spoken to says that commands go over REST, and goes on', async () => {
    const phone = await server.phone();
    const subscription = await phone.subscribe();
    subscription.socket.send('{"do": "something"}');
    expect(await subscription.next()).toMatchObject({ type: 'problem', code: 'KErrNotSupported' });

    await addEntries(phone, 1);
    expect(await subscription.next()).toMatchObject({ seq: 1 });
  });

  test('is pinged, and dropped if it has not answered by the next ping', async () => {
    const time = new SteppedClock();
    const phone = await (await ownServer({ heartbeat: 30 }, time)).phone();
    const alive = await phone.subscribe();
    const dead = await phone.subscribe('', { autoPong: false });

    time.pass(30);
    await once(alive.socket, 'ping');
    // The server answers in order, so by its answer to this it has seen the pong.
    alive.socket.send('');
    await alive.next();
    time.pass(30);

    expect(await dead.closed).toBe(1006);
    await addEntries(phone, 1);
    expect(await alive.next()).toMatchObject({ seq: 1 });
  });
});

describe('a list', () => {
  test('starts from the oldest event, in pages, and says where to go on from', async () => {
    const phone = await server.phone();
    await addEntries(phone, 3);
    await phone.post('accessories', { preset: 'tty' });
    await addEntries(phone, 1);

    expect(seqs(await phone.all('events?limit=2'))).toEqual([1, 2, 3, 4, 5]);
    expect(await phone.get('events?after=1&limit=2')).toMatchObject({
      items: [{ seq: 2 }, { seq: 3 }],
      seq: 3,
    });
    expect(await phone.get('events?channels=accessories')).toMatchObject({
      items: [{ seq: 4 }],
      next: null,
      seq: 5,
    });
  });

  test('with `wait` is held until an event matches', async () => {
    const time = new SteppedClock();
    const phone = await (await ownServer({}, time)).phone();
    const poll = phone.get('events?channels=accessories&wait=30');
    await time.nextWait();

    await addEntries(phone, 1);
    await phone.post('accessories', { preset: 'tty' });
    expect(await poll).toMatchObject({ items: [{ seq: 2, type: 'connected' }] });
  });

  test('with `wait` comes back empty when the time is up, or the server stops', async () => {
    const time = new SteppedClock();
    const own = await ownServer({}, time);
    const phone = await own.phone();

    for (const end of [() => time.pass(30), own.close]) {
      const poll = phone.get('events?wait=30');
      await time.nextWait();
      await end();
      expect(await poll).toEqual({ items: [], next: null, seq: 0 });
    }
  });
});

describe('retention', () => {
  test('is per channel, and only a cursor that would miss events gets 410', async () => {
    const phone = await (await ownServer({ eventRetention: 5 })).phone();
    await phone.post('accessories', { preset: 'tty' });
    await addEntries(phone, 8);

    expect(seqs(await phone.all('events?limit=1'))).toEqual([1, 5, 6, 7, 8, 9]);
    expect(seqs(await phone.all('events?after=4'))).toEqual([5, 6, 7, 8, 9]);
    expect(seqs(await phone.all('events?after=0&channels=accessories'))).toEqual([1]);
    expect(await phone.refuses('KErrNotFound', 'GET', 'events?after=3')).toMatchObject({
      status: 410,
    });

    const subscription = await phone.subscribe('after=3');
    expect(subscription.greeting).toMatchObject({ type: 'problem', status: 410 });
    expect(await subscription.closed).toBe(4410);
  });

  /** Alarms of 20 kB each, so that a socket that is not read soon fills every buffer on its way. */
  async function stalledSubscriber(eventRetention) {
    const time = new SteppedClock();
    const phone = await (await ownServer({ eventRetention }, time)).phone();
    await phone.post(ENTRIES, { ...TICKER, summary: 'x'.repeat(20_000) });
    await phone.advance(59);
    const subscription = await phone.subscribe();
    subscription.socket.pause();
    await phone.advance(2000);
    return { time, phone, subscription };
  }

  test('spares a subscriber that is behind but keeping up', async () => {
    const { subscription } = await stalledSubscriber(10);
    subscription.socket.resume();
    expect(seqs(await subscription.take(2000))).toEqual(range(2, 2001));
  });

  test('passes one that has stopped reading, which then gets 410 and never a gap', async () => {
    const { time, phone, subscription } = await stalledSubscriber(10);
    time.pass(10);
    await phone.advance(1);
    subscription.socket.resume();

    const messages = await subscription.rest();
    expect(messages.pop()).toMatchObject({ type: 'problem', status: 410 });
    expect(messages.length).toBeLessThan(1500);
    expect(seqs(messages)).toEqual(range(2, messages.length + 1));
    expect(await subscription.closed).toBe(4410);
  });
});
