import type { Wlan, World } from '../world/schema.js';
import { bearerOf, groupsOf } from './bearers.js';
import type { Connection, ConnectionRow, NetworkStatus } from './connections.js';
import {
  accessPointOf,
  bearerInfoOf,
  isCellular,
  packetStatus,
  registrationOf,
} from './coverage.js';
import { attributeOf } from './method-attributes.js';
import type { MethodRow } from './settings-schema.js';

const LONGEST_TEXT = 64;
const MOST_CLIENT_UIDS = 10;

/** The monitor knows no WPA2 or WAPI. */
const REPORTED_SECURITY = { wpa2: 'wpa', wpa2Psk: 'wpaPsk', wapi: '802d1x' } as const;

/** An access point as the monitor reports it. */
export function networkOf({ ssid, bssid, mode, signalStrength, security }: Wlan) {
  const isNewer = security === 'wpa2' || security === 'wpa2Psk' || security === 'wapi';
  return {
    ssid,
    bssid,
    mode: mode === 'infraStructure' && security !== 'open' ? ('secureInfra' as const) : mode,
    signalStrength,
    security: isNewer ? REPORTED_SECURITY[security] : security,
  };
}

export function groupInfoOf(row: ConnectionRow, world: World): Connection['bearerGroupInfo'] {
  const bearerGroups = groupsOf(bearerInfoOf(row.type, world));
  return { internal: row.methodId !== undefined, bearerGroups, bearerGroups2: [] };
}

export function presentConnection(
  row: ConnectionRow,
  method: MethodRow | undefined,
  world: World,
): Connection {
  const { id, type, methodId, destinationId, startTime, downlinkData, uplinkData } = row;
  const bearerInfo = bearerInfoOf(type, world);
  const isPacket = type === 'packetData';
  const networkStatus: NetworkStatus = isPacket ? packetStatus(world, [row]) : 'notAvailable';
  const packetProtocol = method && attributeOf(method, 'pdpType') === 'ipv6' ? 'ipv6' : 'ipv4';

  return {
    id,
    methodId,
    destinationId,
    bearer: bearerOf(bearerInfo, !method),
    bearerInfo,
    bearerGroupInfo: groupInfoOf(row, world),
    connectionStatus: row.stage,
    networkStatus,
    networkRegistration: isCellular(type) ? registrationOf(world) : 'notAvailable',
    protocolType: isPacket ? packetProtocol : 'unknown',
    startTime,
    downlinkData,
    uplinkData,
    ...(isCellular(type) && { signalStrength: world.cellular.signalStrength }),
    ...(method && methodAttributes(row, method)),
    ...wlanAttributes(row, world),
  };
}

function methodAttributes({ type, users }: ConnectionRow, method: MethodRow): Partial<Connection> {
  const textOf = (name: string) => String(attributeOf(method, name)).slice(0, LONGEST_TEXT);
  return {
    iapId: method.id,
    iapName: textOf('name'),
    networkIdentifier: method.id,
    clientInfo: [...new Set(users.map(({ uid }) => uid))].slice(0, MOST_CLIENT_UIDS),
    accessPointName: type === 'packetData' ? textOf('apName') : undefined,
    telNumber: type === 'csd' || type === 'hscsd' ? textOf('defaultTelNum') : undefined,
  };
}

function wlanAttributes({ ssid }: ConnectionRow, world: World): Partial<Connection> {
  const accessPoint = accessPointOf(world, ssid);
  if (!accessPoint) {
    return {};
  }
  const { mode, security, signalStrength } = networkOf(accessPoint);
  return {
    signalStrength,
    networkName: ssid,
    networkMode: mode,
    securityMode: security,
    transmitPower: world.wlanTransmitPower,
  };
}
