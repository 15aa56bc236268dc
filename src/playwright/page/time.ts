import type { PageClock } from './clock.js';
import type { Tools } from './types.js';

interface Instant {
  toZonedDateTimeISO(zone: unknown): Record<string, () => unknown>;
}

/** Puts all that tells a page the time on the phone's clock. */
export function followClock({ window, wrap, call }: Tools, clock: PageClock): void {
  const starter =
    (repeats: boolean) =>
    (callback: unknown, delay?: unknown, ...args: unknown[]) =>
      clock.after(Math.max(0, Number(delay) | 0), () => call(callback, ...args), repeats);
  Object.assign(window, {
    setTimeout: starter(false),
    setInterval: starter(true),
    clearTimeout: clock.cancel,
    clearInterval: clock.cancel,
  });
  AbortSignal.timeout = (delay) => {
    const controller = new AbortController();
    clock.after(delay, () =>
      controller.abort(new DOMException('signal timed out', 'TimeoutError')),
    );
    return controller.signal;
  };

  Date.now = clock.now;
  window.Date = new Proxy(Date, {
    construct: (Native, args, target) =>
      Reflect.construct(Native, args.length > 0 ? args : [clock.now()], target),
    apply: (Native) => new Native(clock.now()).toString(),
  });
  Date.prototype.constructor = Date;

  performance.now = clock.sinceOrigin;
  Object.defineProperty(performance, 'timeOrigin', { get: clock.origin });
  // Frames are drawn in real time, so that a page still shows what it has changed.
  wrap<(callback: (time: number) => void) => number>(
    window,
    'requestAnimationFrame',
    (native) => (callback) => native(() => callback(clock.sinceOrigin())),
  );

  const formats = Intl.DateTimeFormat.prototype;
  const nativeFormat = Object.getOwnPropertyDescriptor(formats, 'format')?.get;
  Object.defineProperty(formats, 'format', {
    get() {
      const format = nativeFormat?.call(this);
      return (date = clock.now()) => format(date);
    },
  });
  const nativeParts = formats.formatToParts;
  formats.formatToParts = function (date = clock.now()) {
    return nativeParts.call(this, date);
  };

  const { Now, Instant } = Object(window.Temporal);
  if (Now) {
    const instant = (): Instant => Instant.fromEpochMilliseconds(clock.now());
    const zoned = (zone = Now.timeZoneId()) => instant().toZonedDateTimeISO(zone);
    Object.assign(Now, { instant, zonedDateTimeISO: zoned });
    for (const part of ['DateTime', 'Date', 'Time']) {
      Now[`plain${part}ISO`] = (zone: unknown) => zoned(zone)[`toPlain${part}`]?.();
    }
  }
}
