// The messages that ULP 2.0 added for triggered sessions.

import {
  bits,
  bool,
  choice,
  enumeration,
  extensibleChoice,
  extensibleEnumeration,
  extensibleRecord,
  int,
  list,
  nothing,
  record,
  time,
  variableBits,
} from './types.js';
import {
  ApplicationID,
  Notification,
  ReportingCap,
  SETCapabilities,
  SupportedNetworkInformation,
  ThirdPartyID,
  TriggerType,
} from './ulp-capabilities.js';
import { LocationId, LocationIdData } from './ulp-cells.js';
import {
  GNSSPosTechnology,
  Position,
  PosMethod,
  QoP,
  SessionID,
  SLPAddress,
  SPCTID,
  StatusCode,
} from './ulp-common.js';

const PeriodicParams = extensibleRecord({
  numberOfFixes: int(1, 8639999),
  intervalBetweenFixes: int(1, 8639999),
  'startTime?': int(0, 2678400),
});

const AreaEventType = extensibleEnumeration([
  'enteringArea',
  'insideArea',
  'outsideArea',
  'leavingArea',
]);

const RepeatedReportingParams = extensibleRecord({
  minimumIntervalTime: int(1, 604800),
  maximumNumberOfReports: int(1, 1024),
});

const CoordinateLatitudeSign = enumeration(['north', 'south']);

const Coordinate = record({
  latitudeSign: CoordinateLatitudeSign,
  latitude: int(0, 8388607),
  longitude: int(-8388608, 8388607),
});

const CircularArea = record({
  coordinate: Coordinate,
  radius: int(1, 1000000),
  'radius-min?': int(1, 1000000),
  'radius-max?': int(1, 1500000),
});

const EllipticalArea = record({
  coordinate: Coordinate,
  semiMajor: int(1, 1000000),
  'semiMajor-min?': int(1, 1000000),
  'semiMajor-max?': int(1, 1500000),
  semiMinor: int(1, 1000000),
  'semiMinor-min?': int(1, 1000000),
  'semiMinor-max?': int(1, 1500000),
  angle: int(0, 179),
});

const PolygonArea = record({
  polygonDescription: list(3, 15, Coordinate),
  'polygonHysteresis?': int(1, 100000),
});

const GeographicTargetArea = extensibleChoice({
  circularArea: CircularArea,
  ellipticalArea: EllipticalArea,
  polygonArea: PolygonArea,
});

const GSMAreaId = extensibleRecord({
  'refMCC?': int(0, 999),
  'refMNC?': int(0, 999),
  'refLAC?': int(0, 65535),
  'refCI?': int(0, 65535),
});

const WCDMAAreaId = extensibleRecord({
  'refMCC?': int(0, 999),
  'refMNC?': int(0, 999),
  'refLAC?': int(0, 65535),
  'refUC?': int(0, 268435455),
});

const CDMAAreaId = extensibleRecord({
  'refSID?': int(0, 65535),
  'refNID?': int(0, 32767),
  'refBASEID?': int(0, 65535),
});

const HRPDAreaId = extensibleRecord({ refSECTORID: bits(128) });

const UMBAreaId = extensibleRecord({
  'refMCC?': int(0, 999),
  'refMNC?': int(0, 999),
  'refSECTORID?': bits(128),
});

const LTEAreaId = extensibleRecord({
  'refMCC?': int(0, 999),
  'refMNC?': int(0, 999),
  'refCI?': bits(29),
});

const WLANAreaId = extensibleRecord({ apMACAddress: bits(48) });

const WimaxAreaId = record({ 'bsID-MSB?': bits(24), 'bsID-LSB': bits(24) });

const AreaId = extensibleChoice({
  gSMAreaId: GSMAreaId,
  wCDMAAreaId: WCDMAAreaId,
  cDMAAreaId: CDMAAreaId,
  hRPDAreaId: HRPDAreaId,
  uMBAreaId: UMBAreaId,
  lTEAreaId: LTEAreaId,
  wLANAreaId: WLANAreaId,
  wiMAXAreaId: WimaxAreaId,
});

const AreaIdSetType = extensibleEnumeration(['border', 'within']);

const AreaIdList = record({
  areaIdSet: list(1, 256, AreaId),
  'areaIdSetType?': AreaIdSetType,
  'geoAreaMappingList?': list(1, 32, int(1, 32)),
});

const AreaEventParams = extensibleRecord({
  areaEventType: AreaEventType,
  locationEstimate: bool,
  'repeatedReportingParams?': RepeatedReportingParams,
  'startTime?': int(0, 2678400),
  'stopTime?': int(0, 11318399),
  'geographicTargetAreaList?': list(1, 32, GeographicTargetArea),
  'areaIdLists?': list(1, 32, AreaIdList),
});

const TriggerParams = extensibleChoice({
  periodicParams: PeriodicParams,
  areaEventParams: AreaEventParams,
});

const CauseCode = extensibleEnumeration([
  'servingNetWorkNotInAreaIdList',
  'sETCapabilitiesChanged',
  'noSUPLCoverage',
]);

export const Ver2SUPLTRIGGEREDSTART = extensibleRecord({
  sETCapabilities: SETCapabilities,
  locationId: LocationId,
  'ver?': bits(64),
  'qoP?': QoP,
  'multipleLocationIds?': list(1, 64, LocationIdData),
  'thirdParty?': list(1, 64, ThirdPartyID),
  'applicationID?': ApplicationID,
  'triggerType?': TriggerType,
  'triggerParams?': TriggerParams,
  'position?': Position,
  'reportingCap?': ReportingCap,
  'causeCode?': CauseCode,
});

const RepModee = extensibleEnumeration(['realtime', 'quasirealtime', 'batch']);

const BatchRepConditions = extensibleChoice({
  'num-interval': int(1, 1024),
  'num-minutes': int(1, 2048),
  endofsession: nothing,
});

const BatchRepType = extensibleRecord({
  reportPosition: bool,
  reportMeasurements: bool,
  intermediateReports: bool,
  'discardOldest?': bool,
});

const ReportingMode = extensibleRecord({
  repMode: RepModee,
  'batchRepConditions?': BatchRepConditions,
  'batchRepType?': BatchRepType,
});

export const Ver2SUPLTRIGGEREDRESPONSE = extensibleRecord({
  posMethod: PosMethod,
  'triggerParams?': TriggerParams,
  'sLPAddress?': SLPAddress,
  'supportedNetworkInformation?': SupportedNetworkInformation,
  'reportingMode?': ReportingMode,
  'sPCSETKey?': bits(128),
  'spctid?': SPCTID,
  'sPCSETKeylifetime?': int(1, 24),
  'gnssPosTechnology?': GNSSPosTechnology,
});

export const Ver2SUPLTRIGGEREDSTOP = extensibleRecord({ 'statusCode?': StatusCode });

export const Ver2SUPLNOTIFY = extensibleRecord({ notification: Notification });

const NotificationResponse = extensibleEnumeration(['allowed', 'notAllowed']);

export const Ver2SUPLNOTIFYRESPONSE = extensibleRecord({
  'notificationResponse?': NotificationResponse,
});

const SessionInformation = extensibleRecord({ sessionID: SessionID });

const GANSSSignalsDescription = extensibleRecord({
  ganssId: int(0, 15),
  gANSSSignals: variableBits(1, 8),
});

const PositionData = extensibleRecord({
  position: Position,
  'posMethod?': PosMethod,
  'gnssPosTechnology?': GNSSPosTechnology,
  'ganssSignalsInfo?': list(1, 16, GANSSSignalsDescription),
});

const ResultCode = extensibleEnumeration([
  'outofradiocoverage',
  'noposition',
  'nomeasurement',
  'nopositionnomeasurement',
  'outofmemory',
  'outofmemoryintermediatereporting',
  'other',
]);

const TimeStamp = choice({ absoluteTime: time, relativeTime: int(0, 31536000) });

const ReportData = extensibleRecord({
  'positionData?': PositionData,
  'multipleLocationIds?': list(1, 64, LocationIdData),
  'resultCode?': ResultCode,
  'timestamp?': TimeStamp,
});

export const Ver2SUPLREPORT = extensibleRecord({
  'sessionList?': list(1, 64, SessionInformation),
  'sETCapabilities?': SETCapabilities,
  'reportDataList?': list(1, 1024, ReportData),
  'ver?': bits(64),
  'moreComponents?': nothing,
});
