// Which properties each type of entry takes, and the rules of those that are not times.
import { fieldError, quote } from '../common/errors.js';
import { keysOf } from '../common/schema.js';
import {
  DETAIL_DEFAULTS,
  type Details,
  type Edits,
  type EntryBody,
  type EntryType,
  type Organizer,
} from './schema.js';
import { invalid } from './times.js';

type Property = keyof Edits;

const COMMON: Property[] = [
  'summary',
  'description',
  'priority',
  'replication',
  'alarmTime',
  'timeZone',
];

/** A meeting takes everything. */
const ALSO_TAKES: Partial<Record<EntryType, Property[]>> = {
  ToDo: ['endTime', 'status'],
  DayEvent: ['startTime', 'endTime'],
  Reminder: ['startTime'],
  Anniversary: ['startTime'],
};

/** Refuses a property foreign to the type, unless an import gave it to this entry. */
export function checkTaken(type: EntryType, edits: Edits, existing?: EntryBody): void {
  const alsoTakes = ALSO_TAKES[type];
  const defaults: Partial<Record<Property, unknown>> = DETAIL_DEFAULTS;

  for (const property of keysOf(edits)) {
    const value = edits[property];
    const held = existing?.[property];
    const isTaken = !alsoTakes || COMMON.includes(property) || alsoTakes.includes(property);
    const isHeld = held !== undefined && held !== defaults[property];
    if (!isTaken && !isHeld && value !== null && value !== held) {
      throw invalid(property, `An entry of type ${type} takes no "${property}".`);
    }
  }
}

export function suitsType(status: Details['status'], type: EntryType): boolean {
  if (status === 'Tentative' || status === 'Confirmed') {
    return type === 'Meeting';
  }
  return !status.startsWith('Todo') || type === 'ToDo';
}

/** The new value of a property: an omitted one stays, and null clears it. */
export function edited<T>(edit: T | null | undefined, current: T | undefined): T | undefined {
  return edit === undefined ? current : (edit ?? undefined);
}

export function editDetails(current: Details, edits: Edits, phoneZone: string): Details {
  const organizer = edited(edits.organizer, current.organizer);
  const attendees = edited(edits.attendees, current.attendees)?.map((attendee, index) => ({
    ...personOf(attendee, `attendees/${index}`),
    role: attendee.role ?? 'Required',
    status: attendee.status ?? 'NeedsAction',
    rsvp: attendee.rsvp ?? false,
  }));
  const phoneOwner = edited(edits.phoneOwner, current.phoneOwner);

  const details: Details = {
    type: current.type,
    summary: edited(edits.summary, current.summary),
    description: edited(edits.description, current.description),
    location: edited(edits.location, current.location),
    seqNum: edited(edits.seqNum, current.seqNum) ?? DETAIL_DEFAULTS.seqNum,
    priority: edited(edits.priority, current.priority) ?? DETAIL_DEFAULTS.priority,
    replication: edited(edits.replication, current.replication) ?? DETAIL_DEFAULTS.replication,
    status: edited(edits.status, current.status) ?? DETAIL_DEFAULTS.status,
    method: edited(edits.method, current.method) ?? DETAIL_DEFAULTS.method,
    timeZone: edited(edits.timeZone, current.timeZone) ?? phoneZone,
    organizer: organizer && personOf(organizer, 'organizer'),
    attendees,
    phoneOwner: phoneOwner && bareAddress(phoneOwner),
  };
  checkDetails(details);
  return details;
}

function checkDetails({ type, status, phoneOwner, attendees = [] }: Details): void {
  if (!suitsType(status, type)) {
    throw fieldError('SErrServiceNotSupported', 'status', `A ${type} cannot be ${status}.`);
  }
  if (
    phoneOwner !== undefined &&
    !attendees.some(({ address }) => sameAddress(address, phoneOwner))
  ) {
    throw invalid(
      'phoneOwner',
      `The phone owner ${quote(phoneOwner)} must be an attendee's address.`,
    );
  }
}

function personOf({ address, commonName }: Organizer, field: string): Organizer {
  if (bareAddress(address) === '') {
    throw invalid(`${field}/address`, 'An address must not be blank.');
  }
  return { address: bareAddress(address), commonName: commonName || undefined };
}

export function bareAddress(text: string): string {
  return text.replace(/^(\s*mailto:)+/i, '').trim();
}

export function sameAddress(a: string, b: string): boolean {
  return a.toLowerCase() === b.toLowerCase();
}
