import type { HandsetEvent, Phone } from '../api.js';
import { Store } from '../lib/store.js';
import type { Series } from '../lib/traffic-history.js';
import { Turns } from '../lib/turns.js';
import { Feed } from './feed.js';
import { type ActionOptions, connect, perform } from './server.js';
import { withEvent, withView } from './traffic.js';
import { readView, type View } from './view.js';

/** In milliseconds. Traffic, movement and some settings change without an event. */
const POLL_INTERVAL = 2000;
/** However many events arrive, they cause a read no more often than this. */
const EVENT_READ_DELAY = 200;

/** Keeps the page's picture of one phone current, and acts on the phone. */
export class LivePhone {
  readonly reader: Phone;
  readonly view = new Store<View | undefined>(undefined);
  /** Why the last read failed. */
  readonly readFault = new Store<unknown>(undefined);
  /** Why the subscription ended. */
  readonly feedFault = new Store<unknown>(undefined);
  readonly traffic = new Store<Series[]>([]);
  readonly feed = new Feed({
    onBatch: (events) => this.hear(events),
    onRestart: () => this.traffic.set([]),
  });

  private readonly turns = new Turns();
  private running = new AbortController();
  private lastRead = Promise.resolve();
  private isReadQueued = false;
  private isReadPlanned = false;

  constructor(readonly id: string) {
    this.reader = connect().device(id);
  }

  start(): void {
    this.stop();
    this.running = new AbortController();
    const { signal } = this.running;
    const poll = setInterval(() => this.poll(), POLL_INTERVAL);
    const stopListening = this.feed.state.listen(() => this.poll());
    signal.addEventListener('abort', () => {
      clearInterval(poll);
      stopListening();
    });

    this.feedFault.set(undefined);
    this.feed.follow(this.reader, signal).catch((error) => {
      if (!signal.aborted) {
        this.feedFault.set(error);
      }
    });
  }

  stop(): void {
    this.running.abort();
  }

  /** Resolves once the page shows the outcome. Throws if the action fails. */
  submit<T>(action: (phone: Phone) => Promise<T>, options?: ActionOptions): Promise<T> {
    return this.turns.act(async () => {
      try {
        return await perform((client) => action(client.device(this.id)), {
          quiet: true,
          ...options,
        });
      } finally {
        await this.refresh();
      }
    });
  }

  /** The same, but a failure is shown as a notice, and gives undefined. */
  act<T>(action: (phone: Phone) => Promise<T>, options?: ActionOptions): Promise<T | undefined> {
    return this.submit(action, { ...options, quiet: false }).catch(() => undefined);
  }

  /**
   * Reads more about something in the view, or gives undefined if it is there no longer. An action
   * may be removing it, so this waits for a view that is newer than every action.
   */
  detail<T>(
    isThere: (view: View) => boolean,
    read: (phone: Phone) => Promise<T>,
  ): Promise<T | undefined> {
    return this.turns.read(async () => {
      const view = this.running.signal.aborted ? undefined : this.view.value;
      return view && isThere(view) ? read(this.reader) : undefined;
    });
  }

  /** For a request after which the rest of a read that is under way would be refused. */
  betweenReads<T>(request: () => Promise<T>): Promise<T> {
    const sent = this.lastRead.then(request);
    this.lastRead = Promise.allSettled([sent]).then(() => undefined);
    // A read that is queued comes before the request, so it cannot show the outcome.
    this.isReadQueued = false;
    return sent;
  }

  private poll(): void {
    if (this.feed.state.value === 'open' && (!document.hidden || !this.view.value)) {
      this.refresh();
    }
  }

  /** Reads run one at a time, and all who ask during one share the next. */
  private refresh(): Promise<void> {
    if (!this.isReadQueued) {
      this.isReadQueued = true;
      this.lastRead = this.lastRead.then(() => {
        this.isReadQueued = false;
        return this.read(this.running.signal);
      });
    }
    return this.lastRead;
  }

  private async read(signal: AbortSignal): Promise<void> {
    try {
      const view = await readView(this.reader, signal);
      this.traffic.update((history) => withView(history, view));
      this.view.set(view);
      this.readFault.set(undefined);
    } catch (error) {
      if (!signal.aborted) {
        this.readFault.set(error);
      }
    }
  }

  private hear(events: HandsetEvent[]): void {
    this.traffic.update((history) => events.reduce(withEvent, history));

    // A read can strike a fault, so reading again for that would never end.
    if (!this.isReadPlanned && events.some(({ type }) => type !== 'faultStruck')) {
      this.isReadPlanned = true;
      setTimeout(() => {
        this.isReadPlanned = false;
        this.poll();
      }, EVENT_READ_DELAY);
    }
  }
}
