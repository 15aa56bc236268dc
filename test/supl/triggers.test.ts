import { expect, test } from 'vitest';
import { told } from '../support/connectivity.js';
import { sharedServer } from '../support/server.js';
import { ladder, messagesOf, SESSION, withSession } from '../support/supl.js';
import { captureOf, dissect } from '../support/tshark.js';

const server = sharedServer();
const TRIGGER = `${SESSION}/trigger`;
const OPENING = ['→TRIGGEREDSTART', '←TRIGGEREDRESPONSE'];
const FIX = ['→POSINIT', '←REPORT'];

async function story(phone) {
  const events = await phone.events('channels=supl');
  return events.map(
    ({ time, type, data }) => `${time.slice(14, 19)} ${type} ${data.fixesLeft ?? data.result}`,
  );
}

test('fixes come at the start and then by the interval, each where the phone is then', async () => {
  const phone = await withSession(server);
  expect(await phone.post(TRIGGER, { numberOfFixes: 3, interval: 60, start: 30 })).toMatchObject({
    result: 'KErrNone',
    trigger: { interval: 60, fixesLeft: 3 },
  });
  await phone.advance(100);
  await phone.world({ position: { latitude: 10 } });
  await phone.advance(3600);

  const fixes = await phone.all('events?types=triggerFired');
  expect(fixes.map(({ data }) => Math.round(data.position.latitude))).toEqual([60, 60, 10]);
  expect(await story(phone)).toEqual([
    '00:00 requestCompleted KErrNone',
    '00:30 triggerFired 2',
    '01:30 triggerFired 1',
    '02:30 triggerFired 0',
    '02:30 triggerEnded KErrNone',
  ]);
  expect(await ladder(phone)).toEqual([...OPENING, ...FIX, ...FIX, ...FIX, '→END']);
  expect(await phone.get(SESSION)).not.toHaveProperty('trigger');
});

test.each([
  [10, 1],
  [11, 3],
])(
  'with %i seconds between three fixes it takes %i connections, and one pair of session ids',
  async (interval, connections) => {
    const phone = await withSession(server);
    await phone.post(TRIGGER, { numberOfFixes: 3, interval });
    await phone.advance(60);

    expect(await told(phone, 'deleteConnection')).toHaveLength(connections);
    const ids = (await messagesOf(phone))
      .slice(1)
      .map(({ sessionID }) => JSON.stringify(sessionID));
    expect(new Set(ids).size).toBe(1);
  },
);

test.each([
  { numberOfFixes: 0, interval: 1 },
  { numberOfFixes: 8_640_000, interval: 1 },
  { numberOfFixes: 1, interval: 0 },
  { numberOfFixes: 1, interval: 1, start: 2_678_401 },
])('%j is refused', async (body) => {
  await (await withSession(server)).refuses('KErrArgument', 'POST', TRIGGER, body);
});

test('needs service 2.0, and keeps its session from other work', async () => {
  const request = { numberOfFixes: 2, interval: 60 };
  await (await withSession(server, '1.0')).refuses('KErrNotSupported', 'POST', TRIGGER, request);

  const phone = await withSession(server);
  await phone.refuses('KErrNotFound', 'DELETE', TRIGGER);
  await phone.post(TRIGGER, request);
  await phone.refuses('ESuplDuplicateRequest', 'POST', `${SESSION}/run`);
  await phone.refuses('KErrNotSupported', 'GET', `${SESSION}/position`);
});

test('an app hears its fixes only with Location', async () => {
  const phone = await server.phone();
  for (const [app, count] of [
    [await phone.app('CommDD'), 0],
    [await phone.app('CommDD', 'Location'), 1],
  ]) {
    const { id } = await app.post('supl/sessions', { service: '2.0' });
    await app.post(`supl/sessions/${id}/trigger`, { numberOfFixes: 1, interval: 1 });
    expect(await app.events('types=triggerFired')).toHaveLength(count);
  }
});

test('stopping tells the server, and cancels a start that is pending', async () => {
  const phone = await withSession(server);
  await phone.post(TRIGGER, { numberOfFixes: 9, interval: 60 });
  await phone.delete(TRIGGER);
  await phone.patch('world/slp', { delay: 5 });
  await phone.post(TRIGGER, { numberOfFixes: 9, interval: 60 });
  await phone.delete(TRIGGER);
  await phone.advance(3600);

  expect(await ladder(phone)).toEqual([
    ...OPENING,
    ...FIX,
    '→TRIGGEREDSTOP',
    '←END',
    '→TRIGGEREDSTART',
    '→END unspecified',
  ]);
  expect((await story(phone)).slice(2)).toEqual([
    '00:00 triggerEnded KErrCancel',
    '00:00 requestCompleted KErrCancel',
  ]);
  expect(await phone.all('connections')).toEqual([]);
});

test('a fix without coverage is missed, and the trigger goes on', async () => {
  const phone = await withSession(server);
  await phone.post(TRIGGER, { numberOfFixes: 3, interval: 60 });
  await phone.world({ power: 'offline' });
  await phone.advance(90);
  await phone.world({ power: 'on' });
  await phone.advance(90);

  expect((await story(phone)).slice(1, 4)).toEqual([
    '00:00 triggerFired 2',
    '01:00 triggerMissed 1',
    '02:00 triggerFired 0',
  ]);
});

test('a server slower than the interval delays fixes, but loses none', async () => {
  const phone = await withSession(server);
  await phone.patch('world/slp', { delay: 3 });
  await phone.post(TRIGGER, { numberOfFixes: 3, interval: 1 });
  await phone.advance(60);
  expect((await story(phone)).slice(1, 4)).toEqual([
    '00:06 triggerFired 2',
    '00:09 triggerFired 1',
    '00:12 triggerFired 0',
  ]);
});

test('a trace keeps only its latest 200 PDUs', async () => {
  const phone = await withSession(server);
  await phone.post(TRIGGER, { numberOfFixes: 150, interval: 1 });
  await phone.advance(150);
  const steps = await ladder(phone);
  expect(steps).toHaveLength(200);
  expect(steps.at(-1)).toBe('→END');
});

test('Wireshark reads every PDU of these flows as ULP, with nothing malformed', async (context) => {
  const [older, newer] = [await withSession(server, '1.0'), await withSession(server)];
  for (const phone of [older, newer]) {
    await phone.post(`${SESSION}/run`, { qop: { horizontalAccuracy: 50, delay: 8 } });
  }
  await newer.post(TRIGGER, { numberOfFixes: 1, interval: 1 });
  await newer.post(TRIGGER, { numberOfFixes: 2, interval: 1 });
  await newer.delete(TRIGGER);

  const trace = [
    ...(await older.all(`${SESSION}/trace`)),
    ...(await newer.all(`${SESSION}/trace`)),
  ];
  const capture = captureOf(
    context,
    trace.map(({ hex }) => hex),
    '-T',
    '40000,7275',
  );
  expect(trace).toHaveLength(19);
  expect(dissect(context, capture, ['ulp.length'])).toEqual(
    trace.map(({ hex }) => [String(hex.length / 2), '']),
  );
});
