import { expect, test } from 'vitest';
import { CALENDAR, ENTRIES, importInto, instances } from '../support/calendar.js';
import { needCorpus } from '../support/outside.js';
import { serveInProcessOfItsOwn } from '../support/process.js';

const SERVER_ZONES = ['UTC', 'America/Los_Angeles'];

const serveIn = (TZ) => serveInProcessOfItsOwn(['--db', ':memory:'], { TZ });

async function eventStarts(phone, { from, to }) {
  const events = (await instances(phone, from, to)).filter(({ type }) => type !== 'ToDo');
  return events.map((instance) => instance.startDate ?? instance.instanceStartTime).sort();
}

test.for(SERVER_ZONES)(
  'real files read as expected, and so do their exports, under TZ=%s',
  async (zone, context) => {
    const corpus = needCorpus(context, 'calendar');
    const server = await serveIn(zone);
    const cases = corpus.json('expected.json');
    expect(cases.length).toBeGreaterThan(30);

    for (const expected of cases) {
      const original = await server.phone();
      const { entries } = await importInto(original, corpus.bytes(expected.file));
      if (expected.entries) {
        const read = entries.map(({ type, summary = '' }) => ({ type, summary }));
        expect(read, expected.file).toEqual(expected.entries);
        continue;
      }
      expect(await eventStarts(original, expected), expected.file).toEqual(expected.starts);

      for (const format of ['ICal', 'VCal']) {
        const copy = await server.phone();
        await importInto(copy, await original.get(`${CALENDAR}/export?format=${format}`));
        expect(await eventStarts(copy, expected), `${expected.file} as ${format}`).toEqual(
          expected.starts,
        );
      }
    }
  },
);

test.for(SERVER_ZONES)(
  'generated repeat rules give their instances and ends under TZ=%s',
  async (zone, context) => {
    const cases = needCorpus(context, 'calendar').json('repeat-rules.json');
    const server = await serveIn(zone);
    expect(cases).toHaveLength(150);

    for (const expected of cases) {
      const phone = await server.phone();
      const { repeatRule, summary } = await phone.post(ENTRIES, expected.entry);
      expect(repeatRule.untilDate, summary).toBe(expected.untilDate);
      expect(await eventStarts(phone, expected), summary).toEqual(expected.starts);
    }
  },
);
