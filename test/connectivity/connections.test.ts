import { describe, expect, test } from 'vitest';
import { START } from '../support/client.js';
import {
  addDestination,
  addMethod,
  attribute,
  connect,
  INTERNET,
  PACKET,
  setAttribute,
  told,
  WLAN,
} from '../support/connectivity.js';
import { sharedServer } from '../support/server.js';

const server = sharedServer();
const stages = (id, ...names) => names.map((stage) => `connectionStatusChange ${id} ${stage}`);
const CLOSING = ['connectionStartingClose', 'linkLayerClosed', 'connectionClosed'];

test('a packet connection goes through its stages, up and down, with the network status', async () => {
  const phone = await server.phone();
  expect(await phone.post('connections', { methodId: PACKET })).toEqual({
    id: 1,
    methodId: PACKET,
    bearer: 'wcdma',
    bearerInfo: 'wcdma',
    bearerGroupInfo: {
      internal: true,
      bearerGroups: ['cellular', 'cellularPacket', '3g'],
      bearerGroups2: [],
    },
    connectionStatus: 'linkLayerOpen',
    networkStatus: 'active',
    networkRegistration: 'homeNetwork',
    protocolType: 'ipv4',
    signalStrength: 70,
    startTime: START,
    downlinkData: 0,
    uplinkData: 0,
    iapId: PACKET,
    iapName: 'Packet data',
    networkIdentifier: PACKET,
    accessPointName: 'internet',
    clientInfo: [0xe0000000],
  });
  await phone.post('connections/1/traffic', { downlinkBytes: 300, uplinkBytes: 20 });
  await phone.delete('connections/1');

  expect(await told(phone)).toEqual([
    'createConnection 1 2 wcdma',
    ...stages(
      1,
      'startingSelection',
      'finishedSelection',
      'psdStartingConfiguration',
      'psdFinishedConfiguration',
    ),
    ...stages(1, 'startingConnection', 'connectionOpen', 'linkLayerOpen'),
    'networkStatusChange wcdma active',
    ...stages(1, ...CLOSING),
    'deleteConnection 1 300 20 false',
    'networkStatusChange wcdma attached',
  ]);
  await phone.refuses('KErrNotFound', 'GET', 'connections/1');
});

test('a destination uses its first available method, embedded ones last', async () => {
  const phone = await server.phone();
  const outer = await addDestination(phone, 'Outer');
  await phone.post(`destinations/${outer}/methods`, { destinationId: INTERNET });
  const lan = await addMethod(phone, 'lan', outer);
  const methodUsed = async () =>
    (await phone.post('connections', { destinationId: outer })).methodId;

  expect(await methodUsed()).toBe(WLAN);
  await phone.world({ wlans: [] });
  expect(await methodUsed()).toBe(PACKET);
  await phone.world({ lan: { pluggedIn: true } });
  expect(await methodUsed()).toBe(lan);

  await phone.world({ power: 'off' });
  expect(
    (await phone.refuses('KErrNotReady', 'POST', 'connections', { destinationId: outer })).detail,
  ).toContain('the phone is off');
  await phone.refuses('KErrArgument', 'POST', 'connections', {
    destinationId: outer,
    methodId: lan,
  });
});

test('apps share one connection, which closes when the last leaves, and ids are not reused', async () => {
  const phone = await server.phone();
  const [first, second, stranger] = [
    await phone.app('NetworkServices'),
    await phone.app('NetworkServices'),
    await phone.app('NetworkServices'),
  ];
  expect([
    await connect(first, WLAN),
    await connect(second, WLAN),
    await connect(first, WLAN),
  ]).toEqual([1, 1, 1]);
  expect((await attribute(stranger, 1, 'clientInfo')).sort()).toEqual([first.uid, second.uid]);

  await stranger.refuses('KErrPermissionDenied', 'DELETE', 'connections/1');
  await stranger.refuses('KErrPermissionDenied', 'POST', 'connections/1/traffic', {
    uplinkBytes: 1,
  });
  await first.delete('connections/1');
  expect(await phone.all('connections')).toHaveLength(1);
  await second.delete('connections/1');

  expect(await connect(first, WLAN)).toBe(2);
  expect(await told(stranger, 'createConnection,deleteConnection')).toEqual([
    'createConnection 1 1 wlan',
    'deleteConnection 1 0 0 false',
    'createConnection 2 1 wlan',
  ]);
});

test('ids wrap after a million, past any that are live', async () => {
  const phone = await server.phone();
  await connect(phone, WLAN);
  const snapshot = await phone.get('snapshot');
  await phone.put('snapshot', {
    ...snapshot,
    counters: { ...snapshot.counters, connection: 1_000_000 },
  });
  expect(await connect(phone, PACKET)).toBe(2);
});

test.each([
  [WLAN, { wlans: [{ ssid: 'Elsewhere' }] }],
  [WLAN, { power: 'offline' }],
  [PACKET, { cellular: { registration: 'emergencyOnly' } }],
  [PACKET, { cellular: { mode: 'amps' } }],
])('method %i loses its bearer with %j', async (methodId, patch) => {
  const phone = await server.phone();
  await connect(phone, methodId);
  await phone.skipEvents();
  await phone.world(patch);

  expect(await told(phone, 'connectionStatusChange,deleteConnection')).toEqual([
    ...stages(1, ...CLOSING),
    'deleteConnection 1 0 0 false',
  ]);
  await phone.refuses('KErrNotReady', 'POST', 'connections', { methodId });
});

test('a VPN brings up its next layer, counts on both, and goes with it', async () => {
  const phone = await server.phone();
  const vpn = await addMethod(phone, 'vpn', undefined, { nextLayerSnapId: INTERNET });
  await phone.post(`connections/${await connect(phone, vpn)}/traffic`, { uplinkBytes: 5 });
  expect(await phone.all('connections')).toMatchObject([
    { bearer: 'wlan', uplinkData: 5 },
    { bearer: 'virtualVpn', uplinkData: 5 },
  ]);

  await phone.world({ wlans: [] });
  expect(await phone.all('connections')).toEqual([]);
  await phone.delete(`connections/${await connect(phone, vpn)}`);
  expect(await told(phone, 'deleteConnection')).toEqual(
    [2, 1]
      .map((id) => `deleteConnection ${id} 0 5 false`)
      .concat([4, 3].map((id) => `deleteConnection ${id} 0 0 false`)),
  );
});

describe('a voice call', () => {
  test('holds packet connections and lets them go on afterwards', async () => {
    const phone = await server.phone();
    await connect(phone, PACKET);
    await connect(phone, WLAN);
    await phone.skipEvents();

    await phone.world({ cellular: { callActive: true } });
    await phone.refuses('KErrNotReady', 'POST', 'connections/1/traffic', { uplinkBytes: 1 });
    await phone.post('connections/2/traffic', { uplinkBytes: 1 });
    expect(await attribute(phone, 1, 'connectionActive')).toBe(false);
    expect([
      await attribute(phone, 'wcdma', 'bearerAvailability'),
      await attribute(phone, 'wcdma', 'packetDataAvailability'),
    ]).toEqual([true, false]);
    await phone.world({ cellular: { callActive: false } });

    expect(await told(phone)).toEqual([
      'packetDataUnavailable gprs',
      'packetDataUnavailable wcdma',
      'connectionStatusChange 1 dataTransferTemporarilyBlocked',
      'networkStatusChange wcdma suspended',
      'packetDataUnavailable gprs',
      'packetDataAvailable wcdma',
      'connectionStatusChange 1 linkLayerOpen',
      'networkStatusChange wcdma active',
    ]);
  });

  test('keeps a new one from starting', async () => {
    const phone = await server.phone();
    await phone.world({ cellular: { callActive: true } });
    expect(
      (await phone.refuses('KErrNotReady', 'POST', 'connections', { methodId: PACKET })).detail,
    ).toContain('voice call');
  });

  test('with dual transfer mode holds nothing, but is still told', async () => {
    const phone = await server.phone();
    await connect(phone, PACKET);
    await phone.skipEvents();
    await phone.world({ cellular: { callActive: true, dualTransferMode: true } });
    expect(await told(phone)).toEqual(['packetDataUnavailable gprs', 'packetDataAvailable wcdma']);
  });
});

test('stopping closes connections whoever uses them, and needs both network capabilities', async () => {
  const phone = await server.phone();
  const [user, controller] = [
    await phone.app('NetworkServices'),
    await phone.app('NetworkServices', 'NetworkControl'),
  ];
  await connect(user, WLAN);
  await connect(user, PACKET);
  await connect(user, await addMethod(phone, 'csd'));
  await connect(user, await addMethod(phone, 'hscsd'));

  for (const app of [user, await phone.app('NetworkControl')]) {
    await app.refuses('KErrPermissionDenied', 'PUT', 'connmon/1/connectionStop', { value: true });
    await app.refuses('KErrPermissionDenied', 'PUT', 'connmon/all/connectionStopAll', {
      value: true,
    });
  }
  await setAttribute(controller, 1, 'connectionStop', false);
  await setAttribute(controller, 2, 'connectionStop', true);
  await phone.delete('connections/4');
  await setAttribute(controller, 'all', 'connectionStopAll', true);

  expect(await told(phone, 'deleteConnection')).toEqual(
    [2, 4, 1, 3].map((id) => `deleteConnection ${id} 0 0 true`),
  );
});

test('an external connection has no method, and lacks the attributes of one', async () => {
  const phone = await server.phone();
  await (await phone.app('NetworkServices')).refuses(
    'KErrPermissionDenied',
    'POST',
    'connections',
    { external: 'packetData' },
  );
  const connection = await phone.post('connections', { external: 'packetData' });

  expect(connection).toMatchObject({
    bearer: 'externalWcdma',
    bearerGroupInfo: { internal: false },
  });
  expect(connection).not.toHaveProperty('methodId');
  for (const number of [102, 103, 200, 300, 401]) {
    await phone.refuses('KErrNotSupported', 'GET', `connmon/1/${number}`);
  }
});

test("counting takes a snapshot for that client, which the connections' info is read from", async () => {
  const phone = await server.phone();
  const app = await phone.app();
  await connect(phone, WLAN);
  await connect(phone, PACKET);
  expect(await attribute(app, 'all', 'connectionCount')).toBe(2);
  await phone.delete('connections/1');

  expect(await attribute(app, 'all', 'connectionInfo?index=2')).toEqual({
    connectionId: 2,
    subConnectionCount: 1,
  });
  await app.refuses('KErrNotFound', 'GET', 'connmon/all/connectionInfo?index=1');
  await app.refuses('KErrArgument', 'GET', 'connmon/all/connectionInfo?index=3');
  await phone.refuses('KErrArgument', 'GET', 'connmon/all/connectionInfo?index=1');
  await app.refuses('KErrNotSupported', 'GET', 'connmon/2/subConnectionInfo');
});
