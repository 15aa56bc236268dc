// The page reads details of what its view lists. A view can be older than the page's own actions,
// and asking for what one of them has removed would log an error, which fails these tests.
import { expect, test } from 'vitest';
import { button, press, region, sharedBrowser, shows } from '../support/console.js';
import { sharedServer } from '../support/server.js';

const server = sharedServer();
const openConsole = sharedBrowser();

const LINE = {
  type: 'LineString',
  coordinates: [
    [25, 60],
    [25.05, 60],
  ],
};

/** Resolves when the server has answered the next such read. Gives a function that lets the page have it. */
function holdReply(page, pattern) {
  return new Promise((resolve) => {
    async function hold(route) {
      const response = await route.fetch();
      resolve(() => route.fulfill({ response }));
    }
    page.route(pattern, hold, { times: 1 });
  });
}

async function pressUnderAnOldView(page, name) {
  const release = await holdReply(page, /supl\/sessions(\?|$)/);
  await Promise.all([
    page.waitForResponse((response) => response.request().method() === 'DELETE'),
    button(page, name).click(),
  ]);
  await release();
}

test('a route is not read again once it is ended', async (context) => {
  const phone = await server.phone();
  await phone.put('world/route?speed=10', LINE);
  const page = await openConsole(context, server, { at: `${phone.id}/location` });
  await shows(region(page, 'Route and fixes'), 'Route of 2 points');

  await pressUnderAnOldView(page, 'End the route');
  await shows(region(page, 'Route and fixes'), 'No route');
});

test('a trace is not read again once its session is closed', async (context) => {
  const phone = await server.phone();
  const page = await openConsole(context, server, { at: `${phone.id}/location` });
  await press(page, 'Locate once');
  await shows(region(page, 'SUPL sessions'), 'SUPL END');

  await pressUnderAnOldView(page, 'Close the session');
  await shows(region(page, 'SUPL sessions'), 'Locate the phone to see');
  expect(await phone.all('supl/sessions')).toEqual([]);
});

test('a read that found the phone on ends before the phone is turned off', async (context) => {
  const phone = await server.phone();
  const page = await openConsole(context, server, { at: phone.id });
  await button(page, 'Turn off').waitFor();

  const release = await holdReply(page, /\/world$/);
  await button(page, 'Turn off').click();
  await page.evaluate(() => fetch('healthz').then((reply) => reply.text()));
  expect((await phone.get('world')).power).toBe('on');
  await release();
  await button(page, 'Turn on').waitFor();
});
