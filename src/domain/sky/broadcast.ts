// The integers in which satellites broadcast their terms. RRLP and LPP carry the same integers.
import { keysOf } from '../common/schema.js';
import { modulo, SECOND } from '../common/time.js';
import { type GpsTime, WEEK } from './gps-time.js';

interface Term {
  unit: number;
  min: number;
  max: number;
  isAngle?: boolean;
}

type Format<Name extends string> = Record<Name, Term>;
export type Terms<Name extends string> = Record<Name, number>;

/** The standards cut π to 14 digits, which moves a satellite by less than a micrometre. */
export const SEMICIRCLE = Math.PI;
const KILOMETRE = 1000;

function signed(bits: number, power: number, scale = 1): Term {
  return { unit: 2 ** power * scale, min: -(2 ** (bits - 1)), max: 2 ** (bits - 1) - 1 };
}

function unsigned(bits: number, power: number): Term {
  return { unit: 2 ** power, min: 0, max: 2 ** bits - 1 };
}

function angle(bits: number): Term {
  return { ...signed(bits, 1 - bits, SEMICIRCLE), isAngle: true };
}

const ORBIT = {
  sqrtA: unsigned(32, -19),
  e: unsigned(32, -33),
  m0: angle(32),
  deltaN: signed(16, -43, SEMICIRCLE),
  omega: angle(32),
  omega0: angle(32),
  omegaDot: signed(24, -43, SEMICIRCLE),
  i0: angle(32),
  iDot: signed(14, -43, SEMICIRCLE),
  crs: signed(16, -5),
  crc: signed(16, -5),
  cus: signed(16, -29),
  cuc: signed(16, -29),
  cis: signed(16, -29),
  cic: signed(16, -29),
};

export const KEPLER_FORMATS = {
  gps: {
    ...ORBIT,
    af0: signed(22, -31),
    af1: signed(16, -43),
    af2: signed(8, -55),
    groupDelay: signed(8, -31),
  },
  galileo: {
    ...ORBIT,
    af0: signed(31, -34),
    af1: signed(21, -46),
    af2: signed(6, -59),
    groupDelay: signed(10, -32),
  },
};

/** Seconds. `toe` and `toc` are sent as multiples of this. */
export const TIME_UNITS = { gps: 16, galileo: 60 };

export function timeInUnits(system: 'gps' | 'galileo', time: GpsTime): number {
  const unit = TIME_UNITS[system] * SECOND;
  return modulo(Math.round(time / unit), WEEK / unit);
}

const DISTANCE = signed(27, -11, KILOMETRE);
const SPEED = signed(24, -20, KILOMETRE);
const ACCELERATION = signed(5, -30, KILOMETRE);

export const GLONASS_FORMAT = {
  ...{ x: DISTANCE, y: DISTANCE, z: DISTANCE },
  ...{ vx: SPEED, vy: SPEED, vz: SPEED },
  ...{ ax: ACCELERATION, ay: ACCELERATION, az: ACCELERATION },
  tau: signed(22, -30),
  gamma: signed(11, -40),
};

export const GPS_ALMANAC_FORMAT = {
  sqrtA: unsigned(24, -11),
  e: unsigned(16, -21),
  deltaI: signed(16, -19, SEMICIRCLE),
  omega0: angle(24),
  omegaDot: signed(16, -38, SEMICIRCLE),
  omega: angle(24),
  m0: angle(24),
  af0: signed(11, -20),
  af1: signed(11, -38),
};

export const GALILEO_ALMANAC_FORMAT = {
  deltaSqrtA: signed(13, -9),
  e: unsigned(11, -16),
  deltaI: signed(11, -14, SEMICIRCLE),
  omega0: angle(16),
  omegaDot: signed(11, -33, SEMICIRCLE),
  omega: angle(16),
  m0: angle(16),
  af0: signed(16, -19),
  af1: signed(13, -38),
};

export const GLONASS_ALMANAC_FORMAT = {
  nodeLongitude: angle(21),
  nodeTime: unsigned(21, -5),
  deltaI: signed(18, -20, SEMICIRCLE),
  deltaPeriod: signed(22, -9),
  e: unsigned(15, -20),
  omega: angle(16),
  tau: signed(10, -18),
};

export const KLOBUCHAR_FORMAT = {
  alfa0: signed(8, -30),
  alfa1: signed(8, -27),
  alfa2: signed(8, -24),
  alfa3: signed(8, -24),
  beta0: signed(8, 11),
  beta1: signed(8, 14),
  beta2: signed(8, 16),
  beta3: signed(8, 16),
};

export const NEQUICK_FORMAT = { ai0: unsigned(11, -2), ai1: signed(11, -8), ai2: signed(14, -15) };

export function toUnits<Name extends string>(
  format: Format<Name>,
  values: NoInfer<Terms<Name>>,
): Terms<Name> {
  const units = {} as Terms<Name>;
  for (const name of keysOf(format)) {
    const { unit, min, isAngle } = format[name];
    const count = Math.round(values[name] / unit);
    units[name] = isAngle ? min + modulo(count - min, -2 * min) : count;
  }
  return units;
}

/** The values that a receiver would read back. */
export function rounded<Name extends string>(
  format: Format<Name>,
  values: NoInfer<Terms<Name>>,
): Terms<Name> {
  const terms = toUnits(format, values);
  for (const name of keysOf(format)) {
    terms[name] *= format[name].unit;
  }
  return terms;
}

/** The name of a term that is too large for its bits, if one is. */
export function misfitOf<Name extends string>(
  format: Format<Name>,
  units: Terms<Name>,
): Name | undefined {
  return keysOf(format).find(
    (name) => !(units[name] >= format[name].min && units[name] <= format[name].max),
  );
}

const URA_LIMITS = [2.4, 3.4, 4.85, 6.85, 9.65, 13.65, 24, 48, 96, 192, 384, 768, 1536, 3072, 6144];

/** GPS's index for an accuracy in metres. */
export function uraOf(accuracy: number): number {
  const index = URA_LIMITS.findIndex((limit) => accuracy <= limit);
  return index < 0 || accuracy < 0 ? URA_LIMITS.length : index;
}

const SISA_BANDS = [
  { from: 0, step: 0.01, first: 0 },
  { from: 0.5, step: 0.02, first: 50 },
  { from: 1, step: 0.04, first: 75 },
  { from: 2, step: 0.16, first: 100 },
];
const UNKNOWN_SISA = 255;

/** Galileo's index for an accuracy in metres. */
export function sisaOf(accuracy: number): number {
  const band = SISA_BANDS.findLast(({ from }) => from <= accuracy);
  return band && accuracy <= 6
    ? band.first + Math.round((accuracy - band.from) / band.step)
    : UNKNOWN_SISA;
}
