import { readFileSync } from 'node:fs';
import { Parser } from '@asyncapi/parser';
import { createConfig, lintFromString } from '@redocly/openapi-core';
import { expect, test } from 'vitest';
import { contractFiles } from '../../scripts/contract-files.js';
import { asyncapi, openapi, operations } from '../support/contract.js';
import { sharedServer } from '../support/server.js';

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

test('every operation says what it does, which events it causes and who may call it', () => {
  const lacking = operations.filter(({ description, summary, 'x-events': events }) => {
    const [purpose, ...rest] = description.split('\n\n');
    const isSentence = /^[A-Z].*\.$/.test(purpose) && purpose.split(' ').length >= 8;
    return !events || rest.length !== 2 || !isSentence || purpose === `${summary}.`;
  });
  expect(lacking.map(({ operationId }) => operationId)).toEqual([]);
});

test('the events that operations name exist', () => {
  const known = Object.keys(asyncapi.components.messages).flatMap((name) => [
    name,
    name.replace(/\..*/, '.*'),
  ]);
  const named = operations.flatMap((operation) => operation['x-events']);
  expect(named.filter((name) => !known.includes(name))).toEqual([]);
});

test.each([
  ['getWorld', 'It causes no events.\n\nOnly the tester may call it.'],
  ['advanceClock', 'It can cause events on every channel.'],
  ['createEntry', 'It can cause `changed` and `alarm` on the `calendar` channel.'],
  ['connectMailAccount', '`mobility` channel. It can also cause `createConnection`, '],
  ['endConnection', 'It can also cause events on the `mobility`, `supl` and `browser` channels.'],
  ['changeEntry', 'an app with the `ReadUserData` and `WriteUserData` capabilities.'],
])('the description of %s puts its events and access into words', (id, words) => {
  expect(operations.find(({ operationId }) => operationId === id).description).toContain(words);
});

/** Each schema in a part of a contract, with its path. */
function* schemasIn(node, path = [], isSchema = false) {
  if (typeof node !== 'object' || node === null) {
    return;
  }
  if (isSchema) {
    yield [path.join('/'), node];
  }
  const holdsSchemas = !isSchema && /^(schemas|properties|anyOf|oneOf|allOf)$/.test(path.at(-1));
  for (const [key, child] of Object.entries(node)) {
    if (holdsSchemas || key !== 'example') {
      const isOne = holdsSchemas || /^(schema|payload|items|additionalProperties)$/.test(key);
      yield* schemasIn(child, [...path, key], isOne);
    }
  }
}

// Generators take `{}` for "any value", but some stop if it has so much as a description.
// Others fail on a list without `items`, or on one that shares its schema with another type.
test.each([
  ['openapi', openapi],
  ['asyncapi', asyncapi],
])('every schema of %s.yaml has a type, or is exactly {}', (_name, contract) => {
  const schemas = [...schemasIn(contract)];
  const vague = schemas.filter(([, schema]) => {
    const isTyped = ['type', '$ref', 'anyOf', 'oneOf', 'allOf'].some((key) => key in schema);
    const types = [schema.type].flat().filter((type) => type !== 'null');
    const isVagueList = types.includes('array') && (!schema.items || types.length > 1);
    return isVagueList || (!isTyped && Object.keys(schema).length > 0);
  });
  expect(schemas.length).toBeGreaterThan(1000);
  expect(vague.map(([path]) => path)).toEqual([]);
});
