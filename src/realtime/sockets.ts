import type { OutgoingHttpHeaders, ServerResponse } from 'node:http';
import type { Writable } from 'node:stream';
import type { WebSocket } from '@fastify/websocket';
import type { Engine } from '../device/engine/engine.js';
import { checkCursor } from '../device/engine/event-log.js';
import type { DeviceHandle } from '../device/engine/handle.js';
import {
  type AllEventsQuery,
  type EventQuery,
  selectEvents,
  selectKinds,
} from '../device/events/subscriptions.js';
import { HandsetError, problemOf } from '../domain/common/errors.js';
import type { SystemClock } from '../domain/common/system-clock.js';
import { milliseconds } from '../domain/common/time.js';
import { AllEventsReader } from './all-events.js';
import { Outbox } from './outbox.js';
import { EventStreamOutlet, type Outlet, SocketOutlet } from './outlets.js';
import { Subscription } from './subscription.js';

export interface SocketOptions {
  /** Real seconds between pings. */
  heartbeat: number;
  systemClock: SystemClock;
  report(error: unknown): void;
}

/** Begins to send what a reader asked for. It must be called in the turn that made it. */
export type Feed = (outlet: Outlet) => void;

const MAX_SOCKETS = 20_000;
/** Each costs every command some time, and may hold megabytes. */
const MAX_READERS_OF_ALL = 32;

/** Every open WebSocket and stream of server-sent events, and one heartbeat for them all. */
export class Sockets {
  private readonly open = new Set<Outlet>();
  private readonly outbox = new Outbox();
  private readersOfAll = 0;
  private cancelBeat?: () => void;

  constructor(private readonly options: SocketOptions) {}

  get count(): number {
    return this.open.size;
  }

  feedOfDevice(device: DeviceHandle, query: EventQuery): Feed {
    checkPlace(this.count, MAX_SOCKETS, 'sockets');
    const { selection, cursor } = device.read((phone) => {
      const selection = selectEvents(phone, query);
      const cursor = query.after ?? phone.lastSeq;
      checkCursor(phone, selection.channels, cursor);
      return { selection, cursor };
    });

    return (outlet) => {
      const fail = (error: unknown) => this.fail(outlet, error);
      const hooks = { systemClock: this.options.systemClock, fail };
      new Subscription(outlet, device, selection, cursor, hooks).start();
    };
  }

  feedOfAll(engine: Engine, query: AllEventsQuery): Feed {
    checkPlace(this.readersOfAll, MAX_READERS_OF_ALL, 'streams of all events');
    const { matches } = selectKinds(engine.services, query);

    return (outlet) => {
      this.readersOfAll++;
      outlet.onClose(() => this.readersOfAll--);
      new AllEventsReader(outlet, query.label, matches).start(engine);
    };
  }

  /** A bad query is told on the socket, because a browser cannot read a refused upgrade. */
  serveSocket(socket: WebSocket, connection: Writable, makeFeed: () => Feed): void {
    const outlet = new SocketOutlet(socket, connection, this.outbox);
    try {
      makeFeed()(outlet);
    } catch (error) {
      this.fail(outlet, error);
    }
    this.track(outlet);
  }

  serveEventStream(response: ServerResponse, headers: OutgoingHttpHeaders, feed: Feed): void {
    if (!response.closed) {
      const outlet = new EventStreamOutlet(response, headers);
      feed(outlet);
      this.track(outlet);
    }
  }

  /** For sockets that have not answered a shutdown's close frame. */
  terminateAll(): void {
    for (const outlet of this.open) {
      outlet.terminate();
    }
  }

  private track(outlet: Outlet): void {
    this.open.add(outlet);
    this.scheduleBeat();
    outlet.onClose(() => {
      this.open.delete(outlet);
      if (this.open.size === 0) {
        this.cancelBeat?.();
        this.cancelBeat = undefined;
      }
    });
  }

  private scheduleBeat(): void {
    const { systemClock, heartbeat } = this.options;
    this.cancelBeat ??= systemClock.after(milliseconds(heartbeat), () => this.beat());
  }

  private beat(): void {
    for (const outlet of this.open) {
      if (outlet.isAlive) {
        outlet.isAlive = false;
        outlet.ping();
      } else {
        outlet.terminate();
      }
    }
    this.cancelBeat = undefined;
    this.scheduleBeat();
  }

  private fail(outlet: Outlet, error: unknown): void {
    if (!(error instanceof HandsetError)) {
      this.options.report(error);
    }
    outlet.fail(problemOf(error));
  }
}

function checkPlace(count: number, limit: number, things: string): void {
  if (count >= limit) {
    throw new HandsetError('KErrServerBusy', `At most ${limit} ${things} can be open.`);
  }
}
