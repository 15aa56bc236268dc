// Assistance, apart from ephemerides and almanacs.
import { once } from '../../../common/once.js';
import {
  bits,
  bool,
  enumeration,
  extensibleChoice,
  extensibleRecord,
  int,
  list,
  opaque,
  variableBits,
} from '../types.js';
import { almanacTypes } from './almanac.js';
import { commonTypes } from './common.js';
import { navigationTypes } from './navigation.js';
import { otdoaTypes } from './otdoa.js';

export const assistanceTypes = once(() => {
  const {
    GNSSID,
    CellGlobalIdEUTRAAndUTRA,
    UtraMode,
    CellGlobalIdGERAN,
    EllipsoidPointWithAltitudeAndUncertaintyEllipsoid,
    SBASID,
    GNSSSignalID,
    SVID,
    GNSSSignalIDs,
    AGNSSError,
    EPDU,
  } = commonTypes();
  const { GNSSTimeModelElement, GNSSAlmanac, GNSSUTCModel } = almanacTypes();
  const { GNSSNavigationModel } = navigationTypes();
  const { OTDOAProvideAssistanceData } = otdoaTypes();

  const CommonIEsProvideAssistanceData = extensibleRecord({}, { ext1: opaque, ext2: opaque });

  const GPSTOWAssistElement = extensibleRecord({
    satelliteID: int(1, 64),
    tlmWord: int(0, 16383),
    antiSpoof: int(0, 1),
    alert: int(0, 1),
    tlmRsvdBits: int(0, 3),
  });

  const GNSSSystemTime = extensibleRecord({
    'gnss-TimeID': GNSSID,
    'gnss-DayNumber': int(0, 32767),
    'gnss-TimeOfDay': int(0, 86399),
    'gnss-TimeOfDayFrac-msec?': int(0, 999),
    'notificationOfLeapSecond?': bits(2),
    'gps-TOW-Assist?': list(1, 64, GPSTOWAssistElement),
  });

  const NetworkTimeCellIDEUTRA = extensibleRecord(
    {
      physCellId: int(0, 503),
      'cellGlobalIdEUTRA?': CellGlobalIdEUTRAAndUTRA,
      earfcn: int(0, 65535),
    },
    { ext1: opaque },
  );

  const NetworkTimeCellIDUTRA = extensibleRecord({
    mode: UtraMode,
    'cellGlobalIdUTRA?': CellGlobalIdEUTRAAndUTRA,
    uarfcn: int(0, 16383),
  });

  const NetworkTimeCellIDGSM = extensibleRecord({
    bcchCarrier: int(0, 1023),
    bsic: int(0, 63),
    'cellGlobalIdGERAN?': CellGlobalIdGERAN,
  });

  const NetworkTimeCellID = extensibleChoice(
    { eUTRA: NetworkTimeCellIDEUTRA, uTRA: NetworkTimeCellIDUTRA, gSM: NetworkTimeCellIDGSM },
    { 'nBIoT-r14': opaque, 'nr-r15': opaque },
  );

  const NetworkTime = extensibleRecord({
    secondsFromFrameStructureStart: int(0, 12533),
    fractionalSecondsFromFrameStructureStart: int(0, 3999999),
    'frameDrift?': int(-64, 63),
    cellID: NetworkTimeCellID,
  });

  const True = enumeration(['true']);

  const GNSSReferenceTimeForOneCell = extensibleRecord({
    networkTime: NetworkTime,
    referenceTimeUnc: int(0, 127),
    'bsAlign?': True,
  });

  const GNSSReferenceTime = extensibleRecord({
    'gnss-SystemTime': GNSSSystemTime,
    'referenceTimeUnc?': int(0, 127),
    'gnss-ReferenceTimeForCells?': list(1, 16, GNSSReferenceTimeForOneCell),
  });

  const GNSSReferenceLocation = extensibleRecord({
    threeDlocation: EllipsoidPointWithAltitudeAndUncertaintyEllipsoid,
  });

  const KlobucharModelParameter = extensibleRecord({
    dataID: bits(2),
    alfa0: int(-128, 127),
    alfa1: int(-128, 127),
    alfa2: int(-128, 127),
    alfa3: int(-128, 127),
    beta0: int(-128, 127),
    beta1: int(-128, 127),
    beta2: int(-128, 127),
    beta3: int(-128, 127),
  });

  const NeQuickModelParameter = extensibleRecord({
    ai0: int(0, 2047),
    ai1: int(-1024, 1023),
    ai2: int(-8192, 8191),
    'ionoStormFlag1?': int(0, 1),
    'ionoStormFlag2?': int(0, 1),
    'ionoStormFlag3?': int(0, 1),
    'ionoStormFlag4?': int(0, 1),
    'ionoStormFlag5?': int(0, 1),
  });

  const GNSSIonosphericModel = extensibleRecord(
    { 'klobucharModel?': KlobucharModelParameter, 'neQuickModel?': NeQuickModelParameter },
    { ext1: opaque },
  );

  const GNSSEarthOrientationParameters = extensibleRecord({
    teop: int(0, 65535),
    pmX: int(-1048576, 1048575),
    pmXdot: int(-16384, 16383),
    pmY: int(-1048576, 1048575),
    pmYdot: int(-16384, 16383),
    deltaUT1: int(-1073741824, 1073741823),
    deltaUT1dot: int(-262144, 262143),
  });

  const GNSSCommonAssistData = extensibleRecord(
    {
      'gnss-ReferenceTime?': GNSSReferenceTime,
      'gnss-ReferenceLocation?': GNSSReferenceLocation,
      'gnss-IonosphericModel?': GNSSIonosphericModel,
      'gnss-EarthOrientationParameters?': GNSSEarthOrientationParameters,
    },
    { ext1: opaque, ext2: opaque, ext3: opaque, ext4: opaque },
  );

  const DGNSSCorrectionsElement = extensibleRecord({
    svID: SVID,
    iod: bits(11),
    udre: int(0, 3),
    pseudoRangeCor: int(-2047, 2047),
    rangeRateCor: int(-127, 127),
    'udreGrowthRate?': int(0, 7),
    'udreValidityTime?': int(0, 7),
  });

  const DGNSSSgnTypeElement = extensibleRecord({
    'gnss-SignalID': GNSSSignalID,
    'gnss-StatusHealth': int(0, 7),
    'dgnss-SatList': list(1, 64, DGNSSCorrectionsElement),
  });

  const GNSSDifferentialCorrections = extensibleRecord({
    'dgnss-RefTime': int(0, 3599),
    'dgnss-SgnTypeList': list(1, 3, DGNSSSgnTypeElement),
  });

  const BadSignalElement = extensibleRecord({ badSVID: SVID, 'badSignalID?': GNSSSignalIDs });

  const GNSSRealTimeIntegrity = extensibleRecord({
    'gnss-BadSignalList': list(1, 64, BadSignalElement),
  });

  const GNSSDataBitsSgnElement = extensibleRecord({
    'gnss-SignalType': GNSSSignalID,
    'gnss-DataBits': variableBits(1, 1024),
  });

  const GNSSDataBitsSatElement = extensibleRecord({
    svID: SVID,
    'gnss-DataBitsSgnList': list(1, 8, GNSSDataBitsSgnElement),
  });

  const GNSSDataBitAssistance = extensibleRecord({
    'gnss-TOD': int(0, 3599),
    'gnss-TODfrac?': int(0, 999),
    'gnss-DataBitsSatList': list(1, 64, GNSSDataBitsSatElement),
  });

  const GNSSAcquisitionAssistElement = extensibleRecord(
    {
      svID: SVID,
      doppler0: int(-2048, 2047),
      doppler1: int(0, 63),
      dopplerUncertainty: int(0, 4),
      codePhase: int(0, 1022),
      intCodePhase: int(0, 127),
      codePhaseSearchWindow: int(0, 31),
      azimuth: int(0, 511),
      elevation: int(0, 127),
    },
    { codePhase1023: bool, 'dopplerUncertaintyExt-r10': opaque },
  );

  const GNSSAcquisitionAssistance = extensibleRecord(
    {
      'gnss-SignalID': GNSSSignalID,
      'gnss-AcquisitionAssistList': list(1, 64, GNSSAcquisitionAssistElement),
    },
    { 'confidence-r10': int(0, 100) },
  );

  const GNSSIDGPSSatElement = extensibleRecord({ svID: SVID, signalsAvailable: GNSSSignalIDs });

  const GNSSIDGLONASSSatElement = extensibleRecord({
    svID: SVID,
    signalsAvailable: GNSSSignalIDs,
    'channelNumber?': int(-7, 13),
  });

  const GNSSAuxiliaryInformation = extensibleChoice(
    {
      'gnss-ID-GPS': list(1, 64, GNSSIDGPSSatElement),
      'gnss-ID-GLONASS': list(1, 64, GNSSIDGLONASSSatElement),
    },
    { 'gnss-ID-BDS-r16': opaque },
  );

  const GNSSGenericAssistDataElement = extensibleRecord(
    {
      'gnss-ID': GNSSID,
      'sbas-ID?': SBASID,
      'gnss-TimeModels?': list(1, 15, GNSSTimeModelElement),
      'gnss-DifferentialCorrections?': GNSSDifferentialCorrections,
      'gnss-NavigationModel?': GNSSNavigationModel,
      'gnss-RealTimeIntegrity?': GNSSRealTimeIntegrity,
      'gnss-DataBitAssistance?': GNSSDataBitAssistance,
      'gnss-AcquisitionAssistance?': GNSSAcquisitionAssistance,
      'gnss-Almanac?': GNSSAlmanac,
      'gnss-UTC-Model?': GNSSUTCModel,
      'gnss-AuxiliaryInformation?': GNSSAuxiliaryInformation,
    },
    { ext1: opaque, ext2: opaque, ext3: opaque, ext4: opaque, ext5: opaque },
  );

  const AGNSSProvideAssistanceData = extensibleRecord(
    {
      'gnss-CommonAssistData?': GNSSCommonAssistData,
      'gnss-GenericAssistData?': list(1, 16, GNSSGenericAssistDataElement),
      'gnss-Error?': AGNSSError,
    },
    { ext1: opaque },
  );

  const ProvideAssistanceDataR9IEs = extensibleRecord(
    {
      'commonIEsProvideAssistanceData?': CommonIEsProvideAssistanceData,
      'a-gnss-ProvideAssistanceData?': AGNSSProvideAssistanceData,
      'otdoa-ProvideAssistanceData?': OTDOAProvideAssistanceData,
      'epdu-Provide-Assistance-Data?': list(1, 16, EPDU),
    },
    { ext1: opaque, ext2: opaque, ext3: opaque },
  );

  return { ProvideAssistanceDataR9IEs };
});
