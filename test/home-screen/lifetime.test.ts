import { describe, expect, test } from 'vitest';
import { PhoneClient } from '../support/client.js';
import { ownServer, sharedServer, temporaryDatabase } from '../support/server.js';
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
  tap,
  told,
} from './support.js';

const server = sharedServer();

const exit = (publisher) => publisher.post('widgets/exit');

describe('an exit', () => {
  test('loses the drafts, and keeps registration, place and content', async () => {
    const { phone, app } = await phoneWithWidget(server);
    await publish(app, 1, { text1: 'a' });
    const view = () => Promise.all([phone.get('home-screen'), phone.get('home-screen/catalog')]);
    const before = await view();
    await phone.skipEvents();

    await exit(app);
    expect(await view()).toEqual(before);
    expect(await told(phone)).toEqual([]);
    expect(await create(app, 'A')).toMatchObject({ id: 1, items: [], state: 'resumed' });
    expect(await view()).toEqual(before);
  });

  test('of another publisher is for the tester alone', async () => {
    const { phone, app } = await phoneWithWidget(server);
    const other = await phone.app();
    await create(other, 'B');
    const body = { publisherUid: app.uid };
    await other.refuses('KErrPermissionDenied', 'POST', 'widgets/exit', body);
    await phone.post('widgets/exit', body);
    expect((await phone.all('widgets')).map(({ name }) => name)).toEqual(['B']);
  });
});

describe('a publisher that is not running', () => {
  test('is launched by a tap or a placing, once per start', async () => {
    const { phone, app } = await phoneWithWidget(server);
    await create(app, 'B');
    await exit(app);
    await tap(phone, 1, 'text1');
    await tap(phone, 1, 'text1');
    await place(phone, 2);
    expect(await app.heard()).toEqual([{ event: 'publisherLaunched', publisherUid: app.uid }]);

    await exit(app);
    await takeOff(phone, 2);
    await place(phone, 2);
    expect(await told(app)).toEqual(['publisherLaunched']);
  });

  test('is not launched by going behind, returning or taking off', async () => {
    const { phone, app } = await phoneWithWidget(server);
    await exit(app);
    await setInFront(phone, false);
    await setInFront(phone, true);
    await takeOff(phone, 1);
    expect(await told(app)).toEqual([]);
  });

  test('is not launched once it has started by itself', async () => {
    const { phone, app } = await phoneWithWidget(server);
    await exit(app);
    await create(app, 'B');
    await tap(phone, 1, 'text1');
    expect(await told(app)).toEqual([]);
  });

  test('has at most 100 taps kept for a widget', async () => {
    const { phone, app } = await phoneWithWidget(server);
    await exit(app);
    await Promise.all(Array.from({ length: 100 }, () => tap(phone, 1, 'text1')));
    await phone.refuses('KErrOverflow', 'POST', 'home-screen/widgets/1/tap', { slot: 'text1' });
  });
});

describe('claiming a widget again', () => {
  test('activates it, then delivers the taps once and drops all else', async () => {
    const { phone, app } = await phoneWithWidget(server);
    await exit(app);
    for (const slot of ['text2', 'image1', 'text2']) {
      await tap(phone, 1, slot);
    }
    await setInFront(phone, false);
    await setInFront(phone, true);
    await app.skipEvents();

    await create(app, 'A');
    const taps = ['select A text2', 'select A image1', 'select A text2'];
    expect(await told(app)).toEqual(['activate A', 'resume A', ...taps]);
    await exit(app);
    await create(app, 'A');
    expect(await told(app)).toEqual(['activate A', 'resume A']);
  });

  test('does not resume it behind, and gives a wideimage one select per tap', async () => {
    const { phone, app } = await phoneWithWidget(server, 'wideimage');
    await exit(app);
    await tap(phone, 1);
    await setInFront(phone, false);
    await create(app, 'A', 'posterwideimage');
    expect(await told(app)).toEqual(['publisherLaunched', 'activate A', 'select A image1']);
  });

  test('sends nothing if it was taken off meanwhile', async () => {
    const { phone, app } = await phoneWithWidget(server);
    await exit(app);
    await tap(phone, 1, 'text1');
    await takeOff(phone, 1);
    await app.skipEvents();
    await create(app, 'A');
    expect(await told(app)).toEqual([]);
    await place(phone, 1);
    expect(await told(app)).toEqual(['activate A', 'resume A']);
  });

  test('takes the same three parts and the same UID', async () => {
    const { phone, app } = await phoneWithWidget(server);
    await exit(app);
    for (const change of [{ name: 'B' }, { identifier: 'b' }, { template: 'onerow' }]) {
      await app.refuses('KErrAlreadyExists', 'POST', 'widgets', { ...identity('A'), ...change });
    }
    await (await phone.app()).refuses('KErrPermissionDenied', 'POST', 'widgets', identity('A'));

    const { token } = await phone.post('apps', { name: 'Next version', uid: app.uid });
    const successor = new PhoneClient(server.base, phone.id, token, phone);
    await phone.skipEvents();
    await successor.post('widgets', { ...identity('A'), description: 'New' });
    expect(await told(successor)).toEqual(['activate A', 'resume A']);
    expect(await told(app)).toEqual([]);
    expect(await told(phone)).toContain('screenChanged');

    await phone.delete(`apps/${app.appId}`);
    expect((await successor.get('widgets/1')).description).toBe('New');
  });
});

describe('removing', () => {
  test('a widget erases it and frees its place, with no event for its publisher', async () => {
    const { phone, app } = await phoneWithWidget(server);
    await publish(app, 1, { text1: 'a' });
    await app.delete('widgets/1');
    expect(await told(app)).toEqual([]);
    expect(await shown(phone)).toEqual([]);
    expect(await phone.all('home-screen/catalog')).toEqual([]);

    const again = await create(app, 'A');
    expect(again).toMatchObject({ id: 2, state: 'inactive', items: [] });
    expect((await place(phone, again.id)).slots).toEqual(BLANK);
  });

  test('an app removes its widgets alone', async () => {
    const { phone, app } = await phoneWithWidget(server);
    await create(phone, 'B');
    await phone.skipEvents();
    await phone.delete(`apps/${app.appId}`);
    expect(await told(phone)).toEqual(['screenChanged']);
    expect(await shown(phone)).toEqual([]);
    expect((await phone.all('widgets')).map(({ name }) => name)).toEqual(['B']);
  });
});

test('a reboot clears the home screen and the list, without a widget event', async () => {
  const { phone, app } = await phoneWithWidget(server);
  await publish(app, 1, { text1: 'a' });
  await setInFront(phone, false);
  await phone.skipEvents();

  await phone.post('reboot');
  expect(await told(phone)).toEqual([]);
  expect(await phone.get('home-screen')).toEqual({ inFront: true, widgets: [] });
  expect(await phone.all('home-screen/catalog')).toEqual([]);
  await app.refuses('KErrNotFound', 'GET', 'widgets/1');
  expect(await create(app, 'A')).toMatchObject({ state: 'inactive', items: [] });
});

test('a restart of the server is not a reboot, nor an exit', async () => {
  const db = temporaryDatabase();
  const first = await ownServer({ db });
  const { phone, app } = await phoneWithWidget(first);
  await publish(app, 1, { text1: 'a' });
  await setItems(app, 1, { text2: 'b' });
  await first.close();

  const second = await ownServer({ db });
  const after = second.device(phone.id);
  expect(await shown(after)).toEqual([{ ...BLANK, text1: 'a' }]);
  await after.skipEvents();
  await tap(after, 1, 'text2');
  expect(await told(after)).toEqual(['select A text2']);
});

describe('a snapshot', () => {
  test('carries content and waiting taps', async () => {
    const phone = await server.phone();
    await create(phone, 'A');
    await place(phone, 1);
    await publish(phone, 1, { image1: 7, text1: 'a' });
    await exit(phone);
    await tap(phone, 1, 'text1');

    const copy = await server.phone({ snapshot: await phone.get('snapshot') });
    expect(await copy.get('home-screen')).toEqual(await phone.get('home-screen'));
    await create(copy, 'A');
    expect(await told(copy)).toEqual(['activate A', 'resume A', 'select A text1']);
  });

  const item = { name: 'text1', value: 'a' };

  test.each([
    ['past "counters.widget"', { id: 3 }],
    ['the same name', { name: 'A' }],
    ['the same identifier', { identifier: 'id-A' }],
    ['has no app', { appId: 9 }],
    ['has no app', { publisherUid: 9 }],
    ['other slots', { template: 'onerow' }],
    ['other slots', { claimed: false, waitingTaps: ['text3'] }],
    ['is not placed', { slots: { ...BLANK, text1: 'a' } }],
    ['an item twice', { draft: [item, item] }],
    ['waits for its publisher', { waitingTaps: ['text1'] }],
    ['is not claimed', { claimed: false, draft: [item] }],
    ['waits for its publisher', {}, { running: [] }],
    ['is not registered', {}, { placed: [9] }],
  ])('is refused, saying: %s', async (reason, widget, screen = {}) => {
    const { phone, app } = await phoneWithWidget(server);
    await create(app, 'B');
    const snapshot = await phone.get('snapshot');
    Object.assign(snapshot.state.widgets[1], widget);
    Object.assign(snapshot.state.home_screen[0], screen);
    const { detail } = await phone.refuses('KErrArgument', 'PUT', 'snapshot', snapshot);
    expect(detail).toContain(reason);
  });
});
