// SUPL INIT: building one, what the user is shown of it, and the hash that proves it was received.
import { createHmac } from 'node:crypto';
import { type Static, Type } from 'typebox';
import { fieldError } from '../common/errors.js';
import { Enum, Int, optional, Strict, Text } from '../common/schema.js';
import type { Message, Pdu } from './asn1/ulp.js';
import { versionOf } from './messages.js';
import { Period, type Prompt, Service } from './schema.js';

export type Init = NonNullable<Message['msSUPLINIT']>;
type Notification = NonNullable<Init['notification']>;

export const InitRequest = Strict(
  optional({
    service: Service,
    posMethod: Enum([
      'eCID',
      'agpsSETbased',
      'agpsSETassisted',
      'agpsSETbasedpref',
      'agpsSETassistedpref',
      'noPosition',
    ]),
    notificationType: Enum([
      'noNotificationNoVerification',
      'notificationOnly',
      'notificationAndVerficationAllowedNA',
      'notificationAndVerficationDeniedNA',
      'privacyOverride',
    ]),
    requestorId: Text(50),
    clientName: Text(50),
    trigger: Strict({ ...Period.properties, start: Type.Optional(Int(0, 2_678_400)) }),
  }),
  { title: 'InitRequest', description: 'Default: ULP 2.0, `eCID`, and no notification.' },
);
export type InitRequest = Static<typeof InitRequest>;

export function buildInit(
  request: InitRequest,
  slpSessionID: NonNullable<Pdu['sessionID']['slpSessionID']>,
): Pdu {
  const {
    service = '2.0',
    posMethod = 'eCID',
    notificationType,
    requestorId,
    clientName,
    trigger,
  } = request;
  if (trigger && service === '1.0') {
    throw fieldError('KErrNotSupported', 'trigger', 'Triggers need "service": "2.0".');
  }
  const hexOf = (text?: string) => (text ? Buffer.from(text).toString('hex') : undefined);
  const notification: Notification | undefined = notificationType && {
    notificationType,
    encodingType: 'utf8',
    requestorId: hexOf(requestorId),
    requestorIdType: requestorId ? 'logicalName' : undefined,
    clientName: hexOf(clientName),
    clientNameType: clientName ? 'logicalName' : undefined,
  };
  const extension = trigger && { triggerType: 'periodic' as const };
  const init: Init = {
    posMethod,
    notification,
    sLPMode: 'proxy',
    'ver2-SUPL-INIT-extension': extension,
  };
  return {
    version: versionOf(service),
    sessionID: { slpSessionID },
    message: { msSUPLINIT: init },
  };
}

export function verOf(init: Uint8Array, address: string, hash: 'sha1' | 'sha256'): string {
  return createHmac(hash, address).update(init).digest('hex').slice(0, 16);
}

/** A server takes either hash in 2.0, since handsets differ. */
export function acceptedVers(init: Uint8Array, address: string): string[] {
  const hashes = init[2] === 1 ? (['sha1'] as const) : (['sha1', 'sha256'] as const);
  return hashes.map((hash) => verOf(init, address, hash));
}

/** Whether an INIT asks for something that this terminal does not offer. */
export function isUnsupported({
  posMethod,
  'ver2-SUPL-INIT-extension': extension = {},
}: Init): boolean {
  return (
    posMethod === 'ver2-historicalDataRetrieval' ||
    posMethod === 'ver2-sessioninfoquery' ||
    (extension.triggerType ?? 'periodic') !== 'periodic' ||
    extension.notificationMode === 'basedOnLocation' ||
    (extension.historicReporting ?? extension['e-SLPAddress']) !== undefined
  );
}

export function promptOf(notification: Notification): Prompt {
  const {
    notificationType,
    encodingType,
    requestorId,
    requestorIdType,
    clientName,
    clientNameType,
  } = notification;
  const textOf = (hex?: string) => hex && decodeName(Buffer.from(hex, 'hex'), encodingType);
  return {
    notificationType,
    requestorId: textOf(requestorId),
    requestorIdType,
    clientName: textOf(clientName),
    clientNameType,
  };
}

function decodeName(bytes: Buffer, encoding: Notification['encodingType']): string {
  if (encoding === 'gsmDefault') {
    return unpackGsm(bytes);
  }
  const isLittleEndian = bytes[0] === 0xff && bytes[1] === 0xfe;
  const ucs2 = isLittleEndian ? 'utf-16le' : 'utf-16be';
  return new TextDecoder(encoding === 'ucs2' ? ucs2 : 'utf-8').decode(bytes);
}

const GSM_ALPHABET =
  '@£$¥èéùìòÇ\nØø\rÅåΔ_ΦΓΛΩΠΨΣΘΞ\u001bÆæßÉ !"#¤%&\'()*+,-./0123456789:;<=>?' +
  '¡ABCDEFGHIJKLMNOPQRSTUVWXYZÄÖÑÜ§¿abcdefghijklmnopqrstuvwxyzäöñüà';
const GSM_ESCAPE = 0x1b;
const GSM_ESCAPED: Record<number, string> = {
  10: '\f',
  20: '^',
  40: '{',
  41: '}',
  47: '\\',
  60: '[',
  61: '~',
  62: ']',
  64: '|',
  101: '€',
};

/** Seven bits to a character, from the low end of each octet. */
function unpackGsm(bytes: Buffer): string {
  const codes: number[] = [];
  for (let bit = 0; bit + 7 <= bytes.length * 8; bit += 7) {
    const pair = (bytes[bit >> 3] ?? 0) | ((bytes[(bit >> 3) + 1] ?? 0) << 8);
    codes.push((pair >> (bit & 7)) & 0x7f);
  }
  // Seven spare bits at the end are padding, filled with zeros or a carriage return.
  if (bytes.length % 7 === 0 && (codes.at(-1) === 0 || codes.at(-1) === 13)) {
    codes.pop();
  }
  const characterAt = (code: number, index: number) =>
    (codes[index - 1] === GSM_ESCAPE ? GSM_ESCAPED[code] : undefined) ?? GSM_ALPHABET[code];
  return codes.map((code, index) => (code === GSM_ESCAPE ? '' : characterAt(code, index))).join('');
}
