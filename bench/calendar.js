import assert from 'node:assert';
import ICAL from 'ical.js';
import { RRuleTemporal } from 'rrule-temporal';
import { apiAt, ms, race, report, startProcess, withHandset } from './support.js';

const ZONES = [
  'Europe/Berlin',
  'America/New_York',
  'Asia/Tokyo',
  'Australia/Sydney',
  'Europe/London',
];
const WEEKDAYS = ['MO', 'TU', 'WE', 'TH', 'FR'];
const DAY = 86_400_000;

/** Ten kinds of series, as a working calendar has them. */
const RULES = [
  () => 'FREQ=DAILY',
  () => 'FREQ=WEEKLY;BYDAY=MO,TU,WE,TH,FR',
  () => 'FREQ=WEEKLY',
  () => 'FREQ=WEEKLY',
  () => 'FREQ=WEEKLY;INTERVAL=2',
  (weekday) => `FREQ=WEEKLY;BYDAY=${weekday},SA`,
  () => 'FREQ=MONTHLY',
  (weekday) => `FREQ=MONTHLY;BYDAY=2${weekday}`,
  () => 'FREQ=MONTHLY;BYDAY=MO,TU,WE,TH,FR;BYSETPOS=-1',
  () => 'FREQ=YEARLY',
];

const basic = (time) => new Date(time).toISOString().slice(0, 19).replace(/[-:]/g, '');

/** Every tenth event recurs, from some day of 2022 to 2026. The rest spread over 2026 and 2027. */
function eventsOf(count) {
  return Array.from({ length: count }, (_item, index) => {
    const series = index % 10 === 0 ? index / 10 : undefined;
    const day =
      series === undefined
        ? Date.UTC(2026, 0, 1 + (index % 730))
        : Date.UTC(2022, 0, 1) + ((series * 37) % 1800) * DAY;
    const start = day + (8 + (index % 9)) * 3_600_000;
    const zone = ZONES[Math.floor(index / 100) % ZONES.length];
    const rule = RULES[series % RULES.length]?.(
      WEEKDAYS[Math.floor(series / 10) % WEEKDAYS.length],
    );
    return {
      index,
      start: `DTSTART;TZID=${zone}:${basic(start)}`,
      end: `DTEND;TZID=${zone}:${basic(start + 1_800_000)}`,
      rule,
    };
  });
}

function fileOf(events) {
  const lines = events.flatMap(({ index, start, end, rule }) => [
    'BEGIN:VEVENT',
    `UID:${((index * 2654435761) % 2 ** 32).toString(16)}@example.com`,
    'DTSTAMP:20260101T000000Z',
    start,
    end,
    ...(rule ? [`RRULE:${rule}`] : []),
    `SUMMARY:Meeting number ${index}`,
    `LOCATION:Room ${index % 40}`,
    'DESCRIPTION:Agenda: status\\, risks\\, and what comes next.',
    'END:VEVENT',
  ]);
  return ['BEGIN:VCALENDAR', 'VERSION:2.0', ...lines, 'END:VCALENDAR', ''].join('\r\n');
}

async function newCalendar(api) {
  const { id } = await api('POST', 'devices', {});
  return `devices/${id}/calendars/C:Calendar`;
}

async function listMonth(api, calendar, year) {
  const path = `${calendar}/instances?startRange=${year}-03-01T00:00:00Z&endRange=${year}-04-01T00:00:00Z&limit=1000`;
  let page = await api('GET', path);
  const instances = page.items;
  while (page.next !== null) {
    page = await api('GET', `${path}&cursor=${page.next}`);
    instances.push(...page.items);
  }
  return instances;
}

async function benchInstances(api) {
  const events = eventsOf(10_000);
  const series = events.filter(({ rule }) => rule);
  const calendar = await newCalendar(api);
  await api('POST', `${calendar}/import`, fileOf(events));

  const [from, to] = [new Date('2027-03-01'), new Date('2027-04-01')];
  const expand = () =>
    series.flatMap(({ start, rule }) =>
      new RRuleTemporal({ rruleString: `${start}\nRRULE:${rule}` }).between(from, to, true),
    );
  const instances = await listMonth(api, calendar, 2027);
  const recurring = instances.filter(({ repeatRule, rrule }) => repeatRule ?? rrule);
  const expanded = expand().filter(({ epochMilliseconds }) => epochMilliseconds < to.getTime());
  assert.equal(recurring.length, expanded.length, 'Both must find the same instances.');

  // The server keeps the compiled rules of its latest listings, except those that have changed.
  let changes = 0;
  async function afterChange() {
    await api('PATCH', `${calendar}/entries/1`, { summary: `Change ${changes++}` });
    return () => listMonth(api, calendar, 2027);
  }
  async function neverListed() {
    const fresh = await newCalendar(api);
    await api('POST', `${fresh}/import`, fileOf(events));
    return () => listMonth(api, fresh, 2027);
  }

  const replay = await startProcess(['bench/baselines/replay-server.js']);
  const replayApi = apiAt(replay.addresses[0]);
  async function recording(method, path) {
    const page = await api(method, path);
    await replayApi('PUT', path, page);
    return page;
  }
  await listMonth(recording, calendar, 2027);

  const times = await race(
    {
      first: afterChange,
      library: () => expand,
      floor: () => () => listMonth(replayApi, calendar, 2027),
    },
    { warmUps: 5, rounds: 15 },
  );
  await replay.stop();
  const { cold } = await race({ cold: neverListed }, { warmUps: 0, rounds: 5 });
  report(
    `One month (${instances.length} instances) of 10,000 entries after a change, against a bare server replaying the same pages`,
    `Handset ${ms(times.first)}, bare ${ms(times.floor)}. For comparison: the first listing after an import ${ms(cold)}, rrule-temporal on the 1,000 rules alone ${ms(times.library)}`,
    times.first / times.floor,
    { atMost: 2 },
  );

  const onlySeries = await newCalendar(api);
  await api('POST', `${onlySeries}/import`, fileOf(series));
  const ages = await race({
    young: () => () => listMonth(api, onlySeries, 2027),
    old: () => () => listMonth(api, onlySeries, 2077),
  });
  report(
    'The same month of those rules 50 years on',
    `2077 ${ms(ages.old)}, 2027 ${ms(ages.young)}`,
    ages.old / ages.young,
    { atMost: 1.2 },
  );
}

function readWithIcalJs(file) {
  const events = new ICAL.Component(ICAL.parse(file)).getAllSubcomponents('vevent');
  return events.map((component) => {
    const { startDate, endDate } = new ICAL.Event(component, { exceptions: [] });
    return [startDate.toUnixTime(), endDate.toUnixTime()];
  });
}

async function benchImport(api) {
  const [small, large, huge] = [1000, 10_000, 60_000].map((count) => fileOf(eventsOf(count)));
  const importing = (file) => async () => {
    const calendar = await newCalendar(api);
    return () => api('POST', `${calendar}/import`, file);
  };
  const tenth = fileOf(eventsOf(6000));

  const times = await race({
    small: importing(small),
    large: importing(large),
    library: () => () => readWithIcalJs(large),
  });
  report(
    'Importing 10,000 events durably, against ical.js parsing them and reading their dates',
    `Handset ${ms(times.large)}, ical.js ${ms(times.library)}`,
    times.large / times.library,
    { atMost: 3 },
  );
  report(
    'Importing ten times the events',
    `10,000 ${ms(times.large)}, 1,000 ${ms(times.small)}`,
    times.large / times.small,
    { atMost: 12 },
  );

  const limit = await race(
    { tenth: importing(tenth), huge: importing(huge) },
    { warmUps: 1, rounds: 5 },
  );
  report(
    'The same near the size limit',
    `60,000 ${ms(limit.huge)}, 6,000 ${ms(limit.tenth)}`,
    limit.huge / limit.tenth,
    { atMost: 11 },
  );
}

export async function run() {
  await withHandset([], benchInstances);
  await withHandset([], benchImport);
}
