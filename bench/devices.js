import { setTimeout as sleep } from 'node:timers/promises';
import { ENTRIES, MEETING, perSecond, posting, raceLoads } from './load.js';
import { ms, race, report, withHandset } from './support.js';

const FEW = 100;
const MANY = 100_000;
const IDLE_SECONDS = 10;
const DEVICE = 'devices/default';

/** Each contender is timed over this many requests, one after another. */
const REPEATS = 200;

async function benchCreation(api) {
  const repeated = (path, body) => () => async () => {
    for (let count = 0; count < REPEATS; count++) {
      await api('POST', path, body);
    }
  };
  await api('POST', 'devices', { id: 'again' });
  const times = await race({
    entry: repeated(`${DEVICE}/${ENTRIES}`, MEETING),
    Creating: repeated('devices'),
    Resetting: repeated('devices/again/reset'),
  });

  const each = (name) => `${(times[name] / REPEATS).toFixed(2)} ms`;
  for (const name of ['Creating', 'Resetting']) {
    report(
      `${name} a device, against creating an entry`,
      `device ${each(name)}, entry ${each('entry')}`,
      times[name] / times.entry,
      { atMost: 10 },
    );
  }
}

async function fill(api, count) {
  let left = count - 1;
  async function work() {
    while (left-- > 0) {
      await api('POST', 'devices');
    }
  }
  await Promise.all(Array.from({ length: 64 }, work));
  await api('POST', `${DEVICE}/${ENTRIES}`, MEETING);
}

async function metric(address, name) {
  const text = await (await fetch(`${address}/metrics`)).text();
  return Number(new RegExp(`^${name} (.*)$`, 'm').exec(text)[1]);
}

async function benchCrowd(few, many) {
  const loads = (loadOf) => ({
    few: loadOf(`${few}/v1/${DEVICE}/${ENTRIES}`),
    many: loadOf(`${many}/v1/${DEVICE}/${ENTRIES}`),
  });
  const rates = {
    Reading: await raceLoads(loads((url) => ({ url: `${url}/1` }))),
    Writing: await raceLoads(loads((url) => posting(url, MEETING))),
  };
  for (const [work, rate] of Object.entries(rates)) {
    report(
      `${work} beside ${MANY} idle devices, against ${FEW}`,
      `${perSecond(rate.many)} against ${perSecond(rate.few)}`,
      rate.many / rate.few,
      { atLeast: 0.8 },
    );
  }

  const [small, large] = await Promise.all(
    [few, many].map((address) => metric(address, 'process_resident_memory_bytes')),
  );
  const megabytes = (bytes) => `${Math.round(bytes / 1e6)} MB`;
  report(
    `Resident memory after that load, with ${MANY} devices against ${FEW}`,
    `${megabytes(large)} against ${megabytes(small)}`,
    large / small,
    { atMost: 1.5 },
  );

  const before = await metric(many, 'process_cpu_seconds_total');
  await sleep(IDLE_SECONDS * 1000);
  const used = (await metric(many, 'process_cpu_seconds_total')) - before;
  report(
    `The share of a core that ${MANY} idle devices take`,
    `${ms(used * 1000)} in ${IDLE_SECONDS} s`,
    used / IDLE_SECONDS,
    { atMost: 0.01 },
  );
}

export async function run() {
  await withHandset([], benchCreation);
  await withHandset([], (fewApi, [few]) =>
    withHandset([], async (manyApi, [many]) => {
      await fill(fewApi, FEW);
      await fill(manyApi, MANY);
      await benchCrowd(few, many);
    }),
  );
}
