// What S60's browser reads in a page that others do not: items in its text, masks and objects.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { typeInFormat } from '../../src/domain/browser/input-format.js';
import { ALL_OBSERVERS, browsersOf, CAPABILITIES, ENDING, ENGINES } from '../support/browser.js';
import { startOrigin } from '../support/origin.js';
import { sharedServer } from '../support/server.js';

const server = sharedServer();
const newEmbedded = browsersOf(server);
const finding = { capabilities: [...CAPABILITIES, 'findItem'] };
const asking = { observers: ['load', 'specialLoad', 'dialogs'] };
const FLASH = 'application/x-shockwave-flash';

const urlsOf = async (browser) => (await browser.all('page/elements')).map(({ url }) => url);

describe.each(ENGINES)('in %s', (engine) => {
  const newBrowser = browsersOf(server, engine);

  test('findItem makes links of what it finds in the text', async (context) => {
    const browser = await newBrowser(context, finding);
    await browser.show('Call +358 40 123 4567 or <a href="mailto:a@b.fi">a@b.fi</a>, c@d.fi.');
    expect(await browser.all('page/elements')).toEqual([
      { element: 0, type: 'mailtoAnchor', label: 'a@b.fi', url: 'mailto:a@b.fi' },
      {
        element: 1,
        type: 'telAnchor',
        label: '+358 40 123 4567',
        url: 'tel:+358401234567',
        found: true,
      },
      { element: 2, type: 'mailtoAnchor', label: 'c@d.fi', url: 'mailto:c@d.fi', found: true },
    ]);

    await browser.key('down');
    expect((await browser.key('down')).focus.type).toBe('telAnchor');
    await browser.key('select');
    expect(await browser.heard(/handleRequest/)).toMatchObject([
      { requestUrl: 'tel:+358401234567' },
    ]);
  });

  test('-wap-input-format decides what can be typed and accepted', async (context) => {
    const browser = await newBrowser(context, asking);
    await browser.show(`<style>p {color: red} form input.pin, #other {-wap-input-format: "NNNN"}</style>
      <form><input name=pin class="short pin"><input name=code style='-wap-input-format: "AA\\\\-*N"'>
      <input name=free style="-wap-input-format: 'N*'"></form>`);
    const formats = (await browser.all('page/elements')).map(({ inputFormat }) => inputFormat);
    expect(formats).toEqual(['NNNN', 'AA\\-*N', undefined]);

    expect(await browser.fill('pin', '1a2')).toMatchObject({
      consumed: false,
      focus: { type: 'activatedInputBox', value: '12' },
    });
    expect(await browser.types(/dialogNote/)).toHaveLength(1);
    expect(await browser.post('keys', { text: 'x' })).toMatchObject({ consumed: false });
    await browser.post('keys', { text: '345' });
    expect((await browser.command('accept')).focus).toMatchObject({
      type: 'inputBox',
      value: '1234',
    });
    expect((await browser.fill('code', 'FiI42')).focus.value).toBe('FI-42');
  });

  test('objects are offered for download after the load', async (context) => {
    const origin = await startOrigin({
      '/': `<object type="${FLASH}"><param name=movie value=a.swf><embed src=fallback.swf></object>
        <object data=logo.gif type=image/gif></object><embed src=b.swf type="${FLASH}">`,
      '/b.swf': { type: FLASH, body: 'FWS' },
    });
    const capabilities = [...CAPABILITIES, 'confirmDownloads'];
    const browser = await newBrowser(context, { ...asking, capabilities });
    expect(await browser.load(origin.url())).toMatchObject({ result: 'KErrNone' });

    expect(await browser.answer('dialogDownloadObject', { accept: false })).toEqual({
      url: origin.url('/a.swf'),
      fileName: 'a.swf',
      contentType: FLASH,
      total: null,
    });
    expect((await browser.types()).slice(0, -1).join()).toContain(ENDING.join());
    await browser.answer('dialogDownloadObject', { accept: true });
    await browser.phone.advance(5);
    expect(await browser.all('downloads')).toMatchObject([
      { url: origin.url('/b.swf'), result: 'KErrNone', bytes: 3 },
    ]);
  });
});

test.for([
  [
    '(555) 123-4567, +44 (0) 20 7946 0958 and 555.123.4568',
    ['tel:5551234567', 'tel:+442079460958', 'tel:5551234568'],
  ],
  [
    'See www.example.com/a?b=1234567. (Or https://example.org/x)',
    ['http://www.example.com/a?b=1234567', 'https://example.org/x'],
  ],
  ['1234567@example.com and 1234567@example.com', ['mailto:1234567@example.com']],
  ['2027-01-04 09:00, 4.1.2027, 1999-2004, 192.168.100.200, 3.14159265, 12345, a1234567', []],
])('findItem reads %j', async ([text, urls], context) => {
  const browser = await newEmbedded(context, finding);
  await browser.show(text, { contentType: 'text/plain' });
  expect(await urlsOf(browser)).toEqual(urls);
});

test('without findItem, text stays text', async (context) => {
  const browser = await newEmbedded(context);
  await browser.show('Call 555 1234');
  expect(await urlsOf(browser)).toEqual([]);
});

test('whatever is typed under a mask, in whatever pieces, the text fits it', () => {
  const pieces = fc.array(fc.string({ unit: fc.constantFrom(...'12aB-(é ') }));
  const fits = fc.property(pieces, (typed) => {
    const value = typed.reduce((before, piece) => typeInFormat('\\(NN\\-2a', before, piece), '');
    expect(value).toMatch(/^(\((\d(\d(-[^\dB]{0,2})?)?)?)?$/);
  });
  fc.assert(fits, { seed: 1 });
});

test.for([
  ['nobody to ask', {}],
  ['plug-ins disabled', { observers: ALL_OBSERVERS, capabilities: ['disableInputAndPlugins'] }],
])('with %s, an object raises nothing', async ([_name, options], context) => {
  const browser = await newEmbedded(context, options);
  await browser.show('<embed src="a.swf">');
  await browser.settled();
  expect((await browser.types()).slice(-3)).toEqual(ENDING);
});

test('an offer holds up nothing, and ends with its page', async (context) => {
  const browser = await newEmbedded(context, asking);
  await browser.show('<embed src="a.swf"><embed src="b.swf"><a href="data:text/plain,Next">On</a>');
  await browser.question('dialogDownloadObject');
  await browser.settled();
  expect(await browser.press('On')).toMatchObject({ load: { result: 'KErrNone' } });
  expect(await browser.all('questions')).toEqual([]);
  expect(await browser.types(/^dialog/)).toEqual(['dialogDownloadObject', 'dialogCancelAll']);
});

test('an object that is missing is reported, and the next is still offered', async (context) => {
  const origin = await startOrigin({ '/': '<embed src=a.swf><embed src=b.swf>' });
  const browser = await newEmbedded(context, asking);
  await browser.load(origin.url());
  await browser.answer('dialogDownloadObject', { accept: true });
  expect((await browser.question('dialogDownloadObject')).data.fileName).toBe('b.swf');
  expect(await browser.heard(/HttpError/)).toMatchObject([{ errno: -25_404 }]);
});

test.for(['file:///data/a.html', 'file://data/a.html', 'file://c:/data/a.html'])(
  '%s is on drive C:',
  async (url, context) => {
    const browser = await newEmbedded(context);
    await browser.phone.put('files/content?path=c:/data/a.html', '<a href="b.html">On</a>');
    await browser.phone.put('files/content?path=c:/data/b.html', '<p>Second');
    await browser.open(url);
    await browser.press('On');
    expect(await browser.page()).toMatchObject({ content: 'Second' });
  },
);
