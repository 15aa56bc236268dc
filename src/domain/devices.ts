import { type Static, Type } from 'typebox';
import { Clock, ClockSettings } from './clock.js';
import { fieldError, quote } from './common/errors.js';
import {
  Count,
  Dictionary,
  Enum,
  Int,
  MAX_ID,
  Nullable,
  optional,
  Strict,
  Text,
  Time,
} from './common/schema.js';
import { defineEvent } from './events.js';
import { LabelFilter, Labels, LabelsPatch } from './labels.js';
import { WorldPatch } from './world/schema.js';

export const LONGEST_ID = 64;

export const DeviceId = Type.String({
  pattern: '^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$',
  description: 'Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.',
});

/** On a server with a node name, every id begins with that name, which says where it lives. */
export function idOnNode(node: string | undefined, id: string): string {
  const whole = node === undefined || id.startsWith(`${node}.`) ? id : `${node}.${id}`;
  if (whole.length > LONGEST_ID) {
    const detail = `With this server's prefix the id is ${quote(whole)}, which is over ${LONGEST_ID} characters.`;
    throw fieldError('KErrArgument', 'id', detail);
  }
  return whole;
}

const Ttl = Type.Number({
  exclusiveMinimum: 0,
  maximum: 10 * 366 * 86_400,
  description: 'Real seconds from now, after which the device is deleted.',
});

const Profile = Enum(['default', 'blank'], {
  description: '`default` is a phone ready to use; `blank` has the same world and no settings.',
});

const identity = {
  profile: Profile,
  seed: Type.Unsafe<number | string>({
    type: ['integer', 'string'],
    maxLength: 255,
    description: 'Decides every generated id.',
  }),
  timeZone: Text(64, 'An IANA name.'),
};

/** What a phone was made from, and what a reset returns it to. */
export const Origin = Strict(
  { ...identity, clock: ClockSettings, world: Type.Optional(WorldPatch) },
  { title: 'Origin' },
);
export type Origin = Static<typeof Origin>;

export const Device = Strict(
  {
    id: DeviceId,
    ...identity,
    clock: Clock,
    seq: Count('The number of its latest event.'),
    labels: Labels,
    createdAt: Nullable(Time('In real time. Null for a device that version 0.1 made.')),
    expiresAt: Nullable(Time('The real time at which it will be deleted.')),
  },
  { title: 'Device' },
);
export type Device = Static<typeof Device>;

export const SNAPSHOT_VERSION = 1;

export const Snapshot = Strict(
  {
    format: Type.Literal('handset-snapshot'),
    version: Type.Integer({ minimum: 1, description: `This server writes ${SNAPSHOT_VERSION}.` }),
    origin: Origin,
    clock: Clock,
    counters: Dictionary(Int(0, MAX_ID), {
      maxProperties: 100,
      description: 'The last id handed out, by kind.',
    }),
    state: Dictionary(Type.Array(Type.Unknown()), {
      description: 'The rows of each table. Their fields belong to the format version.',
    }),
  },
  { title: 'Snapshot', description: 'All state of one phone, without tokens and events.' },
);
export type Snapshot = Static<typeof Snapshot>;

export const NewDevice = Strict(
  optional({ id: DeviceId, ...Origin.properties, labels: Labels, ttl: Ttl, snapshot: Snapshot }),
  { title: 'NewDevice' },
);
export type NewDevice = Static<typeof NewDevice>;

export const DevicePatch = Strict(optional({ labels: LabelsPatch, ttl: Nullable(Ttl) }), {
  title: 'DevicePatch',
});
export type DevicePatch = Static<typeof DevicePatch>;

export const DeviceFilter = Strict(
  optional({ label: LabelFilter, prefix: Text(LONGEST_ID, 'What the id begins with.') }),
);
export type DeviceFilter = Static<typeof DeviceFilter>;

export const deviceEvents = {
  rebooted: defineEvent('device', 'rebooted', 'The phone restarted.', Strict({})),
  reset: defineEvent('device', 'reset', 'All state went back to how it began.', Strict({})),
  restored: defineEvent('device', 'restored', 'A snapshot replaced all state.', Strict({})),
  clockChanged: defineEvent('device', 'clockChanged', 'The mode, rate or date was set.', Clock),
};
