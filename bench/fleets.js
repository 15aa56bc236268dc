// What a fleet costs. BENCH_FLEETS names some of the parts at the end, to run only those.
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { drive, INTERVAL, makeFleet, makeTemplate, metricOf } from './couriers.js';
import { ENTRIES, inFloorWrites, MEETING, perSecond, posting, raceLoads } from './load.js';
import { median, ms, report, withFolder, withHandset, withProcess } from './support.js';

function driveOnNewServer(load) {
  return withHandset([], (api, [address]) => drive(api, address, load));
}

async function tenThousand() {
  const title = '10,000 phones for a minute, each with a fix every 5 s to a webhook';
  const run = await driveOnNewServer({ count: 10_000, seconds: 60 });
  const { events, lost, rate, cores, pending, lag, memory, p99 } = run;
  const pace = `${perSecond(rate)} on ${cores.toFixed(2)} cores, at most ${pending} pending`;
  report(`${title}: delivered`, `${events - lost} of ${events}, ${pace}`, 1 - lost / events, {
    atLeast: 1,
  });
  report('The same: worst lag, against 1 s', `${lag.toFixed(3)} s`, lag, { atMost: 1 });
  report('The same: memory, against 400 MB', `${Math.round(memory)} MB`, memory / 400, {
    atMost: 1,
  });
  report(
    "The same: another phone's reads at the 99th percentile, against 50 ms",
    ms(p99),
    p99 / 50,
    { atMost: 1 },
  );
}

/** Sustained means that timers and deliveries both stay within a second, and nothing is lost. */
async function mostSustained(batch) {
  const STEP = 2500;
  let best;
  let [low, high] = [0, Infinity];
  while (high - low > STEP) {
    const count =
      high === Infinity ? Math.max(10_000, 2 * low) : STEP * Math.round((low + high) / 2 / STEP);
    const run = await driveOnNewServer({ count, seconds: 20, batch });
    if (run.lost === 0 && run.lag < 1 && run.pending < count / INTERVAL) {
      [low, best] = [count, run];
    } else {
      high = count;
    }
  }
  console.log(
    `The most phones that one server sustains for 20 s, with ${batch ? `batches of ${batch}` : 'a request for each event'}`,
  );
  const detail =
    best &&
    `${perSecond(best.rate)}, ${best.cores.toFixed(2)} cores, ${Math.round(best.memory)} MB`;
  console.log(`  ${low} (${detail ?? 'none'}), and not ${high}\n`);
}

async function most() {
  await mostSustained(undefined);
  await mostSustained(100);
}

async function costsOfFleet(api) {
  const COUNT = 5000;
  const template = await makeTemplate(api);
  // A first fleet warms the server up, as the load generator's first round does for the baseline.
  const warm = await makeFleet(api, template, 1000);
  await api('POST', `${warm}/clock/advance`, { seconds: 4 * INTERVAL });
  await api('DELETE', warm);
  await setTimeout(1000);

  let start = performance.now();
  const fleet = await makeFleet(api, template, COUNT);
  const copy = (performance.now() - start) / 1000 / COUNT;
  async function fixOver(fixes, advances) {
    start = performance.now();
    for (let count = 0; count < advances; count++) {
      await api('POST', `${fleet}/clock/advance`, { seconds: fixes * INTERVAL });
    }
    return (performance.now() - start) / 1000 / (COUNT * fixes * advances);
  }
  return { copy, fix: await fixOver(12, 1), lone: await fixOver(1, 4) };
}

async function floorWrites() {
  const row = await inFloorWrites(3, () => withHandset([], costsOfFleet));
  row('One copy, in a fleet of 5,000 with a route and zones', 'copy', 15);
  row('A tracker fix in a fleet of 5,000, advanced by a minute', 'fix', 2.5);
  row('The same, with a command for each fix as in real time', 'lone', 2.5);
}

/** BENCH_BEFORE names the `dist/cli.js` of an earlier version, to race against that too. */
function withoutSinks() {
  const entries = (address) => posting(`${address}/v1/devices/default/${ENTRIES}`, MEETING);
  const { BENCH_BEFORE } = process.env;

  return withHandset([], (_api, [fresh]) =>
    withHandset([], async (api, [used]) => {
      const { id } = await api('POST', 'sinks', { url: 'http://127.0.0.1:1', label: 'no:body' });
      await api('DELETE', `sinks/${id}`);
      await api('DELETE', await makeFleet(api, await makeTemplate(api), 10));
      const contenders = { fresh: entries(fresh), used: entries(used) };
      const rates = BENCH_BEFORE
        ? await withFolder((folder) =>
            withProcess(
              [BENCH_BEFORE, 'serve', '--port', '0', '--db', join(folder, 'before.db')],
              (before) => raceLoads({ ...contenders, before: entries(before) }),
            ),
          )
        : await raceLoads(contenders);

      const others = {
        'a server that never had them': rates.fresh,
        'the earlier version': rates.before,
      };
      for (const [name, rate] of Object.entries(others).filter(([, rate]) => rate)) {
        const figures = `${perSecond(rates.used)} against ${perSecond(rate)}`;
        report(
          `Writes once the sink and the fleet are gone, against ${name}`,
          figures,
          rates.used / rate,
          { atLeast: 0.95 },
        );
      }
    }),
  );
}

/** Each works flat out on 2,000 phones of its own. The client takes next to nothing of the cores. */
function twoServers() {
  return withHandset(['--node', 'a'], (a, [addressOfA]) =>
    withHandset(['--node', 'b'], async (b, [addressOfB]) => {
      const servers = [];
      for (const [api, address] of [
        [a, addressOfA],
        [b, addressOfB],
      ]) {
        servers.push({ api, address, fleet: await makeFleet(api, await makeTemplate(api), 2000) });
      }
      async function rateOf(some) {
        const count = () =>
          Promise.all(some.map(({ address }) => metricOf(address, 'handset_events_total')));
        const [before, start] = [await count(), performance.now()];
        await Promise.all(
          some.map(({ api, fleet }) => api('POST', `${fleet}/clock/advance`, { seconds: 120 })),
        );
        const seconds = (performance.now() - start) / 1000;
        return (
          (await count()).reduce((sum, events, index) => sum + events - before[index], 0) / seconds
        );
      }

      await rateOf(servers);
      const rounds = [];
      for (let round = 0; round < 5; round++) {
        rounds.push({ one: await rateOf([servers[round % 2]]), two: await rateOf(servers) });
      }
      const [one, two] = ['one', 'two'].map((name) => median(rounds.map((rates) => rates[name])));
      report(
        'Two servers against one, in events',
        `${perSecond(two)} against ${perSecond(one)}`,
        two / one,
        { atLeast: 1.5 },
      );
    }),
  );
}

const PARTS = { floorWrites, tenThousand, withoutSinks, twoServers, most };

export async function run() {
  for (const name of process.env.BENCH_FLEETS?.split(',') ?? Object.keys(PARTS)) {
    await PARTS[name]();
  }
}
