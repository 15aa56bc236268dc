// A request for a position or for measurements.
import { once } from '../../../common/once.js';
import {
  bool,
  enumeration,
  extensibleEnumeration,
  extensibleRecord,
  int,
  list,
  opaque,
  record,
  variableBits,
} from '../types.js';
import { commonTypes } from './common.js';
import { otdoaTypes } from './otdoa.js';

export const locationRequestTypes = once(() => {
  const { LocationCoordinateTypes, VelocityTypes, GNSSIDBitmap, EPDU } = commonTypes();
  const { OTDOARequestLocationInformation } = otdoaTypes();

  const LocationInformationType = extensibleEnumeration(
    [
      'locationEstimateRequired',
      'locationMeasurementsRequired',
      'locationEstimatePreferred',
      'locationMeasurementsPreferred',
    ],
    ['locationEstimateAndMeasurementsRequired-r18'],
  );

  const TriggeredReportingCriteria = extensibleRecord({
    cellChange: bool,
    reportingDuration: int(0, 255),
  });

  const PeriodicalReportingCriteriaReportingAmount = enumeration([
    'ra1',
    'ra2',
    'ra4',
    'ra8',
    'ra16',
    'ra32',
    'ra64',
    'ra-Infinity',
  ]);

  const PeriodicalReportingCriteriaReportingInterval = enumeration([
    'noPeriodicalReporting',
    'ri0-25',
    'ri0-5',
    'ri1',
    'ri2',
    'ri4',
    'ri8',
    'ri16',
    'ri32',
    'ri64',
  ]);

  const PeriodicalReportingCriteria = record({
    'reportingAmount?': PeriodicalReportingCriteriaReportingAmount,
    reportingInterval: PeriodicalReportingCriteriaReportingInterval,
  });

  const AdditionalInformation = extensibleEnumeration([
    'onlyReturnInformationRequested',
    'mayReturnAdditionalInformation',
  ]);

  const HorizontalAccuracy = extensibleRecord({ accuracy: int(0, 127), confidence: int(0, 100) });

  const VerticalAccuracy = extensibleRecord({ accuracy: int(0, 127), confidence: int(0, 100) });

  const ResponseTime = extensibleRecord({ time: int(1, 128) }, { ext1: opaque, ext2: opaque });

  const QoS = extensibleRecord(
    {
      'horizontalAccuracy?': HorizontalAccuracy,
      verticalCoordinateRequest: bool,
      'verticalAccuracy?': VerticalAccuracy,
      'responseTime?': ResponseTime,
      velocityRequest: bool,
    },
    { ext1: opaque, ext2: opaque },
  );

  const Environment = extensibleEnumeration(['badArea', 'notBadArea', 'mixedArea']);

  const CommonIEsRequestLocationInformation = extensibleRecord(
    {
      locationInformationType: LocationInformationType,
      'triggeredReporting?': TriggeredReportingCriteria,
      'periodicalReporting?': PeriodicalReportingCriteria,
      'additionalInformation?': AdditionalInformation,
      'qos?': QoS,
      'environment?': Environment,
      'locationCoordinateTypes?': LocationCoordinateTypes,
      'velocityTypes?': VelocityTypes,
    },
    { ext1: opaque, ext2: opaque, ext3: opaque, ext4: opaque },
  );

  const GNSSPositioningInstructions = extensibleRecord(
    {
      'gnss-Methods': GNSSIDBitmap,
      fineTimeAssistanceMeasReq: bool,
      adrMeasReq: bool,
      multiFreqMeasReq: bool,
      assistanceAvailability: bool,
    },
    { ext1: opaque, ext2: opaque },
  );

  const AGNSSRequestLocationInformation = extensibleRecord({
    'gnss-PositioningInstructions': GNSSPositioningInstructions,
  });

  const ECIDRequestLocationInformation = extensibleRecord({
    requestedMeasurements: variableBits(1, 8),
  });

  const RequestLocationInformationR9IEs = extensibleRecord(
    {
      'commonIEsRequestLocationInformation?': CommonIEsRequestLocationInformation,
      'a-gnss-RequestLocationInformation?': AGNSSRequestLocationInformation,
      'otdoa-RequestLocationInformation?': OTDOARequestLocationInformation,
      'ecid-RequestLocationInformation?': ECIDRequestLocationInformation,
      'epdu-RequestLocationInformation?': list(1, 16, EPDU),
    },
    { ext1: opaque, ext2: opaque },
  );

  return { RequestLocationInformationR9IEs };
});
