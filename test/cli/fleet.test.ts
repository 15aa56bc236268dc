import { describe, expect, test } from 'vitest';
import { fileWith } from '../client/support.js';
import { runHandset } from '../support/process.js';
import { ownServer } from '../support/server.js';
import { startReceiver } from '../support/sinks.js';

const COURIERS = ['fleet', 'examples/couriers.yaml', '--stagger', '1800'];
const QUICK = 'steps:\n  - put: tracker\n    body: { interval: 1 }\n';

async function leftOn(server) {
  const lists = await Promise.all(
    ['devices', 'fleets', 'sinks'].map((kind) => server.all(`v1/${kind}`)),
  );
  return lists
    .flat()
    .map(({ id }) => id)
    .filter((id) => !id.endsWith('default'));
}

describe('handset fleet', () => {
  test('runs on a server of its own, and its summary agrees with the receiver', async () => {
    const receiver = await startReceiver();
    const args = [...COURIERS, '--count', '50', '--duration', '2s', '--sink', `${receiver.url}/in`];
    const { code, stdout, stderr } = await runHandset(args).exited;

    expect([code, stderr]).toEqual([0, '']);
    expect(stdout).toMatch(/Made 50 of 50 phones\n.* events\/s, lag [\d.]+ s; \d+ delivered/);
    expect(stdout).toContain(`Sink: ${receiver.events().length} delivered, 0 pending, 0 dropped`);
    const fixes = receiver.events().filter(({ type }) => type === 'fix');
    expect(new Set(fixes.map(({ data }) => data.position.latitude)).size).toBeGreaterThan(15);
    expect(fixes[0]).toMatchObject({ deviceId: expect.stringMatching(/^couriers-\d+$/) });
    expect(Math.abs(Date.parse(fixes[0].time) - Date.now())).toBeLessThan(3_600_000);
  });

  test('shares the count between servers, shows errors, and removes what it made on Ctrl-C', async () => {
    const servers = [
      await ownServer({ logLevel: 'silent' }),
      await ownServer({ logLevel: 'silent' }),
    ];
    const receiver = await startReceiver(() => 500);
    const urls = servers.map(({ base }) => base).join(',');
    const running = runHandset([
      'fleet',
      fileWith(QUICK, 'vans.yaml'),
      '--count',
      '5',
      '--url',
      urls,
      '--sink',
      receiver.url,
    ]);
    await running.printed(/sink error: The receiver answered 500/);

    const imsis = [];
    for (const server of servers) {
      for (const { id } of await server.all('v1/devices?prefix=vans')) {
        imsis.push([id, (await server.device(id).get('world')).sim.imsi]);
      }
    }
    expect(imsis.map(([id]) => id)).toEqual([
      'vans-s1-1',
      'vans-s1-2',
      'vans-s1-3',
      'vans-s2-1',
      'vans-s2-2',
    ]);
    expect(new Set(imsis.map(([, imsi]) => imsi)).size).toBe(5);

    receiver.answer = () => 200;
    const { code, stdout } = await running.stop('SIGINT');
    expect([code, stdout]).toEqual([0, expect.stringContaining('5 phones ran for')]);
    expect(await Promise.all(servers.map(leftOn))).toEqual([[], []]);
  });

  test('keeps the fleet if asked, and a run that fails removes only its own', async () => {
    const server = await ownServer({ node: 'n' });
    const run = (text, ...flags) =>
      runHandset([
        'fleet',
        fileWith(text, 'vans.yaml'),
        '--count',
        '2',
        '--duration',
        '0',
        '--url',
        server.base,
        ...flags,
      ]).exited;
    expect(await run(QUICK, '--keep')).toMatchObject({ code: 0 });

    expect(await run(QUICK)).toMatchObject({ code: 2, stderr: expect.stringContaining('--id') });
    expect(await run('steps:\n  - get: nothing\n', '--keep')).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('vans.yaml:2'),
    });
    expect(await run(QUICK, '--id', 'other', '--sink', 'ftp://localhost')).toMatchObject({
      code: 2,
    });
    expect(await leftOn(server)).toEqual(['n.vans-1', 'n.vans-2', 'n.vans']);
  });
});
