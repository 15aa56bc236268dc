// Putting a page in place, and taking in what an engine reads of it.
import { outlineStore } from '../../../db/browser/stores.js';
import { loadEvents, notices } from '../../../domain/browser/events.js';
import { withFoundItems } from '../../../domain/browser/found-items.js';
import { mediaTypeOf, resolveUrl } from '../../../domain/browser/http.js';
import { LIMITS, tooBig } from '../../../domain/browser/limits.js';
import type { Load } from '../../../domain/browser/loads.js';
import type { Outline } from '../../../domain/browser/outline.js';
import type { Layout } from '../../../domain/browser/page.js';
import type { Entry, PageState, Resource } from '../../../domain/browser/rows.js';
import { HandsetError } from '../../../domain/common/errors.js';
import { milliseconds } from '../../../domain/common/time.js';
import type { Intent, Reading } from '../../../net/browser/view.js';
import {
  type Control,
  can,
  DOCUMENT,
  outlineOf,
  pageShelf,
  pageUrlOf,
  settingsOf,
  TIMERS,
  tell,
} from '../controls/control.js';
import { act, endJobs, isAct, startTask } from '../jobs/hand-over.js';
import { checkMemory, followRequest, revisit, runningLoad, tellOfLoad } from '../load/record.js';
import type { LoadPlan } from '../runtime.js';
import { leaveImageMap, moveFocus } from './focus.js';

interface NewPage {
  plan: LoadPlan;
  document: Resource;
  outline: Outline;
  savedResources?: Map<string, Resource>;
  /** For an incremental load that has more to come. */
  partialBytes?: number;
}

export function replacePage(control: Control, load: Load, page: NewPage): void {
  const { phone, row } = control;
  const { plan, document, savedResources, partialBytes } = page;
  const outline = withItemsIfWanted(control, page.outline);
  // An incremental load replaces its own page, chunk by chunk.
  const earlierPart = row.page?.id === load.id ? row.page : undefined;
  const { url, status: httpStatus, certificate } = document;
  const isFromHost = plan.initiator === undefined && plan.entry === undefined;

  endJobs(control, isAct);
  phone.clearTimer(TIMERS.script, row.id);
  leaveImageMap(control);
  storeContents(control, page);
  row.page = {
    id: load.id,
    url,
    contentType: mediaTypeOf(document),
    httpStatus,
    certificate,
    hops: plan.hops ?? 0,
    ticks: isFromHost ? 0 : (row.page?.ticks ?? 0),
    partialBytes,
    ...(savedResources && { isSaved: true }),
  };
  Object.assign(load, { url, outcome: 'page', httpStatus });
  const entry = { url, title: outline.title, input: plan.input };
  enterHistory(control, entry, earlierPart ? row.position : plan.entry);

  const before = outlineOf(control);
  if (outline.title !== null && !(earlierPart && outline.title === before.title)) {
    tellOfLoad(control, load, loadEvents.titleAvailable);
  }
  if (!earlierPart) {
    tellOfLoad(control, load, loadEvents.newContentDisplayed);
  } else if (earlierPart.partialBytes !== (partialBytes ?? document.bytes.length)) {
    tellOfLoad(control, load, loadEvents.moreContentDisplayed);
  }
  if (!earlierPart && (outline.wmlOptions || before.wmlOptions)) {
    tell(control, notices.stateChanged, { state: 'wmlView', value: Boolean(outline.wmlOptions) });
  }
  storeOutline(control, outline);
}

function withItemsIfWanted(control: Control, outline: Outline): Outline {
  return can(control, 'findItem') ? withFoundItems(outline) : outline;
}

function storeContents(control: Control, { document, savedResources = new Map() }: NewPage): void {
  const shelf = pageShelf(control);
  shelf.clear();
  for (const [name, resource] of [...savedResources, [DOCUMENT, document] as const]) {
    checkMemory(control, resource.bytes.length);
    shelf.put(name, resource);
  }
  if (shelf.size() > LIMITS.page) {
    throw tooBig('The page with its resources', LIMITS.page);
  }
}

function storeOutline(control: Control, outline: Outline): void {
  if (outline.isRightToLeft !== outlineOf(control).isRightToLeft) {
    tell(control, notices.layoutChange, { origin: outline.isRightToLeft ? 'topRight' : 'topLeft' });
  }
  outlineStore.put(control.phone, { id: control.row.id, outline });
}

function enterHistory({ row }: Control, entry: Entry, index?: number): void {
  if (index !== undefined && index < row.history.length) {
    row.history[index] = entry;
    row.position = index;
  } else {
    row.history = [...row.history.slice(0, row.position + 1), entry].slice(-LIMITS.history);
    row.position = row.history.length - 1;
  }
}

/** Takes in all but its intents, which must wait until the job that read them has ended. */
export function takeReading(control: Control, reading: Reading, loadId?: number): void {
  const { row } = control;
  const { page } = row;
  if (!page) {
    return;
  }
  const { outline, url, focus, layout, variables = row.variables } = reading;
  row.variables = variables;

  if (url !== undefined && url !== page.url) {
    page.url = url;
    // A page that changes its address while it loads has not been anywhere else.
    const entry = { title: null, ...row.history[row.position], url };
    enterHistory(control, entry, loadId === undefined ? undefined : row.position);
  }
  if (outline) {
    takeOutline(control, page, withItemsIfWanted(control, outline), loadId);
  }
  // While more keys are waiting, the page's focus is behind the control's.
  if (focus !== undefined && page.edit === undefined && row.jobs.filter(isAct).length <= 1) {
    moveFocus(control, page, focus);
  }
  if (layout) {
    takeLayout(control, page, layout);
  }
  planScriptTimer(control, page, reading.nextTimer);
}

function takeOutline(control: Control, page: PageState, outline: Outline, loadId?: number): void {
  const { title, elements } = outline;
  const entry = control.row.history[control.row.position];
  if (title !== null && title !== entry?.title) {
    tell(control, loadEvents.titleAvailable, { loadId, transactionId: page.id, size: 0 });
  }
  if (entry) {
    entry.title = title;
  }
  if (page.focus !== undefined && page.focus >= elements.length) {
    page.edit = undefined;
    moveFocus(control, page, undefined);
  }
  storeOutline(control, outline);
}

function takeLayout(control: Control, page: PageState, layout: Layout): void {
  const bars = [
    [notices.vScrollBar, 'height', 'y'],
    [notices.hScrollBar, 'width', 'x'],
  ] as const;
  for (const [notice, extent, axis] of can(control, 'displayScrollBar') ? [] : bars) {
    const barOf = ({ contentSize, viewSize, position }: Layout) => ({
      documentSize: contentSize[extent],
      viewSize: viewSize[extent],
      position: position[axis],
    });
    if (!page.layout || JSON.stringify(barOf(page.layout)) !== JSON.stringify(barOf(layout))) {
      tell(control, notice, barOf(layout));
    }
  }
  page.layout = layout;
}

const LEAST_PAUSE = 50;
const EXACT_SCRIPT_TICKS = 100;
const EXACT_REFRESHES = 1000;
const SLOWING = 1.2;
const MOST_SLOWINGS = 100;

/** A page that is left alone is woken ever more rarely, so that it cannot stall an advance. */
function leastPause({ ticks }: PageState, exactTicks: number): number {
  const slowings = Math.min(Math.max(ticks - exactTicks, 0), MOST_SLOWINGS);
  return Math.round(LEAST_PAUSE * SLOWING ** slowings);
}

function planScriptTimer({ phone, row }: Control, page: PageState, due?: number): void {
  if (due !== undefined) {
    const earliest = phone.now + leastPause(page, EXACT_SCRIPT_TICKS);
    phone.setTimer(TIMERS.script, row.id, Math.max(due, earliest));
  }
}

const SAME_WINDOW = /^(|_self|_top|_parent)$/i;

/** `isChained` says that the page had only just loaded. */
export function followIntent(control: Control, intent: Intent, isChained: boolean): void {
  const { row } = control;
  const hops = isChained ? (row.page?.hops ?? 0) + 1 : 0;
  if (intent.kind === 'navigate' && intent.request.url.length > LIMITS.url) {
    const detail = `This form makes a URL of more than ${LIMITS.url} characters.`;
    throw new HandsetError('KErrTooBig', detail);
  }
  if (intent.kind === 'window') {
    tell(control, notices.windowCommand, { targetName: '', command: intent.command });
  } else if (intent.kind === 'traverse') {
    revisit(control, row.position + intent.steps, hops);
  } else if (SAME_WINDOW.test(intent.target ?? '')) {
    followRequest(control, intent.request, hops);
  } else {
    const { request, target = '', isByUser } = intent;
    startTask(control, { kind: 'openWindow', request, target, isByUser });
  }
}

export function planRefresh(control: Control): void {
  const { phone, row } = control;
  const { refresh } = outlineOf(control);
  if (refresh && row.page && !row.page.isSaved) {
    const asked = milliseconds(refresh.seconds);
    // Refreshes without a pause have a limit of their own.
    const pause = asked === 0 ? 0 : Math.max(asked, leastPause(row.page, EXACT_REFRESHES));
    phone.setTimer(TIMERS.refresh, row.id, phone.now + pause);
  }
}

export function refreshPage(control: Control): void {
  const { page, position } = control.row;
  const { refresh, baseUrl } = outlineOf(control);
  if (!page || !refresh || !settingsOf(control).autoRefresh || runningLoad(control)) {
    return;
  }
  page.ticks++;
  if (refresh.task) {
    act(control, { kind: 'wmlTask', task: refresh.task, isTimer: true });
    return;
  }
  const hops = refresh.seconds === 0 ? page.hops + 1 : 0;
  const url = refresh.href === '' ? page.url : resolveUrl(refresh.href, baseUrl);
  if (url === pageUrlOf(control)) {
    revisit(control, position, hops);
  } else if (url !== undefined) {
    followRequest(control, { url }, hops);
  }
}
