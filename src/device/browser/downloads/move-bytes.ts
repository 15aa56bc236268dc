// Moves a download's bytes into its file, a second's worth of its bearer at a time.
import { downloadStore } from '../../../db/browser/stores.js';
import { downloadEvents as events } from '../../../domain/browser/events.js';
import { rangeOf } from '../../../domain/browser/http.js';
import { LIMITS } from '../../../domain/browser/limits.js';
import { questions } from '../../../domain/browser/questions.js';
import type { DownloadRow } from '../../../domain/browser/rows.js';
import { HandsetError } from '../../../domain/common/errors.js';
import { SECOND } from '../../../domain/common/time.js';
import { drawSpeed } from '../../connectivity/speeds.js';
import { appendToFile, findFile, writeFile } from '../../files/service.js';
import { type Control, can, TIMERS, tell } from '../controls/control.js';
import { fetchUrl } from '../fetch/fetch-url.js';
import type { Reply } from '../fetch/reply.js';
import type { Job } from '../jobs/job.js';
import {
  attachReply,
  checkDownloadSize,
  describe,
  discard,
  failDownload,
  findDownload,
  halt,
  ownsFile,
  PACE_TICKET,
  saveUnderFreeName,
} from './manager.js';

/** With no reply, it is being resumed. */
export async function runDownload(
  job: Job,
  id: number,
  first?: Reply,
  isConfirmed = false,
): Promise<void> {
  if (first) {
    job.own(first);
    if (!(await offer(job, id, isConfirmed))) {
      return;
    }
  }
  const reply = first ?? (await askForRest(job, id));

  for (let isOver = false; !isOver; ) {
    let size = 0;
    await job.sleep((control) => {
      size = planPortion(control, findDownload(control, id));
      return PACE_TICKET;
    });
    const portion = await reply.read(size);
    isOver = await job.run((control) => {
      reply.count?.(control.phone);
      return store(control, findDownload(control, id), portion, portion.length < size);
    });
  }
}

/** False if the host does not want it. */
async function offer(job: Job, id: number, isConfirmed: boolean): Promise<boolean> {
  const offered = job.read((control) => findDownload(control, id));
  const { total, pausable } = offered;
  const mustConfirm = !isConfirmed && job.read((control) => can(control, 'confirmDownloads'));
  if (mustConfirm && !(await job.ask(questions.downloadObject, { ...describe(offered), total }))) {
    const declined = new HandsetError('KErrCancel', 'The host did not confirm it.');
    await job.run((control) => discard(control, findDownload(control, id), declined));
    return false;
  }

  const isProgressive = (await job.ask(questions.newDownload, describe(offered))) !== undefined;
  await job.run((control) => {
    const download = findDownload(control, id);
    const progressive = download.progressive || isProgressive;
    downloadStore.put(control.phone, { ...download, state: 'running', progressive });
    tell(control, events.started, { downloadId: id, value: total ?? 0 });
    tell(control, events.pausable, { downloadId: id, value: Number(pausable) });
  });
  return true;
}

async function askForRest(job: Job, id: number): Promise<Reply> {
  const download = job.read((control) => findDownload(control, id));
  const { url, bytes, total, pausable, validator } = download;
  const continues = pausable && job.read((control) => ownsFile(control, download));
  const range = { range: `bytes=${bytes}-`, ...(validator && { 'if-range': validator }) };
  const headers = { 'accept-encoding': 'identity', ...(continues && range) };

  const reply = await fetchUrl(job, { url, method: 'GET', headers, cacheMode: 'noCache' });
  if (typeof reply === 'string') {
    throw new HandsetError('KErrNotSupported', 'Its URL now leads to another scheme.');
  }
  const { status } = reply.head;
  const part = rangeOf(reply.head);
  // Without a validator, only its size shows that the file has changed.
  const isSameFile = total === null || (part?.total ?? total) === total;
  const isRest = continues && part?.first === bytes && isSameFile;
  if (!isRest && status !== 200) {
    throw new HandsetError(
      'KErrGeneral',
      `The server answered ${status}, without the bytes wanted.`,
    );
  }

  await job.run((control) => {
    const resumed = findDownload(control, id);
    if (!isRest) {
      startAgain(control, resumed, reply);
    }
    attachReply(control, resumed, reply);
  });
  return reply;
}

function startAgain(control: Control, download: DownloadRow, { head }: Reply): void {
  const { phone } = control;
  if (findFile(phone, download.fileName) && !ownsFile(control, download)) {
    download.fileName = saveUnderFreeName(phone, head, Buffer.of());
  } else {
    writeFile(phone, download.fileName, Buffer.of());
  }
  download.bytes = 0;
}

/** Sets the timer for when the next portion has had time to arrive, and gives its size. */
function planPortion({ phone }: Control, { id, bytes, total, connectionId }: DownloadRow): number {
  checkDownloadSize(total ?? 0);
  const bitRate = drawSpeed(phone, connectionId)?.downlink || Infinity;
  const perSecond = Math.ceil(bitRate / 8);
  const size = Math.min(perSecond, (total ?? LIMITS.download + 1) - bytes);
  phone.setTimer(TIMERS.download, id, phone.now + Math.ceil((size / perSecond) * SECOND));
  return size;
}

/** True once it has ended. */
function store(control: Control, download: DownloadRow, portion: Buffer, isLast: boolean): boolean {
  const { phone } = control;
  const bytes = download.bytes + portion.length;
  const progress = { downloadId: download.id, value: bytes };
  checkDownloadSize(bytes);
  if (!ownsFile(control, download)) {
    throw new HandsetError('KErrNotFound', 'Its file was deleted or changed while it ran.');
  }

  if (portion.length > 0) {
    appendToFile(phone, download.fileName, portion);
    downloadStore.put(phone, { ...download, bytes });
    tell(control, events.progress, progress);
  }
  if (!isLast && bytes !== download.total) {
    return false;
  }
  if (bytes < (download.total ?? 0)) {
    const error = new HandsetError('KErrDisconnected', 'The server sent only a part of the rest.');
    failDownload(control, { ...download, bytes }, error);
    return true;
  }
  halt(control, download, { state: 'done', result: 'KErrNone', bytes, total: bytes });
  tell(control, events.completed, progress);
  return true;
}
