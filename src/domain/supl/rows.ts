// What is stored of SUPL sessions, beyond what the API shows.
import { type Static, Type } from 'typebox';
import { Count, Enum, Id, Nullable, optional, Strict, Text, Time } from '../common/schema.js';
import { SYSTEMS } from '../sky/ephemeris.js';
import { namesOf } from './asn1/types.js';
import { StatusCode } from './asn1/ulp-common.js';
import {
  Caps,
  Direction,
  Fix,
  Hex,
  Period,
  Prompt,
  Protocol,
  Qop,
  Reason,
  RunPosition,
  SuplSession,
} from './schema.js';

const statusNames = namesOf(StatusCode);
const Ver = Type.String({ pattern: '^[0-9a-f]{16}$' });

/** How far the LPP exchange of one fix has come. */
const LppProgress = Strict({
  hasAssisted: Type.Boolean(),
  hasAskedForLocation: Type.Boolean(),
  /** What the terminal can do, once it has said so. */
  offers: Type.Optional(
    Strict({
      systems: Type.Array(Enum(SYSTEMS), { maxItems: SYSTEMS.length, uniqueItems: true }),
      ecid: Type.Boolean(),
    }),
  ),
});
export type LppProgress = Static<typeof LppProgress>;

/** What the built-in SLP remembers of one ULP session. */
export const SlpState = Strict({
  sessionId: Type.String({ pattern: '^[0-9a-f]{8}$' }),
  awaiting: Enum(['start', 'posInit', 'ack', 'measurement', 'lpp']),
  isTriggered: Type.Boolean(),
  ...optional({
    /** The terminal's own session id, as JSON. */
    terminal: Type.String(),
    method: Enum(['eCID', 'agpsSETbased', 'agpsSETassisted', 'autonomousGPS']),
    /** The reference position, as an RRLP shape. */
    reference: Type.String({ pattern: '^[0-9a-f]{28}$' }),
    /** After an INIT: the hashes that prove it arrived, and the period that it is to give. */
    vers: Type.Array(Ver),
    period: Period,
    /** Set until a terminal that offers both protocols has used one. */
    offersBoth: Type.Boolean(),
    lpp: LppProgress,
  }),
});
export type SlpState = Static<typeof SlpState>;

const Candidate = Strict({ hostId: Id, iapName: Type.String() });
export type Candidate = Static<typeof Candidate>;

/** Something that came back from a server, or from the attempt to reach it. */
const Report = Strict({
  kind: Enum(['connected', 'failed', 'pdu', 'timeout', 'closed']),
  ...optional({ hex: Hex, reason: Reason, detail: Type.String() }),
});
export type Report = Static<typeof Report>;

/** A ULP session in progress. */
const Exchange = Strict({
  awaiting: Enum([
    'consent',
    'connection',
    'response',
    'end',
    'triggeredResponse',
    'nextFix',
    'report',
    'stopped',
  ]),
  /** What to send once it is connected. */
  opening: Enum(['start', 'triggeredStart', 'posInit', 'stop', 'end']),
  candidates: Type.Array(Candidate, { maxItems: 200 }),
  mayFallBack: Type.Boolean(),
  hostId: Count(),
  address: Text(255),
  caps: Caps,
  requestId: Count(),
  /** The session ids, as the hex of their ULP encoding. */
  ids: Hex,
  startedAt: Type.Integer(),
  /** Fixes that fell due while an earlier one was still on its way. */
  owed: Count(),
  inbox: Type.Array(Report),
  ...optional({
    qop: Qop,
    protocol: Protocol,
    method: Type.String(),
    ver: Ver,
    farewell: Enum(statusNames),
    /** What an INIT has for the user, until it is shown. */
    notice: Prompt,
    connectionId: Id,
    /** The real socket that it is on, and the real time at which it first dialled. */
    line: Id,
    firstDialAt: Type.Integer(),
    failure: Type.String(),
    /** Set while only a held connection keeps a reply from arriving. */
    isLate: Type.Boolean(),
    /** Set in a fleet's copy, until the server has accepted the trigger from it too. */
    isUnopened: Type.Boolean(),
    rounds: Count(),
    hasAssistance: Type.Boolean(),
    ownFix: Fix,
    slp: SlpState,
  }),
});
export type Exchange = Static<typeof Exchange>;

/** A failure that is not worth repeating until something changes. */
const Setback = Strict({
  at: Type.Integer(),
  circumstances: Type.String(),
  caps: Type.Optional(Caps),
});

export const SessionRow = Strict({
  ...SuplSession.properties,
  traced: Count(),
  ...optional({ exchange: Exchange, position: RunPosition, setback: Setback }),
});
export type SessionRow = Static<typeof SessionRow>;

export const TraceRow = Strict({
  session: Id,
  number: Count(),
  time: Time(),
  direction: Direction,
  hex: Hex,
});
export type TraceRow = Static<typeof TraceRow>;

/** An SMS holds 140 bytes. This leaves room for hand-made ones. */
export const MOST_PART_BYTES = 256;
export const MOST_PARTIAL_MESSAGES = 16;

/** Concatenated SMS messages that still lack some of their parts. */
export const PartialMessages = Type.Array(
  Strict({
    reference: Count(),
    port: Type.Optional(Count()),
    at: Type.Integer(),
    parts: Type.Array(
      Nullable(Type.String({ pattern: '^([0-9a-f]{2})*$', maxLength: 2 * MOST_PART_BYTES })),
      { maxItems: 255 },
    ),
  }),
  { maxItems: MOST_PARTIAL_MESSAGES },
);
