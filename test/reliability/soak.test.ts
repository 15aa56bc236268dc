import { statSync } from 'node:fs';
import { expect, test } from 'vitest';
import { busyPhone } from '../support/busy-phone.js';
import { CALENDAR, ENTRIES, instances, manyEvents, meeting } from '../support/calendar.js';
import { temporaryDatabase } from '../support/server.js';
import { probedServer } from './support/probed-server.js';
import { isLong, soakSeconds } from './support/size.js';

const MEGABYTE = 1024 * 1024;
const READINGS = 20;
const FILE = manyEvents(150, 'RRULE:FREQ=WEEKLY');

/** Each of these leaves a phone with as much as it had, so whatever grows is a leak. */
const CHORES = [
  async function calendar(phone) {
    const { now } = await phone.get('clock');
    const [startTime, alarmTime] = [60, 30].map((s) => new Date(Date.parse(now) + s * 1000));
    const entry = await phone.post(ENTRIES, meeting({ startTime, endTime: startTime, alarmTime }));
    await phone.advance(60);
    await phone.delete(`${ENTRIES}/${entry.localId}`);
  },
  async function connection(phone) {
    const { id } = await phone.post('connections');
    await phone.post(`connections/${id}/traffic`, { downlinkBytes: 50_000 });
    await phone.get('connmon/wlan/wlanNetworks');
    await phone.delete(`connections/${id}`);
  },
  async function location(phone) {
    const session = `supl/sessions/${(await phone.post('supl/sessions', { service: '2.0' })).id}`;
    await phone.post(`${session}/trigger`, { numberOfFixes: 3, interval: 20 });
    await phone.advance(120);
    await phone.delete(session);
    await phone.post('world/slp/init');
  },
  async function subscriber(phone) {
    const app = await phone.app('ReadUserData');
    const subscription = await app.subscribe();
    const poll = app.get(`events?after=${subscription.greeting.seq}&wait=60`);
    const { id } = await phone.post('accessories', { preset: 'tty' });
    await Promise.all([subscription.next(), poll]);
    subscription.socket.terminate();
    await phone.delete(`accessories/${id}`);
    await phone.delete(`apps/${app.appId}`);
  },
  async function wholePhone(_phone, server) {
    const phone = await busyPhone(server);
    await phone.put('snapshot', await phone.get('snapshot'));
    await phone.post(`${CALENDAR}/import`, FILE);
    await phone.post('reboot');
    await phone.post('reset');
    await phone.delete();
  },
  async function refusals(phone, server) {
    await phone.send('POST', ENTRIES, { type: 'Holiday' });
    await phone.send('PUT', 'world/route', '<gpx>');
    await server.send('GET', `v1/devices/absent-${performance.now()}`);
  },
];

async function work(server, isOver) {
  const phone = await server.phone();
  const reader = await server.phone();
  await reader.post(`${CALENDAR}/import`, FILE);
  let rounds = 0;
  for (; !isOver(); rounds++) {
    for (const chore of CHORES) {
      await chore(phone, server);
    }
    await instances(reader, '2027-01-04', '2027-01-11');
  }
  return rounds;
}

test.runIf(isLong)('steady work takes no more memory or disk at its end than halfway', async () => {
  const db = temporaryDatabase();
  const server = await probedServer(['--db', db, '--event-retention', '50']);
  const readings = [];

  async function read() {
    const [database, log] = [statSync(db).size, statSync(`${db}-wal`).size];
    readings.push({ ...(await server.memory()), database, log });
  }
  const timer = setInterval(read, (soakSeconds * 1000) / READINGS);
  const workers = Array.from({ length: 4 }, () => work(server, () => readings.length >= READINGS));
  const rounds = await Promise.all(workers).finally(() => clearInterval(timer));

  console.log(`${rounds.reduce((sum, count) => sum + count)} rounds. In megabytes:`);
  const inMegabytes = ([name, bytes]) => [name, Number((bytes / MEGABYTE).toFixed(1))];
  console.table(
    readings.map((reading) => Object.fromEntries(Object.entries(reading).map(inMegabytes))),
  );

  // The first quarter is for caches and the compiler. The least reading has the least work in flight.
  const least = (part, name) => Math.min(...part.map((reading) => reading[name]));
  const [early, late] = [readings.slice(5, 10), readings.slice(15, 20)];
  const growth = (name) => (least(late, name) - least(early, name)) / MEGABYTE;
  expect(growth('held')).toBeLessThan(4);
  expect(growth('rss')).toBeLessThan(40);
  expect(growth('database')).toBeLessThan(2);
  expect(readings.at(-1).log / MEGABYTE).toBeLessThan(16);
  expect((await server.stop('SIGTERM')).stderr).toBe('');
});
