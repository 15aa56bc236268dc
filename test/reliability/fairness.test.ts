// Legal requests that once ended the process, or kept other phones waiting.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { gunzipSync } from 'node:zlib';
import Sqlite from 'better-sqlite3';
import { describe, expect, onTestFinished, test } from 'vitest';
import { CALENDAR, ENTRIES, manyEvents, meeting, TICKER } from '../support/calendar.js';
import { ServerClient, START } from '../support/client.js';
import { runHandset, serveInProcessOfItsOwn } from '../support/process.js';
import { ownServer, SteppedClock, temporaryDatabase } from '../support/server.js';

const IMPORT = `${CALENDAR}/import`;
const MEGABYTE = 2 ** 20;
const YEAR = 365 * 86_400;
const wordy = (count, name) =>
  manyEvents(count, `DESCRIPTION:${'word '.repeat(800)}`).replaceAll('UID:many', `UID:${name}`);

test('six large imports at once, then an export and a snapshot, fit in a small heap', async () => {
  const server = await serveInProcessOfItsOwn(['--db', temporaryDatabase()], {
    NODE_OPTIONS: '--max-old-space-size=160',
  });
  const phones = await Promise.all(Array.from({ length: 6 }, () => server.phone()));
  const file = wordy(4400, 'first');
  expect(file.length).toBeGreaterThan(17 * MEGABYTE);

  const results = await Promise.all(phones.map((phone) => phone.post(IMPORT, file)));
  expect(results.map(({ imported }) => imported)).toEqual(Array(6).fill(4400));

  await phones[0].post(IMPORT, wordy(4400, 'second'));
  for (const format of ['ICal', 'VCal']) {
    expect(
      (await phones[0].get(`${CALENDAR}/export?format=${format}`)).match(/^END:VEVENT/gm),
    ).toHaveLength(8800);
  }
  await phones[1].put('snapshot', await phones[0].get('snapshot'));
  expect(await phones[1].get(`${ENTRIES}/8800`)).toMatchObject({ id: 'second-4399' });
});

test('bulk input that finds no room for two minutes gets 503, while small input goes on', async () => {
  const time = new SteppedClock();
  const server = await ownServer({}, time);
  const phone = await server.phone();
  let release;
  const holding = server.running.simulator.engine.budget.spend(
    20 * MEGABYTE,
    () =>
      new Promise((resolve) => {
        release = resolve;
      }),
  );
  expect(await phone.post(IMPORT, manyEvents(1))).toMatchObject({ imported: 1 });

  const waiting = time.nextWait();
  const refused = phone.send('POST', IMPORT, wordy(1200, 'large'));
  await waiting;
  time.pass(120);
  const { status, headers } = await refused;
  expect([status, headers.get('retry-after')]).toEqual([503, '5']);

  const queued = time.nextWait();
  const accepted = phone.post(IMPORT, wordy(1200, 'large'));
  await queued;
  release();
  await holding;
  expect(await accepted).toMatchObject({ imported: 1200 });
});

test('a log whose reader has gone costs its lines, and not the server', async () => {
  const child = spawn(process.execPath, [
    'dist/cli.js',
    'serve',
    '--port',
    '0',
    '--db',
    ':memory:',
    '--log-level',
    'debug',
  ]);
  onTestFinished(() => child.kill('SIGKILL'));
  const [greeting] = await once(child.stdout, 'data');
  const server = new ServerClient(/http:\S+/.exec(greeting)[0]);
  child.stdout.destroy();
  child.stderr.destroy();

  await expect
    .poll(() => server.get('metrics'))
    .toMatch(/^handset_log_lines_dropped_total ([3-9]|\d\d)/m);
  expect(await (await server.phone()).get()).toMatchObject({ seed: 1 });
});

test('among 250 phones that cannot keep up, each gets its turn, and a quiet one rings', async () => {
  const time = new SteppedClock();
  const server = await ownServer({ eventRetention: 10 }, time);
  const clock = { mode: 'realtime', now: START };
  const busy = await Promise.all(
    Array.from({ length: 250 }, () => server.phone({ clock: { ...clock, rate: 1e7 } })),
  );
  await Promise.all(busy.map((phone) => phone.post(ENTRIES, TICKER)));
  const quiet = await server.phone({ clock });
  await quiet.post(ENTRIES, meeting({ alarmTime: '2027-01-04T09:01:00Z' }));

  time.pass(59);
  time.pass(1);
  expect((await quiet.get('events?types=alarm&wait=60')).items).toMatchObject([
    { time: '2027-01-04T09:01:00Z' },
  ]);
  const { simulator } = server.running;
  const hasRung = ({ id }) => simulator.device({ deviceId: id }).read((phone) => phone.lastSeq > 1);
  await expect.poll(() => busy.every(hasRung)).toBe(true);
});

describe('an advance', () => {
  async function endless(server) {
    const phone = await server.phone();
    await phone.post(ENTRIES, TICKER);
    const advance = phone.send('POST', 'clock/advance', { seconds: 10 * YEAR });
    await expect.poll(async () => (await phone.get()).seq).toBeGreaterThan(1);
    return { phone, advance };
  }

  test('can be cancelled, and keeps what it has fired', async () => {
    const { phone, advance } = await endless(await ownServer());
    const { cancelled, now } = await phone.delete('clock/advance');
    expect(cancelled).toBe(1);
    expect((await advance).body).toMatchObject({
      code: 'KErrCancel',
      detail: expect.stringContaining(now),
    });

    await phone.skipEvents();
    expect(await phone.post('clock/advance', { seconds: '2s' })).toEqual({
      now: new Date(Date.parse(now) + 2000).toISOString().replace('.000', ''),
    });
    expect(await phone.events()).toHaveLength(2);
    expect(await phone.delete('clock/advance')).toMatchObject({ cancelled: 0 });
  });

  test('is ended by a reset', async () => {
    const { phone, advance } = await endless(await ownServer());
    expect(await phone.post('reset')).toMatchObject({ clock: { now: START } });
    expect((await advance).body.code).toBe('KErrCancel');
  });

  test('keeps a client that asks for it from giving up', async () => {
    const time = new SteppedClock();
    const { phone, advance } = await endless(await ownServer({}, time));
    const waiting = time.nextWait();
    const queued = request(phone.url('clock/advance'), {
      method: 'POST',
      headers: { prefer: 'processing' },
    }).end('{"seconds": 1}');
    await waiting;
    time.pass(30);
    expect(await once(queued, 'information')).toMatchObject([{ statusCode: 102 }]);

    const [[response]] = await Promise.all([
      once(queued, 'response'),
      phone.delete('clock/advance'),
      advance,
    ]);
    expect(response.resume().statusCode).toBe(409);
  });
});

describe('the database file', () => {
  async function fillAndEmpty(server, db) {
    const phone = await server.phone();
    await phone.post(IMPORT, wordy(4400, 'first'));
    await phone.post(IMPORT, wordy(2000, 'second'));
    // Up to 16 MB of that is still in the write-ahead log.
    await phone.post(IMPORT, wordy(3000, 'third'));
    expect(statSync(db).size).toBeGreaterThan(20 * MEGABYTE);
    await phone.delete();
  }

  test('shrinks by itself after a deletion', async () => {
    const db = temporaryDatabase();
    await fillAndEmpty(await ownServer({ db }), db);
    await expect.poll(() => statSync(db).size).toBeLessThan(10 * MEGABYTE);
  });

  test('of the first release does so after `handset compact`, which keeps its phones', async () => {
    const db = temporaryDatabase();
    writeFileSync(db, gunzipSync(readFileSync('test/releases/0.1.0/handset.db.gz')));
    const { deviceId, events } = JSON.parse(readFileSync('test/releases/0.1.0/expected.json'));
    expect(await runHandset(['compact', '--db', db]).exited).toMatchObject({
      code: 0,
      stdout: expect.stringContaining(' MB to '),
    });

    const file = new Sqlite(db);
    expect(file.pragma('auto_vacuum', { simple: true })).toBe(2);
    file.close();
    const server = await ownServer({ db });
    expect(
      (await server.device(deviceId).all('events?limit=1000')).slice(0, events.length),
    ).toMatchObject(events);
    expect(await runHandset(['compact', '--db', db]).exited).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('another server'),
    });
  });
});

test("Kubernetes' HANDSET_PORT, which is an address, is passed over", async () => {
  const server = await serveInProcessOfItsOwn(['--db', ':memory:'], {
    HANDSET_PORT: 'tcp://10.0.0.1:6060',
    HANDSET_PROXY_PORT: 'tcp://10.0.0.1:6061',
  });
  expect(await server.get('healthz')).toEqual({ status: 'ok' });
});
