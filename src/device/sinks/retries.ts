import { MINUTE, SECOND } from '../../domain/common/time.js';
import { Declined } from '../../domain/sinks/schema.js';
import type { EngineOptions } from '../engine/engine.js';

const FIRST_WAIT = SECOND / 10;
const LONGEST_WAIT = 5 * SECOND;

/** When this many messages have failed since the last success, the receiver itself is taken to be down. */
const FAILURES_OF_OUTAGE = 8;
const LONGEST_PAUSE = SECOND;

function backOff(failures: number, longest: number): number {
  return Math.min(FIRST_WAIT * 2 ** (failures - 1), longest);
}

/**
 * Says when what has failed is tried again. Each message backs off by itself, so that one which is
 * refused holds up only its own devices. A receiver that is down is tried with one at a time.
 */
export class Retries<Item> {
  lastError?: { text: string; at: number };
  private readonly failing = new Map<Item, { failures: number; cancel(): void }>();
  private readonly sinceSuccess = new Set<Item>();
  private pauses = 0;
  private cancelPause?: () => void;
  private warnedAt = -Infinity;

  constructor(
    private readonly options: Pick<EngineOptions, 'systemClock' | 'warn'>,
    private readonly sinkId: string,
    /** Is given an item whose time has come, or nothing when a pause has ended. */
    private readonly wake: (item?: Item) => void,
  ) {}

  get isFailing(): boolean {
    return this.failing.size > 0;
  }

  get isDown(): boolean {
    return this.sinceSuccess.size >= FAILURES_OF_OUTAGE;
  }

  /** How many messages may be on their way now. */
  allows(concurrency: number): number {
    if (this.cancelPause) {
      return 0;
    }
    return this.isDown ? 1 : concurrency;
  }

  failed(item: Item, error: Error): void {
    const { systemClock } = this.options;
    const failures = (this.failing.get(item)?.failures ?? 0) + 1;
    const cancel = systemClock.after(backOff(failures, LONGEST_WAIT), () => this.wake(item));
    this.failing.set(item, { failures, cancel });
    this.note(error);

    if (error instanceof Declined) {
      this.succeeded();
      return;
    }
    this.sinceSuccess.add(item);
    if (this.isDown) {
      this.cancelPause ??= systemClock.after(backOff(++this.pauses, LONGEST_PAUSE), () => {
        this.cancelPause = undefined;
        this.wake();
      });
    }
  }

  /** The receiver has answered. */
  succeeded(): void {
    if (this.sinceSuccess.size > 0) {
      this.sinceSuccess.clear();
      this.pauses = 0;
      this.cancelPause?.();
      this.cancelPause = undefined;
    }
  }

  forget(item: Item): void {
    this.failing.delete(item);
  }

  stop(): void {
    this.cancelPause?.();
    for (const { cancel } of this.failing.values()) {
      cancel();
    }
  }

  private note({ message: text }: Error): void {
    const at = this.options.systemClock.now();
    this.lastError = { text, at };
    if (at - this.warnedAt >= MINUTE) {
      this.warnedAt = at;
      this.options.warn(`The sink ${this.sinkId} could not deliver, and will retry. ${text}`);
    }
  }
}
