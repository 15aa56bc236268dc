// What a terminal says about itself in its messages.
import { clamp } from '../common/numbers.js';
import { THREE_DIGIT_MNC } from '../slp.js';
import { isRegistered, type World } from '../world/schema.js';
import type { ValueOf } from './asn1/types.js';
import type { Pdu } from './asn1/ulp.js';
import type { SETCapabilities } from './asn1/ulp-capabilities.js';
import type { LocationId } from './asn1/ulp-cells.js';
import { bitsOf } from './bit-strings.js';
import type { AssistanceRequest } from './rrlp/assistance.js';
import { CAPS, type Cap } from './schema.js';

/** What the phone can do. Plain cell positioning has no flag on the wire. */
const PHONE_CAPS: Cap[] = ['enhancedCell', 'cell'];

const GPS_CAPS: Cap[] = ['setAssistedGps', 'setBasedGps', 'autonomousGps'];

/** The phone cannot measure for the other methods, so it offers them only when asked to. */
const USUAL_CAPS = [...GPS_CAPS, ...PHONE_CAPS];

/** Unlike a trigger, a single run offers SET-assisted GPS only when asked to. */
export const RUN_CAPS = USUAL_CAPS.filter((cap) => cap !== 'setAssistedGps');

export const MAX_SESSIONS = 32;

const LPP_VERSION = { majorVersionField: 18, technicalVersionField: 0, editorialVersionField: 0 };

export function versionOf(service: '1.0' | '2.0'): Pdu['version'] {
  return { maj: service === '1.0' ? 1 : 2, min: 0, servind: 0 };
}

/** The methods that were asked for, but GPS only with a receiver. Asking for none means `usual`. */
export function offeredCaps(
  asked: Cap[] | number | undefined,
  hasGps: boolean,
  usual: readonly Cap[] = USUAL_CAPS,
): Cap[] {
  const named =
    typeof asked === 'number' ? CAPS.filter((_cap, bit) => asked & (1 << bit)) : (asked ?? []);
  const wanted = named.length > 0 ? named : usual;
  return CAPS.filter((cap) => wanted.includes(cap) && (hasGps || !GPS_CAPS.includes(cap)));
}

/** Eight octets of two digits each, low nibble first, filled with F. */
export function encodeImsi(imsi: string): string {
  return imsi.padEnd(16, 'f').replace(/(.)(.)/g, '$2$1');
}

export function capabilitiesOf(
  caps: Cap[],
  service: '1.0' | '2.0',
  protocol: 'rrlp' | 'lpp' = 'rrlp',
): ValueOf<typeof SETCapabilities> {
  const serviceCapabilities = {
    servicesSupported: { periodicTrigger: true, areaEventTrigger: false },
    reportingCapabilities: {
      minInt: 1,
      repMode: { realtime: true, quasirealtime: false, batch: false },
    },
    sessionCapabilities: {
      maxNumberTotalSessions: MAX_SESSIONS,
      maxNumberPeriodicSessions: MAX_SESSIONS,
      maxNumberTriggeredSessions: MAX_SESSIONS,
    },
  };
  return {
    posTechnology: {
      agpsSETassisted: caps.includes('setAssistedGps'),
      agpsSETBased: caps.includes('setBasedGps'),
      autonomousGPS: caps.includes('autonomousGps'),
      aflt: caps.includes('aflt'),
      ecid: caps.includes('enhancedCell'),
      eotd: caps.includes('eotd'),
      otdoa: caps.includes('otdoa'),
    },
    prefMethod: preferenceOf(caps),
    posProtocol: {
      tia801: false,
      rrlp: protocol === 'rrlp' && GPS_CAPS.some((cap) => caps.includes(cap)),
      rrc: false,
      'ver2-PosProtocol-extension':
        protocol === 'lpp' ? { lpp: true, posProtocolVersionLPP: LPP_VERSION } : undefined,
    },
    'ver2-SETCapabilities-extension': service === '2.0' ? { serviceCapabilities } : undefined,
  };
}

/** ULP 1.0 has no LTE cell. WCDMA's stands in, since its identity has as many bits. */
export function locationIdOf(world: World, service: '1.0' | '2.0'): ValueOf<typeof LocationId> {
  const { mode, mcc: refMCC, mnc: refMNC, lac, cellId } = world.cellular;
  const status = isRegistered(world) ? 'current' : 'stale';
  const lteCell = lteCellOf(world);
  if (lteCell && service === '2.0') {
    return { cellInfo: { 'ver2-CellInfo-extension': { lteCell } }, status };
  }
  const cellInfo =
    lteCell || mode === 'wcdma' || mode === 'tdcdma'
      ? { wcdmaCell: { refMCC, refMNC, refUC: cellId } }
      : { gsmCell: { refMCC, refMNC, refLAC: lac, refCI: cellId % 65_536 } };
  return { cellInfo, status };
}

/** Nothing on a network before LTE. A 5G cell is reported as an LTE one. */
export function lteCellOf({ cellular }: World) {
  const { mode, mcc, mnc, lac, cellId, signalStrength } = cellular;
  if (mode !== 'lte' && mode !== 'nr') {
    return undefined;
  }
  const digitsOf = (code: number, least: number) =>
    [...String(code).padStart(least, '0')].map(Number);
  const plmn = { mcc: digitsOf(mcc, 3), mnc: digitsOf(mnc, THREE_DIGIT_MNC.includes(mcc) ? 3 : 2) };
  return {
    cellGlobalIdEUTRA: { 'plmn-Identity': plmn, cellIdentity: bitsOf(cellId, 28) },
    physCellId: cellId % 504,
    trackingAreaCode: bitsOf(lac, 16),
    rsrpResult: clamp(141 - signalStrength, 0, 97),
  };
}

function preferenceOf(caps: Cap[]): ValueOf<typeof SETCapabilities>['prefMethod'] {
  if (caps.includes('setBasedGps')) {
    return 'agpsSETBasedPreferred';
  }
  return caps.includes('setAssistedGps') ? 'agpsSETassistedPreferred' : 'noPreference';
}

/** Whether a method that a server chose is one that was offered. The cell always will do. */
export function isOffered(method: string, caps: Cap[]): boolean {
  const either: Cap[] = ['setBasedGps', 'setAssistedGps'];
  const needs: Partial<Record<string, Cap[]>> = {
    agpsSETbased: ['setBasedGps'],
    agpsSETassisted: ['setAssistedGps'],
    agpsSETbasedpref: either,
    agpsSETassistedpref: either,
    autonomousGPS: ['autonomousGps'],
    aFLT: ['aflt'],
    eOTD: ['eotd'],
    oTDOA: ['otdoa'],
  };
  return method === 'eCID' || (needs[method]?.some((cap) => caps.includes(cap)) ?? false);
}

/** Only a phone that works out its own position needs assistance beyond what a request brings. */
export function needsAssistance(caps: Cap[], method = ''): boolean {
  return caps.includes('setBasedGps') && method.startsWith('agpsSETbased');
}

/** The request as ULP carries it for RRLP. LPP has a message of its own for that. */
export function assistanceRequestOf(caps: Cap[], method?: string): AssistanceRequest | undefined {
  if (!needsAssistance(caps, method)) {
    return undefined;
  }
  return {
    almanacRequested: false,
    utcModelRequested: true,
    ionosphericModelRequested: true,
    dgpsCorrectionsRequested: false,
    referenceLocationRequested: true,
    referenceTimeRequested: true,
    acquisitionAssistanceRequested: false,
    realTimeIntegrityRequested: false,
    navigationModelRequested: true,
    navigationModelData: { gpsWeek: 0, gpsToe: 0, nsat: 0, toeLimit: 0 },
  };
}
