import type { Schemas } from '../api.js';

export const BEARERS = {
  wlan: 'WLAN',
  packetData: 'Packet data',
  lan: 'LAN',
  csd: 'Data call',
  hscsd: 'High-speed data call',
};

export const BEARER_NAMES: Record<Schemas['BearerType'], string> = {
  ...BEARERS,
  vpn: 'VPN',
  embeddedDestination: 'Embedded destination',
};

interface MainAttribute {
  name: 'ssid' | 'apName' | 'defaultTelNum';
  label: string;
}

/** The attribute that says where a method of each type leads. */
export const MAIN_ATTRIBUTES: Partial<Record<Schemas['BearerType'], MainAttribute>> = {
  wlan: { name: 'ssid', label: 'Network name (SSID)' },
  packetData: { name: 'apName', label: 'Access point name' },
  csd: { name: 'defaultTelNum', label: 'Dial-up number' },
  hscsd: { name: 'defaultTelNum', label: 'Dial-up number' },
};
