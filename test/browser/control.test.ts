import { expect, test } from 'vitest';
import { ALL_OBSERVERS, addBrowser, browsersOf, CAPABILITIES, ENDING } from '../support/browser.js';
import { startOrigin } from '../support/origin.js';
import { ownServer, sharedServer } from '../support/server.js';

const server = sharedServer();
const newBrowser = browsersOf(server);
const resolving = { capabilities: [...CAPABILITIES, 'clientNotifyUrl'] };

test('a new control has its defaults, and a blank page', async (context) => {
  const browser = await newBrowser(context);
  expect(await browser.get()).toMatchObject({
    engine: 'embedded',
    commandBase: 15_000,
    minimumSize: { width: 20, height: 20 },
    zoomLevels: [54, 60, 66, 73, 81, 90, 100, 110, 121, 133, 146, 160, 176, 193],
    versionInfo: { name: 'Handset', version: expect.stringMatching(/^\d/), build: 'embedded' },
    navigationAvailable: { back: false, forward: false },
  });
  const values = [];
  for (const id of [1, 2, 5, 7, 10, 11, 13, 15, 20]) {
    values.push((await browser.get(`settings/${id}`)).value);
  }
  expect(values).toEqual([1, 2, 1, 1, 0, 1, 100, 0, 1]);
  expect(await browser.page()).toMatchObject({ url: 'about:blank', title: null, content: '' });
  await browser.phone.refuses('KErrArgument', 'POST', 'browsers', {
    rect: { width: 19, height: 20 },
  });
});

test.for([
  [13, 150, 150],
  [13, 9, 100],
  [13, 201, 100],
  [2, 5, 2],
  [40, 77, 77],
  [41, 77, 0],
  [-1, 77, 0],
  [15, 3, 0],
])('setting %i set to %i reads %i', async ([id, value, read], context) => {
  const browser = await newBrowser(context);
  expect(await browser.put(`settings/${id}`, { value })).toEqual({ value: read });
});

test('commands count from the base, and unknown ones are ignored', async (context) => {
  const browser = await newBrowser(context, { commandBase: 100 });
  await browser.show('Text');
  await browser.heard();
  for (const id of [15_003, 3, 110, 400]) {
    expect(await browser.post('commands', { id })).toMatchObject({ consumed: false });
  }
  expect(await browser.heard()).toEqual([]);
  expect((await browser.post('commands?wait=60', { id: 103 })).load).toMatchObject({
    result: 'KErrNone',
  });
  await browser.refuses('KErrArgument', 'POST', 'commands', {});
  await browser.refuses('KErrArgument', 'POST', 'keys', { key: 'up', text: 'a' });
});

test('settings are read by name as they were changed', async (context) => {
  const browser = await newBrowser(context);
  const changed = await browser.patch('settings', { fontSize: 4 });
  expect(await browser.get('settings')).toEqual({ ...changed, fontSize: 4 });
});

test('load and state observers come and go, and the others are fixed', async (context) => {
  const browser = await newBrowser(context);
  await browser.delete('observers/load');
  await browser.show('Unheard');
  expect(await browser.heard()).toEqual([]);
  await browser.put('observers/load');
  await browser.show('Heard');
  expect((await browser.types()).slice(-3)).toEqual(ENDING);
  await browser.refuses('KErrNotSupported', 'PUT', 'observers/dialogs');
});

test('a parameter replaces its earlier value', async (context) => {
  const origin = await startOrigin({ '/': '<img src=a>' });
  const browser = await newBrowser(context);
  await browser.put('params/1', { value: 'X-Old: 1' });
  await browser.put('params/requestHeaders', { value: 'X-One: a: b\rUser-Agent: Mine\r\n' });
  await browser.open(origin.url());
  const sent = origin.requests.map(({ headers }) => [
    headers['x-old'],
    headers['x-one'],
    headers['user-agent'],
  ]);
  expect(sent).toEqual(Array(2).fill([undefined, 'a: b', 'Mine']));

  for (const value of [': nameless', 'no colon', 'Content-Length: 5']) {
    await browser.refuses('KErrArgument', 'PUT', 'params/1', { value });
  }
  await browser.refuses('KErrNotSupported', 'PUT', 'params/2', { value: '' });
});

test('a control belongs to its app, and has its rights', async () => {
  const origin = await startOrigin({ '/': 'Online' });
  const phone = await server.phone();
  const [owner, stranger] = [await phone.app('NetworkServices'), await phone.app()];
  const browser = await addBrowser(owner);
  await browser.open(origin.url());
  expect((await phone.get('connections')).items).toHaveLength(1);

  await stranger.refuses('KErrNotFound', 'GET', 'browsers/1/page');
  await stranger.refuses('KErrPermissionDenied', 'GET', 'browser-cookies');
  expect(await stranger.all('browsers')).toEqual([]);
  expect(await stranger.heard('channels=browser')).toEqual([]);
  expect(await browser.types()).toContain('loadFinished');

  const limited = await addBrowser(stranger);
  await phone.put('files/content?path=c:/sys/secret.txt', 'Secret');
  expect(await limited.load(origin.url(), { cacheMode: 'history' })).toMatchObject({
    result: 'KErrPermissionDenied',
  });
  expect(await limited.load('file:///c:/sys/secret.txt')).toMatchObject({
    result: 'KErrPermissionDenied',
  });

  await phone.delete(`apps/${owner.appId}`);
  expect(await phone.all('browsers')).toMatchObject([{ id: limited.id }]);
  expect((await phone.get('connections')).items).toEqual([]);
});

test('a phone holds sixteen controls', async () => {
  const phone = await server.phone();
  await Promise.all(Array.from({ length: 16 }, () => addBrowser(phone)));
  await phone.refuses('KErrOverflow', 'POST', 'browsers', {});
});

test('what the embedded engine cannot do is not supported', async (context) => {
  const browser = await newBrowser(context);
  const page = await browser.show(
    '<script>document.write("ran")</script><noscript>Off</noscript><a href="javascript:go()">Go</a>',
  );
  expect(page.content).toBe('OffGo');
  await browser.refuses('KErrNotSupported', 'GET', 'page/thumbnail');
  await browser.refuses('KErrNotSupported', 'GET', 'page/layout');
  await browser.refuses('KErrNotSupported', 'POST', 'page/scroll', { x: 0, y: 1 });
  expect(await browser.press('Go')).toMatchObject({ result: 'KErrNotSupported' });
});

test('without Chromium, its engine is refused with the flag that names it', async () => {
  const phone = await (await ownServer({ chromium: 'no-such-program' })).phone();
  const { detail } = await phone.refuses('KErrNotSupported', 'POST', 'browsers', {
    engine: 'chromium',
  });
  expect(detail).toContain('--chromium');
});

test('data is shown as its URL, unfetched, and history comes back to it', async (context) => {
  const origin = await startOrigin();
  const browser = await newBrowser(context);
  const url = origin.url('/mine');
  expect(await browser.show(Buffer.from([0xe6]), { url, charset: 'windows-1251' })).toMatchObject({
    url,
    content: 'ж',
  });
  expect(await browser.open('data:text/html;base64,PHA+w6Q=')).toMatchObject({ content: 'ä' });
  expect(await browser.open('data:,a%20b')).toMatchObject({
    content: 'a b',
    contentType: 'text/plain',
  });
  await browser.command('back');
  await browser.command('back');
  expect(await browser.page()).toMatchObject({ url, content: 'ж' });
  expect(origin.requests).toEqual([]);

  await browser.refuses('KErrArgument', 'POST', 'load-data?url=a:b&contentType=', 'x');
  await browser.refuses(
    'KErrArgument',
    'POST',
    'load-data?url=a:b&contentType=text/html&charset=klingon',
    'x',
  );
  await browser.refuses('KErrArgument', 'POST', 'load', { url: '' });
  await browser.refuses('KErrArgument', 'POST', 'load', { url: 'no scheme' });
});

test('a question is pending until it is answered, or for 30 seconds of the clock', async (context) => {
  const origin = await startOrigin({ '/': 'Fetched' });
  const browser = await newBrowser(context, resolving);
  await browser.begin(origin.url());
  const { id } = await browser.question('resolveLink');
  expect(await browser.heard(/resolveLink/)).toMatchObject([{ questionId: id, url: origin.url() }]);
  const content = { contentType: 'text/html', text: '' };
  for (const answer of [
    {},
    { text: 'x' },
    { accept: false, content },
    { content, error: 'KErrGeneral' },
  ]) {
    await browser.refuses('KErrArgument', 'POST', `questions/${id}/answer`, answer);
  }

  await browser.phone.advance(29.9);
  expect(origin.requests).toEqual([]);
  await browser.phone.advance(0.1);
  expect(await browser.page()).toMatchObject({ content: 'Fetched' });
  expect(await browser.get(`questions/${id}`)).toMatchObject({
    state: 'done',
    result: 'KErrTimedOut',
  });
  await browser.refuses('KErrNotReady', 'POST', `questions/${id}/answer`, { accept: true });
});

test('with no such observer a question counts as no', async (context) => {
  const origin = await startOrigin({ '/': 'Fetched' });
  const browser = await newBrowser(context, { ...resolving, observers: [] });
  expect(await browser.open(origin.url())).toMatchObject({ content: 'Fetched' });
});

test('a resolver may claim a link and answer later, or fail it, and hears of a cancel', async (context) => {
  const browser = await newBrowser(context, resolving);
  const load = await browser.begin('help://index');
  await browser.answer('resolveLink', { accept: true });
  await browser.phone.advance(3600);
  expect(await browser.post('questions/1/answer', { error: 'KErrNotFound' })).toMatchObject({
    state: 'done',
  });
  expect(await browser.finished(load)).toMatchObject({ result: 'KErrNotFound' });

  await browser.begin('help://index');
  await browser.question('resolveLink');
  await browser.heard();
  await browser.command('cancelFetch');
  expect(await browser.types()).toEqual(['cancelAll', 'loadError', ...ENDING]);
  expect(await browser.get('questions/2')).toMatchObject({ result: 'KErrCancel' });
});

test('closing a control closes its dialogs, and leaves nothing behind', async (context) => {
  const browser = await newBrowser(context, { observers: ALL_OBSERVERS });
  await browser.show('<meta http-equiv=refresh content=5>Text');
  await browser.command('showHistory');
  await browser.heard();
  await browser.delete();
  expect(await browser.types()).toEqual(['dialogCancelAll']);
  const { state } = await browser.phone.get('snapshot');
  const left = [
    state.browsers,
    state.browser_outlines,
    state.browser_questions,
    state.browser_contents,
  ];
  expect([
    ...left.flat(),
    ...state.timers.filter(({ kind }) => kind.startsWith('browser')),
  ]).toEqual([]);
});

test.for([
  ['a history that is out of range', (state) => Object.assign(state.browsers[0], { position: 5 })],
  ['an app that is not there', (state) => Object.assign(state.browsers[0], { appId: 9 })],
  ['repeated content', (state) => state.browser_contents.push(state.browser_contents[0])],
])('a snapshot with %s is refused', async ([, spoil], context) => {
  const browser = await newBrowser(context);
  await browser.show('Text');
  const snapshot = await browser.phone.get('snapshot');
  spoil(snapshot.state);
  await browser.phone.refuses('KErrArgument', 'PUT', 'snapshot', snapshot);
});
