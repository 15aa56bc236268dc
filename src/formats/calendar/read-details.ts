import { bareAddress, sameAddress, suitsType } from '../../domain/calendar/properties.js';
import type { Attendee, Details, EntryType, Organizer } from '../../domain/calendar/schema.js';
import { MAX_ID } from '../../domain/common/schema.js';
import type { Component } from './components.js';
import type { ContentLine } from './content-lines.js';
import {
  ATTENDANCE_WORDS,
  CLASS_WORDS,
  type Format,
  LOWEST_PRIORITY,
  METHOD_WORDS,
  meaningOf,
  ROLE_WORDS,
  STATUS_WORDS,
  unescapeText,
} from './vocabulary.js';

/** What vCalendar's EXPECT says of an attendee. */
const EXPECT_WORDS = { Optional: 'REQUEST', NonParticipant: 'FYI' };

export function readDetails(
  component: Component,
  source: { format: Format; method?: string },
  { type, timeZone }: { type: EntryType; timeZone: string },
): Details {
  const { format } = source;
  const textOf = (name: string) => {
    const line = component.lines.find((candidate) => candidate.name === name);
    return line && unescapeText(line.value, format);
  };
  const description = textOf('DESCRIPTION');
  const statusWord = statusWordOf(component);
  const status =
    meaningOf(STATUS_WORDS[format], statusWord) ?? meaningOf(STATUS_WORDS.ICal, statusWord);

  return {
    type,
    summary: textOf('SUMMARY') ?? (format === 'VCal' ? description : undefined),
    description,
    location: textOf('LOCATION'),
    seqNum: integerOf(widened(component, 'SEQUENCE', 0), -MAX_ID - 1, MAX_ID),
    priority: integerOf(widened(component, 'PRIORITY', LOWEST_PRIORITY), 0, 255),
    replication: meaningOf(CLASS_WORDS, component.keyword('CLASS')) ?? 'Open',
    status: status && suitsType(status, type) ? status : 'NullStatus',
    method: meaningOf(METHOD_WORDS, component.keyword('X-METHOD') ?? source.method) ?? 'None',
    timeZone,
    ...readPeople(component, format),
  };
}

/** Many programs mark a to-do as done only by when, or by how much: RFC 5545, 3.8.2.1 and 3.8.1.8. */
function statusWordOf(component: Component): string | undefined {
  const isDone =
    component.first('COMPLETED') || Number(component.keyword('PERCENT-COMPLETE')) >= 100;
  const written = component.keyword('STATUS')?.replace('CANCELED', 'CANCELLED');
  return written ?? (isDone ? 'COMPLETED' : undefined);
}

/** A value past the standard's bound travels in an extension, which holds until the bound is edited. */
function widened(component: Component, name: string, bound: number): string | undefined {
  const standard = component.keyword(name);
  return (Number(standard) === bound && component.keyword(`X-${name}`)) || standard;
}

function integerOf(text: string | undefined, lowest: number, highest: number): number {
  const value = Number.parseInt(text ?? '', 10) || 0;
  return Math.min(highest, Math.max(lowest, value));
}

function readPeople(component: Component, format: Format) {
  let organizer: Organizer | undefined;
  let phoneOwner: string | undefined;
  const attendees: Attendee[] = [];

  for (const line of component.lines) {
    const person =
      line.name === 'ORGANIZER' || line.name === 'ATTENDEE' ? readPerson(line, format) : undefined;
    if (!person) {
      continue;
    }
    if (line.name === 'ORGANIZER' || line.params.get('ROLE')?.toUpperCase() === 'ORGANIZER') {
      organizer ??= person;
      continue;
    }

    attendees.push({ ...person, ...readAttendance(line) });
    const owner = line.params.get('X-PHONEOWNER');
    if (owner !== undefined) {
      phoneOwner ??= sameAddress(owner, person.address) ? owner : person.address;
    }
  }
  return { organizer, attendees, phoneOwner };
}

function readPerson({ value, params }: ContentLine, format: Format): Organizer | undefined {
  const text = value.replace(/\p{Cc}/gu, '');
  // vCalendar's own form is "Ann Lee <ann@example.com>".
  const named =
    format === 'VCal' && !params.has('X-BARE') ? /^([^<>]*)<([^<>]*)>\s*$/.exec(text) : null;
  const address = bareAddress(named?.[2] ?? text);
  const commonName =
    params.get('CN') || params.get('X-CN') || named?.[1]?.replaceAll('"', '').trim();
  return address === '' ? undefined : { address, commonName: commonName || undefined };
}

function readAttendance({ params }: ContentLine): Omit<Attendee, keyof Organizer> {
  const role =
    meaningOf(ROLE_WORDS, params.get('X-ROLE') ?? params.get('ROLE')) ??
    meaningOf(EXPECT_WORDS, params.get('EXPECT'));
  const statusWord = params.get('X-STATUS') ?? params.get('PARTSTAT') ?? params.get('STATUS');
  return {
    role: role ?? 'Required',
    status: meaningOf(ATTENDANCE_WORDS, statusWord) ?? 'NeedsAction',
    rsvp: /^(TRUE|YES)$/i.test(params.get('RSVP') ?? ''),
  };
}
