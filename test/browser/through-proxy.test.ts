import { expect, test } from 'vitest';
import { ALL_OBSERVERS, addBrowser } from '../support/browser.js';
import { loopbackCertificate } from '../support/certificate.js';
import { PACKET, WLAN } from '../support/connectivity.js';
import { startHttpProxy } from '../support/http-proxy.js';
import { GIF, startOrigin } from '../support/origin.js';
import { ownServer, sharedServer } from '../support/server.js';

const server = sharedServer();
const LOGIN = { wapIpProxyLoginName: 'ann', wapIpProxyLoginPass: 'sesame' };

async function browserWith(attributes, { on = server, ...options } = {}) {
  const phone = await on.phone();
  await phone.patch(`connection-methods/${WLAN}`, { attributes });
  return addBrowser(phone, options);
}

test("a page and its resources go through the method's proxy, which resolves the name", async () => {
  const origin = await startOrigin({ '/': '<img src="/a.gif">Hello', '/a.gif': GIF });
  const proxy = await startHttpProxy({ login: 'ann:sesame' });
  const browser = await browserWith({ ...proxy.attributes, ...LOGIN });
  const url = origin.url().replace('127.0.0.1', 'site.invalid');

  expect(await browser.open(url)).toMatchObject({ content: 'Hello' });
  expect(proxy.asked).toEqual([`GET ${url}`, `GET ${url}a.gif`]);
  expect(origin.last().headers.host).toBe(new URL(url).host);
});

test('https goes through a tunnel, and the origin never sees the login', async (context) => {
  const certificate = loopbackCertificate(context);
  const on = await ownServer({ browserCa: certificate.certFile });
  const [origin, proxy] = [
    await startOrigin({ '/': 'Secret' }, certificate),
    await startHttpProxy({ login: 'ann:sesame' }),
  ];
  const browser = await browserWith({ ...proxy.attributes, ...LOGIN }, { on });

  expect(await browser.open(origin.url())).toMatchObject({ content: 'Secret', certInfo: {} });
  expect(proxy.asked).toEqual([`CONNECT ${new URL(origin.url()).host}`]);
  expect(origin.last().headers).not.toHaveProperty('proxy-authorization');
});

test.each([
  [{ proxyExceptions: 'a.invalid, 127.0.0.1' }, 0],
  [{ proxyExceptions: '127.0.*' }, 0],
  [{ proxyExceptions: '127.0.0.1:1; 27.0.0.1' }, 1],
  [{ proxyUsageEnabled: false }, 0],
])('with %j, %i requests reach the proxy', async (attributes, count) => {
  const [origin, proxy] = [await startOrigin({ '/': 'Hello' }), await startHttpProxy()];
  const browser = await browserWith(proxy.attributes);
  await browser.phone.patch(`connection-methods/${WLAN}`, { attributes });
  await browser.open(origin.url());
  expect(proxy.asked).toHaveLength(count);
});

test('a login that the host gives a proxy stays behind with its method', async () => {
  const [origin, proxy] = [
    await startOrigin({ '/': 'Hello' }),
    await startHttpProxy({ login: 'bo:pw' }),
  ];
  const browser = await browserWith(proxy.attributes, { observers: ALL_OBSERVERS });
  const load = await browser.begin(origin.url());
  const asked = await browser.answer('dialogUserAuthentication', { user: 'bo', password: 'pw' });
  expect(asked).toMatchObject({ proxy: true, realm: 'Gate' });
  expect(await browser.finished(load)).toMatchObject({ httpStatus: 200 });

  await browser.phone.world({ wlans: [] });
  await browser.open(origin.url());
  expect(await browser.phone.all('connections')).toMatchObject([{ methodId: PACKET }]);
  expect(proxy.asked).toHaveLength(2);
  expect(origin.last().headers).not.toHaveProperty('proxy-authorization');
});

test("the outbound policy keeps the server's own API from being a proxy, or reached by one", async () => {
  const [origin, proxy] = [await startOrigin({ '/': 'Hello' }), await startHttpProxy()];
  const proxyPortNumber = Number(new URL(server.base).port);
  const refused = { result: 'KErrPermissionDenied' };
  const asProxy = await browserWith({ ...proxy.attributes, proxyPortNumber });
  expect(await asProxy.load(origin.url())).toMatchObject(refused);
  expect(await (await browserWith(proxy.attributes)).load(server.url('healthz'))).toMatchObject(
    refused,
  );
  expect([proxy.asked, origin.requests]).toEqual([[], []]);
});
