import { expect, test } from 'vitest';
import { nodeClock } from '../../src/device/engine/node-clock.js';
import { START } from '../support/client.js';
import { runExamples } from '../support/examples.js';
import { ownServer } from '../support/server.js';

test('every example works on a new server, and causes only the events that it names', async (context) => {
  const outcomes = await runExamples(await ownServer(), context);

  const unnamed = outcomes.flatMap(({ operation: { operationId, 'x-events': named }, events }) =>
    events
      .filter((name) => !named.includes(name) && !named.includes(name.replace(/\..*/, '.*')))
      .map((name) => `${operationId} caused ${name}`),
  );
  expect([...new Set(unnamed)]).toEqual([]);
  expect(outcomes.filter(({ events }) => events.length > 0).length).toBeGreaterThan(50);
});

/** These replies are too long to show, or are about the process. */
const UNSHOWN = /^get(OpenApi|AsyncApi|Metrics)/;

/** What the server picks at random, with a stand-in for each. */
const RANDOM = {
  createApp: { token: 'app_…' },
  issueAppToken: { token: 'app_…' },
  createDevice: { seed: 1 },
  listDevices: { seed: 1 },
  makeSuplInit: { hex: '001402000057308eeed08c74a26c6dd38e400300' },
  openPort: { port: 40_001 },
  listPorts: { port: 40_001 },
  getPort: { port: 40_001 },
};

/** Short enough to read, and the same on every machine. */
function asExample(body, standIns = {}) {
  const text = JSON.stringify(body, (key, value) => {
    if (Object.hasOwn(standIns, key)) {
      return standIns[key];
    }
    if (Array.isArray(value) && typeof value[0] === 'object') {
      return value.slice(0, 2);
    }
    const isFraction = typeof value === 'number' && !Number.isInteger(value);
    return isFraction ? Number(value.toPrecision(10)) : value;
  });
  return JSON.parse(text);
}

/** A real refusal with each status that the contract names. */
async function refusalsOf(server) {
  const phone = await server.phone({ id: 'demo' });
  await phone.post('faults', { operation: 'getWorld', code: 'KErrServerBusy' });
  const forgetful = await (await ownServer({ eventRetention: 1 })).phone();
  for (const mode of ['manual', 'manual', 'manual']) {
    await forgetful.patch('clock', { mode, now: START });
  }
  const lost = () => forgetful.send('GET', 'events?after=0');
  await expect.poll(async () => (await lost()).status).toBe(410);

  const replies = [
    await phone.send('POST', 'destinations', { name: 'Office', purpos: 'intranet' }),
    await phone.send('GET', '', undefined, { authorization: 'Bearer wrong' }),
    await (await phone.app()).send('GET', 'calendars'),
    await server.send('GET', 'v1/devices/unknown'),
    await server.send('POST', 'v1/devices', { id: 'demo' }),
    await lost(),
    await phone.send('POST', 'destinations', { name: 'x'.repeat(2 ** 20) }),
    await phone.send('POST', 'destinations', {}, { 'content-encoding': 'compress' }),
    await phone.send('DELETE', 'calendars/C:Calendar'),
    await phone.send('GET', 'world'),
  ];
  return Object.fromEntries(replies.map(({ status, body }) => [status, body]));
}

test('the example replies are what the server answers; if not, run `npm run examples`', async (context) => {
  const server = await ownServer({}, { after: nodeClock.after, now: () => Date.parse(START) });
  await server.device('default').delete();
  await server.phone({ id: 'default' });

  const replies = {};
  for (const { operation, reply } of await runExamples(server, context)) {
    const { operationId } = operation;
    const isText = /json|^text\//.test(reply.headers.get('content-type'));
    if (isText && !UNSHOWN.test(operationId)) {
      replies[operationId] = asExample(reply.body, RANDOM[operationId]);
    }
  }

  const recorded = { replies, refusals: await refusalsOf(server) };
  await expect(`${JSON.stringify(recorded, null, 2)}\n`).toMatchFileSnapshot(
    '../../src/routes/contracts/recorded.json',
  );
});
