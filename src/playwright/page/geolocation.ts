// Playwright's own geolocation has no altitude, speed or heading, and cannot follow a clock.
import type { PageClock } from './clock.js';
import type { Fix, Tools } from './types.js';

interface Watch {
  success: unknown;
  failure: unknown;
  /** What it was last told. */
  told?: string;
}

/** `navigator.geolocation`. The function returned gives it the fixes from now on. */
export function fakeGeolocation({ prototypeOf, call }: Tools, clock: PageClock) {
  const POSITION_UNAVAILABLE = 2;
  const watches = new Map<number, Watch>();
  let fixes: Fix[] = [];
  let lastId = 0;
  let timer: number | undefined;

  function make(className: string, fields: object): object {
    const made = Object.create(prototypeOf(className) ?? null, {
      toJSON: { value: () => fields },
    });
    return Object.defineProperties(made, Object.getOwnPropertyDescriptors(fields));
  }

  function coordinatesOf(fix: Fix): object {
    return make('GeolocationCoordinates', {
      latitude: fix.latitude,
      longitude: fix.longitude,
      accuracy: fix.horizontalAccuracy,
      altitude: fix.altitude ?? null,
      altitudeAccuracy: fix.verticalAccuracy ?? null,
      speed: fix.horizontalSpeed ?? null,
      heading: fix.horizontalSpeed ? fix.heading : null,
    });
  }

  /** A watch hears only of changes. */
  function tell(watch: Watch): void {
    const timestamp = clock.now();
    const fix = fixes.findLast(({ time }) => time <= timestamp) ?? fixes[0];
    const coords = fix && coordinatesOf(fix);
    const news = JSON.stringify(coords ?? null);
    if (news === watch.told) {
      return;
    }
    watch.told = news;
    if (coords) {
      call(watch.success, make('GeolocationPosition', { coords, timestamp }));
    } else if (watch.failure) {
      const message = 'The phone has neither satellites nor coverage.';
      call(
        watch.failure,
        make('GeolocationPositionError', { code: POSITION_UNAVAILABLE, message }),
      );
    }
  }

  function tellAll(): void {
    watches.forEach(tell);
    const now = clock.now();
    const next = fixes.find(({ time }) => time > now);
    clock.cancel(timer);
    timer = next && watches.size > 0 ? clock.after(next.time - now, tellAll) : undefined;
  }

  Object.assign(prototypeOf('Geolocation') ?? {}, {
    getCurrentPosition(success: unknown, failure: unknown): void {
      clock.after(0, () => tell({ success, failure }));
    },
    watchPosition(success: unknown, failure: unknown): number {
      watches.set(++lastId, { success, failure });
      clock.after(0, tellAll);
      return lastId;
    },
    clearWatch(id: number): void {
      watches.delete(id);
    },
  });

  return (next: Fix[]): (() => void) => {
    fixes = next;
    return tellAll;
  };
}
