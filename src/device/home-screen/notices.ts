// Who is told what: publishers of their own widgets, and the tester of what is shown.
import { screenStore } from '../../db/home-screen.js';
import { homeScreenEvents as events, type WidgetRow } from '../../domain/home-screen/schema.js';
import type { Phone } from '../engine/phone.js';

type WidgetEvent = 'activate' | 'deactivate' | 'suspend' | 'resume';

/** Nobody is listening to an unclaimed widget, so its events are dropped. */
export function tellPublisher(phone: Phone, widget: WidgetRow, event: WidgetEvent): void {
  if (widget.claimed) {
    phone.emit(events[event], subjectOf(widget), publisherOf(widget));
  }
}

export function tellPlaced(phone: Phone, widget: WidgetRow): void {
  tellPublisher(phone, widget, 'activate');
  if (screenStore.get(phone).inFront) {
    tellPublisher(phone, widget, 'resume');
  }
}

export function tellSelected(phone: Phone, widget: WidgetRow, itemNames: string[]): void {
  for (const itemName of itemNames) {
    phone.emit(events.select, { ...subjectOf(widget), itemName }, publisherOf(widget));
  }
}

export function tellLaunched(phone: Phone, widget: WidgetRow): void {
  phone.emit(events.publisherLaunched, { publisherUid: widget.publisherUid }, publisherOf(widget));
}

/** It is for its owner and no app owns it, so the tester alone hears it. */
export function tellScreenChanged(phone: Phone, widgetId?: number): void {
  phone.emit(events.screenChanged, { widgetId }, { appId: undefined, audience: 'owner' });
}

function subjectOf({ id, name }: WidgetRow) {
  return { widgetId: id, widgetName: name };
}

function publisherOf({ appId }: WidgetRow) {
  return { appId, audience: 'owner' } as const;
}
