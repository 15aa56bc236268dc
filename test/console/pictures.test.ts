import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { START } from '../support/client.js';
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
import { skyOf } from '../support/sky.js';

const server = sharedServer();
const openConsole = sharedBrowser();

const TRACK = `<gpx version="1.1"><trk><trkseg>
  <trkpt lat="60.00" lon="25.00"/><trkpt lat="60.00" lon="25.05"/><trkpt lat="60.02" lon="25.05"/>
</trkseg></trk></gpx>`;

async function pointsOf(polyline) {
  const pairs = (await polyline.getAttribute('points')).split(' ').filter(Boolean);
  return pairs.map((pair) => pair.split(',').map(Number));
}

test('a dropped track is drawn, with its fixes and their accuracy to scale', async (context) => {
  const phone = await server.phone();
  const page = await openConsole(context, server, { at: phone.id });
  await dropFile(page, 'walk.gpx', TRACK);
  const map = region(page, 'Route and fixes');
  await shows(map, 'Route of 3 points');

  await press(page, 'Track');
  await phone.advance(120);
  await shows(map, '3 fixes');

  const [start, corner, end] = await pointsOf(map.locator('polyline'));
  expect(corner[1]).toBe(start[1]);
  expect(end[0]).toBe(corner[0]);
  expect(end[1]).toBeLessThan(corner[1]);

  // At 60° north, 0.05° of longitude are 2,790 m.
  const metresPerPixel = 2790 / (corner[0] - start[0]);
  const [{ position }] = await phone.heard('types=triggerFired');
  const radius = Number(await map.locator('.halo').first().getAttribute('r'));
  expect((radius * metresPerPixel) / position.horizontalAccuracy).toBeCloseTo(1, 1);

  await press(map, 'End the route');
  await shows(map, 'No route');
});

test('the drive of the first page leads to the map', async (context) => {
  const phone = await server.phone();
  const page = await openConsole(context, server, { at: phone.id });
  await press(page, 'Try it: Go for a drive');
  await shows(region(page, 'Route and fixes'), '6 fixes');
  await shows(field(page, 'Messages'), 'SUPL TRIGGERED START');
});

test('a session is a ladder whose messages open, and downloads as a capture', async (context) => {
  const phone = await server.phone();
  const page = await openConsole(context, server, { at: `${phone.id}/location` });
  await press(page, 'Locate once');

  const ladder = field(page, 'Messages');
  await expect
    .poll(() => ladder.locator('summary strong').allInnerTexts())
    .toEqual(['SUPL START', 'SUPL RESPONSE', 'SUPL POS INIT', 'SUPL END']);
  await shows(region(page, 'Route and fixes'), '1 fix,');

  const [start] = await phone.all('supl/sessions/1/trace');
  expect(await ladder.innerText()).not.toContain('sETCapabilities');
  await ladder.getByText('SUPL START').click();
  await shows(ladder, 'sETCapabilities');
  await shows(ladder, start.hex);

  const [download] = await Promise.all([
    page.waitForEvent('download'),
    button(page, 'Download pcap').click(),
  ]);
  const { bytes } = await phone.send('GET', 'supl/sessions/1/trace.pcap');
  expect(download.suggestedFilename()).toBe(`${phone.id}-supl-1.pcap`);
  expect(readFileSync(await download.path())).toEqual(bytes);
});

test('the ladder names and opens LPP messages', async (context) => {
  const phone = await server.phone();
  const page = await openConsole(context, server, { at: `${phone.id}/location` });
  await press(page, 'GPS over LPP');

  const ladder = field(page, 'Messages');
  await shows(ladder, 'provideAssistanceData · requestLocationInformation');
  await ladder.getByText('provideLocationInformation').click();
  await shows(ladder, 'lpp-MessageBody');
});

test('the sky plot has each satellite where the phone sees it, and follows the mask', async (context) => {
  const phone = await server.phone();
  const { position } = await phone.get('world');
  const above = (await skyOf(server, START, position)).filter(({ elevation }) => elevation >= 0);
  const countAbove = (mask) => above.filter(({ elevation }) => elevation >= mask).length;
  const page = await openConsole(context, server, { at: `${phone.id}/location` });
  const card = region(page, 'Sky');
  await shows(card, `Nominal orbits · ${countAbove(5)} usable satellites`);

  const rim = Number(await card.locator('.hidden-part').getAttribute('r'));
  const dots = await card
    .locator('.dot')
    .evaluateAll((all) => all.map(({ cx, cy }) => [cx.baseVal.value, cy.baseVal.value]));
  expect(
    dots.map(([x, y]) => [
      ((Math.atan2(x, -y) * 180) / Math.PI + 360) % 360,
      90 - (90 * Math.hypot(x, y)) / rim,
    ]),
  ).toEqual(
    above.map(({ azimuth, elevation }) => [
      expect.closeTo(azimuth, 1),
      expect.closeTo(elevation, 1),
    ]),
  );

  await phone.world({ gps: { elevationMask: 40 } });
  await shows(card, 'Hidden below 40°');
  expect(await card.locator('.unused').count()).toBe(above.length - countAbove(40));
});

test('a session that reached no server says why', async (context) => {
  const phone = await server.phone();
  await phone.world({ wlans: [], cellular: { registration: 'noService' } });
  const page = await openConsole(context, server, { at: `${phone.id}/location` });
  await press(page, 'Locate once');

  const [{ result, attempts }] = await phone.all('supl/sessions');
  await shows(region(page, 'SUPL sessions'), result);
  await shows(region(page, 'SUPL sessions'), attempts[0].detail);
});

test('traffic is charted for each connection, also one that has closed', async (context) => {
  const phone = await server.phone();
  await phone.post('connections', { methodId: 2 });
  await phone.post('connections/1/traffic', { downlinkBytes: 5000 });
  await phone.delete('connections/1');
  const page = await openConsole(context, server, { at: `${phone.id}/traffic` });
  await shows(region(page, 'Connection 1'), 'Received 5 kB');

  await button(page, 'Connect').click();
  const connection = region(page, 'Connection 2');
  await press(connection, 'Pass data');
  await press(page, '+1 min: advance a minute');
  await press(connection, 'Pass data');
  await connection
    .getByRole('img', { name: 'Chart: 200 kB received and 40 kB sent by 09:01:00' })
    .waitFor();

  const line = await pointsOf(connection.locator('.ink-downlink polyline'));
  expect(new Set(line.map(([x]) => x)).size).toBe(2);
  expect(new Set(line.map(([, y]) => y)).size).toBe(3);

  await press(connection, 'Disconnect');
  await shows(connection, 'closed');
  expect(await phone.all('connections')).toEqual([]);
});
