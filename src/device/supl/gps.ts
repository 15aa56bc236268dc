// The terminal's side of RRLP.
import { assistanceStore } from '../../db/supl.js';
import { HandsetError } from '../../domain/common/errors.js';
import { formatTime } from '../../domain/common/time.js';
import type { Message } from '../../domain/supl/asn1/ulp.js';
import { type Assistance, measurementsAt, measurementTime } from '../../domain/supl/gps.js';
import {
  decodePosition,
  encodePosition,
  GPS_ACCURACY,
  timestampOf,
} from '../../domain/supl/positions.js';
import type { AssistanceData } from '../../domain/supl/schema.js';
import { decodeShape, encodeShape } from '../../formats/supl/shapes.js';
import { type Rrlp, rrlpMessage } from '../../formats/supl/ulp.js';
import type { Phone } from '../engine/phone.js';
import { getWorld } from '../world/service.js';
import { currentMotion } from '../world/track.js';
import type { Turn } from './turn.js';

type Request = NonNullable<Rrlp['component']['msrPositionReq']>;

/** Nothing for a component that a terminal is never sent. */
export function answerRrlp(turn: Turn, { referenceNumber, component }: Rrlp): Message | undefined {
  const { assistanceData, msrPositionReq } = component;
  const assistance = (assistanceData ?? msrPositionReq)?.['gps-AssistData']?.controlHeader;
  if (assistance) {
    keepAssistance(turn, assistance);
  }
  if (assistanceData) {
    return rrlpMessage({ referenceNumber, component: { assistanceDataAck: null } });
  }
  return msrPositionReq && measure(turn, referenceNumber, msrPositionReq);
}

function measure(
  { phone, exchange }: Turn,
  referenceNumber: number,
  { positionInstruct }: Request,
): Message {
  const { methodType, positionMethod } = positionInstruct;
  const respond = (msrPositionRsp: Rrlp['component']['msrPositionRsp']) =>
    rrlpMessage({ referenceNumber, component: { msrPositionRsp } });

  const canSolve = exchange.caps.includes('setBasedGps') || exchange.caps.includes('autonomousGps');
  const canMeasure = exchange.caps.includes('setAssistedGps');
  const measures =
    canMeasure &&
    methodType.msBased === undefined &&
    (methodType.msBasedPref === undefined || !canSolve);
  if (positionMethod === 'eotd' || !(measures || (canSolve && !methodType.msAssisted))) {
    return respond({ locationError: { locErrorReason: 'methodNotSupported' } });
  }
  if (!getWorld(phone).gps.seesSatellites) {
    return respond({ locationError: { locErrorReason: 'notEnoughSats' } });
  }
  if (measures) {
    return respond({ 'gps-MeasureInfo': measurementsAt(phone.now) });
  }

  const position = encodePosition(currentMotion(phone), phone.now, GPS_ACCURACY);
  exchange.ownFix = decodePosition(position, phone.now);
  const posEstimate = encodeShape(position.positionEstimate);
  const { msSUPLPOS } = respond({
    locationInfo: { refFrame: 65_535, gpsTOW: measurementTime(phone.now), fixType: 1, posEstimate },
  });
  return { msSUPLPOS: msSUPLPOS && { ...msSUPLPOS, velocity: position.velocity } };
}

/** The parts of one exchange add up, and a later exchange replaces them. */
function keepAssistance({ phone, exchange }: Turn, assistance: Assistance): void {
  const earlier = exchange.hasAssistance ? assistanceStore.get(phone) : null;
  const before: Assistance = earlier?.data ?? {};
  const data = { ...before, ...assistance };
  if (before.navigationModel && assistance.navigationModel) {
    const navModelList = [
      ...before.navigationModel.navModelList,
      ...assistance.navigationModel.navModelList,
    ];
    data.navigationModel = { navModelList: navModelList.slice(-64) };
  }
  if (before.almanac && assistance.almanac) {
    const almanacList = [...before.almanac.almanacList, ...assistance.almanac.almanacList];
    data.almanac = { ...assistance.almanac, almanacList: almanacList.slice(-64) };
  }

  const positionEstimate = decodeShape(data.refLocation?.threeDLocation ?? '');
  const referenceLocation =
    positionEstimate &&
    decodePosition({ timestamp: timestampOf(phone.now), positionEstimate }, phone.now);
  exchange.hasAssistance = true;
  assistanceStore.set(phone, {
    requestId: exchange.requestId,
    time: formatTime(phone.now),
    referenceLocation,
    data,
  });
}

export function getAssistance(phone: Phone): AssistanceData {
  const assistance = assistanceStore.get(phone);
  if (!assistance) {
    throw new HandsetError(
      'KErrNotFound',
      'This phone has had no assistance data. Run a GPS session first.',
    );
  }
  return assistance;
}
