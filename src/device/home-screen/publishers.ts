// The publisher's side of the home screen.
import { isDeepStrictEqual } from 'node:util';
import { screenStore, widgetStore } from '../../db/home-screen.js';
import { TESTER_UID } from '../../domain/apps.js';
import { checkRoom, fieldError, HandsetError, quote } from '../../domain/common/errors.js';
import { mapPage, type Page, type PageQuery, pageOf } from '../../domain/common/paging.js';
import {
  blankSlots,
  type FileFinder,
  fillSlots,
  type Item,
  resolveImage,
  templateNamed,
} from '../../domain/home-screen/content.js';
import {
  MAX_ITEMS,
  MAX_WIDGETS,
  type NewWidget,
  type PlacedWidget,
  presentPlaced,
  presentWidget,
  type Widget,
  type WidgetIdentity,
  type WidgetRow,
} from '../../domain/home-screen/schema.js';
import type { Phone } from '../engine/phone.js';
import { findFile } from '../files/service.js';
import { tellPlaced, tellScreenChanged, tellSelected } from './notices.js';

/** Registers a widget, or claims one that the same publisher registered in an earlier run. */
export function createWidget(phone: Phone, input: NewWidget): Widget {
  const earlier = findReclaimable(phone, input);
  if (!earlier) {
    checkRoom(widgetStore.count(phone), MAX_WIDGETS, 'widgets');
  }

  const template = templateNamed(input.template);
  const widget: WidgetRow = {
    id: earlier?.id ?? phone.nextId('widget'),
    template,
    name: input.name,
    identifier: input.identifier,
    publisherUid: callerUid(phone),
    description: input.description ?? '',
    icon: resolveImage(input.icon ?? '', fileFinder(phone)),
    appId: phone.caller.app?.id,
    claimed: true,
    draft: [],
    slots: earlier?.slots ?? blankSlots(template),
    waitingTaps: [],
  };
  widgetStore.put(phone, widget);
  startPublisher(phone, widget.publisherUid);

  if (
    earlier?.description !== widget.description ||
    !isDeepStrictEqual(earlier.icon, widget.icon)
  ) {
    tellScreenChanged(phone, widget.id);
  }
  if (earlier && isPlaced(phone, widget.id)) {
    tellPlaced(phone, widget);
    tellSelected(phone, widget, earlier.waitingTaps);
  }
  return present(phone, widget);
}

export function listWidgets(phone: Phone, query: PageQuery): Page<Widget> {
  const held = widgetStore.all(phone).filter((widget) => isHeld(phone, widget));
  const page = pageOf(held, query, (widget) => widget.id);
  return mapPage(page, (widget) => present(phone, widget));
}

export function getWidget(phone: Phone, id: number): Widget {
  return present(phone, heldWidget(phone, id));
}

export function matchWidget(phone: Phone, identity: WidgetIdentity): Widget {
  const widget = widgetStore.all(phone).find((candidate) => matches(candidate, identity));
  if (!widget || !isHeld(phone, widget)) {
    const detail = 'No widget created in this run has that template, name and identifier.';
    throw new HandsetError('KErrNotFound', detail);
  }
  return present(phone, widget);
}

export function setItem(phone: Phone, id: number, item: Item): Widget {
  const widget = heldWidget(phone, id);
  const position = widget.draft.findIndex(({ name }) => name === item.name);
  if (position >= 0) {
    widget.draft[position] = item;
  } else if (widget.draft.length < MAX_ITEMS) {
    widget.draft.push(item);
  } else {
    const detail = `A draft holds at most ${MAX_ITEMS} items. Remove one first.`;
    throw new HandsetError('KErrOverflow', detail);
  }
  widgetStore.put(phone, widget);
  return present(phone, widget);
}

export function removeItem(phone: Phone, id: number, name: string): void {
  const widget = heldWidget(phone, id);
  const draft = widget.draft.filter((item) => item.name !== name);
  if (draft.length === widget.draft.length) {
    throw new HandsetError('KErrNotFound', `The draft has no item ${quote(name)}.`);
  }
  widgetStore.put(phone, { ...widget, draft });
}

export function publishWidget(phone: Phone, id: number): PlacedWidget {
  const widget = heldWidget(phone, id);
  if (!isPlaced(phone, id)) {
    const detail = `Widget ${id} is not on the home screen. Its draft is kept: publish on "activate".`;
    throw new HandsetError('KErrNotFound', detail);
  }

  const slots = fillSlots(widget.template, widget.draft, fileFinder(phone));
  const published = { ...widget, slots };
  widgetStore.put(phone, published);
  if (!isDeepStrictEqual(widget.slots, slots)) {
    tellScreenChanged(phone, id);
  }
  return presentPlaced(published);
}

export function removeWidget(phone: Phone, id: number): void {
  heldWidget(phone, id);
  unregisterWidget(phone, id);
}

export function unregisterWidget(phone: Phone, id: number): void {
  const screen = screenStore.get(phone);
  screenStore.set(phone, { ...screen, placed: screen.placed.filter((other) => other !== id) });
  widgetStore.remove(phone, id);
  tellScreenChanged(phone, id);
}

/** False if it was running already. */
export function startPublisher(phone: Phone, uid: number): boolean {
  const screen = screenStore.get(phone);
  if (screen.running.includes(uid)) {
    return false;
  }
  screenStore.set(phone, { ...screen, running: [...screen.running, uid] });
  return true;
}

export function exitPublisher(phone: Phone, uid = callerUid(phone)): void {
  if (phone.caller.app && uid !== callerUid(phone)) {
    throw fieldError('KErrPermissionDenied', 'publisherUid', 'An app may end only itself.');
  }
  for (const widget of widgetsOf(phone, uid)) {
    widgetStore.put(phone, { ...widget, claimed: false, draft: [] });
  }
  const screen = screenStore.get(phone);
  screenStore.set(phone, { ...screen, running: screen.running.filter((other) => other !== uid) });
}

export function widgetsOf(phone: Phone, uid: number): WidgetRow[] {
  return widgetStore.all(phone).filter((widget) => widget.publisherUid === uid);
}

/** The widget that this creation claims again, if any. Refuses every other clash. */
function findReclaimable(phone: Phone, identity: WidgetIdentity): WidgetRow | undefined {
  const { name, identifier } = identity;
  const widgets = widgetStore.all(phone);

  const holder = widgets.find((widget) => widget.identifier === identifier);
  if (holder && holder.publisherUid !== callerUid(phone)) {
    const detail = `The identifier ${quote(identifier)} belongs to another publisher.`;
    throw fieldError('KErrPermissionDenied', 'identifier', detail);
  }
  if (holder && (holder.claimed || !matches(holder, identity))) {
    const detail = `This publisher's ${holder.template} widget ${quote(holder.name)} has the identifier ${quote(identifier)} already.`;
    throw fieldError('KErrAlreadyExists', 'identifier', detail);
  }
  if (!holder && widgets.some((widget) => widget.name === name)) {
    throw fieldError('KErrAlreadyExists', 'name', `There is a widget ${quote(name)} already.`);
  }
  return holder;
}

function matches(widget: WidgetRow, { template, name, identifier }: WidgetIdentity): boolean {
  return (
    widget.template === templateNamed(template) &&
    widget.name === name &&
    widget.identifier === identifier
  );
}

/** The tester may act for any publisher, but no publisher holds an unclaimed widget. */
function isHeld({ caller }: Phone, widget: WidgetRow): boolean {
  return widget.claimed && (caller.app === undefined || caller.app.uid === widget.publisherUid);
}

function heldWidget(phone: Phone, id: number): WidgetRow {
  const widget = widgetStore.get(phone, id);
  if (!widget || !isHeld(phone, widget)) {
    const detail = `This publisher has not created a widget ${id} in this run. After an exit, create it again.`;
    throw new HandsetError('KErrNotFound', detail);
  }
  return widget;
}

function callerUid({ caller }: Phone): number {
  return caller.app?.uid ?? TESTER_UID;
}

function isPlaced(phone: Phone, id: number): boolean {
  return screenStore.get(phone).placed.includes(id);
}

function fileFinder(phone: Phone): FileFinder {
  return (path) => findFile(phone, path)?.path;
}

function present(phone: Phone, widget: WidgetRow): Widget {
  return presentWidget(widget, screenStore.get(phone));
}
