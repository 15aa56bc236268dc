import { printable } from '../client/lines.js';
import type { Reading } from './fleet-part.js';

/** The readings of all parts of a fleet, as one. */
export function statusOf(readings: Reading[]) {
  const fleets = readings.flatMap(({ fleet }) => fleet ?? []);
  const sinks = readings.flatMap(({ sink }) => sink ?? []);
  const sum = (counts: number[]) => counts.reduce((total, count) => total + count, 0);
  return {
    at: performance.now() / 1000,
    isCopying: fleets.some(({ state }) => state === 'running'),
    cutShort: fleets.find(({ result = 'KErrNone' }) => result !== 'KErrNone'),
    created: sum(fleets.map(({ created }) => created)),
    events: sum(fleets.map(({ events }) => events)),
    lag: Math.max(0, ...fleets.map(({ lag }) => lag)),
    hasSink: sinks.length > 0,
    delivered: sum(sinks.map(({ delivered }) => delivered)),
    pending: sum(sinks.map(({ pending }) => pending)),
    dropped: sum(sinks.map(({ dropped }) => dropped)),
    error: sinks.find(({ state }) => state === 'failing')?.lastError,
  };
}
export type Status = ReturnType<typeof statusOf>;

/** A server that has restarted counts from 0 again. */
export function rateBetween(before: Status, after: Status): string {
  const rate = Math.max(0, after.events - before.events) / Math.max(0.001, after.at - before.at);
  return `${rate.toFixed(rate < 10 ? 1 : 0)} events/s`;
}

export function sinkCounts({ delivered, pending, dropped, error }: Status): string {
  const counts = `${delivered} delivered, ${pending} pending, ${dropped} dropped`;
  return error ? `${counts}; sink error: ${printable(error)}` : counts;
}
