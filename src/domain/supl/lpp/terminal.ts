// What a phone says about itself and its cell in LPP.
import { SYSTEMS } from '../../sky/ephemeris.js';
import type { World } from '../../world/schema.js';
import type { LppContent } from '../asn1/lpp/message.js';
import { flagsOf, hasBit } from '../bit-strings.js';
import { lteCellOf } from '../messages.js';
import type { Cap } from '../schema.js';
import { bitmapOf, gnssIdOf, ONLY_FIRST_SIGNAL, type Part } from './common.js';

type Capabilities = LppContent<'provideCapabilities'>;

/** In the order of LPP's flags. */
const MODES: Cap[] = ['autonomousGps', 'setBasedGps', 'setAssistedGps'];
/** The flag of each system's native orbit and clock model. */
const NATIVE_MODELS = { gps: 1, glonass: 3, galileo: 0 };
/** The world knows only the cell's signal strength, which is the first of ECID's measurements. */
export const RSRP = 0;
/** A channel in band 3. The world has none, but a report must. */
const EARFCN = 1300;

export function capabilitiesOf(caps: Cap[], world: World): Capabilities {
  const modes = MODES.flatMap((cap, flag) => (caps.includes(cap) ? flag : []));
  return {
    'a-gnss-ProvideCapabilities': modes.length > 0 ? gnssCapabilities(modes) : undefined,
    'ecid-ProvideCapabilities':
      caps.includes('enhancedCell') && lteCellOf(world)
        ? { 'ecid-MeasSupported': flagsOf([RSRP]) }
        : undefined,
  };
}

function gnssCapabilities(modes: number[]): Capabilities['a-gnss-ProvideCapabilities'] {
  return {
    'gnss-SupportList': SYSTEMS.map((system) => ({
      'gnss-ID': gnssIdOf(system),
      'agnss-Modes': { posModes: flagsOf(modes) },
      'gnss-Signals': ONLY_FIRST_SIGNAL,
      'adr-Support': false,
      velocityMeasurementSupport: true,
    })),
    assistanceDataSupportList: {
      'gnss-CommonAssistanceDataSupport': {
        'gnss-ReferenceTimeSupport': { 'gnss-SystemTime': bitmapOf(['gps']) },
        'gnss-ReferenceLocationSupport': {},
        'gnss-IonosphericModelSupport': { ionoModel: flagsOf([0]) },
      },
      'gnss-GenericAssistanceDataSupport': SYSTEMS.map((system) => {
        const model = flagsOf([NATIVE_MODELS[system]]);
        return {
          'gnss-ID': gnssIdOf(system),
          'gnss-NavigationModelSupport': { clockModel: model, orbitModel: model },
          'gnss-RealTimeIntegritySupport': {},
          'gnss-AcquisitionAssistanceSupport': {},
          'gnss-AuxiliaryInformationSupport': system === 'glonass' ? {} : undefined,
        };
      }),
    },
    locationCoordinateTypes: {
      ellipsoidPoint: true,
      ellipsoidPointWithUncertaintyCircle: true,
      ellipsoidPointWithUncertaintyEllipse: true,
      polygon: false,
      ellipsoidPointWithAltitude: true,
      ellipsoidPointWithAltitudeAndUncertaintyEllipsoid: true,
      ellipsoidArc: false,
    },
    velocityTypes: {
      horizontalVelocity: true,
      horizontalWithVerticalVelocity: true,
      horizontalVelocityWithUncertainty: false,
      horizontalWithVerticalVelocityAndUncertainty: false,
    },
  };
}

export function cellReportOf(
  {
    requestedMeasurements: { hex },
  }: Part<LppContent<'requestLocationInformation'>, 'ecid-RequestLocationInformation'>,
  caps: Cap[],
  world: World,
): LppContent<'provideLocationInformation'>['ecid-ProvideLocationInformation'] {
  const cell = caps.includes('enhancedCell') ? lteCellOf(world) : undefined;
  if (!cell) {
    return {
      'ecid-Error': { targetDeviceErrorCauses: { cause: 'requestedMeasurementNotAvailable' } },
    };
  }

  const { 'plmn-Identity': plmn, cellIdentity } = cell.cellGlobalIdEUTRA;
  const serving = {
    physCellId: cell.physCellId,
    cellGlobalId: { 'plmn-Identity': plmn, cellIdentity: { eutra: cellIdentity } },
    arfcnEUTRA: EARFCN,
    'rsrp-Result': hasBit(hex, RSRP) ? cell.rsrpResult : undefined,
  };
  const shortfall = {
    cause: 'notAllrequestedMeasurementsPossible',
    rsrqMeasurementNotPossible: hasBit(hex, 1) ? null : undefined,
    ueRxTxMeasurementNotPossible: hasBit(hex, 2) ? null : undefined,
  } as const;
  return {
    'ecid-SignalMeasurementInformation': {
      primaryCellMeasuredResults: serving,
      measuredResultsList: [serving],
    },
    'ecid-Error':
      hasBit(hex, 1) || hasBit(hex, 2) ? { targetDeviceErrorCauses: shortfall } : undefined,
  };
}
