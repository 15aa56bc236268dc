import { describe, expect, test } from 'vitest';
import { sharedServer } from '../support/server.js';
import {
  BLANK,
  create,
  identity,
  phoneWithWidget,
  place,
  publish,
  setInFront,
  setItems,
  shown,
  takeOff,
  told,
} from './support.js';

const server = sharedServer();

const match = (parts) => `widgets/match?${new URLSearchParams(parts)}`;
const upload = (phone, path) => phone.put(`files/content?path=${encodeURIComponent(path)}`, 'x');

describe('creating', () => {
  test("lists the widget at once, empty and unplaced, with its publisher's UID", async () => {
    const phone = await server.phone();
    const app = await phone.app();
    await upload(phone, 'c:/data/icon.png');
    const input = { ...identity('Sää <b>'), description: 'Forecasts', icon: 'c:/data/icon.png' };
    const icon = { kind: 'file', path: 'c:\\data\\icon.png' };
    const registered = { ...input, id: 1, publisherUid: app.uid, icon };

    const reply = await app.send('POST', 'widgets', input);
    expect(reply.status).toBe(201);
    expect(reply.body).toEqual({ ...registered, state: 'inactive', items: [] });
    expect(await phone.all('home-screen/catalog')).toEqual([{ ...registered, placed: false }]);
    expect(await phone.get('home-screen')).toEqual({ inFront: true, widgets: [] });
    expect(await told(app)).toEqual([]);
  });

  test('refuses a name or an identifier in use, minding letter case', async () => {
    const { phone, app } = await phoneWithWidget(server);
    const other = await phone.app();
    const first = identity('A');

    for (const change of [{}, { name: 'B' }, { identifier: 'b' }, { template: 'onerow' }]) {
      await app.refuses('KErrAlreadyExists', 'POST', 'widgets', { ...first, ...change });
    }
    await other.refuses('KErrAlreadyExists', 'POST', 'widgets', { ...first, identifier: 'b' });
    await other.refuses('KErrPermissionDenied', 'POST', 'widgets', first);
    await other.refuses('KErrPermissionDenied', 'POST', 'widgets', { ...first, name: 'B' });
    expect((await create(other, 'a')).id).toBe(2);
  });

  test.each([
    { template: 'fourrows' },
    { template: 'OneRow' },
    { name: '' },
    { identifier: '' },
    { name: 'n'.repeat(256) },
    { identifier: 'i'.repeat(256) },
  ])('refuses bad part %#', async (change) => {
    const phone = await server.phone();
    await phone.refuses('KErrArgument', 'POST', 'widgets', { ...identity('A'), ...change });
  });

  test('counts characters, not bytes', async () => {
    const phone = await server.phone();
    const parts = { template: 'onerow', name: '😀'.repeat(255), identifier: 'ä'.repeat(255) };
    await phone.post('widgets', parts);
    expect(await phone.get(match(parts))).toMatchObject(parts);
  });

  test('takes posterwideimage for wideimage', async () => {
    const phone = await server.phone();
    expect((await create(phone, 'A', 'posterwideimage')).template).toBe('wideimage');
    for (const template of ['wideimage', 'posterwideimage']) {
      expect((await phone.get(match(identity('A', template)))).id).toBe(1);
    }
  });

  test('stops at 100 widgets, which can still be claimed again', async () => {
    const phone = await server.phone();
    await Promise.all(Array.from({ length: 100 }, (_, n) => create(phone, `W${n}`)));
    await phone.refuses('KErrOverflow', 'POST', 'widgets', identity('One more'));
    await phone.post('widgets/exit');
    expect((await create(phone, 'W7')).name).toBe('W7');
  });
});

describe('finding', () => {
  test('needs all three parts', async () => {
    const { app } = await phoneWithWidget(server);
    expect(await app.get(match(identity('A')))).toEqual(await app.get('widgets/1'));
    for (const change of [{ name: 'a' }, { identifier: 'id-a' }, { template: 'onerow' }]) {
      await app.refuses('KErrNotFound', 'GET', match({ ...identity('A'), ...change }));
    }
  });

  async function expectOutOfReach(caller) {
    await caller.refuses('KErrNotFound', 'GET', match(identity('A')));
    await caller.refuses('KErrNotFound', 'GET', 'widgets/1');
    await caller.refuses('KErrNotFound', 'DELETE', 'widgets/1');
    await caller.refuses('KErrNotFound', 'PUT', 'widgets/1/items/text1', { value: 'x' });
    await caller.refuses('KErrNotFound', 'DELETE', 'widgets/1/items/text1');
    await caller.refuses('KErrNotFound', 'POST', 'widgets/1/publish');
    expect(await caller.all('widgets')).toEqual([]);
  }

  test("reaches neither another publisher's widget nor one of an earlier run", async () => {
    const { phone, app } = await phoneWithWidget(server);
    await setItems(app, 1, { text1: 'mine' });
    await expectOutOfReach(await phone.app());
    await app.post('widgets/exit');
    await expectOutOfReach(app);
  });

  test('lets the tester act for any publisher', async () => {
    const { phone, app } = await phoneWithWidget(server);
    await publish(phone, 1, { text1: 'by the tester' });
    expect((await app.get('widgets/1')).items).toEqual([{ name: 'text1', value: 'by the tester' }]);
    expect(await phone.all('widgets')).toEqual(await app.all('widgets'));
  });
});

describe('the draft', () => {
  test('keeps its order when an item is overwritten, and takes any name', async () => {
    const { app } = await phoneWithWidget(server);
    await setItems(app, 1, { text2: 'b', 'no/slot': 7, text1: 'a' });
    await setItems(app, 1, { text2: 2 });
    await app.delete('widgets/1/items/no%2Fslot');
    await app.put('widgets/1/items/__proto__', { value: '7' });
    expect((await app.get('widgets/1')).items).toEqual([
      { name: 'text2', value: 2 },
      { name: 'text1', value: 'a' },
      { name: '__proto__', value: '7' },
    ]);
    await app.refuses('KErrNotFound', 'DELETE', 'widgets/1/items/TEXT1');
  });

  test('has limits', async () => {
    const { app } = await phoneWithWidget(server);
    for (const value of [1.5, 2 ** 31, null, true, 'x'.repeat(1025), undefined]) {
      await app.refuses('KErrArgument', 'PUT', 'widgets/1/items/text1', { value });
    }
    await Promise.all(Array.from({ length: 50 }, (_, n) => setItems(app, 1, { [n]: n })));
    await app.refuses('KErrOverflow', 'PUT', 'widgets/1/items/more', { value: 1 });
    expect((await app.put('widgets/1/items/0', { value: 1 })).items).toHaveLength(50);
  });

  test('shows only when published, and then whole', async () => {
    const { phone, app } = await phoneWithWidget(server);
    await setItems(app, 1, { text1: 'a', text2: 'b' });
    expect(await shown(phone)).toEqual([BLANK]);
    expect(await told(phone)).toEqual([]);

    const published = await publish(app, 1);
    await app.delete('widgets/1/items/text1');
    expect(published.slots).toEqual({ image1: null, text1: 'a', text2: 'b' });
    expect((await phone.get('home-screen')).widgets).toEqual([published]);
    expect(await told(phone)).toEqual(['screenChanged']);
    expect(await told(app)).toEqual([]);
  });
});

describe('publishing', () => {
  const image1 = { kind: 'skin', major: 1, minor: 2 };

  test.each([
    ['wideimage', { image1 }],
    ['onerow', { image1, text1: 'a' }],
    ['tworows', { image1, text1: 'a', text2: 'b' }],
    ['threerows', { image1, text1: 'a', text2: 'b', text3: 'c' }],
    ['threetextrows', { text1: 'a', text2: 'b', text3: 'c' }],
  ])('fills the slots of %s and no others', async (template, slots) => {
    const { phone, app } = await phoneWithWidget(server, template);
    const isLoading = async () => (await phone.get('home-screen')).widgets[0].loading;
    expect(await isLoading()).toBe(template === 'wideimage');

    await publish(app, 1, { image1: 'skin(1 2)', text1: 'a', text2: 'b', text3: 'c', text4: 'd' });
    expect(await shown(phone)).toEqual([slots]);
    expect(await isLoading()).toBe(false);
  });

  test('blanks a slot for empty text, an integer or a missing item', async () => {
    const { phone, app } = await phoneWithWidget(server, 'threetextrows');
    await publish(app, 1, { text1: 'a', text2: 'b', text3: 'c' });
    await app.delete('widgets/1/items/text3');
    await publish(app, 1, { text1: '', text2: 5 });
    expect(await shown(phone)).toEqual([{ text1: '', text2: '', text3: '' }]);
  });

  test('works only while the widget is placed, suspended or not', async () => {
    const phone = await server.phone();
    await create(phone, 'A');
    await setItems(phone, 1, { text1: 'kept' });
    await phone.refuses('KErrNotFound', 'POST', 'widgets/1/publish');

    await place(phone, 1);
    await setInFront(phone, false);
    expect((await publish(phone, 1)).slots.text1).toBe('kept');
    await takeOff(phone, 1);
    await phone.refuses('KErrNotFound', 'POST', 'widgets/1/publish');
  });
});

describe('an image', () => {
  const mif = { kind: 'mif', path: 'c:\\w.mif', bitmapId: 16388, maskId: 16389 };
  const skin = { kind: 'skin', major: 268458534, minor: 9886 };

  test.each([
    ['C:\\DATA\\my sun.jpg', { kind: 'file', path: 'c:\\data\\My Sun.jpg' }],
    ['mif(c:\\w.mif 16388 16389)', mif],
    ['MIF( C:/W.MIF  16388 16389 )', mif],
    ['skin(268458534 9886)', skin],
    ['Skin(268458534 9886):Mif(c:\\w.mif 16388 16389)', { ...skin, fallback: mif }],
    ['skin(268458534 9886):mif(c:\\gone.mif 1 2)', skin],
    [41, { kind: 'bitmap', handle: 41 }],
    [0, null],
    ['', null],
    ['41', null],
    ['c:\\data\\gone.jpg', null],
    ['/etc/passwd', null],
    ['c:\\data\\..\\w.mif', null],
    ['c:\\private\\10000000\\secret.jpg', null],
    ['mif(c:\\gone.mif 1 2)', null],
    ['mif(c:\\data\\My Sun.jpg 1 2)', null],
    ['mif(c:\\w.mif 1)', null],
    ['skin(1)', null],
    ['skin(1 2):c:\\w.mif', null],
  ])('written %j shows as %j', async (value, expected) => {
    const { phone, app } = await phoneWithWidget(server);
    await upload(phone, 'c:/data/My Sun.jpg');
    await upload(phone, 'c:/w.mif');
    await upload(phone, 'c:/private/10000000/secret.jpg');
    await publish(app, 1, { image1: 'skin(9 9)' });
    await publish(app, 1, { image1: value, text1: 'a' });
    expect(await shown(phone)).toEqual([{ image1: expected, text1: 'a', text2: '' }]);
  });

  test('that is a bitmap takes its mask from image1_mask', async () => {
    const { app } = await phoneWithWidget(server);
    const bitmap = { kind: 'bitmap', handle: 41 };
    const withMask = async (mask) =>
      (await publish(app, 1, { image1: 41, image1_mask: mask })).slots.image1;
    expect(await withMask(42)).toEqual({ ...bitmap, maskHandle: 42 });
    expect(await withMask('42')).toEqual(bitmap);
  });

  test('is looked for at the moment of publishing', async () => {
    const { phone, app } = await phoneWithWidget(server, 'wideimage');
    await publish(app, 1, { image1: 'c:\\a.png' });
    await upload(phone, 'c:/a.png');
    expect(await shown(phone)).toEqual([{ image1: null }]);

    await publish(app, 1);
    await phone.delete('files/content?path=c:/a.png');
    expect(await shown(phone)).toEqual([{ image1: { kind: 'file', path: 'c:\\a.png' } }]);
    expect(await publish(app, 1)).toMatchObject({ slots: { image1: null }, loading: true });
  });
});
