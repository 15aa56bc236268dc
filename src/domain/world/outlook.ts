// All that a real app can sense of a phone, for a program that plays the phone to it.
import { type Static, Type } from 'typebox';
import { Clock } from '../clock.js';
import { Id, Nullable, Strict, Time } from '../common/schema.js';
import { BearerInfo } from '../connectivity/bearers.js';
import { Speed } from '../connectivity/speeds.js';
import { Fix } from '../supl/schema.js';

export const outlookQuery = {
  seconds: Type.Optional(
    Type.Number({ minimum: 0, maximum: 4e9, description: 'How far to look ahead. Default 0.' }),
  ),
};

const Network = Strict({
  bearer: BearerInfo,
  speed: Speed,
  passesData: Type.Boolean({ description: 'False in a silent network, or if a call holds data.' }),
});

export const Outlook = Strict(
  {
    clock: Clock,
    timeZone: Type.String(),
    destinationId: Type.Optional(Id),
    network: Nullable(Network),
    fixes: Type.Array(Fix, {
      description:
        'Where the phone finds itself now, and at each whole second before `until` while it moves. Without satellites the accuracy is that of a cell. Without coverage too, there is none.',
    }),
    until: Time('Left alone, nothing here but the position changes before this time.'),
  },
  { title: 'Outlook' },
);
export type Outlook = Static<typeof Outlook>;
