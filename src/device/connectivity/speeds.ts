import { speedStore } from '../../db/connectivity.js';
import { bearerInfoOf } from '../../domain/connectivity/coverage.js';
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
  const speeds: Partial<Record<string, Speed>> = getSpeeds(phone);
  return lowest && speeds[bearerInfoOf(lowest.type, getWorld(phone))];
}
