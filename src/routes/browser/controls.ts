import { Type } from 'typebox';
import {
  closeBrowser,
  createBrowser,
  describeBrowser,
  getSetting,
  listBrowsers,
  setObserver,
  setParam,
  setSetting,
  setSettings,
} from '../../device/browser/controls/lifetime.js';
import {
  clearCache,
  clearCookies,
  isInCache,
  listCookies,
} from '../../device/browser/fetch/cache.js';
import {
  Browser,
  NewBrowser,
  Observer,
  Params,
  SettingId,
  Settings,
  SettingsPatch,
  SettingValue,
} from '../../domain/browser/control.js';
import { Cookie, Url } from '../../domain/browser/loads.js';
import { Page, pageQuery } from '../../domain/common/paging.js';
import { Count, Id, Strict, Text } from '../../domain/common/schema.js';
import { DISCONNECTING } from '../emissions.js';
import { ANY_APP, D, operation } from '../operation.js';
import { change, FIRST, ONE, ofControl, read, subjectOf } from './common.js';

const Value = Strict({ value: SettingValue });
const ofSetting = { path: `${ONE}/settings/{setting}`, params: { id: Id, setting: SettingId } };
const ofObserver = {
  path: `${ONE}/observers/{observer}`,
  access: ANY_APP,
  params: { id: Id, observer: Observer },
  reply: Browser,
  example: { params: { ...FIRST, observer: 'state' } },
};

export const controlOperations = [
  operation({
    id: 'createBrowser',
    method: 'POST',
    path: `${D}/browsers`,
    summary: 'Create a browser control',
    description:
      'Opens an empty browser, which belongs to the caller. Its `observers` choose the groups of events that it raises, and only the `chromium` engine runs scripts. It takes over any paused downloads that its app left. To load over HTTP, its app needs `NetworkServices`.',
    emits: ['browser.resumeDownload'],
    access: ANY_APP,
    body: NewBrowser,
    status: 201,
    reply: Browser,
    handle: ({ device, body }) => createBrowser(device, body),
  }),
  operation({
    id: 'listBrowsers',
    method: 'GET',
    path: `${D}/browsers`,
    summary: "List the caller's browsers",
    description:
      'Lists the open browsers with their settings. An app sees its own, and the tester sees all.',
    access: ANY_APP,
    query: pageQuery,
    reply: Page(Browser),
    handle: ({ device, query }) => device.read((phone) => listBrowsers(phone, query)),
  }),
  operation({
    id: 'getBrowserSettings',
    method: 'GET',
    path: `${ONE}/settings`,
    summary: 'Read the settings by name',
    description:
      "Gives all the browser's settings, such as its font size and whether it loads images.",
    ...ofControl,
    reply: Settings,
    handle: (call) => read(call, describeBrowser).settings,
  }),
  operation({
    id: 'changeBrowserSettings',
    method: 'PATCH',
    path: `${ONE}/settings`,
    summary: 'Change settings by name',
    description:
      'Changes the settings that you send. In Chromium, the reply comes once the page has taken them on, and a new layout can raise events.',
    emits: ['browser.*'],
    ...ofControl,
    body: SettingsPatch,
    reply: Settings,
    example: { params: FIRST, body: { sendRefererHeader: true } },
    handle: (call) => setSettings(subjectOf(call), call.body),
  }),
  operation({
    id: 'getBrowserSetting',
    method: 'GET',
    summary: 'Read a setting by its number',
    description:
      'Gives one setting by the number that Symbian has for it. An unknown number reads as 0.',
    access: ANY_APP,
    ...ofSetting,
    reply: Value,
    example: { params: { ...FIRST, setting: 13 } },
    handle: (call) => read(call, (control) => getSetting(control, call.params.setting)),
  }),
  operation({
    id: 'setBrowserSetting',
    method: 'PUT',
    summary: 'Change a setting by its number',
    description:
      'Changes one setting by the number that Symbian has for it, and gives the value that it then has. In Chromium, a new layout can raise events.',
    emits: ['browser.*'],
    access: ANY_APP,
    ...ofSetting,
    body: Value,
    reply: Value,
    example: { params: { ...FIRST, setting: 13 }, body: { value: 121 } },
    handle: (call) => setSetting(subjectOf(call), call.params.setting, call.body.value),
  }),
  operation({
    id: 'setBrowserParam',
    method: 'PUT',
    path: `${ONE}/params/{param}`,
    summary: 'Set extra request headers, or the types that the host downloads',
    description:
      'Replaces one of two parameters. `requestHeaders` holds header lines that go with every request. `selfDownloadContentTypes` lists the content types that are handed to the host instead of being downloaded.',
    emits: [],
    access: ANY_APP,
    params: { id: Id, param: Text(100, 'selfDownloadContentTypes or 0, requestHeaders or 1.') },
    body: Strict({ value: Text(8192) }),
    reply: Params,
    example: { params: { ...FIRST, param: 'requestHeaders' }, body: { value: 'X-Test: 1' } },
    handle: (call) =>
      change(call, (control) => setParam(control, call.params.param, call.body.value)),
  }),
  operation({
    id: 'removeBrowserObserver',
    method: 'DELETE',
    summary: 'Stop load or state events',
    description:
      'Stops the browser from raising the events of the `load` or the `state` group. The other groups are fixed when the browser is created.',
    emits: [],
    ...ofObserver,
    handle: (call) => change(call, (control) => setObserver(control, call.params.observer, false)),
  }),
  operation({
    id: 'addBrowserObserver',
    method: 'PUT',
    summary: 'Start load or state events',
    description:
      'Has the browser raise the events of the `load` or the `state` group from now on. The other groups are fixed when the browser is created.',
    emits: [],
    ...ofObserver,
    handle: (call) => change(call, (control) => setObserver(control, call.params.observer, true)),
  }),
  operation({
    id: 'isUrlInCache',
    method: 'GET',
    path: `${ONE}/cache`,
    summary: 'Ask whether a URL is in the cache',
    description:
      "Says whether the phone has a stored reply for the URL, even one that has expired. All of a phone's browsers share one cache.",
    ...ofControl,
    query: { url: Url },
    reply: Strict({ inCache: Type.Boolean() }),
    example: { params: FIRST, query: { url: 'http://localhost:8080/' } },
    handle: (call) => read(call, ({ phone }) => isInCache(phone, call.query.url)),
  }),
  operation({
    id: 'clearBrowserCache',
    method: 'DELETE',
    path: `${ONE}/cache`,
    summary: "Clear the phone's cache, or one URL from it",
    description:
      "Empties the cache that the phone's browsers share, and says how many bytes that freed. Give a `url` to remove only that one.",
    emits: [],
    ...ofControl,
    query: { url: Type.Optional(Url) },
    reply: Strict({ bytesFreed: Count() }),
    handle: (call) => change(call, ({ phone }) => clearCache(phone, call.query.url)),
  }),
  operation({
    id: 'listBrowserCookies',
    method: 'GET',
    path: `${D}/browser-cookies`,
    summary: "List the phone's cookies",
    description:
      "Lists the cookies that the phone's browsers share. They expire by the phone's clock.",
    access: 'tester',
    query: pageQuery,
    reply: Page(Cookie),
    handle: ({ device, query }) => device.read((phone) => listCookies(phone, query)),
  }),
  operation({
    id: 'clearBrowserCookies',
    method: 'DELETE',
    path: `${D}/browser-cookies`,
    summary: "Delete the phone's cookies",
    description: "Deletes every cookie, for all of the phone's browsers.",
    emits: [],
    access: 'tester',
    handle: ({ device }) => device.run(clearCookies),
  }),
];

/** Last in the reference, since its examples run in order and these end with the closing. */
export const closingOperations = [
  operation({
    id: 'getBrowser',
    method: 'GET',
    path: ONE,
    summary: 'Read a browser',
    description:
      "Gives the browser's settings, whether it can go back or forward, and the id of any load that is under way.",
    ...ofControl,
    reply: Browser,
    handle: (call) => read(call, describeBrowser),
  }),
  operation({
    id: 'closeBrowser',
    method: 'DELETE',
    path: ONE,
    summary: 'Close a browser',
    description:
      'Closes the browser, which cancels its load and its open questions. Downloads that can be resumed are paused, and pass to the next browser that its app creates.',
    emits: ['browser.*', ...DISCONNECTING],
    ...ofControl,
    handle: ({ device, params }) => device.interrupt((phone) => closeBrowser(phone, params.id)),
  }),
];
