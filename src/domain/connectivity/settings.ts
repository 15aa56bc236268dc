import { type Caller, requireCapability } from '../apps.js';
import { fieldError, HandsetError } from '../common/errors.js';
import { BEARER_TYPES, type BearerPriorities, type BearerType } from './bearers.js';
import { attributeOf } from './method-attributes.js';
import { DESTINATION_IDS, type DestinationRow, type MethodRow } from './settings-schema.js';

/** All destinations and methods of a phone. Rules change it in place, and a refusal discards it. */
export class Settings {
  constructor(
    readonly destinations: DestinationRow[],
    readonly methods: MethodRow[],
    readonly priorities: Record<string, BearerPriorities>,
    /** The methods that a connection runs on. */
    readonly inUse: Set<number | undefined>,
    readonly caller: Caller,
  ) {}

  findDestination(id: number | undefined): DestinationRow | undefined {
    return this.destinations.find((destination) => destination.id === id);
  }

  destination(id: number): DestinationRow {
    const { first, last } = DESTINATION_IDS;
    if (id < first || id > last) {
      throw new HandsetError(
        'KErrArgument',
        `${id} is not a destination id: they are ${first} to ${last}.`,
      );
    }
    const destination = this.findDestination(id);
    if (!destination) {
      throw new HandsetError('KErrNotFound', `There is no destination ${id}.`);
    }
    return destination;
  }

  findMethod(id: number | undefined): MethodRow | undefined {
    return this.methods.find((method) => method.id === id);
  }

  /** An embedded destination passes for a method, and each operation refuses it in its own way. */
  method(
    id: number,
    ifEmbedded: 'KErrArgument' | 'KErrNotSupported' = 'KErrNotSupported',
  ): MethodRow {
    if (this.isEmbedded(id)) {
      throw new HandsetError(
        ifEmbedded,
        `${id} is an embedded destination, not a connection method.`,
      );
    }
    const method = this.findMethod(id);
    if (!method) {
      throw new HandsetError('KErrNotFound', `There is no connection method ${id}.`);
    }
    return method;
  }

  get internet(): DestinationRow | undefined {
    return this.destinations.find(({ purpose }) => purpose === 'internet');
  }

  defaultDestination(): DestinationRow {
    if (!this.internet) {
      const detail = 'There is no default connection. Give a destination the purpose "internet".';
      throw new HandsetError('KErrNotFound', detail);
    }
    return this.internet;
  }

  isEmbedded(id: number): boolean {
    return this.destinations.some(({ embeddedId }) => embeddedId === id);
  }

  /** The destinations that link a method or embed a destination. */
  holdersOf(id: number): DestinationRow[] {
    return this.destinations.filter(
      ({ methodIds, embeddedId }) => embeddedId === id || methodIds.includes(id),
    );
  }

  /** Best first, with those of an embedded destination last. */
  methodsOf(destination: DestinationRow): MethodRow[] {
    const embedded = this.findDestination(destination.embeddedId)?.methodIds ?? [];
    return [...destination.methodIds, ...embedded].flatMap((id) => this.findMethod(id) ?? []);
  }

  /** The methods that a VPN may run over, best first. */
  layersUnder(method: MethodRow): MethodRow[] {
    if (method.bearerType !== 'vpn') {
      return [];
    }
    const direct = this.findMethod(Number(attributeOf(method, 'nextLayerIapId')));
    const destination = this.findDestination(Number(attributeOf(method, 'nextLayerSnapId')));
    if (direct) {
      return [direct];
    }
    return destination ? this.methodsOf(destination) : [];
  }

  isUnderVpn(id: number): boolean {
    return this.methods.some(
      ({ values }) => values.nextLayerIapId === id || values.nextLayerSnapId === id,
    );
  }

  isConnected(destination: DestinationRow): boolean {
    return destination.methodIds.some((id) => this.inUse.has(id));
  }

  priorityOf(type: BearerType): number {
    return this.priorities[type]?.defaultPriority ?? BEARER_TYPES[type].priority;
  }

  /** Refuses an app without NetworkControl if the destination is at one of these levels. */
  guardDestination(destination: DestinationRow, levels = [1, 2, 3]): void {
    if (levels.includes(destination.protectionLevel)) {
      requireCapability(
        this.caller,
        'NetworkControl',
        `Changing protected destination ${destination.id}`,
      );
    }
  }

  guardMethod(method: MethodRow): void {
    if (attributeOf(method, 'protected')) {
      requireCapability(this.caller, 'NetworkControl', `Changing protected method ${method.id}`);
    }
  }
}

/** The id that a creator chose, or the lowest free one. */
export function freeId(
  rows: { id: number }[],
  range: { first: number; last: number },
  chosen: number | undefined,
): number {
  const taken = new Set(rows.map(({ id }) => id));
  if (chosen !== undefined && taken.has(chosen)) {
    throw fieldError('KErrAlreadyExists', 'id', `The id ${chosen} is taken.`);
  }

  let id = chosen ?? range.first;
  while (taken.has(id)) {
    id++;
  }
  if (id > range.last) {
    throw new HandsetError(
      'KErrOverflow',
      `All ids from ${range.first} to ${range.last} are taken.`,
    );
  }
  return id;
}

export function removeFrom<T>(list: T[], item: T): void {
  if (list.includes(item)) {
    list.splice(list.indexOf(item), 1);
  }
}
