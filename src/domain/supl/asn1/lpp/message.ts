// LPP (3GPP TS 37.355, Release 18). Its types are many, so they are built on first use.
//
// The standard brackets some additions into groups. Each group is one addition here: ext1, ext2…
import { once } from '../../../common/once.js';
import {
  type Asn,
  bool,
  choice,
  enumeration,
  extensibleEnumeration,
  extensibleRecord,
  int,
  nothing,
  opaque,
  record,
  type ValueOf,
} from '../types.js';
import { assistanceTypes } from './assistance.js';
import { assistanceRequestTypes } from './assistance-request.js';
import { capabilitiesTypes } from './capabilities.js';
import { locationTypes } from './location.js';
import { locationRequestTypes } from './location-request.js';

/** What each kind of message holds, inside the choices that the standard wraps it in. */
const contentTypes = once(() => {
  const abortCause = extensibleEnumeration(
    ['undefined', 'stopPeriodicReporting', 'targetDeviceAbort', 'networkAbort'],
    ['stopPeriodicAssistanceDataDelivery-v1510'],
  );
  const errorCause = extensibleEnumeration(
    [
      'undefined',
      'lppMessageHeaderError',
      'lppMessageBodyError',
      'epduError',
      'incorrectDataValue',
    ],
    ['lppSegmentationError-v1450'],
  );

  return {
    requestCapabilities: capabilitiesTypes().RequestCapabilitiesR9IEs,
    provideCapabilities: capabilitiesTypes().ProvideCapabilitiesR9IEs,
    requestAssistanceData: assistanceRequestTypes().RequestAssistanceDataR9IEs,
    provideAssistanceData: assistanceTypes().ProvideAssistanceDataR9IEs,
    requestLocationInformation: locationRequestTypes().RequestLocationInformationR9IEs,
    provideLocationInformation: locationTypes().ProvideLocationInformationR9IEs,
    abort: extensibleRecord(
      { 'commonIEsAbort?': record({ abortCause }) },
      { 'epdu-Abort': opaque },
    ),
    error: extensibleRecord(
      { 'commonIEsError?': record({ errorCause }) },
      { 'epdu-Error': opaque },
    ),
  };
});

type ContentTypes = ReturnType<typeof contentTypes>;
export type LppKind = keyof ContentTypes;
export type LppContent<Kind extends LppKind> = ValueOf<ContentTypes[Kind]>;

function spares(highest: number, lowest: number): Record<string, Asn> {
  const count = highest - lowest + 1;
  const names = Array.from({ length: count }, (_item, index) => `spare${highest - index}`);
  return Object.fromEntries(names.map((name) => [name, nothing]));
}

function bodyOf(kind: string, content: Asn): Asn {
  const release9 = { [`${kind}-r9`]: content };
  const criticalExtensionsFuture = record({});
  if (kind === 'error') {
    return choice({ ...release9, criticalExtensionsFuture });
  }
  const c1 = choice({ ...release9, ...spares(3, 1) });
  return record({ criticalExtensions: choice({ c1, criticalExtensionsFuture }) });
}

function messageWith<Body extends Asn>(c1: Body) {
  return record({
    'transactionID?': extensibleRecord({
      initiator: extensibleEnumeration(['locationServer', 'targetDevice']),
      transactionNumber: int(0, 255),
    }),
    endTransaction: bool,
    'sequenceNumber?': int(0, 255),
    'acknowledgement?': record({ ackRequested: bool, 'ackIndicator?': int(0, 255) }),
    'lpp-MessageBody?': choice({ c1, messageClassExtension: record({}) }),
  });
}

export const lppMessageType = once(() => {
  const bodies: Record<string, Asn> = {};
  for (const [kind, content] of Object.entries(contentTypes())) {
    bodies[kind] = bodyOf(kind, content);
  }
  return messageWith(choice({ ...bodies, ...spares(7, 0) }));
});

/** The start of a message, as far as the name of its kind. */
export const lppHeaderType = once(() =>
  messageWith(enumeration(Object.keys({ ...contentTypes(), ...spares(7, 0) }))),
);

export type LppHeader = ValueOf<ReturnType<typeof lppHeaderType>>;
