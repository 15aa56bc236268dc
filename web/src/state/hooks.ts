import { createContext } from 'preact';
import { useContext, useEffect, useRef, useState } from 'preact/hooks';
import type { Phone } from '../api.js';
import { messageOf } from '../lib/format.js';
import type { LivePhone } from './live-phone.js';
import type { View } from './view.js';

export const PhoneContext = createContext<{ live: LivePhone; view: View } | undefined>(undefined);

export function usePhone() {
  const phone = useContext(PhoneContext);
  if (!phone) {
    throw new Error('This component belongs inside a workspace.');
  }
  return phone;
}

/** Loads again when an input changes. The last value stays until the next is there. */
export function useLoaded<T>(load: () => Promise<T>, inputs: unknown[]) {
  const [loaded, setLoaded] = useState<{ value?: T; fault?: string }>({});
  const turns = useRef({ started: 0, shown: 0 }).current;

  useEffect(() => {
    turns.started += 1;
    const turn = turns.started;

    // A load that is overtaken is dropped. One that is only slow is not, or none might ever show.
    function show(next: Parameters<typeof setLoaded>[0]) {
      if (turn > turns.shown) {
        turns.shown = turn;
        setLoaded(next);
      }
    }

    load().then(
      (value) => show({ value }),
      (error) => show(({ value }) => ({ value, fault: messageOf(error) })),
    );
  }, inputs);

  return loaded;
}

/** For what only one panel shows. It is read whenever the rest of the phone is. */
export function useReading<T>(read: (phone: Phone) => Promise<T>, inputs: unknown[] = []) {
  const { live, view } = usePhone();
  return useLoaded(() => live.detail(() => true, read), [view, ...inputs]);
}

/** Where a device's clock stops. */
const LATEST = Date.UTC(9000, 0, 1);
const TICK = 250;

/** The device's time, which runs on between two reads. */
export function useNow(): number {
  const { device, readAt } = usePhone().view;
  const rate = device.clock.mode === 'realtime' ? device.clock.rate : 0;
  const [, setTicks] = useState(0);

  useEffect(() => {
    if (rate === 0) {
      return undefined;
    }
    const timer = setInterval(() => setTicks((ticks) => ticks + 1), TICK);
    return () => clearInterval(timer);
  }, [rate]);

  return Math.min(LATEST, Date.parse(device.clock.now) + (performance.now() - readAt) * rate);
}
