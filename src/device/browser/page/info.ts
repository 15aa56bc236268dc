// What the host can ask about a page.
import { resolveUrl } from '../../../domain/browser/http.js';
import { typeOf } from '../../../domain/browser/outline.js';
import type {
  History,
  Layout,
  PageElement,
  PageInfo,
  Position,
} from '../../../domain/browser/page.js';
import type { Resource } from '../../../domain/browser/rows.js';
import { HandsetError } from '../../../domain/common/errors.js';
import { mapPage, type Page, type PageQuery, pageOf } from '../../../domain/common/paging.js';
import { writeSavedPage } from '../../../formats/browser/saved-page.js';
import type { Action } from '../../../net/browser/view.js';
import type { Phone } from '../../engine/phone.js';
import {
  type Control,
  DOCUMENT,
  FAVICON,
  findControl,
  outlineOf,
  pageShelf,
  pageUrlOf,
} from '../controls/control.js';
import { act, isOnPage } from '../jobs/hand-over.js';
import { react, type Subject } from './actions.js';
import { focusedElement, focusOf } from './focus.js';

function pageInfoOf(control: Control): PageInfo {
  const { contentType = 'text/html', httpStatus, certificate } = control.row.page ?? {};
  const { title, content, charset, imageCount, isRightToLeft, wmlOptions } = outlineOf(control);
  return {
    url: pageUrlOf(control),
    title,
    content,
    contentType,
    charset,
    httpStatus,
    imageCount,
    layoutOrigin: isRightToLeft ? 'topRight' : 'topLeft',
    wmlView: wmlOptions !== undefined,
    focus: focusOf(control),
    certInfo: certificate ?? null,
  };
}

/** With a wait, once no load and no act is under way. */
export async function getPage({ device, id, wait }: Subject): Promise<PageInfo> {
  const view = (phone: Phone) => findControl(phone, id);
  const isIdle = ({ row }: Control) => !row.jobs.some(isOnPage);
  await device.waitFor(view, isIdle, wait);
  return device.read((phone) => pageInfoOf(view(phone)));
}

export function listElements(control: Control, query: PageQuery): Page<PageElement> {
  const { elements, baseUrl } = outlineOf(control);
  const shown = [...elements.entries()].filter(([, { isHidden }]) => !isHidden);
  return mapPage(
    pageOf(shown, query, ([index]) => index),
    ([index, element]) => {
      const { label, href, name, value, options, inputFormat, isFound: found } = element;
      const url = href === undefined ? undefined : resolveUrl(href, baseUrl);
      return {
        element: index,
        type: typeOf(element),
        label,
        url,
        name,
        value,
        options,
        inputFormat,
        found,
      };
    },
  );
}

export function focusedUrlOf(control: Control): { url: string } {
  const href = focusedElement(control)?.href;
  if (href === undefined) {
    throw new HandsetError('KErrNotSupported', 'The focus is not on a link.');
  }
  return { url: resolveUrl(href, outlineOf(control).baseUrl) ?? href };
}

export function historyOf({ row }: Control): History {
  const entries = row.history.map(({ url, title, input }) => ({
    url,
    title,
    method: input?.kind === 'post' ? ('POST' as const) : ('GET' as const),
  }));
  return { entries, current: row.position < 0 ? null : row.position };
}

function noPage(): HandsetError {
  return new HandsetError('KErrNotReady', 'This browser has no page yet. Load one.');
}

export function savePage(control: Control): Buffer {
  const shelf = pageShelf(control);
  const document = shelf.get(DOCUMENT);
  if (!document) {
    throw noPage();
  }
  const resources = new Map<string, Resource>();
  for (const { name } of shelf.list()) {
    const resource = name === DOCUMENT ? undefined : shelf.get(name);
    if (resource) {
      resources.set(name, resource);
    }
  }
  return writeSavedPage({ document, resources });
}

export function faviconOf(control: Control): Buffer {
  const icon = pageShelf(control).get(FAVICON);
  if (!icon) {
    const detail = 'This page has no favicon, or the browser lacks the favicon capability.';
    throw new HandsetError('KErrNotFound', detail);
  }
  return icon.bytes;
}

function checkLaidOut({ row }: Control): void {
  if (row.engine === 'embedded') {
    const detail =
      'The embedded engine lays out nothing. Create a browser with "engine": "chromium".';
    throw new HandsetError('KErrNotSupported', detail);
  }
  if (!row.page) {
    throw noPage();
  }
}

export function layoutOf(control: Control): Layout {
  checkLaidOut(control);
  const layout = control.row.page?.layout;
  if (!layout) {
    throw new HandsetError('KErrNotReady', 'The page has not been laid out. Wait for its load.');
  }
  return layout;
}

async function actOnLayout(subject: Subject, action: Action): Promise<void> {
  const { result, detail = '' } = await react(subject, (control) => {
    checkLaidOut(control);
    act(control, action);
    return true;
  });
  if (result) {
    throw new HandsetError(result, detail, { status: 409 });
  }
}

export async function scrollTo(subject: Subject, position: Position): Promise<Layout> {
  await actOnLayout(subject, { kind: 'scroll', position });
  return subject.device.read((phone) => layoutOf(findControl(phone, subject.id)));
}

export async function takeThumbnail(subject: Subject): Promise<Buffer> {
  const pictures: Buffer[] = [];
  await actOnLayout(subject, { kind: 'screenshot', take: (png) => pictures.push(png) });
  if (!pictures[0]) {
    throw new HandsetError('KErrNotReady', 'The page is waiting. Answer its question first.');
  }
  return pictures[0];
}
