// The entries of destinations: their order, and the rules for adding and removing them.
import { fieldError, HandsetError } from '../common/errors.js';
import { type MethodType, WILDCARD_PRIORITY } from './bearers.js';
import { attributeOf } from './method-attributes.js';
import { removeFrom, type Settings } from './settings.js';
import type { DestinationRow, Link, MethodRow } from './settings-schema.js';

const ADDING = [1];
const REMOVING = [1, 3];

export function linksOf(settings: Settings, destination: DestinationRow): Link[] {
  const links: Link[] = destination.methodIds.map((id, index) => {
    const method = settings.method(id);
    const priority = isWildcard(method) ? WILDCARD_PRIORITY : index + 1;
    return {
      id,
      index,
      priority,
      bearerType: method.bearerType,
      name: String(attributeOf(method, 'name')),
    };
  });

  const { embeddedId: id } = destination;
  if (id !== undefined) {
    links.push({
      id,
      index: links.length,
      priority: WILDCARD_PRIORITY,
      bearerType: 'embeddedDestination',
    });
  }
  return links;
}

export function linkOf(
  settings: Settings,
  destination: DestinationRow,
  id: number,
  ifAbsent: 'KErrNotFound' | 'KErrArgument' = 'KErrNotFound',
): Link {
  const link = linksOf(settings, destination).find((candidate) => candidate.id === id);
  if (!link) {
    throw new HandsetError(ifAbsent, `Destination ${destination.id} has no entry ${id}.`);
  }
  return link;
}

export function linkAt(settings: Settings, destination: DestinationRow, index: number): Link {
  const links = linksOf(settings, destination);
  const link = links[index];
  if (!link) {
    const detail = `Destination ${destination.id} has ${links.length} entries, so none at index ${index}.`;
    throw fieldError('KErrArgument', 'index', detail);
  }
  return link;
}

function isWildcard(method: MethodRow): boolean {
  return method.bearerType === 'vpn' && attributeOf(method, 'nextLayerIapId') === 0;
}

/** A VPN over a method is placed as that method is. */
function placedAs(settings: Settings, method: MethodRow): MethodType {
  const under =
    method.bearerType === 'vpn' && settings.findMethod(Number(method.values.nextLayerIapId));
  return under ? placedAs(settings, under) : method.bearerType;
}

/** Wildcards stay last, also when a VPN becomes one after it was linked. */
export function sinkWildcards(settings: Settings, destination: DestinationRow): void {
  const rank = (id: number) => (isWildcard(settings.method(id)) ? 1 : 0);
  destination.methodIds.sort((a, b) => rank(a) - rank(b));
}

export function insertLink(
  settings: Settings,
  destination: DestinationRow,
  method: MethodRow,
): Link {
  if (destination.methodIds.includes(method.id)) {
    const detail = `Method ${method.id} is in destination ${destination.id} already.`;
    throw new HandsetError('KErrAlreadyExists', detail);
  }

  const type = placedAs(settings, method);
  const types = destination.methodIds.map((id) => placedAs(settings, settings.method(id)));
  const afterSame = types.lastIndexOf(type) + 1;
  const beforeWorse = types.findIndex(
    (other) => settings.priorityOf(other) >= settings.priorityOf(type),
  );

  let index = afterSame > 0 ? afterSame : beforeWorse;
  if (index < 0 || isWildcard(method)) {
    index = types.length;
  }
  destination.methodIds.splice(index, 0, method.id);
  sinkWildcards(settings, destination);
  return linkOf(settings, destination, method.id);
}

export function addLink(settings: Settings, destinationId: number, methodId: number): Link {
  const destination = settings.destination(destinationId);
  const method = settings.method(methodId, 'KErrArgument');
  settings.guardDestination(destination, ADDING);
  return insertLink(settings, destination, method);
}

/** One to a destination and one level deep, so there can be no loop. */
export function embed(settings: Settings, destinationId: number, embeddedId: number): Link {
  const destination = settings.destination(destinationId);
  const embedded = settings.destination(embeddedId);
  settings.guardDestination(destination);

  if (destination === embedded) {
    throw fieldError('KErrArgument', 'destinationId', 'A destination cannot embed itself.');
  }
  if (destination.embeddedId === embeddedId) {
    throw new HandsetError(
      'KErrAlreadyExists',
      `Destination ${destinationId} embeds ${embeddedId} already.`,
    );
  }
  if (
    settings.isEmbedded(destinationId) ||
    (destination.embeddedId ?? embedded.embeddedId) !== undefined
  ) {
    const detail =
      'A destination embeds at most one other, and embedding goes only one level deep.';
    throw new HandsetError('KErrNotSupported', detail);
  }

  destination.embeddedId = embeddedId;
  return linkOf(settings, destination, embeddedId);
}

export function moveLink(
  settings: Settings,
  sourceId: number,
  methodId: number,
  targetId: number,
): Link {
  const source = settings.destination(sourceId);
  const target = settings.destination(targetId);
  const method = settings.method(methodId, 'KErrArgument');
  settings.guardDestination(source, REMOVING);
  settings.guardDestination(target, ADDING);

  linkOf(settings, source, methodId);
  const link = insertLink(settings, target, method);
  unlink(settings, [source], methodId);
  return link;
}

export function removeLink(settings: Settings, destinationId: number, id: number): void {
  const destination = settings.destination(destinationId);
  settings.guardDestination(destination, REMOVING);
  linkOf(settings, destination, id, 'KErrArgument');
  unlink(settings, [destination], id);
}

/** Unlinks, and deletes the method too unless another destination has it. */
export function deleteLink(settings: Settings, destinationId: number, id: number): void {
  const destination = settings.destination(destinationId);
  const method = destination.methodIds.includes(id) ? settings.method(id) : undefined;
  const doomed = settings.holdersOf(id).length === 1 ? method : undefined;
  settings.guardDestination(destination);
  if (doomed) {
    settings.guardMethod(doomed);
  }

  linkOf(settings, destination, id, 'KErrArgument');
  if (method) {
    checkNotUnderVpn(settings, id);
  }
  unlink(settings, [destination], id);
  if (doomed) {
    removeFrom(settings.methods, doomed);
  }
}

export function removeAllLinks(settings: Settings, methodId: number): void {
  settings.method(methodId, 'KErrArgument');
  const holders = settings.holdersOf(methodId);
  for (const holder of holders) {
    settings.guardDestination(holder, REMOVING);
  }
  unlink(settings, holders, methodId);
}

export function checkNotUnderVpn(settings: Settings, methodId: number): void {
  if (settings.isUnderVpn(methodId)) {
    throw new HandsetError('KErrLocked', `A VPN runs over method ${methodId}. Change that first.`);
  }
}

function unlink(settings: Settings, holders: DestinationRow[], id: number): void {
  const pinning = holders.find(
    (holder) => linksOf(settings, holder).length === 1 && settings.isUnderVpn(holder.id),
  );
  if (pinning) {
    const detail = `Entry ${id} is the only one of destination ${pinning.id}, which a VPN runs over.`;
    throw new HandsetError('KErrLocked', detail);
  }
  if (settings.inUse.has(id)) {
    throw new HandsetError('KErrInUse', `Method ${id} is connected. Stop its connection first.`);
  }

  for (const holder of holders) {
    removeFrom(holder.methodIds, id);
    holder.embeddedId = holder.embeddedId === id ? undefined : holder.embeddedId;
  }
}

/** A wildcard stays where it is, and nothing else goes among the wildcards. */
export function reorderLink(
  settings: Settings,
  destinationId: number,
  id: number,
  index: number,
): Link {
  const destination = settings.destination(destinationId);
  settings.guardDestination(destination);
  linkAt(settings, destination, index);

  if (linkOf(settings, destination, id, 'KErrArgument').priority !== WILDCARD_PRIORITY) {
    removeFrom(destination.methodIds, id);
    destination.methodIds.splice(index, 0, id);
    sinkWildcards(settings, destination);
  }
  return linkOf(settings, destination, id);
}
