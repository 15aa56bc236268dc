import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { join } from 'node:path';
import { afterAll, onTestFinished } from 'vitest';
import { startHandset } from '../../src/index.js';
import { START } from '../support/client.js';
import { temporaryFolder } from '../support/server.js';

export const MANUAL = { seed: 1, clock: { mode: 'manual', now: START } };
/** For a wait that must succeed, however busy the machine is. */
export const PATIENT = { timeout: 100 };

export async function sharedHandset(options = {}) {
  const handset = await startHandset(options);
  afterAll(handset.close);
  return handset;
}

export async function ownHandset(options = {}) {
  const handset = await startHandset(options);
  onTestFinished(handset.close);
  return handset;
}

export function fileWith(content, name = 'scenario.yaml', folder = temporaryFolder()) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

/** Stands between a client and a server, as a network that can go down. */
export async function relayTo(url) {
  const sockets = new Set();
  const server = createServer((near) => {
    if (relay.isDown) {
      relay.refused++;
      near.resetAndDestroy();
      return;
    }
    const far = connect(Number(new URL(url).port), '127.0.0.1');
    for (const [from, to] of [
      [near, far],
      [far, near],
    ]) {
      sockets.add(from);
      from.on('error', () => to.destroy()).pipe(to);
    }
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  const relay = {
    url: `http://127.0.0.1:${server.address().port}`,
    isDown: false,
    refused: 0,
    cut() {
      relay.isDown = true;
      for (const socket of sockets) {
        socket.destroy();
      }
    },
    mend() {
      relay.isDown = false;
    },
  };
  onTestFinished(() => {
    relay.cut();
    server.close();
  });
  return relay;
}
