// One control inside one command: its row, what it has, and how it tells its host.

import type { Static, TObject, TProperties } from 'typebox';
import { Shelf } from '../../../db/browser/contents.js';
import { browserStore, outlineStore } from '../../../db/browser/stores.js';
import { mayUse } from '../../../domain/apps.js';
import {
  type BrowserCapability,
  nameSettings,
  type Settings,
} from '../../../domain/browser/control.js';
import type { Notice } from '../../../domain/browser/events.js';
import { BLANK } from '../../../domain/browser/http.js';
import { emptyOutline, type Outline, type Variables } from '../../../domain/browser/outline.js';
import type { BrowserRow } from '../../../domain/browser/rows.js';
import { HandsetError } from '../../../domain/common/errors.js';
import { getApp } from '../../apps/service.js';
import type { Phone } from '../../engine/phone.js';

export interface Control {
  phone: Phone;
  row: BrowserRow;
}

/** The service says what each does. */
export const TIMERS = {
  question: { kind: 'browser.question' },
  refresh: { kind: 'browser.refresh' },
  script: { kind: 'browser.script' },
  download: { kind: 'browser.download' },
};

/** For reading. Another app's control is as good as absent. */
export function findControl(phone: Phone, id: number): Control {
  const row = browserStore.get(phone, id);
  if (!row || !mayUse(phone.caller, row)) {
    throw new HandsetError('KErrNotFound', `There is no browser ${id}.`);
  }
  return { phone, row };
}

export function changeControl<T>(phone: Phone, id: number, change: (control: Control) => T): T {
  const control = findControl(phone, id);
  const result = asOwner(control, () => change(control));
  browserStore.put(phone, control.row);
  return result;
}

/** A control has the rights of its app, whoever is driving it. */
export function asOwner<T>({ phone, row }: Control, act: () => T): T {
  const { caller } = phone;
  phone.caller = { app: row.appId === undefined ? undefined : getApp(phone, row.appId) };
  try {
    return act();
  } finally {
    phone.caller = caller;
  }
}

export function can({ row }: Control, capability: BrowserCapability): boolean {
  return row.capabilities.includes(capability);
}

export function settingsOf({ row }: Control): Settings {
  return nameSettings(row.settings);
}

export function observes({ row }: Control, { observer }: Pick<Notice, 'observer'>): boolean {
  return row.observers.includes(observer);
}

export function tell<Fields extends TProperties>(
  control: Control,
  notice: Notice<Fields>,
  fields: NoInfer<Static<TObject<Fields>>>,
): void {
  const { id: browserId, appId } = control.row;
  if (observes(control, notice)) {
    control.phone.emit(notice, { browserId, ...fields }, { appId, audience: 'owner' });
  }
}

export function pageUrlOf({ row }: Control): string {
  return row.page?.url ?? BLANK;
}

export function outlineOf({ phone, row }: Control): Outline {
  return outlineStore.get(phone, row.id)?.outline ?? emptyOutline(BLANK);
}

/** None in Chromium, which shows WML as text. */
export function wmlVariablesOf({ row }: Control): Variables | undefined {
  return row.engine === 'embedded' ? row.variables : undefined;
}

/** Names on a page's shelf that are no resource's URL. */
export const DOCUMENT = 'document';
export const FAVICON = 'favicon';

/** The document and resources of its page. */
export function pageShelf({ phone, row }: Control): Shelf {
  return new Shelf(phone, `page ${row.id}`);
}

/** What its loads were given, by load id. */
export function inputShelf({ phone, row }: Control): Shelf {
  return new Shelf(phone, `input ${row.id}`);
}

/** Its name as the user of a connection. */
export function holderOf({ row }: Control): string {
  return `browser ${row.id}`;
}
