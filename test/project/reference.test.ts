// Swagger UI, in a real browser.
import { expect, test } from 'vitest';
import { button, field, sharedBrowser, shows } from '../support/console.js';
import { openapi } from '../support/contract.js';
import { sharedServer } from '../support/server.js';

const server = sharedServer();
const open = sharedBrowser();
const viewport = { width: 1440, height: 900 };

const group = (page, name) => page.locator(`[data-tag="${name}"]`);
const operation = (page, id) => page.locator(`.opblock[id$="-${id}"]`);

test('the groups start collapsed, with the main resources on the first screen', async (context) => {
  const page = await open(context, server, { path: 'docs', viewport });

  for (const name of ['Calendar', 'Destinations', 'Connection methods', 'SLP hosts', 'SUPL']) {
    const { y, height } = await group(page, name).boundingBox();
    expect(y + height, name).toBeLessThan(viewport.height);
  }
  expect(await page.locator('[data-tag]').count()).toBe(openapi.tags.length);
  expect(await page.locator('.opblock').count()).toBe(0);
});

test('the filter finds operations by any words, in any letter case, and shows them', async (context) => {
  const page = await open(context, server, { path: 'docs', viewport });
  const shown = () => page.locator('.opblock').evaluateAll((all) => all.map(({ id }) => id));

  await field(page, 'Filter').fill('delete SLP-HOSTS');
  await expect.poll(shown).toEqual(['operations-SLP_hosts-deleteSlpHost']);
  await field(page, 'Filter').fill('wireshark');
  await expect.poll(shown).toEqual(['operations-SUPL-getSuplTraceAsPcap']);

  await field(page, 'Filter').fill('');
  await expect.poll(shown).toEqual([]);
  expect(await page.locator('[data-tag]').count()).toBe(openapi.tags.length);
});

test('a link opens an operation, with its events, reply and schemas, and it can be tried', async (context) => {
  const page = await open(context, server, { path: 'docs#/Calendar/createEntry', viewport });
  const entry = operation(page, 'createEntry');

  await shows(entry, 'It can cause changed and alarm on the calendar channel.');
  await shows(entry.locator('[data-code="201"]'), '"localId": "1"');
  await shows(entry.locator('[data-code="400"]'), 'Did you mean');
  await entry.locator('[data-code="201"]').getByRole('tab', { name: 'Schema' }).click();
  await shows(entry.locator('[data-code="201"]'), 'repeatRule');

  await button(entry, 'Execute').click();
  await shows(entry.locator('.live-responses-table .response .response-col_status'), '201');
  const stored = await server.device('default').all('calendars/C:Calendar/entries');
  expect(stored).toMatchObject([{ summary: 'Stand-up' }]);
});

test('a file can be sent from the page, and the list of schemas opens', async (context) => {
  const page = await open(context, server, { path: 'docs#/Files/writeFile', viewport });
  const write = operation(page, 'writeFile');
  await button(write, 'Execute').click();
  await shows(write.locator('.live-responses-table'), '"size": 9');

  await button(page, 'Schemas').click();
  await button(page, 'SlpHost').click();
  await shows(page.locator('.models'), 'authMoLr');
});
