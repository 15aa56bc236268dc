import assert from 'node:assert';
import { join } from 'node:path';
import autocannon from 'autocannon';
import { median, report, withFolder, withProcess } from './support.js';

export const ENTRIES = 'calendars/C:Calendar/entries';
export const MEETING = {
  type: 'Meeting',
  summary: 'Planning',
  location: 'Room 4',
  startTime: '2027-01-04T10:00:00Z',
  endTime: '2027-01-04T11:00:00Z',
};

export function posting(url, body) {
  const headers = { 'content-type': 'application/json' };
  return { url, method: 'POST', headers, body: JSON.stringify(body) };
}

async function requestsPerSecond(options) {
  const result = await autocannon({ connections: 32, duration: 2, sampleInt: 100, ...options });
  assert.equal(result.errors + result.non2xx, 0, `${options.url} failed requests`);
  return result['2xx'] / ((result.finish - result.start) / 1000);
}

/** The median requests per second of each contender's load, taking turns after a warm-up. */
export async function raceLoads(contenders, rounds = 5) {
  const rates = Object.fromEntries(Object.keys(contenders).map((name) => [name, []]));
  for (let round = 0; round <= rounds; round++) {
    for (const [name, options] of Object.entries(contenders)) {
      rates[name].push(await requestsPerSecond(options));
    }
  }
  return Object.fromEntries(
    Object.entries(rates).map(([name, [, ...measured]]) => [name, median(measured)]),
  );
}

export const perSecond = (rate) => `${Math.round(rate)}/s`;

const microseconds = (seconds) => `${Math.round(seconds * 1e6)} µs`;

/**
 * A floor write is one durable request to the bare baseline. It is measured anew before each round
 * of `measure`, which gives seconds by name. The function returned reports one of those names.
 */
export function inFloorWrites(roundCount, measure) {
  async function run(bare) {
    const rounds = [];
    while (rounds.length < roundCount) {
      const { floor } = await raceLoads({ floor: posting(`${bare}/entries`, MEETING) }, 1);
      rounds.push({ floor: 1 / floor, ...(await measure()) });
    }
    const of = (name) => microseconds(median(rounds.map((round) => round[name])));

    return (title, name, atMost) => {
      const ratio = median(rounds.map((round) => round[name] / round.floor));
      report(`${title}, in floor writes`, `${of(name)}, and a floor write ${of('floor')}`, ratio, {
        atMost,
      });
    };
  }

  return withFolder((folder) =>
    withProcess(
      ['bench/baselines/fastify.js', join(folder, 'bare.db'), JSON.stringify(MEETING)],
      run,
    ),
  );
}
