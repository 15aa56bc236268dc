import fc from 'fast-check';
import ICAL from 'ical.js';
import { expect, test } from 'vitest';
import { CALENDAR, ENTRIES, importInto, instances } from '../support/calendar.js';
import { sharedServer } from '../support/server.js';

const server = sharedServer();
const DAY = 86_400_000;
const WINDOW = ['2027-01-01T00:00:00Z', '2029-06-01T00:00:00Z'];

const pick = (...values) => fc.constantFrom(...values);
const few = (item) =>
  fc.uniqueArray(item, { minLength: 1, maxLength: 3, selector: JSON.stringify });
const withOptional = (required, optional) =>
  fc.record({ ...required, ...optional }, { requiredKeys: Object.keys(required) });

const text = fc.string({
  unit: pick(...'ab ;:,=\\"^n\n\tä€😀', 'END:VEVENT', '=41'),
  maxLength: 90,
  size: 'max',
});
const person = withOptional(
  { address: fc.oneof(fc.emailAddress(), pick('Ann <a@b>', 'tel:+358')) },
  { commonName: text.map((name) => name.replaceAll('\t', '')) },
);
const attendance = fc.record({
  role: pick('Required', 'Optional', 'NonParticipant', 'Chair'),
  status: pick(
    'NeedsAction',
    'Accepted',
    'Tentative',
    'Confirmed',
    'Declined',
    'Completed',
    'Delegated',
    'InProcess',
  ),
  rsvp: fc.boolean(),
});
const nthWeekday = fc.record({ day: fc.nat(6), weekNum: pick(1, 2, 3, 4, -1) });
const interval = { interval: pick(1, 2, 3, 12) };

const repeatRule = fc.oneof(
  withOptional({ type: pick(1, 2, 3, 4) }, interval),
  withOptional({ type: pick(2), daysInWeek: few(fc.nat(6)) }, interval),
  withOptional({ type: pick(3), monthDays: few(pick(0, 14, 27, 28, 29, 30)) }, interval),
  withOptional({ type: pick(3), daysOfMonth: few(nthWeekday) }, interval),
  withOptional(
    { type: pick(4), month: fc.nat(11), daysOfMonth: few(nthWeekday) },
    { interval: pick(1, 2) },
  ),
);
const rrule = pick(
  'FREQ=WEEKLY;COUNT=9',
  'FREQ=DAILY;INTERVAL=40;UNTIL=20280601',
  'FREQ=DAILY;BYDAY=MO,TU,WE,TH,FR,SA,SU;COUNT=20',
);

const common = {
  summary: text,
  description: text,
  priority: fc.nat(255),
  replication: pick('Open', 'Private', 'Restricted'),
  timeZone: pick(
    'UTC',
    'Europe/Berlin',
    'America/New_York',
    'Australia/Lord_Howe',
    'Asia/Kathmandu',
  ),
};
const meetingOnly = {
  location: text,
  seqNum: fc.nat(9),
  status: pick('Cancelled', 'Tentative', 'Confirmed'),
  method: pick('None', 'Publish', 'Request', 'DeclineCounter'),
  organizer: person,
  attendees: few(fc.tuple(person, attendance).map(([who, how]) => ({ ...who, ...how }))),
};

/** Plans for entries: properties, and what is done to the entry once its instances are known. */
function plans(times) {
  const dates = pick(
    '2027-01-31',
    '2027-03-14',
    '2027-03-28',
    '2027-06-15',
    '2027-10-31',
    '2027-11-07',
    '2028-02-29',
  );
  const start = fc.tuple(dates, times).map((parts) => parts.join('T'));
  const options = { alarmMinutes: pick(1, 15, 1500), days: fc.nat(2) };
  const series = {
    rule: fc.oneof(fc.record({ repeatRule }), fc.record({ rrule })),
    ends: fc.boolean(),
    edits: fc.boolean(),
  };

  return fc.array(
    fc.oneof(
      {
        weight: 3,
        arbitrary: withOptional(
          {
            start,
            ...series,
            entry: withOptional({ type: pick('Meeting') }, { ...common, ...meetingOnly }),
          },
          options,
        ),
      },
      withOptional(
        {
          start,
          entry: withOptional(
            { type: pick('Meeting', 'DayEvent', 'Reminder', 'Anniversary') },
            common,
          ),
        },
        options,
      ),
      withOptional(
        {
          entry: withOptional(
            { type: pick('ToDo') },
            { ...common, status: pick('TodoInProcess', 'Cancelled') },
          ),
        },
        { start, ...options },
      ),
    ),
    { minLength: 1, maxLength: 3 },
  );
}

async function carryOut(phone, { entry, start, days = 0, alarmMinutes, rule, ends, edits }) {
  const anchor = entry.type === 'ToDo' ? 'endTime' : 'startTime';
  const endTime = entry.type === 'Meeting' ? start : undefined;
  const created = await phone.post(ENTRIES, { endTime, ...entry, [anchor]: start });
  const path = `${ENTRIES}/${created.localId}`;
  const after = (milliseconds) =>
    new Date(Date.parse(created[anchor]) + milliseconds).toISOString();

  await phone.patch(path, {
    alarmTime: start && alarmMinutes && after(-alarmMinutes * 60_000),
    endTime: { Meeting: () => after(days * 3_600_000), DayEvent: () => after(days * DAY) }[
      entry.type
    ]?.(),
    phoneOwner: entry.attendees?.[0].address.toUpperCase(),
    ...rule,
    ...(rule?.repeatRule &&
      ends && { repeatRule: { ...rule.repeatRule, untilDate: '2031-01-01' } }),
    ...(rule && { startTime: start }),
  });

  const own = (await instances(phone, ...WINDOW)).filter(
    ({ localId }) => localId === created.localId,
  );
  if (edits && own.length > 2) {
    const [, second, third] = own.map(({ instanceStartTime }) => instanceStartTime);
    await phone.patch(path, {
      instanceStartTime: second,
      startTime: '2027-05-05T12:00',
      endTime: '2027-05-05T13:00',
    });
    await phone.patch(path, { exDates: [second, third], repeatDates: ['2028-12-24T18:00'] });
  }
}

async function phoneWith(planned) {
  const phone = await server.phone({ timeZone: 'Europe/Helsinki' });
  for (const plan of planned) {
    await carryOut(phone, plan);
  }
  return phone;
}

/** Local ids are new on import, and the order follows them. */
function comparable(items) {
  const keyOf = ({ id, instanceStartTime, originalStartTime }) =>
    `${id} ${instanceStartTime} ${originalStartTime}`;
  return items
    .map((item) => ({ ...item, localId: '' }))
    .sort((a, b) => keyOf(a).localeCompare(keyOf(b)));
}

test.each(['ICal', 'VCal'])(
  'export then import as %s gives the same entries and instances',
  async (format) => {
    const awkwardTimes = pick('00:00', '01:30', '02:30', '01:30Z', '06:30Z', '12:00:45', '23:59');
    const property = fc.asyncProperty(plans(awkwardTimes), async (planned) => {
      const original = await phoneWith(planned);
      const file = await original.get(`${CALENDAR}/export?format=${format}`);
      const copy = await server.phone({ timeZone: 'America/Los_Angeles' });
      const { entries, warnings } = await importInto(copy, file);

      expect(warnings).toEqual([]);
      expect(comparable(entries)).toEqual(comparable(await original.all(ENTRIES)));
      expect(comparable(await instances(copy, ...WINDOW))).toEqual(
        comparable(await instances(original, ...WINDOW)),
      );
      expect(file.split('\r\n').filter((line) => Buffer.byteLength(line) > 75)).toEqual([]);
    });
    await fc.assert(property, { seed: 1, numRuns: 120 });
  },
);

function instancesByIcalJs(file) {
  const events = new ICAL.Component(ICAL.parse(file)).getAllSubcomponents('vevent');
  const textOf = (time) =>
    time.isDate ? time.toString() : time.toJSDate().toISOString().replace('.000', '');
  const found = new Set();

  for (const component of events.filter((candidate) => !candidate.hasProperty('recurrence-id'))) {
    const uid = component.getFirstPropertyValue('uid');
    const exceptions = events.filter(
      (other) => other !== component && other.getFirstPropertyValue('uid') === uid,
    );
    const event = new ICAL.Event(component, { exceptions });
    const iterator = event.iterator();

    for (let time = iterator.next(); time && time.year < 2030; time = iterator.next()) {
      const { startDate, item } = event.getOccurrenceDetails(time);
      if (textOf(startDate) < '2029-05') {
        found.add(`${uid} ${textOf(startDate)} ${item.summary ?? ''}`);
      }
    }
  }
  return [...found].sort();
}

test('an independent reader finds the same instances in an iCalendar export', async () => {
  // ical.js reads skipped and repeated local times in its own way, so these times avoid both.
  const property = fc.asyncProperty(plans(pick('05:00', '12:00:45', '23:59')), async (planned) => {
    const phone = await phoneWith(planned);
    const ours = (await instances(phone, ...WINDOW))
      .filter(({ type }) => type !== 'ToDo')
      .map(({ id, startDate, instanceStartTime, summary }) => [
        id,
        startDate ?? instanceStartTime,
        summary ?? '',
      ])
      .filter(([, start]) => start < '2029-05')
      .map((parts) => parts.join(' '));

    expect(instancesByIcalJs(await phone.get(`${CALENDAR}/export`))).toEqual(
      [...new Set(ours)].sort(),
    );
  });
  await fc.assert(property, { seed: 1, numRuns: 120 });
});
