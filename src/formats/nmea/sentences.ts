// What a GPS receiver says each second, in NMEA 0183.
import { modulo } from '../../domain/common/time.js';
import type { Reception } from '../../domain/sky/reception.js';
import { type Sighting, strengthOf } from '../../domain/sky/sightings.js';
import type { Position } from '../../domain/world/schema.js';

const KNOTS = 3600 / 1852;
const KILOMETRES_PER_HOUR = 3.6;
/** Minutes have five decimals, which is about two centimetres. */
const UNITS_PER_MINUTE = 100_000;

/** GSA has room for this many satellites. */
export const CHANNELS = 12;
const SATELLITES_PER_GSV = 4;

/** One second of a receiver. It has no position while it uses too few satellites. */
export interface Reading {
  time: number;
  position?: Position;
  reception: Reception;
}

export function writeSecond(reading: Reading): string {
  const sentences = [rmc(reading), gga(reading), gsa(reading), ...gsv(reading), vtg(reading)];
  return sentences.map(sentence).join('');
}

function sentence(fields: string[]): string {
  const body = `GP${fields.join(',')}`;
  const checksum = checksumOf(body).toString(16).toUpperCase().padStart(2, '0');
  return `$${body}*${checksum}\r\n`;
}

/** Of what is between the `$` and the `*`. */
export function checksumOf(body: string): number {
  let sum = 0;
  for (let index = 0; index < body.length; index++) {
    sum ^= body.charCodeAt(index) & 0xff;
  }
  return sum;
}

function rmc({ time, position }: Reading): string[] {
  const date = new Date(time);
  const day = twoDigits(date.getUTCDate(), date.getUTCMonth() + 1, date.getUTCFullYear() % 100);
  const [status, mode] = position ? ['A', 'A'] : ['V', 'N'];
  const motion = [speedOf(position, KNOTS), courseOf(position)];
  return ['RMC', clockOf(time), status, ...placeOf(position), ...motion, day, '', '', mode];
}

/** The phone's altitude is above the ellipsoid, so the geoid's separation is given as 0. */
function gga({ time, position, reception: { used, dilution } }: Reading): string[] {
  const quality = position
    ? ['1', twoDigits(used.length), dopOf(dilution?.horizontal)]
    : ['0', '00', ''];
  const height = position ? [position.altitude.toFixed(1), 'M', '0.0', 'M'] : ['', 'M', '', 'M'];
  return ['GGA', clockOf(time), ...placeOf(position), ...quality, ...height, '', ''];
}

function gsa({ position, reception: { used, dilution } }: Reading): string[] {
  const numbers = position
    ? byNumber(used).map(({ ephemeris }) => twoDigits(ephemeris.number))
    : [];
  const channels = Array.from({ length: CHANNELS }, (_item, index) => numbers[index] ?? '');
  const dops = [dilution?.position, dilution?.horizontal, dilution?.vertical].map(dopOf);
  return ['GSA', 'A', position ? '3' : '1', ...channels, ...dops];
}

function gsv({ reception: { inView } }: Reading): string[][] {
  const satellites = byNumber(inView).map((sighting) => [
    twoDigits(sighting.ephemeris.number),
    twoDigits(Math.round(sighting.elevation)),
    String(Math.round(sighting.azimuth) % 360).padStart(3, '0'),
    twoDigits(strengthOf(sighting)),
  ]);
  const count = Math.max(1, Math.ceil(satellites.length / SATELLITES_PER_GSV));
  return Array.from({ length: count }, (_item, index) => {
    const part = satellites.slice(index * SATELLITES_PER_GSV, (index + 1) * SATELLITES_PER_GSV);
    return ['GSV', String(count), String(index + 1), twoDigits(satellites.length), ...part.flat()];
  });
}

function byNumber(sightings: Sighting[]): Sighting[] {
  return sightings.toSorted((a, b) => a.ephemeris.number - b.ephemeris.number);
}

/** Capped as receivers do, which keeps the sentence's length. */
function dopOf(dilution: number | undefined): string {
  return dilution === undefined ? '' : Math.min(99.9, dilution).toFixed(1);
}

function vtg({ position }: Reading): string[] {
  const speeds = [speedOf(position, KNOTS), 'N', speedOf(position, KILOMETRES_PER_HOUR), 'K'];
  return ['VTG', courseOf(position), 'T', '', 'M', ...speeds, position ? 'A' : 'N'];
}

function twoDigits(...numbers: number[]): string {
  return numbers.map((number) => String(number).padStart(2, '0')).join('');
}

function clockOf(time: number): string {
  const date = new Date(time);
  return `${twoDigits(date.getUTCHours(), date.getUTCMinutes(), date.getUTCSeconds())}.00`;
}

function placeOf(position: Position | undefined): string[] {
  if (!position) {
    return ['', '', '', ''];
  }
  const { latitude, longitude } = position;
  const [northOrSouth, eastOrWest] = [latitude < 0 ? 'S' : 'N', longitude < 0 ? 'W' : 'E'];
  return [angleOf(latitude, 2), northOrSouth, angleOf(longitude, 3), eastOrWest];
}

/** Rounded before it is split, so that the minutes never read 60. */
function angleOf(degrees: number, digits: number): string {
  const units = Math.round(Math.abs(degrees) * 60 * UNITS_PER_MINUTE);
  const whole = Math.floor(units / (60 * UNITS_PER_MINUTE));
  const minutes = (units % (60 * UNITS_PER_MINUTE)) / UNITS_PER_MINUTE;
  return String(whole).padStart(digits, '0') + minutes.toFixed(5).padStart(8, '0');
}

/** Capped, so that a jump in a track cannot make a sentence longer than the 82 characters allowed. */
function speedOf(position: Position | undefined, unit: number): string {
  return position ? Math.min(99_999, (position.speed ?? 0) * unit).toFixed(2) : '';
}

function courseOf(position: Position | undefined): string {
  const heading = position?.heading;
  return heading === undefined ? '' : (modulo(Math.round(heading * 100), 36_000) / 100).toFixed(2);
}
