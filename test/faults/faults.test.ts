import { describe, expect, test } from 'vitest';
import { sharedServer } from '../support/server.js';
import { HOME_SLP, ladder, SESSION, withSession } from '../support/supl.js';

const server = sharedServer();
const HEADSET = { preset: 'wired-stereo-headset' };
const PLUGGING = { operation: 'connectAccessory', code: 'KErrDiskFull' };

describe('a fault on an operation', () => {
  test('fails its next calls with the chosen error, and then is gone', async () => {
    const [phone, other] = [await server.phone(), await server.phone()];
    await phone.post('faults', { ...PLUGGING, count: 2 });
    await other.post('accessories', HEADSET);

    const { status, body } = await phone.send('POST', 'accessories', HEADSET);
    expect([status, body.code, body.errno]).toEqual([503, 'KErrDiskFull', -26]);
    expect(await phone.all('accessories')).toEqual([]);
    expect(await phone.all('faults')).toEqual([{ id: 1, ...PLUGGING, count: 1 }]);
    expect(await phone.get('faults/1')).toEqual({ id: 1, ...PLUGGING, count: 1 });
    expect(await phone.heard()).toEqual([{ event: 'faultStruck', id: 1, ...PLUGGING }]);

    expect((await phone.send('POST', 'accessories', HEADSET)).status).toBe(503);
    await phone.post('accessories', HEADSET);
    expect(await phone.all('faults')).toEqual([]);
    await phone.refuses('KErrNotFound', 'GET', 'faults/1');
  });

  test('strikes exactly its count of calls that arrive together', async () => {
    const phone = await server.phone();
    await phone.post('faults', { operation: 'getWorld', code: 'KErrServerBusy', count: 3 });
    const replies = await Promise.all(Array.from({ length: 10 }, () => phone.send('GET', 'world')));
    expect(replies.filter(({ status }) => status === 503)).toHaveLength(3);
  });

  test('without a count lasts until it is cleared, and the oldest strikes first', async () => {
    const phone = await server.phone();
    const app = await phone.app();
    const first = await phone.post('faults', { operation: 'listAccessories' });
    await phone.post('faults', { operation: 'listAccessories', code: 'KErrLocked' });
    const codeNow = async () => (await app.send('GET', 'accessories')).body.code;

    expect([await codeNow(), await codeNow()]).toEqual(['KErrGeneral', 'KErrGeneral']);
    await phone.delete(`faults/${first.id}`);
    expect(await codeNow()).toBe('KErrLocked');
    await phone.delete('faults');
    expect(await codeNow()).toBeUndefined();
    expect(await app.events()).toEqual([]);
    await phone.refuses('KErrNotFound', 'DELETE', `faults/${first.id}`);
  });

  test('is not used up by a request that is refused anyway', async () => {
    const phone = await server.phone();
    await phone.post('faults', { ...PLUGGING, count: 1 });
    await phone.refuses('KErrArgument', 'POST', 'accessories', { presett: 'tty' });
    await (await phone.app()).refuses('KErrPermissionDenied', 'POST', 'accessories', HEADSET);
  });

  test('goes with a snapshot, outlives a reboot, and ends with a reset', async () => {
    const phone = await server.phone();
    await phone.post('faults', PLUGGING);
    await phone.post('reboot');
    const copy = await server.phone({ snapshot: await phone.get('snapshot') });
    expect((await copy.send('POST', 'accessories', HEADSET)).status).toBe(503);
    await copy.post('reset');
    expect(await copy.all('faults')).toEqual([]);
  });
});

describe('a fault of the built-in SLP', () => {
  const RUN = `${SESSION}/run`;

  test('refuses a connection, after which the next host is tried', async () => {
    const phone = await withSession(server);
    const address = HOME_SLP.replace('mnc001', 'mnc002');
    await phone.post('slp-hosts', { address });
    await phone.post('faults', { slp: 'refuse', count: 1 });
    expect(await phone.post(RUN)).toMatchObject({
      result: 'KErrNone',
      attempts: [{ server: HOME_SLP, reason: 'refused' }, { server: address }],
    });

    await phone.post('faults', { slp: 'refuse' });
    expect(await phone.post(RUN)).toMatchObject({ result: 'KErrNotFound' });
    expect(await phone.all('connections')).toEqual([]);
  });

  test('stays silent until the phone gives up', async () => {
    const phone = await withSession(server);
    await phone.post('faults', { slp: 'silent', count: 1 });
    expect(await phone.post(RUN)).toMatchObject({ state: 'running' });
    await phone.advance(10);
    expect(await ladder(phone)).toEqual(['→START', '→END unspecified']);
    expect(await phone.heard('channels=supl')).toMatchObject([{ result: 'KErrTimedOut' }]);
    expect(await phone.post(RUN)).toMatchObject({ result: 'KErrNone' });
  });

  test('ends the session with the chosen status', async () => {
    const phone = await withSession(server);
    await phone.post('faults', { slp: 'end', statusCode: 'resourceShortage' });
    expect(await phone.post(RUN)).toMatchObject({
      result: 'KErrCompletion',
      statusCode: 'resourceShortage',
    });
    expect(await ladder(phone)).toEqual(['→START', '←END resourceShortage']);
  });
});

test.each([
  [{}, 'either an "operation" or an "slp"'],
  [{ ...PLUGGING, slp: 'end' }, 'either an "operation" or an "slp"'],
  [{ operation: 'connectAcessory' }, 'connectAccessory'],
  [{ operation: 'clearFaults' }, 'operation'],
  [{ slp: 'silent', code: 'KErrCancel' }, 'only with an "operation"'],
  [{ slp: 'silent', statusCode: 'unspecified' }, 'only with "slp": "end"'],
  [{ ...PLUGGING, count: 0 }, 'count'],
])('the fault %j is refused', async (fault, cause) => {
  const phone = await server.phone();
  expect((await phone.refuses('KErrArgument', 'POST', 'faults', fault)).detail).toContain(cause);
});

test('a phone holds 100 faults', async () => {
  const phone = await server.phone();
  await Promise.all(Array.from({ length: 100 }, () => phone.post('faults', PLUGGING)));
  await phone.refuses('KErrOverflow', 'POST', 'faults', PLUGGING);
});
