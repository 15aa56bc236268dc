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
  description: "Attributes of connections and bearers, WLAN scans, and each caller's thresholds.",
  operations: [
    operation({
      id: 'writeMonitorAttribute',
      method: 'PUT',
      path: ATTRIBUTE,
      summary: 'Set a threshold or a scan setting, or stop connections',
      description: 'Stopping needs NetworkServices and NetworkControl.',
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
      access: ANY_APP,
      params,
      query: {
        ...limitQuery,
        index: Type.Optional(Type.Integer({ description: 'For connectionInfo, from 1.' })),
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
      access: ANY_APP,
      reply: ScanSettings,
      handle: ({ device }) => device.read(getScanSettings),
    }),
    operation({
      id: 'changeScanSettings',
      method: 'PATCH',
      path: `${D}/connmon/settings`,
      summary: 'Change when the phone scans by itself',
      access: ['WriteDeviceData'],
      body: Strict(optional(ScanSettings.properties)),
      reply: ScanSettings,
      example: { body: { backgroundScanInterval: 300 } },
      handle: ({ device, body }) => device.run((phone) => changeScanSettings(phone, body)),
    }),
  ],
};
