import { sameAddress } from '../../domain/calendar/properties.js';
import type { Attendee, Entry, Organizer } from '../../domain/calendar/schema.js';
import type { LineWriter, Params } from './line-writer.js';
import {
  ATTENDANCE_WORDS,
  CLASS_WORDS,
  ENTRY_TYPE_WORDS,
  LOWEST_PRIORITY,
  ROLE_WORDS,
  STATUS_WORDS,
} from './vocabulary.js';

export function writeDetails(writer: LineWriter, entry: Entry): void {
  const isVCal = writer.format === 'VCal';
  writer.text('UID', entry.id);
  writer.raw('X-EPOCAGENDAENTRYTYPE', ENTRY_TYPE_WORDS[entry.type]);
  // Without a SUMMARY, a vCalendar reader would copy the description into it.
  writer.text('SUMMARY', entry.summary ?? (isVCal && entry.description ? '' : undefined));
  writer.text('DESCRIPTION', entry.description);
  writer.text('LOCATION', entry.location);
  writer.raw('CLASS', CLASS_WORDS[entry.replication]);
  writer.raw('STATUS', STATUS_WORDS[writer.format][entry.status]);
  // The phone's ranges are wider than those of RFC 5545.
  const { seqNum, priority } = entry;
  writer.raw('SEQUENCE', Math.max(seqNum, 0));
  writer.raw('X-SEQUENCE', seqNum < 0 ? seqNum : undefined);
  writer.raw('PRIORITY', (isVCal ? priority : Math.min(priority, LOWEST_PRIORITY)) || undefined);
  writer.raw('X-PRIORITY', !isVCal && priority > LOWEST_PRIORITY ? priority : undefined);

  if (entry.organizer) {
    const name = isVCal ? 'ATTENDEE' : 'ORGANIZER';
    writePerson(writer, name, entry.organizer, { ROLE: isVCal ? 'ORGANIZER' : undefined });
  }
  for (const attendee of entry.attendees ?? []) {
    const params = isVCal ? vCalAttendance(attendee) : iCalAttendance(attendee);
    writePerson(writer, 'ATTENDEE', attendee, {
      ...params,
      'X-PHONEOWNER': ownerMark(entry, attendee),
    });
  }
}

function writePerson(writer: LineWriter, name: string, person: Organizer, params: Params): void {
  const { address, commonName } = person;
  if (writer.format === 'VCal') {
    writer.value(name, address, {
      ...params,
      'X-CN': commonName,
      'X-BARE': address.includes('<') ? 'TRUE' : undefined,
    });
    return;
  }
  const isUri = /^[a-z][a-z0-9+.-]*:/i.test(address);
  writer.value(name, isUri ? address : `mailto:${address}`, { CN: commonName, ...params });
}

/** Each format lacks one of the statuses, which then travels as X-STATUS. */
function iCalAttendance({ role, status, rsvp }: Attendee): Params {
  return {
    ROLE: ROLE_WORDS[role],
    PARTSTAT: ATTENDANCE_WORDS[status === 'Confirmed' ? 'Accepted' : status],
    'X-STATUS': status === 'Confirmed' ? ATTENDANCE_WORDS.Confirmed : undefined,
    RSVP: rsvp ? 'TRUE' : undefined,
  };
}

function vCalAttendance({ role, status, rsvp }: Attendee): Params {
  const word = ATTENDANCE_WORDS[status];
  return {
    'X-ROLE': ROLE_WORDS[role],
    ...(status === 'InProcess' ? { 'X-STATUS': word } : { STATUS: word.replace('-', ' ') }),
    RSVP: rsvp ? 'YES' : 'NO',
  };
}

function ownerMark({ phoneOwner }: Entry, { address }: Attendee): string | undefined {
  if (phoneOwner === undefined || !sameAddress(phoneOwner, address)) {
    return undefined;
  }
  return phoneOwner === address ? 'TRUE' : phoneOwner;
}
