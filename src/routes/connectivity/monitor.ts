import { Type } from 'typebox';
import {
  ATTRIBUTE_NAMES,
  awaitRequest,
  readAttribute,
  writeAttribute,
} from '../../device/connectivity/monitor.js';
import { cancelRequests } from '../../device/connectivity/requests.js';
import { changeScanSettings, getScanSettings } from '../../device/connectivity/scans.js';
import { waitQuery } from '../../domain/common/paging.js';
import { Count, Id, keysOf, optional, Strict } from '../../domain/common/schema.js';
import { BEARER_IDS } from '../../domain/connectivity/bearers.js';
import { Value } from '../../domain/connectivity/method-attributes.js';
import {
  limitQuery,
  Reading,
  RequestKind,
  ScanSettings,
} from '../../domain/connectivity/monitor.js';
import { INTERRUPTION, SCANNING } from '../emissions.js';
import { ANY_APP, D, operation, type RouteGroup } from '../operation.js';

const ATTRIBUTE = `${D}/connmon/{target}/{attribute}`;
const params = {
  target: Type.String({
    description: `A connection id, or one of: ${keysOf(BEARER_IDS).join(', ')}.`,
  }),
  attribute: Type.String({
    description: `A Symbian number, or one of: ${ATTRIBUTE_NAMES.join(', ')}.`,
  }),
};

export const monitorRoutes: RouteGroup = {
  name: 'Connection Monitor',
  description:
    'Live values of connections and networks, WLAN scans, and the thresholds at which you are told of changes.',
  operations: [
    operation({
      id: 'writeMonitorAttribute',
      method: 'PUT',
      path: ATTRIBUTE,
      summary: 'Set a threshold or a scan setting, or stop connections',
      description:
        'Writes one value of the Connection Monitor. A threshold asks for events, for example after every so many bytes, and each caller has its own. Writing `true` to `connectionStop` or `connectionStopAll` closes connections for all their users, and for that an app needs `NetworkServices` and `NetworkControl`.',
      emits: ['connmon.*', ...INTERRUPTION],
      access: ANY_APP,
      params,
      body: Strict({ value: Value }),
      reply: Reading,
      example: { params: { target: 'wlan', attribute: 'wlanScanMaxDelay' }, body: { value: 30 } },
      handle: ({ device, params, body }) =>
        device.run((phone) => writeAttribute(phone, params, body.value)),
    }),
    operation({
      id: 'readMonitorAttribute',
      method: 'GET',
      path: ATTRIBUTE,
      summary: 'Read an attribute, or scan for WLANs',
      description:
        'Gives one live value of a connection or of a kind of network, such as `signalStrength`. Reading a list of networks, such as `wlanNetworks`, scans for WLANs unless the last scan is recent. Only such a scan causes events. A reading that takes time answers with a `requestId`, which you can follow.',
      emits: SCANNING,
      access: ANY_APP,
      params,
      query: {
        ...limitQuery,
        index: Type.Optional(
          Type.Integer({
            description: 'Which connection `connectionInfo` is to describe, counting from 1.',
          }),
        ),
        ...waitQuery,
      },
      reply: Reading,
      example: { params: { target: 'wlan', attribute: 'wlanNetworks' } },
      handle: ({ device, params, query, hangUp }) =>
        readAttribute(device, params, query, { seconds: query.wait, signal: hangUp() }),
    }),
    operation({
      id: 'getMonitorRequest',
      method: 'GET',
      path: `${D}/connmon-requests/{id}`,
      summary: 'Read or await a reading that takes time',
      description:
        'Gives the state of a reading that answered with a `requestId`, such as a delayed WLAN scan, and its value once it is done. Use `wait` to hold the reply until then.',
      access: ANY_APP,
      params: { id: Id },
      query: waitQuery,
      reply: Reading,
      example: { params: { id: 1 } },
      handle: ({ device, params, query, hangUp }) =>
        awaitRequest(device, params.id, { seconds: query.wait, signal: hangUp() }),
    }),
    operation({
      id: 'cancelMonitorRequests',
      method: 'POST',
      path: `${D}/connmon-requests/cancel`,
      summary: "Cancel the caller's pending requests of one kind",
      description:
        "Cancels those of the caller's unfinished readings that are of the given kind. Each ends with `KErrCancel`. WLAN scans are of the kind `pckgAttribute`.",
      emits: [],
      access: ANY_APP,
      body: Strict({ kind: RequestKind }),
      reply: Strict({ cancelled: Count() }),
      example: { body: { kind: 'pckgAttribute' } },
      handle: ({ device, body }) => device.interrupt((phone) => cancelRequests(phone, body.kind)),
    }),
    operation({
      id: 'getScanSettings',
      method: 'GET',
      path: `${D}/connmon/settings`,
      summary: 'Read when the phone scans by itself',
      description:
        'Says whether the phone scans for WLANs whenever those in range change, and how often it scans in the background. It learns that a WLAN has come or gone only by scanning.',
      access: ANY_APP,
      reply: ScanSettings,
      handle: ({ device }) => device.read(getScanSettings),
    }),
    operation({
      id: 'changeScanSettings',
      method: 'PATCH',
      path: `${D}/connmon/settings`,
      summary: 'Change when the phone scans by itself',
      description:
        "Turns the phone's own WLAN scans on or off, or sets the seconds between its background scans. Events come later, from the scans that find a change.",
      emits: SCANNING,
      access: ['WriteDeviceData'],
      body: Strict(optional(ScanSettings.properties)),
      reply: ScanSettings,
      example: { body: { backgroundScanInterval: 300 } },
      handle: ({ device, body }) => device.run((phone) => changeScanSettings(phone, body)),
    }),
  ],
};
