import { describe, expect, test } from 'vitest';
import { CALENDAR, changes, ENTRIES, manyEvents, meeting } from '../support/calendar.js';
import { START } from '../support/client.js';
import { sharedServer } from '../support/server.js';

const server = sharedServer();
const DAY = 86_400;
const QUARTER_TO = '2027-01-04T09:45:00Z';

async function rung(phone) {
  return (await phone.events('types=alarm')).map(
    ({ time, data }) => `${time.slice(5, 16)} ${data.localId}`,
  );
}

describe('an alarm', () => {
  test('must be before the start, or before a to-do is due', async () => {
    const phone = await server.phone();
    const time = '2027-01-04T10:00:00Z';
    await phone.refuses('SErrServiceNotSupported', 'POST', ENTRIES, meeting({ alarmTime: time }));
    await phone.refuses('SErrServiceNotSupported', 'POST', ENTRIES, {
      type: 'ToDo',
      endTime: time,
      alarmTime: time,
    });
    expect(await phone.post(ENTRIES, { type: 'ToDo', alarmTime: time })).not.toHaveProperty(
      'alarmTime',
    );
  });

  test('is a distance in whole minutes, which moves with its entry', async () => {
    const phone = await server.phone();
    expect(await phone.post(ENTRIES, meeting({ alarmTime: '2027-01-04T09:44:30Z' }))).toMatchObject(
      { alarmTime: QUARTER_TO },
    );
    await phone.patch(`${ENTRIES}/1`, { startTime: '2027-01-04T10:30:00Z' });
    await phone.advance(DAY);
    expect(await rung(phone)).toEqual(['01-04T10:15 1']);
  });

  test('rings as the clock reaches it, and says for which instance', async () => {
    const phone = await server.phone();
    const { id } = await phone.post(
      ENTRIES,
      meeting({ summary: 'Dentist', alarmTime: QUARTER_TO }),
    );
    await phone.advance(45 * 60 - 1);
    expect(await rung(phone)).toEqual([]);

    await phone.advance(1);
    expect((await phone.events()).map(({ data }) => data)).toEqual([
      {
        calendarName: 'C:Calendar',
        id,
        localId: '1',
        type: 'Meeting',
        summary: 'Dentist',
        alarmTime: QUARTER_TO,
        instanceStartTime: '2027-01-04T10:00:00Z',
        instanceEndTime: '2027-01-04T11:00:00Z',
      },
    ]);

    await phone.patch(`${ENTRIES}/1`, { summary: 'Edited just as it rang' });
    await phone.advance(DAY);
    expect(await rung(phone)).toEqual([]);
  });

  test('rings once per instance and in order across a jump, from one timer', async () => {
    const phone = await server.phone();
    await phone.post(
      ENTRIES,
      meeting({ alarmTime: QUARTER_TO, repeatRule: { type: 1 }, exDates: ['2027-01-06'] }),
    );
    await phone.patch(`${ENTRIES}/1`, {
      instanceStartTime: '2027-01-05',
      startTime: '2027-01-05T08:00:00Z',
    });
    await phone.post(ENTRIES, {
      type: 'ToDo',
      endTime: '2027-01-06T12:00:00Z',
      alarmTime: '2027-01-05T12:00:00Z',
    });
    expect((await phone.get('snapshot')).state.timers).toHaveLength(1);

    await phone.advance(4 * DAY);
    expect(await rung(phone)).toEqual([
      '01-04T09:45 1',
      '01-05T07:45 2',
      '01-05T12:00 3',
      '01-07T09:45 1',
    ]);
  });

  test('keeps its distance across a change of the clocks', async () => {
    const phone = await server.phone({ timeZone: 'Europe/Berlin' });
    const times = {
      startTime: '2027-03-27T09:00',
      endTime: '2027-03-27T10:00',
      alarmTime: '2027-03-27T08:00',
    };
    await phone.post(
      ENTRIES,
      meeting({ ...times, repeatRule: { type: 1, untilDate: '2027-03-28' } }),
    );
    await phone.advance(100 * DAY);
    expect(await rung(phone)).toEqual(['03-27T07:00 1', '03-28T06:00 1']);
  });

  test('is silent when cancelled, completed, deleted, cleared or past', async () => {
    const phone = await server.phone();
    await phone.post(ENTRIES, meeting({ alarmTime: QUARTER_TO, status: 'Cancelled' }));
    await phone.post(ENTRIES, {
      type: 'ToDo',
      endTime: '2027-01-05',
      alarmTime: QUARTER_TO,
      status: 'TodoCompleted',
    });
    await phone.post(ENTRIES, meeting({ alarmTime: '2027-01-04T08:00:00Z' }));
    await phone.post(ENTRIES, meeting({ alarmTime: QUARTER_TO }));
    await phone.post(ENTRIES, meeting({ alarmTime: QUARTER_TO }));
    await phone.delete(`${ENTRIES}/4`);
    await phone.patch(`${ENTRIES}/5`, { alarmTime: null });

    await phone.advance(DAY);
    expect(await rung(phone)).toEqual([]);
  });

  test('that is due as its entry is added rings before the reply', async () => {
    const phone = await server.phone();
    await phone.post(ENTRIES, meeting({ alarmTime: START }));
    expect(await rung(phone)).toEqual(['01-04T09:00 1']);
  });

  test('rings for each of hundreds of entries at one instant', async () => {
    const phone = await server.phone();
    const { localIds } = await phone.post(
      `${CALENDAR}/import`,
      manyEvents(250, 'BEGIN:VALARM', 'TRIGGER:-PT5M', 'END:VALARM'),
    );
    await phone.advance(2 * DAY);
    expect(await rung(phone)).toEqual(localIds.map((localId) => `01-05T09:55 ${localId}`));
  });
});

describe('change events', () => {
  test('can be filtered by calendar, entry and range, and leave out undated to-dos', async () => {
    const phone = await server.phone();
    await phone.post('calendars', { name: 'C:Work' });
    await phone.post(ENTRIES, meeting());
    await phone.post(
      'calendars/C:Work/entries',
      meeting({ startTime: '2027-06-01', endTime: '2027-06-02' }),
    );
    await phone.post(ENTRIES, { type: 'ToDo' });
    await phone.post(ENTRIES, meeting({ repeatRule: { type: 3 } }));
    await phone.patch(`${ENTRIES}/1`, { startTime: '2027-03-01', endTime: '2027-03-02' });
    const heard = async (query) =>
      (await phone.all(`events?${query}`)).map(({ data }) => data.localId).join();

    expect(await heard('')).toBe('1,2,3,4,1');
    expect(await heard('channels=calendar')).toBe('1,2,4,1');
    expect(await heard('channels=calendar&includeUndatedTodos=true')).toBe('1,2,3,4,1');
    expect(await heard('calendarName=c:work')).toBe('2');
    expect(await heard('localIdList=1,2')).toBe('1,2,1');
    expect(await heard('startRange=2027-05-01&endRange=2027-07-01')).toBe('2,4');
    expect(await heard('endRange=2027-02-01')).toBe('1,4,1');

    const subscription = await phone.subscribe('calendarName=C:Work&after=0');
    expect(await subscription.next()).toMatchObject({ data: { changeType: 'Add', localId: '2' } });
  });

  test('are one Unknown for more than 100 entries at once, which every filter lets through', async () => {
    const phone = await server.phone();
    await phone.post(`${CALENDAR}/import`, manyEvents(100));
    expect(await changes(phone)).toHaveLength(100);

    await phone.post(ENTRIES, meeting());
    await phone.skipEvents();
    await phone.post(`${CALENDAR}/delete`, { deleteAll: true });
    expect(await phone.heard('localIdList=5&endRange=1999-01-01')).toEqual([
      { event: 'changed', changeType: 'Unknown', calendarName: 'C:Calendar' },
    ]);
  });
});
