import { execFileSync } from 'node:child_process';
import { statSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { busyPhone } from '../support/busy-phone.js';
import { CALENDAR, ENTRIES, manyEvents, meeting, TICKER } from '../support/calendar.js';
import { needProgram } from '../support/outside.js';

import { ownServer, SteppedClock, temporaryDatabase } from '../support/server.js';
import { probedServer } from './support/probed-server.js';
import { draw, sized } from './support/size.js';

const stateOf = async (phone) => ({
  seq: (await phone.get()).seq,
  ...(await phone.get('snapshot')),
});

/** Bulk work that fails has used up ids, which is all that it may leave behind. */
function withoutCounters({ counters: _counters, ...state }) {
  return state;
}

/** Makes SQLite itself refuse commits, by a constraint that it checks only then. */
function failingCommits(server) {
  const { $client: db } = server.running.simulator.engine.db;
  const plan = { passes: Infinity, failures: 0 };
  db.function('must_fail', () => Number(plan.passes-- <= 0 && plan.failures-- > 0));
  db.exec(`
    pragma foreign_keys = on;
    create temp table nothing_at_all (id integer primary key);
    create temp table spoiler (id references nothing_at_all deferrable initially deferred);
    create temp trigger spoil after update on devices when must_fail()
      begin insert into spoiler values (1); end;
  `);
  return (passes, failures) => Object.assign(plan, { passes, failures });
}

test('a file that cannot grow gives 503, keeps what was answered, and needs no restart', async (context) => {
  const prlimit = needProgram(context, 'prlimit');
  const db = temporaryDatabase();
  const server = await probedServer(['--db', db]);
  const limitFiles = (bytes) => execFileSync(prlimit, [`--pid=${server.pid}`, `--fsize=${bytes}:`]);
  const phone = await server.phone();
  const subscription = await phone.subscribe();
  const write = () => phone.send('POST', ENTRIES, meeting({ description: 'x'.repeat(30_000) }));
  const answered = [];

  for (const room of draw('room', fc.nat(300_000), sized(3, 15))) {
    limitFiles(statSync(`${db}-wal`).size + room);
    let replies = [];
    while (replies.every(({ status }) => status === 201)) {
      replies = await Promise.all([write(), write(), write()]);
      answered.push(...replies.flatMap(({ body }) => body.localId ?? []));
    }
    expect(replies.filter(({ status }) => status !== 201 && status !== 503)).toEqual([]);

    const file = manyEvents(200, `DESCRIPTION:${'x'.repeat(30_000)}`);
    expect((await phone.send('POST', `${CALENDAR}/import`, file)).status).toBe(503);
    expect(await phone.all(ENTRIES)).toHaveLength(answered.length);

    limitFiles('unlimited');
    answered.push((await phone.post(ENTRIES, meeting())).localId);
  }

  answered.sort((a, b) => a - b);
  const heard = await subscription.take(answered.length);
  expect(heard.map(({ data }) => data.localId)).toEqual(answered);
  await server.stop('SIGKILL');

  const restarted = (await ownServer({ db })).device(phone.id);
  expect((await restarted.all(ENTRIES)).map(({ localId }) => localId)).toEqual(answered);
  expect(await restarted.all('events')).toEqual(heard);
});

test('commits that fail at any point of any work leave all of it or none', async () => {
  const server = await ownServer({ logLevel: 'silent' });
  const failAfter = failingCommits(server);
  const phone = await busyPhone(server);
  const snapshot = await phone.get('snapshot');
  const subscription = await phone.subscribe();
  const work = fc.constantFrom(
    ['POST', ENTRIES, meeting()],
    ['POST', `${CALENDAR}/import`, manyEvents(1000)],
    ['POST', `${CALENDAR}/delete`, { deleteAll: true }],
    ['PATCH', 'world', { cellular: { signalStrength: 100 } }],
    ['PUT', 'snapshot', snapshot],
    ['POST', 'reboot'],
    ['POST', 'reset'],
  );
  const plans = fc.tuple(work, fc.constantFrom(0, 0, 1, 2, 3), fc.constantFrom(1, Infinity));
  const statuses = new Set();

  for (const [request, passes, failures] of draw('commits', plans, sized(25, 1500))) {
    const before = await stateOf(phone);
    failAfter(passes, failures);
    const { status } = await phone.send(...request);
    failAfter(Infinity, 0);

    statuses.add(status < 300 ? 'accepted' : status);
    const after = await stateOf(phone);
    if (status === 503) {
      expect(withoutCounters(after)).toEqual(withoutCounters(before));
    } else if (request[1].endsWith('import')) {
      expect(JSON.stringify(after).match(/"many-\d+"/g)).toHaveLength(1000);
    }
    expect(await subscription.take(after.seq - before.seq)).toEqual(
      await phone.all(`events?after=${before.seq}`),
    );
  }
  expect(statuses).toEqual(new Set(['accepted', 503]));
});

test('timers of a running clock that could not commit fire later, once each', async () => {
  const time = new SteppedClock();
  const server = await ownServer({ logLevel: 'silent' }, time);
  const failAfter = failingCommits(server);
  const phone = await server.phone({ clock: { now: '2027-01-04T09:00:59Z' } });
  await phone.post(ENTRIES, TICKER);
  const subscription = await phone.subscribe('after=1');

  failAfter(0, Infinity);
  const retry = time.nextWait();
  time.pass(3);
  await retry;
  expect(await server.get('metrics')).toMatch(/^handset_failed_commits_total 1$/m);
  expect(await phone.get()).toMatchObject({ seq: 1 });

  failAfter(Infinity, 0);
  time.pass(1);
  const alarms = await subscription.take(4);
  expect(alarms.map((alarm) => alarm.time.slice(14, 19))).toEqual([
    '01:00',
    '01:01',
    '01:02',
    '01:03',
  ]);
  expect(await phone.get()).toMatchObject({ seq: 5 });
});
