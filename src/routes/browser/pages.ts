import { Type } from 'typebox';
import { find, findNext, react, sendCommand, sendKey } from '../../device/browser/page/actions.js';
import {
  faviconOf,
  focusedUrlOf,
  getPage,
  historyOf,
  layoutOf,
  listElements,
  savePage,
  scrollTo,
  takeThumbnail,
} from '../../device/browser/page/info.js';
import { changeFocus } from '../../device/browser/page/keys.js';
import { menusOf } from '../../device/browser/page/menus.js';
import { CommandRequest } from '../../domain/browser/control.js';
import {
  FindResult,
  FocusChange,
  History,
  KeyPress,
  Keyword,
  Layout,
  Menus,
  PageElement,
  PageInfo,
  Position,
  Reaction,
} from '../../domain/browser/page.js';
import { Page, pageQuery, waitQuery } from '../../domain/common/paging.js';
import { Strict } from '../../domain/common/schema.js';
import { BROWSING } from '../emissions.js';
import { Download, operation } from '../operation.js';
import { BYTES, FIRST, ONE, ofControl, read, subjectOf } from './common.js';

export const pageOperations = [
  operation({
    id: 'getPage',
    method: 'GET',
    path: `${ONE}/page`,
    summary: 'Read the page',
    description:
      'Gives the URL, title and text of the page that is shown. Use `wait` to hold the reply until no load is running.',
    ...ofControl,
    query: waitQuery,
    reply: PageInfo,
    handle: (call) => getPage(subjectOf(call)),
  }),
  operation({
    id: 'listPageElements',
    method: 'GET',
    path: `${ONE}/page/elements`,
    summary: "List the page's links and fields",
    description:
      "Lists what can take the focus, in document order. If the browser has the `findItem` capability, the phone numbers, email addresses and URLs in the page's text come after them.",
    ...ofControl,
    query: pageQuery,
    reply: Page(PageElement),
    handle: (call) => read(call, (control) => listElements(control, call.query)),
  }),
  operation({
    id: 'offerKey',
    method: 'POST',
    path: `${ONE}/keys`,
    summary: 'Press a key, or type',
    description:
      "Presses one key or types text, as the phone's user would. `up` and `down` move the focus, and `select` opens what has it. The reply comes once the page has reacted. If that starts a load, `wait` holds the reply until it is done.",
    emits: BROWSING,
    ...ofControl,
    query: waitQuery,
    body: KeyPress,
    reply: Reaction,
    example: { params: FIRST, body: { key: 'down' } },
    handle: (call) => sendKey(subjectOf(call), call.body),
  }),
  operation({
    id: 'changeBrowserFocus',
    method: 'PATCH',
    path: `${ONE}/focus`,
    summary: 'Give or take the focus, or move it to an element',
    description:
      "Moves the focus straight to one of the page's links or fields, or tells the browser whether it has the keyboard at all.",
    emits: BROWSING,
    ...ofControl,
    body: FocusChange,
    reply: Reaction,
    example: { params: FIRST, body: { element: 0 } },
    handle: (call) => react(subjectOf(call), (control) => changeFocus(control, call.body)),
  }),
  operation({
    id: 'getFocusedUrl',
    method: 'GET',
    path: `${ONE}/page/focused-url`,
    summary: 'Read the URL of the link that has the focus',
    description:
      'Gives the address that would be opened if the user pressed `select` on the focused link now.',
    ...ofControl,
    reply: Strict({ url: Type.String() }),
    handle: (call) => read(call, focusedUrlOf),
  }),
  operation({
    id: 'sendBrowserCommand',
    method: 'POST',
    path: `${ONE}/commands`,
    summary: 'Go back, reload, or send another command',
    description:
      "Runs one of the browser's menu commands, by its name or its id. The reply comes once the page has reacted. If that starts a load, `wait` holds the reply until it is done.",
    emits: BROWSING,
    ...ofControl,
    query: waitQuery,
    body: CommandRequest,
    reply: Reaction,
    example: { params: FIRST, query: { wait: 10 }, body: { command: 'reload' } },
    handle: (call) => sendCommand(subjectOf(call), call.body),
  }),
  operation({
    id: 'findKeyword',
    method: 'POST',
    path: `${ONE}/find`,
    summary: 'Find text in the page, in any letter case',
    description:
      "Searches the page's text, and moves to the first match. If you give no `keyword`, the browser asks its host for one with the question `dialogFind`.",
    emits: ['browser.*'],
    ...ofControl,
    body: Strict({ keyword: Type.Optional(Keyword) }),
    reply: FindResult,
    example: { params: FIRST, body: { keyword: 'call' } },
    handle: (call) => find(subjectOf(call), call.body.keyword),
  }),
  operation({
    id: 'findKeywordAgain',
    method: 'POST',
    path: `${ONE}/find-again`,
    summary: 'Move to the next or the previous match',
    description:
      'Continues the last search of the page. After the last match it wraps round to the first.',
    emits: ['browser.*'],
    ...ofControl,
    body: Strict({ forward: Type.Optional(Type.Boolean({ description: 'Default true.' })) }),
    reply: FindResult,
    handle: (call) => findNext(subjectOf(call), call.body.forward),
  }),
  operation({
    id: 'getBrowserHistory',
    method: 'GET',
    path: `${ONE}/history`,
    summary: 'Read the history',
    description:
      'Gives the pages that this browser can go back or forward to, and which of them is shown.',
    ...ofControl,
    reply: History,
    handle: (call) => read(call, historyOf),
  }),
  operation({
    id: 'getPageMenus',
    method: 'GET',
    path: `${ONE}/page/menus`,
    summary: 'Read the menu items of the page',
    description:
      'Gives the items that the phone would put in its options menu for this page, such as its news feeds. Each has an id that you can send as a command.',
    ...ofControl,
    reply: Menus,
    handle: (call) => read(call, menusOf),
  }),
  operation({
    id: 'savePage',
    method: 'GET',
    path: `${ONE}/page/saved`,
    summary: 'Save the page with its resources',
    description:
      'Downloads the page and its resources as one bundle, which `load-saved-page` can show later without a network.',
    ...ofControl,
    downloads: [BYTES],
    handle: (call) => new Download(BYTES, read(call, savePage), 'page.saved'),
  }),
  operation({
    id: 'getFavicon',
    method: 'GET',
    path: `${ONE}/page/favicon`,
    summary: "Download the page's icon, as its server sent it",
    description:
      "Gives the bytes of the page's icon. It is fetched only by a browser that was created with the `favicon` capability.",
    ...ofControl,
    downloads: [BYTES],
    example: { params: { id: 2 } },
    handle: (call) => new Download(BYTES, read(call, faviconOf), 'favicon'),
  }),
  operation({
    id: 'getThumbnail',
    method: 'GET',
    path: `${ONE}/page/thumbnail`,
    summary: 'Take a picture of the view',
    description: 'Gives a PNG picture of what the browser shows. It needs the `chromium` engine.',
    ...ofControl,
    downloads: ['image/png'],
    example: { params: { id: 3 } },
    handle: async (call) => new Download('image/png', await takeThumbnail(subjectOf(call))),
  }),
  operation({
    id: 'getPageLayout',
    method: 'GET',
    path: `${ONE}/page/layout`,
    summary: 'Read the size of the document, and the scroll position',
    description:
      'Gives the size of the laid-out page in pixels, and how far it is scrolled. It needs the `chromium` engine.',
    ...ofControl,
    reply: Layout,
    example: { params: { id: 3 } },
    handle: (call) => read(call, layoutOf),
  }),
  operation({
    id: 'scrollPage',
    method: 'POST',
    path: `${ONE}/page/scroll`,
    summary: 'Scroll to a position',
    description:
      'Scrolls the page to a position in pixels, and gives the layout that results. It needs the `chromium` engine.',
    emits: BROWSING,
    ...ofControl,
    body: Position,
    reply: Layout,
    example: { params: { id: 3 }, body: { x: 0, y: 100 } },
    handle: (call) => scrollTo(subjectOf(call), call.body),
  }),
];
