// What the server does for one fix, whichever protocol carries it.
import { type GpsTime, gpsTimeOf, utcOf } from '../../domain/sky/gps-time.js';
import type { Sky } from '../../domain/sky/sky.js';
import { type Measurements, solve } from '../../domain/sky/solver.js';
import type { Message } from '../../domain/supl/asn1/ulp.js';
import type { Place } from '../../domain/supl/cell-table.js';
import {
  type Estimate,
  encodePosition,
  placeOfEstimate,
  timestampOf,
  type WirePosition,
} from '../../domain/supl/positions.js';
import type { SlpState } from '../../domain/supl/rows.js';
import { decodeShape } from '../../formats/supl/shapes.js';

export type PosInit = NonNullable<Message['msSUPLPOSINIT']>;
export type Status = NonNullable<Message['msSUPLEND']>['statusCode'];

export interface SlpContext {
  now: number;
  /** The name in its session ids. */
  address: string;
  newSessionId(): string;
  /** The place of a cell, if it is in the table. */
  findCell(locationId: PosInit['locationId']): Place | undefined;
  /** Where a terminal in any other cell roughly is, if that can be told. */
  guess(posInit: PosInit): WirePosition | undefined;
  skyAt(time: GpsTime): Sky;
}

export function end(statusCode?: Status): Message {
  return { msSUPLEND: { statusCode } };
}

export function skyNow({ now, skyAt }: SlpContext): Sky {
  return skyAt(gpsTimeOf(now));
}

/** Where the terminal roughly is. It is known from POS INIT on. */
export function referenceOf({ reference = '' }: SlpState): Estimate {
  return decodeShape(reference) ?? { latitudeSign: 'north', latitude: 0, longitude: 0 };
}

/** Ends the fix. Without a position, the terminal has worked out its own. */
export function conclude(
  state: SlpState,
  position?: WirePosition,
  posMethod = state.method,
): Message {
  if (!state.isTriggered) {
    return { msSUPLEND: { position } };
  }
  state.awaiting = 'posInit';
  return {
    msSUPLREPORT: { reportDataList: position && [{ positionData: { position, posMethod } }] },
  };
}

/** A trigger goes on to its next fix. */
export function concludeWithFailure(state: SlpState): Message {
  return state.isTriggered ? conclude(state) : end('posMethodFailure');
}

export function concludeWithReference(state: SlpState, { now }: SlpContext): Message {
  const position = { timestamp: timestampOf(now), positionEstimate: referenceOf(state) };
  return conclude(state, position, 'eCID');
}

/** Measurements that fit no position near the cell leave the cell's place, with its accuracy. */
export function concludeWithMeasurements(
  state: SlpState,
  measurements: Measurements,
  context: SlpContext,
): Message {
  const start = placeOfEstimate(referenceOf(state));
  const solution = solve(measurements, context.skyAt(measurements.time), start);
  if (solution === 'tooFewSatellites') {
    return concludeWithFailure(state);
  }
  if (solution === 'noFit') {
    return concludeWithReference(state, context);
  }
  const time = Math.floor(utcOf(measurements.time));
  return conclude(state, encodePosition(solution.position, time, solution.accuracy));
}
