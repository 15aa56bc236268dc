// What the world lets a phone connect to.
import { isRegistered, type Wlan, type World } from '../world/schema.js';
import {
  type BearerId,
  type BearerInfo,
  type BearerType,
  isNewBearer,
  type MethodType,
} from './bearers.js';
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
export function modeId({ cellular: { mode } }: World): BearerId {
  return mode === 'wcdma' || isNewBearer(mode) ? mode : 'gprs';
}

/** A voice call without dual transfer mode holds packet data, unless it is packet data itself. */
export function isHeldByCall({ cellular }: World): boolean {
  return cellular.callActive && !cellular.dualTransferMode && !isNewBearer(cellular.mode);
}

/** For every bearer id but WLAN, whose availability only a scan can tell. */
export function isBearerAvailable(world: World, bearerId: BearerId): boolean {
  if (bearerId === 'lan') {
    return world.lan.pluggedIn && world.power !== 'off';
  }
  const olderMode = bearerId === 'gprs' || bearerId === 'csd' ? 'gsm' : 'wcdma';
  const mode = isNewBearer(bearerId) ? bearerId : olderMode;
  return isRegistered(world) && world.cellular.mode === mode;
}

export function isPacketDataAvailable(world: World, bearerId: BearerId): boolean {
  return isBearerAvailable(world, bearerId) && !isHeldByCall(world);
}

export function bearerInfoOf(type: MethodType, { cellular }: World): BearerInfo {
  const is3g = cellular.mode === 'wcdma';
  switch (type) {
    case 'packetData':
      if (isNewBearer(cellular.mode)) {
        return cellular.mode;
      }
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

export function packetStatus(world: World, connections: readonly ConnectionRow[]): NetworkStatus {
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
      return hasCoverage(world, type);
  }
}

export function hasCoverage(world: World, type: BearerType): boolean {
  if (type === 'wlan') {
    return wlansInRange(world).length > 0;
  }
  const isCarried = type === 'packetData' || !isNewBearer(world.cellular.mode);
  return isCellular(type) && isCarried && isRegistered(world);
}

/** A method that may not make outgoing connections cannot make any here. */
export function isBarred(method: MethodRow): boolean {
  return attributeOf(method, 'outGoing') === false;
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

  /** Whether the default destination has a method that would carry data to the internet now. */
  reachesInternet(): boolean {
    const carrier = this.internetCarrier();
    const isHeld = carrier?.bearerType === 'packetData' && isHeldByCall(this.world);
    return carrier !== undefined && !isHeld && this.world.internet === 'reachable';
  }

  /** The method that a connection to the default destination would run on, under any VPN. */
  internetCarrier(): MethodRow | undefined {
    const { settings } = this;
    return this.lowestOf(settings.internet ? settings.methodsOf(settings.internet) : []);
  }

  private lowestOf(methods: MethodRow[]): MethodRow | undefined {
    const first = methods.find((method) => this.has(method));
    return first && (this.lowestOf(this.settings.layersUnder(first)) ?? first);
  }

  private isAble(method: MethodRow): boolean {
    const { world } = this;
    switch (method.bearerType) {
      case 'packetData':
        return !isBarred(method) && isPacketDataAvailable(world, modeId(world));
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
