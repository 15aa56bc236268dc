import { describe, expect, test } from 'vitest';
import { addBrowser } from '../support/browser.js';
import {
  addMethod,
  attribute,
  connect,
  PACKET,
  setAttribute,
  told,
} from '../support/connectivity.js';
import { startOrigin } from '../support/origin.js';
import { someTurns } from '../support/proxy.js';
import { sharedServer } from '../support/server.js';

const server = sharedServer();

/** Seconds that one message of a megabyte takes. */
async function mailTime(phone) {
  const { id } = await phone.post('mail-accounts', { protocol: 'imap4' });
  const { now: start } = await phone.get('clock');
  await phone.post(`mail-accounts/${id}/transfer`, { messages: [1_000_000] });
  await phone.advance(600);
  const [done] = await phone.events('types=transferCompleted');
  return (Date.parse(done.time) - Date.parse(start)) / 1000;
}

describe.each([
  ['lte', 0.317],
  ['nr', 0.079],
])('%s', (mode, seconds) => {
  async function phoneOn() {
    const phone = await server.phone();
    await phone.world({ wlans: [], cellular: { mode } });
    await phone.skipEvents();
    return phone;
  }

  test('is a packet data bearer of its own name', async () => {
    const phone = await phoneOn();
    expect(await phone.post('connections')).toMatchObject({
      methodId: PACKET,
      bearer: mode,
      bearerInfo: mode,
      bearerGroupInfo: { bearerGroups: ['cellular', 'cellularPacket'] },
    });
    expect(await told(phone, 'createConnection,networkStatusChange')).toEqual([
      `createConnection 1 2 ${mode}`,
      `networkStatusChange ${mode} active`,
    ]);
    expect(await attribute(phone, mode, 'packetDataAvailability')).toBe(true);
    expect(await attribute(phone, mode, 'iapAvailability')).toEqual([PACKET]);
    expect(await attribute(phone, 'wcdma', 'bearerAvailability')).toBe(false);
    expect(await attribute(phone, 'all', 'mobilePhoneNetworkMode')).toBe(mode);
  });

  test('takes a connection over from WCDMA, and tells of it', async () => {
    const phone = await server.phone();
    await connect(phone, PACKET);
    await setAttribute(phone, 'all', 'bearerAvailabilityThreshold', 1);
    await phone.skipEvents();
    await phone.world({ cellular: { mode } });
    const events = await told(phone);
    expect(events).toContain(`bearerChange ${mode} ${mode}`);
    expect(events).toContain(`bearerAvailabilityChange ${mode} true`);
    expect(events).toContain(`packetDataAvailable ${mode}`);
    expect(await phone.all('connections')).toMatchObject([{ id: 1, bearer: mode }]);
  });

  test('carries mail at its speed, also during a call', async () => {
    const phone = await phoneOn();
    await phone.world({ cellular: { callActive: true } });
    expect(await mailTime(phone)).toBe(seconds);
  });

  test('has no dial-up', async () => {
    const phone = await phoneOn();
    const methodId = await addMethod(phone, 'csd');
    const { detail } = await phone.refuses('KErrNotReady', 'POST', 'connections', { methodId });
    expect(detail).toContain('only packet data');
  });
});

test('jitter and loss are 0 at first, and slow mail down by the seed', async () => {
  async function timeWith(wlan, seed = 1) {
    const phone = await server.phone({ seed });
    await phone.patch('world/bearers', { wlan });
    return mailTime(phone);
  }
  const phone = await server.phone();
  for (const speed of Object.values(await phone.get('world/bearers'))) {
    expect(speed).toMatchObject({ jitter: 0, loss: 0 });
  }
  await phone.refuses('KErrArgument', 'PATCH', 'world/bearers', { lte: { loss: 1.5 } });

  const shaky = { latency: 1, jitter: 0.5 };
  expect(await timeWith({})).toBe(0.42);
  expect(await timeWith({ loss: 0.05 })).toBeGreaterThan(2.5);
  expect(await timeWith(shaky)).toBe(await timeWith(shaky));
  expect(await timeWith(shaky)).not.toBe(await timeWith(shaky, 2));
});

describe('a silent internet', () => {
  async function silentPhone() {
    const phone = await server.phone();
    expect((await phone.get('world')).internet).toBe('reachable');
    await phone.world({ internet: 'silent' });
    return phone;
  }

  test('leaves the phone connected, and holds mail until it ends', async () => {
    const phone = await silentPhone();
    expect(await told(phone)).toEqual([]);
    await phone.post('mail-accounts', { protocol: 'imap4' });
    await phone.post('mail-accounts/1/transfer', { messages: [1000] });
    await phone.advance(60);
    expect(await phone.get('connections/1')).toMatchObject({
      connectionStatus: 'linkLayerOpen',
      downlinkData: 0,
    });

    await phone.world({ internet: 'reachable' });
    await phone.advance(1);
    expect(await phone.heard('types=transferCompleted')).toMatchObject([{ result: 'KErrNone' }]);
  });

  test('lets a positioning session time out, and takes no traffic', async () => {
    const phone = await silentPhone();
    await phone.post('connections');
    const body = { uplinkBytes: 1 };
    const { detail } = await phone.refuses('KErrNotReady', 'POST', 'connections/1/traffic', body);
    expect(detail).toContain('silent');

    await phone.post('supl/sessions');
    expect(await phone.post('supl/sessions/1/run')).toMatchObject({ state: 'running' });
    await phone.advance(60);
    expect(await phone.heard('types=requestCompleted')).toMatchObject([{ result: 'KErrTimedOut' }]);
  });

  test("keeps the browser's request from its server until it ends", async () => {
    const phone = await silentPhone();
    const origin = await startOrigin({ '/': { body: '<title>News</title>' } });
    const browser = await addBrowser(phone);
    await browser.begin(origin.url());
    await someTurns(phone);
    expect(origin.requests).toEqual([]);

    await phone.world({ internet: 'reachable' });
    expect(await browser.settled()).toMatchObject({ title: 'News' });
  });
});
