// Identities, positions and quality of position, which many ULP messages share.

import {
  bits,
  bool,
  choice,
  enumeration,
  extensibleChoice,
  extensibleEnumeration,
  extensibleRecord,
  host,
  int,
  octets,
  opaque,
  record,
  text,
  time,
} from './types.js';

export const Version = record({ maj: int(0, 255), min: int(0, 255), servind: int(0, 255) });

const IPAddress = choice({ ipv4Address: octets(4), ipv6Address: octets(16) });

const SETId = extensibleChoice({
  msisdn: octets(8),
  mdn: octets(8),
  min: bits(34),
  imsi: octets(8),
  nai: text(1, 1000),
  iPAddress: IPAddress,
});

const SetSessionID = record({ sessionId: int(0, 65535), setId: SETId });

export const SLPAddress = extensibleChoice({ iPAddress: IPAddress, fqdn: host(1, 255) });

const SlpSessionID = record({ sessionID: octets(4), slpId: SLPAddress });

export const SessionID = record({ 'setSessionID?': SetSessionID, 'slpSessionID?': SlpSessionID });

const PositionEstimateLatitudeSign = enumeration(['north', 'south']);

const PositionEstimateUncertainty = record({
  uncertaintySemiMajor: int(0, 127),
  uncertaintySemiMinor: int(0, 127),
  orientationMajorAxis: int(0, 180),
});

const AltitudeInfoAltitudeDirection = enumeration(['height', 'depth']);

const AltitudeInfo = extensibleRecord({
  altitudeDirection: AltitudeInfoAltitudeDirection,
  altitude: int(0, 32767),
  altUncertainty: int(0, 127),
});

const PositionEstimate = extensibleRecord({
  latitudeSign: PositionEstimateLatitudeSign,
  latitude: int(0, 8388607),
  longitude: int(-8388608, 8388607),
  'uncertainty?': PositionEstimateUncertainty,
  'confidence?': int(0, 100),
  'altitudeInfo?': AltitudeInfo,
});

const Horvel = extensibleRecord({ bearing: bits(9), horspeed: bits(16) });

const Horandvervel = extensibleRecord({
  verdirect: bits(1),
  bearing: bits(9),
  horspeed: bits(16),
  verspeed: bits(8),
});

const Horveluncert = extensibleRecord({
  bearing: bits(9),
  horspeed: bits(16),
  uncertspeed: bits(8),
});

const Horandveruncert = extensibleRecord({
  verdirect: bits(1),
  bearing: bits(9),
  horspeed: bits(16),
  verspeed: bits(8),
  horuncertspeed: bits(8),
  veruncertspeed: bits(8),
});

export const Velocity = extensibleChoice({
  horvel: Horvel,
  horandvervel: Horandvervel,
  horveluncert: Horveluncert,
  horandveruncert: Horandveruncert,
});

export const Position = extensibleRecord({
  timestamp: time,
  positionEstimate: PositionEstimate,
  'velocity?': Velocity,
});

export const QoP = extensibleRecord({
  horacc: int(0, 127),
  'veracc?': int(0, 127),
  'maxLocAge?': int(0, 65535),
  'delay?': int(0, 7),
});

export const PosMethod = extensibleEnumeration(
  [
    'agpsSETassisted',
    'agpsSETbased',
    'agpsSETassistedpref',
    'agpsSETbasedpref',
    'autonomousGPS',
    'aFLT',
    'eCID',
    'eOTD',
    'oTDOA',
    'noPosition',
  ],
  [
    'ver2-historicalDataRetrieval',
    'ver2-agnssSETassisted',
    'ver2-agnssSETbased',
    'ver2-agnssSETassistedpref',
    'ver2-agnssSETbasedpref',
    'ver2-autonomousGNSS',
    'ver2-sessioninfoquery',
  ],
);

export const StatusCode = extensibleEnumeration(
  [
    'unspecified',
    'systemFailure',
    'unexpectedMessage',
    'protocolError',
    'dataMissing',
    'unexpectedDataValue',
    'posMethodFailure',
    'posMethodMismatch',
    'posProtocolMismatch',
    'targetSETnotReachable',
    'versionNotSupported',
    'resourceShortage',
    'invalidSessionId',
    'nonProxyModeNotSupported',
    'proxyModeNotSupported',
    'positioningNotPermitted',
    'authNetFailure',
    'authSuplinitFailure',
    'consentDeniedByUser',
    'consentGrantedByUser',
  ],
  [
    'ver2-incompatibleProtectionLevel',
    'ver2-serviceNotSupported',
    'ver2-insufficientInterval',
    'ver2-noSUPLCoverage',
    'ver2-sessionStopped',
    'ver2-appIdDenied',
  ],
);

export const GNSSPosTechnology = extensibleRecord(
  { gps: bool, galileo: bool, sbas: bool, 'modernized-gps': bool, qzss: bool, glonass: bool },
  { bds: opaque },
);

export const SPCTID = extensibleRecord({ rand: bits(128), slpFQDN: host(1, 255) });
