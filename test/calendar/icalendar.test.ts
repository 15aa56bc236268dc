import { describe, expect, test } from 'vitest';
import {
  CALENDAR,
  ENTRIES,
  event,
  iCal,
  importInto,
  meeting,
  starts,
} from '../support/calendar.js';
import { sharedServer } from '../support/server.js';

const server = sharedServer();
const HOUR = ['DTSTART:20270104T100000Z', 'DTEND:20270104T110000Z'];

async function read(timeZone, ...parts) {
  const phone = await server.phone({ timeZone });
  return { phone, ...(await importInto(phone, iCal(...parts))) };
}

async function entryOf(...lines) {
  return (await read('UTC', event(...lines))).entries[0];
}

/** A zone as Outlook writes one: today's rules, dated 1601. */
function outlookZone(
  tzid,
  standard,
  daylight,
  { toStandard = '-1SU;BYMONTH=10', toDaylight = '-1SU;BYMONTH=3', hour = 3 } = {},
) {
  const observance = (name, from, to, rule, at) => [
    `BEGIN:${name}`,
    `DTSTART:16010101T0${at}0000`,
    `TZOFFSETFROM:${from}`,
    `TZOFFSETTO:${to}`,
    `RRULE:FREQ=YEARLY;BYDAY=${rule}`,
    `END:${name}`,
  ];
  return [
    'BEGIN:VTIMEZONE',
    `TZID:${tzid}`,
    ...observance('STANDARD', daylight, standard, toStandard, hour),
    ...observance('DAYLIGHT', standard, daylight, toDaylight, 2),
    'END:VTIMEZONE',
  ];
}

test('properties map to the entry', async () => {
  const { entries } = await read(
    'UTC',
    'METHOD:REQUEST',
    event(
      ...HOUR,
      'UID:u-1',
      'SUMMARY;LANGUAGE=en:One\\, two\\; C:\\\\new',
      'DESCRIPTION;ALTREP="cid:part1":First\\nSecond',
      'LOCATION:Room 1',
      'SEQUENCE:4',
      'PRIORITY:9',
      'CLASS:CONFIDENTIAL',
      'STATUS:TENTATIVE',
      'ORGANIZER;CN="Lee, Bo; PhD":MAILTO:bo@example.com',
      'ATTENDEE;CN=Ann;ROLE=OPT-PARTICIPANT;PARTSTAT=DECLINED;RSVP=TRUE:mailto:ann@example.com',
      'ATTENDEE;ROLE=CHAIR:mailto:',
      'RDATE:20270201T100000Z,20270202T100000Z',
      'EXDATE:20270202T100000Z',
    ),
  );
  expect(entries).toMatchObject([
    {
      ...meeting({
        id: 'u-1',
        summary: 'One, two; C:\\new',
        description: 'First\nSecond',
        location: 'Room 1',
      }),
      seqNum: 4,
      priority: 9,
      replication: 'Restricted',
      status: 'Tentative',
      method: 'Request',
      organizer: { address: 'bo@example.com', commonName: 'Lee, Bo; PhD' },
      attendees: [
        {
          address: 'ann@example.com',
          commonName: 'Ann',
          role: 'Optional',
          status: 'Declined',
          rsvp: true,
        },
      ],
      repeatDates: ['2027-02-01T10:00:00Z', '2027-02-02T10:00:00Z'],
      exDates: ['2027-02-02T10:00:00Z'],
    },
  ]);
});

test.each([
  [['DTSTART;VALUE=DATE:20270104', 'STATUS:CONFIRMED'], { type: 'DayEvent', status: 'NullStatus' }],
  [['DTSTART:20270104', 'DURATION:P2D'], { type: 'DayEvent', endTime: '2027-01-06T00:00:00Z' }],
  [
    ['DTSTART:20270104T100000Z', 'DURATION:PT1H30M'],
    { type: 'Meeting', endTime: '2027-01-04T11:30:00Z' },
  ],
  [[...HOUR, 'DURATION:PT5H'], { type: 'Meeting', endTime: '2027-01-04T11:00:00Z' }],
  [
    ['DTSTART;TZID=Europe/Berlin:20270327T120000', 'DURATION:P1D'],
    { endTime: '2027-03-28T10:00:00Z' },
  ],
  [
    ['DTSTART:20270104T100000Z', 'DTEND:', 'STATUS:CANCELLED'],
    { type: 'Reminder', status: 'Cancelled' },
  ],
  [
    ['DTSTART;VALUE=DATE:20270104', 'X-EPOCAGENDAENTRYTYPE:ANNIVERSARY'],
    { type: 'Anniversary', repeatRule: { type: 4 } },
  ],
])('the event %j is %j', async (lines, expected) => {
  expect(await entryOf(...lines)).toMatchObject(expected);
});

test('a to-do shows when it is due, also as it repeats, and an undated one keeps its alarm', async () => {
  const toDo = (...lines) => ['BEGIN:VTODO', ...lines, 'END:VTODO'];
  const { phone, entries } = await read(
    'UTC',
    toDo(
      'DTSTART:20270104T100000Z',
      'DUE:20270106T120000Z',
      'RRULE:FREQ=WEEKLY;BYDAY=MO;COUNT=2',
      'STATUS:IN-PROCESS',
    ),
    toDo(
      'DUE:',
      'STATUS:NEEDS-ACTION',
      'BEGIN:VALARM',
      'TRIGGER;VALUE=DATE-TIME:20270105T080000Z',
      'END:VALARM',
    ),
  );
  await phone.advance(86_400);

  expect(entries).toMatchObject([
    { type: 'ToDo', status: 'TodoInProcess' },
    { status: 'TodoNeedsAction' },
  ]);
  expect(await starts(phone, '2027-01-01', '2028-01-01')).toEqual([
    '2027-01-06T12:00:00Z',
    '2027-01-13T12:00:00Z',
  ]);
  expect(await phone.events('types=alarm')).toMatchObject([
    { time: '2027-01-05T08:00:00Z', data: { localId: '2' } },
  ]);
});

test.each([
  [['TRIGGER:-P1DT2H'], '2027-01-03T08:00:00Z'],
  [['TRIGGER;RELATED=END:-PT5M'], '2027-01-04T10:55:00Z'],
  [['TRIGGER;VALUE=DATE-TIME:20270104T070000Z'], '2027-01-04T07:00:00Z'],
  [
    ['X-APPLE-PROXIMITY:ARRIVE', 'TRIGGER;VALUE=DATE-TIME:19760401T005545Z'],
    '2027-01-04T09:59:00Z',
  ],
  [['ACTION:NONE', 'TRIGGER;VALUE=DATE-TIME:19760401T005545Z'], '2027-01-04T09:59:00Z'],
])('the first alarm, %j, is at %s', async (first, alarmTime) => {
  const alarm = (...lines) => ['BEGIN:VALARM', 'DESCRIPTION:Not the entry', ...lines, 'END:VALARM'];
  const entry = await entryOf(...HOUR, ...alarm(...first), ...alarm('TRIGGER:-PT1M'));
  expect(entry.alarmTime).toBe(alarmTime);
  expect(entry).not.toHaveProperty('description');
});

describe('zones', () => {
  const july = (tzid) =>
    event(`DTSTART;TZID=${tzid}:20270705T120000`, 'RRULE:FREQ=MONTHLY;INTERVAL=6;COUNT=2');

  test.each([
    ['"Europe/Helsinki"', 'Europe/Helsinki'],
    ['FLE Standard Time', expect.stringMatching(/Europe\/K[iy]/)],
    ['/mozilla.org/20050126_1/Europe/Athens', 'Europe/Athens'],
  ])('the name %s needs no definition', async (tzid, timeZone) => {
    const { phone, entries, warnings } = await read('UTC', july(tzid));
    expect({ entries, warnings }).toMatchObject({ entries: [{ timeZone }], warnings: [] });
    expect(await starts(phone)).toEqual(['2027-07-05T09:00:00Z', '2028-01-05T10:00:00Z']);
  });

  test.each([
    ['Customized Time Zone', 'UTC', 'Europe/Berlin'],
    ['Customized Time Zone', 'Europe/Oslo', 'Europe/Oslo'],
    ['(UTC+01:00) Amsterdam Bern Rome', 'UTC', 'Europe/Amsterdam'],
    ['BST', 'UTC', 'Europe/Berlin'],
  ])(
    '"%s" is matched by its offsets, on a phone in %s, to %s',
    async (tzid, phoneZone, timeZone) => {
      const { phone, entries } = await read(
        phoneZone,
        july(`"${tzid}"`),
        outlookZone(tzid, '+0100', '+0200'),
      );
      expect(entries).toMatchObject([{ timeZone }]);
      expect(await starts(phone)).toEqual(['2027-07-05T10:00:00Z', '2028-01-05T11:00:00Z']);
    },
  );

  test("today's rules find the zone of an event from before they held", async () => {
    const zone = outlookZone('Eastern', '-0500', '-0400', {
      toStandard: '1SU;BYMONTH=11',
      toDaylight: '2SU;BYMONTH=3',
      hour: 2,
    });
    const { entries } = await read('UTC', zone, event('DTSTART;TZID=Eastern:20040105T090000'));
    expect(entries).toMatchObject([
      { timeZone: 'America/New_York', startTime: '2004-01-05T14:00:00Z' },
    ]);
  });

  test("one that matches nothing keeps its instants in the phone's zone, with a warning", async () => {
    const { phone, entries, warnings } = await read(
      'Asia/Tokyo',
      outlookZone('Odd', '+0110', '+0210'),
      july('Odd'),
    );
    expect(entries).toMatchObject([{ timeZone: 'Asia/Tokyo' }]);
    expect(await starts(phone)).toEqual(['2027-07-05T09:50:00Z', '2028-01-05T10:50:00Z']);
    expect(warnings).toEqual([{ line: 19, detail: expect.stringContaining('"Odd"') }]);
  });

  test("an unknown name, a floating time and a date take the phone's zone, and Z is UTC", async () => {
    const parts = [
      july('Nowhere'),
      event('DTSTART:20270705T120000'),
      event('DTSTART;VALUE=DATE:20270705'),
      event(...HOUR),
    ];
    const { entries, warnings } = await read('Asia/Tokyo', ...parts);

    expect(entries).toMatchObject([
      { timeZone: 'Asia/Tokyo', startTime: '2027-07-05T03:00:00Z' },
      { timeZone: 'Asia/Tokyo', startTime: '2027-07-05T03:00:00Z' },
      { timeZone: 'Asia/Tokyo', startTime: '2027-07-04T15:00:00Z' },
      { timeZone: 'UTC' },
    ]);
    expect(warnings).toEqual([{ line: 4, detail: expect.stringContaining('"Nowhere"') }]);
  });
});

describe('rules', () => {
  test.each([
    [
      '20270104',
      'FREQ=DAILY;INTERVAL=3;COUNT=3',
      { type: 1, interval: 3, untilDate: '2027-01-10T10:00:00Z' },
    ],
    ['20270104', 'FREQ=WEEKLY;BYDAY=MO,SU;WKST=SU', { type: 2, daysInWeek: [0, 6] }],
    ['20270104', 'FREQ=WEEKLY;INTERVAL=2;BYDAY=MO,FR;WKST=SU', { type: 2, daysInWeek: [0, 4] }],
    ['20270104', 'FREQ=MONTHLY;BYMONTHDAY=4,-1', { type: 3, monthDays: [3, 30] }],
    [
      '20270104',
      'FREQ=MONTHLY;BYDAY=1MO,-1FR',
      {
        type: 3,
        daysOfMonth: [
          { day: 0, weekNum: 1 },
          { day: 4, weekNum: -1 },
        ],
      },
    ],
    ['20270131', 'FREQ=YEARLY;BYMONTH=1;BYMONTHDAY=31', { type: 4 }],
    [
      '20270104',
      'FREQ=YEARLY;BYMONTH=1;BYDAY=1MO',
      { type: 4, month: 0, daysOfMonth: [{ day: 0, weekNum: 1 }] },
    ],
  ])('from %s, %s becomes a repeat rule', async (date, rule, repeatRule) => {
    expect(await entryOf(`DTSTART:${date}T100000Z`, `RRULE:${rule}`)).toMatchObject({ repeatRule });
  });

  test.each([
    ['20270104', 'FREQ=MONTHLY;BYDAY=MO;BYSETPOS=1'],
    ['20270104', 'FREQ=DAILY;BYDAY=MO,TU'],
    ['20270104', 'FREQ=HOURLY'],
    ['20270104', 'FREQ=DAILY;INTERVAL=256'],
    ['20270129', 'FREQ=MONTHLY'],
    ['20270131', 'FREQ=MONTHLY;BYMONTHDAY=31'],
    ['20280229', 'FREQ=YEARLY'],
    ['20270104', 'FREQ=WEEKLY;INTERVAL=2;BYDAY=MO,SU;WKST=SU'],
    ['20270104', 'FREQ=WEEKLY;BYDAY=TU'],
  ])('from %s, %s stays as it is', async (date, rrule) => {
    const entry = await entryOf(`DTSTART:${date}T100000Z`, `RRULE:${rrule}`);
    expect(entry.rrule).toBe(rrule);
    expect(entry).not.toHaveProperty('repeatRule');
  });

  test.each([
    ['20270106T040000Z', 3],
    ['20270106T035959Z', 2],
    ['20270105', 3],
    ['20270105T230000', 3],
    ['20270105T225959', 2],
    ['20200101', 1],
  ])(
    'UNTIL=%s leaves %i late evenings in New York, in either form of rule',
    async (until, count) => {
      for (const extra of ['', ';BYSETPOS=1']) {
        const series = event(
          'DTSTART;TZID=America/New_York:20270103T230000',
          `RRULE:FREQ=DAILY;UNTIL=${until}${extra}`,
        );
        expect(await starts((await read('Asia/Tokyo', series)).phone)).toHaveLength(count);
      }
    },
  );

  test.each(['UTC', 'America/Los_Angeles', 'Pacific/Auckland'])(
    "Exchange's all-day series east of Greenwich keeps its last day and its exceptions, in %s",
    async (timeZone) => {
      const zone = 'W. Europe Standard Time';
      const { phone } = await read(
        timeZone,
        outlookZone(zone, '+0100', '+0200'),
        event(
          'UID:x',
          'DTSTART;VALUE=DATE:20270705',
          'RRULE:FREQ=DAILY;UNTIL=20270708T220000Z',
          `EXDATE;TZID=${zone}:20270706T000000`,
        ),
        event('UID:x', `RECURRENCE-ID;TZID=${zone}:20270707T000000`, 'DTSTART;VALUE=DATE:20270720'),
      );
      expect(await starts(phone)).toEqual(['2027-07-05', '2027-07-08', '2027-07-09', '2027-07-20']);
    },
  );

  test('an EXDATE that is a date removes the instance of that day', async () => {
    const { phone } = await read(
      'UTC',
      event(...HOUR, 'RRULE:FREQ=DAILY;COUNT=2', 'EXDATE;VALUE=DATE:20270105'),
    );
    expect(await starts(phone)).toEqual(['2027-01-04T10:00:00Z']);
  });
});

describe('children', () => {
  const series = event('UID:a', ...HOUR, 'RRULE:FREQ=DAILY;COUNT=2');
  const moved = (hour, ...lines) =>
    event('UID:a', 'RECURRENCE-ID:20270105T100000Z', `DTSTART:20270105T${hour}0000Z`, ...lines);

  test('may come first, and of duplicates the highest sequence wins', async () => {
    const older = event('UID:a', 'DTSTART:20270301T100000Z', 'SEQUENCE:-1');
    const { phone, imported } = await read(
      'UTC',
      moved(15, 'SEQUENCE:2'),
      series,
      moved(16, 'SEQUENCE:1'),
      older,
    );
    expect(imported).toBe(2);
    expect(await starts(phone)).toEqual(['2027-01-04T10:00:00Z', '2027-01-05T15:00:00Z']);
  });

  test('may name their instance by its date at midnight', async () => {
    const child = event(
      'UID:a',
      'RECURRENCE-ID;TZID=Europe/Berlin:20270105T000000',
      'DTSTART:20270105T150000Z',
    );
    expect(await starts((await read('UTC', series, child)).phone)).toEqual([
      '2027-01-04T10:00:00Z',
      '2027-01-05T15:00:00Z',
    ]);
  });

  test('stand alone without a parent, and join one that is stored', async () => {
    expect(await starts((await read('UTC', moved(15))).phone)).toEqual(['2027-01-05T15:00:00Z']);

    const { phone } = await read('UTC', series, moved(15));
    await importInto(phone, iCal(moved(17)));
    expect(await starts(phone)).toEqual(['2027-01-04T10:00:00Z', '2027-01-05T17:00:00Z']);
  });
});

describe('an export', () => {
  async function exportOf(...entries) {
    const phone = await server.phone();
    for (const entry of entries) {
      await phone.post(ENTRIES, entry);
    }
    return { phone, text: await phone.get(`${CALENDAR}/export`) };
  }

  test('has CRLF lines of at most 75 octets, cut between characters, and one VTIMEZONE per zone', async () => {
    const summary = `${'😀ä'.repeat(40)}\r\nEND:VEVENT`;
    const zoned = (timeZone) => meeting({ summary, timeZone });
    const { text } = await exportOf(
      zoned('Asia/Tokyo'),
      zoned('Asia/Tokyo'),
      zoned('Europe/Paris'),
      zoned('UTC'),
    );

    for (const line of text.split('\r\n')) {
      expect(Buffer.byteLength(line)).toBeLessThanOrEqual(75);
      expect(line).not.toMatch(/[\r\n\ufffd]/);
    }
    expect(text.match(/^TZID:.*/gm)).toEqual(['TZID:Asia/Tokyo', 'TZID:Europe/Paris']);
    expect(text.match(/^END:VEVENT/gm)).toHaveLength(4);
  });

  test("writes the last day of the month as -1, and other short months' days as RDATEs", async () => {
    const monthly = (day) =>
      meeting({ repeatRule: { type: 3, monthDays: [day], untilDate: '2027-12-31' } });
    const { text } = await exportOf(monthly(30), monthly(29));

    expect(text.match(/BYMONTHDAY=-?\d+/g)).toEqual(['BYMONTHDAY=-1', 'BYMONTHDAY=30']);
    expect(text.match(/^RDATE.*/gm)).toEqual([expect.stringContaining(':20270228T100000Z')]);
  });

  test('that another program has given a new rule is read by that rule', async () => {
    const { text } = await exportOf(meeting({ repeatRule: { type: 3, monthDays: [3, 29] } }));
    const { entries } = await importInto(
      await server.phone(),
      text.replace('FREQ=MONTHLY;BYMONTHDAY=4,30', 'FREQ=WEEKLY'),
    );
    expect(entries).toMatchObject([{ repeatRule: { type: 2 } }]);
  });

  test("has no EXDATE for a child's instance, and can be narrowed by one list", async () => {
    const { phone } = await exportOf(meeting({ repeatRule: { type: 1 } }), meeting());
    const { id } = await phone.patch(`${ENTRIES}/1`, { instanceStartTime: '2027-01-05' });
    await phone.patch(`${ENTRIES}/1`, { exDates: ['2027-01-05', '2027-01-06'] });
    const countIn = async (query) =>
      (await phone.get(`${CALENDAR}/export?${query}`)).split('BEGIN:VEVENT').length - 1;

    expect((await phone.get(`${CALENDAR}/export`)).match(/^EXDATE.*/gm)).toEqual([
      'EXDATE:20270106T100000Z',
    ]);
    expect([
      await countIn(''),
      await countIn(`idList=${id},unknown`),
      await countIn('localIdList=2'),
    ]).toEqual([3, 2, 1]);
    await phone.refuses(
      'SErrInvalidServiceArgument',
      'GET',
      `${CALENDAR}/export?idList=${id}&localIdList=2`,
    );
    await phone.refuses('SErrServiceNotSupported', 'GET', `${CALENDAR}/export?format=CSV`);
  });
});
