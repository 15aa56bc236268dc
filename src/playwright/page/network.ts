import type { Network, Tools } from './types.js';

/** `navigator.onLine` and `navigator.connection`. The function returned sets them. */
export function fakeNetwork({ window, prototypeOf }: Tools) {
  /** From the Network Information API: a type, the round trip in ms and the Mbit/s that make it. */
  const EFFECTIVE_TYPES = [
    ['slow-2g', 2000, 0.05],
    ['2g', 1400, 0.07],
    ['3g', 270, 0.7],
  ] as const;
  /** What is reported for a bearer without a limit, in Mbit/s. */
  const UNLIMITED = 1000;
  const connection = new EventTarget();
  let onchange: ((event: Event) => void) | null = null;
  let isOnline = true;
  let described = '';

  function describe(network: Network) {
    const types: Record<string, string> = { wlan: 'wifi', lan: 'ethernet' };
    const downlink = network ? network.speed.downlink / 1e6 || UNLIMITED : 0;
    const rtt = Math.round((network?.speed.latency ?? 0) * 1000);
    const slow = EFFECTIVE_TYPES.find(([, longest, least]) => rtt >= longest || downlink < least);
    return {
      type: network ? (types[network.bearer] ?? 'cellular') : 'none',
      effectiveType: slow?.[0] ?? '4g',
      downlink,
      downlinkMax: downlink,
      rtt,
      saveData: false,
    };
  }

  Object.defineProperty(connection, 'onchange', {
    get: () => onchange,
    set: (handler) => {
      onchange = handler;
    },
  });
  connection.addEventListener('change', (event) => onchange?.call(connection, event));
  Object.defineProperties(prototypeOf('Navigator'), {
    onLine: { get: () => isOnline, configurable: true, enumerable: true },
    connection: { get: () => connection, configurable: true, enumerable: true },
  });
  // The network of the machine that runs the test is not the phone's.
  for (const type of ['online', 'offline']) {
    window.addEventListener(type, (event) => event.isTrusted && event.stopImmediatePropagation());
  }

  /** It gives a function that tells the page, so that all that changes together is set by then. */
  return (network: Network): (() => void) => {
    const [wasOnline, before, properties] = [isOnline, described, describe(network)];
    isOnline = network !== null;
    described = JSON.stringify(properties);
    Object.assign(connection, properties);

    return () => {
      if (isOnline !== wasOnline) {
        window.dispatchEvent(new Event(isOnline ? 'online' : 'offline'));
      }
      if (described !== before) {
        connection.dispatchEvent(new Event('change'));
      }
    };
  };
}
