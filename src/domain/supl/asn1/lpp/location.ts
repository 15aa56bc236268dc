// A position, or measurements.
import { once } from '../../../common/once.js';
import {
  bits,
  enumeration,
  extensibleChoice,
  extensibleEnumeration,
  extensibleRecord,
  int,
  list,
  nothing,
  opaque,
  record,
  time,
  variableBits,
} from '../types.js';
import { commonTypes } from './common.js';
import { otdoaTypes } from './otdoa.js';

export const locationTypes = once(() => {
  const {
    LatitudeSign,
    AltitudeDirection,
    EllipsoidPointWithAltitudeAndUncertaintyEllipsoid,
    GNSSID,
    CellGlobalIdEUTRAAndUTRA,
    UtraMode,
    CellGlobalIdGERAN,
    GNSSSignalID,
    SVID,
    GNSSIDBitmap,
    AGNSSError,
    EPDU,
  } = commonTypes();
  const { OTDOAProvideLocationInformation } = otdoaTypes();

  const EllipsoidPoint = record({
    latitudeSign: LatitudeSign,
    degreesLatitude: int(0, 8388607),
    degreesLongitude: int(-8388608, 8388607),
  });

  const EllipsoidPointWithUncertaintyCircle = record({
    latitudeSign: LatitudeSign,
    degreesLatitude: int(0, 8388607),
    degreesLongitude: int(-8388608, 8388607),
    uncertainty: int(0, 127),
  });

  const EllipsoidPointWithUncertaintyEllipse = record({
    latitudeSign: LatitudeSign,
    degreesLatitude: int(0, 8388607),
    degreesLongitude: int(-8388608, 8388607),
    uncertaintySemiMajor: int(0, 127),
    uncertaintySemiMinor: int(0, 127),
    orientationMajorAxis: int(0, 179),
    confidence: int(0, 100),
  });

  const EllipsoidPointWithAltitude = record({
    latitudeSign: LatitudeSign,
    degreesLatitude: int(0, 8388607),
    degreesLongitude: int(-8388608, 8388607),
    altitudeDirection: AltitudeDirection,
    altitude: int(0, 32767),
  });

  const EllipsoidArc = record({
    latitudeSign: LatitudeSign,
    degreesLatitude: int(0, 8388607),
    degreesLongitude: int(-8388608, 8388607),
    innerRadius: int(0, 65535),
    uncertaintyRadius: int(0, 127),
    offsetAngle: int(0, 179),
    includedAngle: int(0, 179),
    confidence: int(0, 100),
  });

  const LocationCoordinates = extensibleChoice(
    {
      ellipsoidPoint: EllipsoidPoint,
      ellipsoidPointWithUncertaintyCircle: EllipsoidPointWithUncertaintyCircle,
      ellipsoidPointWithUncertaintyEllipse: EllipsoidPointWithUncertaintyEllipse,
      polygon: list(3, 15, EllipsoidPoint),
      ellipsoidPointWithAltitude: EllipsoidPointWithAltitude,
      ellipsoidPointWithAltitudeAndUncertaintyEllipsoid:
        EllipsoidPointWithAltitudeAndUncertaintyEllipsoid,
      ellipsoidArc: EllipsoidArc,
    },
    {
      'highAccuracyEllipsoidPointWithUncertaintyEllipse-v1510': opaque,
      'highAccuracyEllipsoidPointWithAltitudeAndUncertaintyEllipsoid-v1510': opaque,
      'ha-EllipsoidPointWithScalableUncertaintyEllipse-v1680': opaque,
      'ha-EllipsoidPointWithAltitudeAndScalableUncertaintyEllipsoid-v1680': opaque,
      'local2dPointWithUncertaintyEllipse-v1800': opaque,
      'local3dPointWithUncertaintyEllipsoid-v1800': opaque,
    },
  );

  const HorizontalVelocity = record({ bearing: int(0, 359), horizontalSpeed: int(0, 2047) });

  const VerticalDirection = enumeration(['upward', 'downward']);

  const HorizontalWithVerticalVelocity = record({
    bearing: int(0, 359),
    horizontalSpeed: int(0, 2047),
    verticalDirection: VerticalDirection,
    verticalSpeed: int(0, 255),
  });

  const HorizontalVelocityWithUncertainty = record({
    bearing: int(0, 359),
    horizontalSpeed: int(0, 2047),
    uncertaintySpeed: int(0, 255),
  });

  const HorizontalWithVerticalVelocityAndUncertainty = record({
    bearing: int(0, 359),
    horizontalSpeed: int(0, 2047),
    verticalDirection: VerticalDirection,
    verticalSpeed: int(0, 255),
    horizontalUncertaintySpeed: int(0, 255),
    verticalUncertaintySpeed: int(0, 255),
  });

  const Velocity = extensibleChoice({
    horizontalVelocity: HorizontalVelocity,
    horizontalWithVerticalVelocity: HorizontalWithVerticalVelocity,
    horizontalVelocityWithUncertainty: HorizontalVelocityWithUncertainty,
    horizontalWithVerticalVelocityAndUncertainty: HorizontalWithVerticalVelocityAndUncertainty,
  });

  const LocationFailureCause = extensibleEnumeration([
    'undefined',
    'requestedMethodNotSupported',
    'positionMethodFailure',
    'periodicLocationMeasurementsNotAvailable',
  ]);

  const LocationError = extensibleRecord({ locationfailurecause: LocationFailureCause });

  const CommonIEsProvideLocationInformationExt2 = record({
    'locationSource-r13?': variableBits(1, 16),
    'locationTimestamp-r13?': time,
  });

  const CommonIEsProvideLocationInformation = extensibleRecord(
    {
      'locationEstimate?': LocationCoordinates,
      'velocityEstimate?': Velocity,
      'locationError?': LocationError,
    },
    { ext1: opaque, ext2: CommonIEsProvideLocationInformationExt2, ext3: opaque, ext4: opaque },
  );

  const MeasurementNetworkTimeEUTRA = extensibleRecord({
    physCellId: int(0, 503),
    'cellGlobalId?': CellGlobalIdEUTRAAndUTRA,
    systemFrameNumber: bits(10),
  });

  const MeasurementNetworkTimeUTRA = extensibleRecord({
    mode: UtraMode,
    'cellGlobalId?': CellGlobalIdEUTRAAndUTRA,
    referenceSystemFrameNumber: int(0, 4095),
  });

  const MeasurementNetworkTimeGSMReferenceFrame = extensibleRecord({
    referenceFN: int(0, 65535),
    'referenceFNMSB?': int(0, 63),
  });

  const MeasurementNetworkTimeGSM = extensibleRecord({
    bcchCarrier: int(0, 1023),
    bsic: int(0, 63),
    'cellGlobalId?': CellGlobalIdGERAN,
    referenceFrame: MeasurementNetworkTimeGSMReferenceFrame,
    'deltaGNSS-TOD?': int(0, 127),
  });

  const MeasurementNetworkTime = extensibleChoice(
    {
      eUTRA: MeasurementNetworkTimeEUTRA,
      uTRA: MeasurementNetworkTimeUTRA,
      gSM: MeasurementNetworkTimeGSM,
    },
    { 'nbIoT-r14': opaque, 'nr-r15': opaque },
  );

  const MeasurementReferenceTime = extensibleRecord({
    'gnss-TOD-msec': int(0, 3599999),
    'gnss-TOD-frac?': int(0, 3999),
    'gnss-TOD-unc?': int(0, 127),
    'gnss-TimeID': GNSSID,
    'networkTime?': MeasurementNetworkTime,
  });

  const GNSSSatMeasElementMpathDet = extensibleEnumeration([
    'notMeasured',
    'low',
    'medium',
    'high',
  ]);

  const GNSSSatMeasElement = extensibleRecord(
    {
      svID: SVID,
      cNo: int(0, 63),
      mpathDet: GNSSSatMeasElementMpathDet,
      'carrierQualityInd?': int(0, 3),
      codePhase: int(0, 2097151),
      'integerCodePhase?': int(0, 127),
      codePhaseRMSError: int(0, 63),
      'doppler?': int(-32768, 32767),
      'adr?': int(0, 33554431),
    },
    { ext1: opaque },
  );

  const GNSSSgnMeasElement = extensibleRecord({
    'gnss-SignalID': GNSSSignalID,
    'gnss-CodePhaseAmbiguity?': int(0, 127),
    'gnss-SatMeasList': list(1, 64, GNSSSatMeasElement),
  });

  const GNSSMeasurementForOneGNSS = extensibleRecord({
    'gnss-ID': GNSSID,
    'gnss-SgnMeasList': list(1, 8, GNSSSgnMeasElement),
  });

  const GNSSSignalMeasurementInformation = extensibleRecord({
    measurementReferenceTime: MeasurementReferenceTime,
    'gnss-MeasurementList': list(1, 16, GNSSMeasurementForOneGNSS),
  });

  const GNSSLocationInformation = extensibleRecord(
    { measurementReferenceTime: MeasurementReferenceTime, 'agnss-List': GNSSIDBitmap },
    { ext1: opaque },
  );

  const AGNSSProvideLocationInformation = extensibleRecord({
    'gnss-SignalMeasurementInformation?': GNSSSignalMeasurementInformation,
    'gnss-LocationInformation?': GNSSLocationInformation,
    'gnss-Error?': AGNSSError,
  });

  const MeasuredResultsElementExt1 = record({ 'arfcnEUTRA-v9a0?': int(65536, 262143) });

  const MeasuredResultsElement = extensibleRecord(
    {
      physCellId: int(0, 503),
      'cellGlobalId?': CellGlobalIdEUTRAAndUTRA,
      arfcnEUTRA: int(0, 65535),
      'systemFrameNumber?': bits(10),
      'rsrp-Result?': int(0, 97),
      'rsrq-Result?': int(0, 34),
      'ue-RxTxTimeDiff?': int(0, 4095),
    },
    { ext1: MeasuredResultsElementExt1, ext2: opaque, ext3: opaque },
  );

  const ECIDSignalMeasurementInformation = extensibleRecord({
    'primaryCellMeasuredResults?': MeasuredResultsElement,
    measuredResultsList: list(1, 32, MeasuredResultsElement),
  });

  const ECIDLocationServerErrorCausesCause = extensibleEnumeration(['undefined']);

  const ECIDLocationServerErrorCauses = extensibleRecord({
    cause: ECIDLocationServerErrorCausesCause,
  });

  const ECIDTargetDeviceErrorCausesCause = extensibleEnumeration([
    'undefined',
    'requestedMeasurementNotAvailable',
    'notAllrequestedMeasurementsPossible',
  ]);

  const ECIDTargetDeviceErrorCauses = extensibleRecord(
    {
      cause: ECIDTargetDeviceErrorCausesCause,
      'rsrpMeasurementNotPossible?': nothing,
      'rsrqMeasurementNotPossible?': nothing,
      'ueRxTxMeasurementNotPossible?': nothing,
    },
    { ext1: opaque },
  );

  const ECIDError = extensibleChoice({
    locationServerErrorCauses: ECIDLocationServerErrorCauses,
    targetDeviceErrorCauses: ECIDTargetDeviceErrorCauses,
  });

  const ECIDProvideLocationInformation = extensibleRecord({
    'ecid-SignalMeasurementInformation?': ECIDSignalMeasurementInformation,
    'ecid-Error?': ECIDError,
  });

  const ProvideLocationInformationR9IEs = extensibleRecord(
    {
      'commonIEsProvideLocationInformation?': CommonIEsProvideLocationInformation,
      'a-gnss-ProvideLocationInformation?': AGNSSProvideLocationInformation,
      'otdoa-ProvideLocationInformation?': OTDOAProvideLocationInformation,
      'ecid-ProvideLocationInformation?': ECIDProvideLocationInformation,
      'epdu-ProvideLocationInformation?': list(1, 16, EPDU),
    },
    { ext1: opaque, ext2: opaque },
  );

  return { ProvideLocationInformationR9IEs };
});
