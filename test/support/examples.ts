// Runs the examples of openapi.yaml, as a reader of the reference page would.
import { expect } from 'vitest';
import { BROWSER_PREPARATIONS } from './browser.js';
import { operations } from './contract.js';

/** What the descriptions tell their reader to do first, and what gives a list something to show. */
const PREPARATIONS = {
  ...BROWSER_PREPARATIONS,
  async answerMobilityOffer(phone) {
    await phone.world({ lan: { pluggedIn: true } });
    await phone.post('connection-methods', { bearerType: 'lan', destinationId: 4097 });
  },
  async listConnectionHandles(phone) {
    await phone.world({ lan: { pluggedIn: false } });
    await phone.post('connections', { mobility: 'ask' });
    await phone.world({ lan: { pluggedIn: true } });
  },
  listFiles: (phone) => phone.put('files/content?path=c:/data/list.txt', 'Eggs.'),
  getFault: (phone) => phone.post('faults', { slp: 'silent' }),
  takeSuplFix: (phone) => phone.post('supl/sessions/1/trigger', { numberOfFixes: 1, interval: 1 }),
  listRoutePoints: (phone) =>
    phone.put('world/route', { type: 'LineString', coordinates: [[24.94, 60.17]] }),
};

function sendExample(server, { method, path, parameters = [], requestBody }) {
  const given = parameters.filter(({ example }) => example !== undefined);
  const inPath = (_match, name) =>
    encodeURIComponent(given.find((parameter) => parameter.name === name).example);
  const query = new URLSearchParams(
    given
      .filter((parameter) => parameter.in === 'query')
      .map(({ name, example }) => [name, example]),
  );
  const [content] = Object.values(requestBody?.content ?? {});
  const url = `${path.slice(1).replace(/\{(\w+)\}/g, inPath)}?${query}`;
  return server.send(method, url, content?.example);
}

async function latestSeqs(server) {
  return new Map((await server.all('v1/devices')).map(({ id, seq }) => [id, seq]));
}

/** The names of the events that any device has had since. */
async function eventsSince(server, before) {
  const names = [];
  for (const [id, seq] of await latestSeqs(server)) {
    const after = before.get(id) ?? 0;
    const events = seq > after ? await server.device(id).all(`events?after=${after}`) : [];
    names.push(...events.map(({ channel, type }) => `${channel}.${type}`));
  }
  return names;
}

/** Expects every example to succeed, in order. Gives each one's operation, reply and events. */
export async function runExamples(server, context) {
  // That one is only a stream, and never ends.
  const ending = operations.filter(({ operationId }) => operationId !== 'streamAllEvents');
  const outcomes = [];
  for (const operation of ending) {
    await PREPARATIONS[operation.operationId]?.(server.device('default'), context);
    const before = await latestSeqs(server);
    const reply = await sendExample(server, operation);
    expect(reply.status, `${operation.operationId}: ${reply.body.detail}`).toBeLessThan(300);
    outcomes.push({ operation, reply, events: await eventsSince(server, before) });
  }
  return outcomes;
}
