import { type Static, type TSchema, Type } from 'typebox';
import { type Caller, type Capability, hasCapability } from './apps.js';
import { Count, Enum, Strict, Time } from './common/schema.js';

export const CHANNELS = [
  'accessories',
  'connmon',
  'supl',
  'slp',
  'calendar',
  'mobility',
  'homeScreen',
  'browser',
  'device',
  'tracker',
] as const;
export type Channel = (typeof CHANNELS)[number];

export interface EventType<Data extends TSchema = TSchema> {
  channel: Channel;
  type: string;
  summary: string;
  data: Data;
  /** What an app must hold to hear it. */
  needs?: Capability;
}

export function defineEvent<Data extends TSchema>(
  channel: Channel,
  type: string,
  summary: string,
  data: Data,
  needs?: Capability,
): EventType<Data> {
  return { channel, type, summary, data, needs };
}

export const Event = Strict(
  {
    seq: Count('Counts 1, 2, 3 for each device, and never goes back.'),
    deviceId: Type.String(),
    time: Time("By the device's clock."),
    channel: Enum(CHANNELS),
    type: Type.String(),
    appId: Type.Optional(Count('The app that it is for, or that caused it.')),
    data: Type.Unsafe<object>({ type: 'object' }),
  },
  { title: 'Event', description: '`/asyncapi.json` gives the data of each type.' },
);
export type Event = Static<typeof Event>;

export const Subscribed = Strict({
  type: Type.Literal('subscribed'),
  seq: Type.Optional(Count('The cursor that it starts from. The stream of all devices has none.')),
});

/** Which apps hear an event, relative to its `appId`. The tester hears them all. */
export type Audience = 'all' | 'owner' | 'others';

export interface LoggedEvent {
  seq: number;
  time: number;
  channel: Channel;
  type: string;
  appId: number | null;
  audience: Audience;
  needs: Capability | null;
  /** JSON text. */
  data: string;
  /** JSON text that the channel's filters need and subscribers are not sent. */
  subject: string | null;
}

export type EventTest = (event: LoggedEvent) => boolean;

export function mayHear(caller: Caller, event: LoggedEvent): boolean {
  if (caller.app === undefined) {
    return true;
  }
  if (event.needs !== null && !hasCapability(caller, event.needs)) {
    return false;
  }
  const isOwner = event.appId === caller.app.id;
  return event.audience === 'all' || isOwner === (event.audience === 'owner');
}

/** What the log holds of one channel of one device. */
export interface ChannelState {
  kept: number;
  lastSeq: number;
  prunedThrough: number;
}

export function splitList(text: string): string[] {
  return text
    .split(',')
    .map((item) => item.trim())
    .filter((item) => item !== '');
}
