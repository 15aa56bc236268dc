// The home screen as the phone's user sees and touches it.
import { screenStore, widgetStore } from '../../db/home-screen.js';
import { fieldError, HandsetError, quote } from '../../domain/common/errors.js';
import { mapPage, type Page, type PageQuery } from '../../domain/common/paging.js';
import { blankSlots, slotsOf } from '../../domain/home-screen/content.js';
import {
  type CatalogEntry,
  type HomeScreen,
  MAX_PLACED,
  MAX_WAITING_TAPS,
  type PlacedWidget,
  presentEntry,
  presentPlaced,
  selectedItems,
  type WidgetRow,
} from '../../domain/home-screen/schema.js';
import type { Phone } from '../engine/phone.js';
import {
  tellLaunched,
  tellPlaced,
  tellPublisher,
  tellScreenChanged,
  tellSelected,
} from './notices.js';
import { startPublisher } from './publishers.js';

export function getHomeScreen(phone: Phone): HomeScreen {
  const { inFront, placed } = screenStore.get(phone);
  return { inFront, widgets: placed.map((id) => presentPlaced(registeredWidget(phone, id))) };
}

export function listCatalog(phone: Phone, query: PageQuery): Page<CatalogEntry> {
  const screen = screenStore.get(phone);
  return mapPage(widgetStore.page(phone, query), (widget) => presentEntry(widget, screen));
}

export function changeHomeScreen(phone: Phone, { inFront }: { inFront?: boolean }): HomeScreen {
  const screen = screenStore.get(phone);
  if (inFront !== undefined && inFront !== screen.inFront) {
    screenStore.set(phone, { ...screen, inFront });
    tellScreenChanged(phone);
    for (const id of screen.placed) {
      tellPublisher(phone, registeredWidget(phone, id), inFront ? 'resume' : 'suspend');
    }
  }
  return getHomeScreen(phone);
}

export function placeWidget(phone: Phone, id: number): PlacedWidget {
  const widget = registeredWidget(phone, id);
  const screen = screenStore.get(phone);
  if (screen.placed.includes(id)) {
    throw new HandsetError('KErrAlreadyExists', `Widget ${id} is on the home screen already.`);
  }
  if (screen.placed.length >= MAX_PLACED) {
    const detail = `The home screen holds ${MAX_PLACED} widgets. Take one off first.`;
    throw new HandsetError('KErrOverflow', detail);
  }

  screenStore.set(phone, { ...screen, placed: [...screen.placed, id] });
  tellScreenChanged(phone, id);
  launchPublisher(phone, widget);
  tellPlaced(phone, widget);
  return presentPlaced(widget);
}

export function takeOffWidget(phone: Phone, id: number): void {
  const widget = placedWidget(phone, id);
  const screen = screenStore.get(phone);
  screenStore.set(phone, { ...screen, placed: screen.placed.filter((other) => other !== id) });
  widgetStore.put(phone, { ...widget, slots: blankSlots(widget.template) });
  tellScreenChanged(phone, id);
  tellPublisher(phone, widget, 'deactivate');
}

export function tapWidget(phone: Phone, id: number, givenSlot?: string): void {
  const widget = placedWidget(phone, id);
  const slot = tappedSlot(widget, givenSlot);
  if (!screenStore.get(phone).inFront) {
    const detail = 'The home screen is behind, where it cannot be tapped. Set "inFront" first.';
    throw new HandsetError('KErrArgument', detail);
  }

  if (widget.claimed) {
    tellSelected(phone, widget, selectedItems(widget, slot));
    return;
  }
  if (widget.waitingTaps.length >= MAX_WAITING_TAPS) {
    const detail = `${MAX_WAITING_TAPS} taps are waiting for the publisher to create widget ${id} again.`;
    throw new HandsetError('KErrOverflow', detail);
  }
  widgetStore.put(phone, { ...widget, waitingTaps: [...widget.waitingTaps, slot] });
  launchPublisher(phone, widget);
}

function tappedSlot({ template }: WidgetRow, given?: string): string {
  const slots = slotsOf(template);
  const slot = given ?? (slots.length === 1 ? slots[0] : undefined);
  const choice = `A ${template} widget has: ${slots.join(', ')}.`;
  if (slot === undefined) {
    throw fieldError('KErrArgument', 'slot', `Say which "slot" is tapped. ${choice}`);
  }
  if (!slots.includes(slot)) {
    throw fieldError('KErrNotFound', 'slot', `There is no slot ${quote(slot)}. ${choice}`);
  }
  return slot;
}

function launchPublisher(phone: Phone, widget: WidgetRow): void {
  if (startPublisher(phone, widget.publisherUid)) {
    tellLaunched(phone, widget);
  }
}

function registeredWidget(phone: Phone, id: number): WidgetRow {
  const widget = widgetStore.get(phone, id);
  if (!widget) {
    throw new HandsetError('KErrNotFound', `There is no widget ${id} in the Add content list.`);
  }
  return widget;
}

function placedWidget(phone: Phone, id: number): WidgetRow {
  if (!screenStore.get(phone).placed.includes(id)) {
    throw new HandsetError('KErrNotFound', `Widget ${id} is not on the home screen.`);
  }
  return registeredWidget(phone, id);
}
