import { describe, expect, test } from 'vitest';
import { addMethod, attribute, setAttribute, told, WLAN } from '../support/connectivity.js';
import { sharedServer } from '../support/server.js';
import { captureOf, dissect } from '../support/tshark.js';

const server = sharedServer();

/** A phone that scans only when it is asked to. */
async function quietPhone() {
  const phone = await server.phone();
  await phone.patch('connmon/settings', { scanOnChange: false });
  return phone;
}

const named = (...ssids) => ({ wlans: ssids.map((ssid) => ({ ssid })) });

async function ssids(phone, name = 'wlanNetworks') {
  return (await attribute(phone, 'wlan', name)).map(({ ssid }) => ssid);
}

test('the default phone scans when its surroundings change, and a blank one does not', async () => {
  const [ready, blank] = [await server.phone(), await server.phone({ profile: 'blank' })];
  for (const phone of [ready, blank]) {
    await phone.world(named());
    await phone.world(named('Handset', 'Cafe'));
  }

  expect(await told(blank)).toEqual([]);
  expect(await told(ready)).toEqual([
    'bearerAvailabilityChange wlan false',
    'iapAvailabilityChange all 2',
    'oldWlanNetworkLost wlan',
    'bearerAvailabilityChange wlan true',
    'iapAvailabilityChange all 1,2',
    'newWlanNetworkDetected wlan',
  ]);
});

test('a network that has gone stays available until a scan, but cannot be joined', async () => {
  const phone = await quietPhone();
  await phone.world(named('Cafe'));
  expect(await attribute(phone, 'wlan', 'iapAvailability')).toEqual([WLAN]);
  await phone.refuses('KErrNotReady', 'POST', 'connections', { methodId: WLAN });
  expect(await phone.post('connections')).toMatchObject({ bearer: 'wcdma' });
});

test('results are strongest first, with names listed once and at most ten', async () => {
  const phone = await server.phone();
  const wlans = [
    { ssid: 'Twin', bssid: '02:00:00:00:00:BB', signalStrength: 40, security: 'wapi' },
    { ssid: 'Twin', bssid: '02:00:00:00:00:aa', signalStrength: 40, security: 'wpa2' },
    { ssid: 'Twin', signalStrength: 30, mode: 'adHoc' },
    ...Array.from({ length: 12 }, (_item, index) => ({
      ssid: `Far ${index}`,
      signalStrength: 90 - index,
    })),
  ];
  await phone.world({ wlans });

  expect(await phone.get('connmon/wlan/wlanNetworks?maxCount=3')).toMatchObject({
    total: 15,
    value: [
      { mode: 'adHoc' },
      { bssid: '02:00:00:00:00:aa', security: 'wpa' },
      { security: '802d1x' },
    ],
  });
  expect(await ssids(phone, 'networkNames')).toEqual([
    'Twin',
    'Twin',
    ...[11, 10, 9, 8, 7, 6, 5, 4].map((index) => `Far ${index}`),
  ]);
  expect(await attribute(phone, 'wlan', 'signalStrength')).toBe(30);
  await phone.refuses('KErrNotFound', 'GET', 'connmon/wlan/wlanCurrentNetwork');

  await phone.world(named());
  expect(await attribute(phone, 'wlan', 'signalStrength')).toBe(2147483647);
});

test("the latest scan answers while it is within the client's cache lifetime", async () => {
  const phone = await quietPhone();
  const impatient = await phone.app();
  await phone.world(named('Cafe'));

  await phone.advance(7);
  expect(await ssids(phone)).toEqual(['Handset']);
  expect(await told(phone)).toEqual([]);
  await phone.advance(1);
  expect(await ssids(phone)).toEqual(['Cafe']);
  expect(await told(phone)).toEqual([
    'iapAvailabilityChange all 2',
    'newWlanNetworkDetected wlan',
    'oldWlanNetworkLost wlan',
  ]);

  await phone.world(named('Library'));
  await setAttribute(impatient, 'wlan', 'wlanScanCacheLifetime', 0);
  expect([await ssids(phone), await ssids(impatient), await ssids(phone)]).toEqual([
    ['Cafe'],
    ['Library'],
    ['Library'],
  ]);
});

test.each([
  ['wlanScanCacheLifetime', -1, -5, -1],
  ['wlanScanCacheLifetime', -1, 61, 60],
  ['wlanScanMaxDelay', 0, 1201, 1200],
  ['wlanSsid', '', 'Cafe', 'Cafe'],
])(
  '%s starts as %j, and %j becomes %j for that client alone',
  async (name, initial, given, stored) => {
    const phone = await server.phone();
    expect(await setAttribute(await phone.app(), 'wlan', name, given)).toBe(stored);
    expect(await attribute(phone, 'wlan', name)).toBe(initial);
  },
);

describe('a delayed scan', () => {
  async function pending(name = 'wlanNetworks') {
    const phone = await quietPhone();
    const app = await phone.app();
    await setAttribute(app, 'wlan', 'wlanScanMaxDelay', 30);
    expect(await app.get(`connmon/wlan/${name}`)).toEqual({ requestId: 1, state: 'pending' });
    await phone.world(named('Cafe'));
    return { phone, app, request: () => app.get('connmon-requests/1') };
  }

  test('ignores the cache, and scans when its delay ends', async () => {
    const { phone, request } = await pending();
    await phone.advance(29);
    expect(await request()).toMatchObject({ state: 'pending' });
    await phone.advance(1);
    expect(await request()).toMatchObject({ result: 'KErrNone', value: [{ ssid: 'Cafe' }] });
  });

  test("ends early with another client's real scan, but not with its cache hit", async () => {
    const { phone, request } = await pending();
    await ssids(phone);
    expect(await request()).toMatchObject({ state: 'pending' });
    await phone.advance(8);
    await ssids(phone);
    expect(await request()).toMatchObject({ state: 'done', value: [{ ssid: 'Cafe' }] });
  });

  test('is cancelled by its own client and kind, and then never scans', async () => {
    const { phone, app, request } = await pending();
    await (await phone.app()).refuses('KErrNotFound', 'GET', 'connmon-requests/1');
    expect(await phone.post('connmon-requests/cancel', { kind: 'pckgAttribute' })).toEqual({
      cancelled: 0,
    });
    expect(await app.post('connmon-requests/cancel', { kind: 'intAttribute' })).toEqual({
      cancelled: 0,
    });
    expect(await app.post('connmon-requests/cancel', { kind: 'pckgAttribute' })).toEqual({
      cancelled: 1,
    });

    await phone.advance(60);
    expect(await request()).toEqual({ requestId: 1, state: 'done', result: 'KErrCancel' });
    expect(await told(phone)).toEqual([]);
  });

  test('by SSID is one at a time for its client, and holds up nothing else', async () => {
    const { phone, app } = await pending('wlanSsidNetworks');
    await app.refuses('KErrInUse', 'GET', 'connmon/wlan/wlanSsidNetworks');
    expect(await app.get('connmon/wlan/wlanNetworks')).toMatchObject({ requestId: 2 });
    expect(await ssids(phone, 'wlanSsidNetworks')).toEqual(['Handset']);
  });
});

test('background scanning scans by its interval until it is turned off', async () => {
  const phone = await quietPhone();
  await phone.patch('connmon/settings', { backgroundScanInterval: 60 });
  await phone.advance(90);
  await phone.world(named('Handset', 'Cafe'));
  await phone.advance(90);
  await phone.patch('connmon/settings', { backgroundScanInterval: 0 });
  await phone.world(named());
  await phone.advance(600);

  expect(await phone.events('channels=connmon')).toMatchObject([
    { type: 'newWlanNetworkDetected', time: '2027-01-04T09:02:00Z' },
  ]);
});

test('a hidden network is found only by its SSID', async () => {
  const phone = await server.phone();
  await phone.world({ wlans: [{ ssid: 'Open' }, { ssid: 'Secret', hidden: true }] });
  await addMethod(phone, 'wlan', undefined, { ssid: 'Secret' });
  const probing = await addMethod(phone, 'wlan', undefined, { ssid: 'Secret', scanSsid: true });

  expect(await ssids(phone, 'wlanSsidNetworks')).toEqual(['Open']);
  await setAttribute(phone, 'wlan', 'wlanSsid', 'Secret');
  expect([await ssids(phone), await ssids(phone, 'wlanSsidNetworks')]).toEqual([
    ['Open'],
    ['Secret'],
  ]);
  expect(await attribute(phone, 'wlan', 'iapAvailability')).toEqual([probing]);
});

test('Wireshark reads the beacons as 802.11, with their names, channels and security', async (context) => {
  const phone = await server.phone();
  const securities = ['open', 'wep', '802d1x', 'wpa', 'wpaPsk', 'wpa2', 'wpa2Psk', 'wapi'];
  const wlans = securities.map((security, index) => ({
    ssid: `Nätet ${index}`,
    security,
    channel: index + 1,
  }));
  await phone.world({ wlans: [...wlans, { ssid: 'Peer', mode: 'adHoc' }] });

  const capture = captureOf(
    context,
    await attribute(phone, 'wlan', 'wlanProbeRawBuffers'),
    '-l',
    '105',
  );
  const fields = [
    'wlan.fc.type_subtype',
    'wlan.bssid',
    'wlan.ds.current_channel',
    'wlan.fixed.capabilities',
    'wlan.tag.number',
  ];
  expect(dissect(context, capture, fields).map((packet) => packet.join(' ').trim())).toEqual([
    '0x0008 02:00:00:00:00:01 1 0x0001 0,1,3,5',
    '0x0008 02:00:00:00:00:02 2 0x0011 0,1,3,5',
    '0x0008 02:00:00:00:00:03 3 0x0011 0,1,3,5',
    '0x0008 02:00:00:00:00:04 4 0x0011 0,1,3,5,221',
    '0x0008 02:00:00:00:00:05 5 0x0011 0,1,3,5,221',
    '0x0008 02:00:00:00:00:06 6 0x0011 0,1,3,5,48',
    '0x0008 02:00:00:00:00:07 7 0x0011 0,1,3,5,48',
    '0x0008 02:00:00:00:00:08 8 0x0011 0,1,3,5,68',
    '0x0008 02:00:00:00:00:09 6 0x0002 0,1,3,6',
  ]);
  expect(capture.includes('Nätet 7')).toBe(true);
});
