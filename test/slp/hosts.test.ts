import { describe, expect, test } from 'vitest';
import { START } from '../support/client.js';
import { sharedServer } from '../support/server.js';

const server = sharedServer();
const HOSTS = 'slp-hosts';

async function withHosts(...addresses) {
  const phone = await server.phone({ profile: 'blank' });
  for (const address of addresses) {
    await phone.post(HOSTS, { address });
  }
  await phone.skipEvents();
  return phone;
}

async function order(phone) {
  return (await phone.all(HOSTS)).map(({ priority, address }) => `${priority}${address}`).join(' ');
}

test('a host is created with its defaults, read, changed and deleted, each with an event', async () => {
  const phone = await withHosts();
  const host = await phone.post(HOSTS, { address: 'slp.example.net', creatorId: 7 });
  expect(host).toEqual({
    id: 1,
    creatorId: 7,
    address: 'slp.example.net',
    port: 7275,
    name: '',
    providerId: '',
    connectionId: -100,
    connectionType: 'accessPoint',
    iapName: '',
    secondIapName: '',
    authMoLr: ['tls', 'pskTls'],
    authMtLr: ['tls', 'pskTls'],
    enabled: true,
    simChangeRemove: false,
    usageInHomeNw: true,
    readOnly: false,
    editable: true,
    priority: 1,
    lastModified: START,
  });

  await phone.advance(60);
  const changed = {
    ...host,
    name: 'Lab',
    authMoLr: ['none', 'aca'],
    lastModified: '2027-01-04T09:01:00Z',
  };
  expect(await phone.patch(`${HOSTS}/1`, { name: 'Lab', authMoLr: 5 })).toEqual(changed);
  expect(await phone.get(`${HOSTS}/1`)).toEqual(changed);
  await phone.delete(`${HOSTS}/1`);

  expect(await phone.heard('channels=slp')).toEqual(
    ['added', 'updated', 'deleted'].map((event) => ({ event, id: 1 })),
  );
  await phone.refuses('KErrNotFound', 'GET', `${HOSTS}/1`);
});

test.each([
  ['KErrArgument', { address: '' }],
  ['KErrArgument', { address: 'b:7275' }],
  ['KErrArgument', { address: 'x'.repeat(256) }],
  ['KErrArgument', { address: 'c', port: 65_536 }],
  ['KErrArgument', { address: 'c', iapName: 'x'.repeat(101) }],
  ['KErrArgument', { address: 'c', authMoLr: 16 }],
  ['KErrArgument', { address: 'c', priority: 4 }],
  ['KErrNotSupported', { address: 'c', authMtLr: ['pskTls'] }],
  ['KErrNotSupported', { address: 'c', authMoLr: 8 }],
  ['KErrAlreadyExists', { address: 'A' }],
])('%s for %j, as a new host or as a change', async (code, body) => {
  const phone = await withHosts('a', 'b');
  await phone.refuses(code, 'POST', HOSTS, body);
  await phone.refuses(code, 'PATCH', `${HOSTS}/2`, body);
});

test('an address may be listed again with another port, and a list can be narrowed by creator', async () => {
  const phone = await withHosts('::1');
  const app = await phone.app('WriteDeviceData');
  await app.post(HOSTS, { address: '::1', port: 7276 });

  expect(await phone.all(`${HOSTS}?creatorId=${app.uid}`)).toMatchObject([
    { port: 7276, priority: 2 },
  ]);
  await phone.refuses('KErrArgument', 'PATCH', `${HOSTS}/2`, { creatorId: 1 });
});

test('the default is the first, new hosts go last, and priorities have no gaps', async () => {
  await (await withHosts()).refuses('KErrNotFound', 'GET', `${HOSTS}/default`);
  const phone = await withHosts('a', 'b', 'c');

  await phone.put(`${HOSTS}/default`, { id: 3 });
  expect(await phone.get(`${HOSTS}/default`)).toMatchObject({ address: 'c' });
  await phone.post(`${HOSTS}/1/move`, { direction: 'down' });
  expect(await order(phone)).toBe('1c 2b 3a');
  await phone.delete(`${HOSTS}/3`);
  expect(await order(phone)).toBe('1b 2a');

  for (const move of [
    { direction: 'down' },
    { direction: 'up', steps: 2 },
    { direction: 'up', steps: 0 },
  ]) {
    await phone.refuses('KErrArgument', 'POST', `${HOSTS}/1/move`, move);
  }
});

test('a read-only host can only be enabled, disabled and moved', async () => {
  const phone = await server.phone();
  await phone.refuses('KErrAccessDenied', 'PATCH', `${HOSTS}/1`, { name: 'Mine' });
  await phone.refuses('KErrAccessDenied', 'DELETE', `${HOSTS}/1`);
  expect(await phone.patch(`${HOSTS}/1`, { enabled: false, priority: 1 })).toMatchObject({
    enabled: false,
    editable: false,
  });
});

test('the app that made a change is not told of it', async () => {
  const phone = await withHosts();
  const [writer, other] = [await phone.app('WriteDeviceData'), await phone.app()];
  await writer.post(HOSTS, { address: 'a' });

  expect(await writer.events()).toEqual([]);
  expect(await other.heard()).toEqual([{ event: 'added', id: 1 }]);
  expect(await phone.events()).toMatchObject([{ appId: writer.appId }]);
});

describe('a new SIM', () => {
  test.each([
    ['244051234567890', 'mnc005.mcc244'],
    ['310260123456789', 'mnc260.mcc310'],
  ])('with the IMSI %s replaces the home SLP with that of %s', async (imsi, network) => {
    const phone = await server.phone();
    await phone.post(HOSTS, { address: 'stays' });
    await phone.post(HOSTS, { address: 'goes', simChangeRemove: true });
    await phone.skipEvents();
    await phone.world({ sim: { imsi } });

    expect(await phone.all(HOSTS)).toMatchObject([
      { address: 'stays' },
      {
        address: `h-slp.${network}.pub.3gppnetwork.org`,
        enabled: true,
        simChangeRemove: true,
        usageInHomeNw: true,
        readOnly: true,
      },
    ]);
    expect(await phone.heard('channels=slp')).toEqual([
      { event: 'deleted', id: 1 },
      { event: 'deleted', id: 3 },
      { event: 'added', id: 4 },
    ]);
  });
});
