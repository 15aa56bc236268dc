import { ConnectionError, HandsetError } from './errors.js';
import { matches } from './match.js';
import { refusalOf, type Socket, socketOpener } from './socket.js';
import type { Transport } from './transport.js';
import type { Channel, EventMatch, EventOf, EventType, HandsetEvent, Schemas } from './types.js';
import { Condition, type WaitOptions, withDeadline } from './waiting.js';

export type StreamState = 'connecting' | 'open' | 'reconnecting' | 'closed';

export interface SubscribeOptions<C extends Channel = Channel, T extends EventType = EventType>
  extends Omit<Schemas['EventQuery'], 'channels' | 'types'> {
  channels?: readonly C[];
  types?: readonly T[];
  onState?(state: StreamState): void;
  /**
   * With this, a stream whose events were pruned goes on from the present and does not throw. It is
   * called once the new subscription stands, so state that is read in it leaves no hole.
   */
  onGap?(error: HandsetError): void;
  /** Closes the stream. */
  signal?: AbortSignal;
}

type Message =
  HandsetEvent | { type: 'subscribed'; seq: number } | ({ type: 'problem' } & Schemas['Problem']);

/** With this many events unread the socket is closed, until half of them have been read. */
const MOST_UNREAD = 10_000;
const RETRY_DELAYS = [50, 100, 250, 500, 1000, 2000];

/** One subscription, which outlives its sockets: each event comes once, in order. */
export class EventStream<C extends Channel = Channel, T extends EventType = EventType>
  implements AsyncIterableIterator<EventOf<C, T>>
{
  private currentState: StreamState = 'connecting';
  private cursor: number | undefined;
  private readonly unread: HandsetEvent[] = [];
  private readonly condition = new Condition();
  private readonly ending = new AbortController();
  private socket?: Socket;
  private failure?: unknown;
  private gap?: HandsetError;
  private retries = 0;
  private isPaused = false;

  private constructor(
    private readonly transport: Transport,
    private readonly devicePath: string,
    private readonly options: SubscribeOptions<C, T>,
  ) {
    this.cursor = options.after;
  }

  /** Resolves once the server has confirmed the subscription. A first failure is not retried. */
  static async open<C extends Channel, T extends EventType>(
    transport: Transport,
    devicePath: string,
    options: SubscribeOptions<C, T>,
  ): Promise<EventStream<C, T>> {
    const stream = new EventStream(transport, devicePath, options);
    const signal = AbortSignal.any([transport.closed, ...(options.signal ? [options.signal] : [])]);
    signal.throwIfAborted();
    const close = () => stream.close();
    signal.addEventListener('abort', close);

    options.onState?.('connecting');
    stream
      .keepConnected()
      .catch((error) => stream.end(error))
      .finally(() => signal.removeEventListener('abort', close));
    while (stream.state === 'connecting') {
      await stream.condition.changed();
    }
    signal.throwIfAborted();
    if (stream.failure && stream.unread.length === 0) {
      throw stream.failure;
    }
    return stream;
  }

  get state(): StreamState {
    return this.currentState;
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  async next(): Promise<IteratorResult<EventOf<C, T>, undefined>> {
    const event = await this.take();
    return event ? { value: event as EventOf<C, T> } : { done: true, value: undefined };
  }

  /** Leaving a `for await` loop closes the stream. */
  async return(): Promise<IteratorResult<EventOf<C, T>, undefined>> {
    this.close();
    return { done: true, value: undefined };
  }

  /** Takes the first unread event that matches. The others stay unread. */
  waitFor<MatchC extends C = C, MatchT extends T = T>(
    match: EventMatch<MatchC, MatchT>,
    options: WaitOptions = {},
  ): Promise<EventOf<MatchC, MatchT>> {
    return withDeadline(match, options, this.transport.closed, async (signal) => {
      const event = await this.take(match, signal);
      if (!event) {
        throw new ConnectionError(`The stream was closed before ${JSON.stringify(match)} came.`);
      }
      return event as EventOf<MatchC, MatchT>;
    });
  }

  /** Drops what is unread, and ends the iteration. */
  close(): void {
    this.unread.length = 0;
    this.end();
  }

  private async take(match?: object, signal?: AbortSignal): Promise<HandsetEvent | undefined> {
    let searchedThrough = 0;
    for (;;) {
      const index = this.unread.findIndex(
        (event) => event.seq > searchedThrough && matches(match, event),
      );
      if (index >= 0) {
        return this.remove(index, 1)[0];
      }
      if (this.isPaused) {
        // Nothing in the full buffer matches, so the search can go on only by giving up its oldest.
        this.remove(0, this.unread.length - MOST_UNREAD / 2);
      }
      if (this.failure) {
        throw this.failure;
      }
      signal?.throwIfAborted();
      if (this.state === 'closed') {
        return undefined;
      }
      searchedThrough = this.unread.at(-1)?.seq ?? searchedThrough;
      await this.condition.changed(signal);
    }
  }

  private remove(start: number, count: number): HandsetEvent[] {
    const removed = this.unread.splice(start, count);
    if (this.isPaused && this.unread.length <= MOST_UNREAD / 2) {
      this.isPaused = false;
      this.condition.notify();
    }
    return removed;
  }

  private async keepConnected(): Promise<void> {
    const openSocket = await socketOpener(this.transport.options.token);
    const { signal } = this.ending;

    while (!signal.aborted) {
      const reason = await this.listen(openSocket(this.socketUrl()));
      if (reason !== 'full' && !signal.aborted) {
        await this.recover(reason);
      }
      while (this.isPaused && !signal.aborted) {
        await this.condition.changed();
      }
    }
  }

  /** Resolves when the socket has closed, with the server's reason if it gave one. */
  private listen(socket: Socket): Promise<HandsetError | 'full' | undefined> {
    this.socket = socket;
    let refusal: HandsetError | undefined;

    return new Promise((resolve, reject) => {
      socket.onmessage = ({ data }) => {
        try {
          const message: Message = JSON.parse(data);
          if (message.type === 'problem') {
            const { type: _type, ...problem } = message;
            refusal = new HandsetError(problem);
          } else if (this.state !== 'closed') {
            this.receive(message);
          }
        } catch (error) {
          reject(error);
        }
        if (this.unread.length >= MOST_UNREAD) {
          this.isPaused = true;
          socket.onmessage = null;
          socket.close();
          resolve('full');
        }
      };
      socket.onclose = (closing) => resolve(refusal ?? refusalOf(closing));
      // Some implementations report a failed handshake with no close after it.
      socket.onerror = () => resolve(refusal);
    });
  }

  private receive(message: Exclude<Message, { type: 'problem' }>): void {
    this.cursor = message.seq;
    if (message.type !== 'subscribed') {
      this.unread.push(message);
      this.condition.notify();
      return;
    }

    const { gap } = this;
    this.gap = undefined;
    this.retries = 0;
    this.setState('open');
    if (gap) {
      this.options.onGap?.(gap);
    }
  }

  /** Returns when it is time for another socket, and throws if none would help. */
  private async recover(refusal: HandsetError | undefined): Promise<void> {
    // A cursor in the future means that the device was made anew, which is a gap too.
    const isGap = refusal?.status === 410 || refusal?.errors[0]?.pointer === '/after';
    if (isGap && this.options.onGap && this.cursor !== undefined) {
      this.gap = refusal;
      this.cursor = undefined;
      return;
    }

    const isFirst = this.state === 'connecting';
    if (!isFirst) {
      this.setState('reconnecting');
    }
    const error = refusal ?? (await this.diagnose());
    if (isFirst || (error instanceof HandsetError && error.status < 500)) {
      throw error;
    }

    const delay = RETRY_DELAYS[this.retries++] ?? RETRY_DELAYS.at(-1);
    const timer = setTimeout(() => this.condition.notify(), delay);
    if (this.state !== 'closed') {
      await this.condition.changed();
    }
    clearTimeout(timer);
  }

  /** A browser is not told why an upgrade was refused, so the device is asked over REST. */
  private async diagnose(): Promise<unknown> {
    try {
      await this.transport.request('get', this.devicePath, { signal: this.ending.signal });
      return new ConnectionError(`Cannot open a WebSocket to ${this.transport.url}.`);
    } catch (error) {
      return error;
    }
  }

  private socketUrl(): string {
    const { onState: _onState, onGap: _onGap, signal: _signal, ...filters } = this.options;
    const query = Object.entries({ ...filters, after: this.cursor })
      .filter(([, value]) => value !== undefined)
      .map(([name, value]): [string, string] => [name, String(value)]);
    const base = this.transport.url.replace(/^http/i, 'ws');
    return `${base}${this.devicePath}/events?${new URLSearchParams(query)}`;
  }

  private end(failure?: unknown): void {
    if (this.state !== 'closed') {
      this.failure = failure;
      this.ending.abort();
      this.socket?.close();
      this.setState('closed');
    }
  }

  private setState(state: StreamState): void {
    if (state !== this.currentState && this.currentState !== 'closed') {
      this.currentState = state;
      this.condition.notify();
      this.options.onState?.(state);
    }
  }
}
