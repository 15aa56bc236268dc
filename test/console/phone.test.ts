import { expect, test } from 'vitest';
import { ENTRIES, event, iCal, meeting } from '../support/calendar.js';
import {
  button,
  dropFile,
  eventRows,
  field,
  MARKUP,
  press,
  region,
  select,
  sharedBrowser,
  shows,
} from '../support/console.js';
import { sharedServer } from '../support/server.js';

const server = sharedServer();
const openConsole = sharedBrowser();

async function open(context, panel, options = {}) {
  const phone = await server.phone(options.phone);
  const page = await openConsole(context, server, {
    at: `${phone.id}/${panel}`,
    allow: options.allow,
  });
  return { phone, page, screen: region(page, 'Phone') };
}

const picture = (scope, name) => scope.getByRole('img', { name, exact: true });

test('markup in a summary, a widget, a prompt or a name is shown as text', async (context) => {
  const { phone, page, screen } = await open(context, 'settings');
  await phone.post(ENTRIES, meeting({ summary: MARKUP, alarmTime: '2027-01-04T09:01:00Z' }));
  await phone.post('widgets', { template: 'onerow', name: 'News', identifier: 'news' });
  await phone.post('home-screen/widgets', { widgetId: 1 });
  await phone.put('widgets/1/items/text1', { value: MARKUP });
  await phone.post('widgets/1/publish');
  await phone.post('destinations', { name: MARKUP });
  await phone.advance(60);
  await phone.post('world/slp/init', {
    notificationType: 'notificationAndVerficationDeniedNA',
    clientName: MARKUP,
  });

  await shows(field(screen, 'Next calendar entries'), MARKUP);
  for (const name of ['Widget News', 'Alarm', 'Location request', 'Destinations']) {
    await shows(region(page, name), MARKUP);
  }
  await eventRows(page).filter({ hasText: 'alarmTime' }).click();
  await shows(region(page, 'Selected event'), MARKUP);
  expect(await page.locator('main b, main img').count()).toBe(0);
});

test('the status bar follows the world that is set beside it', async (context) => {
  const { phone, page, screen } = await open(context, 'world');
  await picture(screen, 'Signal: 4 of 4 bars').waitFor();

  await select(page, 'Network').selectOption('GSM with EDGE');
  await shows(screen, 'EDGE');
  await field(page, 'Signal').fill('-95');
  await picture(screen, 'Signal: 2 of 4 bars').waitFor();
  await field(page, 'Voice call').check();
  await picture(screen, 'In a call').waitFor();
  await press(page, 'BT car kit');
  await picture(screen, 'Car kit').waitFor();
  await select(page, 'Registration').selectOption('No service');
  await shows(screen, 'No service');

  await field(page, 'Network name (SSID)').fill('Café');
  await button(page, 'Bring in range').click();
  await button(page, 'Take Café out of range').waitFor();
  await press(page, 'Take Handset out of range');
  await field(page, 'Latitude').fill('-33.9');
  await button(page, 'Move').click();
  await shows(region(page, 'Position'), '33.9000° S');

  expect(await phone.get('world')).toMatchObject({
    cellular: { mode: 'gsm', edge: true, signalStrength: 95, callActive: true },
    wlans: [{ ssid: 'Café' }],
    position: { latitude: -33.9 },
  });
  await press(page, 'BT car kit');
  expect(await phone.all('accessories')).toEqual([]);

  await press(screen, 'Turn off');
  await shows(screen, 'Switched off');
  await press(screen, 'Turn on');
  await shows(screen, 'No service');
});

test('the clock is stepped, run and paused, and shown in the phone’s zone', async (context) => {
  const { phone, page } = await open(context, 'start', { phone: { timeZone: 'Asia/Kolkata' } });
  const clock = region(page, 'Clock');
  await shows(clock, '14:30:00');

  await press(clock, '+1 h: advance an hour');
  await shows(clock, '15:30:00');
  await select(clock, 'Speed').selectOption('60×');
  await press(clock, 'Run the clock');
  await expect.poll(() => phone.get('clock')).toMatchObject({ mode: 'realtime', rate: 60 });
  await expect.poll(() => clock.innerText()).not.toContain('15:30:00');
  await press(clock, 'Pause the clock');
  expect(await phone.get('clock')).toMatchObject({ mode: 'manual' });
});

test('an alarm is snoozed for five minutes, and stays stopped after a reload', async (context) => {
  const { phone, page, screen } = await open(context, 'start');
  await press(page, 'Try it: Ring an alarm');
  await shows(region(screen, 'Alarm'), 'Starts at 10:00');

  await phone.skipEvents();
  await press(screen, 'Snooze');
  await region(screen, 'Alarm').waitFor({ state: 'hidden' });
  await phone.advance(300);
  expect(await phone.heard('types=alarm')).toMatchObject([
    { summary: 'Design review', alarmTime: '2027-01-04T09:50:00Z' },
  ]);

  await press(screen, 'Stop');
  await page.reload();
  await shows(eventRows(page).first(), '09:50:00');
  expect(await region(screen, 'Alarm').count()).toBe(0);
});

test('a widget shows its picture, is tapped, suspended and taken off', async (context) => {
  const { phone, page, screen } = await open(context, 'start');
  await press(page, 'Try it: Publish a widget');
  const widget = region(screen, 'Widget Weather');
  await expect
    .poll(() => widget.locator('img').evaluate((img) => img.naturalWidth))
    .toBeGreaterThan(0);

  await phone.skipEvents();
  await button(widget, 'Helsinki').click();
  await shows(eventRows(page).first(), 'itemName: text1');
  await press(screen, 'Leave');
  await shows(screen, 'Another application is in front');
  await press(screen, 'Home');
  await press(screen, 'Widgets');
  await field(page.getByRole('dialog'), 'Weather').uncheck();
  await page.locator('[aria-label="Widget Weather"]').waitFor({ state: 'detached' });

  const heard = await phone.heard('types=select,suspend,resume,deactivate');
  expect(heard.map((each) => each.event)).toEqual(['select', 'suspend', 'resume', 'deactivate']);
});

test.for([
  ['Allow', 'SUPL POS INIT'],
  ['Deny', 'consentDeniedByUser'],
])('a location request is answered with %s', async ([answer, rung], context) => {
  const { page, screen } = await open(context, 'location');
  await press(page, 'Ask from network');
  await shows(region(screen, 'Location request'), 'Friend Finder');
  await press(screen, answer);
  await shows(field(page, 'Messages'), rung);
  expect(await region(screen, 'Location request').count()).toBe(0);
});

test('mobility offers are answered on the phone', async (context) => {
  const { phone, page, screen } = await open(context, 'start');
  await press(page, 'Try it: Lose the WLAN mid-download');
  await shows(region(screen, 'Connection lost'), 'Packet data');
  await press(screen, 'Switch now');
  expect(await phone.get('mail-accounts/1')).toMatchObject({ methodId: 2, state: 'idle' });

  await phone.world({ wlans: [{ ssid: 'Handset' }] });
  await press(region(screen, 'Better connection'), 'After all mail');
  await phone.advance(200);
  expect(await phone.get('mail-accounts/1')).toMatchObject({
    methodId: 1,
    transfer: { result: 'KErrNone' },
  });
});

test('a planned fault in one read leaves the rest of the phone in view', async (context) => {
  const { phone, page, screen } = await open(context, 'start', { allow: /status of 409/ });
  const { id } = await phone.post('faults', { operation: 'listAccessories', code: 'KErrLocked' });
  await phone.post(ENTRIES, meeting({ summary: 'Lunch' }));
  await shows(screen, 'Lunch');
  await shows(page.getByRole('alert'), 'KErrLocked');

  await phone.delete(`faults/${id}`);
  await page.getByRole('alert').waitFor({ state: 'hidden' });
});

test('a dropped calendar is imported, and a file of no use says why', async (context) => {
  const { page, screen } = await open(context, 'start', { allow: /status of 400/ });
  const notice = field(page, 'Latest action');

  await dropFile(
    page,
    'trip.ics',
    iCal(event('UID:a', 'SUMMARY:Ferry', 'DTSTART;VALUE=DATE:20270106')),
  );
  await shows(notice, 'Imported 1 entry from trip.ics.');
  await shows(screen, 'Wed 6 Jan, all day');

  await dropFile(page, 'notes.txt', 'Buy milk.');
  await shows(notice, 'notes.txt is not a track');
  await dropFile(page, 'empty.gpx', '<gpx></gpx>');
  await shows(notice, 'KErrArgument');
});
