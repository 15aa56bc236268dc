import { describe, expect, test } from 'vitest';
import { START } from '../support/client.js';
import { sharedServer } from '../support/server.js';
import {
  BLANK,
  create,
  phoneWithWidget,
  place,
  publish,
  setInFront,
  setItems,
  shown,
  takeOff,
  tap,
  told,
} from './support.js';

const server = sharedServer();

const TAP = 'home-screen/widgets/1/tap';

describe('placing', () => {
  test('takes each widget once, and six in all', async () => {
    const phone = await server.phone();
    for (const name of 'GFEDCBA') {
      await create(phone, name);
    }
    const order = [7, 1, 2, 6, 5, 4];
    for (const id of order) {
      await place(phone, id);
    }
    await phone.refuses('KErrAlreadyExists', 'POST', 'home-screen/widgets', { widgetId: 1 });
    await phone.refuses('KErrOverflow', 'POST', 'home-screen/widgets', { widgetId: 3 });
    await phone.refuses('KErrNotFound', 'POST', 'home-screen/widgets', { widgetId: 8 });

    expect((await phone.get('home-screen')).widgets.map(({ id }) => id)).toEqual(order);
    const catalog = await phone.all('home-screen/catalog?limit=3');
    expect(catalog.map(({ name }) => name).join('')).toBe('GFEDCBA');
    expect(catalog.filter(({ placed }) => !placed).map(({ id }) => id)).toEqual([3]);
  });

  test('activates, and resumes only in front', async () => {
    const phone = await server.phone();
    const app = await phone.app();
    await create(app, 'A');
    await create(app, 'B');
    await place(phone, 1);
    expect(await told(app)).toEqual(['activate A', 'resume A']);
    expect((await app.get('widgets/1')).state).toBe('resumed');

    await setInFront(phone, false);
    await place(phone, 2);
    expect(await told(app)).toEqual(['suspend A', 'activate B']);
    expect((await app.get('widgets/2')).state).toBe('suspended');
  });
});

test('going behind and returning tell placed widgets in order, on a real change', async () => {
  const { phone, app } = await phoneWithWidget(server);
  for (const name of 'BCD') {
    await create(app, name);
  }
  await place(phone, 3);
  await place(phone, 2);
  await app.skipEvents();

  await setInFront(phone, true);
  await phone.patch('home-screen', {});
  expect(await told(app)).toEqual([]);
  expect((await setInFront(phone, false)).inFront).toBe(false);
  await setInFront(phone, false);
  expect(await told(app)).toEqual(['suspend A', 'suspend C', 'suspend B']);
  await setInFront(phone, true);
  expect(await told(app)).toEqual(['resume A', 'resume C', 'resume B']);
});

test('taking off deactivates and erases what is shown, but keeps the draft', async () => {
  const { phone, app } = await phoneWithWidget(server);
  await publish(app, 1, { text1: 'a' });
  await takeOff(phone, 1);
  expect(await told(app)).toEqual(['deactivate A']);
  expect(await shown(phone)).toEqual([]);
  await phone.refuses('KErrNotFound', 'DELETE', 'home-screen/widgets/1');

  await place(phone, 1);
  expect(await shown(phone)).toEqual([BLANK]);
  await publish(app, 1);
  expect(await shown(phone)).toEqual([{ ...BLANK, text1: 'a' }]);
});

describe('a tap', () => {
  test('selects what the draft holds now, whatever is shown', async () => {
    const { phone, app } = await phoneWithWidget(server);
    await publish(app, 1, { text1: 'shown' });
    await app.delete('widgets/1/items/text1');
    await setItems(app, 1, { text2: 'not shown' });
    for (const slot of ['image1', 'text1', 'text2']) {
      await tap(phone, 1, slot);
    }
    expect(await told(app)).toEqual(['select A text2']);
  });

  test('on a wideimage selects every item, in the order of the draft', async () => {
    const { phone, app } = await phoneWithWidget(server, 'wideimage');
    await tap(phone, 1);
    expect(await told(app)).toEqual([]);

    await setItems(app, 1, { link: 'a', image1: 1, extra: 'b' });
    await setItems(app, 1, { link: 'c' });
    for (const slot of [undefined, 'image1']) {
      await tap(phone, 1, slot);
      expect(await told(app)).toEqual(['select A link', 'select A image1', 'select A extra']);
    }
  });

  test('needs a slot of a placed widget, in front', async () => {
    const { phone, app } = await phoneWithWidget(server);
    await setItems(app, 1, { text1: 'a', text3: 'c' });
    await phone.refuses('KErrNotFound', 'POST', TAP, { slot: 'text3' });
    await phone.refuses('KErrArgument', 'POST', TAP);
    await setInFront(phone, false);
    await phone.refuses('KErrArgument', 'POST', TAP, { slot: 'text1' });
    await takeOff(phone, 1);
    await phone.refuses('KErrNotFound', 'POST', TAP, { slot: 'text1' });
  });
});

describe('events', () => {
  test("reach the widget's publisher and the tester, and no other app", async () => {
    const { phone, app } = await phoneWithWidget(server);
    const other = await phone.app();
    const socket = await app.subscribe('channels=homeScreen');
    await publish(app, 1, { text1: 'a' });
    await tap(phone, 1, 'text1');

    const select = await socket.next();
    expect(select).toEqual({
      seq: expect.any(Number),
      deviceId: phone.id,
      time: START,
      channel: 'homeScreen',
      type: 'select',
      appId: app.appId,
      data: { widgetId: 1, widgetName: 'A', itemName: 'text1' },
    });
    expect(await phone.events('types=select')).toEqual([select]);

    await create(phone, 'Own');
    await place(phone, 2);
    expect(await told(phone)).toContain('activate Own');
    expect(await told(app)).toEqual(['select A text1']);
    expect(await told(other)).toEqual([]);
  });

  test('tell the tester which widget looks different', async () => {
    const { phone, app } = await phoneWithWidget(server);
    const changes = async () => (await phone.events('types=screenChanged')).map(({ data }) => data);

    await publish(app, 1, { text1: 'a' });
    expect(await changes()).toEqual([{ widgetId: 1 }]);
    await publish(app, 1, { unseen: 'b' });
    expect(await changes()).toEqual([]);
    await setInFront(phone, false);
    expect(await changes()).toEqual([{}]);
  });
});
