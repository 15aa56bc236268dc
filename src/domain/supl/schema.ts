import { type Static, Type } from 'typebox';
import { defineEvent } from '../events.js';
import { Count, Enum, Id, Int, optional, Strict, Text, Time } from '../schema.js';

/** From the lowest bit of Symbian's mask up. */
export const CAPS = [
  'setAssistedGps',
  'setBasedGps',
  'autonomousGps',
  'aflt',
  'enhancedCell',
  'eotd',
  'otdoa',
  'cell',
] as const;
export type Cap = (typeof CAPS)[number];

const Service = Enum(['1.0', '2.0'], { description: 'The ULP version that it speaks.' });

export const SuplResult = Enum(
  [
    'KErrNone',
    'KErrNotFound',
    'KErrGeneral',
    'KErrCancel',
    'KErrCompletion',
    'KErrTimedOut',
    'KErrDisconnected',
    'KSuplPositionPresent',
  ],
  { title: 'SuplResult' },
);
export type SuplResult = Static<typeof SuplResult>;

export const Fix = Strict(
  {
    time: Time(),
    latitude: Type.Number(),
    longitude: Type.Number(),
    ...optional({
      altitude: Type.Number({ description: 'Metres.' }),
      horizontalAccuracy: Type.Number({ description: 'Metres.' }),
      verticalAccuracy: Type.Number({ description: 'Metres.' }),
    }),
  },
  { title: 'Fix' },
);
export type Fix = Static<typeof Fix>;

export const RunPosition = Strict({
  ...Fix.properties,
  result: Enum(['KErrNone', 'KSuplPositionQualityLoss'], {
    description: 'Quality loss means less accurate or slower than the run asked for.',
  }),
});
export type RunPosition = Static<typeof RunPosition>;

const Qop = Strict(
  optional({
    horizontalAccuracy: Int(-1, 1_800_000, 'Metres, or -1 for unset.'),
    verticalAccuracy: Int(-1, 65_535, 'Metres, or -1 for unset.'),
    maxLocationAge: Int(-1, 65_535, 'Seconds, or -1 for unset.'),
    delay: Int(0, 65_535, 'Seconds, or 0 for unset.'),
  }),
  { title: 'Qop', description: 'The quality of position that is asked for.' },
);
export type Qop = Static<typeof Qop>;

const Caps = Type.Array(Enum(CAPS), { maxItems: CAPS.length });

const route = optional({
  server: Text(255, 'The address of a listed host to try first, with `:port` if several share it.'),
  fallback: Type.Boolean({
    description: 'Whether others may follow a named server. Default false.',
  }),
  caps: Type.Unsafe<Cap[] | number>({
    ...Caps,
    type: ['array', 'integer'],
    minimum: 0,
    maximum: 255,
    description: 'The methods to offer, as names or the Symbian mask. Default: all.',
  }),
});

export const RunRequest = Strict({ qop: Type.Optional(Qop), ...route }, { title: 'RunRequest' });
export type RunRequest = Static<typeof RunRequest>;

const period = {
  numberOfFixes: Int(1, 8_639_999),
  interval: Int(1, 8_639_999, 'Seconds between fixes.'),
  start: Int(0, 2_678_400, 'Seconds until the first fix.'),
};

export const TriggerRequest = Strict(
  { ...period, start: Type.Optional(period.start), ...route },
  { title: 'TriggerRequest' },
);
export type TriggerRequest = Static<typeof TriggerRequest>;

const Trigger = Strict({ ...period, fixesLeft: Count() });
export type Trigger = Static<typeof Trigger>;

const Attempt = Strict({ server: Type.String(), failure: Type.Optional(Type.String()) });

export const NewSession = Strict({ service: Type.Optional(Service) });

export const SuplSession = Strict(
  {
    id: Id,
    service: Service,
    state: Enum(['idle', 'running', 'done'], {
      description: 'Of its latest run or trigger start.',
    }),
    attempts: Type.Array(Attempt, { description: 'The servers that the latest request tried.' }),
    ...optional({
      appId: Id,
      result: SuplResult,
      statusCode: Type.String({ description: 'The ULP status that ended it, if any did.' }),
      server: Type.String({
        description: 'The server used, once a request has ended with KErrNone.',
      }),
      trigger: Trigger,
    }),
  },
  { title: 'SuplSession', description: 'A terminal sub-session.' },
);
export type SuplSession = Static<typeof SuplSession>;

const Hex = Type.String({ pattern: '^([0-9a-f]{2})*$', description: 'Octets in hex.' });

/** What the built-in SLP remembers of one ULP session. */
export const SlpState = Strict({
  sessionId: Type.String({ pattern: '^[0-9a-f]{8}$' }),
  isTriggered: Type.Boolean(),
});
export type SlpState = Static<typeof SlpState>;

/** A ULP session in progress. */
const Exchange = Strict({
  awaiting: Enum(['response', 'end', 'triggeredResponse', 'nextFix', 'report', 'stopped']),
  hostId: Id,
  address: Type.String({ pattern: '^[A-Za-z0-9.-]{1,255}$' }),
  caps: Caps,
  /** The session ids, as the hex of their ULP encoding. */
  ids: Hex,
  startedAt: Type.Integer(),
  /** Fixes that fell due while an earlier one was still on its way. */
  owed: Count(),
  ...optional({
    qop: Qop,
    connectionId: Id,
    slp: SlpState,
    /** The reply that is on its way, and whether only a held connection keeps it from arriving. */
    reply: Strict({ hex: Hex, isLate: Type.Boolean() }),
  }),
});
export type Exchange = Static<typeof Exchange>;

export const SessionRow = Strict({
  ...SuplSession.properties,
  traced: Count(),
  ...optional({ exchange: Exchange, position: RunPosition }),
});
export type SessionRow = Static<typeof SessionRow>;

const Direction = Enum(['sent', 'received'], { description: 'As the phone sees it.' });

export const TraceRow = Strict({
  session: Id,
  number: Count(),
  time: Time(),
  direction: Direction,
  hex: Hex,
});
export type TraceRow = Static<typeof TraceRow>;

export const Decoded = Type.Unsafe<object>({
  type: 'object',
  description: "With the standard's own field names.",
});

export const TraceItem = Strict(
  { time: Time(), direction: Direction, hex: Hex, message: Type.Optional(Decoded) },
  { title: 'TraceItem', description: 'One ULP PDU. `message` is absent if it cannot be decoded.' },
);
export type TraceItem = Static<typeof TraceItem>;

export const BuiltInSlp = Strict(
  {
    delay: Type.Number({
      minimum: 0,
      maximum: 3600,
      description: 'Virtual seconds before each reply.',
    }),
    accuracy: Int(1, 1_800_000, 'The uncertainty of its cell fixes, in metres.'),
  },
  { title: 'BuiltInSlp' },
);
export type BuiltInSlp = Static<typeof BuiltInSlp>;

const sessionId = Id;
const Ended = Strict({ sessionId, result: SuplResult });

export const suplEvents = {
  requestCompleted: defineEvent(
    'supl',
    'requestCompleted',
    'A run or a trigger start is done.',
    Ended,
  ),
  triggerFired: defineEvent(
    'supl',
    'triggerFired',
    'A periodic fix arrived.',
    Strict({ sessionId, fixesLeft: Count(), position: Fix }),
    'Location',
  ),
  triggerMissed: defineEvent(
    'supl',
    'triggerMissed',
    'A periodic fix could not be had. The trigger goes on.',
    Strict({ sessionId, fixesLeft: Count(), reason: Type.String() }),
  ),
  triggerEnded: defineEvent(
    'supl',
    'triggerEnded',
    'A trigger ran out, was stopped or failed.',
    Ended,
  ),
};
