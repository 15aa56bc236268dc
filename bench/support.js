import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { request } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';

/** Starts a script in a process of its own, and gives the addresses that it prints. */
export async function startProcess(args, addressCount = 1) {
  const child = spawn(process.execPath, args, { stdio: ['ignore', 'pipe', 'inherit'] });
  const addresses = [];
  for await (const line of createInterface(child.stdout)) {
    addresses.push(...(/http:\/\/[^\s/]+$/.exec(line)?.slice(0, 1) ?? []));
    if (addresses.length === addressCount) {
      break;
    }
  }

  async function stop() {
    child.kill();
    await once(child, 'exit');
  }
  return { addresses, stop };
}

export async function withProcess(args, work, addressCount = 1) {
  const { addresses, stop } = await startProcess(args, addressCount);
  try {
    return await work(...addresses);
  } finally {
    await stop();
  }
}

export async function withFolder(work) {
  const folder = mkdtempSync(join(tmpdir(), 'handset-bench-'));
  try {
    return await work(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Runs `work` against the shipped server, with its default durability, on a new database file. */
export function withHandset(flags, work) {
  return withFolder((folder) =>
    withProcess(
      ['dist/cli.js', 'serve', '--port', '0', '--db', join(folder, 'handset.db'), ...flags],
      (...addresses) => work(apiAt(addresses[0]), addresses),
      flags.includes('--proxy-port') ? 2 : 1,
    ),
  );
}

export async function launchChromium() {
  const { chromium } = await import('playwright-core');
  return chromium.launch({ executablePath: ['/usr/bin/chromium'].find(existsSync) });
}

export function apiAt(url) {
  return async (method, path, body) => {
    const outgoing = request(`${url}/v1/${path}`, { method });
    const isJson = typeof body === 'object' && !Buffer.isBuffer(body);
    outgoing.end(isJson ? JSON.stringify(body) : body);
    const [response] = await once(outgoing, 'response');
    const chunks = [];
    response.on('data', (chunk) => chunks.push(chunk));
    await once(response, 'end');
    const text = Buffer.concat(chunks).toString();
    if (response.statusCode >= 300) {
      throw new Error(`${method} ${path}: ${text}`);
    }
    return response.headers['content-type']?.includes('json') ? JSON.parse(text) : text;
  };
}

export function median(values) {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];
}

/**
 * The median milliseconds of each contender. They take turns, so that a slow moment of the machine
 * falls on all alike. A contender may first do untimed set-up, and return what is to be timed.
 */
export async function race(contenders, { warmUps = 2, rounds = 7 } = {}) {
  const times = Object.fromEntries(Object.keys(contenders).map((name) => [name, []]));
  for (let round = -warmUps; round < rounds; round++) {
    for (const [name, prepare] of Object.entries(contenders)) {
      const run = await prepare();
      const start = performance.now();
      await run();
      if (round >= 0) {
        times[name].push(performance.now() - start);
      }
    }
  }
  return Object.fromEntries(Object.entries(times).map(([name, values]) => [name, median(values)]));
}

export function report(title, figures, ratio, { atLeast = -Infinity, atMost = Infinity }) {
  const target = [
    atLeast > -Infinity && `at least ${atLeast}`,
    atMost < Infinity && `at most ${atMost}`,
  ];
  const verdict = ratio >= atLeast && ratio <= atMost ? 'met' : 'MISSED';
  console.log(`${title}\n  ${figures}`);
  console.log(
    `  ratio ${ratio.toFixed(2)}, target ${target.filter(Boolean).join(' and ')}: ${verdict}\n`,
  );
}

export const ms = (milliseconds) => `${milliseconds.toFixed(1)} ms`;
