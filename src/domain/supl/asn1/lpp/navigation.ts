// Ephemerides and satellite clocks.
import { once } from '../../../common/once.js';
import {
  bits,
  bool,
  extensibleChoice,
  extensibleRecord,
  int,
  list,
  opaque,
  record,
} from '../types.js';
import { commonTypes } from './common.js';

export const navigationTypes = once(() => {
  const { SVID } = commonTypes();

  const StandardClockModelElement = extensibleRecord({
    stanClockToc: int(0, 16383),
    stanClockAF2: int(-32, 31),
    stanClockAF1: int(-1048576, 1048575),
    stanClockAF0: int(-1073741824, 1073741823),
    'stanClockTgd?': int(-512, 511),
    sisa: int(0, 255),
    'stanModelID?': int(0, 1),
  });

  const NAVClockModel = extensibleRecord({
    navToc: int(0, 37799),
    navaf2: int(-128, 127),
    navaf1: int(-32768, 32767),
    navaf0: int(-2097152, 2097151),
    navTgd: int(-128, 127),
  });

  const CNAVClockModel = extensibleRecord({
    cnavToc: int(0, 2015),
    cnavTop: int(0, 2015),
    cnavURA0: int(-16, 15),
    cnavURA1: int(0, 7),
    cnavURA2: int(0, 7),
    cnavAf2: int(-512, 511),
    cnavAf1: int(-524288, 524287),
    cnavAf0: int(-33554432, 33554431),
    cnavTgd: int(-4096, 4095),
    'cnavISCl1cp?': int(-4096, 4095),
    'cnavISCl1cd?': int(-4096, 4095),
    'cnavISCl1ca?': int(-4096, 4095),
    'cnavISCl2c?': int(-4096, 4095),
    'cnavISCl5i5?': int(-4096, 4095),
    'cnavISCl5q5?': int(-4096, 4095),
  });

  const GLONASSClockModel = extensibleRecord({
    gloTau: int(-2097152, 2097151),
    gloGamma: int(-1024, 1023),
    'gloDeltaTau?': int(-16, 15),
  });

  const SBASClockModel = extensibleRecord({
    sbasTo: int(0, 5399),
    sbasAgfo: int(-2048, 2047),
    sbasAgf1: int(-128, 127),
  });

  const GNSSClockModel = extensibleChoice(
    {
      standardClockModelList: list(1, 2, StandardClockModelElement),
      'nav-ClockModel': NAVClockModel,
      'cnav-ClockModel': CNAVClockModel,
      'glonass-ClockModel': GLONASSClockModel,
      'sbas-ClockModel': SBASClockModel,
    },
    { 'bds-ClockModel-r12': opaque, 'bds-ClockModel2-r16': opaque, 'navic-ClockModel-r16': opaque },
  );

  const NavModelKeplerianSet = extensibleRecord({
    keplerToe: int(0, 16383),
    keplerW: int(-2147483648, 2147483647),
    keplerDeltaN: int(-32768, 32767),
    keplerM0: int(-2147483648, 2147483647),
    keplerOmegaDot: int(-8388608, 8388607),
    keplerE: int(0, 4294967295),
    keplerIDot: int(-8192, 8191),
    keplerAPowerHalf: int(0, 4294967295),
    keplerI0: int(-2147483648, 2147483647),
    keplerOmega0: int(-2147483648, 2147483647),
    keplerCrs: int(-32768, 32767),
    keplerCis: int(-32768, 32767),
    keplerCus: int(-32768, 32767),
    keplerCrc: int(-32768, 32767),
    keplerCic: int(-32768, 32767),
    keplerCuc: int(-32768, 32767),
  });

  const AddNAVparamEphemSF1Rsvd = record({
    reserved1: int(0, 8388607),
    reserved2: int(0, 16777215),
    reserved3: int(0, 16777215),
    reserved4: int(0, 65535),
  });

  const AddNAVparam = record({
    ephemCodeOnL2: int(0, 3),
    ephemL2Pflag: int(0, 1),
    ephemSF1Rsvd: AddNAVparamEphemSF1Rsvd,
    ephemAODA: int(0, 31),
  });

  const NavModelNAVKeplerianSet = extensibleRecord({
    navURA: int(0, 15),
    navFitFlag: int(0, 1),
    navToe: int(0, 37799),
    navOmega: int(-2147483648, 2147483647),
    navDeltaN: int(-32768, 32767),
    navM0: int(-2147483648, 2147483647),
    navOmegaADot: int(-8388608, 8388607),
    navE: int(0, 4294967295),
    navIDot: int(-8192, 8191),
    navAPowerHalf: int(0, 4294967295),
    navI0: int(-2147483648, 2147483647),
    navOmegaA0: int(-2147483648, 2147483647),
    navCrs: int(-32768, 32767),
    navCis: int(-32768, 32767),
    navCus: int(-32768, 32767),
    navCrc: int(-32768, 32767),
    navCic: int(-32768, 32767),
    navCuc: int(-32768, 32767),
    'addNAVparam?': AddNAVparam,
  });

  const NavModelCNAVKeplerianSet = extensibleRecord({
    cnavTop: int(0, 2015),
    cnavURAindex: int(-16, 15),
    cnavDeltaA: int(-33554432, 33554431),
    cnavAdot: int(-16777216, 16777215),
    cnavDeltaNo: int(-65536, 65535),
    cnavDeltaNoDot: int(-4194304, 4194303),
    cnavMo: int(-4294967296, 4294967295),
    cnavE: int(0, 8589934591),
    cnavOmega: int(-4294967296, 4294967295),
    cnavOMEGA0: int(-4294967296, 4294967295),
    cnavDeltaOmegaDot: int(-65536, 65535),
    cnavIo: int(-4294967296, 4294967295),
    cnavIoDot: int(-16384, 16383),
    cnavCis: int(-32768, 32767),
    cnavCic: int(-32768, 32767),
    cnavCrs: int(-8388608, 8388607),
    cnavCrc: int(-8388608, 8388607),
    cnavCus: int(-1048576, 1048575),
    cnavCuc: int(-1048576, 1048575),
  });

  const NavModelGLONASSECEF = extensibleRecord({
    gloEn: int(0, 31),
    gloP1: bits(2),
    gloP2: bool,
    gloM: int(0, 3),
    gloX: int(-67108864, 67108863),
    gloXdot: int(-8388608, 8388607),
    gloXdotdot: int(-16, 15),
    gloY: int(-67108864, 67108863),
    gloYdot: int(-8388608, 8388607),
    gloYdotdot: int(-16, 15),
    gloZ: int(-67108864, 67108863),
    gloZdot: int(-8388608, 8388607),
    gloZdotdot: int(-16, 15),
  });

  const NavModelSBASECEF = extensibleRecord({
    'sbasTo?': int(0, 5399),
    sbasAccuracy: bits(4),
    sbasXg: int(-536870912, 536870911),
    sbasYg: int(-536870912, 536870911),
    sbasZg: int(-16777216, 16777215),
    sbasXgDot: int(-65536, 65535),
    sbasYgDot: int(-65536, 65535),
    sbasZgDot: int(-131072, 131071),
    sbasXgDotDot: int(-512, 511),
    sbagYgDotDot: int(-512, 511),
    sbasZgDotDot: int(-512, 511),
  });

  const GNSSOrbitModel = extensibleChoice(
    {
      keplerianSet: NavModelKeplerianSet,
      'nav-KeplerianSet': NavModelNAVKeplerianSet,
      'cnav-KeplerianSet': NavModelCNAVKeplerianSet,
      'glonass-ECEF': NavModelGLONASSECEF,
      'sbas-ECEF': NavModelSBASECEF,
    },
    {
      'bds-KeplerianSet-r12': opaque,
      'bds-KeplerianSet2-r16': opaque,
      'navic-KeplerianSet-r16': opaque,
    },
  );

  const GNSSNavModelSatelliteElementExt1 = record({ 'svHealthExt-v1240?': bits(4) });

  const GNSSNavModelSatelliteElement = extensibleRecord(
    {
      svID: SVID,
      svHealth: bits(8),
      iod: bits(11),
      'gnss-ClockModel': GNSSClockModel,
      'gnss-OrbitModel': GNSSOrbitModel,
    },
    { ext1: GNSSNavModelSatelliteElementExt1 },
  );

  const GNSSNavigationModel = extensibleRecord({
    nonBroadcastIndFlag: int(0, 1),
    'gnss-SatelliteList': list(1, 64, GNSSNavModelSatelliteElement),
  });

  return { GNSSNavigationModel };
});
