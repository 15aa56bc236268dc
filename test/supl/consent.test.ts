// The phone's `usage` setting. The prompts of an INIT are in initiation.test.ts.
import { describe, expect, test } from 'vitest';
import { sharedServer } from '../support/server.js';
import { ladder, SESSION, withSession } from '../support/supl.js';

const server = sharedServer();
const RUN = `${SESSION}/run`;
const CONSENT = `${SESSION}/consent`;
const ASKED = { event: 'consentRequested', sessionId: 1, notificationType: 'suplUsage' };
const completed = (result, sessionId = 1) => ({ event: 'requestCompleted', sessionId, result });

async function withUsage(usage, registration = 'homeNetwork') {
  const phone = await withSession(server);
  await phone.world({ cellular: { registration } });
  if (usage) {
    await phone.patch('supl/settings', { usage });
  }
  await phone.skipEvents();
  return phone;
}

test.each([
  [undefined, 'homeNetwork'],
  [undefined, 'roaming'],
  ['automaticAtHome', 'homeNetwork'],
])('usage %s on %s asks nothing', async (usage, registration) => {
  const phone = await withUsage(usage, registration);
  await phone.post(RUN);
  expect(await phone.heard('channels=supl')).toEqual([completed('KErrNone')]);
});

test.each([
  ['ask', 'homeNetwork'],
  ['automaticAtHome', 'roaming'],
])('usage %s on %s connects only once the user allows it', async (usage, registration) => {
  const phone = await withUsage(usage, registration);
  expect(await phone.post(RUN)).toMatchObject({
    state: 'running',
    prompt: { notificationType: 'suplUsage' },
  });
  expect(await phone.heard('channels=supl,connmon')).toEqual([ASKED]);

  expect(await phone.post(CONSENT, { allow: true })).toMatchObject({ result: 'KErrNone' });
  expect(await phone.heard('channels=supl')).toEqual([completed('KErrNone')]);
  expect(await ladder(phone)).toHaveLength(4);
});

test.each([
  ['a refusal', (phone) => phone.post(CONSENT, { allow: false }), 'KErrAccessDenied'],
  ['silence', (phone) => phone.advance(1), 'KErrAccessDenied'],
  ['a cancel', (phone) => phone.post(`${SESSION}/cancel`), 'KErrCancel'],
])('%s ends the request, and nothing is sent', async (_name, act, result) => {
  const phone = await withUsage('ask');
  await phone.post(RUN);
  await phone.advance(9);
  await act(phone);

  expect(await phone.heard('channels=supl,connmon')).toEqual([ASKED, completed(result)]);
  expect(await ladder(phone)).toEqual([]);
  await phone.refuses('KErrNotReady', 'POST', CONSENT, { allow: true });
});

test('a trigger asks once, although it connects for each fix', async () => {
  const phone = await withUsage('ask');
  await phone.post(`${SESSION}/trigger`, { numberOfFixes: 2, interval: 60 });
  await phone.post(CONSENT, { allow: true });
  await phone.advance(60);
  expect((await phone.heard('channels=supl')).map(({ event }) => event)).toEqual([
    'consentRequested',
    'requestCompleted',
    'triggerFired',
    'triggerFired',
    'triggerEnded',
  ]);
});

test('a fix that is given again needs no connection, and so no consent', async () => {
  const phone = await withUsage('automatic');
  await phone.post(RUN);
  await phone.patch('supl/settings', { usage: 'ask' });
  expect(await phone.post(RUN, { qop: { maxLocationAge: 60 } })).toMatchObject({ state: 'done' });
});

describe('a session that the network starts', () => {
  const SECOND = 'supl/sessions/2';
  const notificationType = 'notificationAndVerficationAllowedNA';

  test("asks about usage first, and then shows the INIT's own prompt, also in a copy", async () => {
    const original = await withUsage('ask');
    await original.post('world/slp/init', { notificationType });
    expect(await original.heard('channels=supl')).toEqual([{ ...ASKED, sessionId: 2 }]);

    const phone = await server.phone({ snapshot: await original.get('snapshot') });
    await phone.skipEvents();
    await phone.post(`${SECOND}/consent`, { allow: true });
    await phone.post(`${SECOND}/consent`, { allow: true });
    expect(await phone.heard('channels=supl')).toEqual([
      { event: 'consentRequested', sessionId: 2, notificationType },
      completed('KErrNone', 2),
    ]);
  });

  test('is not answered at all if the user says nothing', async () => {
    const phone = await withUsage('ask');
    await phone.post('world/slp/init', { notificationType });
    await phone.advance(10);
    expect(await phone.get(SECOND)).toMatchObject({ result: 'KErrAccessDenied' });
    expect(await ladder(phone, SECOND)).toEqual(['←INIT']);
    expect(await phone.get('slp-hosts/1')).not.toHaveProperty('lastTried');
  });
});
