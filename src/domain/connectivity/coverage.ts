// What the world lets a phone connect to.
import { isRegistered, type Wlan, type World } from '../world/schema.js';
import type { BearerId, BearerInfo, BearerType, MethodType } from './bearers.js';
import type { ConnectionRow, NetworkStatus } from './connections.js';
import { attributeOf } from './method-attributes.js';
import type { Settings } from './settings.js';
import type { MethodRow } from './settings-schema.js';

export function isCellular(type: BearerType): boolean {
  return type === 'packetData' || type === 'csd' || type === 'hscsd';
}

export function registrationOf({ power, cellular }: World): World['cellular']['registration'] {
  return power === 'on' ? cellular.registration : 'noService';
}

/** The bearer id that cellular events carry. */
export function modeId({ cellular }: World): BearerId {
  return cellular.mode === 'wcdma' ? 'wcdma' : 'gprs';
}

/** A voice call without dual transfer mode holds packet data. */
export function isHeldByCall({ cellular }: World): boolean {
  return cellular.callActive && !cellular.dualTransferMode;
}

/** For every bearer id but WLAN, whose availability only a scan can tell. */
export function isBearerAvailable(world: World, bearerId: BearerId): boolean {
  if (bearerId === 'lan') {
    return world.lan.pluggedIn && world.power !== 'off';
  }
  const mode = bearerId === 'gprs' || bearerId === 'csd' ? 'gsm' : 'wcdma';
  return isRegistered(world) && world.cellular.mode === mode;
}

export function isPacketDataAvailable(world: World, bearerId: BearerId): boolean {
  return isBearerAvailable(world, bearerId) && !isHeldByCall(world);
}

export function bearerInfoOf(type: MethodType, { cellular }: World): BearerInfo {
  const is3g = cellular.mode === 'wcdma';
  switch (type) {
    case 'packetData':
      if (is3g) {
        return cellular.hspa === 'none' ? 'wcdma' : cellular.hspa;
      }
      return cellular.edge ? 'edgeGprs' : 'gprs';
    case 'csd':
    case 'hscsd':
      return is3g ? 'wcdmaCsd' : type;
    case 'vpn':
      return 'virtualVpn';
    default:
      return type;
  }
}

export function packetStatus(world: World, connections: ConnectionRow[]): NetworkStatus {
  if (connections.some(({ type }) => type === 'packetData')) {
    return isHeldByCall(world) ? 'suspended' : 'active';
  }
  return isRegistered(world) ? 'attached' : 'unattached';
}

/** The access points that the radio can hear now, strongest first. */
export function wlansInRange({ power, wlans }: World): Wlan[] {
  const byStrength = (a: Wlan, b: Wlan) =>
    a.signalStrength - b.signalStrength || (a.bssid < b.bssid ? -1 : 1);
  return power === 'on' ? wlans.toSorted(byStrength) : [];
}

export function accessPointOf(world: World, ssid: string | undefined): Wlan | undefined {
  return wlansInRange(world).find((wlan) => wlan.ssid === ssid);
}

/** Whether a link of this kind can stay up. A VPN's depends on the connection under it. */
export function hasBearer(
  world: World,
  { type, ssid }: Pick<ConnectionRow, 'type' | 'ssid'>,
): boolean {
  switch (type) {
    case 'packetData':
      return isBearerAvailable(world, modeId(world));
    case 'wlan':
      return accessPointOf(world, ssid) !== undefined;
    case 'lan':
      return isBearerAvailable(world, 'lan');
    case 'vpn':
      return true;
    default:
      return isRegistered(world);
  }
}

export function hasCoverage(world: World, type: BearerType): boolean {
  return type === 'wlan' ? wlansInRange(world).length > 0 : isCellular(type) && isRegistered(world);
}

/** Which methods are connected or could connect, going by the networks of one scan. */
export class Availability {
  private readonly known = new Map<MethodRow, boolean>();

  constructor(
    private readonly settings: Settings,
    private readonly world: World,
    private readonly scanned: Wlan[],
  ) {}

  has(method: MethodRow): boolean {
    const isAvailable =
      this.known.get(method) ?? (this.settings.inUse.has(method.id) || this.isAble(method));
    this.known.set(method, isAvailable);
    return isAvailable;
  }

  methodIds(): number[] {
    const ids = this.settings.methods.filter((method) => this.has(method)).map(({ id }) => id);
    return ids.sort((a, b) => a - b);
  }

  destinationIds(): number[] {
    const ids = this.settings.destinations
      .filter((destination) =>
        this.settings.methodsOf(destination).some((method) => this.has(method)),
      )
      .map(({ id }) => id);
    return ids.sort((a, b) => a - b);
  }

  private isAble(method: MethodRow): boolean {
    const { world } = this;
    switch (method.bearerType) {
      case 'packetData':
        return isPacketDataAvailable(world, modeId(world));
      case 'vpn':
        return this.settings.layersUnder(method).some((layer) => this.has(layer));
      case 'wlan': {
        const isFound = ({ ssid, hidden }: Wlan) =>
          ssid === attributeOf(method, 'ssid') && (!hidden || attributeOf(method, 'scanSsid'));
        return world.power === 'on' && this.scanned.some(isFound);
      }
      default:
        return hasBearer(world, { type: method.bearerType });
    }
  }
}
