import { expect, test } from 'vitest';
import { withCookie } from '../../src/formats/browser/cookies.js';
import { chromiumPlaces } from '../../src/net/browser/find-chromium.js';
import { addBrowser } from '../support/browser.js';
import { needCorpus } from '../support/outside.js';
import { LOOSE_REPLIES, replyWith, startRawOrigin } from '../support/raw-origin.js';
import { sharedServer } from '../support/server.js';

const server = sharedServer();
const newBrowser = async () => addBrowser(await server.phone());
const OLD_DATE = 'Date: Wed, 01 Jan 2020 12:00:00 GMT';

test.each(LOOSE_REPLIES)('a reply with %s loads', async (_name, pieces) => {
  const origin = await startRawOrigin(...pieces);
  expect(await (await newBrowser()).open(origin.url)).toMatchObject({ title: 'Hello' });
});

test.for(['bare-lf', 'large-head', 'space-before-colon', 'unasked-100', 'secure-cookie'])(
  'the sample reply-%s loads',
  async (name, context) => {
    const origin = await startRawOrigin(needCorpus(context, 'reports').bytes(`reply-${name}.http`));
    expect(await (await newBrowser()).open(origin.url)).toMatchObject({ title: 'Hello' });
  },
);

test('a Secure cookie from loopback is sent back, and Expires counts from the Date', async () => {
  const origin = await startRawOrigin(
    replyWith(OLD_DATE, 'Set-Cookie: session=42; Secure; Expires=Wed, 01 Jan 2020 13:00:00 GMT'),
  );
  const browser = await newBrowser();
  for (const seconds of [3599, 3600, 0]) {
    await browser.open(origin.url);
    await browser.phone.advance(seconds);
  }
  expect(origin.heads.map((head) => /cookie: session=42/i.test(head))).toEqual([
    false,
    true,
    false,
  ]);
});

test.each([
  ['http://localhost/', 1],
  ['http://[::1]/', 1],
  ['http://127.8.8.8/', 1],
  ['http://example.com/', 0],
])('%s may set %i Secure cookies', (url, count) => {
  expect(withCookie([], 'a=1; Secure', url, 0, {})).toHaveLength(count);
});

test('Age shortens the life that Expires gives', async () => {
  const origin = await startRawOrigin(
    replyWith(OLD_DATE, 'Expires: Wed, 01 Jan 2020 13:00:00 GMT', 'Age: 3000'),
  );
  const browser = await newBrowser();
  const requests = [];
  for (const seconds of [0, 599, 1]) {
    await browser.phone.advance(seconds);
    await browser.open(origin.url);
    requests.push(origin.heads.length);
  }
  expect(requests).toEqual([1, 1, 2]);
});

test('Chrome is looked for where Windows and macOS install it', () => {
  expect(chromiumPlaces('win32', { PATH: 'C:\\bin', PROGRAMFILES: 'C:\\Program Files' })).toEqual(
    expect.arrayContaining([
      'C:\\bin\\chrome.exe',
      'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
    ]),
  );
  expect(chromiumPlaces('darwin', {})).toContain(
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  );
});
