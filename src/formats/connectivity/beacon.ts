import type { Wlan } from '../../domain/world/schema.js';

const BEACON_INTERVAL = 100;
const RATES = [0x82, 0x84, 0x8b, 0x96, 0x0c, 0x12, 0x18, 0x24];

const IEEE = [0x00, 0x0f, 0xac];
const WPA = [0x00, 0x50, 0xf2];
const WAPI = [0x00, 0x14, 0x72];
const TKIP = 2;
const CCMP = 4;
const ONE = [1, 0];

/** An IEEE 802.11 beacon frame of an access point, without its checksum. */
export function encodeBeacon(wlan: Wlan): Buffer {
  const address = Buffer.from(wlan.bssid.replace(/[:-]/g, ''), 'hex');
  const capability = (wlan.mode === 'adHoc' ? 0x2 : 0x1) | (wlan.security === 'open' ? 0 : 0x10);

  const header = Buffer.alloc(36);
  header[0] = 0x80;
  header.fill(0xff, 4, 10);
  address.copy(header, 10);
  address.copy(header, 16);
  header.writeUInt16LE(BEACON_INTERVAL, 32);
  header.writeUInt16LE(capability, 34);

  const elements = [
    element(0, [...Buffer.from(wlan.ssid)]),
    element(1, RATES),
    element(3, [wlan.channel]),
    // An access point sends a traffic indication map, and an ad hoc station its ATIM window.
    wlan.mode === 'adHoc' ? element(6, [0, 0]) : element(5, [0, 1, 0, 0]),
    securityElement(wlan.security),
  ];
  return Buffer.concat([header, Buffer.from(elements.flat())]);
}

function element(id: number, data: number[]): number[] {
  return [id, data.length, ...data];
}

function securityElement(security: Wlan['security']): number[] {
  const keyManagement = security.endsWith('Psk') ? 2 : 1;
  const suites = (oui: number[], cipher: number) => [
    ...[...ONE, ...oui, cipher],
    ...[...ONE, ...oui, cipher],
    ...[...ONE, ...oui, keyManagement],
  ];

  switch (security) {
    case 'wpa':
    case 'wpaPsk':
      return element(221, [...WPA, 1, ...suites(WPA, TKIP)]);
    case 'wpa2':
    case 'wpa2Psk':
      return element(48, [...suites(IEEE, CCMP), 0, 0]);
    case 'wapi':
      return element(68, [...ONE, ...ONE, ...WAPI, 1, ...ONE, ...WAPI, 1, ...WAPI, 1, 0, 0]);
    default:
      return [];
  }
}
