// How long the heaviest legal requests keep other phones waiting, and how much memory they take.
import assert from 'node:assert';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { apiAt, withFolder, withProcess } from './support.js';

const CALENDAR = 'calendars/C:Calendar';
const MOST_CPU = 100;
const LARGEST_FILE = 19_000_000;

const times = (count, make) => Array.from({ length: count }, (_item, index) => make(index));
const ALARM = 'BEGIN:VALARM\r\nTRIGGER:-PT5M\r\nEND:VALARM';

/** As few files as the limit allows. */
function calendars(count, ...lines) {
  const event = (index) =>
    [
      'BEGIN:VEVENT',
      `UID:${index}`,
      `DTSTART:2027020${1 + (index % 9)}T100000Z`,
      'DURATION:PT1H',
      ...lines,
      'END:VEVENT\r\n',
    ].join('\r\n');
  const perFile = Math.floor(LARGEST_FILE / event(count).length);
  return times(Math.ceil(count / perFile), (file) => {
    const events = times(Math.min(perFile, count - file * perFile), (index) =>
      event(file * perFile + index),
    );
    return `BEGIN:VCALENDAR\r\nVERSION:2.0\r\n${events.join('')}END:VCALENDAR\r\n`;
  });
}

async function fill(phone, files) {
  for (const file of files) {
    await phone('POST', `${CALENDAR}/import`, file);
  }
}

async function useFirstEntry(phone, files) {
  await fill(phone, files);
  await phone('GET', `${CALENDAR}/instances?startRange=2028-01-01`);
  await phone('PATCH', `${CALENDAR}/entries/1`, { summary: 'Changed' });
  await phone('GET', `${CALENDAR}/export`);
}

const wordy = (count) => calendars(count, `DESCRIPTION:${'word '.repeat(800)}`);
const places = (count, write) =>
  times(count, (index) =>
    write((60 + index / 1e6).toFixed(6), new Date(index * 1000).toISOString().slice(0, 19)),
  );

function route(write) {
  return (phone, count) => {
    const file = write(count);
    return async () => {
      await phone('PUT', 'world/route', file);
      await phone('PUT', 'world/route', file);
    };
  };
}

function page(extension, start, end) {
  return async (phone, count) => {
    const paragraphs = '<p>Some text & <a href="b.html">a link</a>.</p>'.repeat(count);
    await phone('PUT', `files/content?path=c:/a.${extension}`, start + paragraphs + end);
    await phone('POST', 'browsers', {});
    const url = `file:///c:/a.${extension}`;
    return async () => {
      const { result } = await phone('POST', 'browsers/1/load?wait=60', { url });
      assert.equal(result, 'KErrNone');
    };
  };
}

/** 32 GPS satellites, every two hours from the start of a week. */
function rinex(count) {
  const field = (value) =>
    value
      .toExponential(12)
      .replace(/e([+-])(\d)$/, 'e$10$2')
      .padStart(19);
  const row = (...values) => `    ${values.map(field).join('')}\n`;
  const records = times(count, (index) => {
    const seconds = Math.floor(index / 32) * 7200;
    const epoch = new Date(Date.UTC(2027, 0, 3, 0, 0, seconds)).toISOString().slice(0, 19);
    return [
      `G${String((index % 32) + 1).padStart(2, '0')} ${epoch.replace(/\D/g, ' ')}${row(1e-4, 0, 0).slice(4)}`,
      row(1, 12.5, 4.5e-9, index % 3),
      row(1e-6, 0.005, 5e-6, 5153.6),
      row(seconds % 604_800, 1e-8, 2, 1e-8),
      row(0.96, 250, 0.5, -8e-9),
      row(1e-10, 1, 2452, 0),
      row(2, 0, 5e-9, 1),
      row(0, 4),
    ].join('');
  });
  const header = [
    '     3.04           N'.padEnd(60),
    'RINEX VERSION / TYPE\n',
    ' '.repeat(60),
    'END OF HEADER\n',
  ];
  return header.join('') + records.join('');
}

/** Each has its usual size, sets a phone up, and gives the work that is measured. */
const CASES = {
  'Import, events': [
    15_000,
    (phone, count) => {
      const files = calendars(count, 'SUMMARY:Meeting');
      return () => fill(phone, files);
    },
  ],
  'Six imports at once, events of 4 kB': [
    450,
    async (_phone, count, newPhone) => {
      const [files, phones] = [wordy(count), await Promise.all(times(6, newPhone))];
      return () => Promise.all(phones.map((phone) => fill(phone, files)));
    },
  ],
  'Set the date, alarms': [
    9000,
    async (phone, count) => {
      await fill(phone, calendars(count, 'RRULE:FREQ=DAILY', ALARM));
      return () => phone('PATCH', 'clock', { now: '2028-01-01T00:00:00Z' });
    },
  ],
  'Search with no match, entries': [
    9000,
    async (phone, count) => {
      await fill(phone, calendars(count, 'SUMMARY:Meeting', 'RRULE:FREQ=WEEKLY'));
      return () => phone('GET', `${CALENDAR}/instances?searchText=nothing`);
    },
  ],
  'A page of instances, series': [
    3000,
    async (phone, count) => {
      await fill(phone, calendars(count, 'RRULE:FREQ=DAILY'));
      return () => phone('GET', `${CALENDAR}/instances?limit=1000&startRange=2030-01-01`);
    },
  ],
  'Export, events of 4 kB': [
    900,
    async (phone, count) => {
      await fill(phone, wordy(count));
      return () => phone('GET', `${CALENDAR}/export`);
    },
  ],
  'Snapshot and restore, events of 4 kB': [
    3000,
    async (phone, count) => {
      await fill(phone, wordy(count));
      return async () => phone('PUT', 'snapshot', await phone('GET', 'snapshot'));
    },
  ],
  'Snapshot and restore, alarms': [
    9000,
    async (phone, count) => {
      await fill(phone, calendars(count, ALARM));
      return async () => phone('PUT', 'snapshot', await phone('GET', 'snapshot'));
    },
  ],
  'Delete all, alarms': [
    9000,
    async (phone, count) => {
      await fill(phone, calendars(count, ALARM));
      return () => phone('POST', `${CALENDAR}/delete`, { deleteAll: true });
    },
  ],
  'Import, list, change and export one series, listed dates': [
    10_000,
    (phone, count) => {
      const basic = (day) =>
        new Date(Date.UTC(2027, 2, 1, day)).toISOString().replace(/[-:]|\.000/g, '');
      const files = calendars(1, `RDATE:${times(count, basic)}`);
      return () => useFirstEntry(phone, files);
    },
  ],
  'Import, list, change and export one series, changed instances': [
    2000,
    (phone, count) => {
      const basic = (day) =>
        new Date(Date.UTC(2027, 1, 1 + day, 10)).toISOString().replace(/[-:]|\.000/g, '');
      const child = (day) =>
        `END:VEVENT\r\nBEGIN:VEVENT\r\nUID:0\r\nRECURRENCE-ID:${basic(day)}\r\nDTSTART:${basic(day)}\r\nDURATION:PT2H`;
      const files = calendars(1, 'RRULE:FREQ=DAILY', ...times(count, child));
      return () => useFirstEntry(phone, files);
    },
  ],
  'Import, the smallest events': [
    40_000,
    (phone, count) => {
      const events = 'BEGIN:VEVENT\nDTSTART:20270201\nEND:VEVENT\n'.repeat(count);
      return () => fill(phone, [`BEGIN:VCALENDAR\nVERSION:2.0\n${events}END:VCALENDAR\n`]);
    },
  ],
  'Load an HTML page, paragraphs with a link': [6000, page('html', '', '')],
  'Load a WML deck, paragraphs with a link': [6000, page('wml', '<wml><card>', '</card></wml>')],
  'Load an XML document, paragraphs with a link': [6000, page('xml', '<text>', '</text>')],
  'A GPX route, points': [
    20_000,
    route(
      (count) =>
        `<gpx><trk>${places(count, (lat, time) => `<trkpt lat="${lat}" lon="24.94"><time>${time}Z</time></trkpt>`).join('')}</trk></gpx>`,
    ),
  ],
  'A GeoJSON route, points': [
    20_000,
    route(
      (count) =>
        `{"type":"LineString","coordinates":[${places(count, (lat) => `[24.94,${lat}]`)}]}`,
    ),
  ],
  'A CSV route, points': [
    20_000,
    route(
      (count) => `lat,lon,time\n${places(count, (lat, time) => `${lat},24.94,${time}`).join('\n')}`,
    ),
  ],
  'A RINEX file, records': [
    10_500,
    (_phone, count, _newPhone, api) => {
      const file = rinex(count);
      const packed = gzipSync(file);
      return async () => {
        await api('PUT', 'sky/ephemerides', file);
        await api('PUT', 'sky/ephemerides', packed);
        await api('GET', 'sky?time=2027-01-04T09:00:00Z');
      };
    },
  ],
  'Write and read a file, kB': [
    1600,
    (phone, size) => async () => {
      await phone('PUT', 'files/content?path=c:/data/a', 'x'.repeat(size * 1024));
      await phone('GET', 'files/content?path=c:/data/a');
    },
  ],
};

/** On a server of its own, so that the memory is this case's. */
function measure(prepare, size) {
  const node = ['--max-old-space-size=1024', '--import', './bench/baselines/stall-probe.js'];
  return withFolder((folder) =>
    withProcess(
      [...node, 'dist/cli.js', 'serve', '--port', '0', '--db', join(folder, 'handset.db')],
      async (probe, url) => {
        const api = apiAt(url);
        async function newPhone() {
          const { id } = await api('POST', 'devices', {
            clock: { mode: 'manual', now: '2027-01-04T09:00:00Z' },
          });
          return (method, path, body) => api(method, `devices/${id}/${path}`, body);
        }
        const work = await prepare(await newPhone(), size, newPhone, api);
        await fetch(probe, { headers: { connection: 'close' } });
        await work();
        return (await fetch(probe)).json();
      },
      2,
    ),
  );
}

export async function run() {
  console.log(
    `The longest stall of other phones, under a heap of 1024 MB. Target: at most ${MOST_CPU} ms of CPU.`,
  );
  for (const [name, [usual, prepare]] of Object.entries(CASES)) {
    for (const size of name.match(process.env.BENCH_CASE ?? '') ? [usual, 10 * usual] : []) {
      const { cpu, wall, memory } = await measure(prepare, size);
      const figures = `${cpu.toFixed(0)} ms of CPU, ${wall.toFixed(0)} ms in all, peak ${(memory / 2 ** 20).toFixed(0)} MB`;
      console.log(`  ${name} × ${size}: ${figures}: ${cpu <= MOST_CPU ? 'met' : 'MISSED'}`);
    }
  }
  console.log();
}
