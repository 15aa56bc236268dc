import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, onTestFinished } from 'vitest';
import { startServer } from '../../src/server.js';
import { ServerClient } from './client.js';

async function start(config, systemClock) {
  const server = await startServer(
    { port: 0, db: ':memory:', logLevel: 'error', ...config },
    systemClock,
  );
  const url = server.url.replace('0.0.0.0', '127.0.0.1');
  return Object.assign(new ServerClient(url, config.token), {
    running: server,
    close: server.close,
  });
}

/** One real server for all tests of a file, each of which makes its own phones. */
export function sharedServer(config = {}, systemClock = undefined) {
  const server = new ServerClient('', config.token);
  beforeAll(async () => {
    const { base, running } = await start(config, systemClock);
    Object.assign(server, { base, running });
  });
  afterAll(() => server.running.close());
  return server;
}

/** A real server for the current test alone. */
export async function ownServer(config = {}, systemClock = undefined) {
  const server = await start(config, systemClock);
  onTestFinished(server.close);
  return server;
}

export function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'handset-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function temporaryDatabase() {
  return join(temporaryFolder(), 'handset.db');
}

/** Real time that passes only when a test says so. */
export class SteppedClock {
  time = Date.UTC(2030, 0, 1);
  waits = new Set();
  arrivals = [];

  now = () => this.time;

  after = (delay, callback) => {
    const wait = { at: this.time + delay, callback };
    this.waits.add(wait);
    for (const arrived of this.arrivals.splice(0)) {
      arrived();
    }
    if (delay <= 0) {
      setImmediate(() => this.pass(0));
    }
    return () => this.waits.delete(wait);
  };

  /** Resolves when the server next begins to wait for something. */
  nextWait() {
    return new Promise((resolve) => this.arrivals.push(resolve));
  }

  pass(seconds) {
    this.time += seconds * 1000;
    for (const wait of [...this.waits]) {
      if (wait.at <= this.time && this.waits.delete(wait)) {
        wait.callback();
      }
    }
  }
}
