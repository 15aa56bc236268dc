import type { Static, TSchema } from 'typebox';
import { appStore } from '../../db/apps.js';
import { clientStore } from '../../db/connectivity.js';
import { type Client, newClient, TESTER_CLIENT } from '../../domain/connectivity/monitor.js';
import type { EventType } from '../../domain/events.js';
import type { Phone } from '../engine/phone.js';

export function callingClientId(phone: Phone): number {
  return phone.caller.app?.id ?? TESTER_CLIENT;
}

export function callingClient(phone: Phone): Client {
  const id = callingClientId(phone);
  return clientStore.get(phone).find(({ client }) => client === id) ?? newClient(id);
}

export function changeCallingClient(phone: Phone, changes: Partial<Client>): void {
  const changed = { ...callingClient(phone), ...changes };
  const others = clientStore.get(phone).filter(({ client }) => client !== changed.client);
  clientStore.set(phone, [...others, changed]);
}

/** An event about the phone itself, which every client hears whoever caused it. */
export function tellAll<Data extends TSchema>(
  phone: Phone,
  type: EventType<Data>,
  data: Static<Data>,
): void {
  phone.emit(type, data, { appId: undefined });
}

export function tellClient<Data extends TSchema>(
  phone: Phone,
  client: number,
  type: EventType<Data>,
  data: Static<Data>,
): void {
  phone.emit(type, data, {
    appId: client === TESTER_CLIENT ? undefined : client,
    audience: 'owner',
  });
}

export function allClients(phone: Phone): Client[] {
  const stored = clientStore.get(phone);
  const ids = [TESTER_CLIENT, ...appStore.all(phone).map(({ id }) => id)];
  return ids.map((id) => stored.find(({ client }) => client === id) ?? newClient(id));
}

type Switch = 'bearerAvailabilityThreshold' | 'signalStrengthThreshold' | 'bearerGroupThreshold';

/** An event for each client that has its switch on. */
export function tellIfOn<Data extends TSchema>(
  phone: Phone,
  gate: Switch,
  type: EventType<Data>,
  data: Static<Data>,
): void {
  for (const { client } of allClients(phone).filter((candidate) => candidate[gate] > 0)) {
    tellClient(phone, client, type, data);
  }
}
