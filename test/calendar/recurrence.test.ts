import { describe, expect, test } from 'vitest';
import { CALENDAR, ENTRIES, instances, meeting, starts } from '../support/calendar.js';
import { sharedServer } from '../support/server.js';

const server = sharedServer();
const INVALID = 'SErrInvalidServiceArgument';

/** A phone with one series of no length. */
async function withSeries(startTime, properties) {
  const phone = await server.phone();
  const entry = await phone.post(
    ENTRIES,
    meeting({ startTime, endTime: startTime, ...properties }),
  );
  return { phone, entry };
}

async function firstStarts(phone, count, from = '1900-01-01') {
  const { items } = await phone.get(`${CALENDAR}/instances?limit=${count}&startRange=${from}`);
  return items.map(({ instanceStartTime }) => instanceStartTime);
}

const dates = (times) => times.map((time) => time.slice(0, 10));

describe('a repeat rule', () => {
  // 2027-01-04 is a Monday.
  test.each([
    [{ type: 1, interval: 10 }, '2027-01-04', '01-04 01-14 01-24 02-03'],
    [{ type: 2 }, '2027-01-06', '01-06 01-13 01-20 01-27'],
    [{ type: 2, interval: 2, daysInWeek: [0, 6] }, '2027-01-10', '01-10 01-18 01-24 02-01'],
    [{ type: 3 }, '2027-01-15', '01-15 02-15 03-15 04-15'],
    [{ type: 3, monthDays: [0, 14] }, '2027-01-01', '01-01 01-15 02-01 02-15'],
    [
      {
        type: 3,
        daysOfMonth: [
          { day: 4, weekNum: -1 },
          { day: 0, weekNum: 1 },
        ],
      },
      '2027-01-04',
      '01-04 01-29 02-01 02-26',
    ],
    [{ type: 3 }, '2027-01-31', '01-31 02-28 03-31 04-30'],
    [{ type: 3, monthDays: [28, 29, 30] }, '2027-01-30', '01-30 01-31 02-28 03-29'],
    [{ type: 2, daysInWeek: [3] }, '2027-01-04', '01-07 01-14 01-21 01-28'],
    [{ type: 3, monthDays: [30] }, '2027-02-01', '02-28 03-31 04-30 05-31'],
  ])('%j from %s gives %s', async (repeatRule, start, expected) => {
    const { phone } = await withSeries(start, { repeatRule });
    expect(dates(await firstStarts(phone, 4))).toEqual(
      expected.split(' ').map((day) => `2027-${day}`),
    );
  });

  test.each([
    [{ type: 4, interval: 2 }, '2027-03-05', ['2027-03-05', '2029-03-05', '2031-03-05']],
    [{ type: 4 }, '2096-02-29', ['2096-02-29', '2097-02-28', '2098-02-28']],
    [{ type: 4, interval: 4 }, '2092-02-29', ['2092-02-29', '2096-02-29', '2100-02-28']],
    [
      {
        type: 4,
        month: 10,
        daysOfMonth: [
          { day: 3, weekNum: 4 },
          { day: 0, weekNum: 1 },
        ],
      },
      '2027-01-04',
      ['2027-11-25', '2028-11-23', '2029-11-22'],
    ],
  ])('%j from %s is yearly', async (repeatRule, start, expected) => {
    const { phone } = await withSeries(start, { repeatRule });
    expect(dates(await firstStarts(phone, 3))).toEqual(expected);
  });

  test('takes what is absent from the local start, not from UTC', async () => {
    const { phone } = await withSeries('2027-01-31T23:00:00Z', {
      timeZone: 'Asia/Tokyo',
      repeatRule: { type: 3 },
    });
    expect(await firstStarts(phone, 3)).toEqual([
      '2027-01-31T23:00:00Z',
      '2027-02-28T23:00:00Z',
      '2027-03-31T23:00:00Z',
    ]);
  });

  test('with a start date moves the entry there, with its length and alarm', async () => {
    const repeatRule = { type: 2, daysInWeek: [4], startDate: '2027-03-01T23:00:00Z' };
    const entry = await (await server.phone()).post(
      ENTRIES,
      meeting({ repeatRule, alarmTime: '2027-01-04T09:45:00Z' }),
    );

    expect(entry).toMatchObject({
      startTime: '2027-03-05T10:00:00Z',
      endTime: '2027-03-05T11:00:00Z',
      alarmTime: '2027-03-05T09:45:00Z',
      repeatRule: {
        interval: 1,
        startDate: '2027-03-05T10:00:00Z',
        untilDate: '2100-12-31T00:00:00Z',
      },
    });
  });

  test.each([
    ['2027-12-30T00:00:00Z', '2027-12-01T10:00:00Z'],
    ['2027-12-01T10:00:00Z', '2027-12-01T10:00:00Z'],
    ['2027-12-01T09:59:59Z', '2027-11-01T10:00:00Z'],
    ['2027-12-01', '2027-12-01T10:00:00Z'],
  ])('until %s snaps to %s', async (untilDate, snapped) => {
    const { phone, entry } = await withSeries('2027-01-01T10:00:00Z', {
      repeatRule: { type: 3, untilDate },
    });
    expect(entry.repeatRule.untilDate).toBe(snapped);
    expect((await starts(phone)).at(-1)).toBe(snapped);
  });

  test('keeps its last day and its exceptions when it is read, moved and sent back', async () => {
    const repeatRule = { type: 1, untilDate: '2027-01-06' };
    const { phone, entry } = await withSeries('2027-01-04T10:00:00Z', {
      repeatRule,
      exDates: ['2027-01-05'],
    });
    const later = '2027-01-04T15:00:00Z';
    await phone.patch(`${ENTRIES}/1`, { ...entry, startTime: later, endTime: later });
    expect(await starts(phone)).toEqual([later, '2027-01-06T15:00:00Z']);
  });

  test('keeps its last day when its time of day moves later', async () => {
    const { phone } = await withSeries('2027-01-04T10:00:00Z', {
      repeatRule: { type: 1, untilDate: '2027-01-06' },
    });
    const later = '2027-01-04T15:00:00Z';
    const entry = await phone.patch(`${ENTRIES}/1`, { startTime: later, endTime: later });
    expect(entry.repeatRule.untilDate).toBe('2027-01-06T15:00:00Z');
  });

  test.each([
    ['KErrArgument', 'type', {}],
    ['KErrArgument', 'type', { type: 5 }],
    ['KErrArgument', 'interval', { type: 1, interval: 256 }],
    ['KErrArgument', 'daysInWeek/0', { type: 2, daysInWeek: [7] }],
    ['KErrArgument', 'monthDays/0', { type: 3, monthDays: [31] }],
    ['KErrArgument', 'daysOfMonth/0/weekNum', { type: 3, daysOfMonth: [{ day: 0, weekNum: 5 }] }],
    [INVALID, 'daysInWeek', { type: 1, daysInWeek: [0] }],
    [INVALID, 'month', { type: 3, month: 0 }],
    [INVALID, 'monthDays', { type: 4, monthDays: [0] }],
    [INVALID, 'daysOfMonth', { type: 3, monthDays: [0], daysOfMonth: [{ day: 0, weekNum: 1 }] }],
    [INVALID, 'month', { type: 4, month: 0 }],
    [INVALID, 'month', { type: 4, daysOfMonth: [{ day: 0, weekNum: 1 }] }],
    [INVALID, 'untilDate', { type: 1, untilDate: '2027-01-04T10:00:00Z' }],
    [INVALID, 'untilDate', { type: 2, daysInWeek: [4], untilDate: '2027-01-06' }],
    [INVALID, 'untilDate', { type: 1, untilDate: '2101-01-01' }],
  ])('%s at %s for %j', async (code, field, repeatRule) => {
    const problem = await (await server.phone()).refuses(
      code,
      'POST',
      ENTRIES,
      meeting({ repeatRule }),
    );
    expect(problem.errors).toMatchObject([{ pointer: `/repeatRule/${field}` }]);
  });

  test.each([
    [1, '2027-01-05T10:00:00Z'],
    [2, '2027-01-11T10:00:00Z'],
    [3, '2027-02-04T10:00:00Z'],
    [4, '2028-01-04T10:00:00Z'],
  ])(
    'of type %i allows an entry to last until %s and no longer, whatever the interval',
    async (type, endTime) => {
      const phone = await server.phone();
      const repeatRule = { type, interval: 5 };
      const tooLate = endTime.replace(':00Z', ':01Z');

      await phone.post(ENTRIES, meeting({ endTime, repeatRule }));
      await phone.refuses(
        'SErrBadArgumentType',
        'POST',
        ENTRIES,
        meeting({ endTime: tooLate, repeatRule }),
      );
      await phone.refuses('SErrBadArgumentType', 'PATCH', `${ENTRIES}/1`, { endTime: tooLate });
    },
  );
});

describe('across a change of the clocks', () => {
  const berlin = (properties) => ({ timeZone: 'Europe/Berlin', ...properties });

  test('a skipped time takes the offset before the gap', async () => {
    const { phone } = await withSeries('2027-03-27T02:30', berlin({ repeatRule: { type: 1 } }));
    expect(await firstStarts(phone, 3)).toEqual([
      '2027-03-27T01:30:00Z',
      '2027-03-28T01:30:00Z',
      '2027-03-29T00:30:00Z',
    ]);
  });

  test('a series that starts at a skipped time still repeats that time', async () => {
    const { phone, entry } = await withSeries(
      '2027-03-28T02:30',
      berlin({ repeatRule: { type: 1 } }),
    );
    await phone.patch(`${ENTRIES}/1`, { summary: 'Renamed' });

    expect(entry.localStartTime).toBe('2027-03-28T02:30:00');
    expect(await firstStarts(phone, 2)).toEqual(['2027-03-28T01:30:00Z', '2027-03-29T00:30:00Z']);
  });

  test('a repeated time happens once, the first time round', async () => {
    const { phone } = await withSeries('2027-10-30T02:30', berlin({ repeatRule: { type: 1 } }));
    expect(await firstStarts(phone, 3)).toEqual([
      '2027-10-30T00:30:00Z',
      '2027-10-31T00:30:00Z',
      '2027-11-01T01:30:00Z',
    ]);
  });

  test('a start in the second round of a repeated time stays, and is not doubled', async () => {
    const { phone } = await withSeries('2027-10-31T01:30:00Z', berlin({ repeatRule: { type: 1 } }));
    expect(await firstStarts(phone, 2)).toEqual(['2027-10-31T01:30:00Z', '2027-11-01T01:30:00Z']);
  });

  test('a rule within the day stays in order and gives no time twice', async () => {
    const { phone } = await withSeries(
      '2027-03-28T01:25',
      berlin({ rrule: 'FREQ=MINUTELY;INTERVAL=25' }),
    );
    const times = (await firstStarts(phone, 7)).map((time) => time.slice(11, 16));
    // The local times 02:15 and 02:40 do not exist, and land among 03:05 and 03:30.
    expect(times).toEqual(['00:25', '00:50', '01:05', '01:15', '01:30', '01:40', '01:55']);
  });

  test('an instance keeps the length of its entry', async () => {
    const phone = await server.phone();
    await phone.post(
      ENTRIES,
      meeting(
        berlin({
          startTime: '2027-03-27T01:00',
          endTime: '2027-03-27T04:00',
          repeatRule: { type: 1 },
        }),
      ),
    );
    expect(await instances(phone, '2027-03-28', '2027-03-28T12:00')).toMatchObject([
      { instanceStartTime: '2027-03-28T00:00:00Z', instanceEndTime: '2027-03-28T03:00:00Z' },
    ]);
  });
});

test('instances are the start, the rule and the added dates, less the removed ones', async () => {
  const { phone } = await withSeries('2027-01-04T10:00:00Z', {
    repeatRule: { type: 2, untilDate: '2027-01-25' },
    repeatDates: ['2027-03-01T08:00:00Z', '2027-01-11T10:00:00Z', '2027-01-01', '2027-03-02'],
    exDates: ['2027-01-04T10:00:00Z', '2027-01-18', '2027-03-02T10:00:00Z', '2027-01-25T11:00:00Z'],
  });
  expect(await starts(phone)).toEqual([
    '2027-01-01T10:00:00Z',
    '2027-01-11T10:00:00Z',
    '2027-01-25T10:00:00Z',
    '2027-03-01T08:00:00Z',
  ]);
});

describe('an RFC 5545 rule', () => {
  test.each([
    ['FREQ=MONTHLY;COUNT=3', '2027-01-31', ['2027-01-31', '2027-03-31', '2027-05-31']],
    ['FREQ=YEARLY;COUNT=2', '2096-02-29', ['2096-02-29']],
    [
      'rrule:freq=monthly;byday=mo,tu,we,th,fr;bysetpos=-1;count=2;',
      '2027-01-29',
      ['2027-01-29', '2027-02-26'],
    ],
    ['FREQ=WEEKLY;BYDAY=FR;COUNT=3', '2027-01-04', ['2027-01-04', '2027-01-08', '2027-01-15']],
    ['FREQ=YEARLY;BYWEEKNO=53;BYDAY=FR;UNTIL=20330101', '2027-01-01', ['2027-01-01', '2032-12-31']],
    ['FREQ=YEARLY;BYDAY=20MO;COUNT=2', '1997-05-19', ['1997-05-19', '1998-05-18']],
    [
      'FREQ=WEEKLY;INTERVAL=2;COUNT=4;BYDAY=TU,SU;WKST=SU',
      '1997-08-05',
      ['1997-08-05', '1997-08-17', '1997-08-19', '1997-08-31'],
    ],
  ])('%s from %s', async (rrule, start, expected) => {
    const { phone } = await withSeries(start, { rrule });
    expect(dates(await starts(phone))).toEqual(expected);
  });

  test.each([
    '',
    'BYDAY=MO',
    'FREQ=OFTEN',
    'FREQ=DAILY;INTERVAL=0',
    'FREQ=DAILY;BYMONTHDAY=0',
    'FREQ=DAILY;BYMOON=1',
  ])('"%s" is refused', async (rrule) => {
    await (await server.phone()).refuses(INVALID, 'POST', ENTRIES, meeting({ rrule }));
  });

  test('cannot stand beside a repeat rule', async () => {
    const { phone } = await withSeries('2027-01-04', { rrule: 'FREQ=DAILY' });
    await phone.refuses(INVALID, 'PATCH', `${ENTRIES}/1`, { repeatRule: { type: 1 } });
    expect(
      await phone.patch(`${ENTRIES}/1`, { repeatRule: { type: 1 }, rrule: null }),
    ).not.toHaveProperty('rrule');
  });

  // Walking any of these from its start would take billions of steps.
  test.each([
    ['FREQ=SECONDLY', ['2090-06-01T00:00:00Z', '2090-06-01T00:00:01Z']],
    ['FREQ=SECONDLY;COUNT=6008601601', ['2090-06-01T00:00:00Z']],
    [
      'FREQ=SECONDLY;BYHOUR=9;BYMINUTE=0;BYSECOND=0',
      ['2090-06-01T09:00:00Z', '2090-06-02T09:00:00Z'],
    ],
    ['FREQ=SECONDLY;INTERVAL=2;BYSECOND=1', []],
    ['FREQ=SECONDLY;BYMONTH=2;BYMONTHDAY=30', []],
    ['FREQ=MINUTELY;BYSETPOS=2', []],
    ['FREQ=YEARLY;INTERVAL=9999999999', []],
  ])('%s from 1900 is answered in 2090', async (rrule, expected) => {
    const { phone } = await withSeries('1900-01-05T00:00:00Z', { rrule });
    expect(await firstStarts(phone, 2, '2090-06-01')).toEqual(expected);
  });
});
