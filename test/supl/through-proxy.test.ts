import { expect, test } from 'vitest';
import { WLAN } from '../support/connectivity.js';
import { startHttpProxy } from '../support/http-proxy.js';
import { sharedServer } from '../support/server.js';
import { SESSION, useServer, withSession } from '../support/supl.js';
import { closedPort, scriptedSlp } from '../support/ulp-peer.js';

const server = sharedServer();
const LOGIN = { wapIpProxyLoginName: 'ann', wapIpProxyLoginPass: 'sesame' };

async function running(host, attributes) {
  const phone = await withSession(server);
  const [slp, proxy] = [await scriptedSlp(), await startHttpProxy({ login: 'ann:sesame' })];
  await useServer(phone, slp.port, host);
  await phone.patch(`connection-methods/${WLAN}`, {
    attributes: { ...proxy.attributes, ...attributes },
  });
  await phone.post(`${SESSION}/run`);
  return { slp, proxy, ended: () => phone.get(`${SESSION}?wait=60`) };
}

test.each([
  [{ connectionType: 'proxy', address: 'slp.invalid' }, LOGIN, true],
  [{ connectionType: 'accessPoint' }, LOGIN, false],
  [{ connectionType: 'proxy' }, { proxyExceptions: 'example.net; 127.*' }, false],
  [{ connectionType: 'proxy' }, { proxyServerName: '' }, false],
])('a host with %j, over a method with %j', async (host, attributes, isProxied) => {
  const { slp, proxy, ended } = await running(host, attributes);
  const peer = await slp.accept();
  expect((await peer.next()).message).toHaveProperty('msSUPLSTART');
  await peer.reply({ msSUPLEND: {} });

  expect(await ended()).toMatchObject({ result: 'KErrNone' });
  expect(proxy.asked).toEqual(isProxied ? [`CONNECT slp.invalid:${slp.port}`] : []);
});

test('a proxy that refuses, or is not there, is named in the attempt', async () => {
  const failures = [
    [{}, 'answered 407'],
    [{ proxyPortNumber: await closedPort() }, 'The proxy cannot be reached'],
  ];
  for (const [attributes, words] of failures) {
    const { ended } = await running({ connectionType: 'proxy' }, attributes);
    expect(await ended()).toMatchObject({
      result: 'KErrNotFound',
      attempts: [{ reason: 'refused', detail: expect.stringContaining(words) }],
    });
  }
});
