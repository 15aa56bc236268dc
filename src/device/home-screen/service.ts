import { isDeepStrictEqual } from 'node:util';
import { appStore } from '../../db/apps.js';
import { FRESH_SCREEN, screenStore, widgetStore } from '../../db/home-screen.js';
import { TESTER_UID } from '../../domain/apps.js';
import { blankSlots, slotsOf } from '../../domain/home-screen/content.js';
import { homeScreenEvents, MAX_WIDGETS, type WidgetRow } from '../../domain/home-screen/schema.js';
import { getApp } from '../apps/service.js';
import type { Phone } from '../engine/phone.js';
import type { Service } from '../engine/service.js';
import { brokenSnapshot, verifyIds } from '../snapshots/checks.js';
import { exitPublisher, unregisterWidget, widgetsOf } from './publishers.js';

export const homeScreenService: Service = {
  stores: [widgetStore, screenStore],
  events: Object.values(homeScreenEvents),

  reboot(phone) {
    for (const { id } of widgetStore.all(phone)) {
      widgetStore.remove(phone, id);
    }
    screenStore.set(phone, FRESH_SCREEN);
  },

  appRemoved(phone, appId) {
    const { uid } = getApp(phone, appId);
    const owned = widgetsOf(phone, uid).filter((widget) => widget.appId === appId);
    for (const { id } of owned) {
      unregisterWidget(phone, id);
    }
    // Another app with the same UID may still be publishing.
    if (widgetsOf(phone, uid).length === 0) {
      exitPublisher(phone, uid);
    }
  },

  verify(phone) {
    const widgets = widgetStore.all(phone);
    const ids = widgets.map(({ id }) => id);
    verifyIds(phone, 'widget', ids);

    if (widgets.length > MAX_WIDGETS) {
      throw brokenSnapshot(`a phone holds at most ${MAX_WIDGETS} widgets.`);
    }
    for (const field of ['name', 'identifier'] as const) {
      if (hasRepeats(widgets.map((widget) => widget[field]))) {
        throw brokenSnapshot(`two widgets have the same ${field}.`);
      }
    }
    if (screenStore.get(phone).placed.some((id) => !ids.includes(id))) {
      throw brokenSnapshot('a widget on the home screen is not registered.');
    }
    for (const widget of widgets) {
      const fault = contradictionIn(phone, widget);
      if (fault) {
        throw brokenSnapshot(`widget ${widget.id} ${fault}.`);
      }
    }
  },
};

function contradictionIn(phone: Phone, widget: WidgetRow): string | undefined {
  const { id, template, appId, publisherUid, claimed, draft, slots, waitingTaps } = widget;
  const { placed, running } = screenStore.get(phone);
  const slotNames = slotsOf(template);

  const uid = appId === undefined ? TESTER_UID : appStore.get(phone, appId)?.uid;
  if (uid !== publisherUid) {
    return "has no app with its publisher's UID";
  }
  const hasOwnSlots = isDeepStrictEqual(new Set(Object.keys(slots)), new Set(slotNames));
  if (!hasOwnSlots || waitingTaps.some((slot) => !slotNames.includes(slot))) {
    return "has other slots than its template's";
  }
  if (!placed.includes(id) && !isDeepStrictEqual(slots, blankSlots(template))) {
    return 'shows content, but is not placed';
  }
  if (hasRepeats(draft.map(({ name }) => name))) {
    return 'has an item twice';
  }
  if (claimed && (!running.includes(publisherUid) || waitingTaps.length > 0)) {
    return 'is claimed, but waits for its publisher';
  }
  return !claimed && draft.length > 0 ? 'has a draft, but is not claimed' : undefined;
}

function hasRepeats(texts: string[]): boolean {
  return new Set(texts).size < texts.length;
}
