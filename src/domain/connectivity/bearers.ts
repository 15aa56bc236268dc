import { type Static, Type } from 'typebox';
import { HandsetError, quote } from '../common/errors.js';
import { Enum, Int, keyOf, keysOf, optional, Strict } from '../common/schema.js';
import { suggest } from '../common/validation.js';

export const WILDCARD_PRIORITY = 256;

/** The kinds of connection method, with their UIDs and first priorities. */
export const BEARER_TYPES = {
  wlan: { uid: 0x10281bb1, priority: 0 },
  lan: { uid: 0x1020737a, priority: 0 },
  packetData: { uid: 0x10207378, priority: 1 },
  csd: { uid: 0x10281bb7, priority: 2 },
  hscsd: { uid: 0x10281bb8, priority: 2 },
  vpn: { uid: 0x10281bbd, priority: WILDCARD_PRIORITY },
  embeddedDestination: { uid: 0x10207379, priority: WILDCARD_PRIORITY },
};
export const BearerType = Enum(keysOf(BEARER_TYPES), { title: 'BearerType' });
export type BearerType = Static<typeof BearerType>;

export type MethodType = Exclude<BearerType, 'embeddedDestination'>;
export const MethodType = Enum<MethodType>(['packetData', 'wlan', 'lan', 'vpn', 'csd', 'hscsd']);

const priorities = {
  defaultPriority: Int(
    0,
    WILDCARD_PRIORITY,
    'Decides where a method goes when it is added to a destination. Lower comes first.',
  ),
  defaultUiPriority: Int(0, WILDCARD_PRIORITY, 'Only stored.'),
};
export const BearerPriorities = Strict(optional(priorities));
export type BearerPriorities = Static<typeof BearerPriorities>;

export const Bearer = Strict(
  {
    bearerType: BearerType,
    uid: Type.Integer(),
    ...priorities,
    coverage: Type.Boolean(),
    virtual: Type.Boolean(),
    destination: Type.Boolean(),
    bearerHasUi: Type.Boolean(),
    ipv6Supported: Type.Boolean(),
    bearerIcon: Type.String(),
  },
  { title: 'Bearer' },
);
export type Bearer = Static<typeof Bearer>;

export function describeBearer(type: BearerType, set: BearerPriorities, coverage: boolean): Bearer {
  const { uid, priority } = BEARER_TYPES[type];
  return {
    bearerType: type,
    uid,
    defaultPriority: set.defaultPriority ?? priority,
    defaultUiPriority: set.defaultUiPriority ?? priority,
    coverage,
    virtual: type === 'vpn',
    destination: type === 'embeddedDestination',
    bearerHasUi: false,
    ipv6Supported: type === 'wlan' || type === 'lan' || type === 'packetData',
    bearerIcon: `bearer-${type}`,
  };
}

/** What the monitor is asked about, when it is not a connection. */
export const BEARER_IDS = {
  all: 0,
  gprs: 2_000_000,
  wcdma: 2_000_001,
  csd: 2_000_002,
  gsm: 2_000_003,
  wlan: 2_000_004,
  lan: 2_000_005,
  wcdmaCsd: 2_000_006,
  cdma2000: 2_000_007,
  virtualVpn: 2_000_008,
};
/** These came after Symbian, so they have names but no numbers. They carry only packet data. */
export const NEW_BEARERS = ['lte', 'nr'] as const;
const BEARER_NAMES = [...keysOf(BEARER_IDS), ...NEW_BEARERS];

export function isNewBearer(name: string): name is (typeof NEW_BEARERS)[number] {
  return name === 'lte' || name === 'nr';
}

export const BearerId = Enum(BEARER_NAMES, { title: 'BearerId' });
export type BearerId = Static<typeof BearerId>;

/** A connection id, or a bearer id by name or number. */
export function readTarget(text: string): number | BearerId {
  if (/^\d{1,10}$/.test(text)) {
    return keyOf(BEARER_IDS, Number(text)) ?? Number(text);
  }
  const bearerId = BEARER_NAMES.find((name) => name === text);
  if (!bearerId) {
    const detail = `${quote(text)} is no connection id or bearer id.${suggest(text, BEARER_NAMES)}`;
    throw new HandsetError('KErrArgument', detail);
  }
  return bearerId;
}

/** What a connection runs on now, with its group mask. */
const GROUP_MASKS = {
  unknown: 0,
  csd: 0x19,
  wcdma: 0x45,
  lan: 0x1202,
  cdma2000: 0,
  gprs: 0x35,
  hscsd: 0x19,
  edgeGprs: 0x35,
  wlan: 0x602,
  bluetooth: 0x802,
  virtual: 0x2000,
  virtualVpn: 0x2000,
  wcdmaCsd: 0x49,
  hsdpa: 0x1c5,
  hsupa: 0x1c5,
  hsxpa: 0x1c5,
  lte: 0x5,
  nr: 0x5,
};
export const BearerInfo = Enum(keysOf(GROUP_MASKS), { title: 'BearerInfo' });
export type BearerInfo = Static<typeof BearerInfo>;

/** From the lowest bit up. */
const GROUP_BITS = [
  'cellular',
  'nonCellular',
  'cellularPacket',
  'circuitSwitched',
  '2g',
  '2gPacket',
  '3g',
  '3gPacket',
  'hspa',
  'lanBased',
  'wlan',
  'ipOverConnectivityProtocol',
  'wired',
  'virtual',
] as const;

const Groups = Type.Array(Enum(GROUP_BITS));
export const BearerGroupInfo = Strict(
  { internal: Type.Boolean(), bearerGroups: Groups, bearerGroups2: Groups },
  { title: 'BearerGroupInfo' },
);

export function groupsOf(info: BearerInfo) {
  return GROUP_BITS.filter((_name, bit) => GROUP_MASKS[info] & (1 << bit));
}

/** The bearer of a connection for which the phone is a modem, by what it runs on. */
const EXTERNAL_BEARERS = {
  csd: 'externalCsd',
  wcdma: 'externalWcdma',
  lan: 'externalLan',
  cdma2000: 'externalCdma2000',
  gprs: 'externalGprs',
  hscsd: 'externalHscsd',
  edgeGprs: 'externalEdgeGprs',
  wlan: 'externalWlan',
  bluetooth: 'externalBluetooth',
  wcdmaCsd: 'externalWcdmaCsd',
  lte: 'externalLte',
  nr: 'externalNr',
} as const;

const HSPA: BearerInfo[] = ['hsdpa', 'hsupa', 'hsxpa'];

export const ConnectionBearer = Enum<string>(
  [
    ...keysOf(GROUP_MASKS).filter((info) => !HSPA.includes(info)),
    ...Object.values(EXTERNAL_BEARERS),
  ],
  { title: 'ConnectionBearer' },
);

/** The older and coarser name of a bearer, which knows no HSPA. */
export function bearerOf(info: BearerInfo, isExternal = false): string {
  const bearer = HSPA.includes(info) ? 'wcdma' : info;
  const external: Partial<Record<BearerInfo, string>> = isExternal ? EXTERNAL_BEARERS : {};
  return external[bearer] ?? bearer;
}

/** A data threshold is raised to this many bytes. */
export function leastDataThreshold(info: BearerInfo): number {
  const least: Record<string, number> = {
    gprs: 20_480,
    edgeGprs: 20_480,
    wcdma: 51_200,
    lte: 102_400,
    nr: 102_400,
    wlan: 102_400,
    lan: 102_400,
  };
  return least[bearerOf(info)] ?? 4096;
}
