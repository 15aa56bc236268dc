// Ephemerides in LPP's fields, each system in its native model.
import {
  GLONASS_FORMAT,
  KEPLER_FORMATS,
  sisaOf,
  timeInUnits,
  toUnits,
  uraOf,
} from '../../sky/broadcast.js';
import {
  type Ephemeris,
  type GlonassEphemeris,
  isHealthy,
  type KeplerEphemeris,
} from '../../sky/ephemeris.js';
import type { LppContent } from '../asn1/lpp/message.js';
import { bitsOf } from '../bit-strings.js';
import { NO_RESERVED_BITS } from '../rrlp/assistance.js';
import { type Part, perRecord, svIdOf } from './common.js';

export type GnssAssistance = Part<
  LppContent<'provideAssistanceData'>,
  'a-gnss-ProvideAssistanceData'
>;
export type SystemAssistance = Part<GnssAssistance, 'gnss-GenericAssistData'>;
type Satellite = Part<SystemAssistance['gnss-NavigationModel'], 'gnss-SatelliteList'>;
type Models = Omit<Satellite, 'svID' | 'iod'>;

export const navigationOf = perRecord((ephemeris: Ephemeris): Satellite => {
  const identity = { svID: svIdOf(ephemeris), iod: bitsOf(ephemeris.iod, 11) };
  switch (ephemeris.system) {
    case 'gps':
      return { ...identity, ...gpsModels(ephemeris) };
    case 'galileo':
      return { ...identity, ...galileoModels(ephemeris) };
    case 'glonass':
      return { ...identity, ...glonassModels(ephemeris) };
  }
});

function gpsModels(ephemeris: KeplerEphemeris): Models {
  const units = toUnits(KEPLER_FORMATS.gps, ephemeris);
  const clock = {
    navToc: timeInUnits('gps', ephemeris.toc),
    navaf2: units.af2,
    navaf1: units.af1,
    navaf0: units.af0,
    navTgd: units.groupDelay,
  };
  const orbit = {
    navURA: uraOf(ephemeris.accuracy),
    navFitFlag: ephemeris.hasLongFit ? 1 : 0,
    navToe: timeInUnits('gps', ephemeris.toe),
    navOmega: units.omega,
    navDeltaN: units.deltaN,
    navM0: units.m0,
    navOmegaADot: units.omegaDot,
    navE: units.e,
    navIDot: units.iDot,
    navAPowerHalf: units.sqrtA,
    navI0: units.i0,
    navOmegaA0: units.omega0,
    navCrs: units.crs,
    navCis: units.cis,
    navCus: units.cus,
    navCrc: units.crc,
    navCic: units.cic,
    navCuc: units.cuc,
    // Google's client does not ask for these, but gives up without them.
    addNAVparam: {
      ephemCodeOnL2: ephemeris.codeOnL2 ?? 1,
      ephemL2Pflag: ephemeris.l2PFlag ?? 0,
      ephemSF1Rsvd: NO_RESERVED_BITS,
      ephemAODA: 0,
    },
  };
  return {
    svHealth: bitsOf(ephemeris.health, 6),
    'gnss-ClockModel': { 'nav-ClockModel': clock },
    'gnss-OrbitModel': { 'nav-KeplerianSet': orbit },
  };
}

/** RINEX has three bits for each of Galileo's signals: whether its data is invalid, then its health. */
export function galileoSignalsOf({ health }: KeplerEphemeris) {
  const signalAt = (bit: number) => ({
    invalid: (health >> bit) & 1,
    health: (health >> (bit + 1)) & 3,
  });
  return { e1: signalAt(0), e5a: signalAt(3), e5b: signalAt(6) };
}

function galileoModels(ephemeris: KeplerEphemeris): Models {
  const units = toUnits(KEPLER_FORMATS.galileo, ephemeris);
  const { e1, e5a, e5b } = galileoSignalsOf(ephemeris);
  const clock = {
    stanClockToc: timeInUnits('galileo', ephemeris.toc),
    stanClockAF2: units.af2,
    stanClockAF1: units.af1,
    stanClockAF0: units.af0,
    stanClockTgd: units.groupDelay,
    sisa: sisaOf(ephemeris.accuracy),
    stanModelID: ephemeris.isFnav ? 1 : 0,
  };
  const keplerianSet = {
    keplerToe: timeInUnits('galileo', ephemeris.toe),
    keplerW: units.omega,
    keplerDeltaN: units.deltaN,
    keplerM0: units.m0,
    keplerOmegaDot: units.omegaDot,
    keplerE: units.e,
    keplerIDot: units.iDot,
    keplerAPowerHalf: units.sqrtA,
    keplerI0: units.i0,
    keplerOmega0: units.omega0,
    keplerCrs: units.crs,
    keplerCis: units.cis,
    keplerCus: units.cus,
    keplerCrc: units.crc,
    keplerCic: units.cic,
    keplerCuc: units.cuc,
  };
  return {
    svHealth: bitsOf((e5a.invalid << 4) | (e5b.invalid << 3) | (e1.invalid << 2) | e5a.health, 5),
    'gnss-ClockModel': { standardClockModelList: [clock] },
    'gnss-OrbitModel': { keplerianSet },
    ext1: { 'svHealthExt-v1240': bitsOf((e5b.health << 2) | e1.health, 4) },
  };
}

function glonassModels(ephemeris: GlonassEphemeris): Models {
  const units = toUnits(GLONASS_FORMAT, ephemeris);
  const orbit = {
    gloEn: ephemeris.age,
    // Records are half an hour apart, and come from GLONASS-M satellites.
    gloP1: bitsOf(1, 2),
    gloP2: ephemeris.iod % 2 === 1,
    gloM: 1,
    gloX: units.x,
    gloXdot: units.vx,
    gloXdotdot: units.ax,
    gloY: units.y,
    gloYdot: units.vy,
    gloYdotdot: units.ay,
    gloZ: units.z,
    gloZdot: units.vz,
    gloZdotdot: units.az,
  };
  return {
    // The accuracy class follows, and stays 0.
    svHealth: bitsOf(isHealthy(ephemeris) ? 0 : 1, 1),
    'gnss-ClockModel': { 'glonass-ClockModel': { gloTau: units.tau, gloGamma: units.gamma } },
    'gnss-OrbitModel': { 'glonass-ECEF': orbit },
  };
}
