import type { Measured, Meters } from './prometheus.js';

/** Loads prom-client on first use, which keeps it out of the server's start-up time. */
export class Metrics {
  private loading?: Promise<Meters>;
  private loaded?: Meters;

  constructor(private readonly measured: Measured) {}

  observeRequest(operation: string, status: number, milliseconds: number): void {
    if (this.loaded) {
      this.loaded.observeRequest(operation, status, milliseconds);
    } else {
      void this.meters().then((meters) => meters.observeRequest(operation, status, milliseconds));
    }
  }

  async read(): Promise<{ mediaType: string; text: string }> {
    const { registry } = await this.meters();
    return { mediaType: registry.contentType, text: await registry.metrics() };
  }

  private meters(): Promise<Meters> {
    this.loading ??= import('./prometheus.js').then(({ Meters }) => {
      this.loaded = new Meters(this.measured);
      return this.loaded;
    });
    return this.loading;
  }
}
