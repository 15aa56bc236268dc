// The phone has no plug-ins, so it offers to download what a page's objects would have played.
import { notices } from '../../../domain/browser/events.js';
import { fileNameOf, resolveUrl } from '../../../domain/browser/http.js';
import { questions } from '../../../domain/browser/questions.js';
import { HandsetError } from '../../../domain/common/errors.js';
import { type Control, can, observes, outlineOf, pageUrlOf, tell } from '../controls/control.js';
import { fetchUrl } from '../fetch/fetch-url.js';
import { ensureType } from '../fetch/read-reply.js';
import { startTask } from '../jobs/hand-over.js';
import type { Job } from '../jobs/job.js';
import { HttpError, tellOfFailure } from '../load/record.js';
import { beginDownload, handOverDownload, isForHost } from './manager.js';

/** The questions come after the load, and the page works while they are open. */
export function planObjectOffers(control: Control): void {
  const isWanted =
    observes(control, questions.downloadObject) &&
    !can(control, 'disableInputAndPlugins') &&
    !control.row.page?.isSaved;
  if (isWanted && outlineOf(control).objects) {
    startTask(control, { kind: 'offerObjects' });
  }
}

export async function offerObjects(job: Job): Promise<void> {
  const { objects = [], baseUrl } = job.read(outlineOf);
  for (const { src, type } of objects) {
    const url = resolveUrl(src, baseUrl);
    if (url !== undefined) {
      await offer(job, url, type || 'application/octet-stream');
    }
  }
  await job.conclude();
}

async function offer(job: Job, url: string, contentType: string): Promise<void> {
  const question = { url, contentType, fileName: fileNameOf({ url, headers: {} }), total: null };
  if (!(await job.ask(questions.downloadObject, question))) {
    return;
  }
  try {
    await download(job, url);
  } catch (error) {
    if (!(error instanceof HandsetError)) {
      throw error;
    }
    await job.run((control) => tellOfFailure(control, url, error));
  }
}

async function download(job: Job, url: string): Promise<void> {
  const reply = await fetchUrl(job, {
    url,
    method: 'GET',
    headers: { accept: '*/*' },
    cacheMode: 'normal',
    initiator: job.read(pageUrlOf),
  });
  if (typeof reply === 'string') {
    return job.run((control) => tell(control, notices.handleRequest, { requestUrl: reply }));
  }

  // Whatever no download takes over is closed when the job ends.
  const { head } = reply;
  if (head.status !== undefined && head.status >= 300) {
    throw new HttpError(head.status, head.url);
  }
  await ensureType(reply);
  if (job.read((control) => isForHost(control, head))) {
    return job.run((control) => handOverDownload(control, reply));
  }
  await job.handOver(reply, (control) => beginDownload(control, reply, true));
}
