// The assistance data of RRLP.

import {
  choice,
  enumeration,
  extensibleChoice,
  extensibleRecord,
  int,
  list,
  nothing,
  octets,
  opaque,
  record,
} from './types.js';

const TimeSlotScheme = enumeration(['equalLength', 'variousLength']);

export const ReferenceAssistData = record({
  bcchCarrier: int(0, 1023),
  bsic: int(0, 63),
  timeSlotScheme: TimeSlotScheme,
  'btsPosition?': octets(1, 20),
});

const ReferenceWGS84 = record({
  relativeNorth: int(-200000, 200000),
  relativeEast: int(-200000, 200000),
  'relativeAlt?': int(-4000, 4000),
});

const CalcAssistanceBTS = record({ fineRTD: int(0, 255), referenceWGS84: ReferenceWGS84 });

const MsrAssistBTS = record({
  bcchCarrier: int(0, 1023),
  bsic: int(0, 63),
  multiFrameOffset: int(0, 51),
  timeSlotScheme: TimeSlotScheme,
  roughRTD: int(0, 1250),
  'calcAssistanceBTS?': CalcAssistanceBTS,
});

export const MsrAssistData = record({ msrAssistList: list(1, 15, MsrAssistBTS) });

const AssistBTSData = record({
  bsic: int(0, 63),
  multiFrameOffset: int(0, 51),
  timeSlotScheme: TimeSlotScheme,
  roughRTD: int(0, 1250),
  'calcAssistanceBTS?': CalcAssistanceBTS,
});

const SystemInfoAssistBTS = choice({ notPresent: nothing, present: AssistBTSData });

export const SystemInfoAssistData = record({
  systemInfoAssistList: list(1, 32, SystemInfoAssistBTS),
});

const GPSTime = record({ gpsTOW23b: int(0, 7559999), gpsWeek: int(0, 1023) });

const GSMTime = record({
  bcchCarrier: int(0, 1023),
  bsic: int(0, 63),
  frameNumber: int(0, 2097151),
  timeSlot: int(0, 7),
  bitNumber: int(0, 156),
});

const GPSTOWAssistElement = record({
  satelliteID: int(0, 63),
  tlmWord: int(0, 16383),
  antiSpoof: int(0, 1),
  alert: int(0, 1),
  tlmRsvdBits: int(0, 3),
});

const ReferenceTime = record({
  gpsTime: GPSTime,
  'gsmTime?': GSMTime,
  'gpsTowAssist?': list(1, 12, GPSTOWAssistElement),
});

const RefLocation = record({ threeDLocation: octets(1, 20) });

const SatElement = record({
  satelliteID: int(0, 63),
  iode: int(0, 239),
  udre: int(0, 3),
  pseudoRangeCor: int(-2047, 2047),
  rangeRateCor: int(-127, 127),
  deltaPseudoRangeCor2: int(-127, 127),
  deltaRangeRateCor2: int(-7, 7),
  deltaPseudoRangeCor3: int(-127, 127),
  deltaRangeRateCor3: int(-7, 7),
});

const DGPSCorrections = record({
  gpsTOW: int(0, 604799),
  status: int(0, 7),
  satList: list(1, 16, SatElement),
});

const EphemerisSubframe1Reserved = record({
  reserved1: int(0, 8388607),
  reserved2: int(0, 16777215),
  reserved3: int(0, 16777215),
  reserved4: int(0, 65535),
});

const UncompressedEphemeris = record({
  ephemCodeOnL2: int(0, 3),
  ephemURA: int(0, 15),
  ephemSVhealth: int(0, 63),
  ephemIODC: int(0, 1023),
  ephemL2Pflag: int(0, 1),
  ephemSF1Rsvd: EphemerisSubframe1Reserved,
  ephemTgd: int(-128, 127),
  ephemToc: int(0, 37799),
  ephemAF2: int(-128, 127),
  ephemAF1: int(-32768, 32767),
  ephemAF0: int(-2097152, 2097151),
  ephemCrs: int(-32768, 32767),
  ephemDeltaN: int(-32768, 32767),
  ephemM0: int(-2147483648, 2147483647),
  ephemCuc: int(-32768, 32767),
  ephemE: int(0, 4294967295),
  ephemCus: int(-32768, 32767),
  ephemAPowerHalf: int(0, 4294967295),
  ephemToe: int(0, 37799),
  ephemFitFlag: int(0, 1),
  ephemAODA: int(0, 31),
  ephemCic: int(-32768, 32767),
  ephemOmegaA0: int(-2147483648, 2147483647),
  ephemCis: int(-32768, 32767),
  ephemI0: int(-2147483648, 2147483647),
  ephemCrc: int(-32768, 32767),
  ephemW: int(-2147483648, 2147483647),
  ephemOmegaADot: int(-8388608, 8388607),
  ephemIDot: int(-8192, 8191),
});

const SatStatus = extensibleChoice({
  newSatelliteAndModelUC: UncompressedEphemeris,
  oldSatelliteAndModel: nothing,
  newNaviModelUC: UncompressedEphemeris,
});

const NavModelElement = record({ satelliteID: int(0, 63), satStatus: SatStatus });

const RRLPNavigationModel = record({ navModelList: list(1, 16, NavModelElement) });

const IonosphericModel = record({
  alfa0: int(-128, 127),
  alfa1: int(-128, 127),
  alfa2: int(-128, 127),
  alfa3: int(-128, 127),
  beta0: int(-128, 127),
  beta1: int(-128, 127),
  beta2: int(-128, 127),
  beta3: int(-128, 127),
});

const UTCModel = record({
  utcA1: int(-8388608, 8388607),
  utcA0: int(-2147483648, 2147483647),
  utcTot: int(0, 255),
  utcWNt: int(0, 255),
  utcDeltaTls: int(-128, 127),
  utcWNlsf: int(0, 255),
  utcDN: int(-128, 127),
  utcDeltaTlsf: int(-128, 127),
});

const AlmanacElement = record({
  satelliteID: int(0, 63),
  almanacE: int(0, 65535),
  alamanacToa: int(0, 255),
  almanacKsii: int(-32768, 32767),
  almanacOmegaDot: int(-32768, 32767),
  almanacSVhealth: int(0, 255),
  almanacAPowerHalf: int(0, 16777215),
  almanacOmega0: int(-8388608, 8388607),
  almanacW: int(-8388608, 8388607),
  almanacM0: int(-8388608, 8388607),
  almanacAF0: int(-1024, 1023),
  almanacAF1: int(-1024, 1023),
});

const Almanac = record({ alamanacWNa: int(0, 255), almanacList: list(1, 64, AlmanacElement) });

const TimeRelation = record({ gpsTOW: int(0, 7559999), 'gsmTime?': GSMTime });

const AddionalDopplerFields = record({ doppler1: int(0, 63), dopplerUncertainty: int(0, 7) });

const AddionalAngleFields = record({ azimuth: int(0, 31), elevation: int(0, 7) });

const AcquisElement = record({
  svid: int(0, 63),
  doppler0: int(-2048, 2047),
  'addionalDoppler?': AddionalDopplerFields,
  codePhase: int(0, 1022),
  intCodePhase: int(0, 19),
  gpsBitNumber: int(0, 3),
  codePhaseSearchWindow: int(0, 15),
  'addionalAngle?': AddionalAngleFields,
});

const AcquisAssist = record({ timeRelation: TimeRelation, acquisList: list(1, 16, AcquisElement) });

const ControlHeader = record({
  'referenceTime?': ReferenceTime,
  'refLocation?': RefLocation,
  'dgpsCorrections?': DGPSCorrections,
  'navigationModel?': RRLPNavigationModel,
  'ionosphericModel?': IonosphericModel,
  'utcModel?': UTCModel,
  'almanac?': Almanac,
  'acquisAssist?': AcquisAssist,
  'realTimeIntegrity?': list(1, 16, int(0, 63)),
});

export const GPSAssistData = record({ controlHeader: ControlHeader });

const MoreAssDataToBeSent = enumeration(['noMoreMessages', 'moreMessagesOnTheWay']);

const PrivateExtension = record({ extId: opaque, 'extType?': opaque });

const PCSExtensions = extensibleRecord({});

export const ExtensionContainer = extensibleRecord({
  'privateExtensionList?': list(1, 10, PrivateExtension),
  'pcs-Extensions?': PCSExtensions,
});

export const AssistanceData = extensibleRecord(
  {
    'referenceAssistData?': ReferenceAssistData,
    'msrAssistData?': MsrAssistData,
    'systemInfoAssistData?': SystemInfoAssistData,
    'gps-AssistData?': GPSAssistData,
    'moreAssDataToBeSent?': MoreAssDataToBeSent,
    'extensionContainer?': ExtensionContainer,
  },
  {
    'rel98-AssistanceData-Extension': opaque,
    'rel5-AssistanceData-Extension': opaque,
    'rel7-AssistanceData-Extension': opaque,
  },
);
