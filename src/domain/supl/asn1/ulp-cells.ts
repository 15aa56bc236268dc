// How a terminal describes the cell or access point that it is on.

import {
  bits,
  bool,
  choice,
  extensibleChoice,
  extensibleEnumeration,
  extensibleRecord,
  int,
  list,
  octets,
  opaque,
  record,
} from './types.js';

const NMRelement = extensibleRecord({ arfcn: int(0, 1023), bsic: int(0, 63), rxLev: int(0, 63) });

const GsmCellInformation = extensibleRecord({
  refMCC: int(0, 999),
  refMNC: int(0, 999),
  refLAC: int(0, 65535),
  refCI: int(0, 65535),
  'nmr?': list(1, 15, NMRelement),
  'ta?': int(0, 255),
});

const FrequencyInfoFDD = extensibleRecord({
  'uarfcn-UL?': int(0, 16383),
  'uarfcn-DL': int(0, 16383),
});

const FrequencyInfoTDD = extensibleRecord({ 'uarfcn-Nt': int(0, 16383) });

const FrequencyInfoModeSpecificInfo = extensibleChoice({
  fdd: FrequencyInfoFDD,
  tdd: FrequencyInfoTDD,
});

const FrequencyInfo = extensibleRecord({ modeSpecificInfo: FrequencyInfoModeSpecificInfo });

const PrimaryCPICHInfo = record({ primaryScramblingCode: int(0, 511) });

const CellMeasuredResultsModeSpecificInfoFdd = record({
  'primaryCPICH-Info': PrimaryCPICHInfo,
  'cpich-Ec-N0?': int(0, 63),
  'cpich-RSCP?': int(0, 127),
  'pathloss?': int(46, 173),
});

const CellMeasuredResultsModeSpecificInfoTdd = record({
  cellParametersID: int(0, 127),
  'proposedTGSN?': int(0, 14),
  'primaryCCPCH-RSCP?': int(0, 127),
  'pathloss?': int(46, 173),
  'timeslotISCP-List?': list(1, 14, int(0, 127)),
});

const CellMeasuredResultsModeSpecificInfo = choice({
  fdd: CellMeasuredResultsModeSpecificInfoFdd,
  tdd: CellMeasuredResultsModeSpecificInfoTdd,
});

const CellMeasuredResults = record({
  'cellIdentity?': int(0, 268435455),
  modeSpecificInfo: CellMeasuredResultsModeSpecificInfo,
});

const MeasuredResults = record({
  'frequencyInfo?': FrequencyInfo,
  'utra-CarrierRSSI?': int(0, 127),
  'cellMeasuredResultsList?': list(1, 32, CellMeasuredResults),
});

const WcdmaCellInformation = extensibleRecord(
  {
    refMCC: int(0, 999),
    refMNC: int(0, 999),
    refUC: int(0, 268435455),
    'frequencyInfo?': FrequencyInfo,
    'primaryScramblingCode?': int(0, 511),
    'measuredResultsList?': list(1, 8, MeasuredResults),
  },
  { cellParametersId: opaque, timingAdvance: opaque },
);

const CdmaCellInformation = extensibleRecord({
  refNID: int(0, 65535),
  refSID: int(0, 32767),
  refBASEID: int(0, 65535),
  refBASELAT: int(0, 4194303),
  reBASELONG: int(0, 8388607),
  refREFPN: int(0, 511),
  refWeekNumber: int(0, 65535),
  refSeconds: int(0, 4194303),
});

const HrpdCellInformation = extensibleRecord({
  'refSECTORID?': bits(128),
  refBASELAT: int(0, 4194303),
  reBASELONG: int(0, 8388607),
  refWeekNumber: int(0, 65535),
  refSeconds: int(0, 4194303),
});

const UmbCellInformation = extensibleRecord({
  refSECTORID: bits(128),
  refMCC: int(0, 999),
  refMNC: int(0, 999),
  refBASELAT: int(0, 4194303),
  reBASELONG: int(0, 8388607),
  refWeekNumber: int(0, 65535),
  refSeconds: int(0, 4194303),
});

const PLMNIdentity = record({ 'mcc?': list(3, 3, int(0, 9)), mnc: list(2, 3, int(0, 9)) });

const CellGlobalIdEUTRA = extensibleRecord({
  'plmn-Identity': PLMNIdentity,
  cellIdentity: bits(28),
});

const MeasResultEUTRACgiInfo = record({
  cellGlobalId: CellGlobalIdEUTRA,
  trackingAreaCode: bits(16),
});

const MeasResultEUTRAMeasResult = extensibleRecord(
  { 'rsrpResult?': int(0, 97), 'rsrqResult?': int(0, 34) },
  { earfcn: opaque, 'earfcn-ext': opaque },
);

const MeasResultEUTRA = record({
  physCellId: int(0, 503),
  'cgi-Info?': MeasResultEUTRACgiInfo,
  measResult: MeasResultEUTRAMeasResult,
});

const LteCellInformation = extensibleRecord(
  {
    cellGlobalIdEUTRA: CellGlobalIdEUTRA,
    physCellId: int(0, 503),
    trackingAreaCode: bits(16),
    'rsrpResult?': int(0, 97),
    'rsrqResult?': int(0, 34),
    'ta?': int(0, 1282),
    'measResultListEUTRA?': list(1, 8, MeasResultEUTRA),
  },
  { earfcn: opaque, 'earfcn-ext': opaque },
);

const WlanAPInformationApDeviceType = extensibleEnumeration(
  ['wlan802-11a', 'wlan802-11b', 'wlan802-11g'],
  ['wlan802-11n', 'wlan802-11ac', 'wlan802-11ad'],
);

const RTDUnits = extensibleEnumeration([
  'microseconds',
  'hundredsofnanoseconds',
  'tensofnanoseconds',
  'nanoseconds',
  'tenthsofnanoseconds',
]);

const RTD = extensibleRecord({
  rTDValue: int(0, 16777216),
  rTDUnits: RTDUnits,
  'rTDAccuracy?': int(0, 255),
});

const LocationEncodingDescriptor = extensibleEnumeration(['lci', 'asn1']);

const LocationData = extensibleRecord({
  'locationAccuracy?': int(0, 4294967295),
  locationValue: octets(1, 128),
});

const ReportedLocation = extensibleRecord({
  locationEncodingDescriptor: LocationEncodingDescriptor,
  locationData: LocationData,
});

const WlanAPInformation = extensibleRecord(
  {
    apMACAddress: bits(48),
    'apTransmitPower?': int(-127, 128),
    'apAntennaGain?': int(-127, 128),
    'apSignaltoNoise?': int(-127, 128),
    'apDeviceType?': WlanAPInformationApDeviceType,
    'apSignalStrength?': int(-127, 128),
    'apChannelFrequency?': int(0, 256),
    'apRoundTripDelay?': RTD,
    'setTransmitPower?': int(-127, 128),
    'setAntennaGain?': int(-127, 128),
    'setSignaltoNoise?': int(-127, 128),
    'setSignalStrength?': int(-127, 128),
    'apReportedLocation?': ReportedLocation,
  },
  {
    apRepLocation: opaque,
    apSignalStrengthDelta: opaque,
    apSignaltoNoiseDelta: opaque,
    setSignalStrengthDelta: opaque,
    setSignaltoNoiseDelta: opaque,
    operatingClass: opaque,
    apSSID: opaque,
    apPHYType: opaque,
    setMACAddress: opaque,
  },
);

const WimaxBsID = extensibleRecord({ 'bsID-MSB?': bits(24), 'bsID-LSB': bits(24) });

const WimaxRTD = extensibleRecord({ rtd: int(0, 65535), 'rTDstd?': int(0, 1023) });

const WimaxNMR = extensibleRecord({
  wimaxBsID: WimaxBsID,
  'relDelay?': int(-32768, 32767),
  'relDelaystd?': int(0, 1023),
  'rssi?': int(0, 255),
  'rSSIstd?': int(0, 63),
  'bSTxPower?': int(0, 255),
  'cinr?': int(0, 255),
  'cINRstd?': int(0, 63),
  'bSLocation?': ReportedLocation,
});

const WimaxBSInformation = extensibleRecord({
  wimaxBsID: WimaxBsID,
  'wimaxRTD?': WimaxRTD,
  'wimaxNMRList?': list(1, 32, WimaxNMR),
});

const Ver2CellInfoExtension = extensibleChoice(
  {
    hrpdCell: HrpdCellInformation,
    umbCell: UmbCellInformation,
    lteCell: LteCellInformation,
    wlanAP: WlanAPInformation,
    wimaxBS: WimaxBSInformation,
  },
  { nrCell: opaque },
);

const CellInfo = extensibleChoice(
  { gsmCell: GsmCellInformation, wcdmaCell: WcdmaCellInformation, cdmaCell: CdmaCellInformation },
  { 'ver2-CellInfo-extension': Ver2CellInfoExtension },
);

const Status = extensibleEnumeration(['stale', 'current', 'unknown']);

export const LocationId = extensibleRecord({ cellInfo: CellInfo, status: Status });

export const LocationIdData = extensibleRecord({
  locationId: LocationId,
  'relativetimestamp?': int(0, 65535),
  servingFlag: bool,
});
