// The drive takes 600 seconds. The tunnel is from 240 to 360, and the stadium from 420 to 480.
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { test as base, expect } from '@playwright/test';
import { phoneFixtures } from 'handset-sim/playwright';
import { startDepot } from './app/server.js';

const test = base.extend(phoneFixtures).extend<{ depot: Awaited<ReturnType<typeof startDepot>> }>({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
  depot: async ({}, use) => {
    const depot = await startDepot();
    await use(depot);
    depot.close();
  },
});

const file = (name: string) => readFile(new URL(name, import.meta.url));

test.beforeEach(async ({ page, phone, depot }) => {
  await phone.patch('world', { body: { wlans: [], cellular: { mode: 'lte' } } });
  await phone.put('world/zones', { body: await file('zones.geojson') });
  await phone.put('world/route', { body: await file('route.geojson') });
  await page.goto(depot.url);
  await expect(page.getByLabel('Dispatch')).toHaveText('Connected');
});

test('an upload that the tunnel cuts is sent again after it', async ({ page, phone, depot }) => {
  await phone.advance(235);
  await phone.patch('world/bearers', { body: { lte: { uplink: 8000 } } });
  await Promise.all([once(depot, 'uploadBegun'), page.getByRole('button').click()]);

  await Promise.all([once(depot, 'uploadBroken'), phone.advance(10)]);
  await expect(page.getByLabel('Network')).toHaveText('Offline');
  await expect(page.getByLabel('Outbox')).toHaveText('1 waiting (interrupted)');
  expect(depot.proofs()).toEqual([]);

  await phone.patch('world/bearers', { body: { lte: { uplink: 10_000_000 } } });
  await phone.advance(120);
  await expect(page.getByLabel('Outbox')).toHaveText('Empty');
  expect(depot.proofs()).toEqual([{ bytes: 200_000 }]);
});

test('the WebSocket drops, reconnects, and brings what it missed', async ({
  page,
  phone,
  depot,
}) => {
  depot.dispatch('Ring twice');
  await expect(page.getByRole('listitem')).toHaveText(['Ring twice']);

  await phone.advance(300);
  await expect(page.getByLabel('Dispatch')).toHaveText('Reconnecting');
  depot.dispatch('Mind the dog');

  await phone.advance(100);
  await expect(page.getByLabel('Dispatch')).toHaveText('Connected');
  await expect(page.getByRole('listitem')).toHaveText(['Ring twice', 'Mind the dog']);
});

test('in a silent network the app is online, but times out', async ({ page, phone, depot }) => {
  await phone.advance(430);
  await page.getByRole('button').click();
  await phone.advance(14);
  await expect(page.getByLabel('Outbox')).toHaveText('1 waiting');

  await phone.advance(1);
  await expect(page.getByLabel('Outbox')).toHaveText('1 waiting (no answer)');
  await expect(page.getByLabel('Network')).toHaveText('Online');
  expect(depot.proofs()).toEqual([]);

  await phone.advance(60);
  await expect(page.getByLabel('Outbox')).toHaveText('Empty');
  expect(depot.proofs()).toHaveLength(1);
});

test('the courier arrives at the geofence', async ({ page, phone }) => {
  await phone.advance(60);
  await expect(page.getByLabel('Next stop')).toHaveText('6.0 km away at 40 km/h');
  await phone.advance(240);
  await expect(page.getByLabel('Next stop')).toHaveText('No position');
  await phone.advance(300);
  await expect(page.getByLabel('Next stop')).toHaveText('Arrived at Kivitie 4 at 09:09:52');
});

test.describe('on the night that summer time begins', () => {
  test.use({
    phoneOptions: { timeZone: 'Europe/Helsinki', clock: { now: '2027-03-28T00:58:00Z' } },
  });

  test('the clock skips an hour', async ({ page, phone }) => {
    await phone.advance('1m');
    await expect(page.getByLabel('Time')).toHaveText('02:59 GMT+2');
    await phone.advance('1m');
    await expect(page.getByLabel('Time')).toHaveText('04:00 GMT+3');
  });
});
