// The download manager's rows and commands. Moving the bytes is in move-bytes.ts.
import { browserStore, downloadStore } from '../../../db/browser/stores.js';
import { connectionStore } from '../../../db/connectivity.js';
import { downloadEvents as events, notices } from '../../../domain/browser/events.js';
import { fileNameOf, mediaTypeOf, rangeOf } from '../../../domain/browser/http.js';
import { LIMITS, tooBig } from '../../../domain/browser/limits.js';
import type { Download, DownloadCommand } from '../../../domain/browser/loads.js';
import type { DownloadRow, Head } from '../../../domain/browser/rows.js';
import { checkRoom, HandsetError } from '../../../domain/common/errors.js';
import { mapPage, type Page, type PageQuery, pageOf } from '../../../domain/common/paging.js';
import { joinConnection, leaveConnections } from '../../connectivity/connections.js';
import { canCarryData } from '../../connectivity/traffic.js';
import type { Phone } from '../../engine/phone.js';
import { deleteFile, findFile, writeFile } from '../../files/service.js';
import { type Control, can, changeControl, TIMERS, tell } from '../controls/control.js';
import { connectionLost, userOf } from '../fetch/over-network.js';
import type { Reply } from '../fetch/reply.js';
import { endJobs, startTask, wakeJob } from '../jobs/hand-over.js';

const FOLDER = 'C:\\Data\\Downloads';
/** A transfer waits for nothing but its timer, so one ticket serves. No question has it. */
export const PACE_TICKET = 0;

export function downloadsOf({ phone, row }: Control): DownloadRow[] {
  return downloadStore.all(phone).filter(({ browserId }) => browserId === row.id);
}

export function isUnfinished({ state, resumable }: Download): boolean {
  return state !== 'done' || resumable;
}

export function findDownload({ phone, row }: Control, id: number): DownloadRow {
  const download = downloadStore.get(phone, id);
  if (download?.browserId !== row.id) {
    throw new HandsetError('KErrNotFound', `Browser ${row.id} has no download ${id}.`);
  }
  return download;
}

export function presentDownload(row: DownloadRow): Download {
  const { id, url, contentType, fileName, state, bytes, total, result, detail } = row;
  const { pausable, resumable, progressive } = row;
  const flags = { pausable, resumable, progressive };
  return { id, url, contentType, fileName, state, bytes, total, ...flags, result, detail };
}

export function listDownloads(control: Control, query: PageQuery): Page<Download> {
  return mapPage(
    pageOf(downloadsOf(control), query, ({ id }) => id),
    presentDownload,
  );
}

export function describe({ id: downloadId, fileName, contentType, url }: Download) {
  return { downloadId, fileName, contentType, url };
}

export function isForHost(control: Control, head: Head): boolean {
  const types = control.row.params.selfDownloadContentTypes.toLowerCase().split(';');
  return !can(control, 'useDlMgr') || types.some((type) => type.trim() === mediaTypeOf(head));
}

/** An unfinished download keeps its name, even if its file has been deleted. */
export function saveUnderFreeName(phone: Phone, head: Head, bytes: Buffer): string {
  const unfinished = downloadStore.all(phone).filter(isUnfinished);
  const reserved = new Set(unfinished.map(({ fileName }) => fileName.toUpperCase()));
  const name = fileNameOf(head);
  let path = `${FOLDER}\\${name}`;
  for (let copy = 1; reserved.has(path.toUpperCase()) || findFile(phone, path); copy++) {
    path = `${FOLDER}\\${name.replace(/(\.[^.]*)?$/, `(${copy})$1`)}`;
  }
  return writeFile(phone, path, bytes).path;
}

/** A file of another size has been replaced by someone, and is no longer the download's. */
export function ownsFile({ phone }: Control, { fileName, bytes }: DownloadRow): boolean {
  return findFile(phone, fileName)?.size === bytes;
}

export function checkDownloadSize(size: number): void {
  if (size > LIMITS.download) {
    throw tooBig('The download', LIMITS.download);
  }
}

export function handOverDownload(control: Control, { head, length }: Reply, content?: Buffer) {
  checkDownloadSize(content?.length ?? 0);
  tell(control, notices.handleDownload, {
    requestUrl: head.url,
    receivedContentType: mediaTypeOf(head),
    totalContentLength: content?.length ?? length,
    localFileName: content && saveUnderFreeName(control.phone, head, content),
  });
}

/** Gives its id. The oldest finished download makes room for it. */
export function beginDownload(control: Control, reply: Reply, isConfirmed = false): number {
  const { phone, row } = control;
  const all = downloadStore.all(phone);
  checkRoom(all.filter(isUnfinished).length, LIMITS.downloads, 'unfinished downloads');
  const oldest = all.find((download) => !isUnfinished(download));
  if (oldest && all.length >= LIMITS.downloads) {
    downloadStore.remove(phone, oldest.id);
  }

  const download: DownloadRow = {
    id: phone.nextId('browserDownload'),
    browserId: row.id,
    appId: row.appId,
    url: reply.head.url,
    contentType: mediaTypeOf(reply.head),
    fileName: saveUnderFreeName(phone, reply.head, Buffer.of()),
    state: 'pending',
    bytes: 0,
    total: null,
    pausable: false,
    resumable: false,
    progressive: false,
    // What came from the host or a POST cannot be asked for again.
    isRepeatable: reply.method === 'GET',
  };
  attachReply(control, download, reply);
  startTask(control, { kind: 'download', downloadId: download.id, reply, isConfirmed });
  return download.id;
}

/** Takes in what a reply says of the whole file, and becomes a user of its connection. */
export function attachReply(control: Control, download: DownloadRow, reply: Reply): void {
  const { phone } = control;
  const { status, headers } = reply.head;
  const takesRanges = status === 206 || /\bbytes\b/i.test(headers['accept-ranges'] ?? '');
  const isEncoded = /gzip|deflate|br/i.test(headers['content-encoding'] ?? '');
  download.pausable = download.isRepeatable && takesRanges && !isEncoded;
  download.total =
    rangeOf(reply.head)?.total ??
    (reply.length === undefined ? null : download.bytes + reply.length);
  download.validator = headers.etag?.startsWith('"') ? headers.etag : headers['last-modified'];

  if (reply.connectionId !== undefined) {
    const { methodId } = connectionStore.get(phone, reply.connectionId) ?? {};
    if (methodId === undefined) {
      throw connectionLost();
    }
    const user = userOf(control, `download ${download.id}`);
    download.connectionId = joinConnection(phone, { methodId }, user).id;
  }
  downloadStore.put(phone, download);
}

/** Stops its transfer, and stores it with these changes. */
export function halt(control: Control, download: DownloadRow, changes: Partial<DownloadRow>): void {
  const { phone } = control;
  Object.assign(download, changes, { connectionId: undefined, isHeld: undefined });
  downloadStore.put(phone, download);
  phone.clearTimer(TIMERS.download, download.id);
  endJobs(control, ({ downloadId }) => downloadId === download.id);
  leaveConnections(phone, `download ${download.id}`);
}

/** Ends it for good, and deletes the partial file. */
export function discard(control: Control, download: DownloadRow, error: HandsetError): void {
  if (ownsFile(control, download)) {
    deleteFile(control.phone, download.fileName);
  }
  const outcome = { result: error.code, detail: error.message };
  halt(control, download, { state: 'done', bytes: 0, resumable: false, ...outcome });
}

const PASSING_FAULTS = ['KErrDisconnected', 'KErrTimedOut', 'KErrNotReady'];

export function failDownload(control: Control, download: DownloadRow, error: HandsetError): void {
  if (
    download.isRepeatable &&
    download.state === 'running' &&
    PASSING_FAULTS.includes(error.code)
  ) {
    const outcome = { result: error.code, detail: error.message };
    halt(control, download, { state: 'done', resumable: true, ...outcome });
  } else {
    discard(control, download, error);
  }
  tell(control, events.error, { downloadId: download.id, value: download.bytes });
}

/** For a download whose host has gone. It is kept if it can be taken up again. */
export function suspend(control: Control, download: DownloadRow): void {
  if (download.state === 'running' && download.isRepeatable) {
    halt(control, download, { state: 'paused', resumable: true });
  } else if (download.state === 'running' || download.state === 'pending') {
    failDownload(control, download, new HandsetError('KErrDisconnected', 'Its host stopped.'));
  }
}

export function offerResumption(control: Control): void {
  for (const download of downloadsOf(control).filter(({ resumable }) => resumable)) {
    tell(control, notices.resumeDownload, { ...describe(download), bytes: download.bytes });
  }
}

export function commandDownload(control: Control, id: number, command: DownloadCommand): Download {
  const download = findDownload(control, id);
  const progress = { downloadId: id, value: download.bytes };
  function expect(isPossible: boolean, state: string): void {
    if (!isPossible) {
      throw new HandsetError('KErrNotReady', `To ${command} a download, it must be ${state}.`);
    }
  }

  if (command === 'pause') {
    if (!download.pausable) {
      throw new HandsetError('KErrNotSupported', 'Its server takes no ranges, so it cannot pause.');
    }
    expect(download.state === 'running', 'running');
    halt(control, download, { state: 'paused', resumable: true });
    tell(control, events.paused, progress);
  } else if (command === 'resume') {
    expect(download.resumable, 'paused or broken off');
    halt(control, download, {
      state: 'running',
      resumable: false,
      result: undefined,
      detail: undefined,
    });
    tell(control, events.resumed, progress);
    startTask(control, { kind: 'download', downloadId: id });
  } else if (command === 'cancel') {
    expect(isUnfinished(download), 'unfinished');
    discard(control, download, new HandsetError('KErrCancel', 'The host cancelled it.'));
    tell(control, events.canceled, { downloadId: id, value: 0 });
  } else {
    download.progressive = command === 'markAsProgressive';
    downloadStore.put(control.phone, download);
  }
  return presentDownload(download);
}

/** Lets its next portion through, unless a call holds its connection. */
export function portionFallsDue(phone: Phone, id: number): void {
  const download = downloadStore.get(phone, id);
  if (download?.browserId === undefined || !browserStore.get(phone, download.browserId)) {
    return;
  }
  const { browserId, connectionId } = download;
  if (connectionId !== undefined && !canCarryData(phone, connectionId)) {
    downloadStore.put(phone, { ...download, isHeld: true });
    return;
  }
  changeControl(phone, browserId, (control) => {
    const job = control.row.jobs.find(({ downloadId }) => downloadId === id);
    wakeJob(control, job?.id ?? 0, PACE_TICKET);
  });
}

/** Runs as a timer, for the phone itself, once the command that changed a connection is through. */
export function followConnection(phone: Phone, id: number): void {
  const download = downloadStore.get(phone, id);
  if (download?.browserId === undefined || download.connectionId === undefined) {
    return;
  }
  if (!connectionStore.get(phone, download.connectionId)) {
    changeControl(phone, download.browserId, (control) =>
      failDownload(control, download, connectionLost()),
    );
  } else if (download.isHeld && canCarryData(phone, download.connectionId)) {
    downloadStore.put(phone, { ...download, isHeld: undefined });
    portionFallsDue(phone, id);
  }
}
