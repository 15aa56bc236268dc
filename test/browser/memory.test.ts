// What a phone's browsers remember: cache, cookies and history.
import { expect, test } from 'vitest';
import { ALL_OBSERVERS, addBrowser, browsersOf } from '../support/browser.js';
import { redirect, startOrigin } from '../support/origin.js';
import { sharedServer } from '../support/server.js';

const server = sharedServer();
const newBrowser = browsersOf(server);
const observers = ALL_OBSERVERS;

/** A page that says how often it has been served. */
function counting(headers, status = 200) {
  let count = 0;
  return () => ({ status, headers, body: String(++count) });
}

test('the four cache modes, as an entry ages by the clock', async (context) => {
  const origin = await startOrigin({ '/': counting({ 'cache-control': 'public, max-age=60' }) });
  const browser = await newBrowser(context);
  const seen = async (cacheMode) => (await browser.open(origin.url(), { cacheMode })).content;
  expect(await browser.load(origin.url(), { cacheMode: 'onlyCache' })).toMatchObject({
    result: 'KErrNotFound',
  });
  expect([await seen('normal'), await seen('normal'), await seen('noCache')]).toEqual([
    '1',
    '1',
    '2',
  ]);
  await browser.phone.advance(59);
  expect(await seen('normal')).toBe('2');
  await browser.phone.advance(1);
  expect(await browser.get(`cache?url=${origin.url()}`)).toEqual({ inCache: true });
  expect([await seen('history'), await seen('onlyCache'), await seen('normal')]).toEqual([
    '2',
    '2',
    '3',
  ]);
});

test("Expires counts from the origin's own date", async (context) => {
  const headers = {
    date: 'Mon, 01 Jan 2001 00:00:00 GMT',
    expires: 'Mon, 01 Jan 2001 00:00:10 GMT',
  };
  const origin = await startOrigin({ '/': counting(headers) });
  const browser = await newBrowser(context);
  await browser.open(origin.url());
  expect(await browser.open(origin.url())).toMatchObject({ content: '1' });
  await browser.phone.advance(10);
  expect(await browser.open(origin.url())).toMatchObject({ content: '2' });
});

test("only GET 200s without no-store are kept, for one phone's controls", async (context) => {
  const fresh = { 'cache-control': 'max-age=60' };
  const origin = await startOrigin({
    '/kept': counting(fresh),
    '/also': 'Four',
    '/post': counting(fresh),
    '/404': counting(fresh, 404),
    '/private': counting({ 'cache-control': 'max-age=60, No-Store' }),
  });
  const browser = await newBrowser(context);
  const paths = Object.keys(origin.pages);
  for (const path of paths) {
    await browser.open(origin.url(path), path === '/post' ? { post: { contentType: 'a/b' } } : {});
  }
  async function cachedFor(control) {
    const replies = await Promise.all(
      paths.map((path) => control.get(`cache?url=${origin.url(path)}`)),
    );
    return paths.filter((_path, index) => replies[index].inCache);
  }
  expect(await cachedFor(await addBrowser(browser.phone))).toEqual(['/kept', '/also']);
  expect(await cachedFor(await newBrowser(context))).toEqual([]);

  expect(await browser.delete(`cache?url=${origin.url('/kept')}`)).toEqual({ bytesFreed: 1 });
  await browser.refuses('KErrNotFound', 'DELETE', `cache?url=${origin.url('/kept')}`);
  expect(await browser.delete('cache')).toEqual({ bytesFreed: 4 });
  expect(await cachedFor(browser)).toEqual([]);
});

test('the oldest entries leave a full cache', async (context) => {
  const origin = await startOrigin({
    '/': { type: 'image/gif', body: Buffer.alloc(3 * 1024 * 1024) },
  });
  const browser = await newBrowser(context);
  for (const number of [1, 2, 3]) {
    await browser.open(origin.url(`/?${number}`));
  }
  expect(await browser.get(`cache?url=${origin.url('/?1')}`)).toEqual({ inCache: false });
  expect(await browser.delete('cache')).toEqual({ bytesFreed: 6 * 1024 * 1024 });
});

test('cookies belong to one phone, and end by its clock or with a reboot', async (context) => {
  const lines = [
    'session=1',
    'brief=2; Max-Age=60',
    'long=3; Expires=Fri, 01 Jan 2100 00:00:00 GMT; HttpOnly',
  ];
  const refused = ['deep=4; Path=/deep', 'foreign=5; Domain=example.com'];
  const origin = await startOrigin({
    '/set': { ...redirect('/'), headers: { location: '/', 'set-cookie': [...lines, ...refused] } },
    '/': ({ headers }) => headers.cookie ?? 'none',
  });
  const browser = await newBrowser(context);
  const { phone } = browser;
  const sentBy = async (control) => (await control.open(origin.url())).content;
  expect(await browser.open(origin.url('/set'))).toMatchObject({
    content: 'session=1; brief=2; long=3',
  });
  expect((await phone.all('browser-cookies')).map(({ name }) => name)).toEqual([
    'session',
    'brief',
    'long',
    'deep',
  ]);
  expect(await sentBy(await newBrowser(context))).toBe('none');

  await phone.advance(60);
  expect(await sentBy(await addBrowser(phone))).toBe('session=1; long=3');
  await phone.post('reboot');
  expect(await phone.all('browsers')).toEqual([]);
  expect(await sentBy(await addBrowser(phone))).toBe('long=3');

  const without = await addBrowser(phone, { settings: { cookiesEnabled: false } });
  expect(await sentBy(without)).toBe('none');
  await phone.delete('browser-cookies');
  await without.open(origin.url('/set'));
  expect(await phone.all('browser-cookies')).toEqual([]);
});

test('Back and Forward use the cache, and Reload does not', async (context) => {
  const origin = await startOrigin({ '/a': counting(), '/b': 'B', '/c': 'C' });
  const browser = await newBrowser(context);
  const after = async (command) => {
    const { consumed } = await browser.command(command);
    const { back, forward } = (await browser.get()).navigationAvailable;
    return [consumed, (await browser.page()).content, back, forward];
  };
  expect(await after('reload')).toEqual([false, '', false, false]);
  await browser.open(origin.url('/a'));
  await browser.open(origin.url('/b'));
  expect(await after('forward')).toEqual([false, 'B', true, false]);
  expect(await after('back')).toEqual([true, '1', false, true]);
  expect(await after('back')).toEqual([false, '1', false, true]);
  expect(await after('reload')).toEqual([true, '2', false, true]);
  expect(await after('forward')).toEqual([true, 'B', true, false]);
  await browser.command('back');
  await browser.open(origin.url('/c'));
  expect(await browser.get('history')).toMatchObject({
    entries: [{ url: origin.url('/a') }, { url: origin.url('/c') }],
    current: 1,
  });
  expect(await after('clearHistory')).toEqual([true, 'C', false, false]);
  expect(origin.paths()).toEqual(['/a', '/b', '/a', '/c']);
});

test('history keeps twenty entries, and is shown as a select dialog', async (context) => {
  const browser = await newBrowser(context, { observers });
  for (let number = 1; number <= 22; number++) {
    await browser.show(`<title>${number}</title>`);
  }
  expect((await browser.phone.get('snapshot')).state.browser_contents).toHaveLength(21);
  await browser.command('showHistory');
  const { options, selectType } = await browser.answer('dialogSelectOption', { selected: [0] });
  expect([selectType, options.length, options[0], options[19]]).toEqual([
    'none',
    20,
    { text: '3', selected: false },
    { text: '22', selected: true },
  ]);
  expect(await browser.settled()).toMatchObject({ title: '3' });
  expect(await browser.heard(/updateTitle/)).toMatchObject([{ title: 'History' }]);
});

test('coming back to a POST is a repost', async (context) => {
  const origin = await startOrigin({ '/order': counting(), '/': 'Home' });
  const browser = await newBrowser(context, { observers });
  await browser.open(origin.url('/order'), { post: { contentType: 'text/plain', text: 'tea' } });
  await browser.open(origin.url());
  for (const [accept, content, events] of [
    [false, 'Home', []],
    [true, '2', ['repostConfirmation']],
  ]) {
    await browser.post('commands', { command: 'back' });
    expect(await browser.answer('dialogConfirm', { accept })).toMatchObject({
      reason: 'repostConfirmation',
    });
    expect(await browser.settled()).toMatchObject({ content });
    expect(await browser.types(/repost/)).toEqual(events);
  }
  expect(origin.last()).toMatchObject({ method: 'POST', body: 'tea' });
});

test('a post makes what the cache has of its URL stale', async (context) => {
  const origin = await startOrigin({
    '/': { body: 'Page', headers: { 'cache-control': 'max-age=60' } },
  });
  const browser = await newBrowser(context);
  await browser.open(origin.url());
  await browser.open(origin.url(), { post: { contentType: 'text/plain' } });
  await browser.open(origin.url(), { cacheMode: 'onlyCache' });
  await browser.open(origin.url());
  expect(origin.requests.map(({ method }) => method)).toEqual(['GET', 'POST', 'GET']);
});
