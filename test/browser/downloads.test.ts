import zlib from 'node:zlib';
import { expect, test } from 'vitest';
import {
  ALL_OBSERVERS,
  addBrowser,
  BrowserClient,
  browsersOf,
  CAPABILITIES,
  ENDING,
} from '../support/browser.js';
import { stall, startOrigin } from '../support/origin.js';
import { ownServer, sharedServer, temporaryDatabase } from '../support/server.js';

const server = sharedServer();
const newBrowser = browsersOf(server);
const observers = ALL_OBSERVERS;
const type = 'application/zip';
const FILE = Buffer.from(Array.from({ length: 2500 }, (_, index) => index % 251));
const PATH = 'C:\\Data\\Downloads\\a.zip';

function ranged({ headers }) {
  const from = Number(/\d+/.exec(headers.range ?? '0')[0]);
  const range = headers.range && { 'content-range': `bytes ${from}-2499/2500` };
  const common = { 'accept-ranges': 'bytes', etag: '"v1"' };
  return {
    type,
    status: range ? 206 : 200,
    headers: { ...common, ...range },
    body: FILE.subarray(from),
  };
}

/** A download that is running, at 1000 bytes a second. */
async function start(browser, page = ranged) {
  const origin = await startOrigin({ '/a.zip': page });
  await browser.phone.tester.patch('world/bearers', {
    wlan: { downlink: 8000 },
    wcdma: { downlink: 8000 },
  });
  await browser.load(origin.url('/a.zip'));
  await browser.answer('newDownload', { accept: false });
  await browser.phone.advance(0);
  return origin;
}

const order = (browser, command) => browser.post('downloads/1/commands', { command });
const told = async (browser) =>
  (await browser.heard(/^download/)).map(({ event, value }) => `${event.slice(8)} ${value}`);
const contentOf = async (phone, path = PATH) =>
  (await phone.send('GET', `files/content?path=${encodeURIComponent(path)}`)).bytes;

test('a download ends its load, keeps the page, and is paced by the clock', async (context) => {
  const origin = await startOrigin({ '/a.zip': ranged });
  const browser = await newBrowser(context, { observers });
  const url = origin.url('/a.zip');
  await browser.phone.patch('world/bearers', { wlan: { downlink: 8000 } });
  await browser.show('Stays');
  await browser.heard();

  expect(await browser.load(url)).toMatchObject({
    result: 'KErrNone',
    outcome: 'download',
    downloadId: 1,
  });
  expect(await browser.answer('newDownload', { accept: true })).toEqual({
    downloadId: 1,
    fileName: PATH,
    contentType: type,
    url,
  });
  await browser.phone.advance(0.9);
  expect((await browser.types()).slice(-6)).toEqual([
    ...ENDING,
    'newDownload',
    'downloadStarted',
    'downloadPausable',
  ]);
  expect(await browser.get('settings/15')).toEqual({ value: 1 });
  await browser.phone.advance(1.5);
  expect(await told(browser)).toEqual(['Progress 1000', 'Progress 2000']);
  await browser.phone.advance(0.1);
  expect(await told(browser)).toEqual(['Progress 2500', 'Completed 2500']);

  expect(await browser.get('downloads/1')).toMatchObject({
    state: 'done',
    result: 'KErrNone',
    progressive: true,
  });
  expect(await contentOf(browser.phone)).toEqual(FILE);
  expect((await browser.phone.all('connections'))[0].downlinkData).toBeGreaterThan(2500);
  expect(await browser.get('settings/15')).toEqual({ value: 0 });
  expect(await browser.page()).toMatchObject({ content: 'Stays' });
});

test('on a real-time clock, a plain control downloads by itself', async () => {
  const origin = await startOrigin({ '/a.zip': ranged });
  const browser = await addBrowser(await server.phone({ clock: { mode: 'realtime' } }));
  await browser.load(origin.url('/a.zip'));
  expect(await browser.get('downloads/1?wait=60')).toMatchObject({
    result: 'KErrNone',
    bytes: 2500,
  });
});

test.for([
  ['attachment; filename="..\\..\\sys\\b<a>d.txt."', 'b_a_d.txt'],
  ["attachment; filename=plain.txt; filename*=UTF-8''%C3%A4.txt", 'ä.txt'],
  ['Attachment', 'download'],
])('%s is saved as %s, under a name that is free', async ([disposition, name], context) => {
  const origin = await startOrigin({
    '/': { body: '<p>', headers: { 'content-disposition': disposition } },
  });
  const browser = await newBrowser(context);
  await browser.load(origin.url());
  await browser.load(origin.url());
  await browser.phone.advance(1);
  const names = (await browser.all('downloads')).map(({ fileName }) =>
    fileName.replace('C:\\Data\\Downloads\\', ''),
  );
  expect(names).toEqual([name, name.replace(/\.txt|$/, '(1)$&')]);
});

test('a paused download resumes with a range', async (context) => {
  const browser = await newBrowser(context, { observers });
  const origin = await start(browser);
  await browser.phone.advance(1);
  expect(await order(browser, 'pause')).toMatchObject({ state: 'paused', resumable: true });
  await browser.refuses('KErrNotReady', 'POST', 'downloads/1/commands', { command: 'pause' });
  await browser.phone.advance(60);
  expect(await order(browser, 'markAsProgressive')).toMatchObject({
    progressive: true,
    bytes: 1000,
  });
  expect(await order(browser, 'markAsNotProgressive')).toMatchObject({ progressive: false });
  await order(browser, 'resume');
  await browser.phone.advance(60);
  expect(await told(browser)).toEqual([
    ...['Started 2500', 'Pausable 1', 'Progress 1000', 'Paused 1000'],
    ...['Resumed 1000', 'Progress 2000', 'Progress 2500', 'Completed 2500'],
  ]);
  expect(origin.last().headers).toMatchObject({ range: 'bytes=1000-', 'if-range': '"v1"' });
  expect(await contentOf(browser.phone)).toEqual(FILE);
});

test('a 200 to a resumption restarts from zero', async (context) => {
  const browser = await newBrowser(context, { observers });
  const origin = await start(browser);
  await browser.phone.advance(2);
  await order(browser, 'pause');
  origin.pages['/a.zip'] = { type, body: 'new' };
  await order(browser, 'resume');
  await browser.phone.advance(60);
  expect((await told(browser)).slice(-3)).toEqual(['Resumed 2000', 'Progress 3', 'Completed 3']);
  expect(String(await contentOf(browser.phone))).toBe('new');
});

test('a part of the rest does not complete a download, nor does a part of another file', async (context) => {
  const browser = await newBrowser(context, { observers });
  const origin = await start(browser);
  async function resumeWith(first, last, total) {
    const headers = { 'content-range': `bytes ${first}-${last}/${total}` };
    origin.pages['/a.zip'] = { type, status: 206, headers, body: FILE.subarray(first, last + 1) };
    await order(browser, 'resume');
    await browser.phone.advance(60);
    return browser.get('downloads/1');
  }
  await browser.phone.advance(1);
  await order(browser, 'pause');
  expect(await resumeWith(1000, 1499, 2500)).toMatchObject({
    result: 'KErrDisconnected',
    bytes: 1500,
    resumable: true,
  });
  expect((await told(browser)).slice(-2)).toEqual(['Progress 1500', 'Error 1500']);
  expect(await resumeWith(1500, 1999, 2000)).toMatchObject({ result: 'KErrGeneral' });
});

test.for(['cancel', 'resume'])(
  "a %s spares a file that took the download's place",
  async (command, context) => {
    const browser = await newBrowser(context, { observers });
    await start(browser);
    await browser.phone.advance(1);
    await order(browser, 'pause');
    await browser.phone.put(`files/content?path=${PATH}`, 'Mine');
    await order(browser, command);
    await browser.phone.advance(60);
    expect(String(await contentOf(browser.phone))).toBe('Mine');
    const sizes = (await browser.phone.all('files')).map(({ size }) => size);
    expect(sizes).toEqual(command === 'cancel' ? [4] : [2500, 4]);
  },
);

test('its connection counts what the phone has taken, however much has arrived', async (context) => {
  const browser = await newBrowser(context, { observers });
  const counted = async () => (await browser.phone.all('connections'))[0].downlinkData;
  await start(browser);
  await browser.phone.advance(1);
  const first = await counted();
  await browser.phone.advance(1);
  expect((await counted()) - first).toBe(1000);
});

test('without ranges there is no pause, and a cancel deletes the partial file', async (context) => {
  const browser = await newBrowser(context, { observers });
  const origin = await start(
    browser,
    (_request, response) => void response.setHeader('content-type', type).write(FILE),
  );
  await browser.phone.advance(1);
  await browser.refuses('KErrNotSupported', 'POST', 'downloads/1/commands', { command: 'pause' });
  await browser.refuses('KErrNotFound', 'POST', 'downloads/2/commands', { command: 'cancel' });
  expect(await order(browser, 'cancel')).toMatchObject({ result: 'KErrCancel', total: null });
  expect(await told(browser)).toEqual(['Started 0', 'Pausable 0', 'Progress 1000', 'Canceled 0']);
  expect(await browser.phone.all('files')).toEqual([]);
  await expect.poll(() => origin.open).toBe(0);
});

test('a lost bearer is an error to resume from, and a call holds the transfer', async (context) => {
  const browser = await newBrowser(context, { observers });
  const { phone } = browser;
  await start(browser);
  await phone.advance(1);
  await phone.world({ wlans: [], cellular: { mode: 'gsm' } });
  expect((await told(browser)).at(-1)).toBe('Error 1000');
  expect(await browser.get('downloads/1')).toMatchObject({
    result: 'KErrDisconnected',
    resumable: true,
  });

  await order(browser, 'resume');
  await phone.advance(0);
  await phone.world({ cellular: { callActive: true } });
  await phone.advance(600);
  expect(await browser.get('downloads/1')).toMatchObject({ state: 'running', bytes: 1000 });
  await phone.world({ cellular: { callActive: false } });
  await phone.advance(1);
  expect(await contentOf(phone)).toEqual(FILE);
});

test('a download is limited by its inflated size', async (context) => {
  const body = zlib.gzipSync(Buffer.alloc(64 * 1024 * 1024));
  const origin = await startOrigin({
    '/': { type, body, headers: { 'content-encoding': 'gzip' } },
  });
  const browser = await newBrowser(context);
  await browser.load(origin.url());
  await browser.phone.advance(60);
  expect(await browser.get('downloads/1')).toMatchObject({
    result: 'KErrTooBig',
    resumable: false,
  });
  expect(await browser.phone.all('files')).toEqual([]);
});

test('confirmDownloads asks first', async (context) => {
  const origin = await startOrigin({ '/a.zip': ranged });
  const browser = await newBrowser(context, {
    observers,
    capabilities: [...CAPABILITIES, 'confirmDownloads'],
  });
  await browser.load(origin.url('/a.zip'));
  expect(await browser.answer('dialogDownloadObject', { accept: false })).toMatchObject({
    total: 2500,
  });
  expect(await browser.get('downloads/1?wait=60')).toMatchObject({ result: 'KErrCancel' });
  expect(await browser.phone.all('files')).toEqual([]);
  await browser.load(origin.url('/a.zip'));
  await browser.answer('dialogDownloadObject', { accept: true });
  expect(await browser.question('newDownload')).toMatchObject({ data: { downloadId: 2 } });
});

test('the host downloads its own types, and all of them without useDlMgr', async (context) => {
  const origin = await startOrigin({ '/a.zip': ranged });
  const requestUrl = origin.url('/a.zip');
  const call = {
    event: 'handleDownload',
    browserId: 1,
    requestUrl,
    receivedContentType: type,
    totalContentLength: 2500,
  };
  const browser = await newBrowser(context);
  await browser.put('params/0', { value: 'audio/midi; Application/ZIP' });
  expect(await browser.load(requestUrl)).toMatchObject({ outcome: 'handedOver' });
  await browser.load(requestUrl, { post: { contentType: 'text/plain' } });
  expect(await browser.heard(/Download/)).toEqual([call, { ...call, localFileName: PATH }]);
  expect(await contentOf(browser.phone)).toEqual(FILE);

  const bare = await newBrowser(context, { capabilities: ['loadHttpFw'] });
  await bare.load(requestUrl);
  expect(await bare.heard(/Download/)).toEqual([call]);
  expect(await bare.all('downloads')).toEqual([]);
});

test("after a reboot, the app's next control is offered its download", async (context) => {
  const browser = await newBrowser(context, { observers });
  const { phone } = browser;
  const origin = await start(browser);
  await phone.advance(1);
  await phone.post('reboot');
  expect(await (await addBrowser(await phone.app())).all('downloads')).toEqual([]);
  const next = await addBrowser(phone, { observers });
  expect(await next.heard(/resumeDownload/)).toMatchObject([
    {
      browserId: next.id,
      downloadId: 1,
      bytes: 1000,
      fileName: PATH,
      contentType: type,
      url: origin.url('/a.zip'),
    },
  ]);
  await order(next, 'resume');
  await phone.advance(60);
  expect(await contentOf(phone)).toEqual(FILE);
});

test.for(['a restart', 'a restore'])(
  'after %s, history stays, the load has failed and downloads resume',
  async (kind) => {
    const db = temporaryDatabase();
    const first = await ownServer({ db });
    const before = await addBrowser(await first.phone(), { observers });
    await before.show('<title>One</title>');
    await before.show('<title>Two</title><input name=a>');
    await before.fill('a', 'typed');
    const origin = await start(before);
    await before.phone.advance(1);
    const slow = stall();
    origin.pages['/slow'] = slow;
    const load = await before.begin(origin.url('/slow'));
    await slow.reached;
    await before.heard();

    let { phone } = before;
    if (kind === 'a restart') {
      await first.close();
      const { id, heardThrough } = phone;
      phone = Object.assign((await ownServer({ db })).device(id), { heardThrough });
    } else {
      await phone.put('snapshot', await phone.get('snapshot'));
    }
    await expect.poll(() => origin.open).toBe(0);
    const browser = new BrowserClient(phone, before.id);
    expect(await browser.types()).toEqual([
      'dialogNotifyError',
      'loadError',
      ...ENDING,
      'resumeDownload',
    ]);
    expect(await browser.finished(load)).toMatchObject({ result: 'KErrDisconnected' });
    expect(await browser.page()).toMatchObject({ title: 'Two', focus: { value: 'typed' } });
    await browser.command('back');
    expect(await browser.page()).toMatchObject({ title: 'One' });
    await order(browser, 'resume');
    await phone.advance(60);
    expect(await contentOf(phone)).toEqual(FILE);
  },
);

test.for([
  ['a reboot', (phone) => phone.post('reboot')],
  ['a reset', (phone) => phone.post('reset')],
  ['a restore', async (phone) => phone.put('snapshot', await phone.get('snapshot'))],
  ["the app's removal", (phone) => phone.delete('apps/1')],
])('%s ends a load, a question and a download, with their sockets', async ([, end]) => {
  const phone = await server.phone();
  const app = await phone.app('NetworkServices');
  const [browser, asker] = [
    await addBrowser(app, { observers }),
    await addBrowser(app, { observers }),
  ];
  const origin = await start(
    browser,
    (_request, response) => void response.setHeader('content-type', type).write(FILE),
  );
  origin.pages['/slow'] = stall();
  origin.pages['/closed'] = (_request, response) => void response.writeHead(401).write('No');
  await browser.begin(origin.url('/slow'));
  await asker.begin(origin.url('/closed'));
  await Promise.all([origin.pages['/slow'].reached, asker.question('dialogUserAuthentication')]);
  expect(origin.open).toBe(3);

  await end(phone);
  await expect.poll(() => origin.open).toBe(0);
  await phone.skipEvents();
  await phone.advance(3600);
  expect(await phone.heard('channels=browser')).toEqual([]);
  await phone.put('snapshot', await phone.get('snapshot'));
});

test('a deleted phone lets go of its sockets', async (context) => {
  const browser = await newBrowser(context, { observers });
  const origin = await start(
    browser,
    (_request, response) => void response.setHeader('content-type', type).write(FILE),
  );
  expect(origin.open).toBe(1);
  await browser.phone.delete();
  await expect.poll(() => origin.open).toBe(0);
});
