// Server-sent events, and the stream of all devices.
import { on, once } from 'node:events';
import { get } from 'node:http';
import { EventSource } from 'eventsource';
import { describe, expect, onTestFinished, test } from 'vitest';
import { agent } from '../support/client.js';
import { ownServer, sharedServer, temporaryDatabase } from '../support/server.js';
import { tracked } from '../support/sinks.js';
import { openSocket } from '../support/socket.js';

const server = sharedServer();
const ACCEPT = { accept: 'text/event-stream' };

/** Read by the `eventsource` package, which reconnects by itself. */
async function openEventSource(url) {
  const source = new EventSource(url);
  onTestFinished(() => source.close());
  const messages = on(source, 'message');
  const [{ data }] = await once(source, 'subscribed');

  async function take(count) {
    const taken = [];
    while (taken.length < count) {
      taken.push(JSON.parse((await messages.next()).value[0].data));
    }
    return taken;
  }
  return { source, take, greeting: JSON.parse(data) };
}

describe("one device's server-sent events", () => {
  test('are filtered like a socket, and say why they end', async () => {
    const phone = await tracked(server);
    const stream = await openEventSource(phone.url('events?channels=accessories'));
    expect(stream.greeting).toEqual({ type: 'subscribed', seq: 0 });
    await phone.advance(2);
    await phone.post('accessories', { preset: 'tty' });
    expect(await stream.take(1)).toEqual(await phone.events('channels=accessories'));

    const [[{ data }]] = await Promise.all([once(stream.source, 'closed'), phone.delete()]);
    expect(JSON.parse(data)).toMatchObject({ code: 4404 });
  });

  test('resume from Last-Event-ID after a restart, with no gap and no repeat', async () => {
    const db = temporaryDatabase();
    const first = await ownServer({ db });
    const phone = await tracked(first);
    const stream = await openEventSource(phone.url('events?after=0'));
    await phone.advance(2);
    await stream.take(2);
    await first.close();
    // The next server has the same port, and the client may not know yet that its socket is dead.
    agent.destroy();

    const second = await ownServer({ db, port: Number(new URL(first.base).port) });
    await second.device(phone.id).advance(3000);
    const seqs = (await stream.take(3000)).map(({ seq }) => seq);
    expect(seqs).toEqual(Array.from({ length: 3000 }, (_item, index) => index + 3));
  });

  test('are refused as a list would be', async () => {
    const own = await ownServer({ eventRetention: 1 });
    const phone = await tracked(own);
    await phone.advance(5);
    const statusOf = async (last) =>
      (await phone.send('GET', 'events', undefined, { ...ACCEPT, 'last-event-id': last })).status;
    expect(await Promise.all(['1', '99', 'soon'].map(statusOf))).toEqual([410, 400, 400]);
  });
});

describe("all devices' events", () => {
  test.each([
    ['a WebSocket', openSocket],
    ['server-sent events', openEventSource],
  ])('come over %s, filtered, each device in order', async (name, open) => {
    const labels = { over: name };
    const early = await tracked(server, { labels });
    await early.advance(1);
    await early.skipEvents();
    const stream = await open(
      server.url(`v1/events?label=over:${encodeURIComponent(name)}&types=fix`),
    );
    expect(stream.greeting).toEqual({ type: 'subscribed' });

    const [late, stranger] = [await tracked(server, { labels }), await tracked(server)];
    await stranger.advance(5);
    await late.post('accessories', { preset: 'tty' });
    await Promise.all([early.advance(500), late.advance(500)]);
    const heard = await stream.take(1000);
    for (const phone of [early, late]) {
      expect(heard.filter(({ deviceId }) => deviceId === phone.id)).toEqual(
        await phone.events('types=fix'),
      );
    }
  });

  test('end with a reason, and with no gap before it, for a reader that has stopped', async () => {
    const own = await ownServer();
    const phone = await own.phone();
    const socket = await openSocket(own.url('v1/events'));
    const [response] = await once(get(own.url('v1/events'), { headers: ACCEPT }), 'response');
    socket.socket.pause();

    // Each of these has about 30 kB, and the system's own buffers take a few megabytes.
    await phone.world({
      wlans: Array.from({ length: 200 }, (_item, n) => ({ ssid: `${n}`.repeat(10) })),
    });
    for (let round = 0; round < 8; round++) {
      await Promise.all(
        Array.from({ length: 100 }, (_item, n) =>
          phone.world({ position: { altitude: 100 * round + n } }),
        ),
      );
    }
    socket.socket.resume();
    const text = Buffer.concat(await response.toArray()).toString();
    const sent = [...text.matchAll(/^data: (.*)/gm)].slice(1).map(([, data]) => JSON.parse(data));

    for (const messages of [await socket.rest(), sent]) {
      expect(messages.pop()).toMatchObject({ type: 'problem', code: 'KErrOverflow' });
      expect(messages.map(({ seq }) => seq)).toEqual(messages.map((_message, index) => index + 1));
    }
    expect(await socket.closed).toBe(4409);
  });

  test('refuse a plain request and a bad filter, and close at a shutdown', async () => {
    const own = await ownServer();
    expect((await own.send('GET', 'v1/events')).body.detail).toContain('text/event-stream');
    expect(
      (await own.send('GET', 'v1/events?types=fixx', undefined, ACCEPT)).body.detail,
    ).toContain('"fix"');
    expect(await (await openSocket(own.url('v1/events?label=x'))).closed).toBe(4400);
    const socket = await openSocket(own.url('v1/events'));
    await own.close();
    expect(await socket.closed).toBe(1001);
  });
});
