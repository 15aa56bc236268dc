// Keys, and what opening an element does. Each function says whether it made use of the input.
import { notices } from '../../../domain/browser/events.js';
import { fillsFormat, typeInFormat } from '../../../domain/browser/input-format.js';
import { countMatches, type Element, focusOrder } from '../../../domain/browser/outline.js';
import {
  type FindResult,
  type FocusChange,
  type KeyPress,
  MAX_INPUT,
} from '../../../domain/browser/page.js';
import type { PageState } from '../../../domain/browser/rows.js';
import { fieldError, HandsetError } from '../../../domain/common/errors.js';
import { type Control, can, outlineOf, tell } from '../controls/control.js';
import { act, startTask } from '../jobs/hand-over.js';
import { followRequest } from '../load/record.js';
import { focusedElement, leaveImageMap, moveFocus } from './focus.js';

const FIELDS: Element['kind'][] = ['text', 'textarea', 'select', 'file', 'checkbox', 'radio'];

/** How far an arrow key scrolls, in CSS pixels. */
const STEP = 40;
const SCROLLS: Partial<Record<string, { x: number; y: number }>> = {
  up: { x: 0, y: -STEP },
  down: { x: 0, y: STEP },
  left: { x: -STEP, y: 0 },
  right: { x: STEP, y: 0 },
};

function orderOf(control: Control, { mapImage }: PageState): number[] {
  const outline = outlineOf(control);
  return focusOrder(outline, outline.elements[mapImage ?? -1]?.map);
}

function focusOn(control: Control, page: PageState, element: number | undefined): boolean {
  if (element === undefined) {
    return false;
  }
  moveFocus(control, page, element);
  act(control, { kind: 'focus', element });
  return true;
}

export function changeFocus(control: Control, { focused, element }: FocusChange): boolean {
  const { row } = control;
  row.focused = focused ?? row.focused;
  if (element === undefined) {
    return true;
  }
  if (!row.page || !orderOf(control, row.page).includes(element)) {
    const detail = `Element ${element} cannot take the focus. The page's elements list those that can.`;
    throw fieldError('KErrNotFound', 'element', detail);
  }
  acceptEdit(control);
  // An edit that could not be accepted is given up.
  row.page.edit = undefined;
  return focusOn(control, row.page, element);
}

/** In Chromium the page's scripts get the key first, and `report` is later told what came of it. */
export function pressKey(
  control: Control,
  press: KeyPress,
  report: (isConsumed: boolean) => void,
): boolean {
  if ((press.key === undefined) === (press.text === undefined)) {
    throw new HandsetError('KErrArgument', 'Give one of "key" and "text".');
  }
  const { page, focused, engine } = control.row;
  if (!page || !focused) {
    return false;
  }
  if (engine === 'embedded') {
    return useKey(control, press);
  }
  const element = press.key === 'select' ? page.focus : undefined;
  startTask(control, { kind: 'key', action: { kind: 'key', press, element }, report });
  return true;
}

/** What the control itself does with a key. */
export function useKey(control: Control, { key, text }: KeyPress): boolean {
  const { page } = control.row;
  if (!page) {
    return false;
  }
  if (key === 'select') {
    return openFocused(control);
  }
  if (page.edit !== undefined) {
    return type(control, page, page.edit, { key, text });
  }

  return focusOn(control, page, nextFocus(control, page, key)) || scroll(control, page, key);
}

function nextFocus(control: Control, page: PageState, key: KeyPress['key']): number | undefined {
  const order = orderOf(control, page);
  const { focus = -1 } = page;
  if (key === 'down') {
    return order.find((index) => index > focus);
  }
  return key === 'up' ? order.findLast((index) => index < focus) : undefined;
}

/** False at the edge of the page, and for a page that is not laid out. */
function scroll(control: Control, { layout, mapImage }: PageState, key = ''): boolean {
  const step = SCROLLS[key];
  if (!step || !layout || mapImage !== undefined) {
    return false;
  }
  const [axis, extent] = step.x === 0 ? (['y', 'height'] as const) : (['x', 'width'] as const);
  // A position counts from where the page begins, which may be its right edge.
  const isMirrored = axis === 'x' && outlineOf(control).isRightToLeft;
  const isOnwards = step[axis] > 0 !== isMirrored;
  const position = layout.position[axis];
  const room = isOnwards
    ? layout.contentSize[extent] - layout.viewSize[extent] - position
    : position;
  if (room > 0) {
    act(control, { kind: 'scrollBy', ...step });
  }
  return room > 0;
}

function type(control: Control, page: PageState, edit: string, { key, text }: KeyPress): boolean {
  if (key === 'backspace') {
    page.edit = edit.replace(/.$/su, '');
  } else if (text !== undefined) {
    const { kind, maxLength = MAX_INPUT, inputFormat } = focusedElement(control) ?? {};
    const typed = kind === 'textarea' ? text : text.replace(/[\r\n]/g, '');
    const wanted = inputFormat ? typeInFormat(inputFormat, edit, typed) : edit + typed;
    page.edit = wanted.slice(0, Math.max(Math.min(maxLength, MAX_INPUT), edit.length));
    return !inputFormat || page.edit !== edit;
  }
  return key === 'backspace';
}

export function openFocused(control: Control): boolean {
  const { page } = control.row;
  const focused = focusedElement(control);
  if (page?.focus === undefined || !focused) {
    return false;
  }
  if (page.edit !== undefined) {
    return acceptEdit(control);
  }
  const isBlocked = FIELDS.includes(focused.kind) && can(control, 'disableInputAndPlugins');
  if (isBlocked || focused.isReadOnly) {
    return false;
  }

  const element = page.focus;
  if (focused.kind === 'text' || focused.kind === 'textarea') {
    page.edit = focused.value ?? '';
  } else if (focused.kind === 'select') {
    startTask(control, { kind: 'choose', element });
  } else if (focused.kind === 'file') {
    startTask(control, { kind: 'chooseFile', element });
  } else if (focused.kind === 'imageMap') {
    page.mapImage = element;
    tell(control, notices.stateChanged, { state: 'imageMapView', value: true });
    focusOn(control, page, orderOf(control, page)[0]);
  } else if (focused.isFound && focused.href) {
    followRequest(control, { url: focused.href });
  } else {
    act(control, { kind: 'click', element });
  }
  return true;
}

export function acceptEdit(control: Control): boolean {
  const { page } = control.row;
  if (page?.edit === undefined || page.focus === undefined) {
    return false;
  }
  const { inputFormat } = focusedElement(control) ?? {};
  if (inputFormat && !fillsFormat(inputFormat, page.edit)) {
    tell(control, notices.note, { message: `The text must fit the format ${inputFormat}.` });
    return false;
  }
  act(control, { kind: 'fill', element: page.focus, value: page.edit });
  page.edit = undefined;
  return true;
}

/** Reverts an edit, or leaves an image map. */
export function cancelActivity(control: Control): boolean {
  const { page } = control.row;
  if (page?.edit !== undefined) {
    page.edit = undefined;
    return true;
  }
  const image = page?.mapImage;
  leaveImageMap(control);
  return page !== undefined && focusOn(control, page, image);
}

export function findKeyword(control: Control, keyword: string): void {
  const { page } = control.row;
  if (page) {
    page.search = keyword === '' ? undefined : { keyword, current: 0 };
    act(control, { kind: 'find', keyword, forward: true, restarts: true });
  }
}

export function findAgain(control: Control, forward: boolean): void {
  const search = control.row.page?.search;
  const { matches, keyword } = searchOf(control);
  if (search && matches > 0) {
    search.current = (search.current + (forward ? 1 : matches - 1)) % matches;
    act(control, { kind: 'find', keyword, forward, restarts: false });
  }
}

export function searchOf(control: Control): FindResult {
  const { keyword = '', current = 0 } = control.row.page?.search ?? {};
  const matches = countMatches(outlineOf(control).content, keyword);
  return matches === 0
    ? { response: 'noMatches', keyword, matches, current: null }
    : { response: 'match', keyword, matches, current: current % matches };
}
