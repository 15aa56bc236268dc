// What the Connection Monitor keeps, and what it answers with.
import { type Static, Type } from 'typebox';
import { Result } from '../common/errors.js';
import { Count, Enum, Id, Int, optional, Strict, Text } from '../common/schema.js';
import { Wlan } from '../world/schema.js';
import { NetworkStatus } from './connections.js';

/** The settings of one app, or of the tester as client 0. */
export const Client = Strict({
  client: Count(),
  bearerAvailabilityThreshold: Count(),
  signalStrengthThreshold: Count(),
  bearerGroupThreshold: Count(),
  wlanScanCacheLifetime: Int(-1, 60),
  wlanScanMaxDelay: Int(0, 1200),
  wlanSsid: Text(32),
  /** The connections at the time that it last counted them. */
  counted: Type.Array(Id),
});
export type Client = Static<typeof Client>;

export const TESTER_CLIENT = 0;

export function newClient(client: number): Client {
  const switchedOn = client === TESTER_CLIENT ? 1 : 0;
  return {
    client,
    bearerAvailabilityThreshold: switchedOn,
    signalStrengthThreshold: switchedOn,
    bearerGroupThreshold: 0,
    wlanScanCacheLifetime: -1,
    wlanScanMaxDelay: 0,
    wlanSsid: '',
    counted: [],
  };
}

export const ScanSettings = Strict(
  {
    scanOnChange: Type.Boolean({
      description: 'Whether the phone scans whenever `wlans` changes.',
    }),
    backgroundScanInterval: Int(0, 86_400, 'Seconds between scans, or 0 for none.'),
  },
  { title: 'ScanSettings' },
);
export type ScanSettings = Static<typeof ScanSettings>;

export const Scan = Strict({ at: Type.Optional(Type.Integer()), networks: Type.Array(Wlan) });

/** What subscribers were last told, so that they are told only of changes. */
export const Announced = Strict({
  status: NetworkStatus,
  isWlanAvailable: Type.Boolean(),
  methodIds: Type.Array(Id),
  destinationIds: Type.Array(Id),
  reachesInternet: Type.Optional(Type.Boolean()),
});

export const RequestKind = Enum([
  'connectionCount',
  'intAttribute',
  'uintAttribute',
  'boolAttribute',
  'stringAttribute',
  'pckgAttribute',
]);
export type RequestKind = Static<typeof RequestKind>;

export const limitQuery = optional({
  maxCount: Int(0, 100_000, 'For a list: how many items at most.'),
  bufferSize: Int(
    0,
    10_000_000,
    "For a list: the size of the caller's buffer, in Symbian's units.",
  ),
});
const Limits = Strict(limitQuery);
export type Limits = Static<typeof Limits>;

const answer = optional({
  value: Type.Unknown(),
  total: Count('For a list: how many there are, whatever fitted.'),
});
const Answer = Strict(answer);
export type Answer = Static<typeof Answer>;

const State = Enum(['pending', 'done']);

export const RequestRow = Strict({
  id: Id,
  client: Count(),
  attribute: Text(40),
  kind: RequestKind,
  state: State,
  limits: Limits,
  ...optional({ result: Result, connectionId: Id, ssid: Text(32), bytesBefore: Count() }),
  ...answer,
});
export type RequestRow = Static<typeof RequestRow>;

export const Reading = Strict(
  { ...answer, ...optional({ requestId: Id, state: State, result: Result }) },
  {
    title: 'Reading',
    description:
      'The type of `value` depends on the attribute. A reading that takes time has a `requestId`, and gets its value once it is done.',
  },
);
export type Reading = Static<typeof Reading>;

export function readingOf({ id, state, result, value, total }: RequestRow): Reading {
  return { value, total, requestId: id, state, result };
}

/** As many items as fit. A buffer starts with the total and the count, one unit each. */
export function fit<T>(
  items: T[],
  { maxCount, bufferSize }: Limits,
  sizeOf: (item: T) => number,
): Answer {
  let room = (bufferSize ?? Infinity) - 2;
  const value: T[] = [];
  for (const item of items.slice(0, maxCount)) {
    room -= sizeOf(item);
    if (room >= 0) {
      value.push(item);
    }
  }
  return { value, total: items.length };
}
