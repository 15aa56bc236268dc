// Every attribute of the Connection Monitor: which ids it answers for, and how.
import { connectionStore } from '../../db/connectivity.js';
import { requireCapability } from '../../domain/apps.js';
import { type ErrorCode, fieldError, HandsetError } from '../../domain/common/errors.js';
import type { BearerId, MethodType } from '../../domain/connectivity/bearers.js';
import { networkOf } from '../../domain/connectivity/connection-view.js';
import type {
  Connection,
  ConnectionRow,
  Threshold,
} from '../../domain/connectivity/connections.js';
import {
  accessPointOf,
  isBearerAvailable,
  isPacketDataAvailable,
  packetStatus,
  registrationOf,
} from '../../domain/connectivity/coverage.js';
import { MOST_LISTED_IDS } from '../../domain/connectivity/events.js';
import { type Client, fit, type Limits, type Reading } from '../../domain/connectivity/monitor.js';
import type { World } from '../../domain/world/schema.js';
import type { Phone } from '../engine/phone.js';
import { callingClient, callingClientId, changeCallingClient } from './clients.js';
import { connectionRow, describeConnection, stopConnections } from './connections.js';
import { watchForActivity } from './requests.js';
import { isWlanAvailable, requestScan } from './scans.js';
import { believedAvailability, loadSettings } from './state.js';
import { setThreshold, thresholdInForce, thresholdOf } from './traffic.js';

export interface Question {
  phone: Phone;
  world: World;
  name: string;
  query: Limits & { index?: number };
}

export interface Attribute {
  /** Its Symbian number, which gives its type: under 200 a number, then boolean, then text. */
  number?: number;
  /** Set if reading it can change state, as a scan does. */
  isCommand?: true;
  /** `wlan` takes that bearer id or a WLAN connection, and `any` ignores the id. */
  ids?: BearerId[] | 'wlan' | 'any';
  read?(question: Question, bearerId: BearerId): Reading;
  write?(question: Question, value: unknown): void;
  readConnection?(question: Question, row: ConnectionRow): Reading;
  writeConnection?(question: Question, row: ConnectionRow, value: unknown): void;
}

const PACKET: BearerId[] = ['gprs', 'wcdma', 'lte', 'nr'];
const CELL: BearerId[] = [...PACKET, 'csd', 'gsm', 'wcdmaCsd'];

/** The methods that each bearer id stands for. */
const METHOD_TYPES: Partial<Record<BearerId, MethodType[]>> = {
  gprs: ['packetData'],
  wcdma: ['packetData'],
  lte: ['packetData'],
  nr: ['packetData'],
  csd: ['csd', 'hscsd'],
  wcdmaCsd: ['csd', 'hscsd'],
  wlan: ['wlan'],
  lan: ['lan'],
  virtualVpn: ['vpn'],
};

/** An attribute that is a field of the connection resource. */
function shown(number: number, ifAbsent: ErrorCode = 'KErrNotSupported'): Attribute {
  return {
    number,
    readConnection({ phone, name }, row) {
      const value = describeConnection(phone, row)[name as keyof Connection];
      if (value === undefined) {
        throw new HandsetError(ifAbsent, `Connection ${row.id} has no "${name}" on its bearer.`);
      }
      return { value };
    },
  };
}

function threshold(number: number, name: Threshold): Attribute {
  return {
    number,
    readConnection: ({ phone }, row) => ({ value: thresholdOf(row, callingClientId(phone), name) }),
    writeConnection: ({ phone }, row, value) =>
      setThreshold(phone, row, callingClientId(phone), name, Number(value)),
  };
}

function setting<Name extends keyof Client>(
  number: number,
  name: Name,
  ids: 'wlan' | 'any',
  accept: (value: unknown) => Client[Name],
): Attribute {
  return {
    number,
    ids,
    read: ({ phone }) => ({ value: callingClient(phone)[name] }),
    write: ({ phone }, value) => changeCallingClient(phone, { [name]: accept(value) }),
  };
}

function scanned(number: number): Attribute {
  return {
    number,
    ids: 'wlan',
    isCommand: true,
    read: ({ phone, name, query }) => requestScan(phone, name, query),
  };
}

function stop(phone: Phone, value: unknown, ids: number[]): void {
  requireCapability(phone.caller, 'NetworkServices', 'Stopping a connection');
  requireCapability(phone.caller, 'NetworkControl', 'Stopping a connection');
  if (value) {
    stopConnections(phone, ids);
  }
}

function liveNetwork({ phone, world }: Question) {
  const link = connectionStore.all(phone).find(({ type }) => type === 'wlan');
  const accessPoint = accessPointOf(world, link?.ssid);
  return accessPoint && networkOf(accessPoint);
}

function availableDestinations({ phone }: Question): number[] {
  return believedAvailability(phone, loadSettings(phone)).destinationIds();
}

export const ATTRIBUTES: Record<string, Attribute> = {
  bearer: {
    ...shown(1),
    ids: ['gprs'],
    read: ({ world }) => ({ value: world.cellular.edge ? 'edgeGprs' : 'gprs' }),
  },
  networkStatus: {
    ...shown(2),
    ids: PACKET,
    read: ({ phone, world }) => ({ value: packetStatus(world, connectionStore.all(phone)) }),
  },
  connectionStatus: shown(3),
  protocolType: shown(4),
  networkRegistration: {
    ...shown(5),
    ids: CELL,
    read: ({ world }) => ({ value: registrationOf(world) }),
  },
  signalStrength: {
    ...shown(6),
    ids: [...CELL, 'wlan', 'lan', 'virtualVpn'],
    isCommand: true,
    read(question, bearerId) {
      if (CELL.includes(bearerId)) {
        return { value: question.world.cellular.signalStrength };
      }
      if (bearerId !== 'wlan') {
        throw new HandsetError('KErrNotSupported', `The bearer ${bearerId} has no signal.`);
      }
      const live = liveNetwork(question);
      return live ? { value: live.signalStrength } : requestScan(question.phone, question.name, {});
    },
  },
  networkMode: shown(7),
  securityMode: shown(8),
  bearerInfo: shown(9),
  wlanScanCacheLifetime: setting(10, 'wlanScanCacheLifetime', 'wlan', (value) =>
    Math.min(60, Math.max(-1, Number(value))),
  ),

  downlinkData: shown(100),
  uplinkData: shown(101),
  iapId: shown(102),
  networkIdentifier: shown(103),
  transmitPower: shown(104),
  mobilePhoneNetworkMode: {
    number: 105,
    ids: 'any',
    read({ world }) {
      const isUnknown = ['unknown', 'noService'].includes(registrationOf(world));
      return { value: isUnknown ? 'unknown' : world.cellular.mode };
    },
  },
  activityTimeThreshold: threshold(150, 'activityTimeThreshold'),
  downlinkDataThreshold: threshold(151, 'downlinkDataThreshold'),
  uplinkDataThreshold: threshold(152, 'uplinkDataThreshold'),
  bearerAvailabilityThreshold: setting(153, 'bearerAvailabilityThreshold', 'any', Number),
  signalStrengthThreshold: setting(154, 'signalStrengthThreshold', 'any', Number),
  bearerGroupThreshold: setting(155, 'bearerGroupThreshold', 'any', Number),
  wlanScanMaxDelay: setting(160, 'wlanScanMaxDelay', 'wlan', (value) =>
    Math.min(1200, Number(value)),
  ),

  connectionActive: {
    number: 200,
    isCommand: true,
    readConnection({ phone }, row) {
      if (row.methodId === undefined) {
        throw new HandsetError(
          'KErrNotSupported',
          'An external connection cannot be watched for activity.',
        );
      }
      if (row.stage !== 'linkLayerOpen') {
        return { value: false };
      }
      const isMonitored = thresholdInForce(row, 'activityTimeThreshold') > 0;
      return isMonitored ? { value: row.activity.isActive } : watchForActivity(phone, row);
    },
  },
  bearerAvailability: {
    number: 201,
    ids: [...PACKET, 'csd', 'wcdmaCsd', 'wlan', 'lan'],
    read: ({ phone, world }, bearerId) => ({
      value: bearerId === 'wlan' ? isWlanAvailable(phone) : isBearerAvailable(world, bearerId),
    }),
    // A connection closes as soon as its bearer goes, so a live one's bearer is there.
    readConnection: () => ({ value: true }),
  },
  packetDataAvailability: {
    number: 202,
    ids: PACKET,
    read: ({ world }, bearerId) => ({ value: isPacketDataAvailable(world, bearerId) }),
  },
  connectionStop: {
    number: 250,
    writeConnection: ({ phone }, row, value) => stop(phone, value, [row.id]),
  },
  connectionStopAll: {
    number: 251,
    ids: 'any',
    write({ phone }, value) {
      const ids = connectionStore.all(phone).map(({ id }) => id);
      stop(phone, value, ids);
    },
  },

  iapName: shown(300),
  accessPointName: shown(301, 'KErrNotFound'),
  telNumber: shown(302, 'KErrNotFound'),
  networkName: shown(303),
  wlanSsid: setting(304, 'wlanSsid', 'wlan', (value) => {
    if (String(value).length > 32) {
      throw fieldError('KErrTooBig', 'value', 'An SSID has at most 32 characters.');
    }
    return String(value);
  }),

  startTime: shown(400),
  clientInfo: shown(401),
  networkNames: scanned(402),
  iapAvailability: {
    number: 403,
    ids: ['all', ...PACKET, 'csd', 'wcdmaCsd', 'wlan', 'lan', 'virtualVpn'],
    read({ phone }, bearerId) {
      const settings = loadSettings(phone);
      const ids = believedAvailability(phone, settings)
        .methodIds()
        .filter((id) => METHOD_TYPES[bearerId]?.includes(settings.method(id).bearerType) ?? true);
      return { value: ids.slice(0, MOST_LISTED_IDS) };
    },
  },
  snapsAvailability: {
    number: 405,
    ids: 'any',
    read: (question) =>
      fit(availableDestinations(question), { maxCount: MOST_LISTED_IDS }, () => 0),
  },
  availableSnapsIds: {
    number: 406,
    ids: 'any',
    read: (question) => fit(availableDestinations(question), question.query, () => 2),
  },
  wlanNetworks: scanned(407),
  bearerGroupInfo: shown(408),
  wlanSsidNetworks: scanned(409),
  wlanCurrentNetwork: {
    number: 410,
    ids: 'wlan',
    read(question) {
      const value = liveNetwork(question);
      if (!value) {
        throw new HandsetError('KErrNotFound', 'There is no WLAN connection.');
      }
      return { value };
    },
  },
  wlanProbeRawBuffers: scanned(411),

  connectionCount: {
    ids: 'any',
    isCommand: true,
    read({ phone }) {
      const counted = connectionStore.all(phone).map(({ id }) => id);
      changeCallingClient(phone, { counted });
      return { value: counted.length };
    },
  },
  connectionInfo: {
    ids: 'any',
    read({ phone, query: { index = 0 } }) {
      const id = callingClient(phone).counted[index - 1];
      if (id === undefined) {
        throw fieldError(
          'KErrArgument',
          'index',
          '"index" must be from 1 to the connectionCount last read.',
        );
      }
      return { value: { connectionId: connectionRow(phone, id).id, subConnectionCount: 1 } };
    },
  },
  subConnectionInfo: { ids: 'any' },
};
