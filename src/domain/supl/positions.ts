// Positions and their quality, between metres and degrees and the codes of 3GPP TS 23.032.
import { civilDate, dayOf, formatTime, parseTime } from '../common/time.js';
import type { Accuracy } from '../sky/least-squares.js';
import type { Motion } from '../world/track.js';
import type { ValueOf } from './asn1/types.js';
import type { Position, QoP } from './asn1/ulp-common.js';
import { DEFAULT_ACCURACY, type Place } from './cell-table.js';
import type { Fix, Qop } from './schema.js';

export type WirePosition = ValueOf<typeof Position>;
export type Estimate = WirePosition['positionEstimate'];

const HORIZONTAL = { scale: 10, base: 1.1 };
const VERTICAL = { scale: 45, base: 1.025 };
const ONE_SIGMA = 68;
/** Metres. */
export const GPS_ACCURACY = 5;
export const KILOMETRES_PER_HOUR = 3.6;

function codeOf(metres: number, { scale, base }: typeof HORIZONTAL): number {
  return Math.min(127, Math.round(Math.log(metres / scale + 1) / Math.log(base)));
}

function metresOf(code: number, { scale, base }: typeof HORIZONTAL): number {
  return scale * (base ** code - 1);
}

export function timestampOf(time: number): string {
  return `${formatTime(time).slice(2, 19).replace(/\D/g, '')}Z`;
}

/** A cell's position, which says nothing of motion. */
export function encodePlace(
  { latitude, longitude, altitude = 0, accuracy = DEFAULT_ACCURACY }: Place,
  time: number,
): WirePosition {
  const place = { latitude, longitude, altitude };
  return encodePosition(place, time, { horizontal: accuracy, vertical: accuracy });
}

/** Its accuracy is its longest axis, or without one the worst that can be said. */
export function placeOfEstimate(estimate: Estimate): Required<Place> {
  const { latitudeSign, latitude, longitude, uncertainty, altitudeInfo } = estimate;
  const { altitude = 0, altitudeDirection } = altitudeInfo ?? {};
  return {
    latitude: ((latitudeSign === 'south' ? -latitude : latitude) * 90) / 2 ** 23,
    longitude: (longitude * 360) / 2 ** 24,
    altitude: altitudeDirection === 'depth' ? -altitude : altitude,
    accuracy: metresOf(uncertainty?.uncertaintySemiMajor ?? 127, HORIZONTAL),
  };
}

function encodeVelocity(place: Motion): WirePosition['velocity'] {
  const { speed, verticalSpeed, heading = 0 } = place;
  const hexOf = (value: number, octets: number) =>
    Math.min(256 ** octets - 1, Math.round(value))
      .toString(16)
      .padStart(2 * octets, '0');
  const level = {
    // Nine bits, left-aligned.
    bearing: hexOf((Math.round(heading) % 360) << 7, 2),
    horspeed: hexOf((speed ?? 0) * KILOMETRES_PER_HOUR, 2),
  };

  if (!verticalSpeed) {
    return speed === undefined ? undefined : { horveluncert: { ...level, uncertspeed: '01' } };
  }
  const verspeed = hexOf(Math.abs(verticalSpeed) * KILOMETRES_PER_HOUR, 1);
  const verdirect = verticalSpeed < 0 && verspeed !== '00' ? '80' : '00';
  return {
    horandveruncert: { verdirect, ...level, verspeed, horuncertspeed: '01', veruncertspeed: '01' },
  };
}

function decodeVelocity({
  horvel,
  horveluncert,
  horandvervel,
  horandveruncert,
}: NonNullable<WirePosition['velocity']>): Partial<Fix> {
  const vertical = horandveruncert ?? horandvervel;
  const level = vertical ?? horveluncert ?? horvel;
  const speedOf = (hex?: string, sign = 1) =>
    hex === undefined ? undefined : (sign * Number.parseInt(hex, 16)) / KILOMETRES_PER_HOUR;
  return {
    heading: level && Number.parseInt(level.bearing, 16) >> 7,
    horizontalSpeed: speedOf(level?.horspeed),
    horizontalSpeedError: speedOf(horandveruncert?.horuncertspeed ?? horveluncert?.uncertspeed),
    verticalSpeed: speedOf(vertical?.verspeed, vertical?.verdirect === '00' ? 1 : -1),
    verticalSpeedError: speedOf(horandveruncert?.veruncertspeed),
  };
}

export function encodePosition(place: Motion, time: number, accuracy: Accuracy): WirePosition {
  const { latitude, longitude, altitude } = place;
  const uncertainty = codeOf(accuracy.horizontal, HORIZONTAL);
  return {
    timestamp: timestampOf(time),
    velocity: encodeVelocity(place),
    positionEstimate: {
      latitudeSign: latitude < 0 ? 'south' : 'north',
      latitude: Math.min(Math.floor((Math.abs(latitude) * 2 ** 23) / 90), 2 ** 23 - 1),
      longitude: Math.floor(((longitude === 180 ? -180 : longitude) * 2 ** 24) / 360),
      uncertainty: {
        uncertaintySemiMajor: uncertainty,
        uncertaintySemiMinor: uncertainty,
        orientationMajorAxis: 0,
      },
      confidence: ONE_SIGMA,
      altitudeInfo: {
        altitudeDirection: altitude < 0 ? 'depth' : 'height',
        altitude: Math.round(Math.abs(altitude)),
        altUncertainty: codeOf(accuracy.vertical, VERTICAL),
      },
    },
  };
}

export function decodePosition(
  { timestamp, positionEstimate, velocity }: WirePosition,
  now: number,
): Fix {
  const { uncertainty, confidence = 0, altitudeInfo } = positionEstimate;
  const { latitude, longitude, altitude } = placeOfEstimate(positionEstimate);
  const fix: Fix = { time: formatTime(readTimestamp(timestamp, now)), latitude, longitude };

  if (uncertainty) {
    const percent = confidence === 0 || confidence === 100 ? ONE_SIGMA : confidence;
    const axes =
      metresOf(uncertainty.uncertaintySemiMajor, HORIZONTAL) +
      metresOf(uncertainty.uncertaintySemiMinor, HORIZONTAL);
    fix.horizontalAccuracy = Math.floor(
      (0.7542 * axes) / Math.sqrt(-2 * Math.log(1 - percent / 100)),
    );
  }
  if (altitudeInfo) {
    fix.altitude = altitude;
    fix.verticalAccuracy = metresOf(altitudeInfo.altUncertainty, VERTICAL);
  }
  return velocity ? { ...fix, ...decodeVelocity(velocity) } : fix;
}

/** A timestamp has two digits of its year. A phone's clock may show any century, so the nearest is taken. */
function readTimestamp(text: string, now: number): number {
  const { year } = civilDate(dayOf(now));
  const shortYear = Number(text.slice(0, 2));
  const century = Math.round((year - shortYear) / 100);
  return parseTime(`${century}${text.slice(0, 6)}T${text.slice(6)}`) ?? now;
}

/** Without its unset parts. */
export function setPartsOf({
  horizontalAccuracy,
  verticalAccuracy,
  maxLocationAge,
  delay,
}: Qop): Qop {
  const ifSet = (value: number | undefined) => (value === -1 ? undefined : value);
  return {
    horizontalAccuracy: ifSet(horizontalAccuracy),
    verticalAccuracy: ifSet(verticalAccuracy),
    maxLocationAge: ifSet(maxLocationAge),
    delay: delay || undefined,
  };
}

export function encodeQop({
  horizontalAccuracy,
  verticalAccuracy,
  maxLocationAge,
  delay,
}: Qop): ValueOf<typeof QoP> {
  return {
    horacc: codeOf(horizontalAccuracy ?? 0, HORIZONTAL),
    veracc: verticalAccuracy === undefined ? undefined : codeOf(verticalAccuracy, VERTICAL),
    maxLocAge: maxLocationAge,
    delay: delay === undefined ? undefined : delayCode(delay),
  };
}

/** The exponent of the nearest power of two, with ties going down. */
function delayCode(seconds: number): number {
  const below = Math.floor(Math.log2(seconds));
  return Math.min(7, seconds > 1.5 * 2 ** below ? below + 1 : below);
}

export function meetsQop(fix: Fix, seconds: number, qop: Qop = {}): boolean {
  const within = (value = Infinity, limit = Infinity) => value <= limit;
  return (
    within(fix.horizontalAccuracy, qop.horizontalAccuracy) &&
    within(fix.verticalAccuracy, qop.verticalAccuracy) &&
    within(seconds, qop.delay)
  );
}
