// What satellites broadcast about their orbits and clocks, in metres, seconds and radians.
import { civilDate, DAY, dayNumber, dayOf, HOUR, MINUTE, modulo } from '../common/time.js';
import { type GpsTime, utcOf } from './gps-time.js';

export const SYSTEMS = ['gps', 'glonass', 'galileo'] as const;
export type System = (typeof SYSTEMS)[number];

export const SYSTEM_LETTERS = { gps: 'G', glonass: 'R', galileo: 'E' } as const;

interface Broadcast {
  /** The PRN, or for GLONASS the slot. */
  number: number;
  /** The time of ephemeris, around which the record is accurate. */
  toe: GpsTime;
  /** The issue of data: IODC, IODnav, or GLONASS's quarter of an hour. */
  iod: number;
  /** The system's own flags, as RINEX writes them. 0 is healthy. */
  health: number;
}

/** The terms have the symbols of IS-GPS-200. */
export interface KeplerEphemeris extends Broadcast {
  system: 'gps' | 'galileo';
  sqrtA: number;
  e: number;
  m0: number;
  deltaN: number;
  omega: number;
  /** The longitude of the ascending node at the start of the week of `toe`. */
  omega0: number;
  omegaDot: number;
  i0: number;
  iDot: number;
  crs: number;
  crc: number;
  cus: number;
  cuc: number;
  cis: number;
  cic: number;
  toc: GpsTime;
  af0: number;
  af1: number;
  af2: number;
  groupDelay: number;
  /** Metres. Negative if it is unknown. */
  accuracy: number;
  /** For GPS: flags that are only passed on. */
  codeOnL2?: number;
  l2PFlag?: number;
  hasLongFit?: boolean;
  /** For Galileo: whether it is from the F/NAV message on E5a, and not I/NAV on E1. */
  isFnav?: boolean;
}

/** An Earth-fixed state. The acceleration is only that of the Sun and the Moon. */
export interface GlonassEphemeris extends Broadcast {
  system: 'glonass';
  x: number;
  y: number;
  z: number;
  vx: number;
  vy: number;
  vz: number;
  ax: number;
  ay: number;
  az: number;
  tau: number;
  gamma: number;
  channel: number;
  /** Days since it was uploaded. */
  age: number;
}

export type Ephemeris = KeplerEphemeris | GlonassEphemeris;

/** How far from its `toe` a record is used. */
export const VALIDITY = { gps: 2 * HOUR, galileo: 2 * HOUR, glonass: 30 * MINUTE };

/** Such as G05. */
export function idOf({ system, number }: Pick<Ephemeris, 'system' | 'number'>): string {
  return SYSTEM_LETTERS[system] + String(number).padStart(2, '0');
}

export function isHealthy({ health }: Ephemeris): boolean {
  return health === 0;
}

export const QUARTER_HOUR = 15 * MINUTE;

/** GLONASS keeps Moscow's time, and counts its days from 1 within each four years. */
export function glonassClockAt(time: GpsTime): { day: number; timeOfDay: number } {
  const wall = utcOf(time) + 3 * HOUR;
  const { year } = civilDate(dayOf(wall));
  const firstDay = dayNumber(year - modulo(year, 4), 1, 1);
  return { day: dayOf(wall) - firstDay + 1, timeOfDay: modulo(wall, DAY) };
}
