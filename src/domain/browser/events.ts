// Every call from a control to its host. Those that need an answer are in questions.ts.
import { type TObject, type TProperties, Type } from 'typebox';
import { ErrorCode } from '../common/errors.js';
import { Count, Enum, Id, optional, Strict } from '../common/schema.js';
import type { EventType } from '../events.js';
import type { Observer } from './control.js';

export interface Notice<Fields extends TProperties = TProperties> extends EventType {
  observer: Observer;
  /** Its data, without the ids that the control adds. */
  fields: TObject<Fields>;
}

export function notice<Fields extends TProperties>(
  observer: Observer,
  type: string,
  summary: string,
  fields: Fields,
  ids: TProperties = {},
): Notice<Fields> {
  return {
    channel: 'browser',
    type,
    summary: `${summary} Needs the ${observer} observer.`,
    data: Strict({ browserId: Id, ...ids, ...fields }),
    observer,
    fields: Strict(fields),
  };
}

const url = Type.String();
const progress = {
  loadId: Type.Optional(Id),
  transactionId: { ...Id, description: "The document's is the id of its load." },
  size: Count(),
};

function loadEvent(type: string, number: number, summary: string) {
  return notice('load', type, `EEvent ${number}: ${summary}`, progress);
}

export const loadEvents = {
  newContentStart: loadEvent('newContentStart', 1, 'a load began.'),
  urlLoadingStart: loadEvent('urlLoadingStart', 2, 'a document or a resource is asked for.'),
  newUrlContentArrived: loadEvent('newUrlContentArrived', 3, 'the size is its total, or 0.'),
  moreUrlContentArrived: loadEvent('moreUrlContentArrived', 4, 'the size is its bytes so far.'),
  newContentDisplayed: loadEvent('newContentDisplayed', 5, 'the page was replaced.'),
  moreContentDisplayed: loadEvent('moreContentDisplayed', 6, 'more of an incremental load shows.'),
  urlLoadingFinished: loadEvent('urlLoadingFinished', 7, 'a document or a resource has ended.'),
  loadFinished: loadEvent('loadFinished', 8, 'the last event of every load.'),
  contentFinished: loadEvent('contentFinished', 9, 'nothing more will arrive.'),
  titleAvailable: loadEvent('titleAvailable', 10, 'the page has a title, or a new one.'),
  loadError: notice('load', 'loadError', 'EEvent 11: the load failed or was cancelled.', {
    ...progress,
    code: ErrorCode,
  }),
  enteringSecurePage: loadEvent('enteringSecurePage', 12, 'the load goes to https.'),
  exitingSecurePage: loadEvent('exitingSecurePage', 13, 'the load goes from https to http.'),
  someItemsNotSecure: loadEvent('someItemsNotSecure', 14, 'an https page has http resources.'),
  repostConfirmation: loadEvent('repostConfirmation', 17, 'a POST is sent again.'),
  authenticationFailed: loadEvent('authenticationFailed', 19, 'no credentials were accepted.'),
};
export type LoadEvent = Notice<typeof progress>;

function downloadEvent(type: string, summary: string) {
  return notice('download', type, summary, { downloadId: Id, value: Count() });
}

export const downloadEvents = {
  started: downloadEvent('downloadStarted', 'EDownloadEvent 0. The value is the total, or 0.'),
  completed: downloadEvent('downloadCompleted', 'EDownloadEvent 1. The value is the total.'),
  progress: downloadEvent('downloadProgress', 'EDownloadEvent 2, with the bytes so far.'),
  canceled: downloadEvent('downloadCanceled', 'EDownloadEvent 3. The value is 0.'),
  error: downloadEvent('downloadError', 'EDownloadEvent 4, with the bytes that are kept.'),
  paused: downloadEvent('downloadPaused', 'EDownloadEvent 5, with the bytes so far.'),
  resumed: downloadEvent('downloadResumed', 'EDownloadEvent 6, with the bytes so far.'),
  pausable: downloadEvent('downloadPausable', 'EDownloadEvent 7. The value is 1 or 0.'),
};

export const downloadFields = {
  downloadId: Id,
  fileName: Type.String(),
  contentType: Type.String(),
  url,
};
const scrollBar = { documentSize: Count(), viewSize: Count(), position: Count() };
const failure = { errno: Type.Integer(), url };

export const WindowCommand = Enum(['focusWindow', 'unfocusWindow', 'showWindow', 'closeWindow']);

export const notices = {
  cancelLoad: notice('load', 'cancelLoad', 'An incremental load was dropped.', { loadId: Id }),
  stateChanged: notice('state', 'stateChanged', 'A view was entered or left.', {
    state: Enum(['imageMapView', 'wmlView'], { description: 'EState 0 and 3.' }),
    value: Type.Boolean(),
  }),
  cancelAll: notice('linkResolver', 'cancelAll', 'Links need no longer be resolved.', {}),
  networkConnectionNeeded: notice(
    'specialLoad',
    'networkConnectionNeeded',
    'A request is about to use the network.',
    { url },
  ),
  handleRequest: notice('specialLoad', 'handleRequest', 'A URL of another scheme, such as tel.', {
    requestUrl: url,
  }),
  handleDownload: notice('specialLoad', 'handleDownload', 'The host is to download this itself.', {
    requestUrl: url,
    receivedContentType: Type.String(),
    ...optional({ totalContentLength: Count(), localFileName: Type.String() }),
  }),
  updateSoftkey: notice('softkeys', 'updateSoftkey', 'The focus moved.', {
    key: Enum(['right', 'left']),
    label: Type.String(),
    commandId: Count(),
    reason: Enum(['idle']),
  }),
  vScrollBar: notice('layout', 'updateBrowserVScrollBar', 'The vertical bar changed.', scrollBar),
  hScrollBar: notice('layout', 'updateBrowserHScrollBar', 'The horizontal bar changed.', scrollBar),
  layoutChange: notice('layout', 'notifyLayoutChange', 'The direction of writing changed.', {
    origin: Enum(['topLeft', 'topRight']),
  }),
  updateTitle: notice('layout', 'updateTitle', 'The history view opened.', {
    title: Type.String(),
  }),
  note: notice('dialogs', 'dialogNote', 'A message that needs no answer.', {
    message: Type.String(),
  }),
  notifyError: notice('dialogs', 'dialogNotifyError', 'A load failed.', {
    code: ErrorCode,
    ...failure,
  }),
  notifyHttpError: notice(
    'dialogs',
    'dialogNotifyHttpError',
    'A load failed with an HTTP status. The errno is -25000 minus that.',
    failure,
  ),
  pageImages: notice('dialogs', 'dialogDisplayPageImages', 'The images of the page.', {
    images: Type.Array(Strict({ url, alt: Type.String() })),
  }),
  dialogCancelAll: notice('dialogs', 'dialogCancelAll', 'Open dialogs are to be closed.', {}),
  windowCommand: notice('window', 'handleWindowCommand', 'A window is to be acted on.', {
    targetName: Type.String({ description: "Empty for the control's own." }),
    command: WindowCommand,
  }),
  resumeDownload: notice('download', 'resumeDownload', 'A download outlived its host.', {
    ...downloadFields,
    bytes: Count(),
  }),
};
