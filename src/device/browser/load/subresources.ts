// The images, style sheets and other resources of a page. None of them can fail it.
import { loadEvents } from '../../../domain/browser/events.js';
import { isHttp, isSecure, resolveUrl, withoutFragment } from '../../../domain/browser/http.js';
import { LIMITS, tooBig } from '../../../domain/browser/limits.js';
import type { CacheMode } from '../../../domain/browser/loads.js';
import type { Outline } from '../../../domain/browser/outline.js';
import { questions } from '../../../domain/browser/questions.js';
import type { Resource } from '../../../domain/browser/rows.js';
import { HandsetError } from '../../../domain/common/errors.js';
import type { ResourceRequest } from '../../../net/browser/view.js';
import {
  type Control,
  can,
  FAVICON,
  pageShelf,
  pageUrlOf,
  settingsOf,
  tell,
} from '../controls/control.js';
import { fetchUrl, resolved } from '../fetch/fetch-url.js';
import { type Reporter, readWhole, reporterOf } from '../fetch/read-reply.js';
import type { Job } from '../jobs/job.js';
import { checkMemory } from './record.js';
import { passes } from './warnings.js';

/** Undefined for one that is broken, refused or skipped. The page keeps the others, by `name`. */
export async function fetchResource(
  job: Job,
  request: ResourceRequest,
  cacheMode: CacheMode,
  name = withoutFragment(request.url),
): Promise<Resource | undefined> {
  // A file may show other files, but not read them through a script or a frame.
  if (request.url.startsWith('file:') && (request.kind === 'any' || request.script)) {
    return undefined;
  }
  const { kept, isOffline, isSkipped } = job.read((control) => ({
    kept: pageShelf(control).get(name),
    isOffline: request.isReplay || control.row.page?.isSaved,
    isSkipped: skips(control, request),
  }));
  if (isOffline || (kept && !request.script)) {
    return kept;
  }
  if (isSkipped || ++job.requests > LIMITS.resources) {
    return undefined;
  }

  const transactionId = await job.run((control) => {
    const id = control.phone.nextId('browserTransaction');
    tell(control, loadEvents.urlLoadingStart, { loadId: job.loadId, transactionId: id, size: 0 });
    return id;
  });
  const report = reporterOf(job, transactionId);
  let resource: Resource | undefined;
  try {
    const fetched = await obtain(job, request, cacheMode, report);
    const isKept = fetched && (await job.run((control) => keep(control, name, fetched, request)));
    resource = isKept || request.script ? fetched : undefined;
  } catch (error) {
    if (!(error instanceof HandsetError)) {
      throw error;
    }
  }
  await report(loadEvents.urlLoadingFinished, resource?.bytes.length);
  return resource;
}

function skips(control: Control, { kind }: ResourceRequest): boolean {
  const { autoLoadImages, ecmaScriptEnabled } = settingsOf(control);
  return (
    (kind === 'image' && !autoLoadImages && !control.row.page?.wantsImages) ||
    (kind === 'script' && !ecmaScriptEnabled)
  );
}

async function obtain(job: Job, request: ResourceRequest, cacheMode: CacheMode, report: Reporter) {
  const { url, kind, script } = request;
  if ((script?.body?.length ?? 0) > LIMITS.item) {
    throw tooBig("A script's request", LIMITS.item);
  }
  const currentUrl = job.read(pageUrlOf);
  const asks = job.read((control) => can(control, 'clientResolveEmbeddedUrl'));
  const question = { url, currentUrl, kind };
  const answer = asks ? await job.ask(questions.resolveEmbeddedLink, question) : undefined;

  const reply =
    resolved(url, answer) ??
    (await fetchUrl(job, {
      url,
      method: 'GET',
      headers: { accept: '*/*' },
      ...script,
      cacheMode,
      initiator: currentUrl,
      report,
      admit: (hop) => admitItem(job, currentUrl, hop, report),
    }));
  return typeof reply === 'string' ? undefined : readWhole(job, reply, report);
}

/** The host is asked once for each page. */
async function admitItem(job: Job, pageUrl: string, url: string, report: Reporter): Promise<void> {
  if (!isSecure(pageUrl) || isSecure(url) || !isHttp(url)) {
    return;
  }
  const decided = job.read(({ row }) => row.page?.allowsInsecureItems);
  const isAllowed = decided ?? (await passes(job, 'someItemsNotSecure', report));
  if (decided === undefined) {
    await job.run(({ row }) => Object.assign(row.page ?? {}, { allowsInsecureItems: isAllowed }));
  }
  if (!isAllowed) {
    throw new HandsetError('KErrCancel', 'The host refused items that are not secure.');
  }
}

function keep(control: Control, name: string, resource: Resource, { script }: ResourceRequest) {
  const shelf = pageShelf(control);
  const { length } = resource.bytes;
  const isGood = (resource.status ?? 200) < 300 && (script?.method ?? 'GET') === 'GET';
  const hasRoom = shelf.list().length <= LIMITS.resources && shelf.size() + length <= LIMITS.page;
  if (isGood && hasRoom) {
    checkMemory(control, length);
    shelf.put(name, resource);
  }
  return isGood && hasRoom;
}

export async function fetchFavicon(job: Job, outline: Outline, cacheMode: CacheMode) {
  const usual = isHttp(outline.baseUrl) ? '/favicon.ico' : undefined;
  const href = outline.icon ?? usual;
  const url = href && resolveUrl(href, outline.baseUrl);
  if (url && job.read((control) => can(control, 'favicon'))) {
    await fetchResource(job, { url, kind: 'image' }, cacheMode, FAVICON);
  }
}
