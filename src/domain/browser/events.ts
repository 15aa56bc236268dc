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
  return notice('load', type, `${summary} Symbian numbers it ${number}.`, progress);
}

export const loadEvents = {
  newContentStart: loadEvent('newContentStart', 1, 'A load began.'),
  urlLoadingStart: loadEvent('urlLoadingStart', 2, 'A document or a resource is asked for.'),
  newUrlContentArrived: loadEvent(
    'newUrlContentArrived',
    3,
    'A reply began to arrive. The size is its total, or 0 if that is unknown.',
  ),
  moreUrlContentArrived: loadEvent(
    'moreUrlContentArrived',
    4,
    'More of a reply arrived. The size is its bytes so far.',
  ),
  newContentDisplayed: loadEvent('newContentDisplayed', 5, 'The page was replaced.'),
  moreContentDisplayed: loadEvent('moreContentDisplayed', 6, 'More of an incremental load shows.'),
  urlLoadingFinished: loadEvent('urlLoadingFinished', 7, 'A document or a resource has ended.'),
  loadFinished: loadEvent('loadFinished', 8, 'The load has ended. This is its last event.'),
  contentFinished: loadEvent('contentFinished', 9, 'Nothing more will arrive.'),
  titleAvailable: loadEvent('titleAvailable', 10, 'The page has a title, or a new one.'),
  loadError: notice(
    'load',
    'loadError',
    'The load failed or was cancelled. Symbian numbers it 11.',
    {
      ...progress,
      code: ErrorCode,
    },
  ),
  enteringSecurePage: loadEvent('enteringSecurePage', 12, 'The load goes to https.'),
  exitingSecurePage: loadEvent('exitingSecurePage', 13, 'The load goes from https to http.'),
  someItemsNotSecure: loadEvent('someItemsNotSecure', 14, 'An https page has http resources.'),
  repostConfirmation: loadEvent('repostConfirmation', 17, 'A POST is sent again.'),
  authenticationFailed: loadEvent('authenticationFailed', 19, 'No credentials were accepted.'),
};
export type LoadEvent = Notice<typeof progress>;

function downloadEvent(type: string, summary: string) {
  return notice('download', type, summary, { downloadId: Id, value: Count() });
}

export const downloadEvents = {
  started: downloadEvent(
    'downloadStarted',
    'A download began. The value is its size, or 0 if that is unknown. Symbian numbers it 0.',
  ),
  completed: downloadEvent(
    'downloadCompleted',
    'A download finished. The value is its size. Symbian numbers it 1.',
  ),
  progress: downloadEvent(
    'downloadProgress',
    'More of a download arrived. The value is its bytes so far. Symbian numbers it 2.',
  ),
  canceled: downloadEvent(
    'downloadCanceled',
    'A download was cancelled. The value is 0. Symbian numbers it 3.',
  ),
  error: downloadEvent(
    'downloadError',
    'A download failed. The value is the bytes that are kept. Symbian numbers it 4.',
  ),
  paused: downloadEvent(
    'downloadPaused',
    'A download was paused. The value is its bytes so far. Symbian numbers it 5.',
  ),
  resumed: downloadEvent(
    'downloadResumed',
    'A download was resumed. The value is its bytes so far. Symbian numbers it 6.',
  ),
  pausable: downloadEvent(
    'downloadPausable',
    'The value is 1 if a download can be paused, and 0 if not. Symbian numbers it 7.',
  ),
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
