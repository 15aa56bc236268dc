// The terminal's side of RRLP.
import type { Message } from '../../domain/supl/asn1/ulp.js';
import type { Assistance } from '../../domain/supl/rrlp/assistance.js';
import {
  MOST_SATELLITES,
  measurementTimeOf,
  writeMeasurements,
} from '../../domain/supl/rrlp/measurements.js';
import { decodeShape, encodeShape } from '../../formats/supl/shapes.js';
import { type Rrlp, rrlpMessage } from '../../formats/supl/ulp.js';
import { earlierAssistance, keepAssistance } from './assistance.js';
import { readReceiver } from './receiver.js';
import type { Turn } from './turn.js';

type Request = NonNullable<Rrlp['component']['msrPositionReq']>;

const RECEIVER = { systems: ['gps'], channels: MOST_SATELLITES } as const;

/** Nothing for a component that a terminal is never sent. */
export function answerRrlp(turn: Turn, { referenceNumber, component }: Rrlp): Message | undefined {
  const { assistanceData, msrPositionReq } = component;
  const assistance = (assistanceData ?? msrPositionReq)?.['gps-AssistData']?.controlHeader;
  if (assistance) {
    const data = merged(earlierAssistance(turn), assistance);
    keepAssistance(turn, data, decodeShape(data.refLocation?.threeDLocation ?? ''));
  }
  if (assistanceData) {
    return rrlpMessage({ referenceNumber, component: { assistanceDataAck: null } });
  }
  return msrPositionReq && measure(turn, referenceNumber, msrPositionReq);
}

function measure(turn: Turn, referenceNumber: number, { positionInstruct }: Request): Message {
  const { methodType, positionMethod } = positionInstruct;
  const respond = (msrPositionRsp: Rrlp['component']['msrPositionRsp']) =>
    rrlpMessage({ referenceNumber, component: { msrPositionRsp } });

  const [method = ''] = Object.keys(methodType);
  const wish = {
    wantsMeasurements: method.startsWith('msAssisted'),
    isFirm: !method.endsWith('Pref'),
  };
  const reading = positionMethod === 'eotd' ? 'notSupported' : readReceiver(turn, wish, RECEIVER);
  if (typeof reading === 'string') {
    const locErrorReason = reading === 'notSupported' ? 'methodNotSupported' : 'notEnoughSats';
    return respond({ locationError: { locErrorReason } });
  }

  const { time, sightings, position } = reading;
  if (!position) {
    return respond({ 'gps-MeasureInfo': writeMeasurements(time, sightings) });
  }
  const posEstimate = encodeShape(position.positionEstimate);
  const { msSUPLPOS } = respond({
    locationInfo: { refFrame: 65_535, gpsTOW: measurementTimeOf(time), fixType: 1, posEstimate },
  });
  return { msSUPLPOS: msSUPLPOS && { ...msSUPLPOS, velocity: position.velocity } };
}

function merged(before: Assistance, added: Assistance): Assistance {
  const data = { ...before, ...added };
  if (before.navigationModel && added.navigationModel) {
    const navModelList = [
      ...before.navigationModel.navModelList,
      ...added.navigationModel.navModelList,
    ];
    data.navigationModel = { navModelList: navModelList.slice(-64) };
  }
  if (before.almanac && added.almanac) {
    const almanacList = [...before.almanac.almanacList, ...added.almanac.almanacList];
    data.almanac = { ...added.almanac, almanacList: almanacList.slice(-64) };
  }
  return data;
}
