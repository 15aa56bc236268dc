import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fromWall, zoneNamed } from '../../src/domain/common/zones.js';
import { addMonths, follow, instantOf, wallOf, weeksAround } from '../../web/src/lib/days.js';

const SEEDED = { seed: 1, numRuns: 200 };
const HALF_HOUR = 1_800_000;

test('a month is covered by whole weeks from Monday, and by no more', () => {
  const dates = fc.date({ min: new Date('1900'), max: new Date('2101'), noInvalidDate: true });
  fc.assert(
    fc.property(dates, (date) => {
      const day = date.toISOString().slice(0, 10);
      const weeks = weeksAround(day);
      const isInside = (each) => each.startsWith(day.slice(0, 7));
      const length = new Date(Date.UTC(date.getUTCFullYear(), date.getUTCMonth() + 1, 0));

      expect(new Set(weeks.flat().filter(isInside)).size).toBe(length.getUTCDate());
      for (const week of weeks) {
        expect(week.map((each) => new Date(each).getUTCDay())).toEqual([1, 2, 3, 4, 5, 6, 0]);
        expect(week.some(isInside)).toBe(true);
      }
    }),
    SEEDED,
  );
});

test('a step of a month stops at a shorter month’s end', () => {
  expect([addMonths('2028-01-31', 1), addMonths('2027-01-15', -1)]).toEqual([
    '2028-02-29',
    '2026-12-15',
  ]);
});

test('an end follows its start, and stays if there is nothing to follow', () => {
  expect(follow('2027-01-06', '2027-01-04', '2027-01-30')).toBe('2027-02-01');
  expect(follow('2027-01-04T10:00', '2027-01-04T09:00', '2027-01-04T23:30')).toBe(
    '2027-01-05T00:30',
  );
  expect(follow('', '2027-01-04', '2027-01-05')).toBe('');
});

test.each([
  ['Europe/Helsinki', '2027-03-28'],
  ['Europe/Helsinki', '2027-10-31'],
  ['America/Santiago', '2027-09-05'],
  ['Australia/Lord_Howe', '2027-04-04'],
])('in %s, wall times around %s are read as the server reads them', (zone, day) => {
  for (let step = -12; step < 48; step++) {
    const time = Date.parse(day) + step * HALF_HOUR;
    const wall = new Date(time).toISOString().slice(0, 16);
    expect(wallOf(time, 'UTC')).toBe(wall);
    expect(instantOf(wall, zone), wall).toBe(fromWall(zoneNamed(zone), time));
  }
});
