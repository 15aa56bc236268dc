import { Type } from 'typebox';
import type { Control } from '../../device/browser/controls/control.js';
import {
  awaitLoad,
  cancelLoadById,
  loadData,
  loadFile,
  loadSavedPage,
  loadUrl,
} from '../../device/browser/load/ask.js';
import {
  addChunk,
  awaitShown,
  completeLoad,
  dropLoad,
  initLoad,
} from '../../device/browser/load/incremental.js';
import { findLoad } from '../../device/browser/load/record.js';
import { Uid } from '../../domain/apps.js';
import { LIMITS } from '../../domain/browser/limits.js';
import { dataFields, IncrementalLoad, Load, LoadRequest } from '../../domain/browser/loads.js';
import { ErrorCode } from '../../domain/common/errors.js';
import { Page, pageOf, pageQuery, waitQuery } from '../../domain/common/paging.js';
import { Id, Strict, Text } from '../../domain/common/schema.js';
import { BROWSING, DISCONNECTING } from '../emissions.js';
import { ANY_APP, operation } from '../operation.js';
import {
  type ControlCall,
  change,
  FIRST,
  interrupt,
  ONE,
  ofControl,
  read,
  subjectOf,
} from './common.js';

const LOAD = `${ONE}/loads/{load}`;
const ofLoad = { access: ANY_APP, params: { id: Id, load: Id }, reply: Load };
const INCREMENTAL = { ...FIRST, load: 1 };
const WAIT = { wait: 10 };
const HTML = { url: 'app://help/index.html', contentType: 'text/html' };

const SAVED_PAGE = JSON.stringify({
  format: 'handset-saved-page',
  version: 1,
  document: {
    head: { url: 'http://localhost:8080/', headers: { 'content-type': 'text/html' } },
    content: Buffer.from('<title>Saved</title>').toString('base64'),
  },
  resources: [],
});

async function startAndAwait(call: ControlCall, start: (control: Control) => Load): Promise<Load> {
  const { device, id, wait } = subjectOf(call);
  return awaitLoad(device, id, await change(call, start), wait);
}

export const loadOperations = [
  operation({
    id: 'initIncrementalLoad',
    method: 'POST',
    path: `${ONE}/load-incremental`,
    summary: 'Begin a load whose data comes in chunks',
    description:
      'Begins a page whose content you will send piece by piece, up to the `length` that you declare. It cancels any other load, and raises `newContentStart`. The old page stays until the first chunk.',
    emits: ['browser.*'],
    ...ofControl,
    body: IncrementalLoad,
    status: 201,
    reply: Load,
    example: { params: FIRST, body: { ...HTML, length: 100 } },
    handle: (call) => change(call, (control) => initLoad(control, call.body)),
  }),
  operation({
    id: 'addLoadChunk',
    method: 'POST',
    path: `${LOAD}/chunks`,
    summary: 'Send the next chunk of an incremental load',
    description:
      "Adds the request's body to the page, and raises `moreUrlContentArrived`. The reply comes once the page shows it. Going past the declared length fails the load.",
    emits: ['browser.*'],
    ...ofLoad,
    uploads: ['text/plain'],
    bodyLimit: LIMITS.item,
    example: { params: INCREMENTAL, body: '<title>Help</title>' },
    async handle(call) {
      const { device, id, wait } = subjectOf(call);
      await change(call, (control) => addChunk(control, call.params.load, call.upload.bytes));
      return awaitShown(device, id, call.params.load, wait);
    },
  }),
  operation({
    id: 'completeIncrementalLoad',
    method: 'POST',
    path: `${LOAD}/complete`,
    summary: 'Finish an incremental load',
    description:
      "Says that the last chunk has been sent. The page's resources are then fetched, its scripts run, and `loadFinished` follows.",
    emits: BROWSING,
    ...ofLoad,
    query: waitQuery,
    example: { params: INCREMENTAL, query: WAIT },
    handle: (call) => startAndAwait(call, (control) => completeLoad(control, call.params.load)),
  }),
  operation({
    id: 'failIncrementalLoad',
    method: 'POST',
    path: `${LOAD}/error`,
    summary: 'Fail an incremental load',
    description:
      'Ends a load that comes in chunks with an error, and raises `loadError`. What it has shown so far stays. To try the example, begin another such load first.',
    emits: ['browser.*'],
    ...ofLoad,
    body: Strict({ error: Type.Optional(ErrorCode) }),
    example: { params: { ...FIRST, load: 2 } },
    handle(call) {
      const { error = 'KErrGeneral' } = call.body;
      return change(call, (control) =>
        dropLoad(control, call.params.load, error, 'The host gave up.'),
      );
    },
  }),
  operation({
    id: 'loadSavedPage',
    method: 'POST',
    path: `${ONE}/load-saved-page`,
    summary: 'Show a saved page, without the network',
    description:
      'Shows a page that was downloaded earlier from `page/saved`. Send that bundle as the body. Its images and other resources come from the bundle.',
    emits: BROWSING,
    ...ofControl,
    query: {
      uid: Type.Optional({
        ...Uid,
        description: 'A Symbian UID, which is recorded in the load and has no other effect.',
      }),
      ...waitQuery,
    },
    uploads: ['text/plain'],
    bodyLimit: 2 * LIMITS.page,
    reply: Load,
    example: { params: FIRST, query: WAIT, body: SAVED_PAGE },
    handle: (call) =>
      startAndAwait(call, (control) => loadSavedPage(control, call.upload.bytes, call.query.uid)),
  }),
  operation({
    id: 'loadBrowserFile',
    method: 'POST',
    path: `${ONE}/load-file`,
    summary: "Show one of the phone's files",
    description:
      "Loads a page from the phone's own files, with the rights of the browser's app. To try the example, write that file first.",
    emits: BROWSING,
    ...ofControl,
    query: waitQuery,
    body: Strict({ path: Text(256) }),
    reply: Load,
    example: { params: FIRST, query: WAIT, body: { path: 'C:\\Data\\page.html' } },
    handle: (call) => startAndAwait(call, (control) => loadFile(control, call.body.path)),
  }),
  operation({
    id: 'loadBrowserData',
    method: 'POST',
    path: `${ONE}/load-data`,
    summary: 'Show content that you send',
    description:
      "Shows the request's body as if it had been fetched from `url`. Relative links in it are resolved against that URL.",
    emits: BROWSING,
    ...ofControl,
    query: { ...dataFields, ...waitQuery },
    uploads: ['text/plain'],
    bodyLimit: LIMITS.item,
    reply: Load,
    example: { params: FIRST, query: { ...HTML, ...WAIT }, body: '<title>Help</title>' },
    handle: (call) =>
      startAndAwait(call, (control) => loadData(control, call.query, call.upload.bytes)),
  }),
  operation({
    id: 'loadUrl',
    method: 'POST',
    path: `${ONE}/load`,
    summary: 'Load an http, https, file or data URL, or post to one',
    description:
      "Fetches a page and shows it, which cancels any load that is under way. A request to a server runs over the phone's connection. Use `wait` to hold the reply until the load is done. A load that fails still answers 200, with the error in its `result`. Its events begin with `newContentStart` and end with `loadFinished`.",
    emits: BROWSING,
    ...ofControl,
    query: waitQuery,
    body: LoadRequest,
    reply: Load,
    example: {
      params: FIRST,
      query: WAIT,
      body: { url: 'data:text/html,<title>Hello</title><a href="tel:112">Call</a>' },
    },
    handle: (call) => startAndAwait(call, (control) => loadUrl(control, call.body)),
  }),
  operation({
    id: 'listLoads',
    method: 'GET',
    path: `${ONE}/loads`,
    summary: "List a browser's latest loads",
    description:
      'Lists the loads that the browser remembers, oldest first, each with its state and result.',
    ...ofControl,
    query: pageQuery,
    reply: Page(Load),
    handle: (call) => read(call, ({ row }) => pageOf(row.loads, call.query, ({ id }) => id)),
  }),
  operation({
    id: 'getLoad',
    method: 'GET',
    path: LOAD,
    summary: 'Read a load, or await it',
    description:
      'Gives the state of one load, and its `result` once it is done. Use `wait` to hold the reply until then.',
    ...ofLoad,
    query: waitQuery,
    example: { params: INCREMENTAL },
    handle(call) {
      const { device, id, wait } = subjectOf(call);
      const load = read(call, (control) => findLoad(control, call.params.load));
      return awaitLoad(device, id, load, wait);
    },
  }),
  operation({
    id: 'cancelLoad',
    method: 'POST',
    path: `${LOAD}/cancel`,
    summary: 'Cancel a load, if it has not ended',
    description:
      'Ends a running load with `KErrCancel`, and raises `loadError`. A load that has already ended stays as it is.',
    emits: ['browser.*', ...DISCONNECTING],
    ...ofLoad,
    example: { params: INCREMENTAL },
    handle: (call) => interrupt(call, (control) => cancelLoadById(control, call.params.load)),
  }),
];
