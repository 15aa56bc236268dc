import { expect, test } from 'vitest';
import { ENTRIES, meeting } from '../support/calendar.js';
import {
  button,
  dropFile,
  field,
  press,
  region,
  sharedBrowser,
  shows,
} from '../support/console.js';
import { sharedServer } from '../support/server.js';

const server = sharedServer();
const openConsole = sharedBrowser();

const PANELS = [
  'Start',
  'World',
  'Calendar',
  'Location',
  'Traffic',
  'Browser',
  'Files',
  'Faults',
  'Settings',
];
const LONG = 'W'.repeat(30);

const hasFocus = (locator) => locator.evaluate((element) => element === document.activeElement);

async function tabTo(page, locator) {
  await locator.waitFor();
  for (let presses = 0; presses < 80 && !(await hasFocus(locator)); presses++) {
    await page.keyboard.press('Tab');
  }
  expect(await hasFocus(locator)).toBe(true);
}

/** A phone with something in every part of the page, and names that cannot be broken. */
async function busyPhone(id) {
  const phone = await server.phone({ id: id.padEnd(64, 'w') });
  await phone.world({ wlans: [{ ssid: 'Handset' }, { ssid: LONG }] });
  await phone.post('destinations', { name: LONG });
  await phone.post('slp-hosts', { address: `${LONG}.${LONG}.test` });
  await phone.post('widgets', { template: 'threerows', name: LONG, identifier: 'long' });
  await phone.post('home-screen/widgets', { widgetId: 1 });
  await phone.post('mail-accounts', { protocol: 'imap4', name: LONG });
  await phone.post('connections', { methodId: 2 });
  await phone.post('supl/sessions');
  await phone.post('supl/sessions/1/run');
  await phone.post(ENTRIES, meeting({ summary: LONG, location: LONG }));
  await phone.put(`files/content?path=c:/${LONG}/${LONG}`, LONG);
  await phone.post('faults', { slp: 'end' });
  await phone.post('browsers');
  const url = `data:text/html,<title>${LONG}</title><a href="http://${LONG}.test">${LONG}</a>`;
  await phone.post('browsers/1/load?wait=10', { url });
  return phone;
}

async function openPanel(page, name) {
  await page.getByRole('tab', { name }).click();
  const last = {
    Browser: button(page, `Open ${LONG}`),
    Calendar: button(page, `Edit ${LONG}`),
    Faults: button(page, 'Clear fault 1'),
    Files: button(page, `Download ${LONG}`),
    Location: field(page, 'Messages'),
    World: button(page, 'Loopset'),
  }[name];
  await (last ?? page.getByRole('tabpanel', { name })).waitFor();
}

test('the keyboard alone drives the page, and never loses its place', async (context) => {
  const phone = await server.phone();
  const page = await openConsole(context, server, { at: phone.id });
  const { keyboard } = page;

  await tabTo(page, button(page, 'Clone'));
  await keyboard.press('Enter');
  await expect.poll(() => hasFocus(field(page, 'Id of the copy'))).toBe(true);
  await keyboard.press('Escape');
  await expect.poll(() => hasFocus(button(page, 'Clone'))).toBe(true);

  await tabTo(page, page.getByRole('tab', { name: 'Start' }));
  await keyboard.press('ArrowRight');
  await tabTo(page, field(page, 'Voice call'));
  await keyboard.press('Space');
  await tabTo(page, button(page, 'TTY'));
  await keyboard.press('Enter');
  await page.getByRole('img', { name: 'Text phone' }).waitFor();
  expect(await hasFocus(button(page, 'TTY'))).toBe(true);
  expect((await phone.get('world')).cellular.callActive).toBe(true);

  await shows(page.getByRole('listbox'), 'deviceType: tty');
  await tabTo(page, page.getByRole('listbox'));
  await keyboard.press('ArrowDown');
  await shows(region(page, 'Selected event'), 'tty');

  await tabTo(page, page.getByRole('tab', { name: 'World' }));
  await keyboard.press('End');
  await tabTo(page, button(page, 'Move WLAN down'));
  await keyboard.press('Enter');
  await shows(region(page, 'Internet').getByRole('listitem').last(), 'WLAN');
  expect(await hasFocus(button(page, 'Move WLAN down'))).toBe(true);
});

test('every control and picture has a name', async (context) => {
  const page = await openConsole(context, server, { at: (await busyPhone('named')).id });
  const roles = 'button|link|textbox|searchbox|spinbutton|combobox|slider|switch|tab|listbox|img';

  for (const name of PANELS) {
    await openPanel(page, name);
    const tree = await page.locator('body').ariaSnapshot();
    const controls = tree.match(new RegExp(`^ *- '?(${roles})\\b.*`, 'gm'));
    expect(controls.length).toBeGreaterThan(30);
    expect(controls.filter((line) => !/^ *- '?\w+ "/.test(line))).toEqual([]);
  }
});

test.for([390, 760, 900, 1200, 1600])('nothing sticks out at %i px', async (width, context) => {
  const { id } = await busyPhone(`wide${width}`);
  const page = await openConsole(context, server, { at: id, viewport: { width, height: 800 } });

  for (const name of PANELS) {
    await openPanel(page, name);
    const overflowing = await page
      .locator('html, main, .top-bar, .card, .browser, .clock, .log, .screen, [role=tablist]')
      .evaluateAll((all) =>
        all
          .filter((box) => box.scrollWidth > box.clientWidth)
          .map((box) => box.outerHTML.slice(0, 120)),
      );
    expect(overflowing, name).toEqual([]);
  }
});

test.for([390, 900, 1440])('at %i px a notice covers nothing', async (width, context) => {
  const { id } = await server.phone();
  const page = await openConsole(context, server, { at: id, viewport: { width, height: 800 } });
  const [main, strip] = [page.getByRole('main'), page.getByRole('contentinfo')];
  const step = button(page, '+1 s: advance a second');

  await expect.poll(async () => (await step.boundingBox()).y).toBeLessThan(800 - 38 - 32);
  const places = () => Promise.all([step.boundingBox(), main.boundingBox()]);
  const before = await places();
  await press(page, '+1 s: advance a second');
  await shows(strip, 'clock/advance');
  expect(await places()).toEqual(before);

  await dropFile(page, `${LONG.repeat(6)}.txt`, 'Buy milk.');
  await shows(strip, 'is not a track');
  const [above, below] = await Promise.all([main.boundingBox(), strip.boundingBox()]);
  expect(below.y).toBeCloseTo(above.y + above.height);
  expect(below.y + below.height).toBeCloseTo(800);
});

test('on a narrow page a tapped tab’s content comes into view', async (context) => {
  const { id } = await server.phone();
  const viewport = { width: 390, height: 844 };
  const page = await openConsole(context, server, { at: id, viewport, hasTouch: true });

  for (const name of PANELS) {
    const tab = page.getByRole('tab', { name });
    await tab.evaluate((element) => element.scrollIntoView({ block: 'end' }));
    await tab.tap();
    const { y } = await page.getByRole('tabpanel', { name }).boundingBox();
    expect(y, name).toBeGreaterThan(52);
    expect(y, name).toBeLessThan(160);
  }
});

test('on a narrow page the devices open from the top bar', async (context) => {
  const { id } = await server.phone();
  const page = await openConsole(context, server, {
    at: id,
    viewport: { width: 400, height: 800 },
  });
  await button(page, 'Devices').click();
  await page.getByRole('link', { name: 'default' }).click();
  await shows(page.getByRole('heading', { level: 1 }), 'default');
  expect(await page.getByRole('navigation').count()).toBe(0);
});

test('the theme is the system’s until another is chosen, which lasts', async (context) => {
  const page = await openConsole(context, server, { colorScheme: 'dark' });
  const brightness = () =>
    page.evaluate(() =>
      Number(/\d+/.exec(getComputedStyle(document.documentElement).backgroundColor)),
    );

  expect(await brightness()).toBeLessThan(40);
  await press(page, 'Use the light theme');
  await page.reload();
  await button(page, 'Use the dark theme').waitFor();
  expect(await brightness()).toBeGreaterThan(220);
});
