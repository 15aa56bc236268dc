// Constellations like the real ones, as a pure function of time.
//
// Each satellite follows one smooth orbit for ever. Records are cut from it as often as the real
// systems do, and rounded to their broadcast units, so what is sent on the wire is the model itself.
import { LRUCache } from 'lru-cache';
import { DAY, HOUR, modulo, SECOND } from '../common/time.js';
import { GLONASS_FORMAT, KEPLER_FORMATS, rounded } from './broadcast.js';
import {
  type GlonassEphemeris,
  glonassClockAt,
  type KeplerEphemeris,
  QUARTER_HOUR,
} from './ephemeris.js';
import { added, DEGREE, EARTH_ROTATION, scaled, type Vector } from './geometry.js';
import { type GpsTime, gpsTimeOf, utcOf, WEEK, weekOf } from './gps-time.js';
import { directionsOf, meanMotionOf, PZ90 } from './orbits.js';
import type { Sky } from './sky.js';

const TURN = 2 * Math.PI;

interface Constellation {
  planes: number[];
  /** How far each plane's satellites are ahead of those in the plane before it. */
  stagger: number;
  firstNode: number;
  radius: number;
  inclination: number;
}

/** `planes` has the number of satellites in each. Angles are in degrees. */
const CONSTELLATIONS = {
  gps: {
    planes: [6, 5, 5, 6, 5, 5],
    stagger: 12,
    firstNode: 0,
    radius: 26_559_800,
    inclination: 55,
  },
  galileo: { planes: [8, 8, 8], stagger: 15, firstNode: 25, radius: 29_599_800, inclination: 56 },
  glonass: { planes: [8, 8, 8], stagger: 15, firstNode: 85, radius: 25_508_000, inclination: 64.8 },
};

/** Two satellites on opposite sides of the Earth share each. */
const GLONASS_CHANNELS = [
  [1, -4, 5, 6],
  [-2, -7, 0, -1],
  [4, -3, 3, 2],
];

/** Typical values, in broadcast units. Receivers insist on them, but no measurement has the delay. */
export const NOMINAL_IONOSPHERE = {
  klobuchar: {
    alfa0: 12,
    alfa1: 1,
    alfa2: -1,
    alfa3: -1,
    beta0: 44,
    beta1: 1,
    beta2: -3,
    beta3: -1,
  },
  neQuick: { ai0: 240, ai1: 32, ai2: 128 },
};

/** A satellite's place in its constellation, with its angles at the start of GPS time. */
interface Slot {
  number: number;
  plane: number;
  index: number;
  node: number;
  argument: number;
}

function slotsOf({ planes, stagger, firstNode }: Constellation): Slot[] {
  const slots: Slot[] = [];
  for (const [plane, count] of planes.entries()) {
    for (let index = 0; index < count; index++) {
      slots.push({
        number: slots.length + 1,
        plane,
        index,
        node: firstNode * DEGREE + (TURN * plane) / planes.length,
        argument: stagger * DEGREE * plane + (TURN * index) / count,
      });
    }
  }
  return slots;
}

/** What the Earth's bulge does to a round orbit, to the first order. */
function bulgeOf({ radius, inclination }: Constellation) {
  const strength = PZ90.j2 * (PZ90.radius / radius) ** 2;
  const cosI = Math.cos(inclination * DEGREE);
  const sinI = Math.sin(inclination * DEGREE);
  const meanMotion = Math.sqrt(PZ90.mu / radius ** 3);
  return { strength, cosI, sinI, meanMotion, nodeRate: -1.5 * strength * meanMotion * cosI };
}

/** A steady drift would outgrow its bits, so each clock swings slowly about an offset of its own. */
function clockOf(number: number, time: GpsTime): { bias: number; drift: number } {
  const swing = 2e-5;
  const rate = TURN / ((300 * DAY) / SECOND);
  const phase = number + (rate * time) / SECOND;
  return {
    bias: 4e-4 * Math.sin(7 * number) + swing * Math.sin(phase),
    drift: swing * rate * Math.cos(phase),
  };
}

function keplerRecords(system: 'gps' | 'galileo', toe: GpsTime): KeplerEphemeris[] {
  const constellation = CONSTELLATIONS[system];
  const { strength, sinI, meanMotion, nodeRate } = bulgeOf(constellation);
  const format = KEPLER_FORMATS[system];
  const seconds = toe / SECOND;
  const earthAngle = (EARTH_ROTATION * weekOf(toe) * WEEK) / SECOND;

  return slotsOf(constellation).map(({ number, node, argument }) => {
    const { bias, drift } = clockOf(number, toe);
    // The rates are rounded first, or each record would drift away from the next.
    const fixed = rounded(format, {
      sqrtA: Math.sqrt(constellation.radius),
      e: (system === 'gps' ? 1e-3 : 5e-5) * (2 + (number % 8)),
      deltaN: strength * meanMotion * sinI ** 2 * 0.75,
      omega: 2.4 * number,
      omegaDot: nodeRate,
      i0: constellation.inclination * DEGREE,
      crc: (strength * constellation.radius * sinI ** 2) / 4,
      cus: (strength * sinI ** 2) / 8,
      ...{ m0: 0, omega0: 0, iDot: 0, crs: 0, cuc: 0, cis: 0, cic: 0 },
      ...{ af0: bias, af1: drift, af2: 0, groupDelay: 1e-8 * Math.sin(3 * number) },
    });
    const terms = rounded(format, {
      ...fixed,
      m0: (argument - fixed.omega + meanMotionOf({ system, ...fixed }) * seconds) % TURN,
      omega0: (node + fixed.omegaDot * seconds - earthAngle) % TURN,
    });
    const iod = modulo(toe / HOUR, 240);
    const accuracy = system === 'gps' ? 2 : 3.12;
    return { system, number, toe, toc: toe, iod, health: 0, accuracy, ...terms };
  });
}

/**
 * GLONASS receivers integrate the equations of motion, so its orbits must solve them. This is
 * Brouwer's solution for a round orbit, which agrees to centimetres over the life of a record.
 */
function glonassPosition(argument: number, node: number): Vector {
  const { radius, inclination } = CONSTELLATIONS.glonass;
  const { strength, cosI, sinI } = bulgeOf(CONSTELLATIONS.glonass);
  const sin2 = strength * Math.sin(2 * argument);
  const cos2 = strength * Math.cos(2 * argument);
  const { outward } = directionsOf(
    argument - ((7 * cosI ** 2 - 1) * sin2) / 8,
    inclination * DEGREE + 0.75 * cosI * sinI * cos2,
    node + 0.75 * cosI * sin2,
  );
  const stretch = 1 - 0.75 * strength * (3 * cosI ** 2 - 1) + (sinI ** 2 * cos2) / 4;
  return scaled(outward, radius * stretch);
}

function glonassRecords(toe: GpsTime): GlonassEphemeris[] {
  const { strength, cosI, meanMotion, nodeRate } = bulgeOf(CONSTELLATIONS.glonass);
  const argumentRate = meanMotion * (1 + 1.5 * strength * (4 * cosI ** 2 - 1));
  const longitudeRate = nodeRate - PZ90.spin;
  const iod = glonassClockAt(toe).timeOfDay / QUARTER_HOUR;

  return slotsOf(CONSTELLATIONS.glonass).map((slot) => {
    const argument = (slot.argument + (argumentRate * toe) / SECOND) % TURN;
    const longitude = (slot.node + (longitudeRate * toe) / SECOND) % TURN;
    const after = (seconds: number) =>
      glonassPosition(argument + argumentRate * seconds, longitude + longitudeRate * seconds);
    const [x, y, z] = after(0);
    const [vx, vy, vz] = added(after(0.5), after(-0.5), -1);
    const { bias, drift } = clockOf(slot.number, toe);
    const terms = { x, y, z, vx, vy, vz, ax: 0, ay: 0, az: 0, tau: -bias, gamma: drift };
    const channel = GLONASS_CHANNELS[slot.plane]?.[slot.index % 4] ?? 0;
    return {
      system: 'glonass',
      ...{ number: slot.number, toe, iod, health: 0, channel, age: 0 },
      ...rounded(GLONASS_FORMAT, terms),
    };
  });
}

/** Phones have clocks of their own, so the records of several times are in use at once. */
function remembered<T extends object>(make: (toe: GpsTime) => T): (toe: GpsTime) => T {
  let cache: LRUCache<GpsTime, T> | undefined;
  return (toe) => {
    cache ??= new LRUCache({ max: 64, memoMethod: make });
    return cache.memo(toe);
  };
}

const gpsAt = remembered((toe) => keplerRecords('gps', toe));
const galileoAt = remembered((toe) => keplerRecords('galileo', toe));
const glonassAt = remembered(glonassRecords);

export function nominalSky(time: GpsTime): Sky {
  const halfHour = utcOf(time) - modulo(utcOf(time), 2 * QUARTER_HOUR);
  return {
    source: 'nominal',
    time,
    gps: gpsAt(Math.round(time / (2 * HOUR)) * 2 * HOUR),
    glonass: glonassAt(gpsTimeOf(halfHour + QUARTER_HOUR)),
    // Galileo never broadcasts a record ahead of its time.
    galileo: galileoAt(time - modulo(time, HOUR)),
    ionosphere: NOMINAL_IONOSPHERE,
  };
}
