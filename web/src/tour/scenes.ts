// Short scripts that each show one side of the phone, through the same API as a test would use.
import type { Phone } from '../api.js';
import { offset } from '../lib/projection.js';
import { askFromNetwork, trackEachMinute } from '../location/requests.js';
import type { Panel } from '../state/address.js';
import { addAccount, transferMail } from '../traffic/Mail.js';
import type { IconName } from '../ui/Icon.js';

export interface Scene {
  icon: IconName;
  title: string;
  text: string;
  play: (phone: Phone) => Promise<unknown>;
  /** Where its outcome is best seen, if not on the phone. */
  panel?: Panel;
}

const MINUTE = 60_000;
const ACCOUNT = 'Work mail';

const WEATHER = { image1: 'c:/data/sun.svg', text1: 'Helsinki', text2: 'Sunny spells, −4 °C' };
const SUN = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 56 56">
<circle cx="23" cy="23" r="13" fill="#fc4"/>
<path d="M23 45a7 7 0 0 1 0-14 10 10 0 0 1 19-1 7.5 7.5 0 0 1 0 15z" fill="#fff"/></svg>`;

/** Metres east and north of where the phone is. */
const DRIVE = [
  [0, 0],
  [900, 100],
  [1500, 700],
  [2300, 1100],
  [3300, 900],
  [4000, 300],
  [5000, 200],
  [5900, 700],
  [6500, 1400],
] as const;

async function ringAlarm(phone: Phone) {
  const now = Date.parse((await phone.get('clock')).now);
  const inMinutes = (minutes: number) =>
    new Date((Math.floor(now / MINUTE) + minutes) * MINUTE).toISOString();

  await phone.post('calendars/{name}/entries', {
    params: { name: 'C:Calendar' },
    body: {
      type: 'Meeting',
      summary: 'Design review',
      location: 'Room 4',
      alarmTime: inMinutes(45),
      startTime: inMinutes(60),
      endTime: inMinutes(90),
    },
  });
  await phone.advance(45 * 60);
}

async function publishWidget(phone: Phone) {
  const identity = { template: 'tworows', name: 'Weather', identifier: 'console-weather' } as const;
  const known = (await phone.all('widgets')).find(
    ({ identifier }) => identifier === identity.identifier,
  );
  const { id, state } = known ?? (await phone.post('widgets', { body: identity }));
  if (state === 'inactive') {
    await phone.post('home-screen/widgets', { body: { widgetId: id } });
  }

  await phone.put('files/content', { query: { path: WEATHER.image1 }, body: SUN });
  for (const [name, value] of Object.entries(WEATHER)) {
    await phone.put('widgets/{id}/items/{name}', { params: { id, name }, body: { value } });
  }
  await phone.post('widgets/{id}/publish', { params: { id } });
}

async function leaveWlan(phone: Phone) {
  const earlier = (await phone.all('mail-accounts')).find(({ name }) => name === ACCOUNT);
  if (earlier) {
    await phone.delete('mail-accounts/{id}', { params: { id: earlier.id } });
  }

  await phone.patch('world', { body: { wlans: [{ ssid: 'Handset' }] } });
  const { id } = await addAccount(phone, ACCOUNT);
  await transferMail(phone, id);
  await phone.advance(2);
  await phone.patch('world', { body: { wlans: [] } });
}

async function drive(phone: Phone) {
  const { position } = await phone.get('world');
  const coordinates = DRIVE.map(([east, north]) => {
    const { longitude, latitude } = offset(position, east, north);
    return [longitude, latitude].map((degrees) => Number(degrees.toFixed(5)));
  });

  const body = JSON.stringify({ type: 'LineString', coordinates });
  await phone.put('world/route', { query: { speed: 14 }, body });
  await trackEachMinute(phone);
  await phone.advance(5 * 60 + 30);
}

export const SCENES: Scene[] = [
  {
    icon: 'alarm',
    title: 'Ring an alarm',
    text: 'Books a meeting, and skips 45 minutes ahead.',
    play: ringAlarm,
  },
  {
    icon: 'widget',
    title: 'Publish a widget',
    text: 'Puts one on the home screen. Tap it, and see the event.',
    play: publishWidget,
  },
  {
    icon: 'route',
    title: 'Go for a drive',
    text: 'Follows a route, with a SUPL fix each minute.',
    play: drive,
    panel: 'location',
  },
  {
    icon: 'wlan',
    title: 'Lose the WLAN mid-download',
    text: 'Mail is offered the cellular network instead.',
    play: leaveWlan,
  },
  {
    icon: 'pin',
    title: 'Be located by the network',
    text: 'The phone asks its user for consent.',
    play: askFromNetwork,
  },
];
