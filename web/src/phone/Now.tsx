import { formatTime, type TimeStyle } from '../lib/format.js';
import { useNow, usePhone } from '../state/hooks.js';

/** The device's time. It is a component so that only this is drawn again as the clock runs. */
export function Now({ as }: { as: TimeStyle }) {
  const { timeZone } = usePhone().view.device;
  const now = useNow();
  return <time dateTime={new Date(now).toISOString()}>{formatTime(now, as, timeZone)}</time>;
}
