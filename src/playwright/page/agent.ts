import type { makeClock } from './clock.js';
import type { fakeGeolocation } from './geolocation.js';
import type { fakeNetwork } from './network.js';
import type { followClock } from './time.js';
import type { makeTools } from './tools.js';
import type { Order, Scene } from './types.js';
import type { watchWork } from './work.js';

export interface Parts {
  makeTools: typeof makeTools;
  makeClock: typeof makeClock;
  followClock: typeof followClock;
  watchWork: typeof watchWork;
  fakeNetwork: typeof fakeNetwork;
  fakeGeolocation: typeof fakeGeolocation;
}

/** Plays the phone in one document. */
export function makeAgent(parts: Parts) {
  const tools = parts.makeTools();
  const clock = parts.makeClock(tools);
  const work = parts.watchWork(tools);
  const setNetwork = parts.fakeNetwork(tools);
  const setFixes = parts.fakeGeolocation(tools, clock);
  parts.followClock(tools, clock);

  let current: Scene | undefined;
  let orders: Promise<unknown> = Promise.resolve();

  /** Gives the function that tells the page's listeners. */
  function take(scene: Scene): () => void {
    current = scene;
    work.follow(scene.network);
    const tellings = [setNetwork(scene.network), setFixes(scene.fixes)];
    return () => {
      for (const tell of tellings) {
        tell();
      }
    };
  }

  /** Each timer finds the work of the one before it done. False if the page began to leave. */
  async function runThrough(time: number, patience: number): Promise<boolean> {
    do {
      await work.settle(patience);
      if (work.hasBegunToLeave()) {
        return false;
      }
    } while (await clock.runNext(time));
    return true;
  }

  async function obey({ scene, until, patience }: Order): Promise<number | undefined> {
    if (current && scene.version < current.version) {
      return undefined;
    }
    clock.hold();
    work.hasBegunToLeave();
    try {
      if (scene.epoch !== current?.epoch) {
        clock.jumpTo(scene.now);
      } else if (clock.nextDue() < scene.now) {
        await runThrough(scene.now - 1, patience);
      }
      clock.passTo(scene.now);
      take(scene)();
      await tools.real.nextTask();

      const end = Math.max(clock.now(), (until ?? -Infinity) - 1);
      if (!(await runThrough(end, patience))) {
        return clock.now();
      }
      if (until !== undefined) {
        await work.deliver();
      }
      return undefined;
    } finally {
      clock.release(scene);
    }
  }

  /** Before the page's own scripts. While the scene is being replaced, it is called with both. */
  function start(scene: Scene): void {
    if (scene.version > (current?.version ?? -1)) {
      clock.hold();
      clock.jumpTo(scene.now);
      take(scene);
      clock.release(scene);
    }
  }

  /**
   * A page that is loading takes no new scripts, so the scene that it starts with may be stale. The
   * document before it therefore leaves a note, which is gone before the page's own scripts run.
   */
  function passOnScene(): void {
    const NOTE = 'handset.scene';
    const { window, real } = tools;
    const { sessionStorage } = window;
    const note = sessionStorage.getItem(NOTE);
    sessionStorage.removeItem(NOTE);
    if (note) {
      start(JSON.parse(note));
    }
    window.addEventListener('pagehide', () => {
      const scene = { ...current, now: clock.now(), takenAt: real.now() };
      sessionStorage.setItem(NOTE, JSON.stringify(scene));
    });
  }

  try {
    if (tools.window.top === tools.window) {
      passOnScene();
    }
  } catch {
    // A document without an origin has no storage.
  }

  return {
    start,

    /** If the page begins to load another, it stops early and gives the time that it got to. */
    obey(order: Order): Promise<number | undefined> {
      const outcome = orders.then(() => obey(order));
      orders = outcome.catch(() => {});
      return outcome;
    },
  };
}
