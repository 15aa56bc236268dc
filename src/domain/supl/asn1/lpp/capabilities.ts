// What a terminal can do, and the question for it.
import { once } from '../../../common/once.js';
import { bool, extensibleRecord, list, opaque, variableBits } from '../types.js';
import { commonTypes } from './common.js';
import { otdoaTypes } from './otdoa.js';

export const capabilitiesTypes = once(() => {
  const {
    Marker,
    EPDU,
    GNSSID,
    GNSSSignalIDs,
    GNSSIDBitmap,
    SBASID,
    LocationCoordinateTypes,
    VelocityTypes,
  } = commonTypes();
  const { OTDOAProvideCapabilities } = otdoaTypes();

  const CommonIEsRequestCapabilities = extensibleRecord({}, { ext1: opaque, ext2: opaque });

  const AGNSSRequestCapabilities = extensibleRecord({
    'gnss-SupportListReq': bool,
    assistanceDataSupportListReq: bool,
    locationVelocityTypesReq: bool,
  });

  const RequestCapabilitiesR9IEs = extensibleRecord(
    {
      'commonIEsRequestCapabilities?': CommonIEsRequestCapabilities,
      'a-gnss-RequestCapabilities?': AGNSSRequestCapabilities,
      'otdoa-RequestCapabilities?': Marker,
      'ecid-RequestCapabilities?': Marker,
      'epdu-RequestCapabilities?': list(1, 16, EPDU),
    },
    { ext1: opaque, ext2: opaque },
  );

  const CommonIEsProvideCapabilities = extensibleRecord({}, { ext1: opaque, ext2: opaque });

  const SBASIDs = extensibleRecord({ 'sbas-IDs': variableBits(1, 8) });

  const PositioningModes = extensibleRecord({ posModes: variableBits(1, 8) });

  const AccessTypes = extensibleRecord({ accessTypes: variableBits(1, 8) });

  const GNSSSupportElementFtaMeasSupport = extensibleRecord({
    cellTime: AccessTypes,
    mode: PositioningModes,
  });

  const GNSSSupportElement = extensibleRecord(
    {
      'gnss-ID': GNSSID,
      'sbas-IDs?': SBASIDs,
      'agnss-Modes': PositioningModes,
      'gnss-Signals': GNSSSignalIDs,
      'fta-MeasSupport?': GNSSSupportElementFtaMeasSupport,
      'adr-Support': bool,
      velocityMeasurementSupport: bool,
    },
    { ext1: opaque, ext2: opaque },
  );

  const GNSSReferenceTimeSupport = extensibleRecord({
    'gnss-SystemTime': GNSSIDBitmap,
    'fta-Support?': AccessTypes,
  });

  const GNSSIonosphericModelSupport = extensibleRecord({ ionoModel: variableBits(1, 8) });

  const GNSSCommonAssistanceDataSupport = extensibleRecord(
    {
      'gnss-ReferenceTimeSupport?': GNSSReferenceTimeSupport,
      'gnss-ReferenceLocationSupport?': Marker,
      'gnss-IonosphericModelSupport?': GNSSIonosphericModelSupport,
      'gnss-EarthOrientationParametersSupport?': Marker,
    },
    { ext1: opaque, ext2: opaque, ext3: opaque },
  );

  const GNSSDifferentialCorrectionsSupport = extensibleRecord({
    gnssSignalIDs: GNSSSignalIDs,
    'dgnss-ValidityTimeSup': bool,
  });

  const GNSSNavigationModelSupport = extensibleRecord({
    'clockModel?': variableBits(1, 8),
    'orbitModel?': variableBits(1, 8),
  });

  const GNSSAcquisitionAssistanceSupport = extensibleRecord(
    {},
    { 'confidenceSupport-r10': opaque, 'dopplerUncertaintyExtSupport-r10': opaque },
  );

  const GNSSAlmanacSupport = extensibleRecord({ 'almanacModel?': variableBits(1, 8) });

  const GNSSUTCModelSupport = extensibleRecord({ 'utc-Model?': variableBits(1, 8) });

  const GNSSGenericAssistDataSupportElement = extensibleRecord(
    {
      'gnss-ID': GNSSID,
      'sbas-ID?': SBASID,
      'gnss-TimeModelsSupport?': Marker,
      'gnss-DifferentialCorrectionsSupport?': GNSSDifferentialCorrectionsSupport,
      'gnss-NavigationModelSupport?': GNSSNavigationModelSupport,
      'gnss-RealTimeIntegritySupport?': Marker,
      'gnss-DataBitAssistanceSupport?': Marker,
      'gnss-AcquisitionAssistanceSupport?': GNSSAcquisitionAssistanceSupport,
      'gnss-AlmanacSupport?': GNSSAlmanacSupport,
      'gnss-UTC-ModelSupport?': GNSSUTCModelSupport,
      'gnss-AuxiliaryInformationSupport?': Marker,
    },
    { ext1: opaque, ext2: opaque, ext3: opaque, ext4: opaque, ext5: opaque },
  );

  const AssistanceDataSupportList = extensibleRecord({
    'gnss-CommonAssistanceDataSupport': GNSSCommonAssistanceDataSupport,
    'gnss-GenericAssistanceDataSupport': list(1, 16, GNSSGenericAssistDataSupportElement),
  });

  const AGNSSProvideCapabilities = extensibleRecord(
    {
      'gnss-SupportList?': list(1, 16, GNSSSupportElement),
      'assistanceDataSupportList?': AssistanceDataSupportList,
      'locationCoordinateTypes?': LocationCoordinateTypes,
      'velocityTypes?': VelocityTypes,
    },
    { ext1: opaque, ext2: opaque, ext3: opaque, ext4: opaque },
  );

  const ECIDProvideCapabilities = extensibleRecord(
    { 'ecid-MeasSupported': variableBits(1, 8) },
    { ext1: opaque, ext2: opaque, ext3: opaque, ext4: opaque },
  );

  const ProvideCapabilitiesR9IEs = extensibleRecord(
    {
      'commonIEsProvideCapabilities?': CommonIEsProvideCapabilities,
      'a-gnss-ProvideCapabilities?': AGNSSProvideCapabilities,
      'otdoa-ProvideCapabilities?': OTDOAProvideCapabilities,
      'ecid-ProvideCapabilities?': ECIDProvideCapabilities,
      'epdu-ProvideCapabilities?': list(1, 16, EPDU),
    },
    { ext1: opaque, ext2: opaque },
  );

  return { RequestCapabilitiesR9IEs, ProvideCapabilitiesR9IEs };
});
