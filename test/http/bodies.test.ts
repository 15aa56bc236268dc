// Bodies and methods as real clients send them.
import { execFile } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { brotliCompressSync, deflateRawSync, deflateSync, gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { batchesOf, readJson, sourceOf } from '../../src/domain/common/json.js';
import { CALENDAR, event, iCal, manyEvents } from '../support/calendar.js';
import { operations } from '../support/contract.js';
import { needProgram } from '../support/outside.js';
import { sharedServer, temporaryFolder } from '../support/server.js';

const server = sharedServer();
const run = promisify(execFile);
const NOTE = 'files/content?path=c:/data/n.txt';

async function formOf(...parts) {
  const form = new FormData();
  for (const part of parts) {
    form.append('file', part);
  }
  const request = new Response(form);
  return [
    Buffer.from(await request.arrayBuffer()),
    { 'content-type': request.headers.get('content-type') },
  ];
}

describe('a form', () => {
  test('from curl -F is stored without its envelope', async (context) => {
    const phone = await server.phone();
    const file = join(temporaryFolder(), 'n.txt');
    writeFileSync(file, 'Milk\r\n--and bread\r\n');
    for (const field of [`file=@${file}`, `anything=<${file}`]) {
      await run(needProgram(context, 'curl'), [
        '-sS',
        '--noproxy',
        '*',
        '--fail',
        '-X',
        'PUT',
        '-F',
        field,
        phone.url(NOTE),
      ]);
      expect(await phone.get(NOTE)).toBe('Milk\r\n--and bread\r\n');
    }
  });

  test('brings a calendar with its charset, a track and a snapshot', async () => {
    const phone = await server.phone();
    const koi8 = Buffer.from(iCal(event('SUMMARY:\xf0', 'DTSTART:20270310T090000Z')), 'latin1');
    await phone.send(
      'POST',
      `${CALENDAR}/import`,
      ...(await formOf(new Blob([koi8], { type: 'text/calendar; charset=koi8-r' }))),
    );
    await phone.send('PUT', 'world/route', ...(await formOf(new Blob(['lat,lon\n1,2']))));

    const other = await server.phone();
    await other.send(
      'PUT',
      'snapshot',
      ...(await formOf(new Blob([JSON.stringify(await phone.get('snapshot'))]))),
    );
    expect(await other.all(`${CALENDAR}/entries`)).toMatchObject([{ summary: 'П' }]);
    expect(await other.get('world/route')).toMatchObject({ points: 1 });
  });

  test('is offered in the contract by every route that takes a file', () => {
    const uploads = operations.filter(
      ({ requestBody }) => requestBody?.content['application/octet-stream'],
    );
    expect(uploads.length).toBeGreaterThan(8);
    expect(
      uploads.filter(({ requestBody }) => !requestBody.content['multipart/form-data']),
    ).toEqual([]);
  });

  test('is refused with two parts, cut short, or past the limit', async () => {
    const phone = await server.phone();
    const [whole, headers] = await formOf(new Blob(['Milk and bread']));
    expect((await phone.send('PUT', NOTE, ...(await formOf('a', 'b')))).body.detail).toContain(
      'several parts',
    );
    expect((await phone.send('PUT', NOTE, whole.subarray(0, -45), headers)).body.detail).toContain(
      'cut short',
    );
    expect(
      (
        await phone.send(
          'POST',
          'supl/inbox',
          ...(await formOf(new Blob([Buffer.alloc(256 * 1024 + 1)]))),
        )
      ).status,
    ).toBe(413);
    expect(await phone.all('files')).toEqual([]);
  });
});

describe('Content-Encoding', () => {
  test.each([
    ['gzip', gzipSync],
    ['deflate', deflateSync],
    ['Deflate', deflateRawSync],
    ['br', brotliCompressSync],
  ])('%s is undone', async (encoding, encode) => {
    const phone = await server.phone();
    const headers = { 'content-encoding': encoding };
    await phone.send('PUT', NOTE, encode('Milk'), headers);
    expect(await phone.get(NOTE)).toBe('Milk');
    expect(
      (await phone.send('POST', 'accessories', encode('{"preset": "tty"}'), headers)).status,
    ).toBe(201);
  });

  test.each([
    ['gzip', gzipSync(Buffer.alloc(17 * 2 ** 20)), 413],
    ['gzip', gzipSync('Milk').subarray(0, -3), 400],
    ['zstd', Buffer.from('Milk'), 415],
  ])('%s that cannot be used stores nothing (%#)', async (encoding, body, status) => {
    const phone = await server.phone();
    expect((await phone.send('PUT', NOTE, body, { 'content-encoding': encoding })).status).toBe(
      status,
    );
    expect(await phone.all('files')).toEqual([]);
  });
});

test("Python's urllib gets the 413, and not a broken pipe", async (context) => {
  const phone = await server.phone();
  const script = `
import sys, urllib.request as u
try: u.build_opener(u.ProxyHandler({})).open(sys.argv[1], b' ' * 30_000_000)
except u.HTTPError as refusal: print(refusal.code, refusal.read().decode())`;
  const { stdout } = await run(needProgram(context, 'python3'), [
    '-c',
    script,
    phone.url(`${CALENDAR}/import`),
  ]);
  expect(stdout).toMatch(/^413 .*20 MB/);
});

test('a wrong method gets 405, with those that are right', async () => {
  const { status, headers } = await (await server.phone()).send('POST', 'world/', {});
  expect([status, headers.get('allow')]).toEqual([405, 'GET, HEAD, PATCH']);
});

test('HEAD gives the status and headers of GET, with no body', async () => {
  const phone = await server.phone();
  for (const path of ['', 'snapshot', `${CALENDAR}/export`, 'accessories/none']) {
    const [get, head] = [await phone.send('GET', path), await phone.send('HEAD', path)];
    expect([head.status, head.bytes.length]).toEqual([get.status, 0]);
    expect(head.headers.get('content-length')).toBe(String(get.bytes.length));
  }
});

test.each([
  ['POST', 'webhooks', {}, /webhooks"\. \/docs lists/],
  ['POST', 'rebot', {}, /Did you mean "POST \/v1\/devices\/\{device\}\/reboot"/],
  ['GET', `${CALENDAR}/entires`, undefined, /Did you mean "GET .*\/entries"/],
  ['PATCH', 'clock', { colour: 1 }, /"colour"\. The choices are: mode, /],
  ['POST', 'calendars', { title: 'C:Work' }, /"name" is required\. Unknown field "title"/],
  ['PATCH', 'world', { cellular: { signalStrength: -70 } }, /-70 is written 70/],
])('%s %s is told what was meant, if that is clear', async (method, path, body, detail) => {
  const phone = await server.phone();
  expect((await phone.send(method, path, body)).body.detail).toMatch(detail);
});

describe('a large JSON body', () => {
  test('restores the same phone from UTF-8 and UTF-16, and names a row that is wrong', async () => {
    const phone = await server.phone();
    await phone.post(`${CALENDAR}/import`, manyEvents(1500, `SUMMARY:${'ä", [{'.repeat(120)}`));
    const snapshot = await phone.get('snapshot');
    const text = JSON.stringify(snapshot, null, 1);
    expect(text.length).toBeGreaterThan(2 ** 20);

    const other = await server.phone();
    for (const body of [text, Buffer.from(`\ufeff${text}`, 'utf16le')]) {
      await other.put('snapshot', body);
      expect(await other.get('snapshot')).toEqual(snapshot);
    }
    const wrong = await other.refuses(
      'KErrArgument',
      'PUT',
      'snapshot',
      text.replace('"localId": "1400"', '"localId": 1400'),
    );
    expect(wrong.errors[0].pointer).toMatch(/^\/state\/\w+\/1399\//);
    await other.refuses(
      'KErrArgument',
      'PUT',
      'snapshot',
      text.replace('"localId": "1400"', '"localId" "1400"'),
    );
  });

  test('is read in pieces as JSON.parse reads it whole', () => {
    const key = fc.string().filter((name) => !['__proto__', 'constructor'].includes(name));
    const { value } = fc.letrec((tie) => ({
      value: fc.oneof(
        { maxDepth: 3 },
        fc.oneof(
          fc.integer(),
          fc.nat(9000).map((size) => '\\",:]}ä'.repeat(size)),
        ),
        fc.array(tie('value'), { maxLength: 5 }),
        fc.dictionary(key, tie('value'), { maxKeys: 5 }),
      ),
    }));
    const property = fc.property(fc.array(value), (list) => {
      const text = JSON.stringify({ list });
      const steps = readJson(sourceOf(Buffer.from(text)), {
        subject: 'It',
        isLazy: (path) => path.length === 1,
      });
      let step = steps.next();
      while (!step.done) {
        step = steps.next();
      }
      expect(JSON.stringify({ list: [...batchesOf(step.value.list)].flat() }) === text).toBe(true);
    });
    fc.assert(property, { seed: 1, numRuns: 40 });
  });
});
