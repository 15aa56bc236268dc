// Almanacs and time models in LPP's fields.
import { modulo } from '../../common/time.js';
import {
  almanacTimeOf,
  galileoAlmanacOf,
  glonassAlmanacOf,
  gpsAlmanacOf,
  utcModelAt,
} from '../../sky/almanac.js';
import {
  type GlonassEphemeris,
  glonassClockAt,
  isHealthy,
  type KeplerEphemeris,
  type System,
} from '../../sky/ephemeris.js';
import { type GpsTime, leapSecondsAt, secondsOfWeek } from '../../sky/gps-time.js';
import type { Sky } from '../../sky/sky.js';
import { bitsOf } from '../bit-strings.js';
import { type Part, perRecord, svIdOf } from './common.js';
import { galileoSignalsOf, type SystemAssistance } from './navigation.js';

type Almanac = Part<SystemAssistance, 'gnss-Almanac'>;
type Entry = Part<Almanac, 'gnss-AlmanacList'>;

const GLONASS_SLOTS = 24;
const HIGHEST_SHORT_TOA = 255;

/** Nothing if it would list no satellite. */
export function almanacOf(sky: Sky, system: System): Almanac | undefined {
  if (system === 'glonass') {
    return almanacWith(sky.glonass.map(glonassEntry), {});
  }

  const { time, toa, week: weekNumber } = almanacTimeOf(system, sky.time);
  const entries = sky[system].map((ephemeris) => keplerEntry(ephemeris, time));
  if (system === 'gps') {
    return almanacWith(entries, { weekNumber, toa });
  }
  const when = toa > HIGHEST_SHORT_TOA ? { ext1: { 'toa-ext-v1240': toa } } : { toa };
  return almanacWith(entries, { weekNumber, ioda: toa % 4, ...when });
}

function almanacWith(
  entries: (Entry | undefined)[],
  fields: Partial<Almanac>,
): Almanac | undefined {
  const list = entries.filter((entry) => entry !== undefined);
  const completeAlmanacProvided = list.length === entries.length;
  return list.length > 0
    ? { ...fields, completeAlmanacProvided, 'gnss-AlmanacList': list }
    : undefined;
}

const latestOf = perRecord((): { time?: GpsTime; entry?: Entry } => ({}));

function keplerEntry(ephemeris: KeplerEphemeris, time: GpsTime): Entry | undefined {
  const latest = latestOf(ephemeris);
  if (latest.time !== time) {
    latest.time = time;
    latest.entry = (ephemeris.system === 'gps' ? gpsEntry : galileoEntry)(ephemeris, time);
  }
  return latest.entry;
}

function gpsEntry(ephemeris: KeplerEphemeris, time: GpsTime): Entry | undefined {
  const units = gpsAlmanacOf(ephemeris, time);
  return (
    units && {
      'keplerianNAV-Almanac': {
        svID: svIdOf(ephemeris),
        navAlmE: units.e,
        navAlmDeltaI: units.deltaI,
        navAlmOMEGADOT: units.omegaDot,
        navAlmSVHealth: units.health,
        navAlmSqrtA: units.sqrtA,
        navAlmOMEGAo: units.omega0,
        navAlmOmega: units.omega,
        navAlmMo: units.m0,
        navAlmaf0: units.af0,
        navAlmaf1: units.af1,
      },
    }
  );
}

function galileoEntry(ephemeris: KeplerEphemeris, time: GpsTime): Entry | undefined {
  const units = galileoAlmanacOf(ephemeris, time);
  const { e1, e5b } = galileoSignalsOf(ephemeris);
  return (
    units && {
      keplerianAlmanacSet: {
        svID: svIdOf(ephemeris),
        kepAlmanacE: units.e,
        kepAlmanacDeltaI: units.deltaI,
        kepAlmanacOmegaDot: units.omegaDot,
        'kepSV-StatusINAV': bitsOf((e5b.health << 2) | e1.health, 4),
        kepAlmanacAPowerHalf: units.deltaSqrtA,
        kepAlmanacOmega0: units.omega0,
        kepAlmanacW: units.omega,
        kepAlmanacM0: units.m0,
        kepAlmanacAF0: units.af0,
        kepAlmanacAF1: units.af1,
      },
    }
  );
}

const glonassEntry = perRecord((ephemeris: GlonassEphemeris): Entry | undefined => {
  const units = ephemeris.number > GLONASS_SLOTS ? undefined : glonassAlmanacOf(ephemeris);
  return (
    units && {
      keplerianGLONASS: {
        'gloAlm-NA': units.day,
        gloAlmnA: ephemeris.number,
        gloAlmHA: modulo(ephemeris.channel, 32),
        gloAlmLambdaA: units.nodeLongitude,
        gloAlmtlambdaA: units.nodeTime,
        gloAlmDeltaIa: units.deltaI,
        gloAlmDeltaTA: units.deltaPeriod,
        gloAlmDeltaTdotA: 0,
        gloAlmEpsilonA: units.e,
        gloAlmOmegaA: units.omega,
        gloAlmTauA: units.tau,
        gloAlmCA: isHealthy(ephemeris) ? 1 : 0,
        gloAlmMA: bitsOf(1, 2),
      },
    }
  );
});

export function utcModelOf(system: System, time: GpsTime): SystemAssistance['gnss-UTC-Model'] {
  if (system === 'glonass') {
    return { utcModel3: { nA: glonassClockAt(time).day, tauC: 0 } };
  }
  const { tot, week, leapSeconds, leapWeek, leapDay } = utcModelAt(time);
  return {
    utcModel1: {
      'gnss-Utc-A1': 0,
      'gnss-Utc-A0': 0,
      'gnss-Utc-Tot': tot,
      'gnss-Utc-WNt': week,
      'gnss-Utc-DeltaTls': leapSeconds,
      'gnss-Utc-WNlsf': leapWeek,
      'gnss-Utc-DN': leapDay,
      'gnss-Utc-DeltaTlsf': leapSeconds,
    },
  };
}

/** By the number that a request has for each. */
const TIME_SCALES: Record<number, System> = { 1: 'gps', 2: 'galileo', 4: 'glonass' };

/** The systems' times differ only by GLONASS's leap seconds. Nothing for another system. */
export function timeModelOf(
  system: System,
  request: { 'gnss-TO-IDsReq': number; deltaTreq: boolean },
  time: GpsTime,
): Part<SystemAssistance, 'gnss-TimeModels'> | undefined {
  const other = TIME_SCALES[request['gnss-TO-IDsReq']];
  const lagOf = (scale: System) => (scale === 'glonass' ? leapSecondsAt(time) : 0);
  return (
    other && {
      'gnss-TimeModelRefTime': Math.floor(secondsOfWeek(time) / 16),
      tA0: 0,
      'gnss-TO-ID': request['gnss-TO-IDsReq'],
      deltaT: request.deltaTreq ? lagOf(other) - lagOf(system) : undefined,
    }
  );
}
