// The assistance data that the phone was last sent.
import { assistanceStore } from '../../db/supl.js';
import { HandsetError } from '../../domain/common/errors.js';
import { formatTime } from '../../domain/common/time.js';
import { decodePosition, type Estimate, timestampOf } from '../../domain/supl/positions.js';
import type { AssistanceData } from '../../domain/supl/schema.js';
import type { Phone } from '../engine/phone.js';
import type { Turn } from './turn.js';

/** The parts of one exchange add up, and a later exchange replaces them. */
export function earlierAssistance({ phone, exchange }: Turn): object {
  const earlier = exchange.hasAssistance ? assistanceStore.get(phone) : null;
  // Another session of the phone may have been sent its own meanwhile.
  return earlier && earlier.protocol === exchange.protocol ? earlier.data : {};
}

export function keepAssistance(
  { phone, exchange }: Turn,
  data: object,
  positionEstimate: Estimate | undefined,
): void {
  const referenceLocation =
    positionEstimate &&
    decodePosition({ timestamp: timestampOf(phone.now), positionEstimate }, phone.now);
  exchange.hasAssistance = true;
  assistanceStore.set(phone, {
    requestId: exchange.requestId,
    time: formatTime(phone.now),
    protocol: exchange.protocol,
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
