// A request for assistance in LPP, and its answer.
import { clamp } from '../../common/numbers.js';
import { DAY, modulo, SECOND } from '../../common/time.js';
import { type Ephemeris, isHealthy, type System } from '../../sky/ephemeris.js';
import { observerAt, SPEED_OF_LIGHT } from '../../sky/geometry.js';
import type { GpsTime } from '../../sky/gps-time.js';
import {
  ASSISTANCE_MASK,
  LIGHT_MILLISECOND,
  type Prediction,
  predictionsOf,
  sightingsAbove,
} from '../../sky/sightings.js';
import type { Sky } from '../../sky/sky.js';
import type { LppContent } from '../asn1/lpp/message.js';
import { bitsOf, hasBit } from '../bit-strings.js';
import type { Place } from '../cell-table.js';
import { type Estimate, placeOfEstimate } from '../positions.js';
import { almanacOf, timeModelOf, utcModelOf } from './almanac.js';
import {
  FIRST_SIGNAL,
  gnssIdOf,
  ONLY_FIRST_SIGNAL,
  type Part,
  svIdOf,
  systemOf,
} from './common.js';
import { type GnssAssistance, navigationOf, type SystemAssistance } from './navigation.js';
import { ellipsoidOf } from './shapes.js';

type Request = LppContent<'requestAssistanceData'>;
type GnssRequest = Part<Request, 'a-gnss-RequestAssistanceData'>;
type SystemRequest = Part<GnssRequest, 'gnss-GenericAssistDataReq'>;

/** Later releases ask for RTK, SSR and periodic data in groups of additions. */
const UNSUPPORTED = /^ext\d|EarthOrientation|DifferentialCorrections|DataBitAssistance/;
/** About 0.9 s, since the reference time is late by the delay of the network. */
const TIME_UNCERTAINTY = 110;
/** The half-widths that the codes from 1 stand for, in microseconds. 0 is unknown. */
const SEARCH_WINDOWS = [2, 4, 8, 12, 16, 24, 32, 48, 64, 96, 128];

/** What a receiver needs to work out its own position, or else only to measure. */
export function usualRequest(systems: readonly System[], solves: boolean): Request {
  const nothingStored = { 'gnss-WeekOrDay': 0, 'gnss-Toe': 0, 't-toeLimit': 0 };
  const ofSystem = solves
    ? {
        'gnss-NavigationModelReq': { storedNavList: nothingStored },
        'gnss-RealTimeIntegrityReq': {},
      }
    : { 'gnss-AcquisitionAssistanceReq': { 'gnss-SignalID-Req': FIRST_SIGNAL } };
  return {
    'a-gnss-RequestAssistanceData': {
      'gnss-CommonAssistDataReq': {
        'gnss-ReferenceTimeReq': { 'gnss-TimeReqPrefList': [gnssIdOf('gps')] },
        ...(solves && {
          'gnss-ReferenceLocationReq': {},
          'gnss-IonosphericModelReq': { klobucharModelReq: bitsOf(0, 2) },
        }),
      },
      'gnss-GenericAssistDataReq': systems.map((system) => ({
        'gnss-ID': gnssIdOf(system),
        ...ofSystem,
      })),
    },
  };
}

export function assistanceFor(
  request: Request,
  sky: Sky,
  reference: Estimate,
): LppContent<'provideAssistanceData'> {
  const { 'a-gnss-RequestAssistanceData': gnss, 'otdoa-RequestAssistanceData': otdoa } = request;
  const refusal = { cause: 'assistanceDataNotSupportedByServer' } as const;
  return {
    'a-gnss-ProvideAssistanceData':
      otdoa && !gnss ? undefined : new Answer(sky, reference).to(gnss),
    'otdoa-ProvideAssistanceData': otdoa && {
      'otdoa-Error': { locationServerErrorCauses: refusal },
    },
  };
}

/** Gives what it can of a request, and notes why it cannot give the rest. */
class Answer {
  private readonly place: Required<Place>;
  private hasUnsupported = false;
  private hasUnavailable = false;

  constructor(
    private readonly sky: Sky,
    private readonly reference: Estimate,
  ) {
    this.place = placeOfEstimate(reference);
  }

  to(request?: GnssRequest): GnssAssistance {
    const { 'gnss-CommonAssistDataReq': common = {}, 'gnss-GenericAssistDataReq': generic = [] } =
      request ?? {};
    const names = [request ?? {}, common, ...generic].flatMap((part) => Object.keys(part));
    this.hasUnsupported = !request || names.some((name) => UNSUPPORTED.test(name));

    // A system that is named twice is answered once, which bounds the size of the reply.
    const bySystem = new Map<System, SystemRequest>();
    for (const ofSystem of generic) {
      const system = systemOf(ofSystem['gnss-ID']);
      if (system) {
        bySystem.set(system, { ...bySystem.get(system), ...ofSystem });
      } else {
        this.hasUnsupported = true;
      }
    }
    const systems = [...bySystem].flatMap(([system, each]) => this.ofSystem(system, each) ?? []);
    const needsTime = systems.some((each) => each['gnss-AcquisitionAssistance']);

    return {
      'gnss-CommonAssistData': this.ofAllSystems(common, needsTime),
      'gnss-GenericAssistData': systems.length > 0 ? systems : undefined,
      'gnss-Error': this.error(),
    };
  }

  private error(): GnssAssistance['gnss-Error'] {
    const unsupported = this.hasUnavailable
      ? 'undeliveredAssistanceDataIsPartlyNotSupportedAndPartlyNotAvailableByServer'
      : 'undeliveredAssistanceDataIsNotSupportedByServer';
    const cause = this.hasUnsupported
      ? unsupported
      : 'undeliveredAssistanceDataIsSupportedButCurrentlyNotAvailableByServer';
    const isPartial = this.hasUnsupported || this.hasUnavailable;
    return isPartial ? { locationServerErrorCauses: { cause } } : undefined;
  }

  private ofAllSystems(
    request: Part<GnssRequest, 'gnss-CommonAssistDataReq'>,
    needsTime: boolean,
  ): GnssAssistance['gnss-CommonAssistData'] {
    const { klobuchar, neQuick } = this.sky.ionosphere;
    const ionosphere = request['gnss-IonosphericModelReq'];
    const wantsNeQuick = ionosphere?.neQuickModelReq === null;
    // Google's client names no model, but gives up without Klobuchar's.
    const wantsKlobuchar = ionosphere?.klobucharModelReq !== undefined || !wantsNeQuick;
    const wantsTime = needsTime || request['gnss-ReferenceTimeReq'];

    const data = {
      'gnss-ReferenceTime': wantsTime ? referenceTimeOf(this.sky.time) : undefined,
      'gnss-ReferenceLocation': request['gnss-ReferenceLocationReq'] && {
        threeDlocation: ellipsoidOf(this.reference),
      },
      'gnss-IonosphericModel': ionosphere && {
        klobucharModel: wantsKlobuchar ? { dataID: bitsOf(0, 2), ...klobuchar } : undefined,
        neQuickModel: wantsNeQuick ? neQuick : undefined,
      },
    };
    return Object.values(data).some(Boolean) ? data : undefined;
  }

  /** A system without satellites is left out whole, which is the only way that Google's client takes. */
  private ofSystem(system: System, request: SystemRequest): SystemAssistance | undefined {
    const { sky } = this;
    const satellites: Ephemeris[] = sky[system];
    if (satellites.length === 0) {
      this.hasUnavailable = true;
      return undefined;
    }

    const navigation = request['gnss-NavigationModelReq'];
    const acquisition = request['gnss-AcquisitionAssistanceReq'];
    const signal = acquisition?.['gnss-SignalID-Req'];
    const timeModels = request['gnss-TimeModelsReq']?.map((each) =>
      timeModelOf(system, each, sky.time),
    );
    const unhealthy = request['gnss-RealTimeIntegrityReq'] ? satellites.filter(isUnhealthy) : [];
    // A GLONASS signal cannot be found without its channel.
    const wantsAuxiliary =
      request['gnss-AuxiliaryInformationReq'] ??
      (system === 'glonass' && (navigation ?? acquisition));
    if (timeModels?.includes(undefined) || signal?.['gnss-SignalID'] || signal?.ext1) {
      this.hasUnsupported = true;
    }

    return {
      'gnss-ID': gnssIdOf(system),
      'gnss-TimeModels': nonEmpty(timeModels?.filter((model) => model !== undefined)),
      'gnss-NavigationModel': navigation && this.noting(this.navigationFor(satellites, navigation)),
      'gnss-RealTimeIntegrity': nonEmpty(unhealthy) && {
        'gnss-BadSignalList': unhealthy.map((ephemeris) => ({ badSVID: svIdOf(ephemeris) })),
      },
      'gnss-AcquisitionAssistance': acquisition && this.noting(this.acquisitionFor(satellites)),
      'gnss-Almanac': request['gnss-AlmanacReq'] && this.noting(almanacOf(sky, system)),
      'gnss-UTC-Model': request['gnss-UTCModelReq'] && utcModelOf(system, sky.time),
      'gnss-AuxiliaryInformation': wantsAuxiliary ? auxiliaryOf(sky, system) : undefined,
    };
  }

  private noting<T>(part: T | undefined): T | undefined {
    this.hasUnavailable ||= part === undefined;
    return part;
  }

  /** The satellites that the request names, or if it names none, those above the horizon. */
  private navigationFor(
    satellites: Ephemeris[],
    { reqNavList }: Part<SystemRequest, 'gnss-NavigationModelReq'>,
  ): SystemAssistance['gnss-NavigationModel'] {
    const chosen = reqNavList
      ? satellites.filter(({ number }) => hasBit(reqNavList.svReqList, number - 1))
      : sightingsAbove(ASSISTANCE_MASK, satellites, this.sky.time, observerAt(this.place)).map(
          ({ ephemeris }) => ephemeris,
        );
    const list = nonEmpty(chosen.map(navigationOf));
    return list && { nonBroadcastIndFlag: 0, 'gnss-SatelliteList': list };
  }

  private acquisitionFor(satellites: Ephemeris[]): SystemAssistance['gnss-AcquisitionAssistance'] {
    const predictions = predictionsOf(satellites, this.sky.time, observerAt(this.place));
    const list = nonEmpty(predictions.map((each) => acquisitionOf(each, this.place.accuracy)));
    return list && { 'gnss-SignalID': FIRST_SIGNAL, 'gnss-AcquisitionAssistList': list };
  }
}

/** No list in LPP may be empty. */
function nonEmpty<T>(items: T[] | undefined): T[] | undefined {
  return items?.length ? items : undefined;
}

function isUnhealthy(ephemeris: Ephemeris): boolean {
  return !isHealthy(ephemeris);
}

function referenceTimeOf(time: GpsTime) {
  return {
    'gnss-SystemTime': {
      'gnss-TimeID': gnssIdOf('gps'),
      'gnss-DayNumber': modulo(Math.floor(time / DAY), 32_768),
      'gnss-TimeOfDay': Math.floor(modulo(time, DAY) / SECOND),
      'gnss-TimeOfDayFrac-msec': modulo(time, SECOND),
    },
    referenceTimeUnc: TIME_UNCERTAINTY,
  };
}

/** The standard has none for Galileo. */
function auxiliaryOf(sky: Sky, system: System): SystemAssistance['gnss-AuxiliaryInformation'] {
  const signalsOf = (ephemeris: Ephemeris) => ({
    svID: svIdOf(ephemeris),
    signalsAvailable: ONLY_FIRST_SIGNAL,
  });
  if (system === 'glonass') {
    const list = sky.glonass.map((each) => ({ channelNumber: each.channel, ...signalsOf(each) }));
    return { 'gnss-ID-GLONASS': list };
  }
  return system === 'gps' ? { 'gnss-ID-GPS': sky.gps.map(signalsOf) } : undefined;
}

function acquisitionOf(prediction: Prediction, accuracy: number) {
  const { ephemeris, azimuth, elevation, pseudorange, rangeRate, rangeAcceleration } = prediction;
  const travel = pseudorange / LIGHT_MILLISECOND;
  const codePhase = Math.floor((Math.ceil(travel) - travel) * 1024);
  // One microsecond more allows for the rounding of the code phase.
  const doubt = (accuracy / SPEED_OF_LIGHT) * 1e6 + 1;
  return {
    svID: svIdOf(ephemeris),
    doppler0: clamp(Math.round(-rangeRate / 0.5), -2048, 2047),
    doppler1: clamp(Math.round(42 - 210 * rangeAcceleration), 0, 63),
    // The widest, since the receiver may be moving.
    dopplerUncertainty: 0,
    codePhase: Math.min(codePhase, 1022),
    intCodePhase: modulo(Math.ceil(travel), 128),
    codePhaseSearchWindow: SEARCH_WINDOWS.findIndex((microseconds) => microseconds >= doubt) + 1,
    azimuth: Math.floor(azimuth / 0.703_125) % 512,
    elevation: Math.min(127, Math.floor(elevation / 0.703_125)),
    codePhase1023: codePhase === 1023 || undefined,
  };
}
