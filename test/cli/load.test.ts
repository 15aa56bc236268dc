import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { ServerClient } from '../support/client.js';
import { runHandset } from '../support/process.js';
import { ownServer, temporaryDatabase, temporaryFolder } from '../support/server.js';
import { freePort } from '../support/servers.js';

const CONNECT = 'steps:\n  - post: accessories\n    body: { preset: tty }\n';

function folderWith(files) {
  const folder = temporaryFolder();
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return folder;
}

const MIXED = {
  'van.YML': CONNECT,
  'more/first.yaml': `device: { id: default, labels: { a: b } }\n${CONNECT}`,
  'bus.json': JSON.stringify({ steps: [{ post: 'reboot' }] }),
  'zones.json': '{"type": "FeatureCollection"}',
  '.hidden.yaml': 'not a scenario',
};

describe('serve --load', () => {
  test('plays each scenario of a folder for a device that does not exist yet', async () => {
    const config = { db: temporaryDatabase(), load: folderWith(MIXED), node: 'n', token: 'secret' };
    const first = await ownServer(config);
    const devices = await first.all('v1/devices');
    expect(devices.map(({ id, seq, labels }) => [id, seq, labels])).toEqual([
      ['n.bus', 1, {}],
      ['n.default', 1, { a: 'b' }],
      ['n.van', 1, {}],
    ]);
    await first.device('n.van').delete();
    await first.device('n.bus').post('reboot');
    await first.close();

    const second = await ownServer(config);
    expect((await second.all('v1/devices')).map(({ seq }) => seq)).toEqual([2, 1, 1]);
  });

  test('is not healthy meanwhile, and plays again what a kill cut short', async () => {
    const [db, port] = [temporaryDatabase(), await freePort()];
    const waiting = `${CONNECT}  - expect: { type: rebooted }\n    within: 100\n`;
    const flags = [
      'serve',
      '--port',
      String(port),
      '--db',
      db,
      '--load',
      folderWith({ 'van.yaml': waiting }),
    ];
    const running = runHandset(flags);
    const server = new ServerClient(`http://127.0.0.1:${port}`);
    await expect.poll(() => server.device('van').get()).toMatchObject({ seq: 1 });
    expect((await server.send('GET', 'healthz')).status).toBe(503);
    expect((await running.stop('SIGKILL')).stdout).toBe('');

    const again = await ownServer({
      db,
      load: folderWith({ 'van.yaml': `${CONNECT}  - post: reboot\n` }),
    });
    expect((await again.device('van').events()).at(-1).type).toBe('rebooted');
    expect(await again.get('healthz')).toEqual({ status: 'ok' });
  });

  test('does not start if a scenario is bad or fails, and leaves no device of it', async () => {
    const db = temporaryDatabase();
    for (const [files, reason] of [
      [{ 'van.yaml': `${CONNECT}  - get: nothing\n` }, /van.yaml:4: .*404/],
      [{ 'van.yaml': 'steps: [{ pots: x }]' }, /van.yaml:1: /],
      [{ 'van.yaml': CONNECT, 'old/van.yaml': CONNECT }, /both for "van"/],
      [{ 'notes.txt': '' }, /no scenario/],
    ]) {
      await expect(ownServer({ db, load: folderWith(files) })).rejects.toThrow(reason);
    }
    expect(await (await ownServer({ db })).all('v1/devices')).toMatchObject([{ id: 'default' }]);
  });
});

test('handset run takes a folder', async () => {
  const server = await ownServer();
  await server.device('default').delete();
  const { code, stdout } = await runHandset(['run', folderWith(MIXED), '--url', server.base])
    .exited;
  expect([code, stdout.split('\n').at(-2)]).toEqual([0, '3 passed, 0 failed']);
});
