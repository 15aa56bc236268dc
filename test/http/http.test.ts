import { once } from 'node:events';
import { Agent, request } from 'node:http';
import { json } from 'node:stream/consumers';
import { describe, expect, test } from 'vitest';
import { CALENDAR, ENTRIES, manyEvents, meeting } from '../support/calendar.js';
import { ownServer, sharedServer, temporaryDatabase } from '../support/server.js';

const server = sharedServer();

async function metric(target, name) {
  const lines = (await target.get('metrics')).split('\n');
  return Number(lines.find((line) => line.startsWith(`${name} `)).split(' ')[1]);
}

describe('a JSON body', () => {
  const text = JSON.stringify(meeting({ summary: 'Kahvi ☕ Åsa' }));
  const utf16 = Buffer.from(`\ufeff${text}`, 'utf16le');

  test.each(['application/x-www-form-urlencoded', 'text/plain', 'nonsense', ''])(
    'is read under the Content-Type "%s"',
    async (type) => {
      const reply = await (await server.phone()).send('POST', ENTRIES, text, {
        'content-type': type,
      });
      expect(reply).toMatchObject({ status: 201, body: { summary: 'Kahvi ☕ Åsa' } });
    },
  );

  test.each([
    ['UTF-8 with a mark', Buffer.from(`\ufeff${text}\r\n`)],
    ['UTF-16LE', utf16],
    ['UTF-16BE', Buffer.from(utf16).swap16()],
    ['UTF-16 without a mark', utf16.subarray(2)],
  ])('is read in %s', async (_name, bytes) => {
    expect(await (await server.phone()).post(ENTRIES, bytes)).toMatchObject({
      summary: 'Kahvi ☕ Åsa',
    });
  });

  test.each([
    ['{"type": ', 'not valid JSON'],
    ['{"__proto__": {"type": "ToDo"}}', 'not valid JSON'],
    ['[]', 'must be an object'],
    ['', '"type" is required'],
    ['{"type": "ToDo", "priority": "1"}', '"priority" must be a whole number or null.'],
    ['{"type": "ToDo", "summary": 1}', '"summary" must be a string or null.'],
    [Buffer.from('{"type": "ToDo", "summary": "Åsa"}', 'latin1'), 'not valid UTF-8'],
  ])('%s is refused: %s', async (body, detail) => {
    const problem = await (await server.phone()).refuses('KErrArgument', 'POST', ENTRIES, body);
    expect(problem.detail).toContain(detail);
  });

  test('over a megabyte gets 413', async () => {
    const body = meeting({ description: 'x'.repeat(1024 * 1024) });
    expect(await (await server.phone()).refuses('KErrTooBig', 'POST', ENTRIES, body)).toMatchObject(
      { status: 413 },
    );
  });
});

describe('a problem', () => {
  test('says that a query parameter was repeated', async () => {
    const phone = await server.phone();
    const { detail } = await phone.refuses('KErrArgument', 'GET', 'events?types=reset&types=alarm');
    expect(detail).toBe('"types" must be a string. Give it only once.');
  });

  test('names an unknown field, and the nearest valid one', async () => {
    const reply = await (await server.phone()).send(
      'POST',
      ENTRIES,
      meeting({ repeatRule: { type: 1, intreval: 2 } }),
    );
    const detail = 'Unknown field "repeatRule.intreval". Did you mean "interval"?';

    expect(reply.headers.get('content-type')).toContain('application/problem+json');
    expect(reply.body).toEqual({
      title: 'Bad Request',
      status: 400,
      code: 'KErrArgument',
      errno: -6,
      detail,
      errors: [{ pointer: '/repeatRule/intreval', detail }],
    });
  });

  test('suggests a route for an unknown one', async () => {
    const { body } = await server.device('default').send('GET', 'acessories');
    expect(body).toMatchObject({ status: 404, code: 'KErrNotFound', errno: -1 });
    expect(body.detail).toContain('"GET /v1/devices/{device}/accessories"');
  });

  test.each([
    'accessories?limit=0',
    'accessories?limit=1001',
    'apps?cursor=x',
    'events?cursor=1',
    'calendars/%zz',
  ])('answers the bad URL %s', async (path) => {
    await (await server.phone()).refuses('KErrArgument', 'GET', path);
  });
});

test("an offer of HTTP/2, as Java's client makes by default, is passed over", async () => {
  const phone = await server.phone();
  const agent = new Agent({ keepAlive: true, maxSockets: 1 });
  const headers = { connection: 'Upgrade, HTTP2-Settings', upgrade: 'h2c', 'http2-settings': '' };

  async function send(method, path, body) {
    const outgoing = request(phone.url(path), { method, headers, agent }).end(body);
    const [response] = await once(outgoing, 'response');
    return { isReused: outgoing.reusedSocket, ...(await json(response)) };
  }

  expect(await send('GET', 'clock')).toMatchObject({ mode: 'manual' });
  expect(await send('POST', `${CALENDAR}/import`, manyEvents(2000))).toMatchObject({
    imported: 2000,
    isReused: true,
  });
  expect(await send('GET', 'events')).toMatchObject({ items: [{ seq: 1 }], isReused: true });
  agent.destroy();
});

test('a list has 100 items unless told otherwise', async () => {
  const phone = await server.phone();
  await phone.post(`${CALENDAR}/import`, manyEvents(101));
  const page = await phone.get(ENTRIES);

  expect(page.items).toHaveLength(100);
  expect(await phone.get(`${ENTRIES}?cursor=${page.next}`)).toMatchObject({
    items: [{ localId: '101' }],
    next: null,
  });
});

test('health and metrics tell the state of the server', async () => {
  const own = await ownServer();
  const phone = await own.phone();
  await phone.subscribe();
  await phone.post('accessories', { preset: 'tty' });

  expect(await own.get('healthz')).toEqual({ status: 'ok' });
  expect(await metric(own, 'handset_devices')).toBe(2);
  expect(await metric(own, 'handset_sockets')).toBe(1);
  expect(await metric(own, 'handset_events_total')).toBe(1);
  const requests =
    'handset_http_request_duration_seconds_count{operation="connectAccessory",status="201"}';
  expect(await metric(own, requests)).toBe(1);
});

describe('commands', () => {
  test('of one turn share a commit, and one that fails takes only itself back', async () => {
    const own = await ownServer({ db: temporaryDatabase() });
    const phone = await own.phone();
    const device = own.running.simulator.device({ deviceId: phone.id });
    const commitsBefore = await metric(own, 'handset_commits_total');

    const count = (simulated) => simulated.nextId('example');
    const countAndFail = (simulated) => {
      simulated.setTimer({ kind: 'calendar.alarm' }, count(simulated), simulated.now + 1000);
      throw new Error('Refused');
    };
    const outcomes = await Promise.allSettled([
      device.run(count),
      device.run(countAndFail),
      device.run(count),
    ]);

    expect(outcomes.map(({ value, reason }) => value ?? reason.message)).toEqual([1, 'Refused', 2]);
    expect(await metric(own, 'handset_commits_total')).toBe(commitsBefore + 1);
    expect((await phone.get('snapshot')).state.timers).toEqual([]);
  });

  test('get 503 on a full disk and publish nothing, and work again once there is room', async () => {
    const own = await ownServer({ db: temporaryDatabase(), logLevel: 'silent' });
    const { $client: db } = own.running.simulator.engine.db;
    const phone = await own.phone();
    const subscription = await phone.subscribe();

    db.pragma(`max_page_count = ${db.pragma('page_count', { simple: true }) + 20}`);
    await phone.refuses(
      'KErrDiskFull',
      'POST',
      ENTRIES,
      meeting({ description: 'x'.repeat(500_000) }),
    );
    expect((await phone.send('POST', `${CALENDAR}/import`, manyEvents(3000))).status).toBe(503);
    expect(await phone.all(ENTRIES)).toEqual([]);

    db.pragma('max_page_count = 1000000');
    await phone.post(`${CALENDAR}/import`, manyEvents(1));
    expect(await phone.all(ENTRIES)).toHaveLength(1);
    expect(await subscription.next()).toMatchObject({ seq: 1, data: { changeType: 'Add' } });
  });
});
