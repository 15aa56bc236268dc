import { EventEmitter, once, setMaxListeners } from 'node:events';
import type { Readable } from 'node:stream';
import type { SystemClock } from '../../domain/common/system-clock.js';
import { SECOND } from '../../domain/common/time.js';
import type { Speed } from '../../domain/connectivity/speeds.js';

export type Direction = 'downlink' | 'uplink';

/** Streams take turns on a link in pieces that last this many milliseconds. */
const PIECE = 20;
/** A timer that fires late by less than this costs no bandwidth. */
const SLACK = 50;

/** One simulated connection as real streams feel it. They all share its bandwidth. */
export class Link {
  private isHeld = false;
  private readonly freeAt = { downlink: 0, uplink: 0 };
  private readonly changes = new EventEmitter().setMaxListeners(0);
  private readonly life = new AbortController();

  constructor(
    private speed: Speed,
    private readonly systemClock: SystemClock,
    private readonly count: (direction: Direction, bytes: number) => void,
  ) {
    setMaxListeners(0, this.life.signal);
  }

  /** Aborts when the connection is gone. */
  get signal(): AbortSignal {
    return this.life.signal;
  }

  update(speed: Speed, isHeld: boolean): void {
    this.speed = speed;
    this.isHeld = isHeld;
    if (!isHeld) {
      this.changes.emit('released');
    }
  }

  cut(): void {
    this.life.abort();
  }

  /** The round trip that opening a socket takes. */
  async handshake(signal: AbortSignal): Promise<void> {
    await this.sleep(this.speed.latency * SECOND, signal);
    await this.whileHeld(signal);
  }

  /** Passes on what `source` gives, no sooner than the link could. Nothing is read ahead of that. */
  async *carry(
    source: Readable,
    direction: Direction,
    signal: AbortSignal,
  ): AsyncGenerator<Buffer> {
    let wasIdle = true;
    // The other direction of a socket lives on when this one ends.
    for await (const chunk of source.iterator({ destroyOnReturn: false })) {
      // Data that was already waiting has been on its way meanwhile, so only new data is delayed.
      if (wasIdle && this.speed.latency > 0) {
        await this.sleep((this.speed.latency * SECOND) / 2, signal);
      }

      for (let rest: Buffer = chunk; rest.length > 0; ) {
        const bytesPerMillisecond = this.speed[direction] / 8 / SECOND;
        const piece =
          bytesPerMillisecond === 0
            ? rest
            : rest.subarray(0, Math.ceil(bytesPerMillisecond * PIECE));
        rest = rest.subarray(piece.length);
        if (bytesPerMillisecond > 0) {
          await this.takeTurn(direction, piece.length / bytesPerMillisecond, signal);
        }
        if (this.isHeld) {
          await this.whileHeld(signal);
        }
        this.count(direction, piece.length);
        yield piece;
      }
      wasIdle = source.readableLength === 0;
    }
  }

  private takeTurn(direction: Direction, duration: number, signal: AbortSignal): Promise<void> {
    const now = this.systemClock.now();
    const start = this.freeAt[direction] > now - SLACK ? this.freeAt[direction] : now;
    this.freeAt[direction] = start + duration;
    return this.sleep(start + duration - now, signal);
  }

  private async whileHeld(signal: AbortSignal): Promise<void> {
    while (this.isHeld) {
      await once(this.changes, 'released', { signal });
    }
  }

  private sleep(delay: number, signal: AbortSignal): Promise<void> {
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
