import fc from 'fast-check';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import {
  CALENDAR,
  changes,
  ENTRIES,
  event,
  iCal,
  importInto,
  manyEvents,
  meeting,
  starts,
  vCal,
} from '../support/calendar.js';
import { sharedServer } from '../support/server.js';

const server = sharedServer();
const IMPORT = `${CALENDAR}/import`;
const HOUR = ['DTSTART:20270104T100000Z', 'DTEND:20270104T110000Z'];

async function importFresh(file, query) {
  return importInto(await server.phone(), file, query);
}

describe('ids', () => {
  test('a known UID replaces its entry and children, and a missing one is generated', async () => {
    const phone = await server.phone();
    const series = event('UID:a', ...HOUR, 'RRULE:FREQ=DAILY', 'SEQUENCE:5');
    const child = event('UID:a', 'RECURRENCE-ID:20270105T100000Z', 'DTSTART:20270105T120000Z');
    expect(await phone.post(IMPORT, iCal(series, child))).toEqual({
      imported: 2,
      localIds: ['1', '2'],
      ids: ['a'],
      warnings: [],
    });

    const { entries } = await importInto(
      phone,
      iCal(event('UID:a', ...HOUR, 'SUMMARY:New'), event(...HOUR), event(...HOUR)),
    );
    expect(entries).toMatchObject([
      { id: 'a', localId: '3', summary: 'New' },
      { localId: '4' },
      { localId: '5' },
    ]);
    expect(new Set(entries.map(({ id }) => id)).size).toBe(3);
    expect(await changes(phone)).toEqual([
      'Add 1',
      'Add 2',
      'Delete 1',
      'Delete 2',
      'Add 3',
      'Add 4',
      'Add 5',
    ]);
  });

  test('an id from a phone with the same seed is not generated again', async () => {
    const [first, second] = [await server.phone(), await server.phone()];
    await first.post(ENTRIES, meeting());
    await second.post(IMPORT, await first.get(`${CALENDAR}/export`));
    await second.post(ENTRIES, meeting());
    expect(new Set((await second.all(ENTRIES)).map(({ id }) => id)).size).toBe(2);
  });
});

describe('what cannot be used', () => {
  test.each([
    ['no start', event('SUMMARY:Broken'), 'no DTSTART'],
    ['an impossible date', event('DTSTART:20270230T100000Z'), 'DTSTART on line 9'],
    [
      'an end before its start',
      event('DTSTART:20270104T100000Z', 'DTEND:20270104T090000Z'),
      'ends before',
    ],
    ['a bad rule', event(...HOUR, 'RRULE:FREQ=OFTEN'), 'FREQ=OFTEN'],
    ['a bad EXDATE', event(...HOUR, 'EXDATE:soon'), 'EXDATE on line 11'],
    ['a year out of range', event('DTSTART:16040512T100000Z'), '1900 and 2100'],
    [
      'an instance out of range',
      event(...HOUR, 'RECURRENCE-ID;TZID=America/New_York:99991231T235959'),
      '2100-12-31',
    ],
    [
      'an endless list in its rule',
      event(...HOUR, `RRULE:FREQ=DAILY;BYDAY=${'MO,'.repeat(1500)}MO`),
      'at most 4000',
    ],
    ['no END', ['BEGIN:VEVENT', ...HOUR], 'no END'],
    ['a kind of its own', ['BEGIN:VJOURNAL', 'END:VJOURNAL'], 'only events and to-dos'],
  ])(
    'a component with %s is skipped with its line, and the rest imports',
    async (_name, broken, reason) => {
      const { entries, warnings } = await importFresh(
        iCal(event('UID:a', ...HOUR), broken, event('UID:b', ...HOUR)),
      );
      expect(entries.map(({ id }) => id)).toEqual(['a', 'b']);
      expect(warnings).toEqual([{ line: 8, detail: expect.stringContaining(reason) }]);
    },
  );

  test('a file that is cut short keeps its whole events, and says so', async () => {
    const file = iCal(event('UID:a', ...HOUR), event('UID:b', ...HOUR));
    const { entries, warnings } = await importFresh(file.slice(0, -40));
    expect(entries).toMatchObject([{ id: 'a' }]);
    expect(warnings).toMatchObject([{ line: 1 }, { line: 8 }]);
  });

  test.each([
    ['empty', ''],
    ['prose', 'Dear diary,\nnothing happened.'],
    ['a vCard', 'BEGIN:VCARD\r\nFN:Ann\r\nEND:VCARD\r\n'],
    ['a web page about calendars', '<html><p>Start with BEGIN:VCALENDAR</p></html>'],
    ['a picture', Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex')],
    ['a calendar with its line ends stripped', iCal(event(...HOUR)).replaceAll('\r\n', '')],
    ['other JSON', '{"name": "handset"}'],
    ['broken JSON', '[{"Type": '],
  ])('a file that is %s is refused and changes nothing', async (_name, file) => {
    const phone = await server.phone();
    await phone.post(ENTRIES, meeting());
    await phone.refuses('KErrArgument', 'POST', IMPORT, file);
  });

  test('an unknown format, charset or calendar is refused', async () => {
    const phone = await server.phone();
    await phone.refuses('SErrServiceNotSupported', 'POST', `${IMPORT}?format=CSV`, iCal());
    await phone.refuses('KErrArgument', 'POST', `${IMPORT}?charset=klingon`, iCal());
    await phone.refuses('SErrNotFound', 'POST', 'calendars/C:None/import', iCal());
    expect(await phone.post(`${IMPORT}?format=ical`, iCal())).toMatchObject({ imported: 0 });
  });

  test('damage to any few bytes gives an import or a refusal, never a failure', async () => {
    const phone = await server.phone();
    const zone =
      'BEGIN:VTIMEZONE TZID:Z1 BEGIN:DAYLIGHT DTSTART:16010101T020000 TZOFFSETTO:+0200 RRULE:FREQ=YEARLY;BYMONTH=3 END:DAYLIGHT END:VTIMEZONE';
    const files = [
      iCal(
        zone.split(' '),
        event(
          'DTSTART;TZID=Z1:20270104T100000',
          'DURATION:P1DT2H',
          'RRULE:FREQ=MONTHLY;BYDAY=1MO;UNTIL=20280101T000000Z',
          'BEGIN:VALARM',
          'TRIGGER:-PT5M',
          'END:VALARM',
        ),
      ),
      vCal(
        'TZ:+02',
        event(
          ...HOUR,
          'SUMMARY;QUOTED-PRINTABLE:=C3=A4=',
          'b',
          'RRULE:MP1 1+ MO #9 20280101T000000',
          'AALARM:20270104T090000;;;',
          'RDATE:20270301',
        ),
      ),
      JSON.stringify([
        {
          Type: 'Meeting',
          StartTime: 1799056800000,
          EndTime: '2027-01-04T11:00',
          RepeatRule: { Type: 2, DaysInWeek: [0] },
        },
      ]),
    ];
    const edits = fc.array(fc.tuple(fc.nat(), fc.constantFrom(...'0199:;=,-"TZ \n\\', '')), {
      maxLength: 3,
    });

    const property = fc.asyncProperty(fc.constantFrom(...files), edits, async (file, changed) => {
      const characters = [...file];
      for (const [position, character] of changed) {
        characters[position % characters.length] = character;
      }
      expect([200, 400]).toContain((await phone.send('POST', IMPORT, characters.join(''))).status);
    });
    await fc.assert(property, { seed: 1, numRuns: 600 });
    expect(await phone.get(`${CALENDAR}/export`)).toContain('END:VCALENDAR');
  });
});

describe('a file as people save it', () => {
  const summary = 'Café für Åsa – 5 €';
  const clean = iCal(
    event('UID:a', ...HOUR, `SUMMARY:${summary}`, 'RRULE:FREQ=WEEKLY;BYDAY=MO;COUNT=2'),
  );
  const bytes = Buffer.from(clean);
  const inCharacter = bytes.indexOf('é') + 1;

  test.each([
    ['a byte order mark', `\ufeff${clean}`],
    ['LF', clean.replaceAll('\r\n', '\n')],
    ['CR', clean.replaceAll('\r\n', '\r')],
    ['CR CR LF', clean.replaceAll('\r\n', '\r\r\n')],
    ['blank lines', `\r\n${clean.replaceAll('\r\n', '\r\n\r\n')}`],
    ['no last line end', clean.trimEnd()],
    [
      'lower case',
      clean.replace(
        /^(SUMMARY:.*)|.+/gm,
        (line, kept) => kept?.replace('SUMMARY', 'Summary') ?? line.toLowerCase(),
      ),
    ],
    ['mail headers', `Content-Type: text/calendar\r\n\r\n${clean}`],
    [
      'a fold inside a character',
      Buffer.concat([
        bytes.subarray(0, inCharacter),
        Buffer.from('\r\n\t'),
        bytes.subarray(inCharacter),
      ]),
    ],
    [
      'quoted-printable',
      clean.replace('SUMMARY:Café', 'SUMMARY;ENCODING=QUOTED-PRINTABLE:Caf=C3=\r\n=a9'),
    ],
    ['UTF-16LE', iconv.encode(clean, 'utf-16le', { addBOM: true })],
    ['UTF-16BE', iconv.encode(clean, 'utf-16be', { addBOM: true })],
    ['UTF-16 without a mark', iconv.encode(clean, 'utf-16le')],
    ['Windows-1252', iconv.encode(clean, 'windows-1252')],
  ])('with %s reads like a clean one', async (_name, file) => {
    const { entries } = await importFresh(file);
    expect(entries).toEqual((await importFresh(clean)).entries);
    expect(entries).toMatchObject([{ summary, repeatRule: { untilDate: '2027-01-11T10:00:00Z' } }]);
  });

  test('in another code page is read by the charset given, and is warned of without one', async () => {
    const file = iconv.encode(iCal(event(...HOUR, 'SUMMARY:Встреча')), 'windows-1251');
    const phone = await server.phone();
    await phone.send('POST', IMPORT, file, {
      'content-type': 'text/calendar; charset=windows-1251',
    });

    expect(await phone.all(ENTRIES)).toMatchObject([{ summary: 'Встреча' }]);
    expect(await importFresh(file, '?charset=cp1251')).toMatchObject({
      entries: [{ summary: 'Встреча' }],
      warnings: [],
    });
    expect((await importFresh(file)).warnings).toEqual([
      { line: 6, detail: expect.stringContaining('?charset=') },
    ]);
  });

  test('may be several files joined together', async () => {
    const joined = `${clean}\ufeff${vCal(event('UID:b', ...HOUR, 'DESCRIPTION:C:\\new'))}`;
    expect((await importFresh(joined)).entries).toMatchObject([
      { summary },
      { summary: 'C:\\new' },
    ]);
  });
});

test('an entry keeps what its type would refuse from a caller, and can still be edited', async () => {
  const phone = await server.phone();
  const alarm = ['BEGIN:VALARM', 'TRIGGER:PT9H', 'END:VALARM'];
  const days = ['DTSTART;VALUE=DATE:20270104', 'DTEND;VALUE=DATE:20270106'];
  await phone.post(
    IMPORT,
    iCal(
      event(
        ...days,
        'LOCATION:Lapland',
        'RRULE:FREQ=DAILY;INTERVAL=7;COUNT=2',
        'X-WHATEVER:1',
        ...alarm,
      ),
    ),
  );

  expect(await phone.patch(`${ENTRIES}/1`, { location: 'Levi' })).toMatchObject({
    type: 'DayEvent',
    location: 'Levi',
    alarmTime: '2027-01-04T09:00:00Z',
  });
  expect(await starts(phone)).toEqual(['2027-01-04', '2027-01-11']);
  await phone.refuses('SErrInvalidServiceArgument', 'PATCH', `${ENTRIES}/1`, {
    organizer: { address: 'a@example.com' },
  });
});

describe('JSON', () => {
  test("is read in S60's own spelling", async () => {
    const widget = {
      Type: 'Meeting',
      id: 'w1',
      LocalId: '77',
      Summary: 'Widget',
      StartTime: 'Monday, 4 January, 2027 1:00:00 pm',
      EndTime: 'Mon Jan 04 2027 16:00:00 GMT+0200 (EET)',
      AlarmTime: Date.UTC(2027, 0, 4, 12, 30),
      Replication: 'private',
      Organizer: { CommonName: 'Bo', Address: 'bo@example.com' },
      Attendees: [{ Address: 'ann@example.com', Role: 'Optional', Rsvp: true }],
      RepeatRule: { Type: 2, DaysInWeek: [0, 2], UntilDate: '2027-01-11T23:00:00Z' },
      ExDates: ['2027-01-06T13:00:00Z'],
    };
    const moved = {
      Type: 'Meeting',
      id: 'w1',
      InstanceStartTime: '2027-01-11T13:00:00Z',
      StartTime: '2027-01-12T13:00:00Z',
      EndTime: '2027-01-12T14:00:00Z',
    };
    const phone = await server.phone();
    const { entries, warnings } = await importInto(phone, {
      ReturnValue: [widget, moved, { Type: 'Meeting', Colour: 'red' }],
    });

    expect(entries[0]).toMatchObject({
      id: 'w1',
      localId: '1',
      summary: 'Widget',
      endTime: '2027-01-04T14:00:00Z',
      alarmTime: '2027-01-04T12:30:00Z',
      replication: 'Private',
      organizer: { commonName: 'Bo' },
      attendees: [{ role: 'Optional', rsvp: true }],
    });
    expect(await starts(phone)).toEqual(['2027-01-04T13:00:00Z', '2027-01-12T13:00:00Z']);
    expect(warnings).toEqual([
      { pointer: '/2', detail: expect.stringContaining('"Colour"') },
      { pointer: '/2', detail: expect.stringContaining('"startTime"') },
    ]);
  });

  test("takes this API's own list of entries", async () => {
    const phone = await server.phone({ timeZone: 'Asia/Tokyo' });
    await phone.post(
      ENTRIES,
      meeting({ repeatRule: { type: 1 }, alarmTime: '2027-01-04T09:30:00Z' }),
    );
    await phone.patch(`${ENTRIES}/1`, {
      instanceStartTime: '2027-01-05T10:00:00Z',
      summary: 'Child',
    });
    await phone.post(ENTRIES, { type: 'Anniversary', startTime: '2000-02-29' });
    const page = await phone.get(ENTRIES);

    expect(await importFresh(page)).toMatchObject({ entries: page.items, warnings: [] });
  });
});

describe('a large file', () => {
  test('of up to 20 MB shows all at once, while its own and other devices keep answering', async () => {
    const [phone, other] = [await server.phone(), await server.phone()];
    const file = manyEvents(20_000, `DESCRIPTION:${'x'.repeat(920)}`).padEnd(
      20 * 1024 * 1024,
      '\n',
    );
    let result;
    const importing = phone.post(IMPORT, file).then((reply) => {
      result = reply;
    });

    let answered = 0;
    while (!result) {
      await other.advance(1);
      const [first] = (await phone.get(`${ENTRIES}?localId=1`)).items;
      const [last] = (await phone.get(`${ENTRIES}?localId=20000`)).items;
      expect(first !== undefined && last === undefined).toBe(false);
      answered += first ? 0 : 1;
    }
    await importing;

    expect(result.imported).toBe(20_000);
    expect(answered).toBeGreaterThan(3);
    expect(await changes(phone)).toEqual(['Unknown']);
  });

  test('past that gets 413', async () => {
    const file = iCal().padEnd(20 * 1024 * 1024 + 1, '\n');
    expect(await (await server.phone()).refuses('KErrTooBig', 'POST', IMPORT, file)).toMatchObject({
      status: 413,
    });
  });
});
