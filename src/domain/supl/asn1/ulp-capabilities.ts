// What a terminal and a server tell each other that they support.

import {
  bits,
  bool,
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
  text,
} from './types.js';

const PosTechnology = extensibleRecord(
  {
    agpsSETassisted: bool,
    agpsSETBased: bool,
    autonomousGPS: bool,
    aflt: bool,
    ecid: bool,
    eotd: bool,
    otdoa: bool,
  },
  { 'ver2-PosTechnology-extension': opaque },
);

const PrefMethod = enumeration([
  'agpsSETassistedPreferred',
  'agpsSETBasedPreferred',
  'noPreference',
]);

const PosProtocolVersion3GPP = extensibleRecord({
  majorVersionField: int(0, 255),
  technicalVersionField: int(0, 255),
  editorialVersionField: int(0, 255),
});

const Supported3GPP2PosProtocolVersion = extensibleRecord({
  revisionNumber: bits(6),
  pointReleaseNumber: int(0, 255),
  internalEditLevel: int(0, 255),
});

const Ver2PosProtocolExtension = extensibleRecord(
  {
    lpp: bool,
    'posProtocolVersionRRLP?': PosProtocolVersion3GPP,
    'posProtocolVersionRRC?': PosProtocolVersion3GPP,
    'posProtocolVersionTIA801?': list(1, 8, Supported3GPP2PosProtocolVersion),
    'posProtocolVersionLPP?': PosProtocolVersion3GPP,
  },
  { lppe: opaque, posProtocolVersionLPPe: opaque },
);

const PosProtocol = extensibleRecord(
  { tia801: bool, rrlp: bool, rrc: bool },
  { 'ver2-PosProtocol-extension': Ver2PosProtocolExtension },
);

const ServicesSupported = extensibleRecord({ periodicTrigger: bool, areaEventTrigger: bool });

const RepMode = extensibleRecord({ realtime: bool, quasirealtime: bool, batch: bool });

const BatchRepCap = extensibleRecord({
  'report-position': bool,
  'report-measurements': bool,
  'max-num-positions?': int(1, 1024),
  'max-num-measurements?': int(1, 1024),
});

export const ReportingCap = extensibleRecord({
  minInt: int(1, 3600),
  'maxInt?': int(1, 1440),
  repMode: RepMode,
  'batchRepCap?': BatchRepCap,
});

const GeoAreaShapesSupported = extensibleRecord({ ellipticalArea: bool, polygonArea: bool });

const EventTriggerCapabilities = extensibleRecord({
  geoAreaShapesSupported: GeoAreaShapesSupported,
  'maxNumGeoAreaSupported?': int(0, 32),
  'maxAreaIdListSupported?': int(0, 32),
  'maxAreaIdSupportedPerList?': int(0, 256),
});

const SessionCapabilities = extensibleRecord({
  maxNumberTotalSessions: int(1, 128),
  maxNumberPeriodicSessions: int(1, 32),
  maxNumberTriggeredSessions: int(1, 32),
});

const ServiceCapabilities = extensibleRecord({
  servicesSupported: ServicesSupported,
  'reportingCapabilities?': ReportingCap,
  'eventTriggerCapabilities?': EventTriggerCapabilities,
  sessionCapabilities: SessionCapabilities,
});

const Ver2SETCapabilitiesExtension = extensibleRecord(
  { 'serviceCapabilities?': ServiceCapabilities },
  { supportedBearers: opaque },
);

export const SETCapabilities = extensibleRecord(
  { posTechnology: PosTechnology, prefMethod: PrefMethod, posProtocol: PosProtocol },
  { 'ver2-SETCapabilities-extension': Ver2SETCapabilitiesExtension },
);

const SupportedWLANInfo = extensibleRecord({
  apTP: bool,
  apAG: bool,
  apSN: bool,
  apDevType: bool,
  apRSSI: bool,
  apChanFreq: bool,
  apRTD: bool,
  setTP: bool,
  setAG: bool,
  setSN: bool,
  setRSSI: bool,
  apRepLoc: bool,
});

const SupportedWLANApDataApDevType = extensibleEnumeration([
  'wlan802-11a',
  'wlan802-11b',
  'wlan802-11g',
]);

const SupportedWLANApData = extensibleRecord({
  apMACAddress: bits(48),
  apDevType: SupportedWLANApDataApDevType,
});

const SupportedWLANApsChannel11a = record({
  ch34: bool,
  ch36: bool,
  ch38: bool,
  ch40: bool,
  ch42: bool,
  ch44: bool,
  ch46: bool,
  ch48: bool,
  ch52: bool,
  ch56: bool,
  ch60: bool,
  ch64: bool,
  ch149: bool,
  ch153: bool,
  ch157: bool,
  ch161: bool,
});

const SupportedWLANApsChannel11bg = record({
  ch1: bool,
  ch2: bool,
  ch3: bool,
  ch4: bool,
  ch5: bool,
  ch6: bool,
  ch7: bool,
  ch8: bool,
  ch9: bool,
  ch10: bool,
  ch11: bool,
  ch12: bool,
  ch13: bool,
  ch14: bool,
});

const SupportedWLANApsList = extensibleRecord({
  supportedWLANApDataList: list(1, 128, SupportedWLANApData),
  'supportedWLANapsChannel11a?': SupportedWLANApsChannel11a,
  'supportedWLANapsChannel11bg?': SupportedWLANApsChannel11bg,
});

const SupportedWCDMAInfo = extensibleRecord({ mrl: bool });

export const SupportedNetworkInformation = extensibleRecord({
  wlan: bool,
  'supportedWLANInfo?': SupportedWLANInfo,
  'supportedWLANApsList?': SupportedWLANApsList,
  gsm: bool,
  wcdma: bool,
  'supportedWCDMAInfo?': SupportedWCDMAInfo,
  cdma: bool,
  hrdp: bool,
  umb: bool,
  lte: bool,
  wimax: bool,
  historic: bool,
  nonServing: bool,
  uTRANGPSReferenceTime: bool,
  uTRANGANSSReferenceTime: bool,
});

export const TriggerType = extensibleEnumeration(['periodic', 'areaEvent']);

export const ThirdPartyID = extensibleChoice({
  logicalName: text(1, 1000),
  msisdn: octets(8),
  emailaddr: text(1, 1000),
  'sip-uri': text(1, 255),
  'ims-public-identity': text(1, 255),
  min: bits(34),
  mdn: octets(8),
  uri: text(1, 255),
});

export const ApplicationID = extensibleRecord({
  appProvider: text(1, 24),
  appName: text(1, 32),
  'appVersion?': text(1, 8),
});

const NotificationType = extensibleEnumeration([
  'noNotificationNoVerification',
  'notificationOnly',
  'notificationAndVerficationAllowedNA',
  'notificationAndVerficationDeniedNA',
  'privacyOverride',
]);

const EncodingType = extensibleEnumeration(['ucs2', 'gsmDefault', 'utf8']);

const FormatIndicator = extensibleEnumeration([
  'logicalName',
  'e-mailAddress',
  'msisdn',
  'url',
  'sipUrl',
  'min',
  'mdn',
  'iMSPublicidentity',
]);

const Ver2NotificationExtension = extensibleRecord({ 'emergencyCallLocation?': nothing });

export const Notification = extensibleRecord(
  {
    notificationType: NotificationType,
    'encodingType?': EncodingType,
    'requestorId?': octets(1, 50),
    'requestorIdType?': FormatIndicator,
    'clientName?': octets(1, 50),
    'clientNameType?': FormatIndicator,
  },
  { 'ver2-Notification-extension': Ver2NotificationExtension },
);
