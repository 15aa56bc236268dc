import { execFileSync } from 'node:child_process';
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { chromium } from 'playwright-core';
import { expect, onTestFinished, test } from 'vitest';
import { addBrowser } from '../support/browser.js';
import { CALENDAR, manyEvents } from '../support/calendar.js';
import { needProgram } from '../support/outside.js';
import { manifest, projectWithPackage } from '../support/package.js';
import { runHandset, serveInProcessOfItsOwn } from '../support/process.js';
import { ownServer, temporaryFolder } from '../support/server.js';

test('the migrations are those of the tables; if not, run `npm run migration`', () => {
  const folder = temporaryFolder();
  cpSync('migrations', join(folder, 'migrations'), { recursive: true });
  const options = [
    '--dialect',
    'sqlite',
    '--schema',
    resolve('src/db/tables.ts'),
    '--out',
    'migrations',
  ];
  const output = execFileSync(resolve('node_modules/.bin/drizzle-kit'), ['generate', ...options], {
    cwd: folder,
  });

  expect(String(output)).toContain('No schema changes');
  expect(readdirSync(join(folder, 'migrations'))).toEqual(readdirSync('migrations'));
});

test('a TypeScript project type-checks and runs against the package, and ends by itself', async () => {
  const { folder, installed } = projectWithPackage();
  cpSync('test/client/consumer', folder, { recursive: true });
  writeFileSync(join(folder, 'package.json'), '{"type": "module"}');
  const node = (script, ...args) => runHandset(args, {}, script).exited;

  const compiled = await node(resolve('node_modules/typescript/bin/tsc'), '-p', folder);
  expect(compiled).toMatchObject({ stdout: '', code: 0 });
  expect(await node(join(folder, 'main.js'))).toEqual({
    code: 0,
    stdout: 'carKit\nKErrNotFound\nended ConnectionError\n',
    stderr: '',
  });

  const example = join(installed, 'examples/commute.yaml');
  expect(await node(join(installed, manifest.bin.handset), 'run', example)).toMatchObject({
    code: 0,
  });
  const { resolve: resolveThere } = createRequire(join(folder, 'main.js'));
  expect(resolveThere('handset-sim/scenario.schema.json')).toMatch(/scenario.schema.json$/);
});

test('the packed files serve on their own, with only the declared dependencies in reach', async () => {
  const { folder, installed } = projectWithPackage();
  const command = join(installed, manifest.bin.handset);
  const server = await serveInProcessOfItsOwn(
    ['--db', join(folder, 'new/handset.db')],
    {},
    command,
  );
  expect(await server.device('default').post(`${CALENDAR}/import`, manyEvents(1))).toMatchObject({
    imported: 1,
  });
  expect(await server.get('docs/static/swagger-ui-bundle.js')).toContain('SwaggerUIBundle');
  expect(await server.get('openapi.yaml')).toBe(
    readFileSync(join(installed, 'openapi.yaml'), 'utf8'),
  );
});

// Functions are sent into pages as text, which a bundler could break.
test('the packed files drive Chromium', async (context) => {
  needProgram(context, 'chromium');
  const { installed } = projectWithPackage(['playwright-core']);
  const command = join(installed, manifest.bin.handset);
  const server = await serveInProcessOfItsOwn(['--db', ':memory:'], {}, command);
  const browser = await addBrowser(await server.phone(), { engine: 'chromium' });

  await browser.show(`<button onclick="document.title = 'Pressed'">Press</button>`);
  await browser.press('Press');
  expect(await browser.settled()).toMatchObject({ title: 'Pressed', content: 'Press' });
});

test('a request can be executed from the reference page in a real browser', async (context) => {
  const executablePath = needProgram(context, 'chromium', 'chromium-browser', 'google-chrome');
  const server = await ownServer();
  const browser = await chromium.launch({ executablePath });
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const faults = [];
  page.on('pageerror', (error) => faults.push(error.message));
  await page.route(
    (url) => url.origin !== server.base,
    (route) => {
      faults.push(`The page asked for ${route.request().url()}`);
      return route.abort();
    },
  );

  await page.goto(server.url('docs'));
  await page.locator('[data-tag=Accessories]').click();
  const operation = page.locator('#operations-Accessories-connectAccessory');
  await operation.locator('.opblock-summary-control').click();
  await operation.getByRole('button', { name: 'Execute' }).click();

  expect(
    await operation.locator('.live-responses-table tbody .response-col_status').textContent(),
  ).toBe('201');
  expect(await server.device('default').all('accessories')).toMatchObject([
    { deviceType: 'headset' },
  ]);
  expect(faults).toEqual([]);
});
