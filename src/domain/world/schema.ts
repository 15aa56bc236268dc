import { type Static, Type } from 'typebox';
import { fieldError } from '../common/errors.js';
import { Enum, Int, optional, Strict, Text } from '../common/schema.js';
import { UNSIGNED } from '../common/validation.js';
import { defineEvent } from '../events.js';

export const Position = Strict(
  {
    latitude: Type.Number({ minimum: -90, maximum: 90 }),
    longitude: Type.Number({ minimum: -180, maximum: 180 }),
    altitude: Type.Number({ minimum: -32_767, maximum: 32_767, description: 'Metres.' }),
    ...optional({
      speed: Type.Number({ minimum: 0, description: 'Metres per second.' }),
      heading: Type.Number({
        minimum: 0,
        maximum: 360,
        description: 'Degrees clockwise from north.',
      }),
    }),
  },
  { title: 'Position' },
);
export type Position = Static<typeof Position>;

const SignalStrength = Type.Integer({
  minimum: 0,
  maximum: 255,
  description: 'dBm without its sign, so smaller is stronger.',
  [UNSIGNED]: true,
});

export const Registration = Enum(
  [
    'notAvailable',
    'unknown',
    'noService',
    'emergencyOnly',
    'searching',
    'busy',
    'homeNetwork',
    'denied',
    'roaming',
  ],
  { title: 'Registration' },
);

const Cellular = Strict(
  {
    mode: Enum([
      'unknown',
      'unregistered',
      'gsm',
      'amps',
      'cdma95',
      'cdma2000',
      'wcdma',
      'tdcdma',
      'lte',
      'nr',
    ]),
    registration: Registration,
    signalStrength: SignalStrength,
    callActive: Type.Boolean(),
    dualTransferMode: Type.Boolean({ description: 'Whether data can flow during a voice call.' }),
    edge: Type.Boolean({ description: 'Whether the cell has EDGE, in GSM mode.' }),
    hspa: Enum(['none', 'hsdpa', 'hsupa', 'hsxpa'], {
      description: 'What the cell has, in WCDMA mode.',
    }),
    mcc: Int(0, 999),
    mnc: Int(0, 999),
    lac: Int(0, 65_535),
    cellId: Int(0, 268_435_455, 'A GSM cell uses the low 16 bits.'),
  },
  { title: 'Cellular' },
);
export type Cellular = Static<typeof Cellular>;

export const Wlan = Strict(
  {
    ssid: Text(32),
    bssid: Type.String({
      pattern: '^[0-9A-Fa-f]{2}([:-]?[0-9A-Fa-f]{2}){5}$',
      description: 'Six octets in hex, such as 02:00:00:00:00:01.',
    }),
    signalStrength: SignalStrength,
    mode: Enum(['infraStructure', 'adHoc']),
    security: Enum(['open', 'wep', '802d1x', 'wpa', 'wpaPsk', 'wpa2', 'wpa2Psk', 'wapi']),
    channel: Int(1, 196),
    hidden: Type.Boolean({ description: 'Found only by a scan for its SSID.' }),
  },
  { title: 'Wlan' },
);
export type Wlan = Static<typeof Wlan>;

const NewWlan = Strict({ ...optional(Wlan.properties), ssid: Wlan.properties.ssid });
const MAX_WLANS = 200;

const Sim = Strict({ imsi: Type.String({ pattern: '^[0-9]{1,15}$', description: '15 digits.' }) });
export const DEFAULT_ELEVATION_MASK = 5;
const Gps = Strict({
  receiver: Type.Boolean({
    description: 'Whether the phone has a GPS receiver, and so can be located by satellite.',
  }),
  seesSatellites: Type.Boolean(),
  elevationMask: Type.Optional(
    Type.Number({
      minimum: 0,
      maximum: 90,
      description: `Degrees. Lower satellites are hidden, as in a street canyon. Default ${DEFAULT_ELEVATION_MASK}.`,
    }),
  ),
});
const Lan = Strict({ pluggedIn: Type.Boolean() });
const TransmitPower = Int(0, 1000, "The phone's own WLAN radio, in mW.");
const Power = Enum(['on', 'offline', 'off'], { description: '`offline` turns the radios off.' });
const Internet = Enum(['reachable', 'silent'], {
  description: 'When it is `silent`, the phone stays connected but no data passes.',
});

export const World = Strict(
  {
    position: Position,
    gps: Gps,
    cellular: Cellular,
    wlans: Type.Array(Wlan, { maxItems: MAX_WLANS }),
    wlanTransmitPower: TransmitPower,
    lan: Lan,
    sim: Sim,
    power: Power,
    internet: Internet,
  },
  { title: 'World', description: 'What surrounds the phone.' },
);
export type World = Static<typeof World>;

/** A world that was stored before `internet` existed has none. */
export const WorldRow = Strict({ ...World.properties, internet: Type.Optional(Internet) });

export const WorldPatch = Strict(
  optional({
    position: Strict(optional(Position.properties)),
    gps: Strict(optional(Gps.properties)),
    cellular: Strict(optional(Cellular.properties)),
    wlans: Type.Array(NewWlan, { maxItems: MAX_WLANS, description: 'Replaces the whole list.' }),
    wlanTransmitPower: TransmitPower,
    lan: Strict(optional(Lan.properties)),
    sim: Strict(optional(Sim.properties)),
    power: Power,
    internet: Internet,
  }),
  { title: 'WorldPatch' },
);
export type WorldPatch = Static<typeof WorldPatch>;

export const HOME_SSID = 'Handset';

/** Central Helsinki, on the network 001/01 that is reserved for testing. */
export const DEFAULT_WORLD: World = {
  position: { latitude: 60.1699, longitude: 24.9384, altitude: 20 },
  gps: { receiver: false, seesSatellites: true },
  cellular: {
    mode: 'wcdma',
    registration: 'homeNetwork',
    signalStrength: 70,
    callActive: false,
    dualTransferMode: false,
    edge: false,
    hspa: 'none',
    mcc: 1,
    mnc: 1,
    lac: 1,
    cellId: 1,
  },
  wlans: [completeWlan({ ssid: HOME_SSID }, 0)],
  wlanTransmitPower: 100,
  lan: { pluggedIn: false },
  sim: { imsi: '001010123456789' },
  power: 'on',
  internet: 'reachable',
};

export const worldEvents = {
  changed: defineEvent('device', 'worldChanged', 'The world changed. Tester only.', WorldRow),
};

export function patchWorld(world: World, patch: WorldPatch): World {
  if (patch.wlans?.some(({ ssid }) => new TextEncoder().encode(ssid).length > 32)) {
    throw fieldError('KErrArgument', 'wlans', 'An SSID is at most 32 bytes of UTF-8.');
  }
  const sim = { ...world.sim, ...patch.sim };
  if (sim.imsi.length < 15) {
    throw fieldError('KErrUnderflow', 'sim/imsi', 'An IMSI has 15 digits.');
  }

  return {
    position: { ...world.position, ...patch.position },
    gps: { ...world.gps, ...patch.gps },
    cellular: { ...world.cellular, ...patch.cellular },
    wlans: patch.wlans?.map(completeWlan) ?? world.wlans,
    wlanTransmitPower: patch.wlanTransmitPower ?? world.wlanTransmitPower,
    lan: { ...world.lan, ...patch.lan },
    sim,
    power: patch.power ?? world.power,
    internet: patch.internet ?? world.internet,
  };
}

function completeWlan(wlan: Static<typeof NewWlan>, index: number): Wlan {
  const fallback = `02${(index + 1).toString(16).padStart(10, '0')}`;
  const octets = (wlan.bssid ?? fallback).toLowerCase().match(/[0-9a-f]{2}/g) ?? [];
  return {
    ssid: wlan.ssid,
    bssid: octets.join(':'),
    signalStrength: wlan.signalStrength ?? 50,
    mode: wlan.mode ?? 'infraStructure',
    security: wlan.security ?? 'open',
    channel: wlan.channel ?? 6,
    hidden: wlan.hidden ?? false,
  };
}

export function isRegistered(world: World): boolean {
  const { registration } = world.cellular;
  return world.power === 'on' && ['busy', 'homeNetwork', 'roaming'].includes(registration);
}

/** Whether the phone's own receiver knows where it is. That needs no network. */
export function hasGpsFix({ gps, power }: Pick<World, 'gps' | 'power'>): boolean {
  return gps.seesSatellites && power !== 'off';
}
