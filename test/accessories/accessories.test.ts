import { describe, expect, test } from 'vitest';
import { sharedServer } from '../support/server.js';

const server = sharedServer();

const plug = (phone, preset, address) => phone.post('accessories', { preset, address });
const unplug = (phone, { id }) => phone.delete(`accessories/${id}`);

describe('records', () => {
  test('list the type, the connection, then each feature once by ascending number', async () => {
    const phone = await server.phone();
    const record = {
      deviceType: 'office',
      physicalConnection: 'usb',
      capabilities: ['audioOut', 81, 'stereoAudio'],
    };
    const accessory = await phone.post('accessories', record);

    expect(accessory).toEqual({
      id: '3-19-81-86-0',
      deviceType: 'office',
      physicalConnection: 'usb',
      address: '0',
      capabilities: ['office', 'usb', 'stereoAudio', 'audioOut'],
    });
    expect(await phone.get(`accessories/${accessory.id}`)).toEqual(accessory);
    expect(await phone.heard()).toEqual([{ event: 'connected', ...accessory }]);
  });

  test('keep all 64 bits of an address', async () => {
    const accessory = await plug(await server.phone(), 'bt-car-kit', 'fffffffffffffffe');
    expect(accessory.address).toBe('FFFFFFFFFFFFFFFE');
  });

  test.each([
    ['wired-stereo-headset', '1-17-81-83-84-0'],
    ['bt-mono-headset', '1-18-82-83-84-97-98-001A1B000001'],
    ['bt-stereo-headset', '1-18-81-83-84-97-98-99-100-001A1B000002'],
    ['bt-car-kit', '2-18-82-83-84-98-001A1B000003'],
    ['usb-music-stand', '3-19-81-83-86-0'],
    ['loopset', '6-17-82-84-0'],
    ['tty', '9-17-82-0'],
    ['tv-out-cable', '10-17-81-86-113-0'],
  ])('the preset %s is %s', async (preset, id) => {
    const phone = await server.phone();
    const accessory = await plug(phone, preset);
    expect(accessory.id).toBe(id);
    expect(await phone.all('accessory-presets')).toContainEqual({ preset, ...accessory });
  });

  test.each([
    { capabilities: ['wired'] },
    { capabilities: ['headset'] },
    { capabilities: ['noDevice', 'wired'] },
    { capabilities: ['headset', 'carKit', 'wired'] },
    { capabilities: ['headset', 'wired', 'usb'] },
    { capabilities: ['headset', 'wired', 85] },
    { capabilities: ['headset', 'wired', 'btA2dp'] },
    { capabilities: ['office', 'usb', 'audioOut'], values: { audioOut: 1 } },
    { preset: 'tty', address: '1FFFFFFFFFFFFFFFF' },
    { preset: 'tty', deviceType: 'headset' },
  ])('%j cannot be connected', async (record) => {
    await (await server.phone()).refuses('KErrArgument', 'POST', 'accessories', record);
  });

  test('are the same accessory only if all of them is the same', async () => {
    const phone = await server.phone();
    await plug(phone, 'bt-car-kit');
    const twin = { capabilities: [98, 84, 83, 82, 18, 2], address: '00:1a:1b:00:00:03' };

    await phone.refuses('KErrAlreadyExists', 'POST', 'accessories', twin);
    await phone.post('accessories', { ...twin, address: '4' });
    await phone.post('accessories', { ...twin, capabilities: [2, 18] });
    expect(await phone.all('accessories')).toHaveLength(3);
  });
});

describe('the connected list', () => {
  test('has the latest first, a reconnected one too', async () => {
    const phone = await server.phone();
    expect(await phone.get('accessories')).toEqual({ items: [], next: null });
    const [tty, loopset] = [await plug(phone, 'tty'), await plug(phone, 'loopset')];
    expect(await phone.all('accessories')).toEqual([loopset, tty]);

    await unplug(phone, tty);
    await phone.refuses('KErrNotFound', 'DELETE', `accessories/${tty.id}`);
    await plug(phone, 'tty');
    expect(await phone.all('accessories?limit=1')).toEqual([tty, loopset]);
    expect(await phone.all('accessories?capabilities=monoAudio,84')).toEqual([loopset]);
  });

  test('holds ten, and a duplicate is told before the overflow', async () => {
    const phone = await server.phone();
    for (let address = 1; address <= 10; address++) {
      await plug(phone, 'tty', String(address));
    }
    await phone.refuses('KErrOverflow', 'POST', 'accessories', { preset: 'loopset' });
    await phone.refuses('KErrAlreadyExists', 'POST', 'accessories', {
      preset: 'tty',
      address: '1',
    });
  });

  test('is not ready while the phone is off', async () => {
    const phone = await server.phone();
    await phone.world({ power: 'off' });
    await phone.refuses('KErrNotReady', 'GET', 'accessories');
    await phone.world({ power: 'offline' });
    expect(await phone.all('accessories')).toEqual([]);
  });
});

test('only the listed features of a connected accessory have a value', async () => {
  const phone = await server.phone();
  const cable = await plug(phone, 'tv-out-cable');
  const path = (capability) => `accessories/${cable.id}/capabilities/${capability}`;

  for (const capability of ['videoOut', 86, 'stereoAudio']) {
    expect(await phone.get(path(capability))).toEqual({ value: 0 });
  }
  for (const capability of ['avDevice', 17, 80, 'monoAudio']) {
    await phone.refuses('KErrNotFound', 'GET', path(capability));
  }
  await unplug(phone, cable);
  await phone.refuses('KErrArgument', 'GET', path(17));
});

describe('observers', () => {
  /** Runs `act`, and gives what each filter heard of it. A fault reaches all, so it marks the end. */
  async function observe(phone, filters, act) {
    const observers = await Promise.all(
      filters.map((filter) => phone.subscribe(`channels=accessories&${filter}`)),
    );
    await act();
    await phone.post('faults/observer-error');

    return Promise.all(
      observers.map(async ({ next }) => {
        const heard = [];
        for (let event = await next(); event.type !== 'observerError'; event = await next()) {
          heard.push(`${event.type} ${event.data.id}`);
        }
        return heard;
      }),
    );
  }

  test('hear accessories that have all of their capabilities, coming and going', async () => {
    const phone = await server.phone();
    const filters = [
      'capabilities=headset,bluetooth',
      'capabilities=84',
      'capabilities=',
      'capabilities=headset,carKit',
      'accessory=',
    ];
    const [wired, wireless] = ['1-17-81-83-84-0', '1-18-82-83-84-97-98-001A1B000001'];

    const heard = await observe(phone, filters, async () => {
      await plug(phone, 'wired-stereo-headset');
      await plug(phone, 'tty');
      await unplug(phone, await plug(phone, 'bt-mono-headset'));
    });
    expect(heard).toEqual([
      [`connected ${wireless}`, `disconnected ${wireless}`],
      [`connected ${wired}`, `connected ${wireless}`, `disconnected ${wireless}`],
      [],
      [],
      [],
    ]);
  });

  test('replay nothing, but report an earlier accessory leaving', async () => {
    const phone = await server.phone();
    const tty = await plug(phone, 'tty');
    expect(await observe(phone, [''], () => unplug(phone, tty))).toEqual([
      [`disconnected ${tty.id}`],
    ]);
  });

  test('of one accessory may start while it is absent, and follow it across reconnects', async () => {
    const phone = await server.phone();
    const id = '9-17-82-0';
    const [heard] = await observe(phone, [`accessory=${id}`], async () => {
      await unplug(phone, await plug(phone, 'tty'));
      await plug(phone, 'tty', '5');
      await plug(phone, 'tty');
    });
    expect(heard).toEqual([`connected ${id}`, `disconnected ${id}`, `connected ${id}`]);
  });

  test('have one mode, and never get what happened while they were stopped', async () => {
    const phone = await server.phone();
    await phone.refuses('KErrArgument', 'GET', 'events?capabilities=tty&accessory=9-17-82-0');

    const stopped = await phone.subscribe('capabilities=tty');
    stopped.socket.close();
    await stopped.closed;
    await plug(phone, 'tty');
    expect(await observe(phone, [''], () => plug(phone, 'loopset'))).toEqual([
      ['connected 6-17-82-84-0'],
    ]);
  });

  test('are told of a fault and go on, with events in virtual time', async () => {
    const phone = await server.phone();
    const observer = await phone.subscribe();
    await phone.post('faults/observer-error', { code: 'KErrNoMemory' });
    await phone.advance(90);
    await plug(phone, 'tty');

    expect(await observer.take(2)).toMatchObject([
      { type: 'observerError', data: { code: 'KErrNoMemory', errno: -4 } },
      { type: 'connected', time: '2027-01-04T09:01:30Z' },
    ]);
  });
});

test("a reboot drops Bluetooth accessories and apps' observers, and keeps the rest in order", async () => {
  const phone = await server.phone();
  const [tty, kit, loopset] = [
    await plug(phone, 'tty'),
    await plug(phone, 'bt-car-kit'),
    await plug(phone, 'loopset'),
  ];
  const observer = await (await phone.app()).subscribe('channels=accessories');
  await phone.skipEvents();
  await phone.post('reboot');

  expect(await phone.all('accessories')).toEqual([loopset, tty]);
  expect(await phone.heard('channels=accessories')).toEqual([{ event: 'disconnected', ...kit }]);
  expect(await observer.closed).toBe(1012);
});
