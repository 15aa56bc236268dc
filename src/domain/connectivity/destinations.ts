import { requireCapability } from '../apps.js';
import { fieldError, HandsetError, quote } from '../common/errors.js';
import { linksOf } from './links.js';
import { freeId, removeFrom, type Settings } from './settings.js';
import {
  DESTINATION_IDS,
  type Destination,
  type DestinationPatch,
  type DestinationRow,
  LOCALISED,
  LONGEST_NAME,
  type NewDestination,
  PURPOSES,
} from './settings-schema.js';

export function presentDestination(settings: Settings, destination: DestinationRow): Destination {
  const { methodIds: _methodIds, embeddedId: _embeddedId, ...shown } = destination;
  return {
    ...shown,
    internet: destination.purpose === 'internet',
    connected: settings.isConnected(destination),
    methods: linksOf(settings, destination),
  };
}

export function createDestination(
  settings: Settings,
  { id, ...patch }: NewDestination,
): Destination {
  const destination: DestinationRow = {
    id: freeId(settings.destinations, DESTINATION_IDS, id),
    name: checkName(settings, patch.name),
    purpose: 'unknown',
    localised: 'notLocalised',
    highlight: false,
    hidden: false,
    iconName: '',
    protectionLevel: 0,
    methodIds: [],
  };
  settings.destinations.push(destination);
  return changeDestination(settings, destination.id, patch);
}

export function changeDestination(
  settings: Settings,
  id: number,
  patch: DestinationPatch,
): Destination {
  const destination = settings.destination(id);
  settings.guardDestination(destination);

  if (
    patch.protectionLevel !== undefined &&
    patch.protectionLevel !== destination.protectionLevel
  ) {
    protect(settings, destination, patch.protectionLevel);
  }
  if (patch.name !== undefined && patch.name !== destination.name) {
    if (destination.purpose === 'internet') {
      throw fieldError(
        'KErrPermissionDenied',
        'name',
        'The Internet destination cannot be renamed.',
      );
    }
    destination.name = checkName(settings, patch.name);
  }

  changePurpose(settings, destination, patch);
  if (patch.hidden && destination.purpose === 'internet') {
    throw fieldError('KErrArgument', 'hidden', 'The Internet destination cannot be hidden.');
  }
  destination.hidden = patch.hidden ?? destination.hidden;
  destination.highlight = patch.highlight ?? destination.highlight;
  destination.iconName = patch.iconName ?? destination.iconName;
  return presentDestination(settings, destination);
}

export function deleteDestination(settings: Settings, id: number): void {
  const destination = settings.destination(id);
  const doomed = destination.methodIds
    .filter(
      (methodId) => settings.holdersOf(methodId).length === 1 && !settings.isUnderVpn(methodId),
    )
    .map((methodId) => settings.method(methodId));

  settings.guardDestination(destination);
  for (const method of doomed) {
    settings.guardMethod(method);
  }
  if (settings.isUnderVpn(id)) {
    throw new HandsetError('KErrLocked', `A VPN runs over destination ${id}. Change that first.`);
  }
  if (settings.isConnected(destination)) {
    throw new HandsetError(
      'KErrInUse',
      `Destination ${id} is connected. Stop its connections first.`,
    );
  }

  for (const method of doomed) {
    removeFrom(settings.methods, method);
  }
  for (const holder of settings.holdersOf(id)) {
    holder.embeddedId = undefined;
  }
  removeFrom(settings.destinations, destination);
}

function checkName(settings: Settings, name: string): string {
  if (name === '' || [...name].length > LONGEST_NAME) {
    throw fieldError(
      'KErrArgument',
      'name',
      `A destination's name has 1 to ${LONGEST_NAME} characters.`,
    );
  }
  if (settings.destinations.some((destination) => destination.name === name)) {
    throw fieldError('KErrAlreadyExists', 'name', `There is a destination ${quote(name)} already.`);
  }
  return name;
}

function protect(settings: Settings, destination: DestinationRow, level: number): void {
  requireCapability(settings.caller, 'NetworkControl', 'Setting a protection level');
  const coversMethods = level === 1 || level === 3;
  if (coversMethods || [1, 3].includes(destination.protectionLevel)) {
    for (const id of destination.methodIds) {
      settings.method(id).values.protected = coversMethods;
    }
  }
  destination.protectionLevel = level;
}

/** Purpose, localised name and the Internet flag are three views of one number. */
function changePurpose(
  settings: Settings,
  destination: DestinationRow,
  patch: DestinationPatch,
): void {
  const asked = new Set<number>();
  if (patch.purpose !== undefined) {
    asked.add(PURPOSES.indexOf(patch.purpose));
  }
  if (patch.localised !== undefined && patch.localised !== 'notLocalised') {
    asked.add(LOCALISED.indexOf(patch.localised));
  }
  if (patch.internet) {
    asked.add(1);
  }
  if (asked.size > 1 || (patch.internet === false && asked.has(1))) {
    throw fieldError('KErrArgument', 'purpose', '"purpose", "localised" and "internet" disagree.');
  }

  const [number = patch.internet === false ? 0 : undefined] = asked;
  if (number !== undefined) {
    setPurpose(settings, destination, number);
  }
  if (patch.localised === 'notLocalised') {
    destination.localised = 'notLocalised';
  }
}

function setPurpose(settings: Settings, destination: DestinationRow, number: number): void {
  const purpose = PURPOSES[number] ?? 'unknown';
  const holder = settings.destinations.find(
    (other) => other !== destination && other.purpose === purpose,
  );
  if (holder && purpose !== 'unknown') {
    throw fieldError(
      'KErrAlreadyExists',
      'purpose',
      `Destination ${holder.id} has the purpose ${purpose}.`,
    );
  }

  destination.purpose = purpose;
  destination.localised = LOCALISED[number] ?? 'notLocalised';
  if (purpose === 'mms' || purpose === 'internet') {
    destination.hidden = purpose === 'mms';
  }
}
