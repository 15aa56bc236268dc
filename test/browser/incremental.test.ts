import { describe, expect, test } from 'vitest';
import { browsersOf, ENDING, ENGINES } from '../support/browser.js';
import { sharedServer } from '../support/server.js';

const server = sharedServer();
const newBrowser = browsersOf(server);

async function begin(browser, fields = {}) {
  const description = { url: 'app://new/', contentType: 'text/html', length: 200, ...fields };
  const { id } = await browser.post('load-incremental', description);
  const send = async (chunk) => {
    await browser.post(`loads/${id}/chunks`, chunk);
    return (await browser.page()).content;
  };
  return { id, path: `loads/${id}`, send };
}

describe.each(ENGINES)('in %s', (engine) => {
  test('each chunk shows, and raises its progress event', async (context) => {
    const browser = await browsersOf(server, engine)(context);
    await browser.show('Old');
    await browser.heard();
    const { path, send } = await begin(browser);
    expect(await browser.page()).toMatchObject({ content: 'Old' });

    expect(await send(Buffer.from('<title>T</title>Nä').subarray(0, -1))).toBe('N');
    expect(await send(Buffer.from([0xa4]))).toBe('Nä');
    expect(await browser.get(path)).toMatchObject({ state: 'receiving' });
    expect(await browser.post(`${path}/complete?wait=60`)).toMatchObject({ result: 'KErrNone' });

    expect(await browser.page()).toMatchObject({ url: 'app://new/', content: 'Nä' });
    expect((await browser.heard()).map(({ event, size }) => `${event} ${size}`)).toEqual([
      ...['newContentStart 0', 'urlLoadingStart 0', 'newUrlContentArrived 200'],
      ...['moreUrlContentArrived 18', 'titleAvailable 0', 'newContentDisplayed 0'],
      ...['moreUrlContentArrived 19', 'moreContentDisplayed 0'],
      ...['urlLoadingFinished 19', 'contentFinished 0', 'loadFinished 0'],
    ]);
    expect((await browser.get('history')).entries).toHaveLength(2);
  });
});

test('scripts run once, when the page is whole', async (context) => {
  const browser = await browsersOf(server, 'chromium')(context);
  const { path, send } = await begin(browser);
  expect(await send('One <script>document.write("two")</script>')).toBe('One');
  await send(' three');
  await browser.post(`${path}/complete?wait=60`);
  expect(await browser.page()).toMatchObject({ content: 'One two three' });
});

test.for([
  [
    'an error',
    ({ path }, browser) => browser.post(`${path}/error`, { error: 'KErrNoMemory' }),
    'KErrNoMemory',
    [],
  ],
  ['a cancel', ({ path }, browser) => browser.post(`${path}/cancel`), 'KErrCancel', []],
  ['cancelFetch', (_load, browser) => browser.command('cancelFetch'), 'KErrCancel', ['cancelLoad']],
  ['too many bytes', ({ send }) => send('x'.repeat(200)), 'KErrOverflow', ['cancelLoad']],
])('%s ends the load, and what it showed stays', async ([_name, end, result, first], context) => {
  const browser = await newBrowser(context);
  const load = await begin(browser);
  await load.send('Half');
  await browser.heard();
  await end(load, browser);

  const events = await browser.heard();
  expect(events.map(({ event }) => event)).toEqual([...first, 'loadError', ...ENDING]);
  expect(events[first.length]).toMatchObject({ loadId: load.id, code: result });
  expect(await browser.get(load.path)).toMatchObject({ state: 'done', result });
  expect(await browser.page()).toMatchObject({ content: 'Half' });
  for (const step of ['chunks', 'complete', 'error']) {
    await browser.refuses('KErrNotFound', 'POST', `${load.path}/${step}`);
  }
});

test('any other load takes its place, and its bytes are let go', async (context) => {
  const browser = await newBrowser(context);
  await begin(browser);
  await begin(browser);
  await browser.load('tel:112');
  expect(await browser.heard(/cancelLoad/)).toMatchObject([{ loadId: 1 }, { loadId: 2 }]);
  expect((await browser.phone.get('snapshot')).state.browser_contents).toEqual([]);
});

test('a deck shows once it has a card, and goes on in a restored phone', async (context) => {
  const browser = await newBrowser(context);
  const { path, send } = await begin(browser, { contentType: 'text/vnd.wap.wml' });
  expect(await send('<wml>')).toBe('');
  expect(await send('<card><p>One')).toBe('One');
  await browser.phone.put('snapshot', await browser.phone.get('snapshot'));
  expect(await send(' two</p></card></wml>')).toBe('One two');
  expect(await browser.post(`${path}/complete?wait=60`)).toMatchObject({ result: 'KErrNone' });
});

test('a large page is shown again only when it has grown by a quarter', async (context) => {
  const browser = await newBrowser(context);
  const { path, send } = await begin(browser, { contentType: 'text/plain', length: 1_000_000 });
  expect(await send('a'.repeat(400_000))).toHaveLength(400_000);
  expect(await send('b'.repeat(50_000))).toHaveLength(400_000);
  expect(await send('c'.repeat(50_000))).toHaveLength(500_000);
  await send('d');
  await browser.post(`${path}/complete?wait=60`);
  expect((await browser.page()).content).toHaveLength(500_001);
});
