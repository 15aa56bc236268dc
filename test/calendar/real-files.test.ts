// Files as other programs write them. Each case is a kind of fault that users have reported somewhere.
import { gzipSync } from 'node:zlib';
import { zipSync } from 'fflate';
import ICAL from 'ical.js';
import { describe, expect, test } from 'vitest';
import {
  CALENDAR,
  changes,
  ENTRIES,
  event,
  iCal,
  importInto,
  instances,
  meeting,
  starts,
} from '../support/calendar.js';
import { needCorpus } from '../support/outside.js';
import { sharedServer } from '../support/server.js';

const server = sharedServer();
const newPhone = () => server.phone({ timeZone: 'Europe/Helsinki' });
const IMPORT = `${CALENDAR}/import`;

const short = (time) => time.replace(/^2027-|:00Z$/g, '');
const details = ({ warnings }) => warnings.map(({ detail }) => detail).join('\n');

/** What happens in 2027 and is not cancelled, such as "03-01T08:00". */
async function agenda(phone, to = '2028-01-01') {
  const live = (await instances(phone, '2027-01-01', to)).filter(
    ({ status }) => status !== 'Cancelled',
  );
  return live.map((instance) => short(instance.startDate ?? instance.instanceStartTime));
}

async function rings(phone) {
  await phone.skipEvents();
  await phone.advance(120 * 86_400);
  return (await phone.events('types=alarm')).map(({ time }) => short(time));
}

const planning = (...lines) =>
  event(
    'UID:planning',
    'SUMMARY:Planning',
    'DTSTART;TZID=Europe/Berlin:20270301T090000',
    'DTEND;TZID=Europe/Berlin:20270301T100000',
    'ORGANIZER:mailto:host@example.com',
    'ATTENDEE:mailto:guest@example.com',
    'SEQUENCE:2',
    ...lines,
    'BEGIN:VALARM',
    'TRIGGER:-PT10M',
    'END:VALARM',
  );
const message = (method, ...lines) => iCal(`METHOD:${method}`, event('UID:planning', ...lines));
const WEEKS = ['03-01T08:00', '03-08T08:00', '03-15T08:00'];
const ALARMS = ['03-01T07:50', '03-08T07:50', '03-15T07:50'];

async function invited(rule = 'FREQ=WEEKLY;COUNT=3') {
  const phone = await newPhone();
  await phone.post(IMPORT, iCal('METHOD:REQUEST', planning(`RRULE:${rule}`)));
  await phone.skipEvents();
  return phone;
}

describe('a message about a stored series', () => {
  test("as a reply changes only that attendee's status", async () => {
    const phone = await invited();
    const before = await phone.get(`${ENTRIES}/1`);
    const reply = message(
      'REPLY',
      'SUMMARY:Declined',
      'DTSTART:20270301T080000Z',
      'ATTENDEE;PARTSTAT=DECLINED:MAILTO:Guest@example.com',
    );

    expect(await importInto(phone, reply)).toMatchObject({
      localIds: ['1'],
      warnings: [],
      entries: [{ ...before, attendees: [{ ...before.attendees[0], status: 'Declined' }] }],
    });
    expect(await changes(phone)).toEqual(['Modify 1']);
    expect(await rings(phone)).toEqual(ALARMS);
  });

  test.each([
    ['COUNTER', ['DTSTART:20270302T080000Z'], 'for a person to answer'],
    ['DECLINECOUNTER', [], 'for a person to answer'],
    ['REFRESH', [], 'for a person to answer'],
    ['REPLY', ['ATTENDEE;PARTSTAT=ACCEPTED:mailto:stranger@example.com'], 'none of'],
    [
      'REPLY',
      ['RECURRENCE-ID:20270308T080000Z', 'ATTENDEE:mailto:guest@example.com'],
      'one instance',
    ],
    ['CANCEL', ['SEQUENCE:1'], 'older version'],
    ['CANCEL', ['RECURRENCE-ID:20270309T080000Z'], 'no instance'],
  ])('as a %s with %j changes nothing, and says why', async (method, lines, reason) => {
    const phone = await invited();
    const result = await importInto(phone, message(method, ...lines));
    expect(result.imported).toBe(0);
    expect(details(result)).toContain(reason);
    expect(await changes(phone)).toEqual([]);
    expect(await agenda(phone)).toEqual(WEEKS);
  });

  test.each([
    [[], []],
    [['STATUS:CONFIRMED', 'DTSTART:20270301T080000Z'], []],
    [['RECURRENCE-ID;TZID=Europe/Berlin:20270308T090000'], [0, 2]],
    [['RECURRENCE-ID;VALUE=DATE:20270301'], [1, 2]],
    [['RECURRENCE-ID;RANGE=THISANDFUTURE:20270308T080000Z'], [0]],
    [['RECURRENCE-ID;RANGE=THISANDFUTURE:20270301T080000Z'], []],
  ])('as a cancellation with %j leaves the instances %j', async (lines, left) => {
    const phone = await invited();
    expect(await phone.post(IMPORT, message('CANCEL', ...lines))).toMatchObject({ warnings: [] });
    expect(await changes(phone)).toEqual(['Modify 1']);
    expect(await agenda(phone)).toEqual(left.map((index) => WEEKS[index]));
    expect(await rings(phone)).toEqual(left.map((index) => ALARMS[index]));
  });

  test('as a cancellation reaches an instance that was moved', async () => {
    const phone = await invited();
    await phone.post(
      IMPORT,
      message(
        'REQUEST',
        'RECURRENCE-ID:20270308T080000Z',
        'DTSTART:20270309T080000Z',
        'DURATION:PT1H',
      ),
    );
    await phone.post(IMPORT, message('CANCEL', 'RECURRENCE-ID:20270308T080000Z'));
    expect(await agenda(phone)).toEqual([WEEKS[0], WEEKS[2]]);
  });

  test('as an ADD gives it one more instance', async () => {
    const phone = await invited();
    await phone.post(IMPORT, message('ADD', 'DTSTART:20270310T120000Z', 'DURATION:PT1H'));
    expect(await agenda(phone)).toEqual([WEEKS[0], WEEKS[1], '03-10T12:00', WEEKS[2]]);
  });

  test('makes no entry where there is none, but an export of one is still a copy', async () => {
    const [phone, other] = [await newPhone(), await newPhone()];
    const result = await importInto(phone, iCal('METHOD:CANCEL', planning()));
    expect(result.entries).toEqual([]);
    expect(details(result)).toContain('no entry with that UID');

    const entry = await phone.post(
      ENTRIES,
      meeting({ method: 'Cancel', organizer: { address: 'a@example.com' } }),
    );
    expect((await importInto(other, await phone.get(`${CALENDAR}/export`))).entries).toEqual([
      entry,
    ]);
  });
});

describe('a change to this and future instances', () => {
  const change = (from, to, ...lines) =>
    event(
      'UID:planning',
      'SUMMARY:Later',
      'SEQUENCE:3',
      `RECURRENCE-ID;RANGE=THISANDFUTURE;TZID=Europe/Berlin:${from}`,
      `DTSTART;TZID=Europe/Berlin:${to}`,
      'DURATION:PT2H',
      ...lines,
    );

  test.each([
    'FREQ=WEEKLY;COUNT=6',
    'FREQ=WEEKLY',
    'FREQ=WEEKLY;BYDAY=MO;COUNT=900',
    'FREQ=DAILY;BYDAY=MO;BYHOUR=9',
  ])('of %s keeps its local difference, with its length and text', async (rule) => {
    const phone = await newPhone();
    const moved = change('20270315T090000', '20270316T140000');
    const own = event(
      'UID:planning',
      'RECURRENCE-ID:20270322T080000Z',
      'DTSTART:20270324T060000Z',
      'DURATION:PT1H',
    );
    const file = iCal(moved, own, planning(`RRULE:${rule}`));

    const first = await importInto(phone, file);
    expect(first.warnings).toEqual([]);
    expect(await agenda(phone, '2027-04-07')).toEqual([
      WEEKS[0],
      WEEKS[1],
      '03-16T13:00',
      '03-24T06:00',
      '03-30T12:00',
      '04-06T12:00',
    ]);
    expect(await instances(phone, '2027-03-30', '2027-03-31')).toMatchObject([
      { summary: 'Later', instanceEndTime: '2027-03-30T14:00:00Z' },
    ]);
    expect((await importInto(phone, file)).entries).toHaveLength(first.entries.length);

    await phone.post(IMPORT, message('CANCEL'));
    expect(await agenda(phone)).toEqual([]);
  });

  test('applies to a stored series, twice over, and a new version of that undoes it', async () => {
    const phone = await invited('FREQ=WEEKLY');
    await phone.post(
      IMPORT,
      iCal(
        change('20270308T090000', '20270308T100000'),
        change('20270322T090000', '20270322T110000'),
      ),
    );
    await phone.post(IMPORT, message('CANCEL', 'RECURRENCE-ID;TZID=Europe/Berlin:20270329T090000'));
    expect(await agenda(phone, '2027-04-06')).toEqual([
      WEEKS[0],
      '03-08T09:00',
      '03-15T09:00',
      '03-22T10:00',
      '04-05T09:00',
    ]);

    expect(
      (await importInto(phone, iCal(planning('RRULE:FREQ=WEEKLY;COUNT=3')))).entries,
    ).toHaveLength(1);
  });
});

test('different events with one UID are all kept, once, until a higher sequence wins', async () => {
  const phone = await newPhone();
  const day = (date, ...lines) => event('UID:bins', `DTSTART;VALUE=DATE:${date}`, ...lines);
  const file = iCal(day('20270310'), day('20270317'), day('20270317'), day('20270324'));

  expect(details(await importInto(phone, file))).toContain('"bins"');
  await phone.post(IMPORT, file);
  expect(await agenda(phone)).toEqual(['03-10', '03-17', '03-24']);

  await phone.post(IMPORT, iCal(day('20270401', 'SEQUENCE:1'), day('20270310')));
  expect(await agenda(phone)).toEqual(['04-01']);
});

test.each([
  ['DTSTART;TZID=AST:20270210T090000', '02-10T13:00', '"AST"'],
  ['DTSTART;TZID=BST:20270710T090000', '07-10T08:00', '"BST"'],
  ['DTSTART;TZID=NST:20270210T090000', '02-10T12:30', '"NST"'],
  ['DTSTART;TZID=cest:20270710T090000', '07-10T07:00', ''],
  ['DTSTART;TZID=UTC-03:20270310T090000', '03-10T12:00', ''],
  ['DTSTART;TZID=GMT+0530:20270310T090000', '03-10T03:30', ''],
  ['DTSTART;TZID=GMT+09:30:20270310T100000', '03-10T00:30', ''],
  ['DTSTART;TZID="GMT+09:30":20270310T100000', '03-10T00:30', ''],
  ['DTSTART;TZID=Etc/GMT+3:20270310T090000', '03-10T12:00', ''],
  ['DTSTART;TZID=(UTC-05:00) Eastern Time:20270710T090000', '07-10T06:00', 'is unknown'],
])('%s is at %s', async (line, start, warning) => {
  const phone = await newPhone();
  const result = await importInto(phone, iCal(event(line)));
  expect(await agenda(phone)).toEqual([start]);
  expect(details(result)).toEqual(warning && expect.stringContaining(warning));
});

test('X-WR-TIMEZONE governs floating times and their repeats, and nothing else', async () => {
  const phone = await newPhone();
  const { entries } = await importInto(
    phone,
    iCal(
      'X-WR-TIMEZONE:America/Chicago',
      event('DTSTART:20270310T090000', 'RRULE:FREQ=WEEKLY;COUNT=3', 'EXDATE:20270324T090000'),
      event('DTSTART:20270401T090000Z'),
      event('DTSTART;VALUE=DATE:20270402'),
    ),
  );
  expect(await agenda(phone)).toEqual(['03-10T15:00', '03-17T14:00', '04-01T09:00', '04-02']);
  expect(entries.map(({ timeZone }) => timeZone)).toEqual([
    'America/Chicago',
    'UTC',
    'Europe/Helsinki',
  ]);
});

test.each([
  [
    ['DTSTART;TZID=America/Denver:20270310T000000', 'DTEND;TZID=America/Denver:20270316T000000'],
    { allDay: true, startDate: '2027-03-10', endDate: '2027-03-16' },
  ],
  [
    ['DTSTART:20270309T230000Z', 'DTEND:20270310T230000Z'],
    { startDate: '2027-03-10', endDate: '2027-03-11' },
  ],
  [['DTSTART:20270310T000000', 'DURATION:P2D'], { startDate: '2027-03-10', endDate: '2027-03-12' }],
  [['DTSTART:20270310T090000', 'DTEND:20270310T100000'], { allDay: false }],
])("Outlook's all-day mark on %j", async (lines, expected) => {
  const phone = await newPhone();
  await phone.post(IMPORT, iCal(event(...lines, 'X-MICROSOFT-CDO-ALLDAYEVENT:TRUE')));
  expect(await instances(phone)).toMatchObject([expected]);
});

test.each([
  ['COMPLETED:20270102T100000Z', 'TodoCompleted', []],
  ['PERCENT-COMPLETE:100', 'TodoCompleted', []],
  ['PERCENT-COMPLETE:99', 'NullStatus', ['03-10T08:45']],
])('a to-do with only %s is %s', async (line, status, alarms) => {
  const phone = await newPhone();
  const todo = [
    'BEGIN:VTODO',
    'DUE:20270310T090000Z',
    line,
    'BEGIN:VALARM',
    'TRIGGER:-PT15M',
    'END:VALARM',
    'END:VTODO',
  ];
  expect((await importInto(phone, iCal(todo))).entries).toMatchObject([{ status }]);
  expect(await rings(phone)).toEqual(alarms);
});

test.each([
  ['DTSTART;VALUE=DATE:16040310', 'FREQ=YEARLY', ['2027-03-10', '2028-03-10']],
  ['DTSTART;VALUE=DATE:16040229', 'FREQ=YEARLY', ['2028-02-29']],
  ['DTSTART;VALUE=DATE:18990310', 'FREQ=YEARLY;INTERVAL=2', ['2027-03-10']],
  ['DTSTART;VALUE=DATE:18980310', 'FREQ=YEARLY;COUNT=130', ['2027-03-10']],
  [
    'DTSTART;TZID=Europe/Berlin:18500310T090000',
    'FREQ=YEARLY;BYYEARDAY=1;COUNT=178',
    ['2027-01-01T08:00:00Z'],
  ],
  ['DTSTART;VALUE=DATE:18500310', 'FREQ=YEARLY;COUNT=3', []],
])('a series from %s by %s', async (line, rule, expected) => {
  const phone = await newPhone();
  expect(details(await importInto(phone, iCal(event(line, `RRULE:${rule}`))))).toContain('1900');
  expect(await starts(phone, '2027-01-01', '2029-01-01')).toEqual(expected);
});

describe('a packed file', () => {
  const one = Buffer.from(iCal(event('UID:1', 'DTSTART:20270310T090000Z')));
  const two = Buffer.from(iCal(event('UID:2', 'DTSTART:20270311T090000Z'), event('UID:3')));
  const zip = (files) => Buffer.from(zipSync(files));

  test('is read whole, past folders and other files, and warnings name their file', async () => {
    const phone = await newPhone();
    const result = await importInto(
      phone,
      zip({
        'Takeout/index.html': one,
        'Takeout/Work.ICS': one,
        '__MACOSX/._Work.ics': one,
        'Home.ics': two,
      }),
    );
    expect(result).toMatchObject({ ids: ['1', '2'], warnings: [{ file: 'Home.ics', line: 7 }] });
    expect(await phone.post(IMPORT, gzipSync(two))).toMatchObject({ ids: ['2'] });
  });

  const bomb = Buffer.alloc(21 * 2 ** 20, ' ');
  const flipped = Buffer.from(
    zipSync({ 'a.ics': one }, { level: 0 }).map((byte, at) => (at === 99 ? byte ^ 1 : byte)),
  );
  test.each([
    ['a gzip past the limit', () => gzipSync(bomb), 'KErrTooBig', '20 MB'],
    ['a zip past the limit', () => zip({ 'a.ics': bomb }), 'KErrTooBig', '20 MB'],
    [
      'a gzip cut short',
      () => gzipSync(one).subarray(0, 60),
      'KErrArgument',
      'gzip file is damaged',
    ],
    [
      'a zip cut short',
      () => zip({ 'a.ics': one }).subarray(0, 90),
      'KErrArgument',
      'zip file is damaged',
    ],
    ['a zip with a wrong byte', () => flipped, 'KErrArgument', 'checksum'],
    [
      'a zip of other files',
      () => zip({ 'a.png': one, 'b.png': one }),
      'KErrArgument',
      'holds no calendar',
    ],
    ['CSV', () => 'Subject;Start Date\nReview;3/15/2027\n', 'KErrArgument', 'CSV'],
    ['jCal', () => '["vcalendar", [], []]', 'KErrArgument', 'jCal'],
    ['a login page', () => '<!DOCTYPE html><title>Sign in</title>', 'KErrArgument', 'HTML'],
  ])('is refused by name: %s', async (_name, file, code, cause) => {
    const phone = await newPhone();
    expect((await phone.refuses(code, 'POST', IMPORT, file())).detail).toContain(cause);
  });
});

describe('an export', () => {
  async function exported(...entries) {
    const [phone, other] = [await newPhone(), await newPhone()];
    for (const entry of entries) {
      await phone.post(ENTRIES, entry);
    }
    const file = await phone.get(`${CALENDAR}/export`);
    expect((await importInto(other, file)).entries).toEqual(await phone.all(ENTRIES));
    return file;
  }

  test('keeps to the ranges of RFC 5545, and still imports as it was', async () => {
    const file = await exported(
      meeting({ priority: 200, seqNum: -4, endTime: '2027-01-04T10:00:00Z' }),
    );
    expect(file).toMatch(/^PRIORITY:9\r$/m);
    expect(file).toMatch(/^SEQUENCE:0\r$/m);
    expect(file).not.toContain('DTEND');
  });

  test('has METHOD:REQUEST only for one UID with an organizer', async () => {
    const invitation = meeting({ method: 'Request', organizer: { address: 'a@example.com' } });
    expect(await exported(invitation)).toMatch(/^METHOD:REQUEST/m);
    expect(await exported(meeting({ method: 'Request' }))).not.toMatch(/^METHOD/m);
    expect((await exported(invitation, invitation)).match(/^.*METHOD.*/gm)).toEqual([
      'X-METHOD:REQUEST',
      'X-METHOD:REQUEST',
    ]);
  });

  test.each([
    'Europe/Helsinki',
    'America/New_York',
    'Australia/Lord_Howe',
    'Asia/Jerusalem',
    'Africa/Casablanca',
  ])('describes %s so that ical.js finds the same instants', async (timeZone) => {
    const entry = meeting({
      timeZone,
      startTime: '2005-01-04T12:00',
      endTime: '2005-01-04T13:00',
      rrule: 'FREQ=WEEKLY;INTERVAL=3;COUNT=500',
    });
    const phone = await newPhone();
    await phone.post(ENTRIES, entry);
    const calendar = new ICAL.Component(ICAL.parse(await phone.get(`${CALENDAR}/export`)));
    const iterator = new ICAL.Event(calendar.getFirstSubcomponent('vevent')).iterator();
    const theirs = Array.from({ length: 500 }, () => iterator.next().toUnixTime() * 1000);
    expect(theirs).toEqual((await starts(phone)).map(Date.parse));
  });

  test('gives a zone its yearly rule, which Outlook needs', async () => {
    const file = await exported(meeting({ repeatRule: { type: 2 } }));
    expect(file).toMatch(
      /BEGIN:DAYLIGHT[\s\S]*?RRULE:FREQ=YEARLY;BYMONTH=3;BYDAY=-1SU\r\n[\s\S]*?END:DAYLIGHT/,
    );
    expect(file).toMatch(
      /BEGIN:STANDARD[\s\S]*?RRULE:FREQ=YEARLY;BYMONTH=10;BYDAY=-1SU\r\n[\s\S]*?END:STANDARD/,
    );
    expect(file).not.toContain('RDATE');
  });
});

test.for([
  [['invitation.ics', 'answer.ics'], WEEKS, ALARMS],
  [['invitation.ics', 'cancellation-with-times.ics'], [], []],
  [['invitation.ics', 'cancellation.ics'], [], []],
  [['invitation.ics', 'cancellation-of-one.ics'], WEEKS.slice(0, 2), ALARMS.slice(0, 2)],
  [['one-uid-for-all.ics'], ['03-10', '03-17', '03-24'], []],
  [['ambiguous-zone.ics'], ['02-10T13:00'], []],
  [['calendar-wide-zone.ics'], ['03-10T15:00'], []],
  [['outlook-all-day.ics'], ['03-10'], []],
  [['done-without-status.ics'], ['03-10T09:00'], []],
  [['mail-alarm-first.ics'], ['03-10T09:00'], ['03-10T07:00']],
  [['zone-as-offset.ics'], ['03-10T12:00'], []],
  [['founded-long-ago.ics'], ['03-10'], []],
  [['this-and-future.ics'], [WEEKS[0], '03-08T13:00', '03-15T13:00'], []],
  [['export.ical.zip'], ['03-10T09:00', '03-11T17:00'], []],
])('the samples %j', async ([files, happens, alarms], context) => {
  const corpus = needCorpus(context, 'reports');
  const phone = await newPhone();
  for (const file of files) {
    await phone.post(IMPORT, corpus.bytes(file));
  }
  expect(await agenda(phone)).toEqual(happens);
  expect(await rings(phone)).toEqual(alarms);
});
