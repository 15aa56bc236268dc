// Satellite data for RRLP. It is in range and repeatable, but describes no real sky.
import { DAY, modulo, SECOND } from '../common/time.js';
import type { GPSAssistData } from './asn1/rrlp-assistance.js';
import type { ValueOf } from './asn1/types.js';
import type { SUPLPOSINIT } from './asn1/ulp-messages.js';

export type Assistance = ValueOf<typeof GPSAssistData>['controlHeader'];
export type AssistanceRequest = NonNullable<ValueOf<typeof SUPLPOSINIT>['requestedAssistData']>;

const WEEK = 7 * DAY;
const EPOCH = Date.UTC(1980, 0, 6);
const LEAP_SECONDS = 18;
const IN_VIEW = 8;
const CONSTELLATION = 32;

function sinceEpoch(time: number): number {
  return time - EPOCH + LEAP_SECONDS * SECOND;
}

/** The time that a measurement carries: milliseconds, modulo four hours. */
export function measurementTime(time: number): number {
  return modulo(sinceEpoch(time), 14_400_000);
}

/** Satellite ids are one less than their PRN. Those in view change every two hours. */
function inView(time: number): number[] {
  const first = Math.floor(sinceEpoch(time) / (DAY / 12));
  return Array.from({ length: IN_VIEW }, (_item, index) =>
    modulo(first + index * 4, CONSTELLATION),
  );
}

/** Spreads the satellites evenly over a field's range. */
function spread(satellite: number, lowest: number, highest: number): number {
  return Math.floor(
    lowest + ((highest - lowest) * modulo(satellite * 13, CONSTELLATION)) / CONSTELLATION,
  );
}

export function assistanceFor(
  request: Partial<AssistanceRequest>,
  time: number,
  threeDLocation: string,
): Assistance {
  const gpsWeek = modulo(Math.floor(sinceEpoch(time) / WEEK), 1024);
  const ofWeek = modulo(sinceEpoch(time), WEEK);
  const gpsTOW = Math.floor(ofWeek / 80);
  const satellites = inView(time);
  const toa = Math.floor(ofWeek / (4096 * SECOND));
  const ifAsked = <T>(isAsked: boolean | undefined, make: () => T) =>
    isAsked ? make() : undefined;

  return {
    referenceTime: ifAsked(request.referenceTimeRequested, () => ({
      gpsTime: { gpsTOW23b: gpsTOW, gpsWeek },
    })),
    refLocation: ifAsked(request.referenceLocationRequested, () => ({ threeDLocation })),
    dgpsCorrections: ifAsked(request.dgpsCorrectionsRequested, () => ({
      gpsTOW: Math.floor(ofWeek / SECOND),
      status: 0,
      satList: satellites.map(correctionOf),
    })),
    navigationModel: ifAsked(request.navigationModelRequested, () => ({
      navModelList: satellites.map((satelliteID) => ({
        satelliteID,
        satStatus: { newSatelliteAndModelUC: ephemerisOf(satelliteID, ofWeek) },
      })),
    })),
    ionosphericModel: ifAsked(request.ionosphericModelRequested, () => IONOSPHERE),
    utcModel: ifAsked(request.utcModelRequested, () => ({
      ...UTC_MODEL,
      utcTot: toa,
      utcWNt: gpsWeek % 256,
    })),
    almanac: ifAsked(request.almanacRequested, () => ({
      alamanacWNa: gpsWeek % 256,
      almanacList: Array.from({ length: CONSTELLATION }, (_item, satellite) =>
        almanacOf(satellite, toa),
      ),
    })),
    acquisAssist: ifAsked(request.acquisitionAssistanceRequested, () => ({
      timeRelation: { gpsTOW },
      acquisList: satellites.map(acquisitionOf),
    })),
    // The list names bad satellites and cannot be empty, so it names one that is not in view.
    realTimeIntegrity: ifAsked(request.realTimeIntegrityRequested, () => [
      ((satellites[0] ?? 0) + 1) % CONSTELLATION,
    ]),
  };
}

export function measurementsAt(time: number) {
  const list = inView(time).map((satelliteID) => ({
    satelliteID,
    cNo: spread(satelliteID, 30, 50),
    doppler: spread(satelliteID, -20_000, 20_000),
    wholeChips: spread(satelliteID, 0, 1022),
    fracChips: spread(satelliteID + 1, 0, 1024),
    mpathIndic: 'low' as const,
    pseuRangeRMSErr: 20,
  }));
  return { gpsMsrSetList: [{ gpsTOW: measurementTime(time), 'gps-msrList': list }] };
}

const IONOSPHERE = {
  alfa0: 12,
  alfa1: 1,
  alfa2: -1,
  alfa3: -1,
  beta0: 44,
  beta1: 1,
  beta2: -3,
  beta3: -1,
};
const UTC_MODEL = {
  utcA1: 0,
  utcA0: 0,
  utcDeltaTls: LEAP_SECONDS,
  utcWNlsf: 137,
  utcDN: 7,
  utcDeltaTlsf: LEAP_SECONDS,
};
const ZERO_TERMS = {
  ...{ ephemURA: 0, ephemSVhealth: 0, ephemL2Pflag: 0, ephemFitFlag: 0, ephemAODA: 0 },
  ...{ ephemTgd: 0, ephemAF2: 0, ephemAF1: 0, ephemAF0: 0, ephemDeltaN: 0, ephemIDot: 0 },
  ...{ ephemCrs: 0, ephemCuc: 0, ephemCus: 0, ephemCic: 0, ephemCis: 0, ephemCrc: 0 },
};

function ephemerisOf(satellite: number, ofWeek: number) {
  const reference = Math.floor(ofWeek / (DAY / 12)) * 450;
  return {
    ephemCodeOnL2: 1,
    ephemIODC: satellite,
    ephemSF1Rsvd: { reserved1: 0, reserved2: 0, reserved3: 0, reserved4: 0 },
    ephemToc: reference,
    ephemToe: reference,
    ephemE: spread(satellite, 1e7, 1e8),
    ephemAPowerHalf: 2_702_000_000,
    ephemI0: 656_000_000,
    ephemM0: spread(satellite, -(2 ** 31), 2 ** 31),
    ephemOmegaA0: spread(satellite + 5, -(2 ** 31), 2 ** 31),
    ephemW: spread(satellite + 9, -(2 ** 31), 2 ** 31),
    ephemOmegaADot: -22_000,
    ...ZERO_TERMS,
  };
}

function almanacOf(satelliteID: number, alamanacToa: number) {
  return {
    satelliteID,
    almanacE: spread(satelliteID, 2000, 25_000),
    alamanacToa,
    almanacKsii: 3000,
    almanacOmegaDot: -690,
    almanacSVhealth: 0,
    almanacAPowerHalf: 10_554_700,
    almanacOmega0: spread(satelliteID + 5, -(2 ** 23), 2 ** 23),
    almanacW: spread(satelliteID + 9, -(2 ** 23), 2 ** 23),
    almanacM0: spread(satelliteID, -(2 ** 23), 2 ** 23),
    almanacAF0: 0,
    almanacAF1: 0,
  };
}

function acquisitionOf(svid: number) {
  const phase = {
    codePhase: spread(svid, 0, 1022),
    intCodePhase: spread(svid, 0, 19),
    gpsBitNumber: svid % 4,
  };
  return { svid, doppler0: spread(svid, -1600, 1600), ...phase, codePhaseSearchWindow: 8 };
}

function correctionOf(satelliteID: number) {
  const deltas = {
    deltaPseudoRangeCor2: 0,
    deltaRangeRateCor2: 0,
    deltaPseudoRangeCor3: 0,
    deltaRangeRateCor3: 0,
  };
  return {
    satelliteID,
    iode: satelliteID,
    udre: 0,
    pseudoRangeCor: spread(satelliteID, -20, 20),
    rangeRateCor: 0,
    ...deltas,
  };
}
