import { readFileSync } from 'node:fs';
import { Parser } from '@asyncapi/parser';
import { createConfig, lintFromString } from '@redocly/openapi-core';
import { expect, test } from 'vitest';
import { contractFiles } from '../../scripts/contract-files.js';
import { BROWSER_PREPARATIONS } from '../support/browser.js';
import { asyncapi, openapi, operations } from '../support/contract.js';
import { ownServer, sharedServer } from '../support/server.js';

const server = sharedServer();

test.each([
  ['openapi', openapi],
  ['asyncapi', asyncapi],
])(
  '%s.yaml is what the server serves; if not, run `npm run contracts`',
  async (name, committed) => {
    expect(await server.get(`${name}.json`)).toEqual(committed);
    expect(await server.get(`${name}.yaml`)).toBe(readFileSync(`${name}.yaml`, 'utf8'));
  },
);

test('the generated files are up to date; if not, run `npm run contracts`', () => {
  const files = Object.entries(contractFiles);
  const stale = files.filter(([path, text]) => readFileSync(path, 'utf8') !== text);
  expect(stale.map(([path]) => path)).toEqual([]);
});

test('@fastify/swagger serves the same document to the reference page', async () => {
  expect(await server.get('docs/json')).toEqual(openapi);
});

test("openapi.yaml passes Redocly's recommended rules, examples included", async () => {
  const config = await createConfig({ extends: ['recommended-strict'] });
  const problems = await lintFromString({ source: readFileSync('openapi.yaml', 'utf8'), config });
  expect(problems.map(({ message, location }) => `${message} ${location[0].pointer}`)).toEqual([]);
});

test("asyncapi.yaml passes AsyncAPI's own parser", async () => {
  const { document, diagnostics } = await new Parser().parse(readFileSync('asyncapi.yaml', 'utf8'));
  const errors = diagnostics.filter(({ severity }) => severity === 0);
  expect(errors.map(({ message, path }) => `${message} ${path.join('.')}`)).toEqual([]);
  expect(document.allMessages().length).toBeGreaterThan(30);
});

/** What an example's description tells its reader to do first. */
const PREPARATIONS = {
  ...BROWSER_PREPARATIONS,
  async answerMobilityOffer(phone) {
    await phone.world({ lan: { pluggedIn: true } });
    await phone.post('connection-methods', { bearerType: 'lan', destinationId: 4097 });
  },
  async answerCarrierOffer(phone) {
    await phone.world({ lan: { pluggedIn: false } });
    await phone.post('connections', { mobility: 'ask' });
    await phone.world({ lan: { pluggedIn: true } });
  },
  getFault: (phone) => phone.post('faults', { slp: 'silent' }),
  takeSuplFix: (phone) => phone.post('supl/sessions/1/trigger', { numberOfFixes: 1, interval: 1 }),
  listRoutePoints: (phone) =>
    phone.put('world/route', { type: 'LineString', coordinates: [[24.94, 60.17]] }),
};

test('every example works on a new server, in the order of the reference page', async (context) => {
  const own = await ownServer();
  // That one is only a stream, and never ends.
  const ending = operations.filter(({ operationId }) => operationId !== 'streamAllEvents');
  for (const { operationId, method, path, parameters = [], requestBody } of ending) {
    const given = parameters.filter(({ example }) => example !== undefined);
    const inPath = (_match, name) =>
      encodeURIComponent(given.find((parameter) => parameter.name === name).example);
    const query = new URLSearchParams(
      given
        .filter((parameter) => parameter.in === 'query')
        .map(({ name, example }) => [name, example]),
    );
    const [content] = Object.values(requestBody?.content ?? {});

    await PREPARATIONS[operationId]?.(own.device('default'), context);
    const reply = await own.send(
      method,
      `${path.slice(1).replace(/\{(\w+)\}/g, inPath)}?${query}`,
      content?.example,
    );
    expect(reply.status, `${operationId}: ${reply.body.detail}`).toBeLessThan(300);
  }
});
