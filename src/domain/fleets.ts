import { hash } from 'node:crypto';
import { type Static, Type } from 'typebox';
import { ClockSettings } from './clock.js';
import { Result } from './common/errors.js';
import { Count, Enum, Int, optional, Strict } from './common/schema.js';
import { MEGABYTE } from './common/sizes.js';
import { DeviceId } from './devices.js';
import { Labels } from './labels.js';

export const MAX_FLEETS = 1000;
const LARGEST_FLEET = 200_000;
const MAX_TEMPLATES = 100;
/** Of one template, apart from its route and zones. A copy is made in one command. */
export const LARGEST_TEMPLATE = { rows: 5000, bytes: 8 * MEGABYTE };
export const DEFAULT_POSITIONS = 1000;

const Stagger = Type.Number({
  minimum: 0,
  maximum: 366 * 86_400,
  description: 'Spreads the copies over this many seconds of the route, and over their intervals.',
});

export const NewFleet = Strict(
  {
    from: Type.Unsafe<string | string[]>({
      ...DeviceId,
      type: ['string', 'array'],
      items: DeviceId,
      minItems: 1,
      maxItems: MAX_TEMPLATES,
      description: 'The id of the device to copy, or a list of those to copy in turn.',
    }),
    count: Int(1, LARGEST_FLEET),
    ...optional({
      id: DeviceId,
      stagger: Stagger,
      clock: ClockSettings,
      labels: Labels,
      offset: Int(0, 100_000_000, 'For a fleet split over servers: the copies in earlier parts.'),
      total: Int(1, 100_000_000, 'For a fleet split over servers: the copies in all parts.'),
    }),
  },
  { title: 'NewFleet' },
);
export type NewFleet = Static<typeof NewFleet>;

export const Fleet = Strict(
  {
    id: DeviceId,
    from: NewFleet.properties.from,
    count: Count('How many copies were asked for.'),
    stagger: Stagger,
    state: Enum(['running', 'done', 'deleting'], {
      description: '`running` while the copies are being made.',
    }),
    ...optional({
      result: Result,
      detail: Type.String({ description: 'Why the copying ended early.' }),
    }),
    created: Count('How many copies have been made.'),
    devices: Count('How many of those still exist.'),
    lag: Type.Number({ description: 'The real seconds by which its latest timer is overdue.' }),
    events: Count('How many events its devices have had since the server started.'),
  },
  { title: 'Fleet' },
);
export type Fleet = Static<typeof Fleet>;

export const Positions = Strict(
  {
    type: Type.Literal('FeatureCollection'),
    features: Type.Array(
      Strict({
        type: Type.Literal('Feature'),
        id: DeviceId,
        geometry: Strict({
          type: Type.Literal('Point'),
          coordinates: Type.Array(Type.Number(), { description: 'Longitude, then latitude.' }),
        }),
        properties: Strict({
          deviceId: DeviceId,
          bearer: Type.String({ description: 'How it reaches the internet now, or `none`.' }),
          altitude: Type.Number(),
          ...optional({ speed: Type.Number(), heading: Type.Number() }),
        }),
      }),
    ),
  },
  { title: 'Positions', description: 'GeoJSON.' },
);
export type Positions = Static<typeof Positions>;

/** An integer that JSON holds exactly, and that follows from the text alone. */
function numberFrom(text: string): number {
  return Number.parseInt(hash('sha256', text).slice(0, 12), 16);
}

export function seedOfCopy(seed: number | string, number: number): number {
  return numberFrom(`${seed}/copy/${number}`);
}

/** The first six digits cover the network, whether its code has two digits or three. */
const SUBSCRIBERS = 1e9;

/** Copies count on from a place that the seed picks, so none shares an IMSI with another or the template. */
export function imsiOfCopy(imsi: string, seed: number | string, number: number): string {
  const step = 1 + ((numberFrom(`${seed}/imsi`) + number) % (SUBSCRIBERS - 1));
  const subscriber = (Number(imsi.slice(6)) + step) % SUBSCRIBERS;
  return imsi.slice(0, 6) + String(subscriber).padStart(9, '0');
}

/** At most `limit` of the items, evenly spaced. */
export function thinned<T>(items: T[], limit: number): T[] {
  const count = Math.min(items.length, limit);
  return Array.from(
    { length: count },
    (_item, n) => items[Math.floor((n * items.length) / count)] as T,
  );
}
