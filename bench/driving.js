import assert from 'node:assert';
import { createServer } from 'node:http';
import { createClient } from '../dist/client/index.js';
import { newPhoneContext } from '../dist/playwright/index.js';
import { launchChromium, ms, race, report, withHandset } from './support.js';

const HOUR = 3600;
const CROSSED = 10;

/** An hour along a winding road, with a point for each second. */
function placeAt(second) {
  return [24 + second / 4000, 60 + Math.sin(second / 200) / 50];
}

function zoneAt([longitude, latitude], name) {
  const ring = Array.from({ length: 101 }, (_, index) => {
    const angle = ((index % 100) * Math.PI) / 50;
    return [longitude + Math.cos(angle) / 1000, latitude + Math.sin(angle) / 2000];
  });
  const properties = { name, world: { wlans: [], cellular: { registration: 'noService' } } };
  return { type: 'Feature', properties, geometry: { type: 'Polygon', coordinates: [ring] } };
}

/** Ten lie on the road. The rest line both its sides, a few hundred metres off. */
function zonesOf(count) {
  const features = Array.from({ length: count }, (_, index) => {
    if (index < CROSSED) {
      return zoneAt(placeAt(((index + 0.5) * HOUR) / CROSSED), `On ${index}`);
    }
    const [longitude, latitude] = placeAt((index * HOUR) / count);
    return zoneAt([longitude, latitude + (index % 2 ? 0.002 : -0.002)], `Off ${index}`);
  });
  return { type: 'FeatureCollection', features };
}

async function benchZones(api) {
  const seconds = Array.from({ length: HOUR + 1 }, (_, second) => second);
  const route = {
    type: 'Feature',
    properties: { times: seconds.map((second) => 1e9 + second) },
    geometry: { type: 'LineString', coordinates: seconds.map(placeAt) },
  };
  const phones = [];
  const driveThrough = (zones) => async () => {
    const clock = { mode: 'manual', now: '2027-01-04T09:00:00Z' };
    const { id } = await api('POST', 'devices', { clock });
    phones.push(id);
    await api('PUT', `devices/${id}/world/zones`, zones);
    await api('PUT', `devices/${id}/world/route`, route);
    return () => api('POST', `devices/${id}/clock/advance`, { seconds: HOUR });
  };
  const times = await race(
    { few: driveThrough(zonesOf(CROSSED)), many: driveThrough(zonesOf(1000)) },
    { warmUps: 4, rounds: 11 },
  );

  const crossings = new Set();
  for (const id of phones) {
    const { items } = await api('GET', `devices/${id}/events?types=zoneEntered,zoneLeft`);
    assert.equal(items.length, 2 * CROSSED);
    crossings.add(JSON.stringify(items.map(({ time, data }) => [time, data])));
  }
  assert.equal(crossings.size, 1);
  report(
    "An hour's drive through 1,000 zones of 100 vertices, against 10, with the same crossings",
    `1,000 zones ${ms(times.many)}, 10 zones ${ms(times.few)}`,
    times.many / times.few,
    { atMost: 2 },
  );
}

/** Each makes a context, opens a page from loopback in it, and closes it. */
async function benchContexts(url) {
  const browser = await launchChromium();
  const origin = createServer((_request, response) => response.end('Hello'));
  await new Promise((listening) => origin.listen(0, '127.0.0.1', listening));
  const client = createClient({ url });

  async function visit(context) {
    const page = await context.newPage();
    await page.goto(`http://127.0.0.1:${origin.address().port}/`);
    await context.close();
  }
  try {
    const times = await race(
      {
        plain: () => async () => visit(await browser.newContext()),
        phone: () => async () => {
          const phone = await client.createDevice({ clock: { mode: 'manual' } });
          await visit(await newPhoneContext(browser, phone));
        },
      },
      { warmUps: 3, rounds: 15 },
    );
    report(
      "A new phone and its context with one page, against a plain context. The phone's WLAN has its usual latency",
      `Phone ${ms(times.phone)}, plain ${ms(times.plain)}`,
      times.phone / times.plain,
      { atMost: 1.5 },
    );
  } finally {
    origin.close();
    await browser.close();
  }
}

export function run() {
  return withHandset(['--proxy-port', '0'], async (api, [url]) => {
    await benchZones(api);
    await benchContexts(url);
  });
}
