import { expect, test } from 'vitest';
import { region, sharedBrowser, shows } from '../support/console.js';
import { ownServer } from '../support/server.js';
import { startReceiver, tracked } from '../support/sinks.js';

const open = sharedBrowser();

test('the fleet view shows phones by bearer, their pace, and each sink', async (context) => {
  const [server, receiver] = [
    await ownServer({ logLevel: 'silent' }),
    await startReceiver(() => 500),
  ];
  const page = await open(context, server);
  await page.getByRole('link', { name: 'Fleets' }).click();
  await region(page, 'No fleets yet').waitFor();

  const template = await tracked(server, { world: { wlans: [], cellular: { mode: 'lte' } } });
  await template.put('world/route', {
    type: 'LineString',
    coordinates: [
      [25, 60],
      [25, 60.1],
    ],
  });
  await server.post('v1/fleets?wait=60', {
    id: 'vans',
    from: template.id,
    count: 2000,
    stagger: 1000,
  });
  await server.patch('v1/fleets/vans/world?share=0.25', { power: 'offline' });
  await shows(region(page, 'Map'), 'LTE 1,500\nOffline 500');
  const coloursDrawn = () =>
    page.getByRole('img', { name: 'Where the phones are' }).evaluate((canvas) => {
      const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
      return [...new Set(new Uint32Array(data.buffer))].map((pixel) => pixel.toString(16));
    });
  // The theme's red, with its bytes in the canvas's order.
  await expect.poll(coloursDrawn).toContain('ff3626c0');

  await server.post('v1/sinks', { url: `${receiver.url}/<b>`, types: 'fix' });
  await server.device('vans-1').patch('clock', { mode: 'realtime', rate: 20 });
  await shows(region(page, 'Sinks'), '/<b>\nFailing');
  await shows(region(page, 'Sinks'), 'The receiver answered 500.');
  await expect
    .poll(() => region(page, 'Pace').innerText())
    .toMatch(/Phones\s+2,000\s+Events a second\s+[1-9]\d*\s+Lag\s+[\d.]+ s/);
  receiver.answer = () => 200;
  await shows(region(page, 'Sinks'), 'Working');

  await page.getByRole('img', { name: 'Where the phones are' }).click();
  await expect.poll(() => page.url()).toMatch(/#\/vans-\d+\/location$/);
});
