// What a service may do to make a copy in a fleet differ from the others.
import { allTimers } from '../../db/common/timers.js';
import type { Phone } from '../engine/phone.js';
import type { TimerType } from '../engine/service.js';

declare module '../engine/service.js' {
  interface Service {
    /**
     * This phone is a new copy, with its own seed and IMSI. `phase` is how far it is ahead of its
     * template in whatever repeats, from 0 to 1 of the interval. Events emitted here are dropped.
     */
    copied?(phone: Phone, phase: number): void;
  }
}

/** Brings a repeating timer forward by a share of its interval, passing over a turn that would be past. */
export function spreadTimer(
  phone: Phone,
  { kind, key }: Pick<TimerType, 'kind'> & { key: number },
  interval: number,
  phase: number,
): void {
  const timer = allTimers(phone).find((other) => other.kind === kind && other.key === key);
  const due = (timer?.due ?? phone.now) - Math.floor(phase * interval);
  if (!timer || phase > 0) {
    phone.setTimer({ kind }, key, due > phone.now ? due : due + interval);
  }
}
