// What the phone's receiver has for a server, whichever protocol asks.
import { type GpsTime, gpsTimeOf } from '../../domain/sky/gps-time.js';
import { accuracyOf } from '../../domain/sky/least-squares.js';
import { type Receiver, receive } from '../../domain/sky/reception.js';
import type { Sighting } from '../../domain/sky/sightings.js';
import { decodePosition, encodePosition, type WirePosition } from '../../domain/supl/positions.js';
import { skyAt } from '../sky/sky.js';
import { getWorld } from '../world/service.js';
import { currentMotion } from '../world/track.js';
import type { Turn } from './turn.js';

/** Whether the server wants measurements or a position, and whether the other would do. */
export interface Wish {
  wantsMeasurements: boolean;
  isFirm: boolean;
}

export interface Reading {
  time: GpsTime;
  sightings: Sighting[];
  /** Set if the phone has worked out its position, and so sends that instead of the sightings. */
  position?: WirePosition;
}

export function readReceiver(
  { phone, exchange }: Turn,
  { wantsMeasurements, isFirm }: Wish,
  receiver: Receiver,
): Reading | 'notSupported' | 'tooFewSatellites' {
  const canSolve = exchange.caps.includes('setBasedGps') || exchange.caps.includes('autonomousGps');
  const canMeasure = exchange.caps.includes('setAssistedGps');
  const [canComply, canDoOther] = wantsMeasurements
    ? [canMeasure, canSolve]
    : [canSolve, canMeasure];
  if (!canComply && (isFirm || !canDoOther)) {
    return 'notSupported';
  }

  const time = gpsTimeOf(phone.now);
  const motion = currentMotion(phone);
  const { used, dilution } = receive(skyAt(phone.db, time), getWorld(phone).gps, motion, receiver);
  if (!dilution) {
    return 'tooFewSatellites';
  }
  if (wantsMeasurements === canComply) {
    return { time, sightings: used };
  }

  // Without noise, solving would only give the true position back.
  const position = encodePosition(motion, phone.now, accuracyOf(dilution));
  exchange.ownFix = decodePosition(position, phone.now);
  return { time, sightings: used, position };
}
