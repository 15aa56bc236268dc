import { expect, test } from 'vitest';
import { serveInProcessOfItsOwn } from '../support/process.js';
import { sharedServer } from '../support/server.js';

const server = sharedServer({ token: 'secret' });

function addressesIn(html) {
  return [...html.matchAll(/(?:src|href)="([^"]*)"/g)].map((match) => match[1]);
}

test('the page and its files need no token, and come with a strict policy', async () => {
  const page = await server.send('GET', '');
  expect(page.headers.get('content-type')).toContain('text/html');
  expect(page.headers.get('cache-control')).toContain('max-age=0');

  const policy = page.headers.get('content-security-policy');
  expect(policy.split('; ')).toEqual(
    expect.arrayContaining(["default-src 'none'", "script-src 'self'", "frame-ancestors 'none'"]),
  );
  expect(policy).not.toMatch(/unsafe|\*|https?:|data:/);

  const addresses = addressesIn(page.body);
  expect(addresses.map((address) => address.split('.').at(-1)).sort()).toEqual([
    'css',
    'js',
    'svg',
  ]);
  for (const address of addresses) {
    expect(address).toMatch(/^\.\/assets\//);
    const { status, headers } = await server.send('GET', address);
    expect(status).toBe(200);
    expect(headers.get('cache-control')).toContain('immutable');
    expect(headers.get('content-security-policy')).toBe(policy);
  }
});

test.each(['assets/none.js', 'assets/', 'assets/..%2F..%2Fcli.js', '.built', 'cli.js'])(
  '/%s is not found, in the usual shape',
  async (path) => {
    expect((await server.send('GET', path)).body).toMatchObject({
      status: 404,
      code: 'KErrNotFound',
    });
  },
);

test('the reference page is not held to the policy, which would break it', async () => {
  const { status, headers } = await server.send('GET', 'docs');
  expect([status, headers.get('content-security-policy')]).toEqual([200, null]);
});

test('the built command serves the same page', async () => {
  const built = await serveInProcessOfItsOwn(['--db', ':memory:']);
  expect(await built.get()).toBe(await server.get());
});
