// Writes what a later version is held to: stored data, how it read, and what programs could call.
import { createHash } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { serveOptions } from '../../src/config.js';
import * as exported from '../../src/index.js';
import { exampleRequest } from '../reliability/support/requests.js';
import { asyncapi, operations } from '../support/contract.js';
import { gpsRecord, rinexOf } from '../support/rinex.js';
import { ownServer, temporaryDatabase } from '../support/server.js';
import { fleetWithSink, readFleet } from './full-fleet.js';
import { fullPhone } from './full-phone.js';

export async function recordRelease(folder) {
  const db = temporaryDatabase();
  const server = await ownServer({ db });
  const phone = await fullPhone(server);
  const app = await phone.app('ReadUserData');
  await server.patch('v1/slp', { cells: [CELL], time: '2021-03-07T12:00:00Z' });
  await server.put('v1/sky/ephemerides', rinexOf(gpsRecord(5)));

  await fleetWithSink(server);

  const replies = await readEverything(phone);
  const files = await filesOf(phone);
  const stored = {
    deviceId: phone.id,
    appToken: app.token,
    slp: await server.get('v1/slp'),
    sky: await server.get(SKY),
    fleet: await readFleet(server),
    events: await phone.all('events?limit=1000'),
  };
  const snapshot = await phone.get('snapshot');
  await server.close();
  const database = readFileSync(db);
  const future = await futureOf((await ownServer({ db })).device(phone.id));

  mkdirSync(folder);
  writeFileSync(join(folder, 'handset.db.gz'), gzipSync(database));
  const expected = { ...stored, replies, files, future };
  for (const [name, value] of Object.entries({ snapshot, expected, surface: currentSurface() })) {
    writeFileSync(join(folder, `${name}.json`), `${JSON.stringify(value, withoutVersion, 1)}\n`);
  }
}

/** A browser control tells the version that is running, and not one that was stored. */
function withoutVersion(name, value) {
  return name === 'versionInfo' ? undefined : value;
}

export const SKY = 'v1/sky?time=2021-03-07T12:00:00Z';

const CELL = { mcc: 244, mnc: 5, cellId: 2, latitude: 60.2, longitude: 24.9 };

/** The answers to the contract's example reads, by path. The monitor's would start a scan. */
async function readEverything(phone) {
  const replies = {};
  for (const { method, path, params, query } of operations.map(exampleRequest)) {
    const [, below] = /\{device\}\/(?!events|snapshot|ports|connmon\/\{)(.+)/.exec(path) ?? [];
    if (method === 'GET' && below) {
      const filled = below.replace(/\{(\w+)\}/g, (_match, name) => params[name]);
      const { wait: _wait, ...others } = query;
      const url = `${filled}?${new URLSearchParams(others)}`;
      const { status, headers, body } = await phone.send('GET', url);
      if (status === 200 && headers.get('content-type').includes('json')) {
        replies[url] = body;
      }
    }
  }
  return replies;
}

export async function filesOf(phone) {
  const contents = {};
  for (const { path } of await phone.all('files')) {
    const { bytes } = await phone.send('GET', `files/content?path=${encodeURIComponent(path)}`);
    contents[path] = sha256(bytes);
  }
  return contents;
}

/** What its pending timers do in the next two days. */
export async function futureOf(phone) {
  await phone.skipEvents();
  await phone.advance(2 * 86_400);
  return (await phone.events()).map(({ time, channel, type }) => `${time} ${channel}.${type}`);
}

export function currentSurface() {
  return {
    routes: operations.map(({ method, path, operationId }) => `${method} ${path} ${operationId}`),
    events: Object.keys(asyncapi.components.messages),
    flags: serveOptions().map((option) => option.long),
    exports: Object.keys(exported),
    migrations: readdirSync('migrations')
      .filter((name) => name.endsWith('.sql'))
      .map((name) => `${name} ${sha256(readFileSync(join('migrations', name)))}`),
  };
}

function sha256(bytes) {
  return createHash('sha256').update(bytes).digest('hex');
}
