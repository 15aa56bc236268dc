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

describe('events that follow from the world', () => {
  test('losing the network, and finding one in GSM', async () => {
    const phone = await server.phone();
    await phone.world({ cellular: { registration: 'noService' } });
    expect(await told(phone)).toEqual([
      'networkRegistrationChange wcdma noService',
      'bearerAvailabilityChange wcdma false',
      'bearerAvailabilityChange wcdmaCsd false',
      'packetDataUnavailable gprs',
      'packetDataUnavailable wcdma',
      'networkStatusChange wcdma unattached',
      'iapAvailabilityChange all 1',
    ]);
    expect(await attribute(phone, 'all', 'mobilePhoneNetworkMode')).toBe('unknown');

    await phone.world({ cellular: { registration: 'roaming', mode: 'gsm' } });
    expect(await told(phone)).toEqual([
      'networkRegistrationChange gsm roaming',
      'bearerChange gprs gprs',
      'bearerAvailabilityChange gprs true',
      'bearerAvailabilityChange csd true',
      'packetDataAvailable gprs',
      'packetDataUnavailable wcdma',
      'networkStatusChange gprs attached',
      'iapAvailabilityChange all 1,2',
    ]);
  });

  test('signal and availability reach only clients that switched them on, as the tester has', async () => {
    const phone = await server.phone();
    const [deaf, listening] = [await phone.app(), await phone.app()];
    await setAttribute(listening, 'all', 'signalStrengthThreshold', 1);
    await setAttribute(listening, 77, 'bearerAvailabilityThreshold', 5);
    await phone.world({
      cellular: { signalStrength: 95 },
      lan: { pluggedIn: true },
      wlanTransmitPower: 20,
    });
    await phone.world({ wlans: [{ ssid: 'Handset', signalStrength: 80 }] });

    expect(await told(deaf)).toEqual(['transmitPowerChange wlan 20']);
    expect(await told(listening)).toEqual([
      'signalStrengthChange wcdma 95',
      'transmitPowerChange wlan 20',
      'bearerAvailabilityChange lan true',
    ]);
    expect((await phone.events('types=signalStrengthChange')).map(({ appId }) => appId)).toEqual([
      undefined,
      listening.appId,
    ]);
  });

  test('a change of cell is told the old way or by groups, as each client chose', async () => {
    const phone = await server.phone();
    const [older, newer] = [await phone.app(), await phone.app()];
    const types = 'bearerChange,bearerInfoChange,bearerGroupChange';
    await setAttribute(newer, 'all', 'bearerGroupThreshold', 1);
    await connect(phone, PACKET);
    await connect(phone, WLAN);
    for (const cellular of [{ hspa: 'hsdpa' }, { mode: 'gsm' }, { edge: true }]) {
      await phone.world({ cellular });
    }

    expect(await told(older, types)).toEqual([
      'bearerChange gprs gprs',
      'bearerChange gprs edgeGprs',
    ]);
    expect(await told(newer, types)).toEqual([
      'bearerInfoChange all hsdpa',
      'bearerInfoChange 1 hsdpa',
      'bearerGroupChange 1 true cellular,cellularPacket,3g,3gPacket,hspa',
      'bearerInfoChange all gprs',
      'bearerInfoChange 1 gprs',
      'bearerGroupChange 1 true cellular,cellularPacket,2g,2gPacket',
      'bearerInfoChange all edgeGprs',
      'bearerInfoChange 1 edgeGprs',
    ]);
  });

  test("a reboot forgets every client's settings", async () => {
    const phone = await server.phone();
    const app = await phone.app();
    await setAttribute(app, 'all', 'signalStrengthThreshold', 1);
    await setAttribute(phone, 'all', 'signalStrengthThreshold', 0);
    await phone.post('reboot');
    expect([await attribute(app, 'all', 154), await attribute(phone, 'all', 154)]).toEqual([0, 1]);
  });
});

describe('data thresholds', () => {
  test.each([
    [{ mode: 'gsm' }, 'packetData', 20_480],
    [{ mode: 'gsm', edge: true }, 'packetData', 20_480],
    [{ hspa: 'hsxpa' }, 'packetData', 51_200],
    [{}, 'lan', 102_400],
    [{}, 'csd', 4096],
  ])('with %j on %s are raised to %i', async (cellular, bearerType, least) => {
    const phone = await server.phone();
    await phone.world({ cellular, lan: { pluggedIn: true } });
    await connect(phone, await addMethod(phone, bearerType));

    expect(await attribute(phone, 1, 'uplinkDataThreshold')).toBe(0);
    expect(await setAttribute(phone, 1, 'uplinkDataThreshold', 1)).toBe(least);
    expect(await setAttribute(phone, 1, 'uplinkDataThreshold', 0)).toBe(0);
  });

  test('the smallest applies for all who set one, from when monitoring began, once per transfer', async () => {
    const phone = await server.phone();
    const [keen, lax, deaf] = [await phone.app(), await phone.app(), await phone.app()];
    const types = 'downlinkDataThreshold,uplinkDataThreshold';
    const receive = (downlinkBytes) =>
      phone.post('connections/1/traffic', { downlinkBytes, uplinkBytes: 100_000 });
    await connect(phone, PACKET);
    await receive(500_000);
    await setAttribute(keen, 1, 'downlinkDataThreshold', 60_000);
    await setAttribute(lax, 1, 'downlinkDataThreshold', 900_000);
    await setAttribute(lax, 1, 'uplinkDataThreshold', 400_000);
    for (const bytes of [59_999, 1, 300_000, 59_999]) {
      await receive(bytes);
    }

    const expected = ['downlinkDataThreshold 1 560000', 'downlinkDataThreshold 1 860000'];
    expect(await told(keen, types)).toEqual(expected);
    expect(await told(lax, types)).toEqual([...expected, 'uplinkDataThreshold 1 500000']);
    expect(await told(deaf, types)).toEqual([]);
    expect(await attribute(lax, 1, 'downlinkDataThreshold')).toBe(900_000);
  });
});

describe('activity', () => {
  const send = (phone) => phone.post('connections/1/traffic', { uplinkBytes: 1 });

  test('is judged at the end of each of the smallest periods, and only changes are told', async () => {
    const phone = await server.phone();
    const app = await phone.app();
    await connect(phone, WLAN);
    await setAttribute(app, 1, 'activityTimeThreshold', 60);
    expect(await setAttribute(phone, 1, 'activityTimeThreshold', 2)).toBe(5);

    await phone.advance(102);
    await send(phone);
    expect(await attribute(app, 1, 'connectionActive')).toBe(false);
    await phone.advance(4);
    await send(phone);
    expect(await attribute(app, 1, 'connectionActive')).toBe(true);
    await phone.advance(10 * 365 * 86_400);

    expect(await app.events('types=connectionActivityChange')).toMatchObject([
      { time: '2027-01-04T09:01:45Z', data: { active: true } },
      { time: '2027-01-04T09:01:55Z', data: { active: false } },
    ]);
  });

  test.each([
    ['data passes', send, { result: 'KErrNone', value: true }],
    ['none does', () => {}, { result: 'KErrNone', value: false }],
    ['it closes', (phone) => phone.delete('connections/1'), { result: 'KErrDisconnected' }],
    [
      'it is cancelled',
      (phone) => phone.post('connmon-requests/cancel', { kind: 'boolAttribute' }),
      { result: 'KErrCancel' },
    ],
  ])('that nobody monitors is watched for a second, in which %s', async (_name, act, outcome) => {
    const phone = await server.phone();
    await connect(phone, WLAN);
    await send(phone);
    expect(await phone.get('connmon/1/connectionActive')).toEqual({
      requestId: 1,
      state: 'pending',
    });

    const waiting = phone.get('connmon-requests/1?wait=60');
    await act(phone);
    await phone.advance(1);
    expect(await waiting).toEqual({ requestId: 1, state: 'done', ...outcome });
  });
});

describe('attributes', () => {
  /** Connection 1 is packet data, 2 WLAN, 3 dial-up and 4 LAN. */
  async function connectedEveryWay() {
    const phone = await server.phone();
    await phone.world({
      lan: { pluggedIn: true },
      wlans: [{ ssid: 'Handset', security: 'wpa2Psk', signalStrength: 42 }],
    });
    await phone.patch(`connection-methods/${PACKET}`, {
      attributes: { pdpType: 'ipv6', apName: 'a'.repeat(70) },
    });
    for (const id of [
      PACKET,
      WLAN,
      await addMethod(phone, 'csd', undefined, { defaultTelNum: '555' }),
      await addMethod(phone, 'lan'),
    ]) {
      await connect(phone, id);
    }
    return phone;
  }

  test('have their values, by name or by number', async () => {
    const phone = await connectedEveryWay();
    await phone.world({ cellular: { hspa: 'hsupa' } });
    const network = {
      ssid: 'Handset',
      bssid: '02:00:00:00:00:01',
      mode: 'secureInfra',
      signalStrength: 42,
      security: 'wpaPsk',
    };
    const expected = {
      '1/bearer': 'wcdma',
      '1/bearerInfo': 'hsupa',
      '3/bearer': 'wcdmaCsd',
      'gprs/bearer': 'gprs',
      '2000000/1': 'gprs',
      '2/networkStatus': 'notAvailable',
      'wcdma/networkStatus': 'active',
      '1/connectionStatus': 'linkLayerOpen',
      '1/protocolType': 'ipv6',
      '2/protocolType': 'unknown',
      '2/networkRegistration': 'notAvailable',
      'gsm/networkRegistration': 'homeNetwork',
      '3/signalStrength': 70,
      '2/signalStrength': 42,
      'wlan/signalStrength': 42,
      '2/networkMode': 'secureInfra',
      '2/securityMode': 'wpaPsk',
      '2/transmitPower': 100,
      '2/networkName': 'Handset',
      '2/wlanCurrentNetwork': network,
      '2/downlinkData': 0,
      '2/iapId': WLAN,
      '2/iapName': 'WLAN',
      '999/mobilePhoneNetworkMode': 'wcdma',
      '4/bearerAvailability': true,
      'csd/bearerAvailability': false,
      'wlan/bearerAvailability': true,
      '1/accessPointName': 'a'.repeat(64),
      '3/telNumber': '555',
      '1/startTime': START,
      '2/bearerGroupInfo': {
        internal: true,
        bearerGroups: ['nonCellular', 'lanBased', 'wlan'],
        bearerGroups2: [],
      },
      '3/bearerGroupInfo': {
        internal: true,
        bearerGroups: ['cellular', 'circuitSwitched', '3g'],
        bearerGroups2: [],
      },
      '4/bearerGroupInfo': {
        internal: true,
        bearerGroups: ['nonCellular', 'lanBased', 'wired'],
        bearerGroups2: [],
      },
      'all/iapAvailability': [1, 2, 3, 4],
      'gprs/iapAvailability': [PACKET],
      'wcdma/iapAvailability': [PACKET],
      'virtualVpn/iapAvailability': [],
      'all/snapsAvailability': [INTERNET],
    };
    for (const [path, value] of Object.entries(expected)) {
      expect((await phone.get(`connmon/${path}`)).value, path).toEqual(value);
    }
  });

  test('are refused for ids and bearers that do not have them', async () => {
    const phone = await connectedEveryWay();
    const refusals = {
      KErrNotFound: ['9/bearer', '2/accessPointName', '1/telNumber'],
      KErrArgument: [
        'wcdma/bearer',
        'moon/bearer',
        '1/colour',
        '1/11',
        '1/wlanSsid',
        '9/wlanSsid',
        'gprs/networkNames',
        'gsm/iapAvailability',
        '1/iapAvailability',
      ],
      KErrNotSupported: [
        '1/networkName',
        '1/transmitPower',
        '4/signalStrength',
        'lan/signalStrength',
        '1/connectionStop',
      ],
    };
    for (const [code, paths] of Object.entries(refusals)) {
      for (const path of paths) {
        await phone.refuses(code, 'GET', `connmon/${path}`);
      }
    }
    await phone.refuses('KErrNotSupported', 'PUT', 'connmon/1/uplinkData', { value: 0 });
    await phone.refuses('KErrArgument', 'PUT', 'connmon/1/uplinkDataThreshold', { value: -1 });
    await phone.refuses('KErrArgument', 'PUT', 'connmon/1/connectionStop', { value: 1 });
    await phone.refuses('KErrTooBig', 'PUT', 'connmon/wlan/wlanSsid', { value: 'x'.repeat(33) });
  });

  test('list destinations up to a cap, or as many as a buffer holds', async () => {
    const phone = await server.phone();
    for (let count = 0; count < 29; count++) {
      await phone.post(`destinations/${await addDestination(phone, `D${count}`)}/methods`, {
        destinationId: INTERNET,
      });
    }
    const sizes = async (path) => {
      const { value, total } = await phone.get(`connmon/all/${path}`);
      return [value.length, total];
    };

    expect((await phone.heard()).at(-1)).toMatchObject({
      event: 'snapsAvailabilityChange',
      total: 30,
      ids: { length: 25 },
    });
    expect(await sizes('snapsAvailability')).toEqual([25, 30]);
    expect(await sizes('availableSnapsIds?bufferSize=62')).toEqual([30, 30]);
    expect(await sizes('availableSnapsIds?bufferSize=61')).toEqual([29, 30]);
    expect(await sizes('availableSnapsIds?bufferSize=2')).toEqual([0, 30]);
    await phone.refuses('KErrArgument', 'GET', 'connmon/all/availableSnapsIds?bufferSize=1');
  });
});
