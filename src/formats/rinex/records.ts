// One record of a navigation file. A broken one gives the reason as text, because a file may have
// millions of them, and errors are too costly for that.
import { quote } from '../../domain/common/errors.js';
import { modulo, parseTime, SECOND } from '../../domain/common/time.js';
import {
  GLONASS_FORMAT,
  KEPLER_FORMATS,
  misfitOf,
  TIME_UNITS,
  toUnits,
} from '../../domain/sky/broadcast.js';
import {
  type Ephemeris,
  type GlonassEphemeris,
  glonassClockAt,
  type KeplerEphemeris,
  QUARTER_HOUR,
  type System,
} from '../../domain/sky/ephemeris.js';
import { lengthOf } from '../../domain/sky/geometry.js';
import { GPS_EPOCH, gpsTimeOf, unroll, WEEK } from '../../domain/sky/gps-time.js';
import { inertialVelocity, motionOf, PZ90 } from '../../domain/sky/orbits.js';
import { numberOf } from './lines.js';

const WIDTH = 19;
const KILOMETRE = 1000;
const HIGHEST_NUMBER = 63;
/** Metres from the Earth's centre. All three systems fly well within these. */
const RADII = { min: 20_000_000, max: 36_000_000 };

/** The numbers of a record, four to a line. It remembers the first that could not be read. */
export class Fields {
  problem?: string;
  private readonly indent: number;

  constructor(readonly lines: string[]) {
    this.indent = /^ ?\d/.test(lines[0] ?? '') ? 3 : 4;
  }

  textAt(line: number, place: number): string {
    const from = this.indent + place * WIDTH;
    return this.lines[line]?.slice(from, from + WIDTH) ?? '';
  }

  /** A blank is zero, as in Fortran. */
  optional(line: number, place: number): number {
    return this.textAt(line, place).trim() === '' ? 0 : this.required(line, place);
  }

  required(line: number, place: number): number {
    const field = this.textAt(line, place);
    const text = field.trim();
    const isCutShort = field.length < WIDTH && !/[DE][+-]\d\d$/i.test(text);
    // A sign that has slipped into the margin would be lost.
    const hasSlipped = place === 0 && this.lines[line]?.[this.indent - 1] !== ' ';
    const value = isCutShort || hasSlipped ? Number.NaN : numberOf(text);
    if (!Number.isFinite(value)) {
      const fault =
        text === '' ? 'is missing' : `is no complete number in its columns: ${quote(text)}`;
      this.problem ??= `field ${place + 1} of its line ${line + 1} ${fault}`;
    }
    return value;
  }

  integer(line: number, place: number, name: string, min: number, max: number): number {
    const value = this.optional(line, place);
    if (!Number.isInteger(value) || value < min || value > max) {
      this.problem ??= `its ${name} is ${value}, and must be a whole number from ${min} to ${max}`;
    }
    return value;
  }
}

/** `message` is the type that version 4 names, such as FNAV. */
export function readEphemeris(
  system: System,
  lines: string[],
  message?: string,
): Ephemeris | string {
  const isWhole = system === 'glonass' ? [4, 5].includes(lines.length) : lines.length === 8;
  if (!isWhole) {
    return `it must have ${system === 'glonass' ? '4 or 5' : 8} lines`;
  }

  const fields = new Fields(lines);
  const number = Number(/^[A-Z]?([ \d]\d) /i.exec(lines[0] ?? '')?.[1]);
  const epoch = epochOf(fields.textAt(0, 0));
  if (!(number >= 1 && number <= HIGHEST_NUMBER)) {
    return `its satellite must have a number from 1 to ${HIGHEST_NUMBER}`;
  }
  if (epoch === undefined) {
    return `its epoch ${quote(fields.textAt(0, 0))} is no time from 1980 to 9000`;
  }

  if (system === 'glonass') {
    const record = readGlonass(fields, number, epoch);
    return fields.problem ?? glonassProblem(record) ?? record;
  }
  const record = readKepler(fields, system, number, epoch, message);
  return fields.problem ?? keplerProblem(record) ?? record;
}

/** As it is written. Only the system says in which time scale that is. */
function epochOf(text: string): number | undefined {
  const parts = text.trim().split(/ +/).map(numberOf);
  const [written = 0, ...rest] = parts;
  const century = written < 80 ? 2000 : 1900;
  const year = written < 100 ? century + written : written;
  const digits = rest.map((part) => String(part).padStart(2, '0'));
  const time = parseTime(`${year}-${digits.slice(0, 2).join('-')}T${digits.slice(2).join(':')}Z`);
  return parts.length === 6 && year >= 1980 && year <= 9000 ? time : undefined;
}

function readKepler(
  fields: Fields,
  system: 'gps' | 'galileo',
  number: number,
  epoch: number,
  message?: string,
): KeplerEphemeris {
  const toc = epoch - GPS_EPOCH;
  const isGps = system === 'gps';
  // Bits 1 and 8 of Galileo's source mean F/NAV, and bit 9 means I/NAV.
  const source = fields.optional(5, 1);
  const hasFnavSource = (source & 0x102) !== 0 && (source & 0x200) === 0;
  const isFnav = !isGps && (message ? message === 'FNAV' : hasFnavSource);

  return {
    system,
    number,
    toc,
    // Writers disagree on how weeks are counted, so the week is taken from the epoch.
    toe: unroll(fields.required(3, 0) * SECOND, WEEK, toc),
    af0: fields.optional(0, 1),
    af1: fields.optional(0, 2),
    af2: fields.optional(0, 3),
    crs: fields.optional(1, 1),
    deltaN: fields.optional(1, 2),
    m0: fields.required(1, 3),
    cuc: fields.optional(2, 0),
    e: fields.required(2, 1),
    cus: fields.optional(2, 2),
    sqrtA: fields.required(2, 3),
    cic: fields.optional(3, 1),
    omega0: fields.required(3, 2),
    cis: fields.optional(3, 3),
    i0: fields.required(4, 0),
    crc: fields.optional(4, 1),
    omega: fields.required(4, 2),
    omegaDot: fields.required(4, 3),
    iDot: fields.optional(5, 0),
    accuracy: fields.optional(6, 0),
    health: fields.integer(6, 1, 'health', 0, isGps ? 63 : 511),
    groupDelay: fields.optional(6, isGps || isFnav ? 2 : 3),
    iod: isGps ? fields.integer(6, 3, 'IODC', 0, 1023) : fields.integer(1, 0, 'IODnav', 0, 1023),
    codeOnL2: isGps ? source & 3 : undefined,
    l2PFlag: isGps ? fields.optional(5, 3) & 1 : undefined,
    hasLongFit: isGps ? fields.optional(7, 1) > 4 : undefined,
    isFnav: isGps ? undefined : isFnav,
  };
}

function keplerProblem(record: KeplerEphemeris): string | undefined {
  const format = KEPLER_FORMATS[record.system];
  const misfit = misfitOf(format, toUnits(format, record));
  const step = TIME_UNITS[record.system];
  const angles = [record.m0, record.omega0, record.omega, record.i0];
  if (misfit) {
    return tooLarge(misfit);
  }
  if (angles.some((angle) => Math.abs(angle) > 4 * Math.PI)) {
    return 'its angles must be in radians';
  }
  if (modulo(record.toe, step * SECOND) !== 0) {
    return `its time of ephemeris must be a multiple of ${step} seconds`;
  }
  return heightProblem(record.sqrtA ** 2);
}

function readGlonass(fields: Fields, number: number, epoch: number): GlonassEphemeris {
  const toe = gpsTimeOf(epoch);
  // Some receivers write a negative channel as an unsigned byte.
  const channel = fields.integer(2, 3, 'channel', -7, 255);
  return {
    system: 'glonass',
    number,
    toe,
    iod: glonassClockAt(toe).timeOfDay / QUARTER_HOUR,
    tau: -fields.optional(0, 1),
    gamma: fields.optional(0, 2),
    x: fields.required(1, 0) * KILOMETRE,
    vx: fields.required(1, 1) * KILOMETRE,
    ax: fields.optional(1, 2) * KILOMETRE,
    health: fields.integer(1, 3, 'health', 0, 7),
    y: fields.required(2, 0) * KILOMETRE,
    vy: fields.required(2, 1) * KILOMETRE,
    ay: fields.optional(2, 2) * KILOMETRE,
    channel: channel > 127 ? channel - 256 : channel,
    z: fields.required(3, 0) * KILOMETRE,
    vz: fields.required(3, 1) * KILOMETRE,
    az: fields.optional(3, 2) * KILOMETRE,
    age: fields.integer(3, 3, 'age', 0, 31),
  };
}

function glonassProblem(record: GlonassEphemeris): string | undefined {
  const misfit = misfitOf(GLONASS_FORMAT, toUnits(GLONASS_FORMAT, record));
  const motion = motionOf(record);
  const radius = lengthOf(motion.position);
  const roundness = lengthOf(inertialVelocity(motion)) / Math.sqrt(PZ90.mu / radius);
  if (misfit) {
    return tooLarge(misfit);
  }
  if (!Number.isInteger(record.iod)) {
    return 'its epoch must be a whole quarter of an hour';
  }
  if (record.channel < -7 || record.channel > 13) {
    return `its channel is ${record.channel}, and must be from -7 to 13`;
  }
  return Math.abs(roundness - 1) < 0.1 ? heightProblem(radius) : 'its speed fits no round orbit';
}

function tooLarge(term: string): string {
  return `its term ${term} is outside what a satellite can broadcast`;
}

function heightProblem(radius: number): string | undefined {
  return radius >= RADII.min && radius <= RADII.max
    ? undefined
    : `its orbit has a radius of ${Math.round(radius / KILOMETRE)} km`;
}
