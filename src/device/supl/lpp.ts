// The terminal's side of LPP.
import { SYSTEMS } from '../../domain/sky/ephemeris.js';
import type { LppContent } from '../../domain/supl/asn1/lpp/message.js';
import type { Message } from '../../domain/supl/asn1/ulp.js';
import { usualRequest } from '../../domain/supl/lpp/assistance.js';
import { bitmapOf, systemsIn } from '../../domain/supl/lpp/common.js';
import {
  measurementTimeOf,
  systemsOf,
  writeMeasurements,
} from '../../domain/supl/lpp/measurements.js';
import type { GnssAssistance } from '../../domain/supl/lpp/navigation.js';
import { coordinatesOf, estimateOf, velocityOf } from '../../domain/supl/lpp/shapes.js';
import { capabilitiesOf, cellReportOf } from '../../domain/supl/lpp/terminal.js';
import { needsAssistance } from '../../domain/supl/messages.js';
import { type LppBody, lppMessages } from '../../formats/supl/lpp.js';
import { answerEach, OUT_OF_TURN, opening } from '../../net/slp/lpp-transactions.js';
import { getWorld } from '../world/service.js';
import { currentMotion } from '../world/track.js';
import { earlierAssistance, keepAssistance } from './assistance.js';
import { readReceiver } from './receiver.js';
import type { Turn } from './turn.js';

type Request = LppContent<'requestLocationInformation'>;
type Location = LppContent<'provideLocationInformation'>;

const MOST_SYSTEMS = 16;

/** What rides in POS INIT, to save the server from asking. */
export function openLpp({ phone, exchange }: Turn): Message['msSUPLPOS'] {
  const bodies: LppBody[] = [
    { provideCapabilities: capabilitiesOf(exchange.caps, getWorld(phone)) },
  ];
  if (needsAssistance(exchange.caps, exchange.method)) {
    bodies.push({ requestAssistanceData: usualRequest(SYSTEMS, true) });
  }
  const messages = bodies.map((body, index) => opening('targetDevice', index + 1, body));
  return lppMessages(messages)[0]?.msSUPLPOS;
}

/** Much of what a server sends needs no answer. */
export function answerLpp(turn: Turn, payloads: string[]): Message[] {
  return lppMessages(answerEach(payloads, (body) => answer(turn, body)));
}

function answer(turn: Turn, body: LppBody): LppBody | undefined {
  if (body.requestCapabilities) {
    const { 'a-gnss-RequestCapabilities': gnss, 'ecid-RequestCapabilities': ecid } =
      body.requestCapabilities;
    const all = capabilitiesOf(turn.exchange.caps, getWorld(turn.phone));
    const provideCapabilities = {
      'a-gnss-ProvideCapabilities': gnss && all['a-gnss-ProvideCapabilities'],
      'ecid-ProvideCapabilities': ecid && all['ecid-ProvideCapabilities'],
    };
    return { provideCapabilities };
  }
  if (body.requestLocationInformation) {
    return { provideLocationInformation: locate(turn, body.requestLocationInformation) };
  }

  const assistance = body.provideAssistanceData?.['a-gnss-ProvideAssistanceData'];
  if (assistance) {
    const data = merged(earlierAssistance(turn), assistance);
    const reference = data['gnss-CommonAssistData']?.['gnss-ReferenceLocation']?.threeDlocation;
    keepAssistance(turn, data, reference && estimateOf(reference));
  }
  // Each request is answered at once, so an abort or an error finds nothing to stop.
  return body.provideAssistanceData || body.abort || body.error ? undefined : OUT_OF_TURN;
}

function locate(turn: Turn, request: Request): Location {
  const cellRequest = request['ecid-RequestLocationInformation'];
  const ecid = cellRequest && cellReportOf(cellRequest, turn.exchange.caps, getWorld(turn.phone));
  const location: Location = {
    ...locateBySatellites(turn, request),
    'ecid-ProvideLocationInformation': ecid,
    'otdoa-ProvideLocationInformation': request['otdoa-RequestLocationInformation'] && {
      'otdoa-Error': { targetDeviceErrorCauses: { cause: 'undefined' } },
    },
  };
  // The common error says that no method gave anything.
  return ecid?.['ecid-SignalMeasurementInformation'] &&
    location.commonIEsProvideLocationInformation?.locationError
    ? { ...location, commonIEsProvideLocationInformation: undefined }
    : location;
}

function locateBySatellites(turn: Turn, request: Request): Location {
  const wishes = request.commonIEsRequestLocationInformation;
  const type = wishes?.locationInformationType ?? 'locationEstimatePreferred';
  const instructions =
    request['a-gnss-RequestLocationInformation']?.['gnss-PositioningInstructions'];
  const systems = instructions ? systemsIn(instructions['gnss-Methods']) : [];
  const wish = {
    wantsMeasurements: type.startsWith('locationMeasurements'),
    isFirm: !type.endsWith('Preferred'),
  };

  const reading = systems.length > 0 ? readReceiver(turn, wish, { systems }) : 'notSupported';
  if (reading === 'notSupported') {
    const locationError = { locationfailurecause: 'requestedMethodNotSupported' } as const;
    return { commonIEsProvideLocationInformation: { locationError } };
  }
  if (reading === 'tooFewSatellites') {
    const locationError = { locationfailurecause: 'positionMethodFailure' } as const;
    const targetDeviceErrorCauses = { cause: 'thereWereNotEnoughSatellitesReceived' } as const;
    return {
      commonIEsProvideLocationInformation: { locationError },
      'a-gnss-ProvideLocationInformation': { 'gnss-Error': { targetDeviceErrorCauses } },
    };
  }

  const { time, sightings, position } = reading;
  if (!position) {
    const report = writeMeasurements(time, sightings);
    return { 'a-gnss-ProvideLocationInformation': { 'gnss-SignalMeasurementInformation': report } };
  }
  return {
    commonIEsProvideLocationInformation: {
      locationEstimate: coordinatesOf(position.positionEstimate, wishes?.locationCoordinateTypes),
      velocityEstimate: wishes?.qos?.velocityRequest
        ? velocityOf(currentMotion(turn.phone), wishes.velocityTypes)
        : undefined,
    },
    'a-gnss-ProvideLocationInformation': {
      'gnss-LocationInformation': {
        measurementReferenceTime: measurementTimeOf(time),
        'agnss-List': bitmapOf(systemsOf(sightings)),
      },
    },
  };
}

/** A later part replaces an earlier one of the same kind and system. */
function merged(before: GnssAssistance, added: GnssAssistance): GnssAssistance {
  const bySystem = new Map<string, NonNullable<GnssAssistance['gnss-GenericAssistData']>[number]>();
  for (const part of [before, added].flatMap((each) => each['gnss-GenericAssistData'] ?? [])) {
    const system = part['gnss-ID']['gnss-id'];
    bySystem.set(system, { ...bySystem.get(system), ...part });
  }
  const common = { ...before['gnss-CommonAssistData'], ...added['gnss-CommonAssistData'] };
  return {
    ...before,
    ...added,
    'gnss-CommonAssistData': Object.keys(common).length > 0 ? common : undefined,
    'gnss-GenericAssistData':
      bySystem.size > 0 ? [...bySystem.values()].slice(-MOST_SYSTEMS) : undefined,
  };
}
