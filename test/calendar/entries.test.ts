import { describe, expect, test } from 'vitest';
import { CALENDAR, changes, ENTRIES, instances, meeting, starts } from '../support/calendar.js';
import { sharedServer } from '../support/server.js';

const server = sharedServer();
const INVALID = 'SErrInvalidServiceArgument';
const AT = '2027-01-04T10:00:00Z';

describe('calendars', () => {
  test('are named by drive and file, and each has its own entries', async () => {
    const phone = await server.phone();
    expect(await phone.post('calendars', { name: 'E:Työ kalenteri' })).toEqual({
      name: 'E:Työ kalenteri',
    });
    const entry = await phone.post('calendars/e:työ kalenteri/entries', meeting());

    expect(entry.calendarName).toBe('E:Työ kalenteri');
    expect(await phone.all('calendars')).toEqual([
      { name: 'C:Calendar' },
      { name: 'E:Työ kalenteri' },
    ]);
    expect(await phone.all(ENTRIES)).toEqual([]);
    await phone.refuses('SErrNotFound', 'GET', `${ENTRIES}/${entry.localId}`);
  });

  test('refuse a duplicate, an unknown name, a bad name, and deleting the default', async () => {
    const phone = await server.phone();
    expect(
      await phone.refuses('SErrEntryExists', 'POST', 'calendars', { name: 'c:calendar' }),
    ).toMatchObject({ errno: 1010 });
    expect(await phone.refuses('SErrNotFound', 'GET', 'calendars/C:None/entries')).toMatchObject({
      errno: 1012,
    });
    await phone.refuses('SErrNotFound', 'DELETE', 'calendars/C:None');
    await phone.refuses('KErrArgument', 'POST', 'calendars', { name: 'Work' });
    expect(await phone.refuses('SErrServiceNotSupported', 'DELETE', CALENDAR)).toMatchObject({
      errno: 1004,
    });
  });

  test('take their entries and alarms with them', async () => {
    const phone = await server.phone();
    await phone.post('calendars', { name: 'C:Work' });
    await phone.post('calendars/C:Work/entries', meeting({ alarmTime: '2027-01-04T09:30:00Z' }));
    await phone.delete('calendars/C:Work');
    await phone.advance(86_400);
    await phone.post('calendars', { name: 'C:Work' });

    expect(await phone.all('calendars/C:Work/entries')).toEqual([]);
    expect(await phone.heard()).toMatchObject([
      { changeType: 'Add' },
      { changeType: 'Delete', calendarName: 'C:Work' },
    ]);
  });
});

describe('properties', () => {
  test('have their defaults, and ids that are generated', async () => {
    const phone = await server.phone({ timeZone: 'Asia/Tokyo' });
    const entry = await phone.post(
      ENTRIES,
      meeting({ attendees: [{ address: 'ann@example.com' }] }),
    );

    expect(entry).toEqual({
      ...meeting(),
      calendarName: 'C:Calendar',
      id: expect.stringMatching(/^[0-9a-f-]{36}$/),
      localId: '1',
      seqNum: 0,
      priority: 0,
      replication: 'Open',
      status: 'NullStatus',
      method: 'None',
      timeZone: 'Asia/Tokyo',
      attendees: [
        { address: 'ann@example.com', role: 'Required', status: 'NeedsAction', rsvp: false },
      ],
    });
    expect(await phone.get(`${ENTRIES}/1`)).toEqual(entry);
    expect(await phone.heard()).toEqual([
      { event: 'changed', changeType: 'Add', calendarName: 'C:Calendar', localId: '1' },
    ]);
  });

  test('are all kept, and enums are read in any letter case', async () => {
    const texts = {
      summary: "<b>'; --",
      description: 'Two\nlines ',
      location: '会議室',
      seqNum: 3,
      priority: 255,
    };
    const people = {
      organizer: { address: 'bo@example.com', commonName: 'Bo' },
      phoneOwner: 'ANN@example.com',
    };
    const attendee = { address: 'ann@example.com', commonName: 'Ann', rsvp: true };

    const entry = await (await server.phone()).post(ENTRIES, {
      ...meeting({
        ...texts,
        ...people,
        type: 'MEETING',
        replication: 'private',
        status: 'tentative',
      }),
      method: 'declinecounter',
      attendees: [{ ...attendee, role: 'chair', status: 'INPROCESS' }],
    });
    expect(entry).toMatchObject({
      ...meeting({
        ...texts,
        ...people,
        replication: 'Private',
        status: 'Tentative',
        method: 'DeclineCounter',
      }),
      attendees: [{ ...attendee, role: 'Chair', status: 'InProcess' }],
    });
  });

  test("a time may have any offset, or be local to the entry's zone", async () => {
    const phone = await server.phone({ timeZone: 'Europe/Helsinki' });
    const startOf = async (startTime, timeZone) =>
      (await phone.post(ENTRIES, { type: 'Reminder', startTime, timeZone })).startTime;

    expect(await startOf('2027-01-04T15:30:00.750+05:30')).toBe(AT);
    expect(await startOf('2027-01-04T12:00')).toBe(AT);
    expect(await startOf('2027-01-04T05:00', 'America/New_York')).toBe(AT);
    expect(await startOf('2027-01-04')).toBe('2027-01-03T22:00:00Z');
    expect(await startOf('1900-01-01T00:00:00Z')).toBe('1900-01-01T00:00:00Z');
    expect(await startOf('2100-12-31T00:00:00Z')).toBe('2100-12-31T00:00:00Z');
  });

  test.each([
    ['KErrArgument', '/type', { startTime: AT }],
    ['KErrArgument', '/type', { type: 'Party', startTime: AT }],
    ['KErrArgument', '/priority', meeting({ priority: 256 })],
    ['KErrArgument', '/id', meeting({ id: 'mine' })],
    ['KErrArgument', '/attendees/0/address', meeting({ attendees: [{ commonName: 'Ann' }] })],
    [INVALID, '/startTime', meeting({ startTime: '1899-12-31T23:59:59Z' })],
    [INVALID, '/endTime', meeting({ endTime: '2100-12-31T00:00:01Z' })],
    [INVALID, '/startTime', meeting({ startTime: 'tomorrow' })],
    [INVALID, '/endTime', meeting({ endTime: '2027-01-04T09:59:59Z' })],
    [INVALID, '/timeZone', meeting({ timeZone: 'Mars/Olympus' })],
    [
      INVALID,
      '/phoneOwner',
      meeting({ phoneOwner: 'me@example.com', attendees: [{ address: 'you@example.com' }] }),
    ],
    [INVALID, '/endTime', { type: 'Meeting', startTime: AT }],
    [INVALID, '/startTime', { type: 'Meeting', endTime: AT }],
    [INVALID, '/startTime', { type: 'DayEvent' }],
    [INVALID, '/startTime', { type: 'Reminder' }],
    [INVALID, '/startTime', { type: 'Anniversary' }],
    [INVALID, '/startTime', { type: 'ToDo', startTime: AT }],
    [INVALID, '/location', { type: 'DayEvent', startTime: AT, location: 'Home' }],
    [INVALID, '/endTime', { type: 'Reminder', startTime: AT, endTime: AT }],
    [INVALID, '/status', { type: 'Reminder', startTime: AT, status: 'Cancelled' }],
    [INVALID, '/repeatRule', { type: 'Anniversary', startTime: AT, repeatRule: { type: 1 } }],
    ['SErrServiceNotSupported', '/status', meeting({ status: 'TodoCompleted' })],
    ['SErrServiceNotSupported', '/status', { type: 'ToDo', status: 'Confirmed' }],
  ])('%s at %s for %j', async (code, pointer, entry) => {
    const problem = await (await server.phone()).refuses(code, 'POST', ENTRIES, entry);
    expect(problem.errors).toMatchObject([{ pointer }]);
  });
});

describe('types', () => {
  async function onlyInstance(entry, timeZone = 'Europe/Helsinki') {
    const phone = await server.phone({ timeZone });
    await phone.post(ENTRIES, entry);
    const [instance] = (await phone.get(`${CALENDAR}/instances?limit=1`)).items;
    return instance;
  }

  test('a meeting may end as it starts, a reminder has no length, and a to-do shows when due', async () => {
    for (const entry of [
      meeting({ endTime: AT }),
      { type: 'Reminder', startTime: AT },
      { type: 'ToDo', endTime: AT },
    ]) {
      expect(await onlyInstance(entry)).toMatchObject({
        instanceStartTime: AT,
        instanceEndTime: AT,
        allDay: false,
      });
    }
  });

  test.each([
    ['no end', '2027-01-04T23:30', undefined, '2027-01-05'],
    ['an end at its start', '2027-01-04', '2027-01-04', '2027-01-05'],
    ['an end at midnight', '2027-01-04', '2027-01-06', '2027-01-06'],
    ['an end after midnight', '2027-01-04T12:00', '2027-01-06T00:01', '2027-01-07'],
  ])('a day event with %s takes whole local days', async (_name, startTime, endTime, endDate) => {
    expect(await onlyInstance({ type: 'DayEvent', startTime, endTime })).toMatchObject({
      allDay: true,
      instanceStartTime: '2027-01-03T22:00:00Z',
      startDate: '2027-01-04',
      endDate,
    });
  });

  test('a day is as long as its zone makes it, even with no midnight', async () => {
    expect(
      await onlyInstance({ type: 'DayEvent', startTime: '2018-11-04' }, 'America/Sao_Paulo'),
    ).toMatchObject({
      instanceStartTime: '2018-11-04T03:00:00Z',
      instanceEndTime: '2018-11-05T02:00:00Z',
      startDate: '2018-11-04',
    });
  });

  test('an anniversary is at local midnight, every year to the last', async () => {
    const phone = await server.phone({ timeZone: 'America/New_York' });
    const entry = await phone.post(ENTRIES, { type: 'Anniversary', startTime: '1990-07-04T18:00' });

    expect(entry.startTime).toBe('1990-07-04T04:00:00Z');
    expect(await starts(phone, '2099-01-01', '2200-01-01')).toEqual(['2099-07-04', '2100-07-04']);
  });
});

describe('an update', () => {
  test('keeps what is omitted, replaces lists, and clears with null', async () => {
    const phone = await server.phone();
    const attendees = [{ address: 'a@example.com' }, { address: 'b@example.com' }];
    const { location: _cleared, ...entry } = await phone.post(
      ENTRIES,
      meeting({ summary: 'Plan', location: 'Here', priority: 2, attendees }),
    );

    const patch = { location: null, priority: null, attendees: [{ address: 'c@example.com' }] };
    expect(await phone.patch(`${ENTRIES}/1`, patch)).toEqual({
      ...entry,
      priority: 0,
      attendees: [expect.objectContaining({ address: 'c@example.com' })],
    });
    expect(await changes(phone)).toEqual(['Add 1', 'Modify 1']);
  });

  test('names its entry by localId or by id', async () => {
    const phone = await server.phone();
    const { id } = await phone.post(ENTRIES, meeting());

    expect(await phone.patch(ENTRIES, { id, summary: 'By id' })).toMatchObject({
      localId: '1',
      summary: 'By id',
    });
    expect(await phone.patch(ENTRIES, { localId: '1', summary: 'Local' })).toMatchObject({
      id,
      summary: 'Local',
    });
    await phone.refuses('SErrNotFound', 'PATCH', ENTRIES, { id: 'unknown' });
    await phone.refuses('SErrNotFound', 'PATCH', `${ENTRIES}/2`, {});
    await phone.refuses(INVALID, 'PATCH', ENTRIES, { summary: 'Whose?' });
  });

  test.each([
    meeting({
      repeatRule: { type: 2, untilDate: '2027-01-05T00:00:00Z' },
      alarmTime: '2027-01-04T09:59:30Z',
    }),
    { type: 'Anniversary', startTime: AT },
    { type: 'DayEvent', startTime: AT },
    { type: 'ToDo' },
  ])('with a $type just as it was read changes nothing', async (input) => {
    const phone = await server.phone();
    const entry = await phone.post(ENTRIES, input);
    expect(await phone.patch(`${ENTRIES}/1`, entry)).toEqual(entry);
    expect(await changes(phone)).toEqual(['Add 1']);
  });

  test.each([
    ['SErrBadArgumentType', { type: 'ToDo', summary: 'New' }],
    [INVALID, { id: 'other', summary: 'New' }],
    [INVALID, { startTime: '2027-01-04T12:00:00Z', summary: 'New' }],
    [INVALID, { endTime: null }],
  ])('%s for %j', async (code, patch) => {
    const phone = await server.phone();
    await phone.post(ENTRIES, meeting());
    await phone.refuses(code, 'PATCH', `${ENTRIES}/1`, patch);
  });

  test('moves a one-day event by its start alone, and keeps its date in a new zone', async () => {
    const phone = await server.phone();
    await phone.post(ENTRIES, { type: 'DayEvent', startTime: '2027-01-04' });
    await phone.patch(`${ENTRIES}/1`, { startTime: '2027-02-01' });
    await phone.patch(`${ENTRIES}/1`, { timeZone: 'America/Los_Angeles' });

    expect(await instances(phone)).toMatchObject([
      { startDate: '2027-02-01', endDate: '2027-02-02' },
    ]);
  });
});
