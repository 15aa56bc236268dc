import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import {
  CALENDAR,
  ENTRIES,
  event,
  importInto,
  meeting,
  starts,
  vCal,
} from '../support/calendar.js';
import { sharedServer } from '../support/server.js';

const server = sharedServer();
const START = 'DTSTART:20270104T100000';

async function read(timeZone, ...parts) {
  const phone = await server.phone({ timeZone });
  return { phone, ...(await importInto(phone, vCal(...parts))) };
}

async function entryOf(...lines) {
  return (await read('UTC', event(...lines))).entries[0];
}

test('properties map to the entry', async () => {
  const entry = await entryOf(
    START,
    'DESCRIPTION:Copied\\; once',
    'STATUS:DECLINED',
    'CLASS:PRIVATE',
    'X-METHOD:COUNTER',
    'ATTENDEE;ROLE=ORGANIZER;X-CN=Bo:bo@example.com',
    'ATTENDEE;X-ROLE=CHAIR;STATUS=NEEDS ACTION;RSVP=YES;X-PHONEOWNER:ann@example.com',
    'ATTENDEE;EXPECT=FYI;X-STATUS=IN-PROCESS:Cy Young <cy@example.com>',
    'DALARM:20270104T080000',
    'AALARM;TYPE=X-EPOCSOUND:20270104T093000;;0;Chimes',
    'RDATE:20270201T100000;20270202T100000,20270203T100000',
  );
  expect(entry).toMatchObject({
    ...meeting({
      endTime: '2027-01-04T10:00:00Z',
      summary: 'Copied; once',
      description: 'Copied; once',
    }),
    status: 'Cancelled',
    replication: 'Private',
    method: 'Counter',
    organizer: { address: 'bo@example.com', commonName: 'Bo' },
    attendees: [
      { address: 'ann@example.com', role: 'Chair', status: 'NeedsAction', rsvp: true },
      {
        address: 'cy@example.com',
        commonName: 'Cy Young',
        role: 'NonParticipant',
        status: 'InProcess',
      },
    ],
    phoneOwner: 'ann@example.com',
    alarmTime: '2027-01-04T09:30:00Z',
    repeatDates: ['2027-02-01T10:00:00Z', '2027-02-02T10:00:00Z', '2027-02-03T10:00:00Z'],
  });
});

test.each([
  ['APPOINTMENT', 'Meeting'],
  ['EVENT', 'DayEvent'],
  ['REMINDER', 'Reminder'],
  ['ANNIVERSARY', 'Anniversary'],
  ['TODO', 'ToDo'],
])('the entry type %s is %s, and ACCEPTED suits only a to-do', async (word, type) => {
  const status = type === 'ToDo' ? 'TodoInProcess' : 'NullStatus';
  expect(await entryOf(START, `X-EPOCAGENDAENTRYTYPE:${word}`, 'STATUS:ACCEPTED')).toMatchObject({
    type,
    status,
  });
});

test('an end stands in for a start, and an event with neither, or reversed, is skipped', async () => {
  const parts = [
    event('DTEND:20270104T100000', 'AALARM:;;;', 'DALARM:20270104T080000'),
    event('SUMMARY:None'),
    event(START, 'DTEND:20270103T100000'),
  ];
  const { entries, warnings } = await read('UTC', ...parts);

  expect(entries).toMatchObject([
    { startTime: '2027-01-04T10:00:00Z', alarmTime: '2027-01-04T08:00:00Z' },
  ]);
  expect(warnings).toMatchObject([{ line: 8 }, { line: 11 }]);
});

describe('text', () => {
  test.each([
    [
      ['SUMMARY;ENCODING=QUOTED-PRINTABLE:P=C3=', '=A4iv=C3=A4=0D=0A=', 'Two: x '],
      'Päivä\r\nTwo: x ',
    ],
    [['SUMMARY;QUOTED-PRINTABLE;CHARSET=ISO-8859-1:P=E4iv=E4'], 'Päivä'],
    [['SUMMARY;ENCODING=QUOTED-PRINTABLE:P=E4iv=E4'], 'Päivä'],
    [['SUMMARY;CHARSET=KOI8-R;ENCODING=QUOTED-PRINTABLE:=E4=C1'], 'Да'],
    [['SUMMARY;ENCODING=QUOTED-PRINTABLE:Ends softly='], 'Ends softly'],
    [['SUMMARY;QUOTED-PRINTABLE:Start:Oulu =', 'End:Vaasa'], 'Start:Oulu End:Vaasa'],
    [['SUMMARY;ENCODING=BASE64:UMOkaXbDpA=='], 'Päivä'],
    [['SUMMARY: 1 = 1 '], ' 1 = 1 '],
    [['SUMMARY:Folded at', ' a space'], 'Folded at a space'],
    [[`SUMMARY:${'x'.repeat(67)}`, ' y'], `${'x'.repeat(67)}y`],
  ])('%j reads as %j', async (lines, summary) => {
    expect(await entryOf(START, ...lines)).toMatchObject({ summary });
  });

  test('in Shift JIS is decoded before its backslashes are looked at, also once saved as Unicode', async () => {
    const file = vCal(event(START, 'SUMMARY;CHARSET=SHIFT_JIS:表;ソ'));
    for (const bytes of [
      iconv.encode(file, 'shift_jis'),
      iconv.encode(file, 'utf-16le', { addBOM: true }),
    ]) {
      expect((await importInto(await server.phone(), bytes)).entries).toMatchObject([
        { summary: '表;ソ' },
      ]);
    }
  });

  test('that is not one line of ASCII is written as quoted-printable UTF-8', async () => {
    const phone = await server.phone();
    await phone.post(
      ENTRIES,
      meeting({
        summary: 'Päivä',
        description: 'One\nTwo',
        location: 'Plain',
        alarmTime: '2027-01-04T09:30:00Z',
      }),
    );
    const lines = (await phone.get(`${CALENDAR}/export?format=vcal`)).split('\r\n');

    expect(lines).toEqual(
      expect.arrayContaining([
        'VERSION:1.0',
        'SUMMARY;ENCODING=QUOTED-PRINTABLE;CHARSET=UTF-8:P=C3=A4iv=C3=A4',
        'DESCRIPTION;ENCODING=QUOTED-PRINTABLE;CHARSET=UTF-8:One=0ATwo',
        'LOCATION:Plain',
        'AALARM;TYPE=X-EPOCSOUND:20270104T093000Z;;0;',
      ]),
    );
  });
});

describe('zones', () => {
  const summer = 'DAYLIGHT:TRUE;+02;20270328T020000;20271031T030000;;';
  const twice = event(START, 'RRULE:MD6 #2');

  test.each([
    [['TZ:+01', summer], 'UTC', 'Europe/Berlin', ['2027-01-04T09:00:00Z', '2027-07-04T08:00:00Z']],
    [
      ['TZ:+01', summer],
      'Europe/Rome',
      'Europe/Rome',
      ['2027-01-04T09:00:00Z', '2027-07-04T08:00:00Z'],
    ],
    [
      ['TZ:+01', 'DAYLIGHT:FALSE'],
      'Europe/Rome',
      'Etc/GMT-1',
      ['2027-01-04T09:00:00Z', '2027-07-04T09:00:00Z'],
    ],
    [
      ['TZ:+05:30'],
      'Asia/Kolkata',
      'Asia/Kolkata',
      ['2027-01-04T04:30:00Z', '2027-07-04T04:30:00Z'],
    ],
    [['TZ:-0330'], 'Asia/Tokyo', 'Asia/Tokyo', ['2027-01-04T13:30:00Z', '2027-07-04T13:30:00Z']],
    [[], 'Europe/Helsinki', 'Europe/Helsinki', ['2027-01-04T08:00:00Z', '2027-07-04T07:00:00Z']],
  ])('%j on a phone in %s is %s', async (lines, phoneZone, timeZone, expected) => {
    const { phone, entries } = await read(phoneZone, lines, twice);
    expect(entries).toMatchObject([{ timeZone }]);
    expect(await starts(phone)).toEqual(expected);
  });

  test('leave exceptions on their instances in years that the file does not describe', async () => {
    const series = event(
      'UID:a',
      'DTSTART:20270604T090000',
      'RRULE:YM1 #0',
      'EXDATE:20280604T090000;20290604T000000',
    );
    const child = event('UID:a', 'X-RECURRENCE-ID:20300604T090000', 'DTSTART:20300605T120000Z');
    const { phone } = await read('UTC', 'TZ:+01', summer, series, child);
    expect(await starts(phone, '2027-01-01', '2031-01-01')).toEqual([
      '2027-06-04T07:00:00Z',
      '2030-06-05T12:00:00Z',
    ]);
  });

  test.each([
    ['20270103T220000Z', '20270104T220000Z'],
    ['20270104T050000Z', '20270105T050000Z'],
    ['20270104T000000', '20270104T240000'],
  ])('a day from %s to %s is the 4th alone', async (start, end) => {
    const entry = await entryOf(`DTSTART:${start}`, `DTEND:${end}`, 'X-EPOCAGENDAENTRYTYPE:EVENT');
    expect(entry).toMatchObject({
      startTime: '2027-01-04T00:00:00Z',
      endTime: '2027-01-05T00:00:00Z',
    });
  });

  test('govern the recurrence of times in UTC too', async () => {
    const { phone } = await read(
      'UTC',
      'TZ:+01',
      summer,
      event('DTSTART:20270321T233000Z', 'RRULE:W1 MO #2'),
    );
    expect(await starts(phone)).toEqual(['2027-03-21T23:30:00Z', '2027-03-28T22:30:00Z']);
  });

  test.each([
    [['TZ:+02'], 'DTSTART:20270103T220000Z', 'America/New_York'],
    [[], 'DTSTART:20270103T220000Z', 'Europe/Helsinki'],
    [[], 'DTSTART:20270104T000000Z', 'America/New_York'],
    [[], 'DTSTART:20270104T000000', 'America/New_York'],
  ])('with %j, a day at %s is the 4th on a phone in %s', async (lines, start, phoneZone) => {
    const { phone } = await read(phoneZone, lines, event(start, 'X-EPOCAGENDAENTRYTYPE:EVENT'));
    expect(await starts(phone)).toEqual(['2027-01-04']);
  });

  test('are exported by name, beside a rule that the format cannot say', async () => {
    const phone = await server.phone();
    await phone.post(ENTRIES, meeting({ timeZone: 'Europe/Paris', rrule: 'FREQ=HOURLY;COUNT=3' }));
    const text = await phone.get(`${CALENDAR}/export?format=VCal`);

    expect(text).toContain('\r\nX-TIMEZONE:Europe/Paris\r\nX-RRULE:FREQ=HOURLY;COUNT=3\r\n');
    expect(text).toContain('\r\nTZ:+0100\r\n');
    expect(text).toContain('\r\nDAYLIGHT:TRUE;+0200;20270328T020000;20271031T030000;;\r\n');
  });
});

describe('rules', () => {
  test.each([
    ['D2', '01-04 01-06'],
    ['W1 MO FR', '01-04 01-08 01-11 01-15'],
    ['W2 #3', '01-04 01-18 02-01'],
    ['D1 20270106T000000', '01-04 01-05 01-06'],
    ['D1 #2 20270110', '01-04 01-05'],
    ['D1 #9 20270105T000000Z', '01-04 01-05'],
    ['MD1 4 10+ LD #1', '01-04 01-10 01-31'],
    ['md1 1- #2', '01-31 02-28'],
    ['MP1 1+ MO 1- FR #1', '01-04 01-29'],
    ['MP1 #2', '01-04 02-01'],
    ['M1 20270304T000000', '01-04 02-04 03-04'],
    ['MD1 4 2- #1', '01-04 01-30'],
    ['YM1 1 7 #1', '01-04 07-04'],
    ['YD1 4 100 #9 20271231', '01-04 04-10'],
  ])('%s gives %s', async (rule, expected) => {
    const { phone } = await read('UTC', event(START, `RRULE:${rule}`));
    expect(await starts(phone)).toEqual(expected.split(' ').map((day) => `2027-${day}T10:00:00Z`));
  });

  test.each([
    [
      'W1 MO FR #0',
      { repeatRule: { type: 2, daysInWeek: [0, 4], untilDate: '2100-12-31T00:00:00Z' } },
    ],
    ['MD1 4 31 #0', { repeatRule: { type: 3, monthDays: [3, 30] } }],
    [
      'MP12 1+ MO #0',
      { repeatRule: { type: 4, interval: 1, month: 0, daysOfMonth: [{ day: 0, weekNum: 1 }] } },
    ],
    ['YM1 1 #0', { repeatRule: { type: 4 } }],
    ['Y1 #0', { repeatRule: { type: 4 } }],
    ['YD1 100 #0', { rrule: 'FREQ=YEARLY;BYYEARDAY=100' }],
    ['YM1 6 7 #0', { rrule: 'FREQ=YEARLY;BYMONTH=6,7' }],
    ['MP1 2- MO #3', { rrule: 'FREQ=MONTHLY;COUNT=3;BYDAY=-2MO' }],
    ['D1 1000 1600 #0', { rrule: 'FREQ=DAILY;BYHOUR=10,16;BYMINUTE=0' }],
  ])('%s is stored as %j', async (rule, expected) => {
    expect(await entryOf(START, `RRULE:${rule}`)).toMatchObject(expected);
  });

  test.each(['Q1', 'D0', 'W1 XX', 'MD1 32', 'MP1 1+ MO D1 #5'])(
    '%s skips its event, with a warning',
    async (rule) => {
      expect(await read('UTC', event(START, `RRULE:${rule}`))).toMatchObject({
        entries: [],
        warnings: [{ line: 3 }],
      });
    },
  );

  test('an instance is removed by its date at midnight, and replaced by X-RECURRENCE-ID', async () => {
    const { phone } = await read(
      'UTC',
      event('UID:5', START, 'RRULE:D1 #3', 'EXDATE:20270105T000000'),
      event('UID:5', 'X-RECURRENCE-ID:20270106T100000', 'DTSTART:20270106T150000'),
    );
    expect(await starts(phone)).toEqual(['2027-01-04T10:00:00Z', '2027-01-06T15:00:00Z']);
  });
});
