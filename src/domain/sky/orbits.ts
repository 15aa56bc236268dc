// Where a satellite is, by the algorithms that each system gives its receivers.
import { SECOND } from '../common/time.js';
import type { Ephemeris, GlonassEphemeris, KeplerEphemeris } from './ephemeris.js';
import { added, dot, EARTH_ROTATION, SPEED_OF_LIGHT, type Vector } from './geometry.js';
import { type GpsTime, secondsOfWeek } from './gps-time.js';

/** Earth-fixed. */
export interface Motion {
  position: Vector;
  velocity: Vector;
}

export interface SatelliteState extends Motion {
  /** Seconds by which its clock is ahead, with relativity but without the group delay. */
  clockBias: number;
}

/** Each system has its own value for the Earth's gravity. */
const MU = { gps: 3.986_005e14, galileo: 3.986_004_418e14 };
export const PZ90 = {
  mu: 3.986_004_4e14,
  j2: 1.082_625_7e-3,
  radius: 6_378_136,
  spin: 7.292_115e-5,
};

/** Seconds. */
const INTEGRATION_STEP = 60;

export function stateAt(ephemeris: Ephemeris, time: GpsTime): SatelliteState {
  return ephemeris.system === 'glonass'
    ? glonassState(ephemeris, time)
    : keplerState(ephemeris, time);
}

/** Radians per second. */
export function meanMotionOf(orbit: Pick<KeplerEphemeris, 'system' | 'sqrtA' | 'deltaN'>): number {
  return Math.sqrt(MU[orbit.system]) / orbit.sqrtA ** 3 + orbit.deltaN;
}

function eccentricAnomaly(meanAnomaly: number, e: number): number {
  let anomaly = meanAnomaly;
  let change = 1;
  for (let round = 0; round < 20 && Math.abs(change) > 1e-13; round++) {
    change = (anomaly - e * Math.sin(anomaly) - meanAnomaly) / (1 - e * Math.cos(anomaly));
    anomaly -= change;
  }
  return anomaly;
}

function keplerState(orbit: KeplerEphemeris, time: GpsTime): SatelliteState {
  const { sqrtA, e } = orbit;
  const elapsed = (time - orbit.toe) / SECOND;
  const meanMotion = meanMotionOf(orbit);
  const anomaly = eccentricAnomaly(orbit.m0 + meanMotion * elapsed, e);
  const sinAnomaly = Math.sin(anomaly);
  const cosAnomaly = Math.cos(anomaly);
  const nearness = 1 - e * cosAnomaly;
  const flatness = Math.sqrt(1 - e * e);
  const anomalyRate = meanMotion / nearness;
  const phase = Math.atan2(flatness * sinAnomaly, cosAnomaly - e) + orbit.omega;
  const phaseRate = (anomalyRate * flatness) / nearness;

  // The Earth's bulge bends the orbit twice in each round.
  const sin2 = Math.sin(2 * phase);
  const cos2 = Math.cos(2 * phase);
  const bend = (sine: number, cosine: number) => sine * sin2 + cosine * cos2;
  const bendRate = (sine: number, cosine: number) => 2 * phaseRate * (sine * cos2 - cosine * sin2);
  const argument = phase + bend(orbit.cus, orbit.cuc);
  const argumentRate = phaseRate + bendRate(orbit.cus, orbit.cuc);
  const radius = sqrtA ** 2 * nearness + bend(orbit.crs, orbit.crc);
  const radiusRate = sqrtA ** 2 * e * sinAnomaly * anomalyRate + bendRate(orbit.crs, orbit.crc);
  const inclination = orbit.i0 + orbit.iDot * elapsed + bend(orbit.cis, orbit.cic);
  const inclinationRate = orbit.iDot + bendRate(orbit.cis, orbit.cic);
  const nodeRate = orbit.omegaDot - EARTH_ROTATION;
  const node = orbit.omega0 + nodeRate * elapsed - EARTH_ROTATION * secondsOfWeek(orbit.toe);

  const { outward, forward, normal } = directionsOf(argument, inclination, node);
  const position = added([0, 0, 0], outward, radius);
  let velocity: Vector = [-nodeRate * position[1], nodeRate * position[0], 0];
  velocity = added(velocity, outward, radiusRate);
  velocity = added(velocity, forward, radius * argumentRate);
  velocity = added(velocity, normal, radius * Math.sin(argument) * inclinationRate);

  const relativity =
    (-2 * Math.sqrt(MU[orbit.system]) * sqrtA * e * sinAnomaly) / SPEED_OF_LIGHT ** 2;
  return { position, velocity, clockBias: clockPolynomial(orbit, time) + relativity };
}

export function clockPolynomial({ toc, af0, af1, af2 }: KeplerEphemeris, time: GpsTime): number {
  const elapsed = (time - toc) / SECOND;
  return af0 + af1 * elapsed + af2 * elapsed ** 2;
}

/** The axes of a satellite that has gone `argument` past the ascending node of its orbit. */
export function directionsOf(
  argument: number,
  inclination: number,
  node: number,
): Record<'outward' | 'forward' | 'normal', Vector> {
  const sinU = Math.sin(argument);
  const cosU = Math.cos(argument);
  const sinI = Math.sin(inclination);
  const cosI = Math.cos(inclination);
  const sinN = Math.sin(node);
  const cosN = Math.cos(node);
  return {
    outward: [cosU * cosN - sinU * cosI * sinN, cosU * sinN + sinU * cosI * cosN, sinU * sinI],
    forward: [-sinU * cosN - cosU * cosI * sinN, -sinU * sinN + cosU * cosI * cosN, cosU * sinI],
    normal: [sinI * sinN, -sinI * cosN, cosI],
  };
}

export function motionOf({ x, y, z, vx, vy, vz }: GlonassEphemeris): Motion {
  return { position: [x, y, z], velocity: [vx, vy, vz] };
}

/** The velocity against the stars, in the axes that the Earth has at this moment. */
export function inertialVelocity({ position, velocity }: Motion): Vector {
  return added(velocity, [-position[1], position[0], 0], PZ90.spin);
}

function glonassState(orbit: GlonassEphemeris, time: GpsTime): SatelliteState {
  const elapsed = (time - orbit.toe) / SECOND;
  const pull: Vector = [orbit.ax, orbit.ay, orbit.az];
  const { position, velocity } = integrate(motionOf(orbit), elapsed, INTEGRATION_STEP, pull);
  return { position, velocity, clockBias: orbit.gamma * elapsed - orbit.tau };
}

/** Moves on by some seconds, or back, under the Earth's gravity and a constant `pull`. */
export function integrate(
  start: Motion,
  seconds: number,
  longestStep: number,
  pull: Vector = [0, 0, 0],
): Motion {
  const steps = Math.ceil(Math.abs(seconds) / longestStep);
  let motion = start;
  for (let done = 0; done < steps; done++) {
    motion = rungeKuttaStep(motion, seconds / steps, pull);
  }
  return motion;
}

function rungeKuttaStep({ position, velocity }: Motion, step: number, pull: Vector): Motion {
  const a1 = accelerationOf(position, velocity, pull);
  const v2 = added(velocity, a1, step / 2);
  const a2 = accelerationOf(added(position, velocity, step / 2), v2, pull);
  const v3 = added(velocity, a2, step / 2);
  const a3 = accelerationOf(added(position, v2, step / 2), v3, pull);
  const v4 = added(velocity, a3, step);
  const a4 = accelerationOf(added(position, v3, step), v4, pull);
  return {
    position: added(position, added(added(velocity, v4), added(v2, v3), 2), step / 6),
    velocity: added(velocity, added(added(a1, a4), added(a2, a3), 2), step / 6),
  };
}

/** Gravity with the Earth's bulge, as seen from the turning Earth. */
function accelerationOf(position: Vector, velocity: Vector, pull: Vector): Vector {
  const { mu, j2, radius, spin } = PZ90;
  const squared = dot(position, position);
  const central = mu / (squared * Math.sqrt(squared));
  const bulge = (1.5 * j2 * central * radius * radius) / squared;
  const inward = central + bulge * (1 - (5 * position[2] * position[2]) / squared);
  return [
    (spin * spin - inward) * position[0] + 2 * spin * velocity[1] + pull[0],
    (spin * spin - inward) * position[1] - 2 * spin * velocity[0] + pull[1],
    -(inward + 2 * bulge) * position[2] + pull[2],
  ];
}
