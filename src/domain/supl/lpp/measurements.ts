// A receiver's measurements in LPP's fields and units, both ways.
import { HOUR, modulo, SECOND } from '../../common/time.js';
import { SYSTEMS, type System } from '../../sky/ephemeris.js';
import { type GpsTime, leapSecondsAt, unroll } from '../../sky/gps-time.js';
import { RANGE_ERROR_CODE } from '../../sky/least-squares.js';
import { LIGHT_MILLISECOND, type Sighting, strengthOf } from '../../sky/sightings.js';
import type { Measurement, Measurements } from '../../sky/solver.js';
import type { LppContent } from '../asn1/lpp/message.js';
import { dopplerOf, rangeRateOf } from '../rrlp/measurements.js';
import { FIRST_SIGNAL, gnssIdOf, type Part, svIdOf, systemOf } from './common.js';

export type GnssLocation = Part<
  LppContent<'provideLocationInformation'>,
  'a-gnss-ProvideLocationInformation'
>;
type Report = Part<GnssLocation, 'gnss-SignalMeasurementInformation'>;
type Signal = Part<Part<Report, 'gnss-MeasurementList'>, 'gnss-SgnMeasList'>;

const PARTS_OF_MILLISECOND = 2 ** 21;
/** Metres per second of range rate. An approaching satellite is positive. */
const DOPPLER_UNIT = -0.04;
/** Milliseconds. No signal travels as long, so this serves where a range has no ambiguity. */
const LONGEST_PERIOD = 128;

export function measurementTimeOf(time: GpsTime): Report['measurementReferenceTime'] {
  return { 'gnss-TOD-msec': modulo(time, HOUR), 'gnss-TimeID': gnssIdOf('gps') };
}

export function systemsOf(sightings: Sighting[]): System[] {
  return SYSTEMS.filter((system) => sightings.some(({ ephemeris }) => ephemeris.system === system));
}

export function writeMeasurements(time: GpsTime, sightings: Sighting[]): Report {
  const list = systemsOf(sightings).map((system) => {
    const satellites = sightings.filter(({ ephemeris }) => ephemeris.system === system);
    const signal = { 'gnss-SignalID': FIRST_SIGNAL, 'gnss-SatMeasList': satellites.map(writeOne) };
    return { 'gnss-ID': gnssIdOf(system), 'gnss-SgnMeasList': [signal] };
  });
  return { measurementReferenceTime: measurementTimeOf(time), 'gnss-MeasurementList': list };
}

function writeOne(sighting: Sighting): Part<Signal, 'gnss-SatMeasList'> {
  const travel = sighting.pseudorange / LIGHT_MILLISECOND;
  return {
    svID: svIdOf(sighting.ephemeris),
    cNo: strengthOf(sighting),
    mpathDet: 'low',
    codePhase: modulo(Math.round(travel * PARTS_OF_MILLISECOND), PARTS_OF_MILLISECOND),
    codePhaseRMSError: RANGE_ERROR_CODE,
    doppler: dopplerOf(sighting.rangeRate, DOPPLER_UNIT),
  };
}

/** Takes one signal of each system: the first by number that it has. */
export function readMeasurements(report: Report, now: GpsTime): Measurements {
  const items = report['gnss-MeasurementList'].flatMap((ofSystem) => {
    const system = systemOf(ofSystem['gnss-ID']);
    const numberOf = (signal: Signal) => signal['gnss-SignalID']['gnss-SignalID'];
    const [signal] = ofSystem['gnss-SgnMeasList'].toSorted((a, b) => numberOf(a) - numberOf(b));
    return system && signal ? readSignal(system, signal) : [];
  });
  return { time: readTime(report.measurementReferenceTime, now), items };
}

function readSignal(system: System, signal: Signal): Measurement[] {
  const { 'gnss-CodePhaseAmbiguity': ambiguity = 1, 'gnss-SatMeasList': satellites } = signal;
  return satellites.map(({ svID, codePhase, integerCodePhase, doppler }) => ({
    system,
    number: svID['satellite-id'] + 1,
    phase: (integerCodePhase ?? 0) + codePhase / PARTS_OF_MILLISECOND,
    period: integerCodePhase === undefined ? 1 : ambiguity || LONGEST_PERIOD,
    rangeRate: rangeRateOf(doppler, DOPPLER_UNIT),
  }));
}

function readTime(reference: Report['measurementReferenceTime'], now: GpsTime): GpsTime {
  const { 'gnss-TOD-msec': ofHour, 'gnss-TOD-frac': fraction = 0 } = reference;
  // Seconds by which a system's time is behind that of GPS.
  const lags: Record<string, number> = { glonass: leapSecondsAt(now), bds: 14 };
  const lag = lags[reference['gnss-TimeID']['gnss-id']] ?? 0;
  return unroll(ofHour + fraction / 4000 + lag * SECOND, HOUR, now);
}
