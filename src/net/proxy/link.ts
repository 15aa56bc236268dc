import { EventEmitter, once, setMaxListeners } from 'node:events';
import type { SystemClock } from '../../domain/common/system-clock.js';
import type { Speed } from '../../domain/connectivity/speeds.js';

export type Direction = 'downlink' | 'uplink';

/** A timer that fires late by less than this many milliseconds costs no bandwidth. */
const SLACK = 50;

/** Bandwidth that is handed out in turns. */
export class Rota {
  private freeAt = 0;

  /** Books a turn, and gives the time at which it ends. */
  book(now: number, duration: number): number {
    this.freeAt = (this.freeAt > now - SLACK ? this.freeAt : now) + duration;
    return this.freeAt;
  }
}

/** One simulated connection as real streams feel it. They all share its bandwidth. */
export class Link {
  readonly rotas = { downlink: new Rota(), uplink: new Rota() };
  speed: Speed = { downlink: 0, uplink: 0, latency: 0, jitter: 0, loss: 0 };
  /** Whether nothing passes just now. */
  isHeld = false;
  private readonly changes = new EventEmitter().setMaxListeners(0);
  private readonly life = new AbortController();

  constructor(
    readonly systemClock: SystemClock,
    readonly count: (direction: Direction, bytes: number) => void,
  ) {
    setMaxListeners(0, this.life.signal);
  }

  /** Aborts when the connection is gone. */
  get signal(): AbortSignal {
    return this.life.signal;
  }

  update(speed: Speed, isHeld: boolean): void {
    this.speed = speed;
    this.isHeld = isHeld || speed.loss === 1;
    if (!this.isHeld) {
      this.changes.emit('released');
    }
  }

  cut(): void {
    this.life.abort();
  }

  /** Whether data may pass at once and at any rate. */
  isClear(direction: Direction): boolean {
    const { latency, jitter, loss, [direction]: rate } = this.speed;
    return !this.isHeld && rate + latency + jitter + loss === 0;
  }

  async whileHeld(signal: AbortSignal): Promise<void> {
    while (this.isHeld) {
      await once(this.changes, 'released', { signal });
    }
  }

  sleep(delay: number, signal: AbortSignal): Promise<void> {
    signal.throwIfAborted();
    if (delay < 1) {
      return Promise.resolve();
    }
    return new Promise((resolve, reject) => {
      const abort = () => {
        cancel();
        reject(signal.reason);
      };
      const cancel = this.systemClock.after(delay, () => {
        signal.removeEventListener('abort', abort);
        resolve();
      });
      signal.addEventListener('abort', abort, { once: true });
    });
  }
}
