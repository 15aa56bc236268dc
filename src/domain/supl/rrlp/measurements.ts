// A receiver's measurements in RRLP's fields and units, both ways.
import { clamp } from '../../common/numbers.js';
import { HOUR, modulo } from '../../common/time.js';
import { type GpsTime, unroll } from '../../sky/gps-time.js';
import { RANGE_ERROR_CODE } from '../../sky/least-squares.js';
import { LIGHT_MILLISECOND, type Sighting, strengthOf } from '../../sky/sightings.js';
import type { Measurements } from '../../sky/solver.js';
import type { GPSMeasureInfo } from '../asn1/rrlp.js';
import type { ValueOf } from '../asn1/types.js';

type MeasureInfo = ValueOf<typeof GPSMeasureInfo>;

export const MOST_SATELLITES = 16;
/** In one millisecond of the GPS code. */
export const CHIPS = 1023;
/** Metres. */
export const L1_WAVELENGTH = 0.190_293_673;

const PARTS_OF_CHIP = 1024;
const TIME_PERIOD = 4 * HOUR;
/** Metres per second of range rate in one unit of 0.2 Hz. An approaching satellite is positive. */
const DOPPLER_UNIT = -0.2 * L1_WAVELENGTH;
const HIGHEST_DOPPLER = 32_767;

/** Both protocols have 16 bits for a Doppler. A fast enough receiver pins them at either end. */
export function dopplerOf(rangeRate: number, unit: number): number {
  return clamp(Math.round(rangeRate / unit), -HIGHEST_DOPPLER, HIGHEST_DOPPLER);
}

export function rangeRateOf(doppler: number | undefined, unit: number): number | undefined {
  return doppler === undefined || Math.abs(doppler) >= HIGHEST_DOPPLER ? undefined : doppler * unit;
}

export function measurementTimeOf(time: GpsTime): number {
  return modulo(time, TIME_PERIOD);
}

export function writeMeasurements(time: GpsTime, sightings: Sighting[]): MeasureInfo {
  const list = sightings.map((sighting) => {
    const partsOfCode = CHIPS * PARTS_OF_CHIP;
    const travel = sighting.pseudorange / LIGHT_MILLISECOND;
    const parts = modulo(Math.round(travel * partsOfCode), partsOfCode);
    return {
      satelliteID: sighting.ephemeris.number - 1,
      cNo: strengthOf(sighting),
      doppler: dopplerOf(sighting.rangeRate, DOPPLER_UNIT),
      wholeChips: Math.floor(parts / PARTS_OF_CHIP),
      fracChips: parts % PARTS_OF_CHIP,
      mpathIndic: 'low' as const,
      pseuRangeRMSErr: RANGE_ERROR_CODE,
    };
  });
  return { gpsMsrSetList: [{ gpsTOW: measurementTimeOf(time), 'gps-msrList': list }] };
}

/** Takes the last of up to three sets. */
export function readMeasurements({ gpsMsrSetList }: MeasureInfo, now: GpsTime): Measurements {
  const { gpsTOW = 0, 'gps-msrList': list = [] } = gpsMsrSetList.at(-1) ?? {};
  return {
    time: unroll(gpsTOW, TIME_PERIOD, now),
    items: list.map(({ satelliteID, wholeChips, fracChips, doppler }) => ({
      system: 'gps',
      number: satelliteID + 1,
      phase: (wholeChips + fracChips / PARTS_OF_CHIP) / CHIPS,
      period: 1,
      rangeRate: rangeRateOf(doppler, DOPPLER_UNIT),
    })),
  };
}
