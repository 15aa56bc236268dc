import type { Writable } from 'node:stream';

const WRITES_PER_TURN = 100;

/**
 * A write costs far more than the events in it, so what a connection is sent in one turn leaves as
 * one. A crowd is written to over several turns, between which requests are answered. Their events
 * join the writes that are still waiting.
 */
export class Outbox {
  private readonly held = new Set<Writable>();

  /** Call before writing. */
  hold(connection: Writable): void {
    if (this.held.has(connection)) {
      return;
    }
    if (this.held.size === 0) {
      process.nextTick(() => this.flush());
    }
    connection.cork();
    this.held.add(connection);
  }

  private flush(): void {
    let writes = 0;
    for (const connection of this.held) {
      if (writes++ === WRITES_PER_TURN) {
        setImmediate(() => this.flush());
        return;
      }
      this.held.delete(connection);
      connection.uncork();
    }
  }
}
