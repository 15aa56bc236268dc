// One browser context, and the way to its documents.
import type { BrowserContext, Frame, Request } from 'playwright-core';
import { makeAgent, type Parts } from './page/agent.js';
import { makeClock } from './page/clock.js';
import { fakeGeolocation } from './page/geolocation.js';
import { fakeNetwork } from './page/network.js';
import { followClock } from './page/time.js';
import { makeTools } from './page/tools.js';
import type { Order, Scene } from './page/types.js';
import { watchWork } from './page/work.js';

const PARTS: Parts = { makeTools, makeClock, followClock, watchWork, fakeNetwork, fakeGeolocation };
const PARTS_TEXT = Object.entries(PARTS).map(([name, part]) => `${name}: ${part}`);

const AGENT = "globalThis[Symbol.for('handset.agent')]";
const INSTALL = `${AGENT} ??= (${makeAgent})({${PARTS_TEXT.join(',')}});`;

/** How Playwright says that a document went while it was being spoken to. */
const GONE = /context was destroyed|navigat|detached|closed|crashed/i;
/** A page may load this many others in a row before time goes on without it. */
const MOST_TRIES = 5;
/** Real milliseconds. */
const SHORTEST_WAIT = 50;

export class Stage {
  private script?: Promise<{ dispose(): Promise<void> }>;
  /** The frames that wait for a new document, with the request for it and when that was made. */
  private readonly loading = new WeakMap<Frame, { request: Request; since: number }>();

  constructor(
    private readonly context: BrowserContext,
    /** Real milliseconds for which time waits for each piece of a page's unfinished work. */
    private readonly patience: number,
  ) {
    context.on('request', (request) => {
      const frame = frameLoadedBy(request);
      if (frame) {
        this.loading.set(frame, { request, since: performance.now() });
      }
    });
    const forget = (request: Request) => {
      const frame = frameLoadedBy(request);
      if (frame && this.loading.get(frame)?.request === request) {
        this.loading.delete(frame);
      }
    };
    context.on('requestfinished', forget).on('requestfailed', forget);
  }

  /** A new document must know the phone before its first script runs, so it cannot ask. */
  private async prepare(scene: Scene): Promise<void> {
    const old = this.script;
    const content = `${INSTALL}\n${AGENT}.start(${JSON.stringify(scene)});`;
    try {
      this.script = this.context.addInitScript({ content });
      await this.script;
      await (await old)?.dispose();
    } catch (error) {
      if (!this.context.isClosed() && !GONE.test(String(error))) {
        throw error;
      }
    }
  }

  private frames(): Frame[] {
    return this.context.pages().flatMap((page) => page.frames());
  }

  /** Gives the time at which a page began to load another, if one did. */
  async show(scene: Scene, until: number | undefined, isPatient: boolean): Promise<number> {
    const order = { scene, until, patience: isPatient ? this.patience : 0 };
    const isAnyStuck = () => this.frames().some((frame) => this.isStuck(frame, order));
    await unless(isAnyStuck, this.prepare(scene));
    const stops = await Promise.all(this.frames().map((frame) => this.order(frame, order)));
    return Math.min(...stops.map((stop) => stop ?? Infinity));
  }

  private async order(frame: Frame, order: Order): Promise<number | undefined> {
    // The empty document of a new frame may have been made without the scripts.
    const text = `${AGENT}?.obey(${JSON.stringify(order)})`;
    for (let tries = 0; tries < MOST_TRIES && !frame.isDetached(); tries++) {
      try {
        return await unless(
          () => this.isStuck(frame, order),
          frame.evaluate<number | undefined>(text),
        );
      } catch (error) {
        if (frame.page().isClosed()) {
          break;
        }
        if (!GONE.test(String(error))) {
          throw error;
        }
      }
    }
    return undefined;
  }

  /** A frame that waits for a document cannot be reached, and in a silent network it waits long. */
  private isStuck(frame: Frame, { scene, patience }: Order): boolean {
    const since = this.loading.get(frame)?.since ?? (frame.url() === '' ? -Infinity : Infinity);
    return performance.now() > since + (scene.network?.passesData === false ? 0 : patience);
  }
}

/** The answer, or nothing as soon as there is no hope of it. */
function unless<T>(isHopeless: () => boolean, answer: Promise<T>): Promise<T | undefined> {
  return new Promise((resolve, reject) => {
    const watch = setInterval(() => {
      if (isHopeless()) {
        clearInterval(watch);
        resolve(undefined);
      }
    }, SHORTEST_WAIT);
    answer.then(resolve, reject).finally(() => clearInterval(watch));
  });
}

function frameLoadedBy(request: Request): Frame | undefined {
  try {
    return request.isNavigationRequest() ? request.frame() : undefined;
  } catch {
    // The first request of a popup comes before its frame.
    return undefined;
  }
}
