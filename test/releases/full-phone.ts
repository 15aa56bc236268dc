import { ALL_OBSERVERS, addBrowser } from '../support/browser.js';
import { busyPhone } from '../support/busy-phone.js';
import { CALENDAR, event, iCal } from '../support/calendar.js';
import { GIF, startOrigin } from '../support/origin.js';
import { circle } from '../support/zones.js';

/** A phone with every service in use. Nothing that it has pending will connect to anything. */
export async function fullPhone(server) {
  const phone = await busyPhone(server);
  await phone.post(
    `${CALENDAR}/import`,
    iCal(
      event(
        'UID:sauna',
        'SUMMARY:Löyly',
        'DTSTART;TZID=Europe/Helsinki:20270105T180000',
        'RRULE:FREQ=WEEKLY;COUNT=20',
        'EXDATE;TZID=Europe/Helsinki:20270112T180000',
      ),
    ),
  );
  await useLocation(phone);
  await phone.patch('proxy', { whenOffline: 'reset' });
  await phone.post('ports', { type: 'nmea' });
  await useHomeScreen(phone);
  await useBrowser(phone);
  await phone.post('world/slp/init', { notificationType: 'notificationAndVerficationDeniedNA' });
  await phone.post('mail-accounts/1/transfer', { messages: [5_000_000] });
  await phone.post('connections', { mobility: 'automatic' });
  await phone.post('faults', { operation: 'connectAccessory', code: 'KErrLocked', count: 2 });
  return phone;
}

async function useLocation(phone) {
  await phone.put('world/route?loop=true', {
    type: 'LineString',
    coordinates: [
      [24.94, 60.17],
      [24.95, 60.18],
    ],
  });
  await phone.world({ gps: { receiver: true } });
  const depot = circle('Depot', [24.94, 60.17], 700, { cellular: { signalStrength: 55 } });
  await phone.put('world/zones', depot);
  await phone.put('tracker', { interval: 3600, noise: 3 });
  await phone.post('supl/sessions', { service: '1.0' });
  await phone.post('supl/sessions/2/run');
  await phone.advance(60);
}

async function useHomeScreen(phone) {
  await phone.put('files/content?path=c:/data/sun.gif', GIF.body);
  await phone.post('widgets', { template: 'onerow', name: 'Weather', identifier: 'weather' });
  await phone.post('home-screen/widgets', { widgetId: 1 });
  await phone.put('widgets/1/items/text1', { value: '−12 °C' });
  await phone.put('widgets/1/items/image1', { value: 'c:\\data\\sun.gif' });
  await phone.post('widgets/1/publish');
}

async function useBrowser(phone) {
  const origin = await startOrigin({
    '/': {
      body: '<title>News</title><img src="/sun.gif"><a href="/a.zip">Archive</a>',
      headers: { 'set-cookie': 'visitor=1; Max-Age=31536000', 'cache-control': 'max-age=600' },
    },
    '/sun.gif': GIF,
    '/a.zip': {
      type: 'application/zip',
      body: Buffer.alloc(2500, 'PK'),
      headers: { 'accept-ranges': 'bytes' },
    },
  });
  const browser = await addBrowser(phone, { observers: ALL_OBSERVERS });
  await browser.open(origin.url());

  const slow = { downlink: 8000 };
  await phone.patch('world/bearers', { wlan: slow, wcdma: slow });
  await browser.load(origin.url('/a.zip'));
  await browser.answer('newDownload', { accept: false });
  await phone.advance(1);
  await browser.post('downloads/1/commands', { command: 'pause' });
}
