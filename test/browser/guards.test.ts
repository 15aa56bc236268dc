// What a page, a server or another app must not be able to reach through a control.
import { describe, expect, test } from 'vitest';
import { ALL_OBSERVERS, addBrowser, browsersOf, ENGINES } from '../support/browser.js';
import { GIF, redirect, startOrigin } from '../support/origin.js';
import { needProgram } from '../support/outside.js';
import { sharedServer } from '../support/server.js';

const server = sharedServer();
const newChromium = browsersOf(server, 'chromium');
const observers = ALL_OBSERVERS;
const write = (phone, path, content) => phone.put(`files/content?path=${path}`, content);
const lastLoad = async (browser) => (await browser.all('loads')).at(-1);

describe.for(ENGINES)('the %s engine', (engine) => {
  const newBrowser = browsersOf(server, engine);

  test("has its app's rights in timers and dialogs, even when the tester drives", async (context) => {
    if (engine === 'chromium') {
      needProgram(context, 'chromium');
    }
    const origin = await startOrigin({ '/': 'Online', '/a.gif': GIF });
    const phone = await server.phone();
    const [owner, other] = [await phone.app(), await phone.app()];
    const secret = `c:/private/${other.uid.toString(16).padStart(8, '0')}/secret.txt`;
    await write(other, secret, 'Secret');
    const browser = await addBrowser(owner, { engine, observers });
    browser.token = phone.token;

    for (const target of [origin.url(), `file:///${secret}`]) {
      const page = `<meta http-equiv=refresh content="1;${target}"><img src=${origin.url('/a.gif')}>`;
      await browser.show(page, { url: 'file:///c:/data/page.html' });
      await phone.advance(1);
      expect(await lastLoad(browser)).toMatchObject({ result: 'KErrPermissionDenied' });
    }
    expect(origin.connections).toBe(0);

    await browser.show('<input type=file name=upload>');
    const { questionId } = await browser.press('upload');
    const answer = `browsers/1/questions/${questionId}/answer`;
    await phone.refuses('KErrNotFound', 'POST', answer, { path: secret });
    await other.refuses('KErrNotFound', 'POST', answer, { accept: false });
    await phone.refuses('KErrPermissionDenied', 'POST', 'browsers/1/load-file', { path: secret });
  });

  test('a web page reaches no file by a refresh or a window, and no window of another app', async (context) => {
    const file = 'file:///C:/Data/a.txt';
    const origin = await startOrigin({
      '/': `<meta http-equiv=refresh content="1;${file}"><a href=${file} target=w>Window</a>`,
    });
    const browser = await newBrowser(context, { observers });
    const { phone } = browser;
    const [window, foreign] = [await addBrowser(phone), await addBrowser(await phone.app())];
    await write(phone, 'C:/Data/a.txt', 'Secret');
    await browser.open(origin.url());
    await phone.advance(1);
    expect(await lastLoad(browser)).toMatchObject({ result: 'KErrAccessDenied' });

    await browser.press('Window');
    const { id } = await browser.question('findWindow');
    await browser.refuses('KErrNotFound', 'POST', `questions/${id}/answer`, {
      browserId: foreign.id,
    });
    await browser.answer('findWindow', { browserId: window.id });
    await phone.advance(0);
    expect(await lastLoad(window)).toMatchObject({ result: 'KErrAccessDenied' });
  });
});

test('no route of a control answers another app', async () => {
  const phone = await server.phone();
  const [owner, stranger] = [await phone.app(), await phone.app('AllFiles', 'NetworkServices')];
  const browser = await addBrowser(owner, { observers });
  await browser.show('<a href=x>Link</a>');
  await browser.load('data:application/zip,PK');

  const { paths } = await server.get('openapi.json');
  const routes = Object.entries(paths).filter(([path]) => path.includes('/browsers/{id}'));
  expect(routes.length).toBeGreaterThan(30);
  for (const [path, operations] of routes) {
    const own = path.replace(/.*\{device\}\//, '').replace('{observer}', 'load');
    for (const [method, { parameters, requestBody }] of Object.entries<object>(operations)) {
      const wanted = parameters.filter(
        (parameter) => parameter.in === 'query' && parameter.required,
      );
      const query = new URLSearchParams(wanted.map(({ name }) => [name, 'app:a/b']));
      const [content] = Object.values<object>(requestBody?.content ?? {});
      const url = `${own.replace(/\{\w+\}/g, '1')}?${query}`;
      const { detail } = await stranger.refuses(
        'KErrNotFound',
        method.toUpperCase(),
        url,
        content?.example,
      );
      expect(detail).toBe('There is no browser 1.');
    }
  }
});

test('a file page cannot read another file, not even one that it has shown', async (context) => {
  const browser = await newChromium(context);
  await write(browser.phone, 'c:/data/secret.txt', 'Secret');
  await write(
    browser.phone,
    'c:/data/page.html',
    `<img src=secret.txt><script>onload = async () => {
      const fetched = await fetch('secret.txt').then((reply) => reply.text(), () => 'no');
      const frame = Object.assign(document.createElement('iframe'), { src: 'secret.txt' });
      frame.onload = () => (document.title = fetched + ' ' + (frame.contentDocument?.body.textContent ?? 'no'));
      document.body.append(frame);
    }</script>`,
  );
  expect(await browser.open('file:///c:/data/page.html')).toMatchObject({ title: 'no no' });
});

test("a data URL does not share the storage of the phone's files", async (context) => {
  const browser = await newChromium(context);
  await browser.show('<script>localStorage.key = "Secret"</script>', { url: 'file:///c:/a.html' });
  const page = 'data:text/html,<script>document.title = localStorage.getItem("key")</script>';
  expect(await browser.open(page)).toMatchObject({ title: 'null' });
});

test('whatever a page uses to reach a server goes through the phone, or nowhere', async (context) => {
  const paths = ['fetch', 'xhr', 'beacon', 'events', 'frame', 'nested', 'worker', 'css', 'module'];
  const other = await startOrigin({ '/frame': '<img src=nested>' });
  const url = (path) => other.url(`/${path}`);
  const socket = `new WebSocket('${url('socket').replace('http', 'ws')}')`;
  const worker = (code) => `URL.createObjectURL(new Blob([${JSON.stringify(code)}]))`;
  const rules = { prefetch: [{ urls: [url('rule')] }], prerender: [{ urls: [url('prerender')] }] };
  const page = `<link rel=prefetch href=${url('prefetch')}><link rel=preconnect href=${url('')}>
    <script type=speculationrules>${JSON.stringify(rules)}</script>
    <style>@import '${url('css')}'</style><iframe src=${url('frame')}></iframe>
    <object data=${url('object')}></object><video src=${url('video')}></video>
    <script>
      const ended = (thing) => new Promise((done) => (thing.onerror = thing.onloadend = thing.onmessage = done));
      const request = new XMLHttpRequest();
      request.open('GET', '${url('xhr')}');
      request.send();
      navigator.sendBeacon('${url('beacon')}');
      navigator.serviceWorker?.register('/service.js');
      const events = new EventSource('${url('events')}');
      const inWorker = ${worker(`fetch('${url('worker')}').catch(() => {}).then(() => (${socket}.onerror = () => postMessage(0)))`)};
      const inShared = ${worker(`onconnect = ({ ports }) => fetch('${url('shared')}').catch(() => {}).then(() => ports[0].postMessage(0))`)};
      Promise.allSettled([
        fetch('${url('fetch')}'), import('${url('module')}'), ended(request), ended(${socket}),
        ended(events).then(() => events.close()), ended(new Worker(inWorker)), ended(new SharedWorker(inShared).port),
      ]).then(() => alert());
    </script>`;

  async function visit(power) {
    const browser = await newChromium(context, { observers });
    await browser.phone.world({ power });
    await browser.post(`load-data?url=${other.url()}&contentType=text/html`, page);
    await browser.answer('dialogAlert', {});
    await browser.settled();
    const notices = await browser.heard(/networkConnectionNeeded/);
    await browser.delete();
    return notices.map((notice) => notice.url);
  }

  await visit('offline');
  expect(other.connections).toBe(0);
  const announced = await visit('on');
  expect(announced).toEqual(expect.arrayContaining(paths.map(url)));
  expect(announced).toEqual(expect.arrayContaining(other.paths().map(other.url)));
  expect(other.connections).toBeLessThanOrEqual(announced.length);
});

test('a script sends cookies to another origin, and reads the reply, only as CORS allows', async (context) => {
  const echo = (headers) => (request) => ({ body: request.headers.cookie ?? 'none', headers });
  const origin = await startOrigin();
  const other = await startOrigin({
    '/login': { body: 'In', headers: { 'set-cookie': 'key=1' } },
    '/public': echo({ 'access-control-allow-origin': '*' }),
    '/friend': echo({
      'access-control-allow-origin': origin.url(''),
      'access-control-allow-credentials': 'true',
    }),
  });
  origin.pages['/hop'] = redirect(other.url('/public'));
  origin.pages['/'] = `<script>
    const get = (url, credentials) => fetch(url, { credentials }).then((r) => r.text(), () => 'no');
    const request = Object.assign(new XMLHttpRequest(), { withCredentials: true });
    request.open('GET', '${other.url('/friend')}');
    Promise.all([
      get('${other.url('/public')}'), get('/hop'), get('${other.url('/public')}', 'include'), get('/hop', 'include'),
      get('${other.url('/friend')}', 'include'), new Promise((done) => (request.onload = () => done(request.response))),
    ]).then((all) => (document.title = all.join(' ')));
    request.send();
  </script>`;
  const browser = await newChromium(context);
  await browser.open(other.url('/login'));
  expect(await browser.open(origin.url())).toMatchObject({ title: 'none none no no key=1 key=1' });
  expect(JSON.stringify(other.requests)).not.toContain('handset-');
});

test('a script can neither set nor replace an HttpOnly cookie', async (context) => {
  const origin = await startOrigin({
    '/': {
      headers: { 'set-cookie': 'session=real; HttpOnly' },
      body: '<script>document.cookie = "session=forged"; document.cookie = "made=1; HttpOnly"</script>',
    },
  });
  const browser = await newChromium(context);
  await browser.open(origin.url());
  expect(await browser.phone.all('browser-cookies')).toMatchObject([{ value: 'real' }]);
});

test("a user's text adds no header and no part to a request", async (context) => {
  const evil = 'x\r\nX-Added: 1';
  const origin = await startOrigin({
    '/': `<form method=post enctype=multipart/form-data><input name='a"&#13;&#10;X-Added: 1'><button>Go</button></form>`,
    '/closed': ({ headers }) => (headers.authorization ? 'In' : { status: 401 }),
  });
  const browser = await browsersOf(server)(context, { observers });
  const url = origin.url();
  await browser.refuses('KErrArgument', 'POST', 'load', { url, post: { contentType: evil } });
  await browser.refuses('KErrArgument', 'POST', 'load', {
    url,
    post: { contentType: 'a/b', boundary: evil },
  });
  await browser.open(`${url}?${evil}`);
  await browser.press('Go');
  expect(origin.last().body).toContain('name="a%22%0D%0AX-Added: 1"\r\n');
  await browser.begin(origin.url('/closed'));
  await browser.answer('dialogUserAuthentication', { user: evil, password: evil });
  expect(await browser.settled()).toMatchObject({ content: 'In' });
  expect(origin.requests.filter(({ headers }) => headers['x-added'])).toEqual([]);
});
