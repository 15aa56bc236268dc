// The server's side of LPP. It answers whatever the terminal asks, and then asks for its location.
import { SECOND } from '../../domain/common/time.js';
import { SYSTEMS, type System } from '../../domain/sky/ephemeris.js';
import { gpsTimeOf } from '../../domain/sky/gps-time.js';
import type { LppContent } from '../../domain/supl/asn1/lpp/message.js';
import type { Message } from '../../domain/supl/asn1/ulp.js';
import { flagsOf } from '../../domain/supl/bit-strings.js';
import { assistanceFor, usualRequest } from '../../domain/supl/lpp/assistance.js';
import { bitmapOf, type Part, systemOf } from '../../domain/supl/lpp/common.js';
import { readMeasurements } from '../../domain/supl/lpp/measurements.js';
import { RSRP } from '../../domain/supl/lpp/terminal.js';
import { encodePlace } from '../../domain/supl/positions.js';
import type { LppProgress, SlpState } from '../../domain/supl/rows.js';
import { type Lpp, type LppBody, lppMessages } from '../../formats/supl/lpp.js';
import { answerEach, OUT_OF_TURN, opening } from './lpp-transactions.js';
import {
  conclude,
  concludeWithFailure,
  concludeWithMeasurements,
  concludeWithReference,
  referenceOf,
  type SlpContext,
  skyNow,
} from './positioning.js';

type Location = LppContent<'provideLocationInformation'>;

/** A fix has at most one of each, so the numbers of its transactions are fixed. */
const TRANSACTIONS = { capabilities: 1, location: 2, assistance: 3 };

const PAUSE_BEFORE_ASKING = SECOND;
const PAUSE_BEFORE_ENDING = 5 * SECOND;

const ALL_CAPABILITIES: LppBody = {
  requestCapabilities: {
    'a-gnss-RequestCapabilities': {
      'gnss-SupportListReq': true,
      assistanceDataSupportListReq: true,
      locationVelocityTypesReq: true,
    },
    'ecid-RequestCapabilities': {},
  },
};

/** Answers a POS INIT, with or without LPP in it. */
export function beginLpp(state: SlpState, payloads: string[], context: SlpContext): Message[] {
  const turn = new LppTurn(state, context, { offers: state.lpp?.offers });
  turn.receive(payloads);
  const { offers, hasAssisted } = turn.progress;
  if (offers && (locationRequestOf(state) || !hasAssisted)) {
    turn.lead();
  } else if (!hasAssisted) {
    turn.open('capabilities', ALL_CAPABILITIES);
  }
  return turn.messages();
}

export function continueLpp(state: SlpState, payloads: string[], context: SlpContext): Message[] {
  const turn = new LppTurn(state, context, state.lpp);
  turn.receive(payloads);
  return turn.messages();
}

/**
 * For how long the terminal may stay silent before `resumeLpp` goes on. Ericsson's client asks for
 * assistance only once it has told its capabilities, so it is given time for that.
 */
export function pauseOf(state: SlpState): number | undefined {
  const { offers, hasAssisted, hasAskedForLocation } = state.lpp ?? {};
  if (state.awaiting !== 'lpp' || hasAskedForLocation || !(offers || hasAssisted)) {
    return undefined;
  }
  return locationRequestOf(state) ? PAUSE_BEFORE_ASKING : PAUSE_BEFORE_ENDING;
}

export function resumeLpp(state: SlpState, context: SlpContext): Message[] {
  const turn = new LppTurn(state, context, state.lpp);
  turn.lead();
  return turn.messages();
}

/** ULP's GPS methods promise GPS, whatever else the terminal has said. */
function systemsOf({ lpp }: SlpState): System[] {
  return lpp?.offers?.systems.length ? lpp.offers.systems : ['gps'];
}

/** Nothing if the terminal has no way to better the place of its cell. */
function locationRequestOf(state: SlpState): LppContent<'requestLocationInformation'> | undefined {
  if (state.method === 'eCID') {
    const request = {
      commonIEsRequestLocationInformation: {
        locationInformationType: 'locationMeasurementsRequired',
      },
      'ecid-RequestLocationInformation': { requestedMeasurements: flagsOf([RSRP]) },
    } as const;
    return state.lpp?.offers?.ecid ? request : undefined;
  }

  const isAssisted = state.method === 'agpsSETassisted';
  return {
    commonIEsRequestLocationInformation: {
      locationInformationType: isAssisted
        ? 'locationMeasurementsRequired'
        : 'locationEstimateRequired',
      qos: { verticalCoordinateRequest: true, responseTime: { time: 8 }, velocityRequest: true },
    },
    'a-gnss-RequestLocationInformation': {
      'gnss-PositioningInstructions': {
        'gnss-Methods': bitmapOf(systemsOf(state)),
        fineTimeAssistanceMeasReq: false,
        adrMeasReq: false,
        multiFreqMeasReq: false,
        assistanceAvailability: true,
      },
    },
  };
}

/** Gathers what the server says in one go. */
class LppTurn {
  readonly progress: LppProgress;
  private readonly outgoing: Lpp[] = [];
  /** The END or REPORT, once the fix is over. */
  private outcome?: Message;

  constructor(
    private readonly state: SlpState,
    private readonly context: SlpContext,
    soFar: Partial<LppProgress> = {},
  ) {
    this.progress = { hasAssisted: false, hasAskedForLocation: false, ...soFar };
    state.lpp = this.progress;
    state.awaiting = 'lpp';
  }

  messages(): Message[] {
    return [...lppMessages(this.outgoing), ...(this.outcome ? [this.outcome] : [])];
  }

  receive(payloads: string[]): void {
    this.outgoing.push(...answerEach(payloads, (body) => this.answer(body)));
  }

  open(transaction: keyof typeof TRANSACTIONS, body: LppBody): void {
    if (!this.outcome) {
      this.outgoing.push(opening('locationServer', TRANSACTIONS[transaction], body));
    }
  }

  /** Asks for the location, after the assistance that the terminal needs but has not asked for. */
  lead(): void {
    const { state, progress } = this;
    const request = locationRequestOf(state);
    if (!request) {
      this.outcome ??= concludeWithReference(state, this.context);
      return;
    }
    if (!progress.hasAssisted && state.method?.startsWith('agps')) {
      const solves = state.method === 'agpsSETbased';
      this.open('assistance', this.assist(usualRequest(systemsOf(state), solves)));
    }
    this.open('location', { requestLocationInformation: request });
    progress.hasAskedForLocation = true;
  }

  /** Transaction ids are not checked, since Google's client gives its last message a stale one. */
  private answer(body: LppBody): LppBody | undefined {
    if (body.requestAssistanceData) {
      return this.assist(body.requestAssistanceData);
    }
    if (body.provideCapabilities) {
      this.progress.offers = offersIn(body.provideCapabilities);
    } else if (body.provideLocationInformation) {
      this.outcome ??= this.concludeWith(body.provideLocationInformation);
    } else if (body.abort || body.error) {
      this.outcome ??= concludeWithFailure(this.state);
    } else {
      return OUT_OF_TURN;
    }
    return undefined;
  }

  private assist(request: LppContent<'requestAssistanceData'>): LppBody {
    this.progress.hasAssisted = true;
    const assistance = assistanceFor(request, skyNow(this.context), referenceOf(this.state));
    return { provideAssistanceData: assistance };
  }

  private concludeWith(location: Location): Message {
    const { state, context } = this;
    const { locationEstimate, locationError } = location.commonIEsProvideLocationInformation ?? {};
    const gnss = location['a-gnss-ProvideLocationInformation'];
    const report = gnss?.['gnss-SignalMeasurementInformation'];
    const cells =
      location['ecid-ProvideLocationInformation']?.['ecid-SignalMeasurementInformation'];
    if (report) {
      const measurements = readMeasurements(report, gpsTimeOf(context.now));
      return concludeWithMeasurements(state, measurements, context);
    }
    if (locationEstimate) {
      return conclude(state);
    }
    if (cells || state.method === 'eCID') {
      const place = cells && this.placeOfCells(cells);
      return place
        ? conclude(state, encodePlace(place, context.now), 'eCID')
        : concludeWithReference(state, context);
    }
    // An empty message is how a client that only came for assistance takes its leave.
    return locationError || gnss?.['gnss-Error'] ? concludeWithFailure(state) : conclude(state);
  }

  /** The place of the first cell that is in the table, beginning with the serving one. */
  private placeOfCells({
    primaryCellMeasuredResults: serving,
    measuredResultsList: others,
  }: Part<Location['ecid-ProvideLocationInformation'], 'ecid-SignalMeasurementInformation'>) {
    for (const { cellGlobalId, physCellId } of serving ? [serving, ...others] : others) {
      const cellIdentity = cellGlobalId?.cellIdentity.eutra;
      if (cellIdentity) {
        const cellGlobalIdEUTRA = { 'plmn-Identity': cellGlobalId['plmn-Identity'], cellIdentity };
        const lteCell = { cellGlobalIdEUTRA, physCellId, trackingAreaCode: '0000' };
        const cellInfo = { 'ver2-CellInfo-extension': { lteCell } };
        const place = this.context.findCell({ cellInfo, status: 'current' });
        if (place) {
          return place;
        }
      }
    }
    return undefined;
  }
}

/** Signals and models are not looked at, because clients get them wrong. */
function offersIn(capabilities: LppContent<'provideCapabilities'>): LppProgress['offers'] {
  const supported = capabilities['a-gnss-ProvideCapabilities']?.['gnss-SupportList'] ?? [];
  const named = supported.map((each) => systemOf(each['gnss-ID']));
  return {
    systems: SYSTEMS.filter((system) => named.includes(system)),
    ecid: capabilities['ecid-ProvideCapabilities'] !== undefined,
  };
}
