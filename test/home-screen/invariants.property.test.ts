import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sharedServer } from '../support/server.js';
import { create, identity, place } from './support.js';

const server = sharedServer();

const NAMES = [...'ABCDEFG'];
const templateOf = (name) => (name === 'A' ? 'wideimage' : 'onerow');

/** Each gives the request of one step. Many are refused, which is part of the test. */
const ACTIONS = {
  create: ({ app, name }) => app.send('POST', 'widgets', identity(name, templateOf(name))),
  set: ({ app, id, slot, value }) => app.send('PUT', `widgets/${id}/items/${slot}`, { value }),
  publish: ({ app, id }) => app.send('POST', `widgets/${id}/publish`),
  remove: ({ app, id }) => app.send('DELETE', `widgets/${id}`),
  exit: ({ app }) => app.send('POST', 'widgets/exit'),
  place: ({ phone, id }) => phone.send('POST', 'home-screen/widgets', { widgetId: id }),
  takeOff: ({ phone, id }) => phone.send('DELETE', `home-screen/widgets/${id}`),
  tap: ({ phone, id, slot }) => phone.send('POST', `home-screen/widgets/${id}/tap`, { slot }),
  front: ({ phone, inFront }) => phone.send('PATCH', 'home-screen', { inFront }),
};

const step = fc.record({
  action: fc.constantFrom(...Object.keys(ACTIONS), 'create', 'create', 'set', 'publish', 'tap'),
  name: fc.constantFrom(...NAMES),
  slot: fc.constantFrom('image1', 'text1'),
  value: fc.constantFrom('a', 'skin(1 2)', 7),
  inFront: fc.boolean(),
});

/** The states in which a publisher may hear each event, and the state that it then infers. */
const TRANSITIONS = {
  activate: { inactive: 'suspended' },
  resume: { suspended: 'resumed' },
  suspend: { resumed: 'suspended' },
  deactivate: { resumed: 'inactive', suspended: 'inactive' },
  select: { resumed: 'resumed', suspended: 'suspended' },
};

async function look(phone) {
  const [screen, catalog, held, events] = await Promise.all([
    phone.get('home-screen'),
    phone.all('home-screen/catalog'),
    phone.all('widgets'),
    phone.events(),
  ]);
  return { view: { screen, catalog }, held, events };
}

function checkView({ screen, catalog }) {
  const placed = catalog.filter((entry) => entry.placed).map(({ id }) => id);
  expect(screen.widgets.map(({ id }) => id).sort((a, b) => a - b)).toEqual(placed);
  expect(placed.length).toBeLessThanOrEqual(6);
  expect(new Set(catalog.map(({ name }) => name)).size).toBe(catalog.length);
}

/** A publisher that only follows its events always knows the state of its widgets. */
function checkEvents(inferred, { held, events }) {
  for (const { type, data } of events.filter(({ type }) => type in TRANSITIONS)) {
    const next = TRANSITIONS[type][inferred.get(data.widgetId) ?? 'inactive'];
    expect(next, `${type} for ${data.widgetName}`).toBeDefined();
    inferred.set(data.widgetId, next);
  }
  for (const id of inferred.keys()) {
    if (!held.some((widget) => widget.id === id)) {
      inferred.delete(id);
    }
  }
  for (const { id, state } of held) {
    expect(inferred.get(id) ?? 'inactive').toBe(state);
  }
}

async function play(steps, succeeded) {
  const phone = await server.phone();
  const apps = [await phone.app(), await phone.app()];
  const publisherOf = (name) => apps[NAMES.indexOf(name) % 2];
  for (const name of NAMES) {
    const { id } = await create(publisherOf(name), name, templateOf(name));
    if (id < 6) {
      await place(phone, id);
    }
  }
  const inferred = new Map();
  let before = await look(phone);
  checkEvents(inferred, before);

  for (const { action, name, ...rest } of steps) {
    const id = before.view.catalog.find((entry) => entry.name === name)?.id ?? 999;
    const { status } = await ACTIONS[action]({ phone, app: publisherOf(name), id, name, ...rest });
    const after = await look(phone);

    expect(status).toBeLessThan(500);
    if (status >= 400) {
      expect(after).toEqual({ ...before, events: [] });
    } else {
      succeeded.add(action);
    }
    checkView(after.view);
    checkEvents(inferred, after);
    const isAnnounced = after.events.some(({ type }) => type === 'screenChanged');
    expect(isAnnounced).toBe(!isDeepStrictEqual(after.view, before.view));
    before = after;
  }

  const copy = await look(await server.phone({ snapshot: await phone.get('snapshot') }));
  expect(copy).toEqual({ ...before, events: [] });
}

test('the screen, the list, the events and a snapshot agree after any steps', async () => {
  const succeeded = new Set();
  const runs = fc.array(step, { minLength: 30, maxLength: 30 });
  await fc.assert(
    fc.asyncProperty(runs, (steps) => play(steps, succeeded)),
    { seed: 1, numRuns: 12, endOnFailure: true },
  );
  expect(succeeded).toEqual(new Set(Object.keys(ACTIONS)));
}, 60_000);
