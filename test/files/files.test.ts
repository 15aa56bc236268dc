import { existsSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { START } from '../support/client.js';
import { ownServer, sharedServer, temporaryDatabase, temporaryFolder } from '../support/server.js';

const server = sharedServer();

const QUOTA = 16 * 1024 * 1024;
const at = (path) => `files/content?path=${encodeURIComponent(path)}`;
const read = async (phone, path) => (await phone.send('GET', at(path))).bytes;
const paths = async (phone, query = '') => (await phone.all(`files${query}`)).map((f) => f.path);

/** Its period is prime, so a piece in the wrong place shows. */
const pattern = (length, from = 0) =>
  Buffer.alloc(length, Buffer.from(Array.from({ length: 251 }, (_, n) => from + n)));

describe('a file', () => {
  test('is written, replaced, added to and deleted, with no event', async () => {
    const phone = await server.phone();
    const path = 'c:\\data\\Note.txt';
    expect(await phone.put(at(path), 'first draft')).toEqual({ path, size: 11, modified: START });

    await phone.advance(60);
    await phone.skipEvents();
    await phone.put(at(path), 'one');
    const info = { path, size: 8, modified: '2027-01-04T09:01:00Z' };
    expect(await phone.post(at(path), ', two')).toEqual(info);
    expect(await phone.get(at(path))).toBe('one, two');
    expect(await phone.all('files')).toEqual([info]);

    await phone.delete(at(path));
    await phone.refuses('KErrNotFound', 'GET', at(path));
    await phone.refuses('KErrNotFound', 'DELETE', at(path));
    expect(await phone.events()).toEqual([]);
  });

  test('may be empty', async () => {
    const phone = await server.phone();
    expect((await phone.put(at('c:/empty'))).size).toBe(0);
    expect(await phone.get(at('c:/empty'))).toBe('');
  });

  test('holds exactly the bytes of any run of writes and appends', async () => {
    const phone = await server.phone();
    const length = fc.oneof(fc.nat(70_000), fc.constantFrom(0, 1, 32_767, 32_768, 65_536));
    const steps = fc.array(fc.tuple(fc.constantFrom('put', 'post', 'post'), length));

    const property = fc.asyncProperty(steps, async (writes) => {
      let expected = Buffer.alloc(0);
      await phone.put(at('c:/a'), expected);
      for (const [index, [method, size]] of writes.entries()) {
        const bytes = pattern(size, index);
        expected = method === 'put' ? bytes : Buffer.concat([expected, bytes]);
        await phone[method](at('c:/a'), bytes);
      }
      expect((await read(phone, 'c:/a')).equals(expected)).toBe(true);
      expect((await phone.get('files/usage')).bytes).toBe(expected.length);
    });
    await fc.assert(property, { seed: 1, numRuns: 25 });
  });

  test.each([
    ['page.html', '"page.html"'],
    [
      "Sää; 100%😀'.svg",
      `"S___ 100___.svg"; filename*=UTF-8''S%C3%A4%C3%A4%3B%20100%25%F0%9F%98%80%27.svg`,
    ],
  ])('named %s downloads as an attachment that no browser runs', async (name, offered) => {
    const phone = await server.phone();
    const path = at(`c:/data/${name}`);
    await phone.send('PUT', path, '<script>alert(1)</script>', { 'content-type': 'text/html' });
    expect(Object.fromEntries((await phone.send('GET', path)).headers)).toMatchObject({
      'content-type': 'application/octet-stream',
      'content-disposition': `attachment; filename=${offered}`,
      'x-content-type-options': 'nosniff',
    });
  });

  test("is on one phone alone, and not on the server's disk", async () => {
    const [phone, other] = [await server.phone(), await server.phone()];
    const onDisk = `${temporaryFolder()}/a.txt`;
    await phone.put(at(`c:${onDisk}`), 'x');
    expect(existsSync(onDisk)).toBe(false);
    await other.refuses('KErrNotFound', 'GET', at(`c:${onDisk}`));
  });
});

describe('a path', () => {
  test('is found in any case, with either slash, and keeps its first spelling', async () => {
    const phone = await server.phone();
    await phone.put(at('c:/Data/Sää.TXT'), 'old');
    await phone.put(at('C:\\DATA\\SÄÄ.txt'), 'new');
    expect(await phone.get(at('c:\\data/sää.txt'.normalize('NFD')))).toBe('new');
    expect(await paths(phone)).toEqual(['c:\\Data\\Sää.TXT']);
  });

  test('may be 256 characters long', async () => {
    const phone = await server.phone();
    expect((await phone.put(at('c:/'.padEnd(256, 'a')), 'x')).path).toHaveLength(256);
  });

  test.each([
    ['', 'must start with a drive'],
    ['/data/a.txt', 'must start with a drive'],
    ['c:a.txt', 'must start with a drive'],
    ['c:\\data\\..\\sys\\a', 'has a ".." part'],
    ['c:/./a', 'has a "." part'],
    ['c:\\data\\', 'has an empty name'],
    ['c:\\\\sys\\a', 'has an empty name'],
    ['c:\\sys.\\a', 'ends with a dot or a space'],
    ['c:\\sys \\a', 'ends with a dot or a space'],
    ['c:/'.padEnd(257, 'a'), 'longer than 256'],
    ...[...'<>:"|?*\0\n'].map((bad) => [`c:/a${bad}b`, `character ${JSON.stringify(bad)}`]),
  ])('%j is refused: %s', async (path, reason) => {
    const phone = await server.phone();
    for (const method of ['PUT', 'POST', 'GET', 'DELETE']) {
      expect((await phone.refuses('KErrArgument', method, at(path))).detail).toContain(reason);
    }
  });

  test('is never both a file and a folder', async () => {
    const phone = await server.phone();
    await phone.put(at('c:/a/b'), 'x');
    await phone.refuses('KErrAlreadyExists', 'PUT', at('c:/A'), 'x');
    await phone.refuses('KErrAlreadyExists', 'PUT', at('c:/a/B/c/d'), 'x');
    await phone.delete(at('c:/a/b'));
    await phone.put(at('c:/a'), 'x');
    await phone.refuses('KErrAlreadyExists', 'POST', at('c:/a/b'), 'x');
  });
});

test('the list is by path, in pages, and narrows to a folder or a drive', async () => {
  const phone = await server.phone();
  const all = ['c:\\database', 'c:\\data\\a', 'c:\\Data\\B\\c', 'e:\\data\\a'];
  for (const path of all.toReversed()) {
    await phone.put(at(path), 'x');
  }
  expect(await paths(phone, '?limit=3')).toEqual(all);
  expect(await paths(phone, '?folder=C:/DATA/')).toEqual(all.slice(1, 3));
  expect(await paths(phone, '?folder=e:')).toEqual(all.slice(3));
  await phone.refuses('KErrArgument', 'GET', 'files?folder=data');
});

describe('an app', () => {
  const DENIED = 'KErrPermissionDenied';

  test.each([
    ['c:/data/a', [], 'ok', 'ok'],
    ['c:/system/a', [], 'ok', 'ok'],
    ['e:/private/e0000001/a', [], 'ok', 'ok'],
    ['c:/Private/E0000002/a', [], DENIED, DENIED],
    ['c:/private/e00000012/a', [], DENIED, DENIED],
    ['c:/private/e0000002/a', ['AllFiles'], 'ok', 'ok'],
    ['c:/resource/a', ['AllFiles'], 'ok', DENIED],
    ['c:/resource/a', ['TCB'], 'ok', 'ok'],
    ['c:/SYS/bin/a', [], DENIED, DENIED],
    ['c:/sys/bin/a', ['AllFiles'], 'ok', DENIED],
    ['c:/sys/bin/a', ['TCB'], DENIED, 'ok'],
    ['z:/data/a', ['AllFiles', 'TCB'], 'ok', 'KErrAccessDenied'],
  ])('at %s with %j: reading %s, writing %s', async (path, capabilities, reading, writing) => {
    const phone = await server.phone();
    const app = await phone.app(...capabilities);
    const outcome = async (method) => (await app.send(method, at(path))).body.code ?? 'ok';

    // A refusal does not tell whether the file is there.
    expect(await outcome('GET')).toBe(reading === 'ok' ? 'KErrNotFound' : reading);
    await phone.put(at(path), 'x');
    expect(await outcome('GET')).toBe(reading);
    expect(await paths(app)).toHaveLength(reading === 'ok' ? 1 : 0);
    for (const method of ['PUT', 'POST', 'DELETE']) {
      expect(await outcome(method)).toBe(writing);
    }
  });

  test('takes its private folder along, if it is the last with its UID', async () => {
    const phone = await server.phone();
    const app = await phone.app();
    const twin = await phone.post('apps', { name: 'Twin', uid: app.uid });
    await app.put(at('c:/private/e0000001/a'), 'x');
    await app.put(at('c:/data/a'), 'x');

    await phone.delete(`apps/${app.appId}`);
    expect(await paths(phone)).toHaveLength(2);
    await phone.delete(`apps/${twin.id}`);
    expect(await paths(phone)).toEqual(['c:\\data\\a']);
  });
});

describe('the store', () => {
  const saved = (path, content = '') => ({ path, modified: START, content });
  const emptyFiles = (length) => Array.from({ length }, (_, n) => saved(`c:\\${n}`));

  async function snapshotWith(phone, files) {
    const snapshot = await phone.get('snapshot');
    return { ...snapshot, state: { ...snapshot.state, files } };
  }

  test('holds 16 MB, and restores when it is full', async () => {
    const phone = await server.phone();
    const code = async (...request) => (await phone.send(...request)).body.code;
    const big = pattern(QUOTA - 2);
    expect((await phone.send('PUT', at('c:/big'), pattern(QUOTA + 1))).status).toBe(413);
    await phone.put(at('c:/big'), big);
    await phone.put(at('e:/small'), 'ab');

    expect(await code('POST', at('e:/small'), 'c')).toBe('KErrOverflow');
    expect(await code('PUT', at('e:/small'), 'abc')).toBe('KErrOverflow');
    expect(await code('PUT', at('e:/other'), 'a')).toBe('KErrOverflow');
    expect(await phone.get(at('e:/small'))).toBe('ab');
    await phone.put(at('e:/small'), 'cd');

    const copy = await server.phone({ snapshot: await phone.get('snapshot') });
    const usage = { files: 2, maxFiles: 1000, bytes: QUOTA, maxBytes: QUOTA };
    expect(await copy.get('files/usage')).toEqual(usage);
    expect(await copy.all('files')).toEqual(await phone.all('files'));
    expect((await read(copy, 'c:/big')).equals(big)).toBe(true);
  });

  test('holds 1000 files', async () => {
    const phone = await server.phone();
    await phone.put('snapshot', await snapshotWith(phone, emptyFiles(999)));
    await phone.put(at('c:/last'), 'x');
    await phone.refuses('KErrOverflow', 'PUT', at('c:/more'), 'x');
    expect((await phone.put(at('c:/last'), 'xy')).size).toBe(2);
  });

  test.each([
    ['Symbian path', () => [saved('c:\\..\\a')]],
    ['base64', () => [saved('c:\\a', 'not base64!')]],
    ['repeats', () => [saved('c:\\a'), saved('C:/A')]],
    ['both a file and a folder', () => [saved('c:\\a'), saved('c:\\a\\b')]],
    ['1000 files', () => emptyFiles(1001)],
    [`${QUOTA} bytes`, () => [saved('c:\\a', pattern(QUOTA + 1).toString('base64'))]],
  ])('refuses a snapshot, saying "%s"', async (reason, files) => {
    const phone = await server.phone();
    const snapshot = await snapshotWith(phone, files());
    const { detail } = await phone.refuses('KErrArgument', 'PUT', 'snapshot', snapshot);
    expect(detail).toContain(reason);
  });

  test('survives a reboot and a restart, but not a reset', async () => {
    const db = temporaryDatabase();
    const first = await ownServer({ db });
    await first.device('default').put(at('c:/a'), 'kept');
    await first.device('default').post('reboot');
    await first.close();

    const phone = (await ownServer({ db })).device('default');
    expect(await phone.get(at('c:/a'))).toBe('kept');
    await phone.post('reset');
    expect(await paths(phone)).toEqual([]);
  });
});
