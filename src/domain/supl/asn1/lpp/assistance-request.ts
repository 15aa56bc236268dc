// A request for assistance.
import { once } from '../../../common/once.js';
import {
  bits,
  bool,
  extensibleChoice,
  extensibleRecord,
  int,
  list,
  nothing,
  opaque,
} from '../types.js';
import { commonTypes } from './common.js';
import { otdoaTypes } from './otdoa.js';

export const assistanceRequestTypes = once(() => {
  const { ECGI, GNSSID, Marker, SBASID, GNSSSignalIDs, SVID, GNSSSignalID, EPDU } = commonTypes();
  const { OTDOARequestAssistanceData } = otdoaTypes();

  const CommonIEsRequestAssistanceData = extensibleRecord(
    { 'primaryCellID?': ECGI },
    { ext1: opaque, ext2: opaque },
  );

  const GNSSReferenceTimeReq = extensibleRecord({
    'gnss-TimeReqPrefList': list(1, 8, GNSSID),
    'gps-TOW-assistReq?': bool,
    'notOfLeapSecReq?': bool,
  });

  const GNSSIonosphericModelReq = extensibleRecord(
    { 'klobucharModelReq?': bits(2), 'neQuickModelReq?': nothing },
    { ext1: opaque },
  );

  const GNSSCommonAssistDataReq = extensibleRecord(
    {
      'gnss-ReferenceTimeReq?': GNSSReferenceTimeReq,
      'gnss-ReferenceLocationReq?': Marker,
      'gnss-IonosphericModelReq?': GNSSIonosphericModelReq,
      'gnss-EarthOrientationParametersReq?': Marker,
    },
    { ext1: opaque, ext2: opaque, ext3: opaque, ext4: opaque },
  );

  const GNSSTimeModelElementReq = extensibleRecord({
    'gnss-TO-IDsReq': int(1, 15),
    deltaTreq: bool,
  });

  const GNSSDifferentialCorrectionsReq = extensibleRecord({
    'dgnss-SignalsReq': GNSSSignalIDs,
    'dgnss-ValidityTimeReq': bool,
  });

  const SatListRelatedDataElement = extensibleRecord({
    svID: SVID,
    iod: bits(11),
    'clockModelID?': int(1, 8),
    'orbitModelID?': int(1, 8),
  });

  const StoredNavListInfo = extensibleRecord({
    'gnss-WeekOrDay': int(0, 4095),
    'gnss-Toe': int(0, 255),
    't-toeLimit': int(0, 15),
    'satListRelatedDataList?': list(1, 64, SatListRelatedDataElement),
  });

  const ReqNavListInfo = extensibleRecord({
    svReqList: bits(64),
    'clockModelID-PrefList?': list(1, 8, int(1, 8)),
    'orbitModelID-PrefList?': list(1, 8, int(1, 8)),
    'addNavparamReq?': bool,
  });

  const GNSSNavigationModelReq = extensibleChoice({
    storedNavList: StoredNavListInfo,
    reqNavList: ReqNavListInfo,
  });

  const GNSSDataBitsReqSatElement = extensibleRecord({ svID: SVID });

  const GNSSDataBitAssistanceReq = extensibleRecord({
    'gnss-TOD-Req': int(0, 3599),
    'gnss-TOD-FracReq?': int(0, 999),
    dataBitInterval: int(0, 15),
    'gnss-SignalType': GNSSSignalIDs,
    'gnss-DataBitsReq?': list(1, 64, GNSSDataBitsReqSatElement),
  });

  const GNSSAcquisitionAssistanceReq = extensibleRecord({ 'gnss-SignalID-Req': GNSSSignalID });

  const GNSSAlmanacReq = extensibleRecord({ 'modelID?': int(1, 8) });

  const GNSSUTCModelReq = extensibleRecord({ 'modelID?': int(1, 8) });

  const GNSSGenericAssistDataReqElement = extensibleRecord(
    {
      'gnss-ID': GNSSID,
      'sbas-ID?': SBASID,
      'gnss-TimeModelsReq?': list(1, 15, GNSSTimeModelElementReq),
      'gnss-DifferentialCorrectionsReq?': GNSSDifferentialCorrectionsReq,
      'gnss-NavigationModelReq?': GNSSNavigationModelReq,
      'gnss-RealTimeIntegrityReq?': Marker,
      'gnss-DataBitAssistanceReq?': GNSSDataBitAssistanceReq,
      'gnss-AcquisitionAssistanceReq?': GNSSAcquisitionAssistanceReq,
      'gnss-AlmanacReq?': GNSSAlmanacReq,
      'gnss-UTCModelReq?': GNSSUTCModelReq,
      'gnss-AuxiliaryInformationReq?': Marker,
    },
    { ext1: opaque, ext2: opaque, ext3: opaque, ext4: opaque, ext5: opaque },
  );

  const AGNSSRequestAssistanceData = extensibleRecord(
    {
      'gnss-CommonAssistDataReq?': GNSSCommonAssistDataReq,
      'gnss-GenericAssistDataReq?': list(1, 16, GNSSGenericAssistDataReqElement),
    },
    { ext1: opaque },
  );

  const RequestAssistanceDataR9IEs = extensibleRecord(
    {
      'commonIEsRequestAssistanceData?': CommonIEsRequestAssistanceData,
      'a-gnss-RequestAssistanceData?': AGNSSRequestAssistanceData,
      'otdoa-RequestAssistanceData?': OTDOARequestAssistanceData,
      'epdu-RequestAssistanceData?': list(1, 16, EPDU),
    },
    { ext1: opaque, ext2: opaque, ext3: opaque },
  );

  return { RequestAssistanceDataR9IEs };
});
