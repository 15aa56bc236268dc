// OTDOA. Handset does not use it, but members cannot be skipped.
import { once } from '../../../common/once.js';
import {
  bits,
  bool,
  extensibleChoice,
  extensibleEnumeration,
  extensibleRecord,
  int,
  list,
  opaque,
  variableBits,
} from '../types.js';
import { commonTypes } from './common.js';

export const otdoaTypes = once(() => {
  const { ECGI } = commonTypes();

  const OTDOAProvideCapabilities = extensibleRecord(
    { 'otdoa-Mode': variableBits(1, 8) },
    {
      supportedBandListEUTRA: opaque,
      'supportedBandListEUTRA-v9a0': opaque,
      'interFreqRSTDmeasurement-r10': opaque,
      'additionalNeighbourCellInfoList-r10': opaque,
      'prs-id-r14': opaque,
      'tp-separation-via-muting-r14': opaque,
      'additional-prs-config-r14': opaque,
      'prs-based-tbs-r14': opaque,
      'additionalPathsReport-r14': opaque,
      'densePrsConfig-r14': opaque,
      'maxSupportedPrsBandwidth-r14': opaque,
      'prsOccGroup-r14': opaque,
      'prsFrequencyHopping-r14': opaque,
      'maxSupportedPrsConfigs-r14': opaque,
      'periodicalReporting-r14': opaque,
      'multiPrbNprs-r14': opaque,
      'idleStateForMeasurements-r14': opaque,
      'numberOfRXantennas-r14': opaque,
      'motionMeasurements-r15': opaque,
      'interRAT-RSTDmeasurement-r15': opaque,
      'scheduledLocationRequestSupported-r17': opaque,
      'periodicReportingIntervalMsSupport-r18': opaque,
    },
  );

  const OTDOARequestAssistanceData = extensibleRecord(
    { physCellId: int(0, 503) },
    { ext1: opaque, ext2: opaque },
  );

  const OTDOAReferenceCellInfoAntennaPortConfig = extensibleEnumeration(['ports1-or-2', 'ports4']);

  const CpLength = extensibleEnumeration(['normal', 'extended']);

  const PRSInfoPrsBandwidth = extensibleEnumeration(['n6', 'n15', 'n25', 'n50', 'n75', 'n100']);

  const PRSInfoNumDLFrames = extensibleEnumeration(
    ['sf-1', 'sf-2', 'sf-4', 'sf-6'],
    ['sf-add-v1420'],
  );

  const PRSInfo = extensibleRecord(
    {
      'prs-Bandwidth': PRSInfoPrsBandwidth,
      'prs-ConfigurationIndex': int(0, 4095),
      'numDL-Frames': PRSInfoNumDLFrames,
    },
    { 'prs-MutingInfo-r9': opaque, ext1: opaque },
  );

  const OTDOAReferenceCellInfo = extensibleRecord(
    {
      physCellId: int(0, 503),
      'cellGlobalId?': ECGI,
      'earfcnRef?': int(0, 65535),
      'antennaPortConfig?': OTDOAReferenceCellInfoAntennaPortConfig,
      cpLength: CpLength,
      'prsInfo?': PRSInfo,
    },
    { ext1: opaque, ext2: opaque, ext3: opaque, ext4: opaque },
  );

  const OTDOANeighbourCellInfoElementAntennaPortConfig = extensibleEnumeration([
    'ports-1-or-2',
    'ports-4',
  ]);

  const OTDOANeighbourCellInfoElement = extensibleRecord(
    {
      physCellId: int(0, 503),
      'cellGlobalId?': ECGI,
      'earfcn?': int(0, 65535),
      'cpLength?': CpLength,
      'prsInfo?': PRSInfo,
      'antennaPortConfig?': OTDOANeighbourCellInfoElementAntennaPortConfig,
      'slotNumberOffset?': int(0, 19),
      'prs-SubframeOffset?': int(0, 1279),
      expectedRSTD: int(0, 16383),
      'expectedRSTD-Uncertainty': int(0, 1023),
    },
    { ext1: opaque, ext2: opaque, ext3: opaque },
  );

  const OTDOALocationServerErrorCausesCause = extensibleEnumeration([
    'undefined',
    'assistanceDataNotSupportedByServer',
    'assistanceDataSupportedButCurrentlyNotAvailableByServer',
  ]);

  const OTDOALocationServerErrorCauses = extensibleRecord({
    cause: OTDOALocationServerErrorCausesCause,
  });

  const OTDOATargetDeviceErrorCausesCause = extensibleEnumeration([
    'undefined',
    'assistance-data-missing',
    'unableToMeasureReferenceCell',
    'unableToMeasureAnyNeighbourCell',
    'attemptedButUnableToMeasureSomeNeighbourCells',
  ]);

  const OTDOATargetDeviceErrorCauses = extensibleRecord({
    cause: OTDOATargetDeviceErrorCausesCause,
  });

  const OTDOAError = extensibleChoice({
    locationServerErrorCauses: OTDOALocationServerErrorCauses,
    targetDeviceErrorCauses: OTDOATargetDeviceErrorCauses,
  });

  const OTDOAProvideAssistanceData = extensibleRecord(
    {
      'otdoa-ReferenceCellInfo?': OTDOAReferenceCellInfo,
      'otdoa-NeighbourCellInfo?': list(1, 3, list(1, 24, OTDOANeighbourCellInfoElement)),
      'otdoa-Error?': OTDOAError,
    },
    { ext1: opaque },
  );

  const OTDOARequestLocationInformation = extensibleRecord(
    { assistanceAvailability: bool },
    { ext1: opaque, ext2: opaque },
  );

  const OTDOAMeasQuality = extensibleRecord({
    'error-Resolution': bits(2),
    'error-Value': bits(5),
    'error-NumSamples?': bits(3),
  });

  const NeighbourMeasurementElement = extensibleRecord(
    {
      physCellIdNeighbour: int(0, 503),
      'cellGlobalIdNeighbour?': ECGI,
      'earfcnNeighbour?': int(0, 65535),
      rstd: int(0, 12711),
      'rstd-Quality': OTDOAMeasQuality,
    },
    { ext1: opaque, ext2: opaque, ext3: opaque },
  );

  const OTDOASignalMeasurementInformation = extensibleRecord(
    {
      systemFrameNumber: bits(10),
      physCellIdRef: int(0, 503),
      'cellGlobalIdRef?': ECGI,
      'earfcnRef?': int(0, 65535),
      'referenceQuality?': OTDOAMeasQuality,
      neighbourMeasurementList: list(1, 24, NeighbourMeasurementElement),
    },
    { ext1: opaque, ext2: opaque, ext3: opaque },
  );

  const OTDOAProvideLocationInformation = extensibleRecord(
    {
      'otdoaSignalMeasurementInformation?': OTDOASignalMeasurementInformation,
      'otdoa-Error?': OTDOAError,
    },
    { ext1: opaque },
  );

  return {
    OTDOAProvideCapabilities,
    OTDOARequestAssistanceData,
    OTDOAProvideAssistanceData,
    OTDOARequestLocationInformation,
    OTDOAProvideLocationInformation,
  };
});
