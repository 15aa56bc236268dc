import { speedStore } from '../../db/connectivity.js';
import { MAX_ID } from '../../domain/common/schema.js';
import { SECOND } from '../../domain/common/time.js';
import type { MethodType } from '../../domain/connectivity/bearers.js';
import { bearerInfoOf } from '../../domain/connectivity/coverage.js';
import { Luck, streamRate } from '../../domain/connectivity/impairments.js';
import {
  patchSpeeds,
  type Speed,
  type Speeds,
  type SpeedsPatch,
} from '../../domain/connectivity/speeds.js';
import type { Phone } from '../engine/phone.js';
import { getWorld } from '../world/service.js';
import { layersOf } from './traffic.js';

export function getSpeeds(phone: Phone): Speeds {
  return patchSpeeds(speedStore.get(phone));
}

export function changeSpeeds(phone: Phone, patch: SpeedsPatch): Speeds {
  speedStore.set(phone, patchSpeeds(getSpeeds(phone), patch));
  return getSpeeds(phone);
}

/** The speed of the bearer that a connection runs on in the end. Nothing once it has closed. */
export function speedOf(phone: Phone, connectionId: number | undefined): Speed | undefined {
  const lowest = layersOf(phone, connectionId).at(-1);
  return lowest && speedOver(phone, lowest.type);
}

export function speedOver(phone: Phone, type: MethodType): Speed | undefined {
  const speeds: Partial<Record<string, Speed>> = getSpeeds(phone);
  return speeds[bearerInfoOf(type, getWorld(phone))];
}

/** Names the luck of one more stream, which then follows from the phone's seed. */
export function nextStreamName(phone: Phone): string {
  const { counters, origin } = phone.row;
  counters.stream = ((counters.stream ?? 0) % MAX_ID) + 1;
  return `${origin.seed}/stream/${counters.stream}`;
}

/** The speed of the next piece of a transfer on the phone's own clock, with jitter and loss in it. */
export function drawSpeed(phone: Phone, connectionId: number | undefined): Speed | undefined {
  const speed = speedOf(phone, connectionId);
  if (!speed || (speed.jitter === 0 && speed.loss === 0)) {
    return speed;
  }
  const luck = new Luck(nextStreamName(phone));
  const stall = speed.loss < 1 ? luck.stall(speed, 'alone') : 0;
  return {
    ...speed,
    downlink: streamRate(speed, 'downlink'),
    uplink: streamRate(speed, 'uplink'),
    latency: (luck.roundTrip(speed) + stall) / SECOND,
  };
}
