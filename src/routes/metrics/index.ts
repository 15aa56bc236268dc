import type { Measured, PrometheusMetrics } from './prometheus.js';

/** Loads prom-client on first use, which keeps it out of the server's start-up time. */
export class Metrics {
  private loading?: Promise<PrometheusMetrics>;
  private loaded?: PrometheusMetrics;

  constructor(private readonly measured: Measured) {}

  observeRequest(operation: string, status: number, milliseconds: number): void {
    if (this.loaded) {
      this.loaded.observeRequest(operation, status, milliseconds);
    } else {
      void this.load().then((load) => load.observeRequest(operation, status, milliseconds));
    }
  }

  async read(): Promise<{ mediaType: string; text: string }> {
    const { registry } = await this.load();
    return { mediaType: registry.contentType, text: await registry.metrics() };
  }

  private load(): Promise<PrometheusMetrics> {
    this.loading ??= import('./prometheus.js').then(({ PrometheusMetrics }) => {
      this.loaded = new PrometheusMetrics(this.measured);
      return this.loaded;
    });
    return this.loading;
  }
}
