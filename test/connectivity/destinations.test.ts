import { describe, expect, test } from 'vitest';
import {
  addDestination,
  addMethod,
  connect,
  entriesOf,
  INTERNET,
  PACKET,
  told,
  WLAN,
} from '../support/connectivity.js';
import { sharedServer } from '../support/server.js';

const server = sharedServer();
const blank = () => server.phone({ profile: 'blank' });
const link = (destinationId, methodId = '') =>
  `destinations/${destinationId}/methods/${methodId}`.replace(/\/$/, '');

describe('a destination', () => {
  test('starts empty and unprotected, with the lowest free id or a chosen one', async () => {
    const phone = await blank();
    expect(await phone.post('destinations', { name: 'Office' })).toEqual({
      id: 4097,
      name: 'Office',
      purpose: 'unknown',
      localised: 'notLocalised',
      internet: false,
      highlight: false,
      hidden: false,
      iconName: '',
      protectionLevel: 0,
      connected: false,
      methods: [],
    });
    await addDestination(phone, 'office', { id: 4351, hidden: true });
    await addDestination(phone, 'Third');

    expect((await phone.all('destinations?limit=2')).map(({ id }) => id)).toEqual([
      4097, 4098, 4351,
    ]);
    expect(await phone.events()).toEqual([]);
  });

  test.each([
    ['KErrArgument', 'POST', 'destinations', { name: '' }],
    ['KErrArgument', 'POST', 'destinations', { name: 'x'.repeat(51) }],
    ['KErrArgument', 'POST', 'destinations', { name: 'New', id: 4096 }],
    ['KErrArgument', 'POST', 'destinations', { name: 'New', iconName: 'x'.repeat(1025) }],
    ['KErrArgument', 'POST', 'destinations', { name: 'New', purpose: 'fun' }],
    ['KErrArgument', 'POST', 'destinations', { name: 'New', purpose: 'mms', localised: 'wap' }],
    ['KErrAlreadyExists', 'POST', 'destinations', { name: 'New', id: INTERNET }],
    ['KErrAlreadyExists', 'POST', 'destinations', { name: 'Internet' }],
    ['KErrAlreadyExists', 'POST', 'destinations', { name: 'New', internet: true }],
    ['KErrArgument', 'GET', 'destinations/4352'],
    ['KErrNotFound', 'GET', 'destinations/4351'],
    ['KErrPermissionDenied', 'PATCH', `destinations/${INTERNET}`, { name: 'Web' }],
    ['KErrArgument', 'PATCH', `destinations/${INTERNET}`, { hidden: true }],
    ['KErrNotSupported', 'PUT', 'default-connection', { id: INTERNET }],
  ])('%s for %s %s %j', async (code, method, path, body) => {
    await (await server.phone()).refuses(code, method, path, body);
  });

  test('cannot be made once all ids are taken', async () => {
    const phone = await blank();
    await Promise.all(
      Array.from({ length: 255 }, (_item, index) => addDestination(phone, `D${index}`)),
    );
    await phone.refuses('KErrOverflow', 'POST', 'destinations', { name: 'One more' });
  });

  test('has a purpose, a localised name and an Internet flag that move together', async () => {
    const phone = await blank();
    const path = `destinations/${await addDestination(phone, 'One')}`;
    const steps = [
      [{ localised: 'wap' }, { purpose: 'operator', localised: 'wap', internet: false }],
      [{ purpose: 'mms' }, { localised: 'mms', hidden: true }],
      [{ internet: true }, { purpose: 'internet', localised: 'internet', hidden: false }],
      [
        { localised: 'notLocalised' },
        { purpose: 'internet', localised: 'notLocalised', internet: true },
      ],
      [{ internet: false }, { purpose: 'unknown', localised: 'notLocalised' }],
      [
        { purpose: 'intranet', highlight: true, name: 'Two' },
        { localised: 'intranet', highlight: true, name: 'Two' },
      ],
      [{ purpose: 'unknown' }, { localised: 'notLocalised', highlight: true }],
    ];
    for (const [patch, expected] of steps) {
      expect(await phone.patch(path, patch)).toMatchObject(expected);
    }
  });

  test('is the default connection when its purpose is the Internet', async () => {
    const phone = await blank();
    await phone.refuses('KErrNotFound', 'GET', 'default-connection');
    await phone.refuses('KErrNotFound', 'POST', 'connections');
    const id = await addDestination(phone, 'Web', { purpose: 'internet' });
    expect(await phone.get('default-connection')).toEqual({ type: 'destination', id });
  });

  test('takes its methods with it, except those shared or under a VPN, and links to it vanish', async () => {
    const phone = await server.phone();
    const [doomed, holder] = [
      await addDestination(phone, 'Doomed'),
      await addDestination(phone, 'Holder'),
    ];
    const own = await addMethod(phone, 'csd', doomed);
    const carrier = await addMethod(phone, 'lan', doomed);
    const vpn = await addMethod(phone, 'vpn', undefined, { nextLayerIapId: carrier });
    await phone.post(link(doomed), { methodId: WLAN });
    await phone.post(link(holder), { destinationId: doomed });
    await phone.skipEvents();

    await phone.delete(`destinations/${doomed}`);
    expect((await phone.all('connection-methods')).map(({ id }) => id)).toEqual([
      WLAN,
      PACKET,
      carrier,
      vpn,
    ]);
    expect(await entriesOf(phone, holder)).toEqual([]);
    expect(await told(phone)).toEqual([
      'iapAvailabilityChange all 1,2',
      `snapsAvailabilityChange all ${INTERNET} 1`,
    ]);
    await phone.refuses('KErrNotFound', 'GET', `connection-methods/${own}`);
  });

  test('cannot be deleted under a VPN, or else while connected', async () => {
    const phone = await server.phone();
    await connect(phone, PACKET);
    const vpn = await addMethod(phone, 'vpn', undefined, { nextLayerSnapId: INTERNET });
    await phone.refuses('KErrLocked', 'DELETE', `destinations/${INTERNET}`);
    await phone.delete(`connection-methods/${vpn}`);
    await phone.refuses('KErrInUse', 'DELETE', `destinations/${INTERNET}`);
    expect(await phone.get(`destinations/${INTERNET}`)).toMatchObject({ connected: true });
  });
});

describe('links', () => {
  test('share one method, so an edit shows everywhere', async () => {
    const phone = await server.phone();
    const office = await addDestination(phone, 'Office');
    expect(await phone.post(link(office), { methodId: PACKET })).toMatchObject({
      id: PACKET,
      index: 0,
      priority: 1,
    });
    expect(await told(phone)).toEqual([`snapsAvailabilityChange all ${INTERNET},${office} 2`]);

    expect(await phone.patch(`connection-methods/${PACKET}`, { name: 'Shared' })).toMatchObject({
      destinationIds: [INTERNET, office],
    });
    expect(await phone.get(link(office, PACKET))).toMatchObject({ name: 'Shared' });
    expect(await phone.all(`${link(INTERNET)}?index=1`)).toMatchObject([{ name: 'Shared' }]);
    await phone.refuses('KErrAlreadyExists', 'POST', link(office), { methodId: PACKET });
    await phone.refuses('KErrNotFound', 'POST', link(office), { methodId: 99 });
    await phone.refuses('KErrArgument', 'POST', link(office), {});
  });

  test('are placed by bearer, and by the priority table', async () => {
    const phone = await blank();
    const [id, inner] = [
      await addDestination(phone, 'Order'),
      await addDestination(phone, 'Inner'),
    ];
    await phone.post(link(id), { destinationId: inner });
    const wildcard = await addMethod(phone, 'vpn', id);
    const dial = await addMethod(phone, 'csd', id);
    const packet = await addMethod(phone, 'packetData', id);
    const wlan = await addMethod(phone, 'wlan', id);
    const lan = await addMethod(phone, 'lan', id);
    const overPacket = await addMethod(phone, 'vpn', id, { nextLayerIapId: packet });
    const secondWlan = await addMethod(phone, 'wlan', id);
    await phone.patch('bearers/hscsd', { defaultPriority: 0 });
    const fastDial = await addMethod(phone, 'hscsd', id);

    expect(await entriesOf(phone, id)).toEqual([
      fastDial,
      lan,
      wlan,
      secondWlan,
      packet,
      overPacket,
      dial,
      wildcard,
      inner,
    ]);
    expect((await phone.all(link(id))).map(({ priority }) => priority)).toEqual([
      1, 2, 3, 4, 5, 6, 7, 256, 256,
    ]);
  });

  test('can be reordered, but never among the wildcards', async () => {
    const phone = await server.phone();
    const wildcard = await addMethod(phone, 'vpn', INTERNET);

    expect(await phone.patch(link(INTERNET, WLAN), { index: 2 })).toMatchObject({ index: 1 });
    expect(await phone.patch(link(INTERNET, wildcard), { index: 0 })).toMatchObject({ index: 2 });
    expect(await entriesOf(phone, INTERNET)).toEqual([PACKET, WLAN, wildcard]);
    await phone.refuses('KErrArgument', 'PATCH', link(INTERNET, WLAN), { index: 3 });
    await phone.refuses('KErrArgument', 'PATCH', link(INTERNET, 99), { index: 0 });
    await phone.refuses('KErrArgument', 'GET', `${link(INTERNET)}?index=-1`);
    await phone.refuses('KErrNotFound', 'GET', link(INTERNET, 99));
  });

  test('can be moved, removed, or deleted with a method that nothing else has', async () => {
    const phone = await server.phone();
    const office = await addDestination(phone, 'Office');
    const methodIds = async (query = '') =>
      (await phone.all(`connection-methods${query}`)).map(({ id }) => id);

    expect(
      await phone.post(`${link(INTERNET, WLAN)}/move`, { destinationId: office }),
    ).toMatchObject({ index: 0 });
    await phone.post(link(office), { methodId: PACKET });
    await phone.delete(link(office, WLAN));
    expect(await methodIds('?uncategorized=true')).toEqual([WLAN]);

    await phone.delete(`${link(office, PACKET)}?deleteMethod=true`);
    expect(await methodIds()).toEqual([WLAN, PACKET]);
    await phone.delete(`${link(INTERNET, PACKET)}?deleteMethod=true`);
    expect(await methodIds()).toEqual([WLAN]);
  });

  test('can all be removed at once, which keeps the method', async () => {
    const phone = await server.phone();
    await phone.post(link(await addDestination(phone, 'Office')), { methodId: PACKET });
    await phone.delete(`connection-methods/${PACKET}/links`);
    expect(await phone.get(`connection-methods/${PACKET}`)).toMatchObject({ destinationIds: [] });
  });

  test('that are absent, there already, pinned or in use are refused, in that order', async () => {
    const phone = await server.phone();
    const [pinning, other] = [
      await addDestination(phone, 'Pinning'),
      await addDestination(phone, 'Other'),
    ];
    await phone.post(link(pinning), { methodId: PACKET });
    const vpn = await addMethod(phone, 'vpn', undefined, { nextLayerSnapId: pinning });
    await connect(phone, PACKET);

    const removals = [
      ['POST', `${link(pinning, PACKET)}/move`, { destinationId: other }],
      ['DELETE', link(pinning, PACKET)],
      ['DELETE', `${link(pinning, PACKET)}?deleteMethod=true`],
      ['DELETE', `connection-methods/${PACKET}/links`],
      ['DELETE', `connection-methods/${PACKET}`],
    ];
    await phone.refuses('KErrNotFound', 'POST', `${link(pinning, WLAN)}/move`, {
      destinationId: INTERNET,
    });
    await phone.refuses('KErrAlreadyExists', 'POST', `${link(pinning, PACKET)}/move`, {
      destinationId: INTERNET,
    });
    await phone.refuses('KErrArgument', 'DELETE', link(pinning, WLAN));
    await phone.refuses('KErrArgument', 'DELETE', `${link(pinning, WLAN)}?deleteMethod=true`);
    for (const removal of removals) {
      await phone.refuses('KErrLocked', ...removal);
    }

    await phone.patch(`connection-methods/${vpn}`, { attributes: { nextLayerIapId: WLAN } });
    for (const removal of removals) {
      await phone.refuses('KErrInUse', ...removal);
    }
    await phone.refuses('KErrLocked', 'DELETE', `connection-methods/${WLAN}`);
    await phone.refuses('KErrLocked', 'DELETE', `${link(INTERNET, WLAN)}?deleteMethod=true`);
    await phone.delete(link(INTERNET, WLAN));
  });
});

describe('embedding', () => {
  async function withEmbedded() {
    const phone = await server.phone();
    const [outer, other] = [
      await addDestination(phone, 'Outer'),
      await addDestination(phone, 'Other'),
    ];
    const entry = await phone.post(link(outer), { destinationId: INTERNET });
    return { phone, outer, other, entry };
  }

  test('is one to a destination, and one level deep', async () => {
    const { phone, outer, other, entry } = await withEmbedded();
    expect(entry).toEqual({
      id: INTERNET,
      index: 0,
      priority: 256,
      bearerType: 'embeddedDestination',
    });

    await phone.refuses('KErrArgument', 'POST', link(other), { destinationId: other });
    await phone.refuses('KErrAlreadyExists', 'POST', link(outer), { destinationId: INTERNET });
    await phone.refuses('KErrNotSupported', 'POST', link(outer), { destinationId: other });
    await phone.refuses('KErrNotSupported', 'POST', link(INTERNET), { destinationId: other });
    await phone.refuses('KErrNotSupported', 'POST', link(other), { destinationId: outer });
    expect(await phone.post(link(other), { destinationId: INTERNET })).toEqual(entry);
  });

  test('gives an entry that shows little, resolves, and is no method', async () => {
    const { phone, outer, other } = await withEmbedded();
    const path = `connection-methods/${INTERNET}`;

    expect((await phone.get(path)).attributes).toEqual({
      id: INTERNET,
      bearerType: 'embeddedDestination',
      hidden: false,
      protected: false,
    });
    expect(await phone.get(`${path}/attributes/destination`)).toEqual({ value: true });
    expect(await phone.get(`${path}/destination`)).toMatchObject({ name: 'Internet' });
    await phone.refuses('KErrNotSupported', 'GET', `${path}/attributes/name`);
    await phone.refuses('KErrNotSupported', 'GET', `connection-methods/${WLAN}/destination`);
    await phone.refuses('KErrNotSupported', 'POST', `${path}/copy`);
    await phone.refuses('KErrNotSupported', 'DELETE', path);
    await phone.refuses('KErrArgument', 'DELETE', `${path}/links`);
    await phone.refuses('KErrArgument', 'POST', link(other), { methodId: INTERNET });
    await phone.refuses('KErrArgument', 'POST', `${link(outer, INTERNET)}/move`, {
      destinationId: other,
    });
  });

  test.each([
    (outer) => link(outer, INTERNET),
    (outer) => `${link(outer, INTERNET)}?deleteMethod=true`,
    (outer) => `destinations/${outer}`,
  ])('ends without harm to what was embedded (%#)', async (pathOf) => {
    const { phone, outer } = await withEmbedded();
    await phone.delete(pathOf(outer));
    expect(await entriesOf(phone, INTERNET)).toEqual([WLAN, PACKET]);
    await phone.refuses('KErrNotFound', 'GET', `connection-methods/${INTERNET}`);
  });
});

describe('protection', () => {
  test('needs NetworkControl, and covers the methods at levels 1 and 3', async () => {
    const phone = await server.phone();
    const app = await phone.app('WriteDeviceData');
    await app.refuses('KErrPermissionDenied', 'PATCH', `destinations/${INTERNET}`, {
      protectionLevel: 2,
    });

    for (const [protectionLevel, value] of [
      [1, true],
      [2, false],
      [3, true],
      [0, false],
    ]) {
      await phone.patch(`destinations/${INTERNET}`, { protectionLevel });
      expect(await app.get(`connection-methods/${WLAN}/attributes/protected`)).toEqual({ value });
    }
  });

  test.each([
    ['linking', [1], 'POST', link(INTERNET), { methodId: 3 }],
    ['moving in', [1], 'POST', `${link(4098, 3)}/move`, { destinationId: INTERNET }],
    ['unlinking', [1, 3], 'DELETE', link(INTERNET, WLAN)],
    ['moving out', [1, 3], 'POST', `${link(INTERNET, WLAN)}/move`, { destinationId: 4098 }],
    ['removing all links', [1, 3], 'DELETE', `connection-methods/${WLAN}/links`],
    ['editing a method', [1, 3], 'PATCH', `connection-methods/${WLAN}`, { name: 'Mine' }],
    ['deleting a method', [1, 3], 'DELETE', `connection-methods/${WLAN}`],
    ['reordering', [1, 2, 3], 'PATCH', link(INTERNET, WLAN), { index: 1 }],
    ['embedding', [1, 2, 3], 'POST', link(INTERNET), { destinationId: 4098 }],
    ['changing it', [1, 2, 3], 'PATCH', `destinations/${INTERNET}`, { highlight: true }],
    ['deleting it', [1, 2, 3], 'DELETE', `destinations/${INTERNET}`],
  ])('%s needs NetworkControl at levels %j', async (_name, guarded, ...request) => {
    for (const protectionLevel of [0, 1, 2, 3]) {
      const phone = await server.phone();
      await addMethod(phone, 'lan', await addDestination(phone, 'Office'));
      await phone.patch(`destinations/${INTERNET}`, { protectionLevel });
      const app = await phone.app('WriteDeviceData');

      if (guarded.includes(protectionLevel)) {
        await app.refuses('KErrPermissionDenied', ...request);
        await (await phone.app('WriteDeviceData', 'NetworkControl')).succeed(...request);
      } else {
        await app.succeed(...request);
      }
    }
  });

  test("is checked after the capability and the lookup, and before the operation's own refusals", async () => {
    const phone = await server.phone();
    await phone.patch(`destinations/${INTERNET}`, { protectionLevel: 1 });
    const writer = await phone.app('WriteDeviceData');

    await (await phone.app()).refuses('KErrPermissionDenied', 'DELETE', 'destinations/4351');
    await writer.refuses('KErrNotFound', 'POST', link(INTERNET), { methodId: 99 });
    await writer.refuses('KErrPermissionDenied', 'POST', link(INTERNET), { methodId: WLAN });
  });
});
