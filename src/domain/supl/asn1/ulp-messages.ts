// The messages that ULP 1.0 and 2.0 both have.

import {
  bits,
  bool,
  enumeration,
  extensibleChoice,
  extensibleEnumeration,
  extensibleRecord,
  int,
  list,
  octets,
  opaque,
  record,
} from './types.js';
import {
  ApplicationID,
  Notification,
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
  SLPAddress,
  SPCTID,
  StatusCode,
  Velocity,
} from './ulp-common.js';

const SLPMode = enumeration(['proxy', 'nonProxy']);

const NotificationMode = extensibleEnumeration(['normal', 'basedOnLocation']);

const AllowedReportingType = extensibleEnumeration([
  'positionsOnly',
  'measurementsOnly',
  'positionsAndMeasurements',
]);

const TimeWindow = record({ startTime: int(-525600, -1), stopTime: int(-525599, 0) });

const ReportingCriteria = extensibleRecord({
  'timeWindow?': TimeWindow,
  'maxNumberofReports?': int(1, 65536),
  'minTimeInterval?': int(1, 86400),
});

const HistoricReporting = extensibleRecord({
  allowedReportingType: AllowedReportingType,
  'reportingCriteria?': ReportingCriteria,
});

const ProtLevel = extensibleEnumeration(['nullProtection', 'basicProtection']);

const BasicProtectionParams = extensibleRecord({
  keyIdentifier: octets(8),
  basicReplayCounter: int(0, 65535),
  basicMAC: bits(32),
});

const ProtectionLevel = extensibleRecord({
  protlevel: ProtLevel,
  'basicProtectionParams?': BasicProtectionParams,
});

const Ver2SUPLINITExtension = extensibleRecord({
  'notificationMode?': NotificationMode,
  'supportedNetworkInformation?': SupportedNetworkInformation,
  'triggerType?': TriggerType,
  'e-SLPAddress?': SLPAddress,
  'historicReporting?': HistoricReporting,
  'protectionLevel?': ProtectionLevel,
  'gnssPosTechnology?': GNSSPosTechnology,
  'minimumMajorVersion?': int(0, 255),
});

export const SUPLINIT = extensibleRecord(
  {
    posMethod: PosMethod,
    'notification?': Notification,
    'sLPAddress?': SLPAddress,
    'qoP?': QoP,
    sLPMode: SLPMode,
    'mac?': bits(64),
    'keyIdentity?': bits(128),
  },
  { 'ver2-SUPL-INIT-extension': Ver2SUPLINITExtension },
);

const Ver2SUPLSTARTExtension = extensibleRecord({
  'multipleLocationIds?': list(1, 64, LocationIdData),
  'thirdParty?': list(1, 64, ThirdPartyID),
  'applicationID?': ApplicationID,
  'position?': Position,
});

export const SUPLSTART = extensibleRecord(
  { sETCapabilities: SETCapabilities, locationId: LocationId, 'qoP?': QoP },
  { 'ver2-SUPL-START-extension': Ver2SUPLSTARTExtension },
);

const SETAuthKey = extensibleChoice({ shortKey: bits(128), longKey: bits(256) });

const Ver2SUPLRESPONSEExtension = extensibleRecord({
  'supportedNetworkInformation?': SupportedNetworkInformation,
  'sPCSETKey?': bits(128),
  'spctid?': SPCTID,
  'sPCSETKeylifetime?': int(1, 24),
  'initialApproximateposition?': Position,
  'gnssPosTechnology?': GNSSPosTechnology,
});

export const SUPLRESPONSE = extensibleRecord(
  {
    posMethod: PosMethod,
    'sLPAddress?': SLPAddress,
    'sETAuthKey?': SETAuthKey,
    'keyIdentity4?': bits(128),
  },
  { 'ver2-SUPL-RESPONSE-extension': Ver2SUPLRESPONSEExtension },
);

const SatelliteInfoElement = extensibleRecord({ satId: int(0, 63), iode: int(0, 255) });

const NavigationModel = extensibleRecord({
  gpsWeek: int(0, 1023),
  gpsToe: int(0, 167),
  nsat: int(0, 31),
  toeLimit: int(0, 10),
  'satInfo?': list(1, 31, SatelliteInfoElement),
});

const RequestedAssistData = extensibleRecord(
  {
    almanacRequested: bool,
    utcModelRequested: bool,
    ionosphericModelRequested: bool,
    dgpsCorrectionsRequested: bool,
    referenceLocationRequested: bool,
    referenceTimeRequested: bool,
    acquisitionAssistanceRequested: bool,
    realTimeIntegrityRequested: bool,
    navigationModelRequested: bool,
    'navigationModelData?': NavigationModel,
  },
  { 'ver2-RequestedAssistData-extension': opaque },
);

const Ver2PosPayLoadExtension = extensibleRecord({
  'lPPPayload?': list(1, 3, octets(1, 60000)),
  'tia801Payload?': list(1, 3, octets(1, 60000)),
});

const PosPayLoad = extensibleChoice(
  { tia801payload: octets(1, 8192), rrcPayload: octets(1, 8192), rrlpPayload: octets(1, 8192) },
  { 'ver2-PosPayLoad-extension': Ver2PosPayLoadExtension },
);

export const SUPLPOS = extensibleRecord(
  { posPayLoad: PosPayLoad, 'velocity?': Velocity },
  { 'ver2-SUPL-POS-extension': opaque },
);

export const SUPLPOSINIT = extensibleRecord(
  {
    sETCapabilities: SETCapabilities,
    'requestedAssistData?': RequestedAssistData,
    locationId: LocationId,
    'position?': Position,
    'suplpos?': SUPLPOS,
    'ver?': bits(64),
  },
  { 'ver2-SUPL-POS-INIT-extension': opaque },
);

const Ver2SUPLENDExtension = extensibleRecord({ 'sETCapabilities?': SETCapabilities });

export const SUPLEND = extensibleRecord(
  { 'position?': Position, 'statusCode?': StatusCode, 'ver?': bits(64) },
  { 'ver2-SUPL-END-extension': Ver2SUPLENDExtension },
);

export const SUPLAUTHREQ = extensibleRecord({
  'ver?': bits(64),
  'sETCapabilities?': SETCapabilities,
});

export const SUPLAUTHRESP = extensibleRecord({
  sPCSETKey: bits(128),
  spctid: SPCTID,
  'sPCSETKeylifetime?': int(1, 24),
});

export const V1SUPLAUTHREQ = extensibleRecord({ sETNonce: bits(128), keyIdentity2: bits(128) });

const SPCAuthKey = extensibleChoice({ shortKey: bits(128), longKey: bits(256) });

export const V1SUPLAUTHRESP = extensibleRecord({
  'sPCAuthKey?': SPCAuthKey,
  'keyIdentity3?': bits(128),
  'statusCode?': StatusCode,
});
