// Playwright's own clock has no rate, and cannot stop between two timers to let a request finish.
import type { Scene, Tools } from './types.js';

interface Timer {
  id: number;
  due: number;
  /** How many timers led to this one. */
  depth: number;
  run(): void;
  period?: number;
}

export type PageClock = ReturnType<typeof makeClock>;

/** Keeps the time and the timers. Between orders, those that fall due run by themselves. */
export function makeClock({ real }: Tools) {
  const timers = new Map<number, Timer>();
  let reading = 0;
  let readAt = 0;
  let rate = 0;
  let origin = 0;
  let lastId = 0;
  let depth = 0;
  let isDriven = false;
  let cancelWake = () => {};

  function now(): number {
    return reading + (isDriven ? 0 : Math.floor((real.elapsed() - readAt) * rate));
  }

  function first(): Timer | undefined {
    let earliest: Timer | undefined;
    for (const timer of timers.values()) {
      earliest = earliest && earliest.due <= timer.due ? earliest : timer;
    }
    return earliest;
  }

  /** As in HTML, a deep chain of timers takes 4 ms a link. So none can spin while time stands still. */
  function plan(timer: Omit<Timer, 'due' | 'depth'>, delay: number): void {
    const due = now() + (depth > 5 ? Math.max(4, delay) : delay);
    timers.delete(timer.id);
    timers.set(timer.id, { ...timer, due, depth: depth + 1 });
  }

  /** Runs the first timer that is due by `time`. False if there is none. */
  async function runNext(time: number): Promise<boolean> {
    const timer = first();
    if (!timer || timer.due > time) {
      return false;
    }
    reading = isDriven ? Math.max(reading, timer.due) : reading;
    depth = timer.depth;
    timers.delete(timer.id);
    if (timer.period !== undefined) {
      plan(timer, timer.period);
    }
    timer.run();
    await real.nextTask();
    depth = 0;
    return true;
  }

  function planWake(): void {
    cancelWake();
    const wait = (first()?.due ?? Infinity) - now();
    const realWait = wait <= 0 ? 0 : wait / rate;
    if (!isDriven && realWait < Infinity) {
      cancelWake = real.after(realWait, () => void runNext(now()).then(planWake));
    }
  }

  return {
    now,
    runNext,
    sinceOrigin: () => now() - origin,
    origin: () => origin,
    nextDue: () => first()?.due ?? Infinity,

    after(delay: number, run: () => void, repeats = false): number {
      plan({ id: ++lastId, run, period: repeats ? delay : undefined }, delay);
      planWake();
      return lastId;
    },
    cancel(id: unknown): void {
      timers.delete(Number(id));
    },

    /** Stops the clock, so that only `runNext` and `passTo` move it. */
    hold(): void {
      reading = now();
      isDriven = true;
      cancelWake();
    },
    passTo(time: number): void {
      reading = Math.max(reading, time);
    },
    /** Each timer keeps the time that it has left. */
    jumpTo(time: number): void {
      for (const timer of timers.values()) {
        timer.due += time - reading;
      }
      origin += time - reading;
      reading = time;
    },
    release(scene: Scene): void {
      reading = Math.max(
        reading,
        scene.now + Math.floor((real.now() - scene.takenAt) * scene.rate),
      );
      [rate, readAt, isDriven] = [scene.rate, real.elapsed(), false];
      planWake();
    },
  };
}
