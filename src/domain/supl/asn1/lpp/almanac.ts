// Almanacs, and the models that relate one time scale to another.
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

export const almanacTypes = once(() => {
  const { SVID } = commonTypes();

  const GNSSTimeModelElement = extensibleRecord({
    'gnss-TimeModelRefTime': int(0, 65535),
    tA0: int(-67108864, 67108863),
    'tA1?': int(-4096, 4095),
    'tA2?': int(-64, 63),
    'gnss-TO-ID': int(1, 15),
    'weekNumber?': int(0, 8191),
    'deltaT?': int(-128, 127),
  });

  const AlmanacKeplerianSet = extensibleRecord({
    svID: SVID,
    kepAlmanacE: int(0, 2047),
    kepAlmanacDeltaI: int(-1024, 1023),
    kepAlmanacOmegaDot: int(-1024, 1023),
    'kepSV-StatusINAV': bits(4),
    'kepSV-StatusFNAV?': bits(2),
    kepAlmanacAPowerHalf: int(-4096, 4095),
    kepAlmanacOmega0: int(-32768, 32767),
    kepAlmanacW: int(-32768, 32767),
    kepAlmanacM0: int(-32768, 32767),
    kepAlmanacAF0: int(-32768, 32767),
    kepAlmanacAF1: int(-4096, 4095),
  });

  const AlmanacNAVKeplerianSet = extensibleRecord({
    svID: SVID,
    navAlmE: int(0, 65535),
    navAlmDeltaI: int(-32768, 32767),
    navAlmOMEGADOT: int(-32768, 32767),
    navAlmSVHealth: int(0, 255),
    navAlmSqrtA: int(0, 16777215),
    navAlmOMEGAo: int(-8388608, 8388607),
    navAlmOmega: int(-8388608, 8388607),
    navAlmMo: int(-8388608, 8388607),
    navAlmaf0: int(-1024, 1023),
    navAlmaf1: int(-1024, 1023),
  });

  const AlmanacReducedKeplerianSet = extensibleRecord({
    svID: SVID,
    redAlmDeltaA: int(-128, 127),
    redAlmOmega0: int(-64, 63),
    redAlmPhi0: int(-64, 63),
    redAlmL1Health: bool,
    redAlmL2Health: bool,
    redAlmL5Health: bool,
  });

  const AlmanacMidiAlmanacSet = extensibleRecord({
    svID: SVID,
    midiAlmE: int(0, 2047),
    midiAlmDeltaI: int(-1024, 1023),
    midiAlmOmegaDot: int(-1024, 1023),
    midiAlmSqrtA: int(0, 131071),
    midiAlmOmega0: int(-32768, 32767),
    midiAlmOmega: int(-32768, 32767),
    midiAlmMo: int(-32768, 32767),
    midiAlmaf0: int(-1024, 1023),
    midiAlmaf1: int(-512, 511),
    midiAlmL1Health: bool,
    midiAlmL2Health: bool,
    midiAlmL5Health: bool,
  });

  const AlmanacGLONASSAlmanacSet = extensibleRecord({
    'gloAlm-NA': int(1, 1461),
    gloAlmnA: int(1, 24),
    gloAlmHA: int(0, 31),
    gloAlmLambdaA: int(-1048576, 1048575),
    gloAlmtlambdaA: int(0, 2097151),
    gloAlmDeltaIa: int(-131072, 131071),
    gloAlmDeltaTA: int(-2097152, 2097151),
    gloAlmDeltaTdotA: int(-64, 63),
    gloAlmEpsilonA: int(0, 32767),
    gloAlmOmegaA: int(-32768, 32767),
    gloAlmTauA: int(-512, 511),
    gloAlmCA: int(0, 1),
    'gloAlmMA?': bits(2),
  });

  const AlmanacECEFSBASAlmanacSet = extensibleRecord({
    sbasAlmDataID: int(0, 3),
    svID: SVID,
    sbasAlmHealth: bits(8),
    sbasAlmXg: int(-16384, 16383),
    sbasAlmYg: int(-16384, 16383),
    sbasAlmZg: int(-256, 255),
    sbasAlmXgdot: int(-4, 3),
    sbasAlmYgDot: int(-4, 3),
    sbasAlmZgDot: int(-8, 7),
    sbasAlmTo: int(0, 2047),
  });

  const GNSSAlmanacElement = extensibleChoice(
    {
      keplerianAlmanacSet: AlmanacKeplerianSet,
      'keplerianNAV-Almanac': AlmanacNAVKeplerianSet,
      keplerianReducedAlmanac: AlmanacReducedKeplerianSet,
      keplerianMidiAlmanac: AlmanacMidiAlmanacSet,
      keplerianGLONASS: AlmanacGLONASSAlmanacSet,
      'ecef-SBAS-Almanac': AlmanacECEFSBASAlmanacSet,
    },
    { 'keplerianBDS-Almanac-r12': opaque, 'keplerianNavIC-Almanac-r16': opaque },
  );

  const GNSSAlmanacExt1 = record({
    'toa-ext-v1240?': int(256, 1023),
    'ioda-ext-v1240?': int(4, 15),
  });

  const GNSSAlmanac = extensibleRecord(
    {
      'weekNumber?': int(0, 255),
      'toa?': int(0, 255),
      'ioda?': int(0, 3),
      completeAlmanacProvided: bool,
      'gnss-AlmanacList': list(1, 64, GNSSAlmanacElement),
    },
    { ext1: GNSSAlmanacExt1, ext2: opaque },
  );

  const UTCModelSet1 = extensibleRecord({
    'gnss-Utc-A1': int(-8388608, 8388607),
    'gnss-Utc-A0': int(-2147483648, 2147483647),
    'gnss-Utc-Tot': int(0, 255),
    'gnss-Utc-WNt': int(0, 255),
    'gnss-Utc-DeltaTls': int(-128, 127),
    'gnss-Utc-WNlsf': int(0, 255),
    'gnss-Utc-DN': int(-128, 127),
    'gnss-Utc-DeltaTlsf': int(-128, 127),
  });

  const UTCModelSet2 = extensibleRecord(
    {
      utcA0: int(-32768, 32767),
      utcA1: int(-4096, 4095),
      utcA2: int(-64, 63),
      utcDeltaTls: int(-128, 127),
      utcTot: int(0, 65535),
      utcWNot: int(0, 8191),
      utcWNlsf: int(0, 255),
      utcDN: bits(4),
      utcDeltaTlsf: int(-128, 127),
    },
    { ext1: opaque },
  );

  const UTCModelSet3 = extensibleRecord({
    nA: int(1, 1461),
    tauC: int(-2147483648, 2147483647),
    'b1?': int(-1024, 1023),
    'b2?': int(-512, 511),
    'kp?': bits(2),
  });

  const UTCModelSet4 = extensibleRecord({
    utcA1wnt: int(-8388608, 8388607),
    utcA0wnt: int(-2147483648, 2147483647),
    utcTot: int(0, 255),
    utcWNt: int(0, 255),
    utcDeltaTls: int(-128, 127),
    utcWNlsf: int(0, 255),
    utcDN: int(-128, 127),
    utcDeltaTlsf: int(-128, 127),
    utcStandardID: int(0, 7),
  });

  const GNSSUTCModel = extensibleChoice(
    {
      utcModel1: UTCModelSet1,
      utcModel2: UTCModelSet2,
      utcModel3: UTCModelSet3,
      utcModel4: UTCModelSet4,
    },
    { 'utcModel5-r12': opaque },
  );

  return { GNSSTimeModelElement, GNSSAlmanac, GNSSUTCModel };
});
