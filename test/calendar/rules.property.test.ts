import fc from 'fast-check';
import { RRuleTemporal } from 'rrule-temporal';
import { expect, test } from 'vitest';
import { civilDate, dayNumber, formatTime, instant } from '../../src/domain/common/time.js';
import { CALENDAR, ENTRIES, meeting } from '../support/calendar.js';
import { sharedServer } from '../support/server.js';

const server = sharedServer();
const WEEKDAYS = ['MO', 'TU', 'WE', 'TH', 'FR', 'SA', 'SU'];

const some = (item, maxLength = 3) => fc.uniqueArray(item, { minLength: 1, maxLength });
const signed = (max) => fc.integer({ min: -max, max }).filter((number) => number !== 0);
const weekdays = some(fc.constantFrom(...WEEKDAYS), 5);
const nthWeekdays = some(
  fc.tuple(signed(4), fc.constantFrom(...WEEKDAYS)).map((parts) => parts.join('')),
);
const months = some(fc.integer({ min: 1, max: 12 }));
const hours = some(fc.integer({ min: 5, max: 23 }));

function rule(FREQ, required, optional = {}) {
  const parts = {
    FREQ: fc.constant(FREQ),
    INTERVAL: fc.integer({ min: 1, max: 4 }),
    ...required,
    ...optional,
  };
  return fc.record(parts, { requiredKeys: ['FREQ', ...Object.keys(required)] }).map((values) =>
    Object.entries(values)
      .map(([name, value]) => `${name}=${value}`)
      .join(';'),
  );
}

const rules = fc.oneof(
  rule('DAILY', {}, { BYDAY: weekdays, BYMONTH: months, BYHOUR: hours }),
  rule('WEEKLY', {}, { BYDAY: weekdays, WKST: fc.constantFrom(...WEEKDAYS), BYHOUR: hours }),
  rule('MONTHLY', {}, { BYMONTHDAY: some(signed(31)) }),
  rule('MONTHLY', { BYDAY: nthWeekdays }),
  rule('MONTHLY', { BYDAY: weekdays, BYSETPOS: some(signed(4)) }),
  rule('MONTHLY', { BYDAY: weekdays, BYMONTHDAY: some(signed(28)) }),
  rule('YEARLY', { BYMONTH: months }, { BYDAY: nthWeekdays }),
  rule('YEARLY', { BYYEARDAY: some(signed(365)) }),
  rule('YEARLY', { BYWEEKNO: some(fc.integer({ min: 2, max: 51 })), BYDAY: weekdays }),
);

// Local times from 05:00 on, since the two differ by design on times that a clock change skips.
const localStarts = fc
  .tuple(fc.integer({ min: 0, max: 3000 }), fc.integer({ min: 5, max: 23 }))
  .map(([day, hour]) => new Date(Date.UTC(2020, 0, 1 + day, hour, 30)).toISOString().slice(0, 19));
const zones = fc.constantFrom('UTC', 'Europe/Berlin', 'America/Los_Angeles', 'Australia/Lord_Howe');

test('rules give the instances that an independent library gives', async () => {
  const phone = await server.phone();
  const property = fc.asyncProperty(
    rules,
    localStarts,
    zones,
    fc.nat(1500),
    async (rrule, start, timeZone, days) => {
      const entry = await phone.post(
        ENTRIES,
        meeting({ startTime: start, endTime: start, timeZone, rrule }),
      );
      const from = new Date(Date.parse(entry.startTime) + days * 86_400_000 + 1000);
      const to = new Date(from.getTime() + 300 * 86_400_000);
      const range = `startRange=${from.toISOString()}&endRange=${to.toISOString()}`;
      const ours = await phone.all(`${CALENDAR}/instances?limit=250&${range}`);
      await phone.delete(`${ENTRIES}/${entry.localId}`);

      const rruleString = `DTSTART;TZID=${timeZone}:${start.replace(/[-:]/g, '')}\nRRULE:${rrule}`;
      const theirs = new RRuleTemporal({ rruleString }).between(from, to, true);
      expect(ours.map(({ instanceStartTime }) => Date.parse(instanceStartTime))).toEqual(
        theirs.map(({ epochMilliseconds }) => epochMilliseconds),
      );
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 300 });
});

test('day numbers and dates agree with Date', () => {
  const property = fc.property(fc.integer({ min: -719_000, max: 2_900_000 }), (day) => {
    const date = new Date(day * 86_400_000);
    const expected = {
      year: date.getUTCFullYear(),
      month: date.getUTCMonth() + 1,
      day: date.getUTCDate(),
    };
    expect(civilDate(day)).toEqual(expected);
    expect(dayNumber(expected.year, expected.month, expected.day)).toBe(day);
  });
  const edges = ['2000-02-29', '2100-02-28', '2100-03-01', '1900-03-01'].map((date) => [
    Date.parse(date) / 86_400_000,
  ]);
  fc.assert(property, { seed: 1, numRuns: 5000, examples: edges });
});

test('times are written and read as Date has them', () => {
  const [min, max] = ['0000-01-01', '9999-12-31'].map((date) => Date.parse(date) / 1000);
  const fraction = fc.constantFrom(0, 0, 1, 50, 999);
  const property = fc.property(fc.integer({ min, max }), fraction, (seconds, milliseconds) => {
    const time = seconds * 1000 + milliseconds;
    const text = new Date(time).toISOString().replace('.000', '');
    expect(formatTime(time)).toBe(text);
    expect(instant(text)).toBe(time);
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});
