// Which events a sink gets, and what happens to them while its receiver does not take them.
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { ownServer, temporaryDatabase } from '../support/server.js';
import { addSink, firstArrivals, startReceiver, tracked } from '../support/sinks.js';

const QUIET = { logLevel: 'silent' };

function rowsOf(server, table) {
  const { $client } = server.running.simulator.engine.db;
  return $client.prepare(`select count(*) from ${table}`).pluck().get();
}

test('an event is delivered if its device had the label when it happened', async () => {
  const db = temporaryDatabase();
  const [first, receiver] = [await ownServer({ db, ...QUIET }), await startReceiver(() => 503)];
  const { id } = await addSink(first, {
    url: receiver.url,
    label: 'shift:on',
    channels: 'tracker',
  });
  const phone = await tracked(first, { id: 'van' });
  await (await tracked(first, { labels: { shift: 'off' } })).advance(5);
  for (const shift of [null, 'on', 'off', 'on', null]) {
    await phone.patch('', { labels: { shift } });
    await phone.advance(2);
  }
  await first.device('van').patch('', { labels: { shift: 'on' } });
  await phone.post('accessories', { preset: 'tty' });
  expect(await first.get(`v1/sinks/${id}`)).toMatchObject({ pending: 4 });
  await first.close();

  receiver.answer = () => 200;
  const second = await ownServer({ db });
  await expect.poll(() => second.get(`v1/sinks/${id}`)).toMatchObject({ pending: 0, delivered: 4 });
  expect(firstArrivals(receiver.events())).toEqual({ van: [3, 4, 7, 8] });
});

test('a dead sink holds up no other, and a device that is turned down holds up no other', async () => {
  const server = await ownServer(QUIET);
  const silent = await startReceiver(() => new Promise(() => {}));
  const picky = await startReceiver(({ body }) => (body.deviceId === 'f-20' ? 200 : 404));
  const dead = await addSink(server, { url: silent.url });
  const alive = await addSink(server, { url: picky.url, concurrency: 2 });
  await server.post('v1/fleets?wait=60', { id: 'f', from: (await tracked(server)).id, count: 20 });
  await server.post('v1/fleets/f/clock/advance', { seconds: 5 });

  await alive.reaches({ delivered: 5, pending: 95 });
  expect(await dead.read()).toMatchObject({ delivered: 0, pending: 100 });
});

test('the events of a deleted device are still delivered, also after a restart, and then swept', async () => {
  const db = temporaryDatabase();
  const [first, receiver] = [await ownServer({ db, ...QUIET }), await startReceiver(() => 500)];
  const { id } = await addSink(first, { url: receiver.url });
  const never = await addSink(first, { url: (await startReceiver(() => 500)).url });
  for (const seconds of [3, 2]) {
    const phone = await tracked(first, { id: 'van' });
    await phone.advance(seconds);
    await phone.delete();
  }
  await first.close();

  receiver.answer = () => 200;
  const second = await ownServer({ db, ...QUIET });
  await expect.poll(() => second.get(`v1/sinks/${id}`)).toMatchObject({ pending: 0, delivered: 5 });
  expect(new Set(receiver.accepted.map(({ headers }) => headers['webhook-id'])).size).toBe(5);
  expect(rowsOf(second, 'events')).toBe(5);
  await second.delete(`v1/sinks/${never.id}`);
  await expect.poll(() => rowsOf(second, 'events') + rowsOf(second, 'sink_cursors')).toBe(0);
});

test('a clean restart repeats nothing, and --sink keeps its place even when its URL changes', async () => {
  const db = temporaryDatabase();
  const [old, moved] = [await startReceiver(), await startReceiver()];
  const first = await ownServer({ db, sink: old.url, ...QUIET });
  const phone = await tracked(first, { id: 'van' });
  await phone.advance(2);
  await expect.poll(() => first.all('v1/sinks')).toMatchObject([{ delivered: 2 }]);
  old.answer = () => 500;
  await phone.advance(1);
  await first.close();

  const second = await ownServer({ db, sink: moved.url });
  await expect.poll(() => second.all('v1/sinks')).toMatchObject([{ delivered: 3, url: moved.url }]);
  expect(moved.events().map(({ seq }) => seq)).toEqual([3]);
  await second.close();
  expect(await (await ownServer({ db, ...QUIET })).all('v1/sinks')).toEqual([]);
  await expect(ownServer({ sink: 'smtp://me:hush@localhost' })).rejects.toThrow(
    /^--sink: (?!.*hush)/,
  );
});

describe('pruning', () => {
  test('waits for a sink from its very first event, and goes on once it has delivered', async () => {
    const server = await ownServer({ eventRetention: 5, ...QUIET });
    const receiver = await startReceiver(() => 500);
    const sink = await addSink(server, { url: receiver.url, batch: 100 });
    const phone = await tracked(server);
    await phone.advance(300);
    expect(rowsOf(server, 'events')).toBe(300);

    receiver.answer = () => 200;
    expect(await sink.drained()).toMatchObject({ delivered: 300, dropped: 0 });
    await expect
      .poll(() =>
        phone
          .advance(0)
          .then(() => phone.advance(1))
          .then(() => rowsOf(server, 'events')),
      )
      .toBeLessThan(300);
  });

  test('waits for 100,000 events, and what is lost past those is counted and logged', async () => {
    const log = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
    onTestFinished(() => log.mockRestore());
    const server = await ownServer({ eventRetention: 10, logLevel: 'warn' });
    const receiver = await startReceiver(() => 500);
    const sink = await addSink(server, { url: receiver.url, batch: 1000, template: '{seq}' });
    await (await tracked(server)).advance(130_000);

    // The oldest are safe in memory, so the gap comes after those.
    const { pending, dropped } = await sink.read();
    expect(dropped).toBeGreaterThan(0);
    expect(pending).toBeGreaterThanOrEqual(100_010);
    expect(pending + dropped).toBe(130_000);
    expect(String(log.mock.calls)).toMatch(/dropped \d+ events. They were pruned/);

    receiver.answer = () => 200;
    expect(await sink.drained()).toMatchObject({ delivered: pending, dropped });
    const seqs = receiver.events();
    expect([seqs.length, seqs.at(-1)]).toEqual([pending, 130_000]);
    expect(seqs.every((seq, index) => index === 0 || seq > seqs[index - 1])).toBe(true);
  });
});

describe('over the phone', () => {
  const NO_SERVICE = { cellular: { registration: 'noService' } };
  const seqsAt = (receiver) => receiver.events().map(({ seq }) => seq);

  async function courier(receiver) {
    const server = await ownServer(QUIET);
    const sink = await addSink(server, { url: receiver.url, overPhone: true, types: 'fix' });
    return { sink, server, phone: await tracked(server, { world: { wlans: [] } }) };
  }

  test.each([
    ['without coverage', NO_SERVICE, { cellular: { registration: 'homeNetwork' } }],
    ['on a silent network', { internet: 'silent' }, { internet: 'reachable' }],
  ])(
    'events wait %s, then go with their own times, and count on the connection',
    async (_name, cut, mend) => {
      const receiver = await startReceiver();
      const { sink, phone, server } = await courier(receiver);
      const direct = await addSink(server, { url: (await startReceiver()).url, types: 'fix' });
      await phone.world(cut);
      await phone.advance(10);
      await direct.reaches({ delivered: 10 });
      expect(await sink.read()).toMatchObject({ delivered: 0, pending: 10, lastError: null });

      await phone.world(mend);
      await sink.drained();
      expect(receiver.events()).toEqual(await phone.events('types=fix'));
      const bytes = receiver.requests.reduce(
        (sum, { url, text }) => sum + url.length + text.length,
        0,
      );
      expect(await phone.all('connections')).toMatchObject([{ uplinkData: bytes }]);
    },
  );

  test('an advance that ends in a tunnel delivers what happened before it', async () => {
    const receiver = await startReceiver();
    const { sink, phone } = await courier(receiver);
    const line = {
      type: 'LineString',
      coordinates: [
        [25, 60],
        [25, 60.01],
      ],
    };
    const geometry = { type: 'Point', coordinates: [25, 60.005] };
    const tunnel = {
      type: 'Feature',
      geometry,
      properties: { name: 'Tunnel', radius: 200, world: NO_SERVICE },
    };
    await phone.put('world/zones', { type: 'FeatureCollection', features: [tunnel] });
    await phone.put('world/route?speed=10', line);
    await phone.advance(50);

    const logged = await phone.events('types=fix,zoneEntered');
    const before = logged.findIndex(({ type }) => type === 'zoneEntered');
    await sink.reaches({ delivered: before, pending: 50 - before });
    expect(before).toBe(35);
    await phone.advance(50);
    expect(await sink.drained()).toMatchObject({ delivered: 100 });
    expect(seqsAt(receiver)).toEqual(seqsAt(receiver).toSorted((a, b) => a - b));
  });

  test('a retry waits for coverage too, and what a deleted phone never sent is dropped', async () => {
    const receiver = await startReceiver(() => 500);
    const { sink, phone } = await courier(receiver);
    await phone.advance(1);
    await sink.reaches({ state: 'failing' });
    await phone.world(NO_SERVICE);
    await phone.advance(2);
    await phone.delete();
    expect(await sink.drained()).toMatchObject({ delivered: 0, dropped: 3, state: 'ok' });
  });
});
