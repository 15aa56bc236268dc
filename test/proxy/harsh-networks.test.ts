import { once } from 'node:events';
import { createServer, request } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { setImmediate } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { WebSocket, WebSocketServer } from 'ws';
import { PROXY } from '../../src/device/proxy/service.js';
import { streamRate } from '../../src/domain/connectivity/impairments.js';
import {
  counter,
  curlThrough,
  echo,
  listening,
  someTurns,
  tunnel,
  withProxy,
} from '../support/proxy.js';
import { SteppedClock } from '../support/server.js';
import { NO_COVERAGE } from '../support/zones.js';

const RESET = 56;

describe('whenOffline', () => {
  test('is reply by default, and with reset curl fails as on a dead network', async (context) => {
    const { phone, proxy } = await withProxy();
    const url = `http://${await listening(createServer(echo))}/10`;
    const curl = curlThrough(context, proxy, `${phone.id}:`);
    expect(await phone.get('proxy')).toEqual({ whenOffline: 'reply', port: Number(proxy.port) });
    await phone.refuses('KErrArgument', 'PATCH', 'proxy', { whenOffline: 'hang' });

    await phone.patch('proxy', { whenOffline: 'reset' });
    expect(await curl(url)).toMatchObject({ status: 200 });
    await phone.world(NO_COVERAGE);
    expect(await curl(url)).toEqual({ exitCode: RESET, status: 0, body: '' });
    expect(await curl('--proxytunnel', url)).toMatchObject({ exitCode: RESET, status: 0 });
  });

  test('reset also ends a request that is still waiting for its reply', async (context) => {
    const { phone, proxy } = await withProxy();
    await phone.patch('proxy', { whenOffline: 'reset' });
    const origin = createServer();
    const outcome = curlThrough(
      context,
      proxy,
      `${phone.id}:`,
    )(`http://${await listening(origin)}/`);
    await once(origin, 'request');
    await phone.world(NO_COVERAGE);
    expect(await outcome).toMatchObject({ exitCode: RESET, status: 0 });
  });
});

describe('Upgrade', () => {
  test('carries a WebSocket without a tunnel, counted and cut', async () => {
    const { phone, proxy } = await withProxy();
    const origin = createServer();
    new WebSocketServer({ server: origin }).on('connection', (far, { headers }) => {
      far.on('error', () => {}).on('message', (data) => far.send(data));
      far.send(Object.keys(headers).join());
    });
    const address = await listening(origin);
    const socket = new WebSocket(`ws://${proxy.host}/`, {
      finishRequest(upgrade) {
        upgrade.path = `http://${address}/chat`;
        upgrade.setHeader('Proxy-Authorization', `Basic ${btoa(`${phone.id}:`)}`).end();
      },
    });

    expect(String((await once(socket, 'message'))[0])).not.toContain('proxy');
    socket.send(Buffer.alloc(2_000_000));
    expect((await once(socket, 'message'))[0].length).toBe(2_000_000);
    await expect
      .poll(async () => (await phone.get('connections/1')).uplinkData)
      .toBeGreaterThan(2e6);
    const [[code]] = await Promise.all([once(socket, 'close'), phone.world(NO_COVERAGE)]);
    expect(code).toBe(1006);
  });

  test('passes on the close of each side', async () => {
    const { phone, proxy } = await withProxy();
    const origin = createServer().on('upgrade', (_request, far) => {
      far.write('HTTP/1.1 101 Yes\r\nConnection: Upgrade\r\nUpgrade: echo\r\n\r\n');
      far.pipe(far);
    });
    const headers = {
      connection: 'Upgrade',
      upgrade: 'echo',
      'proxy-authorization': `Basic ${btoa(`${phone.id}:`)}`,
    };
    const path = `http://${await listening(origin)}/`;
    const [reply, socket] = await once(request(proxy, { path, headers }).end(), 'upgrade');
    expect(reply.headers.upgrade).toBe('echo');
    expect(String(await buffer(socket.end('last words')))).toBe('last words');
  });

  test('that the origin declines is answered as usual, with or without a body', async (context) => {
    const { phone, proxy } = await withProxy();
    const url = `http://${await listening(createServer(echo))}/`;
    const asking = ['-H', 'Connection: Upgrade', '-H', 'Upgrade: h2c'];
    const curl = (...args) => curlThrough(context, proxy, `${phone.id}:`)(...asking, ...args);

    expect(JSON.parse((await curl(url)).body).headers.upgrade).toBe('h2c');
    expect((await curl(`${url}3000000`)).body.length).toBe(3_000_000);
    expect(JSON.parse((await curl('-d', 'a=1', url)).body).body).toBe('a=1');
    expect(await curlThrough(context, proxy)(...asking, url)).toMatchObject({ status: 407 });
  });
});

describe('a traffic fault', () => {
  test('cuts a download after its bytes, as often as its count says', async (context) => {
    const { phone, proxy } = await withProxy();
    const url = `http://${await listening(createServer(echo))}/500000`;
    const curl = curlThrough(context, proxy, `${phone.id}:`);
    await phone.post('faults', { traffic: 'reset', afterBytes: 10_000, count: 2 });

    for (const way of [[], ['--proxytunnel']]) {
      const { exitCode, body } = await curl(...way, url);
      // The reply's head counts too.
      expect([exitCode, Math.ceil(body.length / 500)]).toEqual([RESET, 20]);
    }
    expect((await curl(url)).body.length).toBe(500_000);
    expect(await phone.heard('types=faultStruck')).toHaveLength(2);
  });

  test('by default loses the reply to a request that did arrive', async (context) => {
    const { phone, proxy } = await withProxy();
    const origin = createServer(echo);
    const url = `http://${await listening(origin)}/`;
    expect(await phone.post('faults', { traffic: 'reset' })).toMatchObject({ afterBytes: 0 });
    const curl = curlThrough(context, proxy, `${phone.id}:`);
    const [outcome] = await Promise.all([curl(url), once(origin, 'request')]);
    expect(outcome).toMatchObject({ exitCode: RESET, status: 0 });

    await phone.refuses('KErrArgument', 'POST', 'faults', { slp: 'silent', afterBytes: 1 });
    await phone.refuses('KErrArgument', 'POST', 'faults', { slp: 'silent', traffic: 'reset' });
  });
});

test('a silent internet holds old and new streams until it ends', async (context) => {
  const { phone, proxy } = await withProxy();
  const { client, far } = await tunnel(proxy, phone);
  const origin = createServer(echo);
  const url = `http://${await listening(origin)}/10`;
  const curl = curlThrough(context, proxy, `${phone.id}:`);
  const received = counter(client);
  let requests = 0;
  origin.on('request', () => requests++);

  await phone.world({ internet: 'silent' });
  far.write('held');
  const patient = curl(url);
  expect(await curl('--max-time', '0.2', url)).toMatchObject({ exitCode: 28 });
  await someTurns(phone);
  expect([received.bytes, requests]).toEqual([0, 0]);

  await phone.world({ internet: 'reachable' });
  expect(await patient).toMatchObject({ status: 200 });
  await expect.poll(() => received.bytes).toBe(4);
  await someTurns(phone);
  expect(requests).toBe(1);
});

describe('jitter and loss, on a real clock that the test steps', () => {
  /** How many milliseconds each message takes on its way down. */
  async function delaysOf(speed, messages, seed = 1) {
    const time = new SteppedClock();
    const { server, proxy } = await withProxy({}, time);
    const phone = await server.phone({ seed });
    await phone.patch('world/bearers', { wlan: { downlink: 0, latency: 0 } });
    const { client, far } = await tunnel(proxy, phone);
    await phone.patch('world/bearers', { wlan: speed });
    const chunks = [];
    const received = counter(client.on('data', (chunk) => chunks.push(chunk)));
    const { link } = [...linksOf(server)][0];
    // Time passes only as far as the link asks for.
    link.sleep = async (delay) => time.pass(Math.max(0, delay) / 1000);

    const delays = [];
    for (const message of messages) {
      const [start, total] = [time.now(), received.bytes + message.length];
      far.write(message);
      while (received.bytes < total) {
        await setImmediate();
      }
      delays.push(Math.round(time.now() - start));
    }
    expect(Buffer.concat(chunks).equals(Buffer.concat(messages))).toBe(true);
    return delays;
  }
  const linksOf = ({ running }) =>
    running.simulator.engine.runtimeOf(PROXY).links.carriers.values();
  const small = Array.from({ length: 100 }, (_, index) => Buffer.from(`message ${index}`));

  test('jitter spreads the delays around the latency, by the seed', async () => {
    const speed = { latency: 0.2, jitter: 0.1 };
    const delays = await delaysOf(speed, small);
    expect(Math.min(...delays)).toSatisfy((least) => least >= 50 && least < 60);
    expect(Math.max(...delays)).toSatisfy((most) => most > 140 && most <= 150);
    expect(await delaysOf(speed, small)).toEqual(delays);
    expect(await delaysOf(speed, small, 2)).not.toEqual(delays);
  });

  test('loss stalls its share of small messages for a timeout, by the seed', async () => {
    const speed = { latency: 0.1, loss: 0.2 };
    const stalledOf = (delays) => delays.map((delay) => delay >= 350);
    const stalled = stalledOf(await delaysOf(speed, small));
    expect(stalled.filter(Boolean).length).toSatisfy((count) => count > 10 && count < 30);
    expect(stalledOf(await delaysOf(speed, small))).toEqual(stalled);
    expect(stalledOf(await delaysOf(speed, small, 2))).not.toEqual(stalled);
  });

  test('loss lowers the rate of a long stream, which stays whole and in order', async () => {
    const speed = { downlink: 20_000_000, latency: 0.05, jitter: 0, loss: 0.01 };
    const long = Buffer.from(Uint32Array.from({ length: 250_000 }, (_, index) => index).buffer);
    const [delay] = await delaysOf(speed, [long]);
    expect(Math.round(streamRate(speed, 'downlink') / 1e5)).toBe(28);
    // Without loss it would take 400 ms.
    expect(delay).toSatisfy((taken) => taken > 2800 && taken < 4500);
  });
});
