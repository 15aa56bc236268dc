import type { HandsetEvent, Phone, StreamState } from '../api.js';
import { Store } from '../lib/store.js';

/** How far back in the log the page starts, and how much of it the page holds. */
const HISTORY = 5000;
const MOST_EVENTS = 20_000;
/** Milliseconds for which events gather, so that a burst is drawn once. */
const BATCH_DELAY = 50;

interface FeedListener {
  /** Oldest first. */
  onBatch(events: HandsetEvent[]): void;
  /** What was heard so far was of an earlier device with this id. */
  onRestart(): void;
}

/** One phone's events. The client resumes the subscription when its socket is lost. */
export class Feed {
  /** Newest first. */
  readonly events = new Store<HandsetEvent[]>([]);
  readonly state = new Store<StreamState>('connecting');
  readonly hasGap = new Store(false);
  private batch: HandsetEvent[] = [];

  constructor(private readonly listener: FeedListener) {}

  /** Runs until the signal aborts, and throws if the subscription is refused. */
  async follow(phone: Phone, signal: AbortSignal): Promise<void> {
    const { seq } = await phone.get('', { signal });
    const stream = await phone.subscribe({
      after: this.events.value[0]?.seq ?? Math.max(0, seq - HISTORY),
      signal,
      onState: (state) => this.state.set(state),
      onGap: (error) => this.skipGap(error.status === 410),
    });

    for await (const event of stream) {
      if (this.batch.push(event) === 1) {
        setTimeout(() => this.flush(), BATCH_DELAY);
      }
    }
  }

  private flush(): void {
    const { batch } = this;
    this.batch = [];
    this.events.update((earlier) => batch.toReversed().concat(earlier).slice(0, MOST_EVENTS));
    this.listener.onBatch(batch);
  }

  private skipGap(wasPruned: boolean): void {
    this.hasGap.set(wasPruned);
    if (!wasPruned) {
      // The device was made anew, and numbers its events from 1 again.
      this.batch = [];
      this.events.set([]);
      this.listener.onRestart();
    }
  }
}

export function replacesState({ channel, type }: HandsetEvent): boolean {
  return channel === 'device' && (type === 'reset' || type === 'restored');
}

/** Of events that are newest first, those that are about the phone as it is now. */
export function sinceReset(events: HandsetEvent[]): HandsetEvent[] {
  const index = events.findIndex(replacesState);
  return index < 0 ? events : events.slice(0, index);
}
