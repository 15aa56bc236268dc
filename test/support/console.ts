import { chromium } from 'playwright-core';
import { afterAll, expect, onTestFinished } from 'vitest';
import { needProgram } from './outside.js';

/** Without these, Chromium calls home as it starts. */
const OFFLINE = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

/**
 * One Chromium for all tests of a file. Gives a function that opens the console in a new profile.
 * A test fails if its page logs an error that `allow` does not match, or turns to another host.
 */
export function sharedBrowser() {
  let launched;
  afterAll(async () => (await launched)?.close());

  return async (context, server, { at = '', path = `#/${at}`, allow, ...options } = {}) => {
    const executablePath = needProgram(context, 'chromium', 'chromium-browser', 'google-chrome');
    launched ??= chromium.launch({ executablePath, args: OFFLINE });
    const viewport = { width: 1600, height: 900 };
    const page = await (await launched).newPage({ viewport, ...options });
    page.setDefaultTimeout(60_000);

    // Chromium logs each violation of the Content-Security-Policy, and each refused request.
    const faults = [];
    page.on('pageerror', (error) => faults.push(error.stack));
    page.on('dialog', (dialog) => faults.push(`The page showed "${dialog.message()}".`));
    page.on('console', (message) => {
      if (message.type() === 'error' && !allow?.test(message.text())) {
        faults.push(`${message.text()} ${message.location().url}`);
      }
    });
    page.on('request', (request) => {
      if (new URL(request.url()).origin !== server.base) {
        faults.push(`The page asked for ${request.url()}`);
      }
    });
    onTestFinished(async () => {
      const seen = [...faults];
      await page.context().close();
      expect(seen).toEqual([]);
    });

    await page.goto(`${server.base}/${path}`);
    return page;
  };
}

/** Text that would show, or run, if the page took it for HTML. */
export const MARKUP = '<img src=x onerror=alert(1)><b>bold</b>&amp;';

export const button = (scope, name) => scope.getByRole('button', { name, exact: true });
export const field = (scope, name) => scope.getByLabel(name, { exact: true });
export const region = (scope, name) => scope.getByRole('region', { name, exact: true });
export const select = (scope, name) => scope.getByRole('combobox', { name, exact: true });
export const eventRows = (page) => page.getByRole('listbox').getByRole('option');

/** A button ignores presses until its last one is done, so this waits for that too. */
export async function press(scope, name) {
  await button(scope, name).click();
  await button(scope, name).and(scope.locator('[aria-disabled=true]')).waitFor({ state: 'hidden' });
}

export function shows(locator, text) {
  return expect.poll(() => locator.innerText()).toContain(text);
}

/** Fills in the open dialog, sends it, and waits until it has closed. */
export async function submitDialog(page, fields = {}) {
  const dialog = page.getByRole('dialog');
  for (const [label, value] of Object.entries(fields)) {
    await field(dialog, label).fill(value);
  }
  await dialog.locator('[type=submit]').click();
  await dialog.waitFor({ state: 'hidden' });
}

export async function dropFile(page, name, text) {
  await region(page, 'Phone').waitFor();
  const dataTransfer = await page.evaluateHandle(
    ([fileName, content]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([content], fileName));
      return transfer;
    },
    [name, text],
  );
  await page.dispatchEvent('body', 'dragenter', { dataTransfer });
  await page.getByText('Drop a track, zones or a calendar file').waitFor();
  await page.dispatchEvent('body', 'drop', { dataTransfer });
}

/** The latest action as the page gives it for a shell. */
export async function latestCurl(page) {
  await button(page, 'Show as curl').click();
  const command = await page.getByRole('dialog').locator('code').innerText();
  await button(page.getByRole('dialog'), 'Close').click();
  return command;
}
