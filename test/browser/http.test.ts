import zlib from 'node:zlib';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { ALL_OBSERVERS, addBrowser, browsersOf, ENDING } from '../support/browser.js';
import { GIF, redirect, stall, startOrigin } from '../support/origin.js';
import { ownServer, SteppedClock, sharedServer } from '../support/server.js';

const server = sharedServer();
const newBrowser = browsersOf(server);
const observers = ALL_OBSERVERS;
const MEGABYTE = 1024 * 1024;
const encoded = (encoding, body) => ({ body, headers: { 'content-encoding': encoding } });

test.for([
  [
    'a header',
    {
      type: 'text/html; charset="KOI8-R"',
      body: iconv.encode('<meta charset=utf-8>жук', 'koi8-r'),
    },
  ],
  ['a mark, over the header', { type: 'text/html; charset=latin1', body: '\ufeffжук' }],
  ['UTF-16', { body: iconv.encode('<p>жук', 'utf16-be', { addBOM: true }) }],
  [
    'meta',
    {
      body: iconv.encode(
        '<!-- <meta charset=big5> --><META HTTP-EQUIV=content-type CONTENT="text/html; charset=Shift_JIS">жук',
        'sjis',
      ),
    },
  ],
  ['an unknown header', { type: 'text/html; charset=none', body: 'жук' }],
  ['no type', { type: null, body: '<!DOCTYPE html><p>жук' }],
  ['gzip', encoded('gzip', zlib.gzipSync('жук'))],
  ['brotli', encoded('br', zlib.brotliCompressSync('жук'))],
  ['deflate', encoded('deflate', zlib.deflateSync('жук'))],
  ['deflate without its header', encoded('deflate', zlib.deflateRawSync('жук'))],
  ['gzip without its trailer', encoded('gzip', zlib.gzipSync('жук').subarray(0, -8))],
  ['its bytes, not a description', '<meta name=description content="Use charset=koi8-r">жук'],
  [
    'the first meta that is known',
    { body: iconv.encode('<meta charset=none><meta charset=koi8-r>жук', 'koi8-r') },
  ],
  [
    'the XML declaration, over meta',
    {
      type: 'text/vnd.wap.wml',
      body: iconv.encode(
        '<?xml version="1.0" encoding="koi8-r"?><wml><head><meta charset="utf-8"/></head><card>жук</card></wml>',
        'koi8-r',
      ),
    },
  ],
  ['a first tag of meta', { type: null, body: '<meta charset=utf-8>жук' }],
  ['a first tag of wml', { type: null, body: '<wml><card>жук</card></wml>' }],
  ['two encodings', encoded('gzip, BR', zlib.brotliCompressSync(zlib.gzipSync('жук')))],
])('a page is read by %s', async ([, page], context) => {
  const origin = await startOrigin({ '/': page });
  expect(await (await newBrowser(context)).open(origin.url())).toMatchObject({ content: 'жук' });
});

test.for([
  ['a declared size', () => ({ body: 'x'.repeat(4 * MEGABYTE + 1) }), 'KErrTooBig'],
  [
    'its inflated size',
    () => encoded('gzip', zlib.gzipSync(Buffer.alloc(64 * MEGABYTE))),
    'KErrTooBig',
  ],
  ['its depth', () => '<div>'.repeat(1001), 'KErrTooBig'],
  ['its number of empty elements', () => '<br>'.repeat(200_001), 'KErrTooBig'],
  ['its stray end tags', () => ({ type: 'text/xml', body: '</a>'.repeat(10_001) }), 'KErrTooBig'],
  ['broken gzip', () => encoded('gzip', 'this is not gzip'), 'KErrGeneral'],
  ['broken brotli', () => encoded('br', 'this is not brotli'), 'KErrGeneral'],
  ['a hang-up', (request) => void request.socket.destroy(), 'KErrDisconnected'],
  [
    'a short body',
    (request) => void request.socket.end('HTTP/1.1 200 OK\r\nContent-Length: 9\r\n\r\nx'),
    'KErrDisconnected',
  ],
])('a load fails on %s', async ([, page, code], context) => {
  const origin = await startOrigin({ '/': page });
  const browser = await newBrowser(context, { observers });
  expect(await browser.load(origin.url())).toMatchObject({ result: code });
  expect((await browser.heard()).slice(-5)).toMatchObject([
    { event: 'dialogNotifyError', code, url: origin.url() },
    { event: 'loadError', code },
    ...ENDING.map((event) => ({ event })),
  ]);
  expect(await browser.page()).toMatchObject({ url: 'about:blank' });
});

test('a page has at most 200 resources, and 8 MB with them', async (context) => {
  const images = (count, name) =>
    Array.from({ length: count }, (_, n) => `<img src=${name}?${n}>`).join('');
  const large = {
    ...encoded('gzip', zlib.gzipSync(Buffer.alloc(3 * MEGABYTE))),
    type: 'image/gif',
  };
  const origin = await startOrigin({
    '/': images(205, 'a'),
    '/a': GIF,
    '/heavy': images(3, 'b'),
    '/b': large,
  });
  const browser = await newBrowser(context);
  expect(await browser.open(origin.url())).toMatchObject({ imageCount: 205 });
  expect(origin.requests).toHaveLength(201);
  await browser.open(origin.url('/heavy'));
  expect(JSON.parse((await browser.send('GET', 'page/saved')).body).resources).toHaveLength(2);
});

test('a post has its type and boundary', async (context) => {
  const origin = await startOrigin({ '/': 'Done' });
  const browser = await newBrowser(context);
  await browser.open(origin.url(), {
    post: { contentType: 'multipart/form-data', boundary: 'B', base64: '/wA=' },
  });
  expect(origin.last()).toMatchObject({
    method: 'POST',
    body: '\xff\0',
    headers: { 'content-type': 'multipart/form-data; boundary=B' },
  });
  await browser.refuses('KErrArgument', 'POST', 'load', {
    url: origin.url(),
    post: { contentType: '' },
  });
});

test.for([
  [301, 'GET'],
  [302, 'GET'],
  [303, 'GET'],
  [307, 'POST'],
  [308, 'POST'],
])('a %i after a post leads to a %s', async ([status, method], context) => {
  const origin = await startOrigin({ '/': redirect('to', status), '/to': 'There' });
  const browser = await newBrowser(context);
  const page = await browser.open(origin.url('/#part'), {
    post: { contentType: 'text/plain', text: 'x' },
  });
  expect(page.url).toBe(origin.url('/to#part'));
  expect(origin.last()).toMatchObject({ method, body: method === 'POST' ? 'x' : '' });
  expect((await browser.get('history')).entries).toMatchObject([{ method }]);
});

test('ten redirects are followed, and a loop of refreshes ends', async (context) => {
  const countDown = ({ url }) => (url === '/?0' ? 'End' : redirect(`/?${url.slice(2) - 1}`));
  const origin = await startOrigin({
    '/': countDown,
    '/loop': { headers: { refresh: '0' }, body: 'x' },
  });
  const browser = await newBrowser(context);
  await browser.open(origin.url('/?10'));
  expect(await browser.types(/network/)).toHaveLength(11);
  expect(await browser.load(origin.url('/?11'))).toMatchObject({ result: 'KErrOverflow' });
  await browser.begin(origin.url('/loop'));
  await browser.phone.advance(1);
  expect((await browser.all('loads')).at(-1)).toMatchObject({ result: 'KErrOverflow' });
});

test("each hop passes the outbound policy, which refuses the server's own port", async (context) => {
  const origin = await startOrigin({ '/': redirect(server.url('healthz')) });
  const browser = await newBrowser(context);
  expect(await browser.load(origin.url())).toMatchObject({
    result: 'KErrPermissionDenied',
    detail: expect.stringContaining('this server itself'),
  });
});

test('an HTTP error is a page if it has a body, unless it is a 502', async (context) => {
  const origin = await startOrigin({
    '/404': { status: 404, body: 'Not here' },
    '/400': { status: 400, type: 'application/json', body: '{}' },
    '/500': { status: 500 },
    '/502': { status: 502, body: 'Gateway' },
    '/204': { status: 204 },
  });
  const browser = await newBrowser(context, { observers });
  expect(await browser.open(origin.url('/400'))).toMatchObject({ content: '{}' });
  expect(await browser.open(origin.url('/404'))).toMatchObject({
    content: 'Not here',
    httpStatus: 404,
  });
  for (const status of [500, 502]) {
    const url = origin.url(`/${status}`);
    expect(await browser.load(url)).toMatchObject({ result: 'KErrGeneral', httpStatus: status });
    expect(await browser.heard(/dialog/)).toMatchObject([
      { event: 'dialogNotifyHttpError', errno: -25_000 - status, url },
    ]);
  }
  expect(await browser.load(origin.url('/204'))).toMatchObject({ outcome: 'noContent' });
  expect(await browser.page()).toMatchObject({ content: 'Not here' });
});

test("requests run on the phone's connection, until it disconnects", async (context) => {
  const origin = await startOrigin({ '/': 'x'.repeat(5000) });
  const browser = await newBrowser(context);
  await browser.open(origin.url());
  const [connection] = await browser.phone.all('connections');
  expect(connection.downlinkData).toBeGreaterThan(5000);
  expect(connection.downlinkData).toBeLessThan(5300);
  expect(connection.uplinkData).toBeGreaterThan(100);
  await browser.command('disconnect');
  expect(await browser.phone.all('connections')).toEqual([]);
});

test('a load fails when its bearer goes, with no coverage, and without loadHttpFw', async (context) => {
  const slow = stall();
  const origin = await startOrigin({ '/': slow });
  const browser = await newBrowser(context);
  const load = await browser.begin(origin.url());
  await slow.reached;
  await browser.phone.world({ power: 'offline' });
  expect(await browser.finished(load)).toMatchObject({ result: 'KErrDisconnected' });
  await browser.heard();
  expect(await browser.load(origin.url())).toMatchObject({ result: 'KErrNotReady' });
  expect(await browser.types(/network/)).toEqual(['networkConnectionNeeded']);

  const local = await newBrowser(context, { capabilities: [] });
  expect(await local.load(origin.url())).toMatchObject({ result: 'KErrNotSupported' });
  expect(origin.requests).toHaveLength(1);
});

test('a silent server is given 30 real seconds', async () => {
  const time = new SteppedClock();
  const slow = stall();
  const origin = await startOrigin({ '/': slow });
  const browser = await addBrowser(await (await ownServer({}, time)).phone());
  const load = await browser.begin(origin.url());
  await slow.reached;
  time.pass(30);
  expect(await browser.finished(load)).toMatchObject({ result: 'KErrTimedOut' });
});

test('slow servers are given 120 real seconds in all for a page', async () => {
  const time = new SteppedClock();
  const origin = await startOrigin({
    '/': Array.from({ length: 10 }, (_, n) => `<img src=slow?${n}>`).join(''),
    '/slow': () => void time.pass(30),
  });
  const browser = await addBrowser(await (await ownServer({}, time)).phone());
  await browser.begin(origin.url());
  await browser.phone.advance(1);
  expect(await browser.get('loads/1')).toMatchObject({ result: 'KErrNone' });
  expect(origin.requests).toHaveLength(1 + 4);
});

test('a page that refreshes for ever does not stall a long advance', async (context) => {
  const browser = await newBrowser(context, { observers: [] });
  const page = '<meta http-equiv=refresh content=1>';
  const loadsSoFar = async () => (await browser.all('loads')).at(-1).id;
  await browser.show(page);
  await browser.phone.advance(1000);
  expect(await loadsSoFar()).toBe(1001);
  await browser.phone.advance(86_400);
  const slowed = await loadsSoFar();
  expect(slowed).toBeLessThan(1100);

  await browser.show(page);
  await browser.phone.advance(3);
  expect(await loadsSoFar()).toBe(slowed + 4);
});

test('a cancel gets through while an advance waits for the load', async (context) => {
  const slow = stall();
  const origin = await startOrigin({
    '/': '<meta http-equiv=refresh content="1;slow">',
    '/slow': slow,
  });
  const browser = await newBrowser(context);
  await browser.open(origin.url());
  const advance = browser.phone.advance(60);
  await slow.reached;
  expect(await browser.phone.get('clock')).toMatchObject({ now: '2027-01-04T09:00:01Z' });
  await browser.command('cancelFetch');
  expect(await advance).toEqual({ now: '2027-01-04T09:01:00Z' });
});

test('a Referer is sent only if the setting is on', async (context) => {
  const origin = await startOrigin({ '/': '<a href="/">Again</a>' });
  const browser = await newBrowser(context);
  await browser.open(origin.url('/#secret'));
  await browser.press('Again');
  await browser.patch('settings', { sendRefererHeader: true });
  await browser.open(origin.url('/#secret'));
  await browser.press('Again');
  expect(origin.requests.map(({ headers }) => headers.referer)).toEqual([
    undefined,
    undefined,
    undefined,
    origin.url(),
  ]);
});

test('headers in raw UTF-8 keep their bytes', async (context) => {
  const head = (lines) => (request) =>
    void request.socket.end(`HTTP/1.1 ${lines.join('\r\n')}\r\nContent-Length: 0\r\n\r\n`);
  const origin = await startOrigin({
    '/': head(['302 Found', 'Location: /ж', 'Set-Cookie: a=ж']),
    '/%D0%B6': head(['200 OK', 'Content-Disposition: attachment; filename="ж.zip"']),
  });
  const browser = await newBrowser(context);
  await browser.load(origin.url());
  expect(Buffer.from(origin.last().headers.cookie, 'latin1').toString()).toBe('a=ж');
  expect(await browser.get('downloads/1')).toMatchObject({
    fileName: 'C:\\Data\\Downloads\\ж.zip',
  });
});

test('markup cannot multiply itself into a huge outline or URL', async (context) => {
  const browser = await newBrowser(context);
  await browser.show(`<p><a href="${'x'.repeat(MEGABYTE)}">${'<p>again'.repeat(5000)}`);
  expect(await browser.all('page/elements')).toHaveLength(4);
  await browser.show(`<form><input name=a value=${'x'.repeat(9000)}><button>Go</button></form>`);
  expect(await browser.press('Go')).toMatchObject({ result: 'KErrTooBig' });
});
