import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { serveOptions } from '../../src/config.js';
import { ServerClient } from '../support/client.js';
import { needProgram } from '../support/outside.js';
import { runHandset, serveInProcessOfItsOwn } from '../support/process.js';
import { temporaryDatabase } from '../support/server.js';
import { freePort, startNats, startProgram } from '../support/servers.js';
import { allLogged, firstArrivals, startReceiver } from '../support/sinks.js';
import { openSocket } from '../support/socket.js';

const NAMES = ['a', 'b', 'c'];
const TOKEN = 'secret';

/** What the Compose file starts, as processes. */
async function startCluster(context) {
  const haproxy = needProgram(context, 'haproxy');
  const nats = await startNats(context);
  await nats.addStream();
  const env = {};
  const nodes = {};
  for (const name of NAMES) {
    const port = await freePort();
    const flags = [
      '--node',
      name,
      '--port',
      String(port),
      '--db',
      temporaryDatabase(),
      '--sink',
      nats.url,
    ];
    const start = () => serveInProcessOfItsOwn(flags, { HANDSET_TOKEN: TOKEN });
    nodes[name] = { start, running: await start() };
    env[`HANDSET_${name.toUpperCase()}`] = `127.0.0.1:${port}`;
  }

  const port = await freePort();
  Object.assign(env, { HANDSET_BIND: `127.0.0.1:${port}`, HANDSET_CONNECTIONS: '200' });
  await startProgram(haproxy, ['-db', '-f', 'deploy/haproxy.cfg'], port, env);
  return { nats, nodes, front: new ServerClient(`http://127.0.0.1:${port}`, TOKEN) };
}

test('three servers behind HAProxy are one, and fail one at a time', async (context) => {
  const { nats, nodes, front } = await startCluster(context);
  const labels = { test: 'cluster' };
  const phones = [];
  while (phones.length < 3) {
    phones.push(await front.phone({ labels }));
  }
  phones.sort((a, b) => a.id.localeCompare(b.id));
  expect(phones.map(({ id }) => id.split('.')[0])).toEqual(NAMES);

  for (const phone of phones) {
    const socket = await phone.subscribe();
    await phone.put('tracker', { interval: 1 });
    await phone.advance(2);
    expect(await socket.take(2)).toMatchObject([1, 2].map((seq) => ({ deviceId: phone.id, seq })));
  }

  const headers = { accept: 'text/event-stream', authorization: `Bearer ${TOKEN}` };
  const stream = (await fetch(phones[0].url('events'), { headers })).body.getReader();
  expect(Buffer.from((await stream.read()).value).toString()).toContain('event: subscribed\nid: 2');
  await stream.cancel();

  // Creation that names a server goes there, and so does all that follows from it.
  const [a, b, c] = phones;
  for (const id of ['c.van', 'c.bus']) {
    expect((await front.phone({ id })).id).toBe(id);
  }
  for (const from of [b.id, [b.id]]) {
    const { id } = await front.post('v1/fleets?wait=60', { from, count: 2, labels });
    const all = await openSocket(front.url(`v1/events?label=fleet%3A${id}`), TOKEN);
    await front.post(`v1/fleets/${id}/clock/advance`, { seconds: 1 });
    expect((await all.take(2)).map(({ deviceId }) => deviceId).sort()).toEqual([
      `${id}-1`,
      `${id}-2`,
    ]);
  }
  expect(await front.all('nodes/a/v1/devices?limit=1')).toMatchObject([
    { id: 'a.default' },
    { id: a.id },
  ]);
  expect((await front.send('GET', 'v1/devices')).body.detail).toContain('/nodes/NAME');
  for (const path of ['v1/devices/default', 'v1/devices/d.default', 'nodes/d/healthz']) {
    expect((await front.send('GET', path)).status).toBe(404);
  }

  await b.advance(500);
  await nodes.b.running.stop('SIGKILL');
  expect(await b.send('GET', '')).toMatchObject({ status: 503, body: { code: 'KErrServerBusy' } });
  await Promise.all([a.advance(1), c.advance(1)]);
  for (let count = 0; count < 4; count++) {
    expect((await front.phone()).id).toMatch(/^[ac]\./);
  }

  await nodes.b.start();
  await expect.poll(() => b.send('GET', '')).toMatchObject({ status: 200, body: { seq: 502 } });
  await b.advance(1);
  const logged = {};
  for (const name of NAMES) {
    const node = new ServerClient(front.url(`nodes/${name}`), TOKEN);
    await expect.poll(() => node.all('v1/sinks')).toMatchObject([{ pending: 0, dropped: 0 }]);
    Object.assign(logged, await allLogged(node, 'test:cluster'));
  }
  const stored = (await nats.stored()).map(({ event }) => event);
  expect(firstArrivals(stored)).toEqual(logged);
  expect(stored).toHaveLength(Object.values(logged).flat().length);

  const receiver = await startReceiver();
  const run = [
    'fleet',
    'examples/couriers.yaml',
    '--count',
    '10',
    '--stagger',
    '1800',
    '--duration',
    '2',
  ];
  const remote = ['--url', `${front.base},${front.url('nodes/c')}`, '--token', TOKEN];
  const { code, stderr } = await runHandset([...run, ...remote, '--sink', receiver.url]).exited;
  expect([code, stderr]).toEqual([0, '']);
  expect(receiver.events()).not.toEqual([]);
});

test('docker-compose accepts the Compose file, which agrees with the flags and with HAProxy', (context) => {
  const program = needProgram(context, 'docker-compose');
  const env = { ...process.env, HANDSET_TOKEN: TOKEN };
  const { services } = parse(
    execFileSync(program, ['-f', 'deploy/compose.yaml', 'config'], { env, encoding: 'utf8' }),
  );
  const variables = serveOptions().map(({ envVar }) => envVar);

  for (const name of NAMES) {
    const { environment, networks } = services[name];
    expect(environment).toMatchObject({ HANDSET_NODE: name, HANDSET_TOKEN: TOKEN });
    expect(variables).toEqual(expect.arrayContaining(Object.keys(environment)));
    const server = `server ${name} "\${HANDSET_${name.toUpperCase()}-${networks.handset.ipv4_address}:6060}"`;
    expect(readFileSync('deploy/haproxy.cfg', 'utf8').split(server)).toHaveLength(3);
  }
});
