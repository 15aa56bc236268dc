import { readFileSync, writeFileSync } from 'node:fs';
import Sqlite from 'better-sqlite3';
import { describe, expect, test } from 'vitest';
import { CALENDAR, ENTRIES, manyEvents, meeting, starts } from '../support/calendar.js';
import { runHandset, serveInProcessOfItsOwn } from '../support/process.js';
import { ownServer, temporaryDatabase } from '../support/server.js';

test('flags can be variables, the address is printed first, and no token is logged', async () => {
  const env = {
    HANDSET_DB: ':memory:',
    HANDSET_TOKEN: 'top-secret',
    HANDSET_LOG_LEVEL: 'trace',
    HANDSET_HEARTBEAT: '',
  };
  const server = await serveInProcessOfItsOwn(['--proxy-port', '0'], env);
  const app = await server.device('default').app();
  await (await app.subscribe()).socket.close();
  await server.send('GET', `nowhere?token=${app.token}`);

  const { stdout, stderr } = await server.stop('SIGTERM');
  expect(stdout.match(/http:\/\/[^\s/]+/g)).toEqual([
    server.base,
    server.base,
    expect.not.stringContaining(server.base),
  ]);
  expect(stderr).toContain('createApp');
  expect(stdout + stderr).not.toMatch(new RegExp(`top-secret|${app.token}`));
});

test('beyond loopback a token is required, so one is made up and printed', async () => {
  const server = await serveInProcessOfItsOwn(['--db', ':memory:', '--host', '0.0.0.0']);
  const [, token] = await server.printed(/Token: (\S+)\n/);
  server.base = server.base.replace('0.0.0.0', '127.0.0.1');

  expect((await server.send('GET', 'v1/devices')).status).toBe(401);
  expect(
    (await server.send('GET', 'v1/devices', undefined, { authorization: `Bearer ${token}` }))
      .status,
  ).toBe(200);
});

test('SIGTERM closes sockets as going away, leaves one whole file, and exits with 0', async () => {
  const db = temporaryDatabase();
  const server = await serveInProcessOfItsOwn(['--db', db]);
  const subscription = await server.device('default').subscribe();
  await server.device('default').delete();
  const phone = await server.phone({ id: 'kept' });
  const open = await phone.subscribe();

  expect(await server.stop('SIGTERM')).toMatchObject({ code: 0, stderr: '' });
  expect([await subscription.closed, await open.closed]).toEqual([4404, 1001]);
  expect(() => readFileSync(`${db}-wal`)).toThrow('ENOENT');
  expect(await (await ownServer({ db })).all('v1/devices')).toMatchObject([{ id: 'kept' }]);
});

describe('after SIGKILL', () => {
  test('all of it is there, timers fire once, and a subscriber resumes with no gap and no repeat', async () => {
    const db = temporaryDatabase();
    const first = await serveInProcessOfItsOwn(['--db', db]);
    const before = await first.phone({ id: 'survivor' });
    await before.post(`${CALENDAR}/import`, manyEvents(3));
    await before.post('connections');
    await before.post('accessories', { preset: 'wired-stereo-headset' });
    await before.post('slp-hosts', { address: 'slp.example.net' });
    await before.post('supl/sessions', { service: '2.0' });
    await before.post('supl/sessions/1/trigger', { numberOfFixes: 3, interval: 60 });
    const heard = await (await before.subscribe('after=0')).take(5);
    await before.advance(90);
    const [snapshot, logged] = [await before.get('snapshot'), await before.all('events')];
    await first.stop('SIGKILL');

    const after = (await serveInProcessOfItsOwn(['--db', db])).device('survivor');
    expect(await after.get('snapshot')).toEqual(snapshot);
    const resumed = await after.subscribe(`after=${heard.at(-1).seq}`);
    await after.advance(600);
    heard.push(...(await resumed.take((await after.get()).seq - heard.length)));

    expect(heard.slice(0, logged.length)).toEqual(logged);
    expect(heard.map(({ seq }) => seq)).toEqual(heard.map((_event, index) => index + 1));
    expect(
      heard.filter(({ type }) => type === 'triggerFired').map(({ data }) => data.fixesLeft),
    ).toEqual([2, 1, 0]);
  });

  test('every write that was answered is there, with its event', async () => {
    const db = temporaryDatabase();
    const first = await serveInProcessOfItsOwn(['--db', db]);
    const answered = [];
    async function writeUntilKilled() {
      while (answered.length < 300) {
        answered.push((await first.device('default').post(ENTRIES, meeting())).localId);
      }
      await first.stop('SIGKILL');
    }
    await Promise.allSettled(Array.from({ length: 8 }, writeUntilKilled));

    const phone = (await ownServer({ db })).device('default');
    const stored = (await phone.all(ENTRIES)).map(({ localId }) => localId);
    expect(answered.length).toBeGreaterThanOrEqual(300);
    expect(stored).toEqual(expect.arrayContaining(answered));
    expect((await phone.events()).map(({ data }) => data.localId)).toEqual(stored);
  });

  test('an import that was under way has left no trace, and can be done again', async () => {
    const db = temporaryDatabase();
    const first = await serveInProcessOfItsOwn(['--db', db]);
    const phone = await first.phone({ id: 'importing' });
    await phone.post(`${CALENDAR}/import`, manyEvents(2, 'SUMMARY:Old'));
    const commits = async () =>
      Number(/^handset_commits_total (\d+)/m.exec(await first.get('metrics'))[1]);
    const commitsBefore = await commits();

    phone.post(`${CALENDAR}/import`, manyEvents(100_000, 'SUMMARY:New')).catch(() => {});
    await expect.poll(commits).toBeGreaterThan(commitsBefore + 30);
    await first.stop('SIGKILL');

    const restarted = (await ownServer({ db })).device('importing');
    expect(await restarted.all(ENTRIES)).toMatchObject([{ summary: 'Old' }, { summary: 'Old' }]);
    await restarted.post(`${CALENDAR}/import`, manyEvents(1, 'SUMMARY:Again'));
    expect(await restarted.all(ENTRIES)).toMatchObject([{ summary: 'Old' }, { summary: 'Again' }]);
    expect(await starts(restarted)).toHaveLength(2);
  });
});

describe('the start stops with one clear line', () => {
  async function afterFirstStart(change) {
    const db = temporaryDatabase();
    await (await ownServer({ db })).close();
    new Sqlite(db).exec(change).close();
    return ['--db', db];
  }

  test.each([
    [
      'is in use. Choose another',
      async () => ['--db', ':memory:', '--port', new URL((await ownServer()).base).port],
    ],
    [
      '--proxy-port',
      async () => ['--db', ':memory:', '--proxy-port', new URL((await ownServer()).base).port],
    ],
    [
      'another server is using it',
      async () => {
        const db = temporaryDatabase();
        await ownServer({ db });
        return ['--db', db];
      },
    ],
    [
      'not a database',
      () => {
        const db = temporaryDatabase();
        writeFileSync(db, 'These are not the bytes of a database. '.repeat(100));
        return ['--db', db];
      },
    ],
    ['another program', () => afterFirstStart('pragma application_id = 7')],
    [
      'newer version',
      () =>
        afterFirstStart("insert into __drizzle_migrations (hash, created_at) values ('x', 9e12)"),
    ],
    ['whole number', () => ['--port', 'http']],
    ['10.0.0.0/8', () => ['--allow-net', 'everything']],
    ['without spaces', () => ['--token', 'two words']],
  ])('that says "%s"', async (words, flagsOf) => {
    const { code, stdout, stderr } = await runHandset([
      'serve',
      '--port',
      '0',
      ...(await flagsOf()),
    ]).exited;
    expect({ code, stdout }).toEqual({ code: 1, stdout: '' });
    expect(stderr.trimEnd().split('\n')).toEqual([expect.stringContaining(words)]);
  });
});
