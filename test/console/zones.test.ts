import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import {
  dropFile,
  field,
  press,
  region,
  select,
  sharedBrowser,
  shows,
} from '../support/console.js';
import { sharedServer } from '../support/server.js';

const server = sharedServer();
const openConsole = sharedBrowser();
const example = (name) => readFileSync(`examples/playwright/${name}`, 'utf8');

test('dropped zones are drawn to scale, and the map says which one holds the phone', async (context) => {
  const phone = await server.phone();
  const page = await openConsole(context, server, { at: phone.id });
  await dropFile(page, 'zones.geojson', example('zones.geojson'));
  const map = region(page, 'Route and fixes');
  await shows(map, '2 zones');
  await dropFile(page, 'route.geojson', example('route.geojson'));
  await shows(map, 'Route of 2 points');

  expect(await map.locator('.zone title').allTextContents()).toEqual(['Tunnel', 'Crowded stadium']);
  const heightOf = (shape) => map.locator(shape).evaluate((element) => element.getBBox().height);
  const route = await heightOf('polyline');
  expect((await heightOf('.zone path')) / route).toBeCloseTo(0.2, 2);
  expect((await heightOf('.zone circle')) / route).toBeCloseTo(0.1, 2);

  await phone.advance(300);
  await shows(map, 'now in Tunnel');
  await shows(region(page, 'Phone'), 'No service');
  await press(map, 'Clear the zones');
  await expect.poll(() => map.locator('.zone').count()).toBe(0);
});

test('LTE, 5G and a silent internet can be chosen', async (context) => {
  const phone = await server.phone();
  const page = await openConsole(context, server, { at: `${phone.id}/world` });
  for (const label of ['LTE', '5G']) {
    await select(page, 'Network').selectOption({ label });
    await shows(region(page, 'Phone'), label);
  }
  await field(page, 'Silent internet').click();
  await expect
    .poll(() => phone.get('world'))
    .toMatchObject({ cellular: { mode: 'nr' }, internet: 'silent' });
});
