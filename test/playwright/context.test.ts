import { createServer } from 'node:http';
import { createServer as createSecureServer } from 'node:https';
import { chromium } from 'playwright-core';
import { afterAll, describe, expect, onTestFinished, test } from 'vitest';
import { WebSocketServer } from 'ws';
import { createClient } from '../../src/client/index.js';
import { newPhoneContext } from '../../src/playwright/index.js';
import { loopbackCertificate } from '../support/certificate.js';
import { START } from '../support/client.js';
import { needProgram } from '../support/outside.js';
import { listening, UNSHAPED } from '../support/proxy.js';
import { ownServer, sharedServer } from '../support/server.js';
import { collection, EASTWARD, NO_COVERAGE, stretch } from '../support/zones.js';

const server = sharedServer({ proxyPort: 0, token: 'secret' });
const NO_SKY = { gps: { seesSatellites: false } };

let launching;
afterAll(async () => (await launching)?.close());

function browserFor(context) {
  launching ??= chromium.launch({ executablePath: needProgram(context, 'chromium') });
  return launching;
}

/** `note` writes a line to `log`, with the seconds that the page's clock has run. */
const PRELUDE = `<!doctype html><script>
  const log = [];
  const note = (text) => log.push(text + ' ' + (Date.now() - Date.parse('${START}')) / 1000);
  ononline = onoffline = (event) => note(event.type);
</script>`;

/** A page of a new phone that runs `script`. `other` is the same phone, for another caller. */
async function open(context, script = '', device = {}) {
  const browser = await browserFor(context);
  const origin = createServer((request, response) => {
    response.setHeader('content-type', 'text/html');
    if (request.url !== '/never') {
      response.end(request.url === '/' ? `${PRELUDE}<script>${script}</script>` : PRELUDE);
    }
  });
  new WebSocketServer({ server: origin }).on('connection', (socket) =>
    socket.on('error', () => {}).on('message', (data) => socket.send(String(data))),
  );
  const url = `http://${await listening(origin)}/`;

  const other = await server.phone(device);
  await other.patch('world/bearers', { wlan: UNSHAPED });
  const phone = createClient({ url: server.base, token: server.token }).device(other.id);
  // Only a request that never ends uses this up, however busy the machine is.
  const pages = await newPhoneContext(browser, phone, { patience: 60 });
  onTestFinished(() => pages.close());
  const page = await pages.newPage();
  await page.goto(url);
  const log = (frame = page) => frame.evaluate('log.splice(0)');
  return { phone, other, page, pages, url, log };
}

async function drive(phone, ...zones) {
  await phone.put('world/zones', { body: collection(...zones) });
  await phone.put('world/route', { body: EASTWARD });
}

/** A crossing may come a millisecond after the border. */
const rounded = (lines) => lines.map((line) => line.replace(/\.001$/, ''));

describe('the network', () => {
  test('carries loopback traffic, and offline a fetch rejects and a WebSocket closes', async (context) => {
    const script = `const socket = new WebSocket('ws://' + location.host);
      socket.onopen = socket.onclose = (event) => note(event.type);`;
    const { phone, page, log } = await open(context, script);
    await phone.advance(0);
    expect(await log()).toEqual(['open 0']);
    expect(await phone.all('connections')).toMatchObject([{ bearer: 'wlan' }]);

    await phone.patch('world', { body: NO_COVERAGE });
    expect((await log()).sort()).toEqual(['close 0', 'offline 0']);
    expect(await page.evaluate('navigator.onLine')).toBe(false);
    expect(await page.evaluate(`fetch('/x').catch((error) => error.name)`)).toBe('TypeError');
  });

  test('carries HTTPS', async (context) => {
    const { phone } = await open(context);
    const { key, cert } = loopbackCertificate(context);
    const secure = await listening(
      createSecureServer({ key, cert }, (_request, reply) => reply.end('Hi')),
    );
    const fresh = await newPhoneContext(await browserFor(context), phone, {
      ignoreHTTPSErrors: true,
    });
    onTestFinished(() => fresh.close());
    const page = await fresh.newPage();
    expect(await (await page.goto(`https://${secure}/`)).text()).toBe('Hi');
    await phone.patch('world', { body: NO_COVERAGE });
    await expect(page.goto(`https://${secure}/again`)).rejects.toThrow('net::ERR_');
  });

  test('shows in navigator.connection', async (context) => {
    const script = `const { connection } = navigator;
      connection.onchange = () => log.push([connection.type, connection.effectiveType, connection.downlink, connection.rtt]);`;
    const { phone, page, log } = await open(context, script);
    expect(await page.evaluate('navigator.connection.type')).toBe('wifi');
    for (const mode of ['gsm', 'wcdma', 'lte']) {
      await phone.patch('world', { body: { wlans: [], cellular: { mode } } });
    }
    await phone.patch('world', { body: NO_COVERAGE });
    expect(await log()).toEqual([
      ['cellular', '2g', 0.05, 600],
      ['cellular', '3g', 0.384, 200],
      ['cellular', '4g', 30, 50],
      'offline 0',
      ['none', 'slow-2g', 0, 0],
    ]);
  });

  test('leaves a silent phone online, with requests that hang until they time out or it ends', async (context) => {
    const { phone, page, log } = await open(context);
    await phone.patch('world', { body: { internet: 'silent' } });
    await page.evaluate(`fetch('/a', { signal: AbortSignal.timeout(5000) }).catch((error) => note(error.name));
      void fetch('/b').then(() => note('reply'))`);
    await phone.advance(20);
    await phone.patch('world', { body: { internet: 'reachable' } });
    expect(await log()).toEqual(['TimeoutError 5', 'reply 20']);
  });

  test('does not let a page that is loading in a silent zone hold up an advance', async (context) => {
    const { phone, page, url } = await open(context);
    await drive(phone, stretch('Silence', -1, 10, { internet: 'silent' }));
    const loading = page.goto(`${url}next`);
    await page.waitForEvent('request');
    await phone.advance(20);
    await loading;
    expect(await page.evaluate('Date.now()')).toBe(Date.parse(START) + 20_000);
  });
});

describe('the position', () => {
  const NOW = `new Promise((resolve) => navigator.geolocation.getCurrentPosition(
    (position) => resolve(JSON.parse(JSON.stringify(position))),
    (error) => resolve(error.code === error.POSITION_UNAVAILABLE && 'unavailable')))`;

  test("has speed and heading, then a cell's accuracy, and then is unavailable", async (context) => {
    const { phone, page } = await open(context);
    await drive(phone);
    await phone.advance(10.5);
    expect(await page.evaluate(NOW)).toEqual({
      timestamp: Date.parse(START) + 10_500,
      coords: {
        latitude: 0,
        longitude: expect.closeTo(10.0105, 8),
        accuracy: 5,
        altitude: 20,
        altitudeAccuracy: 5,
        speed: expect.closeTo(111.32, 2),
        heading: 90,
      },
    });

    await phone.patch('world', { body: { gps: { elevationMask: 85 } } });
    expect((await page.evaluate(NOW)).coords.accuracy).toBe(500);
    await phone.patch('world', { body: { gps: { elevationMask: 5 } } });
    expect((await page.evaluate(NOW)).coords.accuracy).toBeLessThan(50);
    await phone.patch('world', { body: NO_SKY });
    expect((await page.evaluate(NOW)).coords).toMatchObject({ accuracy: 500, speed: null });
    await phone.patch('world', { body: NO_COVERAGE });
    expect(await page.evaluate(NOW)).toBe('unavailable');
  });
});

describe('an advance', () => {
  test('gives positions, crossings, timers and replies in their true order', async (context) => {
    const script = `navigator.geolocation.watchPosition(
        ({ coords }) => note('at ' + coords.longitude.toFixed(4)), () => note('lost'));
      setInterval(() => fetch('/x', { signal: AbortSignal.timeout(10) }).then((reply) => reply.text())
        .then(() => note('reply'), (error) => note(error.name)), 1700);`;
    const { phone, log } = await open(context, script);
    await drive(phone, stretch('Tunnel', 2.5, 4.5, { ...NO_COVERAGE, ...NO_SKY }));
    await log();

    expect(await phone.advance('6s')).toEqual({ now: '2027-01-04T09:00:06Z' });
    expect((await log()).map((line) => line.replace(/(\.5)01$/, '$1'))).toEqual([
      'at 10.0010 1',
      'reply 1.7',
      'at 10.0020 2',
      'offline 2.5',
      'lost 2.5',
      'TypeError 3.4',
      'online 4.5',
      'at 10.0045 4.5',
      'at 10.0050 5',
      'reply 5.1',
      'at 10.0060 6',
    ]);
  });

  test('reaches frames, popups and pages that are opened later', async (context) => {
    const { phone, page, pages, url, log } = await open(context);
    const elsewhere = url.replace('127.0.0.1', 'localhost');
    await page.evaluate(`new Promise((onload) => document.body.append(
      Object.assign(document.createElement('iframe'), { src: '${elsewhere}frame', onload })))`);
    const [popup] = await Promise.all([
      pages.waitForEvent('page'),
      page.evaluate(`void open('/popup')`),
    ]);
    await popup.waitForLoadState();
    await drive(phone, stretch('Tunnel', 20, 30, NO_COVERAGE));
    await phone.advance(40);

    for (const frame of [...page.frames(), popup]) {
      expect(rounded(await log(frame))).toEqual(['offline 20', 'online 30']);
    }
    await page.reload();
    expect(await page.evaluate('Date.now()')).toBe(Date.parse(START) + 40_000);
  });

  test('carries on in the document that a timer loads', async (context) => {
    const script = `sessionStorage.loads = (sessionStorage.loads ?? '') + new Date().getUTCMinutes();
      setTimeout(() => location.reload(), 60_000);`;
    const { phone, page } = await open(context, script);
    await phone.advance(210);
    expect(await page.evaluate('sessionStorage.loads')).toBe('0123');
  });

  test('waits for a request that never ends only as long as its patience', async (context) => {
    const { phone, url } = await open(context);
    const hasty = await newPhoneContext(await browserFor(context), phone, { patience: 0.1 });
    onTestFinished(() => hasty.close());
    const page = await hasty.newPage();
    await page.goto(url);
    await page.evaluate(`void fetch('/never'); setTimeout(() => note('timer'), 5000)`);
    await phone.advance(10);
    expect(await page.evaluate('log')).toEqual(['timer 5']);
  });

  test('is refused by the server if it is malformed, and can be cancelled', async (context) => {
    const { phone } = await open(context);
    await expect(phone.advance(-1)).rejects.toMatchObject({ code: 'KErrArgument' });
    await phone.put('world/route', { body: EASTWARD, query: { loop: true } });
    const long = expect(phone.advance('52w')).rejects.toMatchObject({ code: 'KErrCancel' });
    expect(await phone.delete('clock/advance')).toMatchObject({ cancelled: 1 });
    await long;
  });
});

describe('the clock', () => {
  test("stands still in the phone's zone, and setting the date runs no timer", async (context) => {
    const script = `setTimeout(() => note('now')); setTimeout(() => log.push('later'), 60_000);
      (function spin() { setTimeout(spin); })();`;
    const { phone, page, log } = await open(context, script, { timeZone: 'Asia/Kolkata' });
    const shown = `new Intl.DateTimeFormat('en-GB', { timeStyle: 'medium' }).format()`;
    expect(await page.evaluate(`[${shown}, new Date().getHours(), performance.now()]`)).toEqual([
      '14:30:00',
      14,
      0,
    ]);

    await phone.patch('clock', { body: { now: '2030-01-01T00:00:00Z' } });
    await phone.advance(59);
    expect(await log()).toEqual(['now 0']);
    await phone.advance(1);
    expect(await log()).toEqual(['later']);
    expect(await page.evaluate(`[${shown}, performance.now()]`)).toEqual(['05:31:00', 60_000]);
  });

  test('runs by itself at its rate, and the page meets zones on the way', async (context) => {
    const { phone, page } = await open(context, `setTimeout(() => note('timer'), 50_000)`);
    await drive(phone, stretch('End', 60, 200, NO_COVERAGE));
    await phone.patch('clock', { body: { mode: 'realtime', rate: 100 } });
    const heard = () => page.evaluate(`log.map((line) => line.split(' ')[0])`);
    await expect.poll(heard).toEqual(['timer', 'offline']);
  });

  test('goes back with a reset, and the page still fails offline', async (context) => {
    const { phone, page } = await open(context);
    await phone.advance(100);
    await phone.post('reset');
    expect(await page.evaluate('Date.now()')).toBe(Date.parse(START));
    expect(await phone.get('proxy')).toMatchObject({ whenOffline: 'reset' });
  });
});

test("another caller's changes and advances arrive by themselves", async (context) => {
  const { other, page } = await open(context, `setTimeout(() => note('timer'), 25_000)`);
  await other.put('world/zones', collection(stretch('Tunnel', 20, 30, NO_COVERAGE)));
  await other.put('world/route', EASTWARD);
  await other.advance(40);
  await other.world({ power: 'offline' });
  await expect
    .poll(async () => rounded(await page.evaluate('log')))
    .toEqual(['offline 20', 'timer 25', 'online 30', 'offline 40']);
});

test('a context is refused with the reason', async (context) => {
  const browser = await browserFor(context);
  const phoneOn = async (config) => createClient({ url: (await ownServer(config)).base }).device();
  await expect(newPhoneContext(browser, await phoneOn({}))).rejects.toThrow('--proxy-port');
  const misled = await phoneOn({ proxyPort: 0, proxyDevice: 'other' });
  await expect(newPhoneContext(browser, misled)).rejects.toThrow('--proxy-device');
  await expect(newPhoneContext(browser, misled, { timezoneId: 'UTC' })).rejects.toThrow(
    'timezoneId',
  );
  await expect(newPhoneContext(browser, misled, { patience: -1 })).rejects.toThrow('patience');
  expect(browser.contexts()).toEqual([]);
});
