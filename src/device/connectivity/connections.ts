// Opening, sharing and closing connections, for callers and for the phone's own services.
import { connectionStore, methodStore } from '../../db/connectivity.js';
import { checkRoom, HandsetError } from '../../domain/common/errors.js';
import { formatTime } from '../../domain/common/time.js';
import { bearerOf, isNewBearer } from '../../domain/connectivity/bearers.js';
import { presentConnection } from '../../domain/connectivity/connection-view.js';
import {
  CLOSING_STAGES,
  type Connection,
  type ConnectionRow,
  type NewConnection,
  openingStages,
  type Stage,
  type User,
} from '../../domain/connectivity/connections.js';
import {
  type Availability,
  bearerInfoOf,
  hasBearer,
  isBarred,
  isHeldByCall,
} from '../../domain/connectivity/coverage.js';
import { monitorEvents as events } from '../../domain/connectivity/events.js';
import { attributeOf } from '../../domain/connectivity/method-attributes.js';
import type { Settings } from '../../domain/connectivity/settings.js';
import type { MethodRow } from '../../domain/connectivity/settings-schema.js';
import { isRegistered, type World } from '../../domain/world/schema.js';
import type { Phone } from '../engine/phone.js';
import { getWorld } from '../world/service.js';
import { announceState, announceToAll } from './announcements.js';
import { tellAll } from './clients.js';
import { endRequests } from './requests.js';
import { actualAvailability, peekSettings } from './state.js';
import { activityTimer } from './traffic.js';

const LAST_ID = 1_000_000;
/** Room for every method, and for some external connections. */
export const MAX_CONNECTIONS = 300;
/** The phone's own VPN client, as the user of the connection under a VPN. */
const VPN_UID = 0x10281bbd;

export function connectionRow(phone: Phone, id: number): ConnectionRow {
  const row = connectionStore.get(phone, id);
  if (!row) {
    throw new HandsetError('KErrNotFound', `There is no connection ${id}. It may have closed.`);
  }
  return row;
}

export function describeConnection(phone: Phone, row: ConnectionRow): Connection {
  const method = row.methodId === undefined ? undefined : methodStore.get(phone, row.methodId);
  return presentConnection(row, method, getWorld(phone));
}

export function holderOfApp(appId: number | undefined): string {
  return appId === undefined ? 'tester' : `app ${appId}`;
}

/** Joins the connection of a method, or of a destination's first available one, opening it if need be. */
export function joinConnection(
  phone: Phone,
  target: { destinationId?: number; methodId?: number },
  user: User,
): ConnectionRow {
  const settings = peekSettings(phone);
  const availability = actualAvailability(phone, settings);
  const { methodId } = target;
  const destinationId =
    target.destinationId ?? (methodId === undefined ? settings.defaultDestination().id : undefined);
  const candidates =
    methodId === undefined
      ? settings.methodsOf(settings.destination(destinationId ?? 0))
      : [settings.method(methodId)];

  const method = candidates.find((candidate) => availability.has(candidate));
  if (!method) {
    const reasons = candidates.map((candidate) => {
      const reason = isBarred(candidate)
        ? 'its outGoing is false'
        : obstacle(getWorld(phone), candidate);
      return `method ${candidate.id}: ${reason}`;
    });
    const detail = `No connection method is available (${reasons.slice(0, 5).join('; ') || 'there is none'}).`;
    throw new HandsetError('KErrNotReady', detail);
  }

  const row = join(phone, { settings, availability }, method, user, destinationId);
  announceState(phone);
  return row;
}

function obstacle(world: World, method: Pick<MethodRow, 'bearerType'>): string {
  if (world.power === 'off' || (world.power === 'offline' && method.bearerType !== 'lan')) {
    return `the phone is ${world.power}`;
  }
  switch (method.bearerType) {
    case 'wlan':
      return 'its WLAN is out of range, or was not in the latest scan';
    case 'lan':
      return 'the LAN is not plugged in';
    case 'vpn':
      return 'its next layer is not available';
    default:
      if (isRegistered(world) && isNewBearer(world.cellular.mode)) {
        return `${world.cellular.mode} carries only packet data`;
      }
      return isRegistered(world) && isHeldByCall(world)
        ? 'a voice call holds packet data'
        : 'no cellular coverage';
  }
}

function join(
  phone: Phone,
  known: { settings: Settings; availability: Availability },
  method: MethodRow,
  user: User,
  destinationId?: number,
): ConnectionRow {
  const existing = connectionStore.all(phone).find((row) => row.methodId === method.id);
  if (existing) {
    existing.users = [...existing.users.filter(({ holder }) => holder !== user.holder), user];
    connectionStore.put(phone, existing);
    return existing;
  }

  const layer = known.settings
    .layersUnder(method)
    .find((candidate) => known.availability.has(candidate));
  const carrier = layer && join(phone, known, layer, { holder: `vpn ${method.id}`, uid: VPN_UID });
  const ssid = method.bearerType === 'wlan' ? String(attributeOf(method, 'ssid')) : undefined;
  return open(
    phone,
    { type: method.bearerType, methodId: method.id, destinationId, carrierId: carrier?.id, ssid },
    user,
  );
}

export function openExternal(
  phone: Phone,
  type: NonNullable<NewConnection['external']>,
  user: User,
): ConnectionRow {
  const world = getWorld(phone);
  if (!hasBearer(world, { type }) || (type === 'packetData' && isHeldByCall(world))) {
    throw new HandsetError(
      'KErrNotReady',
      `The modem cannot connect: ${obstacle(world, { bearerType: type })}.`,
    );
  }
  const row = open(phone, { type }, user);
  announceState(phone);
  return row;
}

function open(
  phone: Phone,
  link: Pick<ConnectionRow, 'type' | 'methodId' | 'destinationId' | 'carrierId' | 'ssid'>,
  user: User,
): ConnectionRow {
  checkRoom(connectionStore.count(phone), MAX_CONNECTIONS, 'connections');
  const row: ConnectionRow = {
    id: nextConnectionId(phone),
    ...link,
    stage: 'linkLayerOpen',
    startTime: formatTime(phone.now),
    users: [user],
    downlinkData: 0,
    uplinkData: 0,
    watches: [],
    marks: { downlinkData: 0, uplinkData: 0 },
    activity: { periodsFrom: phone.now, isActive: false, sawData: false },
  };
  connectionStore.put(phone, row);

  const bearer = bearerOf(bearerInfoOf(row.type, getWorld(phone)), row.methodId === undefined);
  tellAll(phone, events.createConnection, { connectionId: row.id, methodId: row.methodId, bearer });
  tellStages(phone, row.id, openingStages(row.type));
  return row;
}

function nextConnectionId(phone: Phone): number {
  const { counters } = phone.row;
  do {
    counters.connection = ((counters.connection ?? 0) % LAST_ID) + 1;
  } while (connectionStore.get(phone, counters.connection));
  return counters.connection;
}

function tellStages(phone: Phone, connectionId: number, stages: Stage[]): void {
  for (const stage of stages) {
    tellAll(phone, events.connectionStatusChange, { connectionId, stage });
  }
}

/** Takes one user off its connections, or off all but some of them. */
export function leaveConnections(phone: Phone, holder: string, keptIds: number[] = []): void {
  const used = connectionStore
    .peek(phone)
    .filter(
      ({ id, users }) => !keptIds.includes(id) && users.some((user) => user.holder === holder),
    );
  for (const { id } of used) {
    const row = connectionStore.get(phone, id);
    if (row) {
      leave(phone, row, holder);
    }
  }
  if (used.length > 0) {
    announceState(phone);
  }
}

export function leave(phone: Phone, row: ConnectionRow, holder: string): void {
  row.users = row.users.filter((user) => user.holder !== holder);
  connectionStore.put(phone, row);
  if (row.users.length === 0) {
    close(phone, row.id, false);
  }
}

export function stopConnections(phone: Phone, ids: number[], isAuthoritative = true): void {
  for (const id of ids) {
    close(phone, id, isAuthoritative);
  }
  announceToAll(phone, true);
}

/** Closes the VPNs over a connection first, and afterwards leaves the one under it. */
function close(phone: Phone, id: number, authoritative: boolean): void {
  const row = connectionStore.get(phone, id);
  if (!row) {
    return;
  }
  connectionStore.remove(phone, id);
  for (const vpn of connectionStore.all(phone).filter(({ carrierId }) => carrierId === id)) {
    close(phone, vpn.id, authoritative);
  }

  const { downlinkData, uplinkData } = row;
  phone.clearTimer(activityTimer, id);
  endRequests(phone, 'KErrDisconnected', ({ connectionId }) => connectionId === id);
  tellStages(phone, id, CLOSING_STAGES);
  tellAll(phone, events.deleteConnection, {
    connectionId: id,
    downlinkData,
    uplinkData,
    authoritative,
  });

  const carrier =
    row.carrierId === undefined ? undefined : connectionStore.get(phone, row.carrierId);
  if (carrier) {
    leave(phone, carrier, `vpn ${row.methodId}`);
  }
}

/** Closes the connections whose bearer has gone, and holds or releases packet data for a call. */
export function followWorld(phone: Phone, world: World): void {
  const lost = connectionStore.all(phone).filter((row) => !hasBearer(world, row));
  for (const row of lost) {
    close(phone, row.id, false);
  }

  const stage: Stage = isHeldByCall(world) ? 'dataTransferTemporarilyBlocked' : 'linkLayerOpen';
  for (const row of connectionStore.all(phone)) {
    if (row.type === 'packetData' && row.stage !== stage) {
      connectionStore.put(phone, { ...row, stage });
      tellStages(phone, row.id, [stage]);
    }
  }
}
