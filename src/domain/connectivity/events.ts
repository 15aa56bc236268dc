import { type TProperties, Type } from 'typebox';
import { Count, Id, Strict } from '../common/schema.js';
import { defineEvent } from '../events.js';
import { Registration } from '../world/schema.js';
import { BearerGroupInfo, BearerId, BearerInfo, ConnectionBearer } from './bearers.js';
import { NetworkStatus, Stage } from './connections.js';

/** Lists of available methods and destinations are cut at this length. */
export const MOST_LISTED_IDS = 25;

function onConnection<P extends TProperties>(type: string, summary: string, payload: P) {
  return defineEvent('connmon', type, summary, Strict({ connectionId: Id, ...payload }));
}

function onBearer<P extends TProperties>(type: string, summary: string, payload: P) {
  return defineEvent('connmon', type, summary, Strict({ bearerId: BearerId, ...payload }));
}

const Ids = Type.Array(Id);

export const monitorEvents = {
  createConnection: onConnection('createConnection', 'A connection was created.', {
    methodId: Type.Optional(Id),
    bearer: ConnectionBearer,
  }),
  deleteConnection: onConnection('deleteConnection', 'A connection closed.', {
    downlinkData: Count(),
    uplinkData: Count(),
    authoritative: Type.Boolean({ description: 'Whether it was stopped, whoever used it.' }),
  }),
  downlinkDataThreshold: onConnection('downlinkDataThreshold', 'Enough more was received.', {
    downlinkData: Count(),
  }),
  uplinkDataThreshold: onConnection('uplinkDataThreshold', 'Enough more was sent.', {
    uplinkData: Count(),
  }),
  networkStatusChange: onBearer('networkStatusChange', 'The packet status changed.', {
    status: NetworkStatus,
  }),
  connectionStatusChange: onConnection('connectionStatusChange', 'A stage was reached.', {
    stage: Stage,
  }),
  connectionActivityChange: onConnection(
    'connectionActivityChange',
    'Data began or ceased to flow.',
    {
      active: Type.Boolean(),
    },
  ),
  networkRegistrationChange: onBearer('networkRegistrationChange', 'The registration changed.', {
    registration: Registration,
  }),
  bearerChange: onBearer('bearerChange', 'The cell changed between GPRS, EDGE and WCDMA.', {
    bearer: ConnectionBearer,
  }),
  signalStrengthChange: onBearer('signalStrengthChange', 'The cellular signal changed.', {
    signalStrength: Count(),
  }),
  bearerAvailabilityChange: onBearer('bearerAvailabilityChange', 'A bearer came or went.', {
    available: Type.Boolean(),
  }),
  iapAvailabilityChange: onBearer('iapAvailabilityChange', 'The available methods changed.', {
    ids: Ids,
  }),
  transmitPowerChange: onBearer('transmitPowerChange', 'The WLAN power changed.', {
    transmitPower: Count('In mW.'),
  }),
  snapsAvailabilityChange: onBearer(
    'snapsAvailabilityChange',
    'The available destinations changed.',
    {
      ids: Ids,
      total: Count(),
    },
  ),
  newWlanNetworkDetected: onBearer('newWlanNetworkDetected', 'A scan gained networks.', {}),
  oldWlanNetworkLost: onBearer('oldWlanNetworkLost', 'A scan lost networks.', {}),
  packetDataAvailable: onBearer('packetDataAvailable', 'Packet data can flow on a bearer.', {}),
  packetDataUnavailable: onBearer(
    'packetDataUnavailable',
    'Packet data cannot flow on a bearer.',
    {},
  ),
  bearerInfoChange: defineEvent(
    'connmon',
    'bearerInfoChange',
    'The mode, EDGE or HSPA changed: told for the phone, then for each cellular connection.',
    Strict({
      bearerId: Type.Optional(BearerId),
      connectionId: Type.Optional(Id),
      bearerInfo: BearerInfo,
    }),
  ),
  bearerGroupChange: onConnection(
    'bearerGroupChange',
    'Its groups changed.',
    BearerGroupInfo.properties,
  ),
};
