import type { Phone } from '../api.js';
import { kindOf } from '../lib/file-kind.js';
import { counted } from '../lib/format.js';
import { goTo } from '../state/address.js';
import type { LivePhone } from '../state/live-phone.js';
import { announce } from '../state/server.js';
import { DEFAULT_CALENDAR } from '../state/view.js';

/** Bytes that are looked at to tell what a file is. */
const START_LENGTH = 65_536;

async function importCalendar(phone: Phone, file: File, name: string): Promise<string> {
  const { imported, warnings } = await phone.post('calendars/{name}/import', {
    params: { name },
    body: file,
  });
  const outcome = `Imported ${counted(imported, 'entry', 'entries')} from ${file.name}.`;
  const [first] = warnings;
  return first ? `${outcome} ${counted(warnings.length, 'warning')}: ${first.detail}` : outcome;
}

async function playTrack(phone: Phone, file: File): Promise<string> {
  const { points } = await phone.put('world/route', { body: file });
  goTo(phone.id, 'location');
  return `Following the ${counted(points, 'point')} of ${file.name}.`;
}

async function putZones(phone: Phone, file: File): Promise<string> {
  const { zones, warnings } = await phone.put('world/zones', { body: file });
  goTo(phone.id, 'location');
  return [`Using the ${counted(zones, 'zone')} of ${file.name}.`, ...warnings].join(' ');
}

async function send(phone: Phone, file: File, calendar: string): Promise<string> {
  const kind = kindOf(new Uint8Array(await file.slice(0, START_LENGTH).arrayBuffer()));
  if (kind === undefined) {
    throw new Error(
      `${file.name} is not a track (GPX, KML, NMEA, GeoJSON), zones (GeoJSON) or a calendar (iCalendar, vCalendar, JSON).`,
    );
  }
  const senders = { track: playTrack, zones: putZones, calendar: importCalendar };
  return senders[kind](phone, file, calendar);
}

/** Plays tracks, sets zones and imports calendars, in order, and stops at the first that fails. */
export async function openFiles(
  live: LivePhone,
  files: File[],
  calendar = DEFAULT_CALENDAR,
): Promise<void> {
  const outcomes = await live.act(async (phone) => {
    const texts: string[] = [];
    for (const file of files) {
      texts.push(await send(phone, file, calendar));
    }
    return texts;
  });
  if (outcomes) {
    announce(outcomes.join(' '));
  }
}
