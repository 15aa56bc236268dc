import { Counter, Gauge, Histogram, Registry } from 'prom-client';
import type { Simulator } from '../../device/simulator.js';
import { SINKS } from '../../device/sinks/runtime.js';
import type { Sink } from '../../domain/sinks/schema.js';
import type { Sockets } from '../../realtime/sockets.js';

export interface Measured {
  simulator: Simulator;
  sockets: Sockets;
  log: { droppedLines: number };
}

/** Labels name operations and sinks, never devices, so the number of series stays small. */
export class PrometheusMetrics {
  readonly registry = new Registry();
  private readonly requests = new Histogram({
    name: 'handset_http_request_duration_seconds',
    help: 'Time to answer a request.',
    labelNames: ['operation', 'status'],
    buckets: [0.001, 0.005, 0.025, 0.1, 0.5, 2.5, 10],
    registers: [this.registry],
  });

  constructor({ simulator, sockets, log }: Measured) {
    const { runner, counts } = simulator.engine;
    this.gauge('handset_devices', 'Devices hosted.', () => simulator.countDevices());
    this.gauge('handset_sockets', 'Open WebSockets and event streams.', () => sockets.count);
    this.counter(
      'handset_commands_total',
      'Commands and slices run.',
      () => runner.counts.commands,
    );
    this.counter('handset_commits_total', 'Transactions committed.', () => runner.counts.commits);
    this.counter(
      'handset_failed_commits_total',
      'Transactions that could not commit.',
      () => runner.counts.failedCommits,
    );
    this.counter('handset_events_total', 'Events logged.', () => counts.events);
    this.counter('handset_timers_fired_total', 'Virtual timers fired.', () => counts.timers);
    this.counter(
      'handset_log_lines_dropped_total',
      'Log lines that could not be written.',
      () => log.droppedLines,
    );

    this.measureSinks(simulator);

    // prom-client's default metrics sample the event loop, which would keep an idle server busy.
    this.gauge('process_resident_memory_bytes', 'Resident memory.', process.memoryUsage.rss);
    this.counter('process_cpu_seconds_total', 'User and system CPU time.', () => {
      const { user, system } = process.cpuUsage();
      return (user + system) / 1e6;
    });
  }

  observeRequest(operation: string, status: number, milliseconds: number): void {
    this.requests.observe({ operation, status }, milliseconds / 1000);
  }

  private measureSinks({ engine }: Simulator): void {
    const measures: [typeof Counter | typeof Gauge, string, string, (sink: Sink) => number][] = [
      [Counter, 'delivered_total', 'Events acknowledged.', (sink) => sink.delivered],
      [Counter, 'dropped_total', 'Events that will never be delivered.', (sink) => sink.dropped],
      [Gauge, 'pending', 'Events that wait, or are on their way.', (sink) => sink.pending],
      [
        Gauge,
        'failing',
        '1 while a delivery awaits its retry.',
        (sink) => Number(sink.state === 'failing'),
      ],
      [
        Gauge,
        'last_error_timestamp_seconds',
        'When a delivery last failed, or 0.',
        ({ lastErrorAt }) => (lastErrorAt === null ? 0 : Date.parse(lastErrorAt) / 1000),
      ],
    ];

    for (const [Kind, name, help, read] of measures) {
      const metric = new Kind({
        name: `handset_sink_${name}`,
        help,
        labelNames: ['sink'],
        registers: [this.registry],
        async collect() {
          const { items } = await engine.runtimeOf(SINKS).list({});
          metric.reset();
          for (const sink of items) {
            metric.labels(sink.id).inc(read(sink));
          }
        },
      });
    }
  }

  private gauge(name: string, help: string, read: () => number): void {
    const gauge = new Gauge({
      name,
      help,
      registers: [],
      collect: () => gauge.set(read()),
    }) as Gauge;
    this.registry.registerMetric(gauge);
  }

  private counter(name: string, help: string, read: () => number): void {
    const collect = () => {
      counter.reset();
      counter.inc(read());
    };
    const counter = new Counter({ name, help, registers: [], collect });
    this.registry.registerMetric(counter);
  }
}
