import { type Static, Type } from 'typebox';
import { ErrorCode, fieldError, HandsetError, quote } from './common/errors.js';
import { Count, Enum, keyOf, keysOf, optional, Strict, Text } from './common/schema.js';
import { suggest } from './common/validation.js';
import { defineEvent, type EventTest, splitList } from './events.js';

const DEVICE_TYPES = { headset: 1, carKit: 2, office: 3, loopset: 6, tty: 9, avDevice: 10 };
const CONNECTIONS = { wired: 17, bluetooth: 18, usb: 19, hdmi: 20 };
const BLUETOOTH_PROFILES = { btHsp: 97, btHfp: 98, btAvrcp: 99, btA2dp: 100 };
const FEATURES = {
  stereoAudio: 81,
  monoAudio: 82,
  speakerAudioOutput: 83,
  micAudioInput: 84,
  audioOut: 86,
  ...BLUETOOTH_PROFILES,
  videoOut: 113,
};
const CAPABILITIES = { noDevice: 0, ...DEVICE_TYPES, ...CONNECTIONS, ...FEATURES };
type CapabilityName = keyof typeof CAPABILITIES;

/** Line out and composite video are the only values defined, and both are 0. */
const ONLY_VALUE = 0;

export const MAX_CONNECTED = 10;

const PRESETS = {
  'wired-stereo-headset': { capabilities: [1, 17, 81, 83, 84], address: '0' },
  'bt-mono-headset': { capabilities: [1, 18, 82, 83, 84, 97, 98], address: '001A1B000001' },
  'bt-stereo-headset': {
    capabilities: [1, 18, 81, 83, 84, 97, 98, 99, 100],
    address: '001A1B000002',
  },
  'bt-car-kit': { capabilities: [2, 18, 82, 83, 84, 98], address: '001A1B000003' },
  'usb-music-stand': { capabilities: [3, 19, 81, 83, 86], address: '0' },
  loopset: { capabilities: [6, 17, 82, 84], address: '0' },
  tty: { capabilities: [9, 17, 82], address: '0' },
  'tv-out-cable': { capabilities: [10, 17, 81, 86, 113], address: '0' },
};

const AccessoryCapability = Enum(keysOf(CAPABILITIES), { title: 'AccessoryCapability' });
const Preset = Enum(keysOf(PRESETS));
const Address = Type.String({
  pattern: '^((0[xX])?[0-9A-Fa-f]{1,16}|[0-9A-Fa-f]{2}(:[0-9A-Fa-f]{2}){1,7})$',
  description: 'Up to 64 bits in hex.',
});

export const Accessory = Strict(
  {
    id: Type.String({ description: 'The capability numbers and the address, joined by hyphens.' }),
    deviceType: Enum(keysOf(DEVICE_TYPES)),
    physicalConnection: Enum(keysOf(CONNECTIONS)),
    address: Address,
    capabilities: Type.Array(AccessoryCapability, {
      description: 'The type, the connection, then the features by ascending number.',
    }),
  },
  { title: 'Accessory' },
);
export type Accessory = Static<typeof Accessory>;

const NameOrNumber = Type.Unsafe<string | number>({
  type: ['string', 'integer'],
  description: 'An AccessoryCapability, or its Symbian number.',
});

export const NewAccessory = Strict(
  optional({
    preset: Preset,
    deviceType: NameOrNumber,
    physicalConnection: NameOrNumber,
    capabilities: Type.Array(NameOrNumber, { maxItems: 100 }),
    address: Address,
    values: Strict(optional({ audioOut: Type.Literal(0), videoOut: Type.Literal(0) }), {
      description: 'Changes nothing, since 0 is the only value that either capability can have.',
    }),
  }),
  {
    title: 'NewAccessory',
    description: 'A preset or a record. A record may list its type and connection as capabilities.',
  },
);
export type NewAccessory = Static<typeof NewAccessory>;

export const AccessoryPreset = Strict({ preset: Preset, ...Accessory.properties });

export const CapabilityValue = Strict({ value: Count() });

export const accessoryEvents = {
  connected: defineEvent('accessories', 'connected', 'An accessory arrived.', Accessory),
  disconnected: defineEvent('accessories', 'disconnected', 'An accessory left.', Accessory),
  observerError: defineEvent(
    'accessories',
    'observerError',
    'A fault in delivery. The subscription goes on.',
    Strict({ code: ErrorCode, errno: Type.Integer() }),
  ),
};

export function listPresets(): Static<typeof AccessoryPreset>[] {
  return keysOf(PRESETS).map((preset) => ({ preset, ...buildAccessory({ preset }) }));
}

export function buildAccessory(input: NewAccessory): Accessory {
  const given = [input.deviceType, input.physicalConnection, ...(input.capabilities ?? [])];
  const listed = given.filter((capability) => capability !== undefined);
  const preset = input.preset && PRESETS[input.preset];
  if (preset && listed.length > 0) {
    throw invalid('A preset has its own capabilities. Give a preset or a record, not both.');
  }

  const names = [...new Set((preset?.capabilities ?? listed).map(parseCapability))];
  names.sort((a, b) => CAPABILITIES[a] - CAPABILITIES[b]);

  const deviceType = exactlyOne(names, DEVICE_TYPES, 'device type');
  const physicalConnection = exactlyOne(names, CONNECTIONS, 'physical connection');
  if (names.includes('noDevice')) {
    throw invalid('noDevice marks an empty record, which cannot be connected.');
  }
  const profile = names.find((name) => name in BLUETOOTH_PROFILES);
  if (profile && physicalConnection !== 'bluetooth') {
    throw invalid(`${profile} is a Bluetooth profile, so the connection must be bluetooth.`);
  }

  const address = normaliseAddress(input.address ?? preset?.address ?? '0');
  const id = [...names.map((name) => CAPABILITIES[name]), address].join('-');
  return { id, deviceType, physicalConnection, address, capabilities: names };
}

/** The value of a feature of an accessory that is connected. */
export function capabilityValue(accessory: Accessory, capability: string): number {
  const name = /^\d+$/.test(capability)
    ? keyOf(CAPABILITIES, Number(capability))
    : parseCapability(capability);
  if (!name || !(name in FEATURES) || !accessory.capabilities.includes(name)) {
    const detail = `${quote(capability)} is not a feature of this accessory, so it has no value.`;
    throw new HandsetError('KErrNotFound', detail);
  }
  return ONLY_VALUE;
}

/** Matches accessories that have every capability of a filter. An empty filter matches none. */
export function capabilityFilter(filter: string[]): (accessory: Accessory) => boolean {
  const wanted = filter.map(parseCapability);
  return ({ capabilities }) =>
    wanted.length > 0 && wanted.every((name) => capabilities.includes(name));
}

export const accessoryFilterQuery = optional({
  capabilities: Text(1000, 'Accessories that have all of these, by name or number.'),
  accessory: Text(200, 'Only the accessory with this id, connected now or not.'),
});

/** What an observer hears. An empty filter matches no accessory, but errors always get through. */
export function accessoryFilter(query: {
  capabilities?: string;
  accessory?: string;
}): EventTest | undefined {
  const { capabilities, accessory } = query;
  if (capabilities === undefined && accessory === undefined) {
    return undefined;
  }
  if (capabilities !== undefined && accessory !== undefined) {
    throw invalid('An observer has one mode. Give "capabilities" or "accessory", not both.');
  }

  const matches =
    capabilities === undefined
      ? ({ id }: Accessory) => id === accessory
      : capabilityFilter(splitList(capabilities));
  return ({ type, data }) =>
    type === accessoryEvents.observerError.type || matches(JSON.parse(data));
}

function parseCapability(given: string | number): CapabilityName {
  const text = String(given);
  const names = keysOf(CAPABILITIES);
  const name = names.find((known) => known === text || String(CAPABILITIES[known]) === text);
  if (!name) {
    const hint = /^-?\d+$/.test(text) ? '' : suggest(text, names);
    throw invalid(`Unknown accessory capability ${quote(text)}.${hint}`);
  }
  return name;
}

function exactlyOne<Group extends object>(names: string[], group: Group, what: string) {
  const [found, ...others] = keysOf(group).filter((name) => names.includes(name));
  if (found === undefined || others.length > 0) {
    throw invalid(`An accessory needs exactly one ${what}: ${keysOf(group).join(', ')}.`);
  }
  return found;
}

function normaliseAddress(text: string): string {
  const value = BigInt(`0x${text.replace(/^0x|:/gi, '')}`);
  return value === 0n ? '0' : value.toString(16).toUpperCase().padStart(12, '0');
}

function invalid(detail: string): HandsetError {
  return fieldError('KErrArgument', 'capabilities', detail);
}
