// Each folder beside this file was written by a release, and is never changed.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import Sqlite from 'better-sqlite3';
import { describe, expect, test } from 'vitest';
import { PhoneClient } from '../support/client.js';
import { ownServer, temporaryDatabase, temporaryFolder } from '../support/server.js';
import { readFleet } from './full-fleet.js';
import { currentSurface, filesOf, futureOf, recordRelease, SKY } from './record.js';

const HERE = 'test/releases';
const read = (folder, name) => JSON.parse(readFileSync(join(folder, `${name}.json`), 'utf8'));

function databaseIn(folder) {
  const db = temporaryDatabase();
  writeFileSync(db, gunzipSync(readFileSync(join(folder, 'handset.db.gz'))));
  return db;
}

/** A later version may add fields and events, but may not lose or change one. */
async function expectWhole(phone, { replies, files, future }) {
  for (const [path, body] of Object.entries(replies)) {
    expect(await phone.get(path), path).toMatchObject(body);
  }
  expect(await filesOf(phone)).toEqual(files);
  expect(await futureOf(phone)).toEqual(expect.arrayContaining(future));
}

const releases = readdirSync(HERE, { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map(({ name }) => join(HERE, name));

describe.each(releases)('of %s,', (folder) => {
  const expected = read(folder, 'expected');

  test('the database opens whole, with its tokens, events and timers', async () => {
    const server = await ownServer({ db: databaseIn(folder) });
    const phone = server.device(expected.deviceId);
    const app = new PhoneClient(server.base, phone.id, expected.appToken);

    expect(await server.get('v1/slp')).toMatchObject(expected.slp);
    expect(await server.get(SKY)).toMatchObject(expected.sky ?? { source: 'nominal' });
    expect(expected.fleet ? await readFleet(server) : {}).toMatchObject(expected.fleet ?? {});
    expect(await app.all('calendars')).toHaveLength(2);
    const { supl_fixes, timers } = read(folder, 'snapshot').state;
    expect((await phone.get('snapshot')).state).toMatchObject({ supl_fixes, timers });
    const events = await phone.all('events?limit=1000');
    expect(events.slice(0, expected.events.length)).toMatchObject(expected.events);
    await expectWhole(phone, expected);
  });

  test('the snapshot restores whole', async () => {
    const server = await ownServer();
    const phone = await server.phone({ id: expected.deviceId, snapshot: read(folder, 'snapshot') });
    await expectWhole(phone, expected);
  });

  test('every route, event, flag, export and migration is still there', () => {
    const current = currentSurface();
    for (const [kind, names] of Object.entries(read(folder, 'surface'))) {
      expect(names.filter((name) => !current[kind].includes(name))).toEqual([]);
    }
  });
});

// With HANDSET_RECORD=NAME, this also keeps what it records, as the folder NAME.
test('what is recorded for a release fills every table and every section', async () => {
  const name = process.env.HANDSET_RECORD;
  const folder = name ? join(HERE, name) : join(temporaryFolder(), 'release');
  await recordRelease(folder);

  const { state } = read(folder, 'snapshot');
  expect(Object.keys(state).filter((section) => state[section].length === 0)).toEqual([]);

  const db = new Sqlite(databaseIn(folder));
  const tables = db.prepare("select name from sqlite_master where type = 'table'").pluck().all();
  const empty = tables.filter((table) => !db.prepare(`select 1 from "${table}"`).get());
  db.close();
  // That one has rows only while bulk work is under way.
  expect(empty).toEqual(['hidden_spaces']);
});
