// What only the chromium engine does.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ALL_OBSERVERS, addBrowser, browsersOf, ENDING } from '../support/browser.js';
import { GIF, redirect, stall, startOrigin } from '../support/origin.js';
import { needProgram } from '../support/outside.js';
import { serveInProcessOfItsOwn } from '../support/process.js';
import { ownServer, SteppedClock, sharedServer, temporaryFolder } from '../support/server.js';

const newBrowser = browsersOf(sharedServer(), 'chromium');
const observers = ALL_OBSERVERS;
const engine = 'chromium';
const SAY =
  '<p id=out></p><script>const say = (...words) => out.append(words.join(" "), " ")</script>';
const script = (code) => `${SAY}<script>${code}</script>`;

test('scripts run if the setting allows, and what styles hide is not content', async (context) => {
  const page = `<style>i{display:none}</style><i>Unseen</i><noscript>Off</noscript>${script('say("On"); document.title = "Late"')}`;
  const browser = await newBrowser(context);
  expect(await browser.show(page)).toMatchObject({ content: 'On', title: 'Late' });
  expect(await browser.types(/title/)).toHaveLength(1);
  await browser.patch('settings', { ecmaScriptEnabled: false });
  expect(await browser.show(page)).toMatchObject({ content: 'Off', title: null });
});

test('alert, confirm and prompt block the page until they are answered', async (context) => {
  const browser = await newBrowser(context, { observers });
  const page = script('alert("A"); say(confirm("B"), prompt("C", "d"), confirm("E"))');
  await browser.begin(`data:text/html,${page}`);
  expect(await browser.answer('dialogAlert', {})).toEqual({ message: 'A' });
  expect(await browser.answer('dialogConfirm', { accept: true })).toEqual({
    reason: 'script',
    message: 'B',
  });
  expect(await browser.answer('dialogPrompt', { text: 'typed' })).toEqual({
    message: 'C',
    defaultText: 'd',
  });
  await browser.question('dialogConfirm');
  await browser.phone.advance(30);
  expect(await browser.page()).toMatchObject({ content: 'true typed false' });

  expect(await (await newBrowser(context)).show(page)).toMatchObject({ content: 'false false' });
});

test("timers and dates are the phone's, and an interval does not stall a long advance", async (context) => {
  const browser = await newBrowser(context);
  const page = script(
    'setTimeout(() => say(new Date().toISOString()), 5000); clearTimeout(setTimeout(say, 1, "no"))',
  );
  await browser.show(page);
  await browser.phone.advance(4.9);
  expect(await browser.page()).toMatchObject({ content: '' });
  await browser.phone.advance(0.1);
  expect(await browser.page()).toMatchObject({ content: '2027-01-04T09:00:05.000Z' });

  await browser.show(script('let n = 0; setInterval(() => (out.textContent = ++n), 1000)'));
  await browser.phone.advance(10);
  expect(await browser.page()).toMatchObject({ content: '10' });
  await browser.phone.advance(86_400);
  expect(Number((await browser.page()).content)).toBeGreaterThan(1000);
});

test("a script's requests and cookies are the phone's", async (context) => {
  const origin = await startOrigin({
    '/': {
      headers: { 'set-cookie': ['seen=1', 'secret=2; HttpOnly'] },
      body: script(`say(document.cookie); document.cookie = "made=3"; document.cookie = "wide=ж";
        fetch("/hop", { method: "PUT", body: "sent" }).then((reply) => reply.text()).then(say)`),
    },
    '/hop': redirect('/api', 307),
    '/api': ({ headers }) => ({ status: 404, body: Buffer.from(headers.cookie, 'latin1') }),
  });
  const browser = await newBrowser(context);
  expect(await browser.open(origin.url())).toMatchObject({
    content: 'seen=1 seen=1; secret=2; made=3; wide=ж',
  });
  expect(origin.last()).toMatchObject({ method: 'PUT', body: 'sent' });
  expect(await browser.types(/network/)).toHaveLength(3);
});

test('a script may post 4 MB, and no more', async (context) => {
  const origin = await startOrigin({
    '/': script(`
      const post = (size) => fetch("/api", { method: "POST", body: "x".repeat(size) }).then(() => "sent", () => "refused");
      Promise.all([post(4 * 2 ** 20 + 1), post(4 * 2 ** 20)]).then((all) => say(...all))`),
    '/api': 'Taken',
  });
  const browser = await newBrowser(context);
  await browser.open(origin.url());
  await expect.poll(browser.page).toMatchObject({ content: 'refused sent' });
  expect(origin.paths()).toEqual(['/', '/api']);
});

test('a script reads another origin only if that allows it', async (context) => {
  const other = await startOrigin({
    '/': 'closed',
    '/open': { body: 'open', headers: { 'access-control-allow-origin': '*' } },
  });
  const urls = JSON.stringify([other.url(), '/hop', other.url('/open')]);
  const origin = await startOrigin({
    '/': script(
      `Promise.all(${urls}.map((url) => fetch(url).then((r) => r.text(), () => "no"))).then((all) => say(...all))`,
    ),
    '/hop': redirect(other.url()),
  });
  expect(await (await newBrowser(context)).open(origin.url())).toMatchObject({
    content: 'no no open',
  });
});

test('Chromium makes no connection of its own', async (context) => {
  const other = await startOrigin();
  const origin = await startOrigin({
    '/': `<link rel=preconnect href=${other.url()}>${script(`
      say(typeof RTCPeerConnection);
      new WebSocket("${other.url().replace('http', 'ws')}").onerror = () => alert("refused")`)}`,
  });
  const browser = await newBrowser(context, { observers });
  await browser.begin(origin.url());
  expect(await browser.answer('dialogAlert', {})).toEqual({ message: 'refused' });
  expect(await browser.settled()).toMatchObject({ content: 'undefined' });
  expect([other.connections, origin.connections]).toEqual([0, 1]);
});

test('scripts navigate, go back and ask for windows through the control', async (context) => {
  const origin = await startOrigin({
    '/': '<script>location.href = "/next"</script>',
    '/next': `<button onclick="history.pushState(0, '', '/pushed')">Push</button><button onclick="history.back()">Back</button>
      <button onclick="window.close()">Close</button><button onclick="setTimeout(() => window.open('/w', 'w'), 1000)">Later</button>`,
  });
  const browser = await newBrowser(context, { observers });
  await browser.load(origin.url());
  expect(await browser.settled()).toMatchObject({ url: origin.url('/next') });
  await browser.press('Push');
  expect(await browser.page()).toMatchObject({ url: origin.url('/pushed') });
  await browser.press('Back');
  expect(await browser.page()).toMatchObject({ url: origin.url('/next') });

  await browser.press('Close');
  expect(await browser.heard(/WindowCommand/)).toMatchObject([{ command: 'closeWindow' }]);
  await browser.press('Later');
  await browser.phone.advance(1);
  await browser.answer('findWindow', { accept: false });
  expect(await browser.question('openWindow')).toMatchObject({
    data: { url: origin.url('/w'), userInitiated: false },
  });
  expect(origin.paths()).toEqual(['/', '/next']);
});

test('a script can replace its document, or leave for a blank one', async (context) => {
  const browser = await newBrowser(context);
  await browser.show(
    `<a href="javascript:'<button onclick=location=&quot;about:blank&quot;>Leave</button>'">Replace</a>`,
  );
  await browser.press('Replace');
  expect(await browser.settled()).toMatchObject({ content: 'Leave' });
  expect((await browser.press('Leave')).load).toMatchObject({
    url: 'about:blank',
    outcome: 'page',
  });
});

test('a page has a size, scrolls, zooms and can be pictured', async (context) => {
  const browser = await newBrowser(context, {
    capabilities: [],
    rect: { width: 200, height: 100 },
  });
  await browser.refuses('KErrNotReady', 'GET', 'page/thumbnail');
  await browser.show(
    '<!doctype html><body style="margin:0"><div style="width:500px;height:50em"></div><p style="margin:0;height:0">End',
  );
  const { contentSize, viewSize } = await browser.get('page/layout');
  expect([contentSize.width, viewSize]).toEqual([500, { width: 200, height: 100 }]);
  expect(await browser.heard(/ScrollBar/)).toMatchObject([
    {
      event: 'updateBrowserVScrollBar',
      documentSize: contentSize.height,
      viewSize: 100,
      position: 0,
    },
    { event: 'updateBrowserHScrollBar', documentSize: 500, viewSize: 200, position: 0 },
  ]);
  expect(await browser.post('page/scroll', { x: 0, y: 40 })).toMatchObject({
    position: { x: 0, y: 40 },
  });
  expect(await browser.heard(/ScrollBar/)).toMatchObject([
    { event: 'updateBrowserVScrollBar', position: 40 },
  ]);
  await browser.post('find', { keyword: 'end' });
  expect((await browser.get('page/layout')).position.y).toBeGreaterThan(600);

  await browser.patch('settings', { currentZoomLevelIndex: 200, fontSize: 4 });
  const zoomed = await browser.get('page/layout');
  expect(zoomed.viewSize).toEqual({ width: 100, height: 50 });
  expect(zoomed.contentSize.height).toBeGreaterThanOrEqual(50 * 24);
  const { bytes } = await browser.send('GET', 'page/thumbnail');
  expect([bytes.toString('latin1', 1, 4), bytes.readUInt32BE(16), bytes.readUInt32BE(20)]).toEqual([
    'PNG',
    200,
    100,
  ]);

  const withBars = await newBrowser(context);
  await withBars.show('Text');
  expect(await withBars.heard(/ScrollBar/)).toEqual([]);
});

test('WML is shown as text', async (context) => {
  const deck = '<wml><card title="T"><p>Hi</p></card></wml>';
  const page = await (await newBrowser(context)).show(deck, { contentType: 'text/vnd.wap.wml' });
  expect(page).toMatchObject({ content: deck, title: null, wmlView: false });
});

test('past the cap an idle page makes room, and is rebuilt with no request', async (context) => {
  needProgram(context, 'chromium');
  const image = stall();
  const origin = await startOrigin({
    '/': '<img src=a.gif><button onclick="document.title = document.images[0].naturalWidth">Width</button>',
    '/a.gif': GIF,
    '/slow': '<img src=stall>',
    '/stall': image,
  });
  const phone = await (await ownServer({ chromiumPages: 1 })).phone();
  const [first, second] = [
    await addBrowser(phone, { engine }),
    await addBrowser(phone, { engine }),
  ];
  await first.open(origin.url());
  await second.show('Second');
  await first.press('Width');
  expect(await first.page()).toMatchObject({ title: '1' });
  expect(origin.requests).toHaveLength(2);

  await first.begin(origin.url('/slow'));
  await image.reached;
  expect(await second.load('data:,x')).toMatchObject({ result: 'KErrServerBusy' });
});

test('a page that was rebuilt still opens the element that was meant', async (context) => {
  const browser = await newBrowser(context);
  await browser.show(`<button onclick="this.insertAdjacentHTML('beforebegin', '<button>New</button>')">Add</button>
    <button onclick="document.title = 'Right'">Meant</button><button onclick="document.title = 'Wrong'">Other</button>`);
  await browser.press('Add');
  await browser.patch('focus', { element: 2 });
  const snapshot = await browser.phone.get('snapshot');
  await browser.phone.put('snapshot', snapshot);
  await browser.command('open');
  expect(await browser.page()).toMatchObject({ title: 'Right' });

  await browser.phone.put('snapshot', snapshot);
  expect(await browser.patch('focus', { element: 0 })).toMatchObject({ result: 'KErrNotFound' });
});

test('a page that hangs is stopped, and the control goes on', async (context) => {
  needProgram(context, 'chromium');
  const time = new SteppedClock();
  const browser = await addBrowser(await (await ownServer({}, time)).phone(), {
    engine,
    observers,
  });
  const load = await browser.begin('data:text/html,<script>alert(); for (;;);</script>');
  await browser.answer('dialogAlert', {});
  const resultLater = async () => {
    time.pass(30);
    return (await browser.get(`loads/${load.id}`)).result;
  };
  await expect.poll(resultLater).toBe('KErrTimedOut');
  expect(await browser.show('Fine')).toMatchObject({ content: 'Fine' });
});

/** A way to start Chromium that tells its process id. */
function watchedChromium(context) {
  const folder = temporaryFolder();
  const [chromium, pidFile] = [join(folder, 'chromium'), join(folder, 'pid')];
  const wrapper = `#!/bin/sh\necho $$ > '${pidFile}'\nexec '${needProgram(context, 'chromium')}' "$@"\n`;
  writeFileSync(chromium, wrapper, { mode: 0o755 });
  return { chromium, pid: () => Number(readFileSync(pidFile, 'utf8')) };
}

test('after a crash, the load has failed and the history stays', async (context) => {
  const { chromium, pid } = watchedChromium(context);
  const image = stall();
  const origin = await startOrigin({
    '/': '<title>First</title>',
    '/slow': '<img src=stall>',
    '/stall': image,
  });
  const browser = await addBrowser(await (await ownServer({ chromium })).phone(), { engine });
  await browser.open(origin.url());
  const load = await browser.begin(origin.url('/slow'));
  await image.reached;

  process.kill(pid(), 'SIGKILL');
  expect(await browser.finished(load)).toMatchObject({ result: 'KErrDisconnected' });
  expect((await browser.types()).slice(-4)).toEqual(['loadError', ...ENDING]);
  expect((await browser.command('back')).load).toMatchObject({ result: 'KErrNone' });
  expect(await browser.page()).toMatchObject({ title: 'First' });
});

test('a server with a page in Chromium and a request under way stops cleanly', async (context) => {
  const { chromium, pid } = watchedChromium(context);
  const image = stall();
  const origin = await startOrigin({ '/': '<img src=stall>', '/stall': image });
  const server = await serveInProcessOfItsOwn(['--db', ':memory:', '--chromium', chromium]);
  await (await addBrowser(await server.phone(), { engine })).begin(origin.url());
  await image.reached;
  expect(await server.stop('SIGTERM')).toMatchObject({ code: 0, stderr: '' });
  expect(() => process.kill(pid(), 0)).toThrow('ESRCH');
});

test('arrow keys scroll where there is nothing to focus', async (context) => {
  const browser = await newBrowser(context);
  await browser.show(
    '<body style="margin:0"><div style="width:260px;height:400px"><a href=#>A</a>',
  );
  const steps = [];
  for (const key of ['down', 'down', 'down', 'down', 'up', 'left', 'right', 'right']) {
    const { consumed } = await browser.key(key);
    const { x, y } = (await browser.get('page/layout')).position;
    steps.push(`${consumed} ${x},${y}`);
  }
  expect(steps).toEqual([
    ...['true 0,0', 'true 0,40', 'true 0,80', 'false 0,80'],
    ...['true 0,40', 'false 0,40', 'true 20,40', 'false 20,40'],
  ]);
});

test('scripts get key events, and can cancel what a key does', async (context) => {
  const browser = await newBrowser(context);
  const code = `
    onkeydown = (event) => { say("down", event.key, event.keyCode); return event.key !== "ArrowUp" };
    onkeypress = (event) => { say("press", event.target.name, event.charCode); return event.key !== "x" };
    onkeyup = (event) => say("up")`;
  await browser.show(`<a href=#>A</a><input name=q>${script(code)}`);
  await browser.patch('focus', { element: 1 });

  expect(await browser.key('up')).toMatchObject({ consumed: true, focus: { element: 1 } });
  await browser.key('select');
  expect((await browser.post('keys', { text: 'x5' })).focus.value).toBe('5');
  expect((await browser.page()).content).toBe(
    'A\ndown ArrowUp 38 up down Enter 13 press q 13 up down x 88 press q 120 up down 5 53 press q 53 up',
  );
});
