import { type Static, Type } from 'typebox';
import { Result } from '../common/errors.js';
import { Count, Enum, Id, Int, Nullable, optional, Strict, Text, Time } from '../common/schema.js';
import { LIMITS } from './limits.js';

export const Url = Text(LIMITS.url);
export const ContentType = Type.String({
  maxLength: 255,
  pattern: '^[!-~][ -~]*$',
  description: 'A media type, such as text/html.',
});
export const Charset = Text(40, 'Default: what the content declares.');
export const Base64 = Type.String({ pattern: '^[A-Za-z0-9+/]*={0,2}$', description: 'Base64.' });

/** Bytes inside JSON. */
export const bytesFields = optional({
  text: Type.String({ description: 'The content, which is sent as UTF-8.' }),
  base64: { ...Base64, description: 'The bytes of the content in base64, instead of `text`.' },
});

export const CacheMode = Enum(['normal', 'history', 'noCache', 'onlyCache'], {
  title: 'CacheMode',
  description: 'How the load uses the cache. Symbian numbers these from 0, as ECacheMode.',
});
export type CacheMode = Static<typeof CacheMode>;

export const LoadRequest = Strict(
  {
    url: Url,
    ...optional({
      cacheMode: CacheMode,
      post: Strict({
        contentType: ContentType,
        boundary: Type.Optional({ ...ContentType, description: 'Is added to the content type.' }),
        ...bytesFields,
      }),
    }),
  },
  { title: 'LoadRequest' },
);
export type LoadRequest = Static<typeof LoadRequest>;

export const dataFields = { url: Url, contentType: ContentType, charset: Type.Optional(Charset) };
export const IncrementalLoad = Strict(
  { ...dataFields, length: Int(0, LIMITS.item, 'The most bytes that will come.') },
  { title: 'IncrementalLoad' },
);
export type IncrementalLoad = Static<typeof IncrementalLoad>;
export type DataDescription = Omit<IncrementalLoad, 'length'>;

export const Load = Strict(
  {
    id: Id,
    url: Type.String({
      description:
        'The URL that was asked for. Once a page shows, it is the one that any redirects led to.',
    }),
    state: Enum(['receiving', 'running', 'done'], {
      description: 'An incremental load is receiving until it is completed.',
    }),
    ...optional({
      result: Result,
      detail: Type.String({ description: 'Why it failed.' }),
      outcome: Enum(['page', 'download', 'handedOver', 'noContent'], {
        description: 'What the load led to. Only `page` replaces the page.',
      }),
      httpStatus: Count(),
      downloadId: Id,
      uid: Count('The uid that a saved page was loaded with, which is only stored.'),
    }),
  },
  { title: 'Load' },
);
export type Load = Static<typeof Load>;

export const Certificate = Strict(
  {
    subject: Type.String(),
    issuer: Type.String(),
    serialNumber: Type.String(),
    validFrom: Time(),
    validTo: Time(),
    fingerprint: Type.String({ description: 'SHA-256.' }),
  },
  { title: 'PageCertificate' },
);
export type Certificate = Static<typeof Certificate>;

export const Download = Strict(
  {
    id: Id,
    url: Type.String(),
    contentType: Type.String(),
    fileName: Type.String({ description: "Its path in the phone's files." }),
    state: Enum(['pending', 'running', 'paused', 'done'], {
      description: 'It is pending while the host is being asked about it.',
    }),
    bytes: Count('How many bytes have arrived so far.'),
    total: Nullable(Count('Null until it is known.')),
    pausable: Type.Boolean(),
    resumable: Type.Boolean({ description: 'It is paused, or its transfer broke off.' }),
    progressive: Type.Boolean({ description: "The host's own mark, which is only stored." }),
    ...optional({ result: Result, detail: Type.String() }),
  },
  { title: 'BrowserDownload' },
);
export type Download = Static<typeof Download>;

export const DownloadCommand = Enum(
  ['pause', 'resume', 'cancel', 'markAsProgressive', 'markAsNotProgressive'],
  { description: 'What to do with the download. Symbian numbers these from 0, as EDownloadCmd.' },
);
export type DownloadCommand = Static<typeof DownloadCommand>;

export const Cookie = Strict(
  {
    name: Type.String(),
    value: Type.String(),
    domain: Type.String(),
    path: Type.String(),
    expires: Nullable(Time('Null for a session cookie, which a reboot ends.')),
    hostOnly: Type.Boolean(),
    secure: Type.Boolean(),
    httpOnly: Type.Boolean(),
  },
  { title: 'Cookie' },
);
export type Cookie = Static<typeof Cookie>;
