import { readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { describe, expect, test } from 'vitest';
import { loadScenario } from '../../src/client/scenario/load.js';
import { runScenario } from '../../src/client/scenario/run.js';
import { eventTypes } from '../../src/device/services.js';
import { secondsOf } from '../../src/domain/common/duration.js';
import { fileWith, sharedHandset } from './support.js';

const { client } = await sharedHandset();

const stepsOf = (...steps) => `steps:\n${steps.map((step) => `  - ${step}\n`).join('')}`;
const PLUG = '{ post: accessories, body: { preset: tty }, save: tty }';

async function run(file, options = {}) {
  const events = [];
  const onStep = (_report, added) => events.push(...added);
  const { steps } = await runScenario(loadScenario(file, eventTypes), client, {
    onStep,
    ...options,
  });
  const failed = steps.find(({ failure }) => failure);
  return { events, failure: failed && `${failed.line}: ${failed.failure.join('\n')}` };
}

describe('steps', () => {
  test('use saved values with their types, call as an app, and reach the root', async () => {
    const { failure, events } = await run(
      fileWith(
        stepsOf(
          '{ post: apps, body: { name: "$${kept}", capabilities: [] }, save: app }',
          '{ get: "apps/${app.id}", reply: { name: "$${kept}", id: "${app.id}" } }',
          '{ get: calendars, token: "${app.token}", error: KErrPermissionDenied, reply: { status: 403 } }',
          '{ get: destinations, save: list }',
          '{ post: connections, body: { destinationId: "${list.items[0].id}" } }',
          '{ post: calendars, body: { name: "C:50% #1" }, save: odd }',
          '{ get: "calendars/${odd.name}", reply: "${odd}" }',
          '{ get: "events?limit=1", query: { types: [rebooted, createConnection] }, reply: { items: [{ seq: 1 }] } }',
          '{ get: "/v1/devices/${device.id}", reply: { seed: 1, clock: { mode: manual } } }',
          '{ delete: "" }',
        ),
      ),
    );
    expect(failure).toBeUndefined();
    expect(events[0]).toMatchObject({ type: 'createConnection', time: '2027-01-04T09:00:00Z' });
  });

  test('an expectation waits for a real-time clock', async () => {
    const text = stepsOf(
      '{ post: supl/sessions, body: { service: "2.0" } }',
      '{ post: supl/sessions/1/trigger, body: { numberOfFixes: 2, interval: 300 } }',
      '{ expect: { type: triggerEnded }, within: 100s }',
    );
    const { failure, events } = await run(
      fileWith(`device: { clock: { mode: realtime, rate: 1000 } }\n${text}`),
    );
    expect(failure).toBeUndefined();
    expect(events.filter(({ type }) => type === 'triggerFired')).toHaveLength(2);
  });

  test.each([
    [
      '{ expect: { type: disconnected }, within: 0 }',
      /nearest event: .*#1 {2}accessories.connected.*\ntype is "connected", not "disconnected"/,
    ],
    [
      '{ expect: { data: { deviceType: carKit } }, within: 10ms }',
      /data.deviceType is "tty", not "carKit"/,
    ],
    ['{ expect: { data: { capabilities: [tty] } }, within: 0 }', /data.capabilities is \["tty",/],
    ['{ expectNone: { type: connected } }', /An event matched/],
    ['{ expectNone: { type: "${tty.deviceType}" } }', /no event type "tty"|"tty" is not one of/],
    ['{ get: clock, reply: { mode: realtime } }', /mode is "manual", not "realtime"/],
    ['{ get: clock, error: KErrNotFound }', /should have failed with KErrNotFound/],
    ['{ get: apps/9, error: KErrInUse }', /not KErrInUse.\nKErrNotFound/],
    ['{ get: apps/9 }', /answered 404 KErrNotFound/],
    ['{ get: "apps/{id}" }', /answered 400 KErrArgument/],
    ['{ get: "apps/${tty.uid}" }', /no "uid" among id, /],
    ['{ get: "apps/${tty.constructor}" }', /no "constructor"/],
  ])('%s fails, and nothing after it runs', async (step, message) => {
    const { failure, events } = await run(fileWith(stepsOf(PLUG, step, '{ post: reboot }')));
    expect(failure).toMatch(/^3: /);
    expect(failure).toMatch(message);
    expect(events.map(({ type }) => type)).toEqual(['connected']);
  });

  test('expectations match in order, and an event only once', async () => {
    const expecting = (...types) =>
      run(
        fileWith(
          stepsOf(
            PLUG,
            '{ post: reboot }',
            ...types.map((type) => `{ expect: { type: ${type} }, within: 0 }`),
          ),
        ),
      );

    expect((await expecting('connected', 'rebooted')).failure).toBeUndefined();
    expect((await expecting('rebooted', 'connected')).failure).toMatch(/^5: .*already matched #2/s);
    expect((await expecting('connected', 'connected')).failure).toMatch(
      /^5: .*already matched #1/s,
    );
  });

  test.each([
    [90, 90],
    ['90', 90],
    ['90s', 90],
    ['1h30m', 5400],
    ['1 w 1.5 d', 734_400],
    ['250ms', 0.25],
  ])('the duration %j is %d seconds', (duration, seconds) =>
    expect(secondsOf(duration)).toBe(seconds),
  );

  test('a device is named after its file, and never takes the place of another', async () => {
    const file = fileWith(stepsOf(PLUG), 'my phone.yaml');
    expect((await run(file, { keep: true })).events[0].deviceId).toBe('my-phone');
    expect((await run(file)).events[0].deviceId).toBe('my-phone-2');
    await expect(run(fileWith(`device: { id: my-phone }\n${stepsOf(PLUG)}`))).rejects.toThrow(
      ':1: KErrAlreadyExists',
    );

    const ids = (await client.all('/v1/devices')).map(({ id }) => id);
    expect(ids).toEqual(['default', 'my-phone']);
  });
});

describe('files', () => {
  const TEXT =
    'name: Päivä\nsteps:\n  - post: reboot\n\n  - put: x\n    body: |\n      a\n      b\n';
  const CRLF = TEXT.replaceAll('\n', '\r\n');

  test.each([
    ['a BOM and CRLF', `\ufeff${CRLF}`],
    ['CR', TEXT.replaceAll('\n', '\r')],
    ['UTF-16', Buffer.from(`\ufeff${CRLF}`, 'utf16le')],
    ['UTF-16 without a BOM', Buffer.from(CRLF, 'utf16le')],
    ['big-endian UTF-16', Buffer.from(`\ufeff${CRLF}`, 'utf16le').swap16()],
    [
      'JSON with tabs',
      '{"name": "Päivä",\n"steps": [\n\t{"post": "reboot"},\n\n\t{"put": "x", "body": "a\\nb\\n"}]}',
    ],
  ])('%s reads the same', (_name, content) => {
    expect(loadScenario(fileWith(content), eventTypes)).toMatchObject({
      name: 'Päivä',
      steps: [{ line: 3 }, { line: 5, fields: { body: 'a\nb\n' } }],
    });
  });

  test('a file to send is found beside the scenario, also with backslashes', async () => {
    const file = fileWith(
      stepsOf("{ put: world/route, file: '.\\ride.gpx', reply: { points: 5 } }"),
    );
    fileWith(readFileSync('examples/commute.gpx'), 'ride.gpx', dirname(file));
    expect((await run(file)).failure).toBeUndefined();
  });

  const bomb = [...'bcdefghi'].map(
    (name, index) => `${name}: &${name} [${`*${'abcdefgh'[index]},`.repeat(10)}]`,
  );

  test.each(
    [
      ['', /:1: A scenario is a mapping/],
      ['name: x\nstep: []', /:2: Unknown field "step". Did you mean "steps"/],
      ['```yaml\nsteps: []\n```', /:1: .*Remove the Markdown fence/],
      ['// Mine\n{\n"steps": []\n}', /:1: .*A comment starts with #/],
      ['name:\u00a0x\nsteps: []', /:1: .*no-break space/],
      ['steps: []', /:1: "steps" must NOT have fewer than 1/],
      ['steps:\n  - get: a\n\tsave: b', /:3: Tabs are not allowed/],
      ['steps:\n  - get: a\n    get: b', /:3: Map keys must be unique/],
      ['steps:\n  - get: a\n---\nsteps: []', /:3: A file holds one scenario/],
      ['steps:\n  - get: a\n  - psot: b', /:3: A step needs one of.*Did you mean "post"/],
      ['steps:\n  - get: a\n  -', /:3: A step needs one of/],
      ['steps:\n  - get: a\n    advance: 1', /:3: This step has both "get" and "advance"/],
      ['steps:\n  - post: a\n    bdoy: {}', /:3: Unknown field "bdoy". Did you mean "body"/],
      ['steps:\n  - advance: soon', /:2: .*such as 90s/],
      ['steps:\n  - advance: -1', /:2: "advance" must be >= 0/],
      ['steps:\n  - expect: {}', /:2: "expect" must NOT have fewer than 1/],
      ['steps:\n  - expect:\n      type: x\n      chanel: y', /:4: .*Did you mean "channel"/],
      ['steps:\n  - get: a\n    body: {}', /:3: A get has no body/],
      ['steps:\n  - put: a\n    body: {}\n    file: b', /:4: A step has a body or a file/],
      [
        'steps:\n  - put: a\n    file: lost.gpx',
        /:3: Cannot send .*lost.gpx. There is no such file/,
      ],
      [
        'steps:\n  - { get: a, save: kit }\n  - put: a\n    body:\n      id: ${kti.id}',
        /:5: No earlier step saves "kti". Did you mean "kit"/,
      ],
      ['steps:\n  - put: a\n    body: { id: ${device.id} }', /:3: .*a reference needs quotes/],
      ['steps:\n  - put: a\n    body: [.inf]', /:3: JSON has no number Infinity/],
      ['steps:\n  - put: a\n    body: !!binary aGk=', /:3: Unresolved tag/],
      ['steps:\n  - put: a\n    body: *lost', /:3: Unresolved alias/],
      ['steps:\n  - put: a\n    body: &loop [*loop]', /:3: This is nested more than 64 deep/],
      [['a: &a [1]', ...bomb].join('\n'), /Excessive alias count/],
      [`steps: ${'['.repeat(20_000)}`, /:1: /],
      [
        'device:\n  clock:\n    mode: frozen\nsteps: [{ get: a }]',
        /:3: "device.clock.mode" must be one of/,
      ],
      [
        'device:\n  seed: 1\n  timeZone: Mars/Olympus\nsteps: [{ get: a }]',
        /:3: KErrArgument.*Mars/,
      ],
      [Buffer.from('steps:\n  - get: päivä', 'latin1'), /:2: This is not valid UTF-8/],
      ['#'.repeat(2 ** 21 + 1), /over the limit of 2 MB/],
    ].map(([content, message]) => ({ content, message })),
  )('a bad file is told as $message', async ({ content, message }) => {
    await expect(run(fileWith(content))).rejects.toThrow(message);
  });
});

describe('a pattern that no event could match', () => {
  const load = (pattern) => () =>
    loadScenario(fileWith(stepsOf(PLUG, `expectNone: ${pattern}`)), eventTypes);

  test.each([
    [
      '{ type: connected, data: { devicetype: carKit } }',
      /:3:.*"data.devicetype". Did you mean "deviceType"/,
    ],
    ['{ data: { deviceType: carkit } }', /one of: .*carKit/],
    ['{ type: conected }', /Did you mean "connected"/],
    ['{ channel: calendar, type: connected }', /no event "connected" on the channel calendar/],
    ['{ type: alarm, data: { localId: 1 } }', /of type string/],
    ['{ time: "2027-01-04T11:00:00+02:00" }', /written as 2027-01-04T09:00:00Z/],
  ])('is refused before the run: %s', (pattern, cause) => {
    expect(load(pattern)).toThrow(cause);
  });

  test('is not one with a saved value, or with a field that some event has', () => {
    expect(load('{ data: { deviceType: "${tty.deviceType}" } }')().steps).toHaveLength(2);
  });
});
