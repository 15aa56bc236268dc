// The stored attributes of connection methods: which bearers have them, and what they hold.
import { type TSchema, Type } from 'typebox';
import { type ErrorCode, fieldError, quote } from '../common/errors.js';
import { Dictionary, Enum, keyOf, keysOf, MAX_ID } from '../common/schema.js';
import { suggest } from '../common/validation.js';
import type { MethodType } from './bearers.js';

export type Value = string | number | boolean;
export const Value = Type.Unsafe<Value>({ type: ['string', 'integer', 'boolean'] });
export const Values = Dictionary(Value);

interface Attribute {
  /** The default, which also gives the type. */
  initial: Value;
  /** All bearers have it when this is absent. */
  bearers?: MethodType[];
  isSecret?: boolean;
  /** The names of an enum, with their Symbian numbers. */
  names?: Record<string, number>;
  highest?: number;
}

const IP: MethodType[] = ['packetData', 'wlan', 'lan'];
const PACKET: MethodType[] = ['packetData'];
const WLAN: MethodType[] = ['wlan'];
const VPN: MethodType[] = ['vpn'];
const DIAL: MethodType[] = ['csd', 'hscsd'];
const NO_ADDRESS = '0.0.0.0';
const LONGEST_TEXT = 1024;

const ATTRIBUTES = new Map<string, Attribute>(
  Object.entries<Attribute>({
    name: { initial: 'Connection Method' },
    namingMethod: { initial: 'unique', names: { nothing: 0, unique: 1, notAccept: 2 } },
    seamlessnessLevel: {
      initial: 'showprogress',
      names: { notRoamedTo: 0, confirmFirst: 1, showprogress: 2, fullySeamless: 3 },
    },
    startPage: { initial: '' },
    hidden: { initial: false },
    protected: { initial: false },
    metaHighlight: { initial: false },
    metaHiddenAgent: { initial: false },
    metaHotSpot: { initial: false },
    proxyUsageEnabled: { initial: false },
    proxyServerName: { initial: '' },
    proxyPortNumber: { initial: 0, highest: 65_535 },
    proxyProtocolName: { initial: '' },
    proxyExceptions: { initial: '' },
    wapIpProxyLoginName: { initial: '', isSecret: true },
    wapIpProxyLoginPass: { initial: '', isSecret: true },

    ipAddress: { initial: NO_ADDRESS, bearers: IP },
    ipGateway: { initial: NO_ADDRESS, bearers: IP },
    ipNameServer1: { initial: NO_ADDRESS, bearers: IP },
    ipNameServer2: { initial: NO_ADDRESS, bearers: IP },
    ipNetmask: { initial: '', bearers: IP },
    ipAddFromServer: { initial: true, bearers: IP },
    ipDnsAddrFromServer: { initial: true, bearers: IP },

    apName: { initial: '', bearers: PACKET },
    ifAuthName: { initial: '', bearers: PACKET, isSecret: true },
    ifAuthPass: { initial: '', bearers: PACKET, isSecret: true },
    outGoing: { initial: true, bearers: PACKET },
    ifPromptForAuth: { initial: false, bearers: PACKET },
    disablePlainTextAuth: { initial: true, bearers: PACKET },
    pdpType: { initial: 'ipv4', bearers: PACKET, names: { ipv4: 0, ipv6: 1 } },

    ssid: { initial: '', bearers: WLAN },
    scanSsid: { initial: false, bearers: WLAN },
    connectionMode: { initial: 'infra', bearers: WLAN, names: { adhoc: 0, infra: 1 } },
    securityMode: {
      initial: 'open',
      bearers: WLAN,
      names: { open: 1, wep: 2, '802_1x': 4, wpa: 8, wpa2: 16, wapi: 32 },
    },
    enableWpaPsk: { initial: false, bearers: WLAN, isSecret: true },
    wpaPreSharedKey: { initial: '', bearers: WLAN, isSecret: true },
    wepKeyIndex: { initial: 0, bearers: WLAN, isSecret: true, highest: 3 },
    wepKey1InHex: { initial: '', bearers: WLAN, isSecret: true },
    wepKey2InHex: { initial: '', bearers: WLAN, isSecret: true },
    wepKey3InHex: { initial: '', bearers: WLAN, isSecret: true },
    wepKey4InHex: { initial: '', bearers: WLAN, isSecret: true },

    servicePolicy: { initial: '', bearers: VPN },
    nextLayerIapId: { initial: 0, bearers: VPN },
    nextLayerSnapId: { initial: 0, bearers: VPN },

    defaultTelNum: { initial: '', bearers: DIAL },
    loginName: { initial: '', bearers: DIAL, isSecret: true },
    loginPassword: { initial: '', bearers: DIAL, isSecret: true },
  }),
);

/** What an attribute does. The phone keeps the others for apps to read, and never acts on them. */
const EFFECTS: Record<string, string> = {
  name: "The monitor's `iapName`, and the name by which an SLP host picks it.",
  namingMethod: 'What happens when its name clashes with that of another method.',
  protected: 'An app needs NetworkControl to change or delete it.',
  proxyUsageEnabled:
    'Whether the browser, and SLP hosts of the type `proxy`, go through its HTTP proxy.',
  proxyServerName: 'The HTTP proxy. Setting it sets `proxyUsageEnabled`.',
  proxyPortNumber: "The proxy's port. 0 means 80, or the port in `proxyServerName`.",
  proxyExceptions: 'The hosts that are reached directly, separated by semicolons.',
  wapIpProxyLoginName: 'Is sent to the proxy, in Basic authentication.',
  wapIpProxyLoginPass: 'Is sent to the proxy, with the login name.',
  ipAddress: 'Only stored, though setting it sets `ipAddFromServer`.',
  apName: "The monitor's `accessPointName`.",
  outGoing: 'If false, the method is not available, and cannot be connected.',
  pdpType: "The monitor's `protocolType`.",
  ssid: 'The WLAN that it joins.',
  scanSsid: 'Whether it may join a hidden WLAN.',
  nextLayerIapId: 'The method that the VPN runs over.',
  nextLayerSnapId: 'The destination that the VPN runs over.',
  defaultTelNum: "The monitor's `telNumber`.",
};

export const READ_ONLY = {
  id: Type.Integer(),
  iapId: Type.Integer(),
  bearerType: Type.String(),
  networkId: Type.Integer(),
  connected: Type.Boolean(),
  isLinked: Type.Boolean({ description: 'Whether a VPN runs over it.' }),
  virtual: Type.Boolean(),
  destination: Type.Boolean(),
};

export function attributeSchemas(): Record<string, TSchema> {
  const schemas: Record<string, TSchema> = {};
  for (const [name, { initial, bearers, isSecret, names }] of ATTRIBUTES) {
    const notes = [
      EFFECTS[name] ?? 'Only stored.',
      bearers && `For ${bearers.join(', ')}.`,
      isSecret && 'Needs ReadDeviceData.',
    ];
    const description = notes.filter(Boolean).join(' ');
    const type = typeof initial === 'number' ? 'integer' : typeof initial;
    const schema = names
      ? Enum(keysOf(names), { description })
      : Type.Unsafe({ type, description });
    schemas[name] = Type.Optional(schema);
  }
  return schemas;
}

export function attributesOf(type: MethodType): string[] {
  const names = [...ATTRIBUTES.keys()];
  return names.filter((name) => ATTRIBUTES.get(name)?.bearers?.includes(type) ?? true);
}

export function isSecret(name: string): boolean {
  return ATTRIBUTES.get(name)?.isSecret ?? false;
}

/** Only what was set is stored. */
export function attributeOf(
  method: { bearerType: MethodType; values: Record<string, Value> },
  name: string,
): Value {
  const isConfirmed = name === 'seamlessnessLevel' && method.bearerType === 'packetData';
  return (
    method.values[name] ?? (isConfirmed ? 'confirmFirst' : (ATTRIBUTES.get(name)?.initial ?? ''))
  );
}

export function attributeError(code: ErrorCode, name: string, detail: string) {
  return fieldError(code, `attributes/${name.slice(0, 100)}`, detail);
}

export function unsupportedAttribute(name: string, valid: string[]) {
  const detail = `This connection method has no attribute ${quote(name)}.${suggest(name, valid)}`;
  return attributeError('KErrNotSupported', name, detail);
}

/** The value to store. A refusal never repeats the value, which may be a secret. */
export function checkValue(type: MethodType, name: string, given: unknown): Value {
  const attribute = ATTRIBUTES.get(name);
  if (Object.hasOwn(READ_ONLY, name)) {
    throw attributeError('KErrNotSupported', name, `"${name}" is read-only.`);
  }
  if (!attribute || !attributesOf(type).includes(name)) {
    throw unsupportedAttribute(name, attributesOf(type));
  }

  const { initial, names, highest = MAX_ID } = attribute;
  if (names && (typeof given === 'string' || Number.isInteger(given))) {
    return checkName(name, names, given);
  }
  if (typeof given !== typeof initial || (typeof given === 'number' && !Number.isInteger(given))) {
    const wanted = typeof initial === 'number' ? 'whole number' : typeof initial;
    throw attributeError('KErrNotSupported', name, `"${name}" must be a ${wanted}.`);
  }
  if (typeof given === 'number' && (given < 0 || given > highest)) {
    throw attributeError('KErrArgument', name, `"${name}" must be from 0 to ${highest}.`);
  }
  if (typeof given === 'string' && given.length > LONGEST_TEXT) {
    throw attributeError('KErrArgument', name, `"${name}" is over ${LONGEST_TEXT} characters.`);
  }
  return given as Value;
}

function checkName(name: string, names: Record<string, number>, given: unknown): string {
  const value = keysOf(names).find((key) => key === given) ?? keyOf(names, given);
  if (value === undefined) {
    throw attributeError(
      'KErrArgument',
      name,
      `"${name}" must be one of: ${keysOf(names).join(', ')}.`,
    );
  }
  if (value === 'notRoamedTo' || value === 'fullySeamless') {
    throw attributeError(
      'KErrNotSupported',
      name,
      `"${name}" takes only confirmFirst and showprogress.`,
    );
  }
  return value;
}

/** The attributes that follow from setting one. */
export function consequencesOf(name: string, value: Value): Record<string, Value> {
  switch (name) {
    case 'proxyServerName':
      return { proxyUsageEnabled: value !== '' };
    case 'ipAddress':
      return { ipAddFromServer: value === '' || value === NO_ADDRESS };
    case 'nextLayerIapId':
      return value === 0 ? {} : { nextLayerSnapId: 0 };
    case 'nextLayerSnapId':
      return value === 0 ? {} : { nextLayerIapId: 0 };
    default:
      return {};
  }
}
