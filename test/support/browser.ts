import { expect } from 'vitest';
import { Client } from './client.js';
import { needProgram } from './outside.js';

export const ENGINES = ['embedded', 'chromium'];
export const CAPABILITIES = ['displayScrollBar', 'loadHttpFw', 'useDlMgr'];
export const ALL_OBSERVERS = [
  ...['load', 'state', 'specialLoad', 'softkeys', 'layout'],
  ...['linkResolver', 'dialogs', 'window', 'download'],
];
export const ENDING = ['urlLoadingFinished', 'contentFinished', 'loadFinished'];

/** One control. */
export class BrowserClient extends Client {
  constructor(phone, id) {
    super(phone.url(`browsers/${id}`), phone.token);
    this.phone = phone;
    this.id = id;
  }

  load = (url, more = {}) => this.post('load?wait=60', { url, ...more });
  begin = (url, more = {}) => this.post('load', { url, ...more });
  finished = (load) => this.get(`loads/${load.id}?wait=60`);
  page = () => this.get('page');
  settled = () => this.get('page?wait=60');
  command = (command) => this.post('commands?wait=60', { command });
  key = (key) => this.post('keys?wait=60', { key });
  refuses = (code, method, path, body) =>
    this.phone.refuses(code, method, `browsers/${this.id}/${path}`, body);

  /** Loads a page, which must work, and gives it. */
  async open(url, more) {
    expect(await this.load(url, more)).toMatchObject({ result: 'KErrNone', outcome: 'page' });
    return this.page();
  }

  async show(content, query = {}) {
    const fields = { url: 'app://test/index.html', contentType: 'text/html', wait: 60, ...query };
    const load = await this.post(`load-data?${new URLSearchParams(fields)}`, content);
    expect(load).toMatchObject({ result: 'KErrNone' });
    return this.page();
  }

  /** Moves to the element with this label or name, and opens it. */
  async press(label, wait = 60) {
    const elements = await this.all('page/elements');
    const { element } = elements.find((found) => [found.label, found.name].includes(label));
    await this.patch('focus', { element });
    return this.post(`commands?wait=${wait}`, { command: 'open' });
  }

  async fill(name, text) {
    await this.press(name);
    await this.post('keys', { text });
    return this.command('accept');
  }

  /** Awaits a question, which must be of this type. */
  async question(type) {
    const { items } = await this.get('questions?wait=60');
    expect(items.map((question) => question.type)).toEqual([type]);
    return items[0];
  }

  /** Gives what was asked. */
  async answer(type, answer) {
    const { id, data } = await this.question(type);
    await this.post(`questions/${id}/answer`, answer);
    return data;
  }

  /** The phone's browser events since the last call, or those whose type matches. */
  async heard(pattern = /./) {
    const events = await this.phone.heard('channels=browser');
    return events.filter(({ event }) => pattern.test(event));
  }

  async types(pattern) {
    return (await this.heard(pattern)).map(({ event }) => event);
  }
}

export async function addBrowser(phone, options = {}) {
  return new BrowserClient(phone, (await phone.post('browsers', options)).id);
}

/** Gives a test its way to a control of this engine, on a new phone. */
export function browsersOf(server, engine = 'embedded') {
  return async (context, options = {}) => {
    if (engine === 'chromium') {
      needProgram(context, 'chromium');
    }
    return addBrowser(await server.phone(), { engine, ...options });
  };
}

/** What the descriptions of the browser's examples tell their reader to do first. */
export const BROWSER_PREPARATIONS = {
  failIncrementalLoad: (phone) =>
    phone.post('browsers/1/load-incremental', { url: 'app:x', contentType: 'a/b', length: 1 }),
  loadBrowserFile: (phone) => phone.put('files/content?path=c:/data/page.html', '<p>Hello'),
  async getFavicon(phone) {
    const browser = await addBrowser(phone, { capabilities: ['favicon'], observers: ['dialogs'] });
    await browser.show('<link rel="icon" href="data:image/gif,GIF89a">');
  },
  async getThumbnail(phone, context) {
    needProgram(context, 'chromium');
    await (await addBrowser(phone, { engine: 'chromium' })).show('<p>Hello');
  },
  listBrowserQuestions: (phone) => phone.post('browsers/2/commands', { command: 'showHistory' }),
  listDownloads: (phone) =>
    phone.post('browsers/1/load?wait=60', { url: 'data:application/zip,PK' }),
};
