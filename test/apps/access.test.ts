import { once } from 'node:events';
import { get } from 'node:http';
import supertest from 'supertest';
import { describe, expect, test } from 'vitest';
import { ENTRIES, meeting } from '../support/calendar.js';
import { Client } from '../support/client.js';
import { operations } from '../support/contract.js';
import { ownServer, sharedServer, temporaryDatabase } from '../support/server.js';
import { openSocket } from '../support/socket.js';

const guarded = sharedServer({ token: 'tester-secret' });
const open = sharedServer();

/** fetch does not let a caller choose the Host. */
async function statusWith(server, path, headers) {
  const [response] = await once(get(server.url(path), { headers }), 'response');
  response.resume();
  return response.statusCode;
}

describe('every route', () => {
  const PUBLIC = ['/healthz', '/openapi.json', '/openapi.yaml', '/asyncapi.json', '/asyncapi.yaml'];
  const TESTER_ONLY =
    /\/(world|clock|snapshot|faults|apps|reboot|reset)\b|^\/v1\/devices$|^\/metrics/;
  const EVERY_CAPABILITY = [...new Set(operations.flatMap((op) => op['x-access']))].filter((name) =>
    /^[A-Z]/.test(name),
  );

  test.each(operations)(
    '$method $path admits only those whom its rule names',
    async (operation) => {
      const access = operation['x-access'];
      const [phone, other] = [await guarded.phone(), await guarded.phone()];
      const path = operation.path
        .slice(1)
        .replace('{device}', phone.id)
        .replace(/\{\w+\}/g, '9');
      const statusAs = async (token) =>
        (await new Client(guarded.base, token).send(operation.method, path)).status;
      const statusAsApp = async (device, capabilities) =>
        statusAs((await device.app(...capabilities)).token);

      expect(access === 'public').toBe(PUBLIC.includes(operation.path));
      if (access === 'public') {
        expect(await statusAs(undefined)).toBe(200);
        return;
      }
      expect(await statusAs(undefined)).toBe(401);
      expect(await statusAs('wrong')).toBe(401);
      expect(await statusAsApp(other, EVERY_CAPABILITY)).toBe(403);

      if (access === 'tester' || TESTER_ONLY.test(operation.path)) {
        expect(await statusAsApp(phone, EVERY_CAPABILITY)).toBe(403);
        return;
      }
      for (const lacking of access) {
        const others = EVERY_CAPABILITY.filter((capability) => capability !== lacking);
        expect(await statusAsApp(phone, others)).toBe(403);
      }
      expect([401, 403]).not.toContain(await statusAsApp(phone, access));
    },
  );
});

describe('apps', () => {
  test('are created with a token that is shown once', async () => {
    const phone = await open.phone();
    const { token, ...app } = await phone.post('apps', {
      name: 'Maps',
      uid: '0xE0001234',
      capabilities: ['Location'],
    });

    expect(app).toEqual({ id: 1, name: 'Maps', uid: 0xe0001234, capabilities: ['Location'] });
    expect(token).toMatch(/^app_[\w-]{32}$/);
    expect(await phone.all('apps')).toEqual([app]);
    await phone.refuses('KErrArgument', 'POST', 'apps', { name: 'Maps', capabilities: ['Root'] });
  });

  test('need ReadUserData to read the calendar and WriteUserData to change it', async () => {
    const phone = await open.phone();
    const [reader, writer] = [await phone.app('ReadUserData'), await phone.app('WriteUserData')];

    const entry = await writer.post(ENTRIES, meeting());
    expect(await reader.all(ENTRIES)).toEqual([entry]);
    expect(
      (await reader.refuses('KErrPermissionDenied', 'POST', ENTRIES, meeting())).detail,
    ).toContain('WriteUserData');
    await writer.refuses('KErrPermissionDenied', 'GET', ENTRIES);
    await writer.refuses('KErrPermissionDenied', 'PATCH', `${ENTRIES}/1`, {});
  });

  test('hear only what their capabilities allow, while the tester hears who did it', async () => {
    const phone = await open.phone();
    const [reader, writer] = [await phone.app('ReadUserData'), await phone.app('WriteUserData')];
    const subscription = await writer.subscribe();
    await writer.post(ENTRIES, meeting());
    await phone.post('accessories', { preset: 'tty' });

    expect(await subscription.next()).toMatchObject({ channel: 'accessories' });
    expect(await reader.events()).toMatchObject([
      { channel: 'calendar' },
      { channel: 'accessories' },
    ]);
    expect((await phone.events()).map(({ appId }) => appId)).toEqual([writer.appId, undefined]);
  });

  test.each([
    ['a new token', (phone) => phone.post('apps/1/token')],
    ['removal', (phone) => phone.delete('apps/1')],
    ['a reset', (phone) => phone.post('reset')],
    ['a restore', async (phone) => phone.put('snapshot', await phone.get('snapshot'))],
  ])('lose their token and sockets with %s', async (_name, revoke) => {
    const phone = await open.phone();
    const app = await phone.app();
    const subscription = await app.subscribe();
    await revoke(phone);

    expect(await subscription.closed).toBe(4401);
    expect((await app.send('GET', '')).body).toMatchObject({
      status: 401,
      code: 'KErrPermissionDenied',
    });
  });

  test('keep their token through a restart, though only its hash is stored', async () => {
    const db = temporaryDatabase();
    const first = await ownServer({ db });
    const { token } = await first.device('default').app();
    expect(first.running.simulator.engine.db.$client.serialize().includes(token)).toBe(false);
    await first.close();

    const second = await ownServer({ db });
    expect(await new Client(second.base, token).get('v1/devices/default')).toMatchObject({
      id: 'default',
    });
  });

  test('take their connections and sessions with them when removed', async () => {
    const phone = await open.phone();
    const app = await phone.app('NetworkServices', 'CommDD');
    await app.post('connections');
    await app.post('supl/sessions');
    await phone.delete(`apps/${app.appId}`);

    expect(await phone.all('connections')).toEqual([]);
    expect(await phone.all('supl/sessions')).toEqual([]);
  });
});

describe('tokens', () => {
  test('a wrong one is never taken for none, even where none is needed', async () => {
    for (const authorization of ['Bearer wrong', 'Basic abc', 'Bearer']) {
      const reply = await open.send('GET', 'v1/devices', undefined, { authorization });
      expect(reply.status).toBe(401);
      expect(reply.headers.get('www-authenticate')).toBe('Bearer');
    }
  });

  test("a browser's socket sends one as a subprotocol, which is not echoed", async () => {
    const url = guarded.url('v1/devices/default/events');
    const subscription = await openSocket(url, undefined, {
      protocols: ['handset', 'bearer.tester-secret'],
    });

    expect(subscription.socket.protocol).toBe('handset');
    expect(subscription.greeting.type).toBe('subscribed');
    await expect(
      openSocket(url, undefined, { protocols: ['handset', 'bearer.no'] }),
    ).rejects.toThrow('401');
    await expect(openSocket(url)).rejects.toThrow('401');
  });

  test('the reference page needs none', async () => {
    expect(await statusWith(guarded, 'docs', {})).toBe(200);
    expect(await statusWith(guarded, 'docs/json', {})).toBe(200);
  });
});

describe('browsers', () => {
  test.each([
    ['localhost:6060', 200],
    ['127.0.0.9', 200],
    ['[::1]:6060', 200],
    ['rebound.example:6060', 403],
    ['127.0.0.1.example', 403],
  ])('without a token, the Host %s gets %i', async (host, status) => {
    expect(await statusWith(open, 'v1/devices', { host })).toBe(status);
  });

  test('with a token, any Host will do', async () => {
    const host = 'handset.internal';
    expect(
      await statusWith(guarded, 'v1/devices', { host, authorization: 'Bearer tester-secret' }),
    ).toBe(200);
    expect(await statusWith(guarded, 'healthz', { host })).toBe(200);
  });

  test.each(['https://elsewhere.example', 'http://127.0.0.1:1', 'null', 'nonsense', ''])(
    'the Origin "%s" is refused on requests and upgrades',
    async (origin) => {
      const reply = await open.send('POST', 'v1/devices', {}, { origin });
      expect(reply.status).toBe(403);
      expect(reply.body.detail).toContain('--allow-origin');
      await expect(open.device('default').subscribe('', { headers: { origin } })).rejects.toThrow(
        '403',
      );
    },
  );

  test("the server's own Origin passes, and an allowed one gets CORS headers", async () => {
    const origin = 'http://localhost:5173';
    const own = await ownServer({ allowOrigin: [origin], token: 'secret' });
    const preflight = await supertest(own.base)
      .options('/v1/devices')
      .set({ origin, 'access-control-request-method': 'PATCH' });

    expect((await open.send('GET', 'v1/devices', undefined, { origin: open.base })).status).toBe(
      200,
    );
    expect(preflight.status).toBe(204);
    expect(preflight.get('access-control-allow-methods')).toContain('PATCH');
    const reply = await own.send('GET', 'v1/devices', undefined, { origin });
    expect(reply.headers.get('access-control-allow-origin')).toBe(origin);
  });
});
