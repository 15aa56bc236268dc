import assert from 'node:assert';
import { setTimeout } from 'node:timers/promises';
import { metricOf } from './couriers.js';
import { inFloorWrites } from './load.js';
import { ms, report, withHandset } from './support.js';

const DAY = 86_400;
const FIXES = DAY / 60;
const PHONES = 1000;

async function phoneWithSession(api) {
  const { id } = await api('POST', 'devices', { clock: { mode: 'manual' } });
  await api('POST', `devices/${id}/supl/sessions`, { service: '2.0' });
  return `devices/${id}`;
}

async function phoneWithTrigger(api) {
  const phone = await phoneWithSession(api);
  const trigger = { numberOfFixes: FIXES, interval: 60, start: 60 };
  await api('POST', `${phone}/supl/sessions/1/trigger`, trigger);
  return phone;
}

async function secondsFor(work) {
  const start = performance.now();
  await work();
  return (performance.now() - start) / 1000;
}

async function fixInOneDay(api) {
  const phone = await phoneWithTrigger(api);
  const seconds = await secondsFor(() => api('POST', `${phone}/clock/advance`, { seconds: DAY }));
  const { items } = await api('GET', `${phone}/events?types=triggerMissed,triggerEnded`);
  assert.deepEqual(
    items.map(({ data }) => data.result),
    ['KErrNone'],
  );
  return seconds / FIXES;
}

/** Each fix is a command of its own, and opens and closes a connection, as it would in real time. */
async function fixInFleet(api, address, count) {
  const before = await metricOf(address, 'handset_events_total');
  const seconds = await secondsFor(() => api('POST', 'fleets/f/clock/advance', { seconds: 60 }));
  assert((await metricOf(address, 'handset_events_total')) - before >= 11 * count);
  return seconds / count;
}

async function benchFixes(api, address) {
  const count = 2000;
  const from = (await phoneWithTrigger(api)).replace('devices/', '');
  await api('POST', 'fleets?wait=60', { id: 'f', from, count });
  // Long enough for every phone's trace and queue of fixes to be full, and so to need pruning.
  await api('POST', 'fleets/f/clock/advance', { seconds: 110 * 60 });
  await setTimeout(1000);

  const row = await inFloorWrites(7, async () => ({
    day: await fixInOneDay(api),
    fleet: await fixInFleet(api, address, count),
  }));
  row('A periodic SUPL fix, in a day of one a minute', 'day', 8);
  row('The same in a fleet of 2,000, with a command for each fix', 'fleet', 8);
}

async function benchCrowd(api, slpApi) {
  const { port } = await slpApi('GET', 'slp');
  const host = { address: '127.0.0.1', port, authMoLr: ['none'], priority: 1 };
  const phones = [];
  while (phones.length < PHONES) {
    const phone = await phoneWithSession(api);
    await api('POST', `${phone}/slp-hosts`, host);
    phones.push(phone);
  }

  const start = performance.now();
  const sessions = await Promise.all(
    phones.map((phone) => api('POST', `${phone}/supl/sessions/1/run?wait=60`)),
  );
  const elapsed = performance.now() - start;
  // A phone that fell back to the built-in SLP counts as lost.
  const done = sessions.filter(({ server }) => server === host.address).length;
  report(
    `${PHONES} phones at once, against another process over TCP`,
    `${done} sessions in ${ms(elapsed)}`,
    done / PHONES,
    { atLeast: 1 },
  );
}

export function run() {
  return withHandset([], async (api, [address]) => {
    await benchFixes(api, address);
    await withHandset(['--slp-port', '0'], (slpApi) => benchCrowd(api, slpApi));
  });
}
