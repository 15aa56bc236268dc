import assert from 'node:assert';
import autocannon from 'autocannon';
import { median } from './support.js';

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
