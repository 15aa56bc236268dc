// Pages as the web really has them, which both engines must read alike.
import { describe, expect, test } from 'vitest';
import { browsersOf, CAPABILITIES, ENGINES } from '../support/browser.js';
import { startOrigin } from '../support/origin.js';
import { sharedServer } from '../support/server.js';

const server = sharedServer();
const XHTML = '<html xmlns="http://www.w3.org/1999/xhtml">';

describe.for(ENGINES)('the %s engine', (engine) => {
  const newBrowser = browsersOf(server, engine);

  test.for([
    ['a bare ampersand', `${XHTML}<body>a & b</body></html>`, 'a & b'],
    ['an entity of HTML', `${XHTML}<body>a&nbsp;b</body></html>`, 'a b'],
    ['a line before its declaration', `\n<?xml version="1.0"?>${XHTML}<body>a</body></html>`, 'a'],
    ['no namespace', '<html><head><title>T</title></head><body>a</body></html>', 'a'],
    ['an unknown prefix', `${XHTML}<body><o:p>a</o:p></body></html>`, 'a'],
    ['an empty script', `${XHTML}<head><script src=""/></head><body>&copy;</body></html>`, '©'],
  ])('shows XHTML with %s', async ([, page, content], context) => {
    const browser = await newBrowser(context);
    const contentType = 'application/xhtml+xml';
    expect(await browser.show(page, { contentType })).toMatchObject({ content });
  });

  test.for([
    [
      'that a table splits',
      '<table><form action=/to><tr><td><input name=a value=1><td><button>Go</button></form></table><input name=b>',
      { method: 'GET', url: '/to?a=1' },
    ],
    [
      'whose button has an action and a method',
      '<form action=/no><input name=a value=1><button formaction=/to formmethod=post>Go</button></form>',
      { method: 'POST', url: '/to', body: 'a=1' },
    ],
    [
      'whose fields are named like parts of the DOM',
      '<form action=/to><input name=attributes><input name=firstChild><input name=getAttribute><button>Go</button></form>',
      { url: '/to?attributes=&firstChild=&getAttribute=' },
    ],
    [
      'that names its charset',
      '<form action=/to accept-charset="none ISO-8859-1"><input name=a value=ä><button>Go</button></form>',
      { url: '/to?a=%E4' },
    ],
    [
      'with a disabled option',
      '<form action=/to><select name=a><option disabled selected>Pick<option>1</select><select name=b><option disabled>0<option>2</select><button>Go</button></form>',
      { url: '/to?b=2' },
    ],
  ])('submits a form %s', async ([, page, request], context) => {
    const origin = await startOrigin({ '/': page, '/to': 'Sent' });
    const browser = await newBrowser(context);
    await browser.open(origin.url());
    await browser.press('Go');
    expect(origin.last()).toMatchObject(request);
  });

  test.for([
    ['about:blank', '', 'page'],
    ['data:text/plain,Hello', '', 'page'],
    ['/a.zip', 'download', 'download'],
    ['/a.zip', '', 'download'],
  ])('follows a link to %s %s', async ([href, attribute, outcome], context) => {
    const origin = await startOrigin({
      '/': `<a href="${href}" ${attribute}>Go</a>`,
      '/a.zip': { type: 'application/zip', body: 'PK' },
    });
    const browser = await newBrowser(context);
    await browser.open(origin.url());
    const { load } = await browser.press('Go');
    expect(load).toMatchObject({ url: new URL(href, origin.url()).href, outcome });
    expect((await browser.get('history')).entries).toHaveLength(outcome === 'page' ? 2 : 1);
  });

  test.for(['text/html', 'text/plain'])('shows %s in a sandbox', async (type, context) => {
    const headers = { 'content-security-policy': "default-src 'none'; sandbox" };
    const origin = await startOrigin({ '/': { type, headers, body: 'Raw' } });
    expect(await (await newBrowser(context)).open(origin.url())).toMatchObject({ content: 'Raw' });
  });

  test('obeys a refresh in noscript only if it runs no script', async (context) => {
    const origin = await startOrigin({
      '/': '<noscript><meta http-equiv=refresh content="1;/plain"></noscript>Rich',
      '/plain': 'Plain',
    });
    const browser = await newBrowser(context);
    await browser.open(origin.url());
    await browser.phone.advance(1);
    expect((await browser.page()).content).toBe(engine === 'chromium' ? 'Rich' : 'Plain');
  });

  test("takes a resolver's text as text, whatever charset it declares", async (context) => {
    const capabilities = [...CAPABILITIES, 'clientNotifyUrl'];
    const browser = await newBrowser(context, { capabilities });
    await browser.begin('app://test/');
    const content = { contentType: 'text/html', text: '<meta charset=iso-8859-1>Grüße' };
    await browser.answer('resolveLink', { content });
    expect(await browser.settled()).toMatchObject({ content: 'Grüße' });
  });

  test('gives the same events for the same seed and commands', async (context) => {
    const origin = await startOrigin({
      '/': '<meta http-equiv=refresh content="2;a.zip"><link rel=stylesheet href=a.css><img src=1><img src=2><img src=3><a href=/>Again</a>',
      '/a.css': { type: 'text/css', body: 'a{}' },
      '/a.zip': { type: 'application/zip', body: Buffer.alloc(3_000_000) },
    });
    async function play() {
      const browser = await newBrowser(context);
      await browser.open(origin.url());
      await browser.press('Again');
      await browser.phone.advance(60);
      return (await browser.phone.events()).map(({ deviceId: _id, ...event }) => event);
    }
    expect(await play()).toEqual(await play());
  });

  test('outlives headers with odd names', async (context) => {
    const head = 'HTTP/1.1 200 OK\r\n__proto__: a\r\nconstructor: b\r\nX-Empty:\r\nX-Wide: ж';
    const origin = await startOrigin({
      '/': (request) => void request.socket.end(`${head}\r\n\r\n<p>Fine`),
    });
    const browser = await newBrowser(context);
    expect(await browser.open(origin.url())).toMatchObject({ content: 'Fine' });
    await browser.phone.put('snapshot', await browser.phone.get('snapshot'));
    expect(await browser.page()).toMatchObject({ content: 'Fine' });
  });
});
