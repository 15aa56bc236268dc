// Keeps the pages of one phone in step with it.
import type { BrowserContext } from 'playwright-core';
import {
  type Client,
  createClient,
  HandsetError,
  type HandsetEvent,
  type Phone,
  type RequestOptions,
  type Schemas,
} from '../client/index.js';
import type { Interceptor } from '../client/phone.js';
import { Advance, secondsToAdvance } from '../domain/clock.js';
import { errnoOf } from '../domain/common/errors.js';
import { validator } from '../domain/common/validation.js';
import type { Network, Scene } from './page/types.js';
import { Stage } from './stage.js';

/** Real milliseconds. Another caller's advance or route causes no event, so the phone is also asked. */
const POLL = 250;
/** Real seconds of positions that pages are given ahead, when the clock runs by itself. */
const LEAD = 2;

const CHANNELS = ['device', 'connmon'] as const;
const JUMPS = ['clockChanged', 'reset', 'restored'] as const;
const NEWS = [...JUMPS, 'snapsAvailabilityChange'] as const;

const checkAdvance = validator(Advance);
const directors = new WeakMap<Phone, Director>();

export class Director {
  private readonly stages = new Set<Stage>();
  /** The director's own way to the phone, which it does not intercept. */
  private readonly client: Client;
  private readonly remote: Phone;
  private scene?: Scene;
  private lastNetwork: Network = null;
  private seq?: number;
  private queue: Promise<unknown> = Promise.resolve();
  private readonly advances = new Set<AbortController>();
  private isLookPlanned = false;
  private poll?: NodeJS.Timeout;

  static of(phone: Phone): Director {
    const director = directors.get(phone) ?? new Director(phone);
    directors.set(phone, director);
    return director;
  }

  private constructor(private readonly phone: Phone) {
    this.client = createClient({ ...phone.clientOptions, onRequest: undefined });
    this.remote = this.client.device(phone.id);
    phone.interceptor = this.intercept;
  }

  async add(context: BrowserContext, patience: number): Promise<void> {
    const stage = new Stage(context, patience);
    this.stages.add(stage);
    context.once('close', () => this.remove(stage));

    await this.inTurn(async () => {
      if (this.poll === undefined) {
        this.poll = setInterval(() => this.lookSoon(), POLL).unref();
        await this.listen();
      }
      await this.show((await this.look(0)).scene, undefined, true);
    });
  }

  private remove(stage: Stage): void {
    this.stages.delete(stage);
    if (this.stages.size === 0) {
      clearInterval(this.poll);
      this.client.close();
      this.phone.interceptor = undefined;
      directors.delete(this.phone);
    }
  }

  private async listen(): Promise<void> {
    const events = await this.remote.subscribe({
      channels: CHANNELS,
      types: [...NEWS, 'worldChanged'],
      onGap: () => this.lookSoon(),
    });
    const hear = async () => {
      for await (const _event of events) {
        this.lookSoon();
      }
    };
    // It fails when the device or the server has gone, and the test's own next call says so.
    hear().catch(() => {});
  }

  private readonly intercept: Interceptor = async ({ method, path, options }, send) => {
    const isAdvance = /(^|\/)clock\/advance$/.test(path) && this.isOwn(path);
    const seconds = isAdvance && method === 'post' ? secondsIn(options) : undefined;
    if (seconds !== undefined) {
      return this.advance(seconds, options?.signal);
    }

    const reply = await send();
    if (isAdvance && method === 'delete') {
      return { ...Object(reply), cancelled: Math.max(Object(reply).cancelled, this.cancel()) };
    }
    // A page may be waiting for whoever made this call, and an advance will see the change itself.
    if (this.advances.size === 0) {
      await this.inTurn(() => this.refresh(method !== 'get')).catch(unlessDeleted);
    }
    return reply;
  };

  private isOwn(path: string): boolean {
    return !path.startsWith('/') || path.startsWith(`/v1/devices/${this.phone.id}/`);
  }

  private cancel(): number {
    const [code, detail] = ['KErrCancel', 'The advance was cancelled.'] as const;
    const problem = { title: 'Conflict', status: 409, code, errno: errnoOf(code), detail };
    for (const advance of this.advances) {
      advance.abort(new HandsetError(problem));
    }
    return this.advances.size;
  }

  private inTurn<T>(work: () => Promise<T>): Promise<T> {
    const outcome = this.queue.then(work);
    this.queue = outcome.catch(() => {});
    return outcome;
  }

  private lookSoon(): void {
    if (!this.isLookPlanned) {
      this.isLookPlanned = true;
      const looking = this.inTurn(() => {
        this.isLookPlanned = false;
        return this.refresh(false);
      });
      // As with the events, a phone that has gone is for the test's own calls to report.
      looking.catch(() => {});
    }
  }

  private async refresh(isPatient: boolean): Promise<void> {
    const { scene } = await this.look(0);
    if (isPatient || scene.rate > 0 || !isSame(scene, this.scene)) {
      await this.show(scene, undefined, isPatient);
    }
  }

  /** Pages run up to the phone's next change while the phone waits, and then the phone follows. */
  private async advance(seconds: number, given?: AbortSignal): Promise<{ now: string }> {
    const cancel = new AbortController();
    const signal = AbortSignal.any([cancel.signal, ...(given ? [given] : [])]);
    const steps = async () => {
      let left = Math.round(seconds * 1000);
      let reply: { now: string };
      do {
        const { scene, until } = await this.look(left / 1000);
        const stop = await this.show(scene, until, true);
        signal.throwIfAborted();
        // Time always moves on, even if a page loads itself again and again.
        const step = Math.min(left, Math.max(1, Math.min(until, stop) - scene.now));
        reply = await this.remote.advance(step / 1000);
        left -= step;
      } while (left > 0);
      return reply;
    };

    this.advances.add(cancel);
    try {
      return await this.inTurn(steps);
    } finally {
      this.advances.delete(cancel);
      await this.inTurn(() => this.refresh(true));
    }
  }

  /** Reads the phone, and first shows the pages what it has been through since it was last read. */
  private async look(seconds: number): Promise<{ scene: Scene; until: number }> {
    const query = { seconds: Math.max(seconds, Math.min(3600, LEAD * (this.scene?.rate ?? 1))) };
    let epoch = this.scene?.epoch ?? 0;

    for (;;) {
      const outlook = await this.remote.get('world/outlook', { query });
      const scene = sceneOf(outlook, epoch);
      const news = await this.news();
      this.lastNetwork = scene.network ?? this.lastNetwork;
      if (news.length === 0) {
        return {
          scene,
          until: Math.min(Date.parse(outlook.until), scene.now + Math.round(seconds * 1000)),
        };
      }

      for (const event of news) {
        const now = Date.parse(event.time);
        if (event.type !== 'snapsAvailabilityChange') {
          await this.remote.patch('proxy', { body: { whenOffline: 'reset' } });
          epoch++;
        }
        // What happened at the present instant is shown with the rest of it.
        if (this.scene && (now < scene.now || event !== news.at(-1))) {
          const network = this.networkAfter(event, outlook);
          await this.show({ ...this.scene, epoch, now, rate: 0, network }, undefined, false);
        }
      }
      // On a clock that runs by itself there might always be more news.
      if (epoch === scene.epoch && scene.rate > 0) {
        return { scene, until: scene.now };
      }
    }
  }

  private networkAfter(event: HandsetEvent, { destinationId = 0 }: Schemas['Outlook']): Network {
    if (event.type !== 'snapsAvailabilityChange') {
      return this.scene?.network ?? null;
    }
    return event.data.ids.includes(destinationId) ? this.lastNetwork : null;
  }

  private async news(): Promise<HandsetEvent[]> {
    const { seq: after } = this;
    const query = { after, channels: CHANNELS.join(), types: NEWS.join(), limit: 1000 };
    try {
      if (after !== undefined) {
        const { items, next, seq } = await this.remote.get('events', { query });
        this.seq = next === null ? seq : items.at(-1)?.seq;
        return items as HandsetEvent[];
      }
    } catch (error) {
      // If they were pruned, the present is all that can be shown.
      if (!(error instanceof HandsetError && error.status === 410)) {
        throw error;
      }
    }
    this.seq = (await this.remote.get('')).seq;
    return [];
  }

  /** Gives the first time at which a page began to load another. */
  private async show(scene: Scene, until: number | undefined, isPatient: boolean): Promise<number> {
    const numbered = { ...scene, version: (this.scene?.version ?? 0) + 1 };
    this.scene = numbered;
    const shown = [...this.stages].map((stage) => stage.show(numbered, until, isPatient));
    return Math.min(...(await Promise.all(shown)));
  }
}

/** Nothing for a body that the server will refuse, so that it can say why. */
function secondsIn(options: RequestOptions | undefined): number | undefined {
  try {
    return secondsToAdvance(checkAdvance(options?.body));
  } catch {
    return undefined;
  }
}

function sceneOf({ clock, network, fixes }: Schemas['Outlook'], epoch: number): Scene {
  return {
    version: 0,
    epoch,
    now: Date.parse(clock.now),
    takenAt: Date.now(),
    rate: clock.mode === 'manual' ? 0 : clock.rate,
    network,
    fixes: fixes.map((fix) => ({ ...fix, time: Date.parse(fix.time) })),
  };
}

function isSame(scene: Scene, other: Scene | undefined): boolean {
  const felt = (one?: Scene) => [one?.epoch, one?.now, one?.rate, one?.network, one?.fixes[0]];
  return JSON.stringify(felt(scene)) === JSON.stringify(felt(other));
}

function unlessDeleted(error: unknown): void {
  if (!(error instanceof HandsetError && error.status === 404)) {
    throw error;
  }
}
