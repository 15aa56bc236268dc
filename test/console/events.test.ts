import { expect, test } from 'vitest';
import { ENTRIES, TICKER } from '../support/calendar.js';
import { eventRows, field, region, select, sharedBrowser, shows } from '../support/console.js';
import { ownServer, temporaryDatabase } from '../support/server.js';

const openConsole = sharedBrowser();

/** What Chromium logs while the server is away. */
const UNREACHABLE = /ERR_CONNECTION_|ERR_EMPTY_RESPONSE|WebSocket connection/;

const portOf = (server) => Number(new URL(server.base).port);

test('thousands of events are all there, while only a screenful is drawn', async (context) => {
  const server = await ownServer();
  const phone = await server.phone();
  const page = await openConsole(context, server, { at: phone.id });
  const log = region(page, 'Log');
  await shows(log, 'Live');

  await phone.post('accessories', { preset: 'tty' });
  await phone.post(ENTRIES, TICKER);
  await phone.advance(60 + 7997);
  expect((await phone.get()).seq).toBe(8000);
  await shows(log, '8,000 events');
  expect(await eventRows(page).count()).toBeLessThan(40);

  await page.getByRole('listbox').press('End');
  await shows(region(page, 'Selected event'), 'Event 1\n');
  const oldest = eventRows(page).filter({ hasText: 'deviceType: tty' });
  const place = await oldest.boundingBox();

  // New events must not move the rows that are being read.
  await phone.advance(500);
  await shows(log, '8,500 events');
  expect(await oldest.boundingBox()).toEqual(place);

  await field(page, 'Filter events').fill('ALARM alarmTime: 2027-01-04T09:01:0');
  await shows(log, '10 of 8,500 events');
  await select(page, 'Channel').selectOption('accessories');
  await shows(log, 'No event matches.');
  await field(page, 'Filter events').fill('');
  await expect.poll(() => eventRows(page).count()).toBe(1);
});

test('after a restart the list goes on, with what happened meanwhile', async (context) => {
  const db = temporaryDatabase();
  const first = await ownServer({ db });
  await first.device('default').post('accessories', { preset: 'tty' });
  const page = await openConsole(context, first, { allow: UNREACHABLE });
  await shows(region(page, 'Log'), '1 event,');

  await first.close();
  await shows(field(page, 'Event stream'), 'Reconnecting');
  await shows(page.getByRole('main'), 'The server is away');

  const unseen = await ownServer({ db });
  await unseen.device('default').post('accessories', { preset: 'loopset' });
  await unseen.close();

  const second = await ownServer({ db, port: portOf(first) });
  await shows(field(page, 'Event stream'), 'Live');
  await second.device('default').post('accessories', { preset: 'bt-car-kit' });
  await expect
    .poll(() => eventRows(page).allInnerTexts())
    .toEqual(['carKit', 'loopset', 'tty'].map((type) => expect.stringContaining(type)));
  await page.getByRole('img', { name: 'Loopset' }).waitFor();
  await expect.poll(() => page.getByRole('alert').count()).toBe(0);
  await page.close();
});

test('a server that comes back with nothing starts the list anew', async (context) => {
  const first = await ownServer();
  await first.device('default').post('accessories', { preset: 'tty' });
  const page = await openConsole(context, first, { allow: UNREACHABLE });
  await shows(region(page, 'Log'), '1 event,');

  await first.close();
  const second = await ownServer({ port: portOf(first) });
  await shows(region(page, 'Log'), '0 events');
  await second.device('default').post('accessories', { preset: 'loopset' });
  await expect
    .poll(() => eventRows(page).allInnerTexts())
    .toEqual([expect.stringContaining('loopset')]);
  await page.close();
});

test('a connection’s events fold into one row, which opens', async (context) => {
  const server = await ownServer();
  const phone = await server.phone();
  const page = await openConsole(context, server, { at: phone.id });
  const folds = eventRows(page).filter({ hasText: /Connection \d/ });
  const stages = eventRows(page).filter({ hasText: 'connectionStatusChange' });

  async function locate() {
    await phone.post('supl/sessions');
    await phone.post('supl/sessions/1/run');
    return (await phone.events('channels=connmon')).filter(({ data }) => data.connectionId === 1);
  }

  // After a reset, the next connection has the same id.
  await locate();
  await phone.post('reset');
  const events = await locate();
  await expect
    .poll(() => folds.allInnerTexts())
    .toEqual(Array(2).fill(expect.stringContaining(`${events.length} events · wlan · closed`)));
  expect(await stages.count()).toBe(0);

  await folds.first().click();
  const stageCount = events.filter(({ type }) => type === 'connectionStatusChange').length;
  await expect.poll(() => stages.count()).toBe(stageCount);
  await page.keyboard.press('ArrowDown');
  await shows(region(page, 'Selected event'), 'deleteConnection');
  await page.keyboard.press('ArrowUp');
  await region(page, 'Selected event').waitFor({ state: 'hidden' });
  await page.keyboard.press('Enter');
  await expect.poll(() => stages.count()).toBe(0);

  await field(page, 'Filter events').fill('connectionStatusChange');
  await expect.poll(() => stages.count()).toBe(2 * stageCount);
});
