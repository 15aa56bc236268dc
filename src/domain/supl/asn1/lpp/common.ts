// Identities and shapes that several LPP messages share.
import { once } from '../../../common/once.js';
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
  opaque,
  record,
  text,
  variableBits,
} from '../types.js';

export const commonTypes = once(() => {
  const Marker = extensibleRecord({});

  const EPDUIdentifier = extensibleRecord({ 'ePDU-ID': int(1, 256), 'ePDU-Name?': text(1, 32) });

  const EPDU = record({ 'ePDU-Identifier': EPDUIdentifier, 'ePDU-Body': opaque });

  const SystemName = extensibleEnumeration(
    ['gps', 'sbas', 'qzss', 'galileo', 'glonass'],
    ['bds', 'navic-v1610'],
  );

  const GNSSID = extensibleRecord({ 'gnss-id': SystemName });

  const GNSSSignalIDs = extensibleRecord({ 'gnss-SignalIDs': bits(8) }, { ext1: opaque });

  const GNSSIDBitmap = extensibleRecord({ 'gnss-ids': variableBits(1, 16) });

  const SBASIDSbasId = extensibleEnumeration(['waas', 'egnos', 'msas', 'gagan']);

  const SBASID = extensibleRecord({ 'sbas-id': SBASIDSbasId });

  const LocationCoordinateTypes = extensibleRecord(
    {
      ellipsoidPoint: bool,
      ellipsoidPointWithUncertaintyCircle: bool,
      ellipsoidPointWithUncertaintyEllipse: bool,
      polygon: bool,
      ellipsoidPointWithAltitude: bool,
      ellipsoidPointWithAltitudeAndUncertaintyEllipsoid: bool,
      ellipsoidArc: bool,
    },
    { ext1: opaque, ext2: opaque, ext3: opaque },
  );

  const VelocityTypes = extensibleRecord({
    horizontalVelocity: bool,
    horizontalWithVerticalVelocity: bool,
    horizontalVelocityWithUncertainty: bool,
    horizontalWithVerticalVelocityAndUncertainty: bool,
  });

  const ECGI = record({
    mcc: list(3, 3, int(0, 9)),
    mnc: list(2, 3, int(0, 9)),
    cellidentity: bits(28),
  });

  const SVID = extensibleRecord({ 'satellite-id': int(0, 63) });

  const GNSSSignalID = extensibleRecord({ 'gnss-SignalID': int(0, 7) }, { ext1: opaque });

  const PLMN = record({ mcc: list(3, 3, int(0, 9)), mnc: list(2, 3, int(0, 9)) });

  const CellGlobalIdEUTRAAndUTRACellIdentity = choice({ eutra: bits(28), utra: bits(32) });

  const CellGlobalIdEUTRAAndUTRA = extensibleRecord({
    'plmn-Identity': PLMN,
    cellIdentity: CellGlobalIdEUTRAAndUTRACellIdentity,
  });

  const UtraModeFdd = extensibleRecord({ 'primary-CPICH-Info': int(0, 511) });

  const UtraModeTdd = extensibleRecord({ cellParameters: int(0, 127) });

  const UtraMode = choice({ fdd: UtraModeFdd, tdd: UtraModeTdd });

  const CellGlobalIdGERAN = extensibleRecord({
    'plmn-Identity': PLMN,
    locationAreaCode: bits(16),
    cellIdentity: bits(16),
  });

  const LatitudeSign = enumeration(['north', 'south']);

  const AltitudeDirection = enumeration(['height', 'depth']);

  const EllipsoidPointWithAltitudeAndUncertaintyEllipsoid = record({
    latitudeSign: LatitudeSign,
    degreesLatitude: int(0, 8388607),
    degreesLongitude: int(-8388608, 8388607),
    altitudeDirection: AltitudeDirection,
    altitude: int(0, 32767),
    uncertaintySemiMajor: int(0, 127),
    uncertaintySemiMinor: int(0, 127),
    orientationMajorAxis: int(0, 179),
    uncertaintyAltitude: int(0, 127),
    confidence: int(0, 100),
  });

  const GNSSLocationServerErrorCausesCause = extensibleEnumeration(
    [
      'undefined',
      'undeliveredAssistanceDataIsNotSupportedByServer',
      'undeliveredAssistanceDataIsSupportedButCurrentlyNotAvailableByServer',
      'undeliveredAssistanceDataIsPartlyNotSupportedAndPartlyNotAvailableByServer',
    ],
    [
      'unconfirmedPeriodicAssistanceDataIsNotSupported-v1510',
      'unconfirmedPeriodicAssistanceDataIsSupportedButCurrentlyNotAvailable-v1510',
      'unconfirmedPeriodicAssistanceDataIsPartlyNotSupportedAndPartlyNotAvailable-v1510',
      'undeliveredPeriodicAssistanceDataIsCurrentlyNotAvailable-v1510',
    ],
  );

  const GNSSLocationServerErrorCauses = extensibleRecord({
    cause: GNSSLocationServerErrorCausesCause,
  });

  const GNSSTargetDeviceErrorCausesCause = extensibleEnumeration([
    'undefined',
    'thereWereNotEnoughSatellitesReceived',
    'assistanceDataMissing',
    'notAllRequestedMeasurementsPossible',
  ]);

  const GNSSTargetDeviceErrorCauses = extensibleRecord(
    {
      cause: GNSSTargetDeviceErrorCausesCause,
      'fineTimeAssistanceMeasurementsNotPossible?': nothing,
      'adrMeasurementsNotPossible?': nothing,
      'multiFrequencyMeasurementsNotPossible?': nothing,
    },
    { ext1: opaque },
  );

  const AGNSSError = extensibleChoice({
    locationServerErrorCauses: GNSSLocationServerErrorCauses,
    targetDeviceErrorCauses: GNSSTargetDeviceErrorCauses,
  });

  return {
    Marker,
    EPDU,
    GNSSID,
    GNSSSignalIDs,
    GNSSIDBitmap,
    SBASID,
    LocationCoordinateTypes,
    VelocityTypes,
    ECGI,
    SVID,
    GNSSSignalID,
    CellGlobalIdEUTRAAndUTRA,
    UtraMode,
    CellGlobalIdGERAN,
    EllipsoidPointWithAltitudeAndUncertaintyEllipsoid,
    LatitudeSign,
    AltitudeDirection,
    AGNSSError,
  };
});
