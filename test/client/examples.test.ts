import { hash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Ajv } from 'ajv';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { loadScenario } from '../../src/client/scenario/load.js';
import { Player } from '../../src/client/scenario/player.js';
import { createDevice, runScenario } from '../../src/client/scenario/run.js';
import { eventTypes } from '../../src/device/services.js';
import { checkMessage } from '../support/contract.js';
import { runHandset } from '../support/process.js';
import { temporaryFolder } from '../support/server.js';
import { sharedHandset } from './support.js';

const FILES = readdirSync('examples')
  .filter((name) => name.endsWith('.yaml'))
  .map((name) => join('examples', name));
const [here, there] = [await sharedHandset(), await sharedHandset()];
const fitsSchema = new Ajv({ strict: false, validateFormats: false }).compile(
  JSON.parse(readFileSync('scenario.schema.json', 'utf8')),
);

async function eventsOf(scenario) {
  const events = [];
  const onStep = (_report, added) => events.push(...added);
  const { steps } = await runScenario(scenario, here.client, { onStep });
  expect(steps.filter(({ failure }) => failure)).toEqual([]);
  return events;
}

const logOf = (events) => events.map((event) => `${JSON.stringify(event)}\n`).join('');
/** A copy numbers its events from 1 again. */
const unnumbered = (events) => events.map(({ seq: _seq, ...event }) => event);

test('the command gives the same log for all examples, in a process of its own', async () => {
  const path = join(temporaryFolder(), 'events.jsonl');
  const { code, stdout } = await runHandset(['run', ...FILES, '--events', path]).exited;
  expect([code, stdout.split('\n').at(-2)]).toEqual([0, `${FILES.length} passed, 0 failed`]);

  const events = [];
  for (const file of FILES) {
    events.push(...(await eventsOf(loadScenario(file, eventTypes))));
  }
  expect(events.length).toBeGreaterThan(50);
  events.forEach(checkMessage);
  expect(readFileSync(path, 'utf8')).toBe(logOf(events));
});

/** The start of the SHA-256 of each log, as version 0.1.0 wrote it. */
const RELEASED_LOGS = {
  'examples/alarms.yaml': '05ebc7178fda7763',
  'examples/car-kit.yaml': '052c9865022c0637',
  'examples/commute.yaml': 'af9dca4bc8be25d5',
  'examples/refused-fix.yaml': 'c9706f6ff538fc94',
};

test.each(Object.keys(RELEASED_LOGS))('%s still gives the released events', async (file) => {
  const log = logOf(await eventsOf(loadScenario(file, eventTypes)));
  expect(hash('sha256', log).slice(0, 16)).toBe(RELEASED_LOGS[file]);
});

describe.each(FILES)('%s', (file) => {
  const scenario = loadScenario(file, eventTypes);

  test('fits the schema for editors, unlike a misspelt copy', () => {
    const text = readFileSync(file, 'utf8');
    expect(fitsSchema(parse(text))).toBe(true);
    expect(fitsSchema(parse(text.replace(' body:', ' bdoy:')))).toBe(false);
  });

  test('gives a byte-identical event log on 20 runs', async () => {
    const logs = new Set();
    for (let count = 0; count < 20; count++) {
      logs.add(logOf(await eventsOf(scenario)));
    }
    expect(logs.size).toBe(1);
  });

  test('gives the same events when it moves to another server after any step', async () => {
    const expected = unnumbered(await eventsOf(scenario));
    const device = await createDevice(scenario, here.client);
    let [from, to] = [here.client, there.client];
    let player = new Player(from.device(device.id), new Map([['device', device]]));

    for (const step of scenario.steps) {
      await player.play(step);
      await player.log.read();
      if (!step.verb.startsWith('expect')) {
        const snapshot = await from.device(device.id).get('snapshot');
        await from.device(device.id).delete('');
        const heard = player.log.events;
        player = new Player(await to.createDevice({ id: device.id, snapshot }), player.values);
        player.log.events.push(...heard);
        [from, to] = [to, from];
      }
    }
    await from.device(device.id).delete('');
    expect(unnumbered(player.log.events)).toEqual(expected);
  });
});
