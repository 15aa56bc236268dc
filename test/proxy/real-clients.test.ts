// The proxy between real clients and servers, seen byte for byte.
import { connect } from 'node:net';
import { text } from 'node:stream/consumers';
import { describe, expect, test } from 'vitest';
import { LOOSE_REPLIES, replyWith, startRawOrigin } from '../support/raw-origin.js';
import { ownServer, sharedServer } from '../support/server.js';

const server = sharedServer({ proxyPort: 0, proxyDevice: 'default' });

/** Sends a head without credentials, and gives all that comes back. */
function ask(origin, { method = 'GET', lines = [], halfCloses = false, through = server } = {}) {
  const head = [`${method} ${origin.url} HTTP/1.1`, 'Host: origin', 'Connection: close', ...lines];
  const socket = connect(new URL(through.running.proxyUrl).port, '127.0.0.1');
  socket[halfCloses ? 'end' : 'write'](`${head.join('\r\n')}\r\n\r\n`);
  return text(socket);
}

describe('--proxy-device', () => {
  test("carries a client that does not log in over that phone's connection", async () => {
    expect(await ask(await startRawOrigin(replyWith()))).toMatch(/^HTTP\/1.1 200/);
    expect(await server.device('default').all('connections')).toHaveLength(1);
  });

  test('is off by default, never stands in for a token, and needs the proxy', async () => {
    const origin = await startRawOrigin(replyWith());
    for (const config of [{}, { proxyDevice: 'default', token: 'secret' }]) {
      expect(await ask(origin, { through: await ownServer({ proxyPort: 0, ...config }) })).toMatch(
        /^HTTP\/1.1 407/,
      );
    }
    expect(origin.heads).toEqual([]);
    await expect(ownServer({ proxyDevice: 'default' })).rejects.toThrow('--proxy-port');
  });
});

test.each(LOOSE_REPLIES)(
  'a reply with %s is passed on with a clean head',
  async (_name, pieces) => {
    const reply = await ask(await startRawOrigin(...pieces));
    expect(reply).toMatch(/^HTTP\/1.1 200 OK\r\n/);
    expect(reply).toContain('\r\nX-Note: a b\r\n');
    expect(reply).toMatch(/\r\n\r\n<title>Hello<\/title>$/);
    expect(reply).not.toMatch(/[^\r]\n/);
  },
);

test('a request may have a large head, but not a loose one, and both ways get a Via', async () => {
  const origin = await startRawOrigin(replyWith());
  const cookie = `Cookie: ${'c'.repeat(60_000)}`;
  expect(await ask(origin, { lines: [cookie] })).toContain('\r\nVia: 1.1 handset\r\n');
  expect(origin.heads).toEqual([expect.stringContaining(`${cookie}\r\nVia: 1.1 handset\r\n`)]);
  expect(await ask(origin, { lines: ['X-Note : a'] })).toMatch(/^HTTP\/1.1 400/);
});

test('a client that half-closes is answered', async () => {
  expect(await ask(await startRawOrigin(replyWith()), { halfCloses: true })).toMatch(/Hello/);
});

test('103 is relayed', async () => {
  const hints = 'HTTP/1.1 103 Early Hints\r\nLink: </a.css>; rel=preload\r\n';
  const reply = await ask(await startRawOrigin(`${hints}\r\n`, replyWith()));
  expect(reply.startsWith(`${hints}Via: 1.1 handset\r\n\r\nHTTP/1.1 200`)).toBe(true);
});

test.each([
  [['HTTP/1.1 413 Too Large\r\nContent-Length: 0\r\n\r\n'], /^HTTP\/1.1 413/],
  [['HTTP/1.1 100 Continue\r\n\r\n', replyWith()], /^HTTP\/1.1 100 Continue\r\n\r\nHTTP\/1.1 200/],
])('whether to continue is for the origin to say (%#)', async (pieces, expected) => {
  const origin = await startRawOrigin(...pieces);
  expect(
    await ask(origin, { method: 'PUT', lines: ['Expect: 100-continue', 'Content-Length: 5000'] }),
  ).toMatch(expected);
  expect(origin.heads[0]).toContain('Expect: 100-continue');
});
