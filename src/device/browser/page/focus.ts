import { notices } from '../../../domain/browser/events.js';
import { type Element, typeOf } from '../../../domain/browser/outline.js';
import type { Focus } from '../../../domain/browser/page.js';
import type { PageState } from '../../../domain/browser/rows.js';
import { type Control, outlineOf, tell } from '../controls/control.js';

export function focusedElement(control: Control): Element | undefined {
  const index = control.row.page?.focus;
  return index === undefined ? undefined : outlineOf(control).elements[index];
}

export function focusOf(control: Control): Focus {
  const { focus, edit, mapImage } = control.row.page ?? {};
  const element = focusedElement(control);
  const imageMapView = mapImage !== undefined;
  if (!element) {
    return { type: 'none', imageMapView };
  }
  const type = edit === undefined ? typeOf(element) : 'activatedInputBox';
  return { type, element: focus, value: edit ?? element.value, imageMapView };
}

export function moveFocus(control: Control, page: PageState, element: number | undefined): void {
  if (element === page.focus) {
    return;
  }
  page.focus = element;
  for (const key of ['left', 'right'] as const) {
    tell(control, notices.updateSoftkey, { key, label: '', commandId: 0, reason: 'idle' });
  }
}

export function leaveImageMap(control: Control): void {
  const { page } = control.row;
  if (page?.mapImage !== undefined) {
    page.mapImage = undefined;
    tell(control, notices.stateChanged, { state: 'imageMapView', value: false });
  }
}
