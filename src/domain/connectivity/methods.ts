import { hasCapability, requireCapability } from '../apps.js';
import { fieldError, HandsetError, quote } from '../common/errors.js';
import { checkNotUnderVpn, insertLink, removeAllLinks, sinkWildcards } from './links.js';
import {
  attributeError,
  attributeOf,
  attributesOf,
  checkValue,
  consequencesOf,
  isSecret,
  type Value,
} from './method-attributes.js';
import { freeId, removeFrom, type Settings } from './settings.js';
import {
  type ConnectionMethod,
  LONGEST_NAME,
  METHOD_IDS,
  type MethodPatch,
  type MethodRow,
  type NewMethod,
} from './settings-schema.js';

/** A method, or the little that an embedded destination shows as one. Secrets need their capability. */
export function presentMethod(settings: Settings, id: number): ConnectionMethod {
  const destinationIds = settings.holdersOf(id).map((holder) => holder.id);
  if (settings.isEmbedded(id)) {
    const { hidden, protectionLevel } = settings.destination(id);
    const bearerType = 'embeddedDestination';
    const attributes = { id, bearerType, hidden, protected: protectionLevel > 0 };
    return { id, bearerType, destinationIds, attributes };
  }

  const method = settings.method(id);
  const { bearerType } = method;
  const readable = attributesOf(bearerType).filter(
    (name) => !isSecret(name) || hasCapability(settings.caller, 'ReadDeviceData'),
  );
  const attributes = {
    id,
    iapId: id,
    bearerType,
    networkId: id,
    connected: settings.inUse.has(id),
    isLinked: settings.isUnderVpn(id),
    virtual: bearerType === 'vpn',
    destination: false,
    ...Object.fromEntries(readable.map((name) => [name, attributeOf(method, name)])),
  };
  return { id, bearerType, name: String(attributeOf(method, 'name')), destinationIds, attributes };
}

export function createMethod(settings: Settings, input: NewMethod): ConnectionMethod {
  const given = givenValues(settings, input);
  const destination =
    input.destinationId === undefined ? undefined : settings.destination(input.destinationId);
  if (destination) {
    settings.guardDestination(destination);
  }

  const id = freeId(settings.methods, METHOD_IDS, input.id);
  const method: MethodRow = { id, bearerType: input.bearerType, values: {} };
  settings.methods.push(method);
  setValues(settings, method, { name: attributeOf(method, 'name'), ...given });
  checkNextLayer(settings, method);
  if (destination) {
    insertLink(settings, destination, method);
  }
  return presentMethod(settings, id);
}

export function changeMethod(settings: Settings, id: number, patch: MethodPatch): ConnectionMethod {
  const given = givenValues(settings, patch);
  const method = settings.method(id);
  settings.guardMethod(method);

  setValues(settings, method, given);
  if ('nextLayerIapId' in given || 'nextLayerSnapId' in given) {
    checkNextLayer(settings, method);
  }
  for (const holder of settings.holdersOf(id)) {
    sinkWildcards(settings, holder);
  }
  return presentMethod(settings, id);
}

export function copyMethod(settings: Settings, id: number): ConnectionMethod {
  const original = settings.method(id);
  const copy = {
    ...original,
    id: freeId(settings.methods, METHOD_IDS, undefined),
    values: { ...original.values },
  };
  settings.methods.push(copy);
  copy.values.name = nameFor(settings, copy, String(attributeOf(original, 'name')));
  return presentMethod(settings, copy.id);
}

export function deleteMethod(settings: Settings, id: number): void {
  const method = settings.method(id);
  settings.guardMethod(method);
  removeAllLinks(settings, id);
  checkNotUnderVpn(settings, id);
  removeFrom(settings.methods, method);
}

function givenValues(
  settings: Settings,
  { name, attributes }: MethodPatch,
): Record<string, unknown> {
  const given = { ...attributes, ...(name !== undefined && { name }) };
  const secret = Object.keys(given).find(isSecret);
  if (secret) {
    requireCapability(settings.caller, 'ReadDeviceData', `Writing "${secret}"`);
  }
  return given;
}

/** What is given outright wins over what follows from another attribute. */
function setValues(settings: Settings, method: MethodRow, given: Record<string, unknown>): void {
  const checked: Record<string, Value> = {};
  for (const [name, value] of Object.entries(given)) {
    checked[name] = checkValue(method.bearerType, name, value);
    Object.assign(method.values, consequencesOf(name, checked[name]));
  }
  if (checked.nextLayerIapId && checked.nextLayerSnapId) {
    throw attributeError(
      'KErrArgument',
      'nextLayerSnapId',
      'A VPN has one next layer. Give only one.',
    );
  }

  Object.assign(method.values, checked);
  if (checked.name !== undefined) {
    method.values.name = nameFor(settings, method, String(checked.name));
  }
}

function nameFor(settings: Settings, method: MethodRow, given: string): string {
  const naming = attributeOf(method, 'namingMethod');
  if (naming === 'nothing') {
    return given;
  }

  const others = settings.methods.filter((other) => other !== method);
  const taken = new Set(others.map((other) => attributeOf(other, 'name')));
  const cut = (text: string, length: number) => [...text].slice(0, length).join('');
  const name = cut(given.trim(), LONGEST_NAME);
  if (name === '') {
    throw fieldError('KErrArgument', 'name', "A method's name must not be blank.");
  }
  if (!taken.has(name)) {
    return name;
  }
  if (naming === 'notAccept') {
    throw fieldError('KErrArgument', 'name', `There is a method ${quote(name)} already.`);
  }

  const stem = name.replace(/(?<=.)\(\d+\)$/, '');
  let candidate = stem;
  for (let number = 1; taken.has(candidate); number++) {
    const suffix = `(${String(number).padStart(2, '0')})`;
    candidate = cut(stem, LONGEST_NAME - suffix.length) + suffix;
  }
  return candidate;
}

function checkNextLayer(settings: Settings, vpn: MethodRow): void {
  const { nextLayerIapId, nextLayerSnapId } = vpn.values;
  const field = nextLayerIapId ? 'nextLayerIapId' : 'nextLayerSnapId';
  const isMissing = nextLayerIapId
    ? !settings.findMethod(Number(nextLayerIapId))
    : nextLayerSnapId && !settings.findDestination(Number(nextLayerSnapId));
  if (isMissing) {
    throw attributeError('KErrArgument', field, `"${field}" names nothing that exists.`);
  }
  if (runsOverItself(settings, vpn)) {
    throw attributeError('KErrArgument', field, 'This next layer leads back to the VPN itself.');
  }
}

function runsOverItself(settings: Settings, vpn: MethodRow): boolean {
  const reached = new Set(settings.layersUnder(vpn));
  for (const layer of reached) {
    for (const under of settings.layersUnder(layer)) {
      reached.add(under);
    }
  }
  return reached.has(vpn);
}

/** Linking and embedding can close a loop too, so every change ends with this check. */
export function checkNoVpnLoop(settings: Settings): void {
  const looping = settings.methods.find((method) => runsOverItself(settings, method));
  if (looping) {
    throw new HandsetError('KErrArgument', `VPN method ${looping.id} would run over itself.`);
  }
}
