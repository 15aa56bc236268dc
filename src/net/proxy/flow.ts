// One direction of one stream, as it passes over a link.
import { once } from 'node:events';
import type { Socket } from 'node:net';
import type { Readable } from 'node:stream';
import { setImmediate } from 'node:timers/promises';
import { SECOND } from '../../domain/common/time.js';
import { Luck, SEGMENT, streamRate } from '../../domain/connectivity/impairments.js';
import { type Direction, type Link, Rota } from './link.js';

/** Streams take turns on a link in pieces that last this many milliseconds. */
const PIECE = 20;
/** It takes three later packets to show that one was lost. */
const SHORTEST_RUN = 4 * SEGMENT;

/** A planned cut. */
export interface Tripwire {
  afterBytes: number;
  /** Rejects to cut the stream. It may find that the plan is off, and then the stream goes on. */
  trip(): Promise<void>;
}

export class Flow {
  private readonly luck: Luck;
  /** Loss slows each stream by itself, however much room the link has. */
  private readonly ownRota = new Rota();
  private wasIdle = true;
  private bytes = 0;
  private nextPacketAt = 0;

  constructor(
    private readonly link: Link,
    private readonly direction: Direction,
    private readonly signal: AbortSignal,
    name: string,
    private tripwire?: Tripwire,
  ) {
    this.luck = new Luck(`${name}/${direction}`);
  }

  /** The round trip that opening a socket takes. */
  async handshake(): Promise<void> {
    const { link, luck, signal } = this;
    const stall = link.isHeld ? 0 : luck.stall(link.speed, 'opening');
    await link.sleep(luck.roundTrip(link.speed) + stall, signal);
    await link.whileHeld(signal);
  }

  /** Passes on what `source` gives, no sooner than the link could. Nothing is read ahead of that. */
  async *carry(source: Readable): AsyncGenerator<Buffer> {
    // The other direction of a socket lives on when this one ends.
    for await (const chunk of source.iterator({ destroyOnReturn: false })) {
      yield* this.piecesOf(chunk);
      this.wasIdle = source.readableLength === 0;
    }
    await this.link.whileHeld(this.signal);
  }

  /** The same between two sockets, until `source` has ended. On a clear link it is a plain pipe. */
  relay(source: Socket, target: Socket): Promise<void> {
    const { link, direction, signal } = this;
    return new Promise((resolve, reject) => {
      let sending = Promise.resolve();
      const pauseFor = (work: Promise<unknown>) => {
        source.pause();
        sending = work.then(() => void source.resume());
        sending.catch(reject);
      };
      const end = async () => {
        await sending;
        await link.whileHeld(signal);
        target.end(resolve);
      };

      source.on('data', (chunk: Buffer) => {
        if (this.tripwire || !link.isClear(direction)) {
          pauseFor(this.send(chunk, source, target));
          return;
        }
        link.count(direction, chunk.length);
        if (!target.write(chunk)) {
          // This comes up for nearly every chunk, so it does without promises and abort listeners.
          source.pause();
          target.once('drain', () => source.resume());
        }
      });
      source.once('error', reject).once('end', () => end().catch(reject));
      if (source.readableEnded) {
        end().catch(reject);
      } else if (source.destroyed) {
        reject(source.errored);
      }
      source.resume();
    });
  }

  private async send(chunk: Buffer, source: Socket, target: Socket): Promise<void> {
    for await (const piece of this.piecesOf(chunk)) {
      if (!target.write(piece)) {
        await once(target, 'drain', { signal: this.signal });
      }
    }
    this.wasIdle = source.readableLength === 0;
  }

  private async *piecesOf(chunk: Buffer): AsyncGenerator<Buffer> {
    const { link, direction, signal } = this;
    // Data that was already waiting has been on its way meanwhile, so only new data is delayed.
    if (this.wasIdle) {
      this.nextPacketAt = this.bytes;
      await link.sleep(this.luck.roundTrip(link.speed) / 2, signal);
    }

    const packet = this.wasIdle && chunk.length < SHORTEST_RUN ? 'alone' : 'inRun';
    for (let rest = chunk; rest.length > 0; ) {
      await link.whileHeld(signal);
      const piece = rest.subarray(0, this.largestPiece());
      rest = rest.subarray(piece.length);
      await link.sleep(this.delayOf(piece.length, packet), signal);
      await link.whileHeld(signal);

      link.count(direction, piece.length);
      this.bytes += piece.length;
      yield piece;
      await this.tripIfDue();
    }
  }

  private largestPiece(): number {
    const rate = streamRate(this.link.speed, this.direction);
    const byTime = rate === 0 ? Infinity : Math.ceil((rate / 8 / SECOND) * PIECE);
    return Math.min(byTime, (this.tripwire?.afterBytes ?? Infinity) - this.bytes);
  }

  private delayOf(bytes: number, packet: 'alone' | 'inRun'): number {
    const { link, direction } = this;
    const { speed } = link;
    const now = link.systemClock.now();
    const timeAt = (rate: number) => (bytes * 8 * SECOND) / rate;
    const rate = speed[direction];
    const end = rate > 0 ? link.rotas[direction].book(now, timeAt(rate)) : now;
    if (speed.loss === 0) {
      this.nextPacketAt = this.bytes + bytes;
      return end - now;
    }

    let duration = timeAt(streamRate(speed, direction));
    for (; this.nextPacketAt < this.bytes + bytes; this.nextPacketAt += SEGMENT) {
      duration += this.luck.stall(speed, packet);
    }
    return Math.max(end, this.ownRota.book(now, duration)) - now;
  }

  private async tripIfDue(): Promise<void> {
    const { tripwire } = this;
    if (tripwire && this.bytes >= tripwire.afterBytes) {
      this.tripwire = undefined;
      // The bytes before the cut must leave first.
      await setImmediate();
      await tripwire.trip();
    }
  }
}
