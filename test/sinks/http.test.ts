import { Webhook } from 'standardwebhooks';
import { describe, expect, test } from 'vitest';
import { START } from '../support/client.js';
import { ownServer, SteppedClock, sharedServer } from '../support/server.js';
import { addSink, startReceiver, tracked } from '../support/sinks.js';

const SECRET = `whsec_${Buffer.from('twenty-four random bytes').toString('base64')}`;

test('each event from now on is posted as it is logged, signed, with the headers given', async () => {
  const [server, receiver] = [await ownServer(), await startReceiver()];
  const phone = await tracked(server);
  await phone.advance(2);
  await phone.skipEvents();
  const url = `${receiver.url.replace('//', '//me:p%40ss@')}/in?token=hush&v=2`;
  const sink = await addSink(server, { url, secret: SECRET, headers: { 'X-Api-Key': 'quiet' } });
  await phone.advance(3);
  await (await phone.app('NetworkServices')).post('connections', { destinationId: 4097 });

  const shown = await sink.drained();
  const logged = await phone.events();
  expect(logged.length).toBeGreaterThan(3);
  expect(receiver.events()).toEqual(logged);
  for (const { url, text, headers, body } of receiver.requests) {
    expect(url).toBe('/in?token=hush&v=2');
    expect(new Webhook(SECRET).verify(text, headers)).toEqual(body);
    expect(() => new Webhook(SECRET).verify(`${text} `, headers)).toThrow();
    expect(headers).toMatchObject({
      'content-type': 'application/json',
      'x-api-key': 'quiet',
      authorization: `Basic ${btoa('me:p@ss')}`,
    });
  }

  expect(shown).toMatchObject({ delivered: logged.length, dropped: 0, lastError: null });
  const everything = JSON.stringify([
    sink,
    await server.get('v1/sinks'),
    await server.get('metrics'),
  ]);
  expect(everything).not.toMatch(/p%40ss|p@ss|hush|quiet|whsec|dHdlbnR5/);
  expect(everything).toContain(
    `handset_sink_delivered_total{sink=\\"${sink.id}\\"} ${logged.length}`,
  );
});

test('a failure is retried with back-off, as the same message, and holds the next one back', async () => {
  const clock = new SteppedClock();
  const [server, receiver] = [
    await ownServer({ logLevel: 'silent' }, clock),
    await startReceiver(() => 500),
  ];
  const sink = await addSink(server, { url: receiver.url });
  await (await tracked(server)).advance(2);

  const waits = [];
  const failedAt = () =>
    sink.reaches({ lastErrorAt: expect.toSatisfy((at) => Date.parse(at) === clock.time) });
  for (let failures = 0; failures < 8; failures++) {
    await failedAt();
    const before = clock.time;
    // The other thing that waits is the saving of cursors.
    clock.pass(
      failures === 2 ? 0.4 : (Math.min(...[...clock.waits].map(({ at }) => at)) - before) / 1000,
    );
    waits.push(clock.time - before);
  }
  expect(waits).toEqual([100, 200, 400, 800, 1600, 3200, 5000, 5000]);
  expect(await failedAt()).toMatchObject({
    state: 'failing',
    pending: 2,
    lastError: 'The receiver answered 500.',
  });

  receiver.answer = () => 200;
  clock.pass(5);
  expect(await sink.drained()).toMatchObject({ state: 'ok', delivered: 2 });
  const ids = receiver.requests.map(({ headers }) => headers['webhook-id']);
  expect(receiver.requests.map(({ body }) => body.seq)).toEqual([...Array(10).fill(1), 2]);
  expect(new Set(ids.slice(0, 10)).size).toBe(1);
  expect(ids[10]).not.toBe(ids[0]);
});

test('a batch has the events of many devices, and is retried whole under its id', async () => {
  const receiver = await startReceiver(() => (receiver.requests.length === 1 ? 503 : 200));
  const server = await ownServer({ logLevel: 'silent' });
  await server.post('v1/fleets?wait=60', { id: 'f', from: (await tracked(server)).id, count: 30 });
  const sink = await addSink(server, { url: receiver.url, batch: 25 });
  await server.post('v1/fleets/f/clock/advance', { seconds: 3 });

  expect(await sink.drained()).toMatchObject({ delivered: 90 });
  expect(Math.max(...receiver.requests.map(({ body }) => body.length))).toBe(25);
  const [first] = receiver.requests;
  const again = receiver.accepted.filter(
    ({ headers }) => headers['webhook-id'] === first.headers['webhook-id'],
  );
  expect(again.map(({ text }) => text)).toEqual([first.text]);
  expect(
    receiver
      .events()
      .filter(({ deviceId }) => deviceId === 'f-1')
      .map(({ seq }) => seq),
  ).toEqual([1, 2, 3]);
});

test('a template and the URL take placeholders, escaped for where they land', async () => {
  const [server, receiver] = [await ownServer(), await startReceiver()];
  const sink = await addSink(server, {
    url: `${receiver.url}/{data.wlans.0.ssid}/ä?id={deviceId}&lat={data.position.latitude}&s={data.wlans.1.ssid}`,
    types: ['worldChanged'],
    template: {
      at: ['{data.position.latitude}', '{unixTime}', 7, null],
      text: '{deviceId} {{at}} {time}: {data.wlans.1.ssid}',
      '{type}': { lan: '{data.lan}', missing: '{appId}' },
    },
  });
  const phone = await server.phone({ id: 'van' });
  await phone.world({ wlans: [{ ssid: '..' }, { ssid: '"@x/?a=1&b #{seq}' }] });

  await sink.reaches({ delivered: 1 });
  expect(receiver.requests).toMatchObject([
    {
      url: '/%2E%2E/%C3%A4?id=van&lat=60.1699&s=%22%40x%2F%3Fa%3D1%26b%20%23%7Bseq%7D',
      body: {
        at: [60.1699, Date.parse(START) / 1000, 7, null],
        text: `van {at} ${START}: "@x/?a=1&b #{seq}`,
        worldChanged: { lan: { pluggedIn: false }, missing: null },
      },
    },
  ]);
});

test('a redirect is a failure, and is not followed', async () => {
  const [server, elsewhere] = [await ownServer({ logLevel: 'silent' }), await startReceiver()];
  const receiver = await startReceiver((_request, response) => {
    response.setHeader('location', elsewhere.url);
    return 307;
  });
  const sink = await addSink(server, { url: receiver.url });
  await (await tracked(server)).advance(1);
  await sink.reaches({ pending: 1, lastError: 'The receiver answered 307.' });
  expect(elsewhere.requests).toEqual([]);
});

describe('a bad sink is refused whole', () => {
  const server = sharedServer();
  // No event happens on this server, so nothing would be dialled even if one were accepted.
  const http = 'http://me:hush@127.0.0.1:1';
  const nested = (depth) => (depth === 0 ? 1 : [nested(depth - 1)]);

  test.each([
    ['url', { url: 'ftp://me:hush@127.0.0.1' }],
    ['url', { url: 'http://me:hush@' }],
    ['url', { url: 'http://{deviceId}.localhost/' }],
    ['url', { url: `${http}{deviceId}` }],
    ['url', { url: `${http}/{device}` }],
    ['url', { url: 'mqtt://me:hush@127.0.0.1:1/topic' }],
    ['batch', { url: `${http}/{deviceId}`, batch: 2 }],
    ['topic', { url: http, topic: 'a' }],
    ['topic', { url: 'mqtt://127.0.0.1:1', topic: 'a/#' }],
    ['secret', { url: 'nats://127.0.0.1:1', secret: 'hush' }],
    ['subject', { url: 'nats://127.0.0.1:1', subject: 'a..{type}' }],
    ['secret', { url: http, secret: 'whsec_hush!' }],
    ['headers', { url: http, headers: { Host: 'hush' } }],
    ['headers', { url: http, headers: { a: 'hush\r\nb: c' } }],
    ['ca', { url: http, ca: 'hush' }],
    ['label', { url: http, label: 'fleet' }],
    ['channels', { url: http, channels: 'trackers' }],
    ['types', { url: http, channels: ['tracker'], types: ['alarm'] }],
    ['template', { url: http, template: { a: '{data.position.lat}' } }],
    ['template', { url: http, types: 'alarm', template: { a: '{data.position}' } }],
    ['template', { url: http, template: { a: '{constructor}' } }],
    ['template', { url: http, template: nested(17) }],
    ['template', { url: http, template: ['x'.repeat(20_000)] }],
    ['template', { url: http, template: ['{seq}'.repeat(201)] }],
  ])('for its %s, case %#', async (field, settings) => {
    const { status, body } = await server.send('POST', 'v1/sinks', settings);
    expect([status, body.errors[0].pointer]).toEqual([400, `/${field}`]);
    expect(JSON.stringify(body)).not.toContain('hush');
    expect(await server.all('v1/sinks')).toEqual([]);
  });

  test('if the outbound policy forbids its address', async () => {
    const { body } = await server.send('POST', 'v1/sinks', { url: server.base });
    expect(body).toMatchObject({
      code: 'KErrAccessDenied',
      detail: expect.stringContaining('this server itself'),
    });
  });

  test('past the limit, or with an id that is taken', async () => {
    const own = await ownServer();
    await Promise.all(
      Array.from({ length: 32 }, (_item, n) => own.post('v1/sinks', { id: `s${n}`, url: http })),
    );
    expect((await own.send('POST', 'v1/sinks', { id: 's1', url: http })).body.code).toBe(
      'KErrAlreadyExists',
    );
    expect((await own.send('POST', 'v1/sinks', { url: http })).body.code).toBe('KErrOverflow');
    expect(await own.all('v1/sinks?limit=10')).toHaveLength(32);
  });
});
