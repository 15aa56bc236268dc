import { matches } from '../match.js';
import type { Phone } from '../phone.js';
import type { Schemas } from '../types.js';
import { StepFailure, unmatched } from './failure.js';
import type { Pattern } from './schema.js';

type Event = Schemas['Event'];

export const MAX_EVENTS = 1_000_000;
/** In seconds. A longer wait is several polls. */
const POLL = 30;

/** A copy of a device's log, and how far into it the expectations have got. */
export class EventLog {
  readonly events: Event[] = [];
  private passed = 0;
  private seq = 0;

  constructor(
    private readonly phone: Phone,
    private readonly signal?: AbortSignal,
  ) {}

  /** Reads to the end. If there is nothing new, it waits that many real seconds for something. */
  async read(wait?: number): Promise<void> {
    const query = { after: this.seq, limit: 1000, wait };
    const page = await this.phone.get('events', { query, signal: this.signal });
    this.events.push(...page.items);
    this.seq = page.seq;
    if (this.events.length > MAX_EVENTS) {
      throw new StepFailure(`A scenario may have at most ${MAX_EVENTS} events.`);
    }
    if (page.next !== null) {
      await this.read();
    }
  }

  /** Passes every event up to the next that matches. */
  async expect(pattern: Pattern, seconds: number): Promise<Event> {
    const deadline = performance.now() + seconds * 1000;
    let from = this.passed;
    for (;;) {
      const index = this.indexOf(pattern, from);
      const event = this.events[index];
      if (event) {
        this.passed = index + 1;
        return event;
      }

      const left = Math.floor(deadline - performance.now()) / 1000;
      if (left <= 0) {
        throw unmatched(pattern, this.events, this.passed);
      }
      from = this.events.length;
      await this.read(Math.min(left, POLL));
    }
  }

  /** The first match among the events that no expectation has passed. */
  async find(pattern: Pattern): Promise<Event | undefined> {
    // The server refuses a misspelt type, which would otherwise always be found absent.
    const query = { types: pattern.type, after: this.seq, limit: 1 };
    await this.phone.get('events', { query, signal: this.signal });
    return this.events[this.indexOf(pattern, this.passed)];
  }

  private indexOf(pattern: Pattern, from: number): number {
    for (let index = from; index < this.events.length; index++) {
      if (matches(pattern, this.events[index])) {
        return index;
      }
    }
    return -1;
  }
}
