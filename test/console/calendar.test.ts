import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { changes, ENTRIES, event, iCal, meeting, starts, TICKER } from '../support/calendar.js';
import {
  button,
  field,
  latestCurl,
  MARKUP,
  press,
  region,
  select,
  sharedBrowser,
  shows,
  submitDialog,
} from '../support/console.js';
import { sharedServer } from '../support/server.js';

const server = sharedServer();
const openConsole = sharedBrowser();

/** The phone is in Helsinki, two hours ahead of UTC, and the page is in neither zone. */
async function open(context, options = {}) {
  const phone = await server.phone({ timeZone: 'Europe/Helsinki' });
  const at = `${phone.id}/calendar`;
  const page = await openConsole(context, server, { at, timezoneId: 'Pacific/Niue', ...options });
  return { phone, page };
}

const cell = (page, day) => page.locator(`.month button:has([datetime="${day}"])`);

async function edit(page, name, choices, fields) {
  await button(page, name).click();
  for (const [label, option] of Object.entries(choices)) {
    await select(page.getByRole('dialog'), label).selectOption(option);
  }
  await submitDialog(page, fields);
}

test('a meeting is made, changed and deleted, in the phone’s zone', async (context) => {
  const { phone, page } = await open(context);
  await cell(page, '2027-01-06').click();
  await edit(
    page,
    'New entry',
    {},
    { Summary: MARKUP, Starts: '2027-01-06T23:30', 'Alarm, minutes before': '15' },
  );
  expect(await phone.get(`${ENTRIES}/1`)).toMatchObject({
    summary: MARKUP,
    startTime: '2027-01-06T21:30:00Z',
    endTime: '2027-01-06T22:30:00Z',
    alarmTime: '2027-01-06T21:15:00Z',
  });
  await shows(region(page, 'Wed 6 Jan 2027'), `${MARKUP}\n\n23:30 – Thu 7 Jan 00:30`);
  await shows(cell(page, '2027-01-07'), MARKUP);

  // The new alarm falls on the same instant as the old one, and must not move with the start.
  const later = { Summary: 'Call', Starts: '2027-01-06T23:45', 'Alarm, minutes before': '30' };
  await edit(page, `Edit ${MARKUP}`, {}, later);
  expect(await phone.get(`${ENTRIES}/1`)).toMatchObject({
    endTime: '2027-01-06T22:45:00Z',
    alarmTime: '2027-01-06T21:15:00Z',
  });

  await edit(page, 'Delete Call', {});
  await shows(region(page, 'Wed 6 Jan 2027'), 'Nothing is planned.');
  expect(await changes(phone)).toEqual(['Add 1', 'Modify 1', 'Delete 1']);
});

test('a series is changed and deleted by the instance, or whole', async (context) => {
  const { phone, page } = await open(context);
  await button(page, 'New entry').click();
  await select(page, 'Repeats').selectOption('Weekly');
  await submitDialog(page, { Summary: 'Yoga', Until: '2027-01-27' });

  await edit(page, 'Edit Yoga', { Change: 'The whole series' }, { Starts: '2027-01-05T09:00' });
  await shows(cell(page, '2027-01-12'), 'Yoga');
  await cell(page, '2027-01-12').click();
  await edit(page, 'Edit Yoga', {}, { Starts: '2027-01-13T12:00' });
  await cell(page, '2027-01-19').click();
  await edit(page, 'Delete Yoga', {});
  expect(await starts(phone)).toEqual([
    '2027-01-05T07:00:00Z',
    '2027-01-13T10:00:00Z',
    '2027-01-26T07:00:00Z',
  ]);

  await cell(page, '2027-01-26').click();
  await edit(page, 'Delete Yoga', { 'What to delete': 'The whole series' });
  expect(await phone.all(ENTRIES)).toEqual([]);
});

test('an edit sends only what was changed, and a refusal is shown in the form', async (context) => {
  const { phone, page } = await open(context, { allow: /status of 422/ });
  const stored = await phone.post(
    ENTRIES,
    meeting({
      summary: 'Two\nlines',
      description: 'One\r\nTwo',
      timeZone: 'Asia/Tokyo',
      startTime: '2027-01-04T19:00:30',
      rrule: 'FREQ=WEEKLY;BYDAY=MO,TH;COUNT=5',
    }),
  );

  await button(page, 'Edit Two lines').click();
  await select(page, 'Change').selectOption('The whole series');
  expect(await field(page, 'Starts').inputValue()).toBe('2027-01-04T19:00');
  await shows(page.getByRole('dialog'), 'Asia/Tokyo');
  await field(page, 'Alarm, minutes before').fill('-5');
  await button(page, 'Save').click();
  await shows(page.getByRole('dialog').getByRole('alert'), '"alarmTime" must be before');

  await submitDialog(page, { 'Alarm, minutes before': '', Location: 'Pier' });
  expect(await latestCurl(page)).toContain(`-d '{"location":"Pier"}'`);
  expect(await phone.get(`${ENTRIES}/1`)).toEqual({ ...stored, location: 'Pier' });
});

test('every other type of entry is made, and an undated to-do is listed apart', async (context) => {
  const { phone, page } = await open(context);
  await edit(
    page,
    'New entry',
    { Type: 'DayEvent' },
    { Summary: 'Fair', 'Last day': '2027-01-06' },
  );
  await edit(page, 'New entry', { Type: 'Reminder' }, { Time: '2027-01-05T00:30' });
  await edit(page, 'New entry', { Type: 'Anniversary' }, { Day: '2027-01-20' });
  await edit(page, 'New entry', { Type: 'ToDo' }, { Summary: 'Pack', Due: '' });

  await shows(cell(page, '2027-01-05'), 'Fair\nReminder');
  await shows(cell(page, '2027-01-06'), 'Fair');
  expect(await cell(page, '2027-01-07').innerText()).toBe('7');
  expect(await starts(phone, '2028-01-01', '2029-01-01')).toEqual(['2028-01-20']);

  await button(region(page, 'To-dos without a date'), 'Edit Pack').click();
  await page.getByRole('checkbox', { name: 'Done' }).check();
  await submitDialog(page);
  expect((await phone.get(`${ENTRIES}/4`)).status).toBe('TodoCompleted');

  await edit(page, 'Edit Fair', {}, { 'First day': '2027-01-11' });
  expect(await phone.get(`${ENTRIES}/1`)).toMatchObject({
    startTime: '2027-01-10T22:00:00Z',
    endTime: '2027-01-13T22:00:00Z',
  });
});

test('the keys move through the months, and a full month still gives each day', async (context) => {
  const { phone, page } = await open(context);
  await phone.post(ENTRIES, { ...TICKER, summary: 'Tick', rrule: 'FREQ=MINUTELY' });
  await shows(region(page, 'January 2027'), 'too many entries');

  await cell(page, '2027-01-31').click();
  await shows(region(page, 'Sun 31 Jan 2027'), 'Only the first 100 entries');
  await page.keyboard.press('PageDown');
  await region(page, 'Sun 28 Feb 2027').waitFor();
  await page.keyboard.press('ArrowRight');
  await region(page, 'March 2027').waitFor();
  await press(page, 'Today');
  await region(page, 'Mon 4 Jan 2027').waitFor();
});

test('another calendar is imported into, shown and exported', async (context) => {
  const { phone, page } = await open(context);
  await phone.post('calendars', { name: 'C:Work' });
  await select(page, 'Calendar shown').selectOption('C:Work');

  const trip = iCal(event('UID:a', 'SUMMARY:Färja', 'DTSTART;VALUE=DATE:20270106'));
  const file = { name: 'trip.ics', mimeType: 'text/calendar', buffer: Buffer.from(trip) };
  await region(page, 'Calendar file').locator('[type=file]').setInputFiles(file);
  await shows(cell(page, '2027-01-06'), 'Färja');
  expect(await phone.all(ENTRIES)).toEqual([]);

  const [download] = await Promise.all([page.waitForEvent('download'), press(page, 'Export')]);
  expect(readFileSync(await download.path(), 'utf8')).toContain('SUMMARY:Färja');
});
