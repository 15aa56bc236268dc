// The panels for the browser, files and faults.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import {
  button,
  field,
  MARKUP,
  press,
  region,
  select,
  sharedBrowser,
  shows,
  submitDialog,
} from '../support/console.js';
import { startOrigin } from '../support/origin.js';
import { sharedServer } from '../support/server.js';

const server = sharedServer();
const openConsole = sharedBrowser();

const ESCAPED = MARKUP.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

async function open(context, panel) {
  const phone = await server.phone();
  return { phone, page: await openConsole(context, server, { at: `${phone.id}/${panel}` }) };
}

async function visit(page, url) {
  await field(page, 'Address').fill(url);
  await button(page, 'Go').click();
}

async function openBrowser(context, url) {
  const { phone, page } = await open(context, 'browser');
  await button(page, 'New browser').click();
  await submitDialog(page);
  await visit(page, url);
  return { phone, page, shown: region(page, 'Page') };
}

test('a page shows as text, and its links and its form work', async (context) => {
  const origin = await startOrigin({
    '/': `<title>${ESCAPED}</title><p>${ESCAPED} <a href=/order>Order</a>`,
    '/order': `<form action=/done><input name=who value=Anne><input type=checkbox name=gift>
      <select name=size><option>S<option>L</select><input type=submit value=Send></form>`,
    '/done': '<title>Thank you</title>',
  });
  const { phone, page, shown } = await openBrowser(context, origin.url());
  await shows(shown.getByRole('heading'), MARKUP);
  await shows(shown, `${MARKUP} Order`);

  await button(page, 'Open Order').click();
  await button(page, 'Edit who').click();
  await submitDialog(page, { who: 'Antti' });
  await button(page, 'Tick gift').click();
  await button(page, 'Untick gift').waitFor();
  await button(page, 'Choose size').click();
  await select(page, 'Option').selectOption('L');
  await button(page, 'OK').click();
  await region(page, 'Question').waitFor({ state: 'hidden' });
  await button(page, 'Press Send').click();
  await shows(shown, 'Thank you');
  expect(origin.last().url).toBe('/done?who=Antti&gift=on&size=L');

  await button(page, 'Back').click();
  await expect.poll(() => field(page, 'Address').inputValue()).toBe(origin.url('/order'));
  await button(page, 'Close the browser').click();
  await shows(region(page, 'Browser'), 'No browser is open.');
  expect(await phone.all('browsers')).toEqual([]);
});

test('a login is asked for, a failed load says why, and a download ends', async (context) => {
  const challenge = { status: 401, headers: { 'www-authenticate': 'Basic realm="Staff"' } };
  const origin = await startOrigin({
    '/': ({ headers }) => (headers.authorization ? `<p>${headers.authorization}` : challenge),
    '/maps.zip': { type: 'application/zip', body: 'x'.repeat(50_000) },
  });
  const { phone, page, shown } = await openBrowser(context, origin.url());
  await shows(region(page, 'Question'), 'Log in to “Staff”');
  await field(page, 'User').fill('anne');
  await field(page, 'Password').fill('secret');
  await button(page, 'OK').click();
  await shows(shown, `Basic ${btoa('anne:secret')}`);

  await visit(page, 'file:///c:/none.html');
  await shows(shown.getByRole('alert'), 'KErrNotFound');

  await visit(page, origin.url('/maps.zip'));
  await shows(region(page, 'Downloads'), 'C:\\Data\\Downloads\\maps.zip');
  await phone.advance(60);
  await shows(region(page, 'Downloads'), '50 kB\n\ndone');
});

test('a test’s own Chromium browser shows, and gives a picture', async (context) => {
  const { phone, page } = await open(context, 'browser');
  await phone.post('browsers', { engine: 'chromium' });
  await phone.post('browsers/1/load?wait=60', { url: 'data:text/html,<h1>Drawn</h1>' });
  await shows(region(page, 'Page'), 'Drawn');

  await button(page, 'Picture').click();
  const picture = page.getByRole('dialog').getByRole('img');
  await expect.poll(() => picture.evaluate((image) => image.naturalWidth)).toBe(240);
});

test('files are uploaded, found, downloaded and deleted', async (context) => {
  const { phone, page } = await open(context, 'files');
  const name = 'a&amp;b #1 ä.bin';
  const buffer = Buffer.from([0, 255, 13, 10]);
  await phone.put('files/content?path=e:/note.txt', 'Buy milk.');

  await button(page, 'Upload').click();
  await field(page, 'Files to upload').setInputFiles({ name, mimeType: 'text/plain', buffer });
  await submitDialog(page, { 'Folder on the phone': 'c:/Data/In/' });
  await shows(region(page, 'c:\\Data\\In\\'), name);
  await shows(region(page, 'Files'), '2 files · 13 B of 16.8 MB');

  await field(page, 'Filter files').fill('DATA/in');
  await button(page, 'Delete note.txt').waitFor({ state: 'hidden' });
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    press(page, `Download ${name}`),
  ]);
  expect(readFileSync(await download.path())).toEqual(buffer);

  await button(page, `Delete ${name}`).click();
  await submitDialog(page);
  expect((await phone.all('files')).map(({ path }) => path)).toEqual(['e:\\note.txt']);
});

test('faults of each kind are planned, seen to strike, and cleared', async (context) => {
  const { phone, page } = await open(context, 'faults');
  const planned = region(page, 'Planned faults');

  async function add(choices, fields) {
    await button(page, 'Add fault').click();
    for (const [label, option] of Object.entries(choices)) {
      await select(page, label).selectOption(option);
    }
    await submitDialog(page, fields);
  }

  await add({ Operation: 'connectAccessory', Error: 'KErrLocked' }, { 'How many times': '2' });
  await add({ 'What goes wrong': 'end', Status: 'resourceShortage' });
  await add({ 'What goes wrong': 'traffic' }, { 'After how many bytes': '2000' });
  await add({ 'What goes wrong': 'silent' });
  expect(await phone.all('faults')).toEqual([
    { id: 1, operation: 'connectAccessory', code: 'KErrLocked', count: 2 },
    { id: 2, slp: 'end', statusCode: 'resourceShortage' },
    { id: 3, traffic: 'reset', afterBytes: 2000 },
    { id: 4, slp: 'silent' },
  ]);

  await phone.send('POST', 'accessories', { preset: 'tty' });
  await shows(region(page, 'Latest strikes'), 'connectAccessory gives KErrLocked');
  await shows(planned, '1 more time');

  await button(page, 'Clear fault 2').click();
  await expect.poll(() => planned.getByRole('listitem').count()).toBe(3);
  await button(page, 'Clear all').click();
  await shows(planned, 'No fault is planned.');
  expect(await phone.all('faults')).toEqual([]);
});
