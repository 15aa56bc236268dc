import { X509Certificate } from 'node:crypto';
import { setMaxListeners } from 'node:events';
import { isIP } from 'node:net';
import type { CursorRow, SinkRow } from '../../db/sinks.js';
import { fieldError } from '../../domain/common/errors.js';
import { formatTime } from '../../domain/common/time.js';
import { Composer } from '../../domain/sinks/composer.js';
import { HIDDEN, type Receiver, readReceiver } from '../../domain/sinks/receiver.js';
import { DEFAULT_CONCURRENCY, type NewSink, type Sink } from '../../domain/sinks/schema.js';
import { webhookHeaders } from '../../domain/sinks/webhooks.js';
import { Dialler } from '../../net/dialler.js';
import { refusalOf } from '../../net/outbound-policy.js';
import type { Transport } from '../../net/sinks/transport.js';
import type { Engine } from '../engine/engine.js';
import { runInSlices } from '../engine/slices.js';
import { selectKinds } from '../events/subscriptions.js';
import { Backlog } from './backlog.js';
import { Cursor } from './cursor.js';
import { Intake } from './intake.js';
import { Ledger } from './ledger.js';
import { Sender } from './sender.js';

/** All that follows from a sink's settings. Making it refuses those that cannot work. */
function planOf({ services }: Engine, settings: NewSink) {
  const receiver = readReceiver(settings.url);
  const query = { channels: settings.channels?.toString(), types: settings.types?.toString() };
  const { matches } = selectKinds(services, query);
  const events = services.flatMap((service) => service.events).filter(matches);
  if (events.length === 0) {
    throw fieldError('KErrArgument', 'types', 'None of these types is on these channels.');
  }
  return {
    receiver,
    kinds: { matches, channels: [...new Set(events.map(({ channel }) => channel))] },
    composer: new Composer(settings, receiver, events),
    headersOf: webhookHeaders(settings, receiver),
  };
}

export function checkSink(engine: Engine, settings: NewSink): void {
  checkPolicy(engine, planOf(engine, settings).receiver);
  try {
    if (settings.ca !== undefined) {
      new X509Certificate(settings.ca);
    }
  } catch {
    throw fieldError('KErrArgument', 'ca', '"ca" must be the text of certificates in PEM.');
  }
}

/** A name is judged each time that it is dialled, by the address that it has then. */
function checkPolicy(engine: Engine, { address, port }: Receiver): void {
  const ip = address === 'localhost' ? '127.0.0.1' : address.replace(/^\[|\]$/g, '');
  const refusal = isIP(ip) ? refusalOf(engine.options.settings.policy, ip, port) : undefined;
  if (refusal) {
    throw fieldError('KErrAccessDenied', 'url', refusal);
  }
}

/** One sink at work. Events pass from its intake, through its backlog, to its sender. */
export class RunningSink {
  readonly ledger: Ledger;
  readonly intake: Intake;
  readonly stopListening: () => void;
  private readonly plan: ReturnType<typeof planOf>;
  private readonly backlog: Backlog;
  private readonly sender: Sender;
  private readonly closing = new AbortController();
  private counting?: Promise<void>;

  constructor(
    private readonly engine: Engine,
    readonly row: SinkRow,
    cursors: CursorRow[] = [],
  ) {
    const { key, settings } = row;
    this.plan = planOf(engine, settings);
    const { kinds, composer } = this.plan;
    const ledger = new Ledger(engine, row);
    const backlog = new Backlog(engine, ledger, kinds);
    const transport = this.transportOnFirstUse();
    const sender = new Sender({ engine, settings, composer, ledger, backlog, transport });
    const retention = engine.options.eventRetention;

    this.ledger = ledger;
    this.backlog = backlog;
    this.sender = sender;
    this.intake = new Intake({ key, settings, retention, ledger, backlog, sender });
    for (const cursor of cursors) {
      ledger.add(new Cursor(cursor));
    }
    this.stopListening = engine.watchers.listen(this.intake);
  }

  /** Takes up what an earlier run of the server left undelivered. */
  resume(): void {
    this.counting = runInSlices(this.countAll()).catch(this.engine.options.report);
  }

  /** Just after a start this waits until all is counted, so that `pending` is never too low. */
  async describe(): Promise<Sink> {
    await this.counting;
    const { settings } = this.row;
    const { id, label, channels, types, template, overPhone, concurrency } = settings;
    const { batch, headers, topic, subject, secret } = settings;
    const { lastError, isFailing } = this.sender.retries;
    return {
      id,
      url: this.plan.receiver.shown,
      ...{ label, channels, types, template, overPhone, concurrency, batch, topic, subject },
      headers: headers && Object.fromEntries(Object.keys(headers).map((name) => [name, HIDDEN])),
      signed: secret !== undefined,
      state: isFailing ? 'failing' : 'ok',
      ...this.ledger.counts,
      lastError: lastError?.text ?? null,
      lastErrorAt: lastError ? formatTime(lastError.at) : null,
    };
  }

  /** It goes on listening, so that the events of a shutdown are delivered after the next start. */
  async stop(): Promise<void> {
    await this.sender.stop();
    this.closing.abort();
    await this.ledger.close();
  }

  private *countAll(): Generator<void> {
    for (const cursor of [...this.ledger.cursors.values()]) {
      const steps = this.backlog.countFromLog(cursor);
      while (!this.closing.signal.aborted && !steps.next().done) {
        yield;
      }
      if (cursor.remains) {
        this.ledger.noteMove(cursor);
      }
      this.sender.wake(cursor);
      yield;
    }
  }

  /** The clients are large, and most servers never need them. */
  private transportOnFirstUse(): Transport {
    let opening: Promise<Transport> | undefined;
    return {
      send: async (message) => {
        opening ??= this.openTransport();
        const transport = await opening;
        this.closing.signal.throwIfAborted();
        return transport.send(message);
      },
    };
  }

  private async openTransport(): Promise<Transport> {
    const { settings, systemClock } = this.engine.options;
    const { ca: authorities, concurrency = DEFAULT_CONCURRENCY } = this.row.settings;
    const { receiver, headersOf } = this.plan;
    const { signal } = this.closing;
    // Each connection that is being made listens to it.
    setMaxListeners(0, signal);
    const dialler = new Dialler(settings.policy, authorities);
    const line = { receiver, dialler, authorities, signal };

    if (receiver.protocol === 'mqtt') {
      return (await import('../../net/sinks/mqtt.js')).openMqtt(line);
    }
    if (receiver.protocol === 'nats') {
      return (await import('../../net/sinks/nats.js')).openNats(line);
    }
    const { openHttp } = await import('../../net/sinks/http.js');
    return openHttp(line, concurrency, (message) => headersOf(message, systemClock.now()));
  }
}
