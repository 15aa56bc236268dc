import { once } from 'node:events';
import { createServer } from 'node:http';
import { createServer as createSecureServer } from 'node:https';
import { connect, createServer as createTcpServer } from 'node:net';
import { buffer, text } from 'node:stream/consumers';
import { setImmediate } from 'node:timers/promises';
import supertest from 'supertest';
import { describe, expect, onTestFinished, test } from 'vitest';
import { loopbackCertificate } from '../support/certificate.js';
import { setAttribute, told } from '../support/connectivity.js';
import { counter, curlThrough, echo, listening, tunnel, withProxy } from '../support/proxy.js';
import { SteppedClock } from '../support/server.js';

describe('with curl', () => {
  test('a plain request arrives whole, without the credentials, and its reply comes back whole', async (context) => {
    const { phone, proxy } = await withProxy();
    const address = await listening(createServer(echo));
    const curl = curlThrough(context, proxy, `${phone.id}:anything`);
    const headers = [
      'Authorization: Bearer mine',
      'Connection: X-Hop',
      'X-Hop: 1',
      'Transfer-Encoding: chunked',
    ].flatMap((header) => ['-H', header]);

    const { body } = await curl(
      '--include',
      '--path-as-is',
      '-X',
      'DELETE',
      '-d',
      'ä=1',
      ...headers,
      `http://${address}/a/../b?q=%20`,
    );
    const [head, json] = body.split('\r\n\r\n');
    const seen = JSON.parse(json);
    expect(seen).toMatchObject({
      method: 'DELETE',
      url: '/a/../b?q=%20',
      body: 'ä=1',
      headers: { host: address, authorization: 'Bearer mine' },
    });
    expect(Object.keys(seen.headers).filter((name) => /proxy|hop/.test(name))).toEqual([]);
    expect(head).toContain('Set-Cookie: a=1\r\nSet-Cookie: b=2');
  });

  test('HTTPS goes through a tunnel, and real bytes fire thresholds and activity', async (context) => {
    const { phone, proxy } = await withProxy();
    const { key, cert, certFile } = loopbackCertificate(context);
    const address = await listening(createSecureServer({ key, cert }, echo));
    await phone.post('connections');
    await setAttribute(phone, 1, 'downlinkDataThreshold', 1_000_000);
    await setAttribute(phone, 1, 'activityTimeThreshold', 5);

    const { status, body } = await curlThrough(context, proxy, `${phone.id}:`)(
      '--cacert',
      certFile,
      `https://${address}/1500000`,
    );
    expect([status, body.length]).toEqual([200, 1_500_000]);
    await expect
      .poll(async () => (await phone.get('connections/1')).downlinkData)
      .toBeGreaterThan(1_500_000);
    await phone.advance(5);

    expect((await phone.get('connections/1')).downlinkData).toBeLessThan(1_520_000);
    expect(await phone.heard('types=downlinkDataThreshold,connectionActivityChange')).toMatchObject(
      [{ event: 'downlinkDataThreshold' }, { event: 'connectionActivityChange', active: true }],
    );
  });

  test('a request uses the bearer of the moment, and with no coverage gets a 503 that says so', async (context) => {
    const { server, phone, proxy } = await withProxy();
    const url = `http://${await listening(createServer(echo))}/10`;
    const curl = curlThrough(context, proxy, `${phone.id}:`);

    for (const wlans of [[], [{ ssid: 'Handset' }]]) {
      await phone.world({ wlans });
      expect(await curl(url)).toMatchObject({ status: 200 });
    }
    expect(await told(phone, 'createConnection')).toEqual([
      'createConnection 1 2 wcdma',
      'createConnection 2 1 wlan',
    ]);
    expect(await phone.all('connections')).toMatchObject([{ bearer: 'wlan' }]);

    await phone.world({ wlans: [], cellular: { registration: 'noService' } });
    expect(await curl(url)).toMatchObject({
      status: 503,
      body: expect.stringContaining('no cellular coverage'),
    });
    expect(await curl('--proxytunnel', url)).toMatchObject({ status: 503 });
    expect(await curlThrough(context, proxy, `${(await server.phone()).id}:`)(url)).toMatchObject({
      status: 200,
    });
  });

  test.for([
    ['leaving WLAN range', (phone) => phone.world({ wlans: [] })],
    ['stopping the connection', (phone) => setAttribute(phone, 1, 'connectionStop', true)],
    ['a reset', (phone) => phone.post('reset')],
    ['deleting the device', (phone) => phone.delete()],
  ])('%s cuts a download', async ([, act], context) => {
    const { phone, proxy } = await withProxy();
    const address = await listening(
      createServer((_request, response) => response.write('The first part')),
    );
    const curl = curlThrough(context, proxy, `${phone.id}:`);
    const downloads = [
      curl('--http1.0', `http://${address}/`),
      curl('--proxytunnel', `http://${address}/`),
    ];
    await expect
      .poll(async () => (await phone.all('connections'))[0]?.downlinkData)
      .toBeGreaterThan(200);

    await act(phone);
    for (const { exitCode } of await Promise.all(downloads)) {
      expect(exitCode).toBe(56);
    }
  });

  test('the password is a token where one is required', async (context) => {
    const { server, phone, proxy } = await withProxy({ token: 'sec:ret' });
    const url = `http://${await listening(createServer(echo))}/10`;
    const statusAs = async (credentials) =>
      (await curlThrough(context, proxy, credentials)(url)).status;
    const [online, mute] = [await phone.app('NetworkServices'), await phone.app()];

    expect([
      await statusAs(undefined),
      await statusAs(`${phone.id}:`),
      await statusAs('nobody:sec:ret'),
    ]).toEqual([407, 407, 407]);
    expect([
      await statusAs(`${phone.id}:${mute.token}`),
      await statusAs(`default:${online.token}`),
    ]).toEqual([403, 403]);
    expect(await server.device('default').all('connections')).toEqual([]);
    expect([
      await statusAs(`${phone.id}:sec:ret`),
      await statusAs(`${phone.id}:${online.token}`),
    ]).toEqual([200, 200]);
  });

  test('an origin that is not there, or speaks no HTTP, gives 502, and a direct request 400', async (context) => {
    const { phone, proxy } = await withProxy();
    const curl = curlThrough(context, proxy, `${phone.id}:`);
    const babbler = await listening(createTcpServer((socket) => socket.end('Hello?\r\n')));
    const silent = await listening(createTcpServer((socket) => socket.end()));
    const gone = createTcpServer();
    const closed = await listening(gone);
    gone.close();

    expect(await curl(`http://${closed}/`)).toMatchObject({
      status: 502,
      body: expect.stringContaining('refused'),
    });
    expect(await curl(`http://${babbler}/`)).toMatchObject({ status: 502 });
    expect(await curl(`http://${silent}/`)).toMatchObject({ status: 502 });
    expect((await supertest(proxy.origin).get('/')).status).toBe(400);
  });
});

describe('a plain request, byte by byte', () => {
  /** Sends requests on one socket to an origin that treats each of its own sockets as given. */
  async function ask(serve, { count = 1, method = 'GET', extra = '', time = undefined } = {}) {
    const { phone, proxy } = await withProxy({}, time);
    const address = await listening(
      createTcpServer((socket) => socket.once('data', () => serve(socket))),
    );
    const client = connect(proxy.port, '127.0.0.1');
    onTestFinished(() => client.destroy());
    const credentials = `Proxy-Authorization: Basic ${btoa(`${phone.id}:`)}`;
    client.write(
      `${method} http://${address}/ HTTP/1.1\r\nHost: x\r\n${credentials}\r\n${extra}\r\n`.repeat(
        count,
      ),
    );
    return client;
  }

  test('keeps the bytes of headers, and survives a reason phrase that is not valid', async () => {
    const headers = 'Location: /ä\r\nContent-Disposition: attachment; filename="报告 €.txt"\r\n';
    const reply = `HTTP/1.1 200 O\x01K\r\nContent-Length: 2\r\n${headers}\r\nhi`;
    const received = await text(
      await ask((socket) => socket.end(reply), { extra: 'Connection: close\r\n' }),
    );
    expect(received).toContain(`HTTP/1.1 200 OK\r\n${headers}`);
  });

  test('is reset when its origin is, in a reply that has no length', async () => {
    const origins = [];
    const client = await ask(
      (socket) => origins.push(socket) && socket.write('HTTP/1.0 200 OK\r\n\r\nabc'),
    );
    await once(client, 'data');
    origins[0].resetAndDestroy();
    await expect(text(client)).rejects.toThrow('ECONNRESET');
  });

  test('that is answered early can still send all of its upload', async () => {
    const refuse = (socket) => socket.end('HTTP/1.1 401 No\r\nContent-Length: 0\r\n\r\n');
    const client = await ask(refuse, { method: 'POST', extra: 'Content-Length: 30000000\r\n' });
    const failure = await new Promise((resolve) => client.write(Buffer.alloc(30_000_000), resolve));
    expect(failure).toBeFalsy();
    expect(String(await once(client, 'data'))).toContain('401');
  });

  test('closes every origin when a client that sent several at once leaves', async () => {
    const origins = [];
    const time = new SteppedClock();
    const client = await ask((socket) => origins.push(socket), { count: 3, time });
    await expect.poll(() => origins.length).toBe(3);
    client.destroy();
    // Until then it could be a client that has only half-closed.
    const closedAfter30Seconds = () => {
      time.pass(30);
      return origins.map(({ destroyed }) => destroyed);
    };
    await expect.poll(closedAfter30Seconds).toEqual([true, true, true]);
  });
});

describe('a tunnel', () => {
  test('carries each way until that way is closed, and counts exactly, in few commits', async () => {
    const { server, phone, proxy } = await withProxy({}, new SteppedClock());
    const { client, far } = await tunnel(proxy, phone);
    const { counts } = server.running.simulator.engine.runner;
    const commitsBefore = counts.commits;

    client.end('ping');
    expect(await text(far.iterator({ destroyOnReturn: false }))).toBe('ping');
    far.end(Buffer.alloc(5_000_000));
    expect((await buffer(client)).length).toBe(5_000_000);

    await expect
      .poll(() => phone.get('connections/1'))
      .toMatchObject({ uplinkData: 4, downlinkData: 5_000_000 });
    expect(counts.commits - commitsBefore).toBe(1);
  });

  test('stalls during a voice call, and goes on after it', async () => {
    const { phone, proxy } = await withProxy();
    await phone.world({ wlans: [] });
    const { client, far } = await tunnel(proxy, phone);
    const received = counter(client);

    await phone.world({ cellular: { callActive: true } });
    await new Promise((resolve) => far.write('held', resolve));
    // Each of these is a full turn of the server, in which it would have passed the bytes on.
    for (let turn = 0; turn < 5; turn++) {
      await phone.get();
    }
    expect(received.bytes).toBe(0);

    await phone.world({ cellular: { callActive: false } });
    await expect.poll(() => received.bytes).toBe(4);
  });

  test('takes from an origin no faster than its client reads', async () => {
    const { phone, proxy } = await withProxy();
    const { client, far } = await tunnel(proxy, phone);
    const total = 100_000_000;
    far.end(Buffer.alloc(total));
    for (let turn = 0; turn < 200; turn++) {
      await phone.get();
    }

    expect((await phone.get('connections/1')).downlinkData).toBeLessThan(total / 2);
    expect(far.writableLength).toBeGreaterThan(0);
    const received = counter(client);
    await once(client, 'end');
    expect(received.bytes).toBe(total);
  });
});

describe('shaping, on a real clock that the test steps', () => {
  test("a phone's streams share its bandwidth, while another phone has its own", async () => {
    const time = new SteppedClock();
    const { server, phone, proxy } = await withProxy({}, time);
    const other = await server.phone();
    const received = [];
    for (const owner of [phone, phone, other]) {
      await owner.patch('world/bearers', { wlan: { downlink: 80_000, latency: 0 } });
      const { client, far } = await tunnel(proxy, owner);
      far.write(Buffer.alloc(60_000));
      await time.nextWait();
      received.push(counter(client));
    }

    for (let step = 0; step < 400; step++) {
      time.pass(0.01);
      await setImmediate();
    }
    await expect
      .poll(() => received.map(({ bytes }) => Math.round(bytes / 1000)))
      .toEqual([20, 20, 40]);
  });

  test('latency delays data by half a round trip each way', async () => {
    const time = new SteppedClock();
    const { phone, proxy } = await withProxy({}, time);
    const { client, far } = await tunnel(proxy, phone);
    await phone.patch('world/bearers', { wlan: { latency: 0.6 } });
    far.pipe(far);
    const received = counter(client);

    client.write('echo');
    for (const _way of ['there', 'back']) {
      await expect.poll(() => [...time.waits].map(({ at }) => at - time.now())).toContain(300);
      expect(received.bytes).toBe(0);
      time.pass(0.3);
    }
    await expect.poll(() => received.bytes).toBe(4);
  });
});
