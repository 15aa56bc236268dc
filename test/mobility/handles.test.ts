import { describe, expect, test } from 'vitest';
import {
  addDestination,
  addMethod,
  INTERNET,
  PACKET,
  told,
  WLAN,
} from '../support/connectivity.js';
import { sharedServer } from '../support/server.js';

const server = sharedServer();
const HANDLE = 'connection-handles/1';
const ANSWER = `${HANDLE}/answer`;

const leaveWlan = (phone) => phone.world({ wlans: [] });
const findWlan = (phone) => phone.world({ wlans: [{ ssid: 'Handset' }] });
const register = (phone, registration) => phone.world({ cellular: { registration } });

/** An app whose handle is on the WLAN. */
async function roaming(mobility) {
  const app = await (await server.phone()).app('NetworkServices');
  const started = await app.post('connections', { destinationId: INTERNET, mobility });
  expect(started).toMatchObject({ id: 1, handleId: 1, methodId: WLAN, clientInfo: [app.uid] });
  await app.tester.skipEvents();
  return app;
}

async function story(app) {
  const events = await app.heard('channels=mobility');
  return events.map(({ event, oldMethodId, newMethodId, reason }) =>
    [event, oldMethodId, newMethodId, reason].filter(Boolean).join(' '),
  );
}

test('without mobility a connection still ends with its bearer', async () => {
  const phone = await server.phone();
  expect(await phone.post('connections', {})).not.toHaveProperty('handleId');
  await leaveWlan(phone);
  expect(await phone.all('connections')).toEqual([]);
  expect(await story(phone)).toEqual([]);
});

describe('an automatic handle', () => {
  test('moves down and up again, as connections that really open and close', async () => {
    const app = await roaming('automatic');
    await leaveWlan(app);
    expect(await app.heard('channels=mobility')).toEqual([
      {
        event: 'carrierChanged',
        handleId: 1,
        ...{ oldMethodId: WLAN, oldConnectionId: 1, oldBearer: 'wlan' },
        ...{ newMethodId: PACKET, newConnectionId: 2, newBearer: 'wcdma' },
      },
    ]);
    await app.post(`${HANDLE}/traffic`, { downlinkBytes: 500 });
    await app.post('connections/2/traffic', { uplinkBytes: 20 });

    await findWlan(app);
    expect(await story(app)).toEqual([`carrierChanged ${PACKET} ${WLAN}`]);
    expect(await told(app.tester, 'createConnection,deleteConnection')).toEqual([
      'deleteConnection 1 0 0 false',
      `createConnection 2 ${PACKET} wcdma`,
      `createConnection 3 ${WLAN} wlan`,
      'deleteConnection 2 500 20 false',
    ]);
    expect(await app.get(HANDLE)).toMatchObject({ state: 'connected', connectionId: 3 });
    expect(await app.all('connections')).toMatchObject([{ id: 3, clientInfo: [app.uid] }]);
  });

  test('waits while there is no carrier, also in a copy of the phone', async () => {
    const app = await roaming('automatic');
    await register(app, 'noService');
    await leaveWlan(app);
    expect(await story(app)).toEqual([`carrierLost ${WLAN}`]);
    expect(await app.get(HANDLE)).toMatchObject({ state: 'waiting' });
    await app.refuses('KErrNotReady', 'POST', `${HANDLE}/traffic`, { uplinkBytes: 1 });

    const copy = await server.phone({ snapshot: await app.tester.get('snapshot') });
    await register(copy, 'roaming');
    expect(await story(copy)).toEqual([`carrierChanged ${WLAN} ${PACKET}`]);
  });

  test('follows a change of order, and leaves a shared connection to its other user', async () => {
    const app = await roaming('automatic');
    await app.tester.post('connections', { methodId: WLAN });
    await app.tester.patch(`destinations/${INTERNET}/methods/${PACKET}`, { index: 0 });
    expect(await story(app)).toEqual([`carrierChanged ${WLAN} ${PACKET}`]);
    expect(await app.all('connections')).toHaveLength(2);
  });
});

describe('a handle that asks', () => {
  test('moves only when an offer is accepted', async () => {
    const app = await roaming('ask');
    await app.refuses('KErrNotReady', 'POST', ANSWER, { action: 'accept' });
    await leaveWlan(app);
    const offer = { oldMethodId: WLAN, newMethodId: PACKET, isUpgrade: false };
    expect(await app.heard('channels=mobility')).toEqual([
      { event: 'carrierOffered', handleId: 1, ...offer },
    ]);
    expect(await app.get(HANDLE)).toMatchObject({ state: 'waiting', offer });
    expect(await app.all('connections')).toEqual([]);

    expect(await app.post(ANSWER, { action: 'accept' })).toMatchObject({ methodId: PACKET });
    expect(await story(app)).toEqual([`carrierChanged ${WLAN} ${PACKET}`]);
  });

  test('is offered an ignored method again only after it has gone and returned', async () => {
    const app = await roaming('ask');
    await leaveWlan(app);
    await app.post(ANSWER, { action: 'accept' });
    await findWlan(app);
    expect(await app.post(ANSWER, { action: 'ignore' })).toMatchObject({ methodId: PACKET });
    await app.skipEvents();

    await register(app, 'roaming');
    await leaveWlan(app);
    expect(await story(app)).toEqual([]);
    await findWlan(app);
    await leaveWlan(app);
    expect(await story(app)).toEqual([`carrierOffered ${PACKET} ${WLAN}`, 'carrierOfferCancelled']);
  });
});

test.each([
  ['its owner closes it', (app) => app.delete(HANDLE), 'closed'],
  ['its app is removed', (app) => app.tester.delete(`apps/${app.appId}`), 'closed'],
  ['its owner leaves the connection', (app) => app.delete('connections/1'), 'stopped'],
  ['the tester stops the connection', (app) => app.tester.delete('connections/1'), 'stopped'],
  ['the phone reboots', (app) => app.tester.post('reboot'), 'stopped'],
])('a handle ends for good when %s', async (_name, end, reason) => {
  const app = await roaming('automatic');
  await end(app);
  await leaveWlan(app);
  expect(await story(app.tester)).toEqual([`handleClosed ${reason}`]);
  expect(await app.tester.all('connections')).toEqual([]);
  await app.tester.refuses('KErrNotFound', 'GET', HANDLE);
});

test('a handle that is waiting ends with its destination', async () => {
  const phone = await server.phone();
  const destinationId = await addDestination(phone, 'Office');
  await addMethod(phone, 'wlan', destinationId, { ssid: 'Handset' });
  await phone.post('connections', { destinationId, mobility: 'ask' });
  await leaveWlan(phone);
  await phone.delete(`destinations/${destinationId}`);
  expect(await story(phone)).toEqual(['carrierLost 3', 'handleClosed destinationDeleted']);
});

test("a handle is its owner's alone", async () => {
  const app = await roaming('ask');
  const other = await app.tester.app('NetworkServices');
  await leaveWlan(app);
  await other.refuses('KErrNotFound', 'POST', ANSWER, { action: 'accept' });
  expect([await other.all('connection-handles'), await story(other)]).toEqual([[], []]);
  expect(await app.tester.all('connection-handles')).toMatchObject([{ appId: app.appId }]);
});

test('mobility needs a destination with a method that is available, and room', async () => {
  const phone = await server.phone();
  const mobility = 'automatic';
  await phone.refuses('KErrArgument', 'POST', 'connections', { methodId: WLAN, mobility });
  const destinationId = await addDestination(phone, 'Empty');
  await phone.refuses('KErrNotReady', 'POST', 'connections', { destinationId, mobility });
  for (let count = 0; count < 32; count++) {
    await phone.post('connections', { mobility });
  }
  await phone.refuses('KErrOverflow', 'POST', 'connections', { mobility });
});

test('a method with outGoing off cannot be connected, and is not roamed to', async () => {
  const app = await roaming('automatic');
  await app.tester.patch(`connection-methods/${PACKET}`, { attributes: { outGoing: false } });
  expect(await told(app.tester, 'iapAvailabilityChange')).toEqual([
    `iapAvailabilityChange all ${WLAN}`,
  ]);
  const { detail } = await app.refuses('KErrNotReady', 'POST', 'connections', { methodId: PACKET });
  expect(detail).toContain('outGoing');
  await leaveWlan(app);
  expect(await story(app)).toEqual([`carrierLost ${WLAN}`]);
});
