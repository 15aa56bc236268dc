// The server's side of RRLP.
import { gpsTimeOf } from '../../domain/sky/gps-time.js';
import type { Message } from '../../domain/supl/asn1/ulp.js';
import { placeOfEstimate } from '../../domain/supl/positions.js';
import type { SlpState } from '../../domain/supl/rows.js';
import { type AssistanceRequest, assistanceFor } from '../../domain/supl/rrlp/assistance.js';
import { readMeasurements } from '../../domain/supl/rrlp/measurements.js';
import { decodeRrlp, type Rrlp, rrlpMessage } from '../../formats/supl/ulp.js';
import { CodecError } from '../../formats/uper/bits.js';
import {
  conclude,
  concludeWithFailure,
  concludeWithMeasurements,
  end,
  referenceOf,
  type SlpContext,
  skyNow,
} from './positioning.js';

const FOR_MEASURING = { referenceTimeRequested: true, acquisitionAssistanceRequested: true };

function assistanceOf(state: SlpState, request: Partial<AssistanceRequest>, context: SlpContext) {
  const place = placeOfEstimate(referenceOf(state));
  return { controlHeader: assistanceFor(request, skyNow(context), place, state.reference ?? '') };
}

export function beginRrlp(
  state: SlpState,
  request: AssistanceRequest | undefined,
  context: SlpContext,
): Message {
  const assistance =
    request && state.method === 'agpsSETbased' ? assistanceOf(state, request, context) : undefined;
  if (!Object.values(assistance?.controlHeader ?? {}).some(Boolean)) {
    return askForMeasurement(state, context);
  }
  state.awaiting = 'ack';
  const assistanceData = {
    'gps-AssistData': assistance,
    moreAssDataToBeSent: 'noMoreMessages',
  } as const;
  return rrlpMessage({ referenceNumber: 1, component: { assistanceData } });
}

function askForMeasurement(state: SlpState, context: SlpContext): Message {
  const isAssisted = state.method === 'agpsSETassisted';
  state.awaiting = 'measurement';
  const msrPositionReq: Rrlp['component']['msrPositionReq'] = {
    positionInstruct: {
      methodType: isAssisted ? { msAssisted: {} } : { msBased: 19 },
      positionMethod: 'gps',
      measureResponseTime: 3,
      useMultipleSets: 'oneSet',
    },
    'gps-AssistData': isAssisted ? assistanceOf(state, FOR_MEASURING, context) : undefined,
  };
  return rrlpMessage({ referenceNumber: 2, component: { msrPositionReq } });
}

export function continueRrlp(state: SlpState, payload: string, context: SlpContext): Message {
  let component: Rrlp['component'];
  try {
    ({ component } = decodeRrlp(Buffer.from(payload, 'hex')));
  } catch (error) {
    return end(error instanceof CodecError ? error.reason : 'systemFailure');
  }

  if (state.awaiting === 'ack') {
    return component.assistanceDataAck === null
      ? askForMeasurement(state, context)
      : end('unexpectedMessage');
  }
  if (!component.msrPositionRsp) {
    return end('unexpectedMessage');
  }
  const { locationInfo, 'gps-MeasureInfo': report } = component.msrPositionRsp;
  if (report) {
    const measurements = readMeasurements(report, gpsTimeOf(context.now));
    return concludeWithMeasurements(state, measurements, context);
  }
  return locationInfo ? conclude(state) : concludeWithFailure(state);
}
