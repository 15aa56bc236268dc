import './support/offline.js';
import fc from 'fast-check';
import { beforeAll, expect, test } from 'vitest';
import { openapi, operations } from '../support/contract.js';
import {
  AWKWARD_NUMBERS,
  AWKWARD_TEXTS,
  AWKWARD_TIMES,
  edited,
  editOf,
  junk,
  pathsIn,
  valueAt,
} from './support/damage.js';
import { offlineServer } from './support/offline.js';
import { expectToWork, readAll, richSnapshot } from './support/phones.js';
import { exampleRequest, sendRequest } from './support/requests.js';
import { draw, sized, tryEach } from './support/size.js';
import { valuesByName } from './support/values.js';

const server = offlineServer();

const ENUMS = pathsIn(openapi)
  .filter((path) => path.at(-1) === 'enum')
  .map((path) => valueAt(openapi, path));

const CHANGES = operations.filter(({ method, path }) => {
  return method !== 'GET' && /\{device\}\/(?!snapshot|reset|clock)/.test(path);
});

let snapshot;
beforeAll(async () => {
  snapshot = await richSnapshot(server);
});

/** Values that tend to pass a row's schema, so that the rows contradict each other instead. */
function similarTo(value, name, known) {
  if (typeof value === 'number') {
    return fc.constantFrom(value + 1, value - 1, ...AWKWARD_NUMBERS);
  }
  if (typeof value === 'boolean') {
    return fc.constant(!value);
  }
  if (Array.isArray(value)) {
    return fc.constantFrom([], [...value, ...value], value.toReversed());
  }
  if (typeof value !== 'string') {
    return junk;
  }

  const siblings = ENUMS.filter((names) => names.includes(value)).flat();
  const others = /^\d{4}-.*Z$/.test(value) ? AWKWARD_TIMES : AWKWARD_TEXTS;
  const likely = [...(siblings.length > 0 ? siblings : others), value.slice(0, -2)];
  return fc.constantFrom(...likely, ...(known.get(name) ?? []));
}

/** Edits within one part, so that a small part gets as many as a large one. */
function editsOf(document) {
  const known = valuesByName(document);
  const sections = Object.keys(document.state).map((name) => ['state', name]);
  const lists = [['origin'], ['clock'], ['counters'], ...sections].map((part) => {
    const paths = [part, ...pathsIn(valueAt(document, part), part)];
    const edit = editOf(document, paths, (value, name) => similarTo(value, name, known));
    const arbitrary = fc.array(edit, { minLength: 1, maxLength: 2 });
    return { arbitrary, weight: Math.ceil(Math.sqrt(paths.length)) };
  });
  return fc.oneof(...lists);
}

test('a damaged snapshot is refused, or gives a phone that works', async () => {
  const cases = draw('snapshots', editsOf(snapshot), sized(80, 2500));
  const changes = draw('changes', fc.shuffledSubarray(CHANGES, { maxLength: 20 }), cases.length);
  const statuses = [];
  let phone;

  await tryEach(cases, async (edits) => {
    // A log outlives a restore, so with one phone each case would read the events of all before it.
    await phone?.delete();
    phone = await server.phone();
    const damaged = edited(snapshot, edits);
    const { status } = await phone.send('PUT', 'snapshot', damaged);
    statuses.push(status);
    if (status !== 200) {
      return;
    }

    await phone.patch('clock', { mode: 'manual' });
    await readAll(server, phone);
    await expectToWork(server, phone);

    await phone.put('snapshot', damaged);
    for (const operation of changes[statuses.length - 1]) {
      await sendRequest(server, phone.id, exampleRequest(operation));
    }
    await expectToWork(server, phone);
  });

  expect(statuses).toEqual(expect.arrayContaining([200, 400]));
  expect(statuses.filter((status) => ![200, 400, 422].includes(status))).toEqual([]);
});
