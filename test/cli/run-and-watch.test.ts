import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { SaxesParser } from 'saxes';
import { describe, expect, test } from 'vitest';
import { fileWith, MANUAL, relayTo, sharedHandset } from '../client/support.js';
import { runHandset } from '../support/process.js';
import { temporaryFolder } from '../support/server.js';

const { url, client } = await sharedHandset({ token: 'secret' });
const REMOTE = { HANDSET_URL: url, HANDSET_TOKEN: 'secret' };

const PASSING = 'steps:\n  - post: reboot\n  - expect: { type: rebooted }\n';
const FAILING = `name: "<Fish & \\"chips\\">\\e"
steps:
  - post: reboot
  - expect: { type: reset }
    within: 0
  - advance: 1
`;

/** Also proves that it is well-formed. */
function elementsOf(path) {
  const elements = [];
  const parser = new SaxesParser();
  parser.on('opentag', ({ name, attributes }) => elements.push({ tag: name, ...attributes }));
  parser.write(readFileSync(path, 'utf8')).close();
  return elements;
}

const deviceIds = async () => (await client.all('/v1/devices')).map(({ id }) => id);

describe('handset run', () => {
  test('a failure exits with 1, tells its line and nearest event, and the next file runs', async () => {
    const failing = fileWith(FAILING, 'failing.yaml');
    const junit = join(temporaryFolder(), 'reports/junit.xml');
    const args = ['run', failing, fileWith(PASSING), '--junit', junit, '--verbose'];
    const { code, stdout, stderr } = await runHandset(args, REMOTE).exited;

    expect(code).toBe(1);
    expect(stderr).toContain(`${failing}:4: No event matched {"type":"reset"}.`);
    expect(stderr).toContain('The nearest event: 2027-01-04T09:00:00Z  #1  device.rebooted');
    expect(stdout).toMatch(
      /✓ post reboot\n.*device.rebooted\n {2}✗ expect reset\n.*1 passed, 1 failed/s,
    );
    expect(elementsOf(junit)).toMatchObject([
      { tag: 'testsuites', tests: '5', failures: '1', errors: '0', skipped: '1' },
      { tag: 'testsuite', name: '<Fish & "chips">\\u001b', tests: '3' },
      { name: '1. post reboot' },
      { name: '2. expect reset', file: failing, line: '4' },
      { tag: 'failure', message: 'No event matched {"type":"reset"}.' },
      { name: '3. advance 1' },
      { tag: 'skipped' },
      { tag: 'testsuite', failures: '0' },
      { tag: 'testcase' },
      { tag: 'testcase' },
    ]);
    expect(await deviceIds()).not.toContain('failing');
  });

  test('a bad file exits with 2 before any file runs', async () => {
    const bad = fileWith('steps:\n  - advance: soon\n');
    const junit = join(temporaryFolder(), 'junit.xml');
    const args = ['run', fileWith(PASSING), bad, 'lost.yaml', '--junit', junit];
    const { code, stdout, stderr } = await runHandset(args).exited;

    expect([code, stdout]).toEqual([2, '']);
    expect(stderr).toContain(`${bad}:2: "advance" is malformed`);
    expect(stderr).toContain('lost.yaml: There is no such file.');
    expect(elementsOf(junit)[0]).toMatchObject({ errors: '2' });
  });

  test.each([
    [['--url', 'localhost:6060'], 'It must look like'],
    [['--url', url], 'KErrPermissionDenied'],
    [['--events', 'test'], 'Cannot write test'],
  ])('%j exits with 2', async (flags, message) => {
    const { code, stderr } = await runHandset(['run', fileWith(PASSING), ...flags]).exited;
    expect([code, stderr]).toEqual([2, expect.stringContaining(message)]);
  });

  test.each([
    ['first.yaml', PASSING],
    ['first.json', '{"steps": [{"post": "reboot"}]}'],
  ])('a report is not written over %s', async (name, text) => {
    const first = fileWith(text, name);
    const { code } = await runHandset(['run', '--junit', first, fileWith(PASSING)]).exited;
    expect([code, readFileSync(first, 'utf8')]).toEqual([2, text]);
  });

  test('an interrupted run takes its device with it', async () => {
    const file = fileWith(`${PASSING}  - { expect: { type: reset }, within: 1h }`, 'slow.yaml');
    const running = runHandset(['run', file], REMOTE);
    await running.printed(/expect rebooted/);
    expect(await deviceIds()).toContain('slow');

    expect((await running.stop('SIGINT')).code).toBe(130);
    expect(await deviceIds()).not.toContain('slow');
  });
});

describe('handset watch', () => {
  test('prints a line for each event, through an outage, until it is stopped', async () => {
    const phone = await client.createDevice(MANUAL);
    const relay = await relayTo(url);
    const watching = runHandset(['watch', phone.id, '--url', relay.url, '--after', '0'], REMOTE);
    await phone.post('reboot');
    await watching.printed(/rebooted/);
    relay.cut();
    await phone.patch('clock', { body: { rate: 2 } });
    relay.mend();
    await watching.printed(/clockChanged.*\n/);

    const { code, stdout, stderr } = await watching.stop('SIGINT');
    expect([code, stderr]).toEqual([0, expect.stringContaining('The connection was lost')]);
    expect(stdout.split('\n')).toEqual([
      '2027-01-04T09:00:00Z  #1  device.rebooted',
      '2027-01-04T09:00:00Z  #2  device.clockChanged  mode=manual now=2027-01-04T09:00:00Z rate=2',
      '',
    ]);
  });

  test('prints JSON lines, and exits with 1 when the device is deleted', async () => {
    const phone = await client.createDevice(MANUAL);
    await phone.post('reboot');
    await phone.post('accessories', { body: { preset: 'tty' } });
    const [, connected] = await phone.all('events');
    const args = ['watch', phone.id, '--json', '--after', '0', '--channels', 'accessories,supl'];
    const watching = runHandset(args, REMOTE);
    await watching.printed(/\n/);
    await phone.delete('');

    const { code, stdout, stderr } = await watching.exited;
    expect([code, JSON.parse(stdout)]).toEqual([1, connected]);
    expect(stderr).toContain('The device was deleted.');
  });
});
