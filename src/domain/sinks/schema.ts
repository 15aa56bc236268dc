import { type Static, Type } from 'typebox';
import {
  Count,
  Dictionary,
  Enum,
  Int,
  Nullable,
  optional,
  Strict,
  Text,
  Time,
} from '../common/schema.js';
import { DeviceId } from '../devices.js';
import { LabelFilter } from '../labels.js';

export const MAX_SINKS = 32;
export const DEFAULT_CONCURRENCY = 128;
export const DEFAULT_TOPIC = 'handset/{deviceId}/{channel}/{type}';
export const DEFAULT_SUBJECT = 'handset.{deviceId}.{channel}.{type}';

function Names(description: string) {
  return Type.Unsafe<string[] | string>({
    type: ['array', 'string'],
    items: Text(100),
    maxItems: 200,
    maxLength: 2000,
    description: `${description}, as a list or comma-separated. Default: all.`,
  });
}

const shown = optional({
  label: LabelFilter,
  channels: Names('The channels to deliver'),
  types: Names('The event types to deliver'),
  template: Type.Unsafe<object | string>({
    type: ['object', 'array', 'string'],
    description: 'The body, as JSON whose strings may hold placeholders such as `{deviceId}`.',
  }),
  overPhone: Type.Boolean({
    description: 'The phone is the sender, so its events wait while it cannot reach the internet.',
  }),
  concurrency: Int(1, 1000, `Deliveries under way at once. Default ${DEFAULT_CONCURRENCY}.`),
  batch: Int(1, 1000, 'HTTP: sends arrays of up to this many events.'),
  headers: Dictionary(Text(4000), {
    maxProperties: 32,
    description: 'HTTP: added to each request. Their values are never shown again.',
  }),
  topic: Text(500, `MQTT. Default: \`${DEFAULT_TOPIC}\`.`),
  subject: Text(500, `NATS. Default: \`${DEFAULT_SUBJECT}\`.`),
});

export const NewSink = Strict(
  {
    url: Text(2000, 'Begins http, https, mqtt, mqtts or nats. It may hold a user and password.'),
    ...optional({
      id: DeviceId,
      secret: Text(500, 'HTTP: signs each request as Standard Webhooks says.'),
      ca: Text(100_000, 'Certificate authorities to trust as well, in PEM.'),
    }),
    ...shown,
  },
  { title: 'NewSink' },
);
export type NewSink = Static<typeof NewSink>;

export const Sink = Strict(
  {
    id: DeviceId,
    url: Type.String({ description: 'Without its secrets.' }),
    ...shown,
    signed: Type.Boolean({ description: 'Whether it has a secret.' }),
    state: Enum(['ok', 'failing'], { description: '`failing` while a delivery awaits its retry.' }),
    delivered: Count('Events that the receiver has acknowledged.'),
    pending: Count('Events that wait, or are on their way.'),
    dropped: Count('Events that will never be delivered.'),
    lastError: Nullable(Type.String({ description: 'The latest since the server started.' })),
    lastErrorAt: Nullable(Time('In real time.')),
  },
  { title: 'Sink' },
);
export type Sink = Static<typeof Sink>;

/** As it is stored. */
export interface SinkSettings extends NewSink {
  id: string;
  /** Begins its message ids, so that no other sink or server uses the same. */
  nonce: string;
  /** Whether `--sink` made it, and so decides whether it stays. */
  isFromFlag?: boolean;
}

/** One request or publication. */
export interface Message {
  /** The same on every attempt. */
  id: string;
  /** The path and query, the topic or the subject. */
  address: string;
  body: string;
}

/** A message that no retry could get through. It is dropped, and counted. */
export class Undeliverable extends Error {}

/** The receiver is there, and turned this one message down. Others may still pass. */
export class Declined extends Error {}
