import { appStore } from '../../db/apps.js';
import { bytesHeld, CACHE, contentStore, Shelf } from '../../db/browser/contents.js';
import {
  browserStore,
  cookieStore,
  devicesBrowsing,
  downloadStore,
  outlineStore,
  questionStore,
} from '../../db/browser/stores.js';
import { parseHeaderLines } from '../../domain/browser/control.js';
import { downloadEvents, loadEvents, notices } from '../../domain/browser/events.js';
import { LIMITS } from '../../domain/browser/limits.js';
import { QUESTION_TYPES } from '../../domain/browser/questions.js';
import type { BrowserRow } from '../../domain/browser/rows.js';
import { HandsetError } from '../../domain/common/errors.js';
import type { Phone } from '../engine/phone.js';
import type { Service, TimerType } from '../engine/service.js';
import { brokenSnapshot, verifyIds, withRowLimit } from '../snapshots/checks.js';
import { type Control, changeControl, TIMERS } from './controls/control.js';
import { closeBrowser } from './controls/lifetime.js';
import { timeOutQuestion } from './controls/questions.js';
import {
  downloadsOf,
  followConnection,
  offerResumption,
  portionFallsDue,
  suspend,
} from './downloads/manager.js';
import { endSessionCookies } from './fetch/cache.js';
import { Dispatcher } from './jobs/dispatch.js';
import { act, endJobs, isWorking } from './jobs/hand-over.js';
import { failLoad, runningLoad } from './load/record.js';
import { refreshPage } from './page/put-in-place.js';
import { BROWSERS } from './runtime.js';

function controlTimer({ kind }: { kind: string }, fire: (control: Control) => void): TimerType {
  return {
    kind,
    fire: (phone, id) => browserStore.get(phone, id) && changeControl(phone, id, fire),
  };
}

function runScriptTimers(control: Control): void {
  const { page } = control.row;
  if (page) {
    page.ticks++;
    page.hops = 0;
    act(control, { kind: 'runTimers' });
  }
}

function recover(control: Control): void {
  const load = runningLoad(control);
  if (load) {
    const detail = 'The server was restarted, or the phone restored, while it ran.';
    failLoad(control, load, new HandsetError('KErrDisconnected', detail));
  }
  for (const download of downloadsOf(control)) {
    suspend(control, download);
  }
  endJobs(control, () => true);
  offerResumption(control);
}

const connectionTimer: TimerType = { kind: 'browser.connection', fire: followConnection };

export const browserService: Service = {
  stores: [
    withRowLimit(browserStore, LIMITS.controls),
    withRowLimit(outlineStore, LIMITS.controls),
    withRowLimit(questionStore, LIMITS.controls * 2 * LIMITS.jobs),
    withRowLimit(downloadStore, LIMITS.downloads),
    cookieStore,
    withRowLimit(contentStore, LIMITS.cacheEntries + LIMITS.controls * 2 * LIMITS.resources),
  ],
  events: [
    ...Object.values(loadEvents),
    ...Object.values(notices),
    ...Object.values(downloadEvents),
    ...QUESTION_TYPES,
  ],
  timers: [
    { ...TIMERS.question, fire: timeOutQuestion },
    { ...TIMERS.download, fire: portionFallsDue },
    connectionTimer,
    controlTimer(TIMERS.refresh, refreshPage),
    controlTimer(TIMERS.script, runScriptTimers),
  ],

  runtime: BROWSERS.openedBy((engine) => new Dispatcher(engine)),
  network: {
    isWaiting: (phone) => browserStore.all(phone).some(isWorking),
    devicesWithSockets: devicesBrowsing,
    socketsLost(phone) {
      for (const { id } of browserStore.all(phone)) {
        changeControl(phone, id, recover);
      }
    },
  },

  connectivityChanged(phone) {
    for (const { id, connectionId } of downloadStore.all(phone)) {
      if (connectionId !== undefined) {
        phone.setTimer(connectionTimer, id, phone.now);
      }
    }
  },

  reboot(phone) {
    for (const { id } of browserStore.all(phone)) {
      closeBrowser(phone, id);
    }
    endSessionCookies(phone);
  },

  appRemoved(phone, appId) {
    for (const { id } of browserStore.all(phone).filter((row) => row.appId === appId)) {
      closeBrowser(phone, id);
    }
    for (const { id } of downloadStore.all(phone).filter((row) => row.appId === appId)) {
      downloadStore.remove(phone, id);
    }
  },

  verify(phone) {
    const rows = browserStore.all(phone);
    const downloads = downloadStore.all(phone);
    const idsOf = (items: { id: number }[]) => items.map(({ id }) => id);
    verifyIds(phone, 'browser', idsOf([...rows, ...outlineStore.all(phone)]));
    verifyIds(phone, 'browserTransaction', idsOf(rows.flatMap(({ loads }) => loads)));
    verifyIds(phone, 'browserQuestion', idsOf(questionStore.all(phone)));
    verifyIds(phone, 'browserDownload', idsOf(downloads));
    for (const row of rows) {
      verifyControl(phone, row);
    }
    if (bytesHeld(phone) > LIMITS.memory || new Shelf(phone, CACHE).size() > LIMITS.cache) {
      throw brokenSnapshot('its browsers hold more bytes than a phone may.');
    }
    const stray = downloads.find(({ browserId: id }) => id && !browserStore.get(phone, id));
    if (stray) {
      throw brokenSnapshot(`download ${stray.id} belongs to no browser.`);
    }
  },
};

function verifyControl(phone: Phone, { id, appId, history, position, page, params }: BrowserRow) {
  parseHeaderLines(params.requestHeaders);
  if (appId !== undefined && !appStore.get(phone, appId)) {
    throw brokenSnapshot(`browser ${id} belongs to no app.`);
  }
  const urls = [...history, ...(page ? [page] : [])].map(({ url }) => url);
  if (position >= history.length || !urls.every((url) => URL.canParse(url))) {
    throw brokenSnapshot(`the history of browser ${id} is broken.`);
  }
}
