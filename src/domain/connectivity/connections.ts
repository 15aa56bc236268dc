import { type Static, Type } from 'typebox';
import { Uid } from '../apps.js';
import { Count, Enum, Id, Int, optional, Strict, Text, Time } from '../common/schema.js';
import { Registration } from '../world/schema.js';
import { BearerGroupInfo, BearerInfo, ConnectionBearer, MethodType } from './bearers.js';

export const Stage = Enum(
  [
    'connectionUninitialised',
    'startingSelection',
    'finishedSelection',
    'connectionFailure',
    'psdStartingConfiguration',
    'psdFinishedConfiguration',
    'startingConnection',
    'connectionOpen',
    'dataTransferTemporarilyBlocked',
    'connectionStartingClose',
    'connectionClosed',
    'linkLayerOpen',
    'linkLayerClosed',
  ],
  { title: 'Stage' },
);
export type Stage = Static<typeof Stage>;

export const NetworkStatus = Enum(
  ['notAvailable', 'unattached', 'attached', 'active', 'suspended'],
  {
    title: 'NetworkStatus',
  },
);
export type NetworkStatus = Static<typeof NetworkStatus>;

const WlanMode = Enum(['infraStructure', 'adHoc', 'secureInfra']);
const Security = Enum(['open', 'wep', '802d1x', 'wpa', 'wpaPsk']);

export function openingStages(type: MethodType): Stage[] {
  const context: Stage[] =
    type === 'packetData' ? ['psdStartingConfiguration', 'psdFinishedConfiguration'] : [];
  return [
    'startingSelection',
    'finishedSelection',
    ...context,
    'startingConnection',
    'connectionOpen',
    'linkLayerOpen',
  ];
}

export const CLOSING_STAGES: Stage[] = [
  'connectionStartingClose',
  'linkLayerClosed',
  'connectionClosed',
];

/** One user of a connection: an app, or a part of the phone such as one SUPL session. */
const User = Strict({ holder: Text(40), uid: Uid });
export type User = Static<typeof User>;

export const THRESHOLDS = [
  'activityTimeThreshold',
  'downlinkDataThreshold',
  'uplinkDataThreshold',
] as const;
export type Threshold = (typeof THRESHOLDS)[number];

const Uint = Int(0, 2 ** 32 - 1);

/** One monitor client's thresholds on a connection. The tester is client 0. */
const Watch = Strict({
  client: Count(),
  activityTimeThreshold: Uint,
  downlinkDataThreshold: Uint,
  uplinkDataThreshold: Uint,
});

export const ConnectionRow = Strict({
  id: Id,
  type: MethodType,
  ...optional({
    methodId: Id,
    destinationId: Id,
    /** The connection that a VPN runs over. */
    carrierId: Id,
    /** The network that a WLAN connection joined, which editing its method does not change. */
    ssid: Type.String(),
  }),
  stage: Stage,
  startTime: Time(),
  users: Type.Array(User),
  downlinkData: Count(),
  uplinkData: Count(),
  watches: Type.Array(Watch),
  /** The totals at the last threshold event, or when monitoring began. */
  marks: Strict({ downlinkData: Count(), uplinkData: Count() }),
  activity: Strict({
    periodsFrom: Type.Integer(),
    isActive: Type.Boolean(),
    sawData: Type.Boolean(),
  }),
});
export type ConnectionRow = Static<typeof ConnectionRow>;

export const Connection = Strict(
  {
    id: Id,
    ...optional({ methodId: Id, destinationId: Id }),
    bearer: ConnectionBearer,
    bearerInfo: BearerInfo,
    bearerGroupInfo: BearerGroupInfo,
    connectionStatus: Stage,
    networkStatus: NetworkStatus,
    networkRegistration: Registration,
    protocolType: Enum(['unknown', 'ipv4', 'ipv6']),
    startTime: Time(),
    downlinkData: Count('Bytes received.'),
    uplinkData: Count('Bytes sent.'),
    ...optional({
      iapId: Id,
      iapName: Type.String(),
      networkIdentifier: Id,
      clientInfo: Type.Array(Uid, { description: 'The applications that use it.' }),
      signalStrength: Type.Integer(),
      accessPointName: Type.String(),
      telNumber: Type.String(),
      networkName: Type.String(),
      networkMode: WlanMode,
      securityMode: Security,
      transmitPower: Type.Integer(),
    }),
  },
  { title: 'Connection', description: 'Its attributes, without those that its bearer lacks.' },
);
export type Connection = Static<typeof Connection>;

export const NewConnection = Strict(
  optional({
    destinationId: Type.Integer(),
    methodId: Type.Integer(),
    external: Enum(['packetData', 'csd', 'hscsd'], {
      description: 'The phone as a modem, with no method. For the tester only.',
    }),
  }),
);
export type NewConnection = Static<typeof NewConnection>;

const Bytes = Int(0, 1e12);
export const Traffic = Strict(optional({ downlinkBytes: Bytes, uplinkBytes: Bytes }));
export type Traffic = Static<typeof Traffic>;
