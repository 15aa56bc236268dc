// The phone's GPS receiver, for the clients of an NMEA port. It sets no timers on the phone: it
// follows the clock from outside, and only while someone listens.
import type { Socket } from 'node:net';
import { TESTER } from '../../domain/apps.js';
import { systemTimeOf } from '../../domain/clock.js';
import { MEGABYTE } from '../../domain/common/sizes.js';
import { SECOND } from '../../domain/common/time.js';
import type { LoggedEvent } from '../../domain/events.js';
import { gpsTimeOf } from '../../domain/sky/gps-time.js';
import { receive } from '../../domain/sky/reception.js';
import {
  DEFAULT_WORLD,
  hasGpsFix,
  type Position,
  type World,
  worldEvents,
} from '../../domain/world/schema.js';
import { CHANNELS, writeSecond } from '../../formats/nmea/sentences.js';
import { advanceTarget } from '../clock/service.js';
import type { DeviceHandle } from '../engine/handle.js';
import type { Phone } from '../engine/phone.js';
import { inOwnTurn, startSlice } from '../engine/slices.js';
import { skyAt } from '../sky/sky.js';
import { getWorld } from '../world/service.js';
import { courseOf } from '../world/track.js';

/** An advance gives its last seconds, this many. */
const MOST_SECONDS = 3600;
/** Room for all of those. A client with more than this unread misses seconds. */
const MOST_UNREAD = 4 * MEGABYTE;
/** Real milliseconds. A fast clock gives several seconds at a time. */
const SHORTEST_WAIT = 20;
/** After these the clock may show any time, and the seconds in between never passed. */
const JUMPS = ['clockChanged', 'reset', 'restored'];

/** How far the receiver has followed the phone. */
interface Progress {
  second: number;
  seq: number;
  gps: World['gps'];
}

/** What is needed of the phone for one second. Its satellites are worked out when it is sent. */
interface Reading {
  time: number;
  position: Position;
  gps: World['gps'];
}

export class Receiver {
  skippedSeconds = 0;
  /** Each with the number of the first reading that is for it. */
  private readonly clients = new Map<Socket, number>();
  private unsent: (Reading & { number: number })[] = [];
  private unseen: LoggedEvent[] = [];
  private progress: Progress = { second: 0, seq: 0, gps: DEFAULT_WORLD.gps };
  private readings = 0;
  private isSending = false;
  private stopWatching?: () => void;
  private cancelWait?: () => void;

  constructor(private readonly device: DeviceHandle) {}

  serve(client: Socket): void {
    if (this.clients.size === 0) {
      this.start();
    }
    this.device.read((phone) => {
      this.follow(phone);
      const reading = readerOf(phone)(this.progress.second, gpsOf(getWorld(phone)));
      client.write(this.sentencesOf(reading));
    });
    this.clients.set(client, this.readings);

    // Programs probe a receiver with commands of many makers, and a plain one takes no notice.
    client.resume().once('close', () => {
      this.clients.delete(client);
      if (this.clients.size === 0) {
        this.stop();
      }
    });
  }

  private start(): void {
    this.progress = this.device.read(progressOf);
    this.stopWatching = this.device.watch({
      caller: TESTER,
      changed: (events) => {
        this.unseen = this.unseen.concat(events);
        this.look();
      },
      ended: () => this.stop(),
    });
  }

  private stop(): void {
    this.stopWatching?.();
    this.cancelWait?.();
    this.unsent = [];
    this.unseen = [];
  }

  private look(): void {
    try {
      this.device.read((phone) => this.follow(phone));
    } catch {
      // The device was deleted, and its ports close with it.
    }
  }

  /** Takes a reading for each second that has passed, now, while the track is still the same. */
  private follow(phone: Phone): void {
    const events = this.unseen;
    // Later commands of the same commit have yet to tell of their events.
    if (Math.max(this.progress.seq, events.at(-1)?.seq ?? 0) < phone.lastSeq) {
      return;
    }
    const [before, now] = [this.progress, progressOf(phone)];
    const hasJumped = events.some(({ type }) => JUMPS.includes(type));
    const end = Math.max(now.second, secondOf(advanceTarget(this.device) ?? -Infinity));
    const changes = events.filter(({ type }) => type === worldEvents.changed.type);
    const read = readerOf(phone);

    let { gps } = hasJumped ? now : before;
    let second = Math.max(before.second + 1, end - MOST_SECONDS + 1);
    if (hasJumped && now.second !== before.second) {
      [second, changes.length] = [now.second, 0];
    }
    for (let next = 0; second <= now.second; second++) {
      for (; (changes[next]?.time ?? Infinity) <= second * SECOND; next++) {
        gps = gpsOf(JSON.parse(changes[next]?.data ?? ''));
      }
      this.unsent.push({ ...read(second, gps), number: this.readings++ });
    }

    this.progress = now;
    this.unseen = [];
    this.awaitNextSecond(phone);
    this.send().catch(this.device.engine.options.report);
  }

  private awaitNextSecond({ row, systemNow }: Phone): void {
    const due = systemTimeOf(row.clock, (this.progress.second + 1) * SECOND);
    this.cancelWait?.();
    if (due !== null) {
      const wait = Math.max(SHORTEST_WAIT, due - systemNow);
      this.cancelWait = this.device.engine.options.systemClock.after(wait, () => this.look());
    }
  }

  private async send(): Promise<void> {
    // Advances can follow each other faster than their seconds can be written.
    this.skippedSeconds += this.unsent.splice(0, this.unsent.length - 10 * MOST_SECONDS).length;
    if (this.isSending) {
      return;
    }
    this.isSending = true;
    try {
      this.sendSlice();
      while (this.unsent.length > 0) {
        await inOwnTurn(() => this.sendSlice());
      }
    } finally {
      this.isSending = false;
    }
  }

  private sendSlice(): void {
    const isTimeUp = startSlice();
    let count = 0;
    for (const reading of this.unsent) {
      const bytes = Buffer.from(this.sentencesOf(reading), 'latin1');
      for (const [client, first] of this.clients) {
        if (client.writableLength > MOST_UNREAD) {
          this.skippedSeconds++;
        } else if (reading.number >= first) {
          client.write(bytes);
        }
      }
      count++;
      if (isTimeUp()) {
        break;
      }
    }
    this.unsent.splice(0, count);
  }

  private sentencesOf({ time, position, gps }: Reading): string {
    const sky = skyAt(this.device.engine.db, gpsTimeOf(time));
    const reception = receive(sky, gps, position, { systems: ['gps'], channels: CHANNELS });
    return writeSecond({ time, position: reception.dilution && position, reception });
  }
}

function secondOf(time: number): number {
  return Math.floor(time / SECOND);
}

function progressOf(phone: Phone): Progress {
  return { second: secondOf(phone.now), seq: phone.lastSeq, gps: gpsOf(getWorld(phone)) };
}

/** A phone that is off sees no satellites. */
function gpsOf(world: World): World['gps'] {
  return { ...world.gps, seesSatellites: hasGpsFix(world) };
}

function readerOf(phone: Phone): (second: number, gps: World['gps']) => Reading {
  const course = courseOf(phone);
  const { position } = getWorld(phone);
  return (second, gps) => {
    const time = second * SECOND;
    return { time, position: course?.placeAt(time) ?? position, gps };
  };
}
