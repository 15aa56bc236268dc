import { type Static, Type } from 'typebox';
import { Count, Enum, Id, Int, MAX_ID, optional, Strict, Text, Time } from '../common/schema.js';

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

export const Service = Enum(['1.0', '2.0'], { description: 'The ULP version that it speaks.' });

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
    'KErrAccessDenied',
  ],
  { title: 'SuplResult' },
);
export type SuplResult = Static<typeof SuplResult>;

const MetresPerSecond = Type.Number({ description: 'Metres per second.' });

export const Fix = Strict(
  {
    time: Time(),
    latitude: Type.Number(),
    longitude: Type.Number(),
    ...optional({
      altitude: Type.Number({ description: 'Metres.' }),
      horizontalAccuracy: Type.Number({ description: 'Metres.' }),
      verticalAccuracy: Type.Number({ description: 'Metres.' }),
      heading: Type.Number({ description: 'Degrees clockwise from north.' }),
      horizontalSpeed: MetresPerSecond,
      horizontalSpeedError: MetresPerSecond,
      verticalSpeed: Type.Number({ description: 'Metres per second, upwards.' }),
      verticalSpeedError: MetresPerSecond,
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

export const Qop = Strict(
  optional({
    horizontalAccuracy: Int(-1, 1_800_000, 'Metres, or -1 for unset.'),
    verticalAccuracy: Int(-1, 65_535, 'Metres, or -1 for unset.'),
    maxLocationAge: Int(-1, 65_535, 'Seconds, or -1 for unset.'),
    delay: Int(0, 65_535, 'Seconds, or 0 for unset.'),
  }),
  {
    title: 'Qop',
    description:
      'The quality of position that is asked for: how accurate, how recent and how soon.',
  },
);
export type Qop = Static<typeof Qop>;

export const Caps = Type.Array(Enum(CAPS), { maxItems: CAPS.length });

export const Protocol = Enum(['rrlp', 'lpp'], {
  description: 'The positioning protocol inside ULP. LPP needs service 2.0. Default: rrlp.',
});

const route = optional({
  protocol: Protocol,
  requestId: Int(0, MAX_ID, 'Only labels the assistance data that is received.'),
  server: Text(255, 'The address of a listed host to try first, with `:port` if several share it.'),
  fallback: Type.Boolean({
    description:
      'Whether other hosts may be tried if the named `server` cannot be reached. Default false.',
  }),
  caps: Type.Unsafe<Cap[] | number>({
    ...Caps,
    type: ['array', 'integer'],
    minimum: 0,
    maximum: 255,
    description:
      'The methods to offer, as names or the Symbian mask. GPS methods need a receiver. Default: all that the phone has, but SET-assisted GPS only for a trigger.',
  }),
});

export const RunRequest = Strict(
  {
    qop: Type.Optional(Qop),
    ...route,
    firstReq: Type.Optional(
      Type.Boolean({
        description:
          'If false, a request that failed within the hour in the same conditions fails at once.',
      }),
    ),
  },
  { title: 'RunRequest' },
);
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

export const Period = Strict(period);
const Trigger = Strict({ ...period, fixesLeft: Count() });

export const Reason = Enum([
  'noConnection',
  'dns',
  'policy',
  'refused',
  'unreachable',
  'timeout',
  'tls',
]);
const Attempt = Strict({
  server: Type.String(),
  ...optional({ reason: Reason, detail: Type.String() }),
});
export type Attempt = Static<typeof Attempt>;

export const USAGE_PROMPT = 'suplUsage';

export const promptFields = {
  notificationType: Type.String({
    description: `That of the INIT, or \`${USAGE_PROMPT}\` when the phone's \`usage\` setting asks.`,
  }),
  ...optional({
    requestorId: Type.String(),
    requestorIdType: Type.String(),
    clientName: Type.String(),
    clientNameType: Type.String(),
  }),
};
export const Prompt = Strict(promptFields, {
  description: 'What the user is asked, while an answer is owed.',
});
export type Prompt = Static<typeof Prompt>;

const State = Enum(['idle', 'running', 'done'], {
  description: 'The state of the latest request for a fix, or for periodic fixes.',
});

export const InitOutcome = Strict(
  {
    outcome: Enum(['accepted', 'dropped', 'ignored', 'incomplete']),
    ...optional({ sessionId: Id, state: State, result: SuplResult, detail: Type.String() }),
  },
  { title: 'InitOutcome' },
);
export type InitOutcome = Static<typeof InitOutcome>;

export const NextFix = Strict({
  state: Enum(['running', 'done']),
  ...optional({ result: SuplResult, position: Fix }),
});
export type NextFix = Static<typeof NextFix>;

export const NewSession = Strict({ service: Type.Optional(Service) });

export const SuplSession = Strict(
  {
    id: Id,
    service: Service,
    origin: Enum(['terminal', 'network']),
    state: State,
    attempts: Type.Array(Attempt, { description: 'The servers that the latest request tried.' }),
    ...optional({
      appId: Id,
      result: SuplResult,
      statusCode: Type.String({ description: 'The ULP status that ended it, if any did.' }),
      server: Type.String({
        description: 'The server used, once a request has ended with KErrNone.',
      }),
      trigger: Trigger,
      prompt: Prompt,
    }),
  },
  {
    title: 'SuplSession',
    description: 'A location session between the phone and a location server.',
  },
);
export type SuplSession = Static<typeof SuplSession>;

export const Hex = Type.String({ pattern: '^([0-9a-f]{2})*$', description: 'Octets in hex.' });

export const Direction = Enum(['sent', 'received'], { description: 'As the phone sees it.' });

export const Decoded = Type.Unsafe<object>({
  type: 'object',
  description: "With the standard's own field names.",
});

export const TraceItem = Strict(
  {
    time: Time(),
    direction: Direction,
    hex: Hex,
    ...optional({
      message: Decoded,
      rrlp: Decoded,
      lpp: Type.Array(Decoded, { description: 'One PDU carries up to three LPP messages.' }),
      error: Type.String(),
    }),
  },
  {
    title: 'TraceItem',
    description: 'One SUPL message. If part of it cannot be decoded, `error` says why.',
  },
);
export type TraceItem = Static<typeof TraceItem>;

export const AssistanceData = Strict(
  {
    requestId: Count(),
    time: Time(),
    ...optional({ protocol: Protocol, referenceLocation: Fix }),
    data: Decoded,
  },
  {
    title: 'AssistanceData',
    description: "`data` is RRLP's ControlHeader, or LPP's A-GNSS-ProvideAssistanceData.",
  },
);
export type AssistanceData = Static<typeof AssistanceData>;

export const BuiltInSlp = Strict(
  {
    delay: Type.Number({
      minimum: 0,
      maximum: 3600,
      description: 'The seconds before each reply, by the clock of the phone.',
    }),
    accuracy: Int(1, 1_800_000, 'The uncertainty of its cell fixes, in metres.'),
  },
  { title: 'BuiltInSlp' },
);
export type BuiltInSlp = Static<typeof BuiltInSlp>;
