import { ENTRIES, meeting } from './calendar.js';

/** A phone with something in every store, and with timers of every kind pending. */
export async function busyPhone(server) {
  const phone = await server.phone({ timeZone: 'Europe/Helsinki' });
  await phone.app('ReadUserData');
  await phone.post('accessories', { preset: 'bt-car-kit' });
  await phone.post('calendars', { name: 'E:Work' });
  await phone.post('calendars/E:Work/entries', { type: 'ToDo', summary: 'Sometime' });
  const series = await phone.post(
    ENTRIES,
    meeting({ repeatRule: { type: 1 }, alarmTime: '2027-01-04T09:45:00Z' }),
  );
  await phone.patch(`${ENTRIES}/${series.localId}`, {
    instanceStartTime: '2027-01-05T10:00:00Z',
    summary: 'Moved',
  });
  await phone.post('connection-methods', {
    bearerType: 'vpn',
    attributes: { nextLayerSnapId: 4097 },
  });
  await phone.post('connections', { methodId: 3 });
  await phone.put('connmon/1/activityTimeThreshold', { value: 5 });
  await phone.post('connections/1/traffic', { uplinkBytes: 10 });
  await phone.put('connmon/wlan/wlanScanMaxDelay', { value: 30 });
  await phone.get('connmon/wlan/wlanNetworks');
  await phone.post('slp-hosts', { address: 'slp.example.net' });
  await phone.patch('world/slp', { delay: 2 });
  await phone.post('supl/sessions', { service: '2.0' });
  await phone.post('supl/sessions/1/trigger', { numberOfFixes: 3, interval: 600 });
  await phone.post('mail-accounts', { protocol: 'smtp', bearerMobility: true });
  await phone.post('mail-accounts/1/transfer', { messages: [5_000_000, 5_000_000] });
  await phone.advance(3);
  return phone;
}
