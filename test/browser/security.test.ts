// Logins, certificates and the warnings about https.
import { expect, test } from 'vitest';
import { ALL_OBSERVERS, addBrowser, browsersOf } from '../support/browser.js';
import { loopbackCertificate } from '../support/certificate.js';
import { GIF, redirect, startOrigin } from '../support/origin.js';
import { ownServer, sharedServer } from '../support/server.js';

const newBrowser = browsersOf(sharedServer());
const observers = ALL_OBSERVERS;

test.for([
  [401, 'www-authenticate', 'authorization'],
  [407, 'proxy-authenticate', 'proxy-authorization'],
])('a %i asks the host to log in', async ([status, challenge, header], context) => {
  const other = await startOrigin({ '/': 'Elsewhere' });
  const guarded =
    (page) =>
    ({ headers }) =>
      headers[header] === `Basic ${btoa('ann:right')}`
        ? page
        : { status, headers: { [challenge]: 'Basic realm="The club"' } };
  const origin = await startOrigin({
    '/': guarded('Welcome'),
    '/out': guarded(redirect(other.url())),
  });
  const browser = await newBrowser(context, { observers });

  const refused = await browser.begin(origin.url());
  expect(await browser.answer('dialogUserAuthentication', { accept: false })).toEqual({
    url: origin.url(),
    realm: 'The club',
    proxy: status === 407,
  });
  expect(await browser.finished(refused)).toMatchObject({ httpStatus: status });
  expect(await browser.types(/^authenticationFailed/)).toHaveLength(1);

  await browser.begin(origin.url());
  await browser.answer('dialogUserAuthentication', { user: 'ann', password: 'wrong' });
  await browser.answer('dialogUserAuthentication', { user: 'ann', password: 'right' });
  expect(await browser.settled()).toMatchObject({ content: 'Welcome' });
  await browser.open(origin.url('/out'));
  expect(other.last().headers[header]).toBeUndefined();
});

test("a URL's own login answers a 401, and follows no redirect", async (context) => {
  const other = await startOrigin({ '/': { status: 401, body: 'Closed' } });
  const origin = await startOrigin({
    '/': ({ headers }) =>
      headers.authorization === `Basic ${btoa('ann:a@b')}`
        ? redirect(other.url())
        : { status: 401 },
  });
  const browser = await newBrowser(context);
  expect(await browser.open(origin.url().replace('//', '//ann:a%40b@'))).toMatchObject({
    content: 'Closed',
  });
  expect(other.requests.map(({ headers }) => headers.authorization)).toEqual([undefined]);
});

async function secureSite(context, options) {
  const certificate = loopbackCertificate(context);
  const plain = await startOrigin({ '/': 'Plain', '/a.gif': GIF, '/b.gif': GIF });
  const mixed = `<img src=${plain.url('/a.gif')}><img src=${plain.url('/b.gif')}>`;
  const secure = await startOrigin({ '/': 'Secure', '/mixed': mixed }, certificate);
  const phone = await (await ownServer({ browserCa: certificate.certFile })).phone();
  return { plain, secure, browser: await addBrowser(phone, options) };
}

test('security warnings come first, and a refusal drops the request', async (context) => {
  const { plain, secure, browser } = await secureSite(context, { observers });
  async function go(url, reason, accept) {
    const load = await browser.begin(url);
    expect(await browser.answer('dialogConfirm', { accept })).toMatchObject({ reason });
    const { result } = await browser.finished(load);
    return [result, ...(await browser.types(/Secure/))];
  }

  expect(await go(secure.url(), 'enteringSecurePage', false)).toEqual(['KErrCancel']);
  expect(secure.connections).toBe(0);
  expect(await go(secure.url(), 'enteringSecurePage', true)).toEqual([
    'KErrNone',
    'enteringSecurePage',
  ]);
  expect((await browser.page()).certInfo).toMatchObject({ subject: 'CN=Handset test' });

  const mixed = secure.url('/mixed');
  expect(await go(mixed, 'someItemsNotSecure', false)).toEqual(['KErrNone', 'enteringSecurePage']);
  expect(plain.requests).toEqual([]);
  expect(await go(mixed, 'someItemsNotSecure', true)).toEqual([
    'KErrNone',
    'enteringSecurePage',
    'someItemsNotSecure',
  ]);
  expect(plain.requests).toHaveLength(2);
  expect(await go(plain.url(), 'exitingSecurePage', true)).toEqual([
    'KErrNone',
    'exitingSecurePage',
  ]);
  expect(await browser.page()).toMatchObject({ certInfo: null });
});

test.for([{}, { observers, settings: { securityWarnings: false } }])(
  'with nobody to ask, or warnings off, https loads at once',
  async (options, context) => {
    const { secure, browser } = await secureSite(context, options);
    await browser.open(secure.url('/mixed'));
    expect(await browser.types(/Secure|dialog/)).toEqual([
      'enteringSecurePage',
      'someItemsNotSecure',
    ]);
  },
);

test('a certificate that is not trusted fails the load', async (context) => {
  const origin = await startOrigin({ '/': 'Secure' }, loopbackCertificate(context));
  expect(await (await newBrowser(context)).load(origin.url())).toMatchObject({
    result: 'KErrAccessDenied',
  });
  expect(origin.requests).toEqual([]);
});
