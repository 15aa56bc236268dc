// Creating, setting up and closing controls.

import {
  browserStore,
  downloadStore,
  outlineStore,
  questionStore,
} from '../../../db/browser/stores.js';
import { mayUse } from '../../../domain/apps.js';
import {
  BROWSER_DEFAULTS,
  type Browser,
  defaultSettings,
  MINIMUM_SIZE,
  type NewBrowser,
  nameSettings,
  type Observer,
  Params,
  parseHeaderLines,
  patchSettings,
  SETTINGS,
  type Settings,
  type SettingsPatch,
  withSetting,
  ZOOM_LEVELS,
} from '../../../domain/browser/control.js';
import { notices } from '../../../domain/browser/events.js';
import { LIMITS } from '../../../domain/browser/limits.js';
import type { BrowserRow } from '../../../domain/browser/rows.js';
import { checkRoom, HandsetError, quote } from '../../../domain/common/errors.js';
import { mapPage, type Page, type PageQuery, pageOf } from '../../../domain/common/paging.js';
import { keysOf } from '../../../domain/common/schema.js';
import { manifest } from '../../../package.js';
import { leaveConnections } from '../../connectivity/connections.js';
import type { DeviceHandle } from '../../engine/handle.js';
import type { Phone } from '../../engine/phone.js';
import { downloadsOf, isUnfinished, offerResumption, suspend } from '../downloads/manager.js';
import { act, endJobs, questionsOf } from '../jobs/hand-over.js';
import { cancelLoad, unfinishedLoad } from '../load/record.js';
import { react, type Subject } from '../page/actions.js';
import { BROWSERS } from '../runtime.js';
import {
  type Control,
  changeControl,
  findControl,
  holderOf,
  inputShelf,
  pageShelf,
  TIMERS,
  tell,
} from './control.js';

export function describeBrowser(control: Control): Browser {
  const { id, appId, engine, rect, capabilities, commandBase, observers } = control.row;
  const { params, focused, history, position } = control.row;
  return {
    id,
    appId,
    engine,
    rect,
    capabilities,
    commandBase,
    observers,
    settings: nameSettings(settingValuesOf(control)),
    params,
    focused,
    loadId: unfinishedLoad(control)?.id,
    navigationAvailable: { back: position > 0, forward: position < history.length - 1 },
    minimumSize: MINIMUM_SIZE,
    zoomLevels: ZOOM_LEVELS,
    versionInfo: { name: 'Handset', version: manifest.version, build: engine },
  };
}

export function listBrowsers(phone: Phone, query: PageQuery): Page<Browser> {
  const own = browserStore.all(phone).filter((row) => mayUse(phone.caller, row));
  return mapPage(
    pageOf(own, query, ({ id }) => id),
    (row) => describeBrowser({ phone, row }),
  );
}

export async function createBrowser(device: DeviceHandle, input: NewBrowser): Promise<Browser> {
  if (input.engine === 'chromium') {
    await device.engine.runtimeOf(BROWSERS).chromium.checkInstalled();
  }
  return device.run((phone) => addBrowser(phone, input));
}

function addBrowser(phone: Phone, { settings = {}, ...input }: NewBrowser): Browser {
  checkRoom(browserStore.count(phone), LIMITS.controls, 'browsers');
  const fixed = { ...BROWSER_DEFAULTS, ...input };
  const row: BrowserRow = {
    id: phone.nextId('browser'),
    appId: phone.caller.app?.id,
    ...fixed,
    capabilities: [...new Set(fixed.capabilities)],
    observers: [...new Set(fixed.observers)],
    settings: patchSettings(defaultSettings(), settings),
    params: { selfDownloadContentTypes: '', requestHeaders: '' },
    focused: true,
    history: [],
    position: -1,
    loads: [],
    jobs: [],
    logins: [],
    variables: {},
  };
  browserStore.put(phone, row);

  // The app is running again, and takes up the downloads that it left.
  for (const download of downloadStore.all(phone)) {
    if (download.browserId === undefined && download.appId === row.appId) {
      downloadStore.put(phone, { ...download, browserId: row.id });
    }
  }
  offerResumption({ phone, row });
  return describeBrowser({ phone, row });
}

export function closeBrowser(phone: Phone, id: number): void {
  changeControl(phone, id, (control) => {
    for (const question of questionsOf(control)) {
      questionStore.remove(phone, question.id);
      phone.clearTimer(TIMERS.question, question.id);
    }
    tell(control, notices.dialogCancelAll, {});
    cancelLoad(control, 'The browser was closed.');
    for (const download of downloadsOf(control)) {
      suspend(control, download);
      downloadStore.remove(phone, download.id);
      if (download.resumable) {
        downloadStore.put(phone, { ...download, browserId: undefined });
      }
    }
    endJobs(control, () => true);
    leaveConnections(phone, holderOf(control));
    pageShelf(control).clear();
    inputShelf(control).clear();
  });
  phone.clearTimer(TIMERS.refresh, id);
  phone.clearTimer(TIMERS.script, id);
  outlineStore.remove(phone, id);
  browserStore.remove(phone, id);
}

export function setObserver(control: Control, observer: Observer, isWanted: boolean): Browser {
  const { row } = control;
  if (observer !== 'load' && observer !== 'state') {
    const detail = `The ${observer} observer is fixed at creation. Only load and state can change.`;
    throw new HandsetError('KErrNotSupported', detail);
  }
  const others = row.observers.filter((other) => other !== observer);
  row.observers = isWanted ? [...others, observer] : others;
  return describeBrowser(control);
}

function settingValuesOf(control: Control): number[] {
  const unfinished = downloadsOf(control).filter(isUnfinished);
  return control.row.settings.with(SETTINGS.numOfDownloads, unfinished.length);
}

export function getSetting(control: Control, id: number): { value: number } {
  return { value: settingValuesOf(control)[id] ?? 0 };
}

/** Gives the control once its page has taken on the new settings. */
async function changeSettings(subject: Subject, change: (values: number[]) => number[]) {
  await react(subject, (control) => {
    const { row } = control;
    row.settings = change(row.settings);
    if (row.page?.layout) {
      act(control, { kind: 'read' });
    }
    return true;
  });
  return subject.device.read((phone) => findControl(phone, subject.id));
}

export async function setSetting(subject: Subject, id: number, value: number) {
  return getSetting(await changeSettings(subject, (values) => withSetting(values, id, value)), id);
}

export async function setSettings(subject: Subject, patch: SettingsPatch): Promise<Settings> {
  const control = await changeSettings(subject, (values) => patchSettings(values, patch));
  return describeBrowser(control).settings;
}

/** A parameter is known by its name or its number. */
export function setParam({ row }: Control, param: string, value: string): Params {
  const name = keysOf(Params.properties).find((known, id) => [known, String(id)].includes(param));
  if (name === undefined) {
    const detail = `There is no parameter ${quote(param)}, only selfDownloadContentTypes (0) and requestHeaders (1).`;
    throw new HandsetError('KErrNotSupported', detail);
  }
  if (name === 'requestHeaders') {
    parseHeaderLines(value);
  }
  row.params[name] = value;
  return row.params;
}
