import type { Phone } from '../engine/phone.js';
import type { Listener, Watchers } from '../engine/watchers.js';

/** Counts each fleet's events, going by the ids of the copies. It listens only while there is a fleet. */
export class Tally implements Listener {
  private readonly counts = new Map<string, number>();
  private stopListening?: () => void;

  constructor(private readonly watchers: Watchers) {}

  of(fleetId: string): number {
    return this.counts.get(fleetId) ?? 0;
  }

  follow(fleetId: string): void {
    this.counts.set(fleetId, 0);
    this.stopListening = this.watchers.listen(this);
  }

  forget(fleetId: string): void {
    this.counts.delete(fleetId);
    if (this.counts.size === 0) {
      this.stopListening?.();
    }
  }

  committed({ row: { id }, events }: Phone): void {
    const fleetId = /^(.+)-\d+$/.exec(id)?.[1] ?? '';
    const count = this.counts.get(fleetId);
    if (count !== undefined) {
      this.counts.set(fleetId, count + events.length);
    }
  }
}
