import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { entriesOf, INTERNET, PACKET, WLAN } from '../support/connectivity.js';
import {
  button,
  field,
  latestCurl,
  press,
  region,
  select,
  sharedBrowser,
  shows,
  submitDialog,
} from '../support/console.js';
import { needProgram } from '../support/outside.js';
import { ownServer } from '../support/server.js';

const openConsole = sharedBrowser();

const heading = (page) => page.getByRole('heading', { level: 1 });
const listed = (page) => page.getByRole('navigation').getByRole('link').allInnerTexts();

function runInShell(context, command, env = {}) {
  needProgram(context, 'curl');
  return promisify(execFile)('sh', ['-ec', command], { env: { PATH: process.env.PATH, ...env } });
}

test('devices are created, cloned, reset and deleted', async (context) => {
  const server = await ownServer();
  const page = await openConsole(context, server, { allow: /status of 409/ });
  await shows(heading(page), 'default');

  await press(page, 'New device');
  await field(page, 'Id').fill('default');
  await button(page, 'Create').click();
  await shows(page.getByRole('dialog').getByRole('alert'), 'KErrAlreadyExists');
  await submitDialog(page, { Id: 'first', 'Time zone': 'Europe/Helsinki' });
  await shows(heading(page), 'first');

  await server.device('first').post('accessories', { preset: 'tty' });
  await press(page, 'Clone');
  await submitDialog(page, { 'Id of the copy': 'second' });
  await shows(heading(page), 'second');
  await expect.poll(() => listed(page)).toEqual(['default', 'first', 'second']);
  const copy = server.device('second');
  expect(await copy.get()).toMatchObject({ timeZone: 'Europe/Helsinki' });
  expect(await copy.all('accessories')).toHaveLength(1);

  await press(page, 'Reset');
  await submitDialog(page);
  expect(await copy.all('accessories')).toEqual([]);

  for (const next of ['default', 'first', 'No devices yet']) {
    await press(page, 'Delete');
    await submitDialog(page);
    await shows(heading(page), next);
  }
  expect(await server.all('v1/devices')).toEqual([]);
});

test('the list is paged, and a search reaches past the first thousand', async (context) => {
  const server = await ownServer();
  const ids = Array.from({ length: 1010 }, (_item, index) => `p${String(index).padStart(4, '0')}`);
  for (let start = 0; start < ids.length; start += 50) {
    await Promise.all(
      ids.slice(start, start + 50).map((id) => server.phone({ id, profile: 'blank' })),
    );
  }
  const page = await openConsole(context, server);

  await expect.poll(() => listed(page)).toEqual(['default', ...ids.slice(0, 19)]);
  await button(page, 'Next page').click();
  await expect.poll(() => listed(page)).toEqual(ids.slice(19, 39));
  await field(page, 'Search devices').fill('009');
  await expect.poll(() => listed(page)).toEqual(ids.filter((id) => id.includes('009')));
  await page.getByRole('link', { name: 'p1009' }).click();
  await shows(heading(page), 'p1009');
  await field(page, 'Search devices').fill('none');
  await shows(page.getByRole('navigation'), 'No id has that in it.');
});

test('a device that is deleted elsewhere, or never was, is said to be missing', async (context) => {
  const server = await ownServer();
  const phone = await server.phone({ id: 'brief' });
  const page = await openConsole(context, server, { at: 'brief', allow: /404/ });
  await shows(field(page, 'Event stream'), 'Live');

  await phone.delete();
  await shows(heading(page), 'There is no device “brief”');
  await page.reload();
  await shows(heading(page), 'There is no device “brief”');
  await press(page, 'Open another device');
  await shows(heading(page), 'default');
});

test('destinations and their methods are edited and ordered', async (context) => {
  const server = await ownServer();
  const phone = server.device('default');
  const page = await openConsole(context, server, { at: 'default/settings' });

  await button(page, 'Move Packet data up').click();
  await expect.poll(() => entriesOf(phone, INTERNET)).toEqual([PACKET, WLAN]);

  await press(page, 'Add destination');
  await submitDialog(page, { Name: 'Work' });
  await press(page, 'Add a method to Work');
  await submitDialog(page, { Name: 'Office', 'Network name (SSID)': 'corp' });
  await press(page, 'Edit Office');
  await submitDialog(page, { 'Network name (SSID)': 'corp-5' });
  await press(page, 'Add a method to Work');
  await select(page, 'Type').selectOption('existing');
  await select(page, 'Method').selectOption('Packet data');
  await submitDialog(page);
  await press(page, 'Edit Work');
  await submitDialog(page, { Name: 'Job' });

  const [, job] = await phone.all('destinations');
  expect(job).toMatchObject({ name: 'Job', methods: [{ name: 'Office' }, { id: PACKET }] });
  expect(await phone.get(`connection-methods/${job.methods[0].id}`)).toMatchObject({
    attributes: { ssid: 'corp-5' },
  });

  await press(page, 'Take WLAN out of Internet');
  await shows(region(page, 'Uncategorised'), 'WLAN');
  await press(page, 'Delete Job');
  await submitDialog(page);
  await expect
    .poll(async () => (await phone.all('connection-methods')).map(({ id }) => id))
    .toEqual([WLAN, PACKET]);
});

test('SLP hosts are added, edited, ordered, disabled and deleted', async (context) => {
  const server = await ownServer();
  const hosts = () => server.device('default').all('slp-hosts');
  const page = await openConsole(context, server, { at: 'default/settings' });

  await press(page, 'Add host');
  await field(page, 'TLS').check();
  await submitDialog(page, { Address: 'slp.test' });
  await press(page, 'Edit slp.test');
  await submitDialog(page, { Port: '7276' });
  await field(page, 'Use slp.test').uncheck();
  await button(page, 'Move slp.test up').click();
  await expect
    .poll(hosts)
    .toMatchObject([{ address: 'slp.test', port: 7276, authMoLr: ['tls'], enabled: false }, {}]);

  await press(page, 'Delete slp.test');
  expect(await hosts()).toMatchObject([{ readOnly: true }]);
});

test('the token is asked for, and curl commands work without showing it', async (context) => {
  const env = { HANDSET_TOKEN: 'open-sesame' };
  const server = await ownServer({ token: env.HANDSET_TOKEN });
  const phone = server.device('default');
  const app = await phone.app();
  const page = await openConsole(context, server, {
    at: 'default/world',
    allow: /status of 40[13]/,
  });

  for (const [token, outcome] of [
    ['wrong', 'does not know this token'],
    [app.token, 'an app’s token'],
    [env.HANDSET_TOKEN, 'Live'],
  ]) {
    await field(page, 'Token').fill(token);
    await page.keyboard.press('Enter');
    await shows(page.getByRole('main'), outcome);
  }
  await page.reload();

  const ssid = `it's "$HOME" \`id\` \\`;
  await field(page, 'Network name (SSID)').fill(ssid);
  await button(page, 'Bring in range').click();
  const change = await latestCurl(page);
  expect(change).not.toContain(env.HANDSET_TOKEN);
  await phone.world({ wlans: [] });
  await runInShell(context, change, env);
  expect((await phone.get('world')).wlans).toMatchObject([{ ssid: 'Handset' }, { ssid }]);

  await press(page, 'Clone');
  await submitDialog(page, { 'Id of the copy': 'copy' });
  await shows(heading(page), 'copy');
  await page.getByRole('tab', { name: 'Requests' }).click();
  await page.getByRole('button', { name: '201 POST /v1/devices' }).click();
  const clone = await page.getByRole('dialog').locator('code').innerText();
  await page.keyboard.press('Escape');

  await press(page, 'Forget the token');
  await field(page, 'Token').waitFor();
  await server.device('copy').delete();
  await runInShell(context, clone, env);
  expect((await server.device('copy').get('world')).wlans).toHaveLength(2);
});
