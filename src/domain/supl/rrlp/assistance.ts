// The sky in RRLP's fields and units. RRLP knows only GPS.
import { clamp } from '../../common/numbers.js';
import { modulo } from '../../common/time.js';
import { almanacTimeOf, gpsAlmanacOf, utcModelAt } from '../../sky/almanac.js';
import { KEPLER_FORMATS, timeInUnits, toUnits, uraOf } from '../../sky/broadcast.js';
import { isHealthy, type KeplerEphemeris } from '../../sky/ephemeris.js';
import { observerAt } from '../../sky/geometry.js';
import { type GpsTime, secondsOfWeek, WEEK, weekOf } from '../../sky/gps-time.js';
import {
  ASSISTANCE_MASK,
  LIGHT_MILLISECOND,
  type Prediction,
  predictionsOf,
  sightingsAbove,
} from '../../sky/sightings.js';
import type { Sky } from '../../sky/sky.js';
import type { GPSAssistData } from '../asn1/rrlp-assistance.js';
import type { ValueOf } from '../asn1/types.js';
import type { SUPLPOSINIT } from '../asn1/ulp-messages.js';
import type { Place } from '../cell-table.js';
import { CHIPS, L1_WAVELENGTH, MOST_SATELLITES } from './measurements.js';

export type Assistance = ValueOf<typeof GPSAssistData>['controlHeader'];
export type AssistanceRequest = NonNullable<ValueOf<typeof SUPLPOSINIT>['requestedAssistData']>;

/** Milliseconds. */
const TOW_UNIT = 80;
const MOST_IN_ALMANAC = 32;
const HIGHEST_IODE = 239;
/** The half-widths that the codes from 1 stand for, in chips. 0 is the whole code. */
const SEARCH_WINDOWS = [1, 2, 3, 4, 6, 8, 12, 16, 24, 32, 48, 64, 96, 128, 192];

export const NO_RESERVED_BITS = { reserved1: 0, reserved2: 0, reserved3: 0, reserved4: 0 };

/** No list in RRLP may be empty, so a part with nothing to say is left out. */
function listed<Item, Part>(items: Item[], wrap: (items: Item[]) => Part): Part | undefined {
  return items.length > 0 ? wrap(items.slice(0, MOST_SATELLITES)) : undefined;
}

/** `threeDLocation` is the place as a shape. */
export function assistanceFor(
  request: Partial<AssistanceRequest>,
  sky: Sky,
  place: Required<Place>,
  threeDLocation: string,
): Assistance {
  // Acquisition data is for the time that RRLP can name.
  const time = sky.time - modulo(sky.time, TOW_UNIT);
  const gpsTOW = modulo(time, WEEK) / TOW_UNIT;
  const observer = observerAt(place);
  const inView = () =>
    sightingsAbove(ASSISTANCE_MASK, sky.gps, time, observer).map(({ ephemeris }) => ephemeris);
  const ifAsked = <T>(isAsked: boolean | undefined, make: () => T) =>
    isAsked ? make() : undefined;

  return {
    referenceTime: ifAsked(request.referenceTimeRequested, () => ({
      gpsTime: { gpsTOW23b: gpsTOW, gpsWeek: modulo(weekOf(time), 1024) },
    })),
    refLocation: ifAsked(request.referenceLocationRequested, () => ({ threeDLocation })),
    dgpsCorrections: ifAsked(request.dgpsCorrectionsRequested, () => correctionsOf(inView(), time)),
    navigationModel: ifAsked(request.navigationModelRequested, () =>
      listed(inView().map(navigationOf), (navModelList) => ({ navModelList })),
    ),
    ionosphericModel: ifAsked(request.ionosphericModelRequested, () => sky.ionosphere.klobuchar),
    utcModel: ifAsked(request.utcModelRequested, () => utcOf(time)),
    almanac: ifAsked(request.almanacRequested, () => almanacOf(sky)),
    acquisAssist: ifAsked(request.acquisitionAssistanceRequested, () =>
      listed(predictionsOf(sky.gps, time, observer), (predictions) => ({
        timeRelation: { gpsTOW },
        acquisList: predictions.map((each) => acquisitionOf(each, time, place.accuracy)),
      })),
    ),
    realTimeIntegrity: ifAsked(request.realTimeIntegrityRequested, () =>
      listed(
        sky.gps.filter((ephemeris) => !isHealthy(ephemeris)),
        (unhealthy) => unhealthy.map(({ number }) => number - 1),
      ),
    ),
  };
}

function navigationOf(ephemeris: KeplerEphemeris) {
  const units = toUnits(KEPLER_FORMATS.gps, ephemeris);
  const newSatelliteAndModelUC = {
    ephemCodeOnL2: ephemeris.codeOnL2 ?? 1,
    ephemURA: uraOf(ephemeris.accuracy),
    ephemSVhealth: ephemeris.health,
    ephemIODC: ephemeris.iod,
    ephemL2Pflag: ephemeris.l2PFlag ?? 0,
    ephemSF1Rsvd: NO_RESERVED_BITS,
    ephemTgd: units.groupDelay,
    ephemToc: timeInUnits('gps', ephemeris.toc),
    ephemAF2: units.af2,
    ephemAF1: units.af1,
    ephemAF0: units.af0,
    ephemCrs: units.crs,
    ephemDeltaN: units.deltaN,
    ephemM0: units.m0,
    ephemCuc: units.cuc,
    ephemE: units.e,
    ephemCus: units.cus,
    ephemAPowerHalf: units.sqrtA,
    ephemToe: timeInUnits('gps', ephemeris.toe),
    ephemFitFlag: ephemeris.hasLongFit ? 1 : 0,
    ephemAODA: 0,
    ephemCic: units.cic,
    ephemOmegaA0: units.omega0,
    ephemCis: units.cis,
    ephemI0: units.i0,
    ephemCrc: units.crc,
    ephemW: units.omega,
    ephemOmegaADot: units.omegaDot,
    ephemIDot: units.iDot,
  };
  return { satelliteID: ephemeris.number - 1, satStatus: { newSatelliteAndModelUC } };
}

function utcOf(time: GpsTime): Assistance['utcModel'] {
  const { tot, week, leapSeconds, leapWeek, leapDay } = utcModelAt(time);
  return {
    utcA1: 0,
    utcA0: 0,
    utcTot: tot,
    utcWNt: week,
    utcDeltaTls: leapSeconds,
    utcWNlsf: leapWeek,
    utcDN: leapDay,
    utcDeltaTlsf: leapSeconds,
  };
}

function almanacOf(sky: Sky): Assistance['almanac'] {
  const { time, toa, week } = almanacTimeOf('gps', sky.time);
  const almanacList = sky.gps.slice(0, MOST_IN_ALMANAC).flatMap((ephemeris) => {
    const units = gpsAlmanacOf(ephemeris, time);
    if (!units) {
      return [];
    }
    return {
      satelliteID: ephemeris.number - 1,
      almanacE: units.e,
      alamanacToa: toa,
      almanacKsii: units.deltaI,
      almanacOmegaDot: units.omegaDot,
      almanacSVhealth: units.health,
      almanacAPowerHalf: units.sqrtA,
      almanacOmega0: units.omega0,
      almanacW: units.omega,
      almanacM0: units.m0,
      almanacAF0: units.af0,
      almanacAF1: units.af1,
    };
  });
  return almanacList.length > 0 ? { alamanacWNa: week, almanacList } : undefined;
}

function acquisitionOf(prediction: Prediction, time: GpsTime, accuracy: number) {
  const { ephemeris, azimuth, elevation, pseudorange, rangeRate, rangeAcceleration } = prediction;
  const travel = pseudorange / LIGHT_MILLISECOND;
  const sentAt = time - Math.ceil(travel);
  // One chip more allows for the rounding of the code phase.
  const doubt = (accuracy / LIGHT_MILLISECOND) * CHIPS + 1;
  return {
    svid: ephemeris.number - 1,
    doppler0: clamp(Math.round(-rangeRate / L1_WAVELENGTH / 2.5), -2048, 2047),
    addionalDoppler: {
      doppler1: clamp(Math.round(42 - (42 * rangeAcceleration) / L1_WAVELENGTH), 0, 63),
      // The widest, since the receiver may be moving.
      dopplerUncertainty: 0,
    },
    codePhase: Math.floor(modulo(travel, 1) * CHIPS),
    intCodePhase: modulo(sentAt, 20),
    gpsBitNumber: modulo(Math.floor(sentAt / 20), 4),
    codePhaseSearchWindow: SEARCH_WINDOWS.findIndex((chips) => chips >= doubt) + 1,
    addionalAngle: {
      azimuth: Math.floor(azimuth / 11.25) % 32,
      elevation: Math.min(7, Math.floor(elevation / 11.25)),
    },
  };
}

/** The model's ranges have no errors, so every correction is zero. */
function correctionsOf(inView: KeplerEphemeris[], time: GpsTime): Assistance['dgpsCorrections'] {
  const corrections = inView.filter(isHealthy).map(({ number, iod }) => ({
    satelliteID: number - 1,
    iode: iod % 256,
    udre: 0,
    pseudoRangeCor: 0,
    rangeRateCor: 0,
    deltaPseudoRangeCor2: 0,
    deltaRangeRateCor2: 0,
    deltaPseudoRangeCor3: 0,
    deltaRangeRateCor3: 0,
  }));
  return listed(
    corrections.filter(({ iode }) => iode <= HIGHEST_IODE),
    (satList) => ({ gpsTOW: Math.floor(secondsOfWeek(time)), status: 0, satList }),
  );
}
