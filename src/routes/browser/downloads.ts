import { findControl } from '../../device/browser/controls/control.js';
import {
  commandDownload,
  findDownload,
  listDownloads,
  presentDownload,
} from '../../device/browser/downloads/manager.js';
import { Download, DownloadCommand } from '../../domain/browser/loads.js';
import { Page, pageQuery, waitQuery } from '../../domain/common/paging.js';
import { Id, Strict } from '../../domain/common/schema.js';
import { BROWSING } from '../emissions.js';
import { ANY_APP, operation } from '../operation.js';
import { FIRST, interrupt, ONE, ofControl, read, subjectOf } from './common.js';

const DOWNLOAD = `${ONE}/downloads/{download}`;
const ofDownload = { access: ANY_APP, params: { id: Id, download: Id }, reply: Download };
const FIRST_DOWNLOAD = { ...FIRST, download: 1 };

export const downloadOperations = [
  operation({
    id: 'listDownloads',
    method: 'GET',
    path: `${ONE}/downloads`,
    summary: "List a browser's downloads",
    description:
      "Lists the browser's downloads, finished or not, with their progress. A reply that the browser cannot show is downloaded into `C:\\Data\\Downloads`.",
    ...ofControl,
    query: pageQuery,
    reply: Page(Download),
    handle: (call) => read(call, (control) => listDownloads(control, call.query)),
  }),
  operation({
    id: 'getDownload',
    method: 'GET',
    path: DOWNLOAD,
    summary: 'Read a download, or await its end',
    description:
      "Gives the progress of one download, which follows the phone's clock. Use `wait` to hold the reply until it is done. To try the example, load `data:application/zip,PK` first.",
    ...ofDownload,
    query: waitQuery,
    example: { params: FIRST_DOWNLOAD },
    handle(call) {
      const { device, id, wait } = subjectOf(call);
      return device.waitFor(
        (phone) => presentDownload(findDownload(findControl(phone, id), call.params.download)),
        ({ state }) => state === 'done',
        wait,
      );
    },
  }),
  operation({
    id: 'sendDownloadCommand',
    method: 'POST',
    path: `${DOWNLOAD}/commands`,
    summary: 'Pause, resume, cancel or mark a download',
    description:
      'Controls one download. It can be paused and resumed only if its server takes range requests. Cancelling deletes the partial file.',
    emits: BROWSING,
    ...ofDownload,
    body: Strict({ command: DownloadCommand }),
    example: { params: FIRST_DOWNLOAD, body: { command: 'markAsProgressive' } },
    handle: (call) =>
      interrupt(call, (control) =>
        commandDownload(control, call.params.download, call.body.command),
      ),
  }),
];
