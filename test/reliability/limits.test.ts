// The limits that no service's own tests reach. docs/limits.md lists them all.
import { EventEmitter, once } from 'node:events';
import { PassThrough } from 'node:stream';
import { describe, expect, test, vi } from 'vitest';
import { Sockets } from '../../src/realtime/sockets.js';
import { busyPhone } from '../support/busy-phone.js';
import {
  CALENDAR,
  ENTRIES,
  event,
  iCal,
  manyEvents,
  meeting,
  TICKER,
} from '../support/calendar.js';
import { operations } from '../support/contract.js';
import { ownServer, SteppedClock, sharedServer } from '../support/server.js';
import { SESSION, withSession } from '../support/supl.js';
import { exampleRequest, sendRequest } from './support/requests.js';

// The real ones take minutes to reach.
vi.mock('../../src/domain/calendar/limits.js', async (original) => ({
  ...(await original()),
  MAX_ENTRIES: 20,
  DOCUMENT_BYTES: 100_000,
}));

const server = sharedServer();
const MEGABYTE = 1024 * 1024;

function times(count, make) {
  return Array.from({ length: count }, (_item, index) => make(index));
}

describe('a collection', () => {
  const consent = { notificationType: 'notificationAndVerficationDeniedNA' };

  test.each([
    ['apps', 200, (index) => ({ name: `App ${index}`, capabilities: [] })],
    ['calendars', 199, (index) => ({ name: `E:${index}` })],
    ['connections', 300, () => ({ external: 'packetData' })],
    ['mail-accounts', 50, () => ({ protocol: 'pop3' })],
    ['slp-hosts', 98, (index) => ({ address: `slp-${index}.test` })],
    ['supl/sessions', 32, () => ({})],
    ['world/slp/init', 32, () => consent],
  ])(
    'of %s takes %i more on a new phone, and is restored when full',
    async (path, room, bodyOf) => {
      const phone = await server.phone();
      await Promise.all(times(room, (index) => phone.post(path, bodyOf(index))));
      await phone.refuses('KErrOverflow', 'POST', path, bodyOf(room));
      await phone.put('snapshot', await phone.get('snapshot'));
    },
  );

  test('of monitor requests holds 100 pending and 100 done, and no timers for those', async () => {
    const phone = await server.phone();
    await phone.put('connmon/wlan/wlanScanMaxDelay', { value: 60 });
    const fill = () => Promise.all(times(100, () => phone.get('connmon/wlan/wlanNetworks')));
    for (let round = 0; round < 2; round++) {
      await fill();
      await phone.post('connmon-requests/cancel', { kind: 'pckgAttribute' });
    }
    await fill();

    await phone.refuses('KErrOverflow', 'GET', 'connmon/wlan/wlanNetworks');
    const snapshot = await phone.get('snapshot');
    expect(snapshot.state.monitor_requests).toHaveLength(200);
    expect(snapshot.state.timers).toHaveLength(100);
    await phone.put('snapshot', snapshot);
  });

  test('of calendar entries is counted over all calendars, however entries arrive', async () => {
    const phone = await server.phone();
    await phone.post('calendars', { name: 'E:Work' });
    await phone.post('calendars/E:Work/import', manyEvents(19));
    const series = await phone.post(ENTRIES, meeting({ repeatRule: { type: 1 } }));

    await phone.refuses('KErrOverflow', 'POST', ENTRIES, meeting());
    const child = { instanceStartTime: '2027-01-05T10:00:00Z', summary: 'Moved' };
    await phone.refuses('KErrOverflow', 'PATCH', `${ENTRIES}/${series.localId}`, child);
    const tooMany = await phone.send('POST', 'calendars/E:Work/import', manyEvents(20));
    expect(tooMany.body.code).toBe('KErrOverflow');
    expect(await phone.all('calendars/E:Work/entries')).toHaveLength(19);

    await phone.post('calendars/E:Work/import', manyEvents(19, 'SUMMARY:Replaced'));
    const snapshot = await phone.get('snapshot');
    await phone.put('snapshot', snapshot);
    const [[{ entry }]] = snapshot.state.calendar_entries;
    snapshot.state.calendar_entries.push([{ entry: { ...entry, id: 'more', localId: '1' } }]);
    expect((await phone.refuses('KErrArgument', 'PUT', 'snapshot', snapshot)).detail).toContain(
      'at most 20',
    );
  });

  test('of PDUs in a trace, or of fixes that nobody took, keeps the latest', async () => {
    const phone = await withSession(server);
    await phone.post(`${SESSION}/trigger`, { numberOfFixes: 150, interval: 1 });
    await phone.advance(200);

    const { state } = await phone.get('snapshot');
    expect(state.supl_traces).toHaveLength(200);
    expect(state.supl_fixes[0].fixes).toHaveLength(100);
    expect(state.supl_fixes[0].fixes.at(-1)).toEqual(state.supl_last_fix[0].fix);
  });

  test.each([
    ['apps', 200],
    ['calendars', 199],
    ['connections', 300],
    ['faults', 100],
    ['mail_accounts', 50],
    ['monitor_requests', 200],
    ['supl_fixes', 64],
    ['supl_sessions', 64],
    ['supl_traces', 12_800],
  ])('of %s cannot be taken past %i by a snapshot', async (section, most) => {
    const phone = await busyPhone(server);
    const snapshot = await phone.get('snapshot');
    snapshot.state[section] = times(most + 1, (index) => ({ id: index + 1 }));

    const { detail } = await phone.refuses('KErrArgument', 'PUT', 'snapshot', snapshot);
    expect(detail).toContain(`"${section}" has more than ${most} rows`);
  });
});

test.each([
  ['PATCH', 'world', 'wlans', 200, (index) => ({ ssid: `Network ${index}` })],
  ['POST', 'supl/dm', 'commands', 100, () => ({ command: 'Get', uri: './Supl/Name' })],
  ['POST', 'mail-accounts/1/transfer', 'messages', 1000, () => 1e9],
])('%s %s takes %s up to %i', async (method, path, field, most, itemOf) => {
  const phone = await server.phone();
  await phone.post('mail-accounts', { protocol: 'pop3' });
  await phone.refuses('KErrArgument', method, path, { [field]: times(most + 1, itemOf) });
  await phone.succeed(method, path, { [field]: times(most, itemOf) });
});

test('a phone that has used its last id of a kind says so', async () => {
  const snapshot = await (await server.phone()).get('snapshot');
  snapshot.counters.entry = 2 ** 31 - 2;
  const phone = await server.phone({ snapshot });

  expect(await phone.post(ENTRIES, meeting())).toMatchObject({ localId: '2147483647' });
  await phone.refuses('KErrOverflow', 'POST', ENTRIES, meeting());
});

describe('large entries', () => {
  test('end a page early, and the next goes on from there', async () => {
    const phone = await server.phone();
    const description = `DESCRIPTION:${'x'.repeat(3 * MEGABYTE)}`;
    await phone.post(`${CALENDAR}/import`, manyEvents(4, description));

    for (const list of [ENTRIES, `${CALENDAR}/instances`]) {
      const first = await phone.get(list);
      const second = await phone.get(`${list}?cursor=${first.next}`);
      const idsOf = ({ items }) => items.map(({ localId }) => localId);
      expect([idsOf(first), idsOf(second), second.next]).toEqual([['1', '2', '3'], ['4'], null]);
    }
  });

  test('end a page of their alarms early too, with no gap', async () => {
    const phone = await server.phone();
    await phone.post(ENTRIES, { ...TICKER, summary: 'x'.repeat(1_000_000) });
    await phone.advance(71);

    expect((await phone.get('events?types=alarm')).items).toHaveLength(9);
    const events = await phone.all('events');
    expect(events.map(({ seq }) => seq)).toEqual(times(13, (index) => index + 1));
  });

  test('are refused as one document once they would not fit, and can be had in parts', async () => {
    const phone = await server.phone();
    await phone.post(`${CALENDAR}/import`, manyEvents(2, `DESCRIPTION:${'ä'.repeat(30_000)}`));
    const exports = ['', '?localIdList=1,2', '?idList=many-0,many-1'];

    for (const path of ['snapshot', ...exports.map((query) => `${CALENDAR}/export${query}`)]) {
      expect((await phone.send('GET', path)).body.code, path).toBe('KErrOverflow');
    }
    expect(await phone.get(`${CALENDAR}/export?localIdList=2`)).toContain('UID:many-1');
  });
});

describe('a file', () => {
  const application =
    '<characteristic type="APPLICATION"><parm name="APPID" value="ap0004"/>' +
    '<parm name="ADDR" value="slp.test"/></characteristic>';
  const nested = (depth) => `${'<a>'.repeat(depth)}${'</a>'.repeat(depth)}`;

  test.each([
    ['KErrArgument', 'nested more than 100', 'world/route', `<gpx>${nested(101)}</gpx>`],
    ['KErrTooBig', '1000000 elements', 'world/route', `<gpx>${'<a/>'.repeat(1_000_000)}</gpx>`],
    [
      'KErrTooBig',
      '200000 points',
      'world/route',
      `<kml><LineString><coordinates>${'1,1 '.repeat(200_001)}</coordinates></LineString></kml>`,
    ],
    [
      'KErrTooBig',
      '100 SUPL servers',
      'supl/provisioning',
      `<wap-provisioningdoc>${application.repeat(101)}</wap-provisioningdoc>`,
    ],
  ])('gets %s for "%s"', async (code, words, path, file) => {
    const method = path === 'world/route' ? 'PUT' : 'POST';
    const { detail } = await (await server.phone()).refuses(code, method, path, file);
    expect(detail).toContain(words);
  });

  test('of a calendar gets 1000 warnings, and a count of the rest', async () => {
    const file = iCal(times(1005, () => 'Not a property'));
    const { warnings } = await (await server.phone()).post(`${CALENDAR}/import`, file);
    expect(warnings.slice(1000)).toEqual([{ detail: '5 more warnings are not listed.' }]);
  });

  test('of a calendar is read past parts that nest without end', async () => {
    const phone = await server.phone();
    const parts = `${'BEGIN:X\r\n'.repeat(50_000)}END:X`;
    const file = iCal(event('DTSTART:20270105T100000Z', parts));
    expect(await phone.post(`${CALENDAR}/import`, file)).toMatchObject({ imported: 1 });
  });
});

describe('every operation', () => {
  test('that takes a body refuses one that nests without end', async () => {
    const phone = await server.phone();
    const deep = `${'['.repeat(50_000)}${']'.repeat(50_000)}`;

    for (const operation of operations.filter(({ requestBody }) => requestBody)) {
      const example = exampleRequest(operation);
      const fields = operation.requestBody.content['application/json'] && example.body;
      for (const name of Object.keys(fields ?? {})) {
        const body = JSON.stringify({ ...fields, [name]: { a: 'DEEP' } }).replace('"DEEP"', deep);
        const { status } = await sendRequest(server, phone.id, { ...example, body });
        expect(status, `${operation.operationId} ${name}`).toBeGreaterThanOrEqual(400);
      }
    }
  });

  test.each([
    ['wait', 301],
    ['wait', '1e999'],
    ['limit', 1001],
    ['limit', 'Infinity'],
  ])('with `%s` refuses %s', async (name, value) => {
    const phone = await server.phone();
    const isPast = ({ schema }) => !(Number(value) <= schema.maximum);
    const takers = operations.filter(({ parameters }) =>
      parameters?.some((p) => p.name === name && (name !== 'limit' || isPast(p))),
    );
    expect(takers.length).toBeGreaterThan(5);

    for (const operation of takers) {
      const example = exampleRequest(operation);
      const query = { ...example.query, [name]: value };
      const { body } = await sendRequest(server, phone.id, { ...example, query });
      expect(body.errors, operation.operationId).toMatchObject([{ pointer: `/${name}` }]);
    }
  });
});

test.each([
  ['POST', 'supl/inbox', MEGABYTE / 4],
  ['POST', 'supl/provisioning', MEGABYTE],
  ['PUT', 'world/route', 20 * MEGABYTE],
])('%s %s gets 413 past %i bytes', async (method, path, limit) => {
  const phone = await server.phone();
  const refusal = await phone.refuses('KErrTooBig', method, path, Buffer.alloc(limit + 1));
  expect(refusal.status).toBe(413);
});

test('a field that takes any JSON takes it only 100 deep', async () => {
  const phone = await server.phone();
  const snapshot = await phone.get('snapshot');
  function nestedTo(depth) {
    const data = { a: JSON.parse('['.repeat(depth - 5) + ']'.repeat(depth - 5)) };
    const supl_assistance = [{ requestId: 1, time: snapshot.clock.now, data }];
    return { ...snapshot, state: { ...snapshot.state, supl_assistance } };
  }

  await phone.refuses('KErrArgument', 'PUT', 'snapshot', nestedTo(101));
  await phone.put('snapshot', nestedTo(100));
});

test('a number too large to hold is refused, and not stored as null', async () => {
  const phone = await server.phone();
  const position = '{"latitude": 1, "longitude": 1, "speed": 1e999}';
  await phone.refuses('KErrArgument', 'PATCH', 'world', `{"position": ${position}}`);
  expect((await server.send('POST', 'v1/devices', '{"seed": 1e999}')).status).toBe(400);
});

test('a URL over 16 kB gets a problem like any other refusal', async () => {
  const path = `${CALENDAR}/export?localIdList=${times(5000, (index) => index + 1)}`;
  await (await server.phone()).refuses('KErrTooBig', 'GET', path);
});

test('a socket that is sent more than 4 kB at once is closed', async () => {
  const own = await ownServer({ logLevel: 'silent' });
  const { socket, closed } = await (await own.phone()).subscribe();
  socket.send('x'.repeat(4097));
  expect(await closed).toBe(1009);
});

// With stand-ins, since few machines let one process open both ends of that many.
test('the socket after 20,000 is closed with 4503, until another has gone', async () => {
  const sockets = new Sockets({ heartbeat: 30, systemClock: new SteppedClock() });
  const device = server.running.simulator.device({ deviceId: (await server.phone()).id });
  const codes = [];

  function open() {
    const socket = Object.assign(new EventEmitter(), { send() {} });
    socket.close = (code) => {
      codes.push(code);
      queueMicrotask(() => socket.emit('close'));
    };
    sockets.serveSocket(socket, new PassThrough(), () => sockets.feedOfDevice(device, {}));
    return socket;
  }

  const [first] = times(20_001, open);
  first.close(1000);
  await once(first, 'close');
  open();
  expect([codes, sockets.count]).toEqual([[4503, 1000], 20_000]);
});
