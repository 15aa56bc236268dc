// How a load begins and ends. What lies between is the loader's.
import { bytesHeld } from '../../../db/browser/contents.js';
import { type LoadEvent, loadEvents, notices } from '../../../domain/browser/events.js';
import { type Request, withoutFragment } from '../../../domain/browser/http.js';
import { LIMITS, tooBig } from '../../../domain/browser/limits.js';
import type { Load } from '../../../domain/browser/loads.js';
import type { Input, Resource } from '../../../domain/browser/rows.js';
import { errnoOf, HandsetError } from '../../../domain/common/errors.js';
import { resourceOf } from '../../../formats/browser/media.js';
import {
  type Control,
  can,
  inputShelf,
  outlineOf,
  pageUrlOf,
  TIMERS,
  tell,
} from '../controls/control.js';
import { cancelQuestions, endJobs, isAct, startTask } from '../jobs/hand-over.js';
import type { LoadPlan } from '../runtime.js';

/** A load that failed on its HTTP status. */
export class HttpError extends HandsetError {
  constructor(
    readonly httpStatus: number,
    readonly url: string,
  ) {
    super('KErrGeneral', `The server answered ${httpStatus}.`);
  }
}

const HTTP_ERROR_BASE = -25_000;

export function runningLoad({ row }: Control): Load | undefined {
  return row.loads.find(({ state }) => state === 'running');
}

/** The one that is running, or that the host is still sending. */
export function unfinishedLoad(control: Control): Load | undefined {
  const { loads, incremental } = control.row;
  return runningLoad(control) ?? loads.find(({ id }) => id === incremental?.loadId);
}

export function findLoad({ row }: Control, id: number): Load {
  const load = row.loads.find((candidate) => candidate.id === id);
  if (!load) {
    const detail = `Browser ${row.id} has no load ${id}. Its last ${LIMITS.kept} are kept.`;
    throw new HandsetError('KErrNotFound', detail);
  }
  return load;
}

export function addLoad({ phone, row }: Control, url: string, state: Load['state']): Load {
  const load = { id: phone.nextId('browserTransaction'), url, state };
  row.loads = [...row.loads, load].filter(
    (kept, index, all) => kept.state !== 'done' || index >= all.length - LIMITS.kept,
  );
  return load;
}

export function checkMemory({ phone }: Control, growth: number): void {
  if (bytesHeld(phone) + growth > LIMITS.memory) {
    const detail = "This phone's browsers hold too much. Close one, or clear its history.";
    throw new HandsetError('KErrNoMemory', detail);
  }
}

export function keepInput(control: Control, load: Load, kind: Input['kind'], content: Resource) {
  if (kind !== 'savedPage' && content.bytes.length > LIMITS.item) {
    throw tooBig('The content', LIMITS.item);
  }
  checkMemory(control, content.bytes.length);
  inputShelf(control).put(String(load.id), content);
  return { kind, loadId: load.id };
}

/** Drops the inputs that no history entry and no unfinished load needs. */
export function dropUnusedInputs(control: Control): void {
  const { history, loads } = control.row;
  const shelf = inputShelf(control);
  const used = [
    ...history.map(({ input }) => input?.loadId),
    ...loads.filter(({ state }) => state !== 'done').map(({ id }) => id),
  ];
  for (const { name } of shelf.list().filter((input) => !used.includes(Number(input.name)))) {
    shelf.remove(name);
  }
}

export function tellOfLoad(control: Control, { id }: Load, event: LoadEvent, size = 0): void {
  tell(control, event, { loadId: id, transactionId: id, size });
}

/** Supersedes the load that is under way. */
export function announceLoad(control: Control, load: Load): void {
  cancelLoad(control, 'Another load took its place.');
  cancelQuestions(control, control.row.jobs.filter(isAct));
  endJobs(control, ({ isOffer = false }) => isOffer);
  control.phone.clearTimer(TIMERS.refresh, control.row.id);

  tellOfLoad(control, load, loadEvents.newContentStart);
  tellOfLoad(control, load, loadEvents.urlLoadingStart);
}

export function beginLoad(control: Control, load: Load, plan: LoadPlan): Load {
  if (!plan.isIncremental) {
    announceLoad(control, load);
  }
  load.state = 'running';
  startTask(control, { kind: 'load', loadId: load.id, plan });
  return load;
}

export function loadRequest(control: Control, { url, post }: Request, plan: Partial<LoadPlan>) {
  const load = addLoad(control, url, 'receiving');
  const input =
    post && keepInput(control, load, 'post', resourceOf(url, post.contentType, post.bytes));
  return beginLoad(control, load, { url, cacheMode: 'normal', input, ...plan });
}

/** A load that the page asks for. Another card of the deck that is showing needs no request. */
export function followRequest(control: Control, request: Request, hops = 0): Load {
  const initiator = pageUrlOf(control);
  const isSameDocument =
    !request.post &&
    request.url.includes('#') &&
    withoutFragment(request.url) === withoutFragment(initiator) &&
    outlineOf(control).wmlOptions !== undefined;
  const { history, position } = control.row;
  const sameDocument = { isSameDocument, input: history[position]?.input };
  return loadRequest(control, request, { initiator, hops, ...(isSameDocument && sameDocument) });
}

/** Does nothing if there is no such entry. The current one is reloaded. */
export function revisit(control: Control, entry: number, hops = 0): void {
  const { history, position } = control.row;
  const { url, input } = history[entry] ?? {};
  if (url === undefined) {
    return;
  }
  const isSameDocument =
    entry !== position &&
    url !== pageUrlOf(control) &&
    withoutFragment(url) === withoutFragment(pageUrlOf(control)) &&
    input?.loadId === history[position]?.input?.loadId;
  const cacheMode = entry === position ? 'noCache' : 'history';
  loadRequest(control, { url }, { cacheMode, input, entry, isSameDocument, hops });
}

export function endLoad(control: Control, load: Load, outcome: Partial<Load>, size = 0): void {
  Object.assign(load, { state: 'done', result: 'KErrNone', ...outcome });
  if (control.row.incremental?.loadId === load.id) {
    control.row.incremental = undefined;
  }
  endJobs(control, ({ loadId }) => loadId === load.id);
  tellOfLoad(control, load, loadEvents.urlLoadingFinished, size);
  tellOfLoad(control, load, loadEvents.contentFinished);
  tellOfLoad(control, load, loadEvents.loadFinished);
  dropUnusedInputs(control);
}

export function tellOfFailure(control: Control, url: string, error: HandsetError): void {
  const { code } = error;
  if (error instanceof HttpError) {
    const errno = HTTP_ERROR_BASE - error.httpStatus;
    tell(control, notices.notifyHttpError, { errno, url: error.url });
  } else {
    tell(control, notices.notifyError, { code, errno: errnoOf(code), url });
  }
}

export function failLoad(control: Control, load: Load, error: HandsetError): void {
  const { code, message: detail } = error;
  const { id, url } = load;
  if (error instanceof HttpError) {
    load.httpStatus = error.httpStatus;
  }
  if (code !== 'KErrCancel') {
    tellOfFailure(control, url, error);
  } else if (can(control, 'clientNotifyUrl') || can(control, 'clientResolveEmbeddedUrl')) {
    tell(control, notices.cancelAll, {});
  }
  tell(control, loadEvents.loadError, { loadId: id, transactionId: id, size: 0, code });
  endLoad(control, load, { result: code, detail });
}

export function cancelLoad(control: Control, detail = 'The host cancelled it.'): void {
  const load = unfinishedLoad(control);
  if (load?.state === 'receiving') {
    tell(control, notices.cancelLoad, { loadId: load.id });
  }
  if (load) {
    failLoad(control, load, new HandsetError('KErrCancel', detail));
  }
}
