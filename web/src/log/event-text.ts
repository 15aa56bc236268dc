import type { HandsetEvent } from '../api.js';
import { isRecord } from '../lib/json.js';

function fieldsOf(record: object): string {
  return Object.entries(record)
    .map(([name, value]) => `${name}: ${wordsOf(value)}`)
    .join(', ');
}

function wordsOf(value: unknown): string {
  if (Array.isArray(value)) {
    return `[${value.map(wordsOf).join(', ')}]`;
  }
  return isRecord(value) ? `{${fieldsOf(value)}}` : String(value);
}

/** The filter reads every event at each keystroke and each batch, so texts are made once. */
const texts = new WeakMap<HandsetEvent, { summary: string; searched: string }>();

function textsOf(event: HandsetEvent) {
  let known = texts.get(event);
  if (!known) {
    const summary = fieldsOf(event.data);
    known = { summary, searched: `${event.channel} ${event.type} ${summary}`.toLowerCase() };
    texts.set(event, known);
  }
  return known;
}

/** An event's data on one line. */
export function summaryOf(event: HandsetEvent): string {
  return textsOf(event).summary;
}

/** The events of a channel, or of all, that have every word of the search. */
export function filterEvents(events: HandsetEvent[], channel: string, search: string) {
  const words = search.toLowerCase().split(/\s+/).filter(Boolean);
  return events.filter(
    (event) =>
      (channel === 'all' || event.channel === channel) &&
      words.every((word) => textsOf(event).searched.includes(word)),
  );
}
