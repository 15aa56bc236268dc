// The courier example, under Playwright's own runner, in a project that has the packed package.
import { cpSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { needProgram } from '../support/outside.js';
import { projectWithPackage } from '../support/package.js';
import { runHandset } from '../support/process.js';

/** How many times each of the example's tests is run. */
const REPEATS = Number(process.env.HANDSET_REPEATS ?? 1);

function courierProject() {
  const { folder } = projectWithPackage(['@playwright/test', 'playwright-core', '@types/node']);
  cpSync('examples/playwright', folder, { recursive: true });
  return folder;
}

async function runTests(context, folder, ...args) {
  const env = { CHROMIUM: needProgram(context, 'chromium') };
  const options = ['test', '--config', folder, '--output', join(folder, 'out'), '--reporter=json'];
  const runner = resolve('node_modules/@playwright/test/cli.js');
  const { stdout } = await runHandset([...options, ...args], env, runner).exited;
  const report = JSON.parse(stdout);
  const specsOf = ({ specs = [], suites = [] }) => [...specs, ...suites.flatMap(specsOf)];
  const results = specsOf(report).flatMap(({ tests }) => tests.flatMap((run) => run.results));
  return { ...report, results };
}

test('the courier app passes its tests', { timeout: 120_000 * REPEATS }, async (context) => {
  const { errors, stats, results } = await runTests(
    context,
    courierProject(),
    `--repeat-each=${REPEATS}`,
  );
  expect([...errors, ...results.flatMap((result) => result.errors)]).toEqual([]);
  expect(stats).toMatchObject({ expected: 5 * REPEATS, unexpected: 0, flaky: 0, skipped: 0 });
});

const FAILING = `import { test as base, expect } from '@playwright/test';
import { phoneFixtures } from 'handset-sim/playwright';

const test = base.extend(phoneFixtures);
test.use({ timezoneId: 'Asia/Tokyo', viewport: { width: 360, height: 640 }, phoneOptions: { seed: 7 } });

test('fails', async ({ page, phone }) => {
  await phone.put('world/route', { body: { type: 'LineString', coordinates: [[1, 2], [3, 4]] } });
  await phone.patch('world', { body: { power: 'offline' } });
  const seen = await page.evaluate(() => [innerWidth, new Date().getHours(), navigator.onLine]);
  expect([(await phone.get('')).seed, ...seen].join()).toBe('nothing');
});
`;

test("the fixtures are typed, take the project's options, and attach a failed test's events", async (context) => {
  const folder = courierProject();
  const spec = join(folder, 'failing.spec.ts');
  writeFileSync(spec, FAILING);
  const flags = ['--noEmit', '--strict', '--skipLibCheck', '--module', 'nodenext', spec];
  const compiled = await runHandset(flags, {}, resolve('node_modules/typescript/bin/tsc')).exited;
  expect(compiled).toMatchObject({ stdout: '', code: 0 });

  const [{ errors, attachments }] = (await runTests(context, folder, 'failing')).results;
  expect(errors[0].message).toContain('7,360,18,false');
  const { body } = attachments.find(({ name }) => name === 'phone-events');
  expect(JSON.parse(atob(body))[0]).toMatchObject({ type: 'worldChanged' });
});
