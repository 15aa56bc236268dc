// Almanacs and the relation to UTC, worked out from the ephemerides. Results are in broadcast units.
import { modulo, SECOND } from '../common/time.js';
import {
  GALILEO_ALMANAC_FORMAT,
  GLONASS_ALMANAC_FORMAT,
  GPS_ALMANAC_FORMAT,
  misfitOf,
  SEMICIRCLE,
  type Terms,
  toUnits,
} from './broadcast.js';
import { type GlonassEphemeris, glonassClockAt, type KeplerEphemeris } from './ephemeris.js';
import { added, cross, DEGREE, dot, EARTH_ROTATION, lengthOf, scaled } from './geometry.js';
import { type GpsTime, lastLeapAt, leapSecondsAt, WEEK, weekOf } from './gps-time.js';
import {
  clockPolynomial,
  inertialVelocity,
  integrate,
  type Motion,
  meanMotionOf,
  motionOf,
  PZ90,
} from './orbits.js';

const TOA_UNITS = { gps: 4096 * SECOND, galileo: 600 * SECOND };

/** The time that an almanac refers to, and how it is sent: a week modulo 256, and units into it. */
export function almanacTimeOf(system: 'gps' | 'galileo', now: GpsTime) {
  const toa = Math.floor(modulo(now, WEEK) / TOA_UNITS[system]);
  const time = weekOf(now) * WEEK + toa * TOA_UNITS[system];
  return { time, toa, week: modulo(weekOf(now), 256) };
}

/** The orbit and the clock, referred to another time. */
function elementsAt(orbit: KeplerEphemeris, time: GpsTime) {
  const elapsed = (time - orbit.toe) / SECOND;
  const earthTurn = (EARTH_ROTATION * (weekOf(time) - weekOf(orbit.toe)) * WEEK) / SECOND;
  return {
    e: orbit.e,
    omega: orbit.omega,
    omegaDot: orbit.omegaDot,
    m0: orbit.m0 + meanMotionOf(orbit) * elapsed,
    omega0: orbit.omega0 + orbit.omegaDot * elapsed - earthTurn,
    af0: clockPolynomial(orbit, time),
    af1: orbit.af1,
  };
}

// An almanac has no room for an orbit that is far from nominal, such as those of E14 and E18.
// The three functions below give nothing for one, as the real almanacs do.

export function gpsAlmanacOf(orbit: KeplerEphemeris, time: GpsTime) {
  const units = toUnits(GPS_ALMANAC_FORMAT, {
    sqrtA: orbit.sqrtA,
    deltaI: orbit.i0 - 0.3 * SEMICIRCLE,
    ...elementsAt(orbit, time),
  });
  // An almanac has three bits for the health of the data, where an ephemeris has one.
  const health = (orbit.health & 0x20 ? 0xe0 : 0) | (orbit.health & 0x1f);
  return misfitOf(GPS_ALMANAC_FORMAT, units) ? undefined : { health, ...units };
}

export function galileoAlmanacOf(orbit: KeplerEphemeris, time: GpsTime) {
  const units = toUnits(GALILEO_ALMANAC_FORMAT, {
    deltaSqrtA: orbit.sqrtA - Math.sqrt(29_600_000),
    deltaI: orbit.i0 - 56 * DEGREE,
    ...elementsAt(orbit, time),
  });
  return misfitOf(GALILEO_ALMANAC_FORMAT, units) ? undefined : units;
}

/** It describes the first northward crossing of the equator on the record's day. */
export function glonassAlmanacOf(
  orbit: GlonassEphemeris,
): Terms<keyof typeof GLONASS_ALMANAC_FORMAT | 'day'> | undefined {
  const { day, timeOfDay } = glonassClockAt(orbit.toe);
  const first = nextNode(integrate(motionOf(orbit), -timeOfDay / SECOND, SEARCH_STEP));
  const second = first && nextNode(integrate(first.motion, SEARCH_STEP, SEARCH_STEP));
  if (!first || !second) {
    return undefined;
  }

  const { position } = first.motion;
  const velocity = inertialVelocity(first.motion);
  const momentum = cross(position, velocity);
  const normal = scaled(momentum, 1 / lengthOf(momentum));
  const toNode = scaled(position, 1 / lengthOf(position));
  const toPerigee = added(scaled(cross(velocity, momentum), 1 / PZ90.mu), toNode, -1);
  const units = toUnits(GLONASS_ALMANAC_FORMAT, {
    nodeLongitude: Math.atan2(position[1], position[0]),
    nodeTime: first.seconds,
    deltaI: Math.acos(normal[2]) - 63 * DEGREE,
    deltaPeriod: SEARCH_STEP + second.seconds - 43_200,
    e: lengthOf(toPerigee),
    omega: Math.atan2(dot(toPerigee, cross(normal, toNode)), dot(toPerigee, toNode)),
    tau: orbit.tau,
  });
  return misfitOf(GLONASS_ALMANAC_FORMAT, units) ? undefined : { day, ...units };
}

/** Seconds. An almanac is good to kilometres, so its steps can be long. */
const SEARCH_STEP = 300;
const LONGEST_ROUND = 47_400;

function nextNode(start: Motion): { motion: Motion; seconds: number } | undefined {
  let motion = start;
  for (let seconds = 0; seconds < LONGEST_ROUND; seconds += SEARCH_STEP) {
    const next = integrate(motion, SEARCH_STEP, SEARCH_STEP);
    if (motion.position[2] <= 0 && next.position[2] > 0) {
      // The height above the equator's plane changes almost evenly here.
      const share = motion.position[2] / (motion.position[2] - next.position[2]);
      const rest = share * SEARCH_STEP;
      return { motion: integrate(motion, rest, SEARCH_STEP), seconds: seconds + rest };
    }
    motion = next;
  }
  return undefined;
}

/** The model has no offset from UTC but whole leap seconds. */
export function utcModelAt(time: GpsTime) {
  const { toa, week } = almanacTimeOf('gps', time);
  const lastLeap = lastLeapAt(time);
  return {
    tot: toa,
    week,
    leapSeconds: leapSecondsAt(time),
    leapWeek: modulo(lastLeap.week, 256),
    leapDay: lastLeap.day,
  };
}
