// What is stored of controls. Bytes are kept apart from these rows, as contents.
import { type Static, Type } from 'typebox';
import { ErrorCode } from '../common/errors.js';
import { Count, Dictionary, Enum, Id, Int, Nullable, optional, Strict } from '../common/schema.js';
import { fixedFields, Params, SettingValues } from './control.js';
import { LIMITS } from './limits.js';
import { Certificate, Download, Load } from './loads.js';
import { Outline, Variables } from './outline.js';
import { Layout } from './page.js';
import { Question } from './questions.js';

const Name = Type.String();
const Flag = Type.Boolean();

/** Bytes that a load was given, which are kept for as long as history can come back to them. */
const Input = Strict({
  kind: Enum(['post', 'data', 'savedPage']),
  /** The load that brought them. */
  loadId: Id,
});
export type Input = Static<typeof Input>;

const Entry = Strict({ url: Name, title: Nullable(Name), input: Type.Optional(Input) });
export type Entry = Static<typeof Entry>;

/** Work that goes on outside commands. */
const JobRow = Strict({
  id: Id,
  /** How many answers or timers it is waiting for. With none, it is waiting for real I/O. */
  waits: Count(),
  ...optional({
    loadId: Id,
    downloadId: Id,
    /** It offers the page's objects, which holds up nothing else. */
    isOffer: Flag,
  }),
});
export type JobRow = Static<typeof JobRow>;

const PageState = Strict({
  /** The load that brought it. */
  id: Id,
  url: Name,
  contentType: Name,
  /** How many loads in a row pages have started by themselves, without a pause. */
  hops: Count(),
  /** How often script timers and refreshes have run, over all pages, since the host last acted. */
  ticks: Count(),
  ...optional({
    httpStatus: Count(),
    certificate: Certificate,
    layout: Layout,
    focus: Count(),
    /** The text of the activated input. */
    edit: Name,
    /** The image whose map is being viewed. */
    mapImage: Count(),
    search: Strict({ keyword: Name, current: Count() }),
    allowsInsecureItems: Flag,
    wantsImages: Flag,
    /** How much of an incremental load it shows, until that is completed. */
    partialBytes: Count(),
    /** A saved page never uses the network. */
    isSaved: Flag,
  }),
});
export type PageState = Static<typeof PageState>;

export const BrowserRow = Strict({
  id: Id,
  appId: Type.Optional(Id),
  ...fixedFields,
  settings: SettingValues,
  params: Params,
  focused: Flag,
  history: Type.Array(Entry, { maxItems: LIMITS.history }),
  /** The index of the current entry, or -1. */
  position: Int(-1, LIMITS.history - 1),
  loads: Type.Array(Load),
  jobs: Type.Array(JobRow),
  logins: Type.Array(Strict({ origin: Name, header: Name, value: Name })),
  variables: Variables,
  ...optional({
    page: PageState,
    /** The last act on the page that failed, for the request that is waiting on it. */
    failure: Strict({ jobId: Id, result: ErrorCode, detail: Name }),
    incremental: Strict({ loadId: Id, length: Count() }),
  }),
});
export type BrowserRow = Static<typeof BrowserRow>;

export const OutlineRow = Strict({ id: Id, outline: Outline });

export const QuestionRow = Strict({ ...Question.properties, browserId: Id, jobId: Id });
export type QuestionRow = Static<typeof QuestionRow>;

export const DownloadRow = Strict({
  ...Download.properties,
  ...optional({
    /** None while its app has no control. */
    browserId: Id,
    appId: Id,
    /** The ETag or date that tells whether a range is of the same file. */
    validator: Name,
    connectionId: Id,
    /** A call holds its connection. */
    isHeld: Flag,
  }),
  isRepeatable: Flag,
});
export type DownloadRow = Static<typeof DownloadRow>;

/** What is known of a document or a resource, beside its bytes. Header names are in lower case. */
export const Head = Strict({
  url: Name,
  headers: Dictionary(Name),
  ...optional({ status: Int(100, 999), certificate: Certificate, freshUntil: Type.Integer() }),
});
export type Head = Static<typeof Head>;

export interface Resource extends Head {
  bytes: Buffer;
}
