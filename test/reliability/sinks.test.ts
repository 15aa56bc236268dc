// Each transport against a real receiver, while the receiver fails and restarts and Handset is killed.
import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import fc from 'fast-check';
import { Webhook } from 'standardwebhooks';
import { expect, onTestFinished, test } from 'vitest';
import { serveInProcessOfItsOwn } from '../support/process.js';
import { temporaryDatabase } from '../support/server.js';
import { startMosquitto, startNats } from '../support/servers.js';
import {
  allLogged,
  firstArrivals,
  startReceiver,
  subscribeToAll,
  tracked,
} from '../support/sinks.js';
import { draw, sized } from './support/size.js';

const SECRET = `whsec_${Buffer.from('twenty-four random bytes').toString('base64')}`;
const PHONES = sized(10, 50);
const MISHAPS = ['answers are lost', 'the receiver restarts', 'Handset is killed', 'both are down'];

/** Stands before a receiver. It can lose the answers, so that what has arrived is sent again. */
async function startRelay(port) {
  const sockets = new Set();
  let onLoss;
  const server = createServer((near) => {
    const far = connect(port, '127.0.0.1');
    for (const [socket, other] of [
      [near, far],
      [far, near],
    ]) {
      sockets.add(socket);
      socket.on('error', () => {}).on('close', () => other.destroy());
      socket.once('close', () => sockets.delete(socket));
    }
    near.pipe(far);
    far.on('data', (chunk) => (onLoss ? onLoss() : near.write(chunk)));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  function cut() {
    for (const socket of sockets) {
      socket.destroy();
    }
  }
  async function loseAnswers() {
    await new Promise((resolve) => {
      onLoss = resolve;
    });
    cut();
    onLoss = undefined;
  }
  onTestFinished(() => {
    server.close();
    cut();
  });
  return { port: server.address().port, loseAnswers };
}

async function webhook(settings) {
  const receiver = await startReceiver(() => (receiver.requests.length % 29 === 0 ? 500 : 200));
  function arrived() {
    const textById = new Map();
    for (const { text, headers } of receiver.requests) {
      expect(textById.get(headers['webhook-id']) ?? text).toBe(text);
      textById.set(headers['webhook-id'], text);
    }
    return receiver.events();
  }
  // As each arrives, because a verifier refuses a signature that is minutes old.
  const { answer } = receiver;
  const forged = [];
  receiver.answer = ({ text, headers }) => {
    try {
      new Webhook(SECRET).verify(text, headers);
    } catch (error) {
      forged.push(error.message);
    }
    return answer();
  };
  onTestFinished(() => expect(forged).toEqual([]));
  return { receiver, scheme: 'http', settings: { secret: SECRET, ...settings }, arrived };
}

const TRANSPORTS = {
  HTTP: () => webhook({}),
  'HTTP in batches': () => webhook({ batch: 20 }),
  async MQTT(context) {
    const receiver = await startMosquitto(context);
    const messages = await subscribeToAll(receiver.url);
    return { receiver, scheme: 'mqtt', arrived: () => messages.map(({ event }) => event) };
  },
  async JetStream(context) {
    const receiver = await startNats(context);
    await receiver.addStream();
    const arrived = async () => (await receiver.stored()).map(({ event }) => event);
    return { receiver, scheme: 'nats', arrived, isExactlyOnce: true };
  },
};

test.for(Object.keys(TRANSPORTS))(
  '%s gets every event, each device in order',
  async (name, context) => {
    const { receiver, scheme, settings, arrived, isExactlyOnce } = await TRANSPORTS[name](context);
    const relay = await startRelay(receiver.port);
    // So few are kept that only the sink's cursors save an event from pruning.
    const flags = ['--db', temporaryDatabase(), '--event-retention', '3', '--log-level', 'error'];
    let server = await serveInProcessOfItsOwn(flags);
    const url = `${scheme}://127.0.0.1:${relay.port}`;
    await server.post('v1/sinks', { id: 'out', url, label: 'fleet:f', ...settings });
    const clock = { mode: 'realtime', rate: 100 / PHONES };
    const from = (await tracked(server)).id;
    await server.post('v1/fleets?wait=60', { id: 'f', from, count: PHONES, stagger: 1, clock });

    const sink = () => server.get('v1/sinks/out');
    async function grows(count, by) {
      const before = (await sink())[count];
      await expect.poll(async () => (await sink())[count]).toBeGreaterThan(before + by);
    }
    async function kill() {
      expect((await server.stop('SIGKILL')).stderr).toBe('');
      server = await serveInProcessOfItsOwn(flags);
    }

    const more = draw(name, fc.constantFrom(...MISHAPS), sized(0, 100));
    const delays = draw(`${name} delays`, fc.nat(5 * PHONES), MISHAPS.length + more.length);
    for (const [round, mishap] of [...MISHAPS, ...more].entries()) {
      await grows('delivered', delays[round]);
      if (mishap === 'answers are lost') {
        await relay.loseAnswers();
      } else if (mishap === 'Handset is killed') {
        await kill();
      } else {
        await receiver.stop();
        await grows('pending', 3 * PHONES);
        await (mishap === 'both are down' && kill());
        await receiver.start();
      }
    }

    await server.patch('v1/fleets/f/clock', { mode: 'manual' });
    const logged = await allLogged(server, 'fleet:f');
    const total = Object.values(logged).flat().length;
    // A slow machine may have much to catch up on. Only a sink that stands still is at fault.
    while ((await sink()).pending > 0) {
      const { pending } = await sink();
      await expect.poll(async () => (await sink()).pending).toBeLessThan(Math.max(1, pending));
    }
    expect(await sink()).toMatchObject({ delivered: total, dropped: 0 });
    await expect
      .poll(async () => firstArrivals(await arrived()), { interval: 200 })
      .toEqual(logged);
    if (isExactlyOnce) {
      expect(await arrived()).toHaveLength(total);
    }
  },
);
