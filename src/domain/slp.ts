// The phone's list of location servers.
import { type Static, Type } from 'typebox';
import { Uid } from './apps.js';
import { fieldError } from './common/errors.js';
import { Count, Enum, Id, Int, MAX_ID, optional, Strict, Text, Time } from './common/schema.js';
import { defineEvent } from './events.js';

export const MAX_HOSTS = 100;
/** The creator of hosts that the network provisioned. */
export const NETWORK_CREATOR = 0x10285aa9;
export const DEFAULT_CONNECTION = -100;

/** From the lowest bit of Symbian's mask up. */
const AUTH_MODES = ['none', 'tls', 'aca', 'pskTls'] as const;
const AuthModes = Type.Array(Enum(AUTH_MODES), { maxItems: 4 });
const AuthInput = Type.Unsafe<Static<typeof AuthModes> | number>({
  ...AuthModes,
  type: ['array', 'integer'],
  minimum: 0,
  maximum: 15,
  description:
    'The ways to authenticate, as a list of names or as a Symbian bit mask. `none` alone means plain TCP.',
});

const DmText = Text(
  256,
  'A value that an operator can set through OMA Device Management. It is only stored.',
);

const fields = {
  address: Type.String({
    minLength: 1,
    maxLength: 255,
    pattern: '^([\\w.-]+|[0-9A-Fa-f]*:[0-9A-Fa-f.]*:[0-9A-Fa-f:.]*)$',
    description: 'A host name or an IP address, without a port.',
  }),
  port: Int(0, 65_535),
  name: Text(256, 'A label, which is only stored.'),
  providerId: Text(256, 'Only stored.'),
  connectionId: Int(
    -MAX_ID,
    MAX_ID,
    'A method or destination id, or -100 for the default connection.',
  ),
  connectionType: Enum(['invalid', 'accessPoint', 'proxy'], {
    description:
      "With `proxy`, the phone goes through its connection method's proxy, if that has one. The other two dial the host directly.",
  }),
  iapName: Text(100, 'The name of the connection method to use.'),
  secondIapName: Text(100, 'The method for a second try.'),
  authMoLr: AuthModes,
  authMtLr: AuthModes,
  enabled: Type.Boolean(),
  simChangeRemove: Type.Boolean(),
  usageInHomeNw: Type.Boolean({
    description: 'Whether the host is for the home network only, and so is skipped while roaming.',
  }),
  readOnly: Type.Boolean(),
  ...optional({ dmSlp: DmText, dmConRef: DmText, dmAddrType: DmText }),
};

const Use = Strict({ time: Time(), mcc: Count(), mnc: Count(), lac: Count(), cellId: Count() });

export const HostRow = Strict({
  id: Id,
  creatorId: Uid,
  ...fields,
  lastModified: Time(),
  ...optional({ lastUse: Use, lastTried: Use }),
});
export type HostRow = Static<typeof HostRow>;

const Priority = Int(1, MAX_HOSTS, 'From 1, without gaps. The entry with 1 is the default.');

export const SlpHost = Strict(
  { ...HostRow.properties, editable: Type.Boolean(), priority: Priority },
  { title: 'SlpHost' },
);
export type SlpHost = Static<typeof SlpHost>;

export const HostPatch = Strict(
  optional({ ...fields, authMoLr: AuthInput, authMtLr: AuthInput, priority: Priority }),
  { title: 'SlpHostPatch' },
);
export type HostPatch = Static<typeof HostPatch>;

export const NewHost = Strict(
  { ...HostPatch.properties, address: fields.address, creatorId: Type.Optional(Uid) },
  { title: 'NewSlpHost' },
);
export type NewHost = Static<typeof NewHost>;

export const HOST_DEFAULTS: Omit<HostRow, 'id' | 'creatorId' | 'address' | 'lastModified'> = {
  port: 7275,
  name: '',
  providerId: '',
  connectionId: DEFAULT_CONNECTION,
  connectionType: 'accessPoint',
  iapName: '',
  secondIapName: '',
  authMoLr: ['tls', 'pskTls'],
  authMtLr: ['tls', 'pskTls'],
  enabled: true,
  simChangeRemove: false,
  usageInHomeNw: true,
  readOnly: false,
};

export const SuplSettings = Strict(
  {
    enabled: Type.Boolean({ description: 'Whether the phone has the SUPL feature.' }),
    fallback: Type.Boolean({ description: 'Whether a session may go on to another server.' }),
    usage: Enum(['ask', 'automatic', 'automaticAtHome', 'disabled'], {
      description:
        'With `ask`, and with `automaticAtHome` while roaming, each session raises `consentRequested` before it connects. `disabled` turns SUPL off.',
    }),
    verHash: Enum(['sha256', 'sha1'], {
      description: 'For `ver` in ULP 2.0. S60 itself used SHA-1.',
    }),
  },
  { title: 'SuplSettings' },
);
export type SuplSettings = Static<typeof SuplSettings>;

export const DmCommand = Strict({
  command: Enum(['Get', 'Replace', 'Add', 'Delete', 'Exec', 'Copy']),
  uri: Text(200, 'Such as ./Supl/Name.'),
  data: Type.Optional(Text(1000)),
});
export type DmCommand = Static<typeof DmCommand>;

export const DmResult = Strict({
  status: Type.Integer({ description: '200 done, 404 not found, 405 not allowed.' }),
  data: Type.Optional(Type.String()),
});
export type DmResult = Static<typeof DmResult>;

const Changed = Strict({ id: Id });

export const slpEvents = {
  added: defineEvent('slp', 'added', 'A host was added.', Changed),
  updated: defineEvent('slp', 'updated', 'A host was changed or moved.', Changed),
  deleted: defineEvent('slp', 'deleted', 'A host was deleted.', Changed),
};

export function readAuthModes(given: Static<typeof AuthInput>, field: string): HostRow['authMoLr'] {
  const modes = AUTH_MODES.filter((mode, bit) =>
    typeof given === 'number' ? given & (1 << bit) : given.includes(mode),
  );
  if (modes.length === 1 && modes[0] === 'pskTls') {
    throw fieldError(
      'KErrNotSupported',
      field,
      'pskTls is never negotiated, so it cannot stand alone.',
    );
  }
  return modes;
}

/** The countries whose network codes have three digits. */
export const THREE_DIGIT_MNC = [
  302, 310, 311, 316, 338, 342, 344, 346, 348, 356, 358, 360, 364, 366, 372, 467, 722, 732, 736,
];

export function homeSlpAddress(imsi: string): string {
  const mcc = imsi.slice(0, 3);
  const mnc = THREE_DIGIT_MNC.includes(Number(mcc)) ? imsi.slice(3, 6) : `0${imsi.slice(3, 5)}`;
  return `h-slp.mnc${mnc}.mcc${mcc}.pub.3gppnetwork.org`;
}

/** These are real carriers' names, so they lead to the built-in SLP and are never looked up. */
export function isHomeSlpAddress(address: string): boolean {
  return /^h-slp\.mnc\d{3}\.mcc\d{3}\.pub\.3gppnetwork\.org$/i.test(address);
}

export function hasAddress(host: HostRow, address: string): boolean {
  return host.address.toLowerCase() === address.toLowerCase();
}
