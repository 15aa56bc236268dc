// Fleets of the courier in examples/, and what they cost.
import { readFileSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { parse } from 'yaml';
import { withProcess } from './support.js';

export const INTERVAL = 5;
const { device, steps } = parse(readFileSync('examples/couriers.yaml', 'utf8'));

/** On a route through three zones, with a fix every five seconds. */
export async function makeTemplate(api) {
  const { id } = await api('POST', 'devices', { ...device, clock: { mode: 'manual' } });
  for (const { put, query, body } of steps.filter((step) => step.put)) {
    await api('PUT', `devices/${id}/${put}?${new URLSearchParams(query)}`, body);
  }
  return id;
}

export async function makeFleet(api, from, count, mode = 'manual') {
  const fields = { from, count, stagger: 1800, clock: { mode } };
  const { id, result } = await api('POST', 'fleets?wait=300', { id: 'f', ...fields });
  if (result !== 'KErrNone') {
    throw new Error(`The fleet ended with ${result}.`);
  }
  return `fleets/${id}`;
}

export async function metricOf(address, name) {
  const text = await (await fetch(`${address}/metrics`)).text();
  return Number(new RegExp(`^${name} (.*)`, 'm').exec(text)[1]);
}

/**
 * Runs a fleet in real time for some seconds, with all its events going to a webhook in another
 * process, while another phone is read 50 times a second.
 */
export function drive(api, address, { count, seconds, batch }) {
  return withProcess(['bench/baselines/webhook.js'], async (webhook) => {
    const fleet = await makeFleet(api, await makeTemplate(api), count);
    const { id } = await api('POST', 'sinks', { url: webhook, batch });
    const sink = () => api('GET', `sinks/${id}`);
    await api('PATCH', `${fleet}/clock`, { mode: 'realtime' });
    // Starting the clocks gives each phone an event at once, which is no part of the steady load.
    await setTimeout(2 * INTERVAL * 1000);

    const worst = { lag: 0, pending: 0, memory: 0 };
    const reads = [];
    const cpuSeconds = () => metricOf(address, 'process_cpu_seconds_total');
    const before = { cpu: await cpuSeconds(), at: performance.now(), ...(await sink()) };
    const isOver = () => performance.now() > before.at + seconds * 1000;

    async function watch() {
      while (!isOver()) {
        const memory = await metricOf(address, 'process_resident_memory_bytes');
        worst.memory = Math.max(worst.memory, memory / 2 ** 20);
        worst.lag = Math.max(worst.lag, (await api('GET', fleet)).lag);
        worst.pending = Math.max(worst.pending, (await sink()).pending);
        await setTimeout(500);
      }
    }
    async function read() {
      while (!isOver()) {
        const start = performance.now();
        await api('GET', 'devices/default/world');
        reads.push(performance.now() - start);
        await setTimeout(20);
      }
    }
    await Promise.all([watch(), read()]);
    const elapsed = (performance.now() - before.at) / 1000;
    const rate = ((await sink()).delivered - before.delivered) / elapsed;
    const cores = ((await cpuSeconds()) - before.cpu) / elapsed;

    await api('PATCH', `${fleet}/clock`, { mode: 'manual' });
    while ((await sink()).pending > 0) {
      await setTimeout(100);
    }
    const { events } = await api('GET', fleet);
    const arrived = await (await fetch(webhook)).json();
    const p99 = reads.sort((a, b) => a - b)[Math.floor(0.99 * reads.length)];
    return { ...worst, rate, cores, p99, events, lost: events - arrived.events + arrived.gaps };
  });
}
