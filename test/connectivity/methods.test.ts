import { describe, expect, test } from 'vitest';
import {
  addDestination,
  addMethod,
  connect,
  INTERNET,
  PACKET,
  told,
  WLAN,
} from '../support/connectivity.js';
import { sharedServer } from '../support/server.js';

const server = sharedServer();
const METHODS = 'connection-methods';

async function change(phone, id, attributes) {
  return (await phone.patch(`${METHODS}/${id}`, { attributes })).attributes;
}

describe('a method', () => {
  test('gets the lowest free id or a chosen one, and is announced when it is available', async () => {
    const phone = await server.phone();
    await phone.delete(`${METHODS}/${WLAN}`);
    expect(await addMethod(phone, 'csd')).toBe(1);
    expect(await phone.post(METHODS, { bearerType: 'lan', id: 254 })).toMatchObject({
      id: 254,
      destinationIds: [],
    });
    expect(await told(phone)).toEqual([
      'iapAvailabilityChange all 2',
      'iapAvailabilityChange all 1,2',
    ]);
  });

  test.each([
    ['KErrArgument', { bearerType: 'pigeon' }],
    ['KErrArgument', { bearerType: 'embeddedDestination' }],
    ['KErrArgument', { bearerType: 'lan', id: 255 }],
    [
      'KErrArgument',
      { bearerType: 'vpn', destinationId: INTERNET, attributes: { nextLayerIapId: 3 } },
    ],
    ['KErrAlreadyExists', { bearerType: 'lan', id: WLAN }],
    ['KErrNotFound', { bearerType: 'lan', destinationId: 4351 }],
    ['KErrArgument', { bearerType: 'lan', name: '  ' }],
  ])('%s for %j', async (code, body) => {
    await (await server.phone()).refuses(code, 'POST', METHODS, body);
  });

  test('cannot be made once all ids are taken, and lists of them are cut at 25 in events', async () => {
    const phone = await server.phone();
    await Promise.all(Array.from({ length: 252 }, () => addMethod(phone, 'csd')));
    await phone.refuses('KErrOverflow', 'POST', METHODS, { bearerType: 'lan' });
    expect((await phone.heard()).at(-1).ids).toHaveLength(25);
    expect((await phone.get('connmon/all/iapAvailability')).value).toHaveLength(25);
  });

  test('is duplicated with its settings, uncategorized and under a new name', async () => {
    const phone = await server.phone();
    expect(await phone.post(`${METHODS}/${PACKET}/copy`)).toMatchObject({
      id: 3,
      name: 'Packet data(01)',
      destinationIds: [],
      attributes: { apName: 'internet' },
    });
  });
});

test('names are made unique, refused or kept, as the naming method says', async () => {
  const phone = await server.phone();
  const nameOf = async (name, namingMethod) =>
    (await phone.post(METHODS, { bearerType: 'lan', name, attributes: { namingMethod } })).name;
  const long = 'x'.repeat(50);

  expect(await nameOf(undefined)).toBe('Connection Method');
  expect(await nameOf(' WLAN ')).toBe('WLAN(01)');
  expect(await nameOf('WLAN(01)')).toBe('WLAN(02)');
  expect([await nameOf('Home(7)'), await nameOf('Home(7)')]).toEqual(['Home(7)', 'Home']);
  expect([await nameOf(`${long}y`), await nameOf(long)]).toEqual([long, `${long.slice(4)}(01)`]);
  expect([await nameOf('WLAN', 'nothing'), await nameOf(' ', 0)]).toEqual(['WLAN', ' ']);
  await phone.refuses('KErrArgument', 'POST', METHODS, {
    bearerType: 'lan',
    name: 'WLAN',
    attributes: { namingMethod: 'notAccept' },
  });
  expect(await phone.patch(`${METHODS}/${PACKET}`, { name: 'Packet data' })).toMatchObject({
    name: 'Packet data',
  });
});

describe('attributes', () => {
  test.each([
    [
      'packetData',
      {
        seamlessnessLevel: 'confirmFirst',
        outGoing: true,
        disablePlainTextAuth: true,
        pdpType: 'ipv4',
        apName: '',
      },
    ],
    [
      'wlan',
      {
        seamlessnessLevel: 'showprogress',
        connectionMode: 'infra',
        securityMode: 'open',
        wepKeyIndex: 0,
        scanSsid: false,
      },
    ],
    [
      'lan',
      {
        ipAddress: '0.0.0.0',
        ipNameServer2: '0.0.0.0',
        ipNetmask: '',
        ipAddFromServer: true,
        ipDnsAddrFromServer: true,
      },
    ],
    ['vpn', { virtual: true, nextLayerIapId: 0, nextLayerSnapId: 0, servicePolicy: '' }],
    ['hscsd', { virtual: false, defaultTelNum: '', loginName: '' }],
  ])('of %s have their defaults', async (bearerType, own) => {
    const { attributes } = await (await server.phone()).post(METHODS, { bearerType });
    const common = {
      id: 3,
      iapId: 3,
      bearerType,
      namingMethod: 'unique',
      proxyPortNumber: 0,
      hidden: false,
      connected: false,
    };
    expect(attributes).toMatchObject({ ...common, ...own });
  });

  test('follow the state of the phone where they are read-only', async () => {
    const phone = await server.phone();
    await connect(phone, await addMethod(phone, 'vpn', undefined, { nextLayerIapId: PACKET }));
    expect((await phone.get(`${METHODS}/${PACKET}`)).attributes).toMatchObject({
      connected: true,
      isLinked: true,
    });
  });

  test.each([
    ['KErrNotSupported', { apName: 'internet' }],
    ['KErrNotSupported', { colour: 'red' }],
    ['KErrNotSupported', { toString: 'x' }],
    ['KErrNotSupported', { ssid: 5 }],
    ['KErrNotSupported', { hidden: 'yes' }],
    ['KErrNotSupported', { iapId: 7 }],
    ['KErrNotSupported', { seamlessnessLevel: 'fullySeamless' }],
    ['KErrNotSupported', { seamlessnessLevel: 0 }],
    ['KErrArgument', { securityMode: 3 }],
    ['KErrArgument', { connectionMode: 'mesh' }],
    ['KErrArgument', { wepKeyIndex: 4 }],
  ])('%s for %j on a WLAN, and nothing else is written', async (code, attributes) => {
    const body = { attributes: { startPage: 'about:blank', ...attributes } };
    await (await server.phone()).refuses(code, 'PATCH', `${METHODS}/${WLAN}`, body);
  });

  test('set others in their turn', async () => {
    const phone = await server.phone();
    expect(
      await change(phone, WLAN, {
        proxyServerName: 'proxy',
        ipAddress: '10.0.0.2',
        securityMode: 16,
      }),
    ).toMatchObject({
      proxyUsageEnabled: true,
      ipAddFromServer: false,
      securityMode: 'wpa2',
    });
    expect(await change(phone, WLAN, { proxyServerName: '', ipAddress: '0.0.0.0' })).toMatchObject({
      proxyUsageEnabled: false,
      ipAddFromServer: true,
    });
  });

  test('that are secret need ReadDeviceData to read and to write, and are in no event', async () => {
    const phone = await server.phone();
    const [writer, trusted] = [
      await phone.app('WriteDeviceData'),
      await phone.app('WriteDeviceData', 'ReadDeviceData'),
    ];
    const secret = { ifAuthPass: 'hunter2' };

    await writer.refuses('KErrPermissionDenied', 'PATCH', `${METHODS}/${PACKET}`, {
      attributes: secret,
    });
    expect(await change(trusted, PACKET, secret)).toMatchObject(secret);
    expect(await trusted.get(`${METHODS}/${PACKET}/attributes/ifAuthPass`)).toEqual({
      value: 'hunter2',
    });
    await writer.refuses(
      'KErrPermissionDenied',
      'GET',
      `${METHODS}/${PACKET}/attributes/ifAuthPass`,
    );
    await writer.refuses('KErrNotSupported', 'GET', `${METHODS}/${WLAN}/attributes/ifAuthPass`);

    await connect(phone, PACKET);
    const visible = [
      await writer.post(`${METHODS}/${PACKET}/copy`),
      await writer.all(METHODS),
      await writer.all('connections'),
      await phone.events(),
    ];
    expect(JSON.stringify(visible)).not.toContain('hunter2');
  });
});

test('a VPN has one next layer, which must exist and not lead back to it', async () => {
  const phone = await server.phone();
  const first = await addMethod(phone, 'vpn', undefined, { nextLayerSnapId: INTERNET });
  const second = await addMethod(phone, 'vpn', await addDestination(phone, 'Work'), {
    nextLayerIapId: first,
  });

  for (const attributes of [
    { nextLayerIapId: 99 },
    { nextLayerSnapId: 4351 },
    { nextLayerIapId: first },
    { nextLayerIapId: second },
    { nextLayerSnapId: 4098 },
  ]) {
    await phone.refuses('KErrArgument', 'PATCH', `${METHODS}/${first}`, { attributes });
  }
  await phone.refuses('KErrArgument', 'POST', `destinations/${INTERNET}/methods`, {
    methodId: second,
  });
  expect(await change(phone, first, { nextLayerIapId: WLAN })).toMatchObject({
    nextLayerIapId: WLAN,
    nextLayerSnapId: 0,
  });
});

test('bearers tell their UID, priority and coverage', async () => {
  const phone = await server.phone();
  const summary = async () =>
    (await phone.all('bearers')).map(
      (bearer) =>
        `${bearer.bearerType} ${bearer.uid.toString(16)} ${bearer.defaultPriority} ${bearer.coverage}`,
    );

  expect(await summary()).toEqual([
    'wlan 10281bb1 0 true',
    'lan 1020737a 0 false',
    'packetData 10207378 1 true',
    'csd 10281bb7 2 true',
    'hscsd 10281bb8 2 true',
    'vpn 10281bbd 256 false',
    'embeddedDestination 10207379 256 false',
  ]);
  await phone.world({ wlans: [], cellular: { registration: 'searching' } });
  expect((await summary()).join()).not.toContain('true');

  expect(await phone.patch('bearers/vpn', { defaultUiPriority: 3 })).toMatchObject({
    defaultPriority: 256,
    defaultUiPriority: 3,
    virtual: true,
    bearerHasUi: false,
  });
  expect(await phone.get('bearers/lan/attributes/ipv6Supported')).toEqual({ value: true });
  await phone.refuses('KErrArgument', 'GET', 'bearers/pigeon');
  await phone.refuses('KErrNotSupported', 'GET', 'bearers/lan/attributes/name');
});
