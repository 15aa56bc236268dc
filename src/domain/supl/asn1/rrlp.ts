// RRLP (3GPP TS 44.031), the positioning protocol that ULP carries.

import {
  AssistanceData,
  ExtensionContainer,
  GPSAssistData,
  MsrAssistData,
  ReferenceAssistData,
  SystemInfoAssistData,
} from './rrlp-assistance.js';
import {
  choice,
  enumeration,
  extensibleChoice,
  extensibleEnumeration,
  extensibleRecord,
  int,
  list,
  nothing,
  octets,
  opaque,
  record,
} from './types.js';

const AccuracyOpt = record({ 'accuracy?': int(0, 127) });

const MethodType = choice({
  msAssisted: AccuracyOpt,
  msBased: int(0, 127),
  msBasedPref: int(0, 127),
  msAssistedPref: int(0, 127),
});

const PositionMethod = enumeration(['eotd', 'gps', 'gpsOrEOTD']);

const UseMultipleSets = enumeration(['multipleSets', 'oneSet']);

const EnvironmentCharacter = extensibleEnumeration(['badArea', 'notBadArea', 'mixedArea']);

const PositionInstruct = record({
  methodType: MethodType,
  positionMethod: PositionMethod,
  measureResponseTime: int(0, 7),
  useMultipleSets: UseMultipleSets,
  'environmentCharacter?': EnvironmentCharacter,
});

const MsrPositionReq = extensibleRecord(
  {
    positionInstruct: PositionInstruct,
    'referenceAssistData?': ReferenceAssistData,
    'msrAssistData?': MsrAssistData,
    'systemInfoAssistData?': SystemInfoAssistData,
    'gps-AssistData?': GPSAssistData,
    'extensionContainer?': ExtensionContainer,
  },
  {
    'rel98-MsrPosition-Req-extension': opaque,
    'rel5-MsrPosition-Req-extension': opaque,
    'rel7-MsrPosition-Req-extension': opaque,
  },
);

const ReferenceRelation = enumeration([
  'secondBTSThirdSet',
  'secondBTSSecondSet',
  'firstBTSFirstSet',
]);

const MultipleSets = record({
  nbrOfSets: int(2, 3),
  nbrOfReferenceBTSs: int(1, 3),
  'referenceRelation?': ReferenceRelation,
});

const BSICAndCarrier = record({ carrier: int(0, 1023), bsic: int(0, 63) });

const CellIDAndLAC = record({ referenceLAC: int(0, 65535), referenceCI: int(0, 65535) });

const ReferenceIdentityType = choice({
  bsicAndCarrier: BSICAndCarrier,
  ci: int(0, 65535),
  requestIndex: int(1, 16),
  systemInfoIndex: int(1, 32),
  ciAndLAC: CellIDAndLAC,
});

const ReferenceIdentity = record({ refBTSList: list(1, 3, ReferenceIdentityType) });

const TOAMeasurementsOfRef = record({ refQuality: int(0, 31), numOfMeasurements: int(0, 7) });

const MultiFrameCarrier = record({ bcchCarrier: int(0, 1023), multiFrameOffset: int(0, 51) });

const NeighborIdentity = choice({
  bsicAndCarrier: BSICAndCarrier,
  ci: int(0, 65535),
  multiFrameCarrier: MultiFrameCarrier,
  requestIndex: int(1, 16),
  systemInfoIndex: int(1, 32),
  ciAndLAC: CellIDAndLAC,
});

const EOTDQuality = record({ nbrOfMeasurements: int(0, 7), stdOfEOTD: int(0, 31) });

const OTDMeasurementWithID = record({
  neighborIdentity: NeighborIdentity,
  nborTimeSlot: int(0, 3),
  eotdQuality: EOTDQuality,
  otdValue: int(0, 39999),
});

const OTDMsrElementFirst = record({
  refFrameNumber: int(0, 42431),
  referenceTimeSlot: int(0, 3),
  'toaMeasurementsOfRef?': TOAMeasurementsOfRef,
  stdResolution: int(0, 3),
  'taCorrection?': int(0, 960),
  'otd-FirstSetMsrs?': list(1, 10, OTDMeasurementWithID),
});

const OTDMeasurement = record({
  nborTimeSlot: int(0, 3),
  eotdQuality: EOTDQuality,
  otdValue: int(0, 39999),
});

const OTDMsrsOfOtherSets = choice({
  identityNotPresent: OTDMeasurement,
  identityPresent: OTDMeasurementWithID,
});

const OTDMsrElementRest = record({
  refFrameNumber: int(0, 42431),
  referenceTimeSlot: int(0, 3),
  'toaMeasurementsOfRef?': TOAMeasurementsOfRef,
  stdResolution: int(0, 3),
  'taCorrection?': int(0, 960),
  'otd-MsrsOfOtherSets?': list(1, 10, OTDMsrsOfOtherSets),
});

const OTDMeasureInfo = record({
  otdMsrFirstSets: OTDMsrElementFirst,
  'otdMsrRestSets?': list(1, 2, OTDMsrElementRest),
});

const LocationInfo = record({
  refFrame: int(0, 65535),
  'gpsTOW?': int(0, 14399999),
  fixType: int(0, 1),
  posEstimate: octets(1, 20),
});

const MpathIndic = enumeration(['notMeasured', 'low', 'medium', 'high']);

const GPSMsrElement = record({
  satelliteID: int(0, 63),
  cNo: int(0, 63),
  doppler: int(-32768, 32767),
  wholeChips: int(0, 1022),
  fracChips: int(0, 1024),
  mpathIndic: MpathIndic,
  pseuRangeRMSErr: int(0, 63),
});

const GPSMsrSetElement = record({
  'refFrame?': int(0, 65535),
  gpsTOW: int(0, 14399999),
  'gps-msrList': list(1, 16, GPSMsrElement),
});

export const GPSMeasureInfo = record({ gpsMsrSetList: list(1, 3, GPSMsrSetElement) });

const LocErrorReason = extensibleEnumeration(
  [
    'unDefined',
    'notEnoughBTSs',
    'notEnoughSats',
    'eotdLocCalAssDataMissing',
    'eotdAssDataMissing',
    'gpsLocCalAssDataMissing',
    'gpsAssDataMissing',
    'methodNotSupported',
    'notProcessed',
    'refBTSForGPSNotServingBTS',
    'refBTSForEOTDNotServingBTS',
  ],
  ['notEnoughGANSSSats', 'ganssAssDataMissing', 'refBTSForGANSSNotServingBTS'],
);

const AdditionalAssistanceData = extensibleRecord(
  { 'gpsAssistanceData?': octets(1, 40), 'extensionContainer?': ExtensionContainer },
  { ganssAssistanceData: opaque },
);

const LocationError = extensibleRecord({
  locErrorReason: LocErrorReason,
  'additionalAssistanceData?': AdditionalAssistanceData,
});

const MsrPositionRsp = extensibleRecord(
  {
    'multipleSets?': MultipleSets,
    'referenceIdentity?': ReferenceIdentity,
    'otd-MeasureInfo?': OTDMeasureInfo,
    'locationInfo?': LocationInfo,
    'gps-MeasureInfo?': GPSMeasureInfo,
    'locationError?': LocationError,
    'extensionContainer?': ExtensionContainer,
  },
  {
    'rel-98-MsrPosition-Rsp-Extension': opaque,
    'rel-5-MsrPosition-Rsp-Extension': opaque,
    'rel-7-MsrPosition-Rsp-Extension': opaque,
  },
);

const ErrorCodes = extensibleEnumeration([
  'unDefined',
  'missingComponet',
  'incorrectData',
  'missingIEorComponentElement',
  'messageTooShort',
  'unknowReferenceNumber',
]);

const ProtocolError = extensibleRecord(
  { errorCause: ErrorCodes, 'extensionContainer?': ExtensionContainer },
  { 'rel-5-ProtocolError-Extension': opaque },
);

const RRLPComponent = extensibleChoice(
  {
    msrPositionReq: MsrPositionReq,
    msrPositionRsp: MsrPositionRsp,
    assistanceData: AssistanceData,
    assistanceDataAck: nothing,
    protocolError: ProtocolError,
  },
  { posCapabilityReq: opaque, posCapabilityRsp: opaque },
);

export const RRLPPDU = record({ referenceNumber: int(0, 7), component: RRLPComponent });
