import { Api } from './calls.js';
import { EventStream, type SubscribeOptions } from './events.js';
import { matches } from './match.js';
import { type ClientOptions, type RequestOptions, Transport } from './transport.js';
import type { Channel, DevicePaths, EventMatch, EventOf, EventType, Method } from './types.js';
import { type WaitOptions, withDeadline } from './waiting.js';

/** In seconds. A longer wait is several polls. */
const POLL = 30;
/** Naming a channel would otherwise hide the changes of undated to-dos. */
const EVERYTHING = { includeUndatedTodos: true, limit: 1000 };

/** Takes over a call. `send` makes it as it was given. */
export type Interceptor = (
  call: { method: Method; path: string; options?: RequestOptions },
  send: () => Promise<unknown>,
) => Promise<unknown>;

/** One device. Paths are relative to it. */
export class Phone extends Api<DevicePaths> {
  /** While this is set, every call goes through it. `handset-sim/playwright` sets it. */
  interceptor?: Interceptor;
  private readonly path: string;
  /** For each match that has been waited for, the last event that it was given. */
  private readonly lastFound = new Map<string, number>();

  constructor(
    transport: Transport,
    readonly id: string,
  ) {
    if (/^\.{0,2}$/.test(id)) {
      throw new TypeError(`"${id}" is not the id of a device.`);
    }
    const path = `/v1/devices/${encodeURIComponent(id)}`;
    super(transport, path);
    this.path = path;
  }

  /** What its client was made with. */
  get clientOptions(): Readonly<ClientOptions> {
    return this.transport.options;
  }

  override request(method: Method, path: string, options?: RequestOptions): Promise<unknown> {
    const send = () => super.request(method, path, options);
    return this.interceptor ? this.interceptor({ method, path, options }, send) : send();
  }

  /** The same device, as the app that holds this token. */
  as(token: string): Phone {
    const { options, closed } = this.transport;
    return new Phone(new Transport({ ...options, token }, closed), this.id);
  }

  /** Lets seconds pass, or a duration such as `'5m'`. It resolves once all that fell due is done. */
  advance(seconds: number | string): Promise<{ now: string }> {
    return this.post('clock/advance', { body: { seconds } });
  }

  /** Resolves once the subscription stands, so whatever happens next is heard. */
  subscribe<C extends Channel = Channel, T extends EventType = EventType>(
    options: SubscribeOptions<C, T> = {},
  ): Promise<EventStream<C, T>> {
    return EventStream.open(this.transport, this.path, options);
  }

  /**
   * The first event in the log that matches, whether it has happened already or is yet to.
   * Asking again with the same match gives the next one.
   */
  waitFor<C extends Channel = Channel, T extends EventType = EventType>(
    match: EventMatch<C, T>,
    options: WaitOptions & { after?: number } = {},
  ): Promise<EventOf<C, T>> {
    const key = JSON.stringify(match);
    const floor = () => options.after ?? this.lastFound.get(key);

    return withDeadline(match, options, this.transport.closed, async (deadline) => {
      const filters = { channels: match.channel, types: match.type, ...EVERYTHING };
      let position: { after?: number; cursor?: string } = { after: floor() };
      // What is in the log already is found however slow the machine is, so it has no deadline.
      let isCaughtUp = false;

      for (;;) {
        const wait: number | undefined = isCaughtUp ? POLL : undefined;
        const signal: AbortSignal | undefined = isCaughtUp ? deadline : options.signal;
        const query = { ...filters, ...position, wait };
        const { items, next, seq } = await this.get('events', { query, signal });
        const event = items.find((item) => item.seq > (floor() ?? 0) && matches(match, item));
        if (event) {
          this.lastFound.set(key, event.seq);
          return event as EventOf<C, T>;
        }
        position = next === null ? { after: seq } : { cursor: next };
        if (next === null) {
          isCaughtUp = true;
        }
      }
    });
  }
}
