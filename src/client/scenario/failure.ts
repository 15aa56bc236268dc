import { distance } from 'fastest-levenshtein';
import { eventLine } from '../lines.js';
import { type Difference, differences } from '../match.js';
import type { Schemas } from '../types.js';
import type { Pattern } from './schema.js';

type Event = Schemas['Event'];

const MOST_DIFFERENCES = 10;

/** A step did not get what it expected. */
export class StepFailure extends Error {
  readonly lines: string[];

  constructor(...lines: string[]) {
    super(lines.join('\n'));
    this.lines = lines;
  }
}

export function shorten(text: string, length = 300): string {
  return text.length > length ? `${text.slice(0, length)}…` : text;
}

export function describeDifferences(found: Difference[]): string[] {
  const show = (value: unknown) => shorten(JSON.stringify(value) ?? 'absent');
  return found
    .slice(0, MOST_DIFFERENCES)
    .map(
      ({ path, expected, actual }) =>
        `${path.join('.') || 'It'} is ${show(actual)}, not ${show(expected)}.`,
    );
}

/** Says what came nearest. The first `passed` events were out of the expectation's reach. */
export function unmatched(pattern: Pattern, events: Event[], passed: number): StepFailure {
  const headline = `No event matched ${shorten(JSON.stringify(pattern))}.`;
  // On a tie, the first event in reach wins, and after those the latest one that was passed.
  const candidates = [...events.slice(passed), ...events.slice(0, passed).reverse()];
  let nearest: { event: Event; score: number } | undefined;
  for (const event of candidates) {
    const score = remoteness(pattern, event);
    if (!nearest || score < nearest.score) {
      nearest = { event, score };
    }
  }
  if (!nearest) {
    return new StepFailure(headline, 'The device has had no events.');
  }

  const { event } = nearest;
  const last = events[passed - 1]?.seq ?? 0;
  const order = `Expectations match in order, and an earlier one has already matched #${last}.`;
  return new StepFailure(
    headline,
    `The nearest event: ${shorten(eventLine(event))}`,
    ...describeDifferences(differences(pattern, event)),
    ...(event.seq <= last ? [order] : []),
  );
}

/** The channel counts most, then how unlike the type is, and then the number of other fields. */
function remoteness({ channel, type, ...rest }: Pattern, event: Event): number {
  const channelScore = channel === undefined || channel === event.channel ? 0 : 1;
  const typeScore = type === undefined ? 0 : distance(shorten(String(type), 50), event.type);
  return (channelScore * 100 + typeScore) * 1000 + differences(rest, event).length;
}
