// The contract that both engines keep, for loading.
import { describe, expect, test } from 'vitest';
import { ALL_OBSERVERS, browsersOf, CAPABILITIES, ENDING, ENGINES } from '../support/browser.js';
import { GIF, redirect, stall, startOrigin } from '../support/origin.js';
import { sharedServer } from '../support/server.js';

const server = sharedServer();

describe.for(ENGINES)('the %s engine', (engine) => {
  const newBrowser = browsersOf(server, engine);

  test('loads a page with its resources, and tells of it in order', async (context) => {
    const body = `<title> The  title </title><h1>Head</h1><p>One <b>two</b><img src="a.gif"><style>p{}</style><!--${'x'.repeat(20_000)}-->`;
    const origin = await startOrigin({ '/': body, '/a.gif': GIF });
    const browser = await newBrowser(context, { observers: ['load'] });
    expect(await browser.get()).toMatchObject({ engine });

    const url = origin.url();
    const done = { state: 'done', result: 'KErrNone', outcome: 'page', httpStatus: 200 };
    expect(await browser.load(url)).toEqual({ id: 1, url, ...done });
    expect(await browser.page()).toMatchObject({
      url,
      title: 'The title',
      content: 'Head\nOne two',
      imageCount: 1,
      certInfo: null,
    });
    const events = await browser.heard();
    expect(events.map(({ event, transactionId, size }) => [event, transactionId, size])).toEqual([
      ['newContentStart', 1, 0],
      ['urlLoadingStart', 1, 0],
      ['newUrlContentArrived', 1, body.length],
      ['moreUrlContentArrived', 1, 16_384],
      ['moreUrlContentArrived', 1, body.length],
      ['titleAvailable', 1, 0],
      ['newContentDisplayed', 1, 0],
      ['urlLoadingStart', 2, 0],
      ['newUrlContentArrived', 2, GIF.body.length],
      ['moreUrlContentArrived', 2, GIF.body.length],
      ['urlLoadingFinished', 2, GIF.body.length],
      ['urlLoadingFinished', 1, body.length],
      ['contentFinished', 1, 0],
      ['loadFinished', 1, 0],
    ]);
    expect(origin.paths()).toEqual(['/', '/a.gif']);
  });

  test('mends broken markup, resolves against the base, and outlives broken resources', async (context) => {
    const origin = await startOrigin({
      '/': redirect('/deep/page'),
      '/deep/page':
        '<BASE HREF="/assets/"><p>one<p><b><i>two</b></i> &amp &euro;<img src=gone.gif><img src=../ok.gif><table>three<td>four',
      '/ok.gif': redirect('/real.gif'),
      '/real.gif': GIF,
    });
    const browser = await newBrowser(context);
    expect(await browser.open(origin.url())).toMatchObject({
      url: origin.url('/deep/page'),
      title: null,
      content: 'one\ntwo & €three\nfour',
      imageCount: 2,
    });
    expect(origin.paths().sort()).toEqual([
      '/',
      '/assets/gone.gif',
      '/deep/page',
      '/ok.gif',
      '/real.gif',
    ]);
    expect(await browser.types(/loadError|title/)).toEqual([]);
  });

  test('reads a legacy encoding, and sends forms in it', async (context) => {
    const page =
      '<meta charset=iso-8859-1><title>\x80 ä</title><form><input name=q><button>Go</button></form>';
    const origin = await startOrigin({ '/': { body: Buffer.from(page, 'latin1') } });
    const browser = await newBrowser(context);
    expect(await browser.open(origin.url())).toMatchObject({
      title: '€ ä',
      charset: 'windows-1252',
    });
    await browser.fill('q', 'ä ж');
    await browser.press('Go');
    expect(origin.last().url).toBe('/?q=%E4+%26%231078%3B');
  });

  test.for([
    ['text/plain', '<b>as it is</b>\r\nline', '<b>as it is</b>\nline'],
    ['text/xml', '<a><b>one</b><c>two</c></a>', 'one\ntwo'],
    [
      'application/xhtml+xml',
      '<html xmlns="http://www.w3.org/1999/xhtml"><body><script/><p>kept</p></body></html>',
      'kept',
    ],
    [
      'application/vnd.wap.xhtml+xml',
      '<html><body><p>not &euro; well formed</body>',
      'not € well formed',
    ],
    ['image/gif', GIF.body, ''],
  ])('shows %s', async ([type, body, content], context) => {
    const origin = await startOrigin({ '/': { type, body } });
    const browser = await newBrowser(context);
    expect(await browser.open(origin.url())).toMatchObject({ contentType: type, content });
  });

  test('keeps the page and the history when a load is superseded or cancelled', async (context) => {
    const [first, second] = [stall(), stall()];
    const origin = await startOrigin({ '/': '<title>Home</title>', '/1': first, '/2': second });
    const browser = await newBrowser(context, { observers: ['load', 'dialogs'] });
    await browser.open(origin.url());
    const one = await browser.begin(origin.url('/1'));
    await first.reached;
    await browser.heard();

    const two = await browser.begin(origin.url('/2'));
    await second.reached;
    expect(await browser.get()).toMatchObject({ loadId: two.id });
    await browser.command('cancelFetch');
    const begun = ['newContentStart', 'urlLoadingStart'];
    expect(await browser.types()).toEqual([
      'loadError',
      ...ENDING,
      ...begun,
      'loadError',
      ...ENDING,
    ]);
    expect(await browser.finished(one)).toMatchObject({ result: 'KErrCancel' });
    expect(await browser.finished(two)).toMatchObject({ result: 'KErrCancel' });
    expect(await browser.page()).toMatchObject({ title: 'Home' });
    expect((await browser.get('history')).entries).toHaveLength(1);
    await expect.poll(() => origin.open).toBe(0);
  });

  test('can be used after a load is cancelled among its resources', async (context) => {
    const image = stall();
    const origin = await startOrigin({
      '/': '<img src=a.gif><a href=next>Next</a>',
      '/a.gif': image,
      '/next': 'There',
    });
    const browser = await newBrowser(context);
    const load = await browser.begin(origin.url());
    await image.reached;
    expect(await browser.post(`loads/${load.id}/cancel`)).toMatchObject({ result: 'KErrCancel' });
    await browser.press('Next');
    expect(await browser.page()).toMatchObject({ content: 'There' });
    expect(origin.paths()).toEqual(['/', '/a.gif', '/next']);
  });

  test("refreshes by the phone's clock, if AutoRefresh is on", async (context) => {
    const origin = await startOrigin({
      '/': '<meta http-equiv=Refresh content="5; URL=\'/next\'">First',
      '/now': '<meta http-equiv=refresh content="0;url=/next">Now',
      '/next': 'Second',
    });
    const browser = await newBrowser(context);
    await browser.open(origin.url());
    await browser.phone.advance(4.9);
    expect(await browser.page()).toMatchObject({ content: 'First' });
    await browser.phone.advance(0.1);
    expect(await browser.page()).toMatchObject({ content: 'Second' });

    await browser.patch('settings', { autoRefresh: false });
    await browser.open(origin.url('/now'));
    await browser.phone.advance(60);
    expect(await browser.page()).toMatchObject({ content: 'Now' });
  });

  test('loads skipped images on command', async (context) => {
    const origin = await startOrigin({
      '/': '<link rel=stylesheet href=a.css><img src=a.gif alt=A><img>',
      '/a.css': { type: 'text/css' },
      '/a.gif': GIF,
    });
    const browser = await newBrowser(context, {
      settings: { autoLoadImages: false },
      observers: ALL_OBSERVERS,
    });
    expect(await browser.open(origin.url())).toMatchObject({ imageCount: 2 });
    expect(origin.paths()).toEqual(['/', '/a.css']);
    await browser.command('loadImages');
    await browser.command('loadImages');
    expect(origin.paths()).toEqual(['/', '/a.css', '/a.gif']);

    await browser.command('showImages');
    expect(await browser.heard(/dialog/)).toMatchObject([
      { event: 'dialogDisplayPageImages', images: [{ url: origin.url('/a.gif'), alt: 'A' }] },
    ]);
    await browser.show('No images');
    await browser.command('showImages');
    expect(await browser.types(/dialog/)).toEqual(['dialogNote']);
  });

  test('lets the host resolve pages and resources', async (context) => {
    const origin = await startOrigin({ '/a.gif': GIF });
    const capabilities = [...CAPABILITIES, 'clientNotifyUrl', 'clientResolveEmbeddedUrl'];
    const browser = await newBrowser(context, { capabilities });
    const url = origin.url('/page');
    const load = await browser.begin(url);
    const content = { contentType: 'text/html', text: '<title>Ours</title><img src=a.gif>' };
    expect(await browser.answer('resolveLink', { content })).toEqual({
      url,
      currentUrl: 'about:blank',
    });
    expect(await browser.answer('resolveEmbeddedLink', { accept: false })).toEqual({
      url: origin.url('/a.gif'),
      currentUrl: url,
      kind: 'image',
    });
    expect(await browser.finished(load)).toMatchObject({ result: 'KErrNone' });
    expect(await browser.page()).toMatchObject({ url, title: 'Ours' });
    expect(origin.paths()).toEqual(['/a.gif']);
  });

  test("shows the phone's files, which are closed to pages from the web", async (context) => {
    const file = 'file:///C:/Data/my%20page.html';
    const origin = await startOrigin({
      '/': `<a href="${file}">In</a><img src="file:///C:/Data/a.gif">`,
      '/hop': redirect(file),
    });
    const browser = await newBrowser(context);
    const write = (path, content) =>
      browser.phone.put(`files/content?path=C:/Data/${path}`, content);
    await write('my page.html', '<title>Mine</title><img src=a.gif><a href=notes>Notes</a>');
    await write('a.gif', GIF.body);
    await write('notes', 'Plain words');

    await browser.post('load-file?wait=60', { path: 'c:\\data\\MY PAGE.html' });
    expect(await browser.page()).toMatchObject({ url: file, title: 'Mine' });
    expect(await browser.heard(/moreUrl/)).toMatchObject([{}, { size: GIF.body.length }]);
    await browser.press('Notes');
    expect(await browser.page()).toMatchObject({
      content: 'Plain words',
      contentType: 'text/plain',
    });
    await browser.refuses('KErrNotFound', 'POST', 'load-file', { path: 'c:\\data\\none.html' });
    expect(await browser.load(new URL(import.meta.url).href)).toMatchObject({
      result: 'KErrNotFound',
    });

    await browser.heard();
    await browser.open(origin.url());
    expect(await browser.heard(/moreUrl/)).toHaveLength(1);
    expect((await browser.press('In')).load).toMatchObject({ result: 'KErrAccessDenied' });
    expect(await browser.load(origin.url('/hop'))).toMatchObject({ result: 'KErrAccessDenied' });
  });

  test('shows a saved page with no network', async (context) => {
    const origin = await startOrigin({ '/': '<title>Kept</title><img src=a.gif>', '/a.gif': GIF });
    const browser = await newBrowser(context);
    await browser.refuses('KErrNotReady', 'GET', 'page/saved');
    await browser.open(origin.url());
    const saved = await browser.send('GET', 'page/saved');
    expect(saved.headers.get('content-type')).toBe('application/octet-stream');

    const other = await newBrowser(context);
    await other.phone.world({ power: 'offline' });
    expect(await other.post('load-saved-page?uid=7&wait=60', saved.bytes)).toMatchObject({
      result: 'KErrNone',
      uid: 7,
    });
    expect(await other.page()).toMatchObject({ url: origin.url(), title: 'Kept' });
    expect((await other.send('GET', 'page/saved')).body).toContain(GIF.body.toString('base64'));
    expect(await other.types(/network/)).toEqual([]);
    await other.refuses('KErrArgument', 'POST', 'load-saved-page', '<html>');
  });

  test('fetches a favicon with the capability, and never serves it as what it claims', async (context) => {
    const icon = { type: 'image/svg+xml', body: '<svg><script>alert(1)</script></svg>' };
    const origin = await startOrigin({
      '/': '<link rel="shortcut icon" href=i.svg>',
      '/i.svg': icon,
    });
    const browser = await newBrowser(context, { capabilities: [...CAPABILITIES, 'favicon'] });
    await browser.open(origin.url());
    const { body, headers } = await browser.send('GET', 'page/favicon');
    expect(body).toBe(icon.body);
    expect(Object.fromEntries(headers)).toMatchObject({
      'content-type': 'application/octet-stream',
      'content-disposition': expect.stringMatching(/^attachment/),
      'x-content-type-options': 'nosniff',
    });
    await browser.show('None');
    await browser.refuses('KErrNotFound', 'GET', 'page/favicon');
  });

  test('lists ten feeds, and tells of the direction of writing', async (context) => {
    const types = ['application/rss+xml', 'application/atom+xml', 'application/xml', 'TEXT/XML'];
    const links = Array.from(
      { length: 12 },
      (_, n) => `<link type="${types[n % 4]}" title=F${n} href=/f${n}>`,
    );
    const browser = await newBrowser(context);
    const page = await browser.show(
      `<html dir=RTL><link type=text/html href=/no>${links.join('')}`,
    );
    const { subscribeTo, wmlOptions } = await browser.get('page/menus');
    expect(subscribeTo).toEqual(
      links
        .slice(0, 10)
        .map((_, n) => ({ title: `F${n}`, url: `app://test/f${n}`, commandId: 15_090 + n })),
    );
    expect(wmlOptions).toEqual([]);
    expect(page.layoutOrigin).toBe('topRight');
    await browser.show('Left');
    expect(await browser.heard(/notifyLayout/)).toMatchObject([
      { origin: 'topRight' },
      { origin: 'topLeft' },
    ]);
  });
});
